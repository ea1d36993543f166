//! One out-of-line copy of each operation for each layout and environment, so that a call site
//! costs only a call. The copies are generic, so each is compiled whole even without LTO.
//!
//! A routine that takes an environment first asks whether its [`Modes`](crate::Modes) can matter.
//! If so it leaves for its `under_modes`, which switches them off, calls the routine again, and
//! applies them to the outcome. `under_modes` has the routine's own parameters, so that leaving is
//! a jump, and the usual path saves no register for it.

use core::cell::Cell;
use core::cmp::Ordering::{self, Greater, Less};

use super::extreme::{By, SkippedNans, extreme};
use super::math::{Argument, Elementary};
use super::modes::{self, Kind};
use super::rem::with_quotient;
use super::{Inexact, Int};
use crate::env::{Context, Round, RoundsToOdd};
use crate::format::{Layout, Parts};
use crate::word::Word;

type Order = Option<Ordering>;

/// Defines the routines whose result is a float in the layout of their operands. A row has the
/// name, the float operands and any others, how the modes treat the operation, and its body.
macro_rules! routines {
    (|$layout:ident, $env:ident| $(
        $name:ident($($float:ident),* $(; $($other:ident: $Other:ty),*)?): $kind:ident = $body:expr;
    )*) => {$(
        #[inline(always)]
        pub(crate) fn $name<L: Layout, C: Context>(
            $layout: L, $($float: L::Bits,)* $($($other: $Other,)*)? $env: C,
        ) -> L::Bits {
            #[inline(always)]
            fn operation<L: Layout>(
                $layout: L, $($float: L::Bits,)* $($($other: $Other,)*)? $env: impl Context,
            ) -> L::Bits {
                $body
            }

            #[inline(always)]
            fn inlined<L: Layout, C: Context>(
                $layout: L, $($float: L::Bits,)* $($($other: $Other,)*)? $env: C,
            ) -> L::Bits {
                if const { C::QUIET }
                    || !modes::can_matter(Kind::$kind, $layout, $layout, [$($float),*], $env)
                {
                    operation($layout, $($float,)* $($($other,)*)? $env)
                } else if const { modes::has_precision_shortcut::<L>(Kind::$kind) } {
                    shortened($layout, $($float,)* $($($other,)*)? $env)
                } else {
                    under_modes($layout, $($float,)* $($($other,)*)? $env)
                }
            }

            /// Precision control, for operands that no other mode concerns.
            #[inline(always)]
            fn shortened<L: Layout>(
                $layout: L, $($float: L::Bits,)* $($($other: $Other,)*)? $env: impl Context,
            ) -> L::Bits {
                let (kind, floats) = (Kind::$kind, [$($float),*]);
                if let Some(precision) = modes::precision_alone(kind, $layout, floats, $env) {
                    let odd = operation($layout, $($float,)* $($($other,)*)? RoundsToOdd);
                    if let Some(result) = modes::shorten_normal($layout, odd, precision, $env) {
                        return result;
                    }
                }
                under_modes($layout, $($float,)* $($($other,)*)? $env)
            }

            #[inline(never)]
            fn shared<L: Layout>(
                $layout: L, $($float: impl Passed,)* $($($other: $Other,)*)? $env: impl Context,
            ) -> L::Bits {
                inlined($layout, $($float.bits(),)* $($($other,)*)? $env)
            }

            #[cold]
            #[inline(never)]
            fn under_modes<L: Layout>(
                $layout: L, $($float: L::Bits,)* $($($other: $Other,)*)? $env: impl Context,
            ) -> L::Bits {
                let floats = [$($float),*];
                modes::compute(Kind::$kind, $layout, $layout, floats, $env, |[$($float),*], $env| {
                    $name($layout, $($float,)* $($($other,)*)? $env)
                })
            }

            // One operand fits the registers without this packing, and three would take more stack.
            const FLOATS: &[&str] = &[$(stringify!($float)),*];
            if const { C::HAS_ONE_CALLER } {
                inlined($layout, $($float,)* $($($other,)*)? $env)
            } else if const { L::THREE_LIMBS && FLOATS.len() == 2 } {
                shared($layout, $(ThreeLimbs::of($float),)* $($($other,)*)? $env)
            } else {
                shared($layout, $($float,)* $($($other,)*)? $env)
            }
        }
    )*};
}

routines! {
    |layout, env|

    add(a, b): Sum = super::add(layout, a, b, env);
    sub(a, b): Sum = super::sub(layout, a, b, env, |a, b| add(layout, a, b, env));
    mul(a, b): Product = super::mul(layout, a, b, env);
    div(a, b): Quotient = super::div(layout, a, b, env);
    sqrt(a): Root = super::sqrt(layout, a, env);
    fmod(a, b): Remainder = super::fmod(layout, a, b, env);
    remainder(a, b): Remainder = super::remainder(layout, a, b, env);
    fmod_and_quotient(a, b; quotient: &Cell<i32>): Remainder =
        with_quotient(layout, a, b, fmod(layout, a, b, env), quotient);
    remainder_and_quotient(a, b; quotient: &Cell<i32>): Remainder =
        with_quotient(layout, a, b, remainder(layout, a, b, env), quotient);
    mul_add(a, b, c): Fused = super::mul_add(layout, a, b, c, env);
    div_euclid(a, b): Integral = super::div_euclid(layout, a, b, env);
    rem_euclid(a, b): Other = super::rem_euclid(layout, a, b, env);
    midpoint(a, b): Other = super::midpoint(layout, a, b, env, |x| scale_b(layout, x, -1, env));
    to_degrees(a): Other = super::to_degrees(layout, a, env);
    to_radians(a): Other = super::to_radians(layout, a, env);

    next_up(a): Step = super::next_up(layout, a, env);
    next_down(a): Step = super::next_down(layout, a, env);
    scale_b(a; power: i32): Other = super::scale_b(layout, a, power, env);
    from_parts(; parts: Parts): Other = super::from_parts(layout, parts, env);
    round_to_integral(a; rounding: Round, inexact: Inexact): Integral =
        super::round_to_integral(layout, a, rounding, inexact, env);

    minimum(a, b): Selection = extreme(layout, a, b, (Less, By::Value, SkippedNans::None), env);
    maximum(a, b): Selection = extreme(layout, a, b, (Greater, By::Value, SkippedNans::None), env);
    minimum_number(a, b): Selection =
        extreme(layout, a, b, (Less, By::Value, SkippedNans::All), env);
    maximum_number(a, b): Selection =
        extreme(layout, a, b, (Greater, By::Value, SkippedNans::All), env);
    min_num(a, b): Selection = extreme(layout, a, b, (Less, By::Value, SkippedNans::Quiet), env);
    max_num(a, b): Selection = extreme(layout, a, b, (Greater, By::Value, SkippedNans::Quiet), env);
    minimum_magnitude(a, b): Selection =
        extreme(layout, a, b, (Less, By::Magnitude, SkippedNans::None), env);
    maximum_magnitude(a, b): Selection =
        extreme(layout, a, b, (Greater, By::Magnitude, SkippedNans::None), env);
    minimum_magnitude_number(a, b): Selection =
        extreme(layout, a, b, (Less, By::Magnitude, SkippedNans::All), env);
    maximum_magnitude_number(a, b): Selection =
        extreme(layout, a, b, (Greater, By::Magnitude, SkippedNans::All), env);
}

#[inline(always)]
pub(crate) fn convert<S: Layout, L: Layout, C: Context>(
    from: S,
    to: L,
    a: S::Bits,
    env: C,
) -> L::Bits {
    #[inline(always)]
    fn inlined<S: Layout, L: Layout, C: Context>(from: S, to: L, a: S::Bits, env: C) -> L::Bits {
        if const { !C::QUIET } && modes::can_matter(Kind::Conversion, from, to, [a], env) {
            return under_modes(from, to, a, env);
        }
        super::convert(from, to, a, env)
    }

    #[inline(never)]
    fn shared<S: Layout, L: Layout>(from: S, to: L, a: S::Bits, env: impl Context) -> L::Bits {
        inlined(from, to, a, env)
    }

    #[cold]
    #[inline(never)]
    fn under_modes<S: Layout, L: Layout>(from: S, to: L, a: S::Bits, env: impl Context) -> L::Bits {
        modes::compute(Kind::Conversion, from, to, [a], env, |[a], env| convert(from, to, a, env))
    }

    if const { C::HAS_ONE_CALLER } { inlined(from, to, a, env) } else { shared(from, to, a, env) }
}

#[inline(always)]
pub(crate) fn compare<L: Layout, C: Context>(layout: L, a: L::Bits, b: L::Bits, env: C) -> Order {
    #[inline(always)]
    fn inlined<L: Layout, C: Context>(layout: L, a: L::Bits, b: L::Bits, env: C) -> Order {
        if const { !C::QUIET } && modes::can_matter(Kind::Selection, layout, layout, [a, b], env) {
            return under_modes(layout, a, b, env);
        }
        super::compare(layout, a, b, env)
    }

    #[inline(never)]
    fn shared<L: Layout>(layout: L, a: L::Bits, b: L::Bits, env: impl Context) -> Order {
        inlined(layout, a, b, env)
    }

    #[cold]
    #[inline(never)]
    fn under_modes<L: Layout>(layout: L, a: L::Bits, b: L::Bits, env: impl Context) -> Order {
        modes::observe(Kind::Selection, layout, [a, b], env, |[a, b], env| {
            compare(layout, a, b, env)
        })
    }

    if const { C::HAS_ONE_CALLER } { inlined(layout, a, b, env) } else { shared(layout, a, b, env) }
}

#[inline(never)]
pub(crate) fn log_b<L: Layout, C: Context>(layout: L, a: L::Bits, env: C) -> Option<i32> {
    #[cold]
    #[inline(never)]
    fn under_modes<L: Layout>(layout: L, a: L::Bits, env: impl Context) -> Option<i32> {
        modes::observe(Kind::Selection, layout, [a], env, |[a], env| log_b(layout, a, env))
    }

    if const { !C::QUIET } && modes::can_matter(Kind::Selection, layout, layout, [a], env) {
        return under_modes(layout, a, env);
    }
    super::log_b(layout, a, env)
}

#[inline(always)]
pub(crate) fn to_int<L: Layout, I: Int, C: Context>(
    layout: L,
    a: L::Bits,
    inexact: Inexact,
    env: C,
) -> I {
    #[inline(always)]
    fn inlined<L: Layout, I: Int>(layout: L, a: L::Bits, inexact: Inexact, env: impl Context) -> I {
        if modes::can_matter(Kind::ToInteger, layout, layout, [a], env) {
            return under_modes(layout, a, inexact, env);
        }
        super::to_int(layout, a, inexact, env)
    }

    #[inline(never)]
    fn shared<L: Layout, I: Int>(layout: L, a: L::Bits, inexact: Inexact, env: impl Context) -> I {
        inlined(layout, a, inexact, env)
    }

    #[cold]
    #[inline(never)]
    fn under_modes<L: Layout, I: Int>(
        layout: L,
        a: L::Bits,
        inexact: Inexact,
        env: impl Context,
    ) -> I {
        modes::observe(Kind::ToInteger, layout, [a], env, |[a], env| {
            to_int(layout, a, inexact, env)
        })
    }

    if const { C::HAS_ONE_CALLER } {
        inlined(layout, a, inexact, env)
    } else {
        shared(layout, a, inexact, env)
    }
}

// The elementary functions ask for the modes in `math`, in one place for all of them.

#[inline(never)]
pub(crate) fn elementary<F: Elementary, L: Layout>(
    layout: L,
    a: L::Bits,
    b: impl Argument<L>,
    env: impl Context,
) -> L::Bits {
    F::rounded(layout, a, b, env)
}

#[inline(never)]
pub(crate) fn sin_cos<L: Layout>(layout: L, a: L::Bits, env: impl Context) -> (L::Bits, L::Bits) {
    super::math::sin_cos(layout, a, env)
}

// The routines below skip the `Modes` step. Only `from_int` takes an environment, and it handles
// saturation itself, which is the one mode that affects it.

#[inline(always)]
pub(crate) fn from_int<L: Layout, I: Int, C: Context>(layout: L, integer: I, env: C) -> L::Bits {
    #[inline(never)]
    fn shared<L: Layout, I: Int>(layout: L, integer: I, env: impl Context) -> L::Bits {
        super::from_int(layout, integer, env)
    }

    if const { C::HAS_ONE_CALLER } {
        super::from_int(layout, integer, env)
    } else {
        shared(layout, integer, env)
    }
}

#[inline(never)]
pub(crate) fn truncate_to_int<L: Layout, I: Int>(layout: L, a: L::Bits) -> I {
    super::truncate_to_int(layout, a)
}

#[inline(never)]
pub(crate) fn equal<L: Layout>(layout: L, a: L::Bits, b: L::Bits) -> bool {
    super::equal(layout, a, b)
}

#[inline(never)]
pub(crate) fn less<L: Layout>(layout: L, a: L::Bits, b: L::Bits) -> bool {
    super::less(layout, a, b)
}

#[inline(never)]
pub(crate) fn less_or_equal<L: Layout>(layout: L, a: L::Bits, b: L::Bits) -> bool {
    super::less_or_equal(layout, a, b)
}

#[inline(never)]
pub(crate) fn frexp<L: Layout>(layout: L, a: L::Bits) -> (L::Bits, i32) {
    super::frexp(layout, a)
}

/// A float operand on its way into a routine.
trait Passed {
    fn bits<W: Word>(self) -> W;
}

impl<V: Word> Passed for V {
    #[inline(always)]
    fn bits<W: Word>(self) -> W {
        self.cast()
    }
}

/// A value of 65 to 96 bits, which on a 32-bit core travels in three registers. As a `u128` it would
/// take a fourth for its zeros.
#[repr(C)]
struct ThreeLimbs {
    top: u32,
    low: u64,
}

impl ThreeLimbs {
    #[inline(always)]
    fn of(bits: impl Word) -> Self {
        Self { top: (bits.cast::<u128>() >> u64::BITS) as u32, low: bits.cast() }
    }
}

impl Passed for ThreeLimbs {
    #[inline(always)]
    fn bits<W: Word>(self) -> W {
        W::truncate(u128::from(self.top) << u64::BITS | u128::from(self.low))
    }
}
