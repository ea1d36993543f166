//! The type of the small formats' values. Its methods are thin.

use core::cmp::Ordering;
use core::marker::PhantomData;
use core::num::FpCategory;

use super::{Encoding, SmallFormat};
use crate::env::{Context, Env};
use crate::float::{ConvertTarget, Dispatch, DynFloat, F32, F64, Grid, Integer, Storage, Target};
use crate::format::Format;
use crate::kernel::modes::Kind;
use crate::text::ParseFloatError;

/// A value of a small format, in one byte. Name it by an alias, such as [`E4M3Fn`](super::E4M3Fn).
///
/// A method means what [`Float`](crate::Float)'s of that name does.
/// [The manual](crate::manual::small_formats) says what takes the place of an infinity, a NaN or a
/// −0 that the format lacks.
#[derive(Clone, Copy)]
#[repr(transparent)]
#[must_use]
pub struct SmallFloat<E>(u8, PhantomData<E>);

/// Constants. For any other, such as π, [`from_f64`](Self::from_f64) is `const`.
impl<E: Encoding> SmallFloat<E> {
    pub(crate) const FORMAT: SmallFormat = E::ROW;

    /// +0.
    pub const ZERO: Self = Self::new(0);
    /// 1.
    pub const ONE: Self = Self::from_f32(1.0);
    /// The largest finite value.
    pub const MAX: Self = Self::new(E::ROW.largest());
    /// The most negative finite value, −`MAX`.
    pub const MIN: Self = Self::new(E::ROW.sign_bit() | E::ROW.largest());
    /// The smallest positive normal value.
    pub const MIN_POSITIVE: Self = Self::new(1 << (E::ROW.precision() - 1));
    /// The smallest positive value.
    pub const MIN_SUBNORMAL: Self = Self::new(1);
    /// The distance from 1 to the next value up, 2^(1 − N).
    pub const EPSILON: Self = {
        let bits = F32::FORMAT.power_of_two(1 - E::ROW.precision() as i32);
        Self::from_f32(f32::from_bits(bits as u32))
    };
    /// The positive quiet NaN with no payload. Naming it in a format with no NaN fails the build:
    ///
    /// ```compile_fail
    /// let nan = nkfloat::small::E2M1Fn::NAN;
    /// ```
    pub const NAN: Self = Self::new(E::ROW.nan().expect("this format has no NaN"));
    /// +∞. Naming it in a format with no infinity fails the build.
    pub const INFINITY: Self = Self::new(E::ROW.infinity().expect("this format has no infinity"));
    /// N: the bits of a significand, its leading one included.
    pub const MANTISSA_DIGITS: u32 = E::ROW.precision();
    /// N + K: the bits of a value.
    pub const BITS: u32 = E::ROW.fields().width();
}

/// Bits, literals, signs and classes, all `const`.
impl<E: Encoding> SmallFloat<E> {
    #[inline]
    pub(super) const fn new(bits: u8) -> Self {
        Self(bits, PhantomData)
    }

    /// The value with these bits. Bits above the format are ignored.
    #[inline]
    pub const fn from_bits(bits: u8) -> Self {
        Self::new(bits & E::ROW.fields().value_mask() as u8)
    }

    /// The value's bits, right-aligned.
    #[inline]
    pub const fn to_bits(self) -> u8 {
        self.0
    }

    /// The value nearest to an `f64`, as [`convert`](crate::Float::convert) rounds it.
    #[inline]
    pub const fn from_f64(value: f64) -> Self {
        Self::new(E::ROW.nearest(F64::from_f64(value)))
    }

    /// The value nearest to an `f32`.
    #[inline]
    pub const fn from_f32(value: f32) -> Self {
        Self::new(E::ROW.nearest(F64::from_f32(value)))
    }

    /// The equal `f64`. A NaN is quieted.
    #[inline]
    pub const fn to_f64(self) -> f64 {
        self.wide().to_f64()
    }

    /// The equal `f32`. A NaN is quieted.
    #[inline]
    pub const fn to_f32(self) -> f32 {
        let quiet = if self.is_nan() { F32::NAN.to_bits() } else { 0 };
        f32::from_bits(self.wide().to_bits() | quiet)
    }

    /// The value with a positive sign.
    #[inline]
    pub const fn abs(self) -> Self {
        self.with_sign(false)
    }

    /// The value with the sign of `sign`, if the format has it with that sign.
    #[inline]
    pub const fn copysign(self, sign: Self) -> Self {
        self.with_sign(sign.is_sign_negative())
    }

    /// The value's class.
    #[inline]
    pub const fn classify(self) -> FpCategory {
        match self.wide().classify() {
            FpCategory::Normal if self.abs().0 < Self::MIN_POSITIVE.0 => FpCategory::Subnormal,
            class => class,
        }
    }

    /// Whether this is a NaN.
    #[inline]
    pub const fn is_nan(self) -> bool {
        self.wide().is_nan()
    }

    /// Whether this is an infinity.
    #[inline]
    pub const fn is_infinite(self) -> bool {
        self.wide().is_infinite()
    }

    /// Whether this is neither an infinity nor a NaN.
    #[inline]
    pub const fn is_finite(self) -> bool {
        self.wide().is_finite()
    }

    /// Whether the sign is negative. In a format with only one NaN, that NaN counts as positive.
    #[inline]
    pub const fn is_sign_negative(self) -> bool {
        self.wide().is_sign_negative()
    }

    #[inline]
    pub(super) const fn with_sign(self, negative: bool) -> Self {
        Self::new(E::ROW.with_sign(self.0, negative))
    }

    #[inline]
    pub(super) const fn wide(self) -> F32 {
        E::ROW.decode(self.0)
    }
}

/// Defines the `_with` form of operations that round once, from `F32`'s.
macro_rules! rounded_operations {
    ($($(#[$doc:meta])* $name:ident($($operand:ident),*);)*) => {$(
        $(#[$doc])*
        #[inline]
        pub fn $name(self, $($operand: Self,)* env: &mut Env) -> Self {
            let operands = [self.0, $($operand.0),*];
            Self::new(E::ROW.compute(Kind::Other, operands, env, &|[x, $($operand),*], env| {
                x.$name($($operand,)* env)
            }))
        }
    )*};
}

/// Arithmetic methods, and order.
impl<E: Encoding> SmallFloat<E> {
    rounded_operations! {
        /// `self + other`, in an environment.
        add_with(other);
        /// `self - other`, in an environment.
        sub_with(other);
        /// `self * other`, in an environment.
        mul_with(other);
        /// `self / other`, in an environment.
        div_with(other);
        /// As [`sqrt`](Self::sqrt), in an environment.
        sqrt_with();
        /// As [`mul_add`](Self::mul_add), in an environment.
        mul_add_with(factor, addend);
    }

    /// The square root.
    #[inline]
    pub fn sqrt(self) -> Self {
        self.sqrt_with(&mut Env::default())
    }

    /// `self * factor + addend`, rounded once.
    #[inline]
    pub fn mul_add(self, factor: Self, addend: Self) -> Self {
        self.mul_add_with(factor, addend, &mut Env::default())
    }

    /// As `partial_cmp`. Only a signalling NaN raises invalid.
    #[inline]
    pub fn compare_quiet_with(self, other: Self, env: &mut Env) -> Option<Ordering> {
        let compare = |[x, y]: [F32; 2], env: &mut Env| x.compare_quiet_with(y, env);
        E::ROW.observe(Kind::Other, [self.0, other.0], env, &compare)
    }

    /// As `partial_cmp`. Any NaN raises invalid.
    #[inline]
    pub fn compare_signaling_with(self, other: Self, env: &mut Env) -> Option<Ordering> {
        let compare = |[x, y]: [F32; 2], env: &mut Env| x.compare_signaling_with(y, env);
        E::ROW.observe(Kind::Other, [self.0, other.0], env, &compare)
    }

    /// IEEE's total order, in which a format's only NaN comes last.
    #[inline]
    pub fn total_cmp(&self, other: &Self) -> Ordering {
        self.wide().total_cmp(&other.wide())
    }
}

/// Conversions. Those from other floats are [`Float::convert`](crate::Float::convert) and
/// [`DynFloat::to_float`].
impl<E: Encoding> SmallFloat<E> {
    /// The value in another format, with one rounding.
    #[inline]
    pub fn convert<T: ConvertTarget>(self) -> T {
        self.wide().convert()
    }

    /// As [`convert`](Self::convert), in an environment.
    #[inline]
    pub fn convert_with<T: ConvertTarget>(self, env: &mut Env) -> T {
        E::ROW.export(self.0, env, F32::convert_with)
    }

    /// As [`Float::convert_stochastic`](crate::Float::convert_stochastic).
    #[inline]
    pub fn convert_stochastic<T: ConvertTarget>(self, random: impl Storage) -> T {
        self.wide().convert_stochastic(random)
    }

    /// As [`Float::convert_stochastic_with`](crate::Float::convert_stochastic_with).
    #[inline]
    pub fn convert_stochastic_with<T: ConvertTarget>(
        self,
        random: impl Storage,
        env: &mut Env,
    ) -> T {
        E::ROW.export(self.0, env, |x, env| x.convert_stochastic_with(random, env))
    }

    /// As [`convert_with`](Self::convert_with), to a format that is chosen at run time.
    #[inline]
    pub fn to_dyn_float_with(self, format: Format, env: &mut Env) -> DynFloat {
        E::ROW.export(self.0, env, |x, env| DynFloat::from(x).convert_with(format, env))
    }

    /// The value nearest to an integer.
    #[inline]
    pub fn from_int<I: Integer>(integer: I) -> Self {
        Self::from_int_with(integer, &mut Env::default())
    }

    /// As [`from_int`](Self::from_int), in an environment.
    #[inline]
    pub fn from_int_with<I: Integer>(integer: I, env: &mut Env) -> Self {
        Self::new(E::ROW.compute(Kind::Other, [], env, &|[], env| F32::from_int_with(integer, env)))
    }

    /// As Rust's `as`: truncates and saturates, and gives 0 for NaN.
    #[inline]
    pub fn to_int<I: Integer>(self) -> I {
        self.wide().to_int()
    }

    /// As [`Float::to_int_with`](crate::Float::to_int_with).
    #[inline]
    pub fn to_int_with<I: Integer>(self, env: &mut Env) -> I {
        E::ROW.observe(Kind::ToInteger, [self.0], env, &|[x], env| x.to_int_with(env))
    }

    /// As [`str::parse`], in an environment.
    ///
    /// # Errors
    /// If the text is not a number. No flag is raised then.
    pub fn parse_with(text: &str, env: &mut Env) -> Result<Self, ParseFloatError> {
        E::ROW.parse(text, env).map(Self::new)
    }
}

impl<E: Encoding> ConvertTarget for SmallFloat<E> {}

impl<E: Encoding> Target for SmallFloat<E> {
    const GRID: Grid = Grid { precision: E::ROW.precision(), min_exponent: 1 - E::ROW.bias() };

    #[inline]
    fn converted_from(value: impl Dispatch, env: impl Context) -> Self {
        Self::new(env.in_mut_env(|env| E::ROW.import(value, env)))
    }
}
