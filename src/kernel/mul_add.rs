//! Fused multiply-add, in double words.
//!
//! The exact product leaves at least 15 zero bits at the bottom of a double word. So aligning the
//! smaller term loses bits only when it is too small to cancel more than two bits of the larger,
//! and a sticky bit can stand for them.

use super::add::{add_same_exponent, add_special};
use super::mul::mul_special;
use super::nan;
use super::round::{Unrounded, cancelled};
use super::unpack::Finite;
use crate::env::{Context, Flags};
use crate::format::{Layout, Sign};
use crate::word::{AVOID_BRANCHES, Multiply, Wide, Word};

/// `a × b + c`, rounded once.
#[inline(always)]
pub(crate) fn mul_add<L: Layout>(
    layout: L,
    a: L::Bits,
    b: L::Bits,
    c: L::Bits,
    env: impl Context,
) -> L::Bits {
    let Some((x, y)) = Finite::unpack_pair(layout, a, b) else {
        return mul_add_special(layout, a, b, c, env);
    };
    // Both terms have their point after the top three bits, which leaves room for a carry.
    let mut product = x.top_aligned().mul_wide(y.top_aligned() >> 1);
    let product_exponent = x.exponent + y.exponent - layout.bias();
    let (high, addend_exponent) = match Finite::unpack(layout, c) {
        Some(z) => (z.top_aligned() >> 2, z.exponent),
        None if layout.is_zero(c) => (Word::ZERO, product_exponent),
        None => return add_special(layout, Word::ZERO, c, env),
    };
    let mut addend = Wide { high, low: Word::ZERO };
    let (sign, sum) = if AVOID_BRANCHES {
        let (first, second, signed) = match product_exponent < addend_exponent {
            true => (addend, product, c),
            false => (product, addend, a ^ b),
        };
        let aligned = second.shift_right_sticky(product_exponent.abs_diff(addend_exponent));
        let (is_reversed, sum) = first.plus_or_minus(aligned, layout.is_negative(a ^ b ^ c));
        (Sign::new(layout.is_negative(signed) != is_reversed), sum)
    } else {
        let smaller = if product_exponent < addend_exponent { &mut product } else { &mut addend };
        *smaller = smaller.shift_right_sticky(product_exponent.abs_diff(addend_exponent));
        if !layout.is_negative(a ^ b ^ c) {
            (layout.sign(c), product.plus(addend))
        } else if product < addend {
            (layout.sign(c), addend.minus(product))
        } else {
            (!layout.sign(c), product.minus(addend))
        }
    };
    if sum.is_zero() {
        return cancelled(layout, env);
    }
    let (leading, zeros) = sum.leading_word();
    let exponent = product_exponent.max(addend_exponent) + 2 - zeros as i32;
    Unrounded::from_top_aligned(layout, exponent, leading).round_usually_normal(layout, sign, env)
}

/// A factor is zero, infinite or a NaN.
#[cold]
#[inline(never)]
fn mul_add_special<L: Layout>(
    layout: L,
    a: L::Bits,
    b: L::Bits,
    c: L::Bits,
    env: impl Context,
) -> L::Bits {
    if layout.is_nan(a) || layout.is_nan(b) || layout.is_nan(c) {
        return mul_add_nan(layout, a, b, c, env);
    }
    // The product is a zero, an infinity or the default NaN.
    let product = mul_special(layout, a, b, env);
    match (layout.is_zero(product), layout.is_zero(c)) {
        (true, true) => add_same_exponent(layout, product, c, env),
        (true, false) => c,
        (false, _) => add_special(layout, product, c, env),
    }
}

#[inline(always)]
pub(super) fn mul_add_nan<L: Layout, C: Context>(
    layout: L,
    a: L::Bits,
    b: L::Bits,
    c: L::Bits,
    env: C,
) -> L::Bits {
    let rules = env.rules();
    if !C::QUIET && rules.nan_in_two_steps {
        return add_special(layout, mul_special(layout, a, b, env), c, env);
    }
    let zero_times_infinity = |a, b| layout.is_zero(a) && layout.is_infinite(b);
    if (zero_times_infinity(a, b) || zero_times_infinity(b, a)) && !layout.is_signaling(c) {
        if rules.nan_addend_is_invalid {
            env.raise(Flags::INVALID);
        }
        if rules.nan_addend_is_replaced {
            return nan::default_nan(layout, env);
        }
    }
    nan::signal(layout, a, b, env);
    let factor = nan::choose(layout, a, b, env);
    let (first, second) = if rules.addend_first { (c, factor) } else { (factor, c) };
    nan::propagate(layout, first, second, env)
}
