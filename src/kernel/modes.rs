//! Flushing, saturation and the other modes, around any operation.
//!
//! An operation under the modes takes three steps. Its operands are flushed, it runs with the modes
//! switched off, and then its result and flags are adjusted. So the rest of the kernel need not
//! know of the modes.
//!
//! The operation runs in the caller's `Env`, not in a copy. If a program's only `Env` is a static,
//! the compiler can then use its address directly, and pass no pointer.

use super::nan::default_nan;
use super::round::rounds_away;
use crate::env::{Context, Env, Flags, Flushing, Modes, Round, Tininess};
use crate::format::Layout;
use crate::word::Word;

/// N and K of the one format that precision control applies to.
const X87_FORMAT: (u32, u32) = (64, 15);

/// How the modes treat an operation.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Kind {
    /// `+ − × ÷` and the square root, which precision control applies to.
    Basic,
    /// Rounding to an integer or an integral value. The result is never tiny.
    Integral,
    /// `next_up` and `next_down`. They never flush, or they could not step through the subnormals.
    Step,
    /// Conversion from another format or from text. Saturation applies to an infinite operand too.
    Conversion,
    Other,
}

/// Runs an operation under the modes. Its operands are in the layout `from`, and its result is in
/// `to`.
#[inline(always)]
pub(crate) fn compute<S: Layout, L: Layout, const M: usize>(
    kind: Kind,
    from: S,
    to: L,
    operands: [S::Bits; M],
    env: impl Context,
    operation: impl Fn([S::Bits; M]) -> L::Bits,
) -> L::Bits {
    let modes = env.settings().modes();
    let is_x87 = (to.precision(), to.format().exponent_bits()) == X87_FORMAT;
    let control = modes.precision().filter(|_| is_x87 && kind == Kind::Basic);
    observe(kind, from, operands, env, |operands| {
        let result = match control {
            Some(precision) => at_precision(to, precision, env, || operation(operands)),
            None => operation(operands),
        };
        adjust_result(to, result, kind, modes, control, env)
    })
}

/// Runs an operation under only the modes that concern its operands. That is enough if its result
/// is not a float.
#[inline(always)]
pub(crate) fn observe<L: Layout, R, const M: usize>(
    kind: Kind,
    layout: L,
    mut operands: [L::Bits; M],
    env: impl Context,
    operation: impl FnOnce([L::Bits; M]) -> R,
) -> R {
    let saved = enter(layout, &mut operands, kind, env);
    let result = operation(operands);
    leave(&saved, env);
    result
}

/// The caller's state, saved while the operation runs.
struct Saved {
    env: Env,
    /// The denormal flag, if the operands call for it.
    denormal: Flags,
}

/// Flushes the operands if the modes say so, switches the modes off and clears the flags.
#[inline(never)]
fn enter<L: Layout>(layout: L, operands: &mut [L::Bits], kind: Kind, env: impl Context) -> Saved {
    let saved = env.settings();
    env.set(saved.plain());
    let flushes = saved.modes().contains(Modes::FLUSH_OPERANDS);
    let (mut has_subnormal, mut has_nan) = (false, false);
    for bits in operands {
        has_nan |= layout.is_nan(*bits);
        if is_subnormal(layout, *bits) && kind != Kind::Step {
            has_subnormal = true;
            *bits = if flushes { layout.signed_zero(*bits) } else { *bits };
        }
    }
    let is_noticed = match env.rules().flushing {
        Flushing::X86 => !flushes && !has_nan && kind != Kind::Integral,
        Flushing::Arm => flushes,
    };
    let is_reported = has_subnormal && is_noticed && saved.modes().contains(Modes::REPORT_DENORMAL);
    Saved { env: saved, denormal: if is_reported { Flags::DENORMAL_OPERAND } else { Flags::NONE } }
}

/// Restores the modes and the earlier flags, and adds the operation's flags to them.
#[inline(never)]
fn leave(saved: &Saved, env: impl Context) {
    let flags = env.settings().flags();
    let is_outranked = env.rules().flushing == Flushing::X86
        && flags & (Flags::INVALID | Flags::DIVIDE_BY_ZERO) != Flags::NONE;
    env.set(saved.env);
    env.raise(if is_outranked { flags } else { flags | saved.denormal });
}

#[inline(always)]
fn is_subnormal<L: Layout>(layout: L, bits: L::Bits) -> bool {
    layout.exponent(bits) == 0 && !layout.is_zero(bits)
}

#[inline(never)]
fn adjust_result<L: Layout>(
    layout: L,
    result: L::Bits,
    kind: Kind,
    modes: Modes,
    controlled_precision: Option<u32>,
    env: impl Context,
) -> L::Bits {
    if modes.contains(Modes::DEFAULT_NAN) && layout.is_nan(result) {
        return default_nan(layout, env);
    }
    let flags = env.settings().flags();
    let may_saturate = kind == Kind::Conversion || flags.contains(Flags::OVERFLOW);
    if modes.contains(Modes::SATURATE) && may_saturate && layout.is_infinite(result) {
        env.raise(Flags::INEXACT);
        let dropped = controlled_precision.map_or(0, |kept| layout.precision() - kept);
        return layout.signed_zero(result) | layout.largest() >> dropped << dropped;
    }
    // A tiny result may have rounded to zero or to the smallest normal value, but has then raised
    // underflow.
    let is_tiny = flags.contains(Flags::UNDERFLOW) || is_subnormal(layout, result);
    if !(is_tiny
        && modes.contains(Modes::FLUSH_RESULTS)
        && !matches!(kind, Kind::Integral | Kind::Step))
    {
        return result;
    }
    env.set(env.settings().plain());
    env.raise(flags & Flags::INVALID | Flags::UNDERFLOW);
    if env.rules().flushing == Flushing::X86 {
        env.raise(Flags::INEXACT);
    }
    layout.signed_zero(result)
}

/// Runs an operation under precision control. It first rounds to odd at the layout's full
/// precision, so that rounding again to `precision` gives the same result as rounding once.
#[inline(always)]
fn at_precision<L: Layout>(
    layout: L,
    precision: u32,
    env: impl Context,
    operation: impl Fn() -> L::Bits,
) -> L::Bits {
    let (plain, mut to_odd) = (env.settings(), env.settings());
    to_odd.set_rounding(Round::ToOdd);
    env.set(to_odd);
    let odd = operation();
    let overflow = env.settings().flags() & Flags::OVERFLOW;
    env.set(plain);
    env.raise(overflow);
    // A zero, an infinity or a NaN needs no shortening. The operation runs again in the caller's
    // rounding mode, since a zero's sign depends on that.
    if layout.class(odd).is_ordinary() { shorten(layout, odd, precision, env) } else { operation() }
}

/// Rounds a value to fewer bits, in the same range.
#[inline(never)]
fn shorten<L: Layout>(layout: L, odd: L::Bits, precision: u32, env: impl Context) -> L::Bits {
    // On the packed bits, a subnormal loses as many as a normal value does, as on the x87.
    let without_last = |dropped: u32| {
        let (unit, rest) = (L::Bits::ONE << dropped, odd.cast::<u64>() << (u64::BITS - dropped));
        let is_odd = odd & unit != Word::ZERO;
        let away = rounds_away(env.rounding(), layout.is_negative(odd), is_odd, rest);
        (odd & unit.wrapping_neg()) + if away { unit } else { Word::ZERO }
    };
    let dropped = layout.precision() - precision;
    let rounded = without_last(dropped);
    if rounded != odd {
        env.raise(Flags::INEXACT);
        let judged = match env.tininess() {
            Tininess::BeforeRounding => odd,
            // With no bound on the exponent, the largest subnormals would keep one more bit.
            Tininess::AfterRounding => without_last(dropped - 1),
        };
        if layout.exponent(judged) == 0 {
            env.raise(Flags::UNDERFLOW);
        } else if !layout.is_finite(rounded) {
            env.raise(Flags::OVERFLOW);
        }
    }
    rounded
}
