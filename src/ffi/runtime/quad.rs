//! Binary128, which is C's `long double` on RISC-V, and short cuts to its comparisons.
//!
//! A value's top limb is that value truncated to a narrower format. Truncation never reverses an
//! order, so the tops settle most comparisons, in one register each and not four.

use core::cmp::Ordering::{Greater, Less};
use core::marker::PhantomData;

use crate::env::Quiet;
use crate::format::{InWords, Layout, StaticFormat};
use crate::kernel;

pub(super) const QUAD: InWords<StaticFormat<113, 15>, u128, u128> =
    InWords(StaticFormat, PhantomData);
const TOP: InWords<StaticFormat<17, 15>, u32, u32> = InWords(StaticFormat, PhantomData);

#[inline(always)]
fn top(bits: u128) -> u32 {
    (bits >> (u128::BITS - u32::BITS)) as u32
}

/// The top of a NaN may look infinite, but never finite.
#[inline(always)]
fn is_finite(bits: u128) -> bool {
    TOP.unsigned(top(bits)) < TOP.unsigned(TOP.infinity())
}

#[inline(always)]
pub(super) fn equal(a: u128, b: u128) -> bool {
    TOP.unsigned(top(a)) == TOP.unsigned(top(b)) && kernel::equal(QUAD, a, b)
}

#[inline(always)]
pub(super) fn unordered(a: u128, b: u128) -> bool {
    !(is_finite(a) && is_finite(b)) && (QUAD.is_nan(a) || QUAD.is_nan(b))
}

/// −1, 0 or 1, unless either is a NaN.
#[inline(always)]
pub(super) fn order(a: u128, b: u128) -> Option<i32> {
    if is_finite(a) && is_finite(b) {
        if let Some(ordering @ (Less | Greater)) = kernel::compare(TOP, top(a), top(b), Quiet) {
            return Some(ordering as i32);
        }
    }
    kernel::compare(QUAD, a, b, Quiet).map(|ordering| ordering as i32)
}
