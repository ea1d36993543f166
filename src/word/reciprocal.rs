//! Estimates of 1/y and 1/√x, half a word long.
//!
//! Each width refines the one below by Newton's method, whose steps never overshoot. Inputs are
//! rounded up and everything else down, so an estimate is always below the true value. `tests.rs`
//! checks that it is close enough for its use in `divide.rs` and `root.rs`.
//!
//! A name that ends in `_qN` is a fixed-point number with N bits after the point.

use super::keep_branch;
use super::multiply::long_product;
use super::target::{DIVIDER, FAVOR_SIZE, WIDE};

pub(crate) trait Reciprocal: Sized {
    /// A half word times one of these estimates is wrong in at most this many last bits.
    const ERROR_BITS: u32;

    /// `2^(BITS/2) / y`, where `self` is y in [1, 2) with its point after the top bit.
    fn reciprocal(self) -> Self;

    /// `2^(BITS/2) / √x`, where `self` is x in [1, 4) with its point after the top two bits.
    /// `interval` says where x is: its top bit whether x < 2, the others the 7 bits after x's
    /// leading one.
    fn reciprocal_root(self, interval: u8) -> Self;
}

/// `2^8 / y` at the middle of each 128th of [1, 2).
static RECIPROCAL_SEEDS: [u8; 128] = {
    let mut seeds = [0; 128];
    let mut index = 0;
    while index < seeds.len() {
        let middle_q8 = 256 + 2 * index + 1;
        seeds[index] = ((1 << 17) / middle_q8 as u32).div_ceil(2) as u8;
        index += 1;
    }
    seeds
};

/// `2^8 / √x` at the middle of each 128th of [2, 4), then of [1, 2).
static ROOT_SEEDS: [u8; 256] = {
    let mut seeds = [0; 256];
    let mut index = 0;
    while index < seeds.len() {
        let middle_q8 = (256 + 2 * (index % 128) + 1) << (1 - index / 128);
        let nearest = ((1 << 26) / middle_q8 as u32).isqrt().div_ceil(2);
        seeds[index] = if nearest > 255 { 255 } else { nearest as u8 };
        index += 1;
    }
    seeds
};

impl Reciprocal for u32 {
    const ERROR_BITS: u32 = 3;

    #[inline(always)]
    fn reciprocal(self) -> u32 {
        if DIVIDER {
            return u32::MAX / ((self >> 15) + 1);
        }
        if FAVOR_SIZE {
            return reciprocal_by_bits((self >> 15) + 1);
        }
        // r × (2 − y × r). Here and below `!y` is −(y + 1): y rounded up, and negated.
        let seed_q8 = u32::from(RECIPROCAL_SEEDS[(self << 1 >> 25) as usize]);
        let factor_q31 = (!(self >> 8)).wrapping_mul(seed_q8);
        ((factor_q31 >> 8) * seed_q8) >> 15
    }

    #[inline(always)]
    fn reciprocal_root(self, interval: u8) -> u32 {
        // r + r × e/2, where e = 1 − x × r² is so small that its integer part can wrap away.
        let seed_q8 = i32::from(ROOT_SEEDS[usize::from(interval)]);
        let error_q37 = (!(self >> 9) as i32).wrapping_mul(seed_q8 * seed_q8);
        ((seed_q8 << 8) + (((error_q37 >> 8) * seed_q8) >> 22)) as u32
    }
}

/// `u32::MAX / divisor` or 1 less, for a divisor from 2^16 + 1 to 2^17: slower than Newton's method,
/// but with no table.
#[inline(never)]
fn reciprocal_by_bits(divisor: u32) -> u32 {
    let (mut remainder, divisor) = (u32::MAX >> 1, divisor << 14);
    let (mut quotient, mut bit) = (0, 1 << 15);
    while bit != 0 {
        if remainder >= divisor {
            keep_branch();
            (remainder, quotient) = (remainder - divisor, quotient | bit);
        }
        (remainder, bit) = (remainder << 1, bit >> 1);
    }
    quotient
}

impl Reciprocal for u64 {
    const ERROR_BITS: u32 = 4;

    #[inline(always)]
    fn reciprocal(self) -> u64 {
        if WIDE {
            return u64::MAX / ((self >> 31) + 1);
        }
        // r + r × e, where e = 1 − y × r.
        let y_q31 = (self >> 32) as u32;
        let seed_q16 = y_q31.reciprocal();
        let error_q46 = (!(y_q31 >> 1)).wrapping_mul(seed_q16);
        u64::from((seed_q16 << 16) + (((error_q46 >> 16) * seed_q16) >> 14))
    }

    #[inline(always)]
    fn reciprocal_root(self, interval: u8) -> u64 {
        // r + r × (e + 3e²/4)/2, where e = 1 − x × r². The second term is worth two more bits.
        let x_q30 = (self >> 32) as u32;
        let seed_q16 = x_q30.reciprocal_root(interval);
        let square_q32 = seed_q16 * seed_q16;
        let error_q44 = !((long_product(x_q30, square_q32) >> 18) as u32);
        let error_q28 = error_q44 >> 16;
        let series_q44 = error_q44 + 3 * ((error_q28 * error_q28) >> 14);
        // Taking x as its top word alone can raise the result by 2.
        u64::from((seed_q16 << 16) + (((series_q44 >> 16) * seed_q16) >> 13) - 2)
    }
}

impl Reciprocal for u128 {
    const ERROR_BITS: u32 = 4;

    #[inline(always)]
    fn reciprocal(self) -> u128 {
        // r + r × (e + e²), where e = 1 − y × r. It is below 2^−24, so the next term is below
        // 2^−72.
        let y_q63 = (self >> 64) as u64;
        let seed_q64 = y_q63.reciprocal() << 32;
        let error_q88 = (((1 << 127) - times_next(seed_q64, y_q63)) >> 39) as u64;
        let series_q88 = error_q88 + square_q88(error_q88);
        u128::from(seed_q64 + (high_product(seed_q64, series_q88) >> 24))
    }

    #[inline(always)]
    fn reciprocal_root(self, interval: u8) -> u128 {
        // r + r × (e + 3e²/4)/2, where e = 1 − x × r². It is as small as above.
        let x_q62 = (self >> 64) as u64;
        let seed_q32 = x_q62.reciprocal_root(interval);
        let error_q126 = (1u128 << 126).saturating_sub(times_next(seed_q32 * seed_q32, x_q62));
        let error_q88 = (error_q126 >> 38) as u64;
        let series_q88 = error_q88 + 3 * (square_q88(error_q88) >> 2);
        u128::from((seed_q32 << 32) + (high_product(seed_q32 << 32, series_q88) >> 25))
    }
}

/// The square of a small number, from its leading half.
#[inline(always)]
fn square_q88(number_q88: u64) -> u64 {
    ((number_q88 >> 32) * (number_q88 >> 32)) >> 24
}

/// `a × (b + 1)`.
#[inline(always)]
fn times_next(a: u64, b: u64) -> u128 {
    u128::from(a) * u128::from(b) + u128::from(a)
}

#[inline(always)]
fn high_product(a: u64, b: u64) -> u64 {
    ((u128::from(a) * u128::from(b)) >> 64) as u64
}
