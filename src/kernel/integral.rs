//! Rounding to an integral value in the same format.

use super::nan;
use super::round::rounds_away;
use super::unpack::Finite;
use crate::env::{Context, Flags, Round};
use crate::format::Layout;
use crate::word::Word;

/// Whether rounding to an integer raises inexact when it changes the value.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Inexact {
    Silent,
    Raised,
}

#[inline(always)]
pub(crate) fn round_to_integral<L: Layout>(
    layout: L,
    a: L::Bits,
    rounding: Round,
    inexact: Inexact,
    env: impl Context,
) -> L::Bits {
    if layout.is_nan(a) {
        return nan::propagate(layout, a, a, env);
    }
    let unbiased = layout.exponent(a) - layout.bias();
    if unbiased >= layout.fraction_bits() as i32 || layout.is_infinite(a) {
        return a;
    }
    // Adding `step` to the truncated value's bits gives the next integer away from zero.
    let (truncated, step, odd) = if unbiased < 0 {
        (layout.signed_zero(a), layout.exponent_field(layout.bias()), false)
    } else {
        let unit = L::Bits::ONE.shift_left(layout.fraction_bits() - unbiased as u32);
        // For a value in [1, 2), `unit` is the exponent's lowest bit. The bias is odd, so that bit
        // is set, and 1 is rightly found to be odd.
        (a & unit.wrapping_neg(), unit, a & unit != Word::ZERO)
    };
    if inexact == Inexact::Raised && truncated != a {
        env.raise(Flags::INEXACT);
    }
    if !rounds_away(rounding, layout.is_negative(a), odd, fractional_part(layout, a)) {
        return truncated;
    }
    if layout.is_infinite(truncated + step) {
        env.raise(Flags::OVERFLOW | Flags::INEXACT);
    }
    truncated + step
}

/// The bits after a finite value's binary point, at the top of a word, as `rounds_away` takes them.
#[inline(always)]
pub(super) fn fractional_part<L: Layout>(layout: L, a: L::Bits) -> L::Significand {
    let x = Finite::fields(layout, a);
    // A subnormal has no leading one, and its fraction counts from one place higher.
    let bits = if x.exponent == 0 { x.top_aligned() << 1 } else { x.top_aligned() };
    match x.exponent - layout.bias() + 1 {
        ..0 => (bits != Word::ZERO).into(),
        integer_bits if integer_bits >= layout.precision() as i32 => Word::ZERO,
        integer_bits => bits.shift_left(integer_bits as u32),
    }
}
