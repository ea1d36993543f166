//! `verify -ulps`: how far a result is from the right one, and the largest such errors.

use std::collections::HashMap;
use std::fmt;
use std::io::{self, Write};

use nkfloat::Flags;
use nkfloat::catalog::FloatType;

use crate::vectors::function::Type;
use crate::vectors::task::{Outcome, Task, Value};

/// An error in units of the last place: the steps from the correctly rounded result.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Distance {
    Steps(u128),
    /// No count of steps applies: the sign is wrong, a NaN came for a number, or an expected NaN,
    /// exact zero or exact infinity was missed.
    Unbounded,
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
        let [from, to] = [x.abs(), y.abs()].map(|magnitude| match float {
            FloatType::Small(_) => float.encode(magnitude),
            _ => magnitude.to_bits(),
        });
        Some(Self::Steps(from.abs_diff(to)))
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

impl fmt::Display for Distance {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Steps(1) => f.write_str("1 ulp"),
            Self::Steps(steps) => write!(f, "{steps} ulps"),
            Self::Unbounded => f.write_str("a wrong sign or special value"),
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
        }
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// A line for each function, with the largest error of all last.
    pub fn write(&self, out: &mut impl Write) -> io::Result<()> {
        let mut records: Vec<(&String, &Record)> = self.0.iter().collect();
        records.sort_by_key(|&(name, record)| (record.largest, name));
        for (name, Record { largest, case, unbounded }) in records {
            write!(out, "largest error of {name}: {}", Distance::Steps(*largest))?;
            if let Some(case) = case {
                write!(out, ", at {case}")?;
            }
            if *unbounded > 0 {
                write!(out, "; {unbounded} more with {}", Distance::Unbounded)?;
            }
            writeln!(out)?;
        }
        Ok(())
    }
}
