//! Advice on numbers that `eval` and `show` may not read as they were meant.

use nkfloat::catalog::FloatType;
use nkfloat::{DynFloat, ParseFloatError};

use crate::error::Error;
use crate::output::escape::quote;
use crate::output::terminal;
use crate::values::hex;

/// The suffixes by which C, Java and Rust give a literal its type, and that type's format here.
const SUFFIXES: [(&str, FloatType); 7] = [
    ("f16", FloatType::F16),
    ("f32", FloatType::F32),
    ("f64", FloatType::F64),
    ("f128", FloatType::F128),
    ("f", FloatType::F32),
    ("d", FloatType::F64),
    ("l", FloatType::F80),
];

/// The error for `text`, which is no number. If only a suffix is wrong, it says what to write.
pub fn not_a_number(text: &str, error: ParseFloatError) -> Error {
    let lower = text.to_ascii_lowercase();
    let advice = SUFFIXES.iter().find_map(|(suffix, float)| {
        let number = &text[..lower.strip_suffix(suffix)?.trim_end_matches('_').len()];
        DynFloat::parse(float.format(), number)
            .is_ok()
            .then(|| format!("a number takes no suffix; write {} with '-f {float}'", quote(number)))
    });
    advice.map_or_else(|| Error::new(error), Error::new).at(quote(text))
}

/// The formats that may have been meant when none was asked for.
pub fn named_formats() -> Vec<FloatType> {
    FloatType::NAMED.map(|(_, float)| float).to_vec()
}

/// Those of `formats` whose bit patterns have exactly as many digits as `text`, which starts with
/// `0x` or `0b`.
pub fn formats_filled_by(text: &str, formats: &[FloatType]) -> Vec<FloatType> {
    let plain = text.replace('_', "");
    let (digits, digit_bits) = match plain.strip_prefix("0b") {
        Some(binary) => (binary, 1),
        None if hex::has_prefix(&plain) => (hex::without_prefix(&plain), 4),
        None => return Vec::new(),
    };
    let Ok(bits) = u128::from_str_radix(digits, 1 << digit_bits) else { return Vec::new() };
    let is_filled = |float: &FloatType| {
        digits.len() == float.width().div_ceil(digit_bits) as usize
            && bits >> (float.width() - 1) <= 1
    };
    formats.iter().copied().filter(is_filled).collect()
}

/// Says that `text`, which is read as `reading`, would be a whole bit pattern of `formats`.
pub fn note_bit_pattern(text: &str, reading: &str, formats: &[FloatType]) {
    if formats.is_empty() {
        return;
    }
    let names = formats.iter().map(FloatType::to_string).collect::<Vec<_>>();
    terminal::complain(
        "note",
        format!(
            "{text} is read as {reading}; for the bits of {}, write 'nkfloat show -f {} {text}'",
            names.join(" or "),
            names.join(",")
        ),
    );
}
