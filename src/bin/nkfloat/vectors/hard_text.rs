//! Text that is hard to read correctly: on, just above and just below a rounding boundary.

use nkfloat::DynFloat;
use nkfloat::catalog::FloatType;

use crate::values::digits::{DigitString, Radix};

const INFINITIES: [&str; 4] = ["inf", "Infinity", "INF", "1e99999999999999999999"];
const NANS: [&str; 3] = ["nan", "NaN", "NAN"];

/// A number near `value`. Successive indices cycle through the ways to choose the number and to
/// spell it. The cycles' lengths have no common factor, so every combination occurs.
pub fn hard_text(float: FloatType, value: DynFloat, index: u64) -> String {
    let choice = |period: usize| (index % period as u64) as usize;
    let radix = if choice(5) == 0 { Radix::Two } else { Radix::for_format(value.format()) };
    let sign = match choice(19) {
        _ if value.is_sign_negative() => "-",
        0 => "+",
        _ => "",
    };
    if value.is_nan() {
        return format!("{sign}{}", NANS[choice(NANS.len())]);
    }
    let Some(parts) = float.parts(value) else {
        // The last is decimal, which not every format reads.
        let spellings = INFINITIES.len() - usize::from(radix == Radix::Two);
        return format!("{sign}{}", INFINITIES[choice(spellings)]);
    };

    // Directed rounding changes at a value, rounding to nearest halfway to the next, and tininess
    // three quarters of the way.
    let quarters = [0, 2, 2, 3][choice(4)];
    let boundary = DigitString::exact(parts.significand << 2 | quarters, parts.exponent - 2, radix);
    let needed = radix.digits_for_bits(float.fields().precision());
    let length = 1 + choice(23) * (needed + 4) / 16;
    let nudge = DigitString::unit(boundary.last_place() - 1 - 3 * choice(13) as i64, radix);
    let number = match choice(7) {
        0 => return format!("{value:e}"),
        1 | 2 => boundary,
        3 => boundary.plus(&nudge),
        4 => boundary.distance(&nudge).1,
        5 => boundary.truncated(length),
        _ => {
            let step = DigitString::unit(boundary.end_place() - length as i64, radix);
            boundary.truncated(length).plus(&step)
        }
    };
    match choice(11) {
        0 => format!("{sign}{}", number.scientific().to_ascii_uppercase()),
        1..=4 => format!("{sign}{number}"),
        _ => format!("{sign}{}", number.scientific()),
    }
}
