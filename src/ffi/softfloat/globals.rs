//! SoftFloat's variables, as contexts for the kernel.

use core::cell::Cell;

use super::specialization::Specialization;
use super::variables::{detect_tininess, exception_flags, rounding_mode, rounding_precision};
use crate::env::{Context, Env, Flags, Modes, NanChoice, Round, Rules, Tininess};
use crate::word::rarely;

const TININESS_BEFORE_ROUNDING: u8 = 0;

#[inline(always)]
pub(super) fn raise_flags(flags: u8) {
    let raised = exception_flags();
    raised.set(raised.get() | flags);
}

/// A number that names no mode truncates, as it does in nearly all of SoftFloat.
#[inline(always)]
pub(super) fn rounding_of(mode: u8) -> Round {
    if mode == 0 {
        return Round::NearestEven;
    }
    rarely();
    match mode {
        2 => Round::TowardNegative,
        3 => Round::TowardPositive,
        4 => Round::NearestAway,
        6 => Round::ToOdd,
        _ => Round::TowardZero,
    }
}

/// The context of an operation. `EXTENDED` says that its operands are in the 80-bit format.
#[derive(Clone, Copy)]
pub(super) struct Globals<const EXTENDED: bool>;

impl<const EXTENDED: bool> Globals<EXTENDED> {
    const RULES: Rules = {
        let chosen = Specialization::CHOSEN;
        let rules = Rules::of(Some(chosen.cpu(EXTENDED)));
        let is_default = chosen.modes().contains(Modes::DEFAULT_NAN);
        let nan_choice = if is_default { NanChoice::Default } else { rules.nan_choice };
        Rules { nan_choice, nan_in_two_steps: true, ..rules }
    };
}

impl<const EXTENDED: bool> Context for Globals<EXTENDED> {
    const HAS_ONE_CALLER: bool = true;

    #[inline(always)]
    fn rounding(self) -> Round {
        rounding_of(rounding_mode().get())
    }

    #[inline(always)]
    fn tininess(self) -> Tininess {
        match detect_tininess().get() {
            TININESS_BEFORE_ROUNDING => Tininess::BeforeRounding,
            _ => Tininess::AfterRounding,
        }
    }

    #[inline(always)]
    fn rules(self) -> Rules {
        Self::RULES
    }

    #[inline(always)]
    fn modes(self) -> Modes {
        let precision = match EXTENDED.then(|| rounding_precision().get()) {
            Some(32) => Modes::PRECISION_24,
            Some(64) => Modes::PRECISION_53,
            _ => Modes::NONE,
        };
        precision | Specialization::CHOSEN.modes()
    }

    /// `RULES` already has the effect of the specialization's modes.
    #[inline(always)]
    fn has_modes(self) -> bool {
        EXTENDED && rounding_precision().get() != 80
    }

    #[inline(always)]
    fn raise(self, flags: Flags) {
        raise_flags(flags.bits());
    }

    #[inline(always)]
    fn in_env<R>(self, operation: impl FnOnce(&Cell<Env>) -> R) -> R {
        let env = Env::new(self.rounding()).with_cpu(Specialization::CHOSEN.cpu(EXTENDED));
        let env = Cell::new(env.with_modes(self.modes()).with_tininess(self.tininess()));
        let result = operation(&env);
        self.raise(env.get().flags());
        result
    }
}

/// The context of a conversion to an integer, which takes its rounding mode as an argument.
#[derive(Clone, Copy)]
pub(super) struct WithMode(pub u8);

impl Context for WithMode {
    const HAS_ONE_CALLER: bool = true;

    #[inline(always)]
    fn rounding(self) -> Round {
        rounding_of(self.0)
    }

    #[inline(always)]
    fn rules(self) -> Rules {
        Globals::<false>::RULES
    }

    #[inline(always)]
    fn raise(self, flags: Flags) {
        raise_flags(flags.bits());
    }
}
