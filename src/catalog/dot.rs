//! A dot product of a fixed length, as a function of bit patterns.

use core::iter::zip;

use super::{AnyFloat, BlockFormat, FloatType, HardCases, RawBlock};
use crate::reduction::of_pairs;
use crate::{Env, Format};

/// What a dot product multiplies.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Factors {
    /// So many values of one type, on each side.
    Floats(FloatType, usize),
    /// On each side, a scale and its elements.
    Blocks(&'static BlockFormat),
}

/// Its operands are those of one side, those of the other, and the addend.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Dot {
    /// What is multiplied.
    pub factors: Factors,
    /// The type of the addend and of the result.
    pub to: FloatType,
}

impl Dot {
    fn side_length(self) -> usize {
        match self.factors {
            Factors::Floats(_, length) => length,
            Factors::Blocks(block) => 1 + block.length,
        }
    }

    /// The number of operands.
    pub fn arity(self) -> usize {
        2 * self.side_length() + 1
    }

    /// The type of an operand, or `None` for a block's integer.
    pub fn operand_type(self, index: usize) -> Option<FloatType> {
        match self.factors {
            _ if index + 1 == self.arity() => Some(self.to),
            Factors::Blocks(block) if index % self.side_length() == 0 => {
                Some(block.small_scale().map_or(FloatType::Scale, FloatType::Small))
            }
            _ => self.element(),
        }
    }

    fn element(self) -> Option<FloatType> {
        match self.factors {
            Factors::Floats(float, _) => Some(float),
            Factors::Blocks(block) => block.small_element().map(FloatType::Small),
        }
    }

    /// The result, for [`arity`](Self::arity) operands. All are in their written encodings.
    pub fn compute(self, operands: &[u128], env: &mut Env) -> u128 {
        let (a, rest) = operands.split_at(self.side_length());
        let (b, c) = (&rest[..a.len()], AnyFloat { float: self.to, bits: rest[a.len()] });
        let result = match self.factors {
            Factors::Floats(float, _) => {
                let value = |&bits| AnyFloat { float, bits };
                of_pairs(zip(a.iter().map(value), b.iter().map(value)), c, env.context())
            }
            Factors::Blocks(format) => {
                let bytes = [a, b].map(|side| -> [u8; BlockFormat::MAX_NAMED_LENGTH + 1] {
                    core::array::from_fn(|index| side.get(index).map_or(0, |&bits| bits as u8))
                });
                let [a, b] = bytes.each_ref().map(|side| RawBlock {
                    format,
                    scale: side[0],
                    elements: &side[1..=format.length],
                });
                a.dot(b, c, env)
            }
        };
        result.bits
    }

    /// The IEEE-style format whose hard cases [`draw`](Self::draw) needs.
    pub fn fields(self) -> Format {
        self.element().map_or(const { Format::new_or_fail(6, 2) }, FloatType::fields)
    }

    /// Fills in hard operands, in their written encodings.
    pub fn draw(self, cases: &mut HardCases, operands: &mut [u128]) {
        let (a, rest) = operands.split_at_mut(self.side_length());
        let (b, c) = rest.split_at_mut(a.len());
        let element = self.element();
        // The cases are drawn with IEEE's biases.
        let excess = |float: FloatType| float.bias() - float.fields().max_exponent();
        let mut offset = excess(self.to) - 2 * element.map_or(0, excess);
        let first = usize::from(matches!(self.factors, Factors::Blocks(_)));
        if let (1, Some(scale)) = (first, self.operand_type(0)) {
            for side in [&mut *a, &mut *b] {
                side[0] = hard_scale(scale, cases);
                offset += scale.decode(side[0]).log_b().unwrap_or(0);
            }
        }
        let (a, b) = (&mut a[first..], &mut b[first..]);
        c[0] = written(self.to, cases.dot(a, b, self.to.fields(), offset));
        for bits in a.iter_mut().chain(b) {
            *bits = match element {
                Some(float) => written(float, *bits),
                // From a sign and a magnitude. A negative zero stands for the lowest integer.
                None if *bits > 0x80 => 0x180 - *bits,
                None => *bits,
            };
        }
    }
}

/// A value that was drawn in the format of a type's fields, as it is written.
fn written(float: FloatType, bits: u128) -> u128 {
    if float == FloatType::F80 { crate::F80::from_bits(bits).to_x87_bits() } else { bits }
}

/// Usually near 1, and otherwise any that is not negative.
fn hard_scale(scale: FloatType, cases: &mut HardCases) -> u128 {
    let (one, width) = if scale == FloatType::Scale { (0x7F, 8) } else { (0x38, 7) };
    if cases.uniform(2) == 0 { cases.uniform(width) } else { one - 8 + cases.uniform(4) }
}
