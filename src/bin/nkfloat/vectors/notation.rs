//! One column's value: its bits in some radix, a hex float, or a NaN-boxed value.

use std::fmt;

use nkfloat::catalog::FloatType;
use nkfloat::{Cpu, Env, Flags};

use crate::arguments::layout::Radix;
use crate::error::{Error, Result};
use crate::output::escape::quote;
use crate::values::compute;
use crate::values::hex::{self, Hex};
use crate::vectors::function::Type;

/// Reads the bits of a value of this `kind`.
#[inline]
pub fn parse(column: &str, kind: Type, radix: Radix, cpu: Option<Cpu>) -> Result<u128> {
    match (parse_bits(column, kind.width(), radix), kind) {
        (Err(error), Type::Float(float)) => parse_float(column, float, radix, cpu, error),
        (parsed, _) => parsed,
    }
}

/// Reads at most `width` bits. Underscores may group the digits, and `0x` marks hex in any radix.
#[inline]
pub fn parse_bits(column: &str, width: u32, radix: Radix) -> Result<u128> {
    match radix {
        Radix::Hex => hex::parse(column, width).or_else(|_| parse_unusual(column, width, radix)),
        _ => parse_unusual(column, width, radix),
    }
}

fn parse_unusual(column: &str, width: u32, radix: Radix) -> Result<u128> {
    let text = column.replace('_', "");
    if radix != Radix::Hex && !hex::has_prefix(&text) {
        return parse_digits(&text, width, radix);
    }
    hex::parse(&text, width).map_err(|error| {
        let fits = |radix| parse_digits(&text, width, radix).is_ok();
        match (fits(Radix::Binary), fits(Radix::Decimal)) {
            (true, _) => error.advising("if the file is in binary, use -radix 2"),
            (_, true) => error.advising("if the file is in decimal, use -radix 10"),
            _ => error,
        }
    })
}

/// Reads binary or decimal digits. A negative decimal number stands for its two's complement.
fn parse_digits(text: &str, width: u32, radix: Radix) -> Result<u128> {
    let (name, prefix) = if radix == Radix::Binary { ("binary", "0b") } else { ("decimal", "-") };
    let digits = text.strip_prefix(prefix).unwrap_or(text);
    if digits.is_empty() || !digits.chars().all(|c| c.is_digit(radix as u32)) {
        return Err(Error::new(format!("{} is not a bit pattern in {name}", quote(text))));
    }
    let all_ones = u128::MAX >> (u128::BITS - width);
    match (u128::from_str_radix(digits, radix as u32), text.starts_with('-')) {
        (Ok(bits), false) if bits <= all_ones => Ok(bits),
        // `-0` is refused, since it can only have been meant as a float's value.
        (Ok(size), true) if (1..=1 << (width - 1)).contains(&size) => Ok(all_ones - (size - 1)),
        _ => Err(Error::new(format!("{} in {name} is no pattern of {width} bits", quote(text)))),
    }
}

/// Whether `column` has one binary digit for each of `width` bits.
pub fn is_full_binary(column: &str, width: u32) -> bool {
    let digits = || column.strip_prefix("0b").unwrap_or(column).bytes().filter(|&b| b != b'_');
    column.len() >= width as usize
        && digits().count() == width as usize
        && digits().all(|digit| matches!(digit, b'0' | b'1'))
}

/// Reads a float that is no bit pattern of its format, as `error` says.
#[cold]
fn parse_float(
    column: &str,
    float: FloatType,
    radix: Radix,
    cpu: Option<Cpu>,
    error: Error,
) -> Result<u128> {
    let text = column.to_ascii_lowercase();
    let unsigned = text.strip_prefix(['+', '-']).unwrap_or(&text);
    if hex::has_prefix(unsigned) && unsigned.contains(['.', 'p'])
        || hex::FLOAT_WORDS.contains(&unsigned)
    {
        return parse_hex_float(&text, float).map_err(|error| error.at(quote(column)));
    }
    let register = parse_bits(column, u128::BITS, radix).ok();
    match (register.and_then(|register| unbox(register, float.width())), cpu) {
        (Some(bits), Some(Cpu::RiscV)) => Ok(bits),
        (Some(_), _) => Err(error.advising("for RISC-V's NaN-boxing, use -cpu riscv")),
        (None, Some(Cpu::RiscV)) if register.is_some() => {
            Err(error.advising("NaN-boxing would set every bit above those"))
        }
        (None, _) => Err(error),
    }
}

fn parse_hex_float(text: &str, float: FloatType) -> Result<u128> {
    // C's suffixes, which only an exponent sets apart from the digits.
    let number = text.strip_suffix(['f', 'l']).filter(|_| text.contains('p')).unwrap_or(text);
    let env = &mut Env::default();
    let value = compute::from_text(float, number, env).map_err(Error::new)?;
    if env.flags() != Flags::NONE || value.is_nan() != text.contains("nan") {
        return Err(Error::new(format!("the number is not exact in {float}")));
    }
    Ok(float.encode(value))
}

/// The low `width` bits of a register whose other bits are all set, as RISC-V holds a narrow float.
fn unbox(register: u128, width: u32) -> Option<u128> {
    let size = u128::BITS - register.leading_zeros();
    let ones = register.checked_shr(width)?.trailing_ones();
    (size.is_power_of_two() && size == width + ones).then(|| register & ((1 << width) - 1))
}

/// Displays `bits`. In hex and in binary they are padded to `width`.
pub struct Digits {
    pub bits: u128,
    pub width: u32,
    pub radix: Radix,
}

impl fmt::Display for Digits {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Self { bits, width, radix } = *self;
        match radix {
            Radix::Binary => write!(f, "{bits:00$b}", width as usize),
            Radix::Decimal => write!(f, "{bits}"),
            Radix::Hex => Hex { bits, width }.fmt(f),
        }
    }
}
