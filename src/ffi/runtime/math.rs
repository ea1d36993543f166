//! The C library's elementary functions, for the features `runtime-math` and `runtime-math-lean`.

use core::mem::MaybeUninit;

use crate::env::Quiet;
use crate::format::Layout;
use crate::kernel::math::{self, Argument, Elementary};

/// `runtime-math` turns the lean feature on too, and then correct rounding wins.
const IS_LEAN: bool = !cfg!(feature = "runtime-math");

/// Where a C function writes a result.
pub(super) type Out<'a, Bits> = &'a mut MaybeUninit<Bits>;

#[inline(always)]
pub(super) fn evaluate<F: Elementary, L: Layout>(
    layout: L,
    a: L::Bits,
    b: impl Argument<L>,
) -> L::Bits {
    if IS_LEAN { F::lean(layout, a, b) } else { F::rounded(layout, a, b, Quiet) }
}

#[inline(always)]
pub(super) fn sin_cos<L: Layout>(layout: L, a: L::Bits, sine: Out<L::Bits>, cosine: Out<L::Bits>) {
    let pair =
        if IS_LEAN { math::lean::sin_cos(layout, a) } else { math::sin_cos(layout, a, Quiet) };
    sine.write(pair.0);
    cosine.write(pair.1);
}

/// Defines and names the functions, from the rows of `crate::elementary`. The parent module calls it,
/// so that they lie in its object file. Arm's `long double` is its `double`.
macro_rules! math_functions {
    ([] $(
        $(#[$doc:meta])*
        $name:ident $with:ident ($($other:ident)?), $c_name:literal,
        $Function:ident = $formula:expr, $cases:ident;
    )*) => {
        impl CFloat {
            $(extern "C" fn $name(a: u32 $(, $other: u32)?) -> u32 {
                math::evaluate::<kernel::math::$Function, _>(SINGLE, a, [$($other)?])
            })*

            extern "C" fn sin_cos(a: u32, sine: math::Out<u32>, cosine: math::Out<u32>) {
                math::sin_cos(SINGLE, a, sine, cosine);
            }
        }

        impl CDouble {
            $(extern "C" fn $name(a: u64 $(, $other: u64)?) -> u64 {
                math::evaluate::<kernel::math::$Function, _>(DOUBLE, a, [$($other)?])
            })*

            extern "C" fn sin_cos(a: u64, sine: math::Out<u64>, cosine: math::Out<u64>) {
                math::sin_cos(DOUBLE, a, sine, cosine);
            }
        }

        weak_names! {
            $(
                CFloat::$name = concat!($c_name, "f");
                CDouble::$name = $c_name;
                #[cfg(target_arch = "arm")] CDouble::$name = concat!($c_name, "l");
            )*

            // A compiler may join a sine and a cosine into one of these.
            CFloat::sin_cos = "sincosf";
            CDouble::sin_cos = "sincos";
            #[cfg(target_arch = "arm")] CDouble::sin_cos = "sincosl";

            // Within newlib, `erf`, `lgamma` and the Bessel functions call these.
            CFloat::exp = "__ieee754_expf";
            CFloat::ln = "__ieee754_logf";
            CDouble::exp = "__ieee754_exp";
            CDouble::ln = "__ieee754_log";

            // Picolibc has `_sin` in one object file with `sin`, which would displace ours if
            // anything loaded that file.
            CFloat::powf = "_powf";
            CFloat::sin = "_sinf";
            CFloat::cos = "_cosf";
            CDouble::powf = "_pow";
            CDouble::sin = "_sin";
            CDouble::cos = "_cos";
        }
    };
}
