//! The public interface to text: `FromStr`, the `parse` functions and the formatting traits.

use core::fmt::{self, Formatter};
use core::str::FromStr;

use super::{DynFloat, Float, Storage};
use crate::env::{Env, Quiet};
use crate::format::{Format, StaticFormat};
use crate::text::{LOWER_HEX, Notation, ParseFloatError, UPPER_HEX, parse, write, write_hex};

/// Reads all that Rust's `f64` does, and hex such as `0x1.8p3`, rounding once to nearest-even.
impl<const N: u32, const K: u32, B: Storage> FromStr for Float<N, K, B> {
    type Err = ParseFloatError;

    fn from_str(text: &str) -> Result<Self, ParseFloatError> {
        parse(StaticFormat, text, Quiet)
    }
}

impl<const N: u32, const K: u32, B: Storage> Float<N, K, B> {
    /// As [`str::parse`], in an environment.
    ///
    /// ```
    /// use nkfloat::{Env, F32, Flags, Round};
    ///
    /// let mut env = Env::new(Round::TowardZero);
    /// assert_eq!(F32::parse_with("0.1", &mut env)?.to_bits(), 0x3DCC_CCCC);
    /// assert_eq!(env.flags(), Flags::INEXACT);
    /// # Ok::<(), nkfloat::ParseFloatError>(())
    /// ```
    ///
    /// # Errors
    /// If the text is not a number, or is decimal and K is over 15. No flag is raised then.
    pub fn parse_with(text: &str, env: &mut Env) -> Result<Self, ParseFloatError> {
        parse(StaticFormat, text, env.context())
    }
}

impl DynFloat {
    /// Reads decimal or hex text into `format`, rounding once to nearest-even.
    ///
    /// # Errors
    /// If the text is not a number, or is decimal and K is over 15.
    pub fn parse(format: Format, text: &str) -> Result<Self, ParseFloatError> {
        parse(format, text, Quiet)
    }

    /// As [`parse`](Self::parse), in an environment.
    ///
    /// # Errors
    /// As [`parse`](Self::parse). No flag is raised then.
    pub fn parse_with(format: Format, text: &str, env: &mut Env) -> Result<Self, ParseFloatError> {
        parse(format, text, env.context())
    }
}

macro_rules! formatting {
    ($($(#[$doc:meta])* $trait:ident: $write:ident($style:expr);)*) => {$(
        $(#[$doc])*
        impl<const N: u32, const K: u32, B: Storage> fmt::$trait for Float<N, K, B> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                $write(*self, f, $style)
            }
        }

        $(#[$doc])*
        impl fmt::$trait for DynFloat {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                $write(*self, f, $style)
            }
        }
    )*};
}

formatting! {
    /// The shortest decimal that reads back, or with a precision the exact value rounded to
    /// nearest-even, as Rust's floats print. Past K = 15, hex.
    Display: write(Notation::Display);
    /// As `Display`, but with a point or an exponent always: `1.0`, `1e16`.
    Debug: write(Notation::Debug);
    /// As `Display`, with an exponent: `1.2e1`.
    LowerExp: write(Notation::LowerExp);
    /// As `Display`, with an exponent: `1.2E1`.
    UpperExp: write(Notation::UpperExp);
    /// The exact value as C's `%a` prints it: `0x1.8p+3`. For the encoding, print `to_bits()`.
    LowerHex: write_hex(&LOWER_HEX);
    /// The exact value as C's `%A` prints it: `0X1.8P+3`. For the encoding, print `to_bits()`.
    UpperHex: write_hex(&UPPER_HEX);
}
