//! Flushing, saturation and the other modes, around any operation.
//!
//! The modes are switched off while the operation runs. Its operands are read before it, and its
//! result and flags are mended after it, so the rest of the kernel knows no mode. It runs in the
//! caller's environment, not in a copy, so that one at a fixed address needs no pointer.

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
    /// It gives an integer or an integral value, which is never tiny.
    Integral,
    /// It steps from one encoding to the next, which flushing would bring to a halt.
    Step,
    /// It takes a value from another format or from text, so that an infinity saturates too.
    Conversion,
    Other,
}

/// Runs an operation whose result is in the layout `to`.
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
        mend(to, result, kind, modes, control, env)
    })
}

/// Runs an operation under the modes that concern its operands, which is all for one that gives no
/// float.
#[inline(always)]
pub(crate) fn observe<L: Layout, R, const M: usize>(
    kind: Kind,
    layout: L,
    mut operands: [L::Bits; M],
    env: impl Context,
    operation: impl FnOnce([L::Bits; M]) -> R,
) -> R {
    let outside = enter(layout, &mut operands, kind, env);
    let result = operation(operands);
    leave(&outside, env);
    result
}

/// What waits while the operation runs.
struct Outside {
    env: Env,
    /// The denormal flag, if the operands call for it.
    denormal: Flags,
}

/// Reads the operands, switches the modes off and lowers the flags.
#[inline(never)]
fn enter<L: Layout>(layout: L, operands: &mut [L::Bits], kind: Kind, env: impl Context) -> Outside {
    let outside = env.settings();
    env.set(outside.plain());
    let flushes = outside.modes().contains(Modes::FLUSH_OPERANDS);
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
    let is_reported =
        has_subnormal && is_noticed && outside.modes().contains(Modes::REPORT_DENORMAL);
    Outside {
        env: outside,
        denormal: if is_reported { Flags::DENORMAL_OPERAND } else { Flags::NONE },
    }
}

/// Brings the modes and the earlier flags back, beside the operation's.
#[inline(never)]
fn leave(outside: &Outside, env: impl Context) {
    let flags = env.settings().flags();
    let is_outranked = env.rules().flushing == Flushing::X86
        && flags & (Flags::INVALID | Flags::DIVIDE_BY_ZERO) != Flags::NONE;
    env.set(outside.env);
    env.raise(if is_outranked { flags } else { flags | outside.denormal });
}

#[inline(always)]
fn is_subnormal<L: Layout>(layout: L, bits: L::Bits) -> bool {
    layout.exponent(bits) == 0 && !layout.is_zero(bits)
}

#[inline(never)]
fn mend<L: Layout>(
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

/// Rounds to odd at the layout's precision first, after which a second rounding is as good as one.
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
    // Any other result is exact, but a zero's sign depends on the rounding.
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
