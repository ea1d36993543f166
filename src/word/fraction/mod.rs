//! Products, quotients and roots of fractions that fill a word: `x` stands for x / 2^BITS.
//!
//! Each result is a lower bound. `tests.rs` measures how far it falls short. In the derivations, h is
//! `ERROR_BITS`, m is `HALVES_SHORTFALL`, and errors are in last places.

#[cfg(test)]
mod tests;

use super::multiply::{long_product, product_plus};
use super::target::{LONG_MULTIPLY, PREDICATION, WIDE};
use super::{Wide, Word, shared_if_bulky};

/// [`fraction_quotient`] and [`fraction_root`] fall short by less than this many last places.
pub(crate) const FRACTION_SHORTFALL: u32 = 2;

/// [`rough_product`] falls short by less than this many last places.
pub(crate) const fn rough_shortfall<W: Word>() -> u32 {
    match (W::BITS > 32 && !WIDE, LONG_MULTIPLY) {
        (false, true) => 1,
        (false, false) | (true, true) => 2,
        (true, false) => 2 * rough_shortfall::<u32>() + 1,
    }
}

/// `a × b`, without the product of the low halves where that saves work.
#[inline(always)]
pub(crate) fn rough_product<W: Word>(a: W, b: W) -> W {
    match W::BITS {
        32 => rough_limb_product(a.cast(), b.cast()).into(),
        64 if !WIDE && LONG_MULTIPLY => {
            let first = long_product(a.leading_u32(), b.cast());
            let second = long_product(b.leading_u32(), a.cast()) + u64::from(first as u32);
            product_plus(
                a.leading_u32(),
                b.leading_u32(),
                first.leading_u32(),
                second.leading_u32(),
            )
            .cast()
        }
        64 if !WIDE => {
            let across = |a: W, b: W| u64::from(rough_limb_product(a.leading_u32(), b.cast()));
            (across(a, b) + across(b, a) + long_product(a.leading_u32(), b.leading_u32())).cast()
        }
        _ => a.mul_wide(b).high,
    }
}

#[inline(always)]
fn rough_limb_product(a: u32, b: u32) -> u32 {
    if LONG_MULTIPLY {
        return (long_product(a, b) >> 32) as u32;
    }
    let (a1, a0, b1, b0) = (a >> 16, a & 0xFFFF, b >> 16, b & 0xFFFF);
    a1 * b1 + ((((a1 * b0) >> 1) + ((a0 * b1) >> 1)) >> 15)
}

/// [`small_product`] falls short by less than this many last places.
pub(crate) const fn small_shortfall<W: Word>() -> u32 {
    match (W::BITS > 32 && !WIDE, LONG_MULTIPLY, PREDICATION) {
        (true, false, _) => 4,
        (true, true, false) => 3,
        _ => rough_shortfall::<W>(),
    }
}

/// As [`rough_product`], for `a + b` ≤ 15/16. Two products that each have a leading piece then add
/// up without a carry.
#[inline(always)]
pub(crate) fn small_product<W: Word>(a: W, b: W) -> W {
    if W::BITS != 64 || WIDE {
        return rough_product(a, b);
    }
    if LONG_MULTIPLY {
        let across = |a: W, b: W| long_product(a.leading_u32(), b.cast());
        // Arm's multiply adds as well. RISC-V has to find each carry, so it drops the low halves.
        let middle = match PREDICATION {
            true => (across(a, b) + across(b, a)).leading_u32(),
            false => across(a, b).leading_u32() + across(b, a).leading_u32(),
        };
        return (long_product(a.leading_u32(), b.leading_u32()) + u64::from(middle)).cast();
    }
    // By columns of 16 bits. The three products that are left out lose a place each.
    let pieces = |x: W| [48, 32, 16, 0].map(|shift| (x >> shift).cast::<u32>() & 0xFFFF);
    let ([a3, a2, a1, a0], [b3, b2, b1, b0]) = (pieces(a), pieces(b));
    let below = (((a3 * b0 + a0 * b3) >> 2) + ((a2 * b1) >> 2) + ((a1 * b2) >> 2)) >> 14;
    let last = a3 * b1 + a1 * b3 + below + ((a2 * b2) & 0xFFFF);
    let middle = a3 * b2 + a2 * b3 + ((a2 * b2) >> 16) + (last >> 16);
    (u64::from(a3 * b3 + (middle >> 16)) << 32 | u64::from(middle << 16 | last & 0xFFFF)).cast()
}

/// As [`rough_product`], out of line if the word is bulky.
#[inline(always)]
pub(crate) fn shared_rough_product<W: Word>(a: W, b: W) -> W {
    shared_if_bulky(rough_product, a, b)
}

/// A word of up to 64 bits times a longer constant, with a guard limb after the word. It falls short
/// by less than 8 of the guard's last places.
#[inline(always)]
pub(crate) fn guarded_product<W: Word>(a: W, constant: [u32; 3]) -> (W, u32) {
    if W::BULKY { shared_guarded_product(a, constant) } else { guarded(a, constant) }
}

#[inline(never)]
fn shared_guarded_product<W: Word>(a: W, constant: [u32; 3]) -> (W, u32) {
    guarded(a, constant)
}

#[inline(always)]
fn guarded<W: Word>(a: W, [first, second, third]: [u32; 3]) -> (W, u32) {
    let row = |a: u32, high, low| long_product(a, high) + u64::from(rough_limb_product(a, low));
    if W::BITS == 32 {
        let product = row(a.cast(), first, second);
        return (product.leading_u32().into(), product as u32);
    }
    let (lower, carry) =
        row(a.leading_u32(), second, third).overflowing_add(row(a.cast(), first, second));
    let upper = long_product(a.leading_u32(), first) + (u64::from(carry) << 32 | lower >> 32);
    (upper.cast(), lower as u32)
}

/// The whole product, out of line if the word is bulky.
#[inline(always)]
pub(crate) fn whole_product<W: Word>(a: W, b: W) -> Wide<W> {
    shared_if_bulky(W::mul_wide, a, b)
}

/// `a / 2b`, for `a` and `b` in [1/2, 1). It is never exact.
#[inline(always)]
pub(crate) fn fraction_quotient<W: Word>(a: W, b: W) -> W {
    if W::BITS > 32 { shared_quotient(a, b) } else { half_quotient(a, b) }
}

/// As [`fraction_quotient`], out of line.
#[inline(never)]
pub(crate) fn shared_quotient<W: Word>(a: W, b: W) -> W {
    half_quotient(a, b)
}

/// `a / 2b`. One step of Newton's method refines a half-word reciprocal of `b`, the seed. Its product
/// with `a` is an estimate, which the exact remainder then corrects.
///
/// The word's tests hold the seed's relative error to p / 2^half, where p = 2^(h + 1). Newton's step
/// leaves an error of p², its truncations add p (2 + m), and the rough product adds under 5. So the
/// estimate is low by some d < p² + p (2 + m) + 5, which is below 2^REMAINDER_BITS, and below 320 for
/// `u32`.
///
/// The correction recovers d, except for d p / 2^half from the seed's error and
/// (1 + m) / 2^(half − 1 − REMAINDER_BITS) from two truncations, which together are under 1/4. The last
/// shift loses under 1, so the result is low by less than [`FRACTION_SHORTFALL`].
#[inline(always)]
fn half_quotient<W: Word>(a: W, b: W) -> W {
    let (half, error_bits) = (W::BITS / 2, W::ERROR_BITS);
    // One step of Newton's method takes the reciprocal to nearly a whole word.
    let seed = b.reciprocal();
    let error = (!(b >> error_bits)).mul_low(seed);
    let reciprocal = (seed << half) + ((error >> half).mul_halves(seed) << (error_bits + 1));
    let estimate = shared_rough_product(a, reciprocal);
    let dividend = Wide { high: a >> 1, low: a << (W::BITS - 1) };
    estimate
        + (correction(dividend.minus(whole_product(estimate, b)), seed)
            >> (half - 1 - REMAINDER_BITS))
}

/// `√x` if `halved` is false and else `√(x/2)`, for `x` in [1/2, 1). It is at least 1/2.
#[inline(always)]
pub(crate) fn fraction_root<W: Word>(x: W, halved: bool) -> W {
    if W::BITS > 32 { shared_root(x, halved) } else { root(x, halved) }
}

#[inline(never)]
fn shared_root<W: Word>(x: W, halved: bool) -> W {
    root(x, halved)
}

/// Estimates the root as `root.rs` does, and corrects the estimate from its exact remainder.
///
/// If the estimate is low by d, its remainder is r < 2d × the root, and the seed is low by e. The
/// word's tests bound those on each interval: r < 2^REMAINDER_BITS, and r e < 2^(half − 1).
///
/// The correction recovers d, except for r e / 2^half from the seed's error, the second-order term
/// d² / 2^BITS, and (1 + m) / 2^(half − REMAINDER_BITS) from two truncations, which together are under
/// 3/4. The last shift loses under 1, so the result is low by less than [`FRACTION_SHORTFALL`].
#[inline(always)]
fn root<W: Word>(x: W, halved: bool) -> W {
    let (half, error_bits) = (W::BITS / 2, W::ERROR_BITS);
    let radicand = match halved {
        true => Wide { high: x >> 1, low: x << (W::BITS - 1) },
        false => Wide { high: x, low: W::ZERO },
    };
    // The two digits of `root.rs`, and a third.
    let interval = (x.leading_u32() >> (u32::BITS - 8)) as u8;
    let seed = radicand.high.reciprocal_root(if halved { interval } else { interval & 0x7F });
    let first = (radicand.high >> half).mul_halves(seed);
    let second = (((radicand.high >> 2) - first.mul_low(first)) >> error_bits).mul_halves(seed);
    let estimate = (first << (half + 1)) + (second << (error_bits + 2));
    let remainder = radicand.minus(whole_product(estimate, estimate));
    (estimate + (correction(remainder, seed) >> (half - REMAINDER_BITS))).max(W::TOP)
}

/// The remainder of an estimate has at most this many bits in its high word.
pub(super) const REMAINDER_BITS: u32 = 11;

/// The leading half word of a remainder, times a half word.
#[inline(always)]
fn correction<W: Word>(remainder: Wide<W>, seed: W) -> W {
    debug_assert!(remainder.high >> REMAINDER_BITS == W::ZERO);
    let half = W::BITS / 2;
    (remainder.high << (half - REMAINDER_BITS) | remainder.low >> (half + REMAINDER_BITS))
        .mul_halves(seed)
}
