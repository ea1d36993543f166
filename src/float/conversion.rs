//! What a value can be converted to, and stochastic rounding on the way.

use super::dispatch::Dispatch;
use super::{BinaryFloat, DynFloat, Storage};
use crate::env::{Context, Env, Flags, Round};
use crate::format::{Format, Parts};

/// A type that `convert` can give: any [`Float`](crate::Float) or
/// [`SmallFloat`](crate::small::SmallFloat).
///
/// ```
/// use nkfloat::{Bf16, ConvertTarget, F32, small::E2M1Fn};
///
/// fn quantize<T: ConvertTarget>(weights: [f32; 2]) -> [T; 2] {
///     weights.map(|weight| F32::from_f32(weight).convert())
/// }
///
/// assert_eq!(quantize([0.3, 2.8]).map(E2M1Fn::to_f32), [0.5, 3.0]);
/// assert_eq!(quantize([0.3, 2.8]).map(Bf16::to_f32), [0.30078125, 2.796875]);
/// ```
#[expect(private_bounds, reason = "seals the trait")]
pub trait ConvertTarget: Target + Copy {}

impl<T: BinaryFloat> ConvertTarget for T {}

pub(crate) trait Target: Sized {
    const GRID: Grid;

    fn converted_from(value: impl Dispatch, env: impl Context) -> Self;

    #[inline]
    fn converted_from_dynamic(value: DynFloat, env: impl Context) -> Self {
        Self::converted_from(value, env)
    }
}

impl<T: BinaryFloat> Target for T {
    const GRID: Grid = Grid::of(T::FORMAT);

    #[inline(always)]
    fn converted_from(value: impl Dispatch, env: impl Context) -> Self {
        value.converted(T::SHAPE, env)
    }

    /// Calls the out-of-line conversion between run-time formats, so that each target type does not
    /// get a copy of its own.
    #[inline]
    fn converted_from_dynamic(value: DynFloat, env: impl Context) -> Self {
        T::from_u128_bits(value.reformatted(T::FORMAT, env).to_bits())
    }
}

/// The spacing of a format's values. It ignores the largest exponent, since the conversion itself
/// handles overflow.
#[derive(Clone, Copy)]
pub(crate) struct Grid {
    pub precision: u32,
    pub min_exponent: i32,
}

impl Grid {
    #[inline]
    pub const fn of(format: Format) -> Self {
        Self { precision: format.precision(), min_exponent: format.min_exponent() }
    }

    /// Rounds stochastically: runs `convert` away from zero if adding `random` to the discarded
    /// bits of `value` carries, and otherwise toward zero.
    pub fn round_at_random<T, R: Storage>(
        self,
        value: Option<Parts>,
        random: R,
        env: &mut Env,
        convert: impl Fn(&mut Env) -> T,
    ) -> T {
        let random = random.into() << (u128::BITS - 8 * size_of::<R>() as u32);
        let carries = value.is_some_and(|parts| self.rest(parts).checked_add(random).is_none());
        let is_negative = value.is_some_and(|parts| parts.negative);
        let away = if is_negative { Round::TowardNegative } else { Round::TowardPositive };
        let toward = |rounding| {
            let mut directed = env.redirected(rounding);
            (convert(&mut directed), directed.flags())
        };
        let (result, flags) = match toward(if carries { away } else { Round::TowardZero }) {
            // An overflow gives infinity, as in round-to-nearest, even if the sum did not carry.
            (_, flags) if flags.contains(Flags::OVERFLOW) => toward(away),
            outcome => outcome,
        };
        env.raise(flags);
        result
    }

    /// The first 128 bits of a value that lie below its last place on the grid.
    fn rest(self, Parts { exponent, significand, .. }: Parts) -> u128 {
        let leading = exponent + significand.checked_ilog2().unwrap_or(0) as i32;
        let last_place = leading.max(self.min_exponent) + 1 - self.precision as i32;
        match u32::try_from(last_place - exponent) {
            Ok(dropped @ 1..=u128::BITS) => significand << (u128::BITS - dropped),
            Ok(0) | Err(_) => 0,
            Ok(dropped) => significand.checked_shr(dropped - u128::BITS).unwrap_or(0),
        }
    }
}
