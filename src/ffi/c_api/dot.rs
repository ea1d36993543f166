//! Sums, dot products and blocks. The header says what each pointer must point to.

use core::ffi::c_void;
use core::iter::zip;

use super::env::{CEnv, Out, run, with_env};
use super::status::Status;
use super::types::{Array, CType, slice};
use super::value::CU128;
use crate::block::Scaling;
use crate::catalog::{AnyFloat, BlockFormat, FloatType, RawBlock};
use crate::kernel::dot::One;
use crate::reduction::{dot_with, of_pairs};
use crate::{BinaryFloat, F32, F64};

#[unsafe(no_mangle)]
unsafe extern "C" fn nkfloat_dot(
    a_type: CType,
    a: *const c_void,
    b_type: CType,
    b: *const c_void,
    count: usize,
    to: CType,
    c: CU128,
    env: Option<&CEnv>,
    result: Out<CU128>,
) -> Status {
    Status::of(|| {
        // SAFETY: the header asks the same of the caller.
        let array = |float: CType, start| unsafe { Array::new(float.checked()?, start, count) };
        let (a, b, c) = (array(a_type, a)?, array(b_type, b)?, addend(to, c)?);
        run(env, result, |env| of_pairs(zip(a.values(), b.values()), c, env.context()).bits.into())
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn nkfloat_sum(
    from: CType,
    terms: *const c_void,
    count: usize,
    to: CType,
    c: CU128,
    env: Option<&CEnv>,
    result: Out<CU128>,
) -> Status {
    Status::of(|| {
        // SAFETY: the header asks the same of the caller.
        let terms = unsafe { Array::new(from.checked()?, terms, count) }?;
        let (pairs, c) = (terms.values().map(|term| (term, One)), addend(to, c)?);
        run(env, result, |env| of_pairs(pairs.clone(), c, env.context()).bits.into())
    })
}

fn addend(to: CType, c: CU128) -> Result<AnyFloat, Status> {
    Ok(AnyFloat { float: to.summed()?, bits: c.into() })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn nkfloat_f32_dot(
    a: *const F32,
    b: *const F32,
    count: usize,
    c: F32,
    env: Option<&CEnv>,
    result: Out<u32>,
) -> Status {
    // SAFETY: the header asks the same of the caller.
    unsafe { typed_dot([a, b], count, c, env, result) }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn nkfloat_f64_dot(
    a: *const F64,
    b: *const F64,
    count: usize,
    c: F64,
    env: Option<&CEnv>,
    result: Out<u64>,
) -> Status {
    // SAFETY: the header asks the same of the caller.
    unsafe { typed_dot([a, b], count, c, env, result) }
}

/// # Safety
/// As for [`slice`].
unsafe fn typed_dot<T: BinaryFloat>(
    [a, b]: [*const T; 2],
    count: usize,
    c: T,
    env: Option<&CEnv>,
    result: Out<T::Bits>,
) -> Status {
    Status::of(|| {
        // SAFETY: by the contract.
        let (a, b) = unsafe { (slice(a, count)?, slice(b, count)?) };
        run(env, result, |env| dot_with(a, b, c, env).to_bits())
    })
}

fn block_format(number: u32) -> Result<&'static BlockFormat, Status> {
    let row = BlockFormat::NAMED.get(number.wrapping_sub(1) as usize);
    row.map(|(_, format)| format).ok_or(Status::BadBlock)
}

/// # Safety
/// Unless it is null, `bytes` must point to a scale and its elements.
unsafe fn block<'a>(format: &'a BlockFormat, bytes: *const u8) -> Result<RawBlock<'a>, Status> {
    // SAFETY: by the contract.
    let bytes = unsafe { slice(bytes, 1 + format.length) }?;
    let (&scale, elements) = bytes.split_first().ok_or(Status::NullArray)?;
    Ok(RawBlock { format, scale, elements })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn nkfloat_block_dot(
    number: u32,
    a: *const u8,
    b: *const u8,
    to: CType,
    c: CU128,
    env: Option<&CEnv>,
    result: Out<CU128>,
) -> Status {
    Status::of(|| {
        let format = block_format(number)?;
        // SAFETY: the header asks the same of the caller.
        let (a, b, c) = unsafe { (block(format, a)?, block(format, b)?, addend(to, c)?) };
        run(env, result, |env| a.dot(b, c, env).bits.into())
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn nkfloat_block_quantize(
    number: u32,
    from: CType,
    values: *const c_void,
    scaling: i32,
    env: Option<&CEnv>,
    result: *mut u8,
) -> Status {
    Status::of(|| {
        let format = block_format(number)?;
        // SAFETY: the header asks the same of the caller.
        let values = unsafe { Array::new(from.checked()?, values, format.length) }?;
        let scaling = [Scaling::Standard, Scaling::RoundedUp].get(scaling as usize).copied();
        let scaling = scaling.ok_or(Status::BadScaling)?;
        with_env(env, result.is_null(), |env| {
            let mut elements = [0; BlockFormat::MAX_NAMED_LENGTH];
            let scale = format.quantize(values.values(), scaling, &mut elements, env);
            for (index, byte) in
                [scale].into_iter().chain(elements).take(1 + format.length).enumerate()
            {
                // SAFETY: the header asks for room for a scale and its elements.
                unsafe { result.add(index).write(byte) };
            }
        })
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn nkfloat_block_dequantize(
    number: u32,
    a: *const u8,
    to: CType,
    env: Option<&CEnv>,
    result: *mut c_void,
) -> Status {
    Status::of(|| {
        // SAFETY: the header asks the same of the caller.
        let (a, to) = (unsafe { block(block_format(number)?, a) }?, to.checked()?);
        with_env(env, result.is_null(), |env| {
            let values = a.elements.iter().map(|&element| {
                let bits = a.value(element, env).to_bits().into();
                AnyFloat { float: FloatType::F32Ext, bits }.convert(to, env).bits
            });
            // SAFETY: the header asks for room for the block's values.
            _ = unsafe { Array::new(to, result, a.elements.len()).map(|array| array.fill(values)) };
        })
    })
}
