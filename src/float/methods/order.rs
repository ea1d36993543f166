//! Comparisons, minima and maxima.

macro_rules! order_methods {
    ($vis:vis,) => {
        /// As `partial_cmp`; a signalling NaN raises invalid. IEEE's `=` is of this kind.
        ///
        /// ```
        /// # use nkfloat::*;
        /// let mut env = Env::default();
        /// assert_eq!(F32::NAN.compare_quiet_with(F32::ONE, &mut env), None);
        /// assert_eq!(env.flags(), Flags::NONE);
        /// ```
        #[inline]
        $vis fn compare_quiet_with(self, other: Self, env: &mut Env) -> Option<Ordering> {
            self.quiet_order(other, env.context())
        }

        /// As `partial_cmp`; any NaN raises invalid. IEEE's `<` and `≤` are of this kind.
        ///
        /// ```
        /// # use nkfloat::*;
        /// let mut env = Env::default();
        /// assert_eq!(F32::NAN.compare_signaling_with(F32::ONE, &mut env), None);
        /// assert_eq!(env.flags(), Flags::INVALID);
        /// ```
        #[inline]
        $vis fn compare_signaling_with(self, other: Self, env: &mut Env) -> Option<Ordering> {
            self.signaling_order(other, env.context())
        }

        /// IEEE's totalOrder: −NaN, −∞, the negative numbers, −0, +0, the positive ones, +∞, +NaN.
        ///
        /// ```
        /// # use nkfloat::*;
        /// let mut values = [F16::NAN, F16::ZERO, F16::ONE, F16::NEG_ZERO];
        /// values.sort_by(F16::total_cmp);
        /// assert_eq!(format!("{values:?}"), "[-0.0, 0.0, 1.0, NaN]");
        /// ```
        #[inline]
        $vis fn total_cmp(&self, other: &Self) -> Ordering {
            self.total_order(*other)
        }

        /// IEEE's minimum: the lesser value, with −0 below +0, or a NaN if either is one.
        ///
        /// ```
        /// # use nkfloat::*;
        /// assert!(F32::ONE.minimum(F32::NAN).is_nan());
        /// assert_eq!(F32::ONE.minimum_number(F32::NAN), F32::ONE);
        /// ```
        #[inline]
        $vis fn minimum(self, other: Self) -> Self {
            operate!(minimum(self, other; Quiet))
        }

        /// As [`minimum`](Self::minimum), raising flags in `env`.
        #[inline]
        $vis fn minimum_with(self, other: Self, env: &mut Env) -> Self {
            operate!(minimum(self, other; env.context()))
        }

        /// IEEE's maximum: the greater value, with +0 above −0, or a NaN if either is one.
        #[inline]
        $vis fn maximum(self, other: Self) -> Self {
            operate!(maximum(self, other; Quiet))
        }

        /// As [`maximum`](Self::maximum), raising flags in `env`.
        #[inline]
        $vis fn maximum_with(self, other: Self, env: &mut Env) -> Self {
            operate!(maximum(self, other; env.context()))
        }

        /// IEEE's minimumNumber: as [`minimum`](Self::minimum), but a number wins over a NaN.
        #[inline]
        $vis fn minimum_number(self, other: Self) -> Self {
            operate!(minimum_number(self, other; Quiet))
        }

        /// As [`minimum_number`](Self::minimum_number), raising flags in `env`.
        #[inline]
        $vis fn minimum_number_with(self, other: Self, env: &mut Env) -> Self {
            operate!(minimum_number(self, other; env.context()))
        }

        /// IEEE's maximumNumber: as [`maximum`](Self::maximum), but a number wins over a NaN.
        #[inline]
        $vis fn maximum_number(self, other: Self) -> Self {
            operate!(maximum_number(self, other; Quiet))
        }

        /// As [`maximum_number`](Self::maximum_number), raising flags in `env`.
        #[inline]
        $vis fn maximum_number_with(self, other: Self, env: &mut Env) -> Self {
            operate!(maximum_number(self, other; env.context()))
        }

        /// IEEE 754-2008's minNum, and Arm's `FMINNM`: a number wins over a quiet NaN, but a
        /// signalling one gives a NaN.
        ///
        /// ```
        /// # use nkfloat::*;
        /// assert_eq!(F32::ONE.min_num(F32::NAN), F32::ONE);
        /// assert!(F32::ONE.min_num(F32::from_bits(0x7F80_0001)).is_nan());
        /// ```
        #[inline]
        $vis fn min_num(self, other: Self) -> Self {
            operate!(min_num(self, other; Quiet))
        }

        /// As [`min_num`](Self::min_num), in an environment.
        #[inline]
        $vis fn min_num_with(self, other: Self, env: &mut Env) -> Self {
            operate!(min_num(self, other; env.context()))
        }

        /// IEEE 754-2008's maxNum: as [`min_num`](Self::min_num), for the greater value.
        #[inline]
        $vis fn max_num(self, other: Self) -> Self {
            operate!(max_num(self, other; Quiet))
        }

        /// As [`max_num`](Self::max_num), in an environment.
        #[inline]
        $vis fn max_num_with(self, other: Self, env: &mut Env) -> Self {
            operate!(max_num(self, other; env.context()))
        }

        /// IEEE's minimumMagnitude: the value nearer to zero, or else [`minimum`](Self::minimum).
        ///
        /// ```
        /// # use nkfloat::*;
        /// assert_eq!(F32::ONE.minimum_magnitude(-F32::PI), F32::ONE);
        /// ```
        #[inline]
        $vis fn minimum_magnitude(self, other: Self) -> Self {
            operate!(minimum_magnitude(self, other; Quiet))
        }

        /// As [`minimum_magnitude`](Self::minimum_magnitude), in an environment.
        #[inline]
        $vis fn minimum_magnitude_with(self, other: Self, env: &mut Env) -> Self {
            operate!(minimum_magnitude(self, other; env.context()))
        }

        /// IEEE's maximumMagnitude: the value farther from zero, or else [`maximum`](Self::maximum).
        #[inline]
        $vis fn maximum_magnitude(self, other: Self) -> Self {
            operate!(maximum_magnitude(self, other; Quiet))
        }

        /// As [`maximum_magnitude`](Self::maximum_magnitude), in an environment.
        #[inline]
        $vis fn maximum_magnitude_with(self, other: Self, env: &mut Env) -> Self {
            operate!(maximum_magnitude(self, other; env.context()))
        }

        /// As [`minimum_magnitude`](Self::minimum_magnitude), but a number wins over a NaN.
        #[inline]
        $vis fn minimum_magnitude_number(self, other: Self) -> Self {
            operate!(minimum_magnitude_number(self, other; Quiet))
        }

        /// As [`minimum_magnitude_number`](Self::minimum_magnitude_number), in an environment.
        #[inline]
        $vis fn minimum_magnitude_number_with(self, other: Self, env: &mut Env) -> Self {
            operate!(minimum_magnitude_number(self, other; env.context()))
        }

        /// As [`maximum_magnitude`](Self::maximum_magnitude), but a number wins over a NaN.
        #[inline]
        $vis fn maximum_magnitude_number(self, other: Self) -> Self {
            operate!(maximum_magnitude_number(self, other; Quiet))
        }

        /// As [`maximum_magnitude_number`](Self::maximum_magnitude_number), in an environment.
        #[inline]
        $vis fn maximum_magnitude_number_with(self, other: Self, env: &mut Env) -> Self {
            operate!(maximum_magnitude_number(self, other; env.context()))
        }

        /// `f32`'s name for [`minimum_number`](Self::minimum_number).
        #[inline]
        $vis fn min(self, other: Self) -> Self {
            self.minimum_number(other)
        }

        /// `f32`'s name for [`maximum_number`](Self::maximum_number).
        #[inline]
        $vis fn max(self, other: Self) -> Self {
            self.maximum_number(other)
        }

        /// `self`, kept between two bounds; a NaN stays. Where `f32` would panic, a NaN bound is
        /// ignored, and `max` wins over a greater `min`.
        ///
        /// ```
        /// # use nkfloat::*;
        /// assert_eq!(F16::PI.clamp(-F16::ONE, F16::ONE), F16::ONE);
        /// ```
        #[inline]
        $vis fn clamp(self, min: Self, max: Self) -> Self {
            let raised = if self < min { self.operand(min, Quiet) } else { self };
            if raised > max { self.operand(max, Quiet) } else { raised }
        }
    };
}

pub(super) use order_methods;
