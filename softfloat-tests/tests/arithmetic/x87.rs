//! The formats with K = 15 against the x87 under precision control, and the x87's encoding.

use nkfloat::catalog::{Case, HardCases, IntegerType, Operation};
use nkfloat::{Cpu, Env, F32, F64, F64Ext, F80, Flags, Format, Modes, Round};
use softfloat_tests::hardware::{ROUNDINGS, x87};
use softfloat_tests::model::{self, is_nan_result};
use softfloat_tests::{Mismatch, Outcome, format};

use crate::{Verdict, subjects};

fn agrees(format: Format) -> Verdict {
    use Operation::*;
    let to_int = |target| ToInt { target, exact: true };
    let rounding = [Add, Sub, Mul, Div, Sqrt].map(|operation| (operation, 20_000));
    let others = [
        Fmod,
        Remainder,
        RoundToIntegralExact,
        Convert(F32::FORMAT),
        Convert(F64::FORMAT),
        to_int(IntegerType::I16),
        to_int(IntegerType::I64),
    ];
    for (operation, count) in rounding.into_iter().chain(others.map(|other| (other, 2000))) {
        let subjects = subjects::all_for(format, operation);
        for case in Case::hard(format, operation, 3).take(count) {
            for mode in ROUNDINGS {
                let env = Env::new(mode).with_cpu(Cpu::X87);
                let expected = x87::execute(&case, env).expect("the x87 has this operation");
                for subject in &subjects {
                    subject.check_with(&case, env, expected)?;
                    let has_plain = subject.forms(operation).plain.is_some();
                    if has_plain
                        && mode == Round::NearestEven
                        && !expected.flags.contains(Flags::INVALID)
                        && !is_nan_result(&case, expected.bits)
                    {
                        subject.check_plain(&case, expected.bits)?;
                    }
                }
            }
        }
    }
    Ok(())
}

#[test]
fn n24k15_is_the_x87_at_single_precision() -> Verdict {
    agrees(format(24, 15))
}

#[test]
fn f64ext_is_the_x87_at_double_precision() -> Verdict {
    agrees(F64Ext::FORMAT)
}

#[test]
fn f80_is_the_x87_at_full_precision() -> Verdict {
    agrees(F80::FORMAT)
}

#[test]
fn precision_control_rounds_full_operands_as_the_x87_does() -> Verdict {
    use Operation::*;
    for (n, precision) in [(24, Modes::PRECISION_24), (53, Modes::PRECISION_53), (64, Modes::NONE)]
    {
        // The last two show that it leaves the other operations alone.
        for operation in [Add, Sub, Mul, Div, Sqrt, Remainder, RoundToIntegralExact] {
            let subjects = subjects::all_for(F80::FORMAT, operation);
            // Cases that are hard at the lower precision, with and without a disturbing last bit.
            let narrow =
                Case::hard(format(n, 15), operation, 4).zip(0..3000).map(|(case, index)| {
                    let operands = case.operands.map(|bits| bits << (64 - n) ^ index & 1);
                    Case { format: F80::FORMAT, operation, operands }
                });
            for (index, case) in
                narrow.chain(Case::hard(F80::FORMAT, operation, 4).take(3000)).enumerate()
            {
                let modes = precision | Modes::REPORT_DENORMAL;
                let env = Env::new(ROUNDINGS[index / 2 % 4]).with_cpu(Cpu::X87).with_modes(modes);
                let [a, b, _] = case.operands.map(|bits| x87::encode(64, bits));
                let encoded = x87::execute_encoded(operation, n, [a, b], env).expect("it has this");
                let expected = Outcome { bits: x87::decode(64, encoded.bits), ..encoded };
                let modelled = model::evaluate(&case, env);
                if modelled != expected {
                    return Err(Mismatch::new("the model", &case, env, expected, modelled));
                }
                subjects.iter().try_for_each(|each| each.check_with(&case, env, expected))?;
            }
        }
    }
    Ok(())
}

#[test]
fn a_rejected_encoding_gives_the_default_nan_beside_any_operand() {
    let mut source = HardCases::new(64, 15, 6);
    for index in 0..20_000_u128 {
        // The two low bits of the index say which integer bits are wrong.
        let operands = [0, 1].map(|bit| x87::encode(64, source.value()) ^ (index >> bit & 1) << 63);
        let mut env = Env::default().with_cpu(Cpu::X87);
        let expected = x87::execute_encoded(Operation::Add, 64, operands, env);
        let [a, b] = F80::from_x87_operands(operands, &mut env);
        let bits = a.add_with(b, &mut env).to_x87_bits();
        assert_eq!(Some(Outcome { bits, flags: env.flags() }), expected, "{operands:X?}");
    }
}

/// The operations that both have, and the hard cases of each. In every third, the first operand is
/// below the normal range; in every fifth, an operand there is encoded as a pseudo-denormal.
fn encoded_cases() -> impl Iterator<Item = (Operation, [u128; 2])> {
    use Operation::*;
    let stores = [F32::FORMAT, F64::FORMAT].map(Convert);
    let integers = [IntegerType::I16, IntegerType::I64].map(|target| ToInt { target, exact: true });
    let operations = [Add, Sub, Mul, Div, Sqrt, Fmod, Remainder, RoundToIntegralExact];
    operations.into_iter().chain(stores).chain(integers).flat_map(|operation| {
        Case::hard(F80::FORMAT, operation, 7).zip(0..3000).map(move |(case, index)| {
            let [a, b, _] = case.operands;
            let a = if index % 3 == 0 { a & !F80::INFINITY.to_bits() } else { a };
            let leading = if index % 5 == 0 { 1 << 63 } else { 0 };
            (operation, [a, b].map(|bits| x87::encode(64, bits) | leading))
        })
    })
}

/// Runs an operation as an emulator would, and gives a float in the 80-bit encoding.
fn emulate(operation: Operation, encoded: [u128; 2], env: &mut Env) -> u128 {
    let unused = if operation.arity() == 1 { 0 } else { encoded[1] };
    let operands = F80::from_x87_operands([encoded[0], unused], env).map(F80::to_bits);
    let case = Case::new(F80::FORMAT, operation, &operands);
    let forms = subjects::all_for(F80::FORMAT, operation)[0].forms(operation);
    let bits = forms.with.expect("it takes an environment")(&case, env);
    if case.result_format() == Some(F80::FORMAT) { x87::encode(64, bits) } else { bits }
}

#[test]
fn the_denormal_flag_is_the_x87s() {
    for (operation, operands) in encoded_cases() {
        let start = Env::default().with_cpu(Cpu::X87).with_modes(Modes::REPORT_DENORMAL);
        let expected = x87::execute_encoded(operation, 64, operands, start).expect("it has this");
        let mut env = start;
        emulate(operation, operands, &mut env);
        assert_eq!(env.take_flags(), expected.flags, "{operation:?} {operands:X?}");
        assert_eq!(env, start, "an operation uses up the note of a pseudo-denormal");
    }
}

#[test]
fn a_result_is_rounded_away_when_the_x87_sets_c1() {
    let precisions = [(24, Modes::PRECISION_24), (53, Modes::PRECISION_53), (64, Modes::NONE)];
    let rounding =
        encoded_cases().filter(|case| !matches!(case.0, Operation::Fmod | Operation::Remainder));
    for (index, (operation, operands)) in rounding.enumerate() {
        let (n, modes) = precisions[index / 4 % 3];
        let mut env = Env::new(ROUNDINGS[index % 4]).with_cpu(Cpu::X87).with_modes(modes);
        let expected = x87::conditions(operation, n, operands, env).expect("it has this");
        env.report_rounded_away(|env| emulate(operation, operands, env));
        let actual = env.flags().contains(Flags::ROUNDED_AWAY);
        assert_eq!(actual, expected.is_rounded_away, "{operation:?} {operands:X?} {env:?}");
    }
}

#[test]
fn a_quotients_low_bits_are_the_x87s_condition_codes() {
    for (operation, operands) in encoded_cases() {
        let [a, b] = operands.map(F80::from_x87_bits);
        let (remainder, quotient) = match operation {
            Operation::Fmod => a.rem_and_quotient(b),
            Operation::Remainder => a.remainder_and_quotient(b),
            _ => continue,
        };
        if !remainder.is_nan() {
            let expected =
                x87::conditions(operation, 64, operands, Env::default()).expect("it has this");
            assert_eq!(
                quotient.unsigned_abs() % 8,
                expected.quotient,
                "{operation:?} {operands:X?}"
            );
            let encoded =
                x87::execute_encoded(operation, 64, operands, Env::default()).expect("likewise");
            assert_eq!(remainder, F80::from_x87_bits(encoded.bits), "{operation:?} {operands:X?}");
        }
    }
}

#[test]
fn every_f80_has_the_encoding_that_the_x87_uses() {
    let mut source = HardCases::new(64, 15, 4);
    for bits in (0..10_000).map(|_| source.value()) {
        let encoded = x87::encode(64, bits);
        assert_eq!(F80::from_bits(bits).to_x87_bits(), encoded, "encoding {bits:X}");
        assert_eq!(F80::from_x87_bits(encoded).to_bits(), bits, "decoding {encoded:X}");
    }
}

#[test]
fn encodings_with_the_wrong_integer_bit_mean_what_they_do_to_the_x87() {
    let (mut source, one) = (HardCases::new(64, 15, 5), x87::encode(64, F80::ONE.to_bits()));
    for encoded in (0..10_000).map(|_| x87::encode(64, source.value()) ^ 1 << 63) {
        let expected = x87::execute_encoded(Operation::Mul, 64, [encoded, one], Env::default());
        let expected = expected.expect("the x87 multiplies");
        let mut env = Env::new(Round::NearestEven);
        let product = F80::from_x87_bits(encoded).mul_with(F80::ONE, &mut env);
        assert_eq!(env.flags(), expected.flags, "flags for {encoded:X}");
        if expected.flags.contains(Flags::INVALID) {
            assert!(product.is_nan(), "the x87 rejects {encoded:X}");
        } else {
            assert_eq!(product.to_x87_bits(), expected.bits, "value of {encoded:X}");
        }
    }
}
