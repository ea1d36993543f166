//! The error bounds that the estimates rest on.
//!
//! A reciprocal depends only on its operand's leading bits, so its shortfall E can be measured on
//! every interval. The bounds on the two digits follow from E for all dividends at once. Below, m
//! is `HALVES_SHORTFALL`, h is `ERROR_BITS`, and errors are in last places.

use super::estimate::surplus_bits;
use super::fraction::REMAINDER_BITS;
use super::{Multiply, Word, root, significand_product};

/// Bounds are upper bounds in fixed point, with this as 1.
const UNIT: u128 = 1 << 16;

fn times(a: u128, b: u128) -> u128 {
    (a * b).div_ceil(UNIT)
}

fn over(a: u128, b: u128) -> u128 {
    (a * UNIT).div_ceil(b)
}

/// The first and last word of every `stride`th interval of words that share `prefix_bits` bits.
fn intervals<W: Word>(from: W, prefix_bits: u32, stride: usize) -> impl Iterator<Item = [W; 2]> {
    let free = W::BITS - prefix_bits;
    let prefixes = (from >> free).cast::<u64>()..=u64::MAX >> (64 - prefix_bits);
    let ends = [*prefixes.start(), *prefixes.end()];
    prefixes.step_by(stride).chain(ends).map(move |prefix| {
        let first = prefix.cast::<W>() << free;
        [first, first | W::MAX >> prefix_bits]
    })
}

/// The leading 64 bits, rounded down and up.
fn leading<W: Word>(word: W) -> (u128, u128) {
    let aligned = word.cast::<u128>() << (128 - W::BITS);
    (aligned >> 64, (aligned >> 64) + u128::from(aligned << 64 != 0))
}

/// The second digit leaves the estimate less than 2 too low, and the remainder fits its bits.
fn assert_digits_settle<W: Word>(operand: W, remainder: u128, second_shortfall: u128) {
    assert!(remainder <= UNIT << (W::ERROR_BITS + 1), "{operand:X?}: the remainder overflows");
    let allowed = (UNIT << surplus_bits::<W>()) + UNIT;
    assert!(second_shortfall <= allowed, "{operand:X?}: {second_shortfall} > {allowed}");
}

fn check_reciprocal<W: Word>(prefix_bits: u32, stride: usize) {
    let (half, m) = (W::BITS / 2, u128::from(W::HALVES_SHORTFALL) * UNIT);
    for divisor in intervals(W::TOP, prefix_bits, stride).flatten() {
        let (low, high) = leading(divisor);
        let estimate = divisor.reciprocal().cast::<u128>() << (64 - half);
        assert!(estimate * high <= 1 << 127 && estimate * low < 1 << 127, "{divisor:X?}: too high");
        let e = (((1 << 127) - estimate * low) >> (64 - half)).div_ceil(low / UNIT);
        let (y, inverse) = ((high >> 47) + 1, over(UNIT, low >> 47));

        let first = times(e, y) / 2 + 1 + inverse + m;
        assert!(first <= UNIT << W::ERROR_BITS, "{divisor:X?}: fmod's digit can be 2 too low");
        let second = (times(first, times(e, y)) >> (W::ERROR_BITS + 1)) + 1 + inverse + m;
        assert_digits_settle(divisor, times(first, y), second);
    }
}

fn check_reciprocal_root<W: Word>(prefix_bits: u32, stride: usize) {
    let (half, m) = (W::BITS / 2, u128::from(W::HALVES_SHORTFALL) * UNIT);
    for radicand in intervals(W::TOP >> 1, prefix_bits, stride).flatten() {
        let (low, high) = leading(radicand);
        let interval = if low >> 63 == 0 { low >> 55 } else { low >> 56 & 0x7F };
        let estimate = radicand.reciprocal_root(interval as u8).cast::<u128>() << (64 - half);
        // 1 − x × r², with 126 bits after the point and its last one uncertain.
        let (square_high, square_low) =
            ((estimate * estimate) >> 64, estimate * estimate % (1 << 64));
        let residual =
            |x: u128| (1u128 << 126).checked_sub(square_high * x + ((square_low * x) >> 64));
        assert!(residual(high).is_some_and(|left| left > 0), "{radicand:X?}: too high");
        let s = (low >> 30).isqrt();
        // E is 2^half × residual / (2√x), and a little more from the series' later terms.
        let e = over((residual(low).unwrap() >> (111 - half)) + 1, s);
        let (e, inverse, s_high) = (e + e / 1024, over(UNIT, s), s + 2);

        let first = times(e, times(s_high, s_high)) / 4 + 1 + inverse + m;
        let slope = times(first, times(e, s_high)) >> (W::ERROR_BITS + 1);
        let curve = times(times(first, first), inverse) >> W::ERROR_BITS;
        let second = slope + curve + 2 + inverse + m;
        assert_digits_settle(radicand, times(first, s_high), second);
        // `fraction_root` takes a third digit from the remainder of these two.
        let remainder = times(second, s_high) << (W::ERROR_BITS + 2);
        assert!(
            remainder < UNIT << REMAINDER_BITS,
            "{radicand:X?}: the second remainder overflows"
        );
        assert!(times(remainder, e) < UNIT << (half - 1), "{radicand:X?}: the third digit is low");
    }
}

#[test]
fn every_u32_reciprocal_is_close_enough() {
    check_reciprocal::<u32>(24, 1);
    check_reciprocal_root::<u32>(23, 1);
}

#[test]
fn every_u32_root_is_exact() {
    for packed in (0..1 << 24).map(|bits: u32| bits << 8) {
        let radicand = u64::from(packed | 1 << 31) << if packed.top_bit() { 17 } else { 18 };
        let truncated = radicand.isqrt();
        let expected = (truncated as u32) << 7 | u32::from(truncated * truncated != radicand);
        assert_eq!(root(packed).top_aligned(), expected, "{packed:08X}");
        assert_eq!(u64::from(root(packed).nearest()), truncated.div_ceil(2), "{packed:08X}");
    }
}

#[test]
fn sampled_wide_reciprocals_are_close_enough() {
    check_reciprocal::<u64>(33, 16_381);
    check_reciprocal_root::<u64>(32, 16_381);
    check_reciprocal::<u128>(64, 140_737_488_355_333);
    check_reciprocal_root::<u128>(64, 140_737_488_355_333);
}

#[test]
#[ignore = "2^32 intervals"]
fn every_u64_reciprocal_is_close_enough() {
    check_reciprocal::<u64>(if super::target::WIDE { 33 } else { 31 }, 1);
}

#[test]
#[ignore = "3 × 2^30 intervals"]
fn every_u64_reciprocal_root_is_close_enough() {
    check_reciprocal_root::<u64>(32, 1);
}

/// Numbers of `bits` bits made of runs of ones and zeros, which make partial products carry.
fn runs(bits: u32) -> impl Iterator<Item = u64> + Clone {
    let run = move |from: u32, to: u32| (1 << to) - (1 << from);
    (0..bits).flat_map(move |to| {
        (0..to).step_by(3).flat_map(move |from| [run(from, to), run(0, bits) ^ run(from, to)])
    })
}

#[test]
fn half_products_fall_short_by_less_than_their_bound() {
    for (a, b) in runs(32).flat_map(|a| runs(32).map(move |b| (a, b))) {
        let shortfall = a * b - (a.mul_halves(b) << 32);
        assert!(shortfall >> 32 < u64::HALVES_SHORTFALL.into(), "{a:X} × {b:X}");
    }
}

fn check_significand_products<W: Word>() {
    let precision = W::MAX_PRECISION;
    let significands = runs(precision).map(|bits| bits | 1 << (precision - 1));
    for (a, b) in significands.clone().flat_map(|a| significands.clone().map(move |b| (a, b))) {
        let (high, low) =
            significand_product::<W>(a.cast::<W>() << (W::BITS - precision), b.cast(), precision);
        let exact = u128::from(a) * u128::from(b);
        let rest = exact << (128 - precision);
        let expected = (exact >> precision, rest >> 126, rest << 2 != 0);
        let actual = (high.into(), (low >> (W::Limb::BITS - 2)).into(), low << 2 != Word::ZERO);
        assert_eq!(actual, expected, "{a:X} × {b:X}");
    }
}

#[test]
fn significand_products_are_exact_as_far_as_rounding_reads() {
    check_significand_products::<u32>();
    check_significand_products::<u64>();
}
