//! Stepping to a neighbouring value, and scaling by a power of two.

use super::nan;
use super::round::{Unrounded, compose};
use super::unpack::Finite;
use crate::env::{Context, Flags};
use crate::format::{Layout, Parts};
use crate::word::Word;

/// Powers are clamped to this. It is large enough to take any value out of any format's range, and
/// small enough that exponents do not overflow an `i32`.
const FAR: i32 = 1 << 26;

/// The least value above `a`.
#[inline(always)]
pub(crate) fn next_up<L: Layout>(layout: L, a: L::Bits, env: impl Context) -> L::Bits {
    neighbour(layout, a, false, env)
}

/// The greatest value below `a`.
#[inline(always)]
pub(crate) fn next_down<L: Layout>(layout: L, a: L::Bits, env: impl Context) -> L::Bits {
    neighbour(layout, a, true, env)
}

#[inline(always)]
fn neighbour<L: Layout>(layout: L, a: L::Bits, down: bool, env: impl Context) -> L::Bits {
    if layout.is_nan(a) {
        nan::propagate(layout, a, a, env)
    } else if layout.is_zero(a) {
        layout.sign_for(down) | Word::ONE
    } else if layout.is_negative(a) != down {
        a - Word::ONE
    } else {
        a + layout.is_finite(a).into()
    }
}

/// `a × 2^power`, rounded once.
#[inline(always)]
pub(crate) fn scale_b<L: Layout>(layout: L, a: L::Bits, power: i32, env: impl Context) -> L::Bits {
    let Some(x) = Finite::unpack(layout, a) else {
        return if layout.is_nan(a) { nan::propagate(layout, a, a, env) } else { a };
    };
    let exponent = x.exponent + power.clamp(-FAR, FAR);
    Unrounded { exponent, significand: x.significand(), rest: 0u32 }.round(
        layout,
        layout.sign(a),
        env,
    )
}

/// The value that `parts` stands for, rounded once.
#[inline(always)]
pub(crate) fn from_parts<L: Layout>(layout: L, parts: Parts, env: impl Context) -> L::Bits {
    compose(layout, parts.negative, parts.significand, parts.exponent.clamp(-FAR, FAR), false, env)
}

/// `floor(log2 |a|)`, for a finite nonzero value.
#[inline(always)]
pub(crate) fn log_b<L: Layout>(layout: L, a: L::Bits, env: impl Context) -> Option<i32> {
    let unbiased = Finite::unpack(layout, a).map(|x| x.exponent - layout.bias());
    if unbiased.is_none() {
        env.raise(Flags::INVALID);
    }
    unbiased
}
