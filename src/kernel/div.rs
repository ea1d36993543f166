//! Division. The word layer divides the significands.

use core::ops::Sub;

use super::binade::NormalBinade;
use super::mul::mul_special;
use super::round::{round_any, round_estimate, round_top_aligned};
use super::unpack::Finite;
use crate::env::{Context, Flags};
use crate::format::Layout;
use crate::word::{AVOID_BRANCHES, FAVOR_SIZE, keep_branch, quotient, rarely, short_quotient};

/// `a / b`, rounded once.
#[inline(always)]
pub(crate) fn div<L: Layout>(layout: L, a: L::Bits, b: L::Bits, env: impl Context) -> L::Bits {
    if FAVOR_SIZE {
        return div_any(layout, a, b, env);
    }
    let Some(y) = NormalBinade::of(layout, b) else {
        return div_abnormal(layout, a, b, env);
    };
    let Some(x) = NormalBinade::of(layout, a) else {
        rarely();
        if layout.is_zero(a) {
            return a ^ layout.signed_zero(b);
        }
        return div_abnormal(layout, a, b, env);
    };
    let Some(higher) = x.over(y) else {
        return div_abnormal(layout, a, b, env);
    };
    let (x, y) = (Finite::fields(layout, a), Finite::fields(layout, b));
    let (binade, dividend, divisor) = line_up(higher, x, y);
    match short_quotient(dividend, divisor, layout.precision()) {
        Some(bits) => round_top_aligned(layout, binade, bits, env),
        None => round_estimate(layout, binade, quotient(dividend, divisor), env),
    }
}

/// An operand or the quotient may not be normal.
#[cold]
#[inline(never)]
pub(super) fn div_abnormal<L: Layout>(
    layout: L,
    a: L::Bits,
    b: L::Bits,
    env: impl Context,
) -> L::Bits {
    div_any(layout, a, b, env)
}

/// The long way, which suits any operands. A build for size has no other.
#[inline(always)]
fn div_any<L: Layout>(layout: L, a: L::Bits, b: L::Bits, env: impl Context) -> L::Bits {
    let Some((x, y)) = Finite::unpack_pair(layout, a, b) else {
        return div_special(layout, a, b, env);
    };
    let (exponent, dividend, divisor) = line_up(x.exponent - y.exponent + layout.bias(), x, y);
    let bits = quotient(dividend, divisor).top_aligned();
    round_any(layout, bits, exponent, layout.sign(a ^ b), env)
}

/// Significands whose quotient is in [1, 2), and the quotient's exponent or binade: `higher`, or the
/// one below it.
#[inline(always)]
fn line_up<L: Layout, E: Sub<i32, Output = E>>(
    higher: E,
    x: Finite<L>,
    y: Finite<L>,
) -> (E, L::Significand, L::Significand) {
    let (dividend, divisor) = (x.full_significand(), y.full_significand());
    if AVOID_BRANCHES {
        let smaller = dividend < divisor;
        (higher - smaller.into(), if smaller { dividend << 1 } else { dividend }, divisor)
    } else if dividend < divisor {
        keep_branch();
        (higher - 1, dividend << 1, divisor)
    } else {
        (higher, dividend, divisor)
    }
}

/// An operand is zero, infinite or a NaN. Dividing by a zero is multiplying by an infinity, and the
/// other way round; any other divisor can stand for its reciprocal.
#[inline(always)]
fn div_special<L: Layout>(layout: L, a: L::Bits, b: L::Bits, env: impl Context) -> L::Bits {
    let divisor = layout.class(b);
    if divisor.is_zero() && layout.class(a).is_ordinary() {
        env.raise(Flags::DIVIDE_BY_ZERO);
    }
    let reciprocal =
        if divisor.is_zero() || divisor.is_infinite() { b ^ layout.infinity() } else { b };
    mul_special(layout, a, reciprocal, env)
}
