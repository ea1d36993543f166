//! The constants of a `Float`.

use crate::format::Format;

/// The one list of constants: the floats by their bits, and then the integers. The argument says
/// what to make of the list. `define` gives `Float`'s constants, `declare` those of the trait
/// `BinaryFloat`, and `forward` that trait's implementation for `Float`.
macro_rules! constants {
    ($use:ident) => {
        $crate::float::constants::constants! { @$use, [
            /// +0.
            ZERO = 0;
            /// −0.
            NEG_ZERO = Self::FORMAT.sign_bit();
            /// 1.
            ONE = Self::FORMAT.power_of_two(0);
            /// The positive quiet NaN with no payload.
            NAN = Self::FORMAT.nan();
            /// +∞.
            INFINITY = Self::FORMAT.infinity();
            /// −∞.
            NEG_INFINITY = Self::FORMAT.sign_bit() | Self::FORMAT.infinity();
            /// The largest finite value.
            MAX = Self::FORMAT.infinity() - 1;
            /// The most negative finite value, −`MAX`.
            MIN = Self::FORMAT.sign_bit() | (Self::FORMAT.infinity() - 1);
            /// The smallest positive normal value, 2^Emin.
            MIN_POSITIVE = Self::FORMAT.power_of_two(Self::FORMAT.min_exponent());
            /// The smallest positive value, 2^(Emin − N + 1).
            MIN_SUBNORMAL = 1;
            /// The distance from 1 to the next value up, 2^(1 − N).
            EPSILON = Self::FORMAT.epsilon();

            /// π.
            PI = Irrational::PI.nearest(Self::FORMAT);
            /// 2π.
            TAU = Irrational::PI.scaled(1).nearest(Self::FORMAT);
            /// π/2.
            FRAC_PI_2 = Irrational::PI.scaled(-1).nearest(Self::FORMAT);
            /// π/3.
            FRAC_PI_3 = Irrational::FRAC_PI_3.nearest(Self::FORMAT);
            /// π/4.
            FRAC_PI_4 = Irrational::PI.scaled(-2).nearest(Self::FORMAT);
            /// π/6.
            FRAC_PI_6 = Irrational::FRAC_PI_3.scaled(-1).nearest(Self::FORMAT);
            /// π/8.
            FRAC_PI_8 = Irrational::PI.scaled(-3).nearest(Self::FORMAT);
            /// 1/π.
            FRAC_1_PI = Irrational::FRAC_1_PI.nearest(Self::FORMAT);
            /// 2/π.
            FRAC_2_PI = Irrational::FRAC_1_PI.scaled(1).nearest(Self::FORMAT);
            /// 2/√π.
            FRAC_2_SQRT_PI = Irrational::FRAC_2_SQRT_PI.nearest(Self::FORMAT);
            /// √2.
            SQRT_2 = Irrational::SQRT_2.nearest(Self::FORMAT);
            /// 1/√2.
            FRAC_1_SQRT_2 = Irrational::SQRT_2.scaled(-1).nearest(Self::FORMAT);
            /// Euler's number, e.
            E = Irrational::E.nearest(Self::FORMAT);
            /// log₂ e.
            LOG2_E = Irrational::LOG2_E.nearest(Self::FORMAT);
            /// log₂ 10.
            LOG2_10 = Irrational::LOG2_10.nearest(Self::FORMAT);
            /// log₁₀ e.
            LOG10_E = Irrational::LOG10_E.nearest(Self::FORMAT);
            /// log₁₀ 2.
            LOG10_2 = Irrational::LOG10_2.nearest(Self::FORMAT);
            /// ln 2.
            LN_2 = Irrational::LN_2.nearest(Self::FORMAT);
            /// ln 10.
            LN_10 = Irrational::LN_10.nearest(Self::FORMAT);
            /// The golden ratio, (1 + √5)/2.
            GOLDEN_RATIO = Irrational::GOLDEN_RATIO.nearest(Self::FORMAT);
            /// The Euler–Mascheroni constant, γ.
            EULER_GAMMA = Irrational::EULER_GAMMA.nearest(Self::FORMAT);
        ] [
            /// The base: 2.
            RADIX: u32 = 2;
            /// The precision N.
            MANTISSA_DIGITS: u32 = Self::FORMAT.precision();
            /// Emin + 1, as `f32` and C count it.
            MIN_EXP: i32 = Self::FORMAT.min_exponent() + 1;
            /// Emax + 1, as `f32` and C count it.
            MAX_EXP: i32 = Self::FORMAT.max_exponent() + 1;
            /// A decimal of this many digits is unchanged by conversion to a normal value and back.
            DIGITS: u32 = decimal_exponent_of_power(Self::FORMAT.precision() as i32 - 1) as u32;
            /// The least x for which 10^x is at least `MIN_POSITIVE`.
            MIN_10_EXP: i32 = -decimal_exponent_of_power(-Self::FORMAT.min_exponent());
            /// The greatest x for which 10^x is at most `MAX`.
            MAX_10_EXP: i32 = decimal_exponent_of_max(Self::FORMAT);
        ] }
    };
    (@define, [$($(#[$doc:meta])* $name:ident = $bits:expr;)*]
     [$($(#[$integer_doc:meta])* $integer:ident: $type:ty = $value:expr;)*]) => {
        $($(#[$doc])* pub const $name: Self = Self(truncate($bits));)*
        $($(#[$integer_doc])* pub const $integer: $type = $value;)*
    };
    (@declare, [$($(#[$doc:meta])* $name:ident = $bits:expr;)*]
     [$($(#[$integer_doc:meta])* $integer:ident: $type:ty = $value:expr;)*]) => {
        $($(#[$doc])* const $name: Self;)*
        $($(#[$integer_doc])* const $integer: $type;)*
    };
    (@forward, [$($(#[$doc:meta])* $name:ident = $bits:expr;)*]
     [$($(#[$integer_doc:meta])* $integer:ident: $type:ty = $value:expr;)*]) => {
        $(const $name: Self = Self::$name;)*
        $(const $integer: $type = Self::$integer;)*
    };
}

pub(super) use constants;

const LOG10_2_Q64: u128 = 0x4D10_4D42_7DE7_FBCC;
const LOG10_E_Q64: u128 = 0x6F2D_EC54_9B94_38CA;

/// `floor(log10(2^power))`, for a power that is not negative.
pub(super) const fn decimal_exponent_of_power(power: i32) -> i32 {
    ((power as u128 * LOG10_2_Q64) >> 64) as i32
}

/// `floor(log10(MAX))`, where MAX is 2^(Emax + 1) × (1 − 2^−N).
pub(super) const fn decimal_exponent_of_max(format: Format) -> i32 {
    let mut log_q64 = (format.max_exponent() as u128 + 1) * LOG10_2_Q64;
    // ln(1 − x) = −x − x²/2 − x³/3 − ...
    let mut term = 1;
    while term * format.precision() < 64 {
        log_q64 -= (LOG10_E_Q64 >> (term * format.precision())) / term as u128;
        term += 1;
    }
    (log_q64 >> 64) as i32
}

#[cfg(test)]
mod tests {
    use core::f64::consts::{LN_10, LOG10_2};

    use super::*;

    /// The floor of a logarithm from the host, which must be far enough from an integer to tell.
    fn floor(logarithm: f64) -> i32 {
        assert!((logarithm - logarithm.round()).abs() > 1e-7 || logarithm == 0.0, "{logarithm}");
        logarithm.floor() as i32
    }

    #[test]
    fn the_decimal_exponents_are_right_in_every_format() {
        for (n, k) in (2..=113).flat_map(|n| (2..=24).map(move |k| (n, k))) {
            let Ok(format) = Format::new(n, k) else { continue };
            for power in [n as i32 - 1, -format.min_exponent()] {
                assert_eq!(decimal_exponent_of_power(power), floor(f64::from(power) * LOG10_2));
            }
            let below_power = (-0.5f64.powi(n as i32)).ln_1p() / LN_10;
            let of_max = f64::from(format.max_exponent() + 1) * LOG10_2 + below_power;
            assert_eq!(decimal_exponent_of_max(format), floor(of_max), "{format}");
        }
    }
}
