//! A function that has been opened by its name.

use std::ffi::c_void;

use super::integers::Integers;
use crate::arguments::options::Options;
use crate::error::{Error, Result};
use crate::vectors::function::Type;
use crate::vectors::outcome::{Outcome, Value};
use crate::vectors::prepared::Prepared;
use crate::vectors::task::{Task, split_name_from_options};

/// C's `nkfloat_function`. Nothing changes it, so threads may share it.
pub struct Opened {
    pub task: Task,
    prepared: Prepared,
    /// The bits of each operand.
    pub widths: Vec<u32>,
}

const _: () = {
    const fn is_shared_by_threads<T: Send + Sync>() {}
    is_shared_by_threads::<Opened>();
};

impl Opened {
    pub fn new(name_and_options: &str) -> Result<Self> {
        let (name, options) =
            split_name_from_options(name_and_options, Options::DEFAULT, "function", "")?;
        let task = Task::new(&name, options)?;
        let function = task.function;
        if function.reads_text() || function.result_type() == Type::Text {
            let cause = format!("{} reads or writes text, and only bits can be passed", task.name);
            return Err(Error::new(cause).advising("use 'nkfloat run', or convert through f64"));
        }
        let widths = function.operand_types().map(Type::width).collect();
        Ok(Self { prepared: Prepared::new(function, task.options), widths, task })
    }

    /// The result and the flags of one case.
    #[inline(always)]
    pub fn compute(&self, bits: &[u128]) -> Result<(u128, u8)> {
        match self.prepared.compute(bits, "")? {
            Outcome { result: Value::Bits(bits), flags: Some(flags) } => Ok((bits, flags.bits())),
            _ => unreachable!("a function with text is never opened"),
        }
    }

    pub fn require_operands(&self, given: i32) -> Result<()> {
        let (name, wanted) = (&self.task.name, self.widths.len());
        if usize::try_from(given) == Ok(wanted) {
            return Ok(());
        }
        let plural = if wanted == 1 { "" } else { "s" };
        Err(Error::new(format!("{name} takes {wanted} operand{plural}, found {given}")))
    }

    /// Names an operand in an error, as the command does.
    #[cold]
    pub fn operand(&self, index: usize) -> String {
        format!("operand {} of {}", index + 1, self.task.name)
    }

    pub fn results(&self, start: *mut c_void, size: i32) -> Result<Integers> {
        Integers::to_hold(start, size, self.task.function.result_type().width())
            .map_err(|error| error.at(format!("the result of {}", self.task.name)))
    }
}

/// C's `index`, if it is that of one of `count` operands.
pub fn operand_index(index: i32, count: usize) -> Result<usize> {
    usize::try_from(index).ok().filter(|&index| index < count).ok_or_else(|| {
        Error::new(format!("an operand's index is from 0 to {}, not {index}", count - 1))
    })
}
