//! The public value types. They are thin: each method picks a layout and calls the kernel.

mod cast;
mod constants;
mod conversion;
mod dispatch;
mod dynamic;
mod ieee_class;
mod integer;
mod lossless;
mod methods;
mod native;
mod operators;
mod storage;
mod text;
mod x87;

pub use conversion::ConvertTarget;
pub(crate) use conversion::{Grid, Target};
pub(crate) use dispatch::{Dispatch, bits_in};
pub use dynamic::DynFloat;
pub use ieee_class::IeeeClass;
pub use integer::Integer;
pub use methods::{BinaryFloat, FloatMethods, FloatOps, NativeMath};
pub use storage::Storage;

use crate::format::{Format, Packed, Static, StaticFormat};
use crate::word::Word;

/// A binary floating-point value with precision `N` and exponent width `K`, stored in `B`.
///
/// The bits are right-aligned: a sign, K exponent bits and N − 1 fraction bits. Operators and plain
/// methods round to nearest-even; the `_with` methods take an [`Env`](crate::Env) for the other
/// modes and for flags. A method or constant that `f32` also has means the same here;
/// [the manual](crate::manual::arithmetic#beside-f32) lists what differs.
///
/// ```
/// use nkfloat::Float;
///
/// type Minifloat = Float<4, 4, u8>;
///
/// let third = Minifloat::ONE / Minifloat::from_int(3);
/// assert_eq!(third.to_f32(), 0.34375);
/// ```
///
/// 2 ≤ N ≤ 113, 2 ≤ K ≤ 24, and N + K must fit `B`, which is `u8`, `u16`, `u32`, `u64` or `u128`.
/// Making a value of any other type fails the build, with a message that names the limit:
///
/// ```compile_fail
/// let too_wide = nkfloat::Float::<24, 9, u32>::from_bits(0);
/// ```
#[derive(Clone, Copy)]
#[repr(transparent)]
#[must_use]
pub struct Float<const N: u32, const K: u32, B = u128>(B);

/// IEEE 754's binary16.
pub type F16 = Float<11, 5, u16>;
/// bfloat16: binary32's range with 8 bits of precision.
pub type Bf16 = Float<8, 8, u16>;
/// IEEE 754's binary32: Rust's `f32`, Java's `float`.
pub type F32 = Float<24, 8, u32>;
/// Java's float-extended-exponent value set: binary32's precision with binary64's range.
pub type F32Ext = Float<24, 11, u64>;
/// IEEE 754's binary64: Rust's `f64`, Java's `double`.
pub type F64 = Float<53, 11, u64>;
/// Java's double-extended-exponent value set: binary64's precision with binary128's range.
pub type F64Ext = Float<53, 15, u128>;
/// The values of the x87's 80-bit format, in 79 bits: the leading one is not stored. See
/// [`F80::from_x87_bits`] for the x87's own encoding.
pub type F80 = Float<64, 15, u128>;
/// IEEE 754's binary128.
pub type F128 = Float<113, 15, u128>;

impl<const N: u32, const K: u32, B> Float<N, K, B> {
    /// N and K.
    // Every way to make a value reads this, so this is where a bad type fails the build.
    pub const FORMAT: Format = {
        let format = Format::new_or_fail(N, K);
        assert!(N + K <= 8 * size_of::<B>() as u32, "the width N + K must fit the storage type B");
        format
    };
}

impl<const N: u32, const K: u32, B: Storage> Packed for Float<N, K, B> {
    type PackedShape = StaticFormat<N, K>;

    #[inline(always)]
    fn shape(self) -> StaticFormat<N, K> {
        StaticFormat
    }

    #[inline(always)]
    fn raw<W: Word>(self) -> W {
        W::truncate(self.0.into())
    }

    #[inline(always)]
    fn from_raw(_: StaticFormat<N, K>, bits: impl Word) -> Self {
        let _checked = Self::FORMAT;
        Self(cast::truncate(bits.into()))
    }
}

impl<const N: u32, const K: u32, B: Storage> Static for Float<N, K, B> {
    const SHAPE: StaticFormat<N, K> = StaticFormat;
}

impl<const N: u32, const K: u32, B: Storage> Dispatch for Float<N, K, B> {}

/// +0.
impl<const N: u32, const K: u32, B: Storage> Default for Float<N, K, B> {
    #[inline]
    fn default() -> Self {
        Self::from_raw(StaticFormat, 0u32)
    }
}
