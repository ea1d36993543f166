//! Sums and dot products that round once: IEEE 754's reduction operations.
//!
//! [The manual](crate::manual::dot_products) has their rules and their cost.

mod small;

use core::iter::zip;

use crate::env::{Context, Env, Modes, Quiet};
use crate::float::{ConvertTarget, FloatOps};
use crate::format::{Shape, with_layout};
use crate::kernel;
use crate::kernel::dot::{Factor, One, Operand, Pairs, Terms};
use crate::word::Word;

/// `a[0] * b[0] + a[1] * b[1] + … + c`, computed exactly and rounded once to the format of `c`.
///
/// The three may be of different formats. Slices of unequal length give NaN.
///
/// ```
/// use nkfloat::{F16, F32, reduction::dot};
///
/// let a = [60000, 1, -60000].map(F16::from_int);
/// let b = [60000, 1, 60000].map(F16::from_int);
/// assert_eq!(dot(&a, &b, F32::ZERO), F32::ONE);
/// ```
#[inline]
pub fn dot<A: Term, B: Term, C: Term>(a: &[A], b: &[B], c: C) -> C {
    of_slices(a, b, c, Quiet)
}

/// As [`dot`], in an environment. Slices of unequal length also raise invalid.
#[inline]
pub fn dot_with<A: Term, B: Term, C: Term>(a: &[A], b: &[B], c: C, env: &mut Env) -> C {
    of_slices(a, b, c, env.context())
}

/// `terms[0] + terms[1] + … + c`, computed exactly and rounded once to the format of `c`.
///
/// ```
/// use nkfloat::{F32, reduction::sum};
///
/// assert_eq!(sum(&[F32::MAX, F32::MAX, F32::ONE, F32::MIN, F32::MIN], F32::ZERO), F32::ONE);
/// ```
#[inline]
pub fn sum<A: Term, C: Term>(terms: &[A], c: C) -> C {
    of_pairs(terms.iter().map(|&term| (term, One)), c, Quiet)
}

/// As [`sum`], in an environment.
#[inline]
pub fn sum_with<A: Term, C: Term>(terms: &[A], c: C, env: &mut Env) -> C {
    of_pairs(terms.iter().map(|&term| (term, One)), c, env.context())
}

#[inline(always)]
fn of_slices<A: Term, B: Term, C: Term>(a: &[A], b: &[B], c: C, env: impl Context) -> C {
    let pairs = zip(a, b).map(|(&a, &b)| (a, b));
    reported(&Terms { is_unpaired: a.len() != b.len(), ..Terms::new(pairs, c, env) }, env)
}

#[inline(always)]
pub(crate) fn of_pairs<C: Term>(pairs: impl Pairs, c: C, env: impl Context) -> C {
    reported(&Terms::new(pairs, c, env), env)
}

#[inline(always)]
fn reported<C: Term>(terms: &Terms<impl Pairs, C>, env: impl Context) -> C {
    if env.modes().contains(Modes::REPORT_DENORMAL) {
        terms.report_denormal(env);
    }
    C::total(terms, env)
}

/// An operand of [`dot`] and [`sum`], or a value for a [block](crate::block) to hold: any
/// [`Float`](crate::Float), [`DynFloat`](crate::DynFloat) or
/// [`SmallFloat`](crate::small::SmallFloat).
#[expect(private_bounds, reason = "seals the trait")]
pub trait Term: Summed + Copy {}

pub(crate) trait Summed: Operand {
    /// The sum, in the format of its addend.
    fn total(terms: &Terms<impl Pairs, Self>, env: impl Context) -> Self;

    /// As `convert_with`.
    fn converted_to<T: ConvertTarget>(self, env: &mut Env) -> T;
}

impl<T: FloatOps> Term for T {}

impl<T: FloatOps> Operand for T {
    const MAX_PRECISION: u32 = match T::PackedShape::FIXED {
        Some(format) => format.precision(),
        None => u128::MAX_PRECISION,
    };

    #[inline(always)]
    fn factor(self) -> Factor {
        with_layout!(T::PackedShape, self.shape(), |layout| Factor::of(layout, self.raw()))
    }

    #[inline(always)]
    fn number(self) -> Option<Factor> {
        with_layout!(T::PackedShape, self.shape(), |layout| Factor::of_number(layout, self.raw()))
    }

    #[inline(always)]
    fn is_zero_factor(self) -> bool {
        self.is_zero()
    }

    #[inline(always)]
    fn is_finite_factor(self) -> bool {
        self.is_finite()
    }
}

impl<T: FloatOps> Summed for T {
    #[inline(always)]
    fn total(terms: &Terms<impl Pairs, Self>, env: impl Context) -> Self {
        let shape = terms.addend.shape();
        with_layout!(T::PackedShape, shape, |to| T::from_raw(
            shape,
            kernel::dot::dot(to, terms, env)
        ))
    }

    #[inline(always)]
    fn converted_to<U: ConvertTarget>(self, env: &mut Env) -> U {
        U::converted_from(self, env.context())
    }
}
