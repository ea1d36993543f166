//! The cube root and the hypotenuse. Exact powers tell on which side of any boundary they lie.

use core::cmp::Ordering;

use super::landmarks::{Landmarks, Mark::*};
use super::logarithm::log2;
use super::{Answer, Bounds, Function};
use crate::kernel::math::approximate::Approximate;
use crate::kernel::math::number::{Exact, Input};
use crate::kernel::math::table::{CONSTANT_LIMBS, Constant};
use crate::word::{Multiply, Register, Wide, Word, whole_product};

pub(crate) struct CubeRoot;

const THIRD: Constant = Constant { digits: [Register::MAX / 3; CONSTANT_LIMBS], exponent: 0 };

impl Function for CubeRoot {
    fn special<W: Word>(&self, x: &Exact<W>, _: &Exact<W>) -> Option<Answer<W>> {
        const { &Landmarks::symmetric(Itself, [Formula, Formula, Formula, Itself]) }.at(x)
    }

    /// With x = 8^n × m and m in [1, 8), it is 2^n × 2^(log₂ m / 3).
    #[inline(always)]
    fn estimate<D: Approximate>(&self, x: Input<D>, _: Input<D>) -> Bounds<D> {
        let n = third_of(x.exponent - 1);
        let m = x.scaled(-3 * n).abs();
        Some(D::exp2(log2(m) * &THIRD).scaled(n).with_sign(x.negative))
    }

    fn side<W: Word>(&self, x: &Exact<W>, _: &Exact<W>, boundary: &Exact<W>) -> Option<Ordering> {
        // The cube's digits are three words long, and start with up to two zeros.
        let square = whole_product(boundary.digits, boundary.digits);
        let lower = whole_product(square.low, boundary.digits);
        let cube = whole_product(square.high, boundary.digits)
            .plus(Wide { high: W::ZERO, low: lower.high });
        let Ok(zeros) = u32::try_from(3 * boundary.exponent - x.exponent) else {
            return Some(Ordering::Greater);
        };
        let has_more = cube.low != W::ZERO || lower.low != W::ZERO;
        Some((x.digits.shift_right(zeros % 8), false).cmp(&(cube.high, has_more)))
    }
}

/// ⌊`n` / 3⌋ for any exponent, with no division.
fn third_of(n: i32) -> i32 {
    const OFFSET: i32 = 1 << 24;
    ((n + 3 * OFFSET) as u32).mul_wide(u32::MAX / 3 + 1).high as i32 - OFFSET
}

pub(crate) struct Hypotenuse;

impl Function for Hypotenuse {
    fn special<W: Word>(&self, x: &Exact<W>, y: &Exact<W>) -> Option<Answer<W>> {
        let (x, y) = if y.is_infinite() || x.is_zero() { (y, x) } else { (x, y) };
        if !x.is_infinite() && (x.is_nan() || y.is_nan()) {
            return Some(Answer::Nan);
        }
        (x.is_infinite() || y.is_zero()).then_some(Answer::Number(Exact { negative: false, ..*x }))
    }

    #[inline(always)]
    fn estimate<D: Approximate>(&self, x: Input<D>, y: Input<D>) -> Bounds<D> {
        Some((x.abs().square() + y.abs().square()).sqrt().with_sign(false))
    }

    /// Only the smaller operand's square can be cut, and that leaves a sticky bit.
    fn side<W: Word>(&self, x: &Exact<W>, y: &Exact<W>, boundary: &Exact<W>) -> Option<Ordering> {
        Some(square(x, boundary).plus(square(y, boundary)).cmp(&square(boundary, boundary)))
    }
}

/// Half the square of `x`, over that of 2 to the exponent of `scale`.
#[inline(never)]
fn square<W: Word>(x: &Exact<W>, scale: &Exact<W>) -> Wide<W> {
    let distance = 2 * (scale.exponent - x.exponent) + 1;
    whole_product(x.digits, x.digits).shift_right_sticky(distance as u32)
}
