//! Where the digits of a try in limbs are kept.
//!
//! A formula passes its numbers by value. If their limbs went with them, the copies would take more
//! stack and flash than the arithmetic. So a number only points to a slot, which it frees when dropped.

use core::cell::Cell;

use crate::kernel::math::table::LongWord;

/// The most numbers that any formula holds at once, with those inside its steps.
const SLOTS: usize = 5;

/// Room for one fraction. The slots of a pool form a ring.
pub(crate) struct Slot<'a, W: LongWord> {
    pub(super) limbs: W::Cells,
    /// The limbs in use, which are none if the slot is free.
    pub(super) length: Cell<usize>,
    next: Cell<Option<&'a Self>>,
}

/// The source of new fractions of one length.
#[derive(Clone, Copy)]
pub(crate) struct Pool<'a, W: LongWord> {
    pub(super) slot: &'a Slot<'a, W>,
    pub(super) length: usize,
}

/// Does some work with fractions of `length` limbs.
#[inline(always)]
pub(crate) fn with_pool<W: LongWord, R>(length: usize, work: impl FnOnce(Pool<W>) -> R) -> R {
    with_slots::<W, R, SLOTS>(length, work)
}

#[inline(always)]
pub(super) fn with_slots<W: LongWord, R, const COUNT: usize>(
    length: usize,
    work: impl FnOnce(Pool<W>) -> R,
) -> R {
    let slots =
        [const { Slot { limbs: W::ZEROS, length: Cell::new(0), next: Cell::new(None) } }; COUNT];
    work(Pool { slot: linked(&slots), length })
}

/// Joins slots into a ring, and returns one of them.
#[inline(never)]
fn linked<'a, W: LongWord, const COUNT: usize>(slots: &'a [Slot<'a, W>; COUNT]) -> &'a Slot<'a, W> {
    let mut previous = &slots[COUNT - 1];
    for slot in slots {
        previous.next.set(Some(slot));
        previous = slot;
    }
    previous
}

impl<'a, W: LongWord> Pool<'a, W> {
    /// Takes a free slot, whose limbs are left as they were.
    #[inline(always)]
    pub(super) fn take(self) -> &'a Slot<'a, W> {
        let mut slot = self.slot;
        while let Some(next) = slot.next.get().filter(|_| slot.length.get() != 0) {
            slot = next;
            if core::ptr::eq(slot, self.slot) {
                break;
            }
        }
        debug_assert!(slot.length.get() == 0, "a formula needs more slots");
        slot.length.set(self.length);
        slot
    }
}
