//! `nkfloat java`: evaluates Java's numeric expressions, strict or extended.
//!
//! As in Java, a program is checked whole before any of it runs. `lexer` splits it, `parser`
//! reads it and hands each construct to `compiler`, which types it and folds the constants, and
//! `machine` runs the resulting `code` in a mode.

mod code;
mod compiler;
mod flow;
mod lexer;
mod library;
mod machine;
mod parser;
mod rejection;
mod report;

use std::ffi::OsString;
use std::io::Write;
use std::{panic, thread};

use nkfloat::java::{Extended, Strict};

use crate::arguments::lookup;
use crate::error::{Error, Result, Status};
use crate::input::lines::Lines;
use crate::output::terminal;

pub const HELP: &str = "\
Evaluates a Java expression, and prints its type and value, with the bits of a float or a double.

Usage: nkfloat java [--extended | --compare] [PROGRAM]

A program is declarations and assignments followed by one expression. With no PROGRAM, reads one
program from each line of standard input and prints one line for each.

Options:
  --extended  keep intermediate results in the extended-exponent value sets wherever Java 16 may
  --compare   print the strict and the extended result, and the first operation at which they part

A program may use the primitive types, var and final; every literal, operator and cast of those
types; constants such as Double.MAX_VALUE and Math.PI; and these methods:
  Math           abs min max sqrt fma floor ceil rint round IEEEremainder
  Float, Double  toString toHexString compare isNaN isInfinite isFinite
  Float          floatToIntBits floatToRawIntBits intBitsToFloat
  Double         doubleToLongBits doubleToRawLongBits longBitsToDouble

What javac would reject, and nesting deeper than 500 levels, prints a line that starts with
'error:'. The remaining lines still run, and the exit status is 2.

Examples:
  nkfloat java 'short x = 3; x += 4.6; x'
  nkfloat java --extended 'double d = 8e307; 4.0 * d * 0.5'
  nkfloat java --compare 'float f = 1e-30f; f * f / f'
  nkfloat java < programs.txt
";

/// The variants are ordered so that if several options are given, the greatest wins.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Evaluation {
    Strict,
    Extended,
    Compare,
}

const OPTIONS: [(&str, Evaluation); 2] =
    [("--extended", Evaluation::Extended), ("--compare", Evaluation::Compare)];

pub fn main(args: &[OsString]) -> Result<Status> {
    let (evaluation, program) = read_arguments(args)?;
    // The main thread's stack is the system's choice, and on Windows too small for the parser.
    let worker = thread::Builder::new()
        .stack_size(parser::STACK_BYTES)
        .spawn(move || {
            let mut status = Status::Success;
            match answer_all(evaluation, program, &mut status) {
                // `java | head` still tells a script that a program was rejected.
                Ok(()) | Err(Error::OutputClosed) => Ok(status),
                Err(error) => Err(error),
            }
        })
        .map_err(|error| Error::new(format!("cannot start a thread: {error}")))?;
    worker.join().unwrap_or_else(|payload| panic::resume_unwind(payload))
}

/// Answers `program`, or else each line of standard input. A rejection sets `status`.
fn answer_all(evaluation: Evaluation, program: Option<String>, status: &mut Status) -> Result<()> {
    let mut output = terminal::output();
    let mut answer = |source: &str, separator: &str| {
        evaluate(source, evaluation, separator).unwrap_or_else(|rejection| {
            *status = Status::BadInput;
            format!("error: {}", rejection.describe(source))
        })
    };
    if let Some(source) = program {
        writeln!(output, "{}", answer(&source, "\n"))?;
    } else {
        let mut lines = Lines::stdin()?;
        while let Some(line) = lines.next_line()? {
            if lexer::is_blank(&line.text) {
                writeln!(output)?;
            } else {
                writeln!(output, "{}", answer(&line.text, "\t"))?;
            }
            if lines.may_wait() {
                output.flush()?;
            }
        }
    }
    Ok(output.flush()?)
}

/// This does not use `Args`, since a program may start with a dash and a letter, as `-Math.PI`
/// does.
fn read_arguments(args: &[OsString]) -> Result<(Evaluation, Option<String>)> {
    let mut evaluation = Evaluation::Strict;
    let mut programs = Vec::new();
    let mut args = args.iter().map(|arg| arg.to_string_lossy().into_owned());
    while let Some(arg) = args.next() {
        if arg == "--" {
            programs.extend(args.by_ref());
        } else if let Some(name) = option_name(&arg) {
            evaluation = evaluation.max(lookup::require("option", &format!("--{name}"), &OPTIONS)?);
        } else {
            programs.push(arg);
        }
    }
    if programs.len() > 1 {
        return Err(Error::new("java takes one PROGRAM; put it in quotes"));
    }
    Ok((evaluation, programs.pop().filter(|program| program != "-")))
}

/// The option's name without its dashes, or `None` if `arg` could be a program. A minus and a lone
/// word cannot be a program, since no variable has been declared.
fn option_name(arg: &str) -> Option<&str> {
    let is_word = |text: &&str| text.chars().all(|c| c.is_alphanumeric() || c == '_');
    let name = arg.strip_prefix("--").or_else(|| arg.strip_prefix('-').filter(is_word))?;
    name.starts_with(char::is_alphabetic).then_some(name)
}

/// What to print for a program. `separator` stands between the parts of a comparison.
fn evaluate(source: &str, evaluation: Evaluation, separator: &str) -> rejection::Result<String> {
    let program = parser::compile(source)?;
    Ok(match evaluation {
        Evaluation::Strict => report::result::<Strict>(&program),
        Evaluation::Extended => report::result::<Extended>(&program),
        Evaluation::Compare => report::comparison(&program, source).join(separator),
    })
}
