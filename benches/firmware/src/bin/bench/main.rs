//! Counts the instructions and the stack that each routine takes, on nkfloat's types and on Rust's.
//!
//! `scripts/routines` runs this and lays out its rows. Arguments name the routines to measure;
//! each may be a part of a name. There are two options:
//!
//! - `+relinked`: a C toolchain's libraries answer for Rust's types, so measure only those.
//! - `+trace`: count nothing, but mark each call for the emulator's trace. Names must be whole.
#![no_std]
#![no_main]

mod probe;
mod routines;

use board::{print, println};
use decoys as _;
use nkfloat::catalog::Operation;
use workload::{Operands, Shape, Workload};

use probe::Probe;
use routines::ROUTINES;

board::entry!(main);

fn main() {
    board::with_arguments(|arguments| {
        let words = arguments.split_ascii_whitespace();
        let has = |option| words.clone().any(|word| word == option);
        let (relinked, traced) = (has("+relinked"), has("+trace"));
        let filters = words.clone().filter(|word| !word.starts_with('+'));
        let is_wanted = |name: &str| {
            let fits = |filter| if traced { name == filter } else { name.contains(filter) };
            filters.clone().next().is_none() || filters.clone().any(fits)
        };
        if !traced {
            probe::check_counter();
        }
        for routine in ROUTINES.iter().copied().flatten().filter(|routine| is_wanted(routine.name))
        {
            // newlib's `fma` rounds twice, so it does another job.
            if relinked && matches!(routine.shape.operation, Operation::MulAdd) {
                continue;
            }
            let ours = (!relinked).then_some(routine.nkfloat);
            for (side, probe) in [("nkfloat", ours), ("native", routine.native)] {
                let Some(probe) = probe else { continue };
                print!("{} {side}", routine.name);
                if traced { trace(probe, routine.shape) } else { measure(probe, routine.shape) }
            }
            if let (Some(native), false) = (routine.native, traced) {
                check_agreement(routine.nkfloat, native, routine.shape);
            }
        }
    });
}

/// Prints the total count and the calls of each workload, then the largest count and stack depth.
fn measure(probe: &dyn Probe, shape: Shape) {
    let overhead = probe.overhead();
    let (mut worst, mut stack) = (0, 0);
    for workload in Workload::ALL {
        let (mut total, mut calls) = (0, 0);
        for operands in Operands::new(shape, workload) {
            let count = probe.instructions(&operands) - overhead;
            (total, calls) = (total + count, calls + 1);
            worst = worst.max(count);
            stack = stack.max(probe.stack_bytes(&operands));
        }
        print!(" {total}/{calls}");
    }
    println!(" {worst} {stack}");
}

/// Marks an empty probe and then each call, and prints the number of calls in each workload.
fn trace(probe: &dyn Probe, shape: Shape) {
    probe.trace_overhead();
    for workload in Workload::COMMON {
        let calls = Operands::new(shape, workload).inspect(|operands| probe.trace(operands));
        print!(" {}", calls.count());
    }
    println!();
}

/// Panics unless both do the same job. Only other workloads give NaNs, whose bits may differ.
fn check_agreement(nkfloat: &dyn Probe, native: &dyn Probe, shape: Shape) {
    for operands in Workload::COMMON.into_iter().flat_map(|each| Operands::new(shape, each)) {
        let (ours, theirs) = (nkfloat.result(&operands), native.result(&operands));
        assert!(ours == theirs, "{operands:X?} gives {ours:X}, but {theirs:X} on Rust's type");
    }
}
