//! The x87's precision control.
//!
//! The operation first rounds to odd at the format's full precision, so that rounding again to
//! fewer bits gives the same result as rounding once.

use core::cell::Cell;

use super::Kind;
use crate::env::{Context, Env, Flags, Round, Tininess};
use crate::format::{Format, Layout};
use crate::kernel::round::rounds_away;
use crate::word::{AMPLE_MEMORY, Word};

const fn is_x87_format(format: Format) -> bool {
    matches!((format.precision(), format.exponent_bits()), (64, 15))
}

#[inline(always)]
pub(super) fn is_x87(layout: impl Layout) -> bool {
    is_x87_format(layout.format())
}

const fn is_controlled(kind: Kind) -> bool {
    matches!(kind, Kind::Sum | Kind::Product | Kind::Quotient | Kind::Root)
}

/// Whether a routine has a copy of its operation that rounds to odd, for [`shorten_normal`].
pub(in crate::kernel) const fn has_precision_shortcut<L: Layout>(kind: Kind) -> bool {
    AMPLE_MEMORY && is_controlled(kind) && matches!(L::FIXED, Some(format) if is_x87_format(format))
}

/// The precision that an operation rounds to, if that is not its layout's.
#[inline(always)]
pub(super) fn controlled_precision(kind: Kind, to: impl Layout, env: impl Context) -> Option<u32> {
    if is_controlled(kind) && is_x87(to) { env.modes().precision() } else { None }
}

/// Runs an operation under precision control.
#[inline(always)]
pub(super) fn at_precision<L: Layout>(
    layout: L,
    precision: u32,
    env: &Cell<Env>,
    operation: impl Fn() -> L::Bits,
) -> L::Bits {
    let plain = env.get();
    env.set(plain.redirected(Round::ToOdd));
    let odd = operation();
    let overflow = env.get().flags() & Flags::OVERFLOW;
    env.set(plain);
    env.raise(overflow);
    // A zero, an infinity or a NaN needs no shortening. The operation runs again in the caller's
    // rounding mode, since a zero's sign depends on that.
    if layout.class(odd).is_ordinary() { shorten(layout, odd, precision, env) } else { operation() }
}

/// Rounds a value to fewer bits, in the same range.
#[inline(never)]
fn shorten<L: Layout>(layout: L, odd: L::Bits, precision: u32, env: &Cell<Env>) -> L::Bits {
    let rounded = rounded_to(layout, odd, precision, env);
    if rounded != odd {
        env.raise(Flags::INEXACT);
        let judged = match env.tininess() {
            Tininess::BeforeRounding => odd,
            // With no bound on the exponent, the largest subnormals would keep one more bit.
            Tininess::AfterRounding => rounded_to(layout, odd, precision + 1, env),
        };
        if layout.exponent(judged) == 0 {
            env.raise(Flags::UNDERFLOW);
        } else if !layout.is_finite(rounded) {
            env.raise(Flags::OVERFLOW);
        }
    }
    rounded
}

/// As [`shorten`], for a value that is normal or zero. It gives up, with no flag raised, unless the
/// result is normal.
#[inline(always)]
pub(in crate::kernel) fn shorten_normal<L: Layout>(
    layout: L,
    odd: L::Bits,
    precision: u32,
    env: impl Context,
) -> Option<L::Bits> {
    let rounded = rounded_to(layout, odd, precision, env);
    layout.is_normal_exponent(layout.exponent(rounded)).then(|| {
        let is_exact = rounded.cast::<u64>() == odd.cast::<u64>();
        env.raise(if is_exact { Flags::NONE } else { Flags::INEXACT });
        rounded
    })
}

/// On the packed bits, a subnormal loses as many as a normal value does, as on the x87. N is 64, so
/// shifting the low word by the precision leaves the rest.
#[inline(always)]
fn rounded_to<L: Layout>(layout: L, odd: L::Bits, precision: u32, env: impl Context) -> L::Bits {
    let (low, unit) = (odd.cast::<u64>(), 1 << (layout.precision() - precision));
    let away =
        rounds_away(env.rounding(), layout.is_negative(odd), low & unit != 0, low << precision);
    (odd ^ (low & (unit - 1)).cast()) + (unit & u64::from(away).wrapping_neg()).cast()
}
