//! The hyperbolic functions and their inverses, in forms that cancel no digits.

use core::cmp::Ordering::{self, Greater, Less};

use super::exponential::in_base_2;
use super::landmarks::{Landmarks, Mark::*};
use super::logarithm::ln_1p;
use super::{Answer, Bounds, Function};
use crate::kernel::math::approximate::Approximate;
use crate::kernel::math::number::{Exact, Input, ONE};
use crate::word::Word;

/// (e^x ± e^−x) / 2.
pub(crate) struct Hyperbolic {
    is_cosine: bool,
}

impl Hyperbolic {
    pub const SINE: Self = Self { is_cosine: false };
    pub const COSINE: Self = Self { is_cosine: true };
}

impl Function for Hyperbolic {
    fn special<W: Word>(&self, x: &Exact<W>, _: &Exact<W>) -> Option<Answer<W>> {
        const SINE: Landmarks = Landmarks::symmetric(Itself, [Formula, Formula, Formula, Itself]);
        const COSINE: Landmarks =
            Landmarks::symmetric(PlusOne, [Formula, Formula, Formula, Infinity]);
        if self.is_cosine { &COSINE } else { &SINE }.at(x)
    }

    #[inline(always)]
    fn estimate<D: Approximate>(&self, x: Input<D>, _: Input<D>) -> Bounds<D> {
        let result = if !self.is_cosine && x.is_below(-1) {
            D::sinh(x.abs())
        } else {
            let [rising, falling] = D::exp2_and_reciprocal(in_base_2(x));
            rising.plus_or_minus(falling, !self.is_cosine).scaled(-1)
        };
        Some(result.with_sign(x.negative && !self.is_cosine))
    }

    /// Both are above their operand, and the cosine is above 1.
    fn side<W: Word>(&self, x: &Exact<W>, _: &Exact<W>, boundary: &Exact<W>) -> Option<Ordering> {
        (boundary.has_magnitude_of(x) || self.is_cosine && boundary.is_unit()).then_some(Greater)
    }
}

pub(crate) struct HyperbolicTangent;

impl Function for HyperbolicTangent {
    fn special<W: Word>(&self, x: &Exact<W>, _: &Exact<W>) -> Option<Answer<W>> {
        const { &Landmarks::symmetric(Itself, [Formula, Formula, Formula, SignedOne]) }.at(x)
    }

    /// With g = e^2x − 1, it is g / (g + 2), and also 1 − 2 / (g + 2).
    #[inline(always)]
    fn estimate<D: Approximate>(&self, x: Input<D>, _: Input<D>) -> Bounds<D> {
        let is_small = x.is_below(-2);
        let (numerator, denominator) = if is_small {
            let half_g = D::exp_m1(x.scaled(1).abs(), false).scaled(-1);
            (half_g.clone(), half_g + ONE)
        } else {
            (x.abs().integer_like(2), D::exp2(in_base_2(x.scaled(1))) + ONE)
        };
        let quotient = numerator / denominator;
        Some(if is_small { quotient } else { quotient.distance_from_one() }.with_sign(x.negative))
    }

    /// It is below 1, and below its operand.
    fn side<W: Word>(&self, x: &Exact<W>, _: &Exact<W>, boundary: &Exact<W>) -> Option<Ordering> {
        (boundary.is_unit() || boundary.has_magnitude_of(x)).then_some(Less)
    }
}

pub(crate) struct AreaSine;

impl Function for AreaSine {
    fn special<W: Word>(&self, x: &Exact<W>, _: &Exact<W>) -> Option<Answer<W>> {
        const { &Landmarks::symmetric(Itself, [Formula, Formula, Formula, Itself]) }.at(x)
    }

    /// It is ln s for s = x + √(x² + 1), and s² = 1 + 2xs.
    #[inline(always)]
    fn estimate<D: Approximate>(&self, x: Input<D>, _: Input<D>) -> Bounds<D> {
        let s = x.abs() + (x.abs().square() + ONE).sqrt();
        Some(ln_1p(x.scaled(1).abs() * s, false).scaled(-1).with_sign(x.negative))
    }

    /// |asinh x| < |x|.
    fn side<W: Word>(&self, x: &Exact<W>, _: &Exact<W>, boundary: &Exact<W>) -> Option<Ordering> {
        boundary.has_magnitude_of(x).then_some(Less)
    }
}

pub(crate) struct AreaCosine;

impl Function for AreaCosine {
    fn special<W: Word>(&self, x: &Exact<W>, _: &Exact<W>) -> Option<Answer<W>> {
        const LANDMARKS: Landmarks = Landmarks {
            zero: Undefined,
            positive: [Undefined, Zero, Formula, Itself],
            negative: [Undefined; 4],
        };
        LANDMARKS.at(x)
    }

    /// It is ln(x + √((x − 1)(x + 1))).
    #[inline(always)]
    fn estimate<D: Approximate>(&self, x: Input<D>, _: Input<D>) -> Bounds<D> {
        if x.negative || x.is_below(0) {
            return None;
        }
        let x_less_one = x.abs().distance_from_one();
        let u = x_less_one.clone() + (x_less_one * (x.abs() + ONE)).sqrt();
        Some(ln_1p(u, false).with_sign(false))
    }

    fn side<W: Word>(&self, _: &Exact<W>, _: &Exact<W>, _: &Exact<W>) -> Option<Ordering> {
        None
    }
}

pub(crate) struct AreaTangent;

impl Function for AreaTangent {
    fn special<W: Word>(&self, x: &Exact<W>, _: &Exact<W>) -> Option<Answer<W>> {
        const { &Landmarks::symmetric(Itself, [Formula, Pole, Undefined, Undefined]) }.at(x)
    }

    /// It is half of ln(1 + 2x / (1 − x)).
    #[inline(always)]
    fn estimate<D: Approximate>(&self, x: Input<D>, _: Input<D>) -> Bounds<D> {
        if !x.is_below(0) {
            return None;
        }
        let u = x.scaled(1).abs() / x.abs().distance_from_one();
        Some(ln_1p(u, false).scaled(-1).with_sign(x.negative))
    }

    /// |x| < |atanh x|.
    fn side<W: Word>(&self, x: &Exact<W>, _: &Exact<W>, boundary: &Exact<W>) -> Option<Ordering> {
        boundary.has_magnitude_of(x).then_some(Greater)
    }
}
