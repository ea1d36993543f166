//! A value as a sign, an exponent and an integer significand.

use super::Format;
use crate::word::Word;

/// The finite value ±`significand` × 2^`exponent`.
///
/// ```
/// use nkfloat::{F16, Parts};
///
/// let parts = F16::from_int(-3).to_parts();
/// assert_eq!(parts, Some(Parts { negative: true, exponent: -9, significand: 0x600 }));
///
/// let half = Parts { negative: false, exponent: -1, significand: 1 };
/// assert_eq!(F16::from_parts(half).to_bits(), 0x3800);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Parts {
    /// The sign, which a zero has too.
    pub negative: bool,
    /// The power of two that the significand's last bit stands for.
    pub exponent: i32,
    /// An integer, with its leading one if it has one.
    pub significand: u128,
}

/// The fields of an encoding, from which its [`Parts`] follow. It is generic over the word so that
/// `text` can use one narrower than `u128`.
#[derive(Clone, Copy)]
pub(crate) struct Fields<W> {
    format: Format,
    pub negative: bool,
    /// An infinity or a NaN.
    pub is_special: bool,
    pub biased_exponent: u32,
    pub fraction: W,
}

impl<W: Word> Fields<W> {
    #[inline(always)]
    pub fn of(format: Format, bits: W) -> Self {
        let fraction_bits = format.precision() - 1;
        let fraction = bits & ((W::ONE << fraction_bits) - W::ONE);
        let head = (bits >> fraction_bits).cast::<u32>();
        let all_ones = (1 << format.exponent_bits()) - 1;
        let biased_exponent = head & all_ones;
        let (negative, is_special) = (head > all_ones, biased_exponent == all_ones);
        Self { format, negative, is_special, biased_exponent, fraction }
    }

    /// As [`Parts::significand`].
    #[inline(always)]
    pub fn significand(self) -> W {
        let hidden_bit = W::ONE << (self.format.precision() - 1);
        if self.biased_exponent == 0 { self.fraction } else { self.fraction | hidden_bit }
    }

    /// As [`Parts::exponent`].
    #[inline(always)]
    pub fn exponent(self) -> i32 {
        let fraction_bits = self.format.precision() - 1;
        self.biased_exponent.max(1) as i32 - self.format.max_exponent() - fraction_bits as i32
    }

    #[inline]
    pub fn parts(self) -> Option<Parts> {
        let (exponent, significand) = (self.exponent(), self.significand().into());
        (!self.is_special).then_some(Parts { negative: self.negative, exponent, significand })
    }
}
