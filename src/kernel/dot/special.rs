//! Sums with NaNs and infinities. They follow the rules of `mul_add`, whatever the terms' order.

use core::marker::PhantomData;

use super::{Category, Factor, Signs, Visit};
use crate::env::{Context, Flags};
use crate::format::{InWords, Layout, Sign, StaticFormat};
use crate::kernel::convert::convert_not_finite;
use crate::kernel::mul_add::mul_add_nan;
use crate::kernel::nan;

/// Binary128, which has room for the payload of any NaN.
const WIDEST: InWords<StaticFormat<113, 15>, u128, u128> = InWords(StaticFormat, PhantomData);

/// What the classes and signs of the terms tell.
#[derive(Default)]
pub(super) struct Survey {
    pub count: usize,
    pub signs: Signs,
    infinities: Signs,
    has_nan: bool,
    has_zero_times_infinity: bool,
}

#[inline(never)]
pub(super) fn survey(visit: Visit) -> Survey {
    let mut survey = Survey::default();
    visit(&mut |a, b| {
        let has = |category| a.category == category || b.category == category;
        survey.count = survey.count.saturating_add(1);
        survey.signs.include(a.sign * b.sign);
        if has(Category::Nan) {
            survey.has_nan = true;
        } else if has(Category::Infinite) && has(Category::Zero) {
            survey.has_zero_times_infinity = true;
        } else if has(Category::Infinite) {
            survey.infinities.include(a.sign * b.sign);
        }
    });
    survey
}

impl Survey {
    pub fn is_nan(&self) -> bool {
        self.has_nan || self.is_invalid()
    }

    /// The sign of a sum that is infinite, unless it is a NaN.
    pub fn infinity(&self) -> Option<Sign> {
        self.infinities.only()
    }

    fn is_invalid(&self) -> bool {
        self.has_zero_times_infinity || self.infinities == Signs::BOTH
    }
}

/// The result of a sum that is a NaN.
#[inline(always)]
pub(super) fn nan<L: Layout>(
    to: L,
    survey: &Survey,
    visit: Visit,
    addend: Factor,
    env: impl Context,
) -> L::Bits {
    if !survey.has_nan {
        return nan::invalid(to, env);
    }
    // The factors' NaN that takes precedence. A zero stands for none.
    let (mut chosen, mut factors_left) = (0, survey.count - 1);
    visit(&mut |a, b| {
        for bits in [a, b].map(nan_bits).into_iter().filter(|_| factors_left > 0) {
            nan::signal(WIDEST, bits, bits, env);
            chosen = nan::choose(WIDEST, chosen, bits, env);
        }
        factors_left = factors_left.saturating_sub(1);
    });
    if survey.is_invalid() && env.rules().nan_addend_is_invalid {
        env.raise(Flags::INVALID);
    }
    // One product stands for them all: that NaN, or else 0 × ∞ if they are invalid.
    let other = if survey.is_invalid() { WIDEST.infinity() } else { 0 };
    convert_not_finite(WIDEST, to, mul_add_nan(WIDEST, chosen, other, nan_bits(&addend), env), env)
}

/// A NaN in the widest layout, or zero for any other value.
fn nan_bits(factor: &Factor) -> u128 {
    let fraction = factor.significand >> (u128::BITS - WIDEST.precision());
    let bits = WIDEST.zero(factor.sign) | WIDEST.infinity() | fraction;
    if factor.category == Category::Nan { bits } else { 0 }
}
