//! The C functions of a case: operands that the library keeps, and can draw as `gen` does.
//!
//! SystemVerilog cannot pass a plain array whose length varies, so it fills one of these instead.

use std::ffi::c_void;
use std::ptr::{self, NonNull};

use super::boundary::{FAILED, guard, required};
use super::opened::{Opened, operand_index};
use crate::vectors::source::Source;

/// C's `nkfloat_case`.
struct OperandStore {
    bits: Vec<u128>,
    source: Source,
}

#[unsafe(no_mangle)]
extern "C" fn nkfloat_case_open(function: Option<&Opened>, seed: u64) -> Option<Box<OperandStore>> {
    guard(None, || {
        let Opened { task, widths, .. } = required(function, "the function")?;
        let source = Source::new(task.function, seed);
        Ok(Some(Box::new(OperandStore { bits: vec![0; widths.len()], source })))
    })
}

#[unsafe(no_mangle)]
extern "C" fn nkfloat_case_close(case: Option<Box<OperandStore>>) {
    drop(case);
}

#[unsafe(no_mangle)]
extern "C" fn nkfloat_case_draw(case: Option<&mut OperandStore>) -> i32 {
    guard(FAILED, || {
        let OperandStore { bits, source } = required(case, "the case")?;
        bits.copy_from_slice(&source.bits());
        Ok(0)
    })
}

#[unsafe(no_mangle)]
extern "C" fn nkfloat_case_operands(case: Option<&OperandStore>) -> *const c_void {
    guard(ptr::null(), || Ok(required(case, "the case")?.bits.as_ptr().cast()))
}

#[unsafe(no_mangle)]
unsafe extern "C" fn nkfloat_case_get(
    case: Option<&OperandStore>,
    index: i32,
    value: Option<NonNull<u128>>,
) -> i32 {
    guard(FAILED, || {
        let bits = &required(case, "the case")?.bits;
        let index = operand_index(index, bits.len())?;
        // SAFETY: the header asks for 16 bytes.
        unsafe { required(value, "the value")?.write_unaligned(bits[index]) };
        Ok(0)
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn nkfloat_case_set(
    case: Option<&mut OperandStore>,
    index: i32,
    value: Option<NonNull<u128>>,
) -> i32 {
    guard(FAILED, || {
        let bits = &mut required(case, "the case")?.bits;
        let index = operand_index(index, bits.len())?;
        // SAFETY: the header asks for 16 bytes.
        bits[index] = unsafe { required(value, "the value")?.read_unaligned() };
        Ok(0)
    })
}
