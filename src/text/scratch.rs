//! Stack space for big integers, in a size that follows the format.

use super::MAX_DECIMAL_EXPONENT_BITS;
use super::expansion::{Expansion, capacity};
use crate::format::{Format, Shape};

const SMALL: usize = capacity(Format::new_or_fail(24, 8));
const MEDIUM: usize = capacity(Format::new_or_fail(53, 11));
const LARGE: usize = capacity(Format::new_or_fail(113, MAX_DECIMAL_EXPONENT_BITS));

/// The limbs that `format` needs: none if it has no decimal text.
const fn needed(format: Format) -> usize {
    if format.exponent_bits() > MAX_DECIMAL_EXPONENT_BITS { 0 } else { capacity(format) }
}

/// Whether the type alone tells that so many limbs are enough.
const fn fits<S: Shape>(limbs: usize) -> bool {
    matches!(S::FIXED, Some(format) if needed(format) <= limbs)
}

/// Lends `job` the smallest of three buffers that is large enough for the format. There are only
/// three, because stable Rust cannot compute an array's length from N and K.
#[inline(always)]
pub(super) fn with_expansion<S: Shape, R>(shape: S, job: impl FnOnce(&mut Expansion) -> R) -> R {
    if const { fits::<S>(SMALL) } {
        job(&mut Expansion::<[_; SMALL]>::empty())
    } else if const { fits::<S>(MEDIUM) } {
        job(&mut Expansion::<[_; MEDIUM]>::empty())
    } else if const { fits::<S>(LARGE) } {
        job(&mut Expansion::<[_; LARGE]>::empty())
    } else {
        match needed(shape.format()) {
            limbs if limbs <= SMALL => in_own_frame::<SMALL, R>(job),
            limbs if limbs <= MEDIUM => in_own_frame::<MEDIUM, R>(job),
            _ => in_own_frame::<LARGE, R>(job),
        }
    }
}

/// Not inlined, so that a run-time format has only its own buffer on the stack.
#[inline(never)]
fn in_own_frame<const LEN: usize, R>(job: impl FnOnce(&mut Expansion) -> R) -> R {
    job(&mut Expansion::<[_; LEN]>::empty())
}
