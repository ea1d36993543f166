//! What an operation needs besides its operands: a rounding mode, flags and a CPU's choices.

mod cpu;
mod flags;
mod modes;

use core::cell::Cell;
use core::fmt;

use cpu::Choices;
pub use cpu::{Cpu, Tininess};
pub(crate) use cpu::{Flushing, InvalidInteger, NanChoice, Rules};
pub use flags::Flags;
pub use modes::Modes;

/// A rounding mode: which of its two neighbours replaces a result that the format cannot hold.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Round {
    /// The nearer one; of two equally near, the one whose last bit is 0.
    #[default]
    NearestEven,
    /// The one nearer to zero.
    TowardZero,
    /// The greater one.
    TowardPositive,
    /// The lesser one.
    TowardNegative,
    /// The nearer one; of two equally near, the one farther from zero.
    NearestAway,
    /// The one whose last bit is 1. Rounding that again, to at least two bits fewer, gives what a
    /// single rounding would.
    ToOdd,
}

/// The rounding mode that `_with` methods follow, and the flags that they have raised.
///
/// There is no global environment: each is a small value of its own.
///
/// ```
/// use nkfloat::{Env, F32, Flags, Round};
///
/// let mut env = Env::new(Round::TowardZero);
/// let third = F32::ONE.div_with(F32::from_int(3), &mut env);
/// assert_eq!(third.to_bits(), 0x3EAA_AAAA);
/// assert_eq!(env.flags(), Flags::INEXACT);
/// ```
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Env {
    rounding: Round,
    flags: Flags,
    choices: Choices,
    modes: Modes,
}

impl Env {
    /// An environment with no flag raised, tininess after rounding, and the portable NaN rules.
    #[inline]
    pub const fn new(rounding: Round) -> Self {
        let choices = Choices::new(None, Tininess::AfterRounding);
        Self { rounding, flags: Flags::NONE, choices, modes: Modes::NONE }
    }

    /// This environment with another rule for tininess.
    #[inline]
    #[must_use]
    pub const fn with_tininess(self, tininess: Tininess) -> Self {
        Self { choices: Choices::new(self.cpu(), tininess), ..self }
    }

    /// This environment with a CPU's NaNs, invalid conversions and tininess.
    #[inline]
    #[must_use]
    pub const fn with_cpu(self, cpu: Cpu) -> Self {
        Self { choices: Choices::new(Some(cpu), Rules::of(Some(cpu)).tininess), ..self }
    }

    /// This environment with just these modes on.
    #[inline]
    #[must_use]
    pub const fn with_modes(self, modes: Modes) -> Self {
        Self { modes, ..self }
    }

    /// The rounding mode.
    #[inline]
    pub const fn rounding(&self) -> Round {
        self.rounding
    }

    /// Changes the rounding mode, and keeps the flags.
    #[inline]
    pub const fn set_rounding(&mut self, rounding: Round) {
        self.rounding = rounding;
    }

    /// When a result counts as tiny.
    #[inline]
    pub const fn tininess(&self) -> Tininess {
        self.choices.tininess()
    }

    /// The CPU whose choices this environment follows, if any.
    #[inline]
    pub const fn cpu(&self) -> Option<Cpu> {
        self.choices.cpu()
    }

    /// The modes that are on.
    #[inline]
    pub const fn modes(&self) -> Modes {
        self.modes
    }

    /// The flags raised since they were last cleared.
    #[inline]
    pub const fn flags(&self) -> Flags {
        self.flags
    }

    /// Adds to the raised flags.
    #[inline]
    pub const fn raise(&mut self, flags: Flags) {
        self.flags = self.flags.union(flags);
    }

    /// Lowers every flag.
    #[inline]
    pub const fn clear_flags(&mut self) {
        self.flags = Flags::NONE;
    }

    /// Returns the raised flags, and lowers them.
    #[inline]
    pub const fn take_flags(&mut self) -> Flags {
        core::mem::replace(&mut self.flags, Flags::NONE)
    }

    #[inline(always)]
    pub(crate) fn context(&mut self) -> &Cell<Self> {
        Cell::from_mut(self)
    }

    /// This environment with another rounding mode and no flag raised.
    #[inline(always)]
    pub(crate) fn redirected(self, rounding: Round) -> Self {
        Self { rounding, flags: Flags::NONE, ..self }
    }

    /// This environment with no mode on and no flag raised.
    #[inline(always)]
    pub(crate) fn plain(self) -> Self {
        Self { flags: Flags::NONE, modes: Modes::NONE, ..self }
    }
}

impl fmt::Debug for Env {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Env");
        fields.field("rounding", &self.rounding).field("flags", &self.flags);
        fields.field("tininess", &self.tininess()).field("cpu", &self.cpu());
        if self.modes != Modes::NONE {
            fields.field("modes", &self.modes);
        }
        fields.finish()
    }
}

/// An environment as the kernel sees it. It is passed by value, so [`Quiet`] takes no register.
pub(crate) trait Context: Copy {
    /// Whether this is [`Quiet`], so that code for other roundings and for flags can be left out.
    const QUIET: bool;

    fn rounding(self) -> Round;
    fn tininess(self) -> Tininess;
    fn rules(self) -> Rules;
    fn has_modes(self) -> bool;
    fn raise(self, flags: Flags);

    // These two copy the whole `Env`, which on a small core is too slow for an operation's usual
    // path.

    fn settings(self) -> Env;
    fn set(self, env: Env);
}

/// The environment of the operators and plain methods: it rounds to nearest-even, has no mode on,
/// and discards flags.
#[derive(Clone, Copy)]
pub(crate) struct Quiet;

impl Context for Quiet {
    const QUIET: bool = true;

    #[inline(always)]
    fn rounding(self) -> Round {
        Round::NearestEven
    }

    #[inline(always)]
    fn tininess(self) -> Tininess {
        Tininess::AfterRounding
    }

    #[inline(always)]
    fn rules(self) -> Rules {
        Rules::of(None)
    }

    #[inline(always)]
    fn has_modes(self) -> bool {
        false
    }

    #[inline(always)]
    fn settings(self) -> Env {
        Env::default()
    }

    #[inline(always)]
    fn set(self, _: Env) {}

    #[inline(always)]
    fn raise(self, _: Flags) {}
}

impl Context for &Cell<Env> {
    const QUIET: bool = false;

    #[inline(always)]
    fn rounding(self) -> Round {
        self.get().rounding
    }

    #[inline(always)]
    fn tininess(self) -> Tininess {
        self.get().choices.tininess()
    }

    #[inline(always)]
    fn rules(self) -> Rules {
        Rules::of(self.get().choices.cpu())
    }

    #[inline(always)]
    fn has_modes(self) -> bool {
        self.get().modes != Modes::NONE
    }

    #[inline(always)]
    fn settings(self) -> Env {
        self.get()
    }

    #[inline(always)]
    fn set(self, env: Env) {
        Cell::set(self, env);
    }

    #[inline(always)]
    fn raise(self, flags: Flags) {
        let mut env = self.get();
        env.raise(flags);
        self.set(env);
    }
}
