//! Minima and maxima. The variants differ in whether they take the lesser or the greater operand,
//! in whether they compare values or magnitudes, and in how they treat a NaN.

use core::cmp::Ordering;

use super::compare::{total_order, unordered};
use super::nan;
use crate::env::Context;
use crate::format::Layout;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum By {
    /// −0 is below +0.
    Value,
    /// Equal magnitudes go by value.
    Magnitude,
}

/// The NaNs that lose to a number.
#[derive(Clone, Copy)]
pub(crate) enum SkippedNans {
    None,
    Quiet,
    All,
}

/// The lesser operand if `side` is `Less`, and the greater if it is `Greater`.
#[inline(always)]
pub(crate) fn extreme<L: Layout>(
    layout: L,
    a: L::Bits,
    b: L::Bits,
    (side, by, skipped): (Ordering, By, SkippedNans),
    env: impl Context,
) -> L::Bits {
    if !unordered(layout, a, b) {
        let (x, y) = (layout.magnitude(a), layout.magnitude(b));
        let order =
            if by == By::Magnitude && x != y { x.cmp(&y) } else { total_order(layout, a, b) };
        return if order == side { a } else { b };
    }
    let (nan, other) = if layout.is_nan(a) { (a, b) } else { (b, a) };
    let is_skipped = match skipped {
        SkippedNans::None => false,
        SkippedNans::Quiet => !layout.is_signaling(nan),
        SkippedNans::All => true,
    };
    if is_skipped && !layout.is_nan(other) {
        nan::signal(layout, a, b, env);
        other
    } else {
        nan::propagate(layout, a, b, env)
    }
}
