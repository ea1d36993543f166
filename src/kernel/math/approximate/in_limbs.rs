//! The approximations in limbs.

use super::Approximate;
use crate::kernel::math::number::{Fixed, Interval, Limbs, ONE, Series};
use crate::kernel::math::table::{LN_2, LOG2_E, LongWord, PI, POINT_BITS};
use crate::word::Register;

type Number<'a, W> = Interval<Limbs<'a, W>>;

impl<W: LongWord> Limbs<'_, W> {
    /// e^z.
    const EXP: Series = Series { coefficients: W::INVERSE_FACTORIALS, first: 0, stride: 1 };
    /// cos x, where z = x².
    const COS: Series = Series { stride: 2, ..Self::EXP };
    /// sin x / x, where z = x². With no alternation it is sinh x / x.
    const SIN: Series = Series { first: 1, ..Self::COS };
    /// (e^z − 1) / z.
    const EXP_M1: Series = Series { first: 1, ..Self::EXP };
    /// atan x / x, where z = x². With no alternation it is atanh x / x.
    const ATAN: Series = Series { coefficients: W::INVERSE_ODD_NUMBERS, first: 0, stride: 1 };
}

impl<'a, W: LongWord> Approximate for Limbs<'a, W> {
    #[inline(always)]
    fn common_part(part: impl FnOnce() -> Interval<Self>) -> Interval<Self> {
        part()
    }

    /// With c for the point below the fraction f, 2^f = 2^c × e^((f − c) ln 2).
    #[inline(never)]
    fn exp2(power: Fixed<Self>) -> Interval<Self> {
        let (integer, point) =
            (power.integer_part(), power.leading_digits() >> (u32::BITS - POINT_BITS));
        let growth = (power.below_place(POINT_BITS) * &LN_2).sum(&Self::EXP, false).scaled(integer);
        match at_point::<W>(W::POWERS, point) {
            Some(digits) => growth.constant_like(digits, 1) * growth,
            None => growth,
        }
    }

    fn exp2_and_reciprocal(power: Fixed<Self>) -> [Interval<Self>; 2] {
        let rising = Self::exp2(power);
        [rising.clone(), ONE / rising]
    }

    #[inline(never)]
    fn sinh(x: Interval<Self>) -> Interval<Self> {
        odd_series(x, &Self::SIN, false)
    }

    #[inline(never)]
    fn exp_m1(x: Interval<Self>, negative: bool) -> Interval<Self> {
        x.clone() * x.fraction().sum(&Self::EXP_M1, negative)
    }

    /// With c for the point nearest to u, ln(1 + u) = ln(1 + c) + 2 atanh((u − c) / (2 + u + c)).
    #[inline(never)]
    fn log2_1p(u: Interval<Self>, negative: bool) -> Interval<Self> {
        let (u, uncertainty) = u.split();
        let (point, is_below_point) = u.nearest_multiple(POINT_BITS);
        let (table, one_plus_c) = match negative {
            true => (W::LOGARITHMS_BELOW_ONE, (1 << POINT_BITS) - point),
            false => (W::LOGARITHMS_ABOVE_ONE, (1 << POINT_BITS) + point),
        };
        let two_plus_2c = u.integer_like(one_plus_c).scaled(1 - POINT_BITS as i32);
        let distance = u.distance_from_multiple(POINT_BITS);
        let s = distance.clone() / two_plus_2c.plus_or_minus(distance, is_below_point != negative);
        let rest = (odd_series(s, &Self::ATAN, false) * &LOG2_E).scaled(1);
        from_point(at_point::<W>(table, point), rest, is_below_point).allowing_for(uncertainty)
    }

    #[inline(always)]
    fn log2_near_one(x: Interval<Self>) -> Interval<Self> {
        let is_below_one = x.exponent() == 0;
        Self::log2_1p(x.distance_from_one(), is_below_one)
    }

    #[inline(always)]
    fn fixed_log2(x: Interval<Self>) -> Fixed<Self> {
        Self::log2_near_one(x).fraction()
    }

    #[inline(never)]
    fn sin(angle: Interval<Self>) -> Interval<Self> {
        odd_series((angle * &PI).scaled(-2), &Self::SIN, true)
    }

    #[inline(never)]
    fn cos(angle: Interval<Self>) -> Interval<Self> {
        (angle * &PI).scaled(-2).square_fraction().sum(&Self::COS, true)
    }

    fn tan(angle: Interval<Self>) -> Interval<Self> {
        Self::sin(angle.clone()) / Self::cos(angle)
    }

    /// With c for the point nearest to t, atan t = atan c + atan((t − c) / (1 + tc)).
    #[inline(never)]
    fn atan(t: Interval<Self>) -> Interval<Self> {
        let (t, uncertainty) = t.split();
        let (point, is_below_point) = t.nearest_multiple(POINT_BITS);
        let c = t.integer_like(point).scaled(-(POINT_BITS as i32));
        let s = t.clone().distance_from_multiple(POINT_BITS) / (t * c + ONE);
        let rest = odd_series(s, &Self::ATAN, true);
        from_point(at_point::<W>(W::ANGLES, point), rest, is_below_point).allowing_for(uncertainty)
    }

    #[inline(always)]
    fn asin(sine: Interval<Self>, double_square: Fixed<Self>) -> Interval<Self> {
        let cosine = (double_square.negated_if(true) + 4).abs().scaled(-2).sqrt();
        Self::atan(sine / cosine)
    }
}

/// x times a series in x².
#[inline(always)]
fn odd_series<'a, W: LongWord>(
    x: Number<'a, W>,
    series: &Series,
    alternates: bool,
) -> Number<'a, W> {
    x.clone() * x.square_fraction().sum(series, alternates)
}

/// A table's digits at a point. The first point has none, since its value is 0 or 1.
fn at_point<W: LongWord>(table: &[W::Row], point: u32) -> Option<&[Register]> {
    table.get((point as usize).wrapping_sub(1)).map(AsRef::as_ref)
}

/// A function's value at a point, if that is not 0, plus or minus the rest.
#[inline(never)]
fn from_point<'a, W: LongWord>(
    value: Option<&[Register]>,
    rest: Number<'a, W>,
    subtracts: bool,
) -> Number<'a, W> {
    let Some(digits) = value else { return rest };
    let rest = rest.fraction().negated_if(subtracts);
    (rest.constant_like(digits) + rest).into_interval()
}
