//! Logarithms. An operand is 2^power × (1 + u), with u in [−1/4, 1/2).

use core::cmp::Ordering::{self, Equal};

use super::exponential::Base;
use super::landmarks::{Landmarks, Mark::*};
use super::{Answer, Bounds, Function, by_sign};
use crate::kernel::math::approximate::Approximate;
use crate::kernel::math::number::{Exact, Fixed, Input, Interval, ONE};
use crate::kernel::math::table::{LN_2, LOG10_2};
use crate::word::Word;

/// The power, and whether u is negative, for a number with these leading digits and this exponent.
pub(super) fn nearest_power(digits: u32, exponent: i32) -> (i32, bool) {
    let is_three_quarters_or_more = (digits << 1).top_bit();
    (exponent - i32::from(!is_three_quarters_or_more), is_three_quarters_or_more)
}

/// Whether the power is 0. The logarithm is then small, and needs an error that is relative.
pub(super) fn is_near_one<W: Word>(x: &Exact<W>) -> bool {
    nearest_power(x.digits.leading_u32(), x.exponent).0 == 0
}

/// log₂ x, with an absolute error.
#[inline(always)]
pub(super) fn log2<D: Approximate>(x: Interval<D>) -> Fixed<D> {
    let (power, u_is_negative) = nearest_power(x.leading_digits(), x.exponent());
    let (x, uncertainty) = x.split();
    (D::fixed_log2(x.scaled(-power)).negated_if(u_is_negative) + power).allowing_for(uncertainty)
}

/// |ln(1 + u)| for a u above −1. A negative one must be exact.
#[inline(always)]
pub(super) fn ln_1p<D: Approximate>(u: Interval<D>, negative: bool) -> Interval<D> {
    D::common_part(
        #[inline(always)]
        move || {
            let log2 = if u.exponent() < -i32::from(negative) {
                D::log2_1p(u, negative)
            } else {
                log2(if negative { u.distance_from_one() } else { u + ONE }).abs()
            };
            log2 * &LN_2
        },
    )
}

pub(crate) struct Logarithm(Base);

impl Logarithm {
    pub const NATURAL: Self = Self(Base { integer: None, factor: Some(&LN_2) });
    pub const BINARY: Self = Self(Base { integer: Some(2), factor: None });
    pub const DECIMAL: Self = Self(Base { integer: Some(10), factor: Some(&LOG10_2) });
}

impl Function for Logarithm {
    fn special<W: Word>(&self, x: &Exact<W>, _: &Exact<W>) -> Option<Answer<W>> {
        const LANDMARKS: Landmarks = Landmarks {
            zero: NegativePole,
            positive: [Formula, Zero, Formula, Itself],
            negative: [Undefined; 4],
        };
        LANDMARKS.at(x)
    }

    #[inline(always)]
    fn estimate<D: Approximate>(&self, x: Input<D>, _: Input<D>) -> Bounds<D> {
        if x.negative {
            return None;
        }
        let log2 = match is_near_one(&x) {
            true => D::log2_near_one(x.abs()),
            false => log2(x.abs()).abs(),
        };
        let result = match self.0.factor {
            Some(log_of_2) => log2 * log_of_2,
            None => log2,
        };
        Some(result.with_sign(x.is_below(0)))
    }

    fn side<W: Word>(&self, x: &Exact<W>, _: &Exact<W>, boundary: &Exact<W>) -> Option<Ordering> {
        self.0.gives(boundary, x).then_some(Equal)
    }
}

pub(crate) struct LogOnePlus;

impl Function for LogOnePlus {
    fn special<W: Word>(&self, x: &Exact<W>, _: &Exact<W>) -> Option<Answer<W>> {
        const LANDMARKS: Landmarks = Landmarks {
            zero: Itself,
            positive: [Formula, Formula, Formula, Itself],
            negative: [Formula, NegativePole, Undefined, Undefined],
        };
        LANDMARKS.at(x)
    }

    #[inline(always)]
    fn estimate<D: Approximate>(&self, x: Input<D>, _: Input<D>) -> Bounds<D> {
        if x.negative && !x.is_below(0) {
            return None;
        }
        Some(ln_1p(x.abs(), x.negative).with_sign(x.negative))
    }

    /// ln(1 + x) < x.
    fn side<W: Word>(&self, x: &Exact<W>, _: &Exact<W>, boundary: &Exact<W>) -> Option<Ordering> {
        boundary.has_magnitude_of(x).then_some(by_sign(!x.negative))
    }
}
