//! The elementary functions, as IEEE 754-2019 defines them in 9.2.
//!
//! Special values, exact results and results that hug a simpler number are set apart first. Any other
//! result is enclosed in a ball, with more and more bits until no rounding boundary is inside.

mod ball;
mod binary;
mod bound;
mod constants;
mod enclose;
mod host;
mod unary;

pub use constants::two_over_pi;
pub use host::on_the_host;
pub use unary::elementary_bounds;

use nkfloat::Format;
use nkfloat::catalog::{Case, Operation};

use super::Real;
use super::Value::{self, Finite, Infinite};
use super::exact::{Exact, quotient};
use super::value::Layout;

/// The rows of the table that are elementary functions.
pub const ELEMENTARY: &[Operation] = &{
    const LISTED: &[(&str, Operation)] = Operation::LISTED_FUNCTIONS;
    let mut all = [Operation::Powi; LISTED.len() + 3];
    (all[1], all[2]) = (Operation::SinOfPair, Operation::CosOfPair);
    let mut index = 0;
    while index < LISTED.len() {
        all[3 + index] = LISTED[index].1;
        index += 1;
    }
    all
};

/// The result of a case to at least `bits` bits, if it is a number that is to be rounded.
pub fn elementary_result(case: &Case, bits: u32) -> Option<Real> {
    match define(&Case { operation: halves(case.operation).0, ..*case }, bits) {
        Exact::Value(Finite(result)) => Some(result),
        _ => None,
    }
}

/// The operation that gives a row's result, and for `sin_cos` the one that runs beside it.
pub(super) fn halves(row: Operation) -> (Operation, Option<Operation>) {
    match row {
        Operation::SinOfPair => (Operation::Sin, Some(Operation::Cos)),
        Operation::CosOfPair => (Operation::Cos, Some(Operation::Sin)),
        _ => (row, None),
    }
}

/// A number in the result is good for rounding to `n` bits.
pub(super) fn define(case: &Case, n: u32) -> Exact {
    use Operation::*;
    let Case { format, operation, operands: [a, b, _] } = *case;
    assert!(ELEMENTARY.contains(&operation), "the model does not define {operation:?}");
    let (layout, value) = (Layout::of(format), |bits| Value::decode(format, bits));
    let power_of = |base| binary::pow(Finite(whole(base)), value(a), format, n);
    match operation {
        _ if layout.is_signaling(a) => Exact::Value(Value::Nan),
        Powf | Hypot if layout.is_signaling(b) => Exact::Value(Value::Nan),
        Exp2 => power_of(2),
        Exp10 => power_of(10),
        Powf => binary::pow(value(a), value(b), format, n),
        Powi => binary::pow(value(a), Finite(whole((b as i32).into())), format, n),
        Atan2 => binary::atan2(value(a), value(b), n),
        Hypot => binary::hypot(value(a), value(b), n),
        _ => unary::define(operation, value(a), format, n),
    }
}

fn whole(n: i64) -> Real {
    Real::new(n < 0, n.unsigned_abs().into(), 0)
}

fn number(x: Real) -> Exact {
    Exact::Value(Finite(x))
}

fn infinity(negative: bool) -> Exact {
    Exact::Value(Infinite { negative })
}

/// An exact infinity from finite operands, which is what a division by zero gives.
fn pole(negative: bool, format: Format) -> Exact {
    quotient(Finite(whole(1).with_sign(negative)), Finite(whole(0)), format)
}

/// So many times π/4.
fn eighths_of_a_turn(count: i64, negative: bool, n: u32) -> Exact {
    let angle = |precision| {
        let pi = constants::PI.to(precision);
        pi.mul(&pi.whole(count)).scaled(-2)
    };
    number(if count == 0 { whole(0) } else { ball::settle(n, angle) }.with_sign(negative))
}

/// Whether a relative change of twice `x` is less than the gap between numbers of `n` + 1 bits.
fn is_negligible(x: &Real, n: u32) -> bool {
    x.log2() < -i64::from(n) - 3
}

/// An exponent from 2^`FAR_LOG2` up, of 2 or of e, takes a result out of every format's range.
const FAR_LOG2: i64 = 25;

/// A stand-in for any positive number that is far above every format's range, or far below it.
fn out_of_range(below: bool) -> Real {
    Real::new(false, 1, if below { -1 << FAR_LOG2 } else { 1 << FAR_LOG2 })
}
