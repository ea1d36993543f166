//! The line format of test vectors: the operands, the result and the flags.

use std::fmt;

use nkfloat::catalog::MAX_OPERANDS;
use nkfloat::{Flags, Modes};

use crate::error::{Error, Result};
use crate::output::escape::{escape, quote};
use crate::values::hex::{self, Hex};
use crate::vectors::function::Type;
use crate::vectors::task::{Operands, Outcome, Task, Value};

/// The result and the flags.
const OUTCOME_COLUMNS: usize = 2;

/// What a line holds, once its comment is gone.
pub enum Entry<'a> {
    Blank,
    /// What follows an `@`.
    Directive(&'a str),
    Case(Columns<'a>),
}

pub struct Columns<'a> {
    /// As many as any function has.
    first: [&'a str; MAX_OPERANDS + OUTCOME_COLUMNS],
    count: usize,
}

impl<'a> Entry<'a> {
    pub fn of(line: &'a str) -> Self {
        let content = without_comment(line).trim();
        match content.strip_prefix('@') {
            Some(directive) => Self::Directive(directive),
            None if content.is_empty() => Self::Blank,
            None => Self::Case(match Columns::new(content.split_ascii_whitespace()) {
                Columns { count: 1, .. } if is_one_hex_word(content) => {
                    Columns::new(content.split('_'))
                }
                columns => columns,
            }),
        }
    }
}

fn without_comment(line: &str) -> &str {
    let content = line.split_once('#').map_or(line, |(content, _)| content);
    // A search for one character is many times faster than one for two.
    if !content.contains('/') {
        return content;
    }
    content.split_once("//").map_or(content, |(content, _)| content)
}

/// Whether it could be a word of Verilog's `$readmemh`, in which `x` and `z` are unknown digits.
fn is_one_hex_word(content: &str) -> bool {
    content.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
}

impl<'a> Columns<'a> {
    pub fn new(words: impl Iterator<Item = &'a str>) -> Self {
        let mut columns = Self { first: Default::default(), count: 0 };
        for word in words {
            if let Some(column) = columns.first.get_mut(columns.count) {
                *column = word;
            }
            columns.count += 1;
        }
        columns
    }

    /// The operands of a line that has nothing else.
    pub fn only_operands(&self, task: &Task) -> Result<Operands<'a>> {
        let operands = self.operands(task)?;
        if self.count != task.function.operand_count() {
            let wanted = count_of_operands(task);
            return Err(Error::new(format!("{} takes {wanted}, found {}", task.name, self.count)));
        }
        Ok(operands)
    }

    /// Whether it has as many columns as `case` reads.
    pub fn is_full_line(&self, task: &Task) -> bool {
        let wanted = task.function.operand_count() + OUTCOME_COLUMNS;
        self.count == wanted || self.count == wanted - 1 && !task.options.compares_flags
    }

    /// The operands and the outcome of a full line.
    pub fn case(&self, task: &Task) -> Result<(Operands<'a>, Outcome)> {
        let operands = self.operands(task)?;
        let operand_count = task.function.operand_count();
        let wanted = operand_count + OUTCOME_COLUMNS;
        if !self.is_full_line(task) {
            let fault = if self.count < wanted { "missing column" } else { "too many columns" };
            let advice =
                if self.count == wanted - 1 { "; without flags, use -noflags" } else { "" };
            return Err(Error::new(format!(
                "{fault}: {} has {wanted} ({}, the result and the flags), found {}{advice}",
                task.name,
                count_of_operands(task),
                self.count
            )));
        }
        let (result, flags) = (self.first[operand_count], self.first[operand_count + 1]);
        let result = match task.function.result_type() {
            Type::Text => Value::Text(result.to_owned()),
            other => Value::Bits(
                parse_bits(result, other.width())
                    .map_err(|error| error.at(format!("the result of {}", task.name)))?,
            ),
        };
        let flags = (self.count == wanted).then(|| parse_flags(flags, task)).transpose();
        let flags = flags.map_err(|error| error.at("the flags"))?;
        Ok((operands, Outcome { result, flags }))
    }

    /// Reads as many operands as the line has. This runs before the columns are counted, so that if
    /// a stray separator has joined two, the error names that cause and not a missing column.
    fn operands(&self, task: &Task) -> Result<Operands<'a>> {
        let mut operands = Operands { text: self.first[0], ..Operands::default() };
        if !task.function.reads_text() {
            for (index, operand) in task.function.operand_types().take(self.count).enumerate() {
                operands.bits[index] = parse_bits(self.first[index], operand.width())
                    .map_err(|error| error.at(format!("operand {} of {}", index + 1, task.name)))?;
            }
        }
        Ok(operands)
    }
}

/// Underscores may group a column's digits, as in Verilog.
fn parse_bits(column: &str, width: u32) -> Result<u128> {
    match hex::parse(column, width) {
        Err(_) if column.contains('_') => hex::parse(&column.replace('_', ""), width),
        parsed => parsed,
    }
}

fn parse_flags(text: &str, task: &Task) -> Result<Flags> {
    let has_sixth = task.options.modes.contains(Modes::REPORT_DENORMAL);
    let cause = match Flags::from_bits(parse_bits(text, u8::BITS)? as u8) {
        None => "is above 7F, which is all seven",
        Some(flags) if flags.contains(Flags::DENORMAL_OPERAND) && !has_sixth => {
            "holds 20, the flag of a denormal operand, which needs -denormal"
        }
        Some(flags) if flags.contains(Flags::ROUNDED_AWAY) && !task.options.reports_away => {
            "holds 40, the flag of a result rounded away from zero, which needs -awayflag"
        }
        Some(flags) => return Ok(flags),
    };
    Err(Error::new(format!("{} {cause}", quote(text))))
}

fn count_of_operands(task: &Task) -> String {
    match task.function.operand_count() {
        1 => "1 operand".to_owned(),
        count => format!("{count} operands"),
    }
}

/// Displays operands or an outcome as the columns of a line.
pub struct Written<'a, T>(pub &'a Task, pub &'a T);

impl fmt::Display for Written<'_, Operands<'_>> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Self(Task { function, .. }, operands) = self;
        if function.reads_text() {
            return f.write_str(operands.text);
        }
        let mut separator = "";
        for (bits, operand) in operands.bits.into_iter().zip(function.operand_types()) {
            write!(f, "{separator}{}", Hex { bits, width: operand.width() })?;
            separator = " ";
        }
        Ok(())
    }
}

impl fmt::Display for Written<'_, Outcome> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Self(Task { function, .. }, outcome) = self;
        match outcome.result {
            Value::Bits(bits) => Hex { bits, width: function.result_type().width() }.fmt(f)?,
            Value::Text(ref text) => f.write_str(&escape(text))?,
        }
        outcome.flags.map_or(Ok(()), |flags| write!(f, " {:02X}", flags.bits()))
    }
}

/// Computes a case and writes its full line.
pub fn write_case(out: &mut impl std::io::Write, task: &Task, operands: &Operands) -> Result<()> {
    let outcome = task.compute(operands)?;
    Ok(writeln!(out, "{} {}", Written(task, operands), Written(task, &outcome))?)
}
