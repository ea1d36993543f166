//! What only the run-time format has: its limits, its constants, and operands of mixed formats.

use nkfloat::catalog::{Case, Operation};
use nkfloat::{DynFloat, Env, F32, F64, Format, Round};
use softfloat_tests::format;
use softfloat_tests::model::{self, Real, Value};

#[test]
fn a_format_exists_exactly_within_the_limits() {
    for n in (0..=130).chain([u32::MAX]) {
        for k in (0..=33).chain([u32::MAX]) {
            let valid = (2..=113).contains(&n) && (2..=24).contains(&k) && n + k <= 128;
            let shape =
                Format::new(n, k).ok().map(|f| (f.precision(), f.exponent_bits(), f.width()));
            assert_eq!(shape, valid.then(|| (n, k, n + k)));
        }
    }
}

#[test]
fn a_format_error_names_the_limit() {
    for (n, k, limit) in
        [(1, 8, "2"), (114, 8, "113"), (53, 1, "2"), (8, 25, "24"), (113, 16, "128")]
    {
        let message = Format::new(n, k).unwrap_err().to_string();
        assert!(message.contains(limit), "n{n}k{k}: {message}");
    }
}

#[test]
fn every_formats_constants_have_their_defined_values() {
    for (n, k) in (2..=113).flat_map(|n| (2..=24.min(128 - n)).map(move |k| (n, k))) {
        let format = format(n, k);
        let (max, last_place) = ((1 << (k - 1)) - 1, 1 - i64::from(n));
        assert_eq!([format.min_exponent(), format.max_exponent()].map(i64::from), [1 - max, max]);
        let constants = [
            (DynFloat::zero(format), 0, 0),
            (DynFloat::one(format), 1, 0),
            (DynFloat::epsilon(format), 1, last_place),
            (DynFloat::min_positive(format), 1, 1 - max),
            (DynFloat::min_subnormal(format), 1, 1 - max + last_place),
            (DynFloat::max_value(format), (1 << n) - 1, max + last_place),
            (DynFloat::infinity(format), 1, max + 1),
        ];
        for (constant, magnitude, exponent) in constants {
            let value =
                Real::new(false, magnitude, exponent).round(format, Env::new(Round::NearestEven));
            assert_eq!(constant.to_bits(), value.bits, "{format}: {magnitude} * 2^{exponent}");
        }
        assert_eq!(DynFloat::nan(format).to_bits(), ((2 << k) - 1) << (n - 2), "{format}");
        assert_eq!(DynFloat::from_bits(format, u128::MAX).to_bits(), u128::MAX >> (128 - n - k));
    }
}

/// Pairs of values of different formats that are close to each other.
fn mixed_pairs() -> impl Iterator<Item = (DynFloat, DynFloat)> {
    let formats =
        [(3, 4), (24, 8), (8, 24), (53, 11), (113, 2), (113, 15)].map(|(n, k)| format(n, k));
    let pairs = formats.into_iter().flat_map(move |from| formats.map(|to| (from, to)));
    pairs.flat_map(|(from, to)| Case::hard(from, Operation::Convert(to), 7).take(300)).map(|case| {
        let rounded = model::evaluate(&case, Env::new(Round::ToOdd)).bits;
        let rounded = DynFloat::from_bits(case.result_format().unwrap(), rounded);
        (rounded, DynFloat::from_bits(case.format, case.operands[0]))
    })
}

fn describe(x: DynFloat, y: DynFloat) -> String {
    format!("{} {:X} and {} {:X}", x.format(), x.to_bits(), y.format(), y.to_bits())
}

#[test]
fn comparisons_are_exact_across_formats() {
    let value = |x: DynFloat| Value::decode(x.format(), x.to_bits());
    for (x, y) in mixed_pairs().flat_map(|(x, y)| [(x, y), (y, x)]) {
        let order = value(x).compare(&value(y));
        let mut env = Env::new(Round::NearestEven);
        assert_eq!(x.partial_cmp(&y), order, "{}", describe(x, y));
        assert_eq!(x.compare_quiet_with(y, &mut env), order, "{}", describe(x, y));
        assert_eq!(x.compare_signaling_with(y, &mut env), order, "{}", describe(x, y));
        assert_eq!(x == y, order.is_some_and(|order| order.is_eq()), "{}", describe(x, y));
    }
}

#[test]
fn an_operand_of_another_format_is_converted_first() {
    for (x, y) in mixed_pairs().filter(|(x, y)| x.format() != y.format()) {
        let mut env = Env::new(Round::TowardPositive);
        let conversion = Case::new(y.format(), Operation::Convert(x.format()), &[y.to_bits()]);
        let converted = model::evaluate(&conversion, env);
        let case = Case::new(x.format(), Operation::Sub, &[x.to_bits(), converted.bits]);
        let expected = model::evaluate(&case, env);
        let actual = x.sub_with(y, &mut env);
        assert_eq!(
            (actual.format(), actual.to_bits(), env.flags()),
            (x.format(), expected.bits, converted.flags | expected.flags),
            "{}",
            describe(x, y),
        );
    }
}

#[test]
fn every_result_has_the_format_of_the_left_operand() {
    for (x, y) in mixed_pairs().step_by(10) {
        let infinity = DynFloat::infinity(y.format());
        let results = [
            x + y,
            x - y,
            x * y,
            x / y,
            x % y,
            x.remainder(y),
            x.mul_add(y, y),
            x.powf(y),
            x.atan2(y),
            x.hypot(y),
            x.copysign(y),
            x.minimum(y),
            x.maximum(y),
            x.min(y),
            x.max(y),
            x.clamp(y, infinity),
            x.clamp(-infinity, y),
        ];
        assert_eq!(results.map(DynFloat::format), [x.format(); 17], "{}", describe(x, y));
    }
}

#[test]
fn values_pass_between_static_and_run_time_formats() {
    let tenth = DynFloat::from(F64::from_f64(0.1));
    assert_eq!((tenth.format(), tenth.to_bits()), (F64::FORMAT, 0.1f64.to_bits().into()));
    assert_eq!(tenth.to_float::<F32>().to_bits(), 0.1f32.to_bits());
    let truncated: F32 = tenth.to_float_with(&mut Env::new(Round::TowardZero));
    assert_eq!(truncated.to_bits(), 0x3DCC_CCCC);
}

#[test]
fn a_format_parses_from_the_commands_names() {
    use nkfloat::{Format, FormatError};
    let named =
        [("f16", 11, 5), ("bf16", 8, 8), ("f32ext", 24, 11), ("extF80", 64, 15), ("tf32", 11, 8)];
    let others = [("n40k9", 40, 9), ("e8m7", 8, 8), ("float8_e5m2", 3, 5), ("Binary128", 113, 15)];
    for (name, n, k) in named.into_iter().chain(others) {
        assert_eq!(name.parse(), Format::new(n, k), "{name}");
    }
    for (name, error, cause) in [
        ("n200k9", FormatError::Precision(200), "not 200"),
        ("e4m3fn", FormatError::NotIeeeStyle, "no infinity"),
        ("e8m0fnu", FormatError::NotIeeeStyle, "nkfloat::small"),
        ("n40k", FormatError::UnknownName, "like f32"),
        ("", FormatError::UnknownName, "like f32"),
    ] {
        assert_eq!(name.parse::<Format>(), Err(error));
        assert!(error.to_string().contains(cause), "{error}");
    }
}
