//! The way from packed operands to a packed result.
//!
//! The usual path has normal operands, one estimate in the format's own word, and a normal result.

use super::argument::{Argument, FloatArgument};
use super::function::{Answer, Function, Operands};
use super::later_tries::{Later, decide, estimate, in_word};
use super::number::{Digits, Interval, out_of_line};
use crate::env::{Context, Flags};
use crate::format::{Layout, Sign};
use crate::kernel::modes::{self, Kind};
use crate::kernel::nan;
use crate::kernel::round::{Unrounded, pack, round_any};
use crate::word::{FAVOR_SIZE, Word};

/// The longest try has 4N + 64 bits, and room for its errors.
const LIMBS_FOR_U64: usize = 10;
const LIMBS_FOR_U128: usize = 18;

/// A function of `a` and `b`, rounded once.
#[inline(always)]
pub(super) fn evaluate<L: Layout, C: Context>(
    layout: L,
    function: &'static impl Function,
    a: L::Bits,
    b: impl Argument<L>,
    env: C,
) -> L::Bits {
    if const { L::Significand::BITS > u64::BITS } {
        shared::<L, C, u128, LIMBS_FOR_U128>(layout, a, b, function, env)
    } else if const { C::QUIET && L::IS_FULL && !FAVOR_SIZE } {
        // The plain methods of binary32 and binary64 are worth a copy each. The estimate in 64 bits
        // stays apart, since the later tries need it too.
        let result = usual(
            layout,
            a,
            b,
            env,
            #[inline(always)]
            |operands| match const { L::Significand::BITS == u32::BITS } {
                true => estimate(function, *operands),
                false => in_word(function, operands),
            },
        );
        result.unwrap_or_else(|| resolve::<L, u64, LIMBS_FOR_U64>(layout, a, b, function, env))
    } else {
        shared::<L, C, u64, LIMBS_FOR_U64>(layout, a, b, function, env)
    }
}

/// A [`Function`] behind a pointer, for a layout whose significands are in the word `S`.
trait Tries<S, W, const MOST: usize> {
    fn first(&self, operands: &Operands<S>) -> Option<Interval<S>>;
    fn later(&self) -> &dyn Later<W, MOST>;
}

impl<G: Function, S: Word, W: Word, const MOST: usize> Tries<S, W, MOST> for G {
    fn first(&self, operands: &Operands<S>) -> Option<Interval<S>> {
        in_word(self, operands)
    }

    fn later(&self) -> &dyn Later<W, MOST> {
        self
    }
}

#[inline(never)]
fn shared<L: Layout, C: Context, W: Word, const MOST: usize>(
    layout: L,
    a: L::Bits,
    b: impl Argument<L>,
    function: &dyn Tries<L::Significand, W, MOST>,
    env: C,
) -> L::Bits {
    if const { !C::QUIET } && env.has_modes() {
        return modes::compute(Kind::Other, layout, layout, [a, b.bits()], env, |[a, bits]| {
            shared(layout, a, b.with_bits(bits), function, env)
        });
    }
    let first_try = || usual(layout, a, b, env, |operands| function.first(operands));
    // Built for size, its frame is large, and must be gone before the later tries take theirs.
    let result = if FAVOR_SIZE { out_of_line(first_try) } else { first_try() };
    result.unwrap_or_else(|| resolve(layout, a, b, function.later(), env))
}

#[inline(always)]
fn usual<L: Layout>(
    layout: L,
    a: L::Bits,
    b: impl Argument<L>,
    env: impl Context,
    estimate: impl FnOnce(&Operands<L::Significand>) -> Option<Interval<L::Significand>>,
) -> Option<L::Bits> {
    round(layout, &estimate(&[FloatArgument(a).usual(layout)?, b.usual(layout)?])?, env)
}

/// The normal value that all of an interval rounds to, if there is one.
#[inline(always)]
fn round<L: Layout, C: Context>(
    layout: L,
    estimate: &Interval<L::Significand>,
    env: C,
) -> Option<L::Bits> {
    let Interval { low, error, exponent, negative } = *estimate;
    let (exponent, sign) = (exponent - 1 + layout.bias(), Sign::new(negative));
    let half = L::Significand::TOP >> layout.precision();
    // To nearest without flags only a midpoint matters, and else a value of the format too.
    let step = if C::QUIET { half << 1 } else { half };
    let to_boundary = half.wrapping_sub(low) & (step - Word::ONE);
    if to_boundary <= error.into() || !layout.is_normal_exponent(exponent) {
        return None;
    }
    let cut = Unrounded::from_top_aligned(layout, exponent, low);
    Some(match C::QUIET {
        true => pack(layout, sign, exponent, cut.significand) + cut.rest.top_bit().into(),
        false => cut.round_normal(layout, sign, env),
    })
}

/// Any operands, in the word `W` and up to `MOST` limbs.
#[cold]
#[inline(never)]
fn resolve<L: Layout, W: Word, const MOST: usize>(
    layout: L,
    a: L::Bits,
    b: impl Argument<L>,
    function: &dyn Later<W, MOST>,
    env: impl Context,
) -> L::Bits {
    let signals = layout.is_signaling(a) || layout.is_signaling(b.bits());
    let mut operands: Operands<W> = [FloatArgument(a).any(layout), b.any(layout)];
    let answer =
        if signals { Answer::Nan } else { decide(function, &mut operands, layout.format()) };
    let [x, _] = &operands;
    match answer {
        Answer::Nan => nan::propagate(layout, a, b.bits(), env),
        Answer::Invalid => nan::invalid(layout, env),
        Answer::Pole => {
            env.raise(Flags::DIVIDE_BY_ZERO);
            layout.sign_for(x.negative) | layout.infinity()
        }
        Answer::Number if x.is_zero() => layout.sign_for(x.negative),
        Answer::Number if x.is_infinite() => layout.sign_for(x.negative) | layout.infinity(),
        Answer::Number => {
            let bits = x.low.leading::<L::Significand>() | x.low.is_odd().into();
            round_any(layout, bits, x.exponent - 1 + layout.bias(), Sign::new(x.negative), env)
        }
    }
}
