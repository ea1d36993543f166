//! What a `const fn` can do with a value: read its class, set its sign, and change its format.
//!
//! A `const fn` cannot call trait methods, and so cannot use the kernel. This file therefore has a
//! rounding step of its own, to nearest-even only; the tests in `literals.rs` keep it equal to the
//! kernel's. It works in `u128`, which the compiler narrows once the formats are known.

use super::Format;

/// The bits that rounding needs below the last place: one worth a half, and a sticky bit.
const GUARD_BITS: u32 = 2;

const BINARY32: Format = Format::new_or_fail(24, 8);
const BINARY64: Format = Format::new_or_fail(53, 11);

/// A value of any format.
#[derive(Clone, Copy)]
pub(crate) struct ConstFloat {
    pub format: Format,
    /// With zeros above the format.
    pub bits: u128,
}

impl ConstFloat {
    #[inline(always)]
    pub const fn of_f32(value: f32) -> Self {
        Self { format: BINARY32, bits: value.to_bits() as u128 }
    }

    #[inline(always)]
    pub const fn to_f32(self) -> f32 {
        f32::from_bits(self.nearest(BINARY32) as u32)
    }

    #[inline(always)]
    pub const fn of_f64(value: f64) -> Self {
        Self { format: BINARY64, bits: value.to_bits() as u128 }
    }

    #[inline(always)]
    pub const fn to_f64(self) -> f64 {
        f64::from_bits(self.nearest(BINARY64) as u64)
    }

    #[inline(always)]
    pub const fn is_negative(self) -> bool {
        self.bits & self.format.sign_bit() != 0
    }

    #[inline(always)]
    pub const fn is_zero(self) -> bool {
        self.magnitude() == 0
    }

    /// Zero or subnormal.
    #[inline(always)]
    pub const fn is_below_normal(self) -> bool {
        self.bits & self.format.infinity() == 0
    }

    #[inline(always)]
    pub const fn is_finite(self) -> bool {
        self.bits & self.format.infinity() != self.format.infinity()
    }

    #[inline(always)]
    pub const fn is_infinite(self) -> bool {
        self.magnitude() == self.format.infinity()
    }

    #[inline(always)]
    pub const fn is_nan(self) -> bool {
        let (infinity, width) = (self.format.infinity(), self.format.width());
        if width > u32::BITS {
            return self.magnitude() > infinity;
        }
        // In one register, shifting the sign out is cheaper than masking it.
        let distance = u32::BITS + 1 - width;
        (self.bits as u32) << distance > (infinity as u32) << distance
    }

    #[inline(always)]
    pub const fn is_signaling(self) -> bool {
        self.is_nan() && self.magnitude() < self.format.nan()
    }

    /// The bits, with this sign.
    #[inline(always)]
    pub const fn with_sign(self, negative: bool) -> u128 {
        self.magnitude() | (negative as u128) << (self.format.width() - 1)
    }

    #[inline(always)]
    const fn magnitude(self) -> u128 {
        self.bits & (self.format.sign_bit() - 1)
    }

    /// The sign bit in its place.
    #[inline(always)]
    pub const fn sign(self) -> u128 {
        self.bits & self.format.sign_bit()
    }

    /// The bits of the nearest value in `to`. If that is the value's own format, they are a copy,
    /// even of a signalling NaN. Otherwise they equal what the kernel's `convert` gives.
    #[inline(always)]
    pub const fn nearest(self, to: Format) -> u128 {
        let from = self.format;
        if from.precision == to.precision && from.exponent_bits == to.exponent_bits {
            return self.bits;
        }
        let (precision, hidden_bit) = (from.precision(), 1 << (from.precision() - 1));
        let fraction = self.bits & (hidden_bit - 1);
        let biased = (self.magnitude() >> (precision - 1)) as i32;
        let is_normal = ((biased - 1) as u32) < 2 * from.max_exponent() as u32;
        if is_normal && from.exponent_bits == to.exponent_bits {
            // The sign and the exponent move with the fraction.
            return resize_nearest(self.bits, precision, to.precision());
        }
        let magnitude = if is_normal {
            Self::round(to, hidden_bit | fraction, precision, biased - from.max_exponent())
        } else if biased != 0 {
            let payload = resize(fraction, precision, to.precision());
            if fraction == 0 { to.infinity() } else { to.nan() | payload }
        } else if fraction == 0 || from.min_exponent() <= vanishing_exponent(to) + 1 {
            0
        } else {
            let (significand, shift) = normalize(fraction, precision);
            Self::round(to, significand, precision, from.min_exponent() - shift as i32)
        };
        resize(self.sign(), from.width(), to.width()) | magnitude
    }

    /// Rounds to nearest-even a significand that is `length` < 128 bits long, and whose leading one
    /// stands for 2^`exponent`.
    #[inline(always)]
    pub const fn round(to: Format, significand: u128, length: u32, exponent: i32) -> u128 {
        let precision = to.precision();
        // One less than the biased exponent, since adding the significand's leading one makes up
        // the difference. A carry out of the significand also lands in this field.
        let field = exponent - to.min_exponent();
        if (field as u32) < 2 * to.max_exponent() as u32 {
            ((field as u128) << (precision - 1)) + resize_nearest(significand, length, precision)
        } else if field > 0 {
            to.infinity()
        } else if exponent <= vanishing_exponent(to) {
            0
        } else {
            let kept = precision + GUARD_BITS;
            let guarded = resize_sticky(significand, length, kept);
            resize_nearest(shift_right_sticky(guarded, kept, -field as u32), kept, precision)
        }
    }
}

/// The greatest unbiased exponent at which every number is below half the smallest subnormal.
#[inline(always)]
const fn vanishing_exponent(format: Format) -> i32 {
    format.min_exponent() - format.precision() as i32 - 1
}

/// Changes a field's length from `from` to `to` bits, by adding or dropping low bits.
#[inline(always)]
const fn resize(bits: u128, from: u32, to: u32) -> u128 {
    if from <= to { bits << (to - from) } else { bits >> (from - to) }
}

/// As [`resize`], and sets the lowest bit if a one was lost.
#[inline(always)]
const fn resize_sticky(bits: u128, from: u32, to: u32) -> u128 {
    let lost = bits & ((1 << from.saturating_sub(to)) - 1);
    resize(bits, from, to) | (lost != 0) as u128
}

/// As [`resize`], rounding to nearest-even. Adding just under one half carries if the rest is more,
/// and an odd last bit tips a tie over.
#[inline(always)]
const fn resize_nearest(bits: u128, from: u32, to: u32) -> u128 {
    let odd = resize(bits, from, to) & 1;
    let nudge = if from > to { (1 << (from - to - 1)) - 1 + odd } else { 0 };
    resize(bits + nudge, from, to)
}

/// Evaluates an expression in the narrowest word of at least `$length` bits. The compiler does not
/// narrow a shift whose distance varies.
macro_rules! in_narrowest_word {
    ($length:expr, |$bits:ident| $body:expr) => {
        if $length <= u32::BITS {
            let $bits = $bits as u32;
            $body
        } else if $length <= u64::BITS {
            let $bits = $bits as u64;
            $body
        } else {
            $body
        }
    };
}

/// Shifts a nonzero number left until it is `length` bits long; also returns the distance.
#[inline(always)]
const fn normalize(bits: u128, length: u32) -> (u128, u32) {
    in_narrowest_word!(length, |bits| {
        let distance = bits.leading_zeros() + length - 8 * size_of_val(&bits) as u32;
        ((bits << distance) as _, distance)
    })
}

/// Shifts right, and sets the lowest bit if a one was lost. `distance` must be below `length`, the
/// number's length in bits.
#[inline(always)]
const fn shift_right_sticky(bits: u128, length: u32, distance: u32) -> u128 {
    in_narrowest_word!(length, |bits| {
        let shifted = bits >> distance;
        let sticky = if shifted << distance == bits { 0 } else { 1 };
        (shifted | sticky) as _
    })
}
