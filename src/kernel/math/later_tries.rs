//! Estimates with ever more digits, until all of one rounds the same way. This is Ziv's strategy.
//!
//! Nothing here depends on a layout, and the function is behind a pointer, so a program has one copy.

use core::cmp::Ordering;

use super::function::{Answer, Bounds, Function};
use super::number::{Boundaries, Enclosure, Exact, Input, Limbs, Pool, with_pool};
use super::table::LongWord;
use crate::format::Format;
use crate::word::{FAVOR_SIZE, Word};

/// The word of a format's significands, and so of its first try's bounds.
pub(super) trait First: Word {
    /// The word of the later tries.
    type Long: LongWord;

    /// The first try's bounds, if they are in that word.
    fn in_long_word(bounds: &Bounds<Self>) -> Option<&Enclosure<Self::Long>>;
}

impl First for u32 {
    type Long = u64;

    fn in_long_word(_: &Bounds<u32>) -> Option<&Enclosure<u64>> {
        None
    }
}

impl First for u64 {
    type Long = u64;

    fn in_long_word(bounds: &Bounds<u64>) -> Option<&Enclosure<u64>> {
        bounds.as_ref()
    }
}

impl First for u128 {
    type Long = u128;

    fn in_long_word(bounds: &Bounds<u128>) -> Option<&Enclosure<u128>> {
        bounds.as_ref()
    }
}

/// The one copy of a function's formula in a word of 32 or 64 bits.
#[inline(never)]
pub(super) fn in_word<W: Word>(function: &impl Function, x: &Exact<W>, y: &Exact<W>) -> Bounds<W> {
    function.estimate::<W>(Input::new(*x, ()), Input::new(*y, ()))
}

/// A try with so many limbs.
#[inline(never)]
pub(super) fn in_limbs<W: First>(
    function: &dyn Later<W>,
    x: &LongExact<W>,
    y: &LongExact<W>,
    length: usize,
) -> Bounds<W::Long> {
    with_pool(length, |pool| function.in_limbs(x, y, &pool))
}

type LongExact<W> = Exact<<W as First>::Long>;

/// All that is needed of a [`Function`] after a first try in the word `W`.
pub(super) trait Later<W: First> {
    fn special(&self, x: &LongExact<W>, y: &LongExact<W>) -> Option<Answer<W::Long>>;
    fn in_long_word(&self, x: &LongExact<W>, y: &LongExact<W>) -> Bounds<W::Long>;
    fn in_limbs(&self, x: &LongExact<W>, y: &LongExact<W>, pool: &Pool<W::Long>)
    -> Bounds<W::Long>;
    fn side(&self, x: &LongExact<W>, y: &LongExact<W>, boundary: &LongExact<W>)
    -> Option<Ordering>;
}

impl<F: Function, W: First> Later<W> for F {
    fn special(&self, x: &LongExact<W>, y: &LongExact<W>) -> Option<Answer<W::Long>> {
        Function::special(self, x, y)
    }

    fn in_long_word(&self, x: &LongExact<W>, y: &LongExact<W>) -> Bounds<W::Long> {
        // Built for size, a program would link the tables and the code for this alone.
        if const { W::BITS < W::Long::BITS && !FAVOR_SIZE } { in_word(self, x, y) } else { None }
    }

    fn in_limbs(
        &self,
        x: &LongExact<W>,
        y: &LongExact<W>,
        pool: &Pool<W::Long>,
    ) -> Bounds<W::Long> {
        self.estimate::<Limbs<W::Long>>(Input::new(*x, *pool), Input::new(*y, *pool))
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
pub(super) fn decide<W: First>(
    function: &dyn Later<W>,
    (x, y): (&LongExact<W>, &LongExact<W>),
    earlier: Option<&Enclosure<W::Long>>,
    format: Format,
) -> Answer<W::Long> {
    if let Some(answer) = function.special(x, y) {
        return answer;
    }
    let mut bounds = earlier.copied().or_else(|| function.in_long_word(x, y));
    let mut length = W::Long::OWN_LIMBS;
    loop {
        let is_last = length == W::Long::MOST_LIMBS;
        match &bounds {
            Some(bounds) => {
                match settle(bounds, format, |boundary| function.side(x, y, boundary)) {
                    Some(number) => return Answer::Number(number),
                    // The last try takes what it has.
                    None if is_last => return Answer::Number(inexact(bounds.lower())),
                    None => {}
                }
            }
            // It has no bounds only outside the domain.
            None if is_last => return Answer::Invalid,
            None => {}
        }
        length = (length + length.div_ceil(2)).min(W::Long::MOST_LIMBS);
        bounds = in_limbs(function, x, y, length);
    }
}

/// A number that rounds as the result does, if the bounds or the function tell one.
#[inline(always)]
fn settle<W: Word>(
    bounds: &Enclosure<W>,
    format: Format,
    side: impl FnOnce(&Exact<W>) -> Option<Ordering>,
) -> Option<Exact<W>> {
    let vanishing = format.min_exponent() - format.precision() as i32 - 1;
    let is_in_range = (vanishing..=format.max_exponent() + 2).contains(&bounds.lower().exponent);
    let boundary = match bounds.boundaries(format.precision()) {
        Boundaries::One(boundary) if is_in_range => boundary,
        Boundaries::Several if is_in_range => return None,
        _ => return Some(inexact(bounds.lower())),
    };
    Some(match side(&boundary)? {
        Ordering::Equal => boundary,
        Ordering::Greater => inexact(boundary),
        Ordering::Less if boundary.digits == W::TOP => {
            Exact { digits: W::MAX, exponent: boundary.exponent - 1, ..boundary }
        }
        Ordering::Less => Exact { digits: boundary.digits - W::ONE, ..boundary },
    })
}

/// A number just above, or the same if its last digit is set.
fn inexact<W: Word>(number: Exact<W>) -> Exact<W> {
    Exact { digits: number.digits | W::ONE, ..number }
}
