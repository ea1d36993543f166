//! Nanoseconds per call on the host, beside the soft-float routines of Rust's compiler-builtins.
//!
//! Instruction counts leave out mispredicted branches, so this runs on more operands than a branch
//! predictor can learn.

mod stopwatch;

use nkfloat::catalog::Operation;
use nkfloat::{F32, F64};
use stopwatch::CALLS;
use workload::{Operands, Shape, Workload};

fn nanoseconds<T: Copy>(routine: extern "C" fn(T, T) -> T, operands: &[[T; 2]]) -> f64 {
    stopwatch::nanoseconds(routine, operands, |routine, x, y| routine(x, y))
}

/// Prints a row for each operator. Both routines pass native floats, by the C ABI.
macro_rules! rows {
    ($native:ident as $float:ident: $($operation:ident $operator:tt $builtin:ident),*) => {$({
        extern "C" fn routine(x: $native, y: $native) -> $native {
            ($float::from(x) $operator $float::from(y)).into()
        }
        unsafe extern "C" {
            safe fn $builtin(x: $native, y: $native) -> $native;
        }

        let shape = Shape { format: $float::FORMAT, operation: Operation::$operation };
        let operands: Vec<_> = Operands::for_calls(shape, Workload::Typical, CALLS)
            .map(|[x, y, _]| [x, y].map(|bits| $native::from_bits(bits as _)))
            .collect();
        let (ours, theirs) = (nanoseconds(routine, &operands), nanoseconds($builtin, &operands));
        let name = concat!(stringify!($native), " ", stringify!($operation)).to_lowercase();
        println!("| {name:9} | {ours:7.1} | {theirs:17.1} | {:5.2} |", ours / theirs);
    })*};
}

fn main() {
    println!("Nanoseconds per call, on typical operands:\n");
    println!("| operation | nkfloat | compiler-builtins | ratio |");
    println!("| --------- | ------: | ----------------: | ----: |");
    rows!(f32 as F32: Add + __addsf3, Sub - __subsf3, Mul * __mulsf3, Div / __divsf3);
    rows!(f64 as F64: Add + __adddf3, Sub - __subdf3, Mul * __muldf3, Div / __divdf3);
}
