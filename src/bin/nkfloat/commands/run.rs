//! `nkfloat run`: completes operands to full test vectors.

use std::ffi::{OsStr, OsString};
use std::io::{self, IsTerminal, Write};
use std::path::Path;

use crate::arguments::args::Args;
use crate::arguments::layout::{Layout, Radix};
use crate::arguments::options::Options;
use crate::error::{Error, Result, Status};
use crate::input::cases::{Cases, Item, split_function_from_files};
use crate::input::lines::Lines;
use crate::output::escape::quote;
use crate::output::terminal::{self, Output};
use crate::vectors::guess::RadixGuess;
use crate::vectors::line::{Row, write_case, write_directive};
use crate::vectors::task::Task;

pub const HELP: &str = "\
Prints the operands, the result and the flags of one operation, in hex or in the -radix given.

Usage: nkfloat run [OPTIONS] FUNCTION OPERAND...
       nkfloat run [OPTIONS] [FUNCTION] [FILE]

The second form answers each line of FILE, or of standard input, as it arrives. A line holds the
operands, or is a full test vector, whose result and flags are then replaced.
A line '@ FUNCTION OPTIONS' sets both for the lines after it.
The flags add up: 01 inexact, 02 underflow, 04 overflow, 08 divide by zero, 10 invalid.

Examples:
  nkfloat run -rminMag f32_mul 3DCCCCCD 40400000
  nkfloat run text_to_bf16 -0.1
  testfloat_gen f64 2 | nkfloat run f64_add | testfloat_ver f64_add
";

const NO_FUNCTION: &str =
    "run needs a function, as in 'nkfloat run f32_sqrt 40000000', or input with an '@' line";

pub fn main(args: &[OsString]) -> Result<Status> {
    let mut args = Args::new(args);
    let (mut options, mut layout) = (Options::DEFAULT, Layout::default());
    while let Some(option) = args.next_option()? {
        match option.as_str() {
            name if Layout::OPTIONS.contains(&name) => layout.set(name, &mut args)?,
            _ => options.set(&option, &mut args, &Layout::OPTIONS)?,
        }
    }
    let words = args.text_operands();
    let (task, rest) = match &words[..] {
        [] if io::stdin().is_terminal() => return Err(Error::new(NO_FUNCTION)),
        [name, _, ..] => (Some(Task::new(name, options)?), &args.operands()[1..]),
        _ => split_function_from_files(args.operands(), options)?,
    };
    let mut out = terminal::output();
    let file = match (&task, rest) {
        (_, []) => Some(OsStr::new("-")),
        (None, &[file, ..]) => Some(file),
        (Some(task), &[first, ..]) => match answer_words(&mut out, task, &words[1..], &layout) {
            // What can be an operand is one, even if a file has that name.
            Err(_) if rest.len() == 1 && (first == "-" || Path::new(first).exists()) => Some(first),
            Err(error) if rest.len() == 1 && Path::new(first).extension().is_some() => {
                return Err(error.advising("nor is there such a file"));
            }
            answered => answered.map(|()| None)?,
        },
    };
    if let Some(file) = file {
        answer_lines(&mut out, Lines::open(Path::new(file))?, task, options, &layout)?;
    }
    out.flush()?;
    Ok(Status::Success)
}

fn answer_words(out: &mut Output, task: &Task, words: &[String], layout: &Layout) -> Result<()> {
    if !layout.picks.is_empty() {
        return Err(Error::new("-columns is for a file, and not for operands on the command line"));
    }
    let columns: Vec<&str> = words.iter().map(String::as_str).collect();
    let written = layout.radix.unwrap_or(Radix::Hex);
    let mut row = Row { task, columns: &columns, radix: written };
    if layout.radix.is_none() {
        row.radix = RadixGuess::default().radix_of(row, "the operands")?;
    }
    write_case(out, task, &row.only_operands()?, written)
}

fn answer_lines(
    out: &mut Output,
    mut lines: Lines,
    task: Option<Task>,
    options: Options,
    layout: &Layout,
) -> Result<()> {
    let (mut has_function, mut has_heading, mut has_case) = (task.is_some(), false, false);
    let mut written = layout.radix.unwrap_or(Radix::Hex);
    let mut cases = Cases::new(task, options, layout);
    while let Some(line) = lines.next_line()? {
        cases.read(&line, |item| match item {
            // Whoever wrote the line may be waiting for an answer.
            Item::Heading => {
                has_heading = true;
                let cause = format!("{} is skipped as a heading", quote(&line.text));
                terminal::complain("note", format!("{}: {cause}", line.place));
                Ok(())
            }
            Item::Directive(task, radix) => {
                (has_function, written) = (true, radix.unwrap_or(Radix::Hex));
                write_directive(out, task, written)
            }
            Item::Case(row) => {
                write_case(out, row.task, &row.operands()?, written)?;
                has_case = true;
                Ok(())
            }
        })?;
        if lines.may_wait() {
            out.flush()?;
        }
    }
    if !has_function {
        Err(Error::new(NO_FUNCTION))
    } else if has_heading && !has_case {
        Err(Error::new(
            "no case to run: every line is mostly words; if they hold cases, use -columns",
        ))
    } else {
        Ok(())
    }
}
