//! The caller's arrays of integers.

use std::ffi::c_void;

use super::boundary::required;
use crate::error::{Error, Result};

/// An array that holds values of `width` bits. It need not be aligned.
#[derive(Clone, Copy)]
pub struct Integers {
    start: *mut c_void,
    /// The bytes of one integer, negated if it is signed.
    size: i32,
    width: u32,
}

impl Integers {
    pub fn new(start: *const c_void, size: i32, width: u32) -> Result<Self> {
        required((!start.is_null()).then_some(()), "its integers")?;
        if ![1, 2, 4, 8, 16].contains(&size.unsigned_abs()) {
            return Err(Error::new(format!("an integer has 1, 2, 4, 8 or 16 bytes, not {size}")));
        }
        Ok(Self { start: start.cast_mut(), size, width })
    }

    /// As `new`, for integers that will be written.
    pub fn to_hold(start: *mut c_void, size: i32, width: u32) -> Result<Self> {
        let integers = Self::new(start, size, width)?;
        match size.unsigned_abs() * u8::BITS {
            room if room < width => {
                Err(Error::new(format!("{width} bits do not fit an integer of {room}")))
            }
            _ => Ok(integers),
        }
    }

    /// Fills `values` from the index `first` on. A negative integer stands for its two's
    /// complement. An error comes with the index of its integer.
    ///
    /// # Safety
    /// The array must reach that far.
    pub unsafe fn read<'a>(
        &self,
        first: usize,
        values: impl IntoIterator<Item = &'a mut u128>,
    ) -> std::result::Result<(), (usize, Error)> {
        let values = (first..).zip(values);
        // SAFETY: the caller's promise.
        unsafe {
            match self.size {
                1 => self.read_as(values, |integer: u8| integer.into()),
                2 => self.read_as(values, |integer: u16| integer.into()),
                4 => self.read_as(values, |integer: u32| integer.into()),
                8 => self.read_as(values, |integer: u64| integer.into()),
                -1 => self.read_as(values, |integer: i8| integer as u128),
                -2 => self.read_as(values, |integer: i16| integer as u128),
                -4 => self.read_as(values, |integer: i32| integer as u128),
                -8 => self.read_as(values, |integer: i64| integer as u128),
                _ => self.read_as(values, |integer: u128| integer),
            }
        }
    }

    unsafe fn read_as<'a, T>(
        self,
        values: impl Iterator<Item = (usize, &'a mut u128)>,
        extend: impl Fn(T) -> u128,
    ) -> std::result::Result<(), (usize, Error)> {
        let mask = u128::MAX >> (u128::BITS - self.width);
        for (index, value) in values {
            // SAFETY: the promise to `read`.
            let extended = extend(unsafe { self.at::<T>(index).read_unaligned() });
            let fits = extended <= mask || self.size < 0 && !extended <= mask >> 1;
            if !fits {
                return Err((index, self.too_wide(extended)));
            }
            *value = extended & mask;
        }
        Ok(())
    }

    #[cold]
    fn too_wide(&self, extended: u128) -> Error {
        let value = match extended as i128 {
            signed if self.size < 0 && signed < 0 => format!("-0x{:X}", signed.unsigned_abs()),
            _ => format!("0x{extended:X}"),
        };
        Error::new(format!("{value} is too wide for {} bits", self.width))
    }

    /// # Safety
    /// The array must reach `index`, and be writable.
    #[inline(always)]
    pub unsafe fn write(&self, index: usize, bits: u128) {
        // SAFETY: the caller's promise.
        unsafe {
            match self.size.unsigned_abs() {
                1 => self.at::<u8>(index).write_unaligned(bits as u8),
                2 => self.at::<u16>(index).write_unaligned(bits as u16),
                4 => self.at::<u32>(index).write_unaligned(bits as u32),
                8 => self.at::<u64>(index).write_unaligned(bits as u64),
                _ => self.at::<u128>(index).write_unaligned(bits),
            }
        }
    }

    fn at<T>(&self, index: usize) -> *mut T {
        self.start.cast::<T>().wrapping_add(index)
    }
}
