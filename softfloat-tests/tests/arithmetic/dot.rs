//! Sums and dot products of the IEEE-style formats, against the model.

use nkfloat::catalog::{Case, Dot, Factors, FloatType, HardCases, Operation};
use nkfloat::catalog::{every_environment, nth_modes};
use nkfloat::methods::Number;
use nkfloat::reduction::{dot, dot_with, sum, sum_with};
use nkfloat::{Bf16, BinaryFloat, DynFloat, Env, F16, F32, F64, F128, Flags, FloatOps, Format};
use softfloat_tests::model::{self, Entry};
use softfloat_tests::{Outcome, format};

/// Every other one has modes on. Their number is prime to that of the lengths.
fn environments() -> impl Iterator<Item = Env> {
    let with_modes =
        |(index, env): (usize, Env)| env.with_modes(nth_modes(index / 2 * (index % 2)));
    every_environment().cycle().step_by(5).enumerate().map(with_modes)
}

/// Hard cases of these lengths, as both sides and the addend.
fn cases(from: Format, to: Format, lengths: &[usize]) -> impl Iterator<Item = [Vec<u128>; 3]> {
    let mut source = HardCases::new(from.precision(), from.exponent_bits(), 5);
    lengths.iter().cycle().map(move |&length| {
        let factors = Factors::Floats(FloatType::RunTime(from), length);
        let mut operands = vec![0; 2 * length + 1];
        Dot { factors, to: FloatType::RunTime(to) }.draw(&mut source, &mut operands);
        [0..length, length..2 * length, 2 * length..2 * length + 1]
            .map(|part| operands[part].to_vec())
    })
}

fn expected(from: Format, to: Format, [a, b, c]: &[Vec<u128>; 3], env: Env) -> Outcome {
    let pairs: Vec<_> =
        a.iter().zip(b).map(|(&a, &b)| [a, b].map(|x| Entry::new(from, x))).collect();
    model::dot(&pairs, Entry::new(to, c[0]), env, None)
}

/// Checks both forms of `dot`, in the types and formats of `from` and `to`.
fn agrees<T: FloatOps, U: FloatOps>(from: T, to: U, lengths: &[usize], count: usize) {
    let formats = (from.format(), to.format());
    for (case, env) in cases(formats.0, formats.1, lengths).zip(environments()).take(count) {
        let values =
            |side: &[u128]| side.iter().map(|&x| T::from_bits_like(from, x)).collect::<Vec<_>>();
        let (a, b, c) = (values(&case[0]), values(&case[1]), U::from_bits_like(to, case[2][0]));
        let report = || format!("{}_dot{}_{} {case:X?}", formats.0, a.len(), formats.1);
        let mut own = env;
        let bits = dot_with(&a, &b, c, &mut own).to_u128_bits();
        let right = expected(formats.0, formats.1, &case, env);
        assert_eq!(Outcome { bits, flags: own.flags() }, right, "{env:?} {}", report());
        let nearest = expected(formats.0, formats.1, &case, Env::default()).bits;
        assert_eq!(dot(&a, &b, c).to_u128_bits(), nearest, "{}", report());
    }
}

const SHORT: [usize; 7] = [0, 1, 2, 3, 4, 9, 32];

#[test]
fn a_dot_product_of_a_fixed_format_rounds_once() {
    agrees(F32::ZERO, F32::ZERO, &SHORT, 20_000);
    agrees(F64::ZERO, F64::ZERO, &SHORT, 20_000);
    agrees(F16::ZERO, F32::ZERO, &SHORT, 8_000);
    agrees(F32::ZERO, Bf16::ZERO, &SHORT, 8_000);
    agrees(F128::ZERO, F64::ZERO, &SHORT, 2_000);
}

#[test]
fn a_dot_product_of_any_format_rounds_once_to_any_other() {
    let formats = [
        (2, 2),
        (3, 3),
        (17, 7),
        (24, 8),
        (40, 9),
        (53, 11),
        (64, 15),
        (113, 15),
        (8, 24),
        (104, 24),
    ];
    let zeros = formats.map(|(n, k)| DynFloat::zero(format(n, k)));
    for (from, to) in zeros.iter().flat_map(|&from| zeros.map(|to| (from, to))) {
        agrees(from, to, &SHORT, 400);
    }
}

#[test]
fn ten_thousand_terms_round_once() {
    let lengths = [10_000, 255, 256, 1024, 4096];
    agrees(F32::ZERO, F32::ZERO, &lengths, 30);
    agrees(F64::ZERO, F64::ZERO, &lengths, 15);
    for wide in [format(104, 24), format(11, 24)].map(DynFloat::zero) {
        agrees(wide, wide, &lengths, 6);
    }
}

#[test]
fn the_largest_products_do_not_overflow_the_window() {
    fn check<T: BinaryFloat>() {
        let x = T::from_int(2).next_down();
        for length in [126, 127, 254, 255, 256, 511, 4094, 4095, 4096, 9000] {
            // The first term places the window, and the others are as large as it then allows.
            for gap in 0..10 {
                let mut a = vec![-x; length];
                a[0] = x.scale_b(-gap);
                let case = [&a[..], &vec![x; length], &[T::ZERO]];
                let case = case.map(|side| side.iter().map(|x| x.to_bits().into()).collect());
                let right = expected(T::FORMAT, T::FORMAT, &case, Env::default()).bits;
                assert_eq!(dot(&a, &vec![x; length], T::ZERO).to_bits().into(), right, "{length}");
            }
        }
    }
    check::<F32>();
    check::<F64>();
}

#[test]
fn a_length_of_one_equals_mul_add() {
    for (n, k) in [(3, 3), (24, 8), (53, 11), (113, 15), (104, 24)] {
        let hard = Case::hard(format(n, k), Operation::MulAdd, 3);
        for (case, env) in hard.zip(environments()).take(20_000) {
            let [a, b, c] = case.operands.map(|bits| DynFloat::from_bits(case.format, bits));
            let [mut fused, mut summed] = [env; 2];
            let right = (a.mul_add_with(b, c, &mut fused).to_bits(), fused);
            assert_eq!(
                (dot_with(&[a], &[b], c, &mut summed).to_bits(), summed),
                right,
                "{case:X?}"
            );
        }
    }
}

#[test]
fn a_sum_is_a_dot_product_with_ones() {
    for (mut case, mut env) in
        cases(F64::FORMAT, F32::FORMAT, &SHORT).zip(environments()).take(4000)
    {
        case[1].fill(F64::ONE.to_bits().into());
        let terms: Vec<_> = case[0].iter().map(|&bits| F64::from_u128_bits(bits)).collect();
        let c = F32::from_u128_bits(case[2][0]);
        let [right, nearest] =
            [env, Env::default()].map(|env| expected(F64::FORMAT, F32::FORMAT, &case, env));
        let bits = sum_with(&terms, c, &mut env).to_bits().into();
        assert_eq!(Outcome { bits, flags: env.flags() }, right, "{env:?} {case:X?}");
        assert_eq!(u128::from(sum(&terms, c).to_bits()), nearest.bits, "{case:X?}");
    }
}

#[test]
fn each_dynamic_term_keeps_its_own_format() {
    let terms = [DynFloat::from(F16::MAX), F64::from_f64(0.1).into(), F32::from_int(-65504).into()];
    assert_eq!(sum(&terms, F64::ZERO).to_f64(), 0.1);
}

#[test]
fn slices_of_unequal_length_are_invalid() {
    let mut env = Env::default();
    assert!(dot_with(&[F32::ONE; 2], &[F32::ONE; 3], F32::ONE, &mut env).is_nan());
    assert_eq!(env.flags(), Flags::INVALID);
    assert!(dot(&[F32::ONE; 1], &[F32::ONE; 0], F32::ONE).is_nan());
}

#[test]
fn the_hard_cases_cancel_tie_and_overflow_on_the_way() {
    let (mut cancelled, mut tipped, mut overflowed) = (0, 0, 0);
    for case in cases(F32::FORMAT, F32::FORMAT, &[9]).take(1000) {
        let value = |bits: &u128| f64::from(f32::from_bits(*bits as u32));
        let products = case[0].iter().zip(&case[1]).map(|(a, b)| value(a) * value(b));
        let largest = products.fold(0.0, |largest, product| product.abs().max(largest));
        let [nearest, wide] = [F32::FORMAT, F64::FORMAT].map(|to| {
            let c = DynFloat::from_bits(F32::FORMAT, case[2][0]).convert(to).to_bits();
            let bits = expected(
                F32::FORMAT,
                to,
                &[case[0].clone(), case[1].clone(), vec![c]],
                Env::default(),
            )
            .bits;
            DynFloat::from_bits(to, bits).to_f64()
        });
        cancelled += usize::from(nearest.abs() < largest * 1e-20);
        overflowed += usize::from(nearest.is_finite() && largest > f32::MAX.into());
        // Rounding twice goes wrong only where a far smaller term decides a tie.
        tipped += usize::from(nearest.is_finite() && f64::from(wide as f32) != nearest);
    }
    assert!(
        cancelled > 100 && tipped > 20 && overflowed > 100,
        "{cancelled} {tipped} {overflowed}"
    );
}

#[test]
fn a_float_is_a_number() {
    fn each<T: Number>() -> [f64; 9] {
        let [x, y] = [-2.25, 3.0].map(T::from_f64);
        let narrowed = y.sqrt().convert::<Bf16>().convert();
        [
            T::ZERO,
            T::ONE,
            T::MAX,
            T::EPSILON,
            x.abs(),
            x.abs().sqrt(),
            x.mul_add(y, T::ONE),
            x,
            narrowed,
        ]
        .map(T::to_f64)
    }
    assert_eq!(each::<F16>(), [0.0, 1.0, 65504.0, 1.0 / 1024.0, 2.25, 1.5, -5.75, -2.25, 1.734375]);
}
