//! Tells binary digits from hex, where no option names the radix.

use std::fmt::Display;

use crate::arguments::layout::Radix;
use crate::error::{Error, Result};
use crate::output::terminal;
use crate::vectors::line::Row;

/// What the lines so far have shown.
#[derive(Default)]
pub struct RadixGuess {
    /// A line could only be read as binary.
    has_binary: bool,
    /// A line that could be binary was read as hex, with a warning.
    has_warned: bool,
}

impl RadixGuess {
    /// Binary if `row` looks so, and either it is not valid as hex or a line above it was binary.
    pub fn radix_of(&mut self, row: Row, place: impl Display) -> Result<Radix> {
        if !row.looks_binary() {
            return Ok(Radix::Hex);
        }
        self.has_binary = self.has_binary || row.operands().is_err();
        if !self.has_binary {
            let is_above_one = |column: &&str| column.trim_start_matches('0').len() > 1;
            if !self.has_warned && row.columns.iter().any(is_above_one) {
                let cause = "these digits are read as hex; if they are binary, use -radix 2";
                terminal::complain("warning", format!("{place}: {cause}"));
                self.has_warned = true;
            }
            return Ok(Radix::Hex);
        }
        match row.columns.get(row.task.function.operand_count() + 1) {
            Some(&flags @ ("10" | "11")) => Err(Error::new(format!(
                "the values are in binary, but the flags '{flags}' could be hex; \
                 write them as 0x{flags}, or use -radix 2"
            ))),
            _ => Ok(Radix::Binary),
        }
    }
}
