//! Normalizing a significand that has leading zeros.

use crate::format::Layout;
use crate::word::Word;

/// Shifts a nonzero significand left until it is N bits long, but by at most `limit` places. The
/// shift is subtracted from `head` (the sign and exponent), and the two are packed by addition. As
/// in `round::pack`, the leading one then raises the exponent by 1. A head that falls below 0 is in
/// two's complement, and extends to the top of the word.
#[inline(always)]
pub(super) fn normalize<L: Layout>(
    layout: L,
    significand: L::Significand,
    head: u32,
    limit: u32,
) -> L::Bits {
    if L::Significand::NORMALIZES_INLINE {
        shift_and_pack(layout, significand, head, limit)
    } else {
        shared_shift_and_pack(layout, significand, head, limit)
    }
}

#[inline(always)]
fn shift_and_pack<L: Layout>(
    layout: L,
    significand: L::Significand,
    head: u32,
    limit: u32,
) -> L::Bits {
    let shift = significand.shift_to_width(layout.precision()).min(limit);
    let head = L::Bits::truncate((head as i32 - shift as i32) as u128);
    (head << layout.fraction_bits()).wrapping_add(significand.shift_left(shift).cast())
}

#[inline(never)]
fn shared_shift_and_pack<L: Layout>(
    layout: L,
    significand: L::Significand,
    head: u32,
    limit: u32,
) -> L::Bits {
    shift_and_pack(layout, significand, head, limit)
}
