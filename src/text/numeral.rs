//! Lays out digits as text, with the sign, point, zeros, exponent and padding.

use core::fmt::{self, Alignment, Formatter};

use crate::format::write_fill;

use crate::word::Multiply;

const ZEROS: &str = "00000000000000000000000000000000";
pub(super) const DECIMAL_DIGITS: &str = "0123456789";

/// A number's significant digits.
pub(super) trait DigitSource {
    /// Writes so many more of them.
    fn write(&mut self, f: &mut Formatter<'_>, count: usize) -> fmt::Result;
}

impl DigitSource for &str {
    fn write(&mut self, f: &mut Formatter<'_>, count: usize) -> fmt::Result {
        let now;
        (now, *self) = self.split_at_checked(count).unwrap_or_default();
        f.write_str(now)
    }
}

/// Everything about a number's text but its significant digits, which need not fit in memory.
pub(super) struct Numeral {
    /// The sign and any `0x`: what goes before zero padding.
    pub prefix: &'static str,
    /// How many significant digits there are. Zero has none.
    pub digits: usize,
    /// How many places the point lies to the right of where those digits start.
    pub point: i32,
    /// Zeros are added until this many digits follow the point.
    pub min_places: usize,
    /// The exponent's letter and sign, or nothing for no exponent.
    pub marker: &'static str,
    /// The exponent's magnitude.
    pub exponent: u32,
}

impl Numeral {
    /// The digits alone, as a whole number.
    pub fn plain(prefix: &'static str, digits: usize) -> Self {
        Self { prefix, digits, point: digits as i32, min_places: 0, marker: "", exponent: 0 }
    }

    #[inline(never)]
    pub fn write(&self, f: &mut Formatter<'_>, source: &mut dyn DigitSource) -> fmt::Result {
        let padding = f.width().map_or(0, |width| width.saturating_sub(self.len()));
        let (before, zeros) = match f.align() {
            _ if f.sign_aware_zero_pad() => (0, padding),
            Some(Alignment::Left) => (0, 0),
            Some(Alignment::Center) => (padding / 2, 0),
            Some(Alignment::Right) | None => (padding, 0),
        };
        write_fill(f, before)?;
        if !self.prefix.is_empty() {
            f.write_str(self.prefix)?;
        }
        write_zeros(f, zeros)?;
        self.write_significand(f, source)?;
        if !self.marker.is_empty() {
            f.write_str(self.marker)?;
            write_exponent(f, self.exponent)?;
        }
        write_fill(f, padding - before - zeros)
    }

    fn write_significand(
        &self,
        f: &mut Formatter<'_>,
        source: &mut dyn DigitSource,
    ) -> fmt::Result {
        let whole_digits = self.digits.min(self.point.max(0) as usize);
        if whole_digits > 0 {
            source.write(f, whole_digits)?;
        }
        write_zeros(f, self.whole_places() - whole_digits)?;
        if self.places() > 0 {
            f.write_str(".")?;
            write_zeros(f, (-self.point).max(0) as usize)?;
            source.write(f, self.digits - whole_digits)?;
            write_zeros(f, self.places() - self.significant_places())?;
        }
        Ok(())
    }

    fn whole_places(&self) -> usize {
        self.point.max(1) as usize
    }

    /// Places after the point, through the last significant digit.
    fn significant_places(&self) -> usize {
        (self.digits as i32 - self.point).max(0) as usize
    }

    fn places(&self) -> usize {
        self.significant_places().max(self.min_places)
    }

    fn len(&self) -> usize {
        let point = usize::from(self.places() > 0);
        let exponent = if self.marker.is_empty() { 0 } else { packed_digits(self.exponent).1 };
        let others = self.prefix.len() + self.whole_places() + point + self.marker.len();
        self.places().saturating_add(others + exponent as usize)
    }
}

/// The decimal digits of an exponent, one to a nibble and the first lowest, and their count.
fn packed_digits(exponent: u32) -> (u32, u32) {
    const TENTH_Q32: u32 = u32::MAX / 10 + 1;
    let (mut rest, mut packed, mut count) = (exponent, 0, 0);
    loop {
        // This is exact below 2^30, and an exponent is below 2^24.
        let quotient = rest.mul_wide(TENTH_Q32).high;
        (packed, count) = (packed << 4 | (rest - 10 * quotient), count + 1);
        rest = quotient;
        if rest == 0 {
            return (packed, count);
        }
    }
}

fn write_exponent(f: &mut Formatter<'_>, exponent: u32) -> fmt::Result {
    let (packed, count) = packed_digits(exponent);
    (0..count)
        .try_for_each(|index| write_digit(f, DECIMAL_DIGITS, (packed >> (4 * index)) as u8 & 0xF))
}

#[inline]
pub(super) fn write_digit(f: &mut Formatter<'_>, alphabet: &str, digit: u8) -> fmt::Result {
    let index = usize::from(digit);
    f.write_str(alphabet.get(index..index + 1).unwrap_or_default())
}

fn write_zeros(f: &mut Formatter<'_>, mut count: usize) -> fmt::Result {
    while count > 0 {
        let run = ZEROS.get(..count).unwrap_or(ZEROS);
        f.write_str(run)?;
        count -= run.len();
    }
    Ok(())
}
