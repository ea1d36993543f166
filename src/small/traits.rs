//! The standard traits of the small formats. Operators round to nearest-even and raise no flags.

use core::cmp::Ordering;
use core::fmt::{self, Formatter};
use core::iter::Sum;
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};
use core::str::FromStr;

use super::{Encoding, SmallFloat};
use crate::env::Env;
use crate::float::{DynFloat, F32};
use crate::text::ParseFloatError;

macro_rules! operators {
    ($($Op:ident::$op:ident, $Assign:ident::$assign:ident = $with:ident;)*) => {$(
        impl<E: Encoding> $Op for SmallFloat<E> {
            type Output = Self;

            #[inline]
            fn $op(self, other: Self) -> Self {
                self.$with(other, &mut Env::default())
            }
        }

        impl<E: Encoding> $Assign for SmallFloat<E> {
            #[inline]
            fn $assign(&mut self, other: Self) {
                *self = self.$op(other);
            }
        }
    )*};
}

operators! {
    Add::add, AddAssign::add_assign = add_with;
    Sub::sub, SubAssign::sub_assign = sub_with;
    Mul::mul, MulAssign::mul_assign = mul_with;
    Div::div, DivAssign::div_assign = div_with;
}

/// Flips the sign. If the format has only one zero or one NaN, that value is unchanged.
impl<E: Encoding> Neg for SmallFloat<E> {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        self.with_sign(!self.is_sign_negative())
    }
}

impl<E: Encoding> PartialEq for SmallFloat<E> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.wide() == other.wide()
    }
}

impl<E: Encoding> PartialOrd for SmallFloat<E> {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.wide().partial_cmp(&other.wide())
    }
}

/// +0.
impl<E: Encoding> Default for SmallFloat<E> {
    #[inline]
    fn default() -> Self {
        Self::ZERO
    }
}

impl<E: Encoding> From<SmallFloat<E>> for F32 {
    #[inline]
    fn from(value: SmallFloat<E>) -> Self {
        Self::from_f32(value.to_f32())
    }
}

impl<E: Encoding> From<SmallFloat<E>> for f32 {
    #[inline]
    fn from(value: SmallFloat<E>) -> Self {
        value.to_f32()
    }
}

impl<E: Encoding> From<SmallFloat<E>> for f64 {
    #[inline]
    fn from(value: SmallFloat<E>) -> Self {
        value.to_f64()
    }
}

/// Adds from left to right, and rounds each sum. [`sum`](crate::reduction::sum) rounds once.
impl<E: Encoding> Sum for SmallFloat<E> {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        terms.fold(-Self::ZERO, Add::add)
    }
}

/// The equal value in the format of [`F32`].
impl<E: Encoding> From<SmallFloat<E>> for DynFloat {
    #[inline]
    fn from(value: SmallFloat<E>) -> Self {
        value.wide().into()
    }
}

/// Reads what [`F32`] does, rounding once to nearest-even.
impl<E: Encoding> FromStr for SmallFloat<E> {
    type Err = ParseFloatError;

    fn from_str(text: &str) -> Result<Self, ParseFloatError> {
        Self::parse_with(text, &mut Env::default())
    }
}

macro_rules! formatting {
    ($($trait:ident)*) => {$(
        /// As the equal [`F32`] is written.
        impl<E: Encoding> fmt::$trait for SmallFloat<E> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                fmt::$trait::fmt(&self.wide(), f)
            }
        }
    )*};
}

formatting!(Display Debug LowerExp UpperExp LowerHex UpperHex);
