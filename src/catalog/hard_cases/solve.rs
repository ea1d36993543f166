//! The integer arithmetic that finds an operand for a chosen result.

use super::ones;

/// The inverse of an odd number modulo 2^128. The number is its own inverse in the low three bits,
/// and each step of Newton's method doubles the count of right bits.
pub(super) fn inverse(odd: u128) -> u128 {
    (0..6).fold(odd, |x, _| x.wrapping_mul(2u128.wrapping_sub(odd.wrapping_mul(x))))
}

/// A square root modulo 2^120 of a number that is 1 modulo 8, by way of its inverse root.
pub(super) fn root_modulo_word(square: u128) -> u128 {
    let step =
        |x: u128| x.wrapping_mul(3u128.wrapping_sub(square.wrapping_mul(x).wrapping_mul(x)) / 2);
    (0..7).fold(1, |x, _| step(x)).wrapping_mul(square)
}

/// 2^(2·`width` − 1) divided by a number of `width` bits, rounded down.
pub(super) fn reciprocal(divisor: u128, width: u32) -> u128 {
    let (mut quotient, mut rest) = (0, 1 << (width - 1));
    for _ in 0..=width {
        let fits = rest >= divisor;
        quotient = quotient << 1 | u128::from(fits);
        rest = (if fits { rest - divisor } else { rest }) << 1;
    }
    quotient
}

/// The product of two nonzero numbers, rounded to `width` bits, and how far its exponent lies above
/// the sum of theirs.
pub(super) fn rounded_product(a: u128, b: u128, width: u32) -> (u128, i32) {
    let halves = |x: u128| (x << x.leading_zeros() >> 64, x << x.leading_zeros() & ones(64));
    let ((a_high, a_low), (b_high, b_low)) = (halves(a), halves(b));
    // Short of the true high half by at most 2, far below the bits that are kept.
    let high = a_high * b_high + ((a_high * b_low) >> 64) + ((a_low * b_high) >> 64);
    let lost = 128 - high.leading_zeros() - width;
    let rounded = ((high >> (lost - 1)) + 1) >> 1;
    (rounded, (rounded.ilog2() + lost) as i32 - 126)
}
