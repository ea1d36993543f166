//! A case's exact result, and its rounding.

use nkfloat::catalog::{Case, IntegerType, Operation};
use nkfloat::{Env, Flags, Format, Round};

use super::define::define;
use super::exact::Exact;
use super::real::Real;
use super::value::Layout;
use super::value::Value::{self, Finite, Infinite, Nan};
use super::{elementary, rules};
use crate::Outcome;

/// The result of a case, as far as it can be known without an environment.
pub struct Answer {
    pub(super) case: Case,
    exact: Exact,
    /// The other half of a pair of results, which adds its flags.
    pub(super) partner: Option<Box<Answer>>,
}

impl Answer {
    /// Works out a case exactly.
    pub fn of(case: &Case) -> Self {
        let alone = |operation| {
            let case = Case { operation, ..*case };
            Self { case, exact: define(&case), partner: None }
        };
        let (shown, partner) = match case.operation {
            Operation::FmodQuotient => (case.operation, Some(Operation::Fmod)),
            Operation::RemainderQuotient => (case.operation, Some(Operation::Remainder)),
            other => elementary::halves(other),
        };
        Self { partner: partner.map(|other| Box::new(alone(other))), ..alone(shown) }
    }

    /// The exact result, if it is a number that is to be rounded.
    pub fn real(&self) -> Option<&Real> {
        if let Exact::Value(Finite(value)) = &self.exact { Some(value) } else { None }
    }

    /// Whether the result is a number that rounds to a larger magnitude in this environment.
    pub fn is_rounded_away(&self, env: Env) -> bool {
        let format = self.case.result_format().unwrap_or(self.case.format);
        self.real().is_some_and(|exact| match Value::decode(format, self.deliver(env).bits) {
            Finite(result) => result.with_sign(false).compare(&exact.with_sign(false)).is_gt(),
            _ => true,
        })
    }

    /// Its own result and flags, in an environment with no mode on.
    pub(super) fn round(&self, env: Env) -> Outcome {
        let format = self.case.result_format().unwrap_or(self.case.format);
        let layout = Layout::of(format);
        let quietly = |bits| Outcome { bits, flags: Flags::NONE };
        match self.exact {
            Exact::Value(Finite(ref value)) => value.round(format, env),
            Exact::Value(Infinite { negative }) => quietly(layout.sign(negative) | layout.infinity),
            Exact::Value(Nan) => rules::nan(&self.case, layout, false, env.cpu()),
            Exact::Invalid => rules::nan(&self.case, layout, true, env.cpu()),
            Exact::Cancelled => quietly(layout.sign(env.rounding() == Round::TowardNegative)),
            Exact::Settled(bits, flags) => Outcome { bits, flags },
            Exact::EuclideanQuotient => div_euclid(&self.case, env),
            Exact::Integral { ref value, mode, exact } => {
                round_to_integral(value, format, mode.unwrap_or(env.rounding()), exact)
            }
            Exact::Integer { ref value, target, exact } => to_integer(value, target, env, exact),
        }
    }
}

fn div_euclid(case: &Case, env: Env) -> Outcome {
    let (format, [a, b, _]) = (case.format, case.operands);
    let then = |earlier: Outcome, operation, operand| {
        let Outcome { bits, flags } =
            Answer::of(&Case::new(format, operation, &[earlier.bits, operand])).round(env);
        Outcome { bits, flags: earlier.flags | flags }
    };
    let dividend = Outcome { bits: a, flags: Flags::NONE };
    let quotient = then(then(dividend, Operation::Div, b), Operation::Trunc, 0);
    if !Value::decode(format, then(dividend, Operation::Fmod, b).bits).is_below_zero() {
        return quotient;
    }
    let sign = Real::new(Value::decode(format, b).is_negative(), 1, 0);
    then(quotient, Operation::Sub, sign.round(format, env).bits)
}

fn round_to_integral(value: &Real, format: Format, mode: Round, exact: bool) -> Outcome {
    let (magnitude, inexact) = value.round_to_multiple(0, mode).expect("it has a fraction");
    // The integer is representable unless it is out of range, and then the result is infinite.
    let mut outcome =
        Real::new(value.negative, magnitude, 0).round(format, Env::new(Round::NearestEven));
    if inexact && exact {
        outcome.flags |= Flags::INEXACT;
    }
    outcome
}

fn to_integer(value: &Value, target: IntegerType, env: Env, exact: bool) -> Outcome {
    let (negative, (min, max)) = (value.is_negative(), rules::integer_limits(target));
    let rounded = match value {
        Finite(x) => x.round_to_multiple(0, env.rounding()),
        _ => None,
    };
    match rounded {
        Some((magnitude, inexact)) if magnitude <= if negative { min } else { max } => Outcome {
            bits: if negative { magnitude.wrapping_neg() & target.mask() } else { magnitude },
            flags: if inexact && exact { Flags::INEXACT } else { Flags::NONE },
        },
        _ => Outcome {
            bits: rules::invalid_integer(target, (!value.is_nan()).then_some(negative), env.cpu()),
            flags: Flags::INVALID,
        },
    }
}
