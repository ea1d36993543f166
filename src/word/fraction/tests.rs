//! The shortfalls, against exact arithmetic in `u128`.

use super::*;

/// Words at the ends of each range, made of runs of ones, and scattered.
fn words<W: Word>(scattered: u64) -> impl Iterator<Item = W> + Clone {
    let runs = (0..W::BITS).flat_map(|shift| [W::MAX >> shift, W::MAX << shift, W::ONE << shift]);
    let golden = |index: u64| index.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> (64 - W::BITS);
    runs.chain((0..scattered).map(move |index| golden(index).cast()))
}

fn pairs<W: Word>() -> impl Iterator<Item = (W, W)> {
    words(500).flat_map(|a| words(500).map(move |b| (a, b)))
}

/// Asserts that `result` is `exact` / 2^BITS, short by less than `bound`.
fn assert_short<W: Word>(result: W, exact: u128, bound: u32, operands: (W, W)) {
    let shortfall = exact.checked_sub(result.into() << W::BITS);
    assert!(shortfall.is_some_and(|s| s >> W::BITS < bound.into()), "{operands:X?}: {result:X?}");
}

fn check_products<W: Word>() {
    for (a, b) in pairs::<W>() {
        assert_short(rough_product(a, b), a.into() * b.into(), rough_shortfall::<W>(), (a, b));
        let b = b.min((W::MAX << (W::BITS - 4)).max(a) - a);
        assert_short(small_product(a, b), a.into() * b.into(), small_shortfall::<W>(), (a, b));
    }
}

#[test]
fn products_fall_short_by_less_than_their_bounds() {
    check_products::<u32>();
    check_products::<u64>();
}

#[test]
fn guarded_products_fall_short_by_less_than_8_places_of_the_guard() {
    for (a, b) in pairs::<u64>() {
        let constant = [b.leading_u32(), b as u32, !a as u32];
        let last = u128::from(a) * u128::from(constant[2]);
        let exact = u128::from(a) * u128::from(b) + (last >> 32);
        let (word, guard) = guarded_product(a, constant);
        // The constant's other limbs take one more place.
        assert!(
            (exact - (u128::from(word) << 64 | u128::from(guard) << 32)) >> 32 < 7,
            "{a:X} {b:X}"
        );
        let (word, guard) = guarded_product(a as u32, constant);
        let exact = u128::from(a as u32) * u128::from(b);
        assert!(
            (exact - (u128::from(word) << 64 | u128::from(guard) << 32)) >> 32 < 7,
            "{a:X} {b:X}"
        );
    }
}

fn check_quotients<W: Word>() {
    for (a, b) in pairs::<W>().map(|(a, b)| (a | W::TOP, b | W::TOP)) {
        let (dividend, divisor) = (a.into() << (W::BITS - 1), b.into());
        let reached = fraction_quotient(a, b).into() * divisor;
        let most = u128::from(FRACTION_SHORTFALL) * divisor;
        assert!(reached < dividend && dividend - reached < most, "{a:X?} / {b:X?}");
    }
}

#[test]
fn quotients_fall_short_by_less_than_their_bound_and_are_never_exact() {
    check_quotients::<u32>();
    check_quotients::<u64>();
}

fn check_roots<W: Word>() {
    for (x, halved) in words::<W>(200_000).flat_map(|x| [(x | W::TOP, false), (x | W::TOP, true)]) {
        let exact = (x.into() << (W::BITS - u32::from(halved))).isqrt();
        let root = fraction_root(x, halved);
        let shortfall = exact.checked_sub(root.into());
        let is_close = shortfall.is_some_and(|places| places < FRACTION_SHORTFALL.into());
        assert!(is_close && root.top_bit(), "{x:X?}, halved: {halved}");
    }
}

#[test]
fn roots_fall_short_by_less_than_their_bound() {
    check_roots::<u32>();
    check_roots::<u64>();
}
