//! IEEE 754's five exception flags, and two that some CPUs add.

use core::fmt;
use core::ops::{BitAnd, BitOr, BitOrAssign};

use crate::format::pad;

/// A set of IEEE 754's exception flags. The bit values are Berkeley SoftFloat's.
///
/// ```
/// use nkfloat::Flags;
///
/// let flags = Flags::OVERFLOW | Flags::INEXACT;
/// assert!(flags.contains(Flags::INEXACT));
/// assert_eq!(flags.bits(), 5);
/// assert_eq!(flags.to_string(), "inexact, overflow");
/// ```
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[repr(transparent)]
pub struct Flags(u8);

impl Flags {
    /// The empty set.
    pub const NONE: Self = Self(0);
    /// The result differs from the exact one.
    pub const INEXACT: Self = Self(1);
    /// The result is both tiny and inexact.
    pub const UNDERFLOW: Self = Self(2);
    /// The rounded result is beyond the largest finite value.
    pub const OVERFLOW: Self = Self(4);
    /// Finite operands gave an exact infinity.
    pub const DIVIDE_BY_ZERO: Self = Self(8);
    /// The operation has no useful result, or an operand is a signalling NaN.
    pub const INVALID: Self = Self(16);
    /// An operand is subnormal: x86's DE and Arm's IDC. IEEE 754 has no such flag, so it is raised
    /// only under [`Modes::REPORT_DENORMAL`](crate::Modes::REPORT_DENORMAL).
    pub const DENORMAL_OPERAND: Self = Self(32);
    /// An inexact result is larger in magnitude than the exact one: the x87's C1 and PowerPC's FR.
    /// Only [`Env::report_rounded_away`](crate::Env::report_rounded_away) raises it.
    pub const ROUNDED_AWAY: Self = Self(64);

    /// In the order of their bits.
    const NAMES: [&str; 7] = [
        "inexact",
        "underflow",
        "overflow",
        "divide-by-zero",
        "invalid",
        "denormal-operand",
        "rounded-away",
    ];

    /// The flags as a bit mask.
    #[inline]
    pub const fn bits(self) -> u8 {
        self.0
    }

    /// The flags of a bit mask, or `None` if it has a bit that is no flag.
    #[inline]
    pub const fn from_bits(bits: u8) -> Option<Self> {
        if bits >> Self::NAMES.len() == 0 { Some(Self(bits)) } else { None }
    }

    /// Whether all of `other`'s flags are in this set.
    #[inline]
    pub const fn contains(self, other: Self) -> bool {
        self.0 & other.0 == other.0
    }

    /// `self | other`, for `const` context.
    #[inline]
    #[must_use]
    pub const fn union(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    /// Whether the set has no flag.
    #[inline]
    pub const fn is_empty(self) -> bool {
        self.0 == 0
    }
}

impl BitOr for Flags {
    type Output = Self;

    #[inline]
    fn bitor(self, other: Self) -> Self {
        self.union(other)
    }
}

impl BitOrAssign for Flags {
    #[inline]
    fn bitor_assign(&mut self, other: Self) {
        self.0 |= other.0;
    }
}

impl BitAnd for Flags {
    type Output = Self;

    #[inline]
    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}

/// Writes the flags' names with commas between them, or `none`, padded as a `str` is.
impl fmt::Display for Flags {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        pad(f, Names(*self))
    }
}

struct Names(Flags);

impl fmt::Display for Names {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let bits = self.0.bits();
        let mut raised = Flags::NAMES.iter().enumerate().filter(|(bit, _)| bits >> bit & 1 != 0);
        f.write_str(raised.next().map_or("none", |(_, name)| name))?;
        raised.try_for_each(|(_, name)| write!(f, ", {name}"))
    }
}

impl fmt::Debug for Flags {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Flags({})", Names(*self))
    }
}
