//! Turns a symbol into its name and a function on bits: a call on the target, the FPU on the host.

/// An operand or a result, as up to 64 bits.
pub trait Bits {
    fn from_u64(bits: u64) -> Self;
    fn to_u64(self) -> u64;
}

macro_rules! bits {
    ($($type:ty: |$bits:ident| $from:expr, |$value:ident| $to:expr;)*) => {$(
        impl Bits for $type {
            fn from_u64($bits: u64) -> Self {
                $from
            }

            fn to_u64(self) -> u64 {
                let $value = self;
                $to
            }
        }
    )*};
}

bits! {
    f32: |bits| f32::from_bits(bits as u32), |value| value.to_bits().into();
    f64: |bits| f64::from_bits(bits), |value| value.to_bits();
    i32: |bits| bits as i32, |value| value as u64;
    u32: |bits| bits as u32, |value| value.into();
    i64: |bits| bits as i64, |value| value as u64;
    u64: |bits| bits, |value| value;
    bool: |bits| bits != 0, |value| value.into();
}

/// `[pieces of the name] signature = the host's result`, after `"C"` for a function of libm. On Arm,
/// the other routines take integer registers even if those functions take the FPU's.
macro_rules! symbol {
    ([$($piece:literal),+] $($definition:tt)*) => {{
        #[cfg(target_arch = "arm")]
        let symbol: (_, fn([u64; 3]) -> u64) = symbol!("aapcs" [$($piece),+] $($definition)*);
        #[cfg(not(target_arch = "arm"))]
        let symbol: (_, fn([u64; 3]) -> u64) = symbol!("C" [$($piece),+] $($definition)*);
        symbol
    }};
    ($abi:literal [$($piece:literal),+]
     ($($operand:ident: $Operand:ty),+) -> $Result:ty = $host:expr) => {
        (concat!($($piece),+), |[$($operand,)+ ..]| {
            $(let $operand = <$Operand>::from_u64($operand);)+
            #[cfg(not(target_os = "none"))]
            let result = $host;
            #[cfg(target_os = "none")]
            let result = {
                unsafe extern $abi {
                    #[link_name = concat!($($piece),+)]
                    safe fn routine($($operand: $Operand),+) -> $Result;
                }
                // The compiler knows some of these names, and must not answer for them.
                let routine: extern $abi fn($($Operand),+) -> $Result = routine;
                core::hint::black_box(routine)($($operand),+)
            };
            result.to_u64()
        })
    };
}

/// One of Arm's comparisons into the status flags. Its result here is the Z and C flags.
#[cfg(not(target_arch = "riscv32"))]
macro_rules! flag_symbol {
    ([$($piece:literal),+] $F:ty, |$a:ident, $b:ident| $compared:expr) => {
        (concat!($($piece),+), |[$a, $b, _]| {
            #[cfg(not(target_os = "none"))]
            let (zero, carry) = {
                let ($a, $b) = (<$F>::from_u64($a), <$F>::from_u64($b));
                let (first, second) = $compared;
                (first == second, first.partial_cmp(&second) != Some(core::cmp::Ordering::Less))
            };
            #[cfg(target_os = "none")]
            let (zero, carry) = {
                unsafe extern "C" {
                    #[link_name = concat!($($piece),+)]
                    fn routine();
                }
                call::zero_and_carry(routine, match size_of::<$F>() {
                    4 => [$a as u32, $b as u32, 0x2222_2222, 0x3333_3333],
                    _ => [$a as u32, ($a >> 32) as u32, $b as u32, ($b >> 32) as u32],
                })
            };
            u64::from(zero) << 1 | u64::from(carry)
        })
    };
}

/// Calls a comparison that answers in the status flags, and checks that it keeps the registers.
#[cfg(all(target_os = "none", target_arch = "arm"))]
pub fn zero_and_carry(routine: unsafe extern "C" fn(), [a, b, c, d]: [u32; 4]) -> (bool, bool) {
    let before = [a, b, c, d, 0x4444_4444];
    let mut after = before;
    let status: u32;
    // SAFETY: the routine reads r0 to r3, and may change no more than is listed here.
    unsafe {
        core::arch::asm!(
            "blx r5",
            "mrs r5, apsr",
            inout("r0") after[0],
            inout("r1") after[1],
            inout("r2") after[2],
            inout("r3") after[3],
            inout("r4") after[4],
            inout("r5") routine => status,
            out("r12") _,
            out("lr") _,
        );
    }
    assert_eq!(after, before, "a comparison into the flags changed a register");
    (status >> 30 & 1 == 1, status >> 29 & 1 == 1)
}
