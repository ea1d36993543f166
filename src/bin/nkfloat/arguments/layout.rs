//! The options that say how a file of vectors is written.

use std::ops::RangeInclusive;

use crate::arguments::args::Args;
use crate::arguments::lookup;
use crate::error::{Error, Result};
use crate::output::escape::quote;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Radix {
    Binary = 2,
    Decimal = 10,
    Hex = 16,
}

impl Radix {
    pub fn parse(text: &str) -> Result<Self> {
        let radixes = [("2", Self::Binary), ("10", Self::Decimal), ("16", Self::Hex)];
        lookup::find(text, &radixes)
            .ok_or_else(|| Error::new(format!("-radix is 2, 10 or 16, not {}", quote(text))))
    }
}

#[derive(Clone, Default)]
pub struct Layout {
    /// Without one, a line is in hex, or else in binary.
    pub radix: Option<Radix>,
    /// The columns to read, counted from 1. Without any, all are read.
    pub picks: Vec<RangeInclusive<usize>>,
}

impl Layout {
    pub const OPTIONS: [&str; 2] = ["-radix", "-columns"];

    /// Applies `option`, which is one of `OPTIONS`.
    pub fn set(&mut self, option: &str, args: &mut Args) -> Result<()> {
        let value = args.value(option)?;
        if option == "-radix" {
            self.radix = Some(Radix::parse(&value)?);
            return Ok(());
        }
        self.picks = value.split(',').map(range).collect::<Option<_>>().ok_or_else(|| {
            Error::new(format!(
                "-columns needs numbers from 1 and rising ranges, as in 2,3 or 1-3,5, not {}",
                quote(&value)
            ))
        })?;
        Ok(())
    }
}

fn range(text: &str) -> Option<RangeInclusive<usize>> {
    let (first, last) = text.split_once('-').unwrap_or((text, text));
    let (first, last) = (first.trim().parse().ok()?, last.trim().parse().ok()?);
    (1 <= first && first <= last).then_some(first..=last)
}
