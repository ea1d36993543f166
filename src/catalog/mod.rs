//! The library's operations as data, for the command, the tests, the firmware and `ffi/libm`.
//!
//! `table.rs` has a row for each [`Operation`]. A [`Case`] is an operation with its operands as bit
//! patterns. [`HardCases`] draws such operands, and [`Forms`] computes a case in a given type.
//!
//! This module is hidden, and no part of the stable interface. In the library, only the C interface
//! and the parsing of a `Format` use it, for their types chosen at run time.

mod any;
mod case;
mod dot;
mod environments;
mod forms;
mod hard_cases;
mod integer;
mod names;
mod row;
mod small;
mod table;
mod types;
mod value;

pub use crate::block::{BlockFormat, RawBlock};
pub use crate::small::SmallFormat;
pub use any::AnyFloat;
pub use case::{Case, MAX_OPERANDS};
pub use dot::{Dot, Factors};
pub use environments::{CPUS, MODES, ROUNDINGS, every_environment, nth_modes};
pub use forms::Forms;
pub use hard_cases::{ANGLE_LIMIT_LOG2, HardCases};
pub use integer::IntegerType;
pub use table::Operation;
pub use types::{FloatType, ValueType};
pub use value::{CaseValue, Classes, Computes, Relations};

/// The sine and the cosine, as `runtime-math-lean` computes them in `F32` or `F64`.
#[inline(always)]
pub fn lean_sin_cos<T: crate::BinaryFloat>(a: T) -> (T, T) {
    a.lean_sine_and_cosine()
}
