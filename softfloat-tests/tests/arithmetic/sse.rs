//! `Cpu::X86` against the real thing: every bit and flag, in its four roundings, with FTZ and
//! DAZ on and off.

use nkfloat::catalog::{Case, IntegerType, Operation, nth_modes};
use nkfloat::{Cpu, Env, F16, F32, F64, Format, Modes};
use softfloat_tests::Mismatch;
use softfloat_tests::hardware::{ROUNDINGS, sse};
use softfloat_tests::model::Answer;

use crate::{Verdict, subjects};

/// Checks the library, and the model on the first cases, against the hardware.
fn agrees(format: Format, operation: Operation, count: usize) -> Verdict {
    let subjects = subjects::all_for(format, operation);
    for (index, case) in Case::hard(format, operation, 2).take(count).enumerate() {
        let answer = (index < 3000).then(|| Answer::of(&case));
        let half = format == F16::FORMAT || operation == Operation::Convert(F16::FORMAT);
        let modes = nth_modes(index % 4) | Modes::REPORT_DENORMAL;
        let plain = ROUNDINGS.map(|mode| Env::new(mode).with_cpu(Cpu::X86));
        for env in plain.into_iter().chain(plain.map(|env| env.with_modes(modes))) {
            let Some(expected) = sse::execute(&case, env) else {
                let optional = matches!(
                    operation,
                    Operation::MulAdd
                        | Operation::RoundToIntegral
                        | Operation::RoundToIntegralExact
                );
                assert!(optional || half, "every x86-64 has {format} {operation:?}");
                eprintln!("skipped: this CPU has no instruction for {format} {operation:?}");
                return Ok(());
            };
            // These are the modes that the manual says to pass for binary16's conversions.
            let env = match operation {
                Operation::Convert(F16::FORMAT) => {
                    env.with_modes(env.modes().with(Modes::FLUSH_RESULTS, false))
                }
                _ if half => env.with_modes(Modes::NONE),
                _ => env,
            };
            match answer.as_ref().map(|answer| answer.deliver(env)) {
                Some(modelled) if modelled != expected => {
                    return Err(Mismatch::new("the model", &case, env, expected, modelled));
                }
                _ => subjects.iter().try_for_each(|each| each.check_with(&case, env, expected))?,
            }
        }
    }
    Ok(())
}

fn agree_in_both_formats(operations: &[Operation], count: usize) -> Verdict {
    operations.iter().try_for_each(|&operation| {
        agrees(F32::FORMAT, operation, count)?;
        agrees(F64::FORMAT, operation, count)
    })
}

#[test]
fn arithmetic_matches_sse() -> Verdict {
    use Operation::{Add, Div, Mul, MulAdd, Sqrt, Sub};
    agree_in_both_formats(&[Add, Sub, Mul, Div, Sqrt, MulAdd], 30_000)
}

#[test]
fn comparisons_and_integral_values_match_sse() -> Verdict {
    agree_in_both_formats(&[Operation::CompareQuiet, Operation::CompareSignaling], 3000)?;
    agree_in_both_formats(&[Operation::RoundToIntegral, Operation::RoundToIntegralExact], 3000)
}

#[test]
fn conversions_match_sse() -> Verdict {
    for target in [IntegerType::I32, IntegerType::I64] {
        let conversions = [Operation::ToInt { target, exact: true }, Operation::FromInt(target)];
        agree_in_both_formats(&conversions, 5000)?;
    }
    [F16::FORMAT, F64::FORMAT].into_iter().try_for_each(|other| {
        agrees(F32::FORMAT, Operation::Convert(other), 10_000)?;
        agrees(other, Operation::Convert(F32::FORMAT), 10_000)
    })
}
