//! Rust's own floats, as literals and as results. Only their bits are read and written.

macro_rules! native_methods {
    ($vis:vis, $($const:ident)?) => {
        /// The value nearest to an `f64`, as [`convert`](Self::convert) rounds it. For `F64` it is
        /// a copy of the bits.
        ///
        /// The compiler has already rounded a literal to 53 bits. For more, use [`str::parse`].
        #[inline]
        $vis $($const)? fn from_f64(value: f64) -> Self {
            Self::nearest_to(ConstFloat::of_f64(value))
        }

        /// The value nearest to an `f32`. For `F32` it is a copy of the bits.
        #[inline]
        $vis $($const)? fn from_f32(value: f32) -> Self {
            Self::nearest_to(ConstFloat::of_f32(value))
        }

        /// The nearest `f64`. For `F64` it is a copy of the bits.
        #[inline]
        $vis $($const)? fn to_f64(self) -> f64 {
            self.encoding().to_f64()
        }

        /// The nearest `f32`. For `F32` it is a copy of the bits.
        #[inline]
        $vis $($const)? fn to_f32(self) -> f32 {
            self.encoding().to_f32()
        }
    };
}

pub(super) use native_methods;
