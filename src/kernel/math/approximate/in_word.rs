//! The approximations in a word. `build/tables.py` defines each curve.

use super::Approximate;
use crate::kernel::math::number::{Fixed, Interval};
use crate::kernel::math::table::*;
use crate::word::Word;

impl<D: Word> Approximate for D {
    #[inline(never)]
    fn common_part(part: impl FnOnce() -> Interval<D>) -> Interval<D> {
        part()
    }

    #[inline(always)]
    fn exp2(power: Fixed<D>) -> Interval<D> {
        power.on(Exp2Curve).scaled(1)
    }

    #[inline(always)]
    fn exp2_and_reciprocal(power: Fixed<D>) -> [Interval<D>; 2] {
        [Self::exp2(power), Self::exp2(power.negated_if(true))]
    }

    #[inline(always)]
    fn sinh(x: Interval<D>) -> Interval<D> {
        (x * x.scaled(1).square_fraction().on(SinhCurve)).scaled(1)
    }

    #[inline(always)]
    fn exp_m1(x: Interval<D>, negative: bool) -> Interval<D> {
        let v = x.scaled(1).fraction();
        x * if negative { v.on(DecayCurve) } else { v.on(GrowthCurve).scaled(1) }
    }

    #[inline(always)]
    fn log2_1p(u: Interval<D>, negative: bool) -> Interval<D> {
        let v = u.scaled(negative.into()).fraction().negated_if(negative).with_integer(0);
        (u * v.on(LogCurve)).scaled(1)
    }

    #[inline(always)]
    fn log2_near_one(x: Interval<D>) -> Interval<D> {
        let twice_u = twice_distance_from_one(x).into_interval();
        twice_u * x.digits().fraction_after(1).on(LogCurve)
    }

    #[inline(always)]
    fn fixed_log2(x: Interval<D>) -> Fixed<D> {
        let ratio = x.digits().fraction_after(1).on(LogCurve);
        ratio.digits().times_fraction(twice_distance_from_one(x))
    }

    #[inline(always)]
    fn sin(angle: Interval<D>) -> Interval<D> {
        angle * angle.square_fraction().on(SinCurve)
    }

    #[inline(always)]
    fn cos(angle: Interval<D>) -> Interval<D> {
        angle.square_fraction().on(CosCurve)
    }

    #[inline(always)]
    fn tan(angle: Interval<D>) -> Interval<D> {
        angle * angle.square_fraction().on(TanCurve)
    }

    #[inline(always)]
    fn atan(tangent: Interval<D>) -> Interval<D> {
        tangent * tangent.square_fraction().on(AtanCurve)
    }

    #[inline(always)]
    fn asin(sine: Interval<D>, double_square: Fixed<D>) -> Interval<D> {
        (sine * double_square.on(AsinCurve)).scaled(1)
    }
}

/// 2|u| for an exact x = 1 + u in [3/4, 3/2). The digits are x itself below 1, and else x / 2. Either
/// way, those after their leading one are the variable of [`LogCurve`].
#[inline(always)]
fn twice_distance_from_one<W: Word>(x: Interval<W>) -> Fixed<W> {
    let is_below_one = x.exponent() == 0;
    let digits = if is_below_one { x.digits().exact_complement() } else { x.digits() };
    digits.fraction_after(if is_below_one { 1 } else { 2 })
}
