//! Rounding to integral values and to integers.

macro_rules! integral_methods {
    ($vis:vis,) => {
        /// The greatest integral value not above `self`.
        #[inline]
        $vis fn floor(self) -> Self {
            self.integral(Round::TowardNegative, Inexact::Silent, Quiet)
        }

        /// As [`floor`](Self::floor), raising flags in `env`.
        #[inline]
        $vis fn floor_with(self, env: &mut Env) -> Self {
            self.integral(Round::TowardNegative, Inexact::Silent, env.context())
        }

        /// The least integral value not below `self`.
        #[inline]
        $vis fn ceil(self) -> Self {
            self.integral(Round::TowardPositive, Inexact::Silent, Quiet)
        }

        /// As [`ceil`](Self::ceil), raising flags in `env`.
        #[inline]
        $vis fn ceil_with(self, env: &mut Env) -> Self {
            self.integral(Round::TowardPositive, Inexact::Silent, env.context())
        }

        /// The integral part.
        #[inline]
        $vis fn trunc(self) -> Self {
            self.integral(Round::TowardZero, Inexact::Silent, Quiet)
        }

        /// As [`trunc`](Self::trunc), raising flags in `env`.
        #[inline]
        $vis fn trunc_with(self, env: &mut Env) -> Self {
            self.integral(Round::TowardZero, Inexact::Silent, env.context())
        }

        /// The nearest integral value; a tie goes away from zero.
        #[inline]
        $vis fn round(self) -> Self {
            self.integral(Round::NearestAway, Inexact::Silent, Quiet)
        }

        /// As [`round`](Self::round), raising flags in `env`.
        #[inline]
        $vis fn round_with(self, env: &mut Env) -> Self {
            self.integral(Round::NearestAway, Inexact::Silent, env.context())
        }

        /// The nearest integral value; a tie goes to the even one.
        ///
        /// ```
        /// # use nkfloat::*;
        /// let x = F32::from_f32(2.5);
        /// assert_eq!([x.round_ties_even(), x.round()].map(F32::to_f32), [2.0, 3.0]);
        /// ```
        #[inline]
        $vis fn round_ties_even(self) -> Self {
            self.integral(Round::NearestEven, Inexact::Silent, Quiet)
        }

        /// As [`round_ties_even`](Self::round_ties_even), raising flags in `env`.
        #[inline]
        $vis fn round_ties_even_with(self, env: &mut Env) -> Self {
            self.integral(Round::NearestEven, Inexact::Silent, env.context())
        }

        /// Rounds to an integral value by the environment's mode, without raising inexact.
        ///
        /// Where Emax < N − 1 the next integer up can be out of range. That gives infinity, with
        /// overflow and inexact, here and in `floor`, `ceil` and the other roundings.
        ///
        /// ```
        /// # use nkfloat::*;
        /// let mut env = Env::new(Round::TowardPositive);
        /// assert_eq!(F32::PI.round_to_integral_with(&mut env).to_f32(), 4.0);
        /// assert_eq!(env.flags(), Flags::NONE);
        /// ```
        #[inline]
        $vis fn round_to_integral_with(self, env: &mut Env) -> Self {
            self.integral(env.rounding(), Inexact::Silent, env.context())
        }

        /// As [`round_to_integral_with`](Self::round_to_integral_with), and raises inexact if the
        /// value changes.
        ///
        /// ```
        /// # use nkfloat::*;
        /// let mut env = Env::default();
        /// assert_eq!(F32::PI.round_to_integral_exact_with(&mut env).to_f32(), 3.0);
        /// assert_eq!(env.flags(), Flags::INEXACT);
        /// ```
        #[inline]
        $vis fn round_to_integral_exact_with(self, env: &mut Env) -> Self {
            self.integral(env.rounding(), Inexact::Raised, env.context())
        }

        /// `self - self.trunc()`.
        #[inline]
        $vis fn fract(self) -> Self {
            self - self.trunc()
        }

        /// As Rust's `as`: truncates, saturates, and gives 0 for NaN.
        ///
        /// ```
        /// # use nkfloat::*;
        /// let x = F32::from_f32(-2.7);
        /// assert_eq!((x.to_int::<i32>(), x.to_int::<u8>()), (-2, 0));
        /// ```
        #[inline]
        $vis fn to_int<I: Integer>(self) -> I {
            inspect!(self, |layout, a| routine::truncate_to_int(layout, a))
        }

        /// Rounds to an integer by the environment's mode, without raising inexact.
        ///
        /// A NaN or a result out of range raises invalid. The environment's [`Cpu`](crate::Cpu)
        /// then decides the integer. With no CPU, it saturates as in [`to_int`](Self::to_int).
        ///
        /// ```
        /// # use nkfloat::*;
        /// let mut env = Env::default();
        /// assert_eq!(F32::from_f32(2.7).to_int_with::<u8>(&mut env), 3);
        /// assert_eq!(F32::from_f32(300.0).to_int_with::<u8>(&mut env), 255);
        /// assert_eq!(env.flags(), Flags::INVALID);
        /// ```
        #[inline]
        $vis fn to_int_with<I: Integer>(self, env: &mut Env) -> I {
            self.rounded_to_int(Inexact::Silent, env.context())
        }

        /// As [`to_int_with`](Self::to_int_with), and raises inexact if a valid result differs
        /// from `self`.
        ///
        /// ```
        /// # use nkfloat::*;
        /// let mut env = Env::default();
        /// assert_eq!(F32::PI.to_int_exact_with::<i32>(&mut env), 3);
        /// assert_eq!(env.flags(), Flags::INEXACT);
        /// ```
        #[inline]
        $vis fn to_int_exact_with<I: Integer>(self, env: &mut Env) -> I {
            self.rounded_to_int(Inexact::Raised, env.context())
        }
    };
}

pub(super) use integral_methods;
