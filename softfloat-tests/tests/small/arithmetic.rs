//! Every operand of the arithmetic and the comparisons, against the model.

use nkfloat::catalog::{CaseValue, Operation, Relations};
use nkfloat::small::{Encoding, SmallFloat};
use nkfloat::{Env, Flags};

use crate::model::Small;
use crate::{all_environments, for_each_type, outcome_in, roundings};

/// The operator or plain method, and the `_with` form.
struct Forms {
    plain: fn([u8; 3]) -> u128,
    with: fn([u8; 3], &mut Env) -> u128,
}

macro_rules! forms {
    (|$a:ident, $b:pat_param, $c:pat_param, $env:ident| $plain:expr, $with:expr, $bits:expr) => {
        Forms {
            plain: |operands| {
                let [$a, $b, $c] = operands.map(SmallFloat::<E>::from_bits);
                $bits($plain).into()
            },
            with: |operands, $env| {
                let [$a, $b, $c] = operands.map(SmallFloat::<E>::from_bits);
                $bits($with).into()
            },
        }
    };
    (|$a:ident, $b:pat_param, $c:pat_param, $env:ident| $plain:expr, $with:expr) => {
        forms!(|$a, $b, $c, $env| $plain, $with, SmallFloat::to_bits)
    };
}

/// Checks each `stride`th tuple of operands: in every one of `usual`, again with saturation where
/// that can matter, and in one of all the environments.
fn sweep(small: &Small, operation: Operation, forms: Forms, stride: usize, usual: &[Env]) {
    let (all, saturating) = (all_environments(), roundings().split_off(6));
    let (count, arity) = (small.values.len(), operation.arity());
    for (index, turn) in (0..count.pow(arity as u32)).step_by(stride).zip(all.iter().cycle()) {
        let operands = [1, count, count * count].map(|weight| (index / weight % count) as u8);
        let answer = small.answer(operation, &operands[..arity]);
        let check = |&env: &Env| {
            let expected = small.outcome(operation, &operands[..arity], &answer, env);
            let actual = outcome_in(env, |env| (forms.with)(operands, env));
            assert_eq!(actual, expected, "{} {operation:?} {operands:02X?} in {env:?}", small.name);
            expected
        };
        let nearest = check(&usual[0]);
        assert_eq!(
            (forms.plain)(operands),
            nearest.bits,
            "{} {operation:?} {operands:02X?}",
            small.name
        );
        let flags = usual[1..].iter().fold(nearest.flags, |flags, env| flags | check(env).flags);
        let overflows = flags & (Flags::OVERFLOW | Flags::DIVIDE_BY_ZERO) != Flags::NONE;
        let others = if arity == 1 {
            &all
        } else if overflows {
            &saturating[..]
        } else {
            &[]
        };
        for env in others.iter().chain([turn]) {
            check(env);
        }
    }
}

fn in_six_modes(small: &Small, operation: Operation, forms: Forms, stride: usize) {
    sweep(small, operation, forms, stride, &roundings()[..6]);
}

#[test]
fn every_sum_and_difference() {
    fn check<E: Encoding>(small: &Small) {
        in_six_modes(small, Operation::Add, forms!(|a, b, _, env| a + b, a.add_with(b, env)), 1);
        in_six_modes(small, Operation::Sub, forms!(|a, b, _, env| a - b, a.sub_with(b, env)), 1);
    }
    for_each_type!(check);
}

#[test]
fn every_product_and_quotient() {
    fn check<E: Encoding>(small: &Small) {
        in_six_modes(small, Operation::Mul, forms!(|a, b, _, env| a * b, a.mul_with(b, env)), 1);
        in_six_modes(small, Operation::Div, forms!(|a, b, _, env| a / b, a.div_with(b, env)), 1);
    }
    for_each_type!(check);
}

#[test]
fn every_square_root() {
    fn check<E: Encoding>(small: &Small) {
        in_six_modes(small, Operation::Sqrt, forms!(|a, _, _, env| a.sqrt(), a.sqrt_with(env)), 1);
    }
    for_each_type!(check);
}

#[test]
fn mul_add_rounds_once() {
    fn check<E: Encoding>(small: &Small) {
        // Every triple of FP4, and some 15,000 of each other format.
        let stride = (small.values.len().pow(3) / 15_000) | 1;
        let forms = forms!(|a, b, c, env| a.mul_add(b, c), a.mul_add_with(b, c, env));
        in_six_modes(small, Operation::MulAdd, forms, stride);
    }
    for_each_type!(check);
}

#[test]
fn every_comparison() {
    fn check<E: Encoding>(small: &Small) {
        let quiet = forms!(
            |a, b, _, env| a.partial_cmp(&b).into(),
            a.compare_quiet_with(b, env).into(),
            Relations::to_case_bits
        );
        let signaling = forms!(
            |a, b, _, env| Relations([a < b, a <= b, a == b, a != b, a >= b, a > b]),
            a.compare_signaling_with(b, env).into(),
            Relations::to_case_bits
        );
        sweep(small, Operation::CompareQuiet, quiet, 1, &[Env::default()]);
        sweep(small, Operation::CompareSignaling, signaling, 1, &[Env::default()]);
    }
    for_each_type!(check);
}
