//! The bound for code that compares formats, the small ones among them.

use core::fmt::{Debug, Display};
use core::iter::Sum;
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};
use core::str::FromStr;

use crate::float::{ConvertTarget, Float, Storage};
use crate::reduction::Term;
use crate::small::{Encoding, SmallFloat};
use crate::text::ParseFloatError;

/// Any [`Float`] or [`SmallFloat`], with what both have: the bound for a study of precision.
///
/// [`BinaryFloat`](crate::BinaryFloat) has much more, but a small format lacks the infinities and
/// NaNs that it needs. Use one of the two as a bound, not both. Each item means what `Float`'s
/// does.
///
/// ```
/// use nkfloat::{F16, methods::Number, small::E4M3Fn};
///
/// fn length<T: Number>(x: f64, y: f64) -> f64 {
///     let [x, y] = [x, y].map(T::from_f64);
///     (x * x + y * y).sqrt().to_f64()
/// }
///
/// assert_eq!((length::<F16>(1.0, 2.0), length::<E4M3Fn>(1.0, 2.0)), (2.236328125, 2.25));
/// ```
#[rustfmt::skip]
pub trait Number:
    Term + ConvertTarget + Default + Send + Sync + 'static + PartialOrd
    + Debug + Display + FromStr<Err = ParseFloatError> + Sum
    + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> + Div<Output = Self>
    + Neg<Output = Self> + AddAssign + SubAssign + MulAssign + DivAssign
{
    /// +0.
    const ZERO: Self;
    /// 1.
    const ONE: Self;
    /// The largest finite value.
    const MAX: Self;
    /// The distance from 1 to the next value up.
    const EPSILON: Self;

    /// The value nearest to an `f64`.
    fn from_f64(value: f64) -> Self;

    /// The nearest `f64`.
    fn to_f64(self) -> f64;

    /// The value in another format, with one rounding.
    fn convert<T: ConvertTarget>(self) -> T;

    /// The value with a positive sign.
    fn abs(self) -> Self;

    /// The square root.
    fn sqrt(self) -> Self;

    /// `self * factor + addend`, rounded once.
    fn mul_add(self, factor: Self, addend: Self) -> Self;
}

impl<const N: u32, const K: u32, B: Storage> Number for Float<N, K, B> {
    const ZERO: Self = Self::ZERO;
    const ONE: Self = Self::ONE;
    const MAX: Self = Self::MAX;
    const EPSILON: Self = Self::EPSILON;

    #[inline]
    fn from_f64(value: f64) -> Self {
        Self::from_f64(value)
    }

    #[inline]
    fn to_f64(self) -> f64 {
        self.to_f64()
    }

    #[inline]
    fn convert<T: ConvertTarget>(self) -> T {
        self.convert()
    }

    #[inline]
    fn abs(self) -> Self {
        self.abs()
    }

    #[inline]
    fn sqrt(self) -> Self {
        self.sqrt()
    }

    #[inline]
    fn mul_add(self, factor: Self, addend: Self) -> Self {
        self.mul_add(factor, addend)
    }
}

impl<E: Encoding> Number for SmallFloat<E> {
    const ZERO: Self = Self::ZERO;
    const ONE: Self = Self::ONE;
    const MAX: Self = Self::MAX;
    const EPSILON: Self = Self::EPSILON;

    #[inline]
    fn from_f64(value: f64) -> Self {
        Self::from_f64(value)
    }

    #[inline]
    fn to_f64(self) -> f64 {
        self.to_f64()
    }

    #[inline]
    fn convert<T: ConvertTarget>(self) -> T {
        self.convert()
    }

    #[inline]
    fn abs(self) -> Self {
        self.abs()
    }

    #[inline]
    fn sqrt(self) -> Self {
        self.sqrt()
    }

    #[inline]
    fn mul_add(self, factor: Self, addend: Self) -> Self {
        self.mul_add(factor, addend)
    }
}
