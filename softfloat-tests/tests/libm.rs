//! Each function of the stand-in for the `libm` crate: against the model where that has the
//! operation, and otherwise against the host's C library.

use nkfloat::catalog::{Case, Operation, Operation::*};
use nkfloat::{F32, F64};
use softfloat_tests::model;
use stand_in::Libm;

/// The function under its own name and as a method of `Libm`.
macro_rules! both {
    ($T:ty, $method:ident, $name:ident $operands:tt) => {
        [stand_in::$name $operands, Libm::<$T>::$method $operands]
    };
}

macro_rules! modelled {
    ($($Function:ident: $double:ident $single:ident ($($x:ident),+);)*) => {
        #[test]
        fn the_functions_match_the_model() {$(
            check_single($Function, |[$($x,)+ ..]| both!(f32, $double, $single($($x),+)));
            check_double($Function, |[$($x,)+ ..]| both!(f64, $double, $double($($x),+)));
        )*}
    };
}

modelled! {
    Exp: exp expf (x);
    Exp2: exp2 exp2f (x);
    Exp10: exp10 exp10f (x);
    ExpM1: expm1 expm1f (x);
    Ln: log logf (x);
    Log2: log2 log2f (x);
    Log10: log10 log10f (x);
    Ln1p: log1p log1pf (x);
    Powf: pow powf (x, y);
    Cbrt: cbrt cbrtf (x);
    Hypot: hypot hypotf (x, y);
    Sin: sin sinf (x);
    Cos: cos cosf (x);
    Tan: tan tanf (x);
    Asin: asin asinf (x);
    Acos: acos acosf (x);
    Atan: atan atanf (x);
    Atan2: atan2 atan2f (x, y);
    Sinh: sinh sinhf (x);
    Cosh: cosh coshf (x);
    Tanh: tanh tanhf (x);
    Asinh: asinh asinhf (x);
    Acosh: acosh acoshf (x);
    Atanh: atanh atanhf (x);
    Sqrt: sqrt sqrtf (x);
    MulAdd: fma fmaf (x, y, z);
    Fmod: fmod fmodf (x, y);
    Remainder: remainder remainderf (x, y);
    Floor: floor floorf (x);
    Ceil: ceil ceilf (x);
    Trunc: trunc truncf (x);
    RoundTiesAway: round roundf (x);
    RoundTiesEven: roundeven roundevenf (x);
    RoundTiesEven: rint rintf (x);
    Abs: fabs fabsf (x);
    CopySign: copysign copysignf (x, y);
    MaximumNumber: fmax fmaxf (x, y);
    MinimumNumber: fmin fminf (x, y);
    MaximumNumber: fmaximum_num fmaximum_numf (x, y);
    MinimumNumber: fminimum_num fminimum_numf (x, y);
    Maximum: fmaximum fmaximumf (x, y);
    Minimum: fminimum fminimumf (x, y);
}

#[test]
fn sincos_gives_the_sine_and_the_cosine() {
    check_single(SinOfPair, |[x, ..]| both!(f32, sincos, sincosf(x)).map(|pair| pair.0));
    check_single(CosOfPair, |[x, ..]| both!(f32, sincos, sincosf(x)).map(|pair| pair.1));
    check_double(SinOfPair, |[x, ..]| both!(f64, sincos, sincos(x)).map(|pair| pair.0));
    check_double(CosOfPair, |[x, ..]| both!(f64, sincos, sincos(x)).map(|pair| pair.1));
}

macro_rules! check_function {
    ($check:ident, $T:ty, $Soft:ty) => {
        fn $check(function: Operation, compute: impl Fn([$T; 3]) -> [$T; 2]) {
            for case in Case::hard(<$Soft>::FORMAT, function, 22).take(200) {
                let operands @ [x, y, _] = case.operands.map(|bits| <$T>::from_bits(bits as _));
                let rounded = model::evaluate(&case, case.plain_environment()).bits;
                let lean = function.lean(<$Soft>::from(x), y.into());
                let lean = lean.filter(|_| cfg!(feature = "lean"));
                let expected = lean.map_or(rounded, |lean| lean.to_bits().into());
                assert!(expected.abs_diff(rounded) <= 1, "{case:X?}");
                let actual = compute(operands).map(|result| u128::from(result.to_bits()));
                assert_eq!(actual, [expected; 2], "{case:X?}");
            }
        }
    };
}

check_function!(check_single, f32, F32);
check_function!(check_double, f64, F64);

/// Debug text tells −0 from +0, and makes all NaNs equal.
#[track_caller]
fn same<R: std::fmt::Debug>(case: Case, actual: [R; 2], expected: R) {
    assert_eq!(format!("{actual:?}"), format!("{:?}", [&expected; 2]), "{case:X?}");
}

macro_rules! c_library {
    ($test:ident, $T:ty, $Soft:ty, $fdim:ident $nextafter:ident $scalbn:ident $ldexp:ident
     $frexp:ident $modf:ident $ilogb:ident $remquo:ident) => {
        #[test]
        fn $test() {
            unsafe extern "C" {
                safe fn $fdim(x: $T, y: $T) -> $T;
                safe fn $nextafter(x: $T, y: $T) -> $T;
                safe fn $scalbn(x: $T, n: i32) -> $T;
                safe fn $frexp(x: $T, power: &mut i32) -> $T;
                safe fn $modf(x: $T, integer: &mut $T) -> $T;
                safe fn $remquo(x: $T, y: $T, quotient: &mut i32) -> $T;
                safe fn $ilogb(x: $T) -> i32;
            }
            let cases = |operation| Case::hard(<$Soft>::FORMAT, operation, 22).take(1000);
            for case in [Sub, Less, Floor, Remainder].into_iter().flat_map(cases) {
                let [x, y, _] = case.operands.map(|bits| <$T>::from_bits(bits as _));
                let (n, mut power, mut integer) = (case.operands[1] as i32 % 2200, 0, 0.0);
                same(case, both!($T, fdim, $fdim(x, y)), $fdim(x, y));
                same(case, both!($T, nextafter, $nextafter(x, y)), $nextafter(x, y));
                same(case, both!($T, scalbn, $scalbn(x, n)), $scalbn(x, n));
                same(case, both!($T, ldexp, $ldexp(x, n)), $scalbn(x, n));
                same(case, both!($T, frexp, $frexp(x)), ($frexp(x, &mut power), power));
                same(case, both!($T, modf, $modf(x)), ($modf(x, &mut integer), integer));
                if x.is_finite() && y.is_normal() {
                    // C promises only three bits of the quotient.
                    let ours = both!($T, remquo, $remquo(x, y)).map(|(rest, n)| (rest, n % 8));
                    same(case, ours, ($remquo(x, y, &mut power), power % 8));
                }
                // C leaves these two open.
                let exponent = if x.is_nan() || x == 0.0 { i32::MIN } else { $ilogb(x) };
                same(case, both!($T, ilogb, $ilogb(x)), exponent);
            }
        }
    };
}

c_library!(the_others_for_f64_match_c, f64, F64,
    fdim nextafter scalbn ldexp frexp modf ilogb remquo);
c_library!(the_others_for_f32_match_c, f32, F32,
    fdimf nextafterf scalbnf ldexpf frexpf modff ilogbf remquof);
