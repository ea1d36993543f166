//! One operation on given operands.

use super::{HardCases, Operation, ValueType};
use crate::{Env, Format, Round};

/// The most operands that an operation has.
pub const MAX_OPERANDS: usize = 3;

/// An operation and its operands.
#[derive(Clone, Copy, Debug)]
pub struct Case {
    /// The format of the float operands. If there are none, it is the result's format.
    pub format: Format,
    /// What to compute.
    pub operation: Operation,
    /// Bit patterns. Those beyond the operation's own are ignored.
    pub operands: [u128; MAX_OPERANDS],
}

impl Case {
    /// A case with up to three operands.
    pub fn new(format: Format, operation: Operation, given: &[u128]) -> Self {
        let operands = core::array::from_fn(|index| given.get(index).copied().unwrap_or(0));
        Self { format, operation, operands }
    }

    /// An endless run of cases that are hard for `operation`.
    pub fn hard(format: Format, operation: Operation, seed: u64) -> impl Iterator<Item = Self> {
        let mut source = HardCases::new(format.precision(), format.exponent_bits(), seed);
        let draw = move || Self { format, operation, operands: operation.draw(&mut source) };
        core::iter::repeat_with(draw)
    }

    /// The environment that gives the result of the operator or plain method.
    pub fn plain_environment(&self) -> Env {
        let truncates = matches!(self.operation, Operation::ToInt { .. });
        Env::new(if truncates { Round::TowardZero } else { Round::NearestEven })
    }

    /// The format of the result, if that is a float.
    #[inline]
    pub fn result_format(&self) -> Option<Format> {
        match self.operation {
            Operation::Convert(target) => Some(target),
            other => (other.result_type() == ValueType::Float).then_some(self.format),
        }
    }
}

impl Operation {
    /// The number of operands.
    pub const fn arity(self) -> usize {
        self.operand_types().len()
    }

    /// The variant that raises inexact when it rounds to an integer: TestFloat's `-exact`.
    pub const fn exact(self) -> Self {
        match self {
            Self::RoundToIntegral => Self::RoundToIntegralExact,
            Self::ToInt { target, .. } => Self::ToInt { target, exact: true },
            other => other,
        }
    }
}
