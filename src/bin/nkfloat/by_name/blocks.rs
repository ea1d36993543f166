//! The C functions that quantize values to blocks, and read them back.

use std::ffi::{c_char, c_void};
use std::ptr::NonNull;

use nkfloat::block::Scaling;
use nkfloat::catalog::{BlockFormat, RawBlock};
use nkfloat::{Env, F64};

use super::boundary::{FAILED, guard, text};
use super::integers::Integers;
use crate::arguments::lookup;
use crate::arguments::options::Options;
use crate::error::{Error, Result};
use crate::output::escape::quote;
use crate::vectors::dot::find_block;
use crate::vectors::task::split_name_from_options;

/// The arrays of one call: the bits of `F64` values, a scale for each block, and the elements.
struct Blocks {
    format: &'static BlockFormat,
    env: Env,
    values: Integers,
    scales: Integers,
    elements: Integers,
}

/// # Safety
/// `name` must be null or a string.
unsafe fn open(name: Option<NonNull<c_char>>) -> Result<(&'static BlockFormat, Options)> {
    // SAFETY: the caller's promise.
    let (name, options) =
        split_name_from_options(&unsafe { text(name) }?, Options::DEFAULT, "block", "")?;
    // The nearest name would mislead, since `mxfp4` is not `nvfp4`.
    let format = find_block(&name).ok_or_else(|| {
        let names = lookup::names(BlockFormat::NAMED).join(" ");
        Error::new(format!("unknown block {}; expected one of {names}", quote(&name)))
    })?;
    Ok((format, options))
}

impl Blocks {
    fn new(
        (format, options): (&'static BlockFormat, Options),
        count: usize,
        [values, scales, elements]: [*const c_void; 3],
    ) -> Result<Self> {
        let length = format.length;
        if count % length != 0 {
            return Err(Error::new(format!("{count} values do not fill blocks of {length}")));
        }
        let element_width = format.small_element().map_or(u8::BITS, |small| small.fields().width());
        let array = |name, start, size, width| {
            Integers::new(start, size, width).map_err(|error| error.at(name))
        };
        Ok(Self {
            format,
            env: options.env(),
            values: array("the values", values, 8, u64::BITS)?,
            scales: array("the scales", scales, 1, u8::BITS)?,
            elements: array("the elements", elements, 1, element_width)?,
        })
    }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn nkfloat_block_length(name: Option<NonNull<c_char>>) -> i32 {
    // SAFETY: the header asks for a string.
    guard(FAILED, || Ok(unsafe { open(name) }?.0.length as i32))
}

#[unsafe(no_mangle)]
unsafe extern "C" fn nkfloat_quantize(
    name: Option<NonNull<c_char>>,
    rounds_scale_up: i32,
    count: usize,
    values: *const c_void,
    scales: *mut c_void,
    elements: *mut c_void,
) -> i32 {
    let scaling = if rounds_scale_up == 0 { Scaling::Standard } else { Scaling::RoundedUp };
    // SAFETY: the header asks for a string, and for arrays of these lengths.
    guard(FAILED, || unsafe {
        let mut blocks = Blocks::new(open(name)?, count, [values, scales, elements])?;
        let length = blocks.format.length;
        let (mut bits, mut bytes) = (vec![0; length], vec![0; length]);
        for block in 0..count / length {
            blocks.values.read(block * length, &mut bits).map_err(|(_, error)| error)?;
            let values = bits.iter().map(|&bits| F64::from_bits(bits as u64));
            let scale = blocks.format.quantize(values, scaling, &mut bytes, &mut blocks.env);
            blocks.scales.write(block, scale.into());
            for (index, &byte) in (block * length..).zip(&bytes) {
                blocks.elements.write(index, byte.into());
            }
        }
        Ok(blocks.env.flags().bits().into())
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn nkfloat_dequantize(
    name: Option<NonNull<c_char>>,
    count: usize,
    scales: *const c_void,
    elements: *const c_void,
    values: *mut c_void,
) -> i32 {
    // SAFETY: the header asks for a string, and for arrays of these lengths.
    guard(FAILED, || unsafe {
        let mut blocks = Blocks::new(open(name)?, count, [values, scales, elements])?;
        for index in 0..count {
            let (mut scale, mut element) = (0, 0);
            let at_element =
                |(_, error): (_, Error)| error.at(format!("the element at index {index}"));
            blocks.scales.read(index / blocks.format.length, [&mut scale]).map_err(at_element)?;
            blocks.elements.read(index, [&mut element]).map_err(at_element)?;
            let block = RawBlock { format: blocks.format, scale: scale as u8, elements: &[] };
            let value: F64 = block.value(element as u8, &mut blocks.env).convert();
            blocks.values.write(index, value.to_bits().into());
        }
        Ok(blocks.env.flags().bits().into())
    })
}
