//! Bit patterns as hex digits.

use std::fmt;

use crate::error::{Error, Result};
use crate::output::escape::{escape, quote};

/// What stands among hex floats for the values that have no digits, in lower case.
pub const FLOAT_WORDS: [&str; 3] = ["inf", "infinity", "nan"];

/// Displays `bits` in upper case, padded to `width` bits.
pub struct Hex {
    pub bits: u128,
    pub width: u32,
}

impl fmt::Display for Hex {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{:01$X}", self.bits, self.width.div_ceil(4) as usize)
    }
}

/// Reads at most `width` bits, in either case, with or without `0x` and leading zeros.
pub fn parse(text: &str, width: u32) -> Result<u128> {
    const WORD_DIGITS: usize = 16;
    let digits = without_prefix(text).as_bytes();
    let (rest, low) = digits.split_at(digits.len().saturating_sub(WORD_DIGITS));
    let (excess, high) = rest.split_at(rest.len().saturating_sub(WORD_DIGITS));
    let (false, Some(_), Some(high), Some(low)) =
        (digits.is_empty(), word(excess), word(high), word(low))
    else {
        return Err(not_hex(text));
    };
    let bits = u128::from(high) << u64::BITS | u128::from(low);
    if excess.iter().any(|&digit| digit != b'0')
        || bits.checked_shr(width).is_some_and(|above| above != 0)
    {
        let unit = if width == 1 { "bit" } else { "bits" };
        return Err(Error::new(format!("{} is too wide for {width} {unit}", quote(text))));
    }
    Ok(bits)
}

/// The last 64 bits of `digits`, if they all are digits.
fn word(digits: &[u8]) -> Option<u64> {
    // The entries are checked together afterwards, so that the loop has no branch.
    let (word, entries) = digits.iter().fold((0, 0), |(word, entries), &byte| {
        let entry = DIGIT_VALUES[usize::from(byte)];
        (word << 4 | u64::from(entry), entries | entry)
    });
    (entries & NO_DIGIT == 0).then_some(word)
}

pub fn has_prefix(text: &str) -> bool {
    without_prefix(text).len() < text.len()
}

pub fn without_prefix(text: &str) -> &str {
    if let [b'0', b'x' | b'X', ..] = text.as_bytes() { &text[2..] } else { text }
}

const NO_DIGIT: u8 = 0x10;
const DIGIT_VALUES: [u8; 256] = {
    let mut values = [NO_DIGIT; 256];
    let mut byte = 0;
    while byte < values.len() {
        if let Some(value) = (byte as u8 as char).to_digit(16) {
            values[byte] = value as u8;
        }
        byte += 1;
    }
    values
};

fn not_hex(text: &str) -> Error {
    let cause = match without_prefix(text).chars().find(|c| !c.is_ascii_hexdigit()) {
        None => "it has no digits".to_owned(),
        Some('.' | '-' | '+') => "write the bits, which 'nkfloat show' gives for a number".into(),
        Some(',' | ';' | ' ' | '\t') => "a line takes one kind of separator".to_owned(),
        Some(char::REPLACEMENT_CHARACTER | '\0') => "it is neither UTF-8 nor UTF-16".to_owned(),
        Some(stray) => format!("'{}' is no hex digit", escape(&stray.to_string())),
    };
    Error::new(format!("{} is not a bit pattern in hex: {cause}", quote(text)))
}
