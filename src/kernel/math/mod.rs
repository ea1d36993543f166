//! The elementary functions.
//!
//! Each is one formula on intervals, generic over their digits. It runs in the format's word, and
//! again with more digits in the rare case that its bounds round differently. Each layer uses only
//! those above it.
//!
//! | layer | holds |
//! |---|---|
//! | `table` | polynomials, coefficients and constants |
//! | `number` | intervals that track their error, in a word or in limbs |
//! | `approximate` | 2^x, log₂ x, sin x and a few more, each over a short range |
//! | `argument`, `function` | each function's special values, formula and exact cases |
//! | `later_tries`, `evaluate` | the tries, and the way from packed bits and back |
//! | `lean` | the same way with only the first try |

mod approximate;
mod argument;
mod evaluate;
mod function;
mod later_tries;
pub(crate) mod lean;
mod number;
mod table;
#[cfg(test)]
mod tests;

pub(crate) use argument::Argument;
pub(crate) use evaluate::sin_cos;
use function::*;

use crate::elementary::elementary_functions;
use crate::env::Context;
use crate::format::{Format, Layout};

/// A type that stands for one function. Its second operand is `b`, which is `[]` if it has none.
pub(crate) trait Elementary {
    fn function(format: Format) -> &'static impl Function;

    /// The exact value, rounded once.
    #[inline(always)]
    fn rounded<L: Layout>(
        layout: L,
        a: L::Bits,
        b: impl Argument<L>,
        env: impl Context,
    ) -> L::Bits {
        evaluate::evaluate(layout, Self::function(layout.format()), a, b, env)
    }

    /// One of the exact value's two neighbours, in binary32 or binary64.
    #[inline(always)]
    fn lean<L: Layout>(layout: L, a: L::Bits, b: impl Argument<L>) -> L::Bits {
        lean::evaluate(layout, Self::function(layout.format()), a, b)
    }
}

macro_rules! function_types {
    ([] $(
        $(#[$doc:meta])*
        $name:ident $with:ident ($($other:ident)?), $c_name:literal,
        $Function:ident = $formula:expr, $cases:ident;
    )*) => {$(
        pub(crate) struct $Function;

        impl Elementary for $Function {
            #[inline(always)]
            fn function(format: Format) -> &'static impl Function {
                const { &$formula }.in_format(format)
            }
        }
    )*};
}

elementary_functions!(function_types! {});
