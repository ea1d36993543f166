//! The fast path's way to find the sign and exponent of a product or a quotient.

use core::ops::Sub;

use crate::format::Layout;

/// The values that share a sign and an exponent. It is stored as their *head*: the sign bit and the
/// exponent field, read as one integer. Adding or subtracting two heads works on both fields at
/// once, since signs combine modulo 2.
#[derive(Clone, Copy)]
pub(super) struct Binade<L> {
    layout: L,
    /// Modulo 2^(K + 1).
    head: i32,
}

impl<L: Layout> Binade<L> {
    #[inline(always)]
    pub fn positive(layout: L, exponent: i32) -> Self {
        Self { layout, head: exponent }
    }

    /// The bits of the binade's value of least magnitude, whose fraction is zero.
    #[inline(always)]
    pub fn floor(self) -> L::Bits {
        self.layout.with_head((self.head & (2 * self.layout.special_exponent() + 1)) as u32)
    }
}

/// The binade so many steps nearer to zero.
impl<L> Sub<i32> for Binade<L> {
    type Output = Self;

    #[inline(always)]
    fn sub(self, steps: i32) -> Self {
        Self { head: self.head - steps, ..self }
    }
}

/// The binade of an operand that is known to be normal.
#[derive(Clone, Copy)]
pub(super) struct NormalBinade<L> {
    binade: Binade<L>,
    /// The exponent, rounded up to an even number. The test for a normal operand computes this
    /// anyway, so the range check reuses it.
    even_exponent: i32,
}

impl<L: Layout> NormalBinade<L> {
    #[inline(always)]
    pub fn of(layout: L, bits: L::Bits) -> Option<Self> {
        let head = layout.head(bits) as i32;
        let even_exponent = (head + 1) & (layout.special_exponent() - 1);
        (even_exponent != 0).then_some(Self { binade: Binade { layout, head }, even_exponent })
    }

    /// The lower of the two binades that a product can lie in, if both are surely normal.
    #[inline(always)]
    pub fn times(self, other: Self) -> Option<Binade<L>> {
        let bias = self.binade.layout.bias();
        let estimate = self.even_exponent + other.even_exponent - bias;
        self.are_normal(estimate - 2, estimate + 1)
            .then(|| self.binade - (bias - other.binade.head))
    }

    /// The higher of the two binades that a quotient can lie in, if both are surely normal.
    #[inline(always)]
    pub fn over(self, other: Self) -> Option<Binade<L>> {
        let bias = self.binade.layout.bias();
        let estimate = self.even_exponent - other.even_exponent + bias;
        self.are_normal(estimate - 2, estimate + 1)
            .then(|| self.binade - (other.binade.head - bias))
    }

    /// Whether all exponents from `lowest` to `highest` are normal. Their difference is a constant,
    /// so this compiles to one comparison.
    #[inline(always)]
    fn are_normal(self, lowest: i32, highest: i32) -> bool {
        let room = self.binade.layout.special_exponent() - 1 - (highest - lowest);
        ((lowest - 1) as u32) < room.max(0) as u32
    }
}
