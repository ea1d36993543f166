//! `nkfloat show`: takes a value apart, or describes a format.

use std::cmp::Ordering;
use std::ffi::OsString;
use std::io::{self, Write};
use std::num::FpCategory;

use nkfloat::catalog::FloatType;
use nkfloat::{DynFloat, Flags, Parts};

use crate::arguments::options::Options;
use crate::commands::calculator::{Request, bit_pattern, shortest};
use crate::commands::hints;
use crate::error::{Error, Result, Status};
use crate::output::escape::quote;
use crate::output::table;
use crate::output::terminal::{self, Colour, Palette};
use crate::values::digits::{DigitString, Radix};
use crate::values::{compute, hex};

pub const HELP: &str = "\
Takes a value apart: its fields, class, exact value, rounding error and neighbours.

Usage: nkfloat show [-f FORMAT[,FORMAT...]] [OPTIONS] [VALUE...]

VALUE is a number (0.1, -1e-40, 0x1.8p3, inf, nan) or a bit pattern (0x3DCCCCCD, 0b01111011).
With no VALUE, describes the format (default f64).

Examples:
  nkfloat show -f f32 0.1
  nkfloat show -f f16 0x7BFF
  nkfloat show -f n17k7
";

/// How many characters of the error are shown after its point.
const ERROR_FRACTION: usize = 30;

type Rows = Vec<Vec<String>>;

fn row(label: &str, text: impl ToString) -> Vec<String> {
    vec![label.to_owned(), text.to_string()]
}

pub fn main(args: &[OsString]) -> Result<Status> {
    let Request { formats, has_formats, options, operands } = Request::parse(args)?;
    let mut tables = Vec::new();
    if operands.is_empty() {
        tables.extend(formats.iter().map(|&float| describe_format(float)));
    }
    let texts = || operands.iter().map(|text| text.trim());
    // Without `-f`, a bit pattern may have been meant for another format of exactly its length.
    let rivals = |text| {
        let mut filled = hints::formats_filled_by(text, &hints::named_formats());
        filled.retain(|float| !has_formats && !formats.contains(float));
        filled
    };
    for text in texts() {
        for &float in &formats {
            let rows = describe_value(float, text, options);
            tables.push(rows.map_err(|error| match rivals(text).first() {
                Some(rival) => error.advising(format!("it fits '-f {rival}'")),
                None => error,
            })?);
        }
    }
    let mut out = terminal::output();
    for (index, rows) in tables.iter().enumerate() {
        if index > 0 {
            writeln!(out)?;
        }
        table::write(&mut out, rows, |_, column| column == 0)?;
    }
    out.flush()?;
    // The notes come last, so that a long value does not push them off the screen.
    for text in texts() {
        hints::note_bit_pattern(text, "the bits of f64", &rivals(text));
    }
    Ok(Status::Success)
}

fn describe_format(float: FloatType) -> Rows {
    let format = float.fields();
    let (n, k) = (format.precision(), format.exponent_bits());
    let integer_bit = if float == FloatType::F80 { " + 1 integer" } else { "" };
    let layout = format!("1 sign + {k} exponent{integer_bit} + {} fraction", n - 1);
    let extreme = |label: &str, value: DynFloat| {
        let mut cells = value_row(label, float, value);
        if Radix::for_format(format) == Radix::Ten {
            cells.push(format!("{value:x}"));
        }
        cells
    };
    let (largest, bias) = (float.largest(), float.bias());
    let power_of_two = |exponent| {
        DynFloat::from_parts(float.format(), Parts { negative: false, exponent, significand: 1 })
    };
    let mut rows = vec![
        row("format", float),
        row("bits", format!("{} = {layout}", float.width())),
        row("N (precision)", n),
        row("K (exponent width)", k),
        row("Emin", 1 - bias),
    ];
    match largest.log_b().unwrap_or_default() {
        max_exponent if max_exponent == bias => rows.push(row("Emax and bias", bias)),
        max_exponent => rows.extend([row("Emax", max_exponent), row("bias", bias)]),
    }
    rows.extend([
        extreme("largest finite", largest),
        extreme("smallest normal", power_of_two(1 - bias)),
        extreme("smallest subnormal", float.decode(1)),
        extreme("epsilon", power_of_two(1 - n as i32)),
    ]);
    if let FloatType::Small(_) = float {
        rows.extend([
            patterns_row("infinities", float, DynFloat::is_infinite),
            patterns_row("NaNs", float, DynFloat::is_nan),
            patterns_row("zeros", float, DynFloat::is_zero),
        ]);
    }
    rows
}

/// The bit patterns of a small format that are of some kind.
fn patterns_row(label: &str, float: FloatType, is_of_kind: fn(DynFloat) -> bool) -> Vec<String> {
    let patterns = (0..1 << float.width()).filter(|&bits| is_of_kind(float.decode(bits)));
    let written: Vec<String> = patterns.map(|bits| bit_pattern(float, bits)).collect();
    row(label, if written.is_empty() { "none".to_owned() } else { written.join(" ") })
}

fn value_row(label: &str, float: FloatType, value: DynFloat) -> Vec<String> {
    vec![label.to_owned(), bit_pattern(float, float.encode(value)), shortest(value)]
}

fn describe_value(float: FloatType, text: &str, options: Options) -> Result<Rows> {
    let mut env = options.env();
    let pattern = read_bit_pattern(float, text)?;
    let bits = match pattern {
        Some(bits) => bits,
        None => match compute::from_text(float, text, &mut env) {
            Ok(value) => float.encode(value),
            Err(error) => return Err(hints::not_a_number(text, error)),
        },
    };
    let value = float.decode(bits);
    let format = float.fields();

    let mut rows = vec![
        row(
            "format",
            format!("{float} (N = {}, K = {})", format.precision(), format.exponent_bits()),
        ),
        row("value", shortest(value)),
        row("bits", bit_pattern(float, bits)),
    ];
    rows.extend(draw_fields(float, bits).map(|line| row("", line)));
    rows.push(row("class", class(float, value)));
    if let Some(Parts { negative, exponent, significand }) = float.parts(value) {
        let exact = DigitString::exact(significand, exponent, Radix::for_format(format));
        let sign = if negative { "-" } else { "" };
        rows.push(row("exact", format!("{sign}{exact}")));
        let product = format!("{sign}{significand} * 2^{exponent}");
        rows.push(row("", format!("= {product} = {value:x}")));
    }
    // In a small format a number may become a NaN, and a NaN a number.
    if pattern.is_none() && !(value.is_nan() && env.flags().is_empty()) {
        rows.push(row("error", rounding_error(float, text, value, env.flags())));
        rows.push(row("flags", env.flags()));
    }
    let neighbours = compute::neighbours(float, value);
    for (label, neighbour) in ["next up", "next down"].into_iter().zip(neighbours) {
        // An infinity has one neighbour, and a NaN none.
        let other = neighbour.filter(|x| x.partial_cmp(&value).is_some_and(Ordering::is_ne));
        rows.extend(other.map(|neighbour| value_row(label, float, neighbour)));
    }
    if !float.is_canonical(bits) {
        let canonical = bit_pattern(float, float.encode(value));
        rows.push(row("note", format!("the x87 never produces this; it is read as {canonical}")));
    }
    if pattern.is_none() && is_padded_hex(float, text) {
        rows.push(row("note", format!("read as a decimal number; the bit pattern is 0x{text}")));
    }
    Ok(rows)
}

/// The bits that `text` gives, or `None` if it is to be read as a number.
fn read_bit_pattern(float: FloatType, text: &str) -> Result<Option<u128>> {
    let is_made_of = |digits: &str, radix| {
        !digits.is_empty() && digits.chars().all(|digit| digit.is_digit(radix))
    };
    let too_wide =
        || Error::new(format!("{} is too wide for {float}'s {} bits", quote(text), float.width()));
    let plain = text.replace('_', "");
    if let Some(binary) = plain.strip_prefix("0b").filter(|digits| is_made_of(digits, 2)) {
        if binary.trim_start_matches('0').len() > float.width() as usize {
            return Err(too_wide());
        }
        return Ok(u128::from_str_radix(binary, 2).ok());
    }
    let digits = hex::without_prefix(&plain);
    let is_decimal = match plain.split_once(['e', 'E']) {
        Some((number, exponent)) => is_made_of(number, 10) && is_made_of(exponent, 10),
        None => is_made_of(&plain, 10),
    };
    // Without its prefix a pattern has every digit, so that `1e` and `1f` stay mistyped numbers.
    let is_marked = hex::has_prefix(&plain) || is_padded_hex(float, &plain) && !is_decimal;
    if is_marked && is_made_of(digits, 16) {
        return hex::parse(digits, float.width()).map(Some).map_err(|_| too_wide());
    }
    if !is_decimal && plain.len() > 2 && is_made_of(&plain, 16) {
        return Err(Error::new(format!(
            "{} is no number, nor the {} hex digits of {float}; -f names another format",
            quote(text),
            float.width().div_ceil(4)
        )));
    }
    Ok(None)
}

/// Whether `text` could be a value from a line of test vectors.
fn is_padded_hex(float: FloatType, text: &str) -> bool {
    text.len() == float.width().div_ceil(4) as usize
        && text.bytes().all(|byte| byte.is_ascii_hexdigit())
        && hex::parse(text, float.width()).is_ok()
}

/// A box around each field's bits, under the field's name.
fn draw_fields(float: FloatType, bits: u128) -> [String; 4] {
    let format = float.fields();
    let layout = [
        ("sign", 1, Colour::Yellow),
        ("exponent", format.exponent_bits(), Colour::Green),
        ("integer", float.width() - format.width(), Colour::Bold),
        ("fraction", format.precision() - 1, Colour::Cyan),
    ];
    let palette = Palette::of(&io::stdout());
    let all_digits = format!("{bits:00$b}", float.width() as usize);
    let mut rest = all_digits.as_str();
    let (mut names, mut border, mut cells) = (String::new(), "+".to_owned(), "|".to_owned());
    for (name, length, colour) in layout.into_iter().filter(|&(_, length, _)| length > 0) {
        let digits;
        (digits, rest) = rest.split_at(length as usize);
        let width = name.len().max(digits.len());
        names += &format!("  {name:width$} ");
        border += &format!("-{:-<width$}-+", "");
        cells += &format!(" {} |", palette.paint(colour, format!("{digits:width$}")));
    }
    [names.trim_end().to_owned(), border.clone(), cells, border]
}

fn class(float: FloatType, value: DynFloat) -> String {
    let (format, bias) = (value.format(), float.bias());
    let exponent = value.log_b().unwrap_or_default();
    let sign = if value.is_sign_negative() { "negative" } else { "positive" };
    match value.classify() {
        FpCategory::Nan if float.encode(value) == float.encode(-value) => {
            "NaN, in the place of negative zero".to_owned()
        }
        FpCategory::Nan => {
            let kind = if value.is_signaling() { "signalling" } else { "quiet" };
            let payload = value.abs().to_bits() & !DynFloat::nan(format).to_bits();
            let payload = payload >> (format.precision() - float.fields().precision());
            format!("{sign} {kind} NaN, payload 0x{payload:X}")
        }
        FpCategory::Infinite => format!("{sign} infinity"),
        FpCategory::Zero => format!("{sign} zero"),
        _ if exponent + bias < 1 => format!("{sign} subnormal, exponent {}", 1 - bias),
        _ => format!("{sign} normal, exponent {} - {bias} = {exponent}", exponent + bias),
    }
}

/// `value` minus the number that was typed, which raised `flags` in being read.
fn rounding_error(float: FloatType, typed: &str, value: DynFloat, flags: Flags) -> String {
    // Of the texts that the library reads, only the names of infinity and NaN have an `n`.
    if typed.contains(['n', 'N']) && !flags.is_empty() {
        return "undefined: a value of another kind takes its place".to_owned();
    }
    // Arm's flushing raises underflow alone.
    if (flags & (Flags::INEXACT | Flags::UNDERFLOW)).is_empty() {
        return "0 (exact)".to_owned();
    }
    let Some(parts) = float.parts(value) else {
        return "infinite: the number is too large for the format".to_owned();
    };
    // A zero may lack the number's sign.
    let is_negative = typed.starts_with('-');
    let Some(typed) = DigitString::parse(typed) else {
        return "unknown: the number's exponent is too long".to_owned();
    };
    let exact = DigitString::exact(parts.significand, parts.exponent, typed.radix());
    let (order, error) = exact.distance(&typed);
    let sign = if order.is_lt() == is_negative { '+' } else { '-' };
    let absolute = format!("{sign}{}", error.abridged(ERROR_FRACTION));
    let unit = DigitString::exact(1, parts.exponent, typed.radix());
    let is_flushed = value.is_zero() && error.distance(&unit).0.is_ge();
    if flags.contains(Flags::OVERFLOW) || is_flushed {
        return absolute;
    }
    format!("{absolute} ({} ulp)", fraction_of(&error, &unit))
}

/// `part` / `whole`, which is below 1, to three places.
fn fraction_of(part: &DigitString, whole: &DigitString) -> String {
    // A thousand times this many decimal digits fit a `u128`.
    const LEADING_DIGITS: i64 = 34;
    let [part, whole] =
        [part, whole].map(|number| number.window(whole.end_place(), LEADING_DIGITS));
    match (1000 * part + whole / 2) / whole {
        0 => "under 0.001".to_owned(),
        1000.. => "over 0.999".to_owned(),
        thousandths => format!("0.{thousandths:03}"),
    }
}
