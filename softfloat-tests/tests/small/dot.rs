//! Dot products of the small formats, and to them.

use nkfloat::catalog::{AnyFloat, Dot, Factors, FloatType, HardCases};
use nkfloat::methods::Number;
use nkfloat::reduction::{dot, dot_with, sum};
use nkfloat::small::{E2M1Fn, E4M3Fn, E5M2, Encoding, SmallFloat};
use nkfloat::{Env, F16, F32};
use softfloat_tests::Outcome;
use softfloat_tests::model::{self, Entry};

use crate::model::Small;
use crate::{all_environments, for_each_type, outcome_in};

pub fn hard_cases(dot: Dot) -> impl Iterator<Item = (Vec<u128>, Env)> {
    let mut source = HardCases::new(dot.fields().precision(), dot.fields().exponent_bits(), 2);
    let environments = all_environments().into_iter().cycle().step_by(101);
    environments.map(move |env| {
        let mut operands = vec![0; dot.arity()];
        dot.draw(&mut source, &mut operands);
        (operands, env)
    })
}

fn pairs(small: &Small, operands: &[u128]) -> Vec<[Entry; 2]> {
    let length = operands.len() / 2;
    (0..length)
        .map(|index| [index, length + index].map(|at| small.entry(operands[at] as u8)))
        .collect()
}

fn sides<E: Encoding>(operands: &[u128]) -> [Vec<SmallFloat<E>>; 2] {
    let length = operands.len() / 2;
    let value = |&bits: &u128| SmallFloat::from_bits(bits as u8);
    [0, length].map(|start| operands[start..start + length].iter().map(value).collect())
}

#[test]
fn small_factors_round_once_to_a_wider_format() {
    fn check<E: Encoding>(small: &Small) {
        let function =
            Dot { factors: Factors::Floats(small.name.parse().unwrap(), 9), to: FloatType::F16 };
        for (operands, env) in hard_cases(function).take(2000) {
            let ([a, b], c) = (sides::<E>(&operands), operands[18]);
            let right =
                |env| model::dot(&pairs(small, &operands), Entry::new(F16::FORMAT, c), env, None);
            let c = F16::from_bits(c as u16);
            let typed = outcome_in(env, |env| dot_with(&a, &b, c, env).to_bits().into());
            let run_time = outcome_in(env, |env| function.compute(&operands, env));
            assert_eq!([typed, run_time], [right(env); 2], "{} {env:?} {operands:X?}", small.name);
        }
    }
    for_each_type!(check);
}

#[test]
fn a_sum_rounds_once_to_a_small_format() {
    fn check<E: Encoding>(small: &Small) {
        let float: FloatType = small.name.parse().unwrap();
        let function = Dot { factors: Factors::Floats(float, 4), to: float };
        for (operands, env) in hard_cases(function).take(4000) {
            let right = small.dot(&pairs(small, &operands), operands[8] as u8, env);
            let run_time = outcome_in(env, |env| function.compute(&operands, env));
            assert_eq!(run_time, right, "{} {env:?} {operands:X?}", small.name);
        }
        let [largest, half] = [SmallFloat::<E>::MAX, SmallFloat::from_f32(0.5)];
        assert_eq!(sum(&[largest, largest, half, -largest], -largest).to_f32(), 0.5);
    }
    for_each_type!(check);
}

#[test]
fn a_length_of_one_equals_mul_add() {
    fn check<E: Encoding>(small: &Small) {
        let float: FloatType = small.name.parse().unwrap();
        let mut source = HardCases::new(8, 8, 1);
        for env in all_environments().into_iter().cycle().take(10_000) {
            let operands = [(); 3].map(|()| source.uniform(float.width()));
            let [a, b, c] = operands.map(|bits| SmallFloat::<E>::from_bits(bits as u8));
            let right = outcome_in(env, |env| a.mul_add_with(b, c, env).to_bits().into());
            let [a, b, c] = operands.map(|bits| AnyFloat { float, bits });
            let summed: Outcome = outcome_in(env, |env| dot_with(&[a], &[b], c, env).bits);
            assert_eq!(summed, right, "{} {env:?} {operands:X?}", small.name);
        }
    }
    for_each_type!(check);
}

#[test]
fn the_two_sides_may_be_of_different_formats() {
    let (a, b) = ([448.0, 0.5].map(E4M3Fn::from_f32), [57344.0, -3.0].map(E5M2::from_f32));
    assert_eq!(dot(&a, &b, F32::from_f32(-0.5)).to_f32(), 448.0 * 57344.0 - 2.0);
}

#[test]
fn a_small_float_is_a_number() {
    fn each<T: Number>() -> [f64; 9] {
        let [x, y] = [-2.25, 3.0].map(T::from_f64);
        let (total, narrowed) = ([x, y, y].into_iter().sum(), x.convert::<E2M1Fn>().convert());
        [
            T::ZERO,
            T::ONE,
            T::MAX,
            T::EPSILON,
            x.abs(),
            x.abs().sqrt(),
            x.mul_add(y, T::ONE),
            total,
            narrowed,
        ]
        .map(T::to_f64)
    }
    assert_eq!(each::<E4M3Fn>(), [0.0, 1.0, 448.0, 0.125, 2.25, 1.5, -6.0, 3.75, -2.0]);
    assert_eq!(f64::from(E4M3Fn::MIN), -448.0);
}
