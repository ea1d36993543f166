//! Decimal output, in the notations of Rust's own floats.

use core::fmt::{self, Formatter};
use core::ops::Range;

use super::expansion::Expansion;
use super::numeral::Numeral;
use super::power::TextWord;
use super::rounded::Rounded;
use super::shortest::{Shortest, ShortestDigits};
use super::value::{Category, Decoded};
use crate::format::Format;

/// The powers of ten that `Debug` writes without an exponent.
const DEBUG_PLAIN: Range<i32> = -4..16;

/// The formatting trait that is being served.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Notation {
    Display,
    Debug,
    LowerExp,
    UpperExp,
}

#[derive(Clone, Copy)]
struct Style {
    notation: Notation,
    negative: bool,
}

#[inline(always)]
pub(super) fn write<W: TextWord>(
    f: &mut Formatter<'_>,
    format: Format,
    bits: W,
    notation: Notation,
    exact: &mut Expansion,
) -> fmt::Result {
    let value = &Decoded::decode(format, bits);
    let style = Style { notation, negative: value.negative };
    if !value.has_digits() {
        style.write_special(f, value.category)
    } else if f.precision().is_some() {
        style.write_rounded(f, value, exact)
    } else {
        style.write_shortest(f, &Shortest::RUST.decimal(value, exact))
    }
}

// Each way of writing is a function of its own, so that none carries another's stack frame.
impl Style {
    #[inline(never)]
    fn write_shortest<W: TextWord>(
        self,
        f: &mut Formatter<'_>,
        &(integer, unit): &(W, i32),
    ) -> fmt::Result {
        let mut digits = ShortestDigits::empty();
        digits.set(integer, unit);
        let mut text = digits.as_str();
        self.numeral(f, text.len(), digits.exponent()).write(f, &mut text)
    }

    #[inline(never)]
    fn write_rounded<W: TextWord>(
        self,
        f: &mut Formatter<'_>,
        value: &Decoded<W>,
        exact: &mut Expansion,
    ) -> fmt::Result {
        let is_scientific = matches!(self.notation, Notation::LowerExp | Notation::UpperExp);
        exact.start(value.significand, value.exponent);
        let mut rounded = Rounded::new(exact, f.precision().unwrap_or(0), is_scientific);
        rounded.exact.start(value.significand, value.exponent);
        self.numeral(f, rounded.digits, rounded.exponent).write(f, &mut rounded)
    }

    #[inline(never)]
    fn write_special(self, f: &mut Formatter<'_>, category: Category) -> fmt::Result {
        let (numeral, mut name) = match category {
            Category::Nan => (Numeral::plain("", 3), "NaN"),
            Category::Infinite => (Numeral::plain(self.sign(f), 3), "inf"),
            Category::Finite => (self.numeral(f, 0, 0), ""),
        };
        numeral.write(f, &mut name)
    }

    fn sign(self, f: &Formatter<'_>) -> &'static str {
        match (self.negative, f.sign_plus()) {
            (true, _) => "-",
            (false, true) => "+",
            (false, false) => "",
        }
    }

    /// Sets out so many digits, of which the first stands for 10^exponent.
    fn numeral(self, f: &Formatter<'_>, digits: usize, exponent: i32) -> Numeral {
        let is_plain_debug = self.notation == Notation::Debug
            && (f.precision().is_some() || DEBUG_PLAIN.contains(&exponent));
        let marker = match (self.notation, exponent < 0) {
            (Notation::Display, _) => "",
            _ if is_plain_debug => "",
            (Notation::UpperExp, false) => "E",
            (Notation::UpperExp, true) => "E-",
            (_, false) => "e",
            (_, true) => "e-",
        };
        Numeral {
            prefix: self.sign(f),
            digits,
            point: if marker.is_empty() { exponent + 1 } else { 1 },
            min_places: f.precision().unwrap_or(is_plain_debug.into()),
            marker,
            exponent: exponent.unsigned_abs(),
        }
    }
}
