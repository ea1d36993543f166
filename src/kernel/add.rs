//! Addition and subtraction, on the packed bits.
//!
//! The operand with the smaller exponent is aligned, and added to or taken from the other one as
//! it stands. Usually the exponent field survives, and that is the result. Otherwise the sum has
//! moved to the next binade up or down, and is mended there. Operands of one binade need no
//! aligning, and go their own way.

use super::nan;
use super::normalize::normalize;
use super::round::{cancelled, overflow, round_packed};
use super::unpack::Finite;
use crate::env::Context;
use crate::format::Layout;
use crate::word::{AVOID_BRANCHES, FAVOR_SIZE, Limb, PREDICATION, Word, rarely};

/// `a + b`, rounded once.
#[inline(always)]
pub(crate) fn add<L: Layout>(layout: L, a: L::Bits, b: L::Bits, env: impl Context) -> L::Bits {
    sum::<L, _, false>(layout, a, b, env)
}

/// `a − b`, rounded once. `shared_add` is the caller's out-of-line copy of [`add`], which serves
/// where a second copy would cost too much flash.
#[inline(always)]
pub(crate) fn sub<L: Layout, C: Context>(
    layout: L,
    a: L::Bits,
    b: L::Bits,
    env: C,
    shared_add: impl Fn(L::Bits, L::Bits) -> L::Bits,
) -> L::Bits {
    if FAVOR_SIZE {
        shared_add(a, negate_unless_nan(layout, b))
    } else if !L::Significand::BULKY || L::THREE_LIMBS {
        sum::<L, C, true>(layout, a, b, env)
    } else if layout.exponent(b) == layout.special_exponent() {
        sub_special(layout, a, b, env)
    } else {
        shared_add(a, b ^ layout.sign_bit())
    }
}

/// A NaN that is subtracted comes out with its own sign.
#[inline(always)]
fn negate_unless_nan<L: Layout>(layout: L, b: L::Bits) -> L::Bits {
    if layout.class(b).is_nan() { b } else { b ^ layout.sign_bit() }
}

#[inline(always)]
fn sum<L: Layout, C: Context, const SUBTRACT: bool>(
    layout: L,
    a: L::Bits,
    b: L::Bits,
    env: C,
) -> L::Bits {
    let special =
        || if SUBTRACT { sub_special(layout, a, b, env) } else { add_special(layout, a, b, env) };
    let addend = b ^ layout.sign_for(SUBTRACT);
    let (first, second, x, y) = if AVOID_BRANCHES {
        larger_first(layout, a, addend)
    } else {
        (a, addend, layout.exponent(a), layout.exponent(b))
    };
    let (gap, reach) = (x - y, layout.precision() as i32 + 1);
    // The tests are repeated for each order of the operands, so that an early return needs no swap.
    let terms = if gap < 0 && !AVOID_BRANCHES {
        if y == layout.special_exponent() {
            return special();
        } else if -gap > reach {
            return add_negligible(layout, second, first, env);
        }
        let terms = Terms { large: second, small: first, small_exponent: x, gap: -gap as u32 };
        // In one register, a second copy of the sum is about as short as the moves of a swap.
        if L::Bits::BITS == Limb::<L::Bits>::BITS && !FAVOR_SIZE {
            return terms.sum(layout, env);
        }
        terms
    } else {
        if x == layout.special_exponent() {
            return special();
        } else if gap == 0 {
            return add_same_exponent(layout, first, second, env);
        } else if gap > reach {
            return add_negligible(layout, first, second, env);
        }
        Terms { large: first, small: second, small_exponent: y, gap: gap as u32 }
    };
    terms.sum(layout, env)
}

/// The operands in the order of their exponents, and those, with no branch.
#[inline(always)]
fn larger_first<L: Layout>(layout: L, a: L::Bits, b: L::Bits) -> (L::Bits, L::Bits, i32, i32) {
    // A register's worth of each magnitude, exponent first, is cheap in any layout.
    let leading = |bits| (layout.sign_at_top(bits) << 1).leading_limb();
    let (x, y) = (leading(a), leading(b));
    let below = Limb::<L::Bits>::BITS - layout.format().exponent_bits();
    let exponent = |leading: Limb<L::Bits>| (leading >> below).cast::<u32>() as i32;
    let (large, small) = if x >= y { (a, b) } else { (b, a) };
    (large, small, exponent(x.max(y)), exponent(x.min(y)))
}

/// Finite operands that overlap: the exponent of `large` is higher by a `gap` from 1 to N + 1.
struct Terms<L: Layout> {
    large: L::Bits,
    small: L::Bits,
    small_exponent: i32,
    gap: u32,
}

impl<L: Layout> Terms<L> {
    #[inline(always)]
    fn sum(self, layout: L, env: impl Context) -> L::Bits {
        let Self { large, small, small_exponent, gap } = self;
        let mut significand = Finite::fields(layout, small).significand();
        if small_exponent == 0 {
            rarely();
            // Besides being quick, this return makes the compiler branch around the block. Otherwise it
            // would run the block's instructions conditionally, which costs the usual path time.
            if PREDICATION && !FAVOR_SIZE && !L::THREE_LIMBS && layout.is_zero(small) {
                return large;
            }
            // A subnormal has no leading one, and the scale of exponent 1.
            significand = layout.magnitude(small).cast::<L::Significand>() << 1;
        }
        // In two's complement the aligned term is rounded down, so its rest is positive either way.
        let (aligned, rest) = layout.sign(large ^ small).apply(significand).split_right_signed(gap);
        // The exponent moves by at most 1, so the significand's word holds enough of it to tell.
        let low: L::Significand = large.cast();
        let sum = low.wrapping_add(aligned);
        if sum >> layout.fraction_bits() != low >> layout.fraction_bits() {
            return change_binade(layout, sum, layout.head(large), rest, env);
        }
        let above = large & !L::Significand::MAX.cast::<L::Bits>();
        round_packed(layout, above | sum.cast(), rest, env)
    }
}

/// Mends a packed sum that has run into the exponent field of the larger operand, whose sign and
/// exponent are `head`.
#[inline(never)]
fn change_binade<L: Layout, R: Word>(
    layout: L,
    sum: L::Significand,
    head: u32,
    rest: R,
    env: impl Context,
) -> L::Bits {
    let (floor, hidden_bit) = (layout.with_head(head), layout.hidden_bit());
    let (exponent, offset) = (layout.exponent(floor), sum.wrapping_sub(floor.cast()));
    let significand = offset.wrapping_add(hidden_bit);
    let (truncated, rest) = if offset.top_bit() {
        if exponent == 1 {
            rarely();
            return layout.with_head(head - 1) | significand.cast();
        }
        // One binade down, count in halves of the last place.
        let halves = significand << 1 | rest.top_bit().into();
        if halves < hidden_bit {
            // To lose a second bit, the gap must be 1, which leaves no more rest.
            return normalize(layout, halves, head - 2, exponent as u32 - 2);
        }
        (layout.with_head(head - 2) + halves.cast(), rest << 1)
    } else {
        if exponent + 1 == layout.special_exponent() {
            rarely();
            return overflow(layout, layout.sign(floor), env);
        }
        // The sum carried into the next binade, so the significand is halved, and its last bit
        // joins the rest.
        (floor + (significand >> 1).cast(), R::from(sum.is_odd()) << (R::BITS - 1) | rest >> 1)
    };
    round_packed(layout, truncated, rest, env)
}

/// For finite operands with one exponent. Their sum carries, and their difference is exact.
#[inline(never)]
pub(super) fn add_same_exponent<L: Layout>(
    layout: L,
    a: L::Bits,
    b: L::Bits,
    env: impl Context,
) -> L::Bits {
    let (low, exponent) = (a.cast::<L::Significand>(), layout.exponent(a) as u32);
    if !layout.is_negative(a ^ b) {
        if exponent == 0 {
            // Subnormals add as integers do.
            return a + layout.magnitude(b);
        } else if exponent as i32 + 1 == layout.special_exponent() {
            rarely();
            return overflow(layout, layout.sign(a), env);
        }
        // (a & b) + ((a ^ b) >> 1) is the mean of the two encodings as integers. They share a sign and
        // an exponent, so it encodes (a + b) / 2. Adding the hidden bit raises the exponent by 1, which
        // doubles that. The bit that the shift drops is the rest.
        let differing: L::Significand = (a ^ b).cast();
        let twice_mean = (a & b) + ((differing >> 1) | layout.hidden_bit()).cast();
        return round_packed(layout, twice_mean, differing.cast::<u32>() << 31, env);
    }
    let difference = low.wrapping_sub((b ^ layout.sign_bit()).cast());
    let (magnitude, head) = if difference.top_bit() {
        (difference.wrapping_neg(), layout.head(b))
    } else if difference == Word::ZERO {
        return cancelled(layout, env);
    } else {
        (difference, layout.head(a))
    };
    if exponent == 0 {
        rarely();
        return layout.with_head(head) | magnitude.cast();
    }
    normalize(layout, magnitude, head - 1, exponent - 1)
}

/// `small` is below a quarter of `large`'s last place, so only its sign can matter.
#[inline(always)]
fn add_negligible<L: Layout, C: Context>(
    layout: L,
    large: L::Bits,
    small: L::Bits,
    env: C,
) -> L::Bits {
    if C::QUIET || layout.is_zero(small) {
        return large;
    }
    let opposite = layout.is_negative(large ^ small);
    round_packed(layout, large - opposite.into(), if opposite { u32::MAX } else { 1 }, env)
}

/// An operand is infinite or a NaN.
#[cold]
#[inline(never)]
pub(super) fn add_special<L: Layout>(
    layout: L,
    a: L::Bits,
    b: L::Bits,
    env: impl Context,
) -> L::Bits {
    let (x, y) = (layout.class(a), layout.class(b));
    if x.is_nan() || y.is_nan() {
        nan::propagate(layout, a, b, env)
    } else if !y.is_infinite() {
        a
    } else if x.is_infinite() && layout.is_negative(a ^ b) {
        nan::invalid(layout, env)
    } else {
        b
    }
}

#[cold]
#[inline(never)]
fn sub_special<L: Layout>(layout: L, a: L::Bits, b: L::Bits, env: impl Context) -> L::Bits {
    add_special(layout, a, negate_unless_nan(layout, b), env)
}
