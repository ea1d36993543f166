//! The header's `nkfloat_type`, and arrays of its values.

use core::ffi::c_void;

use super::status::Status;
use super::value::{CFormat, CU128};
use crate::catalog::{AnyFloat, FloatType, SmallFormat};

#[derive(Clone, Copy)]
#[repr(transparent)]
pub(super) struct CType(u32);

impl CType {
    /// The small formats follow it, in the order of their table.
    const SCALE: u32 = 1;

    pub fn checked(self) -> Result<FloatType, Status> {
        match (self.0 >> u8::BITS, self.0 & u32::from(u8::MAX)) {
            (0, Self::SCALE) => Ok(FloatType::Scale),
            (0, _) => self.small().map(FloatType::Small),
            (precision, exponent_bits) => {
                CFormat { precision, exponent_bits }.checked().map(FloatType::RunTime)
            }
        }
    }

    pub fn small(self) -> Result<SmallFormat, Status> {
        let row = SmallFormat::NAMED.get(self.0.wrapping_sub(Self::SCALE + 1) as usize);
        row.map(|&(_, small)| small).ok_or(Status::BadType)
    }

    /// The type of a sum's result, which cannot be a scale.
    pub fn summed(self) -> Result<FloatType, Status> {
        self.checked().and_then(|float| {
            if float == FloatType::Scale { Err(Status::BadType) } else { Ok(float) }
        })
    }
}

/// A C array of values, each in the narrowest integer that holds it.
#[derive(Clone, Copy)]
pub(super) struct Array {
    float: FloatType,
    start: *const c_void,
    count: usize,
}

impl Array {
    /// # Safety
    /// Unless it is null, `start` must point to `count` such integers for as long as this is used.
    pub unsafe fn new(
        float: FloatType,
        start: *const c_void,
        count: usize,
    ) -> Result<Self, Status> {
        if start.is_null() && count > 0 {
            Err(Status::NullArray)
        } else {
            Ok(Self { float, start, count })
        }
    }

    pub fn values(self) -> impl ExactSizeIterator<Item = AnyFloat> + Clone {
        let Self { float, start, count } = self;
        // SAFETY: by the contract of `new`.
        let read = move |index| unsafe {
            match float.width() {
                ..=8 => start.cast::<u8>().add(index).read().into(),
                9..=16 => start.cast::<u16>().add(index).read().into(),
                17..=32 => start.cast::<u32>().add(index).read().into(),
                33..=64 => start.cast::<u64>().add(index).read().into(),
                _ => start.cast::<CU128>().add(index).read().into(),
            }
        };
        (0..count).map(move |index| AnyFloat { float, bits: read(index) })
    }

    /// # Safety
    /// The array must be writable.
    pub unsafe fn fill(self, values: impl Iterator<Item = u128>) {
        let start = self.start.cast_mut();
        for (index, bits) in (0..self.count).zip(values) {
            // SAFETY: by the contract of `new`, and of this.
            unsafe {
                match self.float.width() {
                    ..=8 => start.cast::<u8>().add(index).write(bits as u8),
                    9..=16 => start.cast::<u16>().add(index).write(bits as u16),
                    17..=32 => start.cast::<u32>().add(index).write(bits as u32),
                    33..=64 => start.cast::<u64>().add(index).write(bits as u64),
                    _ => start.cast::<CU128>().add(index).write(bits.into()),
                }
            }
        }
    }
}

/// # Safety
/// Unless it is null, `start` must point to `count` values that outlive the slice.
pub(super) unsafe fn slice<'a, T>(start: *const T, count: usize) -> Result<&'a [T], Status> {
    match start.is_null() {
        // SAFETY: by the contract.
        false => Ok(unsafe { core::slice::from_raw_parts(start, count) }),
        true if count == 0 => Ok(&[]),
        true => Err(Status::NullArray),
    }
}
