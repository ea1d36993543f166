//! A value of any type that the command or a C program can name at run time.

use super::FloatType;
use crate::env::{Context, Env};
use crate::float::{ConvertTarget, DynFloat, F32};
use crate::format::{Format, with_layout};
use crate::kernel::dot::{Factor, Operand, Pairs, Terms, dot};
use crate::reduction::{Summed, Term};
use crate::small::E8M0Fnu;
use crate::word::Word;

/// A value in its written encoding. It can be an operand of `dot`; so can its result, unless that
/// is a scale.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct AnyFloat {
    /// Its type.
    pub float: FloatType,
    /// Its bits. Those above the type's width are ignored.
    pub bits: u128,
}

impl AnyFloat {
    /// The value in another type, with one rounding.
    pub fn convert(self, to: FloatType, env: &mut Env) -> Self {
        let bits = self.read(env, |value, env| match to {
            FloatType::Small(small) => small.import(value, env).into(),
            FloatType::Scale => value.to_float_with::<E8M0Fnu>(env).to_bits().into(),
            _ => to.encode(value.convert_with(to.format(), env)),
        });
        Self { float: to, bits }
    }

    /// Runs a conversion of this value. A small format first applies its own rules for an operand.
    fn read<T>(self, env: &mut Env, convert: impl FnOnce(DynFloat, &mut Env) -> T) -> T {
        match self.float {
            FloatType::Small(small) => {
                small.export(self.bits as u8, env, |value: F32, env| convert(value.into(), env))
            }
            float => convert(float.decode(self.bits), env),
        }
    }
}

impl Term for AnyFloat {}

impl Operand for AnyFloat {
    const MAX_PRECISION: u32 = DynFloat::MAX_PRECISION;

    fn factor(self) -> Factor {
        match self.float {
            FloatType::Small(small) => small.factor(self.bits as u8),
            float => float.decode(self.bits).factor(),
        }
    }
}

impl Summed for AnyFloat {
    fn total(terms: &Terms<impl Pairs, Self>, env: impl Context) -> Self {
        let float = terms.addend.float;
        let bits = match float {
            FloatType::Small(small) => small.total(terms, env).into(),
            _ => {
                let format = float.format();
                let bits: u128 = with_layout!(Format, format, |to| dot(to, terms, env).cast());
                float.encode(DynFloat::from_bits(format, bits))
            }
        };
        Self { float, bits }
    }

    fn converted_to<T: ConvertTarget>(self, env: &mut Env) -> T {
        self.read(env, DynFloat::to_float_with)
    }
}
