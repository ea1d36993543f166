//! Estimates with ever more digits, until all of one rounds the same way. This is Ziv's strategy.
//!
//! Nothing here depends on a layout, and the function is behind a pointer, so a program has one copy.

use core::cmp::Ordering;

use super::function::{Answer, Bounds, Function};
use super::number::{Boundaries, Enclosure, Exact, Input, Limbs, with_pool};
use super::table::LongWord;
use crate::format::Format;
use crate::word::{FAVOR_SIZE, Word};

/// The word of a format's significands, and so of its first try's bounds.
pub(super) trait FirstWord: Word {
    /// The word of the later tries.
    type Long: LongWord;

    /// The first try's bounds, if they are in that word.
    fn reusable(bounds: &Bounds<Self>) -> Option<&Enclosure<Self::Long>>;
}

impl FirstWord for u32 {
    type Long = u64;

    fn reusable(_: &Bounds<u32>) -> Option<&Enclosure<u64>> {
        None
    }
}

impl FirstWord for u64 {
    type Long = u64;

    fn reusable(bounds: &Bounds<u64>) -> Option<&Enclosure<u64>> {
        bounds.as_ref()
    }
}

impl FirstWord for u128 {
    type Long = u128;

    fn reusable(bounds: &Bounds<u128>) -> Option<&Enclosure<u128>> {
        bounds.as_ref()
    }
}

/// The one copy of a function's formula in a word of 32 or 64 bits.
#[inline(never)]
pub(super) fn try_in_word<W: Word>(
    function: &impl Function,
    x: &Exact<W>,
    y: &Exact<W>,
) -> Bounds<W> {
    function.estimate::<W>(Input::new(*x, ()), Input::new(*y, ()))
}

type LongExact<W> = Exact<<W as FirstWord>::Long>;

/// All that is needed of a [`Function`] after a first try in the word `W`.
pub(super) trait LaterTries<W: FirstWord> {
    fn special(&self, x: &LongExact<W>, y: &LongExact<W>) -> Option<Answer<W::Long>>;
    fn try_in_long_word(&self, x: &LongExact<W>, y: &LongExact<W>) -> Bounds<W::Long>;
    fn try_in_limbs(&self, x: &LongExact<W>, y: &LongExact<W>, length: usize) -> Bounds<W::Long>;
    fn side(&self, x: &LongExact<W>, y: &LongExact<W>, boundary: &LongExact<W>)
    -> Option<Ordering>;
}

impl<F: Function, W: FirstWord> LaterTries<W> for F {
    fn special(&self, x: &LongExact<W>, y: &LongExact<W>) -> Option<Answer<W::Long>> {
        Function::special(self, x, y)
    }

    fn try_in_long_word(&self, x: &LongExact<W>, y: &LongExact<W>) -> Bounds<W::Long> {
        // Built for size, a program would link the tables and the code for this alone.
        if const { W::BITS < W::Long::BITS && !FAVOR_SIZE } {
            try_in_word(self, x, y)
        } else {
            None
        }
    }

    #[inline(never)]
    fn try_in_limbs(&self, x: &LongExact<W>, y: &LongExact<W>, length: usize) -> Bounds<W::Long> {
        with_pool(
            length,
            #[inline(always)]
            |pool| self.estimate::<Limbs<_>>(Input::new(*x, pool), Input::new(*y, pool)),
        )
    }

    fn side(
        &self,
        x: &LongExact<W>,
        y: &LongExact<W>,
        boundary: &LongExact<W>,
    ) -> Option<Ordering> {
        Function::side(self, x, y, boundary)
    }
}

/// The answer for any operands but a signalling NaN. `earlier` is the bounds from a try in the long
/// word, if there has been one.
#[inline(always)]
pub(super) fn decide<W: FirstWord>(
    function: &dyn LaterTries<W>,
    (x, y): (&LongExact<W>, &LongExact<W>),
    earlier: Option<&Enclosure<W::Long>>,
    format: Format,
) -> Answer<W::Long> {
    if let Some(answer) = function.special(x, y) {
        return answer;
    }
    let mut bounds = earlier.copied().or_else(|| function.try_in_long_word(x, y));
    let mut length = W::Long::OWN_LIMBS;
    loop {
        if let Some(number) = settle(function, (x, y), &bounds, format) {
            return Answer::Number(number);
        } else if length == W::Long::MOST_LIMBS {
            // The last try takes what it has. It has no bounds only outside the domain.
            return bounds.map_or(Answer::Invalid, |last| Answer::Number(inexact(last.lower())));
        }
        length = (length + length.div_ceil(2)).min(W::Long::MOST_LIMBS);
        bounds = function.try_in_limbs(x, y, length);
    }
}

/// A number that rounds as the result does, if the bounds or the function tell one.
///
/// It is out of line so that its temporaries have left the stack before the next try.
#[inline(never)]
fn settle<W: FirstWord>(
    function: &dyn LaterTries<W>,
    (x, y): (&LongExact<W>, &LongExact<W>),
    bounds: &Bounds<W::Long>,
    format: Format,
) -> Option<LongExact<W>> {
    let bounds = bounds.as_ref()?;
    let vanishing = format.min_exponent() - format.precision() as i32 - 1;
    let is_in_range = (vanishing..=format.max_exponent() + 2).contains(&bounds.lower().exponent);
    let boundary = match bounds.boundaries(format.precision()) {
        Boundaries::One(boundary) if is_in_range => boundary,
        Boundaries::Several if is_in_range => return None,
        _ => return Some(inexact(bounds.lower())),
    };
    Some(match function.side(x, y, &boundary)? {
        Ordering::Equal => boundary,
        Ordering::Greater => inexact(boundary),
        Ordering::Less if boundary.digits == Word::TOP => {
            Exact { digits: Word::MAX, exponent: boundary.exponent - 1, ..boundary }
        }
        Ordering::Less => Exact { digits: boundary.digits - Word::ONE, ..boundary },
    })
}

/// A number just above, or the same if its last digit is set.
fn inexact<W: Word>(number: Exact<W>) -> Exact<W> {
    Exact { digits: number.digits | W::ONE, ..number }
}
