//! The rounding modes, the CPUs and their modes, by the command's names.

use crate::{Cpu, Env, Modes, Round, Tininess};

/// Every rounding mode, with TestFloat's option for it.
pub const ROUNDINGS: [(&str, Round); 6] = [
    ("-rnear_even", Round::NearestEven),
    ("-rminMag", Round::TowardZero),
    ("-rmin", Round::TowardNegative),
    ("-rmax", Round::TowardPositive),
    ("-rnear_maxMag", Round::NearestAway),
    ("-rodd", Round::ToOdd),
];

/// Every CPU, with its name after `-cpu`.
pub const CPUS: [(&str, Cpu); 4] =
    [("x86", Cpu::X86), ("arm", Cpu::Arm), ("riscv", Cpu::RiscV), ("x87", Cpu::X87)];

/// Every mode, with its option.
pub const MODES: [(&str, Modes); 7] = [
    ("-ftz", Modes::FLUSH_RESULTS),
    ("-daz", Modes::FLUSH_OPERANDS),
    ("-defaultnan", Modes::DEFAULT_NAN),
    ("-denormal", Modes::REPORT_DENORMAL),
    ("-precision32", Modes::PRECISION_24),
    ("-precision64", Modes::PRECISION_53),
    ("-saturate", Modes::SATURATE),
];

/// The subset of [`MODES`] in which bit i of `number` switches on entry i.
pub fn nth_modes(number: usize) -> Modes {
    let each = MODES.iter().enumerate();
    each.fold(Modes::NONE, |all, (bit, &(_, mode))| all.with(mode, number >> bit & 1 == 1))
}

/// Each rounding mode under both tininess rules, and then under each CPU's rules.
pub fn every_environment() -> impl Iterator<Item = Env> + Clone {
    let modes = || ROUNDINGS.into_iter().map(|(_, mode)| Env::new(mode));
    let before = modes().map(|env| env.with_tininess(Tininess::BeforeRounding));
    let cpus = CPUS.into_iter().flat_map(move |(_, cpu)| modes().map(move |env| env.with_cpu(cpu)));
    modes().chain(before).chain(cpus)
}
