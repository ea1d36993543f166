//! The functions of `runtime-math-lean`, against the largest errors that the manual gives.
//!
//! Each test prints the largest errors above 1/2 that it finds, which `--nocapture` shows.

use std::f64::consts::{LN_2, SQRT_2};
use std::sync::Mutex;

use nkfloat::catalog::{Case, Operation};
use nkfloat::{BinaryFloat, DynFloat, Env, F32, F64, F128, Format};
use softfloat_tests::model::{self, on_the_host};
use softfloat_tests::{Mismatch, Outcome, Subject};

use crate::elementary::vouched_for;
use crate::{Verdict, chosen_functions, each_single};

/// The manual's figure for a function, by its name in C.
fn bound(name: &str, format: Format) -> f64 {
    let rows = include_str!("../../../docs/lean-errors.tsv").lines();
    let mut row = rows.map(|row| row.split('\t')).find(|row| row.clone().next() == Some(name));
    let cell = row.as_mut().and_then(|row| row.nth(if format == F32::FORMAT { 1 } else { 2 }));
    let bound = cell.and_then(|cell| cell.parse().ok()).unwrap_or(f64::NAN);
    assert!(bound < 1.0, "docs/lean-errors.tsv needs a figure below 1 for {name}");
    bound
}

/// How far `actual` lies from `exact`, over the step to the next value in that direction. Infinity
/// counts as the power of two that follows the largest value.
fn error(actual: DynFloat, exact: F128) -> f64 {
    if actual.is_nan() || exact.is_nan() || actual.is_sign_negative() != exact.is_sign_negative() {
        return f64::INFINITY;
    }
    let beyond = F128::ONE.scale_b(actual.format().max_exponent() + 1);
    let widened = |x: DynFloat| F128::from_bits(x.convert(F128::FORMAT).to_bits()).min(beyond);
    let (actual, exact) = (actual.abs(), exact.abs().min(beyond));
    let next = if exact > widened(actual) { actual.next_up() } else { actual.next_down() };
    ((exact - widened(actual)) / (widened(next) - widened(actual))).to_f64()
}

/// The largest error so far of one function in one format.
struct Record {
    name: &'static str,
    format: Format,
    bound: f64,
    largest: Mutex<f64>,
}

impl Record {
    fn new(name: &'static str, format: Format) -> Self {
        Self { name, format, bound: bound(name, format), largest: Mutex::new(0.5) }
    }

    /// Judges a result that may not be the nearest value.
    fn judge(&self, case: &Case, actual: u128, exact: F128) -> Verdict {
        let error = error(DynFloat::from_bits(self.format, actual), exact);
        let mut largest = self.largest.lock().expect("arithmetic never panics");
        *largest = largest.max(error);
        if error <= self.bound {
            return Ok(());
        }
        let (subject, env) =
            (format!("lean, {error} of a last place off"), case.plain_environment());
        let expected = model::evaluate(case, env);
        Err(Mismatch::new(&subject, case, env, expected, Outcome { bits: actual, ..expected }))
    }

    fn print(self) {
        let largest = self.largest.into_inner().expect("arithmetic never panics");
        println!("{} in {}: {largest:.4}", self.name, self.format);
    }
}

fn lean<T: BinaryFloat>(function: Operation, a: T, b: T) -> T {
    function.lean(a, b).expect("it is in the list")
}

/// The host's binary64 result stands for the exact value.
fn sweep(
    record: Record,
    step: usize,
    function: Operation,
    method: impl Fn(F32) -> F32 + Sync,
) -> Verdict {
    each_single(step, |bits| {
        let actual = method(F32::from_bits(bits)).to_bits();
        let estimate = on_the_host(function, f32::from_bits(bits).into(), 0.0, 0);
        if vouched_for(bits, estimate) == Some(actual) {
            return Ok(());
        }
        let case = Case::new(F32::FORMAT, function, &[bits.into()]);
        record.judge(&case, actual.into(), F128::from_f64(estimate))
    })?;
    record.print();
    Ok(())
}

fn sweep_functions(step: usize) -> Verdict {
    let mut unary = chosen_functions().into_iter().filter(|(_, function)| function.arity() == 1);
    unary.try_for_each(|(name, function)| {
        sweep(Record::new(name, F32::FORMAT), step, function, |x| lean(function, x, x))
    })
}

/// Powers of numbers from 1/2 to 2 that lie near the ends of the range, where the error is largest.
fn extreme_powers(format: Format) -> impl Iterator<Item = Case> {
    let bits = move |x| F64::from_f64(x).convert::<F128>().to_bits();
    let encode = move |x| DynFloat::from_bits(F128::FORMAT, bits(x)).convert(format).to_bits();
    (1u32..).map(move |index| {
        // Multiples of irrational numbers spread evenly.
        let [a, b] = [SQRT_2, LN_2].map(|step| (f64::from(index) * step).fract() * 2.0 - 1.0);
        let y = (0.75 + b.abs() / 4.0).copysign(b) * f64::from(format.max_exponent()) / a;
        Case::new(format, Operation::Powf, &[encode(a.exp2()), encode(y)])
    })
}

/// Hard operands. The model judges each result that is not the correctly rounded function's.
fn check_hard_cases(
    count: usize,
    format: Format,
    compute: fn(Operation, u128, u128) -> u128,
) -> Verdict {
    let pair = [("sin", Operation::SinOfPair), ("cos", Operation::CosOfPair)];
    for (name, function) in chosen_functions().into_iter().chain(pair) {
        let record = Record::new(name, format);
        let powers =
            extreme_powers(format).take(if function == Operation::Powf { count } else { 0 });
        for case in Case::hard(format, function, 21).take(count).chain(powers) {
            let actual = compute(function, case.operands[0], case.operands[1]);
            if actual != Subject::dynamic(format).run_plain(&case)? {
                let widened = case
                    .operands
                    .map(|bits| DynFloat::from_bits(format, bits).convert(F128::FORMAT).to_bits());
                let exact = model::evaluate(
                    &Case::new(F128::FORMAT, function, &widened[..function.arity()]),
                    Env::default(),
                );
                record.judge(&case, actual, F128::from_bits(exact.bits))?;
            }
        }
        record.print();
    }
    Ok(())
}

fn check_both_formats(count: usize) -> Verdict {
    check_hard_cases(count, F32::FORMAT, |function, a, b| {
        lean(function, F32::from_bits(a as u32), F32::from_bits(b as u32)).to_bits().into()
    })?;
    check_hard_cases(count, F64::FORMAT, |function, a, b| {
        lean(function, F64::from_bits(a as u64), F64::from_bits(b as u64)).to_bits().into()
    })
}

#[test]
fn a_sample_of_each_lean_test_is_within_its_bound() -> Verdict {
    sweep_functions(255)?;
    check_both_formats(3000)
}

#[test]
fn an_exact_result_one_place_off_fails_the_lean_sweep() {
    for step in [F32::next_up, F32::next_down] {
        let one_off = |x| if x == F32::ONE { step(x + x) } else { lean(Operation::Exp2, x, x) };
        assert!(sweep(Record::new("exp2", F32::FORMAT), 256, Operation::Exp2, one_off).is_err());
    }
}

#[test]
#[ignore = "2^32 cases for each function"]
fn every_lean_f32_is_within_its_bound() -> Verdict {
    sweep_functions(1)
}

#[test]
#[ignore = "a 25th of those cases, for another core's word layer"]
fn many_lean_f32_are_within_their_bound() -> Verdict {
    sweep_functions(5)
}

#[test]
#[ignore = "a million cases for each function and format"]
fn hard_lean_cases_are_within_their_bound() -> Verdict {
    check_both_formats(1_000_000)
}
