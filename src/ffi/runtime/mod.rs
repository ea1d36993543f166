//! The soft-float routines that compilers call, as GCC's manual and Arm's run-time ABI define them.
//!
//! They share one module so that they share one object file: a linker that loads any of them then
//! has them all, and takes none from libgcc or compiler-builtins.

mod abi;
#[cfg(all(feature = "runtime-math-lean", not(test)))]
#[macro_use]
mod math;
#[cfg(any(target_arch = "riscv32", test))]
mod quad;
#[cfg(test)]
mod tests;

use core::marker::PhantomData;

use self::abi::{Double, Single, double, double_bits, half, half_bits, single, single_bits};
#[cfg(any(target_arch = "riscv32", test))]
use self::quad::QUAD;
use crate::env::Quiet;
use crate::format::{InWords, Layout, StaticFormat};
use crate::kernel;

const HALF: InWords<StaticFormat<11, 5>, u32, u32> = InWords(StaticFormat, PhantomData);
const SINGLE: InWords<StaticFormat<24, 8>, u32, u32> = InWords(StaticFormat, PhantomData);
const DOUBLE: InWords<StaticFormat<53, 11>, u64, u64> = InWords(StaticFormat, PhantomData);

/// Each row has a routine's names, those in brackets for Arm alone, and its definition. The
/// optimizer merges equal functions, which leaves one body under all of the names.
macro_rules! routines {
    ($($($name:ident)* $([$arm_name:ident])?: fn $parameters:tt -> $result:ty $body:block)*) => {$(
        $(
            #[cfg_attr(not(test), unsafe(no_mangle))]
            #[inline(never)]
            #[allow(improper_ctypes_definitions, reason = "RV32 passes any 128 bits by reference")]
            extern "C" fn $name $parameters -> $result $body
        )*
        $(
            #[cfg(any(target_arch = "arm", test))]
            #[cfg_attr(not(test), unsafe(no_mangle))]
            #[inline(never)]
            extern "C" fn $arm_name $parameters -> $result $body
        )?
    )*};
}

routines! {
    __adddf3 [__aeabi_dadd]: fn(a: u64, b: u64) -> u64 { kernel::add(DOUBLE, a, b, Quiet) }
    __subdf3 [__aeabi_dsub]: fn(a: u64, b: u64) -> u64 { kernel::sub(DOUBLE, a, b, Quiet, |a, b| __adddf3(a, b)) }
    [__aeabi_drsub]: fn(a: u64, b: u64) -> u64 { __subdf3(b, a) }
    __muldf3 [__aeabi_dmul]: fn(a: u64, b: u64) -> u64 { kernel::mul(DOUBLE, a, b, Quiet) }
    __divdf3 [__aeabi_ddiv]: fn(a: u64, b: u64) -> u64 { kernel::div(DOUBLE, a, b, Quiet) }
    __negdf2 [__aeabi_dneg]: fn(a: u64) -> u64 { a ^ DOUBLE.sign_bit() }

    __fixdfsi [__aeabi_d2iz]: fn(a: u64) -> i32 { kernel::truncate_to_int(DOUBLE, a) }
    __fixunsdfsi [__aeabi_d2uiz]: fn(a: u64) -> u32 { kernel::truncate_to_int(DOUBLE, a) }
    __fixdfdi [__aeabi_d2lz]: fn(a: u64) -> i64 { kernel::truncate_to_int(DOUBLE, a) }
    __fixunsdfdi [__aeabi_d2ulz]: fn(a: u64) -> u64 { kernel::truncate_to_int(DOUBLE, a) }

    __floatsidf [__aeabi_i2d]: fn(i: i32) -> u64 { kernel::from_int(DOUBLE, i, Quiet) }
    __floatunsidf [__aeabi_ui2d]: fn(i: u32) -> u64 { kernel::from_int(DOUBLE, i, Quiet) }
    __floatdidf [__aeabi_l2d]: fn(i: i64) -> u64 { kernel::from_int(DOUBLE, i, Quiet) }
    __floatundidf [__aeabi_ul2d]: fn(i: u64) -> u64 { kernel::from_int(DOUBLE, i, Quiet) }

    // The caller compares libgcc's result with zero, so a NaN must give one that fails the test.
    __eqdf2 __nedf2: fn(a: u64, b: u64) -> i32 { (!kernel::equal(DOUBLE, a, b)).into() }
    __ltdf2 __ledf2 __cmpdf2: fn(a: u64, b: u64) -> i32 { order(DOUBLE, a, b).unwrap_or(1) }
    __gtdf2 __gedf2: fn(a: u64, b: u64) -> i32 { order(DOUBLE, a, b).unwrap_or(-1) }
    __unorddf2 [__aeabi_dcmpun]: fn(a: u64, b: u64) -> i32 { order(DOUBLE, a, b).is_none().into() }

    [__aeabi_dcmpeq]: fn(a: u64, b: u64) -> i32 { kernel::equal(DOUBLE, a, b).into() }
    [__aeabi_dcmplt]: fn(a: u64, b: u64) -> i32 { kernel::less(DOUBLE, a, b).into() }
    [__aeabi_dcmpgt]: fn(a: u64, b: u64) -> i32 { kernel::less(DOUBLE, b, a).into() }
    [__aeabi_dcmple]: fn(a: u64, b: u64) -> i32 { kernel::less_or_equal(DOUBLE, a, b).into() }
    [__aeabi_dcmpge]: fn(a: u64, b: u64) -> i32 { kernel::less_or_equal(DOUBLE, b, a).into() }
}

// A single-precision FPU does these itself, or leaves them to the toolchain.
#[cfg(not(single_fpu))]
routines! {
    __addsf3 [__aeabi_fadd]: fn(a: u32, b: u32) -> u32 { kernel::add(SINGLE, a, b, Quiet) }
    __subsf3 [__aeabi_fsub]: fn(a: u32, b: u32) -> u32 { kernel::sub(SINGLE, a, b, Quiet, |a, b| __addsf3(a, b)) }
    [__aeabi_frsub]: fn(a: u32, b: u32) -> u32 { __subsf3(b, a) }
    __mulsf3 [__aeabi_fmul]: fn(a: u32, b: u32) -> u32 { kernel::mul(SINGLE, a, b, Quiet) }
    __divsf3 [__aeabi_fdiv]: fn(a: u32, b: u32) -> u32 { kernel::div(SINGLE, a, b, Quiet) }
    __negsf2 [__aeabi_fneg]: fn(a: u32) -> u32 { a ^ SINGLE.sign_bit() }

    __fixsfsi [__aeabi_f2iz]: fn(a: u32) -> i32 { kernel::truncate_to_int(SINGLE, a) }
    __fixunssfsi [__aeabi_f2uiz]: fn(a: u32) -> u32 { kernel::truncate_to_int(SINGLE, a) }
    __fixsfdi [__aeabi_f2lz]: fn(a: u32) -> i64 { kernel::truncate_to_int(SINGLE, a) }
    __fixunssfdi [__aeabi_f2ulz]: fn(a: u32) -> u64 { kernel::truncate_to_int(SINGLE, a) }

    __floatsisf [__aeabi_i2f]: fn(i: i32) -> u32 { kernel::from_int(SINGLE, i, Quiet) }
    __floatunsisf [__aeabi_ui2f]: fn(i: u32) -> u32 { kernel::from_int(SINGLE, i, Quiet) }
    __floatdisf [__aeabi_l2f]: fn(i: i64) -> u32 { kernel::from_int(SINGLE, i, Quiet) }
    __floatundisf [__aeabi_ul2f]: fn(i: u64) -> u32 { kernel::from_int(SINGLE, i, Quiet) }

    __eqsf2 __nesf2: fn(a: u32, b: u32) -> i32 { (!kernel::equal(SINGLE, a, b)).into() }
    __ltsf2 __lesf2 __cmpsf2: fn(a: u32, b: u32) -> i32 { order(SINGLE, a, b).unwrap_or(1) }
    __gtsf2 __gesf2: fn(a: u32, b: u32) -> i32 { order(SINGLE, a, b).unwrap_or(-1) }
    __unordsf2 [__aeabi_fcmpun]: fn(a: u32, b: u32) -> i32 { order(SINGLE, a, b).is_none().into() }

    [__aeabi_fcmpeq]: fn(a: u32, b: u32) -> i32 { kernel::equal(SINGLE, a, b).into() }
    [__aeabi_fcmplt]: fn(a: u32, b: u32) -> i32 { kernel::less(SINGLE, a, b).into() }
    [__aeabi_fcmpgt]: fn(a: u32, b: u32) -> i32 { kernel::less(SINGLE, b, a).into() }
    [__aeabi_fcmple]: fn(a: u32, b: u32) -> i32 { kernel::less_or_equal(SINGLE, a, b).into() }
    [__aeabi_fcmpge]: fn(a: u32, b: u32) -> i32 { kernel::less_or_equal(SINGLE, b, a).into() }
}

routines! {
    __extendsfdf2 [__aeabi_f2d]: fn(a: Single) -> u64 { kernel::convert(SINGLE, DOUBLE, single_bits(a), Quiet) }
    __truncdfsf2 [__aeabi_d2f]: fn(a: u64) -> Single { single(kernel::convert(DOUBLE, SINGLE, a, Quiet)) }
}

#[cfg(any(target_arch = "riscv32", test))]
routines! {
    __addtf3: fn(a: u128, b: u128) -> u128 { kernel::add(QUAD, a, b, Quiet) }
    __subtf3: fn(a: u128, b: u128) -> u128 { kernel::sub(QUAD, a, b, Quiet, |a, b| __addtf3(a, b)) }
    __multf3: fn(a: u128, b: u128) -> u128 { kernel::mul(QUAD, a, b, Quiet) }
    __divtf3: fn(a: u128, b: u128) -> u128 { kernel::div(QUAD, a, b, Quiet) }
    __negtf2: fn(a: u128) -> u128 { a ^ QUAD.sign_bit() }

    __extendsftf2: fn(a: Single) -> u128 { kernel::convert(SINGLE, QUAD, single_bits(a), Quiet) }
    __extenddftf2: fn(a: u64) -> u128 { kernel::convert(DOUBLE, QUAD, a, Quiet) }
    __trunctfsf2: fn(a: u128) -> Single { single(kernel::convert(QUAD, SINGLE, a, Quiet)) }
    __trunctfdf2: fn(a: u128) -> u64 { kernel::convert(QUAD, DOUBLE, a, Quiet) }

    __fixtfsi: fn(a: u128) -> i32 { kernel::truncate_to_int(QUAD, a) }
    __fixunstfsi: fn(a: u128) -> u32 { kernel::truncate_to_int(QUAD, a) }
    __fixtfdi: fn(a: u128) -> i64 { kernel::truncate_to_int(QUAD, a) }
    __fixunstfdi: fn(a: u128) -> u64 { kernel::truncate_to_int(QUAD, a) }

    __floatsitf: fn(i: i32) -> u128 { kernel::from_int(QUAD, i, Quiet) }
    __floatunsitf: fn(i: u32) -> u128 { kernel::from_int(QUAD, i, Quiet) }
    __floatditf: fn(i: i64) -> u128 { kernel::from_int(QUAD, i, Quiet) }
    __floatunditf: fn(i: u64) -> u128 { kernel::from_int(QUAD, i, Quiet) }

    __eqtf2 __netf2: fn(a: u128, b: u128) -> i32 { (!quad::equal(a, b)).into() }
    __lttf2 __letf2: fn(a: u128, b: u128) -> i32 { quad::order(a, b).unwrap_or(1) }
    __gttf2 __getf2: fn(a: u128, b: u128) -> i32 { quad::order(a, b).unwrap_or(-1) }
    __unordtf2: fn(a: u128, b: u128) -> i32 { quad::unordered(a, b).into() }
}

/// Gives a function its names in C. They are weak, since firmware may define the function
/// itself or load it first, and stable Rust can say that only to the assembler.
macro_rules! weak_names {
    ($($function:path = $($name:expr),+;)*) => {$(
        #[cfg(not(test))]
        core::arch::global_asm!(
            $(concat!(".weak ", $name, "\n.set ", $name, ", {body}"),)+
            body = sym $function,
        );
    )*};
}

// Within newlib, `hypot`, `pow` and the rest call the `__ieee754_` names.
weak_names! {
    CDouble::sqrt = "sqrt", "__ieee754_sqrt";
    CDouble::fmod = "fmod", "__ieee754_fmod";
    CDouble::remainder = "__ieee754_remainder";
    CDouble::mul_add = "fma";
}

#[cfg(not(single_fpu))]
weak_names! {
    CFloat::sqrt = "sqrtf", "__ieee754_sqrtf";
    CFloat::fmod = "fmodf", "__ieee754_fmodf";
    CFloat::remainder = "__ieee754_remainderf";
    CFloat::mul_add = "fmaf";
}

// Arm's `long double` is its `double`. Picolibc has both names in one object file, so a call of
// `fmal` that it answered would also load its `fma`, in place of ours.
#[cfg(all(target_arch = "arm", not(test)))]
type CLongDouble = CDouble;

#[cfg(any(target_arch = "arm", target_arch = "riscv32"))]
weak_names! {
    CLongDouble::sqrt = "sqrtl";
    CLongDouble::fmod = "fmodl";
    CLongDouble::mul_add = "fmal";
}

// GCC 12's libgcc lacks the conversions of `_Float16`, so firmware may have its own.
weak_names! {
    CHalf::to_single = "__extendhfsf2";
    CHalf::to_double = "__extendhfdf2";
    CHalf::from_single = "__truncsfhf2";
    CHalf::from_double = "__truncdfhf2";
}

#[cfg(target_arch = "arm")]
weak_names! {
    CHalf::to_single = "__aeabi_h2f";
    CHalf::from_single = "__aeabi_f2h";
    CHalf::from_double = "__aeabi_d2h";
}

#[cfg(target_arch = "riscv32")]
weak_names! {
    CLongDouble::from_half = "__extendhftf2";
    CLongDouble::to_half = "__trunctfhf2";
}

// The functions are grouped by C's type in `impl` blocks, not in modules, because each module would
// get an object file of its own.

struct CHalf;

impl CHalf {
    extern "C" fn to_single(a: Single) -> Single {
        single(kernel::convert(HALF, SINGLE, half_bits(a), Quiet))
    }

    extern "C" fn to_double(a: Single) -> u64 {
        kernel::convert(HALF, DOUBLE, half_bits(a), Quiet)
    }

    extern "C" fn from_single(a: Single) -> Single {
        half(kernel::convert(SINGLE, HALF, single_bits(a), Quiet))
    }

    extern "C" fn from_double(a: u64) -> Single {
        half(kernel::convert(DOUBLE, HALF, a, Quiet))
    }
}

#[cfg(not(single_fpu))]
struct CFloat;

#[cfg(not(single_fpu))]
impl CFloat {
    extern "C" fn sqrt(a: u32) -> u32 {
        kernel::sqrt(SINGLE, a, Quiet)
    }

    extern "C" fn fmod(a: u32, b: u32) -> u32 {
        kernel::fmod(SINGLE, a, b, Quiet)
    }

    extern "C" fn remainder(a: u32, b: u32) -> u32 {
        kernel::remainder(SINGLE, a, b, Quiet)
    }

    extern "C" fn mul_add(a: u32, b: u32, c: u32) -> u32 {
        kernel::mul_add(SINGLE, a, b, c, Quiet)
    }
}

struct CDouble;

impl CDouble {
    extern "C" fn sqrt(a: Double) -> Double {
        double(kernel::sqrt(DOUBLE, double_bits(a), Quiet))
    }

    extern "C" fn fmod(a: Double, b: Double) -> Double {
        double(kernel::fmod(DOUBLE, double_bits(a), double_bits(b), Quiet))
    }

    extern "C" fn remainder(a: Double, b: Double) -> Double {
        double(kernel::remainder(DOUBLE, double_bits(a), double_bits(b), Quiet))
    }

    extern "C" fn mul_add(a: Double, b: Double, c: Double) -> Double {
        double(kernel::mul_add(DOUBLE, double_bits(a), double_bits(b), double_bits(c), Quiet))
    }
}

#[cfg(any(target_arch = "riscv32", test))]
struct CLongDouble;

#[cfg(any(target_arch = "riscv32", test))]
#[allow(improper_ctypes_definitions, reason = "RV32 passes any 128 bits by reference")]
impl CLongDouble {
    extern "C" fn sqrt(a: u128) -> u128 {
        kernel::sqrt(QUAD, a, Quiet)
    }

    extern "C" fn fmod(a: u128, b: u128) -> u128 {
        kernel::fmod(QUAD, a, b, Quiet)
    }

    extern "C" fn mul_add(a: u128, b: u128, c: u128) -> u128 {
        kernel::mul_add(QUAD, a, b, c, Quiet)
    }

    extern "C" fn from_half(a: Single) -> u128 {
        kernel::convert(HALF, QUAD, half_bits(a), Quiet)
    }

    extern "C" fn to_half(a: u128) -> Single {
        half(kernel::convert(QUAD, HALF, a, Quiet))
    }
}

#[cfg(all(feature = "runtime-math-lean", not(test)))]
crate::elementary::elementary_functions!(math_functions! {});

/// −1, 0 or 1, unless either is a NaN.
#[inline(always)]
fn order<L: Layout>(layout: L, a: L::Bits, b: L::Bits) -> Option<i32> {
    kernel::compare(layout, a, b, Quiet).map(|ordering| ordering as i32)
}

/// Arm's three-way comparisons return their result in the status flags, and must preserve r0 to r3.
/// Rust has no such calling convention, so they are in assembly, of instructions that every Arm core
/// has. libgcc has them in one object file with the other comparisons, so they must be here too.
///
/// They call `$order`, set Z only for "equal", and clear C only for "less". A linker script may replace
/// `$order` with a routine that returns any negative or positive number, so only the sign is used:
/// adding 2^31 and comparing with 2^31, unsigned, gives the flags.
#[cfg(target_arch = "arm")]
macro_rules! flag_comparison {
    ($name:ident $($alias:ident)?: $order:ident $(, $reverse:literal)?) => {
        core::arch::global_asm!(
            concat!(".pushsection .text.", stringify!($name), ", \"ax\", %progbits"),
            ".balign 4",
            $(flag_comparison!(@label $alias),)?
            flag_comparison!(@label $name),
            // r4 keeps the stack aligned to 8 bytes.
            "push {{r0-r4, lr}}",
            "bl {order}",
            $($reverse,)?
            "movs r1, #1",
            "lsls r1, r1, #31",
            "adds r0, r0, r1",
            "cmp r0, r1",
            // On Armv4T, only `bx` can return to the other instruction set.
            "ldr r0, [sp, #20]",
            "mov lr, r0",
            "pop {{r0-r4}}",
            "add sp, #4",
            "bx lr",
            ".popsection",
            order = sym $order,
        );
    };
    (@label $name:ident) => {
        concat!(
            ".global ", stringify!($name), "\n",
            ".type ", stringify!($name), ", %function\n",
            stringify!($name), ":",
        )
    };
}

#[cfg(all(target_arch = "arm", not(single_fpu)))]
flag_comparison!(__aeabi_cfcmple __aeabi_cfcmpeq: __lesf2);
#[cfg(target_arch = "arm")]
flag_comparison!(__aeabi_cdcmple __aeabi_cdcmpeq: __ledf2);
#[cfg(all(target_arch = "arm", not(single_fpu)))]
flag_comparison!(__aeabi_cfrcmple: __gesf2, "rsbs r0, r0, #0");
#[cfg(target_arch = "arm")]
flag_comparison!(__aeabi_cdrcmple: __gedf2, "rsbs r0, r0, #0");
