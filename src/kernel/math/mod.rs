//! The elementary functions, correctly rounded.
//!
//! Each is one formula on intervals, generic over their digits. It runs in the format's word, and
//! again with more digits in the rare case that its bounds round differently.
//!
//! | layer | holds |
//! |---|---|
//! | `number` | intervals, in a word or in limbs |
//! | `curve` | the approximations, and the reductions that lead to them |
//! | `function` | each function's special values, formula and exact cases |
//! | `later_tries`, `evaluate` | the tries, and the way from packed bits and back |

mod argument;
mod curve;
mod evaluate;
mod function;
mod later_tries;
mod number;
#[cfg(test)]
mod tests;

use argument::FloatArgument;
use evaluate::evaluate;
use function::*;

use crate::env::Context;
use crate::format::Layout;

macro_rules! functions {
    (|$format:ident| $($name:ident($a:ident $(, $b:ident)?) = $function:expr;)*) => {$(
        #[inline(always)]
        pub(crate) fn $name<L: Layout>(
            layout: L,
            $a: L::Bits,
            $($b: L::Bits,)?
            env: impl Context,
        ) -> L::Bits {
            #[allow(unused_variables, reason = "few functions depend on the format")]
            let $format = layout.format();
            let [.., last] = [$a $(, $b)?];
            evaluate(layout, $function, $a, FloatArgument(last), env)
        }
    )*};
}

functions! {
    |format|

    exp(a) = &Exponential::NATURAL;
    exp2(a) = &Exponential::BINARY;
    exp10(a) = &Exponential::DECIMAL;
    exp_m1(a) = &ExpMinusOne;
    ln(a) = &Logarithm::NATURAL;
    log2(a) = &Logarithm::BINARY;
    log10(a) = &Logarithm::DECIMAL;
    ln_1p(a) = &LogOnePlus;
    powf(a, b) = &Power;
    cbrt(a) = &CubeRoot;
    hypot(a, b) = &Hypotenuse;
    sin(a) = Sine::of(format);
    cos(a) = Sine::cosine_of(format);
    tan(a) = Tangent::of(format);
    asin(a) = &ArcSine { is_cosine: false };
    acos(a) = &ArcSine { is_cosine: true };
    atan(a) = &ArcTangent;
    atan2(a, b) = &ArcTangent2;
    sinh(a) = &Hyperbolic { is_cosine: false };
    cosh(a) = &Hyperbolic { is_cosine: true };
    tanh(a) = &HyperbolicTangent;
    asinh(a) = &AreaSine;
    acosh(a) = &AreaCosine;
    atanh(a) = &AreaTangent;
}

#[inline(always)]
pub(crate) fn powi<L: Layout>(layout: L, a: L::Bits, power: i32, env: impl Context) -> L::Bits {
    evaluate(layout, &Power, a, power, env)
}
