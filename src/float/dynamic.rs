//! Values whose format is chosen at run time.

use core::cmp::Ordering;

use super::dispatch::{Dispatch, inspect};
use super::{ConvertTarget, Float, Grid, Integer, Storage};
use crate::env::{Context, Env, Flags, Quiet};
use crate::format::{ConstFloat, Format, Packed, Parts};
use crate::kernel::modes::{self, Kind};
use crate::kernel::total_order_key;
use crate::word::Word;

/// A value that carries its [`Format`], for when N and K come from a command line or a config.
///
/// It has [`Float`]'s operators and methods, and runs the same code. A result has the format of
/// `self`, the left operand. An operand in another format is first converted to that one, which may
/// round and raise flags of its own. Comparisons convert nothing, and are exact across formats.
///
/// ```
/// use nkfloat::{DynFloat, F64, Format};
///
/// let format = Format::new(8, 5)?;
/// let root = DynFloat::from_int(format, 2).sqrt();
/// assert_eq!(root.to_float::<F64>(), F64::from_f64(1.4140625));
/// # Ok::<(), nkfloat::FormatError>(())
/// ```
#[derive(Clone, Copy)]
#[must_use]
pub struct DynFloat {
    bits: u128,
    format: Format,
}

impl DynFloat {
    /// The value with these bits. Bits above the format are ignored.
    #[inline]
    pub const fn from_bits(format: Format, bits: u128) -> Self {
        Self { bits: bits & format.value_mask(), format }
    }

    /// The value's bits, right-aligned: the sign, K exponent bits, N − 1 fraction bits.
    #[inline]
    pub const fn to_bits(self) -> u128 {
        self.bits
    }

    /// The value's format.
    #[inline]
    pub const fn format(self) -> Format {
        self.format
    }

    /// +0.
    #[inline]
    pub const fn zero(format: Format) -> Self {
        Self { bits: 0, format }
    }

    /// 1.
    #[inline]
    pub const fn one(format: Format) -> Self {
        Self { bits: format.power_of_two(0), format }
    }

    /// +∞.
    #[inline]
    pub const fn infinity(format: Format) -> Self {
        Self { bits: format.infinity(), format }
    }

    /// The positive quiet NaN with no payload.
    #[inline]
    pub const fn nan(format: Format) -> Self {
        Self { bits: format.nan(), format }
    }

    /// The largest finite value.
    #[inline]
    pub const fn max_value(format: Format) -> Self {
        Self { bits: format.infinity() - 1, format }
    }

    /// The smallest positive normal value, 2^Emin.
    #[inline]
    pub const fn min_positive(format: Format) -> Self {
        Self { bits: format.power_of_two(format.min_exponent()), format }
    }

    /// The smallest positive value, 2^(Emin − N + 1).
    #[inline]
    pub const fn min_subnormal(format: Format) -> Self {
        Self { bits: 1, format }
    }

    /// The distance from 1 to the next value up, 2^(1 − N).
    #[inline]
    pub const fn epsilon(format: Format) -> Self {
        Self { bits: format.epsilon(), format }
    }

    /// The value nearest to an integer.
    #[inline]
    pub fn from_int<I: Integer>(format: Format, integer: I) -> Self {
        Self::from_integer(format, integer, Quiet)
    }

    /// As [`from_int`](Self::from_int), in an environment.
    #[inline]
    pub fn from_int_with<I: Integer>(format: Format, integer: I, env: &mut Env) -> Self {
        Self::from_integer(format, integer, env.context())
    }

    /// As [`Float::from_f64`], in `format`.
    #[inline]
    pub const fn from_f64(format: Format, value: f64) -> Self {
        Self { bits: ConstFloat::of_f64(value).nearest(format), format }
    }

    /// As [`Float::from_f32`], in `format`.
    #[inline]
    pub const fn from_f32(format: Format, value: f32) -> Self {
        Self { bits: ConstFloat::of_f32(value).nearest(format), format }
    }

    /// As [`Float::to_f64`].
    #[inline]
    pub const fn to_f64(self) -> f64 {
        ConstFloat { format: self.format, bits: self.bits }.to_f64()
    }

    /// As [`Float::to_f32`].
    #[inline]
    pub const fn to_f32(self) -> f32 {
        ConstFloat { format: self.format, bits: self.bits }.to_f32()
    }

    /// As [`Float::from_parts`], in `format`.
    #[inline]
    pub fn from_parts(format: Format, parts: Parts) -> Self {
        Self::composed(format, parts, Quiet)
    }

    /// As [`from_parts`](Self::from_parts), in an environment.
    #[inline]
    pub fn from_parts_with(format: Format, parts: Parts, env: &mut Env) -> Self {
        Self::composed(format, parts, env.context())
    }

    /// The value in another format, with one rounding. A NaN is quieted, and keeps its sign and
    /// its payload's high bits.
    #[inline]
    pub fn convert(self, format: Format) -> Self {
        self.reformatted(format, Quiet)
    }

    /// As [`convert`](Self::convert), in an environment.
    #[inline]
    pub fn convert_with(self, format: Format, env: &mut Env) -> Self {
        self.reformatted(format, env.context())
    }

    /// As [`Float::convert_stochastic`], to `format`.
    #[inline]
    pub fn convert_stochastic(self, format: Format, random: impl Storage) -> Self {
        self.convert_stochastic_with(format, random, &mut Env::default())
    }

    /// As [`Float::convert_stochastic_with`], to `format`.
    #[inline]
    pub fn convert_stochastic_with(
        self,
        format: Format,
        random: impl Storage,
        env: &mut Env,
    ) -> Self {
        let convert = |env: &mut Env| self.convert_with(format, env);
        Grid::of(format).round_at_random(self.to_parts(), random, env, convert)
    }

    /// As [`convert`](Self::convert), to a [`Float`] or a [small format](crate::small).
    #[inline]
    pub fn to_float<T: ConvertTarget>(self) -> T {
        T::converted_from_dynamic(self, Quiet)
    }

    /// As [`to_float`](Self::to_float), in an environment.
    #[inline]
    pub fn to_float_with<T: ConvertTarget>(self, env: &mut Env) -> T {
        T::converted_from_dynamic(self, env.context())
    }

    /// As [`Float::convert_stochastic`].
    #[inline]
    pub fn to_float_stochastic<T: ConvertTarget>(self, random: impl Storage) -> T {
        self.to_float_stochastic_with(random, &mut Env::default())
    }

    /// As [`Float::convert_stochastic_with`].
    #[inline]
    pub fn to_float_stochastic_with<T: ConvertTarget>(
        self,
        random: impl Storage,
        env: &mut Env,
    ) -> T {
        T::GRID.round_at_random(self.to_parts(), random, env, |env| self.to_float_with(env))
    }

    #[inline(never)]
    pub(super) fn reformatted(self, format: Format, env: impl Context) -> Self {
        self.converted(format, env)
    }

    fn exact_order(self, other: Self, env: impl Context) -> Option<Ordering> {
        if self.is_nan() || other.is_nan() {
            if self.is_signaling() || other.is_signaling() {
                env.raise(Flags::INVALID);
            }
            None
        } else if self.is_zero() && other.is_zero() {
            Some(Ordering::Equal)
        } else {
            Some(self.total_order(other))
        }
    }

    /// Applies the modes to `self` as one operand of a comparison: it may be flushed, or reported
    /// as subnormal. `other` may have another format, and matters only if it is a NaN.
    #[cold]
    fn read_beside(self, other: Self, env: impl Context) -> Self {
        let stand_in = if other.is_nan() { Self::nan(self.format) } else { self };
        inspect!(self, |layout, a| {
            let read = modes::observe(Kind::Other, layout, [a, stand_in.raw()], env, |[a, _], _| a);
            Self::from_raw(self.format, read)
        })
    }

    #[inline]
    fn order_key(self) -> impl Ord {
        inspect!(self, |layout, a| total_order_key(layout, a))
    }
}

impl Packed for DynFloat {
    type PackedShape = Format;

    #[inline(always)]
    fn shape(self) -> Format {
        self.format
    }

    #[inline(always)]
    fn raw<W: Word>(self) -> W {
        self.bits.cast()
    }

    #[inline(always)]
    fn from_raw(format: Format, bits: impl Word) -> Self {
        Self { bits: bits.into(), format }
    }
}

impl Dispatch for DynFloat {
    #[inline(always)]
    fn operand(self, other: Self, env: impl Context) -> Self {
        if other.format == self.format { other } else { other.reformatted(self.format, env) }
    }

    fn quiet_order(self, other: Self, env: impl Context) -> Option<Ordering> {
        if env.has_modes() {
            self.read_beside(other, env).exact_order(other.read_beside(self, env), env)
        } else {
            self.exact_order(other, env)
        }
    }

    #[inline]
    fn total_order(self, other: Self) -> Ordering {
        self.order_key().cmp(&other.order_key())
    }
}

impl<const N: u32, const K: u32, B: Storage> From<Float<N, K, B>> for DynFloat {
    #[inline]
    fn from(value: Float<N, K, B>) -> Self {
        Self { bits: value.raw(), format: Float::<N, K, B>::FORMAT }
    }
}
