//! Chooses the NaN that an operation returns, by the rules of the environment's CPU.

use crate::env::{Context, Flags, NanChoice};
use crate::format::Layout;

#[inline(always)]
pub(super) fn default_nan<L: Layout>(layout: L, env: impl Context) -> L::Bits {
    layout.sign_for(env.rules().default_nan_is_negative) | layout.infinity() | layout.quiet_bit()
}

/// The result of an invalid operation on operands that are not NaNs.
#[inline(always)]
pub(super) fn invalid<L: Layout>(layout: L, env: impl Context) -> L::Bits {
    env.raise(Flags::INVALID);
    default_nan(layout, env)
}

/// The result of an operation on `a` and `b`, at least one of which is a NaN.
#[inline(always)]
pub(super) fn propagate<L: Layout>(
    layout: L,
    a: L::Bits,
    b: L::Bits,
    env: impl Context,
) -> L::Bits {
    signal(layout, a, b, env);
    match env.rules().nan_choice {
        NanChoice::Default => default_nan(layout, env),
        _ => choose(layout, a, b, env) | layout.quiet_bit(),
    }
}

/// The operand that takes precedence as a NaN, or any if neither is one.
#[inline(always)]
pub(super) fn choose<L: Layout>(layout: L, a: L::Bits, b: L::Bits, env: impl Context) -> L::Bits {
    if env.rules().nan_choice == NanChoice::Larger {
        let (x, y) = (layout.magnitude(a), layout.magnitude(b));
        return if x == y {
            a & b
        } else if x > y {
            a
        } else {
            b
        };
    }
    let outranked = env.rules().nan_choice == NanChoice::SignalingFirst
        && layout.is_signaling(b)
        && !layout.is_signaling(a);
    if layout.class(a).is_nan() && !outranked { a } else { b }
}

/// Raises invalid if either operand is a signalling NaN.
#[inline(always)]
pub(super) fn signal<L: Layout>(layout: L, a: L::Bits, b: L::Bits, env: impl Context) {
    if layout.is_signaling(a) || layout.is_signaling(b) {
        env.raise(Flags::INVALID);
    }
}
