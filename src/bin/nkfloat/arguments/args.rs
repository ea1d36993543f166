//! Splits arguments into options and operands.
//!
//! Options are TestFloat's single-dash words. Two dashes do as well, a value may follow `=`, and
//! `--` ends the options.

use std::ffi::{OsStr, OsString};

use crate::error::{Error, Result};
use crate::output::escape::quote;

/// Words that make an operand of an argument such as `-inf` or `-sqrt(2)`.
const OPERAND_WORDS: [&str; 7] = ["inf", "infinity", "nan", "pi", "e", "sqrt", "fma"];

pub struct Args<'a> {
    rest: std::slice::Iter<'a, OsString>,
    operands: Vec<&'a OsStr>,
    /// The option last returned and the text after its `=`, until `value` takes that text.
    attached: Option<(String, String)>,
}

impl<'a> Args<'a> {
    pub fn new(args: &'a [OsString]) -> Self {
        Self { rest: args.iter(), operands: Vec::new(), attached: None }
    }

    /// The next option, spelled with one dash. Operands on the way are set aside.
    pub fn next_option(&mut self) -> Result<Option<String>> {
        if let Some((option, _)) = &self.attached {
            return Err(Error::new(format!("{} takes no value", quote(option))));
        }
        while let Some(arg) = self.rest.next() {
            let text = arg.to_string_lossy();
            if text == "--" {
                self.operands.extend(self.rest.by_ref().map(OsString::as_os_str));
            } else if let Some(name) = option_name(&text) {
                let Some((name, value)) = name.split_once('=') else {
                    return Ok(Some(format!("-{name}")));
                };
                self.attached = Some((format!("-{name}"), value.to_owned()));
                return Ok(Some(format!("-{name}")));
            } else {
                self.operands.push(arg);
            }
        }
        Ok(None)
    }

    /// The value of `option`, which `next_option` has just returned.
    pub fn value(&mut self, option: &str) -> Result<String> {
        match self.attached.take() {
            Some((_, value)) => Ok(value),
            None => match self.rest.next() {
                Some(value) => Ok(value.to_string_lossy().into_owned()),
                None => Err(Error::new(format!("{option} needs a value"))),
            },
        }
    }

    /// The value of `option` as a whole number.
    pub fn number(&mut self, option: &str) -> Result<u64> {
        let value = self.value(option)?;
        value.parse().map_err(|_| {
            Error::new(format!("{option} needs a whole number below 2^64, not {}", quote(&value)))
        })
    }

    /// The operands, once `next_option` has returned `None`.
    pub fn operands(&self) -> &[&'a OsStr] {
        &self.operands
    }

    /// The operands as text. Bytes that are not text become U+FFFD, which no parser accepts.
    pub fn text_operands(&self) -> Vec<String> {
        self.operands.iter().map(|operand| operand.to_string_lossy().into_owned()).collect()
    }
}

/// An option's name without its dashes, or `None` for an operand, including a negative one.
fn option_name(arg: &str) -> Option<&str> {
    let name = arg.strip_prefix("--").or_else(|| arg.strip_prefix('-'))?;
    let word = name.split(|c: char| !c.is_ascii_alphabetic()).next()?;
    // `-max(1, 2)` is an operand, and `-max` a mistyped option.
    let after_name = name.trim_start_matches(|c: char| c.is_ascii_alphanumeric());
    let is_call = after_name.trim_start().starts_with('(');
    let is_operand = word.is_empty()
        || is_call
        || OPERAND_WORDS.iter().any(|known| known.eq_ignore_ascii_case(word));
    (!is_operand).then_some(name)
}
