//! The bounds for generic code: [`FloatOps`] for any value, [`BinaryFloat`] for a fixed format.
//!
//! `BinaryFloat` declares the shared methods itself, rather than inherit them from `FloatOps`, and
//! a blanket impl makes every `BinaryFloat` a `FloatOps`. An inherited method could not be called
//! as `BinaryFloat::sqrt(x)`, or on an associated type when only `BinaryFloat` is imported.
//!
//! `FloatOps` gets the same methods from its supertrait [`FloatMethods`]. `use nkfloat::*` does not
//! import that trait, since a call would then be ambiguous between it and `BinaryFloat`.

use core::fmt::{Binary, Debug, Display, LowerExp, LowerHex, UpperExp, UpperHex};
use core::hash::Hash;
use core::iter::{Product, Sum};
use core::ops::{
    Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, RemAssign, Sub, SubAssign,
};
use core::str::FromStr;

// The method lists use the names that `mod.rs` imports.
use super::*;
use crate::float::constants::constants;
use crate::float::native::native_methods;
use crate::format::{ConstFloat, Format};
use crate::text::{self, ParseFloatError};

/// Declares a trait with the operators and methods that all values have, beside its own.
macro_rules! float_trait {
    ($(#[$doc:meta])* pub trait $name:ident: [$($bounds:tt)*] { $($items:tt)* }) => {
        $(#[$doc])*
        #[expect(private_bounds, reason = "seals the trait")]
        pub trait $name:
            Dispatch + Copy + Send + Sync + 'static + Into<DynFloat> + PartialOrd
            + Debug + Display + LowerExp + UpperExp + LowerHex + UpperHex
            + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> + Div<Output = Self>
            + Rem<Output = Self> + Neg<Output = Self>
            // No operator here takes a reference. With that second bound, the compiler could not
            // infer the right operand of `x + y.convert()`.
            + AddAssign + SubAssign + MulAssign + DivAssign + RemAssign
            + $($bounds)*
        {
            $($items)*
            arithmetic_methods!(,);
            integral_methods!(,);
            order_methods!(,);
            elementary_functions!(elementary_methods! { , });
            class_methods!(,);
        }
    };
}

float_trait! {
    /// The operators and methods of a [`FloatOps`] value.
    ///
    /// The bound `T: FloatOps` is enough to call them on a `T`. Import this trait only to call them
    /// on an associated type or an `impl FloatOps`.
    pub trait FloatMethods: [] {}
}

impl<T: BinaryFloat> FloatMethods for T {}

impl FloatMethods for DynFloat {}

/// Any [`Float`] or [`DynFloat`]: the bound for an algorithm that serves both.
///
/// [`FloatMethods`] lists the arithmetic.
///
/// A `DynFloat`'s type does not tell its format, so a new value takes the format of an existing
/// one, through the methods that end in `_like`. Every [`BinaryFloat`] is also a `FloatOps`, and
/// has constants too. Use one of the two as a bound, not both.
///
/// ```
/// use nkfloat::{DynFloat, F32, FloatOps, Format};
///
/// fn mean<T: FloatOps>(x: T, y: T) -> T {
///     (x + y) / T::from_int_like(x, 2)
/// }
///
/// assert_eq!(mean(F32::from_int(3), F32::from_int(4)).to_string(), "3.5");
/// let [x, y] = [3, 4].map(|i| DynFloat::from_int(Format::new(17, 7).unwrap(), i));
/// assert_eq!(mean(x, y).to_string(), "3.5");
/// ```
pub trait FloatOps: FloatMethods {
    /// The value's format.
    #[inline]
    fn format(self) -> Format {
        self.shape().format()
    }

    /// The value's bits, right-aligned, in one type for every format.
    #[inline]
    fn to_u128_bits(self) -> u128 {
        self.raw()
    }

    /// The value with these bits in the format of `like`. Bits above the format are ignored.
    #[inline]
    fn from_bits_like(like: Self, bits: u128) -> Self {
        Self::from_raw(like.shape(), bits & like.format().value_mask())
    }

    /// The value nearest to an integer, in the format of `like`.
    #[inline]
    fn from_int_like<I: Integer>(like: Self, integer: I) -> Self {
        Self::from_integer(like.shape(), integer, Quiet)
    }

    /// As [`from_int_like`](Self::from_int_like), in an environment.
    #[inline]
    fn from_int_like_with<I: Integer>(like: Self, integer: I, env: &mut Env) -> Self {
        Self::from_integer(like.shape(), integer, env.context())
    }

    /// As [`Float::from_parts`], in the format of `like`.
    #[inline]
    fn from_parts_like(like: Self, parts: Parts) -> Self {
        Self::composed(like.shape(), parts, Quiet)
    }

    /// As [`from_parts_like`](Self::from_parts_like), in an environment.
    #[inline]
    fn from_parts_like_with(like: Self, parts: Parts, env: &mut Env) -> Self {
        Self::composed(like.shape(), parts, env.context())
    }

    /// As [`Float::convert`], to the type and format of `like`.
    #[inline]
    fn convert_like<T: FloatOps>(self, like: T) -> T {
        self.converted(like.shape(), Quiet)
    }

    /// As [`convert_like`](Self::convert_like), in an environment.
    #[inline]
    fn convert_like_with<T: FloatOps>(self, like: T, env: &mut Env) -> T {
        self.converted(like.shape(), env.context())
    }
}

impl<T: BinaryFloat> FloatOps for T {}

impl FloatOps for DynFloat {}

float_trait! {
    /// Any [`Float`]. It has the methods of [`FloatOps`], and also constants and constructors,
    /// since its format is known at compile time.
    ///
    /// ```
    /// use nkfloat::{BinaryFloat, F16, F64};
    ///
    /// fn length<T: BinaryFloat>(x: T, y: T) -> T {
    ///     x.mul_add(x, y * y).sqrt()
    /// }
    ///
    /// fn circle<T: BinaryFloat>(diameter: T) -> T {
    ///     T::PI * diameter * diameter * T::from_f64(0.25)
    /// }
    ///
    /// assert_eq!(circle(F16::from_int(2)), F16::PI);
    /// assert_eq!(length(F16::from_int(3), F16::from_int(4)), F16::from_int(5));
    /// assert_eq!(length(F64::from_int(5), F64::from_int(12)), F64::from_int(13));
    /// ```
    pub trait BinaryFloat: [
        Static + Default + FromStr<Err = ParseFloatError>
        + Sum + Product + for<'a> Sum<&'a Self> + for<'a> Product<&'a Self>
    ] {
        /// The storage type `B`.
        type Bits:
            Copy + Ord + Hash + Debug + Binary + LowerHex + UpperHex + Send + Sync + Into<u128>;

        /// N and K.
        const FORMAT: Format;

        constants!(declare);

        /// The value with these bits. Bits above the format are ignored.
        fn from_bits(bits: Self::Bits) -> Self;

        /// The value's bits, right-aligned.
        fn to_bits(self) -> Self::Bits;

        /// As [`from_bits`](Self::from_bits), from one type for every format.
        #[inline]
        fn from_u128_bits(bits: u128) -> Self {
            Self::from_raw(Self::SHAPE, bits & Self::FORMAT.value_mask())
        }

        /// As [`Float::parse_with`].
        fn parse_with(text: &str, env: &mut Env) -> Result<Self, Self::Err> {
            text::parse(Self::SHAPE, text, env.context())
        }

        static_conversions!(,);
        native_methods!(,);
    }
}
