//! The table of operations within one format. `row.rs` explains a row, and adds those of the
//! elementary functions.

use core::cmp::Ordering;

use super::row::operations;
use super::value::{Classes, Relations};
use crate::Parts;
use crate::elementary::elementary_functions;

elementary_functions!(operations! {
    |like, env|

    Add "add": (a: T, b: T) -> T, sum { plain: a + b; with: a.add_with(b, env); }
    Sub "sub": (a: T, b: T) -> T, sum { plain: a - b; with: a.sub_with(b, env); }
    Mul "mul": (a: T, b: T) -> T, product { plain: a * b; with: a.mul_with(b, env); }
    Div "div": (a: T, b: T) -> T, quotient { plain: a / b; with: a.div_with(b, env); }
    Fmod "fmod": (a: T, b: T) -> T, remainder { plain: a % b; with: a.rem_with(b, env); }
    Remainder "rem": (a: T, b: T) -> T, remainder {
        plain: a.remainder(b);
        with: a.remainder_with(b, env);
    }
    FmodQuotient "fmodQuotient": (a: T, b: T) -> i32, remainder {
        plain: a.rem_and_quotient(b).1;
        with: a.rem_and_quotient_with(b, env).1;
    }
    RemainderQuotient "remQuotient": (a: T, b: T) -> i32, remainder {
        plain: a.remainder_and_quotient(b).1;
        with: a.remainder_and_quotient_with(b, env).1;
    }
    Sqrt "sqrt": (a: T) -> T, square_root { plain: a.sqrt(); with: a.sqrt_with(env); }
    MulAdd "mulAdd": (a: T, b: T, c: T) -> T, mul_add {
        plain: a.mul_add(b, c);
        with: a.mul_add_with(b, c, env);
    }
    Recip: (a: T) -> T, value { plain: a.recip(); with: a.recip_with(env); }
    DivEuclid: (a: T, b: T) -> T, remainder {
        plain: a.div_euclid(b);
        with: a.div_euclid_with(b, env);
    }
    RemEuclid: (a: T, b: T) -> T, remainder {
        plain: a.rem_euclid(b);
        with: a.rem_euclid_with(b, env);
    }
    Midpoint: (a: T, b: T) -> T, sum { plain: a.midpoint(b); with: a.midpoint_with(b, env); }
    ToDegrees: (a: T) -> T, value { plain: a.to_degrees(); with: a.to_degrees_with(env); }
    ToRadians: (a: T) -> T, value { plain: a.to_radians(); with: a.to_radians_with(env); }

    Powi: (a: T, power: i32) -> T, integer_power {
        plain: a.powi(power);
        with: a.powi_with(power, env);
    }
    SinOfPair: (a: T) -> T, angle { plain: a.sin_cos().0; with: a.sin_cos_with(env).0; }
    CosOfPair: (a: T) -> T, angle { plain: a.sin_cos().1; with: a.sin_cos_with(env).1; }

    RoundToIntegral "roundToInt": (a: T) -> T, integral { with: a.round_to_integral_with(env); }
    RoundToIntegralExact: (a: T) -> T, integral { with: a.round_to_integral_exact_with(env); }
    Floor: (a: T) -> T, integral { plain: a.floor(); with: a.floor_with(env); }
    Ceil: (a: T) -> T, integral { plain: a.ceil(); with: a.ceil_with(env); }
    Trunc: (a: T) -> T, integral { plain: a.trunc(); with: a.trunc_with(env); }
    RoundTiesAway: (a: T) -> T, integral { plain: a.round(); with: a.round_with(env); }
    RoundTiesEven: (a: T) -> T, integral {
        plain: a.round_ties_even();
        with: a.round_ties_even_with(env);
    }
    Fract: (a: T) -> T, integral { plain: a.fract(); }

    Equal "eq": (a: T, b: T) -> bool, comparison {
        plain: a == b;
        with: a.compare_quiet_with(b, env).is_some_and(Ordering::is_eq);
    }
    LessOrEqual "le": (a: T, b: T) -> bool, comparison {
        plain: a <= b;
        with: a.compare_signaling_with(b, env).is_some_and(Ordering::is_le);
    }
    Less "lt": (a: T, b: T) -> bool, comparison {
        plain: a < b;
        with: a.compare_signaling_with(b, env).is_some_and(Ordering::is_lt);
    }
    EqualSignaling "eq_signaling": (a: T, b: T) -> bool, comparison {
        with: a.compare_signaling_with(b, env).is_some_and(Ordering::is_eq);
    }
    LessOrEqualQuiet "le_quiet": (a: T, b: T) -> bool, comparison {
        with: a.compare_quiet_with(b, env).is_some_and(Ordering::is_le);
    }
    LessQuiet "lt_quiet": (a: T, b: T) -> bool, comparison {
        with: a.compare_quiet_with(b, env).is_some_and(Ordering::is_lt);
    }
    CompareQuiet: (a: T, b: T) -> Relations, comparison {
        plain: a.partial_cmp(&b).into();
        with: a.compare_quiet_with(b, env).into();
    }
    CompareSignaling: (a: T, b: T) -> Relations, comparison {
        plain: Relations([a < b, a <= b, a == b, a != b, a >= b, a > b]);
        with: a.compare_signaling_with(b, env).into();
    }
    TotalCmp: (a: T, b: T) -> Relations, comparison { plain: Some(a.total_cmp(&b)).into(); }

    Minimum "minimum": (a: T, b: T) -> T, comparison {
        plain: a.minimum(b);
        with: a.minimum_with(b, env);
    }
    Maximum "maximum": (a: T, b: T) -> T, comparison {
        plain: a.maximum(b);
        with: a.maximum_with(b, env);
    }
    MinimumNumber "minimumNumber": (a: T, b: T) -> T, comparison {
        plain: a.minimum_number(b);
        with: a.minimum_number_with(b, env);
    }
    MaximumNumber "maximumNumber": (a: T, b: T) -> T, comparison {
        plain: a.maximum_number(b);
        with: a.maximum_number_with(b, env);
    }
    MinNum "minNum": (a: T, b: T) -> T, comparison {
        plain: a.min_num(b);
        with: a.min_num_with(b, env);
    }
    MaxNum "maxNum": (a: T, b: T) -> T, comparison {
        plain: a.max_num(b);
        with: a.max_num_with(b, env);
    }
    MinimumMagnitude "minimumMagnitude": (a: T, b: T) -> T, comparison {
        plain: a.minimum_magnitude(b);
        with: a.minimum_magnitude_with(b, env);
    }
    MaximumMagnitude "maximumMagnitude": (a: T, b: T) -> T, comparison {
        plain: a.maximum_magnitude(b);
        with: a.maximum_magnitude_with(b, env);
    }
    MinimumMagnitudeNumber "minimumMagnitudeNumber": (a: T, b: T) -> T, comparison {
        plain: a.minimum_magnitude_number(b);
        with: a.minimum_magnitude_number_with(b, env);
    }
    MaximumMagnitudeNumber "maximumMagnitudeNumber": (a: T, b: T) -> T, comparison {
        plain: a.maximum_magnitude_number(b);
        with: a.maximum_magnitude_number_with(b, env);
    }
    Min: (a: T, b: T) -> T, comparison { plain: a.min(b); }
    Max: (a: T, b: T) -> T, comparison { plain: a.max(b); }
    Clamp: (a: T, min: T, max: T) -> T, bounds { plain: a.clamp(min, max); }

    NextUp "nextUp": (a: T) -> T, value { plain: a.next_up(); with: a.next_up_with(env); }
    NextDown "nextDown": (a: T) -> T, value { plain: a.next_down(); with: a.next_down_with(env); }
    ScaleB "scaleB": (a: T, power: i32) -> T, scaling {
        plain: a.scale_b(power);
        with: a.scale_b_with(power, env);
    }
    LogB: (a: T) -> Option<i32>, value { plain: a.log_b(); with: a.log_b_with(env); }
    FrexpFraction: (a: T) -> T, value { plain: a.frexp().0; }
    FrexpPower: (a: T) -> i32, value { plain: a.frexp().1; }
    FromParts: (negative: bool, exponent: i32, significand: u128) -> T, parts {
        plain: T::from_parts_like(like, Parts { negative, exponent, significand });
        with: T::from_parts_like_with(like, Parts { negative, exponent, significand }, env);
    }
    PartsExponent: (a: T) -> Option<i32>, value { plain: a.to_parts().map(|parts| parts.exponent); }
    PartsSignAndSignificand: (a: T) -> Option<(bool, u128)>, value {
        plain: a.to_parts().map(|parts| (parts.negative, parts.significand));
    }

    Neg "negate": (a: T) -> T, value { plain: -a; }
    Abs "abs": (a: T) -> T, value { plain: a.abs(); }
    CopySign "copySign": (a: T, b: T) -> T, comparison { plain: a.copysign(b); }
    Signum: (a: T) -> T, value { plain: a.signum(); }
    Class "class": (a: T) -> u16, value { plain: a.ieee_class() as u16; }
    Classify: (a: T) -> Classes, value {
        plain: Classes(a.classify(), [
            a.is_nan(), a.is_signaling(), a.is_infinite(), a.is_finite(), a.is_normal(),
            a.is_subnormal(), a.is_zero(), a.is_sign_negative(), a.is_sign_positive(),
        ]);
    }
});
