//! Square roots of significands, in two digits as in `divide.rs`: the first is x × 1/√x, and the
//! second is the exact remainder over twice the root.

use super::estimate::join_digits;
use super::{Estimate, Word};

/// The square root of a significand. `packed` is a float's encoding shifted left, so that its top bit
/// is the lowest bit of the biased exponent, and the fraction follows. The bias is odd, so if that
/// bit is set, the true exponent is even and the result is √(1.fraction). Otherwise the result is
/// √(2 × 1.fraction).
#[inline(always)]
pub(crate) fn root<W: Word>(packed: W) -> Estimate<W, impl Fn(W) -> W> {
    let (precision, half) = (W::MAX_PRECISION, W::BITS / 2);
    // The radicand's point is after its top two bits.
    let radicand = if packed.top_bit() { packed >> 1 } else { packed | W::TOP };
    let reciprocal = radicand.reciprocal_root((packed >> (W::BITS - 8)).cast::<u32>() as u8);

    let first = (radicand >> half).mul_halves(reciprocal);
    let remainder = (radicand >> 2) - first.mul_low(first);
    debug_assert!(remainder >> (half + W::ERROR_BITS) == W::ZERO);
    let second = (remainder >> W::ERROR_BITS).mul_halves(reciprocal);

    let scaled = radicand << (2 * precision + 2 - W::BITS);
    let excess = move |candidate: W| candidate.mul_low(candidate).wrapping_sub(scaled);
    Estimate { bits: join_digits(first, second), excess, tight: false }
}
