//! A signed sum that is one register longer than a word.

use super::multiply::{leading_limbs, significand_product};
use super::shift::short_left;
use super::target::{AVOID_BRANCHES, Register};
use super::{Word, keep_branch, rarely};

const LIMB: u32 = Register::BITS;

/// A number of [`Window::BITS`] bits, in two's complement. `W` is a register, or on a 32-bit core
/// a pair of them.
///
/// A method that drops bits ORs them into `lost`.
#[derive(Clone, Copy)]
pub(crate) struct Window<W> {
    high: W,
    low: Register,
}

impl<W: Word> Window<W> {
    pub const BITS: u32 = W::BITS + LIMB;
    /// The zeros before the highest bit that a product can have.
    pub const SPARE: u32 = W::BITS - W::MAX_PRECISION + (W::BITS > LIMB) as u32;
    pub const ZERO: Self = Self { high: W::ZERO, low: 0 };

    #[inline(always)]
    fn split(number: u128) -> Self {
        Self { high: W::truncate(number >> LIMB), low: number as Register }
    }

    #[inline(always)]
    fn joined(self) -> u128 {
        self.high.into() << LIMB | u128::from(self.low)
    }

    /// The leading bits of the product of two significands of `MAX_PRECISION` bits, at the top of
    /// their words. It falls short by less than 4.
    #[inline(always)]
    pub fn product(a: W, b: W, lost: &mut Register) -> Self {
        let b = b >> (W::BITS - W::MAX_PRECISION);
        if W::BITS == LIMB {
            let (high, low) = significand_product(a, b, W::MAX_PRECISION);
            return Self { high, low: low.cast() };
        }
        let limbs = |word: W| [word.leading_u32(), word.cast()];
        let (high, low) = leading_limbs(limbs(a >> 1), limbs(b), lost);
        Self { high: high.cast(), low: low.cast() }
    }

    /// Shifts an unsigned number right, by any distance but zero.
    #[inline(always)]
    pub fn shift_right(self, distance: u32, lost: &mut Register) -> Self {
        if distance < LIMB {
            return self.shift_within_limb(distance, false, lost);
        }
        rarely();
        let is_kept = distance < Self::BITS;
        let kept = if is_kept { self.high.shift_right(distance - LIMB) } else { W::ZERO };
        let back = if is_kept { kept.shift_left(distance - LIMB) } else { W::ZERO };
        *lost |= self.low | Register::from(back != self.high);
        Self::split(kept.into())
    }

    /// Shifts right by any distance but zero. It rounds up or down.
    #[inline(always)]
    pub fn shift_right_signed(self, distance: u32, lost: &mut Register) -> Self {
        if distance < LIMB {
            return self.shift_within_limb(distance, true, lost);
        }
        if self.joined() == 0 {
            return self;
        }
        let (is_negative, magnitude) = self.sign_and_magnitude();
        Self::ZERO.plus_or_minus(magnitude.shift_right(distance, lost), is_negative)
    }

    #[inline(always)]
    fn shift_within_limb(self, distance: u32, is_signed: bool, lost: &mut Register) -> Self {
        let spill = LIMB - distance;
        let (middle, top) = (self.high.cast::<Register>(), self.high.leading::<Register>());
        let shifted_top = if is_signed { top.signed_shr(distance) } else { top >> distance };
        let high = match W::BITS > LIMB {
            true => u128::from(shifted_top) << LIMB | u128::from(middle >> distance | top << spill),
            false => shifted_top.into(),
        };
        *lost |= self.low << spill;
        Self { high: W::truncate(high), low: self.low >> distance | middle << spill }
    }

    /// `self ± other`.
    #[inline(always)]
    pub fn plus_or_minus(self, other: Self, subtracts: bool) -> Self {
        let (a, b) = (self.joined(), other.joined());
        if AVOID_BRANCHES {
            let mask = u128::from(subtracts).wrapping_neg();
            Self::split(a.wrapping_add(b ^ mask).wrapping_sub(mask))
        } else if subtracts {
            keep_branch();
            Self::split(a.wrapping_sub(b))
        } else {
            Self::split(a.wrapping_add(b))
        }
    }

    /// Whether the number is negative, and its magnitude.
    #[inline(always)]
    pub fn sign_and_magnitude(self) -> (bool, Self) {
        let is_negative = self.high.top_bit();
        (is_negative, Self::split(self.joined().negate_if(is_negative)))
    }

    /// Shifts a number left until its top bit is set, and gives the distance; or `None` for zero.
    #[inline(always)]
    pub fn normalize(mut self) -> Option<(Self, u32)> {
        let mut skipped = 0;
        while self.high.leading::<Register>() == 0 {
            rarely();
            (self, skipped) = (Self::split(self.joined() << LIMB), skipped + LIMB);
            if skipped == Self::BITS {
                return None;
            }
        }
        let zeros = self.high.leading::<Register>().normalize().1;
        let crossing = self.low >> 1 >> (LIMB - 1 - zeros);
        let high = short_left(self.high, zeros) | crossing.cast();
        Some((Self { high, low: self.low << zeros }, skipped + zeros))
    }

    /// The leading word, with its lowest bit sticky.
    #[inline(always)]
    pub fn leading_word(self) -> W {
        self.high | W::from(self.low != 0)
    }

    /// The 32 bits that follow the first `count`.
    #[inline(always)]
    pub fn bits_after(self, count: u32) -> u32 {
        (self.joined() >> (Self::BITS - u32::BITS - count)) as u32
    }
}
