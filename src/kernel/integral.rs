//! Rounding to an integral value in the same format.

use super::nan;
use super::round::rounds_away;
use crate::env::{Context, Flags, Round};
use crate::format::Layout;
use crate::word::{Limb, Word};

/// Whether rounding to an integer raises inexact when it changes the value.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Inexact {
    Silent,
    Raised,
}

impl Inexact {
    #[allow(dead_code, reason = "only the C functions choose at run time")]
    #[inline(always)]
    pub fn raised_if(exact: bool) -> Self {
        if exact { Self::Raised } else { Self::Silent }
    }
}

#[inline(always)]
pub(crate) fn round_to_integral<L: Layout>(
    layout: L,
    a: L::Bits,
    rounding: Round,
    inexact: Inexact,
    env: impl Context,
) -> L::Bits {
    let unbiased = layout.exponent(a) - layout.bias();
    if unbiased >= layout.fraction_bits() as i32 || !layout.is_finite(a) {
        return if layout.is_nan(a) { nan::propagate(layout, a, a, env) } else { a };
    }
    let rounds_up = |odd, rest| {
        if inexact == Inexact::Raised && rest != Word::ZERO {
            env.raise(Flags::INEXACT);
        }
        rounds_away(rounding, layout.is_negative(a), odd, rest)
    };
    if unbiased < 0 {
        let away = rounds_up(false, rest_below_one(layout, a));
        return layout.signed_zero(a) | layout.exponent_field(layout.bias() * i32::from(away));
    }
    let dropped = layout.fraction_bits() - unbiased as u32;
    // For a value in [1, 2), the last bit kept is the exponent's lowest. The bias is odd, so that
    // bit is set, and 1 is rightly found to be odd.
    let kept = a.shift_right(dropped);
    let away = rounds_up(kept.is_odd(), rest_from_one(layout, a));
    let rounded = (kept + away.into()).shift_left(dropped);
    // Only a format whose largest values have a fraction can overflow.
    if layout.bias() < layout.fraction_bits() as i32 && layout.is_infinite(rounded) {
        env.raise(Flags::OVERFLOW | Flags::INEXACT);
    }
    rounded
}

/// The rest of a magnitude below 1 that is rounded to an integer. Only its order beside 0 and 1/2
/// is kept.
#[inline(always)]
pub(super) fn rest_below_one<L: Layout>(layout: L, a: L::Bits) -> Limb<L::Significand> {
    // With K = 2, one half is subnormal.
    let half = layout.format().power_of_two(-1).cast();
    let magnitude = layout.magnitude(a);
    let is_between = magnitude != half && magnitude != Word::ZERO;
    Limb::<L::Significand>::from(magnitude >= half) << (Limb::<L::Significand>::BITS - 1)
        | is_between.into()
}

/// The rest of a finite magnitude from 1 up that is rounded to an integer.
#[inline(always)]
pub(super) fn rest_from_one<L: Layout>(layout: L, a: L::Bits) -> Limb<L::Significand> {
    let fraction = a.cast::<L::Significand>() << (L::Significand::BITS - layout.fraction_bits());
    let integer_bits = (layout.exponent(a) - layout.bias()) as u32;
    let rest = fraction.shift_left(integer_bits.min(layout.fraction_bits()));
    rest.leading_limb() | (rest << (Limb::<L::Significand>::BITS - 1) << 1 != Word::ZERO).into()
}
