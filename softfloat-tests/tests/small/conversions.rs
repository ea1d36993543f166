//! Conversions between the small formats and all others, integers and text.

use nkfloat::catalog::{Case, IntegerType, Operation};
use nkfloat::small::{E2M1Fn, E4M3Fn, E4M3Fnuz, E5M2, Encoding, SmallFloat};
use nkfloat::{Bf16, Cpu, DynFloat, Env, F16, F32, F64, Flags, Modes};
use softfloat_tests::format;
use softfloat_tests::model::Answer;

use crate::model::Small;
use crate::{all_environments, for_each_type, outcome_in, roundings};

/// Each value, midpoint and quarter point up to twice the largest value, the doubles beside them,
/// and the ends of their range.
fn boundaries(small: &Small) -> Vec<f64> {
    let mut points = vec![f64::MAX, f64::MIN_POSITIVE, f64::INFINITY, f64::NAN];
    points.push(f64::from_bits(0x7FF4 << 48));
    let ends = (0..small.largest).map(|bits| [bits, bits + 1].map(|x| f64::from(small.value(x))));
    let doubled = ends.clone().skip(usize::from(small.largest) - (1 << (small.precision - 1)));
    for [low, high] in ends.chain(doubled.map(|ends| ends.map(|x| 2.0 * x))) {
        for point in [0.0, 0.5, 0.75].map(|part| low + part * (high - low)) {
            let bits = point.to_bits();
            points.extend([bits.saturating_sub(1), bits, bits + 1].map(f64::from_bits));
        }
    }
    points.iter().flat_map(|&point| [point, -point]).collect()
}

#[test]
fn a_double_rounds_once_at_every_boundary() {
    fn check<E: Encoding>(small: &Small) {
        let (usual, all) = (roundings(), all_environments());
        for (point, turns) in boundaries(small).into_iter().zip(all.chunks(7).cycle()) {
            let x = F64::from_f64(point);
            for &env in usual.iter().chain(if x.is_subnormal() { &[] } else { turns }) {
                let actual =
                    outcome_in(env, |env| x.convert_with::<SmallFloat<E>>(env).to_bits().into());
                let expected = small.converted(F64::FORMAT, x.to_bits().into(), env);
                assert_eq!(actual, expected, "{point:e} to {} in {env:?}", small.name);
            }
            let nearest = small.converted(F64::FORMAT, x.to_bits().into(), Env::default()).bits;
            let plain = [x.convert(), SmallFloat::<E>::from_f64(point)];
            assert_eq!(
                plain.map(|y| u128::from(y.to_bits())),
                [nearest; 2],
                "{point:e} to {}",
                small.name
            );

            let single = point as f32;
            let nearest =
                small.converted(F32::FORMAT, single.to_bits().into(), Env::default()).bits;
            assert_eq!(nearest, SmallFloat::<E>::from_f32(single).to_bits().into(), "{single:e}");
        }
    }
    for_each_type!(check);
}

#[test]
fn any_run_time_format_converts_in() {
    fn check<E: Encoding>(small: &Small) {
        let to = Operation::Convert(format(small.precision, 5));
        let environments = roundings();
        for (n, k) in
            [(2, 2), (4, 2), (3, 3), (4, 4), (2, 7), (11, 5), (24, 11), (113, 15), (104, 24)]
        {
            for (case, &env) in
                Case::hard(format(n, k), to, 3).take(600).zip(environments.iter().cycle())
            {
                let x = DynFloat::from_bits(case.format, case.operands[0]);
                let expected = |env| small.converted(case.format, x.to_bits(), env);
                let actual =
                    outcome_in(env, |env| x.to_float_with::<SmallFloat<E>>(env).to_bits().into());
                assert_eq!(actual, expected(env), "{x:x} of n{n}k{k} to {} in {env:?}", small.name);
                assert_eq!(
                    expected(Env::default()).bits,
                    x.to_float::<SmallFloat<E>>().to_bits().into()
                );
            }
        }
    }
    for_each_type!(check);
}

#[test]
fn the_modes_read_an_operand_in_its_own_format() {
    let convert = |modes| {
        outcome_in(Env::default().with_modes(modes | Modes::REPORT_DENORMAL), |env| {
            F16::from_bits(0x0200).convert_with::<E5M2>(env).to_bits().into()
        })
    };
    let (kept, flushed) = (convert(Modes::NONE), convert(Modes::FLUSH_OPERANDS));
    assert_eq!((kept.bits, kept.flags), (0x02, Flags::DENORMAL_OPERAND));
    assert_eq!((flushed.bits, flushed.flags), (0, Flags::NONE));
}

/// Checks every value in each rounding, and in some of the other environments.
fn sweep(
    small: &Small,
    operation: Operation,
    to: Option<&Small>,
    with: &dyn Fn(u8, &mut Env) -> u128,
) {
    let (usual, all) = (roundings(), all_environments());
    for (bits, turns) in small.patterns().zip(all.chunks(13).cycle()) {
        let answer = small.answer(operation, &[bits]);
        for &env in usual.iter().chain(turns) {
            // RISC-V converts a signalling NaN as it does a quiet one.
            let is_quiet = env.cpu() == Some(Cpu::RiscV) && small.value(bits).is_nan();
            let answer = match operation {
                Operation::Convert(_) if is_quiet => {
                    &small.answer(operation, &[small.nans[small.nans.len() - 1]])
                }
                _ => &answer,
            };
            let expected = small.reading(operation, &[bits], answer, env, |answer| match to {
                Some(to) => to.deliver(answer, true, env),
                None => answer.deliver(env),
            });
            let actual = outcome_in(env, |env| with(bits, env));
            assert_eq!(actual, expected, "{} {bits:02X} {operation:?} in {env:?}", small.name);
        }
    }
}

#[test]
fn every_value_converts_out() {
    fn check<E: Encoding>(small: &Small) {
        let value = SmallFloat::<E>::from_bits;
        for to in [format(2, 2), format(4, 4), format(3, 5), format(113, 15)] {
            let with = |bits, env: &mut Env| value(bits).to_dyn_float_with(to, env).to_bits();
            sweep(small, Operation::Convert(to), None, &with);
        }
        let with = |bits, env: &mut Env| value(bits).convert_with::<Bf16>(env).to_bits().into();
        sweep(small, Operation::Convert(Bf16::FORMAT), None, &with);

        let exact = Operation::Convert(F32::FORMAT);
        let with = |bits, env: &mut Env| value(bits).convert_with::<E4M3Fnuz>(env).to_bits().into();
        sweep(small, exact, Some(&Small::named("e4m3fnuz")), &with);
        let fp4 = Small::named("e2m1fn");
        for bits in small.patterns() {
            let expected = fp4.deliver(&small.answer(exact, &[bits]), true, Env::default());
            assert_eq!(expected.bits, value(bits).convert::<E2M1Fn>().to_bits().into());
            assert_eq!(value(bits).to_int::<i8>(), small.value(bits) as i8);
        }

        let to_int = Operation::ToInt { target: IntegerType::U8, exact: false };
        sweep(small, to_int, None, &|bits, env| value(bits).to_int_with::<u8>(env).into());
    }
    for_each_type!(check);
}

#[test]
fn an_integer_rounds_once() {
    fn check<E: Encoding>(small: &Small) {
        let large =
            (9..63).flat_map(|shift| [(15 << shift >> 3) - 1, 15 << shift >> 3, 7 << shift >> 2]);
        for integer in (-520i64..520).chain(large).chain([i64::MIN, i64::MAX]) {
            let operation = Operation::FromInt(IntegerType::I64);
            let answer = Answer::of(&Case::new(F32::FORMAT, operation, &[(integer as u64).into()]));
            for env in roundings() {
                let actual = outcome_in(env, |env| {
                    SmallFloat::<E>::from_int_with(integer, env).to_bits().into()
                });
                assert_eq!(
                    actual,
                    small.deliver(&answer, false, env),
                    "{integer} to {}",
                    small.name
                );
            }
            let nearest = small.deliver(&answer, false, Env::default()).bits;
            assert_eq!(nearest, SmallFloat::<E>::from_int(integer).to_bits().into());
        }
    }
    for_each_type!(check);
}

#[test]
fn text_rounds_once_at_every_boundary() {
    fn check<E: Encoding>(small: &Small) {
        let all = all_environments();
        let points = boundaries(small).into_iter().filter(|point| !point.is_nan());
        for (point, turns) in points.zip(all.chunks(3).cycle()) {
            // Enough digits for each boundary to be exact.
            let text = format!("{point:.24e}");
            let bits = point.to_bits().into();
            for &env in turns {
                let parse = |env: &mut Env| {
                    SmallFloat::<E>::parse_with(&text, env).unwrap().to_bits().into()
                };
                let expected = small.converted(F64::FORMAT, bits, env);
                assert_eq!(outcome_in(env, parse), expected, "{text} to {} in {env:?}", small.name);
            }
            let nearest = small.converted(F64::FORMAT, bits, Env::default()).bits;
            assert_eq!(nearest, text.parse::<SmallFloat<E>>().unwrap().to_bits().into());
        }
    }
    for_each_type!(check);

    let mut env = Env::default();
    assert!(E4M3Fn::parse_with("1.5f", &mut env).is_err() && env.flags().is_empty());
    assert!(E4M3Fn::parse_with("nan", &mut env).unwrap().is_nan() && env.flags().is_empty());
    assert_eq!(E2M1Fn::parse_with("-nan", &mut env).unwrap().to_bits(), 0);
    assert_eq!(env.flags(), Flags::INVALID);
}
