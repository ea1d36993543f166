//! The options that say how to compute and what to compare.

use std::fmt;

use nkfloat::catalog::{CPUS, MODES, ROUNDINGS};
use nkfloat::{Cpu, Env, Modes, Round, Tininess};

use crate::arguments::args::Args;
use crate::arguments::{lookup, suggest};
use crate::error::{Error, Result};

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Options {
    rounding: Round,
    tininess: Tininess,
    /// Whether rounding to an integer raises inexact.
    pub is_exact: bool,
    pub cpu: Option<Cpu>,
    pub modes: Modes,
    pub reports_away: bool,
    pub compares_flags: bool,
}

const OTHER_NAMES: [&str; 9] = [
    "-precision80",
    "-tininessafter",
    "-tininessbefore",
    "-notexact",
    "-exact",
    "-cpu",
    "-awayflag",
    "-noflags",
    "--help",
];

const PRECISIONS: Modes = Modes::PRECISION_24.with(Modes::PRECISION_53, true);

/// What the manuals of CPUs and of OpenCL call the modes.
const ROUNDING_MNEMONICS: [(&[&str], Round); 6] = [
    (&["-rne", "-rte", "-rn"], Round::NearestEven),
    (&["-rtz", "-rz"], Round::TowardZero),
    (&["-rdn", "-rtn", "-rd"], Round::TowardNegative),
    (&["-rup", "-rtp", "-ru"], Round::TowardPositive),
    (&["-rmm", "-rna"], Round::NearestAway),
    (&["-rod", "-rto"], Round::ToOdd),
];

/// The rounding mode that `option` names, or is a mnemonic of in either letter case.
fn find_rounding(option: &str) -> Option<Round> {
    let is_meant = |names: &[&str]| names.iter().any(|name| name.eq_ignore_ascii_case(option));
    let mnemonic = ROUNDING_MNEMONICS.into_iter().find(|(names, _)| is_meant(names));
    lookup::find(option, &ROUNDINGS).or(mnemonic.map(|(_, mode)| mode))
}

impl Options {
    pub const DEFAULT: Self = Self {
        rounding: Round::NearestEven,
        tininess: Tininess::AfterRounding,
        is_exact: false,
        cpu: None,
        modes: Modes::NONE,
        reports_away: false,
        compares_flags: true,
    };

    /// Applies `option`. If it is unknown, the error also considers the caller's `own_names`.
    pub fn set(&mut self, option: &str, args: &mut Args, own_names: &[&str]) -> Result<()> {
        match option {
            "-tininessafter" => self.tininess = Tininess::AfterRounding,
            "-tininessbefore" => self.tininess = Tininess::BeforeRounding,
            "-notexact" => self.is_exact = false,
            "-exact" => self.is_exact = true,
            "-cpu" => self.cpu = Some(lookup::require("CPU", &args.value(option)?, &CPUS)?),
            "-awayflag" => self.reports_away = true,
            "-noflags" => self.compares_flags = false,
            "-precision80" => self.modes = self.modes.with(PRECISIONS, false),
            "-checkNaNs" | "-checkInvInts" | "-checkAll" => {
                return Err(Error::new(format!(
                    "{option} is for verify; to choose NaNs, use -cpu"
                )));
            }
            "-ulps" => return Err(Error::new("-ulps is for verify's command line alone")),
            "-columns" => {
                return Err(Error::new("-columns is for the command line of verify or run"));
            }
            "-level" => {
                return Err(Error::new("-level sets a number of cases; give it to gen alone"));
            }
            _ => {
                if let Some(mode) = lookup::find(option, &MODES) {
                    // Of two precisions, the later holds.
                    let replaced = if PRECISIONS.contains(mode) { PRECISIONS } else { mode };
                    self.modes = self.modes.with(replaced, false) | mode;
                    return Ok(());
                }
                self.rounding = find_rounding(option).ok_or_else(|| {
                    let (roundings, modes) = (lookup::names(&ROUNDINGS), lookup::names(&MODES));
                    let names = [own_names, &roundings, &modes, &OTHER_NAMES].concat();
                    suggest::unknown("option", option, &names)
                })?;
            }
        }
        Ok(())
    }

    /// The command line's options that stay in force under an `@` line. They are those that
    /// describe the implementation under test.
    pub fn lasting(self) -> Self {
        Self { cpu: self.cpu, compares_flags: self.compares_flags, ..Self::DEFAULT }
    }

    pub fn env(self) -> Env {
        let env = Env::new(self.rounding).with_tininess(self.tininess).with_modes(self.modes);
        self.cpu.map_or(env, |cpu| env.with_cpu(cpu))
    }
}

/// The options that differ from the defaults, each after a space.
impl fmt::Display for Options {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let rounding = Some(self.rounding).filter(|&mode| mode != Self::DEFAULT.rounding);
        let words = [
            rounding.and_then(|mode| lookup::name_of(&mode, &ROUNDINGS)),
            (self.tininess != Self::DEFAULT.tininess).then_some("-tininessbefore"),
            self.is_exact.then_some("-exact"),
            self.cpu.map(|_| "-cpu"),
            self.cpu.and_then(|cpu| lookup::name_of(&cpu, &CPUS)),
            self.reports_away.then_some("-awayflag"),
            (!self.compares_flags).then_some("-noflags"),
        ];
        let modes = MODES.into_iter().filter(|&(_, mode)| self.modes.contains(mode));
        words
            .into_iter()
            .flatten()
            .chain(modes.map(|(name, _)| name))
            .try_for_each(|word| write!(f, " {word}"))
    }
}
