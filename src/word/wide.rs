//! A number two words long.

use super::Word;
use super::target::WIDE;

/// Ordered as the number `high × 2^BITS + low`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Wide<W> {
    pub high: W,
    pub low: W,
}

impl<W: Word> Wide<W> {
    const FITS_REGISTER: bool = WIDE && W::BITS == u32::BITS;

    #[inline(always)]
    pub fn is_zero(self) -> bool {
        self.high | self.low == W::ZERO
    }

    #[inline(always)]
    pub fn plus(self, other: Self) -> Self {
        let low = self.low.wrapping_add(other.low);
        Self { high: self.high + other.high + W::from(low < self.low), low }
    }

    #[inline(always)]
    pub fn minus(self, other: Self) -> Self {
        let borrow = W::from(self.low < other.low);
        Self { high: self.high - other.high - borrow, low: self.low.wrapping_sub(other.low) }
    }

    /// A sum or a difference, with no branch: whether it is negative, and its magnitude. Both
    /// numbers have their top bit clear.
    #[inline(always)]
    pub fn plus_or_minus(self, other: Self, subtracts: bool) -> (bool, Self) {
        let sum = other.negated_plus(subtracts, self);
        let is_negative = subtracts & sum.high.top_bit();
        (is_negative, sum.negated_plus(is_negative, Self { high: W::ZERO, low: W::ZERO }))
    }

    /// `±self + other`, in two's complement.
    #[inline(always)]
    fn negated_plus(self, negates: bool, other: Self) -> Self {
        let mask = u128::from(negates).wrapping_neg();
        if W::BITS <= u64::BITS {
            return Self::split(
                (self.joined() ^ mask).wrapping_sub(mask).wrapping_add(other.joined()),
            );
        }
        let (low, first) = (self.low.into() ^ mask).overflowing_add(negates.into());
        let (low, second) = low.overflowing_add(other.low.into());
        let high = (self.high.into() ^ mask).wrapping_add(other.high.into());
        Self { high: high.wrapping_add((first | second).into()).cast(), low: low.cast() }
    }

    /// The number in one integer, if that holds it.
    #[inline(always)]
    fn joined(self) -> u128 {
        self.high.into() << (W::BITS % u128::BITS) | self.low.into()
    }

    #[inline(always)]
    fn split(number: u128) -> Self {
        Self { high: (number >> (W::BITS % u128::BITS)).cast(), low: number.cast() }
    }

    /// Shifts right by any distance, and sets the lowest bit if a one was lost.
    #[inline(always)]
    pub fn shift_right_sticky(self, distance: u32) -> Self {
        if Self::FITS_REGISTER {
            return Self::split((self.joined() as u64).shift_right_sticky(distance).into());
        }
        let Self { high, low } = self;
        if distance >= W::BITS {
            let low = high.shift_right_sticky(distance - W::BITS) | W::from(low != W::ZERO);
            return Self { high: W::ZERO, low };
        }
        let crossing = (high << 1).shift_left(W::BITS - 1 - distance);
        Self { high: high.shift_right(distance), low: crossing | low.shift_right_sticky(distance) }
    }

    /// The leading word of a nonzero number, with its lowest bit sticky, and the number of zeros
    /// above it.
    #[inline(always)]
    pub fn leading_word(self) -> (W, u32) {
        if Self::FITS_REGISTER {
            let (normalized, zeros) = (self.joined() as u64).normalize();
            let Self { high, low } = Self::split(normalized.into());
            return (high | W::from(low != W::ZERO), zeros);
        }
        let (high, low, skipped) = if self.high == W::ZERO {
            (self.low, W::ZERO, W::BITS)
        } else {
            (self.high, self.low, 0)
        };
        let (high, distance) = high.normalize();
        (high | low.shift_right_sticky(W::BITS - distance), skipped + distance)
    }
}
