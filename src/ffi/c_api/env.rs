//! The header's `nkfloat_env`, and the checks that come before every operation.

use core::mem::MaybeUninit;

use super::status::Status;
use crate::{Cpu, Env, Modes, Round, Tininess};

/// The fields are plain bytes, not enums, because C may store any value in them.
#[repr(C)]
pub(super) struct CEnv {
    rounding: u8,
    tininess: u8,
    cpu: u8,
    flags: u8,
}

/// The low four bits of `rounding` select the rounding mode, and those of `cpu` the CPU. The high
/// bits of both switch on `Modes`.
const CHOICE: u8 = 0x0F;
const SATURATE: u8 = 0x40;
const CPU_MODES: [(u8, Modes); 4] = [
    (0x10, Modes::FLUSH_RESULTS),
    (0x20, Modes::FLUSH_OPERANDS),
    (0x40, Modes::DEFAULT_NAN),
    (0x80, Modes::REPORT_DENORMAL),
];

impl CEnv {
    fn settings(&self) -> Result<Env, Status> {
        let precision = match self.rounding & !(CHOICE | SATURATE) {
            0 => Modes::NONE,
            0x10 => Modes::PRECISION_24,
            0x20 => Modes::PRECISION_53,
            _ => return Err(Status::BadRounding),
        };
        let rounding = match self.rounding & CHOICE {
            0 => Round::NearestEven,
            1 => Round::TowardZero,
            2 => Round::TowardPositive,
            3 => Round::TowardNegative,
            4 => Round::NearestAway,
            5 => Round::ToOdd,
            _ => return Err(Status::BadRounding),
        };
        let tininess = match self.tininess {
            0 => None,
            1 => Some(Tininess::AfterRounding),
            2 => Some(Tininess::BeforeRounding),
            _ => return Err(Status::BadTininess),
        };
        let switch = |modes: Modes, &(bit, mode)| modes.with(mode, self.cpu & bit != 0);
        let modes = precision.with(Modes::SATURATE, self.rounding & SATURATE != 0);
        let env = Env::new(rounding).with_modes(CPU_MODES.iter().fold(modes, switch));
        let env = match self.cpu & CHOICE {
            0 => env,
            1 => env.with_cpu(Cpu::X86),
            2 => env.with_cpu(Cpu::Arm),
            3 => env.with_cpu(Cpu::RiscV),
            4 => env.with_cpu(Cpu::X87),
            _ => return Err(Status::BadCpu),
        };
        Ok(tininess.map_or(env, |tininess| env.with_tininess(tininess)))
    }
}

/// A C pointer to a result that may not be initialized yet.
pub(super) type Out<'a, T> = Option<&'a mut MaybeUninit<T>>;

/// Runs `operation`, and stores its flags and its result. After an error nothing is written.
#[inline(always)]
pub(super) fn run<T>(
    c_env: Option<&mut CEnv>,
    result: Out<T>,
    operation: impl FnOnce(&mut Env) -> T,
) -> Result<(), Status> {
    try_run(c_env, result, |env| Ok(operation(env)))
}

/// As [`run`], for an operation that may refuse its operand.
#[inline(always)]
pub(super) fn try_run<T>(
    c_env: Option<&mut CEnv>,
    result: Out<T>,
    operation: impl FnOnce(&mut Env) -> Result<T, Status>,
) -> Result<(), Status> {
    let c_env = c_env.ok_or(Status::NullEnv)?;
    let mut env = c_env.settings()?;
    result.ok_or(Status::NullResult)?.write(operation(&mut env)?);
    c_env.flags |= env.flags().bits();
    Ok(())
}
