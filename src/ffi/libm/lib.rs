//! Stands in for the `libm` crate, so that `num-traits`, `nalgebra` and their like call nkfloat.
//!
//! ```toml
//! [patch.crates-io]
//! libm = { path = "path/to/nkfloat/src/ffi/libm" }
//! ```
//!
//! Every result is correctly rounded, to nearest-even. With the feature `lean`, those of the
//! elementary functions are within a last place instead. nkfloat's `docs/runtime.md` lists the
//! real crate's functions that this one lacks.
#![no_std]
#![forbid(unsafe_code)]

use core::marker::PhantomData;

use nkfloat::catalog::Operation::{self, *};
use nkfloat::catalog::lean_sin_cos;
use nkfloat::methods::NativeMath;
use nkfloat::{BinaryFloat, F32, F64};

pub use self::{double::*, single::*};

const IS_LEAN: bool = cfg!(feature = "lean");

/// The same functions for a type: `Libm::<f32>::sin` is [`sinf`].
pub struct Libm<T>(PhantomData<T>);

/// A row has a function's names for `f64` and for `f32`, its operands, and its result. `T` is Rust's
/// type. In the body, the operands are of `Soft`, which is nkfloat's type for that format.
macro_rules! functions {
    ($(#[$doc:meta] $double:ident $single:ident $operands:tt -> $Result:ty = $body:expr;)*) => {
        functions!(double: f64, F64; $(#[$doc] $double $double $operands -> $Result = $body;)*);
        functions!(single: f32, F32; $(#[$doc] $double $single $operands -> $Result = $body;)*);
    };
    ($module:ident: $T:ty, $Soft:ty; $(
        #[$doc:meta] $method:ident $name:ident ($($x:ident),+ $(; $n:ident)?) -> $Result:ty
            = $body:expr;
    )*) => {
        mod $module {
            use super::*;

            type T = $T;
            type Soft = $Soft;

            $(
                #[$doc]
                pub fn $name($($x: T),+ $(, $n: i32)?) -> $Result {
                    $(let $x = Soft::from($x);)+
                    $body
                }
            )*

            impl Libm<T> {$(
                #[$doc]
                #[inline]
                pub fn $method($($x: T),+ $(, $n: i32)?) -> $Result {
                    $name($($x),+ $(, $n)?)
                }
            )*}
        }
    };
}

functions! {
    /// e^`x`.
    exp expf (x) -> T = elementary(Exp, x, x);
    /// 2^`x`.
    exp2 exp2f (x) -> T = elementary(Exp2, x, x);
    /// 10^`x`.
    exp10 exp10f (x) -> T = elementary(Exp10, x, x);
    /// e^`x` − 1.
    expm1 expm1f (x) -> T = elementary(ExpM1, x, x);
    /// The natural logarithm.
    log logf (x) -> T = elementary(Ln, x, x);
    /// The logarithm to base 2.
    log2 log2f (x) -> T = elementary(Log2, x, x);
    /// The logarithm to base 10.
    log10 log10f (x) -> T = elementary(Log10, x, x);
    /// The natural logarithm of 1 + `x`.
    log1p log1pf (x) -> T = elementary(Ln1p, x, x);
    /// `x` to the power `y`.
    pow powf (x, y) -> T = elementary(Powf, x, y);
    /// The cube root.
    cbrt cbrtf (x) -> T = elementary(Cbrt, x, x);
    /// √(`x`² + `y`²).
    hypot hypotf (x, y) -> T = elementary(Hypot, x, y);
    /// The sine.
    sin sinf (x) -> T = elementary(Sin, x, x);
    /// The cosine.
    cos cosf (x) -> T = elementary(Cos, x, x);
    /// The tangent.
    tan tanf (x) -> T = elementary(Tan, x, x);
    /// The arcsine.
    asin asinf (x) -> T = elementary(Asin, x, x);
    /// The arccosine.
    acos acosf (x) -> T = elementary(Acos, x, x);
    /// The arctangent.
    atan atanf (x) -> T = elementary(Atan, x, x);
    /// The angle of the point (`x`, `y`).
    atan2 atan2f (y, x) -> T = elementary(Atan2, y, x);
    /// The hyperbolic sine.
    sinh sinhf (x) -> T = elementary(Sinh, x, x);
    /// The hyperbolic cosine.
    cosh coshf (x) -> T = elementary(Cosh, x, x);
    /// The hyperbolic tangent.
    tanh tanhf (x) -> T = elementary(Tanh, x, x);
    /// The inverse hyperbolic sine.
    asinh asinhf (x) -> T = elementary(Asinh, x, x);
    /// The inverse hyperbolic cosine.
    acosh acoshf (x) -> T = elementary(Acosh, x, x);
    /// The inverse hyperbolic tangent.
    atanh atanhf (x) -> T = elementary(Atanh, x, x);
    /// The sine and the cosine.
    sincos sincosf (x) -> (T, T) = pair(if IS_LEAN { lean_sin_cos(x) } else { x.sin_cos() });

    /// The square root.
    sqrt sqrtf (x) -> T = x.sqrt().into();
    /// `x` × `y` + `z`, rounded once.
    fma fmaf (x, y, z) -> T = x.mul_add(y, z).into();
    /// The remainder of a quotient that is rounded toward zero.
    fmod fmodf (x, y) -> T = (x % y).into();
    /// The remainder of a quotient that is rounded to nearest-even.
    remainder remainderf (x, y) -> T = x.remainder(y).into();
    /// That remainder, and the quotient's sign with the low 31 bits of its magnitude.
    remquo remquof (x, y) -> (T, i32) = {
        let (remainder, quotient) = x.remainder_and_quotient(y);
        (remainder.into(), quotient)
    };
    /// `x` − `y`, or +0 if that is not positive.
    fdim fdimf (x, y) -> T = if x <= y { Soft::ZERO } else { x - y }.into();

    /// The integer at or below `x`.
    floor floorf (x) -> T = x.floor().into();
    /// The integer at or above `x`.
    ceil ceilf (x) -> T = x.ceil().into();
    /// The integer part.
    trunc truncf (x) -> T = x.trunc().into();
    /// The nearest integer. A tie goes away from zero.
    round roundf (x) -> T = x.round().into();
    /// The nearest integer. A tie goes to the even one.
    roundeven roundevenf (x) -> T = x.round_ties_even().into();
    /// The same as [`roundeven`].
    rint rintf (x) -> T = x.round_ties_even().into();
    /// The fractional part and the integer part, both with the sign of `x`.
    modf modff (x) -> (T, T) = {
        let fraction = if x.is_infinite() { Soft::ZERO } else { x.fract() };
        pair((fraction.copysign(x), x.trunc()))
    };

    /// The magnitude.
    fabs fabsf (x) -> T = x.abs().into();
    /// `x` with the sign of `y`.
    copysign copysignf (x, y) -> T = x.copysign(y).into();
    /// The next value after `x` toward `y`, or `y` if they are equal.
    nextafter nextafterf (x, y) -> T = match x.partial_cmp(&y) {
        Some(core::cmp::Ordering::Less) => x.next_up(),
        Some(core::cmp::Ordering::Greater) => x.next_down(),
        Some(core::cmp::Ordering::Equal) => y,
        None => x.maximum(y),
    }.into();

    /// The larger, or the one that is no NaN.
    fmax fmaxf (x, y) -> T = x.max(y).into();
    /// The smaller, or the one that is no NaN.
    fmin fminf (x, y) -> T = x.min(y).into();
    /// The same as [`fmax`].
    fmaximum_num fmaximum_numf (x, y) -> T = x.max(y).into();
    /// The same as [`fmin`].
    fminimum_num fminimum_numf (x, y) -> T = x.min(y).into();
    /// The larger, or a NaN if either is one.
    fmaximum fmaximumf (x, y) -> T = x.maximum(y).into();
    /// The smaller, or a NaN if either is one.
    fminimum fminimumf (x, y) -> T = x.minimum(y).into();

    /// `x` × 2^`n`.
    scalbn scalbnf (x; n) -> T = x.scale_b(n).into();
    /// The same as [`scalbn`].
    ldexp ldexpf (x; n) -> T = x.scale_b(n).into();
    /// A magnitude in [1/2, 1) with the sign of `x`, and the power of two that scales it to `x`.
    frexp frexpf (x) -> (T, i32) = {
        let (fraction, power) = x.frexp();
        (fraction.into(), power)
    };
    /// ⌊log₂ |`x`|⌋. It is `i32::MAX` for an infinity, and `i32::MIN` for a zero or a NaN.
    ilogb ilogbf (x) -> i32 = x.log_b().unwrap_or(if x.is_infinite() { i32::MAX } else { i32::MIN });
}

/// A function of one operand ignores `second`.
#[inline(always)]
fn elementary<Soft: BinaryFloat + Into<T>, T: NativeMath>(
    function: Operation,
    x: Soft,
    second: Soft,
) -> T {
    let result = match IS_LEAN {
        true => function.lean(x, second).map(Soft::into),
        false => function.on_native(x.into(), second.into()),
    };
    result.unwrap_or(Soft::NAN.into())
}

#[inline(always)]
fn pair<Soft: Into<T>, T>((first, second): (Soft, Soft)) -> (T, T) {
    (first.into(), second.into())
}
