//! Remainders of significands that are shifted far to the left, by long division as in `divide.rs`.

use super::divide::{has_double_divide, nonzero};
use super::shift::short_left;
use super::target::{DIVIDER, WIDE};
use super::{Multiply, Wide, Word};

/// A modulus of exactly P bits.
#[derive(Clone, Copy)]
pub(crate) struct Divisor<W>(pub W);

impl<W: Word> Divisor<W> {
    /// Up to this distance, the quotient is one digit that needs no reciprocal.
    pub const SHORT_DISTANCE: u32 =
        if has_double_divide::<W>() { 64 - W::MAX_PRECISION } else { W::Limb::BITS / 2 - 2 };
    /// Past this distance, repeated squaring is quicker than long division.
    pub const LONG_DISTANCE: u32 = 32 * W::BITS;

    /// The remainder of a value below twice the divisor.
    #[inline(always)]
    pub fn reduce(self, value: W) -> W {
        if value >= self.0 { value - self.0 } else { value }
    }

    /// The remainder of `value × 2^distance`, for a value of at most P bits and a short distance.
    #[inline(always)]
    pub fn remainder_of_near_shifted(self, value: W, distance: u32) -> W {
        debug_assert!(distance <= Self::SHORT_DISTANCE);
        if has_double_divide::<W>() {
            return ((value.cast::<u64>() << distance) % nonzero(self.0).cast::<u64>()).cast();
        }
        if !DIVIDER {
            return (0..distance)
                .fold(self.reduce(value), |remainder, _| self.reduce(remainder << 1));
        }
        // The divisor's leading part has at least half a limb, so the digit is at most 1 too low.
        let leading = |word: W| -> W::Limb {
            (word << (W::BITS - 1 - W::MAX_PRECISION) >> (W::BITS - W::Limb::BITS)).cast()
        };
        // The mask changes nothing, but shows the compiler that the sum cannot wrap to zero.
        let digit = leading(value) / (((leading(self.0) & !W::Limb::TOP) >> distance) + Word::ONE);
        self.reduce(short_left(value, distance).wrapping_sub(digit.cast::<W>().mul_low(self.0)))
    }

    /// As [`Divisor::remainder_of_near_shifted`], for any distance.
    #[inline(always)]
    pub fn remainder_of_shifted(self, value: W, mut distance: u32) -> W {
        if has_double_divide::<W>() {
            let mut remainder = value;
            while distance > Self::SHORT_DISTANCE {
                remainder = self.remainder_of_near_shifted(remainder, Self::SHORT_DISTANCE);
                distance -= Self::SHORT_DISTANCE;
            }
            return self.remainder_of_near_shifted(remainder, distance);
        }
        if WIDE && W::BITS == 64 {
            return self
                .reduce(remainder_by_long_digits(value.cast(), distance, self.0.cast()).cast());
        }
        let mut remainder = self.reduce(value);
        let (precision, half) = (W::MAX_PRECISION, W::BITS / 2);
        let reciprocal = (self.0 << (W::BITS - precision)).reciprocal();
        loop {
            // With the uncertain bits dropped, the digit is at most 1 too low.
            let digit_bits = distance.min(half - 1 - W::ERROR_BITS);
            let estimate = (remainder >> (precision - half)).mul_halves(reciprocal);
            let digit = estimate.shift_right(half - 1 - digit_bits);
            let shifted = short_left(remainder, digit_bits);
            remainder = self.reduce(shifted.wrapping_sub(digit.mul_low(self.0)));
            distance -= digit_bits;
            if distance == 0 {
                return remainder;
            }
        }
    }

    /// As [`Divisor::remainder_of_shifted`], in time that grows with the distance's logarithm.
    #[inline(never)]
    pub fn remainder_of_far_shifted(self, value: W, distance: u32) -> W {
        let mut power = W::ONE;
        for bit in (0..u32::BITS - distance.leading_zeros()).rev() {
            power = self.reduce(self.remainder_of_product(power, power) << (distance >> bit & 1));
        }
        self.remainder_of_product(self.reduce(value), power)
    }

    #[inline(never)]
    fn remainder_of_product(self, a: W, b: W) -> W {
        let spare = W::BITS - W::MAX_PRECISION;
        let Wide { high, low } = (a << spare).mul_wide(b);
        self.reduce(self.remainder_of_shifted(high, W::MAX_PRECISION) + self.reduce(low >> spare))
    }
}

/// `value × 2^distance` modulo a divisor of P bits, or that plus the divisor. A 64-bit core's long
/// multiply gives digits of nearly a whole word.
///
/// The reciprocal and the product each lose less than 1 of the digit, so a step takes a value below
/// twice the divisor to a remainder that is also below twice the divisor.
#[inline(always)]
fn remainder_by_long_digits(mut value: u64, mut distance: u32, divisor: u64) -> u64 {
    const DIGIT_BITS: u32 = u64::BITS - 2;
    const SPARE: u32 = u64::BITS - 1 - u64::MAX_PRECISION;
    let scaled_one = (1u128 << (u64::BITS + DIGIT_BITS - SPARE)) - 1;
    let reciprocal = (scaled_one / u128::from(nonzero(divisor))) as u64;
    let step = |value: u64, bits: u32| {
        debug_assert!(value < 2 * divisor);
        let digit = (value << SPARE).mul_wide(reciprocal).high >> (DIGIT_BITS - bits);
        (value << bits).wrapping_sub(digit.wrapping_mul(divisor))
    };
    while distance > DIGIT_BITS {
        value = step(value, DIGIT_BITS);
        distance -= DIGIT_BITS;
    }
    step(value, distance)
}
