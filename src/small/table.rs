//! The formats: a row each.

use super::SmallFloat;
use super::format::{SmallFormat, Specials};

/// One of the types in [`encoding`], which tell a [`SmallFloat`] its format.
///
/// ```
/// use nkfloat::small::{E2M1Fn, E5M2, Encoding, SmallFloat};
///
/// fn range<E: Encoding>(_: SmallFloat<E>) -> f32 {
///     SmallFloat::<E>::MAX.to_f32() / SmallFloat::<E>::MIN_SUBNORMAL.to_f32()
/// }
///
/// assert_eq!((range(E2M1Fn::ONE), range(E5M2::ONE)), (12.0, 57344.0 * 65536.0));
/// ```
#[expect(private_bounds, reason = "seals the trait")]
pub trait Encoding: Row + Copy + Send + Sync + 'static {}

pub(super) trait Row {
    const ROW: SmallFormat;
}

macro_rules! formats {
    ($($(#[$doc:meta])* $Type:ident $name:literal: $n:literal, $k:literal, $bias:literal,
        $specials:ident;)*) => {
        /// The parameters of [`SmallFloat`], named as its aliases are.
        pub mod encoding {$(
            #[doc = concat!("The encoding of [`super::", stringify!($Type), "`].")]
            #[derive(Clone, Copy, Debug)]
            pub enum $Type {}
        )*}

        $(
            $(#[$doc])*
            pub type $Type = SmallFloat<encoding::$Type>;

            impl Encoding for encoding::$Type {}

            impl Row for encoding::$Type {
                const ROW: SmallFormat = SmallFormat::new($n, $k, $bias, Specials::$specials);
            }
        )*

        impl SmallFormat {
            /// Every format, by the command's name for it.
            pub const NAMED: &[(&str, Self)] = &[$(($name, encoding::$Type::ROW)),*];
        }
    };
}

// A row has the type, the command's name, N, K, the bias, and which patterns are infinities or
// NaNs.
formats! {
    /// FP8 E5M2, up to 57,344. It has IEEE's infinities and NaNs.
    E5M2 "e5m2": 3, 5, 15, Ieee;
    /// FP8 E4M3, up to 448. It has no infinity, and `7F` and `FF` are NaNs.
    E4M3Fn "e4m3fn": 4, 4, 7, NanOfAllOnes;
    /// FP8 E4M3 with a bias of 8, up to 240. It has no infinity and no −0, and `80` is its NaN.
    E4M3Fnuz "e4m3fnuz": 4, 4, 8, NanForNegativeZero;
    /// FP8 E5M2 with a bias of 16, up to 57,344. It has no infinity and no −0, and `80` is its NaN.
    E5M2Fnuz "e5m2fnuz": 3, 5, 16, NanForNegativeZero;
    /// FP8 E4M3 with a bias of 11, up to 30. It has no infinity and no −0, and `80` is its NaN.
    E4M3B11Fnuz "e4m3b11fnuz": 4, 4, 11, NanForNegativeZero;
    /// FP6 E2M3, up to 7.5. It has no infinity and no NaN.
    E2M3Fn "e2m3fn": 4, 2, 1, None;
    /// FP6 E3M2, up to 28. It has no infinity and no NaN.
    E3M2Fn "e3m2fn": 3, 3, 3, None;
    /// FP4 E2M1, up to 6. It has no infinity and no NaN.
    E2M1Fn "e2m1fn": 2, 2, 1, None;
}
