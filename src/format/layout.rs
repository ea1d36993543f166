//! A format together with the words that the kernel holds it in.

use core::marker::PhantomData;

use super::class::Class;
use super::{Format, Sign};
use crate::word::{Limb, Word};

/// A format as a value: [`StaticFormat`] folds to constants, and [`Format`] is read at run time.
pub(crate) trait Shape: Copy {
    /// The format, if the type alone tells it.
    const FIXED: Option<Format>;

    fn format(self) -> Format;
}

#[derive(Clone, Copy)]
pub(crate) struct StaticFormat<const N: u32, const K: u32>;

impl<const N: u32, const K: u32> Shape for StaticFormat<N, K> {
    const FIXED: Option<Format> = Some(Format::new_or_fail(N, K));

    #[inline(always)]
    fn format(self) -> Format {
        const { Format::new_or_fail(N, K) }
    }
}

impl Shape for Format {
    const FIXED: Option<Format> = None;

    #[inline(always)]
    fn format(self) -> Format {
        self
    }
}

/// What the kernel knows of a format: its words, its fields and its classes of values.
///
/// Exponents are biased here and throughout the kernel, unless a name says otherwise.
pub(crate) trait Layout: Copy {
    /// The word that holds a whole value, with zeros above it. It is chosen by N + K.
    type Bits: Word;
    /// The word that holds a significand, with spare bits to work in. It is chosen by N, and is
    /// never wider than `Bits`.
    type Significand: Word;

    /// The format, if it is known at compile time.
    const FIXED: Option<Format> = None;
    /// The format is known at compile time, and needs only three of the four registers that its
    /// word takes. Routines then pass it in three.
    const THREE_LIMBS: bool;
    /// The bias is 2^(K − 1) − 1. Only conversions and rounding work with a layout that has
    /// another, as the small formats do.
    const HAS_USUAL_BIAS: bool = true;
    /// The format is known at compile time, and N is the `MAX_PRECISION` of its significand's word.
    const IS_FULL: bool = false;

    fn format(self) -> Format;

    #[inline(always)]
    fn precision(self) -> u32 {
        self.format().precision()
    }

    #[inline(always)]
    fn fraction_bits(self) -> u32 {
        self.precision() - 1
    }

    #[inline(always)]
    fn bias(self) -> i32 {
        self.format().max_exponent()
    }

    /// The exponent of infinities and NaNs: all ones.
    #[inline(always)]
    fn special_exponent(self) -> i32 {
        2 * self.bias() + 1
    }

    #[inline(always)]
    fn is_normal_exponent(self, exponent: i32) -> bool {
        ((exponent - 1) as u32) < (self.special_exponent() - 1) as u32
    }

    /// The leading one that a normal value leaves out; also the exponent field's lowest bit.
    #[inline(always)]
    fn hidden_bit<W: Word>(self) -> W {
        W::ONE << self.fraction_bits()
    }

    #[inline(always)]
    fn quiet_bit(self) -> Self::Bits {
        self.hidden_bit::<Self::Bits>() >> 1
    }

    #[inline(always)]
    fn sign_bit(self) -> Self::Bits {
        Self::Bits::ONE << (self.format().width() - 1)
    }

    #[inline(always)]
    fn sign_for(self, negative: bool) -> Self::Bits {
        Self::Bits::from(negative) << (self.format().width() - 1)
    }

    #[inline(always)]
    fn exponent_field(self, exponent: i32) -> Self::Bits {
        Self::Bits::from(exponent as u32) << self.fraction_bits()
    }

    #[inline(always)]
    fn infinity(self) -> Self::Bits {
        self.exponent_field(self.special_exponent())
    }

    /// The largest finite value.
    #[inline(always)]
    fn largest(self) -> Self::Bits {
        self.infinity() - Self::Bits::ONE
    }

    #[inline(always)]
    fn sign(self, bits: Self::Bits) -> Sign {
        Sign(self.sign_at_top(bits).leading_u32() & u32::TOP)
    }

    /// The zero of this sign, which is the sign bit in its place.
    #[inline(always)]
    fn zero(self, sign: Sign) -> Self::Bits {
        let sign_at_top = Self::Bits::from(sign.0) << (Self::Bits::BITS - u32::BITS);
        sign_at_top >> (Self::Bits::BITS - self.format().width())
    }

    /// The zero with the sign of `bits`.
    #[inline(always)]
    fn signed_zero(self, bits: Self::Bits) -> Self::Bits {
        self.zero(self.sign(bits))
    }

    #[inline(always)]
    fn magnitude(self, bits: Self::Bits) -> Self::Bits {
        bits & (self.sign_bit() - Self::Bits::ONE)
    }

    /// The value with its sign in the word's top bit.
    #[inline(always)]
    fn sign_at_top(self, bits: Self::Bits) -> Self::Bits {
        bits << (Self::Bits::BITS - self.format().width())
    }

    /// A key for comparing magnitudes. If the value fits one register, the sign is shifted out,
    /// which is cheaper than the mask in `magnitude`.
    #[inline(always)]
    fn unsigned(self, bits: Self::Bits) -> Self::Bits {
        let fits_register = Self::Bits::BITS == Limb::<Self::Bits>::BITS;
        if fits_register { self.sign_at_top(bits) << 1 } else { self.magnitude(bits) }
    }

    #[inline(always)]
    fn exponent(self, bits: Self::Bits) -> i32 {
        (bits >> self.fraction_bits()).cast::<u32>() as i32 & self.special_exponent()
    }

    /// A value's *head*: its exponent, with the sign bit above it.
    #[inline(always)]
    fn head(self, bits: Self::Bits) -> u32 {
        (bits >> self.fraction_bits()).cast()
    }

    #[inline(always)]
    fn with_head(self, head: u32) -> Self::Bits {
        Self::Bits::from(head) << self.fraction_bits()
    }

    #[inline(always)]
    fn class(self, bits: Self::Bits) -> Class {
        let aligned = self.sign_at_top(bits);
        // In two steps, since the word may be just 32 bits long.
        let trailing = aligned << 16 << 16;
        Class {
            key: aligned.leading_u32() << 1 | u32::from(trailing != Self::Bits::ZERO),
            infinite: u32::MAX << (u32::BITS - self.format().exponent_bits()),
        }
    }

    #[inline(always)]
    fn fraction<W: Word>(self, bits: W) -> W {
        bits & (self.hidden_bit::<W>() - W::ONE)
    }

    #[inline(always)]
    fn is_negative(self, bits: Self::Bits) -> bool {
        bits & self.sign_bit() != Self::Bits::ZERO
    }

    #[inline(always)]
    fn is_zero(self, bits: Self::Bits) -> bool {
        self.magnitude(bits) == Self::Bits::ZERO
    }

    #[inline(always)]
    fn is_finite(self, bits: Self::Bits) -> bool {
        self.exponent(bits) != self.special_exponent()
    }

    #[inline(always)]
    fn is_infinite(self, bits: Self::Bits) -> bool {
        self.magnitude(bits) == self.infinity()
    }

    #[inline(always)]
    fn is_nan(self, bits: Self::Bits) -> bool {
        self.unsigned(bits) > self.unsigned(self.infinity())
    }

    #[inline(always)]
    fn is_signaling(self, bits: Self::Bits) -> bool {
        self.is_nan(bits) && bits & self.quiet_bit() == Self::Bits::ZERO
    }
}

/// The [`Layout`] of every `Float` and `DynFloat`: a shape, and the two words that [`with_layout`]
/// picks for it.
#[derive(Clone, Copy)]
pub(crate) struct InWords<S, Bits, Significand>(pub S, pub PhantomData<(Bits, Significand)>);

impl<S: Shape, B: Word, W: Word> InWords<S, B, W> {
    /// Whether the format is known at compile time, and these words hold it.
    pub const ALWAYS_FITS: bool = matches!(S::FIXED, Some(format) if Self::fits(format));
    /// Whether the format is known only at run time, so that `fits` must be called then.
    pub const MAY_FIT: bool = S::FIXED.is_none();

    #[inline(always)]
    pub const fn fits(format: Format) -> bool {
        format.width() <= B::BITS && format.precision() <= W::MAX_PRECISION
    }
}

impl<S: Shape, B: Word, W: Word> Layout for InWords<S, B, W> {
    type Bits = B;
    type Significand = W;

    const FIXED: Option<Format> = S::FIXED;
    const THREE_LIMBS: bool = B::BITS == 4 * B::Limb::BITS
        && matches!(S::FIXED, Some(format) if format.width() <= 3 * B::Limb::BITS);
    const IS_FULL: bool =
        matches!(S::FIXED, Some(format) if format.precision() == W::MAX_PRECISION);

    #[inline(always)]
    fn format(self) -> Format {
        self.0.format()
    }
}

/// `with_layout!(S, shape, |layout| body)` evaluates `body` with the narrowest [`Layout`] for
/// `shape`, whose type is `S`.
///
/// A type cannot be computed from N and K, so this is a chain of `if`s, one for each pair of words.
/// For a fixed format the conditions are constants, and only one branch is compiled.
macro_rules! with_layout {
    ($S:ty, $shape:expr, |$layout:ident| $body:expr) => {{
        let shape: $S = $shape;
        $crate::format::with_layout!(
            @ladder $S, shape, |$layout| $body; (u32, u32) (u64, u32) (u64, u64) (u128, u64)
        )
    }};
    (@ladder $S:ty, $shape:ident, |$layout:ident| $body:expr; $(($B:ty, $W:ty))*) => {
        $(if $crate::format::InWords::<$S, $B, $W>::ALWAYS_FITS
            || $crate::format::InWords::<$S, $B, $W>::MAY_FIT
                && $crate::format::InWords::<$S, $B, $W>::fits($crate::format::Shape::format($shape))
        {
            let $layout = $crate::format::InWords::<$S, $B, $W>($shape, core::marker::PhantomData);
            $body
        } else)* {
            let $layout =
                $crate::format::InWords::<$S, u128, u128>($shape, core::marker::PhantomData);
            $body
        }
    };
}

pub(crate) use with_layout;
