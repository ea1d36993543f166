//! The types that a `Float` is stored in, and what is `const` on it.

use core::fmt::{Binary, Debug, LowerHex, UpperHex};
use core::hash::Hash;
use core::num::FpCategory;

use super::cast::{truncate, widen};
use super::constants::{constants, decimal_exponent_of_max, decimal_exponent_of_power};
use super::methods::class_methods;
use super::native::native_methods;
use super::{BinaryFloat, Float, IeeeClass};
use crate::format::{ConstFloat, Format, Irrational, Packed, StaticFormat};

/// A type that a [`Float`] can be stored in: `u8`, `u16`, `u32`, `u64` or `u128`.
///
/// It is the bound for code that needs N and K as constants; other generic code is simpler with
/// [`BinaryFloat`].
///
/// ```
/// use nkfloat::{F16, Float, Storage};
///
/// fn with_more_range<const N: u32, const K: u32, B: Storage>(x: Float<N, K, B>) -> Float<N, 15> {
///     x.abs().convert()
/// }
///
/// assert!((with_more_range(F16::MIN) * Float::<11, 15>::TAU).is_finite());
/// ```
#[expect(private_bounds, reason = "seals the trait")]
pub trait Storage:
    Stored
    + Copy
    + Ord
    + Hash
    + Debug
    + Binary
    + LowerHex
    + UpperHex
    + Send
    + Sync
    + 'static
    + Into<u128>
{
}

pub(super) trait Stored {}

macro_rules! storage_types {
    ($($(#[$doc:meta])* $storage:ty;)*) => {$(
        $(#[$doc])*
        impl<const N: u32, const K: u32> Float<N, K, $storage> {
            /// The value with these bits. Bits above the format are ignored.
            #[inline]
            pub const fn from_bits(bits: $storage) -> Self {
                Self(bits & const { Self::FORMAT.value_mask() as $storage })
            }

            /// The value's bits, right-aligned: the sign, K exponent bits, N − 1 fraction bits.
            #[inline]
            pub const fn to_bits(self) -> $storage {
                self.0
            }

            /// As [`from_bits`](Self::from_bits), from the storage's bytes in little-endian order.
            #[inline]
            pub const fn from_le_bytes(bytes: [u8; size_of::<$storage>()]) -> Self {
                Self::from_bits(<$storage>::from_le_bytes(bytes))
            }

            /// As [`from_bits`](Self::from_bits), from the storage's bytes in big-endian order.
            #[inline]
            pub const fn from_be_bytes(bytes: [u8; size_of::<$storage>()]) -> Self {
                Self::from_bits(<$storage>::from_be_bytes(bytes))
            }

            /// As [`from_bits`](Self::from_bits), from the storage's bytes in the target's order.
            #[inline]
            pub const fn from_ne_bytes(bytes: [u8; size_of::<$storage>()]) -> Self {
                Self::from_bits(<$storage>::from_ne_bytes(bytes))
            }

            /// The storage's bytes, in little-endian order.
            #[inline]
            pub const fn to_le_bytes(self) -> [u8; size_of::<$storage>()] {
                self.0.to_le_bytes()
            }

            /// The storage's bytes, in big-endian order.
            #[inline]
            pub const fn to_be_bytes(self) -> [u8; size_of::<$storage>()] {
                self.0.to_be_bytes()
            }

            /// The storage's bytes, in the target's order.
            #[inline]
            pub const fn to_ne_bytes(self) -> [u8; size_of::<$storage>()] {
                self.0.to_ne_bytes()
            }
        }

        impl Storage for $storage {}

        impl Stored for $storage {}
    )*};
}

/// Literals, signs and classes, all `const`.
///
/// ```
/// use nkfloat::F16;
///
/// const GAIN: F16 = F16::from_f64(-0.1).abs();
/// const _: () = assert!(GAIN.is_normal());
/// assert_eq!((GAIN.to_bits(), GAIN.to_f64()), (0x2E66, 0.0999755859375));
/// assert!(F16::from_bits(0x7C01).is_signaling());
/// ```
impl<const N: u32, const K: u32, B: Storage> Float<N, K, B> {
    native_methods!(pub, const);
    class_methods!(pub, const);

    #[inline(always)]
    const fn encoding(self) -> ConstFloat {
        ConstFloat { format: Self::FORMAT, bits: widen(self.0) }
    }

    #[inline(always)]
    const fn with_encoding(self, bits: u128) -> Self {
        Self(truncate(bits))
    }

    #[inline(always)]
    const fn nearest_to(value: ConstFloat) -> Self {
        Self(truncate(value.nearest(Self::FORMAT)))
    }
}

storage_types! {
    /// Bits and bytes. **Every storage type has these**, with itself in the place of `u128`.
    u128;
    #[doc(hidden)] u64;
    #[doc(hidden)] u32;
    #[doc(hidden)] u16;
    #[doc(hidden)] u8;
}

/// Constants. A mathematical one is the value nearest to the true number, which is zero or infinity
/// if the format's range is too small for it.
impl<const N: u32, const K: u32, B: Storage> Float<N, K, B> {
    constants!(define);
}

impl<const N: u32, const K: u32, B: Storage> BinaryFloat for Float<N, K, B> {
    type Bits = B;

    const FORMAT: Format = Self::FORMAT;

    constants!(forward);

    #[inline]
    fn from_bits(bits: B) -> Self {
        Self::from_raw(StaticFormat, bits.into() & const { Self::FORMAT.value_mask() })
    }

    #[inline]
    fn to_bits(self) -> B {
        self.0
    }
}
