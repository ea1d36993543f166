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
/// so that they lie in its object file.
macro_rules! math_functions {
    ([] $(
        $(#[$doc:meta])*
        $name:ident $with:ident ($($other:ident)?), $c_name:literal,
        $Function:ident = $formula:expr, $cases:ident;
    )*) => {
        #[cfg(not(single_fpu))]
        impl CFloat {
            $(extern "C" fn $name(a: u32 $(, $other: u32)?) -> u32 {
                math::evaluate::<kernel::math::$Function, _>(SINGLE, a, [$($other)?])
            })*

            extern "C" fn sin_cos(a: u32, sine: math::Out<u32>, cosine: math::Out<u32>) {
                math::sin_cos(SINGLE, a, sine, cosine);
            }
        }

        impl CDouble {
            $(extern "C" fn $name(a: Double $(, $other: Double)?) -> Double {
                let (a, b) = (double_bits(a), [$(double_bits($other))?]);
                double(math::evaluate::<kernel::math::$Function, _>(DOUBLE, a, b))
            })*

            extern "C" fn sin_cos(a: Double, sine: math::Out<u64>, cosine: math::Out<u64>) {
                math::sin_cos(DOUBLE, double_bits(a), sine, cosine);
            }
        }

        // A compiler may join a sine and a cosine into `sincos`. Within newlib, `erf`, `lgamma` and the
        // Bessel functions call the `__ieee754_` names.
        weak_names! {
            $(CDouble::$name = $c_name;)*
            CDouble::sin_cos = "sincos";
            CDouble::exp = "__ieee754_exp";
            CDouble::ln = "__ieee754_log";
        }

        #[cfg(not(single_fpu))]
        weak_names! {
            $(CFloat::$name = concat!($c_name, "f");)*
            CFloat::sin_cos = "sincosf";
            CFloat::exp = "__ieee754_expf";
            CFloat::ln = "__ieee754_logf";
        }

        #[cfg(target_arch = "arm")]
        weak_names! {
            $(CLongDouble::$name = concat!($c_name, "l");)*
            CLongDouble::sin_cos = "sincosl";
        }
    };
}
