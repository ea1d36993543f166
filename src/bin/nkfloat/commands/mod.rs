//! The subcommands, a file or a folder each, and the list of them.

mod calculator;
mod eval;
mod generate;
mod help;
mod hints;
mod java;
mod run;
mod show;
mod verify;

use std::ffi::OsString;
use std::fmt::Display;

use crate::error::{Result, Status};

pub struct Command {
    pub name: &'static str,
    /// One line for `nkfloat --help`.
    pub summary: &'static str,
    /// The parts of `nkfloat NAME --help`.
    help: &'static [&'static dyn Display],
    /// Takes the arguments after the command's name.
    pub main: fn(&[OsString]) -> Result<Status>,
}

impl Command {
    pub fn help_text(&self) -> String {
        self.help.iter().map(ToString::to_string).collect::<Vec<_>>().join("\n")
    }
}

pub const COMMANDS: &[Command] = &[
    Command {
        name: "eval",
        summary: "Compute an expression in any format",
        help: &[&eval::HELP, &help::Calls, &help::Formats, &help::OPTIONS],
        main: eval::main,
    },
    Command {
        name: "show",
        summary: "Take a value apart, or describe a format",
        help: &[&show::HELP, &help::Formats, &help::OPTIONS],
        main: show::main,
    },
    Command {
        name: "run",
        summary: "Compute one operation on bit patterns",
        help: &[&run::HELP, &help::FILES, &help::Functions, &help::Formats, &help::OPTIONS],
        main: run::main,
    },
    Command {
        name: "gen",
        summary: "Write test vectors",
        help: &[&generate::HELP, &help::Functions, &help::Formats, &help::OPTIONS],
        main: generate::main,
    },
    Command {
        name: "verify",
        summary: "Check test vectors",
        help: &[&verify::HELP, &help::FILES, &help::Functions, &help::Formats, &help::OPTIONS],
        main: verify::main,
    },
    Command {
        name: "java",
        summary: "Evaluate Java's numeric expressions, strict or extended",
        help: &[&java::HELP],
        main: java::main,
    },
];
