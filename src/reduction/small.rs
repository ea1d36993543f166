//! The small formats as operands and results of a dot product.

use super::{Summed, Term};
use crate::env::{Context, Env};
use crate::float::{ConvertTarget, F32};
use crate::format::{Packed, Static, with_layout};
use crate::kernel::dot::{Factor, Operand, Pairs, Terms, dot};
use crate::kernel::modes::Kind;
use crate::small::{Encoding, SmallFloat, SmallFormat};

impl SmallFormat {
    /// The sum in this format, by way of `F32`.
    pub(crate) fn total(self, terms: &Terms<impl Pairs, impl Operand>, env: impl Context) -> u8 {
        let in_f32 = |[]: [F32; 0], env: &mut Env| {
            with_layout!(<F32 as Packed>::PackedShape, F32::SHAPE, |to| {
                F32::from_raw(F32::SHAPE, dot(to, terms, env.context()))
            })
        };
        env.in_mut_env(|env| self.compute(Kind::Other, [], env, &in_f32))
    }
}

impl<E: Encoding> Term for SmallFloat<E> {}

impl<E: Encoding> Operand for SmallFloat<E> {
    const MAX_PRECISION: u32 = Self::MANTISSA_DIGITS;

    #[inline(always)]
    fn factor(self) -> Factor {
        Self::FORMAT.factor(self.to_bits())
    }
}

impl<E: Encoding> Summed for SmallFloat<E> {
    #[inline(always)]
    fn total(terms: &Terms<impl Pairs, Self>, env: impl Context) -> Self {
        Self::from_bits(Self::FORMAT.total(terms, env))
    }

    #[inline(always)]
    fn converted_to<T: ConvertTarget>(self, env: &mut Env) -> T {
        self.convert_with(env)
    }
}
