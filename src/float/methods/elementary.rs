//! The elementary functions, from the rows of `crate::elementary`.

macro_rules! elementary_methods {
    ([$vis:vis,] $(
        $(#[$doc:meta])*
        $Function:ident: $name:ident $with:ident ($($other:ident)?), $c_name:literal, $cases:ident;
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
            operate!(powi(self; power; Quiet))
        }

        /// As [`powi`](Self::powi), in an environment.
        #[inline]
        $vis fn powi_with(self, power: i32, env: &mut Env) -> Self {
            operate!(powi(self; power; env.context()))
        }

        /// The sine and the cosine of an angle in radians.
        #[inline]
        $vis fn sin_cos(self) -> (Self, Self) {
            (self.elementary(math::Sin, [], Quiet), self.elementary(math::Cos, [], Quiet))
        }

        /// As [`sin_cos`](Self::sin_cos), in an environment, which gets the flags of both.
        #[inline]
        $vis fn sin_cos_with(self, env: &mut Env) -> (Self, Self) {
            let env = env.context();
            (self.elementary(math::Sin, [], env), self.elementary(math::Cos, [], env))
        }
    };
}

pub(super) use elementary_methods;
