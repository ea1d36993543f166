//! `nkfloat verify`: recomputes test vectors and reports those that differ.

use std::ffi::{OsStr, OsString};
use std::io::{self, Write};
use std::path::Path;

use nkfloat::catalog::CPUS;

use crate::arguments::args::Args;
use crate::arguments::layout::{Layout, Radix};
use crate::arguments::lookup;
use crate::arguments::options::Options;
use crate::error::{Error, Result, Status};
use crate::input::cases::{Cases, Item, split_function_from_files};
use crate::input::lines::{Lines, Place};
use crate::output::escape::{escape, quote};
use crate::output::terminal::{self, Colour, Output, Palette, Progress};
use crate::vectors::function::Function;
use crate::vectors::line::{Row, Written};
use crate::vectors::notes::note;
use crate::vectors::outcome::Outcome;
use crate::vectors::task::{Operands, Task};
use crate::vectors::ulps::{Distance, Errors};

pub const HELP: &str = "\
Recomputes each test vector and reports those that differ.

Usage: nkfloat verify [OPTIONS] [FUNCTION] [FILE...]

A line holds the operands, the result and the flags.
A line '@ FUNCTION OPTIONS' sets both for the lines after it, and '#' or '//' starts a comment.
With no FILE, or for '-', reads standard input.
Without -cpu, any quiet NaN matches a NaN, and the integer of an invalid conversion is not compared.
Exit status: 0 nothing differs; 1 some line differs; 2 bad usage or input, or no case at all.

Examples:
  echo '3DCCCCCD 40400000 3E999999 01' | nkfloat verify -rminMag f32_mul
  nkfloat verify -cpu riscv f64_div results.txt
  nkfloat verify -noflags -columns 2,3 f32_exp results.csv
  testfloat_gen f128_sqrt | nkfloat verify f128_sqrt

Options:
  -noflags         do not compare the flags, whose column may then be left out
  -ulps COUNT      accept a float within COUNT steps of the right one, and report the largest errors
  -checkAll        insist on -cpu, and so on every bit; -checkNaNs and -checkInvInts do the same
  -errors COUNT    report only the first COUNT differences, but count them all; 0 is no limit
";

const OWN_OPTIONS: [&str; 5] = ["-errors", "-ulps", "-checkNaNs", "-checkInvInts", "-checkAll"];

pub fn main(args: &[OsString]) -> Result<Status> {
    let mut args = Args::new(args);
    let (mut options, mut layout) = (Options::DEFAULT, Layout::default());
    let (mut max_reports, mut max_ulps, mut strict_option) = (0, None, None);
    while let Some(option) = args.next_option()? {
        match option.as_str() {
            "-errors" => max_reports = args.number(&option)?,
            "-ulps" => max_ulps = Some(args.number(&option)?),
            "-checkNaNs" | "-checkInvInts" | "-checkAll" => strict_option = Some(option),
            name if Layout::OPTIONS.contains(&name) => layout.set(name, &mut args)?,
            _ => options.set(&option, &mut args, &[&OWN_OPTIONS[..], &Layout::OPTIONS].concat())?,
        }
    }
    let (task, files) = split_function_from_files(args.operands(), options)?;
    refuse_misplaced_function(files)?;
    let mut verifier = Verifier {
        is_command_line_unused: task.is_some() || options != options.lasting(),
        task,
        options,
        layout,
        strict_option,
        max_reports: if max_reports == 0 { u64::MAX } else { max_reports },
        max_ulps,
        errors: Errors::default(),
        first_heading: None,
        cases: 0,
        wrong: 0,
        out: terminal::output(),
        palette: Palette::of(&io::stdout()),
        progress: Progress::new(true),
    };
    match verifier.verify_all(files) {
        // `verify | head` still tells a script that something differs.
        Ok(()) | Err(Error::OutputClosed) if verifier.wrong > 0 => Ok(Status::Difference),
        result => result.map(|()| Status::Success),
    }
}

fn refuse_misplaced_function(files: &[&OsStr]) -> Result<()> {
    let mut absent = files.iter().filter(|file| !Path::new(file).exists());
    match absent
        .find_map(|file| file.to_str().filter(|name| matches!(Function::find(name), Ok(Some(_)))))
    {
        Some(name) => Err(Error::new(format!(
            "verify takes one function, before the files, but {} stands among them",
            quote(name)
        ))),
        None => Ok(()),
    }
}

struct Verifier {
    /// The command line's task and options, with which each file starts.
    task: Option<Task>,
    options: Options,
    layout: Layout,
    /// The command line chose a function or a mode, and `@` lines have overridden it so far.
    is_command_line_unused: bool,
    /// `-checkNaNs` or a like option of TestFloat's, if given. It needs `-cpu` to decide those
    /// bits.
    strict_option: Option<String>,
    max_reports: u64,
    max_ulps: Option<u64>,
    errors: Errors,
    /// The place and the text of the first line that was taken for a heading.
    first_heading: Option<String>,
    cases: u64,
    wrong: u64,
    out: Output,
    palette: Palette,
    progress: Progress,
}

impl Verifier {
    fn verify_all(&mut self, files: &[&OsStr]) -> Result<()> {
        if files.is_empty() {
            self.verify_file(Lines::stdin()?)?;
        }
        let mut warnings = Vec::new();
        for file in files {
            let cases_before = self.cases;
            self.verify_file(Lines::open(Path::new(file))?)?;
            if self.cases == cases_before {
                warnings.push(format!("{} holds no test vector", escape(&file.to_string_lossy())));
            }
        }
        self.progress.clear();
        if self.cases == 0 {
            let error = Error::new("no case to verify: the input holds no test vector");
            return Err(match &self.first_heading {
                Some(heading) => error.advising(format!(
                    "{heading} is mostly words; if it is a case, pick its numbers with -columns"
                )),
                None => error,
            });
        }
        if self.is_command_line_unused {
            let cause = "'@' lines replaced the function or the mode given on the command line";
            warnings.push(cause.to_owned());
        }
        if self.max_ulps.is_some() && self.errors.is_empty() {
            warnings.push("-ulps measured nothing, since no result is a float".to_owned());
        }
        self.out.flush()?;
        for warning in warnings {
            terminal::complain("warning", warning);
        }
        self.errors.write(&mut self.out)?;
        let colour = if self.wrong == 0 { Colour::Green } else { Colour::Red };
        let summary = format!("{} cases, {} wrong", self.cases, self.wrong);
        writeln!(self.out, "{}", self.palette.paint(colour, summary))?;
        Ok(self.out.flush()?)
    }

    fn verify_file(&mut self, mut lines: Lines) -> Result<()> {
        let mut cases = Cases::new(self.task.clone(), self.options, &self.layout);
        let mut follows_command_line = true;
        while let Some(line) = lines.next_line()? {
            cases.read(&line, |item| {
                match item {
                    Item::Heading => {
                        let heading = || format!("{}: {}", line.place, quote(&line.text));
                        self.first_heading.get_or_insert_with(heading);
                    }
                    Item::Directive(next, _) => {
                        follows_command_line = next.options == self.options
                            && self.task.as_ref().is_none_or(|own| own.function == next.function);
                    }
                    Item::Case(row) => {
                        self.verify_case(row, line.place)?;
                        self.is_command_line_unused &= !follows_command_line;
                    }
                }
                Ok(())
            })?;
            if !self.out.buffer().is_empty() && lines.may_wait() {
                self.out.flush()?;
            }
        }
        Ok(())
    }

    fn verify_case(&mut self, row: Row, place: Place) -> Result<()> {
        let task = row.task;
        if let (Some(option), None) = (&self.strict_option, task.options.cpu) {
            let cpus = lookup::names(&CPUS).join(" ");
            return Err(Error::new(format!(
                "{option} compares bits that differ between CPUs; add -cpu with one of {cpus}"
            )));
        }
        let (operands, actual) = row.case()?;
        let expected = task.compute(&operands)?;
        self.cases += 1;
        let distance = self.max_ulps.and_then(|_| Distance::between(task, &expected, &actual));
        let passes = match self.max_ulps.zip(distance) {
            Some((limit, distance)) => {
                let case = || format!("{place}: {}", Written(task, &operands, Radix::Hex));
                self.errors.record(task, distance, case);
                distance.passes(limit, task, &expected, &actual)
            }
            None => task.accepts(&expected, &actual),
        };
        if !passes {
            self.wrong += 1;
            if self.wrong <= self.max_reports {
                self.report(place, row, &operands, [&expected, &actual], distance)?;
            }
        }
        self.progress.update(self.cases);
        Ok(())
    }

    fn report(
        &mut self,
        place: Place,
        row: Row,
        operands: &Operands,
        [expected, actual]: [&Outcome; 2],
        distance: Option<Distance>,
    ) -> io::Result<()> {
        self.progress.clear();
        let task = row.task;
        let place = self.palette.paint(Colour::Bold, place);
        writeln!(self.out, "{place}: {task} {}", Written(task, operands, Radix::Hex))?;
        for (label, colour, outcome) in [
            ("expected (nkfloat)", Colour::Green, expected),
            ("actual (this line)", Colour::Red, actual),
        ] {
            let columns = self.palette.paint(colour, Written(task, outcome, Radix::Hex));
            match outcome.flags {
                Some(flags) => writeln!(self.out, "  {label}  {columns}  {flags}")?,
                None => writeln!(self.out, "  {label}  {columns}")?,
            }
        }
        if let Some(distance) = distance.filter(|&distance| distance != Distance::Steps(0)) {
            writeln!(self.out, "  error: {distance}")?;
        }
        if let Some(note) = note(row, operands, actual) {
            writeln!(self.out, "  note: {note}")?;
        }
        // Flushing after each report keeps the progress count from appearing in the middle of one.
        if self.progress.is_shown() { self.out.flush() } else { Ok(()) }
    }
}
