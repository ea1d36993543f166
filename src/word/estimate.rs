//! The last step of a division or a square root: settling an estimate with one exact product.

use super::{AMPLE_MEMORY, Word, rarely};

/// A quotient or a root in [1, 2), known to about P + 1 bits, where P is `W::MAX_PRECISION`.
pub(crate) struct Estimate<W, F> {
    /// Below the true value, by less than 2 of its last place.
    pub(super) bits: W,
    /// Takes a candidate to a two's complement number with the sign of candidate − true value.
    pub(super) excess: F,
    /// The shortfall is at most 1.
    pub(super) tight: bool,
}

impl<W: Word, F: Fn(W) -> W> Estimate<W, F> {
    /// The true value rounded to nearest, in P bits. It lies between `bits` and `bits + 2`, so only its
    /// side of the midpoint `bits | 1` matters. It never equals that midpoint, which is odd and has
    /// P + 1 bits: its product with the divisor, or its square, has more bits than an operand can.
    #[inline(always)]
    pub fn nearest(&self) -> W {
        if self.tight {
            return (self.bits + W::ONE) >> 1;
        }
        (self.bits >> 1) + (self.excess)(self.bits | W::ONE).top_bit().into()
    }

    /// As [`top_aligned`](Self::top_aligned), with only `precision` + 1 exact bits. If many of the
    /// estimate's bits are beyond those, its error seldom reaches them, and it needs no settling.
    #[inline(always)]
    pub fn top_aligned_for(&self, precision: u32) -> W {
        if AMPLE_MEMORY && precision + u32::BITS <= W::MAX_PRECISION {
            if self.bits.cast::<u32>() != u32::MAX {
                return self.bits << (W::BITS - 1 - W::MAX_PRECISION) | W::ONE;
            }
            rarely();
        }
        self.top_aligned()
    }

    /// The true value at the top of a word: P + 1 exact bits, and the others sticky.
    #[inline(always)]
    pub fn top_aligned(&self) -> W {
        let excess = (self.excess)(self.bits + W::ONE);
        let truncated = self.bits + excess.wrapping_sub(W::ONE).top_bit().into();
        truncated << (W::BITS - 1 - W::MAX_PRECISION) | (excess != W::ZERO).into()
    }
}

/// The leading P + 1 bits of a number in [1, 2), from a first digit with its point after the top
/// two bits of a half word, and a second one that overlaps the first one's uncertain bits.
#[inline(always)]
pub(super) fn join_digits<W: Word>(first: W, second: W) -> W {
    let surplus = surplus_bits::<W>();
    (first << (W::BITS / 2 - 1 - W::ERROR_BITS - surplus)) + (second >> surplus)
}

/// The bits that two digits have beyond the P + 1 wanted. They absorb the second one's error.
#[inline(always)]
pub(super) fn surplus_bits<W: Word>() -> u32 {
    W::BITS - 3 - W::ERROR_BITS - W::MAX_PRECISION
}
