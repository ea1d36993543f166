//! Unsigned integers behind one trait. This layer alone knows the target.
//!
//! On a small core the compiler turns long multiplies, divides, variable shifts and counts of
//! leading zeros into library calls. The methods here build them from what the core has.

mod divide;
mod estimate;
mod fraction;
mod idiom;
mod long;
mod multiply;
mod reciprocal;
mod remainder;
mod root;
mod shift;
mod target;
#[cfg(test)]
mod tests;
mod wide;
mod window;

use core::cmp::Ordering;
use core::fmt::Debug;
use core::ops::{Add, BitAnd, BitOr, BitXor, Div, Not, Shl, Shr, Sub};

pub(crate) use divide::{quotient, short_quotient};
pub(crate) use estimate::Estimate;
pub(crate) use fraction::{
    FRACTION_SHORTFALL, fraction_quotient, fraction_root, guarded_product, rough_product,
    rough_shortfall, shared_quotient, shared_rough_product, small_product, small_shortfall,
    whole_product,
};
pub(crate) use long::{LongDivisor, multiply_add};
pub(crate) use multiply::{Multiply, long_product, significand_product};
pub(crate) use reciprocal::Reciprocal;
pub(crate) use remainder::Divisor;
pub(crate) use root::root;
pub(crate) use target::{
    AMPLE_MEMORY, AVOID_BRANCHES, FAVOR_SIZE, PREDICATION, Register, RegisterPair,
};
pub(crate) use wide::Wide;
pub(crate) use window::Window;

/// `u32`, `u64` or `u128`.
///
/// Use `<<` and `>>` for a distance that follows from the format, and [`Word::shift_left`] and its
/// kin for one that depends on an operand.
pub(crate) trait Word:
    Copy
    + Debug
    + Ord
    + From<bool>
    + From<u32>
    + Into<u128>
    + Add<Output = Self>
    + Sub<Output = Self>
    + Div<Output = Self>
    + BitAnd<Output = Self>
    + BitOr<Output = Self>
    + BitXor<Output = Self>
    + Not<Output = Self>
    + Shl<u32, Output = Self>
    + Shr<u32, Output = Self>
    + Multiply
    + Reciprocal
{
    const BITS: u32;
    const ZERO: Self;
    const ONE: Self;
    const MAX: Self;
    /// The highest bit alone.
    const TOP: Self;
    /// The largest N whose significands this word works on. The bits to spare hold carries, guard
    /// bits and the error of estimates.
    const MAX_PRECISION: u32;

    /// Code on this word is long on this core, so a piece used twice is better called than copied.
    const BULKY: bool = Self::BITS > 32 && !target::LONG_MULTIPLY;

    /// One instruction counts this word's leading zeros, so normalizing inline takes barely more code
    /// than a call would.
    const NORMALIZES_INLINE: bool =
        target::LEADING_ZEROS && Self::BITS == Self::Limb::BITS && !FAVOR_SIZE;

    /// As much of this word as one register holds.
    type Limb: Word;

    fn truncate(value: u128) -> Self;
    fn wrapping_add(self, other: Self) -> Self;
    fn wrapping_sub(self, other: Self) -> Self;
    /// `self >> distance` in two's complement.
    fn signed_shr(self, distance: u32) -> Self;

    /// As `as`: drops high bits or adds zeros.
    #[inline(always)]
    fn cast<V: Word>(self) -> V {
        V::truncate(self.into())
    }

    #[inline(always)]
    fn wrapping_neg(self) -> Self {
        Self::ZERO.wrapping_sub(self)
    }

    #[inline(always)]
    fn negate_if(self, negative: bool) -> Self {
        if negative { self.wrapping_neg() } else { self }
    }

    /// This word, negated if the top bit of `sign` is set.
    #[inline(always)]
    fn times_sign(self, sign: u32) -> Self {
        idiom::times_sign(self, sign)
    }

    /// As `cmp`.
    #[inline(always)]
    fn order(self, other: Self) -> Ordering {
        idiom::order(self, other)
    }

    #[inline(always)]
    fn leading_u32(self) -> u32 {
        (self >> (Self::BITS - u32::BITS)).cast()
    }

    /// The leading bits, in a word of any length: with zeros after them if that is longer.
    #[inline(always)]
    fn leading<V: Word>(self) -> V {
        V::truncate(self.into() << (u128::BITS - Self::BITS) >> (u128::BITS - V::BITS))
    }

    #[inline(always)]
    fn leading_limb(self) -> Self::Limb {
        (self >> (Self::BITS - Self::Limb::BITS)).cast()
    }

    #[inline(always)]
    fn top_bit(self) -> bool {
        self >= Self::TOP
    }

    /// All ones if the top bit is set, else zero.
    #[inline(always)]
    fn spread_top_bit(self) -> Self {
        self.signed_shr(Self::BITS - 1)
    }

    #[inline(always)]
    fn is_odd(self) -> bool {
        self & Self::ONE != Self::ZERO
    }

    /// Keeps the low `count` bits, sets the bit above them, and clears the rest.
    #[inline(always)]
    fn with_leading_one(self, count: u32) -> Self {
        idiom::with_leading_one(self, count)
    }

    /// `self << distance`, for a distance below `BITS`.
    #[inline(always)]
    fn shift_left(self, distance: u32) -> Self {
        shift::left(self, distance)
    }

    /// `self >> distance`, for a distance below `BITS`.
    #[inline(always)]
    fn shift_right(self, distance: u32) -> Self {
        shift::right(self, distance)
    }

    /// Shifts right by any distance, and sets the lowest bit if a one was lost.
    #[inline(always)]
    fn shift_right_sticky(self, distance: u32) -> Self {
        shift::right_sticky(self, distance)
    }

    /// Shifts a two's complement number right by 1 to `MAX_PRECISION` + 1 places; also returns the
    /// bits shifted out, at the top of a limb whose lowest bit is clear. If they don't all fit, the
    /// top seven are exact and the others sticky.
    #[inline(always)]
    fn split_right_signed(self, distance: u32) -> (Self, Self::Limb) {
        shift::split_right_signed(self, distance)
    }

    /// Shifts a nonzero word left until its top bit is set; also returns the distance.
    #[inline(always)]
    fn normalize(self) -> (Self, u32) {
        shift::normalize(self)
    }

    /// How far left a nonzero word must go to be `width` bits long. For words that are usually
    /// close to that length already.
    #[inline(always)]
    fn shift_to_width(self, width: u32) -> u32 {
        shift::shift_to_width(self, width)
    }
}

pub(crate) type Limb<W> = <W as Word>::Limb;

macro_rules! words {
    ($($word:ty: signed $signed:ty, precision $precision:literal, limb $limb:ty;)*) => {$(
        impl Word for $word {
            const BITS: u32 = <$word>::BITS;
            const ZERO: Self = 0;
            const ONE: Self = 1;
            const MAX: Self = <$word>::MAX;
            const TOP: Self = 1 << (<$word>::BITS - 1);
            const MAX_PRECISION: u32 = $precision;

            type Limb = $limb;

            #[inline(always)]
            fn truncate(value: u128) -> Self {
                value as $word
            }

            #[inline(always)]
            fn wrapping_add(self, other: Self) -> Self {
                <$word>::wrapping_add(self, other)
            }

            #[inline(always)]
            fn wrapping_sub(self, other: Self) -> Self {
                <$word>::wrapping_sub(self, other)
            }

            #[inline(always)]
            fn signed_shr(self, distance: u32) -> Self {
                (self as $signed >> distance) as $word
            }
        }
    )*};
}

words! {
    u32: signed i32, precision 24, limb u32;
    u64: signed i64, precision 53, limb target::Register;
    u128: signed i128, precision 113, limb target::Register;
}

/// Calls `f`, out of line if the word is bulky.
#[inline(always)]
fn shared_if_bulky<W: Word, R>(f: impl Fn(W, W) -> R, a: W, b: W) -> R {
    #[inline(never)]
    fn out_of_line<W, R>(f: impl Fn(W, W) -> R, a: W, b: W) -> R {
        f(a, b)
    }

    if W::BULKY { out_of_line(f, a, b) } else { f(a, b) }
}

/// Marks the branch that calls it as rare, so that the compiler moves it out of the way.
#[cold]
#[inline(always)]
pub(crate) const fn rarely() {}

/// Keeps the code that calls it behind its branch. The compiler would run it always and select
/// among the results, which on a small core takes more instructions.
pub(crate) use rarely as keep_branch;

/// Keeps the loop that calls it from being unrolled, which for a few rounds is only longer.
#[inline(always)]
pub(crate) fn keep_rolled() {
    core::hint::black_box(());
}
