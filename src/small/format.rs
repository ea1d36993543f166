//! What the bits of a small format mean. It is all `const`, for the types' constants and literals.

use super::carrier::Carrier;
use crate::float::{F32, F64};
use crate::format::{ConstFloat, Format};

/// Which bit patterns are infinities or NaNs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Specials {
    /// The last binade holds the infinities and the NaNs.
    Ieee,
    NanOfAllOnes,
    NanForNegativeZero,
    None,
}

/// A small format's parameters: one row of `table.rs`. It is public only for the catalog, and is
/// not part of the stable interface.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SmallFormat {
    fields: Format,
    carrier: Format,
    bias: i8,
    specials: Specials,
    largest: u8,
}

impl SmallFormat {
    pub(super) const fn new(n: u32, k: u32, bias: i8, specials: Specials) -> Self {
        assert!(n + k <= u8::BITS, "a small format fits a byte");
        let (fields, carrier) = (Format::new_or_fail(n, k), Format::new_or_fail(n, k + 1));
        let largest = match specials {
            Specials::Ieee => fields.infinity() - 1,
            Specials::NanOfAllOnes => fields.sign_bit() - 2,
            Specials::NanForNegativeZero | Specials::None => fields.sign_bit() - 1,
        };
        Self { fields, carrier, bias, specials, largest: largest as u8 }
    }

    /// The IEEE-style format whose fields have the same widths.
    #[inline]
    pub const fn fields(self) -> Format {
        self.fields
    }

    /// What the exponent field holds for the value 1.
    #[inline]
    pub const fn bias(self) -> i32 {
        self.bias as i32
    }

    /// The bits of the largest finite value.
    #[inline]
    pub const fn largest(self) -> u8 {
        self.largest
    }

    /// The bits of +∞, if there is one.
    #[inline]
    pub const fn infinity(self) -> Option<u8> {
        if matches!(self.specials, Specials::Ieee) { Some(self.largest() + 1) } else { None }
    }

    /// The bits of the positive quiet NaN with no payload, if there is one.
    #[inline]
    pub const fn nan(self) -> Option<u8> {
        match self.specials {
            Specials::Ieee => Some(self.fields.nan() as u8),
            Specials::NanOfAllOnes | Specials::NanForNegativeZero => Some(self.largest() + 1),
            Specials::None => None,
        }
    }

    /// The value of `bits`. A NaN stays signalling if it is.
    #[inline]
    pub const fn decode(self, bits: u8) -> F32 {
        self.widen(self.unpack(bits))
    }

    /// The bits of the nearest value. A NaN stays signalling if it can.
    #[inline]
    pub const fn encode(self, value: F32) -> u8 {
        let (format, bits) = (F32::FORMAT, value.to_bits() as u128);
        if value.is_signaling() {
            let payload = (bits % hidden_bit(format)) >> (format.precision() - self.precision());
            if payload != 0 {
                let sign = self.carrier_sign(value.is_sign_negative());
                return self.pack(sign | (self.carrier.infinity() | payload) as u32);
            }
        }
        self.nearest(F64::from_f32(value.to_f32()))
    }

    #[inline(always)]
    pub(crate) fn is_finite(self, bits: u8) -> bool {
        match self.specials {
            Specials::NanForNegativeZero => bits != self.sign_bit(),
            _ => bits & (self.sign_bit() - 1) <= self.largest(),
        }
    }

    /// A finite value as a count of the smallest subnormal, and that subnormal's exponent.
    pub(crate) const fn as_integer(self, bits: u8) -> (i32, i32) {
        let (magnitude, fraction_bits) =
            ((bits & (self.sign_bit() - 1)) as i32, self.precision() - 1);
        let shift = ((magnitude >> fraction_bits) as u32).saturating_sub(1);
        let count = (magnitude - (shift << fraction_bits) as i32) << shift;
        let count = if bits & self.sign_bit() == 0 { count } else { -count };
        (count, 1 - self.bias() - fraction_bits as i32)
    }

    #[inline]
    pub(super) const fn precision(self) -> u32 {
        self.fields.precision()
    }

    #[inline]
    pub(super) const fn sign_bit(self) -> u8 {
        1 << (self.fields.width() - 1)
    }

    #[inline]
    pub(super) const fn carrier(self) -> Carrier {
        Carrier { format: self.carrier, bias: self.bias, largest: self.largest() }
    }

    #[inline]
    const fn carrier_sign(self, negative: bool) -> u32 {
        (negative as u32) << self.fields.width()
    }

    /// Whether a value of the carrier is finite and within this format's range.
    #[inline]
    pub(super) const fn is_in_range(self, carried: u32) -> bool {
        carried & (self.carrier_sign(true) - 1) <= self.largest as u32
    }

    /// `bits` with this sign. If the format has only one zero or one NaN, that value is unchanged.
    #[inline]
    pub(super) const fn with_sign(self, bits: u8, negative: bool) -> u8 {
        self.pack(self.unpack(bits) & !self.carrier_sign(true) | self.carrier_sign(negative))
    }

    /// The same value in the carrier. A format's only NaN is positive there.
    #[inline]
    pub(super) const fn unpack(self, bits: u8) -> u32 {
        let magnitude = bits & (self.sign_bit() - 1);
        let sign = self.carrier_sign(bits & self.sign_bit() != 0);
        let (infinity, nan) = (self.carrier.infinity() as u32, self.carrier.nan() as u32);
        match self.specials {
            Specials::Ieee if magnitude > self.largest() => sign | infinity | magnitude as u32,
            Specials::NanOfAllOnes if magnitude > self.largest() => sign | nan,
            Specials::NanForNegativeZero if bits == self.sign_bit() => nan,
            _ => sign | magnitude as u32,
        }
    }

    /// Undoes `unpack`. A number that is too large counts as infinite. An infinity that the format
    /// lacks becomes NaN, or with no NaN the largest value. A NaN or a −0 that it lacks becomes +0.
    #[inline]
    pub(super) const fn pack(self, carried: u32) -> u8 {
        let magnitude = carried & (self.carrier_sign(true) - 1);
        let sign = if carried == magnitude { 0 } else { self.sign_bit() };
        let is_nan = magnitude > self.carrier.infinity() as u32;
        match self.specials {
            Specials::NanForNegativeZero if magnitude == 0 => 0,
            _ if self.is_in_range(carried) => sign | magnitude as u8,
            Specials::Ieee if is_nan => sign | magnitude as u8 & (self.sign_bit() - 1),
            Specials::Ieee | Specials::NanOfAllOnes => sign | (self.largest() + 1),
            Specials::NanForNegativeZero => self.sign_bit(),
            Specials::None if is_nan => 0,
            Specials::None => sign | self.largest(),
        }
    }

    /// The `F32` that equals a value of the carrier.
    #[inline]
    pub(super) const fn widen(self, carried: u32) -> F32 {
        let (wide, fraction_bits) = (F32::FORMAT, self.precision() - 1);
        let magnitude = carried & (self.carrier_sign(true) - 1);
        let sign = if carried == magnitude { 0 } else { wide.sign_bit() as u32 };
        let aligned = magnitude << (wide.precision() - self.precision());
        if magnitude >= self.carrier.infinity() as u32 {
            return F32::from_bits(sign | wide.infinity() as u32 | aligned);
        }
        let Some(leading) = magnitude.checked_ilog2() else { return F32::from_bits(sign) };
        // A subnormal moves up until its leading one is the exponent's last bit.
        let shift = fraction_bits.saturating_sub(leading);
        let rebias = (wide.max_exponent() - self.bias()) as u32 - shift;
        F32::from_bits(sign | ((aligned << shift) + rebias * hidden_bit(wide) as u32))
    }

    /// The bits of `value` rounded to nearest-even: what `convert` gives, but `const`.
    #[inline]
    pub(super) const fn nearest(self, value: F64) -> u8 {
        let (format, bits) = (F64::FORMAT, value.abs().to_bits() as u128);
        let magnitude = if value.is_normal() {
            let significand = hidden_bit(format) | (bits % hidden_bit(format));
            let exponent = (bits / hidden_bit(format)) as i32 - format.max_exponent();
            // `round` assumes IEEE's bias, so the exponent is offset by the difference from this
            // one.
            let moved = exponent + self.bias() - self.carrier.max_exponent();
            ConstFloat::round(self.carrier, significand, format.precision(), moved)
        } else {
            ConstFloat { format, bits }.nearest(self.carrier)
        };
        self.pack(self.carrier_sign(value.is_sign_negative()) | magnitude as u32)
    }
}

#[inline]
const fn hidden_bit(format: Format) -> u128 {
    1 << (format.precision() - 1)
}
