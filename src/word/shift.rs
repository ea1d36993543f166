//! Shifts by a distance that is known only at run time.

use super::target::{FAVOR_SIZE, LEADING_ZEROS, WIDE};
use super::{Word, keep_branch, rarely};

/// Whether `W` is two registers, which are then shifted one by one.
#[inline(always)]
const fn is_pair<W: Word>() -> bool {
    W::BITS == 64 && !WIDE
}

#[inline(always)]
fn halves<W: Word>(word: W) -> (u32, u32) {
    ((word.cast::<u64>() >> 32) as u32, word.cast())
}

#[inline(always)]
fn pair<W: Word>(high: u32, low: u32) -> W {
    (u64::from(high) << 32 | u64::from(low)).cast()
}

/// The bits that `limb >> distance` loses, at the top of a limb. The distance may be zero.
#[inline(always)]
fn spill_right<L: Word>(limb: L, distance: u32) -> L {
    limb << 1 << (!distance % L::BITS)
}

/// `word << distance`, for a distance below a limb's width.
#[inline(always)]
pub(super) fn short_left<W: Word>(word: W, distance: u32) -> W {
    if !is_pair::<W>() {
        return word << distance;
    }
    let (high, low) = halves(word);
    pair(high << distance | low >> 1 >> (!distance % 32), low << distance)
}

/// `word >> distance`, for a distance below a limb's width.
#[inline(always)]
fn short_right<W: Word>(word: W, distance: u32) -> W {
    if !is_pair::<W>() {
        return word >> distance;
    }
    let (high, low) = halves(word);
    pair(high >> distance, low >> distance | spill_right(high, distance))
}

#[inline(always)]
pub(super) fn left<W: Word>(word: W, distance: u32) -> W {
    if is_pair::<W>() && distance >= 32 {
        pair(halves(word).1 << (distance - 32), 0)
    } else {
        short_left(word, distance)
    }
}

#[inline(always)]
pub(super) fn right<W: Word>(word: W, distance: u32) -> W {
    if is_pair::<W>() && distance >= 32 {
        pair(0, halves(word).0 >> (distance - 32))
    } else {
        short_right(word, distance)
    }
}

#[inline(always)]
pub(super) fn right_sticky<W: Word>(word: W, distance: u32) -> W {
    // The longest shift leaves only the lowest bit, which is sticky anyway.
    let distance = distance.min(W::BITS - 1);
    if is_pair::<W>() {
        let (high, low) = halves(word);
        let (word, skipped) = if distance >= 32 { (pair(0, high), low) } else { (word, 0) };
        let lost = spill_right(word.cast::<u32>(), distance % 32) | skipped;
        return short_right(word, distance % 32) | W::from(lost != 0);
    }
    word >> distance | W::from(word >> distance << distance != word)
}

#[inline(always)]
pub(super) fn split_right_signed<W: Word>(mut word: W, mut distance: u32) -> (W, W::Limb) {
    // Each stride leaves at least 8 places to go, which puts its sticky bit below the top seven.
    let stride = W::Limb::BITS - 8;
    while W::BITS > W::Limb::BITS && distance >= W::Limb::BITS {
        rarely();
        word = word.signed_shr(stride) | W::from(word.cast::<W::Limb>() << 8 != W::Limb::ZERO);
        distance -= stride;
        // Where one stride is always enough, say so, or LLVM unrolls the loop.
        if W::MAX_PRECISION + 1 - stride < W::Limb::BITS {
            break;
        }
    }
    debug_assert!(distance != 0);
    let spill = W::Limb::BITS - distance;
    let kept = if is_pair::<W>() {
        let (high, low) = halves(word);
        pair(high.signed_shr(distance), low >> distance | high << spill)
    } else {
        word.signed_shr(distance)
    };
    (kept, word.cast::<W::Limb>() << spill)
}

#[inline(always)]
pub(super) fn normalize<W: Word>(word: W) -> (W, u32) {
    debug_assert!(word != W::ZERO);
    if is_pair::<W>() {
        let (high, low) = halves(word);
        // A second copy is quicker than the selects below, and short where one instruction counts.
        if LEADING_ZEROS && high == 0 {
            return (pair(low << leading_zeros(low), 0), 32 + leading_zeros(low));
        }
        let (high, low, skipped) = if high == 0 { (low, 0, 32) } else { (high, low, 0) };
        let distance = leading_zeros(high);
        return (short_left(pair(high, low), distance), skipped + distance);
    }
    let distance = leading_zeros(word);
    (word << distance, distance)
}

/// The zeros above the leading one of each number of four bits.
static NIBBLE_ZEROS: [u8; 16] = [4, 3, 2, 2, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0];

#[inline(always)]
fn leading_zeros<W: Word>(mut word: W) -> u32 {
    if LEADING_ZEROS {
        return match W::BITS {
            32 => word.cast::<u32>().leading_zeros(),
            64 => word.cast::<u64>().leading_zeros(),
            _ => word.cast::<u128>().leading_zeros(),
        };
    }
    // A binary search for the leading nibble, written out: as a loop it is unrolled well only under
    // LTO. Small integers, which are the usual ones, skip every step.
    let mut zeros = W::BITS - 4;
    let mut try_step = |step: u32| {
        if step < W::BITS && word >> step != W::ZERO {
            keep_branch();
            word = word >> step;
            zeros -= step;
        }
    };
    try_step(64);
    try_step(32);
    try_step(16);
    try_step(8);
    try_step(4);
    zeros + u32::from(NIBBLE_ZEROS[word.cast::<u32>() as usize % NIBBLE_ZEROS.len()])
}

#[inline(always)]
pub(super) fn shift_to_width<W: Word>(word: W, width: u32) -> u32 {
    debug_assert!(word != W::ZERO && word >> width == W::ZERO);
    let spare = W::BITS - width;
    if !LEADING_ZEROS && !FAVOR_SIZE {
        // A difference or a remainder has usually lost only a few bits.
        let nibble = (word << spare).leading_u32() >> (u32::BITS - 4);
        if nibble != 0 {
            return NIBBLE_ZEROS[nibble as usize].into();
        }
    }
    if is_pair::<W>() && !LEADING_ZEROS {
        let (high, low) = halves(word);
        let (first, skipped) = if high == 0 { (low, 32) } else { (high, 0) };
        return skipped + leading_zeros(first) - spare;
    }
    leading_zeros(word) - spare
}
