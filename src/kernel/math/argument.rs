//! Packed operands, as the functions read them.

use super::number::{Exact, INFINITE_EXPONENT, NAN_EXPONENT, ZERO_EXPONENT};
use crate::format::Layout;
use crate::kernel::unpack::Finite;
use crate::word::Word;

/// What a function takes after its first operand: a float in an array of one, an `i32`, or an empty
/// array for nothing.
pub(crate) trait Argument<L: Layout>: Copy {
    /// Whether it is quick to read, which a subnormal, a zero, an infinity or a NaN never is.
    fn is_usual(self, layout: L) -> bool;

    /// The value of one that is usual, in a word that is no shorter than the layout's. `None` if the
    /// function has no second operand.
    fn read_usual<W: Word>(self, layout: L) -> Option<Exact<W>>;

    /// Itself, or the first operand in place of nothing, so that rare paths need no second copy.
    fn or_first(self, first: L::Bits) -> impl Argument<L>;

    /// The same for any value.
    fn read<W: Word>(self, layout: L) -> Option<Exact<W>>;

    /// Whether it is 2^`power` with this sign.
    fn is_power_of_two(self, layout: L, power: i32, negative: bool) -> bool;

    /// What the rules for NaNs and subnormals see, which is a zero unless it is a float.
    fn bits(self) -> L::Bits;

    /// The operand after those rules have changed its bits.
    fn with_bits(self, bits: L::Bits) -> Self;
}

pub(super) fn is_normal<L: Layout>(layout: L, bits: L::Bits) -> bool {
    layout.is_normal_exponent(layout.exponent(bits))
}

#[inline(always)]
pub(super) fn read_normal<L: Layout, W: Word>(layout: L, bits: L::Bits) -> Exact<W> {
    finite(layout, bits, Finite::fields(layout, bits))
}

#[inline(never)]
pub(super) fn read_any<L: Layout, W: Word>(layout: L, bits: L::Bits) -> Exact<W> {
    let exponent = match Finite::unpack(layout, bits) {
        Some(x) => return finite(layout, bits, x),
        None if layout.is_zero(bits) => ZERO_EXPONENT,
        None if layout.is_nan(bits) => NAN_EXPONENT,
        None => INFINITE_EXPONENT,
    };
    Exact::half(exponent, layout.is_negative(bits))
}

#[inline(always)]
fn finite<L: Layout, W: Word>(layout: L, bits: L::Bits, x: Finite<L>) -> Exact<W> {
    let exponent = x.exponent - layout.bias() + 1;
    Exact { digits: x.top_aligned().leading(), exponent, negative: layout.is_negative(bits) }
}

impl<L: Layout, const COUNT: usize> Argument<L> for [L::Bits; COUNT] {
    fn is_usual(self, layout: L) -> bool {
        self.first().is_none_or(|&bits| is_normal(layout, bits))
    }

    #[inline(always)]
    fn read_usual<W: Word>(self, layout: L) -> Option<Exact<W>> {
        Some(read_normal(layout, *self.first()?))
    }

    fn or_first(self, first: L::Bits) -> impl Argument<L> {
        [self.first().copied().unwrap_or(first)]
    }

    fn read<W: Word>(self, layout: L) -> Option<Exact<W>> {
        Some(read_any(layout, *self.first()?))
    }

    fn is_power_of_two(self, layout: L, power: i32, negative: bool) -> bool {
        let magnitude = L::Bits::truncate(layout.format().power_of_two(power));
        Argument::<L>::bits(self) == layout.sign_for(negative) | magnitude
    }

    fn bits(self) -> L::Bits {
        self.first().copied().unwrap_or(Word::ZERO)
    }

    fn with_bits(self, bits: L::Bits) -> Self {
        [bits; COUNT]
    }
}

impl<L: Layout> Argument<L> for i32 {
    fn is_usual(self, _: L) -> bool {
        self != 0
    }

    fn read_usual<W: Word>(self, layout: L) -> Option<Exact<W>> {
        self.read(layout)
    }

    fn or_first(self, _: L::Bits) -> impl Argument<L> {
        self
    }

    fn read<W: Word>(self, _: L) -> Option<Exact<W>> {
        Some(Exact::from_integer(self.unsigned_abs(), 0, self < 0).cast())
    }

    fn is_power_of_two(self, _: L, power: i32, negative: bool) -> bool {
        power >= 0 && self == if negative { -1 << power } else { 1 << power }
    }

    fn bits(self) -> L::Bits {
        Word::ZERO
    }

    fn with_bits(self, _: L::Bits) -> Self {
        self
    }
}
