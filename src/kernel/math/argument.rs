//! Operands as the functions read them.

use super::number::{Digits, INFINITE_EXPONENT, Interval, NAN_EXPONENT, ZERO_EXPONENT};
use crate::format::Layout;
use crate::kernel::unpack::Finite;
use crate::word::Word;

pub(super) trait Argument<L: Layout>: Copy {
    /// The value, if it is quick to read, which a zero, an infinity or a NaN never is.
    fn usual(self, layout: L) -> Option<Interval<L::Significand>>;

    /// Any value, in a word that is no shorter than the layout's.
    fn any<W: Word>(self, layout: L) -> Interval<W>;

    /// What the rules for NaNs and subnormals see. They see a zero in an integer.
    fn bits(self) -> L::Bits;

    /// The operand after those rules have changed its bits.
    fn with_bits(self, bits: L::Bits) -> Self;
}

#[derive(Clone, Copy)]
pub(super) struct FloatArgument<B>(pub B);

#[inline(always)]
fn finite<L: Layout, W: Word>(layout: L, bits: L::Bits, x: Finite<L>) -> Interval<W> {
    let exponent = x.exponent - layout.bias() + 1;
    Interval::exact(x.top_aligned().leading(), exponent, layout.is_negative(bits))
}

impl<L: Layout> Argument<L> for FloatArgument<L::Bits> {
    #[inline(always)]
    fn usual(self, layout: L) -> Option<Interval<L::Significand>> {
        let x = Finite::fields(layout, self.0);
        layout.is_normal_exponent(x.exponent).then_some(finite(layout, self.0, x))
    }

    #[inline(never)]
    fn any<W: Word>(self, layout: L) -> Interval<W> {
        let exponent = match Finite::unpack(layout, self.0) {
            Some(x) => return finite(layout, self.0, x),
            None if layout.is_zero(self.0) => ZERO_EXPONENT,
            None if layout.is_nan(self.0) => NAN_EXPONENT,
            None => INFINITE_EXPONENT,
        };
        Interval::half(exponent, layout.is_negative(self.0))
    }

    #[inline(always)]
    fn bits(self) -> L::Bits {
        self.0
    }

    #[inline(always)]
    fn with_bits(self, bits: L::Bits) -> Self {
        Self(bits)
    }
}

impl<L: Layout> Argument<L> for i32 {
    #[inline(always)]
    fn usual(self, layout: L) -> Option<Interval<L::Significand>> {
        (self != 0).then(|| self.any(layout))
    }

    #[inline(always)]
    fn any<W: Word>(self, _: L) -> Interval<W> {
        if self == 0 {
            return Interval::half(ZERO_EXPONENT, false);
        }
        let (digits, zeros) = self.unsigned_abs().normalize();
        Interval::exact(digits.leading(), (u32::BITS - zeros) as i32, self < 0)
    }

    #[inline(always)]
    fn bits(self) -> L::Bits {
        Word::ZERO
    }

    #[inline(always)]
    fn with_bits(self, _: L::Bits) -> Self {
        self
    }
}
