//! A formula's result, and what it tells of the rounding.
//!
//! A *boundary* is a number of N + 1 bits: a value of the format, or the midpoint of two. In every
//! mode, all numbers between two neighbouring boundaries round alike.

use super::{Digits, Exact, Interval};
use crate::word::Word;

/// The numbers from `lower` to `error` last places further from zero. A try's digits beyond the word
/// are folded into a sticky last bit, so that the same boundaries lie within.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Enclosure<W> {
    lower: Exact<W>,
    error: u32,
}

/// The boundaries that an enclosure holds.
pub(crate) enum Boundaries<W> {
    None,
    One(Exact<W>),
    Several,
}

impl<D: Digits> Interval<D> {
    steps! {
        /// The result that has this magnitude.
        pub fn with_sign(self as x, negative: bool) -> Enclosure<D::Word> {
            let (mut digits, mut error) = (x.low.first::<D::Word>(), x.error);
            if x.low.bits() > D::Word::BITS {
                digits = digits | x.low.exceeds_word().into();
                x.low.nudge(error, false);
                // The last digit may just have been set, which takes it past the upper bound's.
                let places = x.low.first::<D::Word>().wrapping_sub(digits).cast::<u32>();
                error = (places as i32).max(0) as u32;
            }
            Enclosure { lower: Exact { digits, exponent: x.exponent, negative }, error }
        }
    }
}

impl<W: Word> Enclosure<W> {
    /// The bound that is nearer to zero.
    pub fn lower(&self) -> Exact<W> {
        self.lower
    }

    #[cfg(test)]
    pub fn error(&self) -> u32 {
        self.error
    }

    /// The same bounds under another name for their word.
    pub fn cast<V: Word>(self) -> Enclosure<V> {
        debug_assert!(V::BITS == W::BITS);
        Enclosure { lower: self.lower.cast(), error: self.error }
    }

    pub fn negated_if(mut self, negates: bool) -> Self {
        self.lower.negative ^= negates;
        self
    }

    /// The number in the middle, or the last one below the next power of two.
    pub fn middle(&self) -> Exact<W> {
        let digits = self.lower.digits.wrapping_add((self.error / 2).into());
        Exact { digits: if digits.top_bit() { digits } else { W::MAX }, ..self.lower }
    }

    /// Whether it holds a number whose digits are `first`, plus a multiple of the power of two `step`.
    pub fn holds_any(&self, first: W, step: W) -> bool {
        first.wrapping_sub(self.lower.digits) & (step - W::ONE) <= self.error.into()
    }

    pub fn boundaries(&self, precision: u32) -> Boundaries<W> {
        let between = W::MAX.shift_right(precision + 1);
        let distance = self.lower.digits.wrapping_neg() & between;
        if distance > self.error.into() {
            return Boundaries::None;
        } else if distance + between < self.error.into() {
            return Boundaries::Several;
        }
        Boundaries::One(match self.lower.digits.wrapping_add(distance) {
            digits if digits.top_bit() => Exact { digits, ..self.lower },
            _ => Exact::half(self.lower.exponent + 1, self.lower.negative),
        })
    }
}
