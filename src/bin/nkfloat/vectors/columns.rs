//! Splits a line into columns, at spaces, commas, semicolons or underscores.

use std::ops::RangeInclusive;

use crate::values::list::List;

/// What a line holds, once its comment is gone.
pub enum Entry<'a> {
    Blank,
    /// What follows an `@`.
    Directive(&'a str),
    Row(Columns<'a>),
}

pub type Columns<'a> = List<&'a str>;

impl<'a> Entry<'a> {
    pub fn of(line: &'a str) -> Self {
        // The usual line has only digits and spaces, and takes one pass.
        let content = line.trim();
        let (mut columns, mut rest) = (Columns::default(), content);
        while let Some(end) = rest.as_bytes().iter().position(|&byte| byte < b'0' || byte == b';') {
            if !rest.as_bytes()[end].is_ascii_whitespace() {
                return Self::of_punctuated(content);
            } else if end > 0 {
                columns.push(&rest[..end]);
            }
            rest = &rest[end + 1..];
        }
        columns.push(rest);
        Self::new(content, columns)
    }

    fn of_punctuated(line: &'a str) -> Self {
        let comment = unquoted(line).find(|&(at, _)| starts_comment(&line.as_bytes()[at..]));
        let content = &line[..comment.map_or(line.len(), |(at, _)| at)];
        // A spreadsheet pads a short row with empty cells.
        let content = content.trim_end_matches(|c: char| c.is_whitespace() || ",;".contains(c));
        let count = |mark| unquoted(content).filter(|&(_, byte)| byte == mark).count();
        let separator = match (count(b','), count(b';')) {
            (0, 0) => None,
            (commas, semicolons) => Some(if commas > semicolons { b',' } else { b';' }),
        };
        let ends = unquoted(content).filter_map(|(at, byte)| {
            separator.map_or(byte.is_ascii_whitespace(), |mark| byte == mark).then_some(at)
        });
        let mut start = 0;
        let cells = ends.chain([content.len()]).map(|end| {
            let cell = content[start..end].trim();
            start = end + 1;
            cell
        });
        let cells = cells.filter(|cell| separator.is_some() || !cell.is_empty());
        let cells: Columns = cells.map(without_quotes).collect();
        let filled = cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1);
        let columns: Columns = cells[..filled].iter().copied().collect();
        match columns[..] {
            // A spreadsheet may put a comment or an `@` line in quotes.
            [only] if starts_comment(only.as_bytes()) => Self::Blank,
            [] => Self::Blank,
            [only] => Self::new(only, columns),
            _ => Self::new(content, columns),
        }
    }

    fn new(content: &'a str, columns: Columns<'a>) -> Self {
        match content.as_bytes() {
            [] => Self::Blank,
            [b'@', ..] => Self::Directive(&content[1..]),
            _ if columns.len() == 1 && is_one_word(content) => {
                Self::Row(content.split('_').collect())
            }
            _ => Self::Row(columns),
        }
    }
}

/// The bytes that stand outside double quotes, each with its index.
fn unquoted(text: &str) -> impl Iterator<Item = (usize, u8)> {
    let mut is_quoted = false;
    text.bytes().enumerate().filter(move |&(_, byte)| {
        is_quoted ^= byte == b'"';
        !is_quoted
    })
}

fn without_quotes(cell: &str) -> &str {
    cell.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).map_or(cell, str::trim)
}

fn starts_comment(text: &[u8]) -> bool {
    matches!(text, [b'#', ..] | [b'/', b'/', ..])
}

/// Whether it could be a word of Verilog's `$readmemh`, in which `x` and `z` are unknown digits.
fn is_one_word(content: &str) -> bool {
    content.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
}

impl Columns<'_> {
    /// The columns that `-columns` names, in its order, or the number of one that is absent.
    pub fn pick(&self, picks: &[RangeInclusive<usize>]) -> Result<Self, usize> {
        match picks.iter().map(|range| *range.end()).find(|&last| last > self.len()) {
            Some(last) => Err(last),
            None => Ok(self.present(picks)),
        }
    }

    /// Those of the named columns that the line has.
    pub fn present(&self, picks: &[RangeInclusive<usize>]) -> Self {
        let within = |range: &RangeInclusive<usize>| *range.start()..=self.len().min(*range.end());
        picks.iter().flat_map(within).map(|number| self[number - 1]).collect()
    }
}
