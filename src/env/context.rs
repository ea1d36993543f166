//! An environment as the kernel sees it.

use core::cell::Cell;

use super::{Env, Flags, Modes, Round, Rules, Tininess};

/// Where an operation finds its settings and raises its flags. It is passed by value, so a context
/// with no fields takes no register. Each method's default is that of [`Quiet`].
pub(crate) trait Context: Copy {
    /// Whether this is [`Quiet`], so that code for other roundings and for flags can be left out.
    const QUIET: bool = false;
    /// Each routine has just one caller with this context, and is inlined there. That is so for the
    /// C functions.
    const HAS_ONE_CALLER: bool = false;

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
    fn modes(self) -> Modes {
        Modes::NONE
    }

    #[inline(always)]
    fn has_modes(self) -> bool {
        self.modes() != Modes::NONE
    }

    #[inline(always)]
    fn raise(self, _: Flags) {}

    /// Runs an operation in an `Env` with these settings, and keeps the flags that it raises.
    #[inline(always)]
    fn in_env<R>(self, operation: impl FnOnce(&Cell<Env>) -> R) -> R {
        operation(&Cell::new(Env::new(self.rounding())))
    }

    /// [`Self::in_env`] for an operation that takes its `Env` as the public methods do.
    #[inline(always)]
    fn in_mut_env<R>(self, operation: impl FnOnce(&mut Env) -> R) -> R {
        self.in_env(|shared| {
            let mut env = shared.get();
            let result = operation(&mut env);
            shared.set(env);
            result
        })
    }
}

/// The environment of the operators and plain methods: it rounds to nearest-even, has no mode on,
/// and discards flags.
#[derive(Clone, Copy)]
pub(crate) struct Quiet;

impl Context for Quiet {
    const QUIET: bool = true;
}

/// As [`Quiet`], but it rounds to odd, for a result that will be rounded again.
#[derive(Clone, Copy)]
pub(crate) struct RoundsToOdd;

impl Context for RoundsToOdd {
    const HAS_ONE_CALLER: bool = true;

    #[inline(always)]
    fn rounding(self) -> Round {
        Round::ToOdd
    }
}

impl Context for &Cell<Env> {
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
    fn modes(self) -> Modes {
        self.get().modes
    }

    #[inline(always)]
    fn raise(self, flags: Flags) {
        let mut env = self.get();
        env.raise(flags);
        self.set(env);
    }

    /// It runs in the caller's `Env`, not in a copy. If a program's only `Env` is a static, the
    /// compiler can then use its address directly, and pass no pointer.
    #[inline(always)]
    fn in_env<R>(self, operation: impl FnOnce(&Cell<Env>) -> R) -> R {
        operation(self)
    }
}
