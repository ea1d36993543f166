//! What an operation needs besides its operands: a rounding mode, flags and a CPU's choices.

mod context;
mod cpu;
mod flags;
mod modes;

use core::cell::Cell;
use core::fmt;

pub(crate) use context::{Context, Quiet, RoundsToOdd};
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
        self.modes.with(Modes::PSEUDO_DENORMAL, false)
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

    /// Runs one operation, and also raises [`Flags::ROUNDED_AWAY`] if it raised inexact and its
    /// result is larger in magnitude than the exact one.
    ///
    /// An inexact operation runs a second time, toward zero. So no other call pays for this flag.
    ///
    /// ```
    /// use nkfloat::{Env, F32, Flags};
    ///
    /// let mut env = Env::default();
    /// let third = env.report_rounded_away(|env| F32::ONE.div_with(F32::from_int(3), env));
    /// assert_eq!(third.to_bits(), 0x3EAA_AAAB);
    /// assert_eq!(env.flags(), Flags::INEXACT | Flags::ROUNDED_AWAY);
    /// ```
    #[inline]
    pub fn report_rounded_away<T: PartialEq>(&mut self, operation: impl Fn(&mut Self) -> T) -> T {
        let (mut truncating, earlier) = (self.redirected(Round::TowardZero), self.take_flags());
        let result = operation(self);
        if self.flags.contains(Flags::INEXACT) && operation(&mut truncating) != result {
            self.raise(Flags::ROUNDED_AWAY);
        }
        self.raise(earlier);
        result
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
        if self.modes() != Modes::NONE {
            fields.field("modes", &self.modes());
        }
        fields.finish()
    }
}
