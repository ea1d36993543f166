//! The line format of test vectors: the operands, the result and the flags.

use std::fmt;

use nkfloat::{Flags, Modes};

use crate::arguments::layout::Radix;
use crate::error::{Error, Result};
use crate::output::escape::{escape, quote};
use crate::vectors::function::Type;
use crate::vectors::notation::{self, Digits};
use crate::vectors::outcome::{Outcome, Value};
use crate::vectors::task::{Operands, Task};

/// The result and the flags.
const OUTCOME_COLUMNS: usize = 2;
const FLAGS_WIDTH: u32 = u8::BITS;

/// The columns of a line, and how to read them.
#[derive(Clone, Copy)]
pub struct Row<'a> {
    pub task: &'a Task,
    pub columns: &'a [&'a str],
    pub radix: Radix,
}

impl<'a> Row<'a> {
    /// The operands of a full line, or of one that has nothing else.
    pub fn operands(self) -> Result<Operands<'a>> {
        if self.is_full() { Ok(self.case()?.0) } else { self.only_operands() }
    }

    /// The operands of a line that has nothing else.
    pub fn only_operands(self) -> Result<Operands<'a>> {
        let (task, count) = (self.task, self.columns.len());
        let operands = self.leading_operands()?;
        if count != task.function.operand_count() {
            let wanted = count_of_operands(task);
            return Err(Error::new(format!("{} takes {wanted}, found {count}", task.name)));
        }
        Ok(operands)
    }

    /// The operands and the outcome of a full line.
    pub fn case(self) -> Result<(Operands<'a>, Outcome)> {
        let task = self.task;
        let operands = self.leading_operands()?;
        if !self.is_full() {
            return Err(self.wrong_count());
        }
        let outcome = &self.columns[task.function.operand_count()..];
        let result = match task.function.result_type() {
            Type::Text => Value::Text(outcome[0].to_owned()),
            other => Value::Bits(
                notation::parse(outcome[0], other, self.radix, task.options.cpu)
                    .map_err(|error| error.at(format!("the result of {}", task.name)))?,
            ),
        };
        let flags = outcome.get(1).map(|column| self.parse_flags(column)).transpose();
        let flags = flags.map_err(|error| error.at("the flags"))?;
        Ok((operands, Outcome { result, flags }))
    }

    /// Whether each value has one binary digit for each of its bits.
    pub fn looks_binary(self) -> bool {
        let function = self.task.function;
        // This settles nearly every line of hex, within a few digits.
        let is_beyond_binary = |byte: &u8| !matches!(byte, b'0' | b'1' | b'_' | b'b');
        if self.columns[0].as_bytes().iter().any(is_beyond_binary) && !function.reads_text() {
            return false;
        }
        let kinds = function.operand_types().chain([function.result_type()]);
        let mut values = kinds.zip(self.columns).filter(|&(kind, _)| kind != Type::Text);
        let is_binary =
            |(kind, column): (Type, &&str)| notation::is_full_binary(column, kind.width());
        values.next().is_some_and(is_binary) && values.all(is_binary)
    }

    /// Adds advice to the line's `error`, if the line has more columns than a case needs.
    pub fn advise(self, error: Error) -> Error {
        let needed = self.full_count() - usize::from(!self.task.options.compares_flags);
        match self.columns.len() > needed {
            true => error.advising("to leave columns out, name the others with -columns"),
            false => error,
        }
    }

    fn full_count(self) -> usize {
        self.task.function.operand_count() + OUTCOME_COLUMNS
    }

    /// Whether it has as many columns as `case` reads.
    fn is_full(self) -> bool {
        let (count, wanted) = (self.columns.len(), self.full_count());
        count == wanted || count == wanted - 1 && !self.task.options.compares_flags
    }

    fn wrong_count(self) -> Error {
        let (count, wanted) = (self.columns.len(), self.full_count());
        let fault = if count < wanted { "missing column" } else { "too many columns" };
        let error = Error::new(format!(
            "{fault}: {} has {wanted} ({}, the result and the flags), found {count}",
            self.task.name,
            count_of_operands(self.task),
        ));
        match self.columns.iter().find(|column| column.contains([' ', '\t'])) {
            Some(column) => error.advising(format!(
                "{} is one column, since the line has a comma, a semicolon or quotes",
                quote(column)
            )),
            None if count == wanted - 1 => error.advising("without flags, use -noflags"),
            None => error,
        }
    }

    /// Reads as many operands as the line has. This runs before the columns are counted, so that if
    /// a stray separator has joined two, the error names that cause and not a missing column.
    fn leading_operands(self) -> Result<Operands<'a>> {
        let Self { task, columns, radix } = self;
        let mut operands = Operands { text: columns[0], ..Operands::default() };
        if !task.function.reads_text() {
            for (index, (kind, column)) in task.function.operand_types().zip(columns).enumerate() {
                let bits = notation::parse(column, kind, radix, task.options.cpu)
                    .map_err(|error| error.at(format!("operand {} of {}", index + 1, task.name)))?;
                operands.bits.push(bits);
            }
        }
        Ok(operands)
    }

    fn parse_flags(self, text: &str) -> Result<Flags> {
        let options = self.task.options;
        let has_sixth = options.modes.contains(Modes::REPORT_DENORMAL);
        let bits = notation::parse_bits(text, FLAGS_WIDTH, self.radix)?;
        let cause = match Flags::from_bits(bits as u8) {
            None => "is above 7F, which is all seven",
            Some(flags) if flags.contains(Flags::DENORMAL_OPERAND) && !has_sixth => {
                "holds 20, the flag of a denormal operand, which needs -denormal"
            }
            Some(flags) if flags.contains(Flags::ROUNDED_AWAY) && !options.reports_away => {
                "holds 40, the flag of a result rounded away from zero, which needs -awayflag"
            }
            Some(flags) => return Ok(flags),
        };
        Err(Error::new(format!("{} {cause}", quote(text))))
    }
}

fn count_of_operands(task: &Task) -> String {
    match task.function.operand_count() {
        1 => "1 operand".to_owned(),
        count => format!("{count} operands"),
    }
}

/// Displays operands or an outcome as the columns of a line.
pub struct Written<'a, T>(pub &'a Task, pub &'a T, pub Radix);

impl fmt::Display for Written<'_, Operands<'_>> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Self(Task { function, .. }, operands, radix) = *self;
        if function.reads_text() {
            return f.write_str(operands.text);
        }
        let mut separator = "";
        for (&bits, operand) in operands.bits.iter().zip(function.operand_types()) {
            write!(f, "{separator}{}", Digits { bits, width: operand.width(), radix })?;
            separator = " ";
        }
        Ok(())
    }
}

impl fmt::Display for Written<'_, Outcome> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Self(Task { function, .. }, outcome, radix) = *self;
        match outcome.result {
            Value::Bits(bits) => {
                Digits { bits, width: function.result_type().width(), radix }.fmt(f)?;
            }
            Value::Text(ref text) => f.write_str(&escape(text))?,
        }
        let Some(flags) = outcome.flags else { return Ok(()) };
        f.write_str(" ")?;
        Digits { bits: flags.bits().into(), width: FLAGS_WIDTH, radix }.fmt(f)
    }
}

/// Computes a case and writes its full line.
pub fn write_case(
    out: &mut impl std::io::Write,
    task: &Task,
    operands: &Operands,
    radix: Radix,
) -> Result<()> {
    let outcome = task.compute(operands)?;
    Ok(writeln!(out, "{} {}", Written(task, operands, radix), Written(task, &outcome, radix))?)
}

/// Writes the `@` line for cases in this `radix`.
pub fn write_directive(out: &mut impl std::io::Write, task: &Task, radix: Radix) -> Result<()> {
    Ok(match radix {
        Radix::Hex => writeln!(out, "@ {task}"),
        other => writeln!(out, "@ {task} -radix {}", other as u32),
    }?)
}
