//! Powers of a fixed base. Each is a power of 2, whose integer part is the result's exponent.

use core::cmp::Ordering::{self, Equal, Less};

use super::exact::is_integer_power;
use super::landmarks::{Landmarks, Mark::*};
use super::{Answer, Bounds, Function, by_sign};
use crate::kernel::math::approximate::Approximate;
use crate::kernel::math::number::{Exact, Fixed, Input};
use crate::kernel::math::table::{Constant, LOG2_10, LOG2_E};
use crate::word::Word;

/// From 2^(this − 1) on, every exponential leaves the range of every format.
const OVERFLOWING_EXPONENT: i32 = 25;

/// A base of exponentials or of logarithms.
pub(super) struct Base {
    /// The base, if it is an integer. Only then can a power be exact.
    pub integer: Option<u8>,
    /// The factor that leads to or from base 2, unless the base is 2.
    pub factor: Option<&'static Constant>,
}

impl Base {
    /// Whether this base to `power` is `result`, which it must be near.
    #[inline(never)]
    pub fn gives<W: Word>(&self, power: &Exact<W>, result: &Exact<W>) -> bool {
        let Some(integer) = self.integer else { return false };
        let base = Exact::from_integer(u32::from(integer), 0, false).cast();
        // Neither 2 nor 10 has an exact root.
        power.parity().is_some() && is_integer_power(&base, power, result)
    }
}

/// log₂ of e^|x|.
#[inline(always)]
pub(super) fn in_base_2<D: Approximate>(x: Input<D>) -> Fixed<D> {
    D::product(x.limited_to(OVERFLOWING_EXPONENT), &LOG2_E)
}

pub(crate) struct Exponential(Base);

impl Exponential {
    pub const NATURAL: Self = Self(Base { integer: None, factor: Some(&LOG2_E) });
    pub const BINARY: Self = Self(Base { integer: Some(2), factor: None });
    pub const DECIMAL: Self = Self(Base { integer: Some(10), factor: Some(&LOG2_10) });
}

impl Function for Exponential {
    fn special<W: Word>(&self, x: &Exact<W>, _: &Exact<W>) -> Option<Answer<W>> {
        const LANDMARKS: Landmarks = Landmarks {
            zero: PlusOne,
            positive: [Formula, Formula, Formula, Itself],
            negative: [Formula, Formula, Formula, Zero],
        };
        LANDMARKS.at(x)
    }

    #[inline(always)]
    fn estimate<D: Approximate>(&self, x: Input<D>, _: Input<D>) -> Bounds<D> {
        let x = x.limited_to(OVERFLOWING_EXPONENT);
        let power = match self.0.factor {
            Some(log2_of_base) => D::product(x, log2_of_base),
            None => x.abs().digits().scaled(x.exponent)?,
        };
        Some(D::exp2(power.negated_if(x.negative)).with_sign(false))
    }

    fn side<W: Word>(&self, x: &Exact<W>, _: &Exact<W>, boundary: &Exact<W>) -> Option<Ordering> {
        if boundary.is_unit() {
            return Some(by_sign(x.negative));
        }
        self.0.gives(x, boundary).then_some(Equal)
    }
}

pub(crate) struct ExpMinusOne;

impl Function for ExpMinusOne {
    fn special<W: Word>(&self, x: &Exact<W>, _: &Exact<W>) -> Option<Answer<W>> {
        const LANDMARKS: Landmarks = Landmarks {
            zero: Itself,
            positive: [Formula, Formula, Formula, Itself],
            negative: [Formula, Formula, Formula, SignedOne],
        };
        LANDMARKS.at(x)
    }

    #[inline(always)]
    fn estimate<D: Approximate>(&self, x: Input<D>, _: Input<D>) -> Bounds<D> {
        let result = match x.is_below(-1) {
            true => D::exp_m1(x.abs(), x.negative),
            false => D::exp2(in_base_2(x).negated_if(x.negative)).distance_from_one(),
        };
        Some(result.with_sign(x.negative))
    }

    /// −1 < e^x − 1, and x < e^x − 1.
    fn side<W: Word>(&self, x: &Exact<W>, _: &Exact<W>, boundary: &Exact<W>) -> Option<Ordering> {
        if x.negative && boundary.is_unit() {
            return Some(Less);
        }
        boundary.has_magnitude_of(x).then_some(by_sign(x.negative))
    }
}
