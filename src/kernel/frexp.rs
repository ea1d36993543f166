//! Splitting a value into a fraction and a power of two.

use super::round::pack;
use super::unpack::Finite;
use crate::format::Layout;

/// `a` with its magnitude scaled into [1/2, 1), and the power of two that scales it back. With K =
/// 2 that range is subnormal and would lose a bit, so [1, 2) is used instead.
#[inline(always)]
pub(crate) fn frexp<L: Layout>(layout: L, a: L::Bits) -> (L::Bits, i32) {
    let exponent = (layout.bias() - 1).max(1);
    Finite::unpack(layout, a).map_or((a, 0), |x| {
        (pack(layout, layout.sign(a), exponent, x.significand()), x.exponent - exponent)
    })
}
