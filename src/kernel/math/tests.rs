//! The error bounds of the approximations and the formulas. An estimate must hold a far finer one,
//! which a word reaches by other means than limbs do. The model's tests then cover the rounding.

use core::fmt::Debug;

use super::approximate::Approximate;
use super::function::{Function, Power};
use super::number::tests::*;
use super::number::{Exact, Input, ONE, with_pool};
use super::table::{LN_2, LongWord, PI};
use super::*;
use crate::word::Word;

#[test]
fn each_approximation_holds_its_finer_result() {
    struct Approximations;

    impl InAnyDigits for Approximations {
        fn check<D: Approximate + Debug>(mut draws: Draws<D>) {
            let (power, x, u) = (draws.fixed(-3, 1023), draws.interval(0, 9), draws.input(-2));
            assert_holds!(power => Approximate::exp2(power));
            assert_holds!(x => Approximate::sinh(x.scaled(-1)));
            assert_holds!(x => Approximate::exp_m1(x.scaled(-1), false));
            assert_holds!(x => Approximate::exp_m1(x.scaled(-1), true));
            assert_holds!(x => Approximate::sin(x));
            assert_holds!(x => Approximate::cos(x));
            assert_holds!(x => Approximate::tan(x));
            assert_holds!(x => Approximate::atan(x));
            assert_holds!(x => Approximate::asin(x.clone().scaled(-1), x.square_fraction()));
            assert_holds!(x => Approximate::log2_1p(x.scaled(-1), false));
            assert_holds!(u => Approximate::log2_1p(u.abs(), true));
            let near_one = i32::from(!(u.0.digits << 1).top_bit());
            assert_holds!(u => Approximate::log2_near_one(u.with_exponent(near_one).abs()));
            assert_holds!(u => Approximate::fixed_log2(u.with_exponent(near_one).abs()));
        }
    }

    Approximations::check_all(3000);
}

/// Nothing is finer than the longest try, so identities check it, and with it every digit of the
/// tables: each joins series and constants that have nothing in common.
#[test]
fn the_longest_try_keeps_identities() {
    with_large_pool(u128::MOST_LIMBS, |fine| {
        let mut draws = Draws::<Fine> { source: fine, fine, count: 0 };
        for _ in 0..200 {
            let t = draws.interval(0, 0).0;
            let [half, quarter] = [-1, -2].map(|power| t.clone().scaled(power));
            let eighths = Fine::atan(t.clone()) / t.constant_like(&PI.digits, PI.exponent - 2);
            if eighths.exponent() <= 0 {
                assert_agree(Fine::tan(eighths), t);
            }
            assert_agree(Fine::exp2(Fine::log2_1p(half.clone(), false).fraction()), half + ONE);
            assert_agree(Fine::exp_m1(Fine::log2_1p(quarter.clone(), true) * &LN_2, true), quarter);
        }
    });
}

/// An operand of `precision` bits. Half are next to a power of two, where terms cancel.
fn operand(seed: u64, precision: u32) -> Exact<u64> {
    let (digits, choices) = (scattered(seed), scattered(!seed));
    let digits = match choices % 4 {
        0 => digits >> ((choices >> 8) % 64),
        1 => !(digits >> ((choices >> 8) % 64)),
        _ => digits,
    };
    let reach = [2, 4, 12, 70][(choices >> 16) as usize % 4];
    let exponent = ((choices >> 24) % (2 * reach)) as i32 - reach as i32 + 1;
    Exact {
        digits: (digits | u64::TOP) & u64::MAX << (64 - precision),
        exponent,
        negative: choices.top_bit(),
    }
}

/// Whether a result is near enough to the range of binary32 or binary64 for its digits to matter.
fn matters<W: Word>(result: Exact<u128>) -> bool {
    let k = W::BITS - W::MAX_PRECISION;
    (-(1 << (k - 1)) - W::MAX_PRECISION as i32..=1 << (k - 1)).contains(&result.exponent)
}

/// Checks each kind of estimate against a finer one. Returns false if the operands are special.
fn check_estimates<W: Word>(name: &str, function: &impl Function, [x, y]: [Exact<u64>; 2]) -> bool {
    if function.special(&x, &y).is_some() {
        return false;
    }
    let in_limbs = |length| {
        with_pool(length, |pool| {
            function.estimate::<Fine>(Input::new(x.cast(), pool), Input::new(y.cast(), pool))
        })
    };
    let (case, fine) = ((name, x, y), in_limbs(2 * u128::OWN_LIMBS).expect(name));
    let [x, y] = [x, y].map(|operand| Input::<W>::new(operand.cast(), ()));
    if let Some(short) = in_limbs(u128::OWN_LIMBS).filter(|_| matters::<u64>(fine.lower())) {
        short.assert_holds(&fine, case);
    }
    if let Some(word) = function.estimate(x, y).filter(|_| matters::<u64>(fine.lower())) {
        word.assert_holds(&fine, case);
    }
    let lean = function.lean_estimate(x, y).expect(name);
    if matters::<W>(fine.lower()) {
        lean.assert_holds(&fine, case);
        let last_place = 1 << (W::BITS - W::MAX_PRECISION);
        assert!(lean.error() < last_place / 4 * 3, "{case:X?}: {lean:X?}");
    } else {
        let side = |result: Exact<u128>| (matters::<W>(result), result.exponent > 0);
        let [lower, middle] = [lean.lower(), lean.middle()].map(|each| side(each.cast()));
        assert!([lower, middle].contains(&side(fine.lower())), "{case:X?}: {lean:X?}");
    }
    true
}

fn check_function<F: Elementary>(name: &str) {
    fn check<W: Word>(name: &str, function: &impl Function, seed: u64) -> bool {
        let operands = [seed, seed + (1 << 32)].map(|seed| operand(seed, W::MAX_PRECISION));
        check_estimates::<W>(name, function, operands)
    }

    let function = F::function(Format::new_or_fail(53, 11));
    let is_checked =
        |&seed: &u64| check::<u32>(name, function, seed) & check::<u64>(name, function, seed);
    let checked = (0..3000).filter(is_checked).count();
    assert!(checked > 600, "{name}: only {checked} cases");
}

/// A power's error grows with y log₂ x, so its bounds are widest at the ends of the format's range.
#[test]
fn a_lean_power_is_within_a_place_at_the_ends_of_the_range() {
    fn check<W: Word>() {
        let k = (W::BITS - W::MAX_PRECISION) as i32;
        let draw = |seed, exponent, negative| {
            let digits = (scattered(seed) | u64::TOP) & u64::MAX << (64 - W::MAX_PRECISION);
            Exact { digits, exponent, negative }
        };
        for seed in 0..3000 {
            let x = draw(seed, (seed % 2) as i32, false);
            for exponent in k - 1..k + 7 {
                assert!(check_estimates::<W>(
                    "pow",
                    &Power,
                    [x, draw(!seed, exponent, seed % 4 > 1)]
                ));
            }
        }
    }

    check::<u32>();
    check::<u64>();
}

macro_rules! check_functions {
    ([] $(
        $(#[$doc:meta])*
        $name:ident $with:ident ($($other:ident)?), $c_name:literal,
        $Function:ident = $formula:expr, $cases:ident;
    )*) => {
        $(check_function::<$Function>($c_name);)*
    };
}

#[test]
fn each_formula_holds_its_finer_result_and_alone_is_within_a_place() {
    elementary_functions!(check_functions! {});
}
