//! From text to a binary number that is ready for the kernel's rounding step.
//!
//! The leading digits, scaled in one word, nearly always give the N + 1 bits that rounding needs.
//! If they come too near a value at which those bits change, the text is compared with that
//! value's exact digits: linear time and constant memory, however long the text.

use core::cmp::Ordering;

use super::MAX_DECIMAL_EXPONENT_BITS;
use super::error::{ParseFloatError, ParseFloatErrorKind as Kind};
use super::expansion::Expansion;
use super::power::{TextWord, log2_of_pow10};
use super::scale::{Scale, Truncated};
use super::scan::{Fault, Literal, Underscores, split_sign, strip_word};
use super::value::Category;
use crate::format::Format;

/// Beyond 10^±DECIMAL_LIMIT and 2^±BINARY_LIMIT, any word of digits is out of any format's range.
const DECIMAL_LIMIT: i32 = 6000;
const BINARY_LIMIT: i64 = 1 << 24;

#[derive(Clone, Copy)]
pub(super) struct Options {
    pub underscores: Underscores,
    /// The result will be rounded to nearest, and no flag kept.
    pub only_ties_matter: bool,
}

/// What a text stands for: ±significand × 2^exponent, or a number that rounds the same way.
#[derive(Clone, Copy)]
pub(super) struct Reading<W> {
    pub negative: bool,
    pub category: Category,
    pub significand: Truncated<W>,
    pub exponent: i32,
}

#[inline(never)]
pub(super) fn read<W: TextWord>(
    format: Format,
    text: &[u8],
    options: Options,
    exact: &mut Expansion,
) -> Result<Reading<W>, ParseFloatError> {
    let (negative, unsigned) = split_sign(text);
    let mut literal = Literal::<W>::ZERO;
    let category = match literal.scan(unsigned, options.underscores) {
        Ok(()) if literal.is_hex || format.exponent_bits() <= MAX_DECIMAL_EXPONENT_BITS => {
            Category::Finite
        }
        Ok(()) => return Err(ParseFloatError::new(text, (Kind::DecimalUnsupported, unsigned))),
        Err(fault) => {
            read_name(unsigned, fault).map_err(|fault| ParseFloatError::new(text, fault))?
        }
    };
    let mut significand = Truncated { integer: literal.head, sticky: !literal.tail.is_empty() };
    let mut exponent = literal.exponent.clamp(-BINARY_LIMIT, BINARY_LIMIT) as i32;
    let is_whole_word = exponent == 0 && !significand.sticky;
    if !literal.is_hex && !is_whole_word && literal.head != W::ZERO {
        let decimal = exponent.clamp(-DECIMAL_LIMIT, DECIMAL_LIMIT);
        exponent = to_binary(format, options, &mut significand, decimal, &literal, exact);
    }
    Ok(Reading { negative, category, significand, exponent })
}

/// Reads the name of infinity or NaN, or else passes on the `fault` of the text as a number.
#[cold]
fn read_name<'a>(text: &'a [u8], fault: Fault<'a>) -> Result<Category, Fault<'a>> {
    let (category, rest) = match strip_word(text, b"inf") {
        Some(rest) => (Category::Infinite, strip_word(rest, b"inity").unwrap_or(rest)),
        None => (Category::Nan, strip_word(text, b"nan").ok_or(fault)?),
    };
    if rest.is_empty() { Ok(category) } else { Err((Kind::UnexpectedCharacter, rest)) }
}

/// Converts a nonzero literal's leading digits, of which the last is worth 10^decimal, to the
/// number's first N + 1 or N + 2 bits. Returns the exponent of the last bit.
#[inline(always)]
fn to_binary<W: TextWord>(
    format: Format,
    options: Options,
    significand: &mut Truncated<W>,
    decimal: i32,
    literal: &Literal<'_, W>,
    exact: &mut Expansion,
) -> i32 {
    let precision = format.precision() as i32;
    // The number is in [2^order, 2^(order + 2)).
    let order = literal.head.bit_len() - 1 + log2_of_pow10(decimal);
    let exponent = order - precision;
    if order > format.max_exponent() || order + 2 <= format.min_exponent() - precision {
        // It overflows, or is under half of the least subnormal, whatever its digits.
        *significand = Truncated { integer: W::ONE << format.precision(), sticky: true };
    } else if Scale::new(-exponent, decimal).apply(significand).is_err() {
        let near = significand.integer + W::ONE;
        // Rounding to nearest with no flags needs the exact comparison only at a possible tie. A
        // value of the format that was printed with many digits always comes here, but is no tie.
        let half = W::ONE + (near >> (format.precision() + 1));
        let may_tie = order < format.min_exponent() || near & (half + half - W::ONE) == half;
        if may_tie || !options.only_ties_matter {
            exact.start(near, exponent);
            significand.settle(compare(literal, decimal, exact));
        }
    }
    exponent
}

/// Compares a literal, whose head ends at 10^decimal, with a number's exact digits.
#[cold]
#[inline(never)]
fn compare<W: TextWord>(literal: &Literal<'_, W>, decimal: i32, exact: &mut Expansion) -> Ordering {
    let mut side = literal.head.cmp(&exact.take_through(decimal));
    let mut tail = literal.tail.iter().filter(|byte| byte.is_ascii_digit());
    while side.is_eq() {
        if exact.is_finished() {
            return if tail.any(|&byte| byte != b'0') { Ordering::Greater } else { side };
        }
        side = tail.next().map_or(Ordering::Less, |byte| (byte - b'0').cmp(&exact.next_digit()));
    }
    side
}
