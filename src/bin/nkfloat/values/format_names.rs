//! Reads the name of a format.

use std::sync::Mutex;

use nkfloat::Format;
use nkfloat::catalog::FloatType;

use crate::arguments::suggest;
use crate::error::{Error, Result};
use crate::output::escape::quote;
use crate::output::terminal;

pub fn names() -> Vec<&'static str> {
    FloatType::every_named().map(|(name, _)| name).collect()
}

pub fn parse(name: &str) -> Result<FloatType> {
    find(name)?.inspect(|&float| note_namesake(float)).ok_or_else(|| {
        let names = names();
        let respelled = respell(name);
        let meant = match find(&respelled) {
            Ok(Some(_)) => Some(respelled.as_str()),
            _ => suggest::nearest(&respelled, names.iter().copied()),
        };
        let advice = match meant {
            Some(nearest) => format!("did you mean '{nearest}'?"),
            None => format!(
                "expected one of {} or n<N>k<K> or e<K>m<M>, such as n40k9",
                names.join(" ")
            ),
        };
        Error::new(format!("unknown format {}; {advice}", quote(name)))
    })
}

/// The type of this name, if there is one. An `n<N>k<K>` or `e<K>m<M>` out of range is an error.
pub fn find(name: &str) -> Result<Option<FloatType>> {
    if let Some((_, float)) = FloatType::every_named().find(|&(known, _)| known == name) {
        return Ok(Some(float));
    }
    let refuse = |error| Error::new(error).at(format!("format {}", quote(name)));
    if let Some((n, k)) = numbers_after(name, 'n', 'k') {
        Ok(Some(FloatType::RunTime(Format::new(n, k).map_err(refuse)?)))
    } else if let Some((k, m)) = numbers_after(name, 'e', 'm') {
        let format = Format::new(m.saturating_add(1), k)
            .map_err(|error| refuse(error).advising("in e<K>m<M>, N is M + 1"))?;
        Ok(Some(FloatType::ByFields(format)))
    } else {
        Ok(None)
    }
}

/// The numbers of a name that has two, each after its letter.
fn numbers_after(name: &str, first: char, second: char) -> Option<(u32, u32)> {
    let number = |digits: &str| {
        let is_number = !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
        is_number.then(|| digits.parse().unwrap_or(u32::MAX))
    };
    let (former, latter) = name.strip_prefix(first)?.split_once(second)?;
    number(former).zip(number(latter))
}

/// Warns, once, that data sheets use a name such as `e4m3` for a different format.
pub fn note_namesake(float: FloatType) {
    static NOTED: Mutex<Vec<FloatType>> = Mutex::new(Vec::new());
    let FloatType::ByFields(_) = float else { return };
    let (Ok(Some(namesake)), Ok(mut noted)) = (find(&format!("{float}fn")), NOTED.lock()) else {
        return;
    };
    if !noted.contains(&float) {
        noted.push(float);
        let [own, other] = [float, namesake].map(|each| each.largest().to_f64());
        let note = format!(
            "{float} has IEEE's infinities, and ends at {own}; \
             most hardware means {namesake}, which reaches {other}"
        );
        terminal::complain("note", note);
    }
}

/// A word of a format's or function's name as this command spells it, where others differ.
pub fn respell(word: &str) -> String {
    let word = word.to_ascii_lowercase();
    // ml_dtypes and PyTorch put the width first, as in `float8_e4m3fn`.
    let widths = ["float8_", "float6_", "float4_", "fp8_", "fp6_", "fp4_"];
    let ours = match widths.iter().find_map(|width| word.strip_prefix(width)).unwrap_or(&word) {
        "fp8" | "float8" => "e4m3fn",
        "fp4" | "float4" => "e2m1fn",
        "half" | "binary16" | "fp16" | "float16" => "f16",
        "bfloat16" | "bfloat" => "bf16",
        "float" | "single" | "binary32" | "fp32" | "float32" => "f32",
        "double" | "binary64" | "fp64" | "float64" => "f64",
        "f80" | "x87" => "extF80",
        "quad" | "binary128" | "fp128" | "float128" => "f128",
        "u32" => "ui32",
        "u64" => "ui64",
        "fma" => "mulAdd",
        "ln" => "log",
        "powf" => "pow",
        "mod" => "fmod",
        "remainder" => "rem",
        "round" | "rint" => "roundToInt",
        "min" => "minimum",
        "max" => "maximum",
        other => other,
    };
    ours.to_owned()
}
