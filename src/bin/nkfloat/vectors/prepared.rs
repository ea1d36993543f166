//! Computes the cases of a function, with all that they have in common decided once.

use nkfloat::catalog::{AnyFloat, Dot, FloatType};
use nkfloat::{Env, F32, F64, ParseFloatError};

use crate::arguments::options::Options;
use crate::error::{Error, Result};
use crate::output::escape::quote;
use crate::values::compute::{self, Computation};
use crate::vectors::function::Function;
use crate::vectors::outcome::{Outcome, Value};

pub struct Prepared {
    work: Work,
    env: Env,
    reports_away: bool,
}

enum Work {
    OnBits(Computation),
    /// A conversion to or from a block's scale.
    WithScale(FloatType, FloatType),
    Dot(Dot),
    FromText(FloatType),
    ToText(FloatType),
    FloatToJava,
    DoubleToJava,
}

impl Prepared {
    pub fn new(function: Function, options: Options) -> Self {
        let work = match function {
            Function::Compute(float, operation) => {
                let operation = if options.is_exact { operation.exact() } else { operation };
                Work::OnBits(Computation::of(float, operation))
            }
            Function::Convert(from, to) if [from, to].contains(&FloatType::Scale) => {
                Work::WithScale(from, to)
            }
            Function::Dot(dot) => Work::Dot(dot),
            Function::Convert(from, to) => Work::OnBits(Computation::of_conversion(from, to)),
            Function::FromText(to) => Work::FromText(to),
            Function::ToText(from) => Work::ToText(from),
            Function::FloatToJava => Work::FloatToJava,
            Function::DoubleToJava => Work::DoubleToJava,
        };
        Self { work, env: options.env(), reports_away: options.reports_away }
    }

    /// A function reads either `bits` or `text`. It fails only on text that is no number.
    #[inline(always)]
    pub fn compute(&self, bits: &[u128], text: &str) -> Result<Outcome> {
        let mut env = self.env;
        let result = match self.reports_away {
            true => env.report_rounded_away(|env| self.result(bits, text, env)),
            false => self.result(bits, text, &mut env),
        };
        let result = result.map_err(|error| Error::new(error).at(quote(text)))?;
        Ok(Outcome { result, flags: Some(env.flags()) })
    }

    #[inline(always)]
    fn result(
        &self,
        bits: &[u128],
        text: &str,
        env: &mut Env,
    ) -> std::result::Result<Value, ParseFloatError> {
        let first = |float: FloatType| float.decode(bits[0]);
        Ok(match self.work {
            Work::OnBits(ref computation) => Value::Bits(computation.run(bits, env)),
            Work::WithScale(float, to) => {
                Value::Bits(AnyFloat { float, bits: bits[0] }.convert(to, env).bits)
            }
            Work::Dot(dot) => Value::Bits(dot.compute(bits, env)),
            Work::FromText(to) => Value::Bits(to.encode(compute::from_text(to, text, env)?)),
            Work::ToText(from) => Value::Text(compute::to_text(from, first(from))),
            Work::FloatToJava => Value::Text(compute::to_java::<F32>(first(FloatType::F32))),
            Work::DoubleToJava => Value::Text(compute::to_java::<F64>(first(FloatType::F64))),
        })
    }
}
