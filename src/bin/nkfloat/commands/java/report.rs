//! Writes a program's result, and the first operation at which its two modes differ.

use nkfloat::java::{self, Error, Extended, Mode, Operand, Strict, Value};

use super::code::Program;
use super::library::Datum;
use super::machine::Machine;
use super::rejection::place;
use crate::output::escape::quote;

pub fn result<M: Mode>(program: &Program) -> String {
    match Machine::<M>::new(program).run() {
        Ok(Datum::Primitive(value)) => format!("{} {}", value.ty(), describe(value)),
        Ok(Datum::String(string)) => format!("String {string}"),
        Err(Error::DivisionByZero) => "throws ArithmeticException".to_owned(),
        Err(error) => unreachable!("the compiler has checked the types, yet: {error}"),
    }
}

fn describe(value: Value) -> String {
    match value {
        Value::Float(x) => format!("{:08X} {value}", java::float_to_int_bits(x)),
        Value::Double(x) => format!("{:016X} {value}", java::double_to_long_bits(x)),
        Value::Char(code_unit) => code_unit.to_string(),
        _ => value.to_string(),
    }
}

/// The strict result, the extended one, and the first operation whose results differ.
pub fn comparison(program: &Program, source: &str) -> [String; 3] {
    [
        format!("strict:   {}", result::<Strict>(program)),
        format!("extended: {}", result::<Extended>(program)),
        parting(program, source).unwrap_or_else(|| "they agree at every operation".to_owned()),
    ]
}

/// Until their values differ, the two machines take the same path and throw at the same place.
fn parting(program: &Program, source: &str) -> Option<String> {
    let mut strict = Machine::<Strict>::new(program);
    let mut extended = Machine::<Extended>::new(program);
    loop {
        let origin = &strict.step().ok()??.origin;
        extended.step().ok()?;
        let results = strict.top().map(Value::to_operand).zip(extended.top());
        if let Some((strict, extended)) = results.filter(|(strict, extended)| strict != extended) {
            return Some(format!(
                "they part at {}: {} is {} when strict and {} when extended",
                place(source, origin.operator),
                quote(&source[origin.span.clone()]),
                distinguish(strict),
                distinguish(extended),
            ));
        }
    }
}

/// Digits that tell an operand from its neighbours in the extended set, as `toString`'s may not.
fn distinguish(operand: Operand<Extended>) -> String {
    match operand {
        Operand::Float(x) if x.is_finite() && !x.is_zero() => format!("{x:E}"),
        Operand::Double(x) if x.is_finite() && !x.is_zero() => format!("{x:E}"),
        _ => operand.to_standard().to_string(),
    }
}
