//! Decimal and hex text, correctly rounded, with no allocator.
//!
//! Reading (`scan`, `read`) and shortest writing (`shortest`) both multiply by a power of ten in
//! one word (`power`, `scale`). When that cannot decide, and for writing with a precision
//! (`rounded`), they take a value's exact digits from an `expansion`. `decimal` and `hex` choose a
//! notation, and `numeral` sets it out.
//!
//! The format is a run-time value here and only the word is generic, so binary32 and binary64 share
//! one copy of the code. To keep the stack shallow on Cortex-M0, whose frames are large, the steps
//! are `inline(never)` functions that work in place and seldom call each other. The text benchmark
//! checks their stack.
//!
//! Two functions serve other languages' rules:
//! - [`shortest_digits`] gives bare digits and an exponent, with the choices in [`Shortest`].
//! - [`read_literal`] reads a number from source code, where it may hold underscores.

mod decimal;
mod error;
mod expansion;
mod hex;
mod numeral;
mod power;
mod read;
mod rounded;
mod scale;
mod scan;
mod scratch;
mod shortest;
mod value;

use core::fmt::{self, Formatter};

pub(crate) use decimal::Notation;
pub use error::{ParseFloatError, ParseFloatErrorKind};
pub(crate) use hex::{LOWER as LOWER_HEX, UPPER as UPPER_HEX};
use power::TextWord;
use read::{Options, Reading};
use scan::Underscores;
use scratch::with_expansion;
pub(crate) use shortest::{Shortest, ShortestDigits};
use value::{Category, Decoded};

use crate::env::{Context, Env};
use crate::format::{Format, Layout, Packed, Shape, Static, with_layout};
use crate::kernel::compose;
use crate::kernel::modes::{self, Kind};
use crate::word::Word;

/// The widest exponent that decimal text serves. Each further bit would double the stack.
const MAX_DECIMAL_EXPONENT_BITS: u32 = 15;

/// Past this K a power of ten takes many steps, and their errors need the spare bits of a `u128`.
const MAX_NARROW_EXPONENT_BITS: u32 = 11;

/// Whether this format's text is computed in `u64`, rather than `u128`.
const fn is_narrow(format: Format) -> bool {
    format.precision() <= u64::MAX_PRECISION && format.exponent_bits() <= MAX_NARROW_EXPONENT_BITS
}

/// Evaluates `body` with `W` as the word for `shape`, whose type is `S`. For a fixed format the
/// condition is a constant, and only one word's code is compiled.
macro_rules! with_word {
    ($S:ty, $shape:expr, |$W:ident| $body:expr) => {
        if const { matches!(<$S>::FIXED, Some(format) if is_narrow(format)) }
            || const { <$S>::FIXED.is_none() } && is_narrow($shape.format())
        {
            type $W = u64;
            $body
        } else {
            type $W = u128;
            $body
        }
    };
}

/// The shortest digits that read back to the magnitude of `value`. There are none for a zero, an
/// infinity or a NaN, or past K = 15.
pub(crate) fn shortest_digits<T: Static>(value: T, choices: Shortest) -> Option<ShortestDigits> {
    let format = T::SHAPE.format();
    with_word!(T::PackedShape, T::SHAPE, |W| {
        let value = Decoded::<W>::decode(format, value.raw());
        (value.has_digits() && format.exponent_bits() <= MAX_DECIMAL_EXPONENT_BITS).then(|| {
            let (integer, unit) = with_expansion(T::SHAPE, |exact| choices.decimal(&value, exact));
            let mut digits = ShortestDigits::empty();
            digits.set(integer, unit);
            digits
        })
    })
}

/// As [`parse`], but skips underscores among the digits of the significand and the exponent.
/// The caller checks its own language's grammar first, and removes any suffix.
pub(crate) fn read_literal<T: Static>(text: &str, env: &mut Env) -> Result<T, ParseFloatError> {
    read_rounded(T::SHAPE, text, Underscores::Skip, env.context())
}

/// Reads decimal or hex text, and rounds it once.
#[inline(always)]
pub(crate) fn parse<T: Packed>(
    shape: T::PackedShape,
    text: &str,
    env: impl Context,
) -> Result<T, ParseFloatError> {
    read_rounded(shape, text, Underscores::Reject, env)
}

#[inline]
fn read_rounded<T: Packed, C: Context>(
    shape: T::PackedShape,
    text: &str,
    underscores: Underscores,
    env: C,
) -> Result<T, ParseFloatError> {
    let (text, options) = (text.as_bytes(), Options { underscores, only_ties_matter: C::QUIET });
    with_word!(T::PackedShape, shape, |W| {
        let reading =
            with_expansion(shape, |exact| read::read::<W>(shape.format(), text, options, exact))?;
        if const { !C::QUIET } && env.has_modes() {
            return Ok(round_under_modes(shape, reading, env));
        }
        Ok(round(shape, reading, env))
    })
}

#[inline]
fn round<T: Packed, W: TextWord>(
    shape: T::PackedShape,
    Reading { negative, category, significand, exponent }: Reading<W>,
    env: impl Context,
) -> T {
    with_layout!(T::PackedShape, shape, |layout| {
        let bits = match category {
            Category::Finite => {
                compose(layout, negative, significand.integer, exponent, significand.sticky, env)
            }
            Category::Infinite => layout.sign_for(negative) | layout.infinity(),
            Category::Nan => layout.sign_for(negative) | layout.infinity() | layout.quiet_bit(),
        };
        T::from_raw(shape, bits)
    })
}

#[cold]
fn round_under_modes<T: Packed, W: TextWord>(
    shape: T::PackedShape,
    reading: Reading<W>,
    env: impl Context,
) -> T {
    with_layout!(T::PackedShape, shape, |layout| {
        let bits = modes::compute(Kind::Conversion, layout, layout, [], env, |[], env| {
            round::<T, W>(shape, reading, env).raw()
        });
        T::from_raw(shape, bits)
    })
}

/// Writes in decimal where the format allows it, and otherwise in hex.
#[inline]
pub(crate) fn write<T: Packed>(value: T, f: &mut Formatter<'_>, notation: Notation) -> fmt::Result {
    let format = value.shape().format();
    let is_finite = || value.raw::<u128>() & format.infinity() != format.infinity();
    if format.exponent_bits() > MAX_DECIMAL_EXPONENT_BITS && is_finite() {
        let case = if notation == Notation::UpperExp { &hex::UPPER } else { &hex::LOWER };
        return write_hex(value, f, case);
    }
    let shape = value.shape();
    with_word!(T::PackedShape, shape, |W| {
        with_expansion(shape, |exact| decimal::write::<W>(f, format, value.raw(), notation, exact))
    })
}

#[inline]
pub(crate) fn write_hex<T: Packed>(
    value: T,
    f: &mut Formatter<'_>,
    case: &hex::LetterCase,
) -> fmt::Result {
    let shape = value.shape();
    with_word!(T::PackedShape, shape, |W| hex::write::<W>(f, shape.format(), value.raw(), case))
}
