//! The one form of each operation that the command calls.
//!
//! Each is picked in a constant, so that the other forms and integer types are never compiled.

use nkfloat::Env;
use nkfloat::catalog::{Case, Computes, Forms, IntegerType, Operation};

#[derive(Clone, Copy)]
pub enum Form {
    With(fn(&Case, &mut Env) -> u128),
    /// An operation with no `_with` form neither rounds nor signals.
    Plain(fn(&Case) -> u128),
}

const ROWS: usize = Operation::ROWS.len();
const COUNT: usize = ROWS + 3 * IntegerType::NAMED.len();

/// Every row, and the conversions with the integer types that have a name.
static OPERATIONS: [Operation; COUNT] = {
    let (mut operations, mut index) = ([Operation::Add; COUNT], 0);
    while index < COUNT {
        operations[index] = match index.checked_sub(ROWS) {
            None => Operation::ROWS[index],
            Some(later) => IntegerType::NAMED[later / 3].1.conversions()[later % 3],
        };
        index += 1;
    }
    operations
};

impl Form {
    pub fn of<T: Computes>(operation: Operation) -> Self {
        let index = OPERATIONS.iter().position(|&each| each == operation);
        let forms = const { &Self::table::<T>() };
        forms[index.expect("the command names no other integer type")]
    }

    pub fn of_conversion<T: Computes, U: Computes>() -> Self {
        const { Self::pick(Forms::of_conversion::<T, U>()) }
    }

    #[inline]
    pub fn run(self, case: &Case, env: &mut Env) -> u128 {
        match self {
            Self::With(with) => with(case, env),
            Self::Plain(plain) => plain(case),
        }
    }

    const fn table<T: Computes>() -> [Self; COUNT] {
        let (mut table, mut index) = ([Self::pick(Forms::of::<T>(OPERATIONS[0])); COUNT], 1);
        while index < COUNT {
            table[index] = Self::pick(Forms::of::<T>(OPERATIONS[index]));
            index += 1;
        }
        table
    }

    const fn pick(forms: Forms) -> Self {
        match (forms.with, forms.plain) {
            (Some(with), _) => Self::With(with),
            (None, Some(plain)) => Self::Plain(plain),
            (None, None) => panic!("every operation has a form"),
        }
    }
}
