//! Formats, values and results, as the header's types hold them.

use core::cmp::Ordering;

use super::status::Status;
use crate::format::Static;
use crate::{
    Bf16, DynFloat, Env, F16, F32, F32Ext, F64, F64Ext, F80, F128, FloatOps, Format, FormatError,
};

/// The header's `nkfloat_format`.
#[derive(Clone, Copy)]
#[repr(C)]
pub(super) struct CFormat {
    pub precision: u32,
    pub exponent_bits: u32,
}

impl CFormat {
    pub(super) fn checked(self) -> Result<Format, Status> {
        Format::new(self.precision, self.exponent_bits).map_err(|error| match error {
            FormatError::Precision(_) => Status::BadPrecision,
            FormatError::ExponentBits(_) => Status::BadExponentBits,
            _ => Status::TooWide,
        })
    }
}

/// The header's `nkfloat_u128`. C99 has no integer so wide.
#[derive(Clone, Copy, PartialEq)]
#[repr(C)]
pub(super) struct CU128 {
    low: u64,
    high: u64,
}

impl From<u128> for CU128 {
    fn from(bits: u128) -> Self {
        Self { low: bits as u64, high: (bits >> u64::BITS) as u64 }
    }
}

impl From<CU128> for u128 {
    fn from(bits: CU128) -> Self {
        u128::from(bits.high) << u64::BITS | u128::from(bits.low)
    }
}

/// A float that crosses the C boundary as bits.
pub(super) trait CValue: FloatOps {
    type Bits: Copy;
    /// What decoding needs besides the bits: the `Format` for `DynFloat`, and `()` for a `Float`.
    type Format: Copy;

    fn decode(format: Self::Format, bits: Self::Bits) -> Self;
    fn encode(self) -> Self::Bits;
    fn shape_of(format: Self::Format) -> Self::PackedShape;

    /// The value, if its encoding needs no rule of the environment.
    #[inline(always)]
    fn decode_usual(format: Self::Format, bits: Self::Bits) -> Option<Self> {
        Some(Self::decode(format, bits))
    }

    /// `bits` with another sign, given the present one.
    #[inline(always)]
    fn with_sign(
        format: Self::Format,
        bits: Self::Bits,
        is_negative: impl Fn(bool) -> bool,
    ) -> Self::Bits {
        let value = Self::decode(format, bits);
        if is_negative(value.is_sign_negative()) { -value.abs() } else { value.abs() }.encode()
    }

    /// Leaves the operands as they are encoded.
    fn encodings<const M: usize>(
        _: Self::Format,
        bits: [Self::Bits; M],
        _: &mut Env,
    ) -> [Self::Bits; M] {
        bits
    }

    /// Decodes each value on its own, for an operation that raises no flag.
    fn values<const M: usize>(
        format: Self::Format,
        bits: [Self::Bits; M],
        _: &mut Env,
    ) -> [Self; M] {
        bits.map(|bits| Self::decode(format, bits))
    }

    /// Decodes all the operands of one operation. Only `F80` differs from `values`, since on the
    /// x87 one invalid encoding affects them all.
    fn operands<const M: usize>(
        format: Self::Format,
        bits: [Self::Bits; M],
        env: &mut Env,
    ) -> [Self; M] {
        Self::values(format, bits, env)
    }
}

macro_rules! c_values {
    ($($Float:ty: $Bits:ty;)*) => {$(
        impl CValue for $Float {
            type Bits = $Bits;
            type Format = ();

            fn decode((): (), bits: $Bits) -> Self {
                Self::from_bits(bits.into())
            }

            fn shape_of((): ()) -> Self::PackedShape {
                Self::SHAPE
            }

            fn encode(self) -> $Bits {
                self.to_bits().into()
            }
        }
    )*};
}

c_values! {
    F16: u16;
    Bf16: u16;
    F32: u32;
    F32Ext: u64;
    F64: u64;
    F64Ext: CU128;
    F128: CU128;
}

impl CValue for F80 {
    type Bits = CU128;
    type Format = ();

    fn decode((): (), bits: CU128) -> Self {
        Self::from_x87_bits(bits.into())
    }

    fn shape_of((): ()) -> Self::PackedShape {
        Self::SHAPE
    }

    fn encode(self) -> CU128 {
        self.to_x87_bits().into()
    }

    #[inline(always)]
    fn decode_usual((): (), bits: CU128) -> Option<Self> {
        Self::is_canonical(bits.into()).then(|| Self::from_canonical(bits.into()))
    }

    /// As on the x87, an encoding that is not canonical stays as it is.
    #[inline(always)]
    fn with_sign((): (), bits: CU128, is_negative: impl Fn(bool) -> bool) -> CU128 {
        let sign = 1 << Self::FORMAT.exponent_bits();
        let sign = if is_negative(bits.high & sign != 0) { sign } else { 0 };
        CU128 { high: bits.high & i16::MAX as u64 | sign, ..bits }
    }

    fn operands<const M: usize>((): (), bits: [CU128; M], env: &mut Env) -> [Self; M] {
        Self::read_operands(bits.map(u128::from), env)
    }
}

impl CValue for DynFloat {
    type Bits = CU128;
    type Format = Format;

    fn decode(format: Format, bits: CU128) -> Self {
        Self::from_bits(format, bits.into())
    }

    fn shape_of(format: Format) -> Format {
        format
    }

    fn encode(self) -> CU128 {
        self.to_bits().into()
    }
}

/// The header's `nkfloat_order`.
pub(super) fn order(ordering: Option<Ordering>) -> i32 {
    const UNORDERED: i32 = 2;
    ordering.map_or(UNORDERED, |ordering| ordering as i32)
}
