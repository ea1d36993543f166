//! `From`, for the conversions that lose nothing.

use super::{Bf16, BinaryFloat, F16, F32, F32Ext, F64, F64Ext, F80, F128};

macro_rules! widenings {
    ($($from:ty => $($to:ty),+ = $convert:path;)*) => {$($(
        impl From<$from> for $to {
            #[inline]
            fn from(value: $from) -> Self {
                $convert(value)
            }
        }
    )+)*};
}

widenings! {
    F16 => F32, F32Ext, F64, F64Ext, F80, F128 = F16::convert;
    Bf16 => F32, F32Ext, F64, F64Ext, F80, F128 = Bf16::convert;
    F32 => F32Ext, F64, F64Ext, F80, F128 = F32::convert;
    F32Ext => F64, F64Ext, F80, F128 = F32Ext::convert;
    F64 => F64Ext, F80, F128 = F64::convert;
    F64Ext => F80, F128 = F64Ext::convert;
    F80 => F128 = F80::convert;

    // `F64: From<f32>` is left out, so that the compiler infers `f64` for the literal in
    // `F64::from(0.1)`.
    f32 => F32, F32Ext, F64Ext, F80, F128 = Self::from_f32;
    f64 => F64, F64Ext, F80, F128 = Self::from_f64;

    F16 => f32 = F16::to_f32;
    Bf16 => f32 = Bf16::to_f32;
    F32 => f32 = F32::to_f32;
    F16 => f64 = F16::to_f64;
    Bf16 => f64 = Bf16::to_f64;
    F32 => f64 = F32::to_f64;
    F32Ext => f64 = F32Ext::to_f64;
    F64 => f64 = F64::to_f64;

    bool => F32, F64 = from_short_integer;
    i8 => F32, F64 = from_short_integer;
    u8 => F32, F64 = from_short_integer;
    i16 => F32, F64 = from_short_integer;
    u16 => F32, F64 = from_short_integer;
    i32 => F64 = F64::from_int;
    u32 => F64 = F64::from_int;
}

/// By way of `i32`, so that all the shorter types share one routine.
#[inline]
fn from_short_integer<T: BinaryFloat>(integer: impl Into<i32>) -> T {
    T::from_int(integer.into())
}
