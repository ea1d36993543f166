//! The quick way: one pass with a short window, and a bound on its error.
//!
//! The window starts a few bits above the largest product so far, and moves up when a larger one
//! comes. Each product loses less than 3 of the window's last places, and each move less than 1.
//! Unless the sum lies that close to a point where rounding changes, it rounds as the exact one
//! does.

use super::{One, Operand, Pairs, Signs, Terms, zero};
use crate::env::Context;
use crate::format::{Layout, Sign};
use crate::kernel::round::{Unrounded, cancelled};
use crate::word::{AMPLE_MEMORY, Register, Window, Word, rarely};

/// The window moves this much farther than it must, so that it seldom moves.
const SLACK: i32 = 6;
/// Below a power of two, a tie is only a quarter of the last place away. So the error must be under
/// an eighth of that place.
const LEAST_SURE_BITS: u32 = 3;
/// The anchor of a window that nothing has been added to. It lies far below any product.
const EMPTY: i32 = i32::MIN / 2;

/// The rounded sum, if this way decides it. Significands are multiplied in `W`. Subnormals are not
/// flushed.
#[inline(always)]
pub(super) fn sum<W: Word, L: Layout, I: Pairs, C: Operand, E: Context>(
    to: L,
    terms: &Terms<I, C>,
    env: E,
) -> Option<L::Bits> {
    if to.precision() > W::MAX_PRECISION {
        return None;
    }
    let count = u32::try_from(terms.pairs.len()).ok()?.checked_add(1)?;
    let carries = u32::BITS - count.normalize().1;
    // This leaves room for the carries and the sign.
    let least_shift = (carries + 1).saturating_sub(Window::<W>::SPARE).max(1) as i32;
    let mut total = Total::<W> { window: Window::ZERO, anchor: EMPTY, least_shift, lost: 0 };
    total.add(terms.addend, One)?;
    // Tracking exactness costs a few instructions a term. To nearest it only decides ties, which
    // are rare unless the products are short.
    let is_short = const { I::A::MAX_PRECISION + I::B::MAX_PRECISION <= u32::BITS };
    match !E::QUIET || AMPLE_MEMORY || is_short {
        true => total.add_all::<true>(&terms.pairs)?,
        false => total.add_all::<false>(&terms.pairs)?,
    }
    if total.anchor != EMPTY {
        // Each term brings an error below 4, with its move.
        return total.round(to, (total.lost != 0).then_some(carries + 2), env);
    }
    let mut signs = Signs::default();
    signs.include(terms.addend.factor().sign);
    terms.pairs.clone().for_each(|(a, b)| signs.include(a.factor().sign * b.factor().sign));
    Some(zero(to, signs, env))
}

#[derive(Clone, Copy)]
struct Total<W> {
    window: Window<W>,
    /// The exponent of a product that would need no shift.
    anchor: i32,
    /// Every product is shifted at least this far.
    least_shift: i32,
    /// Nonzero if a bit may have been dropped.
    lost: Register,
}

impl<W: Word> Total<W> {
    /// It is out of line so that the loop has all the registers.
    #[inline(never)]
    fn add_all<const TRACKS: bool>(&mut self, pairs: &impl Pairs) -> Option<()> {
        // The bound already holds, but the compiler does not know it here.
        let mut total = Self { least_shift: self.least_shift.max(1), ..*self };
        for (a, b) in pairs.clone() {
            total.add(a, b)?;
        }
        *self = Self { lost: if TRACKS { total.lost } else { 1 }, ..total };
        Some(())
    }

    /// Adds a product, unless a factor is not finite or is too long for the word.
    #[inline(always)]
    fn add(&mut self, a: impl Operand, b: impl Operand) -> Option<()> {
        let Some((x, y)) = a.number().and_then(|x| Some((x, b.number()?))) else {
            return is_zero_product(a, b).then_some(());
        };
        if (x.significand | y.significand) << W::MAX_PRECISION != 0 {
            return None;
        }
        let mut distance = self.anchor - x.exponent - y.exponent;
        let product =
            Window::product(x.significand.leading(), y.significand.leading(), &mut self.lost);
        if distance < self.least_shift {
            rarely();
            let step = self.least_shift + SLACK - distance;
            self.window = self.window.shift_right_signed(step as u32, &mut self.lost);
            (self.anchor, distance) = (self.anchor + step, self.least_shift + SLACK);
        }
        let aligned = product.shift_right(distance as u32, &mut self.lost);
        self.window = self.window.plus_or_minus(aligned, (x.sign * y.sign).is_negative());
        Some(())
    }

    /// Rounds a sum that is exact, or off by less than 2^`error_bits` of the window's last places.
    #[inline(always)]
    fn round<L: Layout, E: Context>(
        self,
        to: L,
        error_bits: Option<u32>,
        env: E,
    ) -> Option<L::Bits> {
        let (is_negative, magnitude) = self.window.sign_and_magnitude();
        let Some((bits, zeros)) = magnitude.normalize() else {
            return error_bits.is_none().then(|| cancelled(to, env));
        };
        // A product of two numbers in [1, 2) has two bits before its point.
        let top = self.anchor + 1 + Window::<W>::SPARE as i32;
        let unrounded =
            Unrounded::from_top_aligned(to, top - zeros as i32 + to.bias(), bits.leading_word());
        if let Some(error_bits) = error_bits {
            // The first bits of the rest lie above the error.
            let needed = zeros + to.precision() + LEAST_SURE_BITS + error_bits;
            let sure_bits = LEAST_SURE_BITS + Window::<W>::BITS.checked_sub(needed)?;
            let error = 1 + (u32::MAX >> sure_bits.min(u32::BITS - 1));
            let rest = bits.bits_after(to.precision());
            let is_near = |point: u32| rest.wrapping_sub(point).wrapping_add(error) < 2 * error;
            if is_near(u32::TOP) || (!E::QUIET || unrounded.exponent < 1) && is_near(0) {
                return None;
            }
        }
        Some(unrounded.round_usually_normal(to, Sign::new(is_negative), env))
    }
}

#[cold]
#[inline(always)]
fn is_zero_product(a: impl Operand, b: impl Operand) -> bool {
    a.is_zero_factor() && b.is_finite_factor() || b.is_zero_factor() && a.is_finite_factor()
}
