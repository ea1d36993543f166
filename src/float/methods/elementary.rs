//! The elementary functions, from the rows of `crate::elementary`.

macro_rules! elementary_methods {
    ([$vis:vis,] $(
        $(#[$doc:meta])*
        $name:ident $with:ident ($($other:ident)?), $c_name:literal,
        $Function:ident = $formula:expr, $cases:ident;
    )*) => {
        $(
            $(#[$doc])*
            #[inline]
            $vis fn $name(self $(, $other: Self)?) -> Self {
                self.elementary(math::$Function, [$($other)?], Quiet)
            }

            #[doc = concat!("As [`", stringify!($name), "`](Self::", stringify!($name), "), in an environment.")]
            #[inline]
            $vis fn $with(self, $($other: Self,)? env: &mut Env) -> Self {
                self.elementary(math::$Function, [$($other)?], env.context())
            }
        )*

        /// `self` to the power of an integer, with one rounding. It is IEEE's `pown`.
        ///
        /// ```
        /// # use nkfloat::*;
        /// assert_eq!(F64::from_int(10).powi(-23).to_f64(), 1e-23);
        /// ```
        #[inline]
        $vis fn powi(self, power: i32) -> Self {
            self.integer_power(power, Quiet)
        }

        /// As [`powi`](Self::powi), in an environment.
        #[inline]
        $vis fn powi_with(self, power: i32, env: &mut Env) -> Self {
            self.integer_power(power, env.context())
        }

        /// The sine and the cosine of an angle in radians.
        #[inline]
        $vis fn sin_cos(self) -> (Self, Self) {
            self.sine_and_cosine(Quiet)
        }

        /// As [`sin_cos`](Self::sin_cos), in an environment, which gets the flags of both.
        #[inline]
        $vis fn sin_cos_with(self, env: &mut Env) -> (Self, Self) {
            self.sine_and_cosine(env.context())
        }
    };
}

pub(super) use elementary_methods;
