//! The dot products that are checked. Each has a way of its own through the library.

use core::array::from_fn;

use nkfloat::block::{MxE5M2, NvFp4, Scaling};
use nkfloat::catalog::{BlockFormat, Dot, Factors, FloatType};
use nkfloat::reduction::{dot, dot_with, sum};
use nkfloat::small::{E2M1Fn, E4M3Fn, E5M2, E8M0Fnu};
use nkfloat::{BinaryFloat, Env, F16, F32, F64, F128};

const LENGTH: usize = 9;
pub const MOST_OPERANDS: usize = 2 * (BlockFormat::MAX_NAMED_LENGTH + 1) + 1;

pub type Operands = [u128; MOST_OPERANDS];
type Form = fn(&Operands, Option<&mut Env>) -> u128;

/// A name, the function whose hard cases it takes, and its code.
pub static DOTS: [(&str, Dot, Form); 7] = [
    ("F32", floats(FloatType::F32, FloatType::F32), fixed::<F32, F32>),
    ("F64", floats(FloatType::F64, FloatType::F64), fixed::<F64, F64>),
    ("F16", floats(FloatType::F16, FloatType::F32), fixed::<F16, F32>),
    ("F128", floats(FloatType::F128, FloatType::F128), fixed::<F128, F128>),
    ("MxE5M2", blocks(1), mx),
    ("NvFp4", blocks(6), nvfp4),
    ("Quantize", floats(FloatType::F32, FloatType::F32), quantize),
];

const fn floats(from: FloatType, to: FloatType) -> Dot {
    Dot { factors: Factors::Floats(from, LENGTH), to }
}

const fn blocks(row: usize) -> Dot {
    Dot { factors: Factors::Blocks(&BlockFormat::NAMED[row].1), to: FloatType::F32 }
}

fn values<T, const M: usize>(operands: &Operands, start: usize, read: fn(u128) -> T) -> [T; M] {
    from_fn(|index| read(operands.get(start + index).copied().unwrap_or(0)))
}

fn fixed<T: BinaryFloat, U: BinaryFloat>(operands: &Operands, env: Option<&mut Env>) -> u128 {
    let [a, b]: [[T; LENGTH]; 2] =
        [0, LENGTH].map(|start| values(operands, start, T::from_u128_bits));
    let c = U::from_u128_bits(operands[2 * LENGTH]);
    env.map_or_else(|| dot(&a, &b, c), |env| dot_with(&a, &b, c, env)).to_bits().into()
}

fn mx(operands: &Operands, env: Option<&mut Env>) -> u128 {
    let block = |scale: u128, start| MxE5M2 {
        scale: E8M0Fnu::from_bits(scale as u8),
        elements: values(operands, start, |bits| E5M2::from_bits(bits as u8)),
    };
    let (a, b, c) =
        (block(operands[0], 1), block(operands[33], 34), F32::from_u128_bits(operands[66]));
    env.map_or_else(|| a.dot(&b, c), |env| a.dot_with(&b, c, env)).to_bits().into()
}

fn nvfp4(operands: &Operands, env: Option<&mut Env>) -> u128 {
    let block = |scale: u128, start| NvFp4 {
        scale: E4M3Fn::from_bits(scale as u8),
        elements: values(operands, start, |bits| E2M1Fn::from_bits(bits as u8)),
    };
    let (a, b, c) =
        (block(operands[0], 1), block(operands[17], 18), F32::from_u128_bits(operands[34]));
    env.map_or_else(|| a.dot(&b, c), |env| a.dot_with(&b, c, env)).to_bits().into()
}

/// The sum of what a block holds of some values.
fn quantize(operands: &Operands, env: Option<&mut Env>) -> u128 {
    let values = values(operands, 0, F32::from_u128_bits);
    let block = match env {
        Some(env) => NvFp4::quantize_with(&values, Scaling::RoundedUp, env),
        None => NvFp4::quantize(&values, Scaling::Standard),
    };
    sum(&block.dequantize::<F32>(), F32::ZERO).to_bits().into()
}

/// The audit finds this function by its symbol, and through it every form in [`DOTS`].
#[unsafe(no_mangle)]
#[inline(never)]
pub fn evaluate_dot(row: usize, operands: &Operands, env: Option<&mut Env>) -> Option<u128> {
    DOTS.get(row).map(|(_, _, form)| form(operands, env))
}
