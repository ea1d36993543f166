//! Counts the instructions of `dot`, beside a loop of products and sums. Prints a line for each
//! format and workload: the mean for a term of `dot`, of `dot_with` and of the loop, in tenths.
#![no_std]
#![no_main]

use core::hint::black_box;

use board::println;
use decoys as _;
use nkfloat::reduction::{dot, dot_with};
use nkfloat::{BinaryFloat, Env, F32, F64};
use workload::dot::{CALLS, LENGTH, Signal};

board::entry!(main);

fn main() {
    measure::<F32>("F32");
    measure::<F64>("F64");
}

#[inline(never)]
fn fused<T: BinaryFloat>(a: &[T], b: &[T]) -> T {
    dot(a, b, T::ZERO)
}

#[inline(never)]
fn flagged<T: BinaryFloat>(a: &[T], b: &[T]) -> T {
    dot_with(a, b, T::ZERO, black_box(&mut Env::default()))
}

#[inline(never)]
fn stepwise<T: BinaryFloat>(a: &[T], b: &[T]) -> T {
    a.iter().zip(b).fold(T::ZERO, |sum, (&a, &b)| sum + a * b)
}

/// The script links this alone, to weigh it.
#[unsafe(no_mangle)]
fn probe_f32(a: &[F32], b: &[F32]) -> F32 {
    fused(a, b)
}

#[unsafe(no_mangle)]
fn probe_f64(a: &[F64], b: &[F64]) -> F64 {
    fused(a, b)
}

fn measure<T: BinaryFloat>(format: &str) {
    black_box((probe_f32 as fn(_, _) -> _, probe_f64 as fn(_, _) -> _));
    let overhead = board::count_instructions(&mut || ());
    for (name, signal) in Signal::ALL {
        let mut totals = [0; 3];
        for [a, b] in signal.factors::<T>() {
            let counts = [fused::<T>, flagged, stepwise].map(|way| {
                let mut call = || _ = black_box(way(black_box(&a), black_box(&b)));
                board::count_instructions(&mut call) - overhead
            });
            totals.iter_mut().zip(counts).for_each(|(total, count)| *total += count);
        }
        let [fused, flagged, stepwise] = totals.map(|total| 10 * total / (CALLS * LENGTH) as u64);
        println!("{format} {name} {fused} {flagged} {stepwise}");
    }
}
