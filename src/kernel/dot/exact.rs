//! The exact sum of finite terms, as far as rounding can tell, in a window of fixed length.
//!
//! A product is a sum of *pieces*: the products of its factors' 32-bit digits. A pass adds the
//! pieces that start within the window, and notes the highest one below it. That bounds all that is
//! left. While the sum so far is not well above that bound, the window moves down to the next
//! piece, however far that is, and another pass follows. `mpfr_sum` works in the same way.

use super::{Factor, Visit};
use crate::format::Parts;
use crate::word::long_product;

const DIGIT: i32 = u32::BITS as i32;
const PIECE: i32 = u64::BITS as i32;
/// The window holds the widest significand, the bound on the pieces that are left, and at least one
/// digit by which it can move.
const DIGITS: usize = 12;

/// The sum of `count` terms, rounded to odd at more than `precision` + 1 bits. `None` is a zero.
#[inline(never)]
pub(super) fn sum(visit: Visit, count: usize, precision: u32) -> Option<Parts> {
    // A product has up to 16 pieces.
    let carries = (usize::BITS - count.leading_zeros()) as i32 + 4;
    let mut sum = Sum { visit, carries, digits: [0; DIGITS], lowest: i32::MAX, next: None };
    sum.pass(i32::MAX);
    let kept = precision as i32 + 2;
    let (negative, length) = sum.refine(kept + 2)?;

    // Take out the sum's leading bits, rounded to nearest. What is left, with all the pieces that
    // are still to add, is below their last place. So only its sign matters.
    let exponent = sum.lowest + length - kept;
    let places = (exponent - 1..exponent + kept).rev();
    let halves = places.fold(-i128::from(negative), |bits, place| bits << 1 | sum.bit(place));
    let head = ((halves + 1) >> 1).unsigned_abs();
    for (digit, place) in digits(head << (u128::BITS as i32 - kept - 1), exponent + kept) {
        sum.add(!negative, digit.into(), place);
    }
    let significand = match sum.refine(0) {
        None => head << 1,
        Some((is_below, _)) if is_below == negative => (head << 1) + 1,
        Some(_) => (head << 1) - 1,
    };
    Some(Parts { negative, exponent: exponent - 1, significand })
}

struct Sum<'a> {
    visit: Visit<'a>,
    /// There are fewer than 2^`carries` pieces.
    carries: i32,
    /// The pieces added so far, in two's complement, with the lowest digit first.
    digits: [u32; DIGITS],
    /// The exponent of the window's lowest bit.
    lowest: i32,
    /// No piece that is still to add has a higher exponent.
    next: Option<i32>,
}

impl Sum<'_> {
    /// Adds pieces until the sum is exact, or at least 2^`bits` times what is left. Returns whether
    /// it is negative, and its length; or `None` if it is zero.
    fn refine(&mut self, bits: i32) -> Option<(bool, i32)> {
        loop {
            let so_far = self.sign_and_length();
            let Some(next) = self.next else { return so_far };
            let enough = next + PIECE + self.carries + bits;
            if so_far.is_some_and(|(_, length)| self.lowest + length > enough) {
                return so_far;
            }
            // The whole sum is within ±2^(enough + 1), so it fits a window that starts here.
            let lowest = (enough + 3 + DIGIT - 1).div_euclid(DIGIT) * DIGIT - DIGIT * DIGITS as i32;
            let (old, moved) = (self.digits, (self.lowest.abs_diff(lowest) / u32::BITS) as usize);
            for (index, digit) in self.digits.iter_mut().enumerate() {
                *digit = old.get(index.wrapping_sub(moved)).copied().unwrap_or(0);
            }
            self.pass(lowest);
        }
    }

    /// Lowers the window's end to `lowest`, and adds the pieces that it has passed.
    fn pass(&mut self, lowest: i32) {
        let added = core::mem::replace(&mut self.lowest, lowest);
        self.next = None;
        (self.visit)(&mut |a: &Factor, b: &Factor| {
            // No piece is higher than that of the leading digits, or over six digits below it.
            let highest = a.exponent + b.exponent - 2 * (DIGIT - 1);
            if a.significand == 0 || b.significand == 0 || highest - 6 * DIGIT >= added {
                return;
            } else if highest < lowest {
                self.next = self.next.max(Some(highest));
                return;
            }
            for (x, x_place) in digits(a.significand, a.exponent) {
                for (y, y_place) in digits(b.significand, b.exponent) {
                    let exponent = x_place + y_place;
                    if exponent < lowest {
                        self.next = self.next.max(Some(exponent));
                    } else if exponent < added {
                        let piece = long_product(x, y);
                        self.add((a.sign * b.sign).is_negative(), piece, exponent);
                    }
                }
            }
        });
    }

    /// Adds ±`piece` × 2^`exponent`. Any of its bits that lie below the window must be zeros.
    fn add(&mut self, negative: bool, piece: u64, exponent: i32) {
        let offset = exponent - self.lowest;
        let (first, shift) = (offset.div_euclid(DIGIT), offset.rem_euclid(DIGIT) as u32);
        let mut carry = i128::from(piece) << shift;
        if negative {
            carry = -carry;
        }
        for index in first..DIGITS as i32 {
            if let Some(digit) = self.digits.get_mut(index as usize) {
                carry += i128::from(*digit);
                *digit = carry as u32;
            }
            carry >>= DIGIT;
            if carry == 0 {
                break;
            }
        }
    }

    /// The bit with this exponent, which is zero below the window.
    fn bit(&self, exponent: i32) -> i128 {
        let offset = (exponent - self.lowest) as u32;
        let digit = self.digits.get((offset / u32::BITS) as usize);
        digit.map_or(0, |digit| digit >> (offset % u32::BITS) & 1).into()
    }

    /// The length is that of the sum without the copies of its sign, so its magnitude is from
    /// 2^(length − 1) to 2^length.
    fn sign_and_length(&self) -> Option<(bool, i32)> {
        let negative = (self.digits[DIGITS - 1] as i32) < 0;
        let differing = self.digits.iter().map(|&digit| if negative { !digit } else { digit });
        let length = differing
            .enumerate()
            .rfind(|&(_, digit)| digit != 0)
            .map_or(0, |(index, digit)| index as i32 * DIGIT + digit.ilog2() as i32 + 1);
        (negative || length > 0).then_some((negative, length))
    }
}

/// The nonzero digits of a significand whose top bit has this exponent, each with that of its last
/// bit.
fn digits(significand: u128, exponent: i32) -> impl Iterator<Item = (u32, i32)> {
    let rests =
        core::iter::successors(Some((significand, exponent + 1 - DIGIT)), |&(rest, place)| {
            Some((rest << DIGIT, place - DIGIT))
        });
    let leading = |(rest, place): (u128, i32)| ((rest >> (u128::BITS - u32::BITS)) as u32, place);
    rests.take_while(|&(rest, _)| rest != 0).map(leading).filter(|&(digit, _)| digit != 0)
}
