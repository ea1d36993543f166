//! The way from a public value to the kernel and back.

use core::cmp::Ordering;

use crate::env::{Context, Flags, Round};
use crate::format::{ConstFloat, Layout, Packed, Parts, Shape, Static, with_layout};
use crate::kernel::math::{Elementary, Powf, lean};
use crate::kernel::{self, Inexact, Int, routine};

/// The steps that the public methods of `Float` and `DynFloat` are made of.
pub(crate) trait Dispatch: Packed {
    /// `other` as the second or third operand of an operation on `self`.
    #[inline(always)]
    fn operand(self, other: Self, _env: impl Context) -> Self {
        other
    }

    #[inline(always)]
    fn quiet_order(self, other: Self, env: impl Context) -> Option<Ordering> {
        inspect!(self, |layout, a| routine::compare(layout, a, other.raw(), env))
    }

    #[inline(always)]
    fn signaling_order(self, other: Self, env: impl Context) -> Option<Ordering> {
        let order = self.quiet_order(other, env);
        if order.is_none() {
            env.raise(Flags::INVALID);
        }
        order
    }

    #[inline(always)]
    fn total_order(self, other: Self) -> Ordering {
        inspect!(self, |layout, a| kernel::total_order(layout, a, other.raw()))
    }

    // These three have `const` twins in `storage.rs`, so that one list of methods serves both.

    #[inline(always)]
    fn encoding(self) -> ConstFloat {
        ConstFloat { format: self.shape().format(), bits: self.raw() }
    }

    #[inline(always)]
    fn with_encoding(self, bits: u128) -> Self {
        Self::from_raw(self.shape(), bits)
    }

    #[inline(always)]
    fn nearest_to(value: ConstFloat) -> Self
    where
        Self: Static,
    {
        Self::from_raw(Self::SHAPE, value.nearest(Self::SHAPE.format()))
    }

    #[inline(always)]
    fn with_other_sign(self) -> Self {
        inspect!(self, |layout, a| Self::from_raw(self.shape(), a ^ layout.sign_bit()))
    }

    #[inline(always)]
    fn one_in_format(self) -> Self {
        Self::from_raw(self.shape(), self.shape().format().power_of_two(0))
    }

    #[inline(always)]
    fn integral(self, rounding: Round, inexact: Inexact, env: impl Context) -> Self {
        operate!(round_to_integral(self; rounding, inexact; env))
    }

    #[inline(always)]
    fn rounded_to_int<I: Int>(self, inexact: Inexact, env: impl Context) -> I {
        inspect!(self, |layout, a| routine::to_int(layout, a, inexact, env))
    }

    /// An elementary function of `self`, and of one more operand if `others` has it.
    #[inline(always)]
    fn elementary<F: Elementary, const M: usize>(
        self,
        _function: F,
        others: [Self; M],
        env: impl Context,
    ) -> Self {
        inspect!(self, |layout, a| {
            let others = others.map(|other| bits_in(layout, self.operand(other, env)));
            Self::from_raw(self.shape(), routine::elementary::<F, _>(layout, a, others, env))
        })
    }

    /// As [`elementary`](Self::elementary) with no later try, for `F32` and `F64`.
    #[inline(always)]
    fn lean<F: Elementary, const M: usize>(self, _function: F, others: [Self; M]) -> Self {
        inspect!(self, |layout, a| {
            let others = others.map(|other| bits_in(layout, other));
            Self::from_raw(self.shape(), F::lean(layout, a, others))
        })
    }

    #[inline(always)]
    fn lean_sine_and_cosine(self) -> (Self, Self) {
        inspect!(self, |layout, a| {
            let (sine, cosine) = lean::sin_cos(layout, a);
            (Self::from_raw(self.shape(), sine), Self::from_raw(self.shape(), cosine))
        })
    }

    #[inline(always)]
    fn integer_power(self, power: i32, env: impl Context) -> Self {
        inspect!(self, |layout, a| {
            Self::from_raw(self.shape(), routine::elementary::<Powf, _>(layout, a, power, env))
        })
    }

    #[inline(always)]
    fn sine_and_cosine(self, env: impl Context) -> (Self, Self) {
        inspect!(self, |layout, a| {
            let (sine, cosine) = routine::sin_cos(layout, a, env);
            (Self::from_raw(self.shape(), sine), Self::from_raw(self.shape(), cosine))
        })
    }

    #[inline(always)]
    fn converted<T: Packed>(self, shape: T::PackedShape, env: impl Context) -> T {
        inspect!(self, |from, a| converted(from, a, shape, env))
    }

    #[inline(always)]
    fn from_integer(shape: Self::PackedShape, integer: impl Int, env: impl Context) -> Self {
        with_layout!(Self::PackedShape, shape, |layout| {
            Self::from_raw(shape, routine::from_int(layout, integer, env))
        })
    }

    #[inline(always)]
    fn composed(shape: Self::PackedShape, parts: Parts, env: impl Context) -> Self {
        with_layout!(Self::PackedShape, shape, |layout| {
            Self::from_raw(shape, routine::from_parts(layout, parts, env))
        })
    }
}

#[inline(always)]
fn converted<S: Layout, T: Packed>(
    from: S,
    a: S::Bits,
    shape: T::PackedShape,
    env: impl Context,
) -> T {
    with_layout!(T::PackedShape, shape, |to| T::from_raw(shape, routine::convert(from, to, a, env)))
}

/// Evaluates an expression on the layout and bits of a value of type `Self`.
macro_rules! inspect {
    ($value:expr, |$layout:ident, $bits:ident| $body:expr) => {
        $crate::format::with_layout!(<Self as Packed>::PackedShape, $value.shape(), |$layout| {
            let $bits = $crate::float::dispatch::bits_in($layout, $value);
            $body
        })
    };
}

/// `operate!(routine(floats; other arguments; env))` calls a routine that gives a new value.
macro_rules! operate {
    ($routine:ident($first:expr $(, $float:ident)*; $($other:ident),+; $env:expr)) => {
        operate!($routine($first $(, $float)*; $env) $($other)+)
    };
    ($routine:ident($first:expr $(, $float:ident)*; $env:expr) $($other:ident)*) => {{
        let (shape, env) = ($first.shape(), $env);
        $(let $float = $first.operand($float, env);)*
        $crate::format::with_layout!(<Self as Packed>::PackedShape, shape, |layout| {
            let bits = $crate::kernel::routine::$routine(
                layout, $first.raw(), $($float.raw(),)* $($other,)* env
            );
            Self::from_raw(shape, bits)
        })
    }};
}

pub(super) use {inspect, operate};

#[inline(always)]
pub(crate) fn bits_in<L: Layout>(_: L, value: impl Packed) -> L::Bits {
    value.raw()
}
