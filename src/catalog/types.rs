//! The types of operands and results, by TestFloat's names.

use core::fmt;

use super::{IntegerType, SmallFormat};
use crate::format::pad;
use crate::small::E8M0Fnu;
use crate::{Bf16, DynFloat, Env, F16, F32, F32Ext, F64, F64Ext, F80, F128, Format, Parts};

/// The type of an operand or of a result.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ValueType {
    /// A value of the case's format, or of a conversion's target.
    Float,
    /// An integer, in two's complement at its own width.
    Integer(IntegerType),
    /// 0 or 1.
    Boolean,
    /// Several answers packed together, or one that may be absent.
    Other,
}

/// A format, and which of the library's types computes in it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "the variants are named after the types")]
pub enum FloatType {
    F16,
    Bf16,
    F32,
    F32Ext,
    F64,
    F64Ext,
    /// Written in the x87's encoding, one bit wider than the format.
    F80,
    F128,
    /// `DynFloat`.
    RunTime(Format),
    /// `DynFloat`, under the name `e<K>m<M>`.
    ByFields(Format),
    /// `DynFloat`, with N = 11 and K = 8.
    Tf32,
    /// A `SmallFloat`. Its values are held as the equal `F32`.
    Small(SmallFormat),
    /// `E8M0Fnu`, which is only converted. Its values are held as the equal `F32Ext`.
    Scale,
}

impl FloatType {
    /// The formats that have a type and a name.
    pub const NAMED: [(&str, Self); 8] = [
        ("f16", Self::F16),
        ("bf16", Self::Bf16),
        ("f32", Self::F32),
        ("f32ext", Self::F32Ext),
        ("f64", Self::F64),
        ("f64ext", Self::F64Ext),
        ("extF80", Self::F80),
        ("f128", Self::F128),
    ];

    /// Every format that has a name.
    pub fn every_named() -> impl Iterator<Item = (&'static str, Self)> {
        let small = SmallFormat::NAMED.iter().map(|&(name, small)| (name, Self::Small(small)));
        Self::NAMED
            .into_iter()
            .chain([("tf32", Self::Tf32)])
            .chain(small)
            .chain([("e8m0fnu", Self::Scale)])
    }

    /// The format that values are held in.
    #[inline]
    pub const fn format(self) -> Format {
        match self {
            Self::F16 => F16::FORMAT,
            Self::Bf16 => Bf16::FORMAT,
            Self::F32 | Self::Small(_) => F32::FORMAT,
            Self::F32Ext | Self::Scale => F32Ext::FORMAT,
            Self::F64 => F64::FORMAT,
            Self::F64Ext => F64Ext::FORMAT,
            Self::F80 => F80::FORMAT,
            Self::F128 => F128::FORMAT,
            Self::RunTime(format) | Self::ByFields(format) => format,
            Self::Tf32 => const { Format::new_or_fail(11, 8) },
        }
    }

    /// N and K.
    #[inline]
    pub const fn fields(self) -> Format {
        if let Self::Small(small) = self { small.fields() } else { self.format() }
    }

    /// What the exponent field holds for the value 1.
    pub const fn bias(self) -> i32 {
        if let Self::Small(small) = self { small.bias() } else { self.format().max_exponent() }
    }

    /// The largest finite value.
    pub fn largest(self) -> DynFloat {
        match self {
            Self::Small(small) => self.decode(small.largest().into()),
            _ => DynFloat::max_value(self.format()),
        }
    }

    /// Whether any bit pattern is a NaN.
    pub fn has_nan(self) -> bool {
        !matches!(self, Self::Small(small) if small.nan().is_none())
    }

    /// A finite value, in units of this format's last place.
    pub fn parts(self, value: DynFloat) -> Option<Parts> {
        let held = value.to_parts()?;
        let min_exponent = 1 - self.bias();
        let leading = value.log_b().map_or(min_exponent, |leading| leading.max(min_exponent));
        let exponent = leading + 1 - self.fields().precision() as i32;
        let significand = held.significand.checked_shr((exponent - held.exponent) as u32);
        Some(Parts { exponent, significand: significand.unwrap_or(0), ..held })
    }

    /// The width of a value's *written* encoding, which the command reads and prints. For `F80` and
    /// the small formats, that differs from the encoding that the value is held in.
    #[inline]
    pub fn width(self) -> u32 {
        match self {
            Self::Scale => u8::BITS,
            _ => self.fields().width() + u32::from(self == Self::F80),
        }
    }

    /// The value that is written as `bits`.
    #[inline]
    pub fn decode(self, bits: u128) -> DynFloat {
        match self {
            Self::F80 => F80::from_x87_bits(bits).into(),
            Self::Small(small) => small.decode(bits as u8).into(),
            Self::Scale => E8M0Fnu::from_bits(bits as u8).wide().into(),
            _ => DynFloat::from_bits(self.format(), bits),
        }
    }

    /// Applies the CPU's rule for invalid encodings to the operands of one operation. They come and
    /// go in their written encoding.
    pub fn read_operands<const M: usize>(self, bits: [u128; M], env: &mut Env) -> [u128; M] {
        match self {
            Self::F80 => F80::read_operands(bits, env).map(F80::to_x87_bits),
            _ => bits,
        }
    }

    /// The bits that `value` is written as.
    #[inline]
    pub fn encode(self, value: DynFloat) -> u128 {
        match self {
            Self::F80 => F80::from_bits(value.to_bits()).to_x87_bits(),
            Self::Small(small) => small.encode(F32::from_bits(value.to_bits() as u32)).into(),
            Self::Scale => value.to_float::<E8M0Fnu>().to_bits().into(),
            _ => value.to_bits(),
        }
    }

    /// False for the x87's encodings that no operation produces.
    pub fn is_canonical(self, bits: u128) -> bool {
        self.encode(self.decode(bits)) == bits
    }
}

impl fmt::Display for FloatType {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match (Self::every_named().find(|(_, named)| named == self), self) {
            (Some((name, _)), _) => f.pad(name),
            (None, Self::ByFields(format)) => {
                pad(f, format_args!("e{}m{}", format.exponent_bits(), format.precision() - 1))
            }
            (None, _) => self.format().fmt(f),
        }
    }
}
