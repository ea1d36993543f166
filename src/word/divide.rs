//! Quotients of significands, by long division in digits of nearly half a word.
//!
//! A digit is the remainder's top half times the divisor's reciprocal. It may be a little low;
//! the next remainder is exact, and makes up for that. Remainders are small, so they are computed
//! modulo the word. Operands are integers of P = `W::MAX_PRECISION` bits.

use super::estimate::join_digits;
use super::target::{AMPLE_MEMORY, WIDE};
use super::{Estimate, Word, shared_if_bulky};

/// Whether one instruction divides a number twice as long as `W`.
#[inline(always)]
pub(super) const fn has_double_divide<W: Word>() -> bool {
    WIDE && W::BITS == 32
}

/// `dividend / divisor`, which must be in [1, 2).
#[inline(always)]
pub(crate) fn quotient<W: Word>(dividend: W, divisor: W) -> Estimate<W, impl Fn(W) -> W> {
    debug_assert!(divisor <= dividend && dividend < divisor << 1);
    let excess =
        move |candidate: W| candidate.mul_low(divisor).wrapping_sub(dividend << W::MAX_PRECISION);
    let bits = if has_double_divide::<W>() {
        let scaled = dividend.cast::<u64>() << W::MAX_PRECISION;
        ((scaled - 1) / nonzero(divisor).cast::<u64>()).cast()
    } else {
        shared_if_bulky(two_digits, dividend, divisor)
    };
    Estimate { bits, excess, tight: has_double_divide::<W>() }
}

/// As `quotient(..).top_aligned()`, with `precision` + 1 exact bits, if the operands have so few
/// that one division of two registers by one gives it. That is so for the x87's format on a 64-bit
/// core.
#[inline(always)]
pub(crate) fn short_quotient<W: Word>(dividend: W, divisor: W, precision: u32) -> Option<W> {
    if !AMPLE_MEMORY || W::BITS != u128::BITS || precision > u64::BITS {
        return None;
    }
    let scaled = dividend.into() << (u128::BITS - 1 - u128::MAX_PRECISION);
    let divisor = (divisor.into() >> (u128::MAX_PRECISION - u64::BITS)) as u64 | u64::TOP;
    let digit = (scaled / u128::from(divisor)) as u64;
    let remainder = (scaled as u64).wrapping_sub(digit.wrapping_mul(divisor));
    // A quotient is never exactly halfway, as `Estimate::nearest` explains.
    let rest =
        u64::from(remainder > divisor - remainder) << (u64::BITS - 1) | u64::from(remainder != 0);
    Some(W::truncate(u128::from(digit) << u64::BITS | u128::from(rest)))
}

#[inline(always)]
fn two_digits<W: Word>(dividend: W, divisor: W) -> W {
    let (precision, half) = (W::MAX_PRECISION, W::BITS / 2);
    let reciprocal = (divisor << (W::BITS - precision)).reciprocal();
    let first = (dividend >> (precision + 1 - half)).mul_halves(reciprocal);
    let remainder = (dividend << (half - 2)).wrapping_sub(first.mul_low(divisor));
    debug_assert!(remainder >> (precision + W::ERROR_BITS) == W::ZERO);
    join_digits(first, (remainder >> (precision + W::ERROR_BITS - half)).mul_halves(reciprocal))
}

/// Changes nothing in a P-bit number, but shows the compiler that it is not zero.
#[inline(always)]
pub(super) fn nonzero<W: Word>(divisor: W) -> W {
    divisor | W::ONE << (W::MAX_PRECISION - 1)
}
