//! A block's format as a value, so that the typed blocks, the C interface and the command share
//! their code.

use super::product::Integers;
use crate::env::{Env, Flags};
use crate::float::F32Ext;
use crate::kernel::dot::{Factor, Operand};
use crate::small::{E8M0Fnu, SmallFormat};

/// An integer element is a count of 2^`INTEGER_UNIT`.
pub(super) const INTEGER_UNIT: i32 = -6;

/// What the byte of a scale or of an element means.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Part {
    Small(SmallFormat),
    PowerOfTwo,
    Integer,
}

impl Part {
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

    fn small(self) -> Option<SmallFormat> {
        if let Self::Small(small) = self { Some(small) } else { None }
    }
}

/// A block's parameters. It is public only for the catalog, and is not part of the stable
/// interface.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BlockFormat {
    pub(super) scale: Part,
    pub(super) element: Part,
    /// The number of elements.
    pub length: usize,
    pub(super) integers: Option<&'static Integers>,
}

impl BlockFormat {
    pub(super) const fn new(
        scale: Part,
        element: Part,
        length: usize,
        integers: &'static Option<Integers>,
    ) -> Self {
        assert!(length <= 1 << 16, "a block has at most 65,536 elements");
        Self { scale, element, length, integers: integers.as_ref() }
    }

    /// The scale's format, unless that is E8M0.
    pub fn small_scale(&self) -> Option<SmallFormat> {
        self.scale.small()
    }

    /// The elements' format, unless they are integers.
    pub fn small_element(&self) -> Option<SmallFormat> {
        self.element.small()
    }
}

/// A block as bytes. Like its format, it is not part of the stable interface.
#[derive(Clone, Copy)]
#[expect(missing_docs, reason = "they are a `Block`'s")]
pub struct RawBlock<'a> {
    pub format: &'a BlockFormat,
    pub scale: u8,
    pub elements: &'a [u8],
}
