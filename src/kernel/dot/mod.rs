//! Sums of products, rounded once.
//!
//! An accumulator for every exponent would take kilobytes, so the products are added in a short
//! window. [`quick`] makes one pass, with a window of two or three registers, and that decides
//! nearly every sum. [`special`] then looks for NaNs, infinities and zeros. What is left goes to
//! [`exact`], which moves a longer window down until the rounding is certain.

mod exact;
mod factor;
mod quick;
mod special;

pub(crate) use factor::{Category, Factor, One, Operand};

use super::modes::{self, Kind};
use super::round::{cancelled, compose};
use crate::env::{Context, Flags, Flushing, Modes};
use crate::format::{Layout, Sign};
use crate::word::{Register, Word};

/// The operands of a₁b₁ + … + aₙbₙ + c.
#[derive(Clone, Copy)]
pub(crate) struct Terms<I, C> {
    pub pairs: I,
    pub addend: C,
    /// Whether subnormal operands are read as zeros.
    pub flushes: bool,
    /// A factor has no partner, which makes the operation invalid.
    pub is_unpaired: bool,
}

/// The pairs of factors. Each pass reads a clone.
pub(crate) trait Pairs: ExactSizeIterator<Item = (Self::A, Self::B)> + Clone {
    type A: Operand;
    type B: Operand;
}

impl<A: Operand, B: Operand, I: ExactSizeIterator<Item = (A, B)> + Clone> Pairs for I {
    type A = A;
    type B = B;
}

/// Shows each pair of factors to its argument. This keeps the slow passes free of the operands'
/// types, so that a program has one copy of them.
type Visit<'a> = &'a dyn Fn(&mut dyn FnMut(&Factor, &Factor));

/// `terms` in the layout `to`, under the modes that concern a result.
#[inline(never)]
pub(crate) fn dot<L: Layout, I: Pairs, C: Operand, E: Context>(
    to: L,
    terms: &Terms<I, C>,
    env: E,
) -> L::Bits {
    if const { !E::QUIET } && env.has_modes() {
        return modes::compute(Kind::Other, to, to, [], env, |[], env| dot(to, terms, env));
    }
    if terms.is_unpaired {
        return super::nan::invalid(to, env);
    }
    let decided = if !E::QUIET && terms.flushes && terms.has_subnormal() {
        None
    } else if const { fits_register::<I, C>() } {
        quick::sum::<Register, _, _, _, _>(to, terms, env)
    } else {
        quick::sum::<u64, _, _, _, _>(to, terms, env)
    };
    decided.unwrap_or_else(|| slowly(to, &|each| terms.visit(each), terms.addend.factor(), env))
}

const fn fits_register<I: Pairs, C: Operand>() -> bool {
    let most = Register::MAX_PRECISION;
    I::A::MAX_PRECISION <= most && I::B::MAX_PRECISION <= most && C::MAX_PRECISION <= most
}

impl<I: Pairs, C: Operand> Terms<I, C> {
    #[inline(always)]
    pub fn new(pairs: I, addend: C, env: impl Context) -> Self {
        let flushes = env.modes().contains(Modes::FLUSH_OPERANDS);
        Self { pairs, addend, flushes, is_unpaired: false }
    }

    /// The addend comes last, times one.
    fn visit(&self, each: &mut dyn FnMut(&Factor, &Factor)) {
        let read = |factor: Factor| match self.flushes && factor.category == Category::Subnormal {
            true => Factor { sign: factor.sign, ..Factor::ZERO },
            false => factor,
        };
        self.pairs.clone().for_each(|(a, b)| each(&read(a.factor()), &read(b.factor())));
        each(&read(self.addend.factor()), &Factor::ONE);
    }

    #[cold]
    fn has_subnormal(&self) -> bool {
        let is_subnormal = |factor: Factor| factor.category == Category::Subnormal;
        is_subnormal(self.addend.factor())
            || self.pairs.clone().any(|(a, b)| is_subnormal(a.factor()) || is_subnormal(b.factor()))
    }

    /// Raises the denormal flag if the operands call for it.
    #[cold]
    pub fn report_denormal(&self, env: impl Context) {
        let is_noticed = match env.rules().flushing {
            Flushing::X86 => !self.flushes && !special::survey(&|each| self.visit(each)).is_nan(),
            Flushing::Arm => self.flushes,
        };
        if is_noticed && self.has_subnormal() {
            env.raise(Flags::DENORMAL_OPERAND);
        }
    }
}

#[cold]
#[inline(never)]
fn slowly<L: Layout>(to: L, visit: Visit, addend: Factor, env: impl Context) -> L::Bits {
    let survey = special::survey(visit);
    if survey.is_nan() {
        return special::nan(to, &survey, visit, addend, env);
    }
    if let Some(sign) = survey.infinity() {
        return to.zero(sign) | to.infinity();
    }
    match exact::sum(visit, survey.count, to.precision()) {
        Some(sum) => compose(to, sum.negative, sum.significand, sum.exponent, false, env),
        None => zero(to, survey.signs, env),
    }
}

/// An exact zero has the terms' sign, if they all have the same.
#[inline(always)]
fn zero<L: Layout>(to: L, signs: Signs, env: impl Context) -> L::Bits {
    signs.only().map_or_else(|| cancelled(to, env), |sign| to.zero(sign))
}

/// The signs that have been met.
#[derive(Clone, Copy, Default, PartialEq)]
struct Signs(u8);

impl Signs {
    const BOTH: Self = Self(0b11);

    #[inline(always)]
    fn include(&mut self, sign: Sign) {
        self.0 |= 1 << u8::from(sign.is_negative());
    }

    #[inline(always)]
    fn only(self) -> Option<Sign> {
        (self.0.count_ones() == 1).then(|| Sign::new(self.0 == 0b10))
    }
}
