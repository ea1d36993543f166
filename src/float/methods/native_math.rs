//! The elementary functions of Rust's own floats, which `core` lacks.

use crate::elementary::elementary_functions;
use crate::float::{BinaryFloat, F32, F64};

/// Defines a method for each row of the list, with the first line of the row's documentation.
macro_rules! native_functions {
    ([] $(
        #[doc = $summary:tt] $(#[$more:meta])*
        $name:ident $with:ident ($($other:ident)?), $c_name:literal,
        $Function:ident = $formula:expr, $cases:ident;
    )*) => {$(
        #[doc = $summary]
        #[inline]
        fn $name(self $(, $other: Self)?) -> Self {
            Self::from_soft(self.to_soft().$name($($other.to_soft())?))
        }
    )*};
}

/// The elementary functions and the square root of `f32` and `f64`, for `no_std` programs.
///
/// They are correctly rounded, to nearest-even. If `std` is linked, `x.sin()` calls its method
/// instead, so write `NativeMath::sin(x)`.
///
/// ```
/// use nkfloat::methods::NativeMath;
///
/// assert_eq!(3.0f32.exp10(), 1000.0);
/// assert_eq!(NativeMath::atan2(1.0f64, 1.0), core::f64::consts::FRAC_PI_4);
/// ```
#[expect(private_bounds, reason = "seals the trait")]
pub trait NativeMath: Native {
    elementary_functions!(native_functions! {});

    /// The square root.
    #[inline]
    fn sqrt(self) -> Self {
        Self::from_soft(self.to_soft().sqrt())
    }

    /// `self` to the power of an integer, with one rounding.
    #[inline]
    fn powi(self, power: i32) -> Self {
        Self::from_soft(self.to_soft().powi(power))
    }

    /// The sine and the cosine of an angle in radians.
    #[inline]
    fn sin_cos(self) -> (Self, Self) {
        let (sine, cosine) = self.to_soft().sin_cos();
        (Self::from_soft(sine), Self::from_soft(cosine))
    }
}

impl NativeMath for f32 {}

impl NativeMath for f64 {}

/// One of Rust's floats, with the `Float` that has its format.
trait Native: Copy {
    type SoftFloat: BinaryFloat;

    fn to_soft(self) -> Self::SoftFloat;
    fn from_soft(value: Self::SoftFloat) -> Self;
}

impl Native for f32 {
    type SoftFloat = F32;

    #[inline]
    fn to_soft(self) -> F32 {
        self.into()
    }

    #[inline]
    fn from_soft(value: F32) -> Self {
        value.into()
    }
}

impl Native for f64 {
    type SoftFloat = F64;

    #[inline]
    fn to_soft(self) -> F64 {
        self.into()
    }

    #[inline]
    fn from_soft(value: F64) -> Self {
        value.into()
    }
}
