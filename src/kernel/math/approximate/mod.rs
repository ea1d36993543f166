//! The few functions that all others are built on, each over a short range.
//!
//! In a word each is a polynomial from a table. In limbs it is a series, which a table of the
//! function's values at a few points keeps short.

mod in_limbs;
mod in_word;

use super::number::{Fixed, Interval, Reduce};

/// Digits that a function can be estimated in.
pub(crate) trait Approximate: Reduce {
    /// Works out a part that several formulas have in common. In a word it is long, and gets one copy.
    /// In limbs it is a few calls, and a frame of its own would only deepen the stack.
    fn common_part(part: impl FnOnce() -> Interval<Self>) -> Interval<Self>;

    /// 2^`power`.
    fn exp2(power: Fixed<Self>) -> Interval<Self>;

    /// 2^`power` and 2^−`power`.
    fn exp2_and_reciprocal(power: Fixed<Self>) -> [Interval<Self>; 2];

    /// sinh x for an x below 1/2.
    fn sinh(x: Interval<Self>) -> Interval<Self>;

    /// |e^x − 1| for an x below 1/2 in magnitude.
    fn exp_m1(x: Interval<Self>, negative: bool) -> Interval<Self>;

    /// |log₂(1 + u)| for a u below 1/2, or for an exact negative one above −1/4.
    fn log2_1p(u: Interval<Self>, negative: bool) -> Interval<Self>;

    /// |log₂ x| for an exact x in [3/4, 3/2).
    fn log2_near_one(x: Interval<Self>) -> Interval<Self>;

    /// The same with an error that is absolute, not relative, which is quicker.
    fn fixed_log2(x: Interval<Self>) -> Fixed<Self>;

    // These three take an angle in eighths of a turn, below 1.

    fn sin(angle: Interval<Self>) -> Interval<Self>;
    fn cos(angle: Interval<Self>) -> Interval<Self>;
    fn tan(angle: Interval<Self>) -> Interval<Self>;

    /// The angle in radians, for a tangent whose lower bound is below 1.
    fn atan(tangent: Interval<Self>) -> Interval<Self>;

    /// The angle in radians, for a sine up to 1/2. It comes with (2 × sine)², below 1.
    fn asin(sine: Interval<Self>, double_square: Fixed<Self>) -> Interval<Self>;
}
