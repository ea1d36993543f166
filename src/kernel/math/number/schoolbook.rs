//! Arithmetic on runs of limbs, each a fraction whose first limb follows the point.

use core::cell::Cell;

use crate::kernel::math::table::LIMB_BITS;
use crate::word::{LongDivisor, Register, RegisterPair, Word, keep_rolled, multiply_add};

pub(super) type Run = [Cell<Register>];

/// Adds or subtracts, and returns the carry or the borrow.
#[inline(always)]
pub(super) fn accumulate(x: &Run, other: &Run, subtracts: bool) -> bool {
    let (flip, mut carry) = (Register::from(subtracts).wrapping_neg(), subtracts.into());
    for (place, addend) in x.iter().zip(other).rev() {
        keep_rolled();
        let sum;
        (carry, sum) = multiply_add(place.get(), 1, addend.get() ^ flip, carry);
        place.set(sum);
    }
    (carry != 0) != subtracts
}

/// As [`accumulate`], for so many last places.
pub(super) fn nudge(x: &Run, places: u32, subtracts: bool) -> bool {
    let (flip, mut carry) = (Register::from(subtracts).wrapping_neg(), places.cast());
    for place in x.iter().rev() {
        keep_rolled();
        let (sum, carries) = (place.get() ^ flip).overflowing_add(carry);
        place.set(sum ^ flip);
        if !carries {
            return false;
        }
        carry = 1;
    }
    true
}

#[inline(never)]
pub(super) fn complement(x: &Run) {
    for place in x {
        keep_rolled();
        place.set(!place.get());
    }
}

#[inline(always)]
pub(super) fn move_left(x: &Run, distance: u32) {
    let (bits, mut incoming) = (distance % LIMB_BITS, 0);
    for place in x.iter().rev() {
        keep_rolled();
        incoming = place.replace(incoming | place.get() << bits) >> 1 >> (LIMB_BITS - 1 - bits);
    }
    if distance >= LIMB_BITS {
        move_limbs(x, (distance / LIMB_BITS) as isize);
    }
}

#[inline(always)]
pub(super) fn move_right(x: &Run, distance: u32) {
    let (bits, mut incoming) = (distance % LIMB_BITS, 0);
    for place in x {
        keep_rolled();
        incoming = place.replace(incoming | place.get() >> bits) << 1 << (LIMB_BITS - 1 - bits);
    }
    if distance >= LIMB_BITS {
        move_limbs(x, -((distance / LIMB_BITS) as isize));
    }
}

/// Shifts left by whole limbs, or right if their count is negative.
#[inline(never)]
fn move_limbs(x: &Run, count: isize) {
    for step in 0..x.len() {
        keep_rolled();
        let index = if count > 0 { step } else { x.len() - 1 - step };
        let digit = x.get(index.wrapping_add_signed(count)).map_or(0, Cell::get);
        x.get(index).inspect(|place| place.set(digit));
    }
}

/// The zeros between the point and the leading one. For zero, all of its digits.
#[inline(never)]
pub(super) fn leading_zeros(x: &Run) -> u32 {
    let mut zeros = 0;
    for place in x {
        keep_rolled();
        if place.get() != 0 {
            return zeros + place.get().normalize().1;
        }
        zeros += LIMB_BITS;
    }
    zeros
}

/// The sum of the products in one column of a long multiplication, with the carry from the last.
#[derive(Default)]
pub(super) struct Column {
    sum: RegisterPair,
    overflows: Register,
}

impl Column {
    #[inline(always)]
    pub fn add_product(&mut self, a: Register, b: Register) {
        let (high, low) = multiply_add(a, b, 0, 0);
        let product = RegisterPair::from(high) << LIMB_BITS | RegisterPair::from(low);
        let overflows;
        (self.sum, overflows) = self.sum.overflowing_add(product);
        self.overflows += Register::from(overflows);
    }

    /// Returns the column's digit, and keeps the carry for the next.
    pub fn finish(&mut self) -> Register {
        let digit = self.sum.cast();
        let carry = RegisterPair::from(self.overflows) << LIMB_BITS | self.sum >> LIMB_BITS;
        *self = Self { sum: carry, overflows: 0 };
        digit
    }
}

/// Replaces x by a ± x × `factor`, modulo 1, where `addend` gives each limb of a. The product is
/// short by less than a last place for each limb of x. The factor has at least as many limbs.
#[inline(always)]
pub(super) fn multiply_and_add<const UNROLLED: bool>(
    x: &Run,
    factor: &Run,
    addend: impl Fn(usize) -> Register,
    subtracts: bool,
) {
    let Some(factor) = factor.get(..x.len()) else { return };
    let (flip, mut column) = (Register::from(subtracts).wrapping_neg(), Column::default());
    // The first column lies past the last place, and only its carry counts.
    count_down::<UNROLLED>(
        x.len(),
        #[inline(always)]
        |place| {
            let (Some(above), Some(factor)) = (x.get(..place), factor.get(..place)) else { return };
            for (a, b) in above.iter().zip(factor.iter().rev()) {
                keep_rolled();
                column.add_product(a.get(), b.get());
            }
            if let Some(digit) = x.get(place) {
                // A difference is the complement of a sum with the complemented addend.
                column.add_product(addend(place) ^ flip, 1);
                digit.set(column.finish() ^ flip);
            } else {
                column.finish();
            }
        },
    );
}

/// Takes a step for each number from `first` to 0. To be unrolled, it must start at 2 or 3.
#[inline(always)]
fn count_down<const UNROLLED: bool>(first: usize, mut step: impl FnMut(usize)) {
    if !UNROLLED {
        for place in (0..first + 1).rev() {
            step(place);
        }
        return;
    }
    if first == 3 {
        step(3);
    }
    step(2);
    step(1);
    step(0);
}

/// Long division. It writes `remainder / divisor`, which must be below 1, cut off. The divisor is at
/// least 1/2, and all have one length of two limbs or more.
#[inline(always)]
pub(super) fn divide(quotient: &Run, remainder: &Run, divisor: &Run) {
    let ([first, second, ..], [leading, ..]) = (remainder, divisor) else { return };
    let leading = LongDivisor::new(leading.get());
    for place in quotient {
        keep_rolled();
        // The divisor's other limbs make this estimate too large by at most 2.
        let mut digit = leading.quotient(first.get(), second.get());
        // The remainder moves up by a limb, and loses the digit times the divisor.
        let (mut incoming, mut borrow): (Register, _) = (0, 0);
        for (place, factor) in remainder.iter().zip(divisor).rev() {
            keep_rolled();
            let (high, low) = multiply_add(digit, factor.get(), 0, borrow);
            let (difference, borrows) = incoming.overflowing_sub(low);
            (incoming, borrow) = (place.replace(difference), high + Register::from(borrows));
        }
        let mut deficit = borrow - incoming;
        while deficit != 0 {
            digit -= 1;
            deficit -= Register::from(accumulate(remainder, divisor, false));
        }
        place.set(digit);
    }
}
