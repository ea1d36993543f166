//! What the modes need to know of an operation.

use core::ops::Range;

use crate::format::Layout;
use crate::kernel::binade::NormalBinade;
use crate::word::rarely;

/// How the modes treat an operation.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Kind {
    Sum,
    Product,
    Quotient,
    Root,
    /// `mul_add`.
    Fused,
    Remainder,
    /// Its result is one of its operands, or describes them.
    Selection,
    /// Rounding to an integral value. The result is never tiny.
    Integral,
    ToInteger,
    /// `next_up` and `next_down`. They never flush, or they could not step through the subnormals.
    Step,
    /// Conversion from another format or from text. Saturation applies to an infinite operand too.
    Conversion,
    /// A conversion from the x87's format to a narrower one. `compute` finds these by itself.
    Store,
    Other,
}

impl Kind {
    /// True only if each operand is normal or zero, and the exponents show that so is the result.
    /// The operands are in the layout `from`, and the result is in `to`.
    #[inline(always)]
    pub(super) fn stays_normal<S: Layout, L: Layout, const M: usize>(
        self,
        from: S,
        to: L,
        operands: [S::Bits; M],
    ) -> bool {
        let (precision, bias) = (from.precision() as i32, from.bias());
        // Rounding up from the highest binade can overflow, so these ranges end below it.
        let highest = from.special_exponent() - 1;
        match (self, operands.as_slice()) {
            // Terms that cancel are at most one binade apart. They leave a multiple of the smaller
            // one's last place, which from the exponent N up is normal.
            (Self::Sum, &[a, b]) => {
                let (x, y) = (from.exponent(a), from.exponent(b));
                if x.min(y) != 0 {
                    return (precision + 1..highest).contains(&x.max(y));
                }
                rarely();
                is_zero_or_in(from, a, 1..highest) && is_zero_or_in(from, b, 1..highest)
            }
            (Self::Product, &[a, b]) => {
                match (NormalBinade::of(from, a), NormalBinade::of(from, b)) {
                    (Some(x), Some(y)) => x.times(y).is_some(),
                    _ => is_zero_or_in(from, a, 1..highest) && is_zero_or_in(from, b, 1..highest),
                }
            }
            (Self::Quotient, &[a, b]) => {
                match (NormalBinade::of(from, a), NormalBinade::of(from, b)) {
                    (Some(x), Some(y)) => x.over(y).is_some(),
                    _ => false,
                }
            }
            (Self::Root, &[a]) => from.is_normal_exponent(from.head(a) as i32),
            // Likewise, terms that cancel leave a multiple of the exact product's last place.
            (Self::Fused, &[a, b, c]) => {
                let (x, y) = (from.exponent(a), from.exponent(b));
                from.is_normal_exponent(x)
                    && from.is_normal_exponent(y)
                    && (2 * precision..highest - 1).contains(&(x + y - bias))
                    && is_zero_or_in(from, c, 1..highest)
            }
            // A remainder is a multiple of one operand's last place.
            (Self::Remainder, &[a, b]) => {
                is_zero_or_in(from, a, precision..highest)
                    && (precision..highest).contains(&from.exponent(b))
            }
            (Self::Selection, &[a, b]) => {
                is_zero_or_in(from, a, 1..highest) && is_zero_or_in(from, b, 1..highest)
            }
            (Self::Selection | Self::Integral | Self::ToInteger | Self::Step, &[a]) => {
                is_zero_or_in(from, a, 1..highest)
            }
            (Self::Conversion, &[a]) => {
                let shift = bias - to.bias();
                let end = (to.special_exponent() - 1 + shift).min(highest);
                is_zero_or_in(from, a, (1 + shift).max(1)..end)
            }
            _ => false,
        }
    }
}

#[inline(always)]
fn is_zero_or_in<L: Layout>(layout: L, bits: L::Bits, exponents: Range<i32>) -> bool {
    if exponents.contains(&layout.exponent(bits)) {
        return true;
    }
    rarely();
    layout.is_zero(bits)
}
