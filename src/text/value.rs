//! A value taken apart for writing.

use super::power::TextWord;
use crate::format::{Fields, Format};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Category {
    Finite,
    Infinite,
    Nan,
}

/// If finite, ±significand × 2^exponent, where 2^exponent is the format's last place.
pub(super) struct Decoded<W> {
    pub negative: bool,
    pub category: Category,
    pub significand: W,
    pub exponent: i32,
    /// Whether the next value toward zero is only half as far as the next one away.
    pub is_lopsided: bool,
}

impl<W: TextWord> Decoded<W> {
    #[inline(never)]
    pub fn decode(format: Format, bits: W) -> Self {
        let fields = Fields::of(format, bits);
        Self {
            negative: fields.negative,
            category: match (fields.is_special, fields.fraction == W::ZERO) {
                (false, _) => Category::Finite,
                (true, true) => Category::Infinite,
                (true, false) => Category::Nan,
            },
            significand: fields.significand(),
            exponent: fields.exponent(),
            is_lopsided: fields.fraction == W::ZERO && fields.biased_exponent > 1,
        }
    }

    /// Whether the value is finite and not zero.
    pub fn has_digits(&self) -> bool {
        self.category == Category::Finite && self.significand != W::ZERO
    }
}
