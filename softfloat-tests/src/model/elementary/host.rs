//! The host's functions, which check the model, and stand in for it where it would take too long.

use nkfloat::catalog::Operation::{self, *};

/// A function of `x`, and of `y` or `count` if it has a second operand. The result is good to a few
/// last places.
#[inline]
pub fn on_the_host(function: Operation, x: f64, y: f64, count: i32) -> f64 {
    match function {
        Exp => x.exp(),
        Exp2 => x.exp2(),
        Exp10 => 10f64.powf(x),
        ExpM1 => x.exp_m1(),
        Ln => x.ln(),
        Log2 => x.log2(),
        Log10 => x.log10(),
        Ln1p => x.ln_1p(),
        Powf => x.powf(y),
        Powi => x.powf(count.into()),
        Sin | SinOfPair => x.sin(),
        Cos | CosOfPair => x.cos(),
        Tan => x.tan(),
        Asin => x.asin(),
        Acos => x.acos(),
        Atan => x.atan(),
        Atan2 => x.atan2(y),
        Sinh => x.sinh(),
        Cosh => x.cosh(),
        Tanh => x.tanh(),
        Asinh => x.asinh(),
        // Rust's own loses bits near 1.
        Acosh if (1.0..2.0).contains(&x) => (x - 1.0 + ((x - 1.0) * (x + 1.0)).sqrt()).ln_1p(),
        Acosh => x.acosh(),
        Atanh => x.abs().atanh() * x.signum(),
        Cbrt => x.cbrt(),
        Hypot => x.hypot(y),
        other => panic!("the host lacks {other:?}"),
    }
}
