//! The header's `nkfloat_env`, and the checks that come before every operation.

use core::cell::Cell;
use core::mem::MaybeUninit;

use super::status::Status;
use crate::env::{Context, Rules};
use crate::word::rarely;
use crate::{Cpu, Env, Flags, Modes, Round, Tininess};

/// The fields are plain bytes, not enums, because C may store any value in them.
#[repr(C)]
pub(super) struct CEnv {
    rounding: u8,
    tininess: u8,
    cpu: u8,
    flags: Cell<u8>,
}

/// The low four bits of `rounding` select the rounding mode, and those of `cpu` the CPU. The high
/// bits of both are options.
const CHOICE: u8 = 0x0F;
const PRECISIONS: u8 = 0x30;
const REPORT_ROUNDED_AWAY: u8 = 0x80;
const LAST_ROUNDING: u8 = 5;
const LAST_TININESS: u8 = 2;
const LAST_CPU: u8 = 4;

impl CEnv {
    #[inline(always)]
    fn check(&self) -> Result<(), Status> {
        if self.rounding & CHOICE > LAST_ROUNDING || self.rounding & PRECISIONS == PRECISIONS {
            Err(Status::BadRounding)
        } else if self.tininess > LAST_TININESS {
            Err(Status::BadTininess)
        } else if self.cpu & CHOICE > LAST_CPU {
            Err(Status::BadCpu)
        } else {
            Ok(())
        }
    }

    /// The environment as a context, unless it is wrong or asks for more than one run of an
    /// operation.
    #[inline(always)]
    pub fn in_place(&self) -> Option<InPlace<'_>> {
        if self.rounding > LAST_ROUNDING {
            rarely();
            if self.rounding & CHOICE > LAST_ROUNDING
                || self.rounding & (REPORT_ROUNDED_AWAY | PRECISIONS) >= PRECISIONS
            {
                return None;
            }
        }
        if self.tininess > LAST_TININESS || self.cpu & CHOICE > LAST_CPU {
            rarely();
            return None;
        }
        Some(InPlace(self))
    }

    #[inline(never)]
    fn settings(&self) -> Result<Env, Status> {
        self.check().map(|()| InPlace(self).settings())
    }
}

/// A valid environment, which the kernel reads where it lies. So a call decodes only the fields
/// that its operands need, which for most is just the rounding mode.
#[derive(Clone, Copy)]
pub(super) struct InPlace<'a>(&'a CEnv);

impl InPlace<'_> {
    #[inline(always)]
    fn cpu(self) -> Option<Cpu> {
        match self.0.cpu & CHOICE {
            1 => Some(Cpu::X86),
            2 => Some(Cpu::Arm),
            3 => Some(Cpu::RiscV),
            4 => Some(Cpu::X87),
            _ => None,
        }
    }

    #[inline(always)]
    fn settings(self) -> Env {
        let env = Env::new(self.rounding()).with_modes(self.modes());
        self.cpu().map_or(env, |cpu| env.with_cpu(cpu)).with_tininess(self.tininess())
    }
}

impl Context for InPlace<'_> {
    const HAS_ONE_CALLER: bool = true;

    #[inline(always)]
    fn rounding(self) -> Round {
        if self.0.rounding & CHOICE == 0 {
            return Round::NearestEven;
        }
        rarely();
        match self.0.rounding & CHOICE {
            1 => Round::TowardZero,
            2 => Round::TowardPositive,
            3 => Round::TowardNegative,
            4 => Round::NearestAway,
            _ => Round::ToOdd,
        }
    }

    #[inline(always)]
    fn tininess(self) -> Tininess {
        match self.0.tininess {
            1 => Tininess::AfterRounding,
            2 => Tininess::BeforeRounding,
            _ => self.rules().tininess,
        }
    }

    #[inline(always)]
    fn rules(self) -> Rules {
        Rules::of(self.cpu())
    }

    /// The options of `rounding` have the bits that they have in `Modes`, and those of `cpu` are
    /// four places higher.
    #[inline(always)]
    fn modes(self) -> Modes {
        Modes::from_bits(self.0.rounding & !(CHOICE | REPORT_ROUNDED_AWAY) | self.0.cpu >> 4)
    }

    #[inline(always)]
    fn has_modes(self) -> bool {
        self.0.rounding | self.0.cpu > CHOICE
    }

    #[inline(always)]
    fn raise(self, flags: Flags) {
        self.0.flags.set(self.0.flags.get() | flags.bits());
    }

    #[inline(always)]
    fn in_env<R>(self, operation: impl FnOnce(&Cell<Env>) -> R) -> R {
        let env = Cell::new(self.settings());
        let result = operation(&env);
        self.raise(env.get().flags());
        result
    }
}

/// A C pointer to a result that may not be initialized yet.
pub(super) type Out<'a, T> = Option<&'a mut MaybeUninit<T>>;

/// Runs `operation`, and stores its flags and its result. After an error nothing is written.
#[inline(always)]
pub(super) fn run<T: PartialEq>(
    c_env: Option<&CEnv>,
    result: Out<T>,
    operation: impl Fn(&mut Env) -> T,
) -> Result<(), Status> {
    try_run(c_env, result, |env| Ok(operation(env)))
}

/// As [`run`], for an operation that may refuse its operand.
#[inline(always)]
pub(super) fn try_run<T: PartialEq>(
    c_env: Option<&CEnv>,
    result: Out<T>,
    operation: impl Fn(&mut Env) -> Result<T, Status>,
) -> Result<(), Status> {
    #[cold]
    #[inline(never)]
    fn reporting<R: PartialEq>(env: &mut Env, operation: &dyn Fn(&mut Env) -> R) -> R {
        env.report_rounded_away(operation)
    }

    let c_env = c_env.ok_or(Status::NullEnv)?;
    let mut env = c_env.settings()?;
    let place = result.ok_or(Status::NullResult)?;
    let reports = c_env.rounding & REPORT_ROUNDED_AWAY != 0;
    place.write(if reports { reporting(&mut env, &operation) } else { operation(&mut env) }?);
    InPlace(c_env).raise(env.flags());
    Ok(())
}

/// As [`run`], for an operation that writes an array of results by itself.
pub(super) fn with_env(
    c_env: Option<&CEnv>,
    is_result_null: bool,
    operation: impl FnOnce(&mut Env),
) -> Result<(), Status> {
    let c_env = c_env.ok_or(Status::NullEnv)?;
    let mut env = c_env.settings()?;
    if is_result_null {
        return Err(Status::NullResult);
    }
    operation(&mut env);
    InPlace(c_env).raise(env.flags());
    Ok(())
}
