//! SoftFloat's operations, each for any of its types. The operands are canonical.

use super::globals::{Globals, WithMode, rounding_of};
use super::specialization::Specialization;
use super::types::{Bfloat16, Bits, CFloat, Float32};
use crate::env::{Context, Flags};
use crate::format::Layout;
use crate::kernel::{self, Inexact, Int, routine};
use crate::word::rarely;

/// The rounding mode of the functions that end in `_r_minMag`.
pub(super) const TOWARD_ZERO: u8 = 1;

#[inline(always)]
pub(super) fn from_int<T: CFloat>(integer: impl Int) -> T {
    T::from_bits(routine::from_int(T::LAYOUT, integer, Globals::<false>))
}

#[inline(always)]
pub(super) fn to_int<T: CFloat, I: Int>(a: T, mode: u8, exact: bool) -> I {
    routine::to_int(T::LAYOUT, a.bits(), Inexact::raised_if(exact), WithMode(mode))
}

#[inline(always)]
pub(super) fn convert<S: CFloat, T: CFloat>(a: S) -> T {
    T::from_bits(routine::convert(S::LAYOUT, T::LAYOUT, a.bits(), Globals::<false>))
}

#[inline(always)]
pub(super) fn round_to_int<T: CFloat>(a: T, mode: u8, exact: bool) -> T {
    let (rounding, inexact) = (rounding_of(mode), Inexact::raised_if(exact));
    T::from_bits(kernel::round_to_integral(T::LAYOUT, a.bits(), rounding, inexact, T::GLOBALS))
}

/// Which NaNs make a comparison invalid.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Invalid {
    AnyNan,
    SignalingNan,
}

#[inline(always)]
pub(super) fn holds<T: CFloat>(
    relation: impl Fn(T::Layout, Bits<T>, Bits<T>) -> bool,
    a: T,
    b: T,
    invalid: Invalid,
) -> bool {
    let (layout, a, b) = (T::LAYOUT, a.bits(), b.bits());
    if !(layout.is_nan(a) || layout.is_nan(b)) {
        return relation(layout, a, b);
    }
    rarely();
    if invalid == Invalid::AnyNan || layout.is_signaling(a) || layout.is_signaling(b) {
        T::GLOBALS.raise(Flags::INVALID);
    }
    false
}

#[inline(always)]
pub(super) fn is_signaling<T: CFloat>(a: T) -> bool {
    T::LAYOUT.is_signaling(a.bits())
}

// Under 8086-SSE, SoftFloat reads and writes a bfloat16 NaN as if its fraction began one bit
// higher.

pub(super) fn widen_bfloat16(a: Bfloat16) -> Float32 {
    let mut wide: Float32 = convert(a);
    if Specialization::CHOSEN == Specialization::Sse && Bfloat16::LAYOUT.is_nan(a.bits()) {
        let layout = Float32::LAYOUT;
        wide.0 = wide.0 & !(layout.quiet_bit() - 1) | layout.fraction(a.bits() << u16::BITS) >> 1;
    }
    wide
}

pub(super) fn narrow_to_bfloat16(a: Float32) -> Bfloat16 {
    let mut narrow: Bfloat16 = convert(a);
    if Specialization::CHOSEN == Specialization::Sse && Float32::LAYOUT.is_nan(a.bits()) {
        let payload = Bfloat16::LAYOUT.quiet_bit() as u16 - 1;
        narrow.0 = narrow.0 & !payload | (a.0 << 1 >> u16::BITS) as u16 & payload;
    }
    narrow
}
