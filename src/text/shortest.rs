//! The shortest decimal that reads back to a value, and of those the closest.
//!
//! The numbers that read back form an interval. It is scaled by the power of ten that makes it at
//! least one and less than ten wide, so that it holds an integer and at most one multiple of ten.
//! That multiple is the shortest decimal if it exists, and otherwise the closest integer is. This
//! is the idea of Giulietti's Schubfach algorithm.

use core::str;

use super::expansion::Expansion;
use super::power::{TextWord, log10_of_pow2};
use super::scale::{Scale, Truncated};
use super::value::Decoded;

/// The digits of 10 × 2^113.
const MAX_DIGITS: usize = 36;

/// The choices on which Rust's and Java's shortest digits differ.
#[derive(Clone, Copy)]
pub(crate) struct Shortest {
    /// Of two equally close decimals, take the even one and not the larger.
    pub ties_to_even: bool,
    /// If one digit would be enough, take the closest decimal of two digits instead.
    pub at_least_two: bool,
}

impl Shortest {
    pub(super) const RUST: Self = Self { ties_to_even: false, at_least_two: false };

    /// The decimal, as an integer and the power of ten that multiplies it.
    #[inline(never)]
    pub(super) fn decimal<W: TextWord>(
        self,
        value: &Decoded<W>,
        exact: &mut Expansion,
    ) -> (W, i32) {
        let mut unit = log10_of_pow2(value.exponent, value.is_lopsided);
        let mut interval = [Truncated { integer: W::ZERO, sticky: false }; 3];
        loop {
            // From quarters of the last binary place to halves of the decimal unit.
            let scale = Scale::new(value.exponent - 1, -unit);
            for (index, point) in interval.iter_mut().enumerate() {
                *point = Truncated { integer: quarters(value, index), sticky: false };
                // An estimate that may be 1 too low matters only if that could take an end of the
                // interval to a whole unit, or the value to a half.
                if scale.apply(point).is_err() && point.integer.is_odd() != (index == VALUE) {
                    exact.start(quarters(value, index), scale.binary);
                    point.integer = exact.take_through(unit);
                    point.sticky = !exact.is_finished();
                }
            }
            if !self.at_least_two || interval[VALUE].integer >> 1 >= W::from(10u32) {
                return (self.choose(&interval, value.significand.is_odd()), unit);
            }
            unit -= 1;
        }
    }

    /// The shortest integer in the interval, and of several the closest to the value. The three
    /// points are counted in halves. The interval includes its ends unless it `is_open`.
    #[inline(never)]
    fn choose<W: TextWord>(self, &[low, middle, high]: &ReadBackRange<W>, is_open: bool) -> W {
        let is_whole = |halves: Truncated<W>| !halves.sticky && !halves.integer.is_odd();
        let least = (low.integer >> 1) + W::from(is_open || !is_whole(low));
        let most = (high.integer >> 1) - W::from(is_open && is_whole(high));
        let floor = middle.integer >> 1;

        // A trailing zero does not shorten a number that already has the fewest digits allowed.
        let can_shorten = floor >= W::from(if self.at_least_two { 100u32 } else { 10 });
        let multiple_of_ten = most - W::from(u32::from(most.split_digit().1));
        if can_shorten && multiple_of_ten >= least {
            return multiple_of_ten;
        }
        let tie_stays = self.ties_to_even && !middle.sticky && !floor.is_odd();
        let closest = if tie_stays { floor } else { (middle.integer + W::ONE) >> 1 };
        closest.max(least).min(most)
    }
}

/// The lower end of the numbers that read back to a value, the value, and the upper end.
type ReadBackRange<W> = [Truncated<W>; 3];
const LOWER_END: usize = 0;
const VALUE: usize = 1;

/// A point of the [`ReadBackRange`] of `value`, in quarters of its last place. The ends are two
/// quarters away, but the lower end of a lopsided value only one.
fn quarters<W: TextWord>(value: &Decoded<W>, index: usize) -> W {
    let offset = 2 * index as u32 + u32::from(index == LOWER_END && value.is_lopsided);
    (value.significand << 2) + W::from(offset) - W::from(2u32)
}

/// A nonzero decimal in ASCII, with no leading or trailing zero.
pub(crate) struct ShortestDigits {
    /// The digits are at the end.
    buffer: [u8; MAX_DIGITS],
    len: usize,
    exponent: i32,
}

impl ShortestDigits {
    #[inline(always)]
    pub(super) fn empty() -> Self {
        Self { buffer: [0; MAX_DIGITS], len: 0, exponent: 0 }
    }

    /// Takes the digits of `integer × 10^unit`. It works in place, since a copy would cost stack.
    #[inline(never)]
    pub(super) fn set<W: TextWord>(&mut self, mut integer: W, unit: i32) {
        let mut slots = self.buffer.iter_mut().rev();
        let mut zeros = 0;
        while integer != W::ZERO {
            let digit;
            (integer, digit) = integer.split_digit();
            if digit == 0 && slots.len() == MAX_DIGITS {
                zeros += 1;
            } else if let Some(slot) = slots.next() {
                *slot = b'0' + digit;
            }
        }
        self.len = MAX_DIGITS - slots.len();
        self.exponent = unit + zeros + self.len as i32 - 1;
    }

    pub fn as_str(&self) -> &str {
        let digits = self.buffer.get(MAX_DIGITS - self.len..).unwrap_or_default();
        str::from_utf8(digits).unwrap_or_default()
    }

    /// The power of ten of the first digit.
    pub fn exponent(&self) -> i32 {
        self.exponent
    }
}
