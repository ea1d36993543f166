//! Reads the name of a format.

use std::sync::Mutex;

use nkfloat::FormatError;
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

/// The type of this name, if there is one. It is an error if that is a scale, or out of range.
pub fn find(name: &str) -> Result<Option<FloatType>> {
    match find_with_scale(name)? {
        Some(FloatType::Scale) => Err(Error::new(format!(
            "{name} is a block's scale, and has only conversions, \
             such as 'nkfloat run {name}_to_f64 7F'"
        ))),
        float => Ok(float),
    }
}

pub fn find_with_scale(name: &str) -> Result<Option<FloatType>> {
    match name.parse() {
        Ok(float) => Ok(Some(float)),
        Err(FormatError::UnknownName) => Ok(None),
        Err(error) => {
            let error = Error::new(error).at(format!("format {}", quote(name)));
            Err(match name {
                "e8m0" => error.advising("did you mean 'e8m0fnu'?"),
                _ if name.starts_with('e') => error.advising("in e<K>m<M>, N is M + 1"),
                _ => error,
            })
        }
    }
}

/// A function's name without the widths before its formats, whose underscores would split it
/// wrongly.
pub fn without_widths(name: &str) -> String {
    let remove = |name: String, width: &&str| name.replace(&format!("{width}e"), "e");
    FloatType::WIDTH_PREFIXES.iter().fold(name.to_owned(), remove)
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

/// What a word of a name probably means, where it could mean something else too.
pub fn respell(word: &str) -> String {
    let word = without_widths(&word.to_ascii_lowercase());
    let ours = match word.as_str() {
        "fp8" | "float8" => "e4m3fn",
        "fp4" | "float4" => "e2m1fn",
        "mod" => "fmod",
        "round" | "rint" => "roundToInt",
        "min" => "minimum",
        "max" => "maximum",
        other => other,
    };
    ours.to_owned()
}
