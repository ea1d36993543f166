//! The code that computes a case in some type.

use super::value::{CaseOperand, CaseValue, Computes};
use super::{Case, Operation};
use crate::Env;

/// The two *forms* of an operation in one type: the operator or plain method, and the `_with`
/// method. Each takes the operands' bits and gives the result's.
///
/// Call the constructors in a constant if you can. Then only the operation that is asked for is
/// compiled, whereas a call at run time compiles every operation that it could return.
#[derive(Clone, Copy)]
pub struct Forms {
    /// The operator or plain method, if there is one.
    pub plain: Option<fn(&Case) -> u128>,
    /// The `_with` form, if there is one.
    pub with: Option<fn(&Case, &mut Env) -> u128>,
}

impl Forms {
    /// Neither form.
    pub const NONE: Self = Self { plain: None, with: None };

    /// The forms of a row, or of a conversion between `T` and an integer.
    pub const fn of<T: Computes>(operation: Operation) -> Self {
        match operation {
            Operation::ToInt { .. } | Operation::FromInt(_) => Self::of_integer::<T>(operation),
            _ => Self::of_row::<T>(operation),
        }
    }

    /// The forms of [`Operation::Convert`], from `T` to `U`.
    pub const fn of_conversion<T: Computes, U: Computes>() -> Self {
        fn target<U: Computes>(case: &Case) -> U {
            U::zero_in(case.result_format().unwrap_or(case.format))
        }
        Self {
            plain: Some(|case| first::<T>(case).convert_like(target::<U>(case)).to_case_bits()),
            with: Some(|case, env| {
                first::<T>(case).convert_like_with(target::<U>(case), env).to_case_bits()
            }),
        }
    }
}

#[inline]
pub(super) fn first<V: CaseOperand>(case: &Case) -> V {
    V::from_case(case.format, case.operands[0])
}
