//! Why a line may have been found wrong, where its bits do not show it.

use nkfloat::catalog::ANGLE_LIMIT_LOG2;
use nkfloat::catalog::Operation::{Cos, Sin, Tan};

use crate::arguments::layout::Radix;
use crate::vectors::function::Function;
use crate::vectors::line::Row;
use crate::vectors::outcome::Outcome;
use crate::vectors::task::{Operands, Task};

/// The note for the report of `row`, which holds `operands` and the `actual` outcome.
pub fn note(row: Row, operands: &Operands, actual: &Outcome) -> Option<String> {
    if is_angle_too_large(row.task, operands) {
        return Some(format!(
            "this case is beyond nkfloat, which gives NaN for an angle of 2^{ANGLE_LIMIT_LOG2} or \
             more; the line may be right"
        ));
    }
    match other_radix(row) {
        Some(radix) => Some(format!("this line is right under -radix {}", radix as u32)),
        None => row.task.hint(operands, actual).map(str::to_owned),
    }
}

fn is_angle_too_large(task: &Task, operands: &Operands) -> bool {
    let Function::Compute(float, Sin | Cos | Tan) = task.function else { return false };
    float.decode(operands.bits[0]).log_b().is_some_and(|log2| log2 >= ANGLE_LIMIT_LOG2)
}

/// The radix in which a line that was read as hex is right.
fn other_radix(row: Row) -> Option<Radix> {
    let is_padded = |column: &&str| column.len() > 1 && column.starts_with('0');
    let radix = match row.radix {
        Radix::Hex if row.looks_binary() => Radix::Binary,
        Radix::Hex if !row.columns.iter().any(is_padded) => Radix::Decimal,
        _ => return None,
    };
    let (operands, actual) = Row { radix, ..row }.case().ok()?;
    row.task.accepts(&row.task.compute(&operands).ok()?, &actual).then_some(radix)
}
