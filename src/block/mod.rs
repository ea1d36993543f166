//! Blocks of small values that share a scale: the six MX formats, and NVFP4.
//!
//! [The manual](crate::manual::dot_products#blocks) has their rules, and [`Block`] their methods.
//!
//! ```
//! use nkfloat::F32;
//! use nkfloat::block::{MxE2M1Fn, Scaling};
//!
//! let values: [F32; 32] = core::array::from_fn(|i| F32::from_int(i as i32));
//! let block = MxE2M1Fn::quantize(&values, Scaling::Standard);
//! assert_eq!(block.scale.to_f32(), 4.0);
//! assert_eq!(block.dequantize::<F32>()[13].to_f32(), 12.0);
//! assert_eq!(block.dot(&block, F32::ZERO).to_f32(), 8904.0);
//! ```

mod byte_format;
mod format;
mod product;
mod quantize;

#[doc(hidden)]
pub use format::{BlockFormat, RawBlock};
pub use quantize::Scaling;

use core::iter::zip;

use crate::env::{Context, Env, Quiet};
use crate::float::ConvertTarget;
use crate::reduction::Term;
use crate::small::{E2M1Fn, E2M3Fn, E3M2Fn, E4M3Fn, E5M2, E8M0Fnu, Encoding, SmallFloat};
use byte_format::{ByteFormat, CountTable};
use product::Coded;

/// MXFP8 with E4M3 elements.
pub type MxE4M3Fn = Block<E8M0Fnu, E4M3Fn, 32>;
/// MXFP8 with E5M2 elements.
pub type MxE5M2 = Block<E8M0Fnu, E5M2, 32>;
/// MXFP6 with E2M3 elements.
pub type MxE2M3Fn = Block<E8M0Fnu, E2M3Fn, 32>;
/// MXFP6 with E3M2 elements.
pub type MxE3M2Fn = Block<E8M0Fnu, E3M2Fn, 32>;
/// MXFP4.
pub type MxE2M1Fn = Block<E8M0Fnu, E2M1Fn, 32>;
/// MXINT8. An element stands for itself over 64.
pub type MxInt8 = Block<E8M0Fnu, i8, 32>;
/// NVFP4, without the scale of its whole tensor.
pub type NvFp4 = Block<E4M3Fn, E2M1Fn, 16>;

impl BlockFormat {
    /// Every block, by the command's name for it, in the order of the C header.
    pub const NAMED: &[(&str, Self)] = &[
        ("mxe4m3fn", MxE4M3Fn::FORMAT),
        ("mxe5m2", MxE5M2::FORMAT),
        ("mxe2m3fn", MxE2M3Fn::FORMAT),
        ("mxe3m2fn", MxE3M2Fn::FORMAT),
        ("mxe2m1fn", MxE2M1Fn::FORMAT),
        ("mxint8", MxInt8::FORMAT),
        ("nvfp4", NvFp4::FORMAT),
    ];
    /// The most elements that one of those has.
    pub const MAX_NAMED_LENGTH: usize = 32;
}

/// `LEN` values, each the product of the scale and an element. Name it by an alias, such as
/// [`MxE4M3Fn`].
///
/// The scale and each element take a byte, in that order.
#[derive(Clone, Copy, Debug, PartialEq)]
#[repr(C)]
pub struct Block<S, E, const LEN: usize> {
    /// The factor that the elements share. If it is a NaN, so is every value.
    pub scale: S,
    /// The values over the scale.
    pub elements: [E; LEN],
}

impl<S: Scale, E: Element, const LEN: usize> Block<S, E, LEN> {
    const FORMAT: BlockFormat = BlockFormat::new(S::BYTE_FORMAT, E::BYTE_FORMAT, LEN, E::COUNTS);

    /// The block that comes nearest to these values, with a scale chosen by `scaling`. An element
    /// that is too large saturates, and a NaN makes the scale NaN.
    #[inline]
    pub fn quantize(values: &[impl Term; LEN], scaling: Scaling) -> Self {
        Self::quantize_with(values, scaling, &mut Env::default())
    }

    /// As [`quantize`](Self::quantize). The elements round as the environment says, and raise its
    /// flags.
    #[inline]
    pub fn quantize_with(values: &[impl Term; LEN], scaling: Scaling, env: &mut Env) -> Self {
        let mut elements = [0; LEN];
        let values = values.iter().copied();
        let scale = quantize::quantize(
            [S::BYTE_FORMAT, E::BYTE_FORMAT],
            values,
            scaling,
            &mut elements,
            env,
        );
        Self { scale: S::from_byte(scale), elements: elements.map(E::from_byte) }
    }

    /// The values, each rounded once to any format. `F64` holds them all exactly.
    #[inline]
    pub fn dequantize<T: ConvertTarget>(&self) -> [T; LEN] {
        self.dequantize_with(&mut Env::default())
    }

    /// As [`dequantize`](Self::dequantize), in an environment.
    #[inline]
    pub fn dequantize_with<T: ConvertTarget>(&self, env: &mut Env) -> [T; LEN] {
        let scale = self.scale.to_byte();
        self.elements.map(|element| {
            quantize::value([S::BYTE_FORMAT, E::BYTE_FORMAT], scale, element.to_byte(), env)
                .convert_with(env)
        })
    }

    /// The [dot product](crate::reduction::dot) of two blocks' values, plus `c`, rounded once to
    /// the format of `c`. The other block may have another type of elements.
    #[inline]
    pub fn dot<F: Element, C: Term>(&self, other: &Block<S, F, LEN>, c: C) -> C {
        self.dot_in(other, c, Quiet)
    }

    /// As [`dot`](Self::dot), in an environment.
    #[inline]
    pub fn dot_with<F: Element, C: Term>(
        &self,
        other: &Block<S, F, LEN>,
        c: C,
        env: &mut Env,
    ) -> C {
        self.dot_in(other, c, env.context())
    }

    #[inline(never)]
    fn dot_in<F: Element, C: Term>(&self, other: &Block<S, F, LEN>, c: C, env: impl Context) -> C {
        let pairs = zip(&self.elements, &other.elements).map(|(&a, &b)| (a, b));
        let tables = [E::COUNTS.as_ref(), F::COUNTS.as_ref()];
        product::dot([self.scale, other.scale], pairs, tables, c, env)
    }
}

/// The type of a block's scale: [`E8M0Fnu`] or [`E4M3Fn`].
#[expect(private_bounds, reason = "seals the trait")]
pub trait Scale: Byte {}

/// The type of a block's elements: a [`SmallFloat`], or `i8`.
#[expect(private_bounds, reason = "seals the trait")]
pub trait Element: Byte {}

impl Scale for E8M0Fnu {}

impl Scale for E4M3Fn {}

impl Element for i8 {}

impl<E: Encoding> Element for SmallFloat<E> {}

trait Byte: Copy {
    const BYTE_FORMAT: ByteFormat;
    const COUNTS: &Option<CountTable> = &byte_format::count_table(Self::BYTE_FORMAT);

    fn from_byte(byte: u8) -> Self;
    fn to_byte(self) -> u8;
}

impl<T: Byte> Coded for T {
    #[inline(always)]
    fn decode(self) -> (ByteFormat, u8) {
        (T::BYTE_FORMAT, self.to_byte())
    }
}

impl Byte for E8M0Fnu {
    const BYTE_FORMAT: ByteFormat = ByteFormat::PowerOfTwo;

    #[inline(always)]
    fn from_byte(byte: u8) -> Self {
        Self::from_bits(byte)
    }

    #[inline(always)]
    fn to_byte(self) -> u8 {
        self.to_bits()
    }
}

impl Byte for i8 {
    const BYTE_FORMAT: ByteFormat = ByteFormat::Integer;

    #[inline(always)]
    fn from_byte(byte: u8) -> Self {
        byte as i8
    }

    #[inline(always)]
    fn to_byte(self) -> u8 {
        self as u8
    }
}

impl<E: Encoding> Byte for SmallFloat<E> {
    const BYTE_FORMAT: ByteFormat = ByteFormat::Small(Self::FORMAT);

    #[inline(always)]
    fn from_byte(byte: u8) -> Self {
        Self::from_bits(byte)
    }

    #[inline(always)]
    fn to_byte(self) -> u8 {
        self.to_bits()
    }
}
