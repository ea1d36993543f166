//! The standard operator traits. They round to nearest-even and raise no flags.

use core::cmp::Ordering;
use core::iter::{Product, Sum};
use core::ops::{
    Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, RemAssign, Sub, SubAssign,
};

use super::dispatch::{Dispatch, inspect, operate};
use super::{DynFloat, Float, Storage};
use crate::env::Quiet;
use crate::format::Packed;
use crate::kernel::routine;

/// Implements an operator for both types: on values, on references, and with assignment.
macro_rules! operator {
    ($Op:ident::$op:ident, $Assign:ident::$assign:ident, $routine:ident) => {
        operator!($Op::$op, $Assign::$assign, $routine,
            Float<N, K, B>, const N: u32, const K: u32, B: Storage);
        operator!($Op::$op, $Assign::$assign, $routine, DynFloat,);
    };
    ($Op:ident::$op:ident, $Assign:ident::$assign:ident, $routine:ident,
     $T:ty, $($generics:tt)*) => {
        impl<$($generics)*> $Op for $T {
            type Output = Self;

            #[inline]
            fn $op(self, other: Self) -> Self {
                operate!($routine(self, other; Quiet))
            }
        }

        operator!(@borrowed $Op::$op($T, &$T) -> $T, $($generics)*);
        operator!(@borrowed $Op::$op(&$T, $T) -> $T, $($generics)*);
        operator!(@borrowed $Op::$op(&$T, &$T) -> $T, $($generics)*);
        operator!(@assigning $Assign::$assign($T, $T) = $op, $($generics)*);
        operator!(@assigning $Assign::$assign($T, &$T) = $op, $($generics)*);
    };
    (@borrowed $Op:ident::$op:ident($Left:ty, $Right:ty) -> $T:ty, $($generics:tt)*) => {
        impl<$($generics)*> $Op<$Right> for $Left {
            type Output = $T;

            #[inline]
            fn $op(self, other: $Right) -> $T {
                $Op::$op(<$T>::clone(&self), <$T>::clone(&other))
            }
        }
    };
    (@assigning $Assign:ident::$assign:ident($T:ty, $Right:ty) = $op:ident, $($generics:tt)*) => {
        impl<$($generics)*> $Assign<$Right> for $T {
            #[inline]
            fn $assign(&mut self, other: $Right) {
                *self = (*self).$op(other);
            }
        }
    };
}

operator!(Add::add, AddAssign::add_assign, add);
operator!(Sub::sub, SubAssign::sub_assign, sub);
operator!(Mul::mul, MulAssign::mul_assign, mul);
operator!(Div::div, DivAssign::div_assign, div);
operator!(Rem::rem, RemAssign::rem_assign, fmod);

/// Flips the sign bit, of zeros and NaNs too.
impl<const N: u32, const K: u32, B: Storage> Neg for Float<N, K, B> {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        self.with_other_sign()
    }
}

impl<const N: u32, const K: u32, B: Storage> Neg for &Float<N, K, B> {
    type Output = Float<N, K, B>;

    #[inline]
    fn neg(self) -> Float<N, K, B> {
        -*self
    }
}

/// Flips the sign bit, of zeros and NaNs too.
impl Neg for DynFloat {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        self.with_other_sign()
    }
}

impl Neg for &DynFloat {
    type Output = DynFloat;

    #[inline]
    fn neg(self) -> DynFloat {
        -*self
    }
}

impl<const N: u32, const K: u32, B: Storage> PartialEq for Float<N, K, B> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        inspect!(*self, |layout, a| routine::equal(layout, a, other.raw()))
    }
}

impl<const N: u32, const K: u32, B: Storage> PartialOrd for Float<N, K, B> {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.quiet_order(*other, Quiet)
    }

    #[inline]
    fn lt(&self, other: &Self) -> bool {
        inspect!(*self, |layout, a| routine::less(layout, a, other.raw()))
    }

    #[inline]
    fn le(&self, other: &Self) -> bool {
        inspect!(*self, |layout, a| routine::less_or_equal(layout, a, other.raw()))
    }

    #[inline]
    fn gt(&self, other: &Self) -> bool {
        other.lt(self)
    }

    #[inline]
    fn ge(&self, other: &Self) -> bool {
        other.le(self)
    }
}

impl PartialEq for DynFloat {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.partial_cmp(other) == Some(Ordering::Equal)
    }
}

impl PartialOrd for DynFloat {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.quiet_order(*other, Quiet)
    }
}

/// Adds from left to right. As with `f32`, the empty sum is −0.
impl<const N: u32, const K: u32, B: Storage> Sum for Float<N, K, B> {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        terms.fold(Self::NEG_ZERO, Add::add)
    }
}

impl<'a, const N: u32, const K: u32, B: Storage> Sum<&'a Self> for Float<N, K, B> {
    fn sum<I: Iterator<Item = &'a Self>>(terms: I) -> Self {
        terms.copied().sum()
    }
}

/// Multiplies from left to right.
impl<const N: u32, const K: u32, B: Storage> Product for Float<N, K, B> {
    fn product<I: Iterator<Item = Self>>(factors: I) -> Self {
        factors.fold(Self::ONE, Mul::mul)
    }
}

impl<'a, const N: u32, const K: u32, B: Storage> Product<&'a Self> for Float<N, K, B> {
    fn product<I: Iterator<Item = &'a Self>>(factors: I) -> Self {
        factors.copied().product()
    }
}
