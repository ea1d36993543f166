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

/// A function of the list in `crate::elementary`.
pub(crate) trait Elementary {
    /// A function of one operand gets it twice.
    fn of<L: Layout>(layout: L, a: L::Bits, b: L::Bits, env: impl Context) -> L::Bits;
}

macro_rules! functions {
    (|$format:ident| $($name:ident = $function:expr;)*) => {$(
        pub(crate) struct $name;

        impl Elementary for $name {
            #[inline(always)]
            fn of<L: Layout>(layout: L, a: L::Bits, b: L::Bits, env: impl Context) -> L::Bits {
                #[allow(unused_variables, reason = "few functions depend on the format")]
                let $format = layout.format();
                evaluate(layout, $function, a, FloatArgument(b), env)
            }
        }
    )*};
}

functions! {
    |format|

    Exp = &Exponential::NATURAL;
    Exp2 = &Exponential::BINARY;
    Exp10 = &Exponential::DECIMAL;
    ExpM1 = &ExpMinusOne;
    Ln = &Logarithm::NATURAL;
    Log2 = &Logarithm::BINARY;
    Log10 = &Logarithm::DECIMAL;
    Ln1p = &LogOnePlus;
    Powf = &Power;
    Cbrt = &CubeRoot;
    Hypot = &Hypotenuse;
    Sin = Sine::of(format);
    Cos = Sine::cosine_of(format);
    Tan = Tangent::of(format);
    Asin = &ArcSine { is_cosine: false };
    Acos = &ArcSine { is_cosine: true };
    Atan = &ArcTangent;
    Atan2 = &ArcTangent2;
    Sinh = &Hyperbolic { is_cosine: false };
    Cosh = &Hyperbolic { is_cosine: true };
    Tanh = &HyperbolicTangent;
    Asinh = &AreaSine;
    Acosh = &AreaCosine;
    Atanh = &AreaTangent;
}

#[inline(always)]
pub(crate) fn powi<L: Layout>(layout: L, a: L::Bits, power: i32, env: impl Context) -> L::Bits {
    evaluate(layout, &Power, a, power, env)
}
