//! SoftFloat's four variables, shared by all threads.

use core::cell::Cell;

use super::specialization::Specialization;
use crate::env::{Rules, Tininess};

/// A `uint_fast8_t` has one byte under most C libraries, and four under newlib and the BSDs'. Four
/// are reserved, and only the lowest is used, which serves both.
#[repr(C, align(4))]
struct Variable([Cell<u8>; 4]);

// SAFETY: as with SoftFloat, threads that share the variables must take turns.
unsafe impl Sync for Variable {}

impl Variable {
    const LOWEST: usize =
        if cfg!(all(target_endian = "big", not(target_os = "linux"))) { 3 } else { 0 };

    const fn new(value: u8) -> Self {
        let mut bytes = [const { Cell::new(0) }; 4];
        bytes[Self::LOWEST] = Cell::new(value);
        Self(bytes)
    }

    #[inline(always)]
    fn lowest(&self) -> &Cell<u8> {
        &self.0[Self::LOWEST]
    }
}

const TININESS: u8 =
    matches!(Rules::of(Some(Specialization::CHOSEN.cpu(false))).tininess, Tininess::AfterRounding)
        as u8;

#[unsafe(export_name = "softfloat_roundingMode")]
static ROUNDING_MODE: Variable = Variable::new(0);
#[unsafe(export_name = "softfloat_exceptionFlags")]
static EXCEPTION_FLAGS: Variable = Variable::new(0);
#[unsafe(export_name = "softfloat_detectTininess")]
static DETECT_TININESS: Variable = Variable::new(TININESS);
#[unsafe(export_name = "extF80_roundingPrecision")]
static ROUNDING_PRECISION: Variable = Variable::new(80);

#[inline(always)]
pub fn rounding_mode() -> &'static Cell<u8> {
    ROUNDING_MODE.lowest()
}

#[inline(always)]
pub fn exception_flags() -> &'static Cell<u8> {
    EXCEPTION_FLAGS.lowest()
}

#[inline(always)]
pub fn detect_tininess() -> &'static Cell<u8> {
    DETECT_TININESS.lowest()
}

#[inline(always)]
pub fn rounding_precision() -> &'static Cell<u8> {
    ROUNDING_PRECISION.lowest()
}
