//! Reads the name of a format.

use core::str::FromStr;

use super::FloatType;
use crate::{Format, FormatError};

/// What other libraries and languages call the formats. Letter case does not matter.
const ALIASES: [(&[&str], FloatType); 6] = [
    (&["half", "binary16", "fp16", "float16"], FloatType::F16),
    (&["bfloat16", "bfloat"], FloatType::Bf16),
    (&["float", "single", "binary32", "fp32", "float32"], FloatType::F32),
    (&["double", "binary64", "fp64", "float64"], FloatType::F64),
    (&["f80", "x87"], FloatType::F80),
    (&["quad", "binary128", "fp128", "float128"], FloatType::F128),
];

impl FloatType {
    /// ml_dtypes and PyTorch put one of these before a small format's name, as in `float8_e4m3fn`.
    pub const WIDTH_PREFIXES: [&str; 6] = ["float8_", "float6_", "float4_", "fp8_", "fp6_", "fp4_"];
}

impl FromStr for FloatType {
    type Err = FormatError;

    fn from_str(name: &str) -> Result<Self, FormatError> {
        let bare = Self::WIDTH_PREFIXES.iter().find_map(|width| name.strip_prefix(width));
        let name = bare.filter(|bare| bare.starts_with('e')).unwrap_or(name);
        let is_name = |known: &&str| known.eq_ignore_ascii_case(name);
        let named = Self::every_named().find(|(known, _)| is_name(known)).map(|(_, float)| float);
        let alias = ALIASES.iter().find(|(known, _)| known.iter().any(is_name));
        if let Some(float) = named.or(alias.map(|&(_, float)| float)) {
            Ok(float)
        } else if let Some((n, k)) = numbers_after(name, 'n', 'k') {
            Format::new(n, k).map(Self::RunTime)
        } else if let Some((k, m)) = numbers_after(name, 'e', 'm') {
            Format::new(m.saturating_add(1), k).map(Self::ByFields)
        } else {
            Err(FormatError::UnknownName)
        }
    }
}

/// The numbers of a name that has two, each after its letter.
fn numbers_after(name: &str, first: char, second: char) -> Option<(u32, u32)> {
    let number = |digits: &str| {
        let is_number = !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
        is_number.then(|| digits.parse().unwrap_or(u32::MAX))
    };
    let either_case = |letter: char| [letter, letter.to_ascii_uppercase()];
    let (former, latter) =
        name.strip_prefix(either_case(first))?.split_once(either_case(second))?;
    number(former).zip(number(latter))
}

/// Reads the command's name for a format, such as `f32`, `bf16`, `n40k9` or `e8m7`.
///
/// ```
/// use nkfloat::{Bf16, Format, FormatError};
///
/// assert_eq!("bf16".parse(), Ok(Bf16::FORMAT));
/// assert_eq!("n40k9".parse(), Format::new(40, 9));
/// assert_eq!("e4m3fn".parse::<Format>(), Err(FormatError::NotIeeeStyle));
/// ```
impl FromStr for Format {
    type Err = FormatError;

    fn from_str(name: &str) -> Result<Self, FormatError> {
        match name.parse()? {
            FloatType::Small(small) if small.infinity().is_none() => Err(FormatError::NotIeeeStyle),
            FloatType::Scale => Err(FormatError::NotIeeeStyle),
            float => Ok(float.fields()),
        }
    }
}
