//! Exact arithmetic on magnitudes that fit a word, to tell exact results from near misses.

use crate::kernel::math::number::Exact;
use crate::word::{FRACTION_SHORTFALL, Wide, Word, fraction_root, whole_product};

/// The product, if it fits.
#[inline(never)]
pub(super) fn product<W: Word>(a: &Exact<W>, b: &Exact<W>) -> Option<Exact<W>> {
    // No operand or boundary reaches the word's last place, so a product that does is of no use.
    let Wide { high, low } = whole_product(a.digits, b.digits);
    let (digits, zeros) = if high.top_bit() { (high, 0) } else { (high << 1, 1) };
    let exponent = a.exponent + b.exponent - zeros;
    (low == W::ZERO).then_some(Exact { digits, exponent, negative: false })
}

/// The square root, if it is exact. It then has no more than half of a word's digits.
fn root<W: Word>(x: &Exact<W>) -> Option<Exact<W>> {
    // The estimate is short by fewer last places than this, and an exact root ends in more zeros.
    const LAST_PLACES: u64 = 2 * FRACTION_SHORTFALL.next_power_of_two() as u64 - 1;

    let estimate = fraction_root(x.digits.leading::<u64>(), x.exponent & 1 != 0);
    let digits = (estimate.wrapping_add(LAST_PLACES) & !LAST_PLACES).leading();
    let root = Exact { digits, exponent: (x.exponent + 1) >> 1, negative: false };
    product(&root, &root)?.has_magnitude_of(x).then_some(root)
}

/// Whether |`base`|^`power` is |`result`|, which it must be near. The base is not 1.
///
/// The loop ends soon, since a root halves the base's digits or its exponent.
pub(super) fn is_power<W: Word>(base: &Exact<W>, power: &Exact<W>, result: &Exact<W>) -> bool {
    let (mut base, mut power) = (*base, *power);
    while power.parity().is_none() {
        let Some(root) = root(&base) else { return false };
        (base, power.exponent) = (root, power.exponent + 1);
    }
    is_integer_power(&base, &power, result)
}

/// The same for a power that is an integer. This loop ends soon too: each squaring doubles the
/// significand's length or the exponent, so the product soon stops fitting or reaches the result.
#[inline(never)]
pub(super) fn is_integer_power<W: Word>(
    base: &Exact<W>,
    power: &Exact<W>,
    result: &Exact<W>,
) -> bool {
    let exact_power = || {
        let (mut total, mut bits) = (*base, power.digits);
        for _ in 1..power.exponent {
            bits = bits << 1;
            total = product(&total, &total)?;
            if bits.top_bit() {
                total = product(&total, base)?;
            }
        }
        Some(total)
    };
    exact_power().is_some_and(|total| match power.negative {
        true => product(&total, result).is_some_and(|product| product.is_unit()),
        false => total.has_magnitude_of(result),
    })
}
