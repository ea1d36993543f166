//! From values to a block, and back. `F32Ext` holds every value of a block exactly. Values of other
//! formats are rounded to odd in it, so the elements still round as if only once.

use super::byte_format::ByteFormat;
use super::format::{BlockFormat, RawBlock};
use crate::env::{Env, Modes, Round};
use crate::float::F32Ext;
use crate::reduction::{Summed, Term};
use crate::small::rounded_to_odd;

/// How quantizing chooses a block's scale from its largest magnitude.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Scaling {
    /// As the block's specification says. For MX, the scale puts the largest magnitude in the
    /// elements' highest binade. For NVFP4, it is the nearest to the largest magnitude over 6.
    /// Either way the largest elements may saturate.
    #[default]
    Standard,
    /// The least scale at which no element saturates.
    RoundedUp,
}

/// Fills in the elements, and returns the scale.
pub(super) fn quantize(
    [scale, element]: [ByteFormat; 2],
    values: impl Iterator<Item: Term> + Clone,
    scaling: Scaling,
    elements: &mut [u8],
    env: &mut Env,
) -> u8 {
    let modes = env.modes().with(Modes::FLUSH_OPERANDS | Modes::REPORT_DENORMAL, false);
    let mut rounding = env.redirected(env.rounding()).with_modes(modes | Modes::SATURATE);
    let cell = env.context();
    let values = values.map(|value| rounded_to_odd(cell, |odd| value.converted_to(odd)));
    let largest = values.clone().fold(F32Ext::ZERO, |largest, value| largest.maximum(value.abs()));
    let chosen = choose_scale([scale, element], largest, scaling);
    // Under a scale of zero, every value vanishes.
    let divisor =
        Some(scale.read(chosen, &mut Env::default())).filter(|divisor| !divisor.is_zero());
    for (byte, value) in elements.iter_mut().zip(values) {
        let quotient = odd_quotient(value, divisor.unwrap_or(F32Ext::MAX));
        *byte = if largest.is_nan() { 0 } else { element.write(quotient, &mut rounding) };
    }
    env.raise(rounding.flags());
    chosen
}

fn choose_scale([scale, element]: [ByteFormat; 2], largest: F32Ext, scaling: Scaling) -> u8 {
    let top = element.read(element.largest(), &mut Env::default());
    let (target, rounding) = match (scaling, scale) {
        (Scaling::RoundedUp, _) => (top, Round::TowardPositive),
        (_, ByteFormat::PowerOfTwo) => {
            (F32Ext::ONE.scale_b(top.log_b().unwrap_or(0)), Round::TowardZero)
        }
        _ => (top, Round::NearestEven),
    };
    scale.write(odd_quotient(largest, target), &mut Env::new(rounding).with_modes(Modes::SATURATE))
}

fn odd_quotient(a: F32Ext, b: F32Ext) -> F32Ext {
    a.div_with(b, &mut Env::new(Round::ToOdd))
}

/// The exact value of one element.
pub(super) fn value(formats: [ByteFormat; 2], scale: u8, element: u8, env: &mut Env) -> F32Ext {
    formats[0].read(scale, env).mul_with(formats[1].read(element, env), env)
}

impl BlockFormat {
    /// As `Block::quantize_with`. It fills in the elements, and returns the scale.
    pub fn quantize(
        &self,
        values: impl Iterator<Item: Term> + Clone,
        scaling: Scaling,
        elements: &mut [u8],
        env: &mut Env,
    ) -> u8 {
        quantize([self.scale, self.element], values, scaling, elements, env)
    }
}

impl RawBlock<'_> {
    /// The exact value that one of the elements stands for.
    pub fn value(self, element: u8, env: &mut Env) -> F32Ext {
        value([self.format.scale, self.format.element], self.scale, element, env)
    }
}
