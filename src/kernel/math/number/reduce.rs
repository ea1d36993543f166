//! Products of an operand and a long constant, in which the digits after the point stay true.

use core::cell::Cell;

use super::digits::{limb, limbs_of, word_of};
use super::schoolbook::{Column, Run, complement, leading_zeros, move_left, nudge};
use super::{Digits, Fixed, Input, Interval, Limbs};
use crate::kernel::math::table::{
    CONSTANT_LIMBS, Constant, LIMB_BITS, LongWord, TWO_OVER_PI, to_limbs,
};
use crate::word::{Register, Word, guarded_product, keep_rolled, rarely};

/// Angles from 2^this on are not reduced.
pub(crate) const LARGEST_ANGLE_EXPONENT: i32 = 1 << 14;

/// A product here is cut at its last place, and was less than one short before.
const ERROR: u32 = 2;

/// A guarded product falls short by less than this many last places of its guard limb.
const GUARD_SHORTFALL: u32 = 8;

/// So it is still true to a last place of the word after a shift this far left.
const GUARD_REACH: u32 = 29;

/// No operand is nearer to a multiple of π/2 than 2^−this, as `build/tables.py` checks.
const CANCELLED_BITS: u32 = 160;

/// The digits of 2/π that the angles of some formats need.
#[derive(Clone, Copy)]
pub(crate) struct TwoOverPi(&'static [Register]);

impl TwoOverPi {
    // By the width of the format's exponent.
    pub const FOR_8_BITS: Self = Self(&to_limbs::<{ Self::length(1 << 7) }>(TWO_OVER_PI));
    pub const FOR_11_BITS: Self = Self(&to_limbs::<{ Self::length(1 << 10) }>(TWO_OVER_PI));
    pub const FOR_ANY: Self =
        Self(&to_limbs::<{ Self::length(LARGEST_ANGLE_EXPONENT) }>(TWO_OVER_PI));

    /// The limbs that the largest angle skips, those that can cancel, and those that the longest try
    /// then reads.
    const fn length(largest_exponent: i32) -> usize {
        (largest_exponent as u32 + CANCELLED_BITS).div_ceil(LIMB_BITS) as usize + CONSTANT_LIMBS
    }
}

/// So many quarter turns, plus or minus a `rest` that is in eighths of a turn and below 1.
pub(crate) struct Angle<D> {
    /// Modulo 4.
    pub quarters: u32,
    pub rest: Interval<D>,
    pub rest_is_negative: bool,
}

impl<D> Angle<D> {
    /// From the whole eighths of a turn, and the distance from the nearest even count of them.
    fn new(eighths: u32, low: D, exponent: i32) -> Self {
        let rest = Interval { low, error: ERROR, exponent };
        Self { quarters: eighths.wrapping_add(1) >> 1, rest, rest_is_negative: eighths.is_odd() }
    }
}

/// Digits into which an operand can be reduced.
pub(crate) trait Reduce: Digits {
    /// An operand's magnitude times a constant. The product must be below 2^27.
    fn product(x: Input<Self>, constant: &Constant) -> Fixed<Self>;

    /// An operand's magnitude in radians, as an angle. `None` if it is too large.
    fn angle(x: Input<Self>, two_over_pi: &TwoOverPi) -> Option<Angle<Self>>;
}

/// A word and its guard limb, shifted left by less than 32.
fn left<W: Word>(word: W, guard: u32, distance: u32) -> (W, u32) {
    let distance = distance % 32;
    (word.shift_left(distance) | (guard >> 1 >> (31 - distance)).into(), guard << distance)
}

impl<W: Word> Input<W> {
    /// The magnitude times a constant, given the first 96 bits of its digits and its exponent. The
    /// product must be below 2^27.
    #[inline(always)]
    pub fn times_leading(self, leading: [u32; 3], exponent: i32) -> Fixed<W> {
        let (mut product, guard) = guarded_product(self.digits, leading);
        let power = self.exponent + exponent;
        let distance = power.unsigned_abs();
        if power <= 0 {
            product.move_right(distance);
            return Fixed { low: product, error: ERROR, integer: 0 };
        }
        debug_assert!(distance <= GUARD_REACH);
        let integer = (product.leading_u32() >> (distance.wrapping_neg() % 32)) as i32;
        Fixed { low: left(product, guard, distance).0, error: ERROR, integer }
    }
}

impl<D: Word> Reduce for D {
    #[inline(always)]
    fn product(x: Input<D>, constant: &Constant) -> Fixed<D> {
        let leading: u128 = 0u128.like(&constant.digits);
        let leading = [(leading >> 96) as u32, (leading >> 64) as u32, (leading >> 32) as u32];
        x.times_leading(leading, constant.exponent)
    }

    #[inline(always)]
    fn angle(x: Input<D>, two_over_pi: &TwoOverPi) -> Option<Angle<D>> {
        let leading = const { [TWO_OVER_PI[0], TWO_OVER_PI[1], TWO_OVER_PI[2]] };
        let (mut rest, mut guard) = guarded_product(x.digits, leading);
        // An angle in eighths of a turn is twice its product with 2/π.
        let power = x.exponent + 1;
        let (mut eighths, moved) = (0, power.max(0) as u32);
        if moved != 0 {
            eighths = rest.leading_u32() >> (moved.wrapping_neg() % 32);
            (rest, guard) = left(rest, guard, moved);
            if eighths.is_odd() {
                // The complement of a lower bound is an upper one, so the product's error comes off.
                let (difference, borrow) =
                    (!guard).overflowing_sub(GUARD_SHORTFALL << (moved % 32));
                (rest, guard) = ((!rest).wrapping_sub(borrow.into()), difference);
            }
        }
        // If the first 32 bits are all zeros, or all ones after a borrow, too few true bits remain.
        if rest.leading_u32().wrapping_add(1) > 1 {
            let zeros = rest.leading_u32().normalize().1;
            if moved + zeros < GUARD_REACH {
                let exponent = power.min(0) - zeros as i32;
                return Some(Angle::new(eighths, left(rest, guard, zeros).0, exponent));
            }
        }
        rarely();
        far_angle_in_word(x, two_over_pi)
    }
}

impl<W: LongWord> Reduce for Limbs<'_, W> {
    #[inline(always)]
    fn product(x: Input<Self>, constant: &Constant) -> Fixed<Self> {
        let (low, power) = (Self::new(x.digits, x.source), x.exponent + constant.exponent);
        let integer = window_product(x.digits, &constant.digits, power, low.used());
        Fixed { low, error: WINDOW_ERROR, integer: integer as i32 }
    }

    #[inline(always)]
    fn angle(x: Input<Self>, two_over_pi: &TwoOverPi) -> Option<Angle<Self>> {
        let low = Self::new(x.digits, x.source);
        let Angle { quarters, rest: Interval { error, exponent, .. }, rest_is_negative } =
            far_angle(x.digits, x.exponent, two_over_pi, low.used(), 0)?;
        Some(Angle { quarters, rest: Interval { low, error, exponent }, rest_is_negative })
    }
}

/// A window loses less than a last place for each of the operand's limbs, and one for its cut.
const WINDOW_ERROR: u32 = 2 + u128::BITS / LIMB_BITS;

/// Writes the fraction of `x` × `constant` × 2^`power`, and returns the last bits of its integer part.
/// Only the constant's digits that reach those are read, after Payne and Hanek.
#[inline(never)]
fn window_product<W: Word>(x: W, constant: &[Register], power: i32, fraction: &Run) -> u32 {
    // The operand takes the part of the power that is less than a limb, and gains a limb for it.
    let bits = power.rem_euclid(LIMB_BITS as i32) as u32;
    let mut limbs = [0; 1 + (u128::BITS / LIMB_BITS) as usize];
    limbs[0] = x.leading::<Register>() >> 1 >> (LIMB_BITS - 1 - bits);
    limbs[1..].copy_from_slice(&limbs_of(x.shift_left(bits)));
    let limbs = &limbs[..=(W::BITS / LIMB_BITS) as usize];

    let skipped = power.div_euclid(LIMB_BITS as i32).max(i8::MIN.into()) as usize;
    let (mut column, mut digit) = (Column::default(), 0);
    // Place 0 is the integer's, and the one past the fraction's only gives a carry.
    for place in (0..fraction.len() + 2).rev() {
        for (row, &factor) in limbs.iter().enumerate() {
            keep_rolled();
            column.add_product(
                factor,
                limb(constant, skipped.wrapping_add(place).wrapping_sub(row + 1)),
            );
        }
        digit = column.finish();
        if let Some(kept) = fraction.get(place.wrapping_sub(1)) {
            kept.set(digit);
        }
    }
    digit.cast()
}

/// An angle's distance from a quarter turn is shifted left by at most this, which its error follows.
const MOST_SHIFT: u32 = 6;

/// Reduces the angle `x` × 2^`exponent`, and writes the digits of what is left. The caller does not
/// need the last `spare_bits` of them, and the error counts in the place before those.
#[inline(never)]
fn far_angle<W: Word>(
    x: W,
    exponent: i32,
    TwoOverPi(two_over_pi): &TwoOverPi,
    digits: &Run,
    spare_bits: u32,
) -> Option<Angle<()>> {
    if exponent > LARGEST_ANGLE_EXPONENT {
        return None;
    }
    // In quarter turns, the distance is a fraction in two's complement. Where its first digits only
    // repeat the sign, the window moves past them.
    let (mut skipped, mut quarters) = ((-exponent - 1).max(0), None);
    loop {
        let integer = window_product(x, two_over_pi, exponent + skipped, digits);
        let rest_is_negative = digits.first()?.get().top_bit();
        if rest_is_negative {
            complement(digits);
        }
        let quarters = *quarters.get_or_insert(integer.wrapping_add(rest_is_negative.into()));
        let zeros = leading_zeros(digits);
        if zeros <= MOST_SHIFT + spare_bits {
            // The complement is that of the lower bound, and so an upper one.
            if rest_is_negative {
                nudge(digits, WINDOW_ERROR, true);
            }
            let zeros = leading_zeros(digits);
            move_left(digits, zeros);
            let rest = Interval {
                low: (),
                error: (WINDOW_ERROR + 1) << zeros.saturating_sub(spare_bits),
                exponent: 1 - skipped - zeros as i32,
            };
            return Some(Angle { quarters: quarters % 4, rest, rest_is_negative });
        }
        skipped += zeros.min(u64::BITS) as i32 - 2;
    }
}

#[inline(always)]
fn far_angle_in_word<W: Word>(x: Input<W>, two_over_pi: &TwoOverPi) -> Option<Angle<W>> {
    // One copy serves both words. Its error stays in the 16 bits past theirs, so only the cut's counts.
    let digits = [const { Cell::new(0) }; 1 + (u64::BITS / LIMB_BITS) as usize];
    // Given their count, the compiler would unroll the product for the sake of these rare angles.
    let digits: &Run = core::hint::black_box(&digits);
    let spare_bits = LIMB_BITS + u64::BITS - W::BITS - 16;
    let Angle { quarters, rest, rest_is_negative } =
        far_angle::<u64>(x.digits.leading(), x.exponent, two_over_pi, digits, spare_bits)?;
    Some(Angle {
        quarters,
        rest: Interval {
            low: word_of(|index| digits.get(index).map_or(0, Cell::get)),
            error: ERROR,
            exponent: rest.exponent,
        },
        rest_is_negative,
    })
}
