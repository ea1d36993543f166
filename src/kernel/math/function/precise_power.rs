//! |y| log₂ x for a power with no later try, to well within a last place of binary32 or binary64.
//!
//! Near the ends of the result's range, this product has about K bits before the point. So the
//! logarithm needs more bits than a word has, and is split into terms:
//!
//! log₂ x = e + log₂ c + 2 log₂ e × atanh s, and atanh s = σ + (s − σ) + (atanh s − s).
//!
//! Here x = 2^e × m, c is the multiple of 1/4 nearest to m, s = (m − c) / (m + c) is below 1/16, and σ
//! is the first K − 1 bits of s. The products of y with e, log₂ c and σ are exact or nearly so. Where
//! the result is in range, those with the last two terms add up to less than 4, which leaves their
//! error below 4 times what a few steps lose. A test holds the bounds to 3/4 of the format's last place.

use crate::kernel::math::number::{Exact, Fixed, Input, Interval, Reduce};
use crate::kernel::math::table::{AtanhCurve, Constant, LOG2_E, LOG2_OF_QUARTERS};
use crate::word::Word;

const TWICE_LOG2_E: Constant = LOG2_E.scaled(1);

/// For the format whose N and K together fill the word.
#[inline(always)]
pub(super) fn precise_product<W: Word>(x: Input<W>, y: Input<W>) -> Option<Fixed<W>> {
    let k = (W::BITS - W::MAX_PRECISION) as i32;
    // These are m / 2 and c / 2, which leaves s as it is. A c of 2 counts as 1, with e one higher.
    let m = x.with_exponent(0).abs();
    let (quarters, s_is_negative) = m.nearest_multiple(3);
    let (c, e) = (m.integer_like(quarters).scaled(-3), x.exponent - 1 + quarters as i32 / 8);
    // Both are exact, since x leaves the word's last bits free.
    let (difference, sum) = (m.distance_from_multiple(3), (m + c).lower_bound());
    let s = difference / sum;
    let sigma_bits = k as u32 - 1;
    let sigma = s.leading_digits() >> (u32::BITS - sigma_bits);

    let y_e = exact_multiple(y, e.unsigned_abs(), 0);
    let y_sigma = exact_multiple(y, sigma, s.exponent() - sigma_bits as i32);
    // |log₂ x| is at least |e| / 11 and at least 2σ, so here the product is above 2^K.
    if y_e.exponent > k + 4 || y_sigma.exponent >= k {
        return Some(y.abs().digits().with_integer(1 << k).negated_if(x.is_below(0)));
    }

    // s − σ is (difference − σ × sum) / sum. That numerator is exact in units of a last place, since
    // the sum has N + 1 bits.
    let exponent = s.exponent() + sum.exponent();
    let [dividend, divisor] = [difference, sum].map(|exact| exact.with_sign(false).lower().digits);
    let numerator = (if exponent > difference.exponent() { dividend >> 1 } else { dividend })
        - (divisor >> sigma_bits).mul_low(sigma.into());
    let s_less_sigma = exact_input(numerator, exponent - W::BITS as i32).abs() / sum;
    let atanh_less_s = s * s.square() * s.scaled(4).square_fraction().on(AtanhCurve).scaled(-1);
    let small_terms = y.abs() * (s_less_sigma + atanh_less_s) * &TWICE_LOG2_E;
    let y_atanh = W::product(y_sigma, &TWICE_LOG2_E) + to_fixed(small_terms)?;

    // A y beyond this limit leaves e = 0. Then log₂ c is 0, or the limit alone leaves the range.
    let y_log2_c = y.limited_to(k + 4).times_leading(LOG2_OF_QUARTERS[quarters as usize % 4], 0);
    Some(to_fixed(y_e.abs())?.negated_if(e < 0) + y_log2_c + y_atanh.negated_if(s_is_negative))
}

/// |y| × `factor` × 2^`power`, for a factor of up to K bits.
#[inline(always)]
fn exact_multiple<W: Word>(y: Input<W>, factor: u32, power: i32) -> Input<W> {
    let significand = y.digits >> (W::BITS - W::MAX_PRECISION);
    exact_input(significand.mul_low(factor.into()), y.exponent - W::MAX_PRECISION as i32 + power)
}

/// `integer` × 2^`power`.
#[inline(never)]
fn exact_input<W: Word>(integer: W, power: i32) -> Input<W> {
    Input::new(Exact::from_integer(integer, power, false), ())
}

#[inline(never)]
fn to_fixed<W: Word>(x: Interval<W>) -> Option<Fixed<W>> {
    x.digits().scaled(x.exponent())
}
