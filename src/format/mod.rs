//! Precision and exponent width, and what follows from them.

mod class;
mod encoding;
mod irrational;
mod layout;
mod packed;
mod pad;
mod parts;
mod sign;

use core::fmt;

pub(crate) use encoding::ConstFloat;
pub(crate) use irrational::Irrational;
pub(crate) use layout::{InWords, Layout, Shape, StaticFormat, with_layout};
pub(crate) use packed::{Packed, Static};
pub(crate) use pad::{pad, write_fill};
pub(crate) use parts::Fields;
pub use parts::Parts;
pub(crate) use sign::Sign;

/// A binary format chosen at run time: a precision N and an exponent width K.
///
/// A value is a sign bit, K exponent bits and N − 1 fraction bits. [`DynFloat`](crate::DynFloat)
/// computes in a `Format`.
///
/// ```
/// use nkfloat::{Format, FormatError};
///
/// let format = Format::new(40, 9)?;
/// assert_eq!((format.min_exponent(), format.max_exponent()), (-254, 255));
/// assert_eq!(Format::new(200, 9), Err(FormatError::Precision(200)));
/// # Ok::<(), FormatError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Format {
    precision: u8,
    exponent_bits: u8,
}

impl Format {
    /// The format with precision N and exponent width K.
    ///
    /// # Errors
    /// Unless 2 ≤ N ≤ 113, 2 ≤ K ≤ 24 and N + K ≤ 128.
    #[inline]
    pub const fn new(precision: u32, exponent_bits: u32) -> Result<Self, FormatError> {
        if !matches!(precision, 2..=113) {
            Err(FormatError::Precision(precision))
        } else if !matches!(exponent_bits, 2..=24) {
            Err(FormatError::ExponentBits(exponent_bits))
        } else if precision + exponent_bits > u128::BITS {
            Err(FormatError::Width(precision + exponent_bits))
        } else {
            Ok(Self { precision: precision as u8, exponent_bits: exponent_bits as u8 })
        }
    }

    /// For constants: a format out of range fails the build.
    pub(crate) const fn new_or_fail(precision: u32, exponent_bits: u32) -> Self {
        match Self::new(precision, exponent_bits) {
            Ok(format) => format,
            Err(error) => panic!("{}", error.limit()),
        }
    }

    /// N: the bits of a significand, its leading one included.
    #[inline(always)]
    pub const fn precision(self) -> u32 {
        self.precision as u32
    }

    /// K: the bits of the exponent field.
    #[inline(always)]
    pub const fn exponent_bits(self) -> u32 {
        self.exponent_bits as u32
    }

    /// N + K: the bits of a value.
    #[inline(always)]
    pub const fn width(self) -> u32 {
        self.precision() + self.exponent_bits()
    }

    /// Emax: the largest finite value is just below 2^(Emax + 1). Also the exponent's bias.
    #[inline(always)]
    pub const fn max_exponent(self) -> i32 {
        (1 << (self.exponent_bits - 1)) - 1
    }

    /// Emin: the smallest normal value is 2^Emin.
    #[inline(always)]
    pub const fn min_exponent(self) -> i32 {
        1 - self.max_exponent()
    }
}

/// Bit patterns of the named values.
impl Format {
    #[inline(always)]
    pub(crate) const fn value_mask(self) -> u128 {
        u128::MAX >> (u128::BITS - self.width())
    }

    #[inline(always)]
    pub(crate) const fn sign_bit(self) -> u128 {
        1 << (self.width() - 1)
    }

    #[inline(always)]
    pub(crate) const fn infinity(self) -> u128 {
        self.sign_bit() - self.power_of_two(self.min_exponent())
    }

    #[inline(always)]
    pub(crate) const fn nan(self) -> u128 {
        self.infinity() | 1 << (self.precision - 2)
    }

    /// 2^(1 − N), which is subnormal when K is small.
    #[inline(always)]
    pub(crate) const fn epsilon(self) -> u128 {
        self.power_of_two(1 - self.precision as i32)
    }

    /// For an exponent that the format can reach, as a normal or a subnormal value.
    #[inline(always)]
    pub(crate) const fn power_of_two(self, exponent: i32) -> u128 {
        let fraction_bits = self.precision as i32 - 1;
        match exponent + self.max_exponent() {
            biased @ 1.. => (biased as u128) << fraction_bits,
            biased => 1 << (fraction_bits - 1 + biased),
        }
    }
}

/// Writes the command line's name for the format, such as `n24k8`, padded as a `str` is.
impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        pad(f, format_args!("n{}k{}", self.precision, self.exponent_bits))
    }
}

/// Why there is no such format: the limit that it would break, with the number that breaks it; or
/// what is wrong with its name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FormatError {
    /// N is not from 2 to 113.
    Precision(u32),
    /// K is not from 2 to 24.
    ExponentBits(u32),
    /// N + K is more than 128.
    Width(u32),
    /// The name is not that of a format.
    UnknownName,
    /// The name is that of a [small format](crate::small) without IEEE's infinities.
    NotIeeeStyle,
}

impl FormatError {
    const fn limit(self) -> &'static str {
        match self {
            Self::Precision(_) => "the precision N must be from 2 to 113",
            Self::ExponentBits(_) => "the exponent width K must be from 2 to 24",
            Self::Width(_) => "the width N + K must be at most 128",
            Self::UnknownName => "a format's name is like f32, bf16, n40k9 or e8m7",
            Self::NotIeeeStyle => "this format has no infinity; use its type in nkfloat::small",
        }
    }
}

impl fmt::Display for FormatError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Precision(value) | Self::ExponentBits(value) | Self::Width(value) => {
                write!(f, "{}, not {value}", self.limit())
            }
            _ => f.write_str(self.limit()),
        }
    }
}

impl core::error::Error for FormatError {}
