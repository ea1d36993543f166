//! x^y = 2^(y log₂ x). Its results can be exact or ties.

use core::cmp::Ordering::{self, Equal};

use super::exact::is_power;
use super::logarithm::{is_near_one, log2};
use super::precise_power::precise_product;
use super::{Answer, Bounds, Function, by_sign};
use crate::env::Context;
use crate::format::Layout;
use crate::kernel::div::div_abnormal;
use crate::kernel::math::approximate::Approximate;
use crate::kernel::math::argument::Argument;
use crate::kernel::math::number::{Exact, INFINITE_EXPONENT, Input, ZERO_EXPONENT};
use crate::kernel::mul::{mul, mul_abnormal};
use crate::kernel::sqrt::sqrt_abnormal;
use crate::word::{FAVOR_SIZE, Word};

pub(crate) struct Power;

/// Before it is scaled, |y log₂ x| is at least 1/5. So from this scale on it is at least 2^26 / 5,
/// which puts the result outside every format's range.
const OVERFLOWING_SCALE: i32 = 26;

impl Function for Power {
    fn special<W: Word>(&self, x: &Exact<W>, y: &Exact<W>) -> Option<Answer<W>> {
        if y.is_zero() || x.is_unit() && !x.negative {
            return Some(Answer::Number(Exact::half(1, false)));
        }
        if x.is_nan() || y.is_nan() {
            return Some(Answer::Nan);
        }
        let parity = y.parity();
        let negative = x.negative && parity == Some(true);
        let is_extreme = x.is_zero() || x.is_infinite();
        if x.negative && parity.is_none() && !is_extreme {
            return Some(Answer::Invalid);
        }
        if x.is_zero() && y.negative && !y.is_infinite() {
            return Some(Answer::Pole { negative });
        }
        let exponent = if x.is_unit() {
            x.exponent
        } else if !is_extreme && !y.is_infinite() {
            return None;
        } else if shrinks(x, y) {
            ZERO_EXPONENT
        } else {
            INFINITE_EXPONENT
        };
        Some(Answer::Number(Exact::half(exponent, negative)))
    }

    #[inline(always)]
    fn estimate<D: Approximate>(&self, x: Input<D>, y: Input<D>) -> Bounds<D> {
        let negative = x.negative && y.parity()?;
        // |log₂ x| is this times 2^`log_scale`.
        let (log, log_scale) = if is_near_one(&x) {
            let log = D::log2_near_one(x.abs());
            let exponent = log.exponent();
            (log.digits(), exponent)
        } else {
            (log2(x.abs()).negated_if(x.is_below(0)), 0)
        };
        let (product, scale) = (log.times_digits(y), log_scale + y.exponent);
        let room = OVERFLOWING_SCALE - scale.max(0);
        let power = match room <= 0 || product.integer_part() >> room != 0 {
            true => product.with_integer(1 << OVERFLOWING_SCALE),
            false => product.scaled(scale)?,
        };
        Some(D::exp2(power.negated_if(shrinks(&x, &y))).with_sign(negative))
    }

    fn side<W: Word>(&self, x: &Exact<W>, y: &Exact<W>, boundary: &Exact<W>) -> Option<Ordering> {
        if boundary.is_unit() {
            return Some(by_sign(shrinks(x, y)));
        }
        is_power(x, y, boundary).then_some(Equal)
    }

    #[inline(always)]
    fn lean_estimate<W: Word>(&self, x: Input<W>, y: Input<W>) -> Bounds<W> {
        let negative = x.negative && y.parity()?;
        Some(W::exp2(precise_product(x, y)?.negated_if(y.negative)).with_sign(negative))
    }

    /// The quotient and the root take their general paths, which a program that uses them has linked
    /// already. Only the square is worth its quick path here.
    #[inline(always)]
    fn shortcut<L: Layout>(
        &self,
        layout: L,
        a: L::Bits,
        b: impl Argument<L>,
        env: impl Context,
    ) -> Option<L::Bits> {
        if b.is_power_of_two(layout, 1, false) {
            Some(if FAVOR_SIZE { mul_abnormal(layout, a, a, env) } else { mul(layout, a, a, env) })
        } else if b.is_power_of_two(layout, 0, true) {
            Some(div_abnormal(layout, L::Bits::truncate(layout.format().power_of_two(0)), a, env))
        } else if b.is_power_of_two(layout, -1, false) && a < layout.infinity() {
            Some(sqrt_abnormal(layout, a, env))
        } else {
            None
        }
    }
}

/// Whether |x|^y is below 1, unless it is 1.
fn shrinks<W: Word>(x: &Exact<W>, y: &Exact<W>) -> bool {
    x.is_below(0) != y.negative
}
