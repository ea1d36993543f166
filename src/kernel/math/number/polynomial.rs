//! Polynomials in a fraction: a curve's from its table in a word, and a series' first terms in limbs.

use core::cell::Cell;

use super::schoolbook::{Run, leading_zeros, multiply_and_add};
use super::{Digits, Fixed, Interval, Limbs};
use crate::kernel::math::table::{Coefficients, Curve, LongWord, SHORT_LIMBS, dropped_limbs};
use crate::word::{Register, Word, keep_rolled};

impl<D: Word> Fixed<D> {
    steps! {
        /// A curve at the fraction, times 2 to the integer.
        pub fn on(self as v, curve: impl Curve) -> Interval<D> {
            value_on(curve, v)
        }
    }
}

#[inline(always)]
fn value_on<C: Curve, W: Word>(_: C, v: Fixed<W>) -> Interval<W> {
    #[inline(never)]
    fn in_64_bits<C: Curve>(v: u64) -> u64 {
        C::IN_64_BITS.at(v)
    }

    let (low, (fall, error)): (W, _) = match const { W::BITS == u32::BITS } {
        true => (C::IN_32_BITS.at(v.low.cast()).into(), C::IN_32_BITS.margins(v.error)),
        false => (in_64_bits::<C>(v.low.cast()).cast(), C::IN_64_BITS.margins(v.error)),
    };
    let mut value = Interval { low: low - fall.into(), error, exponent: v.integer };
    if C::STARTS_AT_HALF {
        value.low.keep_half();
    }
    value
}

/// 1 ± c₁z + c₂z² ± …, where the coefficients are every `stride`th of a table, from the `first`.
///
/// For z up to 2/3, the sum must be below 2 and its slope within ±2. From the second on, each term
/// must be at most half of the one before.
pub(crate) struct Series {
    pub coefficients: Coefficients,
    pub first: u8,
    pub stride: u8,
}

impl<'a, W: LongWord> Fixed<Limbs<'a, W>> {
    /// A series at a fraction z.
    #[inline(always)]
    pub fn sum(mut self, series: &Series, alternates: bool) -> Interval<Limbs<'a, W>> {
        self.replace_by_half_sum(series, alternates);
        Interval { low: self.low, error: self.error, exponent: 1 }.normalized_by_few_bits()
    }

    /// Horner's rule, from the last term that counts. An early step's result is multiplied by a high
    /// power of z, so it needs few limbs.
    #[inline(never)]
    fn replace_by_half_sum(&mut self, series: &Series, alternates: bool) {
        let Coefficients { terms, limbs } = series.coefficients;
        let terms = terms.get(series.first.into()..).unwrap_or_default();
        let (z, stride) = (self.low.used(), usize::from(series.stride));
        // A term below 2^slack last places is left out, which a try with bits to spare can afford.
        let slack = ((self.low.bits() - W::MAX_PRECISION) / 4).min(10);
        let (z_zeros, reach) = (leading_zeros(z), self.low.bits() - slack);
        let (mut index, mut power_zeros, mut count) = (0, 0, 0);
        while terms.get(index).is_some_and(|term| u32::from(term.zeros) + power_zeros < reach) {
            keep_rolled();
            (index, power_zeros, count) = (index + stride, power_zeros + z_zeros, count + 1);
        }
        let mut earlier_term = || {
            (index, power_zeros) = (index.wrapping_sub(stride), power_zeros.wrapping_sub(z_zeros));
            Some((terms.get(index)?, power_zeros))
        };

        let sum = self.low.blank();
        if self.low.is_short() {
            // These stay in registers.
            let partial = [const { Cell::new(0) }; SHORT_LIMBS];
            let z: [_; SHORT_LIMBS] =
                core::array::from_fn(|index| self.low.cells(SHORT_LIMBS)[index].clone());
            while let Some((term, _)) = earlier_term() {
                horner_step::<true>(&partial, &z, limbs, term.offset, alternates);
            }
            sum.cells(SHORT_LIMBS)
                .iter()
                .zip(partial)
                .for_each(|(place, digit)| place.set(digit.get()));
        } else {
            sum.write(&[]);
            while let Some((term, power_zeros)) = earlier_term() {
                let needed = term.skipped_limbs()..z.len().wrapping_sub(dropped_limbs(power_zeros));
                horner_step::<false>(
                    sum.used().get(needed).unwrap_or_default(),
                    z,
                    limbs,
                    term.offset,
                    alternates,
                );
            }
        }

        // A step loses less than a place for each limb, and one for its coefficient. The powers of z
        // weigh the steps at full length by less than 3 together, and each other by a sixteenth.
        self.error += (z.len() as u32 + 1) * (4 + count / 16) + (2 << slack);
        self.low = sum;
        if alternates {
            self.low.nudge(self.error, true);
            self.error *= 2;
        }
    }
}

/// Replaces `partial` by the coefficient at `offset` in `limbs`, plus or minus z times `partial`.
#[inline(always)]
fn horner_step<const UNROLLED: bool>(
    partial: &Run,
    z: &Run,
    limbs: &[Register],
    offset: u16,
    alternates: bool,
) {
    if let Some(coefficient) = limbs.get(offset.into()..usize::from(offset) + partial.len()) {
        multiply_and_add::<UNROLLED>(partial, z, |place| coefficient[place], alternates);
    }
}
