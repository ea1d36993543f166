//! The rounding step that all operations share.
//!
//! The bits of a result beyond its first N are its *rest*. They are held at the top of a word, so
//! that the word's top bit is worth half of the last place. Rounding depends only on that bit, and
//! on whether any other is set.
//!
//! [`round_packed`] does the rounding. [`round_any`] first handles overflow and underflow, and then
//! calls it. The other functions are shortcuts for results whose range is already known.

use super::binade::Binade;
use crate::env::{Context, Flags, Round, Tininess};
use crate::format::{Layout, Sign};
use crate::word::{AMPLE_MEMORY, AVOID_BRANCHES, Estimate, PREDICATION, Word, rarely};

/// A finite nonzero magnitude: (significand + rest) × 2^(exponent − bias − (N − 1)).
#[derive(Clone, Copy)]
pub(super) struct Unrounded<L: Layout, R> {
    /// May lie outside the format's range.
    pub exponent: i32,
    /// Exactly N bits long.
    pub significand: L::Significand,
    pub rest: R,
}

impl<L: Layout, R: Word> Unrounded<L, R> {
    /// From a significand of any length, with its leading one in the top bit.
    #[inline(always)]
    pub fn from_top_aligned(layout: L, exponent: i32, bits: R) -> Self {
        let precision = layout.precision();
        let (significand, rest) = if precision < R::BITS {
            ((bits >> (R::BITS - precision)).cast(), bits << precision)
        } else {
            (bits.cast::<L::Significand>() << (precision - R::BITS), R::ZERO)
        };
        Self { exponent, significand, rest }
    }

    /// Rounds at any exponent.
    #[inline(always)]
    pub fn round(self, layout: L, sign: Sign, env: impl Context) -> L::Bits {
        // The rest moves into the bits that every significand leaves spare.
        let spare = L::Significand::BITS - L::Significand::MAX_PRECISION;
        let rest = (self.rest >> (R::BITS - spare)).cast::<u32>()
            | u32::from(self.rest << spare != R::ZERO);
        let bits = (self.significand << spare | rest.into())
            << (L::Significand::MAX_PRECISION - layout.precision());
        round_any(layout, bits, self.exponent, sign, env)
    }

    /// As [`round`](Self::round), for a result that is usually normal.
    #[inline(always)]
    pub fn round_usually_normal(self, layout: L, sign: Sign, env: impl Context) -> L::Bits {
        if AMPLE_MEMORY {
            if layout.is_normal_exponent(self.exponent) {
                return self.round_normal(layout, sign, env);
            }
            rarely();
        }
        self.round(layout, sign, env)
    }

    /// For a result whose exponent is known to be a normal one.
    #[inline(always)]
    pub fn round_normal(self, layout: L, sign: Sign, env: impl Context) -> L::Bits {
        round_packed(layout, pack(layout, sign, self.exponent, self.significand), self.rest, env)
    }
}

/// Encodes a value. The exponent field gets `exponent - 1`, since adding the significand's leading
/// one raises it by 1.
#[inline(always)]
pub(super) fn pack<L: Layout>(
    layout: L,
    sign: Sign,
    exponent: i32,
    significand: L::Significand,
) -> L::Bits {
    debug_assert!(significand >> layout.fraction_bits() == Word::ONE || exponent == 1);
    (layout.zero(sign) | layout.exponent_field(exponent - 1)) + significand.cast()
}

/// Rounds a quotient or a square root that lies in a normal binade. If N is the word's
/// `MAX_PRECISION` and no flag is wanted, the word layer's own rounding to nearest is enough.
#[inline(always)]
pub(super) fn round_estimate<L: Layout, C: Context>(
    layout: L,
    binade: Binade<L>,
    estimate: Estimate<L::Significand, impl Fn(L::Significand) -> L::Significand>,
    env: C,
) -> L::Bits {
    if C::QUIET && layout.precision() == L::Significand::MAX_PRECISION {
        return (binade - 1).floor() + estimate.nearest().cast();
    }
    round_top_aligned(layout, binade, estimate.top_aligned_for(layout.precision()), env)
}

/// Rounds a significand with its leading one in the top bit, which lies in a normal binade.
#[inline(always)]
pub(super) fn round_top_aligned<L: Layout>(
    layout: L,
    binade: Binade<L>,
    bits: L::Significand,
    env: impl Context,
) -> L::Bits {
    let Unrounded { significand, rest, .. } = Unrounded::from_top_aligned(layout, 0, bits);
    round_packed(layout, (binade - 1).floor() + significand.cast(), rest, env)
}

/// Rounds the value whose bits are `binade.floor() + packed`. It lies in that normal binade, or in
/// the next one up.
#[inline(always)]
pub(super) fn round_into<L: Layout, C: Context>(
    layout: L,
    binade: Binade<L>,
    packed: L::Significand,
    rest: impl Word,
    env: C,
) -> L::Bits {
    if C::QUIET && !AVOID_BRANCHES && L::Bits::BITS > L::Significand::BITS {
        // Rounding in the shorter word leaves only one addition to do in the longer one.
        return binade.floor() + half_up_then_even(packed, rest).cast();
    }
    round_packed(layout, binade.floor() + packed.cast(), rest, env)
}

/// Rounds a value that is already truncated and packed. A carry out of the fraction increments the
/// exponent field, and so turns the largest finite value into infinity.
#[inline(always)]
pub(super) fn round_packed<L: Layout, R: Word, C: Context>(
    layout: L,
    truncated: L::Bits,
    rest: R,
    env: C,
) -> L::Bits {
    if C::QUIET && !AVOID_BRANCHES {
        return half_up_then_even(truncated, rest);
    }
    if !C::QUIET && rest == R::ZERO {
        return truncated;
    }
    env.raise(Flags::INEXACT);
    let away = rounds_away(env.rounding(), layout.is_negative(truncated), truncated.is_odd(), rest);
    if !away && !AVOID_BRANCHES {
        return truncated;
    }
    let rounded = truncated + away.into();
    // An infinity ends in zeros, which in a long format is the quicker test.
    let is_long = AVOID_BRANCHES && layout.fraction_bits() >= u32::BITS;
    if (!is_long || rounded.cast::<u32>() == 0) && !layout.is_finite(rounded) {
        env.raise(Flags::OVERFLOW);
    }
    rounded
}

/// Rounds half up, and back to even after a tie: fewer instructions than deciding first.
#[inline(always)]
fn half_up_then_even<B: Word, R: Word>(truncated: B, rest: R) -> B {
    if PREDICATION {
        let rounded = truncated + (rest >> (R::BITS - 1)).cast();
        return if rest == R::TOP { rounded & !B::ONE } else { rounded };
    }
    if !rest.top_bit() {
        return truncated;
    }
    let rounded = truncated + B::ONE;
    if rest << 1 != R::ZERO {
        return rounded;
    }
    rarely();
    rounded & !B::ONE
}

/// Whether rounding increments a magnitude that has this sign, last bit and rest.
#[inline(always)]
pub(super) fn rounds_away<R: Word>(rounding: Round, negative: bool, odd: bool, rest: R) -> bool {
    if rounding == Round::NearestEven {
        // ORing in an odd last bit lifts a tie just above one half, and changes no other
        // comparison.
        return rest | odd.into() > R::TOP;
    }
    rarely();
    match rounding {
        Round::NearestEven | Round::TowardZero => false,
        Round::NearestAway => rest >= R::TOP,
        Round::TowardPositive => rest != R::ZERO && !negative,
        Round::TowardNegative => rest != R::ZERO && negative,
        Round::ToOdd => rest != R::ZERO && !odd,
    }
}

/// Rounds a significand with its leading one in the top bit, at any exponent: with overflow, and
/// with gradual underflow.
#[inline(never)]
pub(super) fn round_any<L: Layout, C: Context>(
    layout: L,
    mut bits: L::Significand,
    mut exponent: i32,
    sign: Sign,
    env: C,
) -> L::Bits {
    let precision = layout.precision();
    if exponent < 1 {
        // A tiny result rounds up to a normal one only if it is N ones, just below the normal
        // range.
        let rounds_to_normal = !C::QUIET
            && exponent == 0
            && !bits >> (L::Significand::BITS - precision) == Word::ZERO
            && rounds_away(env.rounding(), sign.is_negative(), true, bits << precision);
        let tiny = !rounds_to_normal || env.tininess() == Tininess::BeforeRounding;
        bits = bits.shift_right_sticky((1 - exponent) as u32);
        exponent = 1;
        if tiny && bits << precision != Word::ZERO {
            env.raise(Flags::UNDERFLOW);
        }
    } else if exponent >= layout.special_exponent() {
        return overflow(layout, sign, env);
    }
    Unrounded::from_top_aligned(layout, exponent, bits).round_normal(layout, sign, env)
}

/// The result of an overflow: infinity, or the largest finite value in a mode that rounds toward
/// zero for this sign, or to odd.
#[inline(always)]
pub(crate) fn overflow<L: Layout>(layout: L, sign: Sign, env: impl Context) -> L::Bits {
    env.raise(Flags::OVERFLOW | Flags::INEXACT);
    let is_infinite = rounds_away(env.rounding(), sign.is_negative(), true, u32::MAX);
    layout.zero(sign) | if is_infinite { layout.infinity() } else { layout.largest() }
}

/// Rounds a magnitude below half the smallest subnormal. The result depends only on its sign, and
/// on whether it is zero.
#[inline(always)]
pub(super) fn vanish<L: Layout>(
    layout: L,
    sign: Sign,
    is_zero: bool,
    env: impl Context,
) -> L::Bits {
    env.raise(if is_zero { Flags::NONE } else { Flags::UNDERFLOW });
    round_packed(layout, layout.zero(sign), u32::from(!is_zero), env)
}

/// The zero that a sum gives when its terms cancel exactly.
#[inline(always)]
pub(super) fn cancelled<L: Layout>(layout: L, env: impl Context) -> L::Bits {
    layout.sign_for(env.rounding() == Round::TowardNegative)
}

/// Rounds ±significand × 2^exponent, where the exponent is unbiased and within ±2^30.
///
/// `sticky` says that the true significand exceeds this one by a nonzero fraction. If it is set,
/// the significand must have at least N + 1 bits, and the word at least N + 2.
#[inline(always)]
pub(crate) fn compose<L: Layout, W: Word>(
    layout: L,
    negative: bool,
    significand: W,
    exponent: i32,
    sticky: bool,
    env: impl Context,
) -> L::Bits {
    let sign = Sign::new(negative);
    if significand == W::ZERO {
        return layout.zero(sign);
    }
    let (bits, zeros) = significand.normalize();
    let exponent = exponent + (W::BITS - 1 - zeros) as i32 + layout.bias();
    Unrounded::from_top_aligned(layout, exponent, bits | sticky.into()).round(layout, sign, env)
}
