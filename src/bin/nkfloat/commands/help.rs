//! The parts of `--help` that several commands share.

use std::fmt;

use nkfloat::catalog::{BlockFormat, FloatType, IntegerType, Operation, SmallFormat};

use crate::arguments::lookup::names;
use crate::commands::eval;

pub struct Formats;

impl fmt::Display for Formats {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let named = names(&FloatType::NAMED).join(" ");
        let small = names(SmallFormat::NAMED).join(" ");
        write!(
            f,
            "\
Formats:
  {named} tf32, or n<N>k<K> such as n40k9:
  precision N from 2 to 113 and exponent width K from 2 to 24, with N + K at most 128.
  e<K>m<M> is the same with M = N - 1 fraction bits.
  FP8, FP6 and FP4: {small}
  A block's scale, for conversions alone: e8m0fnu
"
        )
    }
}

pub struct Functions;

impl fmt::Display for Functions {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let operations =
            wrap(&names(Operation::NAMED), 80 - "OP is ".len()).join("\n                   ");
        let blocks = names(BlockFormat::NAMED).join(" ");
        let integers = names(&IntegerType::NAMED).join(" ");
        write!(
            f,
            "\
Functions:
  FORMAT_OP        OP is {operations}
  TYPE_to_TYPE     between two formats, or a format and text or an integer type:
                   {integers}
  FORMAT_dotN_FORMAT, BLOCK_dotN_FORMAT
                   N products and an addend, rounded once. N is from 1 to 1024, or a block's length:
                   {blocks}
  f32_to_java, f64_to_java
"
        )
    }
}

/// The functions of `eval`.
pub struct Calls;

impl fmt::Display for Calls {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        writeln!(f, "Functions:\n  {}", wrap(&names(&eval::functions()), 96).join("\n  "))
    }
}

/// Lines of at most `room` characters.
fn wrap(words: &[&str], room: usize) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for &word in words {
        match lines.last_mut().filter(|line| line.len() + word.len() < room) {
            Some(line) => *line += &format!(" {word}"),
            None => lines.push(word.to_owned()),
        }
    }
    lines
}

/// The options of the commands that read vectors.
pub const FILES: &str = "\
Files:
  Spaces, commas, semicolons or '_' part the columns, and a title or a header may stand above them.
  A value is its bits in hex or in binary, an exact hex float such as 0x1.8p3, or under -cpu riscv
  a NaN-boxed register.
  -radix RADIX     2, 10 or 16: the radix of the bits (default: 16, or 2 if a line cannot be hex)
  -columns LIST    read only these columns, in this order, as in 2,3 or 1-3,5
";

pub const OPTIONS: &str = "\
Arithmetic options:
  -rnear_even      round to nearest, ties to even (default); also -rne
  -rnear_maxMag    round to nearest, ties away from zero; also -rmm
  -rminMag         round toward zero; also -rtz
  -rmin, -rmax     round toward negative or positive infinity; also -rdn, -rup
  -rodd            round to odd; also -rod
  -tininessafter   judge tininess after rounding (default)
  -tininessbefore  judge tininess before rounding
  -notexact        rounding to an integer does not raise inexact (default)
  -exact           rounding to an integer raises inexact
  -cpu CPU         take NaNs, invalid integers and tininess from x86, x87, arm or riscv
  -ftz, -daz       flush tiny results, or subnormal operands, to zero
  -defaultnan      make every NaN result the default NaN
  -denormal        report a subnormal operand, as the flag 20
  -awayflag        report a result that was rounded away from zero, as the flag 40
  -saturate        give the largest finite value for an overflow or a converted infinity
  -precision32, -precision64, -precision80
                   round extF80's add, sub, mul, div and sqrt to 24, 53 or 64 (default) bits
";
