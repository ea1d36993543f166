//! Fractions whose length is chosen at run time, so that one copy serves every try and format.

use core::fmt;

use super::digits::{Digits, limb, limbs_of, word_of};
use super::pool::{Pool, Slot};
use super::schoolbook::{self, Run};
use crate::kernel::math::table::{LIMB_BITS, LongWord, SHORT_LIMBS};
use crate::word::{FAVOR_SIZE, Register, Word, fraction_root, keep_rolled, multiply_add};

/// A fraction whose limbs are in a pool's slot. It has at least as many digits as the word `W`.
pub(crate) struct Limbs<'a, W: LongWord>(&'a Slot<'a, W>);

impl<'a, W: LongWord> Limbs<'a, W> {
    pub(super) fn used(&self) -> &'a Run {
        self.cells(self.0.length.get())
    }

    pub(super) fn cells(&self, length: usize) -> &'a Run {
        &self.0.limbs.as_ref()[..length.min(W::MOST_LIMBS)]
    }

    /// Whether it has the length that nearly every try in limbs has. Work on that gets a copy of its
    /// own, with its loops unrolled.
    pub(super) fn is_short(&self) -> bool {
        !FAVOR_SIZE && self.0.length.get() == SHORT_LIMBS
    }

    /// Does some work, given the length. Where products are long, only a series pays for a second copy.
    #[inline(always)]
    fn at_length<R>(&self, work: impl Fn(usize) -> R) -> R {
        if !u64::BULKY && self.is_short() { work(SHORT_LIMBS) } else { work(self.0.length.get()) }
    }

    /// A fraction of this length, whose limbs are yet to be written.
    pub(super) fn blank(&self) -> Self {
        Self(Pool { slot: self.0, length: self.0.length.get() }.take())
    }

    /// The quotient, cut off, which must be below 1. This fraction becomes the remainder.
    #[inline(never)]
    fn divided(&self, divisor: &Self) -> Self {
        let quotient = self.blank();
        self.at_length(
            #[inline(always)]
            |n| schoolbook::divide(quotient.cells(n), self.cells(n), divisor.cells(n)),
        );
        quotient
    }

    #[inline(never)]
    pub(super) fn write(&self, limbs: &[Register]) {
        self.at_length(
            #[inline(always)]
            |n| {
                for (index, place) in self.cells(n).iter().enumerate() {
                    keep_rolled();
                    place.set(limb(limbs, index));
                }
            },
        );
    }
}

impl<W: LongWord> Clone for Limbs<'_, W> {
    #[inline(never)]
    fn clone(&self) -> Self {
        let copy = self.blank();
        for (place, digit) in copy.used().iter().zip(self.0.limbs.as_ref()) {
            keep_rolled();
            place.set(digit.get());
        }
        copy
    }
}

impl<W: LongWord> Drop for Limbs<'_, W> {
    fn drop(&mut self) {
        self.0.length.set(0);
    }
}

impl<W: LongWord> fmt::Debug for Limbs<'_, W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.used().iter().map(|place| place.get())).finish()
    }
}

impl<'a, W: LongWord> Digits for Limbs<'a, W> {
    type Word = W;
    type Source = Pool<'a, W>;

    const INLINES: bool = false;

    #[inline(never)]
    fn new(word: W, pool: Pool<'a, W>) -> Self {
        let digits = Self(pool.take());
        digits.write(&limbs_of(word)[..W::OWN_LIMBS]);
        digits
    }

    #[inline(never)]
    fn like(&self, limbs: &[Register]) -> Self {
        let digits = self.blank();
        digits.write(limbs);
        digits
    }

    fn bits(&self) -> u32 {
        LIMB_BITS * self.0.length.get() as u32
    }

    fn first<V: Word>(&self) -> V {
        debug_assert!(V::BITS <= self.bits());
        word_of(|index| self.0.limbs.as_ref()[index].get())
    }

    fn is_zero(&self) -> bool {
        schoolbook::leading_zeros(self.used()) == self.bits()
    }

    fn exceeds_word(&self) -> bool {
        self.used()
            .iter()
            .skip(W::OWN_LIMBS)
            .inspect(|_| keep_rolled())
            .any(|place| place.get() != 0)
    }

    fn toggle_leading(&mut self, bits: u32) {
        let first = &self.0.limbs.as_ref()[0];
        first.set(first.get() ^ bits.leading::<Register>());
    }

    #[inline(never)]
    fn accumulate(&mut self, other: &Self, subtracts: bool) -> bool {
        self.at_length(
            #[inline(always)]
            |n| schoolbook::accumulate(self.cells(n), other.cells(n), subtracts),
        )
    }

    #[inline(never)]
    fn nudge(&mut self, places: u32, subtracts: bool) -> bool {
        schoolbook::nudge(self.used(), places, subtracts)
    }

    fn complement(&mut self) {
        schoolbook::complement(self.used());
    }

    #[inline(never)]
    fn move_left(&mut self, distance: u32) {
        self.at_length(
            #[inline(always)]
            |n| schoolbook::move_left(self.cells(n), distance),
        );
    }

    #[inline(never)]
    fn move_right(&mut self, distance: u32) {
        self.at_length(
            #[inline(always)]
            |n| schoolbook::move_right(self.cells(n), distance),
        );
    }

    fn justify(&mut self) -> u32 {
        let zeros = schoolbook::leading_zeros(self.used());
        self.move_left(zeros);
        zeros
    }

    fn shorten(&mut self) -> Option<()> {
        let length = self.0.length.get();
        (length > W::OWN_LIMBS.max(2)).then(|| self.0.length.set(length - 1))
    }

    #[inline(never)]
    fn multiply_integer(&mut self, factor: u32) -> u32 {
        let mut carry = 0;
        for place in self.used().iter().rev() {
            keep_rolled();
            let digit;
            (carry, digit) = multiply_add(place.get(), factor.cast(), 0, carry);
            place.set(digit);
        }
        carry.cast()
    }

    #[inline(never)]
    fn multiply(&mut self, other: &Self) -> u32 {
        self.at_length(
            #[inline(always)]
            |n| {
                schoolbook::multiply_and_add::<false>(self.cells(n), other.cells(n), |_| 0, false);
                n as u32
            },
        )
    }

    /// Halving loses half a place, which the quotient doubles. The division loses less than one, and
    /// one more comes off so that the result is never exact.
    #[inline(always)]
    fn half_quotient(&mut self, other: &Self) -> u32 {
        self.move_right(1);
        *self = self.divided(other);
        self.nudge(1, true);
        3
    }

    /// Heron's rule, from the root of the first 64 bits, which is short by less than 3 of its last
    /// places. Each round squares that distance, and its three cuts lose less than 4 places.
    #[inline(always)]
    fn root(&mut self, halved: bool) -> u32 {
        /// The last round ends above the root by less than this many last places.
        const OVERSHOOT: u32 = 16;

        let mut root = self.like(&limbs_of(fraction_root(self.first::<u64>(), halved)));
        self.move_right(1 + u32::from(halved));
        let mut true_bits = 62;
        while true_bits + OVERSHOOT.ilog2() < self.bits() {
            let half_quotient = self.clone().divided(&root);
            root.move_right(1);
            if root.accumulate(&half_quotient, false) {
                root.write(&[]);
                root.complement();
            }
            root.keep_half();
            true_bits *= 2;
        }
        root.nudge(OVERSHOOT, true);
        root.keep_half();
        *self = root;
        OVERSHOOT + 5
    }
}
