//! Products. A core with no long multiply builds them from 16-bit pieces.

use super::target::{FAVOR_SIZE, LONG_MULTIPLY, Register, UMAAL, WIDE};
use super::{Wide, Word, rarely, shared_if_bulky};

pub(crate) trait Multiply: Sized {
    /// The whole product.
    fn mul_wide(self, other: Self) -> Wide<Self>;

    /// The product's low word.
    fn mul_low(self, other: Self) -> Self;

    /// The high half of the product of two half words. It falls short of the true, fractional
    /// value by less than [`Multiply::HALVES_SHORTFALL`].
    fn mul_halves(self, other: Self) -> Self;

    /// In last places of the result.
    const HALVES_SHORTFALL: u32 = 1;
}

/// The product of two significands of `precision` bits: `a` at the top of its word, `b` at the
/// bottom. The high word is exact. The limb below it is good for rounding: its top two bits are
/// exact, and the others sticky.
#[inline(always)]
pub(crate) fn significand_product<W: Word>(a: W, b: W, precision: u32) -> (W, W::Limb) {
    let Wide { high, low } = match W::BITS {
        32 if !LONG_MULTIPLY => {
            Wide { high: overlapping_product(a.cast(), b.cast()).into(), low: a.mul_low(b) }
        }
        64 if !LONG_MULTIPLY && !FAVOR_SIZE => {
            let spare = 64 - precision;
            let leading = shared_if_bulky(leading_product, a.cast(), b.cast::<u64>() << spare);
            Wide { high: (leading >> spare).cast(), low: (leading << precision).cast() }
        }
        _ => a.mul_wide(b),
    };
    let below = W::BITS - W::Limb::BITS;
    let sticky = match below / W::Limb::BITS {
        0 => Word::ZERO,
        // `a` ends in zeros, so this shift loses nothing.
        1 => low.cast::<W::Limb>() >> 2,
        _ => (low << W::Limb::BITS != W::ZERO).into(),
    };
    (high, (low >> below).cast::<W::Limb>() | sticky)
}

/// The high word of the product of two 24-bit numbers, `a` at the top of its word, in two
/// multiplies instead of four.
///
/// Without its leading one, `a` is a 23-bit fraction. The product of the operands' top 16 bits then
/// falls short by less than 2^7 × 2^24 + 2^8 × 2^23 = 2^32, so the low word tells by how much.
#[inline(always)]
fn overlapping_product(a: u32, b: u32) -> u32 {
    let fraction = a << 1 >> 9;
    let estimate = (fraction >> 7) * (b >> 8);
    let above_bit_15 = estimate + (fraction.wrapping_mul(b).wrapping_sub(estimate << 15) >> 15);
    ((above_bit_15 >> 8) + b) >> 1
}

const PIECE: u32 = 0xFFFF;

impl Multiply for u32 {
    #[inline(always)]
    fn mul_wide(self, other: u32) -> Wide<u32> {
        if LONG_MULTIPLY {
            let product = u64::from(self) * u64::from(other);
            return Wide { high: (product >> 32) as u32, low: product as u32 };
        }
        // The last carry is read off the low word. LLVM recognizes the schoolbook ways to find it,
        // and turns them into the library call that this is here to avoid.
        let (a1, a0, b1, b0) = (self >> 16, self & PIECE, other >> 16, other & PIECE);
        let (first, second) = (a1 * b0 + ((a0 * b0) >> 16), a0 * b1);
        let low = self.wrapping_mul(other);
        let carry = u32::from(low < second << 16);
        Wide { high: a1 * b1 + (first >> 16) + (second >> 16) + carry, low }
    }

    #[inline(always)]
    fn mul_low(self, other: u32) -> u32 {
        self.wrapping_mul(other)
    }

    #[inline(always)]
    fn mul_halves(self, other: u32) -> u32 {
        (self * other) >> 16
    }
}

/// The whole product of two 32-bit words.
#[inline(always)]
pub(crate) fn long_product(a: u32, b: u32) -> u64 {
    if LONG_MULTIPLY {
        return u64::from(a) * u64::from(b);
    }
    let Wide { high, low } = a.mul_wide(b);
    u64::from(high) << 32 | u64::from(low)
}

/// `a × b + c + d`, which always fits. LLVM does not find Arm's instruction for this by itself.
#[inline(always)]
pub(super) fn product_plus(a: u32, b: u32, c: u32, d: u32) -> u64 {
    #[cfg(core_umaal)]
    #[allow(unsafe_code)]
    {
        let (low, high): (u32, u32);
        // SAFETY: the core has this instruction, which touches only these registers.
        unsafe {
            core::arch::asm!(
                "umaal {}, {}, {}, {}",
                inout(reg) c => low, inout(reg) d => high, in(reg) a, in(reg) b,
                options(pure, nomem, nostack, preserves_flags),
            );
        }
        u64::from(high) << 32 | u64::from(low)
    }
    #[cfg(not(core_umaal))]
    {
        long_product(a, b) + u64::from(c) + u64::from(d)
    }
}

impl Multiply for u64 {
    #[inline(always)]
    fn mul_wide(self, other: u64) -> Wide<u64> {
        if WIDE {
            let product = u128::from(self) * u128::from(other);
            return Wide { high: (product >> 64) as u64, low: product as u64 };
        }
        if UMAAL {
            let (a1, a0, b1, b0) =
                (self.leading_u32(), self as u32, other.leading_u32(), other as u32);
            let (lowest, first) = (long_product(a0, b0), long_product(a0, b1));
            let second = product_plus(a1, b0, first as u32, lowest.leading_u32());
            let high = product_plus(a1, b1, first.leading_u32(), second.leading_u32());
            return Wide { high, low: second << 32 | u64::from(lowest as u32) };
        }
        if FAVOR_SIZE && !LONG_MULTIPLY {
            return from_half_products(self, other, Self::mul_low);
        }
        from_half_products(self, other, |a, b| long_product(a as u32, b as u32))
    }

    #[inline(always)]
    fn mul_low(self, other: u64) -> u64 {
        if LONG_MULTIPLY {
            return self.wrapping_mul(other);
        }
        shared_if_bulky(low_product, self, other)
    }

    #[inline(always)]
    fn mul_halves(self, other: u64) -> u64 {
        let (a, b) = (self as u32, other as u32);
        if LONG_MULTIPLY {
            return long_product(a, b) >> 32;
        }
        // Three of the four pieces; the fourth and each of the two shifts lose less than 1.
        let (a1, a0, b1, b0) = (a >> 16, a & PIECE, b >> 16, b & PIECE);
        u64::from(a1 * b1 + ((a1 * b0) >> 16) + ((a0 * b1) >> 16))
    }

    const HALVES_SHORTFALL: u32 = if LONG_MULTIPLY { 1 } else { 3 };
}

#[inline(always)]
fn low_product(a: u64, b: u64) -> u64 {
    let across = |a: u64, b: u64| ((a >> 32) as u32).wrapping_mul(b as u32);
    let Wide { high, low } = (a as u32).mul_wide(b as u32);
    u64::from(high.wrapping_add(across(a, b)).wrapping_add(across(b, a))) << 32 | u64::from(low)
}

/// The high word of the product of two 53-bit numbers at the top of their words, as far as
/// rounding can tell: all but its lowest 9 bits are exact, and those are sticky.
///
/// Ten of the sixteen piece products give an estimate. Only when that lies next to a multiple of
/// 2^9 is the product's low word needed, to settle the estimate's last bits.
#[inline(always)]
fn leading_product(a: u64, b: u64) -> u64 {
    /// Two `mul_halves`, and the product of the low halves.
    const SHORTFALL: u32 = u64::HALVES_SHORTFALL + u64::HALVES_SHORTFALL + 1;
    const SPARE: u32 = 64 - u64::MAX_PRECISION;
    const STICKY_BITS: u32 = SPARE - 2;

    let across = |a: u64, b: u64| (a >> 32).mul_halves(b & u64::from(u32::MAX));
    let estimate = across(a, b) + across(b, a) + long_product((a >> 32) as u32, (b >> 32) as u32);
    if (estimate as u32).wrapping_add(SHORTFALL) % (1 << STICKY_BITS) > SHORTFALL {
        return estimate;
    }
    rarely();
    // The top 2 × SPARE bits of this low word are the bottom ones of the high word.
    let low = (a >> SPARE).mul_low(b >> SPARE);
    let missing =
        ((low >> (64 - 2 * SPARE)) as u32).wrapping_sub(estimate as u32) % (SHORTFALL + 1);
    (estimate + u64::from(missing)) | u64::from(low << (2 * SPARE) != 0)
}

/// The top three limbs of the product of two 53-bit numbers: `a` one bit below the top of its word,
/// and `b` at the bottom. The spare bits let the middle products add up with no carry. It falls
/// short by less than 4, and `lost` becomes nonzero unless it is exact.
#[inline(always)]
pub(super) fn leading_limbs(
    [a1, a0]: [u32; 2],
    [b1, b0]: [u32; 2],
    lost: &mut Register,
) -> (u64, u32) {
    if LONG_MULTIPLY {
        let lowest = long_product(a0, b0);
        *lost |= Register::from(lowest as u32);
        let middle = (lowest >> 32) + long_product(a1, b0) + long_product(a0, b1);
        return (long_product(a1, b1) + (middle >> 32), middle as u32);
    }
    *lost |= Register::from(a0.min(b0));
    let pair = |high: u32, low: u32| u64::from(high) << 32 | u64::from(low);
    let across = (a1 >> 16) * (b1 & PIECE) + (a1 & PIECE) * (b1 >> 16);
    let carry = (across + (((a1 & PIECE) * (b1 & PIECE)) >> 16)) >> 16;
    let highest = pair((a1 >> 16) * (b1 >> 16) + carry, a1.wrapping_mul(b1));
    // `a0` has 22 bits and `b1` 21. As in `overlapping_product`, the low word corrects an estimate.
    let (estimate, low) = ((a0 >> 16) * (b1 >> 5), (a0 >> 10).wrapping_mul(b1));
    let above_bit_11 = estimate + (low.wrapping_sub(estimate << 11) >> 11);
    let short = pair(above_bit_11 >> 11, low << 10);
    let middle = u64::from(a0).mul_halves(b0.into()) + long_product(a1, b0) + short;
    (highest + (middle >> 32), middle as u32)
}

impl Multiply for u128 {
    #[inline]
    fn mul_wide(self, other: u128) -> Wide<u128> {
        from_half_products(self, other, |a, b| a * b)
    }

    #[inline(always)]
    fn mul_low(self, other: u128) -> u128 {
        self.wrapping_mul(other)
    }

    #[inline(always)]
    fn mul_halves(self, other: u128) -> u128 {
        (u128::from(self as u64) * u128::from(other as u64)) >> 64
    }
}

/// Schoolbook multiplication, given the product of two half words.
#[inline(always)]
fn from_half_products<W: Word>(a: W, b: W, product: impl Fn(W, W) -> W) -> Wide<W> {
    let half = W::BITS / 2;
    let mask = W::MAX >> half;
    let lowest = product(a & mask, b & mask);
    let first = product(a & mask, b >> half) + (lowest >> half);
    let second = product(a >> half, b & mask) + (first & mask);
    Wide {
        high: product(a >> half, b >> half) + (first >> half) + (second >> half),
        low: second << half | lowest & mask,
    }
}
