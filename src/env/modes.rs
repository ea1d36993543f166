//! Switches for behaviour outside IEEE 754, such as flush-to-zero.

use core::fmt;
use core::ops::{BitOr, BitOrAssign};

/// A set of switches for behaviour outside IEEE 754, such as flush-to-zero. Their details follow
/// the CPU of the [`Env`](crate::Env).
///
/// [The manual](crate::manual::emulators) has the rules, and the bits of each CPU's registers.
///
/// ```
/// use nkfloat::{Env, F32, Flags, Modes};
///
/// let mut env = Env::default().with_modes(Modes::FLUSH_RESULTS | Modes::FLUSH_OPERANDS);
/// assert_eq!(F32::MIN_POSITIVE.div_with(F32::from_int(2), &mut env), F32::ZERO);
/// assert_eq!(env.flags(), Flags::UNDERFLOW | Flags::INEXACT);
/// ```
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[repr(transparent)]
pub struct Modes(u8);

impl Modes {
    /// The empty set: IEEE 754's arithmetic.
    pub const NONE: Self = Self(0);
    /// A tiny result becomes a zero of its sign: x86's FTZ, and half of Arm's FZ.
    pub const FLUSH_RESULTS: Self = Self(1);
    /// A subnormal operand is read as a zero of its sign: x86's DAZ, and half of Arm's FZ.
    pub const FLUSH_OPERANDS: Self = Self(2);
    /// Every NaN result is the default NaN: Arm's DN.
    pub const DEFAULT_NAN: Self = Self(4);
    /// Operations may raise [`Flags::DENORMAL_OPERAND`](crate::Flags::DENORMAL_OPERAND).
    pub const REPORT_DENORMAL: Self = Self(8);
    /// The x87's precision control: [`F80`](crate::F80)'s `+ − × ÷` and square root round to 24
    /// bits, and keep their range. This wins over [`PRECISION_53`](Self::PRECISION_53).
    pub const PRECISION_24: Self = Self(16);
    /// As [`PRECISION_24`](Self::PRECISION_24), to 53 bits.
    pub const PRECISION_53: Self = Self(32);
    /// An overflow, or an infinity that is converted or read from text, gives the largest finite
    /// value of its sign. [The manual](crate::manual::small_formats#saturation) has the flags.
    pub const SATURATE: Self = Self(64);

    /// No mode, but a mark that `F80::from_x87_operands` leaves for the next operation: an operand
    /// in the lowest normal binade was encoded as a pseudo-denormal. `Env::modes` never shows it.
    pub(crate) const PSEUDO_DENORMAL: Self = Self(128);

    /// In the order of their bits.
    const NAMES: [&str; 7] = [
        "FLUSH_RESULTS",
        "FLUSH_OPERANDS",
        "DEFAULT_NAN",
        "REPORT_DENORMAL",
        "PRECISION_24",
        "PRECISION_53",
        "SATURATE",
    ];

    /// Whether all of `other`'s modes are in this set.
    #[inline]
    pub const fn contains(self, other: Self) -> bool {
        self.0 & other.0 == other.0
    }

    /// This set with `other`'s modes switched on or off, as a control register's bit says.
    ///
    /// ```
    /// use nkfloat::Modes;
    ///
    /// let mxcsr = 0x9F80;
    /// let modes = Modes::NONE
    ///     .with(Modes::FLUSH_RESULTS, mxcsr & 0x8000 != 0)
    ///     .with(Modes::FLUSH_OPERANDS, mxcsr & 0x0040 != 0);
    /// assert_eq!(modes, Modes::FLUSH_RESULTS);
    /// ```
    #[inline]
    #[must_use]
    pub const fn with(self, other: Self, is_on: bool) -> Self {
        Self(if is_on { self.0 | other.0 } else { self.0 & !other.0 })
    }

    #[cfg(feature = "c-api")]
    #[cfg_attr(test, expect(dead_code, reason = "the unit tests' build has no C interface"))]
    #[inline(always)]
    pub(crate) const fn from_bits(bits: u8) -> Self {
        Self(bits)
    }

    /// The precision that the x87's precision control selects, if it is on.
    #[inline]
    pub(crate) const fn precision(self) -> Option<u32> {
        if self.contains(Self::PRECISION_24) {
            Some(24)
        } else if self.contains(Self::PRECISION_53) {
            Some(53)
        } else {
            None
        }
    }
}

impl BitOr for Modes {
    type Output = Self;

    #[inline]
    fn bitor(self, other: Self) -> Self {
        self.with(other, true)
    }
}

impl BitOrAssign for Modes {
    #[inline]
    fn bitor_assign(&mut self, other: Self) {
        *self = *self | other;
    }
}

impl fmt::Debug for Modes {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut on = Self::NAMES.iter().enumerate().filter(|(bit, _)| self.0 >> bit & 1 != 0);
        write!(f, "Modes({}", on.next().map_or("NONE", |(_, name)| name))?;
        on.try_for_each(|(_, name)| write!(f, " | {name}"))?;
        f.write_str(")")
    }
}
