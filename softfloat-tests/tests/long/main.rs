//! Sweeps of every input.
//!
//! The whole sweeps are opt-in. A sample of each always runs, so that they keep working.

mod arithmetic;
mod elementary;
mod lean;

use std::thread;

use nkfloat::catalog::Operation;
use softfloat_tests::Mismatch;

type Verdict = Result<(), Mismatch>;

/// Calls `check` on every `step`th number of 16 bits, sharing them among the cores.
fn in_parallel(step: usize, check: impl Fn(u16) -> Verdict + Sync) -> Verdict {
    let cores = thread::available_parallelism().map_or(1, usize::from);
    let share = |core| (0..=u16::MAX).step_by(step).skip(core).step_by(cores).try_for_each(&check);
    thread::scope(|scope| {
        let workers: Vec<_> = (0..cores).map(|core| scope.spawn(move || share(core))).collect();
        workers.into_iter().try_for_each(|worker| worker.join().expect("arithmetic never panics"))
    })
}

/// Calls `check` on the bits of each `f32` whose magnitude's high 16 and low 15 bits are multiples of
/// `step`.
fn each_single(step: usize, check: impl Fn(u32) -> Verdict + Sync) -> Verdict {
    in_parallel(step, |high| {
        let magnitudes = (0..1 << 15).step_by(step).map(|low| u32::from(high) << 15 | low);
        magnitudes.flat_map(|magnitude| [magnitude, magnitude | 1 << 31]).try_for_each(&check)
    })
}

/// The elementary functions with their C names: all, or those named in `NKFLOAT_TEST_FUNCTIONS`.
fn chosen_functions() -> Vec<(&'static str, Operation)> {
    let Ok(names) = std::env::var("NKFLOAT_TEST_FUNCTIONS") else {
        return Operation::LISTED_FUNCTIONS.to_vec();
    };
    let find = |name| Operation::LISTED_FUNCTIONS.iter().find(|(listed, _)| *listed == name);
    names
        .split(',')
        .map(|name| *find(name).unwrap_or_else(|| panic!("no function is {name}")))
        .collect()
}
