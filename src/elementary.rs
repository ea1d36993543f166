//! The one list of the elementary functions.
//!
//! The methods, `NativeMath`, the catalog's rows, the command's functions, the C interface, its
//! header and the `runtime-math` symbols are all made from it. Two functions have a shape of their
//! own, and are written out beside those that the list makes: `powi` and `sin_cos`.

/// `elementary_functions!(each! { tokens })` calls the macro `each` with those tokens in brackets,
/// and then these rows. A row has:
///
/// ```text
/// method method_with (second operand, if any), "name in C", Type = formula, hard cases;
/// ```
///
/// The formula is a value from `kernel::math::function`. `Type` names both a unit struct that
/// `kernel::math` generates for that formula, and the function's variant of the catalog's `Operation`.
/// The last field is the method of `HardCases` that draws the function's operands.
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
            exp exp_with (), "exp", Exp = Exponential::NATURAL, exponential;
            /// 2^`self`.
            exp2 exp2_with (), "exp2", Exp2 = Exponential::BINARY, exponential_of_two;
            /// 10^`self`.
            exp10 exp10_with (), "exp10", Exp10 = Exponential::DECIMAL, exponential_of_ten;
            /// e^`self` − 1, which keeps its digits near 0. It is C's `expm1`.
            exp_m1 exp_m1_with (), "expm1", ExpM1 = ExpMinusOne, exponential;
            /// The natural logarithm. It is C's `log`.
            ln ln_with (), "log", Ln = Logarithm::NATURAL, logarithm;
            /// The logarithm to base 2.
            log2 log2_with (), "log2", Log2 = Logarithm::BINARY, logarithm;
            /// The logarithm to base 10.
            log10 log10_with (), "log10", Log10 = Logarithm::DECIMAL, logarithm;
            /// ln(1 + `self`), which keeps its digits near 0. It is C's `log1p`.
            ///
            /// ```
            /// # use nkfloat::*;
            /// let x = F32::from_f32(1e-20);
            /// assert_eq!((x.ln_1p(), (F32::ONE + x).ln()), (x, F32::ZERO));
            /// ```
            ln_1p ln_1p_with (), "log1p", Ln1p = LogOnePlus, tangent;
            /// `self` to a power, which must be an integer if `self` is negative. It is C's `pow`.
            ///
            /// ```
            /// # use nkfloat::*;
            /// let mut env = Env::default();
            /// let power = F64::from_int(9).powf_with(F64::from_f64(1.5), &mut env);
            /// assert_eq!((power.to_f64(), env.flags()), (27.0, Flags::NONE));
            /// ```
            powf powf_with (power), "pow", Powf = Power, real_power;
            /// The cube root.
            cbrt cbrt_with (), "cbrt", Cbrt = CubeRoot, cube_root;
            /// √(`self`² + `other`²), with no overflow or underflow on the way.
            hypot hypot_with (other), "hypot", Hypot = Hypotenuse, legs;
            /// The sine of an angle in radians.
            sin sin_with (), "sin", Sin = Sine::SINE, angle;
            /// The cosine of an angle in radians.
            cos cos_with (), "cos", Cos = Sine::COSINE, angle;
            /// The tangent of an angle in radians.
            tan tan_with (), "tan", Tan = Tangent::TANGENT, angle;
            /// The angle from −π/2 to π/2 with this sine.
            asin asin_with (), "asin", Asin = ArcSine::SINE, sine;
            /// The angle from 0 to π with this cosine.
            acos acos_with (), "acos", Acos = ArcSine::COSINE, sine;
            /// The angle from −π/2 to π/2 with this tangent.
            atan atan_with (), "atan", Atan = ArcTangent, tangent;
            /// The angle from −π to π of the point (`x`, `self`).
            ///
            /// ```
            /// # use nkfloat::*;
            /// let (x, y) = (-F32::ONE, F32::ZERO);
            /// assert_eq!(y.atan2(x), F32::PI);
            /// ```
            atan2 atan2_with (x), "atan2", Atan2 = ArcTangent2, direction;
            /// The hyperbolic sine.
            sinh sinh_with (), "sinh", Sinh = Hyperbolic::SINE, exponential;
            /// The hyperbolic cosine.
            cosh cosh_with (), "cosh", Cosh = Hyperbolic::COSINE, exponential;
            /// The hyperbolic tangent.
            tanh tanh_with (), "tanh", Tanh = HyperbolicTangent, exponential;
            /// The inverse hyperbolic sine.
            asinh asinh_with (), "asinh", Asinh = AreaSine, tangent;
            /// The inverse hyperbolic cosine.
            acosh acosh_with (), "acosh", Acosh = AreaCosine, hyperbolic_cosine;
            /// The inverse hyperbolic tangent.
            atanh atanh_with (), "atanh", Atanh = AreaTangent, sine;
        }
    };
}

pub(crate) use elementary_functions;
