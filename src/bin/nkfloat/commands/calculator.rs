//! What `eval` and `show` share: their arguments, and how they write a value.

use std::ffi::OsString;

use nkfloat::DynFloat;
use nkfloat::catalog::FloatType;

use crate::arguments::args::Args;
use crate::arguments::options::Options;
use crate::error::{Error, Result};
use crate::values::format_names;
use crate::values::hex::Hex;

pub struct Request {
    /// At least one.
    pub formats: Vec<FloatType>,
    /// Whether `-f` chose them.
    pub has_formats: bool,
    pub options: Options,
    pub operands: Vec<String>,
}

impl Request {
    pub fn parse(args: &[OsString]) -> Result<Self> {
        let mut args = Args::new(args);
        let mut formats = Vec::new();
        let mut options = Options::DEFAULT;
        while let Some(option) = args.next_option()? {
            if option == "-f" || option == "-format" {
                for name in args.value(&option)?.split(',') {
                    formats.push(format_names::parse(name.trim())?);
                }
            } else {
                options.set(&option, &mut args, &["-f", "-format"])?;
            }
        }
        if options.reports_away {
            return Err(Error::new(
                "-awayflag is for one operation; give it to run, gen or verify",
            ));
        }
        let operands = args.text_operands();
        let has_formats = !formats.is_empty();
        if !has_formats {
            // This is checked only without `-f`, since an operand such as `bf16` is also a 16-bit
            // pattern.
            if let Some(names) = operands.iter().find(|word| is_list_of_formats(word)) {
                return Err(Error::new(format!("a format needs its option, as in '-f {names}'")));
            }
            formats.push(FloatType::F64);
        }
        Ok(Self { formats, has_formats, options, operands })
    }
}

fn is_list_of_formats(word: &str) -> bool {
    word.split(',').all(|name| matches!(format_names::find(name), Ok(Some(_))))
}

/// `bits` as both `show` and `run` read them.
pub fn bit_pattern(float: FloatType, bits: u128) -> String {
    format!("0x{}", Hex { bits, width: float.width() })
}

/// The shortest text that reads back, with an exponent only if the value is large or small.
pub fn shortest(value: DynFloat) -> String {
    format!("{value:?}")
}
