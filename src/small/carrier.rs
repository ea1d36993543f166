//! The layout in which the kernel reads and rounds a small format.

use crate::format::{Format, Layout};

/// An IEEE-style layout that holds every value of a small format: it has the same precision and
/// bias, and one more exponent bit. A finite magnitude has the same bits in both, and the extra
/// exponents leave room for IEEE's infinities and NaNs.
#[derive(Clone, Copy)]
pub(super) struct Carrier {
    pub format: Format,
    pub bias: i8,
    /// The small format's largest finite value, which overflow and saturation may give.
    pub largest: u8,
}

impl Layout for Carrier {
    type Bits = u32;
    type Significand = u32;

    const THREE_LIMBS: bool = false;
    const HAS_USUAL_BIAS: bool = false;

    #[inline(always)]
    fn format(self) -> Format {
        self.format
    }

    #[inline(always)]
    fn bias(self) -> i32 {
        self.bias.into()
    }

    #[inline(always)]
    fn largest(self) -> u32 {
        self.largest.into()
    }

    #[inline(always)]
    fn special_exponent(self) -> i32 {
        (1 << self.format.exponent_bits()) - 1
    }
}
