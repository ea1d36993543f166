//! IEEE 754's ten classes of values.

use core::num::FpCategory;

/// IEEE 754's class of a value. As an integer, each is the bit that RISC-V's `FCLASS` sets for it.
///
/// ```
/// use nkfloat::{F32, IeeeClass};
///
/// assert_eq!(F32::NEG_ZERO.ieee_class(), IeeeClass::NegativeZero);
/// assert_eq!(F32::NAN.ieee_class() as u16, 0x200);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u16)]
#[expect(missing_docs, reason = "the variants have the standard's names")]
pub enum IeeeClass {
    NegativeInfinity = 1 << 0,
    NegativeNormal = 1 << 1,
    NegativeSubnormal = 1 << 2,
    NegativeZero = 1 << 3,
    PositiveZero = 1 << 4,
    PositiveSubnormal = 1 << 5,
    PositiveNormal = 1 << 6,
    PositiveInfinity = 1 << 7,
    SignalingNan = 1 << 8,
    QuietNan = 1 << 9,
}

impl IeeeClass {
    #[inline]
    pub(crate) const fn of(category: FpCategory, negative: bool, signaling: bool) -> Self {
        match (category, negative) {
            (FpCategory::Nan, _) if signaling => Self::SignalingNan,
            (FpCategory::Nan, _) => Self::QuietNan,
            (FpCategory::Infinite, true) => Self::NegativeInfinity,
            (FpCategory::Normal, true) => Self::NegativeNormal,
            (FpCategory::Subnormal, true) => Self::NegativeSubnormal,
            (FpCategory::Zero, true) => Self::NegativeZero,
            (FpCategory::Zero, false) => Self::PositiveZero,
            (FpCategory::Subnormal, false) => Self::PositiveSubnormal,
            (FpCategory::Normal, false) => Self::PositiveNormal,
            (FpCategory::Infinite, false) => Self::PositiveInfinity,
        }
    }
}
