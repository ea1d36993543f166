//! |y log₂ x| to about a last place of the word, however large it is: for a power with no later try.
//!
//! A result near the end of its range has a product of K bits before the point, so the logarithm
//! needs that many more than a word has. With x = 2^e × (1 + u) and s = u / (2 + u),
//!
//! y log₂ x = y e + 2 log₂ e × y × atanh s, and atanh s = σ + (s − σ) + (atanh s − s),
//!
//! where σ is the first few bits of s. A word has room for y e and y σ exactly, and the other two
//! terms are below a twentieth of the whole, so a word's precision does for them.

use super::logarithm::nearest_power;
use crate::kernel::math::number::{Exact, Fixed, Input, Interval, ONE, Reduce};
use crate::kernel::math::table::{AtanhCurve, Constant, LOG2_E};
use crate::word::Word;

/// The bits of σ. Its product with 2 + u, which has N + 1 bits, just fits binary32's word.
const SHORT_BITS: u32 = 7;

const TWICE_LOG2_E: Constant = LOG2_E.scaled(1);

/// For the format whose N and K together fill the word.
#[inline(always)]
pub(super) fn precise_product<W: Word>(x: Input<W>, y: Input<W>) -> Option<Fixed<W>> {
    let k = W::BITS - W::MAX_PRECISION;
    let (e, u_is_negative) = nearest_power(x.digits.leading_u32(), x.exponent);
    let one_plus_u = x.scaled(-e).abs();
    // Both are exact, since x leaves the word's last bits free.
    let (u, two_plus_u) = (one_plus_u.distance_from_one(), (one_plus_u + ONE).lower_bound());
    let s = u / two_plus_u;
    let sigma = s.leading_digits() >> (u32::BITS - SHORT_BITS);

    let y_e = multiple(y, e.unsigned_abs(), 0);
    let y_sigma = multiple(y, sigma, s.exponent() - SHORT_BITS as i32);
    if y_e.exponent.max(y_sigma.exponent + 2) > k as i32 + 1 {
        // The product is above 2^K × 4/5, where the result has left the format's range.
        return Some(y.abs().digits().with_integer(1 << k));
    }

    // s − σ is (u − σ (2 + u)) / (2 + u), whose numerator is worked out in units of a last place.
    let exponent = s.exponent() + two_plus_u.exponent();
    let [u_digits, divisor] = [u, two_plus_u].map(|exact| exact.with_sign(false).lower().digits);
    let numerator = (if exponent > u.exponent() { u_digits >> 1 } else { u_digits })
        - (divisor >> SHORT_BITS).mul_low(sigma.into());
    let s_less_sigma = integer(numerator, exponent - W::BITS as i32).abs() / two_plus_u;
    let atanh_less_s = s * s.square() * s.scaled(2).square_fraction().on(AtanhCurve).scaled(-1);
    let small_terms = y.abs() * (s_less_sigma + atanh_less_s) * &TWICE_LOG2_E;

    let y_log2_1p = W::product(y_sigma, &TWICE_LOG2_E) + fixed(small_terms)?;
    Some(fixed(y_e.abs())? + y_log2_1p.negated_if(u_is_negative != x.is_below(0)))
}

/// |y| × `factor` × 2^`power`, for a factor of up to K bits.
#[inline(always)]
fn multiple<W: Word>(y: Input<W>, factor: u32, power: i32) -> Input<W> {
    let significand = y.digits >> (W::BITS - W::MAX_PRECISION);
    integer(significand.mul_low(factor.into()), y.exponent - W::MAX_PRECISION as i32 + power)
}

#[inline(never)]
fn integer<W: Word>(value: W, power: i32) -> Input<W> {
    Input::new(Exact::from_integer(value, power, false), ())
}

#[inline(never)]
fn fixed<W: Word>(x: Interval<W>) -> Option<Fixed<W>> {
    x.digits().scaled(x.exponent())
}
