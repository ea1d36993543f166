//! The exact decimal digits of a binary number, one at a time.
//!
//! The number is held as a ratio of two big integers, scaled to [1, 10). Each step of a long
//! division gives a digit, so the memory depends on the exponent and not on the count of digits.
//! The twos in the power of ten cancel against the binary exponent, which leaves the integers the
//! size of a power of five.

use super::power::{TextWord, bit_len_of_pow5, log10_of_pow2};
use crate::format::Format;

/// Limbs are half a `u32`, so that their products need no long multiply and little stack.
const LIMB_BITS: u32 = u16::BITS;
/// The divisor's top limb has this many leading zeros, so that ten times the divisor fits.
const HEADROOM: u32 = 4;
/// The exponent of the largest power of five that fits in a limb.
const FIVES_PER_LIMB: i32 = 6;

/// One limb of the remainder and one of the divisor. Interleaving them lets one pointer walk both.
#[derive(Clone, Copy)]
pub(super) struct LimbPair {
    remainder: u16,
    divisor: u16,
}

impl LimbPair {
    const ZERO: Self = Self { remainder: 0, divisor: 0 };
}

/// The number of limbs that is enough for reading or writing any value of `format`.
///
/// The integers are longest when parsing checks a candidate of N + 2 bits, just under half of the
/// smallest subnormal.
pub(super) const fn capacity(format: Format) -> usize {
    let precision = format.precision() as i32;
    let order = format.min_exponent() - precision - 1;
    limbs_for(log10_of_pow2(order + 3, false) - (order - precision) + 1)
}

const fn limbs_for(divisor_bits: i32) -> usize {
    (divisor_bits as u32 + HEADROOM).div_ceil(LIMB_BITS) as usize
}

/// The digits not yet taken are those of `remainder / divisor × 10^position`.
///
/// The digits of a value with K <= 15 all lie within 10^±17000.
pub(super) struct Expansion<Storage: ?Sized = [LimbPair]> {
    position: i16,
    len: u16,
    /// Least significant first.
    limbs: Storage,
}

impl<const CAPACITY: usize> Expansion<[LimbPair; CAPACITY]> {
    #[inline(always)]
    pub fn empty() -> Self {
        Self { position: 0, len: 0, limbs: [LimbPair::ZERO; CAPACITY] }
    }
}

impl Expansion {
    /// Starts on the nonzero `x × 2^exponent`.
    #[inline(never)]
    pub fn start<W: TextWord>(&mut self, x: W, exponent: i32) {
        // This is the position of the first digit, or one too high.
        let position = log10_of_pow2(exponent + x.bit_len(), false);
        // The ratio is x × 2^twos / 5^position. Both sides shift to bring the divisor to the top.
        let twos = exponent - position;
        let five_bits = bit_len_of_pow5(position.max(0));
        let len = limbs_for(five_bits - twos.min(0));
        debug_assert!(len <= self.limbs.len());
        (self.position, self.len) = (position as i16, len as u16);
        let shift = (len as u32 * LIMB_BITS - HEADROOM) as i32 - five_bits;

        // Only the remainder can be multiplied, so the divisor is built there first, and copied.
        self.store(W::ONE, shift);
        self.multiply_by_fives(position);
        self.limbs_mut().iter_mut().for_each(|limbs| limbs.divisor = limbs.remainder);
        self.store(x, shift + twos);
        self.multiply_by_fives(-position);
        if self.is_below_one() {
            self.advance();
        }
    }

    /// The power of ten of the next digit. The first digit is not zero.
    #[inline]
    pub fn position(&self) -> i32 {
        self.position.into()
    }

    /// Whether only zeros are left.
    #[inline(never)]
    pub fn is_finished(&self) -> bool {
        self.limbs().iter().all(|limbs| limbs.remainder == 0)
    }

    #[inline(never)]
    pub fn next_digit(&mut self) -> u8 {
        // The divisor's top limb has twelve bits, so dividing the top limbs is at most one short.
        let top = self.limbs().last().unwrap_or(&LimbPair::ZERO);
        let mut digit = 0;
        for bit in (0..HEADROOM).rev() {
            if (digit | 1 << bit) * (u32::from(top.divisor) + 1) <= top.remainder.into() {
                digit |= 1 << bit;
            }
        }
        self.subtract_multiple(digit);
        if !self.is_below_one() {
            self.subtract_multiple(1);
            digit += 1;
        }
        self.advance();
        digit as u8
    }

    /// Takes the digits down to that of 10^position, as an integer.
    #[inline(never)]
    pub fn take_through<W: TextWord>(&mut self, position: i32) -> W {
        let mut integer = W::ZERO;
        while self.position() >= position {
            integer = integer.push_digit(self.next_digit());
        }
        integer
    }

    fn limbs(&self) -> &[LimbPair] {
        self.limbs.get(..self.len.into()).unwrap_or_default()
    }

    fn limbs_mut(&mut self) -> &mut [LimbPair] {
        self.limbs.get_mut(..self.len.into()).unwrap_or_default()
    }

    fn is_below_one(&self) -> bool {
        let first_difference = self.limbs().iter().rfind(|limbs| limbs.remainder != limbs.divisor);
        first_difference.is_some_and(|limbs| limbs.remainder < limbs.divisor)
    }

    fn advance(&mut self) {
        self.multiply(10);
        self.position -= 1;
    }

    /// Sets the remainder to `x × 2^twos`.
    #[inline(always)]
    fn store<W: TextWord>(&mut self, mut x: W, twos: i32) {
        for (index, limbs) in self.limbs_mut().iter_mut().enumerate() {
            limbs.remainder = 0;
            if index as u32 >= twos as u32 / LIMB_BITS {
                limbs.remainder = x.cast::<u32>() as u16;
                x = x >> LIMB_BITS;
            }
        }
        self.multiply(1 << (twos as u32 % LIMB_BITS));
    }

    /// Does nothing unless `count` is positive.
    fn multiply_by_fives(&mut self, mut count: i32) {
        while count > 0 {
            self.multiply(5u32.pow(count.min(FIVES_PER_LIMB) as u32));
            count -= FIVES_PER_LIMB;
        }
    }

    #[inline(never)]
    fn multiply(&mut self, factor: u32) {
        let mut carry = 0;
        for limbs in self.limbs_mut() {
            let product = u32::from(limbs.remainder) * factor + carry;
            (limbs.remainder, carry) = (product as u16, product >> LIMB_BITS);
        }
        debug_assert!(carry == 0);
    }

    #[inline(never)]
    fn subtract_multiple(&mut self, factor: u32) {
        let mut carry = 0;
        for limbs in self.limbs_mut() {
            let owed = (u32::from(limbs.divisor) * factor) as i32;
            let difference = i32::from(limbs.remainder) - owed + carry;
            (limbs.remainder, carry) = (difference as u16, difference >> LIMB_BITS);
        }
        debug_assert!(carry == 0);
    }
}
