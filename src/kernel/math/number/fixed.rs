//! A signed number with a fixed point, between known bounds.

use core::ops::{Add, Mul};

use super::interval::{Uncertainty, move_right};
use super::{Digits, Input, Interval};
use crate::kernel::math::table::{Constant, LIMB_BITS};
use crate::word::{Register, Word};

/// `integer` + `low` + up to `error` last places, with `low` in [0, 1).
#[derive(Clone, Debug)]
pub(crate) struct Fixed<D> {
    pub(super) low: D,
    pub(super) error: u32,
    pub(super) integer: i32,
}

impl<D: Digits> Interval<D> {
    /// The number over 2^[`exponent`](Self::exponent).
    pub fn digits(self) -> Fixed<D> {
        Fixed { low: self.low, error: self.error, integer: 0 }
    }

    steps! {
        /// A number whose lower bound is below 1.
        pub fn fraction(self as x) -> Fixed<D> {
            debug_assert!(x.exponent <= 0);
            x.error = move_right(&mut x.low, x.error, -x.exponent as u32);
            x.digits()
        }

        /// The square of such a number.
        pub fn square_fraction(self as x) -> Fixed<D> {
            x.error = 2 * x.error + x.low.multiply(&x.low.clone());
            x.exponent *= 2;
            x.fraction()
        }
    }
}

impl<D: Digits> Fixed<D> {
    /// The integer part of the lower bound.
    pub fn integer_part(&self) -> i32 {
        self.integer
    }

    /// The first digits of the lower bound's fraction.
    pub fn leading_digits(&self) -> u32 {
        self.low.first()
    }

    /// The same fraction, beside another integer.
    pub fn with_integer(mut self, integer: i32) -> Self {
        self.integer = integer;
        self
    }

    /// Turns log₂ of a number's lower bound into log₂ of the whole number. Over digits from 1/2, the
    /// slope is at most 2 log₂ e.
    pub fn allowing_for(mut self, Uncertainty(error): Uncertainty) -> Self {
        self.error += 3 * error;
        self
    }

    /// The number less the last multiple of 2^−`bits` up to its lower bound.
    pub fn below_place(mut self, bits: u32) -> Self {
        self.low.toggle_leading(self.leading_digits() & !(u32::MAX >> bits));
        self.with_integer(0)
    }

    /// 1 less an exact fraction that is not 0.
    pub fn exact_complement(mut self) -> Self {
        debug_assert!(self.error == 0);
        self.low.negate();
        self
    }

    /// The fraction that follows the first `bits` of an exact one.
    pub fn fraction_after(mut self, bits: u32) -> Self {
        debug_assert!(self.error == 0);
        self.low.move_left(bits);
        self
    }

    /// A fraction that is exact, or at least 1/32.
    #[inline(always)]
    pub fn into_interval(self) -> Interval<D> {
        debug_assert!(self.integer == 0);
        Interval { low: self.low, error: self.error, exponent: 0 }.normalized()
    }

    /// A constant that is a fraction, at this number's length.
    pub fn constant_like(&self, digits: &[Register]) -> Self {
        Self { low: self.low.like(digits), error: 1, integer: 0 }
    }

    /// A number that is not negative, times the digits of an operand.
    #[inline(always)]
    pub fn times_digits(self, factor: Input<D>) -> Self {
        self.times_exact(D::new(factor.digits, factor.source))
    }

    steps! {
        pub fn negated_if(self as x, negates: bool) -> Self {
            if negates {
                // The complement is one place below the negative.
                x.error = x.error.max(1);
                x.integer = !(x.integer + i32::from(x.low.nudge(x.error - 1, false)));
                x.low.complement();
            }
            x
        }

        /// The product of two fractions.
        pub fn times_fraction(self as x, y: Self) -> Self {
            debug_assert!(x.integer == 0 && y.integer == 0);
            x.error += y.error + x.low.multiply(&y.low);
            x
        }

        fn times_exact(self as x, factor: D) -> Self {
            x.error += x.low.multiply(&factor);
            if D::INLINES || x.integer != 0 {
                x.integer = factor.multiply_integer(x.integer as u32) as i32;
                x.integer += i32::from(x.low.accumulate(&factor, false));
            }
            x
        }

        /// A number that is not negative, times 2^`power`, which must leave it below 2^31. `None` if
        /// too few true digits would be left.
        pub fn scaled(self as x, power: i32) -> Option<Self> {
            let (integer, mut distance) = (x.integer as u32, power.unsigned_abs());
            if power <= 0 {
                let first = distance.min(31);
                x.error = move_right(&mut x.low, x.error, first);
                x.low.toggle_leading(integer << 1 << (31 - first));
                x.integer = (integer >> first) as i32;
                if distance > first {
                    x.error = move_right(&mut x.low, x.error, distance - first);
                }
                return Some(x);
            }
            distance %= 32;
            let spill = distance.wrapping_neg() % 32;
            x.integer = (integer << distance | x.leading_digits() >> spill) as i32;
            x.low.move_left(distance);
            // The error's square must stay small, and a curve's multiple of it must fit a word.
            let room = (x.low.bits() / 2 - 2).min(26);
            if x.error <= 1 << room >> distance {
                x.error <<= distance;
                return Some(x);
            }
            // Otherwise the last limb is dropped, and the error counts in the new last place. A word
            // has no limb to drop.
            x.error = x.error.checked_shr(LIMB_BITS - distance).unwrap_or(0) + 2;
            x.low.shorten().map(|()| x)
        }

        /// The magnitude, which must be 1/4 or more.
        pub fn abs(self as x) -> Interval<D> {
            let is_negative = x.integer < 0;
            let Self { mut low, error, integer } = x.negated_if(is_negative);
            if integer == 0 {
                return Interval { low, error, exponent: 0 }.normalized_by_few_bits();
            }
            let (head, zeros) = (integer as u32).normalize();
            let length = zeros.wrapping_neg() % 32;
            let error = move_right(&mut low, error, length);
            low.toggle_leading(head);
            Interval { low, error, exponent: length as i32 }
        }
    }
}

impl<D: Digits> Add<i32> for Fixed<D> {
    type Output = Self;

    fn add(mut self, integer: i32) -> Self {
        self.integer += integer;
        self
    }
}

impl<D: Digits> Add for Fixed<D> {
    type Output = Self;

    steps! {
        fn add(self as x, y: Self) -> Self {
            x.error += y.error;
            x.integer += y.integer + i32::from(x.low.accumulate(&y.low, false));
            x
        }
    }
}

/// For a number that is not negative, and a constant that is a fraction.
impl<D: Digits> Mul<&Constant> for Fixed<D> {
    type Output = Self;

    #[inline(always)]
    fn mul(mut self, factor: &Constant) -> Self {
        debug_assert!(factor.exponent == 0);
        // The constant is less than a place short, and the number is below its integer plus 1.
        self.error += self.integer as u32 + 1;
        let digits = self.low.like(&factor.digits);
        self.times_exact(digits)
    }
}

impl<W: Word> Copy for Fixed<W> {}
