//! Multiplication. With one significand at the top of its word and the other at the bottom, the
//! product's high word is the result's significand and its low word is the rest.

use super::binade::NormalBinade;
use super::nan;
use super::round::{Unrounded, overflow, round_into, vanish};
use super::unpack::Finite;
use crate::env::Context;
use crate::format::Layout;
use crate::word::{AVOID_BRANCHES, FAVOR_SIZE, Word, keep_branch, rarely, significand_product};

/// `a × b`, rounded once.
#[inline(always)]
pub(crate) fn mul<L: Layout>(layout: L, a: L::Bits, b: L::Bits, env: impl Context) -> L::Bits {
    if FAVOR_SIZE {
        return mul_any(layout, a, b, env);
    }
    let Some(x) = NormalBinade::of(layout, a) else {
        rarely();
        if layout.is_zero(a) && layout.is_finite(b) {
            return layout.signed_zero(a ^ b);
        }
        return mul_abnormal(layout, a, b, env);
    };
    let Some(y) = NormalBinade::of(layout, b) else {
        rarely();
        if layout.is_zero(b) {
            return b ^ layout.signed_zero(a);
        }
        return mul_abnormal(layout, a, b, env);
    };
    let Some(lower) = x.times(y) else {
        return mul_far(layout, a, b, env);
    };
    let (packed, rest) = product(layout, Finite::fields(layout, a), Finite::fields(layout, b));
    round_into(layout, lower, packed, rest, env)
}

/// The operands are normal, but the product may not be. If their exponents alone show that it
/// overflows or is below half of the least subnormal, this skips the multiplication.
#[cold]
#[inline(never)]
fn mul_far<L: Layout>(layout: L, a: L::Bits, b: L::Bits, env: impl Context) -> L::Bits {
    let least = layout.exponent(a) + layout.exponent(b) - layout.bias();
    let sign = layout.sign(a ^ b);
    if (-(layout.precision() as i32)..layout.special_exponent()).contains(&least) {
        mul_abnormal(layout, a, b, env)
    } else if least > 0 {
        overflow(layout, sign, env)
    } else {
        vanish(layout, sign, false, env)
    }
}

/// An operand or the product may not be normal.
#[cold]
#[inline(never)]
pub(super) fn mul_abnormal<L: Layout>(
    layout: L,
    a: L::Bits,
    b: L::Bits,
    env: impl Context,
) -> L::Bits {
    // Two subnormals would be the longest call, but in most formats their product vanishes.
    if layout.exponent(a | b) == 0 && layout.bias() > layout.precision() as i32 {
        return vanish(layout, layout.sign(a ^ b), layout.is_zero(a) || layout.is_zero(b), env);
    }
    mul_any(layout, a, b, env)
}

/// The long way, which suits any operands. A build for size has no other.
#[inline(always)]
fn mul_any<L: Layout>(layout: L, a: L::Bits, b: L::Bits, env: impl Context) -> L::Bits {
    let Some((x, y)) = Finite::unpack_pair(layout, a, b) else {
        return mul_special(layout, a, b, env);
    };
    let (packed, rest) = product(layout, x, y);
    let exponent = x.exponent + y.exponent - layout.bias() + layout.head(packed.cast()) as i32;
    let significand = packed | layout.hidden_bit();
    Unrounded { exponent, significand, rest }.round(layout, layout.sign(a ^ b), env)
}

/// The product of the significands, and its rest. The product's low N − 1 bits are its normalized
/// fraction. The bit above them is 1 if it is in [2, 4), and 0 if it is in [1, 2). So adding it to the
/// encoding of a power of two also adjusts that exponent.
#[inline(always)]
fn product<L: Layout>(layout: L, x: Finite<L>, y: Finite<L>) -> (L::Significand, impl Word) {
    let (high, low) = significand_product(x.top_aligned(), y.significand(), layout.precision());
    let is_short = high & layout.hidden_bit() == Word::ZERO;
    let doubled =
        || ((high << 1 | low.top_bit().into()).wrapping_sub(layout.hidden_bit()), low << 1);
    if AVOID_BRANCHES {
        let (doubled_high, doubled_low) = doubled();
        (if is_short { doubled_high } else { high }, if is_short { doubled_low } else { low })
    } else if is_short {
        keep_branch();
        doubled()
    } else {
        (high, low)
    }
}

/// An operand is zero, infinite or a NaN.
#[inline(never)]
pub(super) fn mul_special<L: Layout>(
    layout: L,
    a: L::Bits,
    b: L::Bits,
    env: impl Context,
) -> L::Bits {
    let (sign, x, y) = (layout.signed_zero(a ^ b), layout.class(a), layout.class(b));
    if x.is_nan() || y.is_nan() {
        nan::propagate(layout, a, b, env)
    } else if !x.is_infinite() && !y.is_infinite() {
        sign
    } else if x.is_zero() || y.is_zero() {
        nan::invalid(layout, env)
    } else {
        sign | layout.infinity()
    }
}
