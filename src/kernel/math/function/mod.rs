//! What each function is: its special values, a formula on intervals, and its exact cases.

mod arc;
mod exact;
mod exponential;
mod hyperbolic;
mod landmarks;
mod logarithm;
mod power;
mod precise_power;
mod root;
mod trigonometric;

use core::cmp::Ordering;

pub(super) use arc::{ArcSine, ArcTangent, ArcTangent2};
pub(super) use exponential::{ExpMinusOne, Exponential};
pub(super) use hyperbolic::{AreaCosine, AreaSine, AreaTangent, Hyperbolic, HyperbolicTangent};
pub(super) use logarithm::{LogOnePlus, Logarithm};
pub(super) use power::Power;
pub(super) use root::{CubeRoot, Hypotenuse};
pub(super) use trigonometric::{Sine, Tangent};

use super::approximate::Approximate;
use super::argument::Argument;
use super::number::{Digits, Enclosure, Exact, Input};
use crate::env::Context;
use crate::format::{Format, Layout};
use crate::word::Word;

/// What a function gives.
#[derive(Clone, Copy)]
pub(crate) enum Answer<W> {
    /// It may be zero or infinite. Unless it is the exact result, its last digit is set.
    Number(Exact<W>),
    /// An exact infinity from finite operands.
    Pole {
        negative: bool,
    },
    Invalid,
    /// An operand's NaN.
    Nan,
}

/// Bounds on a result, if a formula has any.
pub(crate) type Bounds<D> = Option<Enclosure<<D as Digits>::Word>>;

/// A function of x, or of x and y. One that has no y gets x twice.
pub(crate) trait Function: 'static {
    /// The answer for NaNs, outside the domain, and wherever it is a zero or an infinity.
    fn special<W: Word>(&self, x: &Exact<W>, y: &Exact<W>) -> Option<Answer<W>>;

    /// The formula. It takes any operands that are finite and nonzero, and those that
    /// [`special`](Self::special) leaves. `None` outside the domain, or if the digits are too few.
    ///
    /// Beyond the range of every format, the bounds need only be beyond it too.
    fn estimate<D: Approximate>(&self, x: Input<D>, y: Input<D>) -> Bounds<D>;

    /// How the result's magnitude compares with a boundary that lies within its bounds, if that can
    /// be told without more digits. It must be told wherever no digits would do: for an exact result,
    /// and for one that differs from the boundary only by a vanishing term, as sin x does from x.
    fn side<W: Word>(&self, x: &Exact<W>, y: &Exact<W>, boundary: &Exact<W>) -> Option<Ordering>;

    /// The formula for a build with no later try. Its bounds must be less than a last place of
    /// binary32 or binary64 apart, which the usual formula's are for every function but the power.
    #[inline(always)]
    fn lean_estimate<W: Word>(&self, x: Input<W>, y: Input<W>) -> Bounds<W> {
        self.estimate(x, y)
    }

    /// The result, for operands that make the function one of the basic operations.
    fn shortcut<L: Layout>(
        &self,
        _layout: L,
        _a: L::Bits,
        _b: impl Argument<L>,
        _env: impl Context,
    ) -> Option<L::Bits> {
        None
    }

    /// The function, with just the tables that a format needs.
    fn in_format(&'static self, _format: Format) -> &'static Self {
        self
    }
}

/// `Less` for the sign of a negative number, else `Greater`.
fn by_sign(negative: bool) -> Ordering {
    if negative { Ordering::Less } else { Ordering::Greater }
}
