//! A curve in a word: a polynomial on each of its equal pieces.

use crate::word::{Word, keep_rolled, rough_product, small_product, small_shortfall};

/// A smooth function from v in [0, 1) to a value in [1/2, 1]. Most are some function over its first
/// term, so that their absolute error is that function's relative one.
pub(crate) trait Curve {
    const IN_32_BITS: Pieces<u32>;
    const IN_64_BITS: Pieces<u64>;
    /// Its lower bound may then be below 1/2.
    const STARTS_AT_HALF: bool = !Self::IN_32_BITS.falls && Self::IN_32_BITS.first() <= u32::TOP;
}

/// Polynomials that lie below a curve. Each is in the distance from its piece's lower end, so all
/// coefficients are positive, and each cut product keeps the sum a lower bound.
pub(crate) struct Pieces<W: 'static> {
    /// The lower end is the right one.
    pub falls: bool,
    /// There are 2^`index_bits` pieces.
    pub index_bits: u8,
    /// In sixteenths: the curve's steepest slope.
    pub slope: u8,
    /// In sixteenths of a last place: how far below the curve a polynomial lies, with what the
    /// tail's products lose.
    pub depth: u8,
    /// Each piece's last terms, highest first. They are small, so 32 bits do for them. Their variable
    /// is the distance over a piece's width.
    pub tails: &'static [u32],
    pub tail_length: u8,
    /// The tail's sum goes left by this to join the last term of the head.
    pub tail_shift: u8,
    /// Each piece's first terms, highest first.
    pub heads: &'static [W],
    pub head_length: u8,
}

impl<W: Word> Pieces<W> {
    /// The value at the first piece's lower end.
    const fn first(&self) -> W {
        self.heads[self.head_length as usize - 1]
    }

    /// A lower bound of the curve at v.
    #[inline(always)]
    pub fn at(&self, v: W) -> W {
        let index_bits = u32::from(self.index_bits);
        let index = (v.leading_u32() >> (u32::BITS - index_bits)) as usize;
        let distance = if self.falls { !v } else { v } & W::MAX >> index_bits;
        let [last, head @ ..] = row(self.heads, self.head_length, index) else { return W::ZERO };

        let (mut tail, across) = (0, (distance << index_bits).leading_u32());
        for &term in row(self.tails, self.tail_length, index) {
            tail = rough_product(tail + term, across);
        }
        let sum = *last + (W::from(tail) << u32::from(self.tail_shift));
        if W::BULKY { shared_horner(sum, distance, head) } else { horner(sum, distance, head) }
    }

    /// For the curve from v to `error` last places above: how far to lower the bound at v, and the
    /// error that it then has.
    #[inline(always)]
    pub fn margins(&self, error: u32) -> (u32, u32) {
        // The last product's loss counts whole. Each earlier one's shrinks by the distance, so
        // together they count for less than twice the longest distance.
        let loss = small_shortfall::<W>() * (16 + (32 >> self.index_bits).max(1));
        let (depth, drift) = (u32::from(self.depth) + loss, error * u32::from(self.slope));
        match self.falls {
            true => ((drift + 15) >> 4, ((drift + 15) >> 4) + depth.div_ceil(16)),
            false => (0, (drift + depth + 15) >> 4),
        }
    }
}

fn row<W>(rows: &[W], length: u8, index: usize) -> &[W] {
    let start = index * usize::from(length);
    rows.get(start..start + usize::from(length)).unwrap_or(&[])
}

#[inline(always)]
fn horner<W: Word>(sum: W, distance: W, terms: &[W]) -> W {
    terms.iter().fold(sum, |sum, &term| term + small_product(sum, distance))
}

#[inline(never)]
fn shared_horner<W: Word>(mut sum: W, distance: W, terms: &[W]) -> W {
    for &term in terms {
        keep_rolled();
        sum = term + small_product(sum, distance);
    }
    sum
}
