//! Conversion to and from integers.

use super::integral::{Inexact, rest_below_one, rest_from_one};
use super::round::{Unrounded, rounds_away};
use super::unpack::Finite;
use crate::env::{Context, Flags, InvalidInteger, Modes};
use crate::format::{Layout, Sign};
use crate::word::Word;

/// A primitive integer type.
pub(crate) trait Int: Copy {
    /// The narrowest word that holds it.
    type IntWord: Word;

    const SIGNED: bool;
    /// The bits of its largest value.
    const VALUE_BITS: u32;
    const SMALLEST: Self;
    const LARGEST: Self;

    /// Extends the sign.
    fn to_word(self) -> Self::IntWord;
    /// Keeps the low bits.
    fn from_word(word: Self::IntWord) -> Self;
}

/// The integer's value, rounded once.
#[inline(always)]
pub(crate) fn from_int<L: Layout, I: Int, C: Context>(layout: L, integer: I, env: C) -> L::Bits {
    let word = integer.to_word();
    if word == Word::ZERO {
        return Word::ZERO;
    }
    let negative = I::SIGNED && word >= Word::TOP;
    let (bits, zeros) = word.negate_if(negative).normalize();
    let exponent = layout.bias() + (I::IntWord::BITS - 1 - zeros) as i32;
    let sign = Sign::new(negative);
    let unrounded = Unrounded::from_top_aligned(layout, exponent, bits);
    if I::VALUE_BITS as i32 <= layout.bias()
        || !C::QUIET && exponent < layout.special_exponent() - 1
    {
        return unrounded.round_normal(layout, sign, env);
    }
    // Saturation is the one mode that concerns an integer, so only this path asks about modes.
    let rounded = unrounded.round(layout, sign, env);
    let saturates = env.modes().contains(Modes::SATURATE);
    if !C::QUIET && saturates && layout.is_infinite(rounded) {
        rounded - Word::ONE
    } else {
        rounded
    }
}

/// As Rust's `as`: truncates and saturates, and gives 0 for NaN.
#[inline(always)]
pub(crate) fn truncate_to_int<L: Layout, I: Int>(layout: L, a: L::Bits) -> I {
    let negative = layout.is_negative(a);
    // For an unsigned type the exponent is read together with the sign, as a signed number. A
    // negative value then looks smaller than 1, and gives 0 with no test of its own.
    let signed_head =
        layout.sign_at_top(a).signed_shr(L::Bits::BITS - 1 - layout.format().exponent_bits());
    let exponent = if I::SIGNED { layout.exponent(a) } else { signed_head.cast::<u32>() as i32 };
    if exponent < layout.bias() {
        I::from_word(Word::ZERO)
    } else if exponent < exponent_limit(layout, I::VALUE_BITS) {
        let magnitude: I::IntWord = integer_part(layout, a, exponent);
        I::from_word(if I::SIGNED { layout.sign(a).apply(magnitude) } else { magnitude })
    } else if layout.class(a).is_nan() {
        I::from_word(Word::ZERO)
    } else {
        saturated(I::SIGNED && negative)
    }
}

/// Rounds by the environment's mode. A result out of range is invalid, and not inexact.
#[inline(always)]
pub(crate) fn to_int<L: Layout, I: Int>(
    layout: L,
    a: L::Bits,
    inexact: Inexact,
    env: impl Context,
) -> I {
    let exponent = layout.exponent(a);
    if exponent >= exponent_limit(layout, I::IntWord::BITS) {
        return invalid_integer(layout, a, env);
    }
    let negative = layout.is_negative(a);
    let (truncated, rest): (I::IntWord, _) = if exponent < layout.bias() {
        (Word::ZERO, rest_below_one(layout, a))
    } else {
        (integer_part(layout, a, exponent), rest_from_one(layout, a))
    };
    let away = rounds_away(env.rounding(), negative, truncated.is_odd(), rest);

    let limit = saturated::<I>(negative).to_word().negate_if(negative);
    if truncated > limit || truncated == limit && away {
        return invalid_integer(layout, a, env);
    }
    if inexact == Inexact::Raised && rest != Word::ZERO {
        env.raise(Flags::INEXACT);
    }
    I::from_word((truncated + away.into()).negate_if(negative))
}

/// The least exponent that belongs to a magnitude of 2^`power` or more, an infinity or a NaN.
#[inline(always)]
fn exponent_limit<L: Layout>(layout: L, power: u32) -> i32 {
    (layout.bias() + power as i32).min(layout.special_exponent())
}

/// For 1 ≤ |a| < 2^`W::BITS`.
#[inline(always)]
fn integer_part<L: Layout, W: Word>(layout: L, a: L::Bits, exponent: i32) -> W {
    let x = Finite::fields(layout, a);
    let top_aligned: W = if W::BITS < L::Significand::BITS {
        (x.top_aligned() >> (L::Significand::BITS - W::BITS)).cast()
    } else {
        x.top_aligned().cast::<W>() << (W::BITS - L::Significand::BITS)
    };
    top_aligned.shift_right(W::BITS - 1 - (exponent - layout.bias()) as u32)
}

#[inline(always)]
fn saturated<I: Int>(negative: bool) -> I {
    if negative { I::SMALLEST } else { I::LARGEST }
}

#[cold]
#[inline(never)]
fn invalid_integer<L: Layout, I: Int>(layout: L, a: L::Bits, env: impl Context) -> I {
    env.raise(Flags::INVALID);
    match env.rules().invalid_integer {
        InvalidInteger::Indefinite => saturated(I::SIGNED),
        InvalidInteger::Saturated if layout.is_nan(a) => I::from_word(Word::ZERO),
        InvalidInteger::SaturatedNanHigh if layout.is_nan(a) => I::LARGEST,
        _ => saturated(layout.is_negative(a)),
    }
}
