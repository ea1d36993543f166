//! `verify -ulps`: how far a result is from the right one, and the largest such errors.

use std::collections::HashMap;
use std::fmt;
use std::io::{self, Write};

use nkfloat::catalog::FloatType;
use nkfloat::catalog::Operation::{Abs, Add, CopySign, Div, Mul, Neg, NextDown, NextUp, Sqrt, Sub};
use nkfloat::{DynFloat, F80, Flags, Modes};

use crate::vectors::function::{Function, Type};
use crate::vectors::outcome::{Outcome, Value};
use crate::vectors::task::Task;

/// An error in units of the last place: the steps from the correctly rounded result, through
/// the values that the function can give in its modes.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Distance {
    Steps(u128),
    /// No count of steps applies: the sign is wrong, a NaN came for a number, or an expected NaN,
    /// exact zero or exact infinity was missed.
    Unbounded,
    /// The modes saturate, flush or shorten every such result.
    OutsideMode,
}

impl Distance {
    /// `None` unless the task's result is a float.
    pub fn between(task: &Task, expected: &Outcome, actual: &Outcome) -> Option<Self> {
        let (Type::Float(float), &Value::Bits(right), &Value::Bits(given)) =
            (task.function.result_type(), &expected.result, &actual.result)
        else {
            return None;
        };
        if task.accepts_result(expected, actual) {
            return Some(Self::Steps(0));
        }
        let (x, y) = (float.decode(right), float.decode(given));
        let raised = |flags| expected.flags.is_some_and(|own| own & flags != Flags::NONE);
        let is_rounded = raised(Flags::INEXACT | Flags::UNDERFLOW);
        let is_special = x.is_nan()
            || raised(Flags::INVALID | Flags::DIVIDE_BY_ZERO)
            || (x.is_zero() || x.is_infinite()) && !is_rounded;
        // Where there is one zero, it stands for both signs.
        let is_unsigned = |value| float.encode(value) == float.encode(-value);
        let is_opposite =
            x.is_sign_negative() != y.is_sign_negative() && !is_unsigned(x) && !is_unsigned(y);
        if is_special || is_opposite || y.is_nan() || !float.is_canonical(given) {
            return Some(Self::Unbounded);
        }
        Some(match (rank(task, float, x), rank(task, float, y)) {
            (Some(from), Some(to)) => Self::Steps(from.abs_diff(to)),
            _ => Self::OutsideMode,
        })
    }

    /// Whether a result this far off passes, with its flags.
    pub fn passes(self, limit: u64, task: &Task, expected: &Outcome, actual: &Outcome) -> bool {
        // An approximation cannot know whether it is exact. If it is off, it may also lie on the
        // other side of the threshold of overflow or underflow.
        let excused = match self {
            Self::Steps(0) => Flags::INEXACT,
            _ => Flags::INEXACT | Flags::UNDERFLOW | Flags::OVERFLOW,
        };
        let [right, given] = [expected, actual].map(|each| each.flags.map(|flags| flags | excused));
        self <= Self::Steps(limit.into()) && (right == given || !task.options.compares_flags)
    }
}

/// How many of the magnitudes that the task can round to are below that of `value`, if it is one.
fn rank(task: &Task, float: FloatType, value: DynFloat) -> Option<u128> {
    let has = |mode| task.options.modes.contains(mode);
    let precision = float.fields().precision();
    let is_controlled = float.format() == F80::FORMAT
        && matches!(task.function, Function::Compute(_, Add | Sub | Mul | Div | Sqrt));
    let dropped_bits = match is_controlled {
        true if has(Modes::PRECISION_24) => precision - 24,
        true if has(Modes::PRECISION_53) => precision - 53,
        _ => 0,
    };
    let flushes = has(Modes::FLUSH_RESULTS)
        && !matches!(task.function, Function::Compute(_, Neg | Abs | CopySign | NextUp | NextDown));
    let magnitude = match float {
        FloatType::Scale => return Some(float.encode(value)),
        FloatType::Small(_) => float.encode(value.abs()),
        _ => value.abs().to_bits(),
    };
    if magnitude.trailing_zeros() < dropped_bits || value.is_infinite() && has(Modes::SATURATE) {
        return None;
    }
    let (rank, smallest_normal) = (magnitude >> dropped_bits, 1 << (precision - 1 - dropped_bits));
    if flushes && rank != 0 { Some(rank.checked_sub(smallest_normal)? + 1) } else { Some(rank) }
}

impl fmt::Display for Distance {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Steps(1) => f.write_str("1 ulp"),
            Self::Steps(steps) => write!(f, "{steps} ulps"),
            Self::Unbounded => f.write_str("a wrong sign or special value"),
            Self::OutsideMode => f.write_str("a value that the mode never gives"),
        }
    }
}

/// The errors of each function, by its name.
#[derive(Default)]
pub struct Errors(HashMap<String, Record>);

#[derive(Default)]
struct Record {
    largest: u128,
    /// The first case with that error, unless it is zero.
    case: Option<String>,
    unbounded: u64,
    outside_mode: u64,
}

impl Errors {
    pub fn record(&mut self, task: &Task, distance: Distance, case: impl FnOnce() -> String) {
        let record = match self.0.get_mut(&task.name) {
            Some(record) => record,
            None => self.0.entry(task.name.clone()).or_default(),
        };
        match distance {
            Distance::Steps(steps) if steps > record.largest => {
                (record.largest, record.case) = (steps, Some(case()));
            }
            Distance::Steps(_) => {}
            Distance::Unbounded => record.unbounded += 1,
            Distance::OutsideMode => record.outside_mode += 1,
        }
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// A line for each function, with the largest error of all last.
    pub fn write(&self, out: &mut impl Write) -> io::Result<()> {
        let mut records: Vec<(&String, &Record)> = self.0.iter().collect();
        records.sort_by_key(|&(name, record)| (record.largest, name));
        for (name, Record { largest, case, unbounded, outside_mode }) in records {
            write!(out, "largest error of {name}: {}", Distance::Steps(*largest))?;
            if let Some(case) = case {
                write!(out, ", at {case}")?;
            }
            let others = [(unbounded, Distance::Unbounded), (outside_mode, Distance::OutsideMode)];
            for (count, distance) in others.into_iter().filter(|&(&count, _)| count > 0) {
                write!(out, "; {count} more with {distance}")?;
            }
            writeln!(out)?;
        }
        Ok(())
    }
}
