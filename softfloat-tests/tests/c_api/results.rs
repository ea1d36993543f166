//! Every function gives the model's result, and adds the model's flags to those already raised.

use std::cmp::Ordering::{Equal, Greater, Less};

use nkfloat::catalog::Operation::{self, *};
use nkfloat::catalog::{
    Case, CaseValue, FloatType, IntegerType, Relations, ValueType, every_environment, nth_modes,
};
use nkfloat::{Cpu, DynFloat, Env, Flags, Format, Modes};
use softfloat_tests::model::{self, Answer, Value};
use softfloat_tests::{Outcome, command_line, format};

use crate::call::{FUNCTIONS, Family, OK, address, c_env, c_format, call};
use crate::dot;

/// The functions that every format has, beside the elementary ones and those of text.
const OPERATIONS: [(&str, Operation); 30] = [
    ("add", Add),
    ("sub", Sub),
    ("mul", Mul),
    ("div", Div),
    ("sqrt", Sqrt),
    ("mul_add", MulAdd),
    ("fmod", Fmod),
    ("remainder", Remainder),
    ("scale_b", ScaleB),
    ("log_b", LogB),
    ("next_up", NextUp),
    ("next_down", NextDown),
    ("minimum", Minimum),
    ("maximum", Maximum),
    ("minimum_number", MinimumNumber),
    ("maximum_number", MaximumNumber),
    ("min_num", MinNum),
    ("max_num", MaxNum),
    ("minimum_magnitude", MinimumMagnitude),
    ("maximum_magnitude", MaximumMagnitude),
    ("minimum_magnitude_number", MinimumMagnitudeNumber),
    ("maximum_magnitude_number", MaximumMagnitudeNumber),
    ("compare_quiet", CompareQuiet),
    ("compare_signaling", CompareSignaling),
    ("compare_total", TotalCmp),
    ("round_to_integral", RoundToIntegral),
    ("classify", Class),
    ("negate", Neg),
    ("abs", Abs),
    ("copy_sign", CopySign),
];

/// The functions with two results: the operation that gives each.
const WITH_QUOTIENT: [(&str, Operation, Operation); 2] = [
    ("fmod_and_quotient", Fmod, FmodQuotient),
    ("remainder_and_quotient", Remainder, RemainderQuotient),
];

/// Each function of a family but those of text: its name, its operation and its result's type.
fn functions(family: Family) -> Vec<(String, Operation, FloatType)> {
    let listed = OPERATIONS.iter().chain(Operation::LISTED_FUNCTIONS).copied();
    let integers = IntegerType::NAMED.into_iter().flat_map(|(name, target)| {
        let name = name.replace("ui", "u");
        [
            (format!("to_{name}"), ToInt { target, exact: false }),
            (format!("from_{name}"), FromInt(target)),
        ]
    });
    let own = listed.map(|(name, row)| (name.to_owned(), row)).chain(integers);
    let own = own.map(|(name, row)| (name, row, family.0));
    let conversions = Family::all().filter_map(|to| {
        Some((format!("to_{}", family.name().and(to.name())?), Convert(to.0.format()), to.0))
    });
    own.chain(conversions).collect()
}

/// Runs through the roundings, the CPUs, the sets of modes, and the flags that are already raised.
fn environments() -> impl Iterator<Item = Env> {
    every_environment().cycle().step_by(5).enumerate().map(|(index, env)| {
        let mut env = env.with_modes(nth_modes(if index % 2 == 0 { 0 } else { index / 2 * 37 }));
        env.raise(Flags::from_bits(if index % 3 == 0 { index as u8 % 64 } else { 0 }).unwrap());
        env
    })
}

/// What the model says, with its result as C gets it.
fn expected(case: &Case, mut env: Env, result_type: FloatType) -> Outcome {
    let earlier = env.take_flags();
    // These take an environment, but heed nothing in it.
    let is_quiet = matches!(case.operation, TotalCmp | Class | Neg | Abs | CopySign);
    let heeded = if is_quiet { Env::default() } else { env };
    let Outcome { bits, flags } = model::evaluate(case, heeded);
    let bits = match case.operation {
        CompareQuiet | CompareSignaling | TotalCmp => {
            let orders = [(-1, Some(Less)), (0, Some(Equal)), (1, Some(Greater)), (2, None)];
            let found = orders.iter().find(|each| Relations::from(each.1).to_case_bits() == bits);
            i32::to_case_bits(found.expect("the model gives an order").0)
        }
        LogB if bits == u128::MAX => match Value::decode(case.format, case.operands[0]) {
            Value::Infinite { .. } => i32::MAX.to_case_bits(),
            _ => i32::MIN.to_case_bits(),
        },
        _ if case.result_format().is_some() => written(result_type, bits),
        _ => bits,
    };
    Outcome { bits, flags: flags | earlier }
}

fn written(float: FloatType, bits: u128) -> u128 {
    float.encode(DynFloat::from_bits(float.format(), bits))
}

/// Calls a function whose last parameters are the environment and the result's place.
fn outcome(env: Env, operands: &[u128], call: impl Fn(&[u128]) -> i32) -> Outcome {
    let (mut bytes, mut bits) = (c_env(env), 0u128);
    assert_eq!(call(&[operands, &[address(&mut bytes), address(&mut bits)]].concat()), OK);
    assert_eq!(bytes[..3], c_env(env)[..3], "only the flags may change");
    Outcome { bits, flags: Flags::from_bits(bytes[3]).expect("only flags are set") }
}

#[test]
fn every_function_agrees_with_the_model() {
    let mut environments = environments();
    for family in Family::all() {
        for (name, operation, result_type) in functions(family) {
            let cases = Case::hard(family.0.format(), operation, 1).take(40).enumerate();
            for ((index, mut case), env) in cases.zip(&mut environments) {
                let typed = case.operands.into_iter().zip(operation.operand_types());
                let mut operands: Vec<u128> = typed
                    .map(|(bits, kind)| match kind {
                        ValueType::Float => written(family.0, bits),
                        _ => bits,
                    })
                    .collect();
                if operation.exact() != operation {
                    operands.push(index as u128 % 2);
                    case.operation = if index % 2 == 1 { operation.exact() } else { operation };
                }
                let actual = outcome(env, &operands, |all| family.call(&name, all));
                let (function, command) = (family.function(&name), command_line(&case, env));
                assert_eq!(actual, expected(&case, env, result_type), "{function}: {command}");
            }
        }
    }
}

#[test]
fn a_remainder_comes_with_the_models_quotient() {
    for (family, (name, own, other)) in
        Family::all().flat_map(|family| WITH_QUOTIENT.map(|row| (family, row)))
    {
        for (case, env) in Case::hard(family.0.format(), own, 3).zip(environments()).take(100) {
            let ([a, b, _], mut quotient) =
                (case.operands.map(|bits| written(family.0, bits)), -1i32);
            let actual =
                outcome(env, &[a, b, address(&mut quotient)], |all| family.call(name, all));
            let modelled = model::evaluate(&Case { operation: other, ..case }, env).bits as i32;
            let command = command_line(&case, env);
            assert_eq!((actual, quotient), (expected(&case, env, family.0), modelled), "{command}");
        }
    }
}

#[test]
fn a_result_beyond_the_exact_one_is_reported_on_request() {
    for family in Family::all() {
        let format = family.0.format();
        for (case, env) in Case::hard(format, Div, 4).zip(every_environment().cycle()).take(200) {
            let (mut bytes, mut bits) = (c_env(env), 0u128);
            bytes[0] |= 0x80;
            let [a, b, _] = case.operands.map(|bits| written(family.0, bits));
            assert_eq!(family.call("div", &[a, b, address(&mut bytes), address(&mut bits)]), OK);
            let (answer, mut wanted) = (Answer::of(&case), expected(&case, env, family.0));
            if answer.is_rounded_away(env) {
                wanted.flags |= Flags::ROUNDED_AWAY;
            }
            assert_eq!(
                (bits, bytes[3]),
                (wanted.bits, wanted.flags.bits()),
                "{}",
                command_line(&case, env)
            );
        }
    }
}

#[test]
fn an_encoding_that_is_not_canonical_is_treated_as_on_the_x87() {
    let (unnormal, pseudo_denormal, sign) = (0x3FFF_4000_0000_0000_0000, 1 << 63, 1 << 79);
    let env = Env::default().with_cpu(Cpu::X87).with_modes(Modes::REPORT_DENORMAL);
    for (name, operands, bits, flags) in [
        ("negate", &[unnormal][..], sign | unnormal, Flags::NONE),
        ("abs", &[sign | pseudo_denormal], pseudo_denormal, Flags::NONE),
        ("copy_sign", &[unnormal, sign | unnormal], sign | unnormal, Flags::NONE),
        ("add", &[pseudo_denormal, 0], 0x0001_8000_0000_0000_0000, Flags::DENORMAL_OPERAND),
    ] {
        let actual = outcome(env, operands, |all| Family(FloatType::F80).call(name, all));
        assert_eq!(actual, Outcome { bits, flags }, "{name}");
    }
}

#[test]
fn a_conversion_between_run_time_formats_agrees_with_the_model() {
    let formats = [format(2, 2), format(24, 8), format(40, 9), format(104, 24)];
    let passed = |format: Format| c_format(format.precision(), format.exponent_bits());
    for (from, to) in formats.into_iter().flat_map(|from| formats.map(|to| (from, to))) {
        for (case, env) in Case::hard(from, Convert(to), 2).zip(environments()).take(100) {
            let operands = [passed(from), case.operands[0], passed(to)];
            let actual = outcome(env, &operands, |all| call("nkfloat_convert", all));
            assert_eq!(actual, expected(&case, env, FloatType::RunTime(to)), "{case:X?}");
        }
    }
}

#[test]
fn text_is_read_with_one_rounding_and_written_in_each_notation() {
    for family in Family::all() {
        let read = |text: &str, env| {
            let mut bytes = text.as_bytes().to_vec();
            let operands = [address(&mut bytes[..]), text.len() as u128];
            outcome(env, &operands, |all| family.call("from_text", all))
        };
        let integer = |value| Case::new(family.0.format(), FromInt(IntegerType::U64), &[value]);
        let [one, ten] = [1, 10].map(|value| model::evaluate(&integer(value), Env::default()).bits);
        let tenth = Case::new(family.0.format(), Div, &[one, ten]);
        // Precision control shortens a quotient, but not a number that is read.
        for env in environments().take(100).map(|env| env.with_modes(nth_modes(0))) {
            assert_eq!(read("0.1", env), expected(&tenth, env, family.0));
        }

        let value = read("1200", Env::default()).bits;
        let shortest = -1i32 as u128;
        for (notation, digits, text) in [
            (0, shortest, "1200.0"),
            (1, shortest, "1200"),
            (2, shortest, "1.2e3"),
            (3, shortest, "0x1.2cp+10"),
            (2, 3, "1.200e3"),
        ] {
            let (mut buffer, mut length) = ([b'#'; 12], 0usize);
            let places = [address(&mut buffer), 12, address(&mut length)];
            let status = family.call("to_text", &[[value, notation, digits], places].concat());
            assert_eq!((status, &buffer[..=length]), (OK, format!("{text}\0").as_bytes()));
        }
    }
}

#[test]
fn only_the_x87_answers_a_rejected_encoding_with_its_default_nan() {
    let (unnormal, nan) = (0x3FFF_4000_0000_0000_0000, 0x7FFF_E000_0000_0000_0000);
    let sum = |env| outcome(env, &[nan, unnormal], |all| call("nkfloat_f80_add", all));
    let invalid = |bits| Outcome { bits, flags: Flags::INVALID };
    assert_eq!(sum(Env::default().with_cpu(Cpu::X87)), invalid(0xFFFF_C000_0000_0000_0000));
    assert_eq!(sum(Env::default().with_cpu(Cpu::X86)), invalid(nan));
}

#[test]
fn the_header_has_no_function_that_goes_untested() {
    let mut tested = vec!["nkfloat_convert".to_owned(), "nkfloat_check_format".to_owned()];
    for family in Family::all() {
        tested.extend(functions(family).iter().map(|(name, ..)| family.function(name)));
        tested.extend(["from_text", "to_text"].map(|name| family.function(name)));
        tested.extend(WITH_QUOTIENT.map(|(name, ..)| family.function(name)));
    }
    let untested: Vec<_> = FUNCTIONS
        .iter()
        .map(|each| each.0)
        .filter(|name| !tested.contains(&name.to_string()))
        .filter(|name| !dot::TESTED.iter().any(|start| name["nkfloat_".len()..].starts_with(start)))
        .collect();
    assert!(untested.is_empty(), "{untested:?}");
}
