//! E8M0, the scale of an MX block. It is only converted, so it is no `SmallFloat`.

use core::cell::Cell;
use core::fmt;

use crate::env::{Context, Env, Flags, Modes, Round};
use crate::float::{ConvertTarget, Dispatch, F32Ext, Grid, Target};

/// The power of two 2^(bits − 127), or NaN. It has no sign, zero or infinity.
///
/// Any float converts to it. [The manual](crate::manual::small_formats#e8m0) has the rules.
///
/// ```
/// use nkfloat::{F32, small::E8M0Fnu};
///
/// let scale: E8M0Fnu = F32::from_f32(6.0).convert();
/// assert_eq!((scale.to_bits(), scale.to_f32()), (0x82, 8.0));
/// ```
#[derive(Clone, Copy)]
#[repr(transparent)]
#[must_use]
pub struct E8M0Fnu(u8);

impl E8M0Fnu {
    /// The smallest value, 2^−127.
    pub const MIN: Self = Self(0);
    /// 1.
    pub const ONE: Self = Self(0x7F);
    /// The largest value, 2^127.
    pub const MAX: Self = Self(0xFE);
    /// The only NaN.
    pub const NAN: Self = Self(0xFF);

    /// The value with these bits.
    #[inline]
    pub const fn from_bits(bits: u8) -> Self {
        Self(bits)
    }

    /// The value's bits.
    #[inline]
    pub const fn to_bits(self) -> u8 {
        self.0
    }

    /// Whether this is the NaN.
    #[inline]
    pub const fn is_nan(self) -> bool {
        self.0 == Self::NAN.0
    }

    /// The power of two that this is, unless it is the NaN.
    #[inline]
    pub const fn log_b(self) -> Option<i32> {
        if self.is_nan() { None } else { Some(self.0 as i32 - Self::ONE.0 as i32) }
    }

    /// The equal `f64`.
    #[inline]
    pub const fn to_f64(self) -> f64 {
        self.wide().to_f64()
    }

    /// The equal `f32`.
    #[inline]
    pub const fn to_f32(self) -> f32 {
        self.wide().to_f32()
    }

    /// The value in another format, with one rounding.
    #[inline]
    pub fn convert<T: ConvertTarget>(self) -> T {
        self.wide().convert()
    }

    /// As [`convert`](Self::convert), in an environment.
    #[inline]
    pub fn convert_with<T: ConvertTarget>(self, env: &mut Env) -> T {
        self.wide().convert_with(env)
    }

    /// In `F32` the smallest value would be subnormal, and a mode could flush it.
    #[inline]
    pub(crate) const fn wide(self) -> F32Ext {
        match self.log_b() {
            Some(exponent) => F32Ext::from_bits(F32Ext::FORMAT.power_of_two(exponent) as u64),
            None => F32Ext::NAN,
        }
    }

    /// Rounds a value that is exact or rounded to odd.
    #[inline(never)]
    fn rounded(value: F32Ext, rounding: Round, saturates: bool) -> (Self, Flags) {
        let beyond = |end, flags| match saturates {
            true => (end, flags | Flags::INEXACT),
            false if flags == Flags::NONE => (Self::NAN, Flags::INVALID),
            false => (Self::NAN, flags | Flags::INEXACT),
        };
        if value.is_nan() {
            return (Self::NAN, Flags::NONE);
        } else if value < F32Ext::ZERO {
            return (Self::NAN, Flags::INVALID);
        } else if value < Self::MIN.wide() {
            return beyond(Self::MIN, if value.is_zero() { Flags::NONE } else { Flags::UNDERFLOW });
        } else if value > Self::MAX.wide() {
            return beyond(
                Self::MAX,
                if value.is_finite() { Flags::OVERFLOW } else { Flags::NONE },
            );
        }
        let below = Self((value.log_b().unwrap_or(0) + i32::from(Self::ONE.0)) as u8);
        let fraction = value.to_bits() - below.wide().to_bits();
        let is_up = match rounding {
            _ if fraction == 0 => return (below, Flags::NONE),
            Round::NearestEven | Round::NearestAway => {
                fraction >> (F32Ext::MANTISSA_DIGITS - 2) == 1
            }
            Round::TowardZero | Round::TowardNegative => false,
            Round::TowardPositive => true,
            Round::ToOdd => below.0 % 2 == 0,
        };
        (Self(below.0 + u8::from(is_up)), Flags::INEXACT)
    }
}

impl ConvertTarget for E8M0Fnu {}

impl Target for E8M0Fnu {
    const GRID: Grid = Grid { precision: 1, min_exponent: -(Self::ONE.0 as i32) };

    #[inline]
    fn converted_from(value: impl Dispatch, env: impl Context) -> Self {
        env.in_env(|env| {
            let wide = rounded_to_odd(env, |odd| F32Ext::converted_from(value, odd.context()));
            let (scale, flags) =
                Self::rounded(wide, env.rounding(), env.modes().contains(Modes::SATURATE));
            env.raise(flags);
            scale
        })
    }
}

/// Converts an operand to `F32Ext`, whose precision and range let a scale or a small format round
/// it again. Of the modes and flags, only those that concern the operand apply.
pub(crate) fn rounded_to_odd(env: &Cell<Env>, convert: impl FnOnce(&mut Env) -> F32Ext) -> F32Ext {
    let modes = env.modes().with(Modes::FLUSH_RESULTS | Modes::SATURATE, false);
    let mut odd = env.get().redirected(Round::ToOdd).with_modes(modes);
    let wide = convert(&mut odd);
    env.raise(odd.flags() & (Flags::INVALID | Flags::DENORMAL_OPERAND));
    wide
}

/// The NaN equals nothing.
impl PartialEq for E8M0Fnu {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0 && !self.is_nan()
    }
}

/// As the equal `f32` is written.
impl fmt::Display for E8M0Fnu {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.wide(), f)
    }
}

impl fmt::Debug for E8M0Fnu {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(&self.wide(), f)
    }
}
