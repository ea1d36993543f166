//! Small steps whose best spelling depends on the core.

use core::cmp::Ordering;

use super::target::{LONG_MULTIPLY, PREDICATION, WIDE};
use super::{Word, rarely};

#[inline(always)]
pub(super) fn times_sign<W: Word>(word: W, sign: u32) -> W {
    // A mask suits Arm's shifted operands, and Cortex-M0's few registers.
    if PREDICATION || W::BITS == u32::BITS && !LONG_MULTIPLY {
        let mask = W::truncate(sign.spread_top_bit() as i32 as u128);
        return (word ^ mask).wrapping_sub(mask);
    }
    word.negate_if(sign.top_bit())
}

#[inline(always)]
pub(super) fn order<W: Word>(a: W, b: W) -> Ordering {
    // Of several limbs, the first one usually decides.
    let (x, y) = (a.leading_limb(), b.leading_limb());
    if W::BITS > W::Limb::BITS && x == y {
        rarely();
        return a.cmp(&b);
    }
    x.cmp(&y)
}

#[inline(always)]
pub(super) fn with_leading_one<W: Word>(word: W, count: u32) -> W {
    let one = W::ONE << count;
    if PREDICATION || WIDE && W::BITS == u32::BITS {
        return word & (one - W::ONE) | one;
    }
    // On other cores, `one - 1` and `one` would each take a register, and LLVM would compute one from
    // the other, with a carry if the word has two limbs. So this sets every bit from `count` up, and
    // the addition then clears all of those but the lowest.
    (word | one.wrapping_neg()).wrapping_add(one << 1)
}
