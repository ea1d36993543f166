//! Square root. An odd exponent gives a factor of two to the significand; the word layer takes
//! the root of that.

use super::binade::Binade;
use super::nan;
use super::round::{round_any, round_estimate};
use super::unpack::Finite;
use crate::env::Context;
use crate::format::{Layout, Sign};
use crate::word::{Word, root};

/// `√a`, rounded once.
#[inline(always)]
pub(crate) fn sqrt<L: Layout>(layout: L, a: L::Bits, env: impl Context) -> L::Bits {
    // With the sign bit above it, a negative value's exponent is out of range.
    let exponent = layout.head(a) as i32;
    if !layout.is_normal_exponent(exponent) {
        return sqrt_special(layout, a, env);
    }
    let radicand = a.cast::<L::Significand>() << (L::Significand::BITS - layout.precision());
    round_estimate(
        layout,
        Binade::positive(layout, (exponent + layout.bias()) >> 1),
        root(radicand),
        env,
    )
}

/// The operand is not a positive normal value.
#[cold]
#[inline(never)]
fn sqrt_special<L: Layout>(layout: L, a: L::Bits, env: impl Context) -> L::Bits {
    if layout.is_zero(a) {
        a
    } else if layout.is_nan(a) {
        nan::propagate(layout, a, a, env)
    } else if layout.is_negative(a) {
        nan::invalid(layout, env)
    } else {
        sqrt_abnormal(layout, a, env)
    }
}

/// The long way, which suits any operand that is positive and no NaN.
#[inline(never)]
pub(super) fn sqrt_abnormal<L: Layout>(layout: L, a: L::Bits, env: impl Context) -> L::Bits {
    let Some(x) = Finite::unpack(layout, a) else { return a };
    // As in a packed value, the exponent's last bit stands where the leading one would.
    let even = L::Significand::from(x.exponent & 1 == 0) << (L::Significand::BITS - 1);
    let bits = root(x.top_aligned() ^ even).top_aligned();
    round_any(layout, bits, (x.exponent + layout.bias()) >> 1, Sign::PLUS, env)
}
