//! The methods that `Float`, `DynFloat` and the two traits share, written once.
//!
//! Each file here is a macro that holds a list of thin methods. This file expands the lists in
//! `Float` and `DynFloat`, and `traits.rs` expands them in the traits. As inherent methods they
//! need no import, and rustdoc shows them on the types. `Float` gets the methods of `class.rs` in
//! `storage.rs` instead, where they can be `const`.

mod arithmetic;
mod class;
mod elementary;
mod integral;
mod native_math;
mod order;
mod traits;

use core::cell::Cell;
use core::cmp::Ordering;
use core::num::FpCategory;

use arithmetic::arithmetic_methods;
pub(super) use class::class_methods;
use elementary::elementary_methods;
use integral::integral_methods;
pub use native_math::NativeMath;
use order::order_methods;
pub use traits::{BinaryFloat, FloatMethods, FloatOps};

use super::dispatch::{Dispatch, inspect, operate};
use super::{ConvertTarget, DynFloat, Float, IeeeClass, Integer, Storage};
use crate::elementary::elementary_functions;
use crate::env::{Env, Quiet, Round};
use crate::format::{Fields, Packed, Parts, Shape, Static};
use crate::kernel::{Inexact, math, routine};

/// The conversions into a format that is known from the type.
macro_rules! static_conversions {
    ($vis:vis,) => {
        /// The value in another format, with one rounding. A NaN is quieted, and keeps its sign
        /// and its payload's high bits.
        ///
        /// ```
        /// # use nkfloat::*;
        /// assert_eq!(F64::PI.convert::<F16>().to_f64(), 3.140625);
        /// ```
        #[inline]
        $vis fn convert<T: ConvertTarget>(self) -> T {
            T::converted_from(self, Quiet)
        }

        /// As [`convert`](Self::convert), in an environment.
        ///
        /// ```
        /// # use nkfloat::*;
        /// let mut env = Env::new(Round::TowardZero);
        /// assert_eq!(F64::MAX.convert_with::<F16>(&mut env), F16::MAX);
        /// assert_eq!(env.flags(), Flags::OVERFLOW | Flags::INEXACT);
        /// ```
        #[inline]
        $vis fn convert_with<T: ConvertTarget>(self, env: &mut Env) -> T {
            T::converted_from(self, env.context())
        }

        /// As [`convert`](Self::convert), with stochastic rounding: `random`, as a fraction of the
        /// last place, is added to the magnitude, and the sum is cut off.
        /// [The manual](crate::manual::small_formats#stochastic-rounding) has the details.
        ///
        /// ```
        /// # use nkfloat::*;
        /// // A quarter of the way from 2048 to 2050.
        /// let x = F32::from_f32(2048.5);
        /// assert_eq!(x.convert_stochastic::<F16>(191u8).to_f32(), 2048.0);
        /// assert_eq!(x.convert_stochastic::<F16>(192u8).to_f32(), 2050.0);
        /// ```
        #[inline]
        $vis fn convert_stochastic<T: ConvertTarget>(self, random: impl Storage) -> T {
            self.convert_stochastic_with(random, &mut Env::default())
        }

        /// As [`convert_stochastic`](Self::convert_stochastic), in an environment, whose rounding
        /// mode it ignores.
        #[inline]
        $vis fn convert_stochastic_with<T: ConvertTarget>(
            self,
            random: impl Storage,
            env: &mut Env,
        ) -> T {
            T::GRID.round_at_random(self.to_parts(), random, env, |env| self.convert_with(env))
        }

        /// The value nearest to an integer.
        ///
        /// ```
        /// # use nkfloat::*;
        /// assert_eq!(F16::from_int(2049).to_f32(), 2048.0);
        /// ```
        #[inline]
        $vis fn from_int<I: Integer>(integer: I) -> Self {
            Self::from_integer(Self::SHAPE, integer, Quiet)
        }

        /// As [`from_int`](Self::from_int), in an environment.
        #[inline]
        $vis fn from_int_with<I: Integer>(integer: I, env: &mut Env) -> Self {
            Self::from_integer(Self::SHAPE, integer, env.context())
        }

        /// The value nearest to ±significand × 2^exponent, for any significand and exponent. It
        /// undoes [`to_parts`](Self::to_parts).
        ///
        /// ```
        /// # use nkfloat::*;
        /// let parts = Parts { negative: true, exponent: -2, significand: 3 };
        /// assert_eq!(F32::from_parts(parts).to_f32(), -0.75);
        /// ```
        #[inline]
        $vis fn from_parts(parts: Parts) -> Self {
            Self::composed(Self::SHAPE, parts, Quiet)
        }

        /// As [`from_parts`](Self::from_parts), in an environment.
        #[inline]
        $vis fn from_parts_with(parts: Parts, env: &mut Env) -> Self {
            Self::composed(Self::SHAPE, parts, env.context())
        }
    };
}

use static_conversions;

/// Arithmetic methods, rounding, order, elementary functions and conversions.
impl<const N: u32, const K: u32, B: Storage> Float<N, K, B> {
    arithmetic_methods!(pub,);
    integral_methods!(pub,);
    order_methods!(pub,);
    elementary_functions!(elementary_methods! { pub, });
    static_conversions!(pub,);
}

impl DynFloat {
    arithmetic_methods!(pub,);
    integral_methods!(pub,);
    order_methods!(pub,);
    elementary_functions!(elementary_methods! { pub, });
    class_methods!(pub,);
}
