//! The grammar of a number. One pass keeps the leading digits and notes where the rest are.

use super::error::ParseFloatErrorKind as Kind;
use super::power::TextWord;
use crate::word::rarely;

/// Bits in a hex digit, and enough for a decimal one.
pub(super) const DIGIT_BITS: u32 = 4;
/// An exponent stops growing here. No text has enough digits to bring it back into range.
const EXPONENT_LIMIT: i64 = 1 << 56;

/// Whether underscores among the digits are skipped, as in source code, or are errors.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Underscores {
    Skip,
    Reject,
}

/// What is wrong, and the text from there on.
pub(super) type Fault<'a> = (Kind, &'a [u8]);

/// An unsigned number as written.
pub(super) struct Literal<'a, W> {
    pub is_hex: bool,
    /// The leading digits: all of them, or enough to reach the top `DIGIT_BITS` of the word.
    pub head: W,
    /// The text of the digits after those, point and underscores included, if any is not zero.
    pub tail: &'a [u8],
    /// The power of ten, or for hex of two, that the last digit of `head` stands for.
    pub exponent: i64,
}

/// Whether the text starts with a minus, and what follows its sign.
#[inline]
pub(super) fn split_sign(text: &[u8]) -> (bool, &[u8]) {
    match text {
        [sign @ (b'+' | b'-'), rest @ ..] => (*sign == b'-', rest),
        _ => (false, text),
    }
}

/// What follows `word`, which is in lower case, if the text starts with it in any case.
pub(super) fn strip_word<'a>(text: &'a [u8], word: &[u8]) -> Option<&'a [u8]> {
    let (start, rest) = text.split_at_checked(word.len())?;
    start
        .iter()
        .zip(word)
        .all(|(byte, letter)| byte.to_ascii_lowercase() == *letter)
        .then_some(rest)
}

impl<'a, W: TextWord> Literal<'a, W> {
    pub const ZERO: Self = Self { is_hex: false, head: W::ZERO, tail: &[], exponent: 0 };

    /// Scans all of `text` into a literal that is still [`ZERO`](Self::ZERO).
    #[inline(never)]
    pub fn scan(&mut self, mut text: &'a [u8], underscores: Underscores) -> Result<(), Fault<'a>> {
        if let [b'0', b'x' | b'X', digits @ ..] = text {
            (self.is_hex, text) = (true, digits);
        }
        let mut rest = self.scan_significand(text, underscores)?;
        if let [marker, signed @ ..] = rest {
            if marker.to_ascii_lowercase() == if self.is_hex { b'p' } else { b'e' } {
                rest = self.scan_exponent(signed, underscores)?;
            }
        }
        if rest.is_empty() { Ok(()) } else { Err((Kind::UnexpectedCharacter, rest)) }
    }

    /// Returns what follows the digits and their point.
    #[inline]
    fn scan_significand(
        &mut self,
        mut rest: &'a [u8],
        underscores: Underscores,
    ) -> Result<&'a [u8], Fault<'a>> {
        let radix = W::from(if self.is_hex { 16u32 } else { 10 });
        let (mut head, mut kept, mut digits, mut point) = (W::ZERO, 0, 0, None);
        let (mut tail, mut tail_bits) = (rest, 0);
        // Each iteration reads a run of digits, and the character that ends it.
        loop {
            let before = rest.len();
            while let Some((digit, after)) = self.split_digit(rest) {
                if head >> (W::BITS - DIGIT_BITS) != W::ZERO {
                    break;
                }
                (head, rest) = (head.mul_low(radix) + W::from(digit), after);
            }
            if kept == digits {
                (kept, tail) = (kept + before - rest.len(), rest);
            }
            while let Some((digit, after)) = self.split_digit(rest) {
                (tail_bits, rest) = (tail_bits | digit, after);
            }
            digits += before - rest.len();
            match rest {
                [b'.', after @ ..] if point.is_none() => (point, rest) = (Some(digits), after),
                [b'_', after @ ..] if underscores == Underscores::Skip => rest = after,
                _ => break,
            }
        }
        self.head = head;
        if tail_bits != 0 {
            self.tail = tail.get(..tail.len() - rest.len()).unwrap_or_default();
        }
        let places = point.unwrap_or(digits) as isize - kept as isize;
        self.exponent = places as i64 * if self.is_hex { DIGIT_BITS.into() } else { 1 };
        if digits == 0 { Err((Kind::MissingDigits, rest)) } else { Ok(rest) }
    }

    /// The value of the digit that starts `text`, and what follows it.
    #[inline(always)]
    fn split_digit(&self, text: &'a [u8]) -> Option<(u32, &'a [u8])> {
        let (&byte, after) = text.split_first()?;
        let decimal = u32::from(byte).wrapping_sub(b'0'.into());
        if decimal < 10 {
            return Some((decimal, after));
        }
        rarely();
        let letter = byte.to_ascii_lowercase().wrapping_sub(b'a');
        (self.is_hex && letter < 6).then_some((u32::from(letter) + 10, after))
    }

    /// Returns what follows the exponent.
    #[inline]
    fn scan_exponent(
        &mut self,
        signed: &'a [u8],
        underscores: Underscores,
    ) -> Result<&'a [u8], Fault<'a>> {
        let (negative, mut rest) = split_sign(signed);
        if !rest.first().is_some_and(u8::is_ascii_digit) {
            return Err((Kind::MissingExponent, rest));
        }
        let mut magnitude = 0;
        while let [byte, after @ ..] = rest {
            if byte.is_ascii_digit() {
                magnitude = (magnitude * 10 + i64::from(byte - b'0')).min(EXPONENT_LIMIT);
            } else if *byte != b'_' || underscores == Underscores::Reject {
                break;
            }
            rest = after;
        }
        self.exponent += if negative { -magnitude } else { magnitude };
        Ok(rest)
    }
}
