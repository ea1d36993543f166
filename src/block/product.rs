//! The dot product of two blocks.
//!
//! Most elements are small integers times a fixed unit, so their dot product is one of integers,
//! and only it and the scales go to the kernel. Otherwise each element goes there, times its scale.

use core::iter::{once, zip};

use super::byte_format::{ByteFormat, CountTable};
use super::format::RawBlock;
use crate::env::{Context, Env, Modes};
use crate::kernel::dot::{Category, Factor, Operand};
use crate::reduction::{Term, of_pairs};

/// A scale or an element. Its type usually tells its format, so that decoding it folds.
pub(super) trait Coded: Copy {
    fn decode(self) -> (ByteFormat, u8);

    #[inline(always)]
    fn to_factor(self) -> Factor {
        let (format, byte) = self.decode();
        format.factor(byte)
    }
}

impl Coded for (ByteFormat, u8) {
    #[inline(always)]
    fn decode(self) -> (ByteFormat, u8) {
        self
    }
}

#[inline(always)]
pub(super) fn dot<A: Coded, B: Coded, C: Term>(
    scales: [impl Coded; 2],
    pairs: impl ExactSizeIterator<Item = (A, B)> + Clone,
    tables: [Option<&CountTable>; 2],
    c: C,
    env: impl Context,
) -> C {
    let scale = scales[0].to_factor().times(scales[1].to_factor());
    let reads_plainly = !env.modes().contains(Modes::FLUSH_OPERANDS)
        && !env.modes().contains(Modes::REPORT_DENORMAL);
    match as_integer(pairs.clone(), tables) {
        // The sign of a sum of zeros depends on each term's.
        Some(total)
            if reads_plainly
                && scale.is_finite_factor()
                && (total.category.max(scale.category) < Category::Zero || !c.is_zero_factor()) =>
        {
            of_pairs(once((total, scale)), c, env)
        }
        _ => of_pairs(pairs.map(|(a, b)| (scale.times(a.to_factor()), b.to_factor())), c, env),
    }
}

/// The dot product of the elements, if they have tables and are all finite.
#[inline(always)]
fn as_integer<A: Coded, B: Coded>(
    pairs: impl Iterator<Item = (A, B)> + Clone,
    tables: [Option<&CountTable>; 2],
) -> Option<Factor> {
    let (x, y) = (tables[0]?, tables[1]?);
    let pairs = pairs.map(|(a, b)| (a.decode(), b.decode()));
    // With no early exit, the compiler can test many bytes at once.
    let is_finite = |(format, byte): (ByteFormat, u8)| format.is_finite(byte);
    let are_finite = pairs.clone().fold(true, |all, (a, b)| all & is_finite(a) & is_finite(b));
    let count = |table: &CountTable, (_, byte)| i64::from(table.counts[usize::from(byte)]);
    let total = pairs.fold(0, |sum, (a, b)| sum + count(x, a) * count(y, b));
    are_finite.then(|| Factor::of_integer(total < 0, total.unsigned_abs(), x.unit + y.unit))
}

impl RawBlock<'_> {
    /// As `Block::dot_with`, for blocks of one length.
    pub fn dot<C: Term>(self, other: Self, c: C, env: &mut Env) -> C {
        let (a, b) = (self.format, other.format);
        let pairs =
            zip(self.elements, other.elements).map(|(&x, &y)| ((a.element, x), (b.element, y)));
        let scales = [(a.scale, self.scale), (b.scale, other.scale)];
        dot(scales, pairs, [a.counts, b.counts], c, env.context())
    }
}
