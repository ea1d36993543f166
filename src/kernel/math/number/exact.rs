//! Numbers with no error: operands, rounding boundaries and special values.

use core::ops::Deref;

use super::Digits;
use crate::word::Word;

// Zero and infinity are powers of two far beyond every format, so most formulas give their limits.
pub(crate) const ZERO_EXPONENT: i32 = -(1 << 28);
pub(crate) const INFINITE_EXPONENT: i32 = 1 << 28;
pub(crate) const NAN_EXPONENT: i32 = INFINITE_EXPONENT + 1;

/// ±`digits` × 2^`exponent`, where the digits are a fraction in [1/2, 1).
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Exact<W> {
    pub digits: W,
    pub exponent: i32,
    pub negative: bool,
}

impl<W: Word> Exact<W> {
    /// ±2^(`exponent` − 1).
    pub fn half(exponent: i32, negative: bool) -> Self {
        Self { digits: W::TOP, exponent, negative }
    }

    /// ±`integer` × 2^`power`.
    #[inline]
    pub fn from_integer(integer: W, power: i32, negative: bool) -> Self {
        if integer == W::ZERO {
            return Self::half(ZERO_EXPONENT, negative);
        }
        let (digits, zeros) = integer.normalize();
        Self { digits, exponent: power + (W::BITS - zeros) as i32, negative }
    }

    /// The same number in a word that holds its digits.
    pub fn cast<V: Word>(self) -> Exact<V> {
        Exact { digits: self.digits.leading(), exponent: self.exponent, negative: self.negative }
    }

    pub fn is_zero(&self) -> bool {
        self.exponent == ZERO_EXPONENT
    }

    pub fn is_infinite(&self) -> bool {
        self.exponent == INFINITE_EXPONENT
    }

    pub fn is_nan(&self) -> bool {
        self.exponent == NAN_EXPONENT
    }

    /// Whether the magnitude is 1.
    pub fn is_unit(&self) -> bool {
        self.exponent == 1 && self.digits == W::TOP
    }

    /// Whether the magnitude is below 2^`power`.
    pub fn is_below(&self, power: i32) -> bool {
        self.exponent <= power
    }

    pub fn has_magnitude_of(&self, other: &Self) -> bool {
        self.exponent == other.exponent && self.digits == other.digits
    }

    /// Whether the magnitude is above another's.
    #[inline]
    pub fn exceeds(&self, other: &Self) -> bool {
        match self.exponent == other.exponent {
            true => self.digits > other.digits,
            false => self.exponent > other.exponent,
        }
    }

    /// If this is an integer, whether it is odd.
    #[inline(never)]
    pub fn parity(self) -> Option<bool> {
        let mut from_units = self.digits;
        from_units.move_left(u32::try_from(self.exponent - 1).ok()?);
        (from_units << 1 == W::ZERO).then_some(from_units.top_bit())
    }
}

/// An operand of a formula, with the source of the digits that this try computes in.
pub(crate) struct Input<D: Digits> {
    exact: Exact<D::Word>,
    pub(super) source: D::Source,
}

impl<D: Digits> Input<D> {
    pub fn new(exact: Exact<D::Word>, source: D::Source) -> Self {
        Self { exact, source }
    }

    pub fn with_exponent(mut self, exponent: i32) -> Self {
        self.exact.exponent = exponent;
        self
    }

    /// This operand times 2^`power`.
    pub fn scaled(self, power: i32) -> Self {
        self.with_exponent(self.exponent + power)
    }

    /// This operand, scaled down to below 2^`power` if it is not.
    pub fn limited_to(self, power: i32) -> Self {
        self.with_exponent(self.exponent.min(power))
    }
}

impl<D: Digits> Clone for Input<D> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<D: Digits> Copy for Input<D> {}

impl<D: Digits> Deref for Input<D> {
    type Target = Exact<D::Word>;

    fn deref(&self) -> &Self::Target {
        &self.exact
    }
}
