//! The two remainders: fmod, whose quotient is truncated, and IEEE's, whose quotient is rounded
//! to nearest. Both are exact: the dividend's significand, times two to the exponent gap, modulo
//! the divisor's.

use super::nan;
use super::round::{Unrounded, pack};
use super::unpack::Finite;
use crate::env::Context;
use crate::format::Layout;
use crate::word::{Divisor, Word};

/// `a − b × trunc(a / b)`.
#[inline(always)]
pub(crate) fn fmod<L: Layout>(layout: L, a: L::Bits, b: L::Bits, env: impl Context) -> L::Bits {
    if layout.unsigned(a) < layout.unsigned(b) {
        return if layout.is_nan(b) { rem_special(layout, a, b, env) } else { a };
    }
    // With a divisor this far inside the range, the dividend is finite and the remainder is normal
    // or zero.
    let (x, y) = (Finite::fields(layout, a), Finite::fields(layout, b));
    let gap = (x.exponent - y.exponent) as u32;
    let short = Divisor::<L::Significand>::SHORT_DISTANCE.min(layout.bias() as u32 / 2);
    let inside = layout.precision() as i32..layout.special_exponent() - short as i32;
    if !inside.contains(&y.exponent) || gap > short {
        return fmod_any(layout, a, b, env);
    }
    let remainder =
        Divisor(y.full_significand()).remainder_of_near_shifted(x.full_significand(), gap);
    match exact(layout, y.exponent, remainder) {
        Some(result) => pack(layout, layout.sign(a), result.exponent, result.significand),
        None => layout.signed_zero(a),
    }
}

#[cold]
#[inline(never)]
fn fmod_any<L: Layout>(layout: L, a: L::Bits, b: L::Bits, env: impl Context) -> L::Bits {
    let Some((x, y)) = Finite::unpack_pair(layout, a, b) else {
        return rem_special(layout, a, b, env);
    };
    let gap = (x.exponent - y.exponent) as u32;
    let remainder = modulo(layout, x.full_significand(), gap, y.full_significand());
    let sign = layout.sign(a);
    exact(layout, y.exponent, remainder)
        .map_or(layout.zero(sign), |result| result.round(layout, sign, env))
}

/// `a − b × n`, where n is the integer nearest to `a / b`, or of two the even one.
#[inline(always)]
pub(crate) fn remainder<L: Layout>(
    layout: L,
    a: L::Bits,
    b: L::Bits,
    env: impl Context,
) -> L::Bits {
    let Some((x, y)) = Finite::unpack_pair(layout, a, b) else {
        return rem_special(layout, a, b, env);
    };
    let (dividend, divisor) = (x.full_significand(), y.full_significand());
    // This is |a| modulo 2|b|, counted in halves of `b`'s last place. Reducing by twice the divisor
    // keeps the quotient's last bit, which breaks a tie.
    let halves = match x.exponent - y.exponent {
        ..-1 => return a,
        -1 => dividend,
        0 => dividend << 1,
        gap => modulo(layout, dividend, gap as u32 - 1, divisor) << 2,
    };
    let whole = divisor << 1;
    let odd = halves >= whole;
    let below = if odd { halves - whole } else { halves };
    let (sign, distance) = if below + odd.into() > divisor {
        (!layout.sign(a), whole - below)
    } else {
        (layout.sign(a), below)
    };
    exact(layout, y.exponent - 1, distance)
        .map_or(layout.zero(sign), |result| result.round(layout, sign, env))
}

/// `dividend × 2^gap` modulo `divisor`.
#[inline(always)]
fn modulo<L: Layout, W: Word>(layout: L, dividend: W, gap: u32, divisor: W) -> W {
    // The first test is a constant, which keeps the squaring code out of the narrower formats.
    let long = Divisor::<W>::LONG_DISTANCE;
    if layout.special_exponent() as u32 > long && gap > long {
        return Divisor(divisor).remainder_of_far_shifted(dividend, gap);
    }
    Divisor(divisor).remainder_of_shifted(dividend, gap)
}

/// Normalizes a remainder, or gives `None` if it is zero. The remainder is in the same units as a
/// `full_significand` with this exponent.
#[inline(always)]
fn exact<L: Layout>(
    layout: L,
    exponent: i32,
    remainder: L::Significand,
) -> Option<Unrounded<L, u32>> {
    if remainder == Word::ZERO {
        return None;
    }
    let shift = remainder.shift_to_width(L::Significand::MAX_PRECISION);
    let significand =
        remainder.shift_left(shift) >> (L::Significand::MAX_PRECISION - layout.precision());
    Some(Unrounded { exponent: exponent - shift as i32, significand, rest: 0 })
}

/// An operand is zero, infinite or a NaN.
#[cold]
#[inline(never)]
fn rem_special<L: Layout>(layout: L, a: L::Bits, b: L::Bits, env: impl Context) -> L::Bits {
    if layout.is_nan(a) || layout.is_nan(b) {
        nan::propagate(layout, a, b, env)
    } else if layout.is_infinite(a) || layout.is_zero(b) {
        nan::invalid(layout, env)
    } else {
        a
    }
}
