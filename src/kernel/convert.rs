//! Conversion from one format to another.

use super::nan;
use super::round::{Unrounded, overflow, round_packed, vanish};
use super::unpack::Finite;
use crate::env::{Context, NanChoice};
use crate::format::{Layout, Sign};
use crate::word::{Limb, Word};

/// `a` in the layout `to`, rounded once.
#[inline(always)]
pub(crate) fn convert<S: Layout, L: Layout>(
    from: S,
    to: L,
    a: S::Bits,
    env: impl Context,
) -> L::Bits {
    let sign = from.sign(a);
    let exponent = from.exponent(a) - from.bias() + to.bias();
    if from.is_normal_exponent(from.exponent(a)) && to.is_normal_exponent(exponent) {
        let widens = to.precision() >= from.precision() && to.bias() >= from.bias();
        return if S::HAS_USUAL_BIAS && L::HAS_USUAL_BIAS && widens {
            widen(from, to, a)
        } else {
            rebias(from, to, from.magnitude(a), sign, env)
        };
    }
    if exponent < -(to.fraction_bits() as i32) {
        return vanish(to, sign, from.is_zero(a), env);
    }
    if !from.is_finite(a) {
        return convert_not_finite(from, to, a, env);
    }
    if exponent >= to.special_exponent() {
        return overflow(to, sign, env);
    }
    if from.is_zero(a) {
        return to.zero(sign);
    }
    if to.bias() - from.bias() >= from.fraction_bits() as i32 {
        // Even the smallest subnormal becomes normal.
        let fraction = a.cast::<S::Significand>() << (S::Significand::BITS - from.fraction_bits());
        let (bits, zeros) = fraction.normalize();
        return Unrounded::from_top_aligned(to, exponent - zeros as i32, bits)
            .round_normal(to, sign, env);
    }
    convert_subnormal(from, to, a, env)
}

/// Converts a normal value to a format that holds it exactly. An arithmetic shift makes room for
/// the added exponent bits, and leaves the sign at the top.
#[inline(always)]
fn widen<S: Layout, L: Layout>(from: S, to: L, a: S::Bits) -> L::Bits {
    let (narrow, wide) = (from.format(), to.format());
    let added = wide.exponent_bits() - narrow.exponent_bits();
    let sign_at_top = a.cast::<L::Bits>() << (L::Bits::BITS - narrow.width());
    let spread = sign_at_top.signed_shr(added) >> (L::Bits::BITS - wide.width());
    let room = to.exponent_field(to.special_exponent() - from.special_exponent());
    (spread & !room) + to.exponent_field(to.bias() - from.bias())
}

/// Moves a magnitude that is normal in both formats, exponent and fraction in one shift.
#[inline(always)]
fn rebias<S: Layout, L: Layout>(
    from: S,
    to: L,
    magnitude: S::Bits,
    sign: Sign,
    env: impl Context,
) -> L::Bits {
    let (moved, rest) = move_point(from, to, magnitude);
    let rebiased = moved
        .wrapping_add(to.exponent_field(to.bias()))
        .wrapping_sub(to.exponent_field(from.bias()));
    // A rest in one register is cheaper to round, and it fits one unless many bits are dropped.
    let below = rest << (Limb::<S::Significand>::BITS - 1) << 1;
    round_packed(
        to,
        to.zero(sign) | rebiased,
        rest.leading_limb() | (below != Word::ZERO).into(),
        env,
    )
}

/// Shifts bits so that their fraction has its new length; also returns the rest. High bits that do
/// not fit are dropped.
#[inline(always)]
fn move_point<S: Layout, L: Layout>(from: S, to: L, bits: S::Bits) -> (L::Bits, S::Significand) {
    if from.precision() <= to.precision() {
        return (bits.cast::<L::Bits>() << (to.precision() - from.precision()), Word::ZERO);
    }
    let dropped = from.precision() - to.precision();
    ((bits >> dropped).cast(), bits.cast::<S::Significand>() << (S::Significand::BITS - dropped))
}

/// The value is finite and nonzero, and subnormal in one of the formats.
#[cold]
#[inline(never)]
fn convert_subnormal<S: Layout, L: Layout>(
    from: S,
    to: L,
    a: S::Bits,
    env: impl Context,
) -> L::Bits {
    let sign = from.sign(a);
    Finite::unpack(from, a).map_or(to.zero(sign), |x| {
        let exponent = x.exponent - from.bias() + to.bias();
        Unrounded::from_top_aligned(to, exponent, x.top_aligned()).round(to, sign, env)
    })
}

#[inline(always)]
pub(super) fn convert_not_finite<S: Layout, L: Layout>(
    from: S,
    to: L,
    a: S::Bits,
    env: impl Context,
) -> L::Bits {
    let infinity = to.sign_for(from.is_negative(a)) | to.infinity();
    if from.is_infinite(a) {
        return infinity;
    }
    nan::signal(from, a, a, env);
    match env.rules().nan_choice {
        NanChoice::Default => nan::default_nan(to, env),
        _ => infinity | to.quiet_bit() | to.fraction(move_point(from, to, a).0),
    }
}
