//! What the byte of a block's scale or of an element means.

use crate::env::{Env, Flags};
use crate::float::F32Ext;
use crate::kernel::dot::{Factor, Operand};
use crate::small::{E8M0Fnu, SmallFormat};

/// An integer element is a count of 2^`INTEGER_UNIT`.
const INTEGER_UNIT: i32 = -6;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum ByteFormat {
    Small(SmallFormat),
    PowerOfTwo,
    Integer,
}

impl ByteFormat {
    /// The value of a byte, read under the modes that concern an operand.
    pub fn read(self, byte: u8, env: &mut Env) -> F32Ext {
        match self {
            Self::Small(small) => small.export(byte, env, |value, _| value.convert()),
            Self::PowerOfTwo => E8M0Fnu::from_bits(byte).wide(),
            Self::Integer => F32Ext::from_int(byte as i8).scale_b(INTEGER_UNIT),
        }
    }

    /// The byte for a value that is exact or rounded to odd. The environment must saturate.
    pub fn write(self, value: F32Ext, env: &mut Env) -> u8 {
        match self {
            Self::Small(small) => small.import(value, env),
            Self::PowerOfTwo => value.convert_with::<E8M0Fnu>(env).to_bits(),
            Self::Integer => {
                let count = value.scale_b(-INTEGER_UNIT).round_to_integral_exact_with(env);
                let byte = count.to_int::<i8>();
                if F32Ext::from_int(byte) != count {
                    env.raise(
                        Flags::INEXACT
                            | if value.is_finite() { Flags::OVERFLOW } else { Flags::NONE },
                    );
                }
                byte as u8
            }
        }
    }

    #[inline(always)]
    pub fn factor(self, byte: u8) -> Factor {
        match self {
            Self::Small(small) => small.factor(byte),
            Self::PowerOfTwo => match E8M0Fnu::from_bits(byte).log_b() {
                Some(exponent) => Factor { exponent, ..Factor::ONE },
                None => Factor::NAN,
            },
            Self::Integer => {
                let count = byte as i8;
                Factor::of_integer(count < 0, u32::from(count.unsigned_abs()), INTEGER_UNIT)
            }
        }
    }

    /// The byte of the largest value.
    pub const fn largest(self) -> u8 {
        match self {
            Self::Small(small) => small.largest(),
            Self::PowerOfTwo => E8M0Fnu::MAX.to_bits(),
            Self::Integer => i8::MAX as u8,
        }
    }

    #[inline(always)]
    pub fn is_finite(self, byte: u8) -> bool {
        match self {
            Self::Small(small) => small.is_finite(byte),
            _ => self.factor(byte).is_finite_factor(),
        }
    }

    pub fn small(self) -> Option<SmallFormat> {
        if let Self::Small(small) = self { Some(small) } else { None }
    }
}

/// The value of each byte, as a count of 2^`unit`.
#[derive(Debug, PartialEq, Eq)]
pub(super) struct CountTable {
    pub counts: [i32; 256],
    pub unit: i32,
}

/// The table for an element, unless a sum of its products could overflow 64 bits. The entry of a
/// NaN has no meaning.
pub(super) const fn count_table(element: ByteFormat) -> Option<CountTable> {
    const MAX_EXPONENT_BITS: u32 = 4;
    let (mut table, mut byte) = (CountTable { counts: [0; 256], unit: INTEGER_UNIT }, 0);
    while byte < table.counts.len() {
        (table.counts[byte], table.unit) = match element {
            ByteFormat::Integer => (byte as i8 as i32, INTEGER_UNIT),
            ByteFormat::Small(small) if small.fields().exponent_bits() <= MAX_EXPONENT_BITS => {
                small.as_integer(byte as u8)
            }
            _ => return None,
        };
        byte += 1;
    }
    Some(table)
}
