//! Arithmetic beyond the operators.

macro_rules! arithmetic_methods {
    ($vis:vis,) => {
        /// `self + other`, in an environment.
        ///
        /// ```
        /// # use nkfloat::*;
        /// let mut env = Env::new(Round::TowardPositive);
        /// assert_eq!(F32::ONE.add_with(F32::MIN_POSITIVE, &mut env), F32::ONE.next_up());
        /// assert_eq!(env.flags(), Flags::INEXACT);
        /// ```
        #[inline]
        $vis fn add_with(self, other: Self, env: &mut Env) -> Self {
            operate!(add(self, other; env.context()))
        }

        /// `self - other`, in an environment.
        #[inline]
        $vis fn sub_with(self, other: Self, env: &mut Env) -> Self {
            operate!(sub(self, other; env.context()))
        }

        /// `self * other`, in an environment.
        #[inline]
        $vis fn mul_with(self, other: Self, env: &mut Env) -> Self {
            operate!(mul(self, other; env.context()))
        }

        /// `self / other`, in an environment.
        ///
        /// ```
        /// # use nkfloat::*;
        /// let mut env = Env::default();
        /// assert_eq!(F32::ONE.div_with(F32::ZERO, &mut env), F32::INFINITY);
        /// assert_eq!(env.flags(), Flags::DIVIDE_BY_ZERO);
        /// ```
        #[inline]
        $vis fn div_with(self, other: Self, env: &mut Env) -> Self {
            operate!(div(self, other; env.context()))
        }

        /// `self % other`, in an environment. This is C's `fmod`: exact, with the sign of `self`.
        #[inline]
        $vis fn rem_with(self, other: Self, env: &mut Env) -> Self {
            operate!(fmod(self, other; env.context()))
        }

        /// IEEE's remainder: `self - other * n` exactly, where `n` is the integer nearest to
        /// `self / other`, or of two the even one.
        ///
        /// ```
        /// # use nkfloat::*;
        /// let [x, y] = [7.0, 4.0].map(F32::from_f32);
        /// assert_eq!([x.remainder(y), x % y].map(F32::to_f32), [-1.0, 3.0]);
        /// ```
        #[inline]
        $vis fn remainder(self, other: Self) -> Self {
            operate!(remainder(self, other; Quiet))
        }

        /// As [`remainder`](Self::remainder), in an environment.
        #[inline]
        $vis fn remainder_with(self, other: Self, env: &mut Env) -> Self {
            operate!(remainder(self, other; env.context()))
        }

        /// `self % other`, and the truncated quotient, as the x87's `FPREM` gives them. The
        /// quotient has its sign and the low 31 bits of its magnitude. Beside a NaN it is 0.
        ///
        /// ```
        /// # use nkfloat::*;
        /// let [x, y] = [-7.0, 4.0].map(F32::from_f32);
        /// assert_eq!(x.rem_and_quotient(y), (F32::from_f32(-3.0), -1));
        /// assert_eq!(x.remainder_and_quotient(y), (F32::ONE, -2));
        /// ```
        #[inline]
        $vis fn rem_and_quotient(self, other: Self) -> (Self, i32) {
            let quotient = &Cell::new(0);
            (operate!(fmod_and_quotient(self, other; quotient; Quiet)), quotient.get())
        }

        /// As [`rem_and_quotient`](Self::rem_and_quotient), in an environment.
        #[inline]
        $vis fn rem_and_quotient_with(self, other: Self, env: &mut Env) -> (Self, i32) {
            let quotient = &Cell::new(0);
            (operate!(fmod_and_quotient(self, other; quotient; env.context())), quotient.get())
        }

        /// As [`rem_and_quotient`](Self::rem_and_quotient), for IEEE's
        /// [`remainder`](Self::remainder): C's `remquo`, and the x87's `FPREM1`.
        #[inline]
        $vis fn remainder_and_quotient(self, other: Self) -> (Self, i32) {
            let quotient = &Cell::new(0);
            (operate!(remainder_and_quotient(self, other; quotient; Quiet)), quotient.get())
        }

        /// As [`remainder_and_quotient`](Self::remainder_and_quotient), in an environment.
        #[inline]
        $vis fn remainder_and_quotient_with(self, other: Self, env: &mut Env) -> (Self, i32) {
            let quotient = &Cell::new(0);
            (operate!(remainder_and_quotient(self, other; quotient; env.context())), quotient.get())
        }

        /// The integer `n` for which `self = n * other + self.rem_euclid(other)`, as `f32` finds it:
        /// `(self / other).trunc()`, moved by 1 if `self % other` is negative. Each step rounds.
        ///
        /// ```
        /// # use nkfloat::*;
        /// let [x, y] = [-7.0, 4.0].map(F32::from_f32);
        /// assert_eq!([x.div_euclid(y), x.rem_euclid(y)].map(F32::to_f32), [-2.0, 1.0]);
        /// ```
        #[inline]
        $vis fn div_euclid(self, other: Self) -> Self {
            operate!(div_euclid(self, other; Quiet))
        }

        /// As [`div_euclid`](Self::div_euclid), with each step in an environment.
        #[inline]
        $vis fn div_euclid_with(self, other: Self, env: &mut Env) -> Self {
            operate!(div_euclid(self, other; env.context()))
        }

        /// The least remainder that is not negative: `self % other`, plus `other.abs()` if that is
        /// below zero. The sum can round up to `other.abs()`.
        ///
        /// ```
        /// # use nkfloat::*;
        /// let heading = F16::from_f32(-90.0).rem_euclid(F16::from_f32(360.0));
        /// assert_eq!(heading.to_f32(), 270.0);
        /// ```
        #[inline]
        $vis fn rem_euclid(self, other: Self) -> Self {
            operate!(rem_euclid(self, other; Quiet))
        }

        /// As [`rem_euclid`](Self::rem_euclid), in an environment.
        #[inline]
        $vis fn rem_euclid_with(self, other: Self, env: &mut Env) -> Self {
            operate!(rem_euclid(self, other; env.context()))
        }

        /// The square root. That of −0 is −0; that of any other negative value is NaN.
        #[inline]
        $vis fn sqrt(self) -> Self {
            operate!(sqrt(self; Quiet))
        }

        /// As [`sqrt`](Self::sqrt), in an environment.
        #[inline]
        $vis fn sqrt_with(self, env: &mut Env) -> Self {
            operate!(sqrt(self; env.context()))
        }

        /// `self * factor + addend`, with one rounding.
        ///
        /// ```
        /// # use nkfloat::*;
        /// let [x, y] = [0.1, 10.0].map(F32::from_f32);
        /// assert_eq!((x * y - F32::ONE).to_f32(), 0.0);
        /// assert_eq!(x.mul_add(y, -F32::ONE).to_f32(), 1.4901161e-8);
        /// ```
        #[inline]
        $vis fn mul_add(self, factor: Self, addend: Self) -> Self {
            operate!(mul_add(self, factor, addend; Quiet))
        }

        /// As [`mul_add`](Self::mul_add), in an environment.
        #[inline]
        $vis fn mul_add_with(self, factor: Self, addend: Self, env: &mut Env) -> Self {
            operate!(mul_add(self, factor, addend; env.context()))
        }

        /// `1 / self`.
        #[inline]
        $vis fn recip(self) -> Self {
            self.one_in_format() / self
        }

        /// As [`recip`](Self::recip), in an environment.
        #[inline]
        $vis fn recip_with(self, env: &mut Env) -> Self {
            self.one_in_format().div_with(self, env)
        }

        /// `(self + other) / 2`, with one rounding and no overflow.
        ///
        /// ```
        /// # use nkfloat::*;
        /// assert_eq!(F16::MAX.midpoint(F16::MAX), F16::MAX);
        /// ```
        #[inline]
        $vis fn midpoint(self, other: Self) -> Self {
            operate!(midpoint(self, other; Quiet))
        }

        /// As [`midpoint`](Self::midpoint), in an environment.
        #[inline]
        $vis fn midpoint_with(self, other: Self, env: &mut Env) -> Self {
            operate!(midpoint(self, other; env.context()))
        }

        /// Radians to degrees, as `f32` does it: `self` times the N-bit number nearest to 180/π.
        ///
        /// ```
        /// # use nkfloat::*;
        /// assert_eq!(F32::PI.to_degrees().to_f32(), 180.0);
        /// ```
        #[inline]
        $vis fn to_degrees(self) -> Self {
            operate!(to_degrees(self; Quiet))
        }

        /// As [`to_degrees`](Self::to_degrees), with the product rounded in an environment.
        #[inline]
        $vis fn to_degrees_with(self, env: &mut Env) -> Self {
            operate!(to_degrees(self; env.context()))
        }

        /// Degrees to radians, as `f32` does it: `self` times the N-bit number nearest to π/180.
        #[inline]
        $vis fn to_radians(self) -> Self {
            operate!(to_radians(self; Quiet))
        }

        /// As [`to_radians`](Self::to_radians), with the product rounded in an environment.
        #[inline]
        $vis fn to_radians_with(self, env: &mut Env) -> Self {
            operate!(to_radians(self; env.context()))
        }

        /// `self × 2^power`, with one rounding: IEEE's scaleB, C's `scalbn`.
        ///
        /// ```
        /// # use nkfloat::*;
        /// assert_eq!(F32::from_f32(3.0).scale_b(-2).to_f32(), 0.75);
        /// ```
        #[inline]
        $vis fn scale_b(self, power: i32) -> Self {
            operate!(scale_b(self; power; Quiet))
        }

        /// As [`scale_b`](Self::scale_b), in an environment.
        #[inline]
        $vis fn scale_b_with(self, power: i32, env: &mut Env) -> Self {
            operate!(scale_b(self; power; env.context()))
        }

        /// The exponent `floor(log2 |self|)`, of subnormals too: IEEE's logB. `None` for a zero,
        /// an infinity or a NaN.
        ///
        /// ```
        /// # use nkfloat::*;
        /// assert_eq!(F32::from_f32(-12.0).log_b(), Some(3));
        /// assert_eq!(F32::ZERO.log_b(), None);
        /// ```
        #[inline]
        $vis fn log_b(self) -> Option<i32> {
            inspect!(self, |layout, a| routine::log_b(layout, a, Quiet))
        }

        /// As [`log_b`](Self::log_b); `None` raises invalid.
        #[inline]
        $vis fn log_b_with(self, env: &mut Env) -> Option<i32> {
            inspect!(self, |layout, a| routine::log_b(layout, a, env.context()))
        }

        /// C's `frexp`: a fraction with a magnitude in [1/2, 1), and the power for which
        /// `fraction.scale_b(power)` is `self`. A zero, an infinity or a NaN stays, with the power 0.
        ///
        /// With K = 2 that range cannot hold N bits, so the magnitude is in [1, 2).
        ///
        /// ```
        /// # use nkfloat::*;
        /// assert_eq!(F32::from_f32(-12.0).frexp(), (F32::from_f32(-0.75), 4));
        /// ```
        #[inline]
        $vis fn frexp(self) -> (Self, i32) {
            inspect!(self, |layout, a| {
                let (fraction, power) = routine::frexp(layout, a);
                (Self::from_raw(self.shape(), fraction), power)
            })
        }

        /// The sign, exponent and significand as the encoding has them: the significand is N bits
        /// long, or shorter for a subnormal or a zero. `None` for an infinity or a NaN.
        ///
        /// ```
        /// # use nkfloat::*;
        /// let parts = Parts { negative: false, exponent: -10, significand: 1024 };
        /// assert_eq!(F16::ONE.to_parts(), Some(parts));
        /// ```
        #[inline]
        $vis fn to_parts(self) -> Option<Parts> {
            Fields::<u128>::of(self.shape().format(), self.raw()).parts()
        }

        /// The least value above `self`. Positive infinity stays.
        ///
        /// ```
        /// # use nkfloat::*;
        /// assert_eq!(F16::ONE.next_up(), F16::ONE + F16::EPSILON);
        /// assert_eq!(F16::ZERO.next_up(), F16::MIN_SUBNORMAL);
        /// ```
        #[inline]
        $vis fn next_up(self) -> Self {
            operate!(next_up(self; Quiet))
        }

        /// As [`next_up`](Self::next_up), raising flags in `env`.
        #[inline]
        $vis fn next_up_with(self, env: &mut Env) -> Self {
            operate!(next_up(self; env.context()))
        }

        /// The greatest value below `self`. Negative infinity stays.
        #[inline]
        $vis fn next_down(self) -> Self {
            operate!(next_down(self; Quiet))
        }

        /// As [`next_down`](Self::next_down), raising flags in `env`.
        #[inline]
        $vis fn next_down_with(self, env: &mut Env) -> Self {
            operate!(next_down(self; env.context()))
        }
    };
}

pub(super) use arithmetic_methods;
