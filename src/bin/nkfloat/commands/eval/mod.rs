//! `nkfloat eval`: a calculator in any format.

mod expression;

use std::ffi::OsString;
use std::io::Write;

use nkfloat::catalog::{FloatType, MAX_OPERANDS};
use nkfloat::{DynFloat, Env};

use crate::commands::calculator::{Request, bit_pattern, shortest};
use crate::commands::hints;
use crate::error::{Error, Result, Status};
use crate::output::{table, terminal};
use crate::values::compute;
use expression::Step;
pub use expression::functions;

pub const HELP: &str = "\
Computes an expression, and prints its value, its bits and the flags that it raised.

Usage: nkfloat eval [-f FORMAT[,FORMAT...]] [OPTIONS] EXPRESSION

An expression has + - * / % (which is fmod), ^ or ** for a power, parentheses, decimal and hex
numbers, inf, nan, pi, e, and calls such as sqrt(x), atan2(y, x) and fma(x, y, z).
Each number and each operation is rounded to the format (default f64).
A format with K above 15 reads and writes only hex.

Examples:
  nkfloat eval '0.1 + 0.2'
  nkfloat eval -f f32,f32ext,f64 '1e30 * 1e30 / 1e30'
  nkfloat eval -f bf16,f128 'sin(1e22) + 2^-0.5'
  nkfloat eval -f n40k9 -rminMag 'fma(sqrt(2), sqrt(2), -0x1p1)'
";

pub fn main(args: &[OsString]) -> Result<Status> {
    let Request { formats, has_formats, options, operands } = Request::parse(args)?;
    let text = operands.join(" ");
    if text.trim().is_empty() {
        return Err(Error::new("eval needs an expression, as in \"nkfloat eval '0.1 + 0.2'\""));
    }
    let steps = expression::parse(&text)?;

    let mut rows = vec![["format", "value", "bits", "flags"].map(String::from).to_vec()];
    for &float in &formats {
        let mut env = options.env();
        let value = evaluate(&steps, float, options.is_exact, &mut env)?;
        let bits = bit_pattern(float, float.encode(value));
        rows.push(vec![float.to_string(), shortest(value), bits, env.flags().to_string()]);
    }
    let mut out = terminal::output();
    table::write(&mut out, &rows, |row, _| row == 0)?;
    out.flush()?;
    let candidates = if has_formats { formats } else { hints::named_formats() };
    for step in &steps {
        if let Step::Number { text, .. } = step {
            hints::note_bit_pattern(
                text,
                "an integer",
                &hints::formats_filled_by(text, &candidates),
            );
        }
    }
    Ok(Status::Success)
}

fn evaluate(steps: &[Step], float: FloatType, is_exact: bool, env: &mut Env) -> Result<DynFloat> {
    let zero = DynFloat::zero(float.format());
    let mut stack = Vec::new();
    // The parser puts every step after its operands, so the stack never runs out.
    let pop = |stack: &mut Vec<DynFloat>| stack.pop().unwrap_or(zero);
    for step in steps {
        let value = match *step {
            Step::Number { ref text, column } => compute::from_text(float, text, env)
                .map_err(|error| hints::not_a_number(text, error).at(format!("column {column}")))?,
            Step::Apply(operation) => {
                let operation = if is_exact { operation.exact() } else { operation };
                let mut operands = [0; MAX_OPERANDS];
                for operand in operands[..operation.arity()].iter_mut().rev() {
                    *operand = pop(&mut stack).to_bits();
                }
                DynFloat::from_bits(
                    float.format(),
                    compute::operation(float, operation, operands, env),
                )
            }
        };
        stack.push(value);
    }
    Ok(pop(&mut stack))
}
