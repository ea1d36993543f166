//! The coefficients of series, worked out at compile time.
//!
//! A coefficient is stored halved, so that 1 is a fraction. It keeps only the limbs that can matter:
//! neither its leading zeros, nor those that a small variable's power pushes out of the sum.

use super::{LIMB_BITS, MOST_LIMBS_128, POINT_BITS, SHORT_LIMBS};
use crate::word::Register;

#[derive(Clone, Copy)]
pub(crate) struct Coefficients {
    pub terms: &'static [Term],
    pub limbs: &'static [Register],
}

#[derive(Clone, Copy)]
pub(crate) struct Term {
    /// The coefficient is below 2^−`zeros`.
    pub zeros: u16,
    /// Where its limbs start in [`Coefficients::limbs`].
    pub offset: u16,
}

impl Term {
    /// The limbs before its first. They are zero even in a sum that is twice the coefficient. A term
    /// that the short try uses skips none, so that it can read them all alike.
    pub const fn skipped_limbs(self) -> usize {
        if self.zeros as u32 <= SHORT_LIMBS as u32 * LIMB_BITS {
            0
        } else {
            ((self.zeros as u32 - 1) / LIMB_BITS) as usize
        }
    }
}

/// The last limbs that a term can do without, if its power of the variable is below 2^−`zeros`.
/// What that loses is below a sixteenth of what a step at full length would.
pub(crate) const fn dropped_limbs(zeros: u32) -> usize {
    (zeros.saturating_sub(4) / LIMB_BITS) as usize
}

const MOST_TERMS: usize = 128;

/// Coefficients in arrays that are longer than they need be.
pub(super) struct Draft {
    pub terms: [Term; MOST_TERMS],
    pub term_count: usize,
    pub limbs: [Register; MOST_TERMS * MOST_LIMBS_128],
    pub limb_count: usize,
}

impl Draft {
    const EMPTY: Self = Self {
        terms: [Term { zeros: 0, offset: 0 }; MOST_TERMS],
        term_count: 0,
        limbs: [0; MOST_TERMS * MOST_LIMBS_128],
        limb_count: 0,
    };

    pub const fn inverse_factorials(length: usize) -> Self {
        let (mut draft, mut coefficient) = (Self::EMPTY, HALF);
        while draft.push(&coefficient, length, 0) {
            coefficient = divided(coefficient, draft.term_count);
        }
        draft
    }

    pub const fn inverse_odd_numbers(length: usize) -> Self {
        let mut draft = Self::EMPTY;
        while draft.push(&divided(HALF, 2 * draft.term_count + 1), length, 2 * (POINT_BITS + 1)) {}
        draft
    }

    /// Adds the next term for a variable below 2^−`variable_zeros`, unless it vanishes in `length`
    /// limbs.
    const fn push(&mut self, digits: &Fraction, length: usize, variable_zeros: u32) -> bool {
        let mut first = 0;
        while first < MOST_LIMBS_128 - 1 && digits[first] == 0 {
            first += 1;
        }
        let zeros = first as u32 * LIMB_BITS + digits[first].leading_zeros();
        let power_zeros = self.term_count as u32 * variable_zeros;
        if zeros + power_zeros >= length as u32 * LIMB_BITS {
            return false;
        }
        let term = Term { zeros: zeros as u16, offset: self.limb_count as u16 };
        self.terms[self.term_count] = term;
        self.term_count += 1;
        let mut index = term.skipped_limbs();
        while index < length - dropped_limbs(power_zeros) {
            self.limbs[self.limb_count] = digits[index];
            (self.limb_count, index) = (self.limb_count + 1, index + 1);
        }
        true
    }
}

type Fraction = [Register; MOST_LIMBS_128];

const HALF: Fraction = {
    let mut digits = [0; MOST_LIMBS_128];
    digits[0] = 1 << (LIMB_BITS - 1);
    digits
};

/// Cutting off each of several quotients gives the same digits as cutting off only the last.
const fn divided(mut digits: Fraction, divisor: usize) -> Fraction {
    let (mut index, mut remainder) = (0, 0);
    while index < MOST_LIMBS_128 {
        let dividend = remainder << LIMB_BITS | digits[index] as u128;
        digits[index] = (dividend / divisor as u128) as Register;
        (index, remainder) = (index + 1, dividend % divisor as u128);
    }
    digits
}
