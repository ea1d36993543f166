//! The two remainders: fmod, whose quotient is truncated, and IEEE's, whose quotient is rounded
//! to nearest. Both are exact: the dividend's significand, times two to the exponent gap, modulo
//! the divisor's.

use core::cell::Cell;

use super::nan;
use super::round::{Unrounded, pack};
use super::unpack::Finite;
use crate::env::Context;
use crate::format::Layout;
use crate::word::{AMPLE_MEMORY, Divisor, Word};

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
    if AMPLE_MEMORY && layout.exponent(a) + 1 < layout.exponent(b) && layout.is_finite(b) {
        return a;
    }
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
        gap if AMPLE_MEMORY && gap as u32 <= Divisor::<L::Significand>::SHORT_DISTANCE => {
            Divisor(divisor).remainder_of_near_shifted(dividend, gap as u32 - 1) << 2
        }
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
    match exact(layout, y.exponent - 1, distance) {
        Some(result) => result.round_usually_normal(layout, sign, env),
        None => layout.zero(sign),
    }
}

/// Stores the quotient n for which `a − b × n` is `remainder`, and returns `remainder`. Of n's
/// magnitude it keeps the low 31 bits. If the remainder is a NaN, it stores 0.
///
/// Counted in units of `b`'s lowest set bit, `b` is odd. So the exact division of `a − remainder`
/// by it is a product with its inverse modulo 2^32.
#[inline(always)]
pub(super) fn with_quotient<L: Layout>(
    layout: L,
    a: L::Bits,
    b: L::Bits,
    remainder: L::Bits,
    quotient: &Cell<i32>,
) -> L::Bits {
    let Some((x, y)) = Finite::unpack_pair(layout, a, b) else {
        quotient.set(0);
        return remainder;
    };
    let zeros = y.significand().cast::<u128>().trailing_zeros() as i32;
    // The low bits of the whole units in a magnitude.
    let units = |value: Finite<L>| match y.exponent + zeros - value.exponent {
        right @ 0.. if right < layout.precision() as i32 => {
            value.significand().shift_right(right as u32).cast()
        }
        left @ -31..0 => value.significand().cast::<u32>() << -left,
        _ => 0,
    };
    // `a` and a remainder of its sign have the same fraction of a unit. With the other sign, the
    // two fractions make a whole unit, unless both are zero.
    let multiple = match Finite::unpack(layout, remainder) {
        None => units(x),
        Some(r) if !layout.is_negative(a ^ remainder) => units(x).wrapping_sub(units(r)),
        Some(r) => {
            let lowest = r.exponent + r.significand().cast::<u128>().trailing_zeros() as i32;
            units(x).wrapping_add(units(r)).wrapping_add((lowest < y.exponent + zeros).into())
        }
    };
    // An odd number is its own inverse modulo 8, and each of Newton's steps doubles the right bits.
    let odd = units(y);
    let inverse = (0..4).fold(odd, |x, _| x.wrapping_mul(2u32.wrapping_sub(odd.wrapping_mul(x))));
    let magnitude = multiple.wrapping_mul(inverse) as i32 & i32::MAX;
    quotient.set(if layout.is_negative(a ^ b) { -magnitude } else { magnitude });
    remainder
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
