//! A magnitude with a floating point, between known bounds.

use core::ops::{Add, Div, Mul, Sub};

use super::{Digits, Exact, Input, ZERO_EXPONENT};
use crate::kernel::math::table::Constant;
use crate::word::{Register, Word};

/// (`low` + up to `error` last places) × 2^`exponent`, with `low` in [1/2, 1).
#[derive(Clone, Debug)]
pub(crate) struct Interval<D> {
    pub(super) low: D,
    pub(super) error: u32,
    pub(super) exponent: i32,
}

/// How far above its lower bound a number may lie. A formula can only hand it on.
#[derive(Clone, Copy)]
pub(crate) struct Uncertainty(pub(super) u32);

/// The number 1, in any digits.
#[derive(Clone, Copy)]
pub(crate) struct One;

pub(crate) const ONE: One = One;

/// Shifts a lower bound right, and returns its new error, which grows by what the shift cuts off.
#[inline(always)]
pub(super) fn move_right<D: Digits>(low: &mut D, error: u32, distance: u32) -> u32 {
    low.move_right(distance);
    // This is ⌈(error + 2^distance − 1) / 2^distance⌉.
    (((error as i32 - 2) >> distance.min(31)) + 2) as u32
}

impl<D: Digits> Input<D> {
    pub fn abs(self) -> Interval<D> {
        Interval { low: D::new(self.digits, self.source), error: 0, exponent: self.exponent }
    }
}

impl<D: Digits> Interval<D> {
    /// The lower bound is below 2^this, and at least half of that.
    pub fn exponent(&self) -> i32 {
        self.exponent
    }

    /// The lower bound's first digits, from its leading one.
    pub fn leading_digits(&self) -> u32 {
        self.low.first()
    }

    /// This number times 2^`power`.
    pub fn scaled(mut self, power: i32) -> Self {
        self.exponent += power;
        self
    }

    /// The lower bound alone, as an exact number.
    pub fn lower_bound(mut self) -> Self {
        self.error = 0;
        self
    }

    /// The lower bound alone, and what stands for the rest of the interval.
    pub fn split(self) -> (Self, Uncertainty) {
        let uncertainty = Uncertainty(self.error);
        (self.lower_bound(), uncertainty)
    }

    /// Turns f at a number's lower bound into f of the whole number, for a rising f whose relative
    /// change is no larger than the number's.
    pub fn allowing_for(mut self, Uncertainty(error): Uncertainty) -> Self {
        self.error += 2 * error;
        self
    }

    #[inline(always)]
    pub fn plus_or_minus(self, other: Self, subtracts: bool) -> Self {
        if subtracts { self - other } else { self + other }
    }

    /// For the lower bound of a number below 1: the nearest multiple of 2^−`bits` as a count of
    /// those, and whether that multiple is the larger.
    pub fn nearest_multiple(&self, bits: u32) -> (u32, bool) {
        let distance = (31 - bits as i32 - self.exponent) as u32;
        let halves = self.leading_digits().checked_shr(distance).unwrap_or(0);
        (halves.div_ceil(2), halves.is_odd())
    }

    /// A constant that is a fraction in [1/2, 1) times 2^`exponent`, at this number's length.
    pub fn constant_like(&self, digits: &[Register], exponent: i32) -> Self {
        Self { low: self.low.like(digits), error: 1, exponent }
    }

    /// An integer, at this number's length.
    pub fn integer_like(&self, value: u32) -> Self {
        let Exact { digits, exponent, .. } = Exact::from_integer(value, 0, false);
        self.constant_like(&[digits.leading()], exponent).lower_bound()
    }

    fn one(&self) -> Self {
        self.constant_like(&[Register::TOP], 1).lower_bound()
    }

    fn doubled_digits(mut self) -> Self {
        self.low.move_left(1);
        (self.error, self.exponent) = (2 * self.error, self.exponent - 1);
        self
    }

    #[inline(always)]
    pub fn square(self) -> Self {
        self.clone() * self
    }

    steps! {
        pub fn sqrt(self as x) -> Self {
            // The slope is at most 1/√2, which is below 3/4.
            x.error = x.error - x.error / 4 + x.low.root(x.exponent & 1 != 0);
            x.exponent = (x.exponent + 1) >> 1;
            x
        }

        /// A number within 1/32 of 1 must be exact, so that few of the result's digits are uncertain.
        pub fn distance_from_one(self as x) -> Self {
            if x.exponent > 1 {
                let one = x.one();
                return x - one;
            }
            if x.exponent == 1 {
                x = x.doubled_digits();
            } else {
                x = x.aligned(0);
                x.low.nudge(x.error, false);
                x.low.negate();
            }
            x.normalized()
        }

        /// An exact number's distance from its [`nearest_multiple`](Self::nearest_multiple).
        pub fn distance_from_multiple(self as x, bits: u32) -> Self {
            debug_assert!(x.error == 0);
            let Ok(whole_bits) = u32::try_from(x.exponent + bits as i32) else { return x };
            x.low.move_left(whole_bits);
            x.exponent = -(bits as i32);
            if x.low.is_half_or_more() {
                x.low.negate();
            }
            x.normalized()
        }

        /// With a larger exponent, which leaves `low` below 1/2.
        fn aligned(self as x, exponent: i32) -> Self {
            debug_assert!(x.exponent <= exponent);
            x.error = move_right(&mut x.low, x.error, (exponent - x.exponent) as u32);
            x.exponent = exponent;
            x
        }

        /// With `low` back at 1/2 or more, from a few leading zeros.
        pub(super) fn normalized_by_few_bits(self as x) -> Self {
            debug_assert!(x.leading_digits() >> 26 != 0);
            while !x.low.is_half_or_more() {
                x = x.doubled_digits();
            }
            x
        }

        /// The same from any number of leading zeros, or from zero, if it is exact.
        pub(super) fn normalized(self as x) -> Self {
            if x.low.is_zero() {
                x.low.toggle_leading(u32::TOP);
                x.exponent = ZERO_EXPONENT;
                return x;
            }
            let zeros = x.low.justify();
            debug_assert!(x.error == 0 || zeros < 6);
            x.error <<= zeros % 32;
            x.exponent -= zeros as i32;
            x
        }
    }
}

impl<D: Digits> Add for Interval<D> {
    type Output = Self;

    steps! {
        fn add(self as x, y: Self) -> Self {
            match x.exponent < y.exponent {
                true => x = x.aligned(y.exponent),
                false => y = y.aligned(x.exponent),
            }
            x.error += y.error;
            if x.low.accumulate(&y.low, false) {
                let exponent = x.exponent + 1;
                x = x.aligned(exponent);
                x.low.toggle_leading(u32::TOP);
            }
            x
        }
    }
}

/// What is subtracted must be at most three quarters of the number, so that few digits cancel.
#[allow(clippy::suspicious_arithmetic_impl, reason = "errors add up")]
impl<D: Digits> Sub for Interval<D> {
    type Output = Self;

    steps! {
        fn sub(self as x, y: Self) -> Self {
            y = y.aligned(x.exponent);
            x.low.accumulate(&y.low, true);
            x.low.nudge(y.error, true);
            x.error += y.error;
            x.normalized_by_few_bits()
        }
    }
}

impl<D: Digits> Mul for Interval<D> {
    type Output = Self;

    steps! {
        fn mul(self as x, y: Self) -> Self {
            // Each factor is below 1, and so passes on no more than the other's error.
            x.error += y.error + x.low.multiply(&y.low);
            x.exponent += y.exponent;
            if x.low.is_half_or_more() { x } else { x.doubled_digits() }
        }
    }
}

/// The quotient's lower bound is never reached.
impl<D: Digits> Div for Interval<D> {
    type Output = Self;

    steps! {
        fn div(self as x, y: Self) -> Self {
            // q = x / 2y moves by no more than x does, and by 2q times what y does.
            let shortfall = x.low.half_quotient(&y.low);
            let fall = y.error << u32::from(x.low.is_half_or_more());
            x.low.nudge(fall, true);
            x.error += fall + shortfall;
            x.scaled(1 - y.exponent).normalized_by_few_bits()
        }
    }
}

impl<D: Digits> Mul<&Constant> for Interval<D> {
    type Output = Self;

    steps! {
        fn mul(self as x, factor: &Constant) -> Self {
            x.constant_like(&factor.digits, factor.exponent) * x
        }
    }
}

impl<D: Digits> Add<One> for Interval<D> {
    type Output = Self;

    #[inline(always)]
    fn add(self, _: One) -> Self {
        self.one() + self
    }
}

impl<D: Digits> Div<Interval<D>> for One {
    type Output = Interval<D>;

    #[inline(always)]
    fn div(self, divisor: Interval<D>) -> Interval<D> {
        divisor.one() / divisor
    }
}

/// In a word, a number needs no `clone`.
impl<W: Word> Copy for Interval<W> {}
