//! Follows a file of vectors: its `@` lines, its headings, and the radix of its digits.

use std::ffi::OsStr;
use std::path::Path;

use crate::arguments::layout::{Layout, Radix};
use crate::arguments::options::Options;
use crate::error::{Error, Result};
use crate::input::lines::Line;
use crate::output::escape::quote;
use crate::vectors::columns::{Columns, Entry};
use crate::vectors::function::Function;
use crate::vectors::guess::RadixGuess;
use crate::vectors::heading;
use crate::vectors::line::Row;
use crate::vectors::task::Task;

/// A line that is not blank.
pub enum Item<'a> {
    /// A title or a header.
    Heading,
    /// An `@` line, with the radix that is named for the cases below it.
    Directive(&'a Task, Option<Radix>),
    Case(Row<'a>),
}

pub struct Cases {
    /// The command line's.
    options: Options,
    layout: Layout,
    section: Section,
}

/// What holds until the next `@` line.
#[derive(Default)]
struct Section {
    task: Option<Task>,
    /// The radix that an option names.
    radix: Option<Radix>,
    has_case: bool,
    guess: RadixGuess,
}

impl Cases {
    /// The start of a file, under the command line's task and options.
    pub fn new(task: Option<Task>, options: Options, layout: &Layout) -> Self {
        let section = Section { task, radix: layout.radix, ..Section::default() };
        Self { options, layout: layout.clone(), section }
    }

    /// Gives the file's next line to `take`, unless it is blank. An error names the line.
    ///
    /// A line of words that `take` refuses as the first case comes again, as a heading.
    pub fn read(&mut self, line: &Line, take: impl FnMut(Item) -> Result<()>) -> Result<()> {
        match &Entry::of(&line.text) {
            Entry::Blank => Ok(()),
            Entry::Directive(directive) => self.obey(directive).and_then(take),
            Entry::Row(columns) => self.read_row(line, columns, take),
        }
        .map_err(|error| error.at(line.place))
    }

    fn obey(&mut self, directive: &str) -> Result<Item<'_>> {
        let mut words = directive.split_ascii_whitespace();
        let (mut radix, mut others) = (self.layout.radix, Vec::new());
        while let Some(word) = words.next() {
            let (option, value) = word.split_once('=').unzip();
            if ["-radix", "--radix"].contains(&option.unwrap_or(word)) {
                radix = Some(Radix::parse(value.or_else(|| words.next()).unwrap_or_default())?);
            } else {
                others.push(word);
            }
        }
        let task = Task::from_directive(&others.join(" "), self.options)?;
        self.section = Section { radix, ..Section::default() };
        Ok(Item::Directive(self.section.task.insert(task), radix))
    }

    fn read_row(
        &mut self,
        line: &Line,
        all: &Columns,
        mut take: impl FnMut(Item) -> Result<()>,
    ) -> Result<()> {
        let Self { section, layout, .. } = self;
        let may_be_heading = !section.has_case && !heading::is_mostly_numbers(all);
        let picked = (!layout.picks.is_empty()).then(|| all.pick(&layout.picks));
        let columns = match &picked {
            None => all,
            Some(Ok(picked)) => picked,
            Some(Err(_))
                if may_be_heading && !heading::is_mostly_numbers(&all.present(&layout.picks)) =>
            {
                return take(Item::Heading);
            }
            Some(Err(absent)) => {
                return Err(Error::new(format!(
                    "missing column: -columns names column {absent}, and this line has {}",
                    all.len()
                )));
            }
        };
        let Some(task) = &section.task else {
            if may_be_heading {
                return take(Item::Heading);
            }
            return Err(Error::new(format!(
                "no function for {}: name one on the command line or in an '@' line",
                quote(&line.text)
            )));
        };
        let mut row = Row { task, columns, radix: section.radix.unwrap_or(Radix::Hex) };
        if section.radix.is_none() {
            row.radix = section.guess.radix_of(row, line.place)?;
        }
        if may_be_heading && heading::is_lettered(row, &line.text) {
            return take(Item::Heading);
        }
        match take(Item::Case(row)) {
            Ok(()) => section.has_case = true,
            Err(_) if may_be_heading && !heading::resembles_case(row) => take(Item::Heading)?,
            Err(error) if row.operands().is_err() => return Err(row.advise(error)),
            Err(error) => return Err(error),
        }
        Ok(())
    }
}

/// The command line's task, if its first operand is a function, and the other operands.
pub fn split_function_from_files<'a>(
    operands: &'a [&'a OsStr],
    options: Options,
) -> Result<(Option<Task>, &'a [&'a OsStr])> {
    let Some((&first, rest)) = operands.split_first() else { return Ok((None, operands)) };
    let name = first.to_string_lossy();
    let may_be_file = first == "-" || name.contains(['.', '/', '\\']) || Path::new(first).exists();
    match Task::new(&name, options) {
        // A file keeps its name, if that is only an alias of a function.
        Ok(task) if may_be_file && !name.contains(&task.function.float().to_string()) => {
            Ok((None, operands))
        }
        Ok(task) => Ok((Some(task), rest)),
        Err(_) if may_be_file => Ok((None, operands)),
        Err(error)
            if name.contains("_dot")
                || Function::find(&name).is_err()
                || Function::nearest(&name).is_some() =>
        {
            Err(error)
        }
        Err(_) => Err(Error::new(format!(
            "{} is neither a file nor a function such as f32_add",
            quote(&name)
        ))),
    }
}
