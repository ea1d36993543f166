//! Numbers that know how wrong they may be, in a word or in a run of limbs.
//!
//! A number holds a lower bound, and its *error*: how many last places the truth may lie above that.
//! Each step works out its result's error from its operands'. No other module can touch an error,
//! so a formula needs no analysis of its own. Products of two errors are left out: together they
//! stay far below one last place, and a bound that is no rounding boundary is a whole place from one.
//!
//! A shift distance that is taken `% 32` is below 32 already. That only tells the compiler so.
//!
//! | type | is |
//! |---|---|
//! | [`Exact`] | an operand, a rounding boundary or a special value, in a word |
//! | [`Input`] | an operand as a formula gets it, with the length of this try |
//! | [`Interval`] | a magnitude with a floating point |
//! | [`Fixed`] | a signed number with a fixed point: a logarithm, or a curve's variable |
//! | [`Enclosure`] | a formula's result: the bounds' first digits, and a sign |

/// Defines steps on numbers whose digits are `D`. A step is a method, whose body knows `self` by the
/// name that follows `as`.
///
/// This is the one place that decides where a step's code goes. In a word it is inlined, and most
/// errors fold to constants. In limbs, or in a build for size, it has one copy.
macro_rules! steps {
    ($(
        $(#[$doc:meta])*
        $vis:vis fn $name:ident(self as $this:ident $(, $argument:ident: $Argument:ty)*) -> $Result:ty $body:block
    )*) => {$(
        $(#[$doc])*
        #[inline(always)]
        #[allow(unused_mut, non_camel_case_types, reason = "the arguments also name their types")]
        $vis fn $name(self $(, $argument: $Argument)*) -> $Result {
            #[inline(never)]
            fn out_of_line<This, $($argument,)* Result>(
                this: This, $($argument: $argument,)* work: impl FnOnce(This, $($argument),*) -> Result,
            ) -> Result {
                work(this, $($argument),*)
            }

            if const { D::INLINES } {
                let (mut $this, $(mut $argument),*) = (self, $($argument),*);
                $body
            } else {
                out_of_line(self, $($argument,)* #[inline(always)] |mut $this, $(mut $argument),*| $body)
            }
        }
    )*};
}

mod digits;
mod enclosure;
mod exact;
mod fixed;
mod interval;
mod limbs;
mod polynomial;
mod pool;
mod reduce;
mod schoolbook;
#[cfg(test)]
pub(super) mod tests;

pub(super) use digits::Digits;
pub(super) use enclosure::{Boundaries, Enclosure};
pub(super) use exact::{Exact, INFINITE_EXPONENT, Input, NAN_EXPONENT, ZERO_EXPONENT};
pub(super) use fixed::Fixed;
pub(super) use interval::{Interval, ONE};
pub(super) use limbs::Limbs;
pub(super) use polynomial::Series;
pub(super) use pool::with_pool;
pub(super) use reduce::{Angle, LARGEST_ANGLE_EXPONENT, Reduce, TwoOverPi};
