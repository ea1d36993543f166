//! Telling zeros, infinities and NaNs apart, for the paths that test for several of them.

/// A magnitude reduced to its top 32 bits, with the lowest one sticky. That is enough to classify
/// the value, and fits one register.
#[derive(Clone, Copy)]
pub(crate) struct Class {
    pub(super) key: u32,
    /// The key of an infinity.
    pub(super) infinite: u32,
}

impl Class {
    #[inline(always)]
    pub fn is_zero(self) -> bool {
        self.key == 0
    }

    /// Finite and not zero.
    #[inline(always)]
    pub fn is_ordinary(self) -> bool {
        self.key.wrapping_sub(1) < self.infinite - 1
    }

    #[inline(always)]
    pub fn is_infinite(self) -> bool {
        self.key == self.infinite
    }

    #[inline(always)]
    pub fn is_nan(self) -> bool {
        self.key > self.infinite
    }
}
