//! The way to a result with no later try, for binary32 and binary64.
//!
//! The first try's bounds are less than a last place of the format apart. So the number in their
//! middle rounds to one of the exact value's two neighbours, and to that value if the format has it.

use super::argument::{Argument, is_normal, read_any, read_normal};
use super::evaluate::{deliver, signals};
use super::function::{Answer, Function, Sine};
use super::number::{Enclosure, Exact, Input};
use crate::env::Quiet;
use crate::format::{Layout, Sign};
use crate::kernel::nan;
use crate::kernel::round::{Unrounded, pack, round_any};
use crate::word::{Register, Word, rarely};

/// A function's special values, behind a pointer.
trait Special<W> {
    fn answer(&self, x: &Exact<W>, y: &Exact<W>) -> Option<Answer<W>>;
}

impl<F: Function, W: Word> Special<W> for F {
    fn answer(&self, x: &Exact<W>, y: &Exact<W>) -> Option<Answer<W>> {
        self.special(x, y)
    }
}

/// A function of `a` and `b`, to within a last place.
#[inline(always)]
pub(super) fn evaluate<L: Layout>(
    layout: L,
    function: &'static impl Function,
    a: L::Bits,
    b: impl Argument<L>,
) -> L::Bits {
    debug_assert!(L::IS_FULL && layout.format().width() == L::Significand::BITS);
    function.shortcut(layout, a, b, Quiet).unwrap_or_else(|| per_formula(layout, a, b, function))
}

/// The one copy for the functions that share a formula.
#[inline(never)]
fn per_formula<L: Layout>(
    layout: L,
    a: L::Bits,
    b: impl Argument<L>,
    function: &impl Function,
) -> L::Bits {
    let unusual = || read_unusual(layout, a, b.or_first(a), function);
    let (x, y) = if is_normal(layout, a) && b.is_usual(layout) {
        let x = read_normal(layout, a);
        (x, b.read_usual(layout).unwrap_or(x))
    } else {
        match unusual() {
            Ok(operands) => operands,
            Err(result) => return result,
        }
    };
    match function.lean_estimate::<L::Significand>(Input::new(x, ()), Input::new(y, ())) {
        Some(bounds) => round(layout, &bounds),
        // A lean formula always has enough digits, so the operands are outside its domain.
        None => unusual().err().unwrap_or(nan::invalid(layout, Quiet)),
    }
}

/// The sine and the cosine, from one reduction.
#[inline(always)]
pub(crate) fn sin_cos<L: Layout>(layout: L, a: L::Bits) -> (L::Bits, L::Bits) {
    let [sine, cosine] = [&Sine::SINE, &Sine::COSINE].map(|each| each.in_format(layout.format()));
    let pair = match is_normal(layout, a) {
        true => sine.with_cosine::<L::Significand>(Input::new(read_normal(layout, a), ())),
        false => None,
    };
    match pair {
        Some([sine, cosine]) => (round(layout, &sine), round(layout, &cosine)),
        None => (per_formula(layout, a, [], sine), per_formula(layout, a, [], cosine)),
    }
}

/// The value nearest to the middle of the bounds.
#[inline(always)]
fn round<L: Layout>(layout: L, bounds: &Enclosure<L::Significand>) -> L::Bits {
    let Exact { digits, exponent, negative } = bounds.middle();
    if L::Significand::BITS > Register::BITS {
        shared_nearest(layout, digits, exponent, negative)
    } else {
        nearest(layout, digits, exponent, negative)
    }
}

#[inline(never)]
fn shared_nearest<L: Layout>(
    layout: L,
    digits: L::Significand,
    exponent: i32,
    negative: bool,
) -> L::Bits {
    nearest(layout, digits, exponent, negative)
}

#[inline(always)]
fn nearest<L: Layout>(layout: L, digits: L::Significand, exponent: i32, negative: bool) -> L::Bits {
    let (exponent, sign) = (exponent - 1 + layout.bias(), Sign::new(negative));
    if !layout.is_normal_exponent(exponent) {
        rarely();
        return round_any(layout, digits, exponent, sign, Quiet);
    }
    let cut = Unrounded::from_top_aligned(layout, exponent, digits);
    pack(layout, sign, exponent, cut.significand) + cut.rest.top_bit().into()
}

/// Any operands, or else the result if they are special.
#[cold]
#[inline(never)]
fn read_unusual<L: Layout, W: Word>(
    layout: L,
    a: L::Bits,
    b: impl Argument<L>,
    function: &dyn Special<W>,
) -> Result<(Exact<W>, Exact<W>), L::Bits> {
    let x = read_any(layout, a);
    let y = b.read(layout).unwrap_or(x);
    let special = if signals(layout, a, b) { Some(Answer::Nan) } else { function.answer(&x, &y) };
    let Some(answer) = special else { return Ok((x, y)) };
    Err(deliver(layout, a, b, answer, Quiet))
}
