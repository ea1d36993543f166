//! The error bounds. An estimate must hold a far finer one, which reaches its value by other means:
//! a word by a table and limbs by a series. The model's tests then cover the rounding.

use core::fmt::Debug;

use super::curve::*;
use super::function::*;
use super::number::{Digits, Fixed, Interval, Limbs};
use crate::format::Format;
use crate::word::Word;

type Long = Limbs<18>;

fn long(word: impl Word, length: usize) -> Long {
    let mut digits = Long::EMPTY;
    digits.fill(word, length);
    digits
}

/// The `index`th of a fixed run of scattered words.
fn scattered(index: u64) -> u64 {
    let mixed = index.wrapping_mul(0x9E37_79B9_7F4A_7C15);
    (mixed ^ mixed >> 32).wrapping_mul(0xD6E8_FEB8_6659_FD93)
}

/// How far above a coarse estimate's lower bound a fine one lies, in 256ths of its last place. The
/// coarse one has at most 96 bits.
fn height<D: Digits>(coarse: &Interval<D>, fine: &Interval<Long>) -> i128 {
    let below = 127 - coarse.low.bits();
    let gap = (fine.exponent - coarse.exponent).clamp(-1, 1);
    let fine = fine.low.leading::<u128>() >> (1 - gap);
    fine.wrapping_sub(coarse.low.leading::<u128>() >> 1) as i128 >> (below - 8)
}

/// Asserts that the fine estimate is within the coarse one, and returns that one's error.
fn assert_holds<D: Digits>(coarse: &Interval<D>, fine: &Interval<Long>, case: impl Debug) -> u32 {
    let (height, error) = (height(coarse, fine), coarse.error);
    let is_alike = coarse.negative == fine.negative && coarse.exponent.abs_diff(fine.exponent) <= 1;
    // A sixteenth of a place allows for the products of errors.
    let is_within = (-16..=256 * i128::from(error) + 16).contains(&height);
    let bits = coarse.low.bits();
    assert!(is_alike && is_within, "{case:X?} in {bits} bits: {height}/256 up, error {error}");
    error
}

fn check_curve<C: Curve, W: Word>() {
    // Twice the largest shortfall of a product, and the table's depth.
    const MOST_ERROR: u32 = 2 * 4 + 2;
    let at = |v: W, error| {
        let mut point = Interval { low: v, error, exponent: 0, negative: false };
        *Fixed(&mut point).on::<C>()
    };
    let exactly_at = |v: W| *Fixed(&mut Interval::exact(long(v, 5), 0, false)).on::<C>();
    let name = core::any::type_name::<C>();
    // Both ends of every piece, and points within.
    let starts = (0..32u32).map(|piece| (piece << 27).leading::<W>());
    let ends = starts.flat_map(|start| [start, start | W::MAX >> 5]);
    for v in ends.chain((0..1500).map(|index| scattered(index).leading())) {
        assert!(assert_holds(&at(v, 0), &exactly_at(v), (name, v)) <= MOST_ERROR, "{name} {v:X?}");
        // The logarithm's curve has a step at 1/2.
        let start = v & !W::from(1023u32);
        assert_holds(&at(start, 1023), &exactly_at(start), (name, start));
        assert_holds(&at(start, 1023), &exactly_at(start + 1023.into()), (name, start));
    }
}

#[test]
fn each_curve_in_a_word_holds_its_series() {
    fn check<C: Curve>() {
        check_curve::<C, u32>();
        check_curve::<C, u64>();
    }

    check::<Exp2>();
    check::<Growth>();
    check::<Decay>();
    check::<Log>();
    check::<Sin>();
    check::<Cos>();
    check::<Tan>();
    check::<Atan>();
    check::<Asin>();
}

/// An operand of `precision` bits. Half are next to a power of two, where terms cancel.
fn operand(seed: u64, precision: u32) -> Interval<u64> {
    let (digits, choices) = (scattered(seed), scattered(!seed));
    let digits = match choices % 4 {
        0 => digits >> ((choices >> 8) % 64),
        1 => !(digits >> ((choices >> 8) % 64)),
        _ => digits,
    };
    let reach = [2, 4, 8, 70][(choices >> 16) as usize % 4];
    let exponent = ((choices >> 24) % (2 * reach)) as i32 - reach as i32 + 1;
    Interval::exact((digits | u64::TOP) & u64::MAX << (64 - precision), exponent, choices.top_bit())
}

fn estimate<F: Fraction>(
    function: &impl Function,
    operands: Operands<u64>,
    digits: impl Fn(u64) -> F,
) -> Option<Interval<F>> {
    let mut operands = operands.map(|x| Interval::exact(digits(x.low), x.exponent, x.negative));
    function.estimate(&mut operands).map(|()| operands[0])
}

fn check_function(name: &str, function: &impl Function, arity: u64) {
    let mut checked = 0;
    for seed in 0..1500 {
        let precision = if seed % 2 == 0 { 24 } else { 53 };
        let operands = [operand(seed, precision), operand(seed + ((arity - 1) << 32), precision)];
        if function.special(&mut { operands }).is_some() {
            continue;
        }
        let fine = estimate(function, operands, |x| long(x, 6)).expect(name);
        let case = (name, operands);
        if let Some(short) = estimate(function, operands, |x| long(x, 3)) {
            assert_holds(&short, &fine, case);
        }
        if let Some(word) = estimate(function, operands, |x| x) {
            assert_holds(&word, &fine, case);
            checked += 1;
        }
        if let (24, Some(word)) = (precision, estimate(function, operands, u64::leading_u32)) {
            assert_holds(&word, &fine, case);
        }
    }
    assert!(checked > 300, "{name}: only {checked} cases");

    // A bound that is a little too small fails only where all its steps lose nearly their most. Two
    // words are quick enough to compare on that many operands.
    for seed in 0..100_000 {
        let operands = [operand(seed, 24), operand(seed + ((arity - 1) << 32), 24)];
        if function.special(&mut { operands }).is_some() {
            continue;
        }
        let coarse = estimate(function, operands, u64::leading_u32);
        if let Some((coarse, fine)) = coarse.zip(estimate(function, operands, |x| x)) {
            let fine = Interval::exact(long(fine.low, 3), fine.exponent, fine.negative);
            assert_holds(&coarse, &fine, (name, operands));
        }
    }
}

#[test]
fn each_function_holds_its_finer_estimate() {
    let format = Format::new_or_fail(53, 11);
    macro_rules! check {
        ($($arity:literal: $($function:expr),+;)*) => {
            $($(check_function(stringify!($function), $function, $arity);)+)*
        };
    }
    check! {
        1: &Exponential::NATURAL, &Exponential::BINARY, &Exponential::DECIMAL, &ExpMinusOne,
            &Logarithm::NATURAL, &Logarithm::BINARY, &Logarithm::DECIMAL, &LogOnePlus, &CubeRoot,
            Sine::of(format), Sine::cosine_of(format), Tangent::of(format),
            &ArcSine { is_cosine: false }, &ArcSine { is_cosine: true }, &ArcTangent,
            &Hyperbolic { is_cosine: false }, &Hyperbolic { is_cosine: true }, &HyperbolicTangent,
            &AreaSine, &AreaCosine, &AreaTangent;
        2: &Power, &Hypotenuse, &ArcTangent2;
    }
}

/// The constants come from `build/tables.py`, by series of its own.
#[test]
fn the_longest_try_holds_known_constants() {
    fn check(function: &impl Function, integer: u64, constant: &Constant, exponent: i32) {
        let (digits, zeros) = integer.normalize();
        let x = Interval::exact(digits, 64 - zeros as i32, false);
        let result = estimate(function, [x, x], |x| long(x, 18)).unwrap();
        let mut height = result.low;
        height.set(constant);
        height.accumulate(&result.low, true);
        assert!(result.exponent == exponent && result.error < 1 << 20, "{result:X?}");
        assert!(height.is_within(result.error + 1), "{result:X?}");
    }

    check(&ArcTangent, 1, &QUARTER_PI, 0);
    check(&ArcSine { is_cosine: false }, 1, &QUARTER_PI, 1);
    check(&Logarithm::BINARY, 10, &QUARTER_LOG2_10, 2);
    check(&Logarithm::DECIMAL, 2, &TWICE_LOG10_2, -1);
}

/// Near a multiple of π/2 the leading digits cancel, and the guard limb's errors move up.
#[test]
fn a_reduced_angle_holds_its_finer_estimate_however_many_digits_cancel() {
    fn check<W: Word>(angle: Interval<u64>) {
        let mut coarse = Interval::exact(angle.low.leading::<W>(), angle.exponent, false);
        let mut fine = Interval::exact(long(coarse.low, 5), angle.exponent, false);
        if let Some(quarters) = W::reduce_angle(&mut coarse, &TWO_OVER_PI) {
            let expected = Long::reduce_angle(&mut fine, &TWO_OVER_PI).unwrap();
            assert_eq!(quarters % 4, expected % 4, "{angle:X?}");
            assert_holds(&coarse, &fine, angle);
        }
    }

    let quarter_turn = u128::from(u64::from(QUARTER_PI[0]) << 32 | u64::from(QUARTER_PI[1]));
    for seed in 0..100_000 {
        let (random, choices) = (scattered(seed), scattered(!seed));
        let multiple = quarter_turn * u128::from(random >> (32 + choices % 32) | 1);
        let (digits, zeros) = multiple.normalize();
        let digits = digits.leading::<u64>() ^ random >> (1 + (choices >> 8) % 63);
        let angle = Interval::exact(digits, 65 - zeros as i32, false);
        check::<u32>(angle);
        check::<u64>(angle);
    }
}
