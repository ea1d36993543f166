//! The numbers that the approximations rest on: polynomials for a word, and for limbs the
//! coefficients of series and the values at points between which a series is short.

mod coefficients;
#[rustfmt::skip]
mod derived;
mod pieces;

use core::cell::Cell;

use coefficients::Draft;
pub(super) use coefficients::{Coefficients, dropped_limbs};
pub(super) use derived::*;
pub(super) use pieces::Curve;

use crate::word::{Register, Word};

/// The bits of a limb, which is one digit of a long fraction.
pub(super) const LIMB_BITS: u32 = Register::BITS;

/// The limbs of the last try for a precision N: 4N + 64 bits, room for their errors, and one limb
/// that a large power may lose.
const fn limbs_of_last_try(precision: u32) -> usize {
    (4 * precision + 64 + 12).div_ceil(LIMB_BITS) as usize + 1
}

/// The limbs of the try that settles nearly every result that a word cannot.
pub(super) const SHORT_LIMBS: usize = 96u32.div_ceil(LIMB_BITS) as usize;
const MOST_LIMBS_64: usize = limbs_of_last_try(u64::MAX_PRECISION);
const MOST_LIMBS_128: usize = limbs_of_last_try(u128::MAX_PRECISION);

/// The longest try's limbs, and those that keep a product with it true to its last place.
pub(super) const CONSTANT_LIMBS: usize = MOST_LIMBS_128 + 2;

/// The number `digits` × 2^`exponent`, where the digits are a fraction that is cut toward zero.
pub(crate) struct Constant {
    pub digits: [Register; CONSTANT_LIMBS],
    pub exponent: i32,
}

impl Constant {
    const fn new(digits: &[u32], exponent: i32) -> Self {
        Self { digits: to_limbs(digits), exponent }
    }

    /// This constant times 2^`power`.
    pub const fn scaled(self, power: i32) -> Self {
        Self { exponent: self.exponent + power, ..self }
    }
}

/// The first limbs of a fraction that is written in digits of 32 bits.
pub(super) const fn to_limbs<const LENGTH: usize>(digits: &[u32]) -> [Register; LENGTH] {
    let (mut limbs, mut index) = ([0; LENGTH], 0);
    let per_limb = (LIMB_BITS / 32) as usize;
    while index < LENGTH * per_limb {
        limbs[index / per_limb] = limbs[index / per_limb] << 16 << 16 | digits[index] as Register;
        index += 1;
    }
    limbs
}

const fn rows_to_limbs<const ROWS: usize, const LENGTH: usize>(
    rows: [&[u32]; ROWS],
) -> [[Register; LENGTH]; ROWS] {
    let (mut limbs, mut row) = ([[0; LENGTH]; ROWS], 0);
    while row < ROWS {
        limbs[row] = to_limbs(rows[row]);
        row += 1;
    }
    limbs
}

/// The points are 2^−this apart.
pub(super) const POINT_BITS: u32 = 3;

/// A word that holds the operands of tries in limbs, with tables as long as the last of those tries.
/// So firmware that has no format beyond N = 53 links only the short ones.
pub(crate) trait LongWord: Word + 'static {
    /// The limbs of the last try, in a table and in a number.
    type Row: AsRef<[Register]>;
    type Cells: AsRef<[Cell<Register>]>;
    const ZEROS: Self::Cells;

    /// The limbs that the word itself fills.
    const OWN_LIMBS: usize = (Self::BITS / LIMB_BITS) as usize;
    const MOST_LIMBS: usize = size_of::<Self::Row>() / size_of::<Register>();

    /// 1/k!.
    const INVERSE_FACTORIALS: Coefficients;
    /// 1/(2k + 1), for a series in a square of at most half the distance between the points.
    const INVERSE_ODD_NUMBERS: Coefficients;

    // At each point but the first, as `build/tables.py` says.
    const POWERS: &[Self::Row];
    const ANGLES: &[Self::Row];
    const LOGARITHMS_ABOVE_ONE: &[Self::Row];
    const LOGARITHMS_BELOW_ONE: &[Self::Row];
}

macro_rules! long_words {
    ($($word:ty: $limbs:ident;)*) => {$(
        impl LongWord for $word {
            type Row = [Register; $limbs];
            type Cells = [Cell<Register>; $limbs];
            #[allow(clippy::declare_interior_mutable_const, reason = "each slot takes a fresh copy")]
            const ZEROS: Self::Cells = [const { Cell::new(0) }; $limbs];

            const INVERSE_FACTORIALS: Coefficients = long_words!(@cut Draft::inverse_factorials($limbs));
            const INVERSE_ODD_NUMBERS: Coefficients = long_words!(@cut Draft::inverse_odd_numbers($limbs));

            const POWERS: &[Self::Row] = &rows_to_limbs(POWERS);
            const ANGLES: &[Self::Row] = &rows_to_limbs(ANGLES);
            const LOGARITHMS_ABOVE_ONE: &[Self::Row] = &rows_to_limbs(LOGARITHMS_ABOVE_ONE);
            const LOGARITHMS_BELOW_ONE: &[Self::Row] = &rows_to_limbs(LOGARITHMS_BELOW_ONE);
        }
    )*};
    // Only a constant can give an array its length.
    (@cut $draft:expr) => {{
        const DRAFT: Draft = $draft;
        Coefficients {
            terms: &const { *DRAFT.terms.first_chunk::<{ DRAFT.term_count }>().unwrap() },
            limbs: &const { *DRAFT.limbs.first_chunk::<{ DRAFT.limb_count }>().unwrap() },
        }
    }};
}

long_words! {
    u64: MOST_LIMBS_64;
    u128: MOST_LIMBS_128;
}
