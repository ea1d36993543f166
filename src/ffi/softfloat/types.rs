//! The header's types, and the values that they hold.

use core::marker::PhantomData;

use super::globals::Globals;
use crate::F80;
use crate::env::Context;
use crate::format::{InWords, Layout, Parts, StaticFormat};
use crate::word::Word;

/// What `int_fast32_t` and `uint_fast32_t` are returned as. Their width depends on the C library,
/// but a whole register serves either. Only RV64 differs: it extends the sign of any 32-bit value.
#[cfg(not(all(target_arch = "riscv64", not(target_env = "gnu"))))]
pub(super) type Fast32 = isize;
#[cfg(all(target_arch = "riscv64", not(target_env = "gnu")))]
pub(super) type Fast32 = i32;

pub(super) type Bits<T> = <<T as CFloat>::Layout as Layout>::Bits;

/// A struct of the header that holds a float.
pub(super) trait CFloat: Copy {
    type Layout: Layout;
    /// The context of its arithmetic.
    type Globals: Context;

    const LAYOUT: Self::Layout;
    const GLOBALS: Self::Globals;

    /// The kernel's bits for a canonical encoding.
    fn bits(self) -> Bits<Self>;
    fn from_bits(bits: Bits<Self>) -> Self;

    #[inline(always)]
    fn is_canonical(self) -> bool {
        true
    }

    #[inline(always)]
    fn canonical(self) -> Self {
        self
    }
}

/// The field of a struct that holds a format's bits as they are.
pub(super) trait Field: Copy {
    /// The word that the kernel holds those bits in.
    type Word: Word;

    fn to_word(self) -> Self::Word;
    fn from_word(word: Self::Word) -> Self;
}

impl Field for u16 {
    type Word = u32;

    #[inline(always)]
    fn to_word(self) -> u32 {
        self.into()
    }

    #[inline(always)]
    fn from_word(word: u32) -> Self {
        word as u16
    }
}

impl<W: Word> Field for W {
    type Word = W;

    #[inline(always)]
    fn to_word(self) -> W {
        self
    }

    #[inline(always)]
    fn from_word(word: W) -> W {
        word
    }
}

/// The halves are in the target's byte order.
impl Field for [u64; 2] {
    type Word = u128;

    #[inline(always)]
    fn to_word(self) -> u128 {
        let [low, high] = if cfg!(target_endian = "little") { self } else { [self[1], self[0]] };
        u128::from(high) << u64::BITS | u128::from(low)
    }

    #[inline(always)]
    fn from_word(word: u128) -> Self {
        let (low, high) = (word as u64, word.leading());
        if cfg!(target_endian = "little") { [low, high] } else { [high, low] }
    }
}

#[derive(Clone, Copy)]
#[repr(C)]
pub(super) struct Interchange<const N: u32, const K: u32, V>(pub V);

pub(super) type Float16 = Interchange<11, 5, u16>;
pub(super) type Bfloat16 = Interchange<8, 8, u16>;
pub(super) type Float32 = Interchange<24, 8, u32>;
pub(super) type Float64 = Interchange<53, 11, u64>;
pub(super) type Float128 = Interchange<113, 15, [u64; 2]>;

impl<const N: u32, const K: u32, V: Field> CFloat for Interchange<N, K, V> {
    type Layout = InWords<StaticFormat<N, K>, V::Word, V::Word>;
    type Globals = Globals<false>;

    const LAYOUT: Self::Layout = InWords(StaticFormat, PhantomData);
    const GLOBALS: Self::Globals = Globals;

    #[inline(always)]
    fn bits(self) -> V::Word {
        self.0.to_word()
    }

    #[inline(always)]
    fn from_bits(bits: V::Word) -> Self {
        Self(V::from_word(bits))
    }
}

#[derive(Clone, Copy)]
#[repr(C)]
pub(super) struct ExtFloat80 {
    #[cfg(target_endian = "little")]
    significand: u64,
    sign_and_exponent: u16,
    #[cfg(target_endian = "big")]
    significand: u64,
}

impl ExtFloat80 {
    /// SoftFloat leaves open what an encoding with the wrong leading bit means. Most of its
    /// functions take the number that the fields spell, and ignore that bit in an infinity or a
    /// NaN. So does this.
    #[inline(always)]
    fn by_value(self) -> u128 {
        let (layout, packed) = (Self::LAYOUT, F80::from_canonical(self.encoding()).to_bits());
        if !layout.is_finite(packed) {
            return packed;
        }
        let exponent =
            layout.exponent(packed).max(1) - layout.bias() - layout.fraction_bits() as i32;
        let negative = layout.is_negative(packed);
        F80::from_parts(Parts { negative, exponent, significand: self.significand.into() })
            .to_bits()
    }

    #[inline(always)]
    fn encoding(self) -> u128 {
        u128::from(self.sign_and_exponent) << u64::BITS | u128::from(self.significand)
    }
}

impl CFloat for ExtFloat80 {
    type Layout = InWords<StaticFormat<64, 15>, u128, u128>;
    type Globals = Globals<true>;

    const LAYOUT: Self::Layout = InWords(StaticFormat, PhantomData);
    const GLOBALS: Self::Globals = Globals;

    #[inline(always)]
    fn bits(self) -> u128 {
        F80::from_canonical(self.encoding()).to_bits()
    }

    #[inline(always)]
    fn from_bits(bits: u128) -> Self {
        let encoding = F80::from_bits(bits).to_x87_bits();
        Self { significand: encoding as u64, sign_and_exponent: (encoding >> u64::BITS) as u16 }
    }

    #[inline(always)]
    fn is_canonical(self) -> bool {
        F80::is_canonical(self.encoding())
    }

    #[cold]
    #[inline(never)]
    fn canonical(self) -> Self {
        Self::from_bits(self.by_value())
    }
}
