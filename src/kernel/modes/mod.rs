//! Flushing, saturation and the other modes, around any operation.
//!
//! An operation under the modes takes three steps. Its operands are flushed, it runs with the modes
//! switched off, and then its result and flags are adjusted. So the rest of the kernel need not
//! know of the modes.
//!
//! Those steps would double the time of a short operation. So with [`AMPLE_MEMORY`], a routine
//! first asks [`can_matter`], and for most operands skips them.

mod kind;
mod precision;

use core::cell::Cell;

pub(crate) use kind::Kind;
use precision::{at_precision, controlled_precision, is_x87};
pub(super) use precision::{has_precision_shortcut, shorten_normal};

use super::nan::default_nan;
use crate::env::{Context, Cpu, Env, Flags, Flushing, Modes};
use crate::format::Layout;
use crate::word::{AMPLE_MEMORY, rarely};

/// False if the operation surely gives the same with the modes off. Its operands are in the layout
/// `from`, and its result is in `to`.
#[inline(always)]
pub(super) fn can_matter<S: Layout, L: Layout, C: Context, const M: usize>(
    kind: Kind,
    from: S,
    to: L,
    operands: [S::Bits; M],
    env: C,
) -> bool {
    if C::QUIET || !env.has_modes() {
        return false;
    }
    rarely();
    !AMPLE_MEMORY
        || controlled_precision(kind, to, env).is_some()
        || has_pseudo_denormal(from, env)
        || !kind.stays_normal(from, to, operands)
}

/// The precision that [`shorten_normal`] is to round to, if precision control is on and no other
/// mode can matter.
#[inline(always)]
pub(super) fn precision_alone<L: Layout, const M: usize>(
    kind: Kind,
    layout: L,
    operands: [L::Bits; M],
    env: impl Context,
) -> Option<u32> {
    if has_pseudo_denormal(layout, env) || !kind.stays_normal(layout, layout, operands) {
        return None;
    }
    controlled_precision(kind, layout, env)
}

#[inline(always)]
fn has_pseudo_denormal(layout: impl Layout, env: impl Context) -> bool {
    is_x87(layout) && env.modes().contains(Modes::PSEUDO_DENORMAL)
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
    operation: impl Fn([S::Bits; M], &Cell<Env>) -> L::Bits,
) -> L::Bits {
    let (modes, control) = (env.modes(), controlled_precision(kind, to, env));
    let is_stored = kind == Kind::Conversion
        && is_x87(from)
        && to.format().exponent_bits() < from.format().exponent_bits();
    observe(if is_stored { Kind::Store } else { kind }, from, operands, env, |operands, env| {
        let result = match control {
            Some(precision) => at_precision(to, precision, env, || operation(operands, env)),
            None => operation(operands, env),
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
    operation: impl FnOnce([L::Bits; M], &Cell<Env>) -> R,
) -> R {
    env.in_env(|env| {
        let saved = enter(layout, &mut operands, kind, env);
        let result = operation(operands, env);
        leave(&saved, env);
        result
    })
}

/// The caller's state, saved while the operation runs.
struct Saved {
    env: Env,
    /// The denormal flag, if the operands call for it.
    denormal: Flags,
}

/// Flushes the operands if the modes say so, switches the modes off and clears the flags.
#[inline(never)]
fn enter<L: Layout>(layout: L, operands: &mut [L::Bits], kind: Kind, env: &Cell<Env>) -> Saved {
    let (saved, is_marked) = (env.get(), has_pseudo_denormal(layout, env));
    let modes = saved.modes();
    env.set(saved.plain());
    let flushes = modes.contains(Modes::FLUSH_OPERANDS);
    let (mut has_subnormal, mut has_nan) = (false, false);
    for bits in operands.iter_mut().filter(|_| kind != Kind::Step) {
        has_nan |= layout.is_nan(*bits);
        has_subnormal |= is_marked && layout.exponent(*bits) == 1;
        if is_subnormal(layout, *bits) {
            has_subnormal = true;
            *bits = if flushes { layout.signed_zero(*bits) } else { *bits };
        }
    }
    let is_exempt = match kind {
        Kind::ToInteger => true,
        Kind::Integral => saved.cpu() != Some(Cpu::X87),
        Kind::Store => saved.cpu() == Some(Cpu::X87),
        _ => false,
    };
    let is_noticed = match env.rules().flushing {
        Flushing::X86 => !flushes && !has_nan && !is_exempt,
        Flushing::Arm => flushes,
    };
    let is_reported = has_subnormal && is_noticed && modes.contains(Modes::REPORT_DENORMAL);
    let denormal = if is_reported { Flags::DENORMAL_OPERAND } else { Flags::NONE };
    Saved { env: saved.with_modes(modes), denormal }
}

/// Restores the modes and the earlier flags, and adds the operation's flags to them.
#[inline(never)]
fn leave(saved: &Saved, env: &Cell<Env>) {
    let flags = env.get().flags();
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
    env: &Cell<Env>,
) -> L::Bits {
    if modes.contains(Modes::DEFAULT_NAN) && layout.is_nan(result) {
        return default_nan(layout, env);
    }
    let flags = env.get().flags();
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
    env.set(env.get().plain());
    env.raise(flags & Flags::INVALID | Flags::UNDERFLOW);
    if env.rules().flushing == Flushing::X86 {
        env.raise(Flags::INEXACT);
    }
    layout.signed_zero(result)
}
