//! A slow and plain model of IEEE 754 on big integers.
//!
//! It finds the exact result of a [`Case`] as an [`Answer`], and then delivers that in an
//! environment. From the library it takes only names (N and K, modes, flags, CPUs, operations) and no code that
//! computes.

mod answer;
mod constants;
mod define;
mod dot;
mod elementary;
mod exact;
mod modes;
mod real;
mod rules;
mod value;

pub use answer::Answer;
pub use constants::constant;
pub use dot::{Entry, dot};
pub use elementary::{ELEMENTARY, elementary_bounds, elementary_result, on_the_host, two_over_pi};
pub use real::Real;
pub use value::Value;

use nkfloat::Env;
use nkfloat::catalog::Case;

use crate::Outcome;

/// Whether `bits`, as the result of a case, is a NaN.
pub fn is_nan_result(case: &Case, bits: u128) -> bool {
    case.result_format().is_some_and(|format| matches!(Value::decode(format, bits), Value::Nan))
}

/// The right outcome of a case in an environment.
pub fn evaluate(case: &Case, env: Env) -> Outcome {
    Answer::of(case).deliver(env)
}
