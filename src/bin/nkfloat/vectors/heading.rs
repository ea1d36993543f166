//! Tells a title or a header from a case that was mistyped.

use crate::values::{format_names, hex};
use crate::vectors::line::Row;

/// Whether `row`, from a line with this `text`, is a header such as `a,b,c`, which is also hex.
pub fn is_lettered(row: Row, text: &str) -> bool {
    text.contains([',', ';'])
        && row.columns.iter().all(|column| is_letter(column))
        && !is_of_single_digits(row)
}

/// Whether `row` was meant as a case, though it may not be a valid one.
pub fn resembles_case(row: Row) -> bool {
    is_mostly_numbers(row.columns) || is_of_single_digits(row) || has_one_stray(row)
}

/// Whether all but one of its characters are hex digits. Hex may happen to have only letters, which
/// alone would look like words.
fn has_one_stray(row: Row) -> bool {
    let strays =
        row.columns.iter().flat_map(|column| column.chars()).filter(|c| !c.is_ascii_hexdigit());
    // A header such as `a b y` starts with a single letter, and a title such as `Adder` is too
    // short.
    let may_be_case = (row.columns[0].len() > 1 || has_single_digits(row))
        && row.columns.len() >= row.task.function.operand_count();
    strays.count() <= 1 && may_be_case && !row.columns.iter().any(|column| is_name(column))
}

/// In a format of one hex digit, a case may have nothing but letters.
fn is_of_single_digits(row: Row) -> bool {
    has_single_digits(row) && row.columns.iter().all(|column| column.len() == 1)
}

fn has_single_digits(row: Row) -> bool {
    row.task.function.float().width() <= 4
}

/// Whether at least half of the words are numbers. At exactly half, their lengths decide.
///
/// Dates, times and single letters count for neither side.
pub fn is_mostly_numbers(columns: &[&str]) -> bool {
    let words = columns.iter().flat_map(|column| column.split_whitespace());
    let words = words.filter(|word| !is_date(word));
    // A stray mark must not hide the numbers on both sides of it.
    let pieces = words.flat_map(|word| word.split(|c: char| !c.is_alphanumeric()));
    let (mut numbers, mut others) = ((0, 0), (0, 0));
    for piece in pieces.filter(|piece| !piece.is_empty() && !is_letter(piece)) {
        let (count, length) = if is_number(piece) { &mut numbers } else { &mut others };
        (*count, *length) = (*count + 1, *length + piece.len());
    }
    numbers.0 > 0 && numbers >= others
}

fn is_letter(word: &str) -> bool {
    matches!(word.as_bytes(), [byte] if byte.is_ascii_alphabetic())
}

/// As in `2031-12-25`, `25/12/31` and `8:30`.
fn is_date(word: &str) -> bool {
    let is_short_number = |part: &str| part.len() <= 4 && part.parse::<u16>().is_ok();
    let parts = || word.split(['-', '/', '.', ':', 'T']);
    parts().all(is_short_number) && (parts().count() > 2 || word.contains(':'))
}

/// Whether it was meant as a number. It may have a typing error, or a simulator's unknown digits.
fn is_number(word: &str) -> bool {
    let word = word.to_ascii_lowercase();
    let count = |is_counted: fn(&u8) -> bool| word.bytes().filter(is_counted).count();
    let digits = count(|byte| byte.is_ascii_hexdigit() || b"xzu".contains(byte));
    let is_mostly_digits = count(u8::is_ascii_digit) > 0 && 4 * digits >= 3 * word.len();
    word.starts_with(|c: char| c.is_ascii_digit())
        || hex::FLOAT_WORDS.contains(&word.as_str())
        || (digits == word.len() || is_mostly_digits) && !is_name(&word)
}

/// A name that happens to be hex.
fn is_name(word: &str) -> bool {
    word == "add" || matches!(format_names::find(word), Ok(Some(_)))
}
