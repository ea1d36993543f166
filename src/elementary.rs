//! The one list of the elementary functions.
//!
//! The methods, `NativeMath`, the catalog's rows, the command's functions, the C interface, its
//! header and the `runtime-math` symbols are all made from it. Two functions have a shape of their
//! own, and are written out beside those that the list makes: `powi` and `sin_cos`.

/// `elementary_functions!(each! { tokens })` calls the macro `each` with those tokens in brackets,
/// and then these rows. A row has:
///
/// ```text
/// Type: method method_with (second operand, if any), "name in C", method of `HardCases`;
/// ```
///
/// The type has the function's formula in `kernel::math`, and names its row in the catalog.
macro_rules! elementary_functions {
    ($each:ident! { $($tokens:tt)* }) => {
        $each! {
            [$($tokens)*]
            /// e^`self`.
            ///
            /// ```
            /// # use nkfloat::*;
            /// assert_eq!(F16::ONE.exp(), F16::E);
            /// ```
            Exp: exp exp_with (), "exp", exponential;
            /// 2^`self`.
            Exp2: exp2 exp2_with (), "exp2", exponential_of_two;
            /// 10^`self`.
            Exp10: exp10 exp10_with (), "exp10", exponential_of_ten;
            /// e^`self` − 1, which keeps its digits near 0. It is C's `expm1`.
            ExpM1: exp_m1 exp_m1_with (), "expm1", exponential;
            /// The natural logarithm. It is C's `log`.
            Ln: ln ln_with (), "log", logarithm;
            /// The logarithm to base 2.
            Log2: log2 log2_with (), "log2", logarithm;
            /// The logarithm to base 10.
            Log10: log10 log10_with (), "log10", logarithm;
            /// ln(1 + `self`), which keeps its digits near 0. It is C's `log1p`.
            ///
            /// ```
            /// # use nkfloat::*;
            /// let x = F32::from_f32(1e-20);
            /// assert_eq!((x.ln_1p(), (F32::ONE + x).ln()), (x, F32::ZERO));
            /// ```
            Ln1p: ln_1p ln_1p_with (), "log1p", tangent;
            /// `self` to a power, which must be an integer if `self` is negative. It is C's `pow`.
            ///
            /// ```
            /// # use nkfloat::*;
            /// let mut env = Env::default();
            /// let power = F64::from_int(9).powf_with(F64::from_f64(1.5), &mut env);
            /// assert_eq!((power.to_f64(), env.flags()), (27.0, Flags::NONE));
            /// ```
            Powf: powf powf_with (power), "pow", real_power;
            /// The cube root.
            Cbrt: cbrt cbrt_with (), "cbrt", cube_root;
            /// √(`self`² + `other`²), with no overflow or underflow on the way.
            Hypot: hypot hypot_with (other), "hypot", legs;
            /// The sine of an angle in radians.
            Sin: sin sin_with (), "sin", angle;
            /// The cosine of an angle in radians.
            Cos: cos cos_with (), "cos", angle;
            /// The tangent of an angle in radians.
            Tan: tan tan_with (), "tan", angle;
            /// The angle from −π/2 to π/2 with this sine.
            Asin: asin asin_with (), "asin", sine;
            /// The angle from 0 to π with this cosine.
            Acos: acos acos_with (), "acos", sine;
            /// The angle from −π/2 to π/2 with this tangent.
            Atan: atan atan_with (), "atan", tangent;
            /// The angle from −π to π of the point (`x`, `self`).
            ///
            /// ```
            /// # use nkfloat::*;
            /// let (x, y) = (-F32::ONE, F32::ZERO);
            /// assert_eq!(y.atan2(x), F32::PI);
            /// ```
            Atan2: atan2 atan2_with (x), "atan2", direction;
            /// The hyperbolic sine.
            Sinh: sinh sinh_with (), "sinh", exponential;
            /// The hyperbolic cosine.
            Cosh: cosh cosh_with (), "cosh", exponential;
            /// The hyperbolic tangent.
            Tanh: tanh tanh_with (), "tanh", exponential;
            /// The inverse hyperbolic sine.
            Asinh: asinh asinh_with (), "asinh", tangent;
            /// The inverse hyperbolic cosine.
            Acosh: acosh acosh_with (), "acosh", hyperbolic_cosine;
            /// The inverse hyperbolic tangent.
            Atanh: atanh atanh_with (), "atanh", sine;
        }
    };
}

pub(crate) use elementary_functions;
