//! Fractions in [0, 1), and the words as such.

use crate::kernel::math::table::LIMB_BITS;
use crate::word::{
    FAVOR_SIZE, FRACTION_SHORTFALL, Register, Word, fraction_quotient, fraction_root, rarely,
    rough_shortfall, shared_rough_product,
};

/// A fraction in [0, 1), which changes in place. Two that meet have one length.
pub(crate) trait Digits: Clone {
    /// Holds the operands of a try in these digits, and its result.
    type Word: Word;
    /// Where new digits come from, which also gives them their length.
    type Source: Copy;

    /// Whether each caller gets its own copy of a step.
    const INLINES: bool;

    fn new(word: Self::Word, source: Self::Source) -> Self;
    /// As many of these limbs as this fraction has.
    fn like(&self, limbs: &[Register]) -> Self;
    fn bits(&self) -> u32;
    /// The first digits, with zeros after the last.
    fn first<W: Word>(&self) -> W;
    fn is_zero(&self) -> bool;
    /// Whether any digit beyond the word's is set.
    fn exceeds_word(&self) -> bool;

    /// Flips these among the first 32 bits.
    fn toggle_leading(&mut self, bits: u32);
    /// Adds or subtracts, and returns the carry or the borrow.
    fn accumulate(&mut self, other: &Self, subtracts: bool) -> bool;
    /// As [`accumulate`](Self::accumulate), for so many last places.
    fn nudge(&mut self, places: u32, subtracts: bool) -> bool;
    /// Becomes 1 − `self`, less a last place.
    fn complement(&mut self);
    /// Shifts left by any distance.
    fn move_left(&mut self, distance: u32);
    /// Shifts right by any distance.
    fn move_right(&mut self, distance: u32);
    /// Shifts a nonzero fraction into [1/2, 1), and returns the distance.
    fn justify(&mut self) -> u32;
    /// Drops the last limb, unless that leaves fewer digits than the word has.
    fn shorten(&mut self) -> Option<()>;

    /// Multiplies exactly, and returns the integer part.
    fn multiply_integer(&mut self, factor: u32) -> u32;
    /// Multiplies, and returns the last places that the result falls short by at most.
    fn multiply(&mut self, other: &Self) -> u32;
    /// As [`multiply`](Self::multiply) for `self / 2·other`, both in [1/2, 1). It is never exact.
    fn half_quotient(&mut self, other: &Self) -> u32;
    /// As [`multiply`](Self::multiply) for `√self` or `√(self/2)`. Both are in [1/2, 1).
    fn root(&mut self, halved: bool) -> u32;

    fn is_half_or_more(&self) -> bool {
        self.first::<u32>().top_bit()
    }

    /// Becomes 1 − `self`, unless that is 1.
    fn negate(&mut self) {
        self.nudge(1, true);
        self.complement();
    }

    /// Raises the lower bound of a fraction that is known to be at least 1/2, if it is below that.
    #[inline(always)]
    fn keep_half(&mut self) {
        if !self.is_half_or_more() {
            rarely();
            *self = self.like(&[Register::TOP]);
        }
    }
}

/// A fraction's limb, counted from the point. Before and after those that are stored, it is zero.
pub(super) fn limb(limbs: &[Register], index: usize) -> Register {
    limbs.get(index).copied().unwrap_or(0)
}

/// The word that starts with the limbs that `limb` gives for each index.
#[inline(always)]
pub(super) fn word_of<W: Word>(limb: impl Fn(usize) -> Register) -> W {
    let placed = |index: u32| match index * LIMB_BITS < W::BITS {
        true => limb(index as usize).leading::<W>() >> (index * LIMB_BITS),
        false => W::ZERO,
    };
    placed(0) | placed(1) | placed(2) | placed(3)
}

/// A word as the limbs of a fraction.
pub(super) fn limbs_of(word: impl Word) -> [Register; (u128::BITS / LIMB_BITS) as usize] {
    core::array::from_fn(|index| (word.leading::<u128>() << (index as u32 * LIMB_BITS)).leading())
}

impl<W: Word> Digits for W {
    type Word = W;
    type Source = ();

    const INLINES: bool = !FAVOR_SIZE;

    fn new(word: W, (): ()) -> W {
        word
    }

    fn bits(&self) -> u32 {
        W::BITS
    }

    fn first<V: Word>(&self) -> V {
        self.leading()
    }

    fn is_zero(&self) -> bool {
        *self == W::ZERO
    }

    fn exceeds_word(&self) -> bool {
        false
    }

    #[inline(always)]
    fn like(&self, limbs: &[Register]) -> W {
        word_of(|index| limb(limbs, index))
    }

    fn toggle_leading(&mut self, bits: u32) {
        *self = *self ^ bits.leading();
    }

    #[inline(always)]
    fn accumulate(&mut self, other: &W, subtracts: bool) -> bool {
        let before = *self;
        *self = if subtracts { before.wrapping_sub(*other) } else { before.wrapping_add(*other) };
        if subtracts { before < *other } else { *self < before }
    }

    fn nudge(&mut self, places: u32, subtracts: bool) -> bool {
        self.accumulate(&places.into(), subtracts)
    }

    fn complement(&mut self) {
        *self = !*self;
    }

    #[inline(always)]
    fn move_left(&mut self, distance: u32) {
        *self = if distance < W::BITS { self.shift_left(distance) } else { W::ZERO };
    }

    #[inline(always)]
    fn move_right(&mut self, distance: u32) {
        *self = if distance < W::BITS { self.shift_right(distance) } else { W::ZERO };
    }

    #[inline(always)]
    fn justify(&mut self) -> u32 {
        let distance;
        (*self, distance) = self.normalize();
        distance
    }

    fn shorten(&mut self) -> Option<()> {
        None
    }

    fn multiply_integer(&mut self, factor: u32) -> u32 {
        let product = self.mul_wide(factor.into());
        *self = product.low;
        product.high.cast()
    }

    #[inline(always)]
    fn multiply(&mut self, other: &W) -> u32 {
        *self = shared_rough_product(*self, *other);
        rough_shortfall::<W>()
    }

    #[inline(always)]
    fn half_quotient(&mut self, other: &W) -> u32 {
        *self = fraction_quotient(*self, *other);
        FRACTION_SHORTFALL
    }

    #[inline(always)]
    fn root(&mut self, halved: bool) -> u32 {
        *self = fraction_root(*self, halved);
        FRACTION_SHORTFALL
    }
}
