//! The inverse trigonometric functions: a multiple of π/2, plus or minus a small angle.

use core::cmp::Ordering::{self, Greater, Less};

use super::exact;
use super::landmarks::{Landmarks, Mark::*};
use super::{Answer, Bounds, Function};
use crate::kernel::math::approximate::Approximate;
use crate::kernel::math::number::{Exact, Input, Interval, ONE, ZERO_EXPONENT};
use crate::kernel::math::table::PI;
use crate::word::Word;

/// Up to two quarter turns, plus or minus an angle of up to π/3. With none, it is that angle.
#[inline(always)]
fn turn<D: Approximate>(quarters: i32, subtracts: bool, angle: Interval<D>) -> Interval<D> {
    match quarters {
        0 => angle,
        _ => angle
            .constant_like(&PI.digits, PI.exponent + quarters - 2)
            .plus_or_minus(angle, subtracts),
    }
}

pub(crate) struct ArcSine {
    /// acos x = π/2 − asin x.
    is_cosine: bool,
}

impl ArcSine {
    pub const SINE: Self = Self { is_cosine: false };
    pub const COSINE: Self = Self { is_cosine: true };
}

impl Function for ArcSine {
    fn special<W: Word>(&self, x: &Exact<W>, _: &Exact<W>) -> Option<Answer<W>> {
        const SINE: Landmarks =
            Landmarks::symmetric(Itself, [Formula, Formula, Undefined, Undefined]);
        const COSINE: Landmarks =
            Landmarks { zero: Formula, positive: [Formula, Zero, Undefined, Undefined], ..SINE };
        if self.is_cosine { &COSINE } else { &SINE }.at(x)
    }

    /// From 1/2 on, acos |x| = 2 asin t, where (2t)² = 2 (1 − |x|).
    #[inline(always)]
    fn estimate<D: Approximate>(&self, x: Input<D>, _: Input<D>) -> Bounds<D> {
        let is_small = x.is_below(-1);
        let (sine, double_square) = if is_small {
            (x.abs(), x.abs().scaled(1).square_fraction())
        } else if x.is_below(0) || x.is_unit() {
            let t = x.abs().distance_from_one().scaled(-1).sqrt();
            // 2 (1 − |x|) is 1 less the fraction of 2|x|, unless |x| is 1.
            let fraction = x.abs().digits().fraction_after(1);
            (t, fraction.negated_if(x.is_below(0)).with_integer(0))
        } else {
            return None;
        };
        // This is asin |x| for a small operand, and else acos |x|.
        let angle = D::asin(sine, double_square).scaled((!is_small).into());
        let (quarters, subtracts) = match (self.is_cosine, is_small) {
            (false, true) => (0, false),
            (false, false) => (1, true),
            (true, true) => (1, !x.negative),
            (true, false) => (2 * i32::from(x.negative), x.negative),
        };
        Some(turn(quarters, subtracts, angle).with_sign(x.negative && !self.is_cosine))
    }

    /// |x| < |asin x|.
    fn side<W: Word>(&self, x: &Exact<W>, _: &Exact<W>, boundary: &Exact<W>) -> Option<Ordering> {
        (!self.is_cosine && boundary.has_magnitude_of(x)).then_some(Greater)
    }
}

pub(crate) struct ArcTangent;

impl Function for ArcTangent {
    fn special<W: Word>(&self, x: &Exact<W>, _: &Exact<W>) -> Option<Answer<W>> {
        const { &Landmarks::symmetric(Itself, [Formula; 4]) }.at(x)
    }

    /// From 1 on, atan x = π/2 − atan(1/x).
    #[inline(always)]
    fn estimate<D: Approximate>(&self, x: Input<D>, _: Input<D>) -> Bounds<D> {
        let is_steep = !x.is_below(0);
        let tangent = if is_steep { ONE / x.abs() } else { x.abs() };
        Some(turn(is_steep.into(), true, D::atan(tangent)).with_sign(x.negative))
    }

    /// |atan x| < |x|.
    fn side<W: Word>(&self, x: &Exact<W>, _: &Exact<W>, boundary: &Exact<W>) -> Option<Ordering> {
        boundary.has_magnitude_of(x).then_some(Less)
    }
}

/// The angle of the point (x, y). Its operands come in the order y, x.
pub(crate) struct ArcTangent2;

impl Function for ArcTangent2 {
    fn special<W: Word>(&self, y: &Exact<W>, x: &Exact<W>) -> Option<Answer<W>> {
        if x.is_nan() || y.is_nan() {
            return Some(Answer::Nan);
        }
        let is_flat = y.is_zero() || x.is_infinite() && !y.is_infinite();
        (is_flat && !x.negative).then(|| Answer::Number(Exact::half(ZERO_EXPONENT, y.negative)))
    }

    #[inline(always)]
    fn estimate<D: Approximate>(&self, y: Input<D>, x: Input<D>) -> Bounds<D> {
        let is_steep = y.exceeds(&x);
        let (short, long) = if is_steep { (x, y) } else { (y, x) };
        // Where y is zero, the angle is flat even if x is zero too.
        let long = if y.is_zero() { long.with_exponent(0) } else { long };
        let angle = D::atan(short.abs() / long.abs());
        let quarters = if is_steep { 1 } else { 2 * i32::from(x.negative) };
        Some(turn(quarters, is_steep != x.negative, angle).with_sign(y.negative))
    }

    /// To the right, the angle is below |y / x|.
    fn side<W: Word>(&self, y: &Exact<W>, x: &Exact<W>, boundary: &Exact<W>) -> Option<Ordering> {
        (!x.negative && exact::product(boundary, x)?.has_magnitude_of(y)).then_some(Less)
    }
}
