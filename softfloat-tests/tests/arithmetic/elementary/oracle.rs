//! The model of the elementary functions, and the generator of their operands.

use nkfloat::catalog::Case;
use nkfloat::catalog::Operation::{self, *};
use nkfloat::{Env, F32, F64, F128, Flags, Round};
use softfloat_tests::format;
use softfloat_tests::model::{self, Answer, ELEMENTARY, Real, Value, on_the_host};

#[test]
fn the_model_rounds_to_either_side_of_the_hosts_result() {
    for &function in ELEMENTARY {
        for case in Case::hard(F32::FORMAT, function, 12).take(500) {
            let [x, y, _] = case.operands.map(|bits| F32::from_bits(bits as u32));
            if x.is_signaling() || y.is_signaling() && function != Powi {
                continue;
            }
            let [x, y] = [x, y].map(|each| f64::from(f32::from_bits(each.to_bits())));
            let host = on_the_host(function, x, y, case.operands[1] as i32) as f32;
            let answer = Answer::of(&case);
            let [below, above] = [Round::TowardNegative, Round::TowardPositive]
                .map(|mode| f32::from_bits(answer.deliver(Env::new(mode)).bits as u32));
            let is_either = [below, above].map(f32::to_bits).contains(&host.to_bits());
            assert!(is_either || host.is_nan() && below.is_nan(), "{case:X?}: {host}, {below}");
        }
    }
}

#[test]
fn the_model_gives_the_constants_that_their_own_series_give() {
    let format = F128::FORMAT;
    let encode = |count| Real::new(false, count, 0).round(format, Env::default()).bits;
    let identities = [
        (Exp, 1, "E"),
        (Ln, 10, "LN_10"),
        (Log2, 10, "LOG2_10"),
        (Log10, 2, "LOG10_2"),
        (Ln1p, 1, "LN_2"),
        (Atan, 1, "FRAC_PI_4"),
    ];
    for (function, operand, name) in identities {
        let answer = Answer::of(&Case::new(format, function, &[encode(operand)]));
        for env in softfloat_tests::environments() {
            assert_eq!(answer.deliver(env), model::constant(name).round(format, env), "{name}");
        }
    }
}

#[test]
fn bounds_from_few_bits_hold_the_result_from_many() {
    let has_own_series = |function: &&Operation| {
        function.arity() == 1 && ![Exp2, Exp10, SinOfPair, CosOfPair, Cbrt].contains(function)
    };
    for &function in ELEMENTARY.iter().filter(has_own_series) {
        let ordinary = Case::hard(F32::FORMAT, function, 13).take(1000).filter_map(|case| {
            let Value::Finite(x) = Value::decode(case.format, case.operands[0]) else {
                return None;
            };
            let is_moderate = !x.negative && !x.is_zero() && (-24..6).contains(&x.log2());
            let is_inexact = model::evaluate(&case, Env::default()).flags == Flags::INEXACT;
            (is_moderate && is_inexact && x.compare(&Real::new(false, 1, 0)).is_ne())
                .then_some((case, x))
        });
        for ((case, x), precision) in ordinary.take(100).zip((30..70).cycle()) {
            let close = model::elementary_result(&case, 150).expect("it is a number");
            let [low, high] = model::elementary_bounds(function, &x, precision);
            let is_held = low.compare(&close).is_lt() && high.compare(&close).is_gt();
            assert!(is_held, "{case:X?} at {precision} bits");
        }
    }
}

#[test]
fn the_generator_reaches_exact_results_ties_and_both_ends_of_the_range() {
    for format in [F32::FORMAT, F64::FORMAT, F128::FORMAT, format(53, 24)] {
        let reaches = |functions: &[Operation], aim: &str, is_hit: &dyn Fn(Answer) -> bool| {
            for &function in functions {
                let hits =
                    Case::hard(format, function, 14).take(3000).map(|case| Answer::of(&case));
                assert!(hits.into_iter().any(is_hit), "{format} {function:?}: no {aim}");
            }
        };
        let one = Real::new(false, 1, 0).round(format, Env::default()).bits;
        let magnitude = |bits| bits & ((1 << (format.width() - 1)) - 1);
        let unit = 1 << (format.precision() - 1);
        let infinity = (unit << format.exponent_bits()) - unit;
        let gives = |answer: Answer, flags, range: std::ops::Range<u128>| {
            let outcome = answer.deliver(Env::default());
            outcome.flags == flags && range.contains(&magnitude(outcome.bits))
        };
        reaches(&[Exp2, Exp10, Log2, Log10, Powf, Powi, Cbrt, Hypot], "exact result", &|answer| {
            gives(answer, Flags::NONE, one + unit + 1..infinity - 1)
        });
        reaches(&[Exp2, Powf, Powi, Hypot], "tie", &|answer| {
            answer.deliver(Env::default()) != answer.deliver(Env::new(Round::NearestAway))
        });
        reaches(
            &[Exp, Exp2, Exp10, ExpM1, Sinh, Cosh, Powf],
            "result near the largest",
            &|answer| gives(answer, Flags::INEXACT, infinity - unit / 64..infinity),
        );
        reaches(&[Exp, Exp2, Exp10, Powf, Atan2], "least subnormal", &|answer| {
            gives(answer, Flags::INEXACT | Flags::UNDERFLOW, 1..2)
        });
    }
}
