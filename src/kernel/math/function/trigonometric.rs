//! Sine, cosine and tangent, of the distance from the nearest quarter turn.

use core::cmp::Ordering::{self, Greater, Less};

use super::landmarks::{Landmarks, Mark, Mark::*};
use super::{Answer, Bounds, Function};
use crate::format::Format;
use crate::kernel::math::approximate::Approximate;
use crate::kernel::math::number::{
    Angle, Enclosure, Exact, Input, LARGEST_ANGLE_EXPONENT, ONE, TwoOverPi,
};
use crate::word::Word;

fn special<W: Word>(x: &Exact<W>, at_zero: Mark) -> Option<Answer<W>> {
    let large = if x.is_below(LARGEST_ANGLE_EXPONENT) { Formula } else { Undefined };
    Landmarks::symmetric(at_zero, [Formula, Formula, large, Undefined]).at(x)
}

pub(crate) struct Sine {
    /// The cosine is the sine a quarter turn on.
    is_cosine: bool,
    two_over_pi: TwoOverPi,
}

impl Sine {
    pub const SINE: Self = Self { is_cosine: false, two_over_pi: TwoOverPi::FOR_ANY };
    pub const COSINE: Self = Self { is_cosine: true, ..Self::SINE };

    /// The sine and the cosine, from one reduction.
    #[inline(always)]
    pub fn with_cosine<D: Approximate>(&self, x: Input<D>) -> Option<[Enclosure<D::Word>; 2]> {
        let angle = D::angle(x, &self.two_over_pi)?;
        let of_rest = [
            D::sin(angle.rest.clone()).with_sign(angle.rest_is_negative),
            D::cos(angle.rest).with_sign(false),
        ];
        let sine_after =
            |quarters: u32| of_rest[quarters as usize % 2].negated_if(quarters & 2 != 0);
        Some([sine_after(angle.quarters).negated_if(x.negative), sine_after(angle.quarters + 1)])
    }
}

impl Function for Sine {
    fn special<W: Word>(&self, x: &Exact<W>, _: &Exact<W>) -> Option<Answer<W>> {
        special(x, if self.is_cosine { PlusOne } else { Itself })
    }

    #[inline(always)]
    fn estimate<D: Approximate>(&self, x: Input<D>, _: Input<D>) -> Bounds<D> {
        let Angle { quarters, rest, rest_is_negative } = D::angle(x, &self.two_over_pi)?;
        let quarters = quarters + u32::from(self.is_cosine);
        let flips = (quarters & 2 != 0) != (x.negative && !self.is_cosine);
        Some(match quarters.is_odd() {
            true => D::cos(rest).with_sign(flips),
            false => D::sin(rest).with_sign(flips != rest_is_negative),
        })
    }

    /// Both are below 1, and the sine is below its operand.
    fn side<W: Word>(&self, x: &Exact<W>, _: &Exact<W>, boundary: &Exact<W>) -> Option<Ordering> {
        (boundary.is_unit() || boundary.has_magnitude_of(x) && !self.is_cosine).then_some(Less)
    }

    fn in_format(&'static self, format: Format) -> &'static Self {
        match (format.exponent_bits(), self.is_cosine) {
            (..=8, false) => const { &Self { two_over_pi: TwoOverPi::FOR_8_BITS, ..Self::SINE } },
            (..=8, true) => const { &Self { two_over_pi: TwoOverPi::FOR_8_BITS, ..Self::COSINE } },
            (..=11, false) => const { &Self { two_over_pi: TwoOverPi::FOR_11_BITS, ..Self::SINE } },
            (..=11, true) => {
                const { &Self { two_over_pi: TwoOverPi::FOR_11_BITS, ..Self::COSINE } }
            }
            _ => self,
        }
    }
}

pub(crate) struct Tangent(TwoOverPi);

impl Tangent {
    pub const TANGENT: Self = Self(TwoOverPi::FOR_ANY);
}

impl Function for Tangent {
    fn special<W: Word>(&self, x: &Exact<W>, _: &Exact<W>) -> Option<Answer<W>> {
        special(x, Itself)
    }

    #[inline(always)]
    fn estimate<D: Approximate>(&self, x: Input<D>, _: Input<D>) -> Bounds<D> {
        let Angle { quarters, rest, rest_is_negative } = D::angle(x, &self.0)?;
        let (of_rest, is_steep) = (D::tan(rest), quarters.is_odd());
        let tangent = if is_steep { ONE / of_rest } else { of_rest };
        Some(tangent.with_sign(x.negative ^ rest_is_negative ^ is_steep))
    }

    /// Up to its first pole, it is above its operand.
    fn side<W: Word>(&self, x: &Exact<W>, _: &Exact<W>, boundary: &Exact<W>) -> Option<Ordering> {
        (x.is_below(0) && boundary.has_magnitude_of(x)).then_some(Greater)
    }

    fn in_format(&'static self, format: Format) -> &'static Self {
        match format.exponent_bits() {
            ..=8 => const { &Self(TwoOverPi::FOR_8_BITS) },
            9..=11 => const { &Self(TwoOverPi::FOR_11_BITS) },
            _ => self,
        }
    }
}
