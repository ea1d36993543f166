//! An operand of a dot product, in one form for all formats.

use crate::format::{Layout, Sign};
use crate::kernel::unpack::Finite;
use crate::word::{Word, rarely};

/// A product has the later of its factors' categories.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Category {
    Normal,
    Subnormal,
    Zero,
    Infinite,
    Nan,
}

/// A number is ±`significand` × 2^(`exponent` − 127), so the unbiased `exponent` is that of the
/// significand's top bit. That bit is set, also in a subnormal. Below it, a NaN has its fraction.
#[derive(Clone, Copy)]
pub(crate) struct Factor {
    pub category: Category,
    pub sign: Sign,
    pub exponent: i32,
    pub significand: u128,
}

impl Factor {
    pub const ONE: Self =
        Self { category: Category::Normal, sign: Sign::PLUS, exponent: 0, significand: u128::TOP };
    /// The positive quiet NaN with no payload.
    pub const NAN: Self =
        Self { category: Category::Nan, significand: u128::TOP >> 1, ..Self::ONE };
    pub const ZERO: Self = Self { category: Category::Zero, significand: 0, ..Self::ONE };

    #[inline(always)]
    pub fn of<L: Layout>(layout: L, bits: L::Bits) -> Self {
        let is_subnormal = layout.exponent(bits) == 0;
        let sign = layout.sign(bits);
        match Self::of_number(layout, bits) {
            Some(number) if is_subnormal => Self { category: Category::Subnormal, ..number },
            Some(number) => number,
            None if is_subnormal => Self { sign, ..Self::ZERO },
            None => {
                let significand =
                    (layout.fraction(bits) << (L::Bits::BITS - layout.precision())).leading();
                let category = if significand == 0 { Category::Infinite } else { Category::Nan };
                Self { category, sign, exponent: 0, significand }
            }
        }
    }

    /// As [`Operand::number`].
    #[inline(always)]
    pub fn of_number<L: Layout>(layout: L, bits: L::Bits) -> Option<Self> {
        let x = if layout.is_normal_exponent(layout.exponent(bits)) {
            Finite::fields(layout, bits)
        } else {
            rarely();
            if layout.is_zero(bits) {
                return None;
            }
            Finite::unpack(layout, bits)?
        };
        let (exponent, significand) = (x.exponent - layout.bias(), x.top_aligned().leading());
        Some(Self { category: Category::Normal, sign: layout.sign(bits), exponent, significand })
    }

    /// ±`magnitude` × 2^`exponent`.
    #[inline(always)]
    pub fn of_integer<W: Word>(negative: bool, magnitude: W, exponent: i32) -> Self {
        let sign = Sign::new(negative);
        if magnitude == W::ZERO {
            return Self { sign, ..Self::ZERO };
        }
        let (aligned, zeros) = magnitude.normalize();
        let exponent = exponent + (W::BITS - 1 - zeros) as i32;
        Self { category: Category::Normal, sign, exponent, significand: aligned.leading() }
    }

    /// The exact product of two values of at most 16 bits, which counts as subnormal if either is.
    #[inline(always)]
    pub fn times(self, other: Self) -> Self {
        let has = |category| self.category == category || other.category == category;
        let category = match self.category.max(other.category) {
            Category::Nan if self.category == Category::Nan => return self,
            Category::Nan => return other,
            Category::Infinite if has(Category::Zero) => return Self::NAN,
            category => category,
        };
        let [a, b] = [self, other].map(|factor| factor.significand.leading_u32() >> u16::BITS);
        let (sign, exponent) = (self.sign * other.sign, self.exponent + other.exponent + 1);
        let is_short = !(a * b).top_bit();
        let significand = ((a * b) << u32::from(is_short)).leading();
        Self { category, sign, exponent: exponent - i32::from(is_short), significand }
    }
}

/// A value that can be an operand.
pub(crate) trait Operand: Copy {
    /// No value of the type has a longer significand.
    const MAX_PRECISION: u32;

    fn factor(self) -> Factor;

    // A type may answer these more quickly by itself.

    /// The factor, if this is finite and not zero. Its category may be wrong.
    #[inline(always)]
    fn number(self) -> Option<Factor> {
        Some(self.factor()).filter(|factor| factor.category < Category::Zero)
    }

    #[inline(always)]
    fn is_zero_factor(self) -> bool {
        self.factor().category == Category::Zero
    }

    #[inline(always)]
    fn is_finite_factor(self) -> bool {
        self.factor().category <= Category::Zero
    }
}

/// The values that are made so have at most 53 bits.
impl Operand for Factor {
    const MAX_PRECISION: u32 = u64::MAX_PRECISION;

    #[inline(always)]
    fn factor(self) -> Factor {
        self
    }
}

/// The factor that makes a product of each term of a sum.
#[derive(Clone, Copy)]
pub(crate) struct One;

impl Operand for One {
    const MAX_PRECISION: u32 = 1;

    #[inline(always)]
    fn factor(self) -> Factor {
        Factor::ONE
    }
}
