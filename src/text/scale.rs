//! The fast path of reading and of writing: x × 2^binary × 10^decimal, in one word.
//!
//! One multiplication by the leading bits of the power of ten slightly underestimates the product.
//! The integer part is still right, unless the error could reach the next integer. In that case the
//! caller uses an exact [`Expansion`](super::expansion::Expansion).

use core::cmp::Ordering;

use super::power::{PowerOfTen, TextWord, log2_of_pow10, max_exact_exponent};

/// A positive number, as much of it as rounding needs.
#[derive(Clone, Copy)]
pub(super) struct Truncated<W> {
    pub integer: W,
    /// Whether there is a fraction too.
    pub sticky: bool,
}

impl<W: TextWord> Truncated<W> {
    /// Corrects an estimate, given how the number compares with the next integer.
    pub fn settle(&mut self, side: Ordering) {
        *self = Self { integer: self.integer + W::from(side.is_ge()), sticky: side.is_ne() };
    }
}

/// The estimate cannot tell whether the product reaches the next integer.
pub(super) struct TooNear;

/// Multiplication by 2^binary × 10^decimal.
pub(super) struct Scale<W> {
    pub binary: i32,
    pub decimal: i32,
    power: PowerOfTen<W>,
}

impl<W: TextWord> Scale<W> {
    #[inline(never)]
    pub fn new(binary: i32, decimal: i32) -> Self {
        Self { binary, decimal, power: PowerOfTen::new(decimal) }
    }

    /// Scales `number` in place. The product must be at least 1 and leave five bits of the word
    /// free. After `TooNear`, the integer part is either right or too low by 1.
    #[inline(never)]
    pub fn apply(&self, number: &mut Truncated<W>) -> Result<(), TooNear> {
        let Truncated { integer: x, sticky: has_tail } = *number;
        let (aligned, zeros) = x.normalize();
        let product = aligned.product(self.power.bits);
        let fraction_bits = (zeros as i32 - 1 - self.binary - log2_of_pow10(self.decimal)) as u32;
        let integer = product.high >> fraction_bits;
        let fraction = product.high - (integer << fraction_bits);

        // The true product exceeds this one by less than `error` units of the high word.
        let error = self.power.error + if has_tail { 1 << zeros } else { 0 };
        *number = Truncated { integer, sticky: error != 0 || fraction | product.low != W::ZERO };
        if (fraction + W::from(error)) >> fraction_bits == W::ZERO {
            return Ok(());
        }
        if has_tail || !(-max_exact_exponent(W::BITS)..0).contains(&self.decimal) {
            return Err(TooNear);
        }
        number.settle(self.compare_quotient(x, integer + W::ONE));
        Ok(())
    }

    /// Compares the scaled `x` with `near`, where scaling divides by a power of five that fits in
    /// a word. Numbers such as 0.5 and 1e10 fall right on an integer, and come here.
    fn compare_quotient(&self, x: W, near: W) -> Ordering {
        let multiple = (self.decimal..0).fold(near, |n, _| n.wrapping_add(n << 2));
        let twos = self.binary + self.decimal;
        let low_bits = |x: W, shift: i32| match shift.max(0) as u32 {
            shift if shift < W::BITS => x << shift,
            _ => W::ZERO,
        };
        // The two sides differ by less than 2^(BITS − 1), so their low words tell which is larger.
        let excess = low_bits(x, twos).wrapping_sub(low_bits(multiple, -twos));
        if excess < W::TOP { excess.cmp(&W::ZERO) } else { Ordering::Less }
    }
}
