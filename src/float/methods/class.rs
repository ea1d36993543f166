//! Signs and classes. They are `const` on a `Float`.

macro_rules! class_methods {
    ($vis:vis, $($const:ident)?) => {
        /// The value with its sign bit cleared.
        #[inline]
        $vis $($const)? fn abs(self) -> Self {
            self.with_encoding(self.encoding().with_sign(false))
        }

        /// The value with the sign bit of `sign`.
        #[inline]
        $vis $($const)? fn copysign(self, sign: Self) -> Self {
            self.with_encoding(self.encoding().with_sign(sign.is_sign_negative()))
        }

        /// 1 with the sign of `self`, for zeros too. A NaN stays.
        #[inline]
        $vis $($const)? fn signum(self) -> Self {
            let one = self.encoding().format.power_of_two(0);
            if self.is_nan() { self } else { self.with_encoding(self.encoding().sign() | one) }
        }

        /// The value's class.
        #[inline]
        $vis $($const)? fn classify(self) -> FpCategory {
            if self.is_normal() {
                FpCategory::Normal
            } else if self.is_finite() {
                if self.is_zero() { FpCategory::Zero } else { FpCategory::Subnormal }
            } else if self.is_nan() {
                FpCategory::Nan
            } else {
                FpCategory::Infinite
            }
        }

        /// The value's class among IEEE's ten, which also tell the sign and the two kinds of NaN.
        #[inline]
        $vis $($const)? fn ieee_class(self) -> IeeeClass {
            IeeeClass::of(self.classify(), self.is_sign_negative(), self.is_signaling())
        }

        /// Whether this is a NaN.
        #[inline]
        $vis $($const)? fn is_nan(self) -> bool {
            self.encoding().is_nan()
        }

        /// Whether this is a signalling NaN: one whose first fraction bit is 0.
        #[inline]
        $vis $($const)? fn is_signaling(self) -> bool {
            self.encoding().is_signaling()
        }

        /// Whether this is an infinity.
        #[inline]
        $vis $($const)? fn is_infinite(self) -> bool {
            self.encoding().is_infinite()
        }

        /// Whether this is neither an infinity nor a NaN.
        #[inline]
        $vis $($const)? fn is_finite(self) -> bool {
            self.encoding().is_finite()
        }

        /// Whether this is finite, and neither zero nor subnormal.
        #[inline]
        $vis $($const)? fn is_normal(self) -> bool {
            self.is_finite() && !self.encoding().is_below_normal()
        }

        /// Whether this is nonzero and below the smallest normal magnitude.
        #[inline]
        $vis $($const)? fn is_subnormal(self) -> bool {
            self.encoding().is_below_normal() && !self.is_zero()
        }

        /// Whether this is +0 or −0.
        #[inline]
        $vis $($const)? fn is_zero(self) -> bool {
            self.encoding().is_zero()
        }

        /// Whether the sign bit is set, as it is in −0 and may be in a NaN.
        #[inline]
        $vis $($const)? fn is_sign_negative(self) -> bool {
            self.encoding().is_negative()
        }

        /// Whether the sign bit is clear.
        #[inline]
        $vis $($const)? fn is_sign_positive(self) -> bool {
            !self.is_sign_negative()
        }
    };
}

pub(in crate::float) use class_methods;
