//! Functions that the audit must object to, which shows that it can. The firmware never calls them.
//!
//! A program that is to be audited links them with `use decoys as _`.
#![no_std]

use nkfloat::{F32, F64};

#[unsafe(no_mangle)]
fn decoy_panic(values: &[F32], index: usize) -> F32 {
    values[index]
}

#[unsafe(no_mangle)]
fn decoy_native_float(a: F64, b: F64) -> F64 {
    F64::from_f64(a.to_f64() * b.to_f64())
}
