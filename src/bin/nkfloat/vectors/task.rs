//! A function with its options, and the outcome that it gives for some operands.

use std::ffi::OsString;
use std::fmt;

use nkfloat::catalog::Operation::{Abs, CopySign, Neg};
use nkfloat::{DynFloat, Flags, Modes};

use crate::arguments::args::Args;
use crate::arguments::options::Options;
use crate::error::{Error, Result};
use crate::output::escape::quote;
use crate::values::list::List;
use crate::vectors::function::{Function, Type};
use crate::vectors::outcome::{Outcome, Value};
use crate::vectors::prepared::Prepared;

/// Displays as the function's name and the options.
#[derive(Clone, PartialEq, Eq)]
pub struct Task {
    pub name: String,
    pub function: Function,
    pub options: Options,
}

/// A function reads either `text` or `bits`.
#[derive(Default)]
pub struct Operands<'a> {
    pub bits: List<u128>,
    pub text: &'a str,
}

impl Task {
    pub fn new(name: &str, options: Options) -> Result<Self> {
        Ok(Self { name: name.to_owned(), function: Function::parse(name)?, options })
    }

    /// Reads what follows the `@` of a line.
    pub fn from_directive(directive: &str, command_line: Options) -> Result<Self> {
        let (name, options) =
            split_name_from_options(directive, command_line.lasting(), "function", " after '@'")?;
        Self::new(&name, options)
    }

    /// Fails only on text that is no number.
    pub fn compute(&self, operands: &Operands) -> Result<Outcome> {
        Prepared::new(self.function, self.options).compute(&operands.bits, operands.text)
    }

    /// Whether `actual` may stand for the `expected` outcome.
    pub fn accepts(&self, expected: &Outcome, actual: &Outcome) -> bool {
        (expected.flags == actual.flags || !self.options.compares_flags)
            && self.accepts_result(expected, actual)
    }

    /// As `accepts`, whatever the flags of `actual` are.
    pub fn accepts_result(&self, expected: &Outcome, actual: &Outcome) -> bool {
        expected.result == actual.result || self.is_free_choice(expected, &actual.result)
    }

    /// Why `actual` was refused, where the bits alone do not show it.
    pub fn hint(&self, operands: &Operands, actual: &Outcome) -> Option<&'static str> {
        if let (Type::Float(float), &Value::Bits(bits)) =
            (self.function.result_type(), &actual.result)
        {
            if !float.is_canonical(bits) {
                return Some("this result's integer bit is wrong for its exponent");
            } else if float.decode(bits).is_signaling() {
                return Some("this result is a signalling NaN, which no operation gives");
            }
        }
        let mut other = self.clone();
        other.options.is_exact ^= true;
        let expected = other.compute(operands).ok()?;
        other.accepts(&expected, actual).then_some(match other.options.is_exact {
            true => "this line is right under -exact, where rounding to an integer raises inexact",
            false => "this line is right without -exact",
        })
    }

    /// IEEE 754 leaves open which quiet NaN comes out, and what an invalid operation gives in a
    /// type that has no NaN.
    fn is_free_choice(&self, expected: &Outcome, actual: &Value) -> bool {
        let is_invalid = expected.flags.is_some_and(|flags| flags.contains(Flags::INVALID));
        match (self.function.result_type(), &expected.result, actual) {
            _ if self.options.cpu.is_some() => false,
            // A sign operation leaves no choice.
            _ if matches!(self.function, Function::Compute(_, Neg | Abs | CopySign)) => false,
            (Type::Integer(_), ..) => is_invalid,
            (Type::Float(float), ..) if !float.has_nan() => is_invalid,
            (Type::Float(float), &Value::Bits(expected), &Value::Bits(actual)) => {
                let value = float.decode(actual);
                let is_quiet_nan = value.is_nan() && !value.is_signaling();
                // CPUs differ in the default NaN's sign alone.
                let has_payload = value.abs().to_bits() != DynFloat::nan(float.format()).to_bits();
                let is_free = !(has_payload && self.options.modes.contains(Modes::DEFAULT_NAN));
                float.decode(expected).is_nan()
                    && is_quiet_nan
                    && is_free
                    && float.is_canonical(actual)
            }
            _ => false,
        }
    }
}

/// Reads one name, and options that change `options`. An error says that the name of a `kind` of
/// thing was expected in `place`.
pub fn split_name_from_options(
    text: &str,
    mut options: Options,
    kind: &str,
    place: &str,
) -> Result<(String, Options)> {
    const MAX_WORDS: usize = 64;
    let words: Vec<OsString> =
        text.split_ascii_whitespace().take(MAX_WORDS + 1).map(OsString::from).collect();
    let mut args = Args::new(&words);
    while let Some(option) = args.next_option()? {
        options.set(&option, &mut args, &[])?;
    }
    match &args.text_operands()[..] {
        [name] if words.len() <= MAX_WORDS => Ok((name.clone(), options)),
        _ => Err(Error::new(format!(
            "expected one {kind} and its options{place}, found {}",
            quote(text.trim())
        ))),
    }
}

impl fmt::Display for Task {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}{}", self.name, self.options)
    }
}
