//! The elementary functions of one operand: every `F16` and `Bf16` in every mode, and every `F32` to
//! nearest.

use nkfloat::catalog::{Case, Operation};
use nkfloat::{Bf16, F16, F32};
use softfloat_tests::model::{self, ELEMENTARY, on_the_host};
use softfloat_tests::{Mismatch, Outcome, Subject, environments};

use crate::{Verdict, chosen_functions, each_single, in_parallel};

/// Checks every `step`th value of a 16-bit type against the model, and `DynFloat` with it.
fn sweep_16_bits(subject: Subject, step: usize) -> Verdict {
    let (subjects, environments) = ([subject, Subject::dynamic(subject.format)], environments());
    in_parallel(step, |bits| {
        ELEMENTARY.iter().filter(|function| function.arity() == 1).try_for_each(|&function| {
            let case = Case::new(subject.format, function, &[bits.into()]);
            Subject::check(&subjects, &case, &environments)
        })
    })
}

/// How far off the host's result may be, relatively: 4,096 of its last places or more.
const MARGIN: f64 = 1.0 / (1u64 << 40) as f64;

/// The result for the operand `bits`, if all within the margin of the host's `estimate` round to it.
#[inline]
pub fn vouched_for(bits: u32, estimate: f64) -> Option<u32> {
    const QUIET_BIT: u32 = 0x0040_0000;
    const DEFAULT_NAN: u32 = 0x7FC0_0000;
    if estimate.is_nan() {
        return Some(if f32::from_bits(bits).is_nan() { bits | QUIET_BIT } else { DEFAULT_NAN });
    }
    let (inner, outer) = ((estimate * (1.0 - MARGIN)) as f32, (estimate * (1.0 + MARGIN)) as f32);
    (inner == outer).then_some(inner.to_bits())
}

#[cold]
fn ask_the_model(function: Operation, bits: u32, actual: u32) -> Verdict {
    let case = Case::new(F32::FORMAT, function, &[bits.into()]);
    let env = case.plain_environment();
    let expected = model::evaluate(&case, env);
    if expected.bits == actual.into() {
        return Ok(());
    }
    let actual = Outcome { bits: actual.into(), ..expected };
    Err(Mismatch::new("F32 without an environment", &case, env, expected, actual))
}

fn sweep_singles(step: usize, function: Operation, method: impl Fn(f32) -> f32 + Sync) -> Verdict {
    each_single(step, |bits| {
        let x = f32::from_bits(bits);
        let actual = method(x).to_bits();
        match vouched_for(bits, on_the_host(function, x.into(), 0.0, 0)) == Some(actual) {
            true => Ok(()),
            false => ask_the_model(function, bits, actual),
        }
    })
}

fn sweep_functions(step: usize) -> Verdict {
    let mut unary = chosen_functions().into_iter().filter(|(_, function)| function.arity() == 1);
    unary.try_for_each(|(_, function)| {
        sweep_singles(step, function, |x| function.on_native(x, x).expect("it is in the list"))
    })
}

#[test]
fn a_sample_of_each_sweep_is_right() -> Verdict {
    const STEP: usize = 255;
    sweep_16_bits(Subject::elementary::<F16>(), STEP)?;
    sweep_16_bits(Subject::elementary::<Bf16>(), STEP)?;
    sweep_functions(STEP)
}

#[test]
fn a_result_one_place_off_fails_the_sweep() {
    let sine = |x: f32| F32::from(x).sin();
    let one_off = |x| if x == f32::MIN_POSITIVE { sine(x).next_up() } else { sine(x) }.into();
    assert!(sweep_singles(256, Operation::Sin, one_off).is_err());
}

#[test]
#[ignore = "2^32 cases for each function"]
fn every_f32_is_right() -> Verdict {
    sweep_functions(1)
}

#[test]
#[ignore = "2^16 cases for each function, in the model"]
fn every_f16_matches_the_model() -> Verdict {
    sweep_16_bits(Subject::elementary::<F16>(), 1)
}

#[test]
#[ignore = "2^16 cases for each function, in the model"]
fn every_bf16_matches_the_model() -> Verdict {
    sweep_16_bits(Subject::elementary::<Bf16>(), 1)
}
