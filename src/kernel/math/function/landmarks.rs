//! The special values of a function of one operand, as a row of a table.

use super::Answer;
use crate::kernel::math::number::{Exact, INFINITE_EXPONENT, ZERO_EXPONENT};
use crate::word::Word;

/// What a function gives at or between the operands 0, ±1 and ±∞.
#[derive(Clone, Copy)]
pub(super) enum Mark {
    /// What its formula gives.
    Formula,
    /// The operand.
    Itself,
    Zero,
    PlusOne,
    /// 1, with the operand's sign.
    SignedOne,
    Infinity,
    /// An infinity with the operand's sign, and division by zero.
    Pole,
    /// −∞, and division by zero.
    NegativePole,
    /// The operand is outside the domain.
    Undefined,
}

/// The marks at 0; then for each sign, at magnitudes below 1, at 1, above 1 and at ∞.
pub(super) struct Landmarks {
    pub zero: Mark,
    pub positive: [Mark; 4],
    pub negative: [Mark; 4],
}

impl Landmarks {
    /// For a function that is odd or even.
    pub const fn symmetric(zero: Mark, each_sign: [Mark; 4]) -> Self {
        Self { zero, positive: each_sign, negative: each_sign }
    }

    #[inline(never)]
    pub fn at<W: Word>(&self, x: &Exact<W>) -> Option<Answer<W>> {
        let marks = if x.negative { &self.negative } else { &self.positive };
        let mark = match x.exponent {
            ZERO_EXPONENT => self.zero,
            ..=0 => marks[0],
            1 if x.is_unit() => marks[1],
            1..INFINITE_EXPONENT => marks[2],
            INFINITE_EXPONENT => marks[3],
            _ => return Some(Answer::Nan),
        };
        let power_of_two = |exponent, negative| Answer::Number(Exact::half(exponent, negative));
        Some(match mark {
            Mark::Formula => return None,
            Mark::Itself => Answer::Number(*x),
            Mark::Zero => power_of_two(ZERO_EXPONENT, false),
            Mark::PlusOne => power_of_two(1, false),
            Mark::SignedOne => power_of_two(1, x.negative),
            Mark::Infinity => power_of_two(INFINITE_EXPONENT, false),
            Mark::Pole => Answer::Pole { negative: x.negative },
            Mark::NegativePole => Answer::Pole { negative: true },
            Mark::Undefined => Answer::Invalid,
        })
    }
}
