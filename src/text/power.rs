//! Powers of ten: their leading bits, from two small tables, and logarithms to place them.

use crate::word::{Wide, Word};

/// One table has every sixteenth power, and another the first sixteen. One multiplication then
/// gives any power, from an eighteenth of the bytes that a full table would take.
const STEP: i32 = 16;
/// The coarse table spans 10^±REACH, which is all that binary64 needs.
const REACH: i32 = 352;
const FINE_LEN: usize = STEP as usize;
const COARSE_LEN: usize = (2 * REACH / STEP + 1) as usize;

/// A word that holds a format's significand with eleven bits to spare.
pub(super) trait TextWord: Word + 'static {
    /// The leading bits of 10^0, 10^1, and so on. They are exact.
    const FINE: &'static [Self; FINE_LEN];
    /// The leading bits of 10^-REACH, 10^(STEP - REACH), and so on, truncated.
    const COARSE: &'static [Self; COARSE_LEN];
    /// The leading bits of 1/10, rounded up.
    const TENTH: Self;

    /// The whole product. Unlike the kernel's, it stays out of line where it is long.
    #[inline]
    fn product(self, other: Self) -> Wide<Self> {
        self.mul_wide(other)
    }

    /// The length in bits of a nonzero word.
    #[inline]
    fn bit_len(self) -> i32 {
        (Self::BITS - self.normalize().1) as i32
    }

    /// The quotient by ten and the last decimal digit, with no divide instruction.
    #[inline(always)]
    fn split_digit(self) -> (Self, u8) {
        let quotient = self.product(Self::TENTH).high >> 3;
        (quotient, (self.cast::<u32>().wrapping_sub(quotient.cast::<u32>().wrapping_mul(10))) as u8)
    }

    /// `10 × self + digit`.
    fn push_digit(self, digit: u8) -> Self {
        (self << 3) + (self << 1) + Self::from(u32::from(digit))
    }
}

macro_rules! text_word {
    ($($word:ty),*) => {$(
        impl TextWord for $word {
            const FINE: &'static [Self; FINE_LEN] = &text_word!(@table $word, FINE_LEN, 0, 1);
            const COARSE: &'static [Self; COARSE_LEN] = &text_word!(@table $word, COARSE_LEN, -REACH, STEP);
            const TENTH: Self = (leading_bits(-1) >> (u128::BITS - Self::BITS)) as Self + 1;
        }
    )*};
    (@table $word:ty, $len:expr, $first:expr, $step:expr) => {{
        let mut table = [0; $len];
        let mut index = 0;
        while index < $len {
            let bits = leading_bits($first + $step * index as i32);
            table[index] = (bits >> (u128::BITS - <$word>::BITS)) as $word;
            index += 1;
        }
        table
    }};
}
text_word!(u64, u128);

/// The first 128 bits of 10^exponent, which are those of 5^exponent. Runs at compile time only.
const fn leading_bits(exponent: i32) -> u128 {
    // Room for 5^REACH and 128 bits more, most significant limb first.
    const LEN: usize = 16;
    let mut limbs = [0u64; LEN];
    limbs[if exponent < 0 { 0 } else { LEN - 3 }] = 1;
    let mut step = 0;
    while step < exponent.abs() {
        let (mut index, mut carry) = (0, 0u128);
        while index < LEN {
            if exponent < 0 {
                // Truncating at every division gives the same bits as truncating once.
                let dividend = carry << 64 | limbs[index] as u128;
                (limbs[index], carry) = ((dividend / 5) as u64, dividend % 5);
            } else {
                let product = limbs[LEN - 1 - index] as u128 * 5 + carry;
                (limbs[LEN - 1 - index], carry) = (product as u64, product >> 64);
            }
            index += 1;
        }
        step += 1;
    }
    let mut top = 0;
    while limbs[top] == 0 {
        top += 1;
    }
    let zeros = limbs[top].leading_zeros();
    ((limbs[top] as u128) << 64 | limbs[top + 1] as u128) << zeros
        | (limbs[top + 2] as u128) >> (64 - zeros)
}

/// The leading bits of a power of ten, top bit set.
pub(super) struct PowerOfTen<W> {
    pub bits: W,
    /// If this is zero, `bits` is exact. Otherwise the true value exceeds `bits` by more than zero
    /// and less than this.
    pub error: u32,
}

impl<W: TextWord> PowerOfTen<W> {
    /// 10^exponent.
    #[inline]
    pub fn new(exponent: i32) -> Self {
        let mut bits = W::FINE[exponent as usize % FINE_LEN];
        let mut rest = exponent & -STEP;
        let mut error = 0;
        loop {
            let part = rest.clamp(-REACH, REACH);
            let product = bits.product(W::COARSE[((part + REACH) / STEP) as usize]);
            bits = product.high;
            if bits < W::TOP {
                bits = bits << 1 | product.low >> (W::BITS - 1);
            }
            // The table and the product each lose under 2^(1 - BITS) of the whole: two units.
            error += 4;
            rest -= part;
            if rest == 0 {
                break;
            }
        }
        let is_exact = (0..=max_exact_exponent(W::BITS)).contains(&exponent);
        Self { bits, error: if is_exact { 0 } else { error } }
    }
}

/// The exponent of the largest power of five that fits in `bits` bits.
#[inline]
pub(super) const fn max_exact_exponent(bits: u32) -> i32 {
    (((bits as i64) << 32) / LOG2_5) as i32
}

// Logarithms with 32 fraction bits, which is enough for every exponent that K <= 15 can meet.
const LOG2_5: i64 = 9_972_605_231;
const LOG10_2: i64 = 1_292_913_986;
const LOG10_THREE_QUARTERS: i64 = -536_607_788;

/// ⌊n × logarithm + offset⌋, in 32-bit pieces since a small core has no long multiply.
#[inline(always)]
const fn floor_of_multiple(n: i32, logarithm: i64, offset: i64) -> i32 {
    let low = n * (logarithm & 0xFFFF) as i32 + offset as i32;
    (n * (logarithm >> 16) as i32 + (low >> 16)) >> 16
}

/// The length in bits of 5^exponent, for an exponent that is not negative.
#[inline]
pub(super) const fn bit_len_of_pow5(exponent: i32) -> i32 {
    floor_of_multiple(exponent, LOG2_5, 0) + 1
}

/// ⌊log2 10^exponent⌋.
#[inline]
pub(super) const fn log2_of_pow10(exponent: i32) -> i32 {
    floor_of_multiple(exponent, LOG2_5, 0) + exponent
}

/// ⌊log10 2^exponent⌋, or with `three_quarters` ⌊log10 (¾ × 2^exponent)⌋.
#[inline]
pub(super) const fn log10_of_pow2(exponent: i32, three_quarters: bool) -> i32 {
    floor_of_multiple(exponent, LOG10_2, if three_quarters { LOG10_THREE_QUARTERS } else { 0 })
}

#[cfg(test)]
mod tests {
    use core::f64::consts;

    use super::*;

    #[test]
    fn logarithms_are_exact_over_the_decimal_range() {
        let is_floor = |floor: i32, x: f64| (f64::from(floor)..f64::from(floor + 1)).contains(&x);
        for exponent in -17_000..=17_000 {
            let log = f64::from(exponent) * consts::LOG10_2;
            assert!(is_floor(log10_of_pow2(exponent, false), log), "{exponent}");
            let log = log + consts::LOG10_2 * 3f64.log2() - 2.0 * consts::LOG10_2;
            assert!(is_floor(log10_of_pow2(exponent, true), log), "{exponent}");
        }
        for exponent in -6000..=6000 {
            let log = f64::from(exponent) * consts::LOG2_10;
            assert!(is_floor(log2_of_pow10(exponent), log), "{exponent}");
        }
    }

    #[test]
    fn powers_keep_within_their_error() {
        for exponent in -REACH..=REACH {
            let (power, bits) = (PowerOfTen::<u128>::new(exponent), leading_bits(exponent));
            assert!(bits - power.bits < power.error.max(1).into(), "{exponent}");
            let power = PowerOfTen::<u64>::new(exponent);
            assert!((bits >> 64) as u64 - power.bits < power.error.max(1).into(), "{exponent}");
        }
    }
}
