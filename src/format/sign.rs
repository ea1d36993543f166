//! The sign of a result, before the result is packed.

use core::ops::{Mul, Not};

use crate::word::Word;

/// A sign, independent of the format. It is held as the top bit of a `u32`, since most formats have
/// it at the top of a register already.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Sign(pub(super) u32);

impl Sign {
    pub const PLUS: Self = Self(0);

    #[inline(always)]
    pub fn new(negative: bool) -> Self {
        Self(u32::from(negative) << (u32::BITS - 1))
    }

    #[inline(always)]
    pub fn is_negative(self) -> bool {
        self != Self::PLUS
    }

    /// A magnitude with this sign, in two's complement.
    #[inline(always)]
    pub fn apply<W: Word>(self, magnitude: W) -> W {
        magnitude.times_sign(self.0)
    }
}

impl Not for Sign {
    type Output = Self;

    #[inline(always)]
    fn not(self) -> Self {
        Self(self.0 ^ Self::new(true).0)
    }
}

/// The sign of a product.
impl Mul for Sign {
    type Output = Self;

    #[inline(always)]
    #[expect(clippy::suspicious_arithmetic_impl, reason = "sign bits multiply so")]
    fn mul(self, other: Self) -> Self {
        Self(self.0 ^ other.0)
    }
}
