//! Operations on a small format, computed by the same kernel as all other formats.
//!
//! The operands are converted to `F32`, exactly, and the operation runs there with rounding to odd.
//! The result is then converted to the [carrier](super::carrier). `F32` has more than two extra
//! bits and a wider range, so those two roundings give the same result as one. The modes act on the
//! carrier, which has the same subnormals as the small format.

use core::cell::Cell;

use super::SmallFormat;
use crate::env::{Context, Env, Flags, Modes, Round};
use crate::float::{F32, bits_in};
use crate::format::{Layout, Packed, with_layout};
use crate::kernel::dot::Factor;
use crate::kernel::modes::{self, Kind};
use crate::kernel::{overflow, routine};
use crate::text::ParseFloatError;

impl SmallFormat {
    /// Runs an operation whose result is in this format. The result of an `Integral` one is exact
    /// in `F32`, so it uses the caller's rounding mode there instead of rounding to odd.
    #[inline(never)]
    pub(crate) fn compute<const M: usize>(
        self,
        kind: Kind,
        operands: [u8; M],
        env: &mut Env,
        operation: &dyn Fn([F32; M], &mut Env) -> F32,
    ) -> u8 {
        let operands = operands.map(|bits| self.unpack(bits));
        self.deliver(kind, self.carrier(), operands, env, |operands, env| {
            let operands = operands.map(|carried| self.widen(carried));
            self.round_once(kind, env, &|wide| operation(operands, wide))
        })
    }

    /// Runs an operation whose result is not a float.
    #[inline(never)]
    pub(crate) fn observe<R, const M: usize>(
        self,
        kind: Kind,
        operands: [u8; M],
        env: &mut Env,
        operation: &dyn Fn([F32; M], &mut Env) -> R,
    ) -> R {
        if env.modes() == Modes::NONE {
            return operation(operands.map(|bits| self.decode(bits)), env);
        }
        let (env, operands) = (env.context(), operands.map(|bits| self.unpack(bits)));
        modes::observe(kind, self.carrier(), operands, env, |operands, env| {
            env.in_mut_env(|env| operation(operands.map(|carried| self.widen(carried)), env))
        })
    }

    /// A value of any IEEE-style format, in this one.
    #[inline(never)]
    pub(crate) fn import<T: Packed>(self, value: T, env: &mut Env) -> u8 {
        with_layout!(T::PackedShape, value.shape(), |from| {
            self.deliver(Kind::Conversion, from, [bits_in(from, value)], env, |[bits], env| {
                routine::convert(from, self.carrier(), bits, env)
            })
        })
    }

    /// A conversion out of this format, by way of `F32`. The modes are applied to the operand here.
    /// As an `F32` it is never subnormal, so in `convert` they affect only the result.
    pub(crate) fn export<T>(
        self,
        bits: u8,
        env: &mut Env,
        convert: impl FnOnce(F32, &mut Env) -> T,
    ) -> T {
        let operand = self.observe(Kind::Conversion, [bits], env, &|[operand], _| operand);
        let is_quieted = operand.is_signaling() && env.context().rules().has_quiet_fp8;
        convert(if is_quieted { F32::NAN } else { operand }, env)
    }

    /// An operand of a dot product.
    #[inline(always)]
    pub(crate) fn factor(self, bits: u8) -> Factor {
        Factor::of(self.carrier(), self.unpack(bits))
    }

    /// Reads decimal or hex text.
    pub(crate) fn parse(self, text: &str, env: &mut Env) -> Result<u8, ParseFloatError> {
        let odd = F32::parse_with(text, &mut Env::new(Round::ToOdd))?;
        Ok(self.compute(Kind::Conversion, [], env, &|[], _| odd))
    }

    /// Runs an operation of `F32`, and rounds its result to the carrier.
    #[inline(never)]
    fn round_once(self, kind: Kind, env: &Cell<Env>, operation: &dyn Fn(&mut Env) -> F32) -> u32 {
        let rounded = |rounding| {
            let mut wide = env.get().redirected(rounding);
            (operation(&mut wide), wide.flags())
        };
        let own = env.rounding();
        let first = if kind == Kind::Integral { own } else { Round::ToOdd };
        let (result, flags) = match rounded(first) {
            // A zero is exact. But terms that cancel give −0 when rounding toward negative, so that
            // mode must run the operation itself.
            (result, _) if result.is_zero() && own == Round::TowardNegative => rounded(own),
            outcome => outcome,
        };
        // Where `F32` overflows or underflows, so does this format.
        env.raise(flags);
        self.carry(result, env)
    }

    #[inline(always)]
    fn carry(self, value: F32, env: &Cell<Env>) -> u32 {
        with_layout!(<F32 as Packed>::PackedShape, value.shape(), |from| {
            routine::convert(from, self.carrier(), bits_in(from, value), env)
        })
    }

    /// Runs an operation whose result is in the carrier, under the modes, and packs that result.
    #[inline(always)]
    fn deliver<S: Layout, const M: usize>(
        self,
        kind: Kind,
        from: S,
        operands: [S::Bits; M],
        env: &mut Env,
        operation: impl Fn([S::Bits; M], &Cell<Env>) -> u32,
    ) -> u8 {
        let own = &Cell::new(env.redirected(env.rounding()));
        let carried = if own.has_modes() {
            let saturates_quietly = kind == Kind::Conversion
                && own.rules().has_quiet_fp8
                && own.modes().contains(Modes::SATURATE);
            modes::compute(kind, from, self.carrier(), operands, own, |operands, env| {
                let (carrier, carried) = (self.carrier(), operation(operands, env));
                match saturates_quietly && carrier.is_infinite(carried) {
                    true => carrier.signed_zero(carried) | carrier.largest(),
                    false => self.limit_range(carried, env),
                }
            })
        } else {
            self.limit_range(operation(operands, own), own)
        };
        let is_in_range = self.is_in_range(carried);
        let bits =
            self.pack(if is_in_range { carried } else { self.replace_special(carried, own) });
        env.raise(own.get().flags());
        bits
    }

    /// Treats a finite number above the small format's largest as an overflow.
    #[inline]
    fn limit_range(self, carried: u32, env: &Cell<Env>) -> u32 {
        let carrier = self.carrier();
        if !self.is_in_range(carried) && carrier.is_finite(carried) {
            return overflow(carrier, carrier.sign(carried), env);
        }
        carried
    }

    /// Raises the flag for a NaN or an infinity that the format lacks, and turns such an infinity
    /// into a NaN if the format has one. `env` holds only this operation's flags.
    fn replace_special(self, carried: u32, env: &Cell<Env>) -> u32 {
        let (carrier, has_nan) = (self.carrier(), self.nan().is_some());
        if carrier.is_nan(carried) && !has_nan {
            env.raise(Flags::INVALID);
        }
        let is_quiet = env.rules().has_quiet_fp8;
        if carrier.is_nan(carried) && is_quiet {
            return carried | carrier.fraction(u32::MAX);
        }
        if !carrier.is_infinite(carried) || self.infinity().is_some() {
            return carried;
        }
        // An overflow or a division by zero has raised its flag, but an infinite operand has not.
        if env.get().flags().is_empty() && !is_quiet {
            env.raise(if has_nan { Flags::INVALID } else { Flags::INEXACT });
        }
        // The conversion applies the rules for a default NaN.
        if has_nan { self.carry(F32::NAN.copysign(self.widen(carried)), env) } else { carried }
    }
}
