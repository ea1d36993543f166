//! The C functions that open a function, describe it and call it.

use std::ffi::{c_char, c_void};
use std::ptr::NonNull;

use super::boundary::{FAILED, guard, required, text};
use super::integers::Integers;
use super::opened::{Opened, operand_index};
use crate::error::{Error, Result};

#[unsafe(no_mangle)]
unsafe extern "C" fn nkfloat_open(name: Option<NonNull<c_char>>) -> Option<Box<Opened>> {
    // SAFETY: the header asks for a string.
    guard(None, || Ok(Some(Box::new(Opened::new(&unsafe { text(name) }?)?))))
}

#[unsafe(no_mangle)]
extern "C" fn nkfloat_close(function: Option<Box<Opened>>) {
    drop(function);
}

#[unsafe(no_mangle)]
extern "C" fn nkfloat_operand_count(function: Option<&Opened>) -> i32 {
    guard(FAILED, || Ok(required(function, "the function")?.widths.len() as i32))
}

#[unsafe(no_mangle)]
extern "C" fn nkfloat_operand_width(function: Option<&Opened>, index: i32) -> i32 {
    guard(FAILED, || {
        let widths = &required(function, "the function")?.widths;
        Ok(widths[operand_index(index, widths.len())?] as i32)
    })
}

#[unsafe(no_mangle)]
extern "C" fn nkfloat_result_width(function: Option<&Opened>) -> i32 {
    guard(FAILED, || {
        Ok(required(function, "the function")?.task.function.result_type().width() as i32)
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn nkfloat_call(
    function: Option<&Opened>,
    operands: *const c_void,
    operand_count: i32,
    result: *mut c_void,
    size: i32,
) -> i32 {
    guard(FAILED, || {
        let function = required(function, "the function")?;
        function.require_operands(operand_count)?;
        let mut case = vec![0; function.widths.len()];
        for (index, (bits, &width)) in case.iter_mut().zip(&function.widths).enumerate() {
            let at_operand = |error: Error| error.at(function.operand(index));
            let array = Integers::new(operands, size, width).map_err(at_operand)?;
            // SAFETY: the header asks for `operand_count` integers.
            unsafe { array.read(index, [bits]) }.map_err(|(_, error)| at_operand(error))?;
        }
        let (bits, flags) = function.compute(&case)?;
        // SAFETY: the header asks for one integer.
        unsafe { function.results(result, size)?.write(0, bits) };
        Ok(flags.into())
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn nkfloat_map(
    function: Option<&Opened>,
    count: usize,
    operands: Option<NonNull<*const c_void>>,
    sizes: Option<NonNull<i32>>,
    operand_count: i32,
    results: *mut c_void,
    result_size: i32,
    flags: Option<NonNull<u8>>,
) -> i32 {
    guard(FAILED, || {
        let function = required(function, "the function")?;
        function.require_operands(operand_count)?;
        if count == 0 {
            return Ok(0);
        }
        let (starts, sizes) = (required(operands, "the operands")?, required(sizes, "the sizes")?);
        let array = |(index, &width)| {
            // SAFETY: the header asks for `operand_count` of each.
            let (start, size) = unsafe { (starts.add(index).read(), sizes.add(index).read()) };
            Integers::new(start, size, width).map_err(|error| error.at(function.operand(index)))
        };
        let arrays: Vec<_> =
            function.widths.iter().enumerate().map(array).collect::<Result<_>>()?;
        let results = function.results(results, result_size)?;
        // SAFETY: the header asks for `count` integers in each array.
        unsafe { map(function, count, &arrays, results, flags) }.map(i32::from)
    })
}

/// Computes `count` cases, and gives all the flags that they raise.
///
/// # Safety
/// Every array must be that long.
#[inline(never)]
unsafe fn map(
    function: &Opened,
    count: usize,
    operands: &[Integers],
    results: Integers,
    flags: Option<NonNull<u8>>,
) -> Result<u8> {
    // Operands are read a block at a time, so that an array's size of integer is looked at seldom.
    const OPERANDS_IN_BLOCK: usize = 512;
    let per_case = operands.len();
    let cases_in_block = OPERANDS_IN_BLOCK.div_ceil(per_case);
    let (mut block, mut all_raised) = (vec![0; cases_in_block * per_case], 0);
    for first in (0..count).step_by(cases_in_block) {
        let block = &mut block[..cases_in_block.min(count - first) * per_case];
        for (operand, array) in operands.iter().enumerate() {
            let column = block.chunks_exact_mut(per_case).map(|case| &mut case[operand]);
            // SAFETY: the caller's promise.
            unsafe { array.read(first, column) }.map_err(|(index, error)| {
                error.at(format!("{}, at index {index}", function.operand(operand)))
            })?;
        }
        for (index, case) in (first..).zip(block.chunks_exact(per_case)) {
            let (bits, raised) = function.compute(case)?;
            // SAFETY: the caller's promise.
            unsafe {
                results.write(index, bits);
                if let Some(flags) = flags {
                    flags.add(index).write(raised);
                }
            }
            all_raised |= raised;
        }
    }
    Ok(all_raised)
}
