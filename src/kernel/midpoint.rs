//! The mean of two values. The sum is halved before it is rounded, so it cannot overflow.
//!
//! A significand leaves at least 7 zero bits below it here. So aligning the smaller term loses bits
//! only when it is too small to cancel more than one bit of the larger, and a sticky bit can stand
//! for them.

use super::add::{add_same_exponent, add_special};
use super::round::{Unrounded, cancelled};
use super::unpack::Finite;
use crate::env::Context;
use crate::format::Layout;
use crate::word::Word;

/// `(a + b) / 2`, rounded once. `halve` calls the shared routine that scales a value.
#[inline(always)]
pub(crate) fn midpoint<L: Layout>(
    layout: L,
    a: L::Bits,
    b: L::Bits,
    env: impl Context,
    halve: impl FnOnce(L::Bits) -> L::Bits,
) -> L::Bits {
    let (large, small) = if layout.magnitude(a) < layout.magnitude(b) { (b, a) } else { (a, b) };
    let Some((x, y)) = Finite::unpack_pair(layout, large, small) else {
        return if !layout.is_finite(large) {
            add_special(layout, a, b, env)
        } else if layout.is_zero(large) {
            add_same_exponent(layout, a, b, env)
        } else {
            halve(large)
        };
    };
    let half = x.top_aligned() >> 1;
    let aligned = y.top_aligned().shift_right_sticky((x.exponent - y.exponent) as u32 + 1);
    let mean = if layout.is_negative(a ^ b) { half - aligned } else { half + aligned };
    if mean == Word::ZERO {
        return cancelled(layout, env);
    }
    let (bits, zeros) = mean.normalize();
    let exponent = x.exponent - zeros as i32;
    Unrounded::from_top_aligned(layout, exponent, bits).round(layout, layout.sign(large), env)
}
