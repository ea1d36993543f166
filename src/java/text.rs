//! Java's `toString` and `toHexString`, as specified since Java 19.

use core::fmt::{self, Display, Formatter, Write};
use core::ops::Range;

use super::{StandardFloat, Value};
use crate::text::{Shortest, shortest_digits};
use crate::{BinaryFloat, Parts};

/// The powers of ten that are written without an exponent.
const PLAIN_EXPONENTS: Range<i32> = -3..7;

/// Java's `toString`. A `char` is its character, or U+FFFD if it is half of a surrogate pair.
///
/// Width, fill, alignment and `+` work as for Rust's numbers. A `float` or `double` ignores the
/// precision.
impl Display for Value {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Boolean(x) => x.fmt(f),
            Self::Byte(x) => x.fmt(f),
            Self::Short(x) => x.fmt(f),
            Self::Char(x) => char::from_u32(x.into()).unwrap_or(char::REPLACEMENT_CHARACTER).fmt(f),
            Self::Int(x) => x.fmt(f),
            Self::Long(x) => x.fmt(f),
            Self::Float(x) => write_number(f, x, write_decimal),
            Self::Double(x) => write_number(f, x, write_decimal),
        }
    }
}

/// `Float.toHexString` and `Double.toHexString`: `0x1.8p1`, `-0x0.0p0`, `0x0.000002p-126`, `NaN`.
pub fn to_hex_string<T: StandardFloat>(x: T) -> impl Display {
    Hex(x)
}

struct Hex<T>(T);

impl<T: BinaryFloat> Display for Hex<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write_number(f, self.0, write_hex)
    }
}

/// What the two notations share. `write_magnitude` gets a finite value with no sign.
fn write_number<T: BinaryFloat>(
    f: &mut Formatter<'_>,
    x: T,
    write_magnitude: fn(&mut Buffer, T) -> fmt::Result,
) -> fmt::Result {
    let mut text = Buffer::default();
    if x.is_nan() {
        text.write_str("NaN")?;
    } else if x.is_infinite() {
        text.write_str("Infinity")?;
    } else {
        write_magnitude(&mut text, x.abs())?;
    }
    f.pad_integral(x.is_nan() || x.is_sign_positive(), "", text.as_str()?)
}

fn write_decimal<T: BinaryFloat>(out: &mut Buffer, x: T) -> fmt::Result {
    let Some(decimal) = shortest_digits(x, Shortest { ties_to_even: true, at_least_two: true })
    else {
        return out.write_str("0.0");
    };
    // `{:0<1}` writes the zero that stands for an empty fraction.
    let (digits, exponent) = (decimal.as_str(), decimal.exponent());
    if !PLAIN_EXPONENTS.contains(&exponent) {
        let (first, fraction) = digits.split_at(1);
        write!(out, "{first}.{fraction:0<1}E{exponent}")
    } else if exponent < 0 {
        let width = digits.len() + exponent.unsigned_abs() as usize - 1;
        write!(out, "0.{digits:0>width$}")
    } else {
        let width = exponent as usize + 1;
        let (whole, fraction) = digits.split_at(width.min(digits.len()));
        write!(out, "{whole:0<width$}.{fraction:0<1}")
    }
}

fn write_hex<T: BinaryFloat>(out: &mut Buffer, x: T) -> fmt::Result {
    let Parts { exponent, significand, .. } = x.to_parts().ok_or(fmt::Error)?;
    let fraction_bits = T::FORMAT.precision() - 1;
    let exponent = if significand == 0 { 0 } else { exponent + fraction_bits as i32 };

    let mut width = fraction_bits.div_ceil(4) as usize;
    let fraction = significand as u64 % (1 << fraction_bits);
    let mut fraction = fraction << (width as u32 * 4 - fraction_bits);
    while width > 1 && fraction % 16 == 0 {
        fraction /= 16;
        width -= 1;
    }
    write!(out, "0x{}.{fraction:0width$x}p{exponent}", u8::from(x.is_normal()))
}

/// A buffer for the longest text of a magnitude. Padding needs the whole text before any is
/// written.
#[derive(Default)]
struct Buffer {
    bytes: [u8; "2.2250738585072014E-308".len()],
    len: usize,
}

impl Buffer {
    fn as_str(&self) -> Result<&str, fmt::Error> {
        core::str::from_utf8(&self.bytes[..self.len]).map_err(|_| fmt::Error)
    }
}

impl Write for Buffer {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let end = self.len + text.len();
        self.bytes.get_mut(self.len..end).ok_or(fmt::Error)?.copy_from_slice(text.as_bytes());
        self.len = end;
        Ok(())
    }
}
