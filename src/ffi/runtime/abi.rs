//! The types in which the routines take and return floats.
//!
//! Most ABIs pass a float as they pass an integer of that width, so most signatures are on bits. The
//! optimizer then sees no float for which it might call these very routines. Beside a
//! single-precision FPU there are two exceptions, whose values are only moved to and from bits.

/// A binary32 in a routine that compilers call. RISC-V may pass it in the FPU, but Arm never does.
#[cfg(all(single_fpu, target_arch = "riscv32"))]
pub(super) type Single = f32;
#[cfg(not(all(single_fpu, target_arch = "riscv32")))]
pub(super) type Single = u32;

/// A binary64 in a function of `math.h`. Arm may pass it in an FPU that cannot compute with it.
#[cfg(all(single_fpu, target_arch = "arm"))]
pub(super) type Double = f64;
#[cfg(not(all(single_fpu, target_arch = "arm")))]
pub(super) type Double = u64;

/// A binary16 lies in the low half of a [`Single`]. RISC-V's FPU needs ones in the high half.
const ABOVE_HALF: u32 =
    if cfg!(all(single_fpu, target_arch = "riscv32")) { 0xFFFF_0000 } else { 0 };

#[inline(always)]
pub(super) fn half_bits(a: Single) -> u32 {
    single_bits(a) & 0xFFFF
}

#[inline(always)]
pub(super) fn half(bits: u32) -> Single {
    single(bits | ABOVE_HALF)
}

#[inline(always)]
pub(super) fn single_bits(a: Single) -> u32 {
    opaque(u32::from_ne_bytes(a.to_ne_bytes()))
}

#[inline(always)]
pub(super) fn single(bits: u32) -> Single {
    Single::from_ne_bytes(bits.to_ne_bytes())
}

#[inline(always)]
pub(super) fn double_bits(a: Double) -> u64 {
    let bits = u64::from_ne_bytes(a.to_ne_bytes());
    u64::from(opaque((bits >> 32) as u32)) << 32 | u64::from(opaque(bits as u32))
}

#[inline(always)]
pub(super) fn double(bits: u64) -> Double {
    Double::from_ne_bytes(bits.to_ne_bytes())
}

/// Hides that the bits were a float. LLVM would turn some tests on them into comparisons of floats.
#[inline(always)]
fn opaque(bits: u32) -> u32 {
    #[cfg(single_fpu)]
    let bits = {
        let same;
        // SAFETY: there is no instruction.
        unsafe {
            core::arch::asm!(
                "/* {} */", inout(reg) bits => same, options(pure, nomem, nostack, preserves_flags),
            );
        }
        same
    };
    bits
}
