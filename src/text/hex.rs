//! Hex output, as C's `%a`. Subnormals are normalized too, so the text depends on the value alone.

use core::fmt::{self, Formatter};

use super::numeral::{DigitSource, Numeral, write_digit};
use super::power::TextWord;
use super::scan::DIGIT_BITS;
use super::value::{Category, Decoded};
use crate::format::Format;

/// No sign, a plus and a minus.
const SIGNS: [&str; 3] = ["", "+", "-"];

/// The letters of one case.
pub(crate) struct LetterCase {
    /// With each of [`SIGNS`].
    prefixes: [&'static str; 3],
    /// With a plus and a minus.
    markers: [&'static str; 2],
    alphabet: &'static str,
    infinity: &'static str,
    nan: &'static str,
}

pub(crate) const LOWER: LetterCase = LetterCase {
    prefixes: ["0x", "+0x", "-0x"],
    markers: ["p+", "p-"],
    alphabet: "0123456789abcdef",
    infinity: "inf",
    nan: "nan",
};

pub(crate) const UPPER: LetterCase = LetterCase {
    prefixes: ["0X", "+0X", "-0X"],
    markers: ["P+", "P-"],
    alphabet: "0123456789ABCDEF",
    infinity: "INF",
    nan: "NAN",
};

pub(super) fn write<W: TextWord>(
    f: &mut Formatter<'_>,
    format: Format,
    bits: W,
    case: &LetterCase,
) -> fmt::Result {
    let value = Decoded::decode(format, bits);
    let sign = if value.negative { 2 } else { usize::from(f.sign_plus()) };
    let mut write_name =
        |mut name: &str| Numeral::plain(SIGNS[sign], name.len()).write(f, &mut name);
    let (nibbles, exponent) = match value.category {
        Category::Infinite => return write_name(case.infinity),
        Category::Nan => return write_name(case.nan),
        Category::Finite if value.significand == W::ZERO => (W::ZERO, 0),
        Category::Finite => to_nibbles(&value, f.precision()),
    };
    let all = W::BITS / DIGIT_BITS;
    let numeral = Numeral {
        prefix: case.prefixes[sign],
        digits: (0..all).take_while(|index| nibbles << (index * DIGIT_BITS) != W::ZERO).count(),
        point: 1,
        min_places: f.precision().unwrap_or(0),
        marker: case.markers[usize::from(exponent < 0)],
        exponent: exponent.unsigned_abs(),
    };
    numeral.write(f, &mut HexDigits { nibbles, alphabet: case.alphabet })
}

struct HexDigits<W> {
    /// The next digit is at the top.
    nibbles: W,
    alphabet: &'static str,
}

impl<W: TextWord> DigitSource for HexDigits<W> {
    fn write(&mut self, f: &mut Formatter<'_>, count: usize) -> fmt::Result {
        for _ in 0..count {
            let digit = (self.nibbles >> (W::BITS - DIGIT_BITS)).cast::<u32>();
            self.nibbles = self.nibbles << DIGIT_BITS;
            write_digit(f, self.alphabet, digit as u8)?;
        }
        Ok(())
    }
}

/// The digits from the top of a word down, rounded to nearest-even at `places` after the first,
/// and the power of two of the first. That one is 1, or 2 after a carry.
fn to_nibbles<W: TextWord>(value: &Decoded<W>, places: Option<usize>) -> (W, i32) {
    let point = W::BITS - DIGIT_BITS;
    let shift = point + 1 - value.significand.bit_len() as u32;
    let mut nibbles = value.significand << shift;
    if let Some(places) = places.filter(|&places| places < (point / DIGIT_BITS) as usize) {
        let dropped = point - places as u32 * DIGIT_BITS;
        let under_half = (W::ONE << (dropped - 1)) - W::ONE;
        nibbles = (nibbles + under_half + (nibbles >> dropped & W::ONE)) >> dropped << dropped;
    }
    (nibbles, value.exponent + point as i32 - shift as i32)
}
