//! Instructions of dot products on the host, by Callgrind. `scripts/dot.py` tabulates them.
#![expect(missing_docs, reason = "the benchmark macros make public items")]

use std::hint::black_box;

use iai_callgrind::{library_benchmark, library_benchmark_group, main};
use nkfloat::block::{Block, Element, Scaling};
use nkfloat::reduction::{Term, dot};
use nkfloat::small::{E2M1Fn, E4M3Fn, E5M2, E8M0Fnu};
use nkfloat::{ConvertTarget, F32, F64};
use workload::dot::{LENGTH, Signal};

type Mx<E> = Block<E8M0Fnu, E, LENGTH>;

fn blocks<E: Element>() -> Vec<[Mx<E>; 2]> {
    let quantize = |values| Mx::quantize(&values, Scaling::Standard);
    Signal::Typical.factors::<F32>().map(|pair| pair.map(quantize)).collect()
}

/// Halving keeps the typical magnitudes within the range of `E4M3Fn`.
fn slices<T: ConvertTarget>() -> Vec<[[T; LENGTH]; 2]> {
    let convert = |values: [F64; LENGTH]| values.map(|value| value.scale_b(-1).convert());
    Signal::Typical.factors::<F64>().map(|pair| pair.map(convert)).collect()
}

// Each result is the next call's addend, as along a row of a matrix. The operands are returned so
// that freeing them is not counted.

#[library_benchmark]
#[bench::mxe4m3fn(blocks::<E4M3Fn>())]
#[bench::mxe5m2(blocks::<E5M2>())]
#[bench::mxe2m1fn(blocks::<E2M1Fn>())]
#[bench::mxint8(blocks::<i8>())]
fn of_blocks<E: Element>(pairs: Vec<[Mx<E>; 2]>) -> Vec<[Mx<E>; 2]> {
    let _ = black_box(pairs.iter().fold(F32::ZERO, |sum, [a, b]| a.dot(b, sum)));
    pairs
}

#[library_benchmark]
#[bench::e4m3fn(slices::<E4M3Fn>(), F32::ZERO)]
#[bench::f32(slices::<F32>(), F32::ZERO)]
#[bench::f64(slices::<F64>(), F64::ZERO)]
fn of_slices<T: Term, C: Term>(pairs: Vec<[[T; LENGTH]; 2]>, zero: C) -> Vec<[[T; LENGTH]; 2]> {
    black_box(pairs.iter().fold(zero, |sum, [a, b]| dot(black_box(&a[..]), b, sum)));
    pairs
}

library_benchmark_group!(name = dot_products; benchmarks = of_blocks, of_slices);
main!(library_benchmark_groups = dot_products);
