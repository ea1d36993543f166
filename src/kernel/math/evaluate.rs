//! The way from packed operands to a correctly rounded result.
//!
//! The usual path has normal operands, one try, and a normal result.

use super::argument::{Argument, is_normal, read_any, read_normal};
use super::function::{Answer, Bounds, Function, Sine};
use super::later_tries::{FirstWord, LaterTries, decide, try_in_word};
use super::number::{Enclosure, Exact, Input, Limbs, with_pool};
use super::table::LongWord;
use crate::env::{Context, Flags};
use crate::format::{Layout, Sign};
use crate::kernel::modes::{self, Kind};
use crate::kernel::nan;
use crate::kernel::round::{Unrounded, pack, round_any};
use crate::word::{FAVOR_SIZE, Word};

/// A function of `a` and `b`, rounded once.
#[inline(always)]
pub(super) fn evaluate<L: Layout, C: Context>(
    layout: L,
    function: &'static impl Function,
    a: L::Bits,
    b: impl Argument<L>,
    env: C,
) -> L::Bits {
    if !env.has_modes() {
        if let Some(result) = function.shortcut(layout, a, b, env) {
            return result;
        }
    }
    // The plain methods of binary32 and binary64 are worth copies of their own.
    const fn has_own_copy<L: Layout, C: Context>() -> bool {
        C::QUIET && L::IS_FULL && !FAVOR_SIZE
    }

    if const { L::Significand::BITS > u64::BITS } {
        through_pointer::<L, C, u128>(layout, a, b, function, env)
    } else if const { L::Significand::BITS == u64::BITS && has_own_copy::<L, C>() } {
        per_formula(layout, a, b, function, env)
    } else if const { L::Significand::BITS == u64::BITS } {
        through_pointer::<L, C, u64>(layout, a, b, function, env)
    } else if const { has_own_copy::<L, C>() } {
        with_first_try::<L, u32>(
            layout,
            a,
            b,
            function,
            env,
            #[inline(always)]
            |x, y| function.estimate::<u32>(Input::new(*x, ()), Input::new(*y, ())),
        )
    } else {
        through_pointer::<L, C, u32>(layout, a, b, function, env)
    }
}

/// One copy serves the functions that share a formula, since a try in 64 bits is long.
#[inline(never)]
fn per_formula<L: Layout>(
    layout: L,
    a: L::Bits,
    b: impl Argument<L>,
    function: &impl Function,
    env: impl Context,
) -> L::Bits {
    with_first_try::<L, u64>(
        layout,
        a,
        b,
        function,
        env,
        #[inline(always)]
        |x, y| function.estimate::<u64>(Input::new(*x, ()), Input::new(*y, ())),
    )
}

#[inline(always)]
fn with_first_try<L: Layout, W: FirstWord>(
    layout: L,
    a: L::Bits,
    b: impl Argument<L>,
    function: &dyn LaterTries<W>,
    env: impl Context,
    first_try: impl FnOnce(&Exact<W>, &Exact<W>) -> Bounds<W>,
) -> L::Bits {
    let mut bounds = None;
    if is_normal(layout, a) && b.is_usual(layout) {
        let x = &read_normal(layout, a);
        bounds = first_try(x, b.read_usual(layout).as_ref().unwrap_or(x));
    }
    match round(layout, bounds.as_ref(), env) {
        Some(result) => result,
        // A copy keeps the bounds in registers on the usual path.
        None => resolve(layout, a, b.or_first(a), function, W::reusable(&{ bounds }), env),
    }
}

/// A [`Function`] behind a pointer, with its first try.
trait AllTries<W: FirstWord> {
    fn first(&self, x: &Exact<W>, y: &Exact<W>) -> Bounds<W>;
    fn later(&self) -> &dyn LaterTries<W>;
}

impl<F: Function, W: FirstWord> AllTries<W> for F {
    fn first(&self, x: &Exact<W>, y: &Exact<W>) -> Bounds<W> {
        // No table has the digits for a longer word.
        if const { W::BITS <= u64::BITS } {
            try_in_word(self, x, y)
        } else {
            LaterTries::<W>::try_in_limbs(self, &x.cast(), &y.cast(), W::Long::OWN_LIMBS)
                .map(Enclosure::cast)
        }
    }

    fn later(&self) -> &dyn LaterTries<W> {
        self
    }
}

#[inline(never)]
fn through_pointer<L: Layout, C: Context, W: FirstWord>(
    layout: L,
    a: L::Bits,
    b: impl Argument<L>,
    function: &dyn AllTries<W>,
    env: C,
) -> L::Bits {
    if const { !C::QUIET } && env.has_modes() {
        return modes::compute(
            Kind::Other,
            layout,
            layout,
            [a, b.bits()],
            env,
            |[a, bits], env| through_pointer(layout, a, b.with_bits(bits), function, env),
        );
    }
    with_first_try(layout, a, b, function.later(), env, |x, y| function.first(x, y))
}

/// The sine and the cosine, each rounded once. Their first tries share the angle's reduction.
#[inline(always)]
pub(crate) fn sin_cos<L: Layout>(layout: L, a: L::Bits, env: impl Context) -> (L::Bits, L::Bits) {
    if const { L::Significand::BITS > u64::BITS } {
        sin_cos_in::<L, u128, _>(layout, a, env)
    } else if const { L::Significand::BITS == u64::BITS } {
        sin_cos_in::<L, u64, _>(layout, a, env)
    } else {
        sin_cos_in::<L, u32, _>(layout, a, env)
    }
}

#[inline(always)]
fn sin_cos_in<L: Layout, W: FirstWord, C: Context>(
    layout: L,
    a: L::Bits,
    env: C,
) -> (L::Bits, L::Bits) {
    let [sine, cosine] = [&Sine::SINE, &Sine::COSINE].map(|each| each.in_format(layout.format()));
    let pair = if !is_normal(layout, a) || env.has_modes() {
        None
    } else if const { W::BITS <= u64::BITS } {
        sine.with_cosine::<W>(Input::new(read_normal(layout, a), ()))
    } else {
        let x = read_normal::<L, W::Long>(layout, a);
        let pair =
            with_pool(W::Long::OWN_LIMBS, |pool| sine.with_cosine::<Limbs<_>>(Input::new(x, pool)));
        pair.map(|pair| pair.map(Enclosure::cast))
    };
    let finish = |function: &dyn LaterTries<W>, index: usize| {
        let bounds = pair.map(|pair| pair[index]);
        round(layout, bounds.as_ref(), env).unwrap_or_else(|| {
            if const { !C::QUIET } && env.has_modes() {
                return modes::compute(Kind::Other, layout, layout, [a], env, |[a], env| {
                    resolve(layout, a, [a], function, W::reusable(&bounds), env)
                });
            }
            resolve(layout, a, [a], function, W::reusable(&bounds), env)
        })
    };
    (finish(sine, 0), finish(cosine, 1))
}

/// The normal value that all within the bounds rounds to, if there is one.
#[inline(always)]
fn round<L: Layout, C: Context, W: Word>(
    layout: L,
    bounds: Option<&Enclosure<W>>,
    env: C,
) -> Option<L::Bits> {
    let Exact { digits, exponent, negative } = bounds?.lower();
    let (exponent, sign) = (exponent - 1 + layout.bias(), Sign::new(negative));
    let half = W::TOP >> layout.precision();
    // To nearest without flags only a midpoint matters, and else a value of the format too.
    let step = if C::QUIET { half << 1 } else { half };
    if bounds?.holds_any(half, step) || !layout.is_normal_exponent(exponent) {
        return None;
    }
    let cut = Unrounded::from_top_aligned(layout, exponent, digits);
    Some(match C::QUIET {
        true => pack(layout, sign, exponent, cut.significand) + cut.rest.top_bit().into(),
        false => cut.round_normal(layout, sign, env),
    })
}

/// Any operands, with later tries in the word `W` and in limbs.
#[cold]
#[inline(never)]
fn resolve<L: Layout, W: FirstWord>(
    layout: L,
    a: L::Bits,
    b: impl Argument<L>,
    function: &dyn LaterTries<W>,
    earlier: Option<&Enclosure<W::Long>>,
    env: impl Context,
) -> L::Bits {
    let (x, y) = (&read_any(layout, a), b.read(layout));
    let answer = match signals(layout, a, b) {
        true => Answer::Nan,
        false => decide(function, (x, y.as_ref().unwrap_or(x)), earlier, layout.format()),
    };
    deliver(layout, a, b, answer, env)
}

/// Whether an operand is a signalling NaN.
#[inline(always)]
pub(super) fn signals<L: Layout>(layout: L, a: L::Bits, b: impl Argument<L>) -> bool {
    layout.is_signaling(a) || layout.is_signaling(b.bits())
}

/// Packs the answer for these operands.
#[inline(always)]
pub(super) fn deliver<L: Layout, W: Word>(
    layout: L,
    a: L::Bits,
    b: impl Argument<L>,
    answer: Answer<W>,
    env: impl Context,
) -> L::Bits {
    match answer {
        Answer::Nan => nan::propagate(layout, a, b.bits(), env),
        Answer::Invalid => nan::invalid(layout, env),
        Answer::Pole { negative } => {
            env.raise(Flags::DIVIDE_BY_ZERO);
            layout.sign_for(negative) | layout.infinity()
        }
        Answer::Number(x) if x.is_zero() => layout.sign_for(x.negative),
        Answer::Number(x) if x.is_infinite() => layout.sign_for(x.negative) | layout.infinity(),
        Answer::Number(x) => {
            let bits = x.digits.leading::<L::Significand>() | x.digits.is_odd().into();
            round_any(layout, bits, x.exponent - 1 + layout.bias(), Sign::new(x.negative), env)
        }
    }
}
