//! Unpacks finite nonzero operands. A subnormal is normalized, so the operations need not tell it
//! apart.

use super::normalize::normalize;
use crate::format::Layout;
use crate::word::{AMPLE_MEMORY, Word, rarely};

/// The magnitude 1.fraction × 2^(exponent − bias). A subnormal's exponent is below 1.
#[derive(Clone, Copy)]
pub(super) struct Finite<L: Layout> {
    layout: L,
    pub exponent: i32,
    /// Only the low N − 1 bits are the fraction. The bits above are not cleared, since every use
    /// shifts or masks them away.
    fraction: L::Significand,
}

impl<L: Layout> Finite<L> {
    /// Reads the fields without normalizing, which is right only for a normal value.
    #[inline(always)]
    pub fn fields(layout: L, bits: L::Bits) -> Self {
        Self { layout, exponent: layout.exponent(bits), fraction: bits.cast() }
    }

    /// `None` for a zero, an infinity or a NaN.
    #[inline(always)]
    pub fn unpack(layout: L, bits: L::Bits) -> Option<Self> {
        if AMPLE_MEMORY {
            if layout.is_normal_exponent(layout.exponent(bits)) {
                return Some(Self::fields(layout, bits));
            }
            rarely();
        }
        let packed = if L::Significand::NORMALIZES_INLINE {
            PackedFinite::of(layout, bits)
        } else {
            PackedFinite::of_shared(layout, bits)
        };
        packed.get(layout)
    }

    /// Both operands, if both are finite and nonzero.
    #[inline(always)]
    pub fn unpack_pair(layout: L, a: L::Bits, b: L::Bits) -> Option<(Self, Self)> {
        Some((Self::unpack(layout, a)?, Self::unpack(layout, b)?))
    }

    /// The significand as an integer of N bits.
    #[inline(always)]
    pub fn significand(self) -> L::Significand {
        self.fraction.with_leading_one(self.layout.fraction_bits())
    }

    /// The significand as an integer of the word's `MAX_PRECISION` bits.
    #[inline(always)]
    pub fn full_significand(self) -> L::Significand {
        self.significand() << (L::Significand::MAX_PRECISION - self.layout.precision())
    }

    /// The significand with its leading one in the word's top bit.
    #[inline(always)]
    pub fn top_aligned(self) -> L::Significand {
        self.fraction << (L::Significand::BITS - self.layout.precision()) | L::Significand::TOP
    }
}

/// An `Option<Finite>` in one word, so that a call can return it in registers. It is packed as a
/// normal value is, but the exponent is signed, and extends to the top of the word.
struct PackedFinite<L: Layout>(L::Bits);

impl<L: Layout> PackedFinite<L> {
    /// `None` is any word with the exponent of infinities and NaNs, so `of` needs no test for
    /// those.
    #[inline(always)]
    fn none(layout: L) -> Self {
        Self(layout.infinity())
    }

    #[inline(never)]
    fn of_shared(layout: L, bits: L::Bits) -> Self {
        Self::of(layout, bits)
    }

    #[inline(always)]
    fn of(layout: L, bits: L::Bits) -> Self {
        let magnitude = layout.magnitude(bits);
        if magnitude >= layout.hidden_bit() {
            return Self(magnitude);
        }
        rarely();
        if magnitude == Word::ZERO {
            return Self::none(layout);
        }
        Self(normalize(layout, magnitude.cast(), 0, u32::MAX))
    }

    #[inline(always)]
    fn get(self, layout: L) -> Option<Finite<L>> {
        let exponent = self.0.signed_shr(layout.fraction_bits()).cast::<u32>() as i32;
        let fraction = self.0.cast();
        (exponent != layout.special_exponent()).then_some(Finite { layout, exponent, fraction })
    }
}
