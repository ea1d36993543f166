//! A function with its options, and the outcome that it gives for some operands.

use std::ffi::OsString;
use std::fmt;

use nkfloat::catalog::Operation::{Abs, Class, CopySign, FromInt, Neg};
use nkfloat::catalog::{FloatType, MAX_OPERANDS};
use nkfloat::{DynFloat, Env, F32, F64, Flags, Modes, ParseFloatError};

use crate::arguments::args::Args;
use crate::arguments::options::Options;
use crate::error::{Error, Result};
use crate::output::escape::quote;
use crate::values::compute;
use crate::vectors::function::{Function, Type};

/// Displays as the function's name and the options.
#[derive(Clone, PartialEq, Eq)]
pub struct Task {
    pub name: String,
    pub function: Function,
    pub options: Options,
}

/// A function reads either `text` or as many of `bits` as it has operands.
#[derive(Default)]
pub struct Operands<'a> {
    pub bits: [u128; MAX_OPERANDS],
    pub text: &'a str,
}

#[derive(PartialEq, Eq)]
pub enum Value {
    Bits(u128),
    Text(String),
}

pub struct Outcome {
    pub result: Value,
    /// A line that is read under `-noflags` may have none.
    pub flags: Option<Flags>,
}

impl Task {
    pub fn new(name: &str, options: Options) -> Result<Self> {
        Ok(Self { name: name.to_owned(), function: Function::parse(name)?, options })
    }

    /// Reads what follows the `@` of a line.
    pub fn from_directive(directive: &str, command_line: Options) -> Result<Self> {
        const MAX_WORDS: usize = 64;
        let words: Vec<OsString> =
            directive.split_ascii_whitespace().take(MAX_WORDS + 1).map(OsString::from).collect();
        let mut args = Args::new(&words);
        let mut options = command_line.lasting();
        while let Some(option) = args.next_option()? {
            options.set(&option, &mut args, &[])?;
        }
        match &args.text_operands()[..] {
            [name] if words.len() <= MAX_WORDS => Self::new(name, options),
            _ => Err(Error::new(format!(
                "expected one function and its options after '@', found {}",
                quote(directive.trim())
            ))),
        }
    }

    /// Fails only on text that is no number.
    pub fn compute(&self, operands: &Operands) -> Result<Outcome> {
        let env = &mut self.options.env();
        let result = match self.options.reports_away {
            true => env.report_rounded_away(|env| self.result(operands, env)),
            false => self.result(operands, env),
        };
        let result = result.map_err(|error| Error::new(error).at(quote(operands.text)))?;
        Ok(Outcome { result, flags: Some(env.flags()) })
    }

    fn result(
        &self,
        operands: &Operands,
        env: &mut Env,
    ) -> std::result::Result<Value, ParseFloatError> {
        let mut bits = match self.function {
            Function::Compute(_, Neg | Abs | CopySign | Class | FromInt(_)) => operands.bits,
            Function::Compute(float, _) | Function::Convert(float, _) => {
                float.read_operands(operands.bits, env)
            }
            _ => operands.bits,
        };
        let [a, ..] = bits;
        Ok(match self.function {
            Function::Compute(float, operation) => {
                let operation = if self.options.is_exact { operation.exact() } else { operation };
                for (bits, operand) in bits.iter_mut().zip(self.function.operand_types()) {
                    *bits = operand.decode(*bits);
                }
                let result = compute::operation(float, operation, bits, env);
                let written = self.function.result_type().encode(result);
                // As on the x87, a change of sign keeps an encoding that is not canonical.
                let keeps_encoding =
                    float == FloatType::F80 && matches!(operation, Neg | Abs | CopySign);
                let sign = 1 << (float.width() - 1);
                Value::Bits(if keeps_encoding { a & !sign | written & sign } else { written })
            }
            Function::Convert(from, to) => {
                Value::Bits(to.encode(compute::convert(from, to, from.decode(a), env)))
            }
            Function::FromText(to) => {
                Value::Bits(to.encode(compute::from_text(to, operands.text, env)?))
            }
            Function::ToText(from) => Value::Text(compute::to_text(from, from.decode(a))),
            Function::FloatToJava => Value::Text(compute::to_java::<F32>(FloatType::F32.decode(a))),
            Function::DoubleToJava => {
                Value::Text(compute::to_java::<F64>(FloatType::F64.decode(a)))
            }
        })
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

impl fmt::Display for Task {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}{}", self.name, self.options)
    }
}
