//! Operands and results as the bit patterns of a case.

use core::cmp::Ordering;
use core::num::FpCategory;

use super::{MAX_OPERANDS, ValueType};
use crate::{BinaryFloat, DynFloat, FloatOps, Format};

/// A type that computes cases: `DynFloat` in any format, or a `Float` in its own.
pub trait Computes: FloatOps {
    /// +0, in `format` if the type leaves that open.
    fn zero_in(format: Format) -> Self;
}

impl<T: BinaryFloat> Computes for T {
    fn zero_in(_: Format) -> Self {
        T::ZERO
    }
}

impl Computes for DynFloat {
    #[inline]
    fn zero_in(format: Format) -> Self {
        Self::zero(format)
    }
}

/// A Rust type that stands in a row's signature, as an operand or as the result.
pub trait CaseValue {
    /// How the command writes it.
    const TYPE: ValueType;

    /// The bits by which results are compared.
    fn to_case_bits(self) -> u128;
}

pub(super) trait CaseOperand: CaseValue {
    fn from_case(format: Format, bits: u128) -> Self;
}

impl<T: Computes> CaseValue for T {
    const TYPE: ValueType = ValueType::Float;

    fn to_case_bits(self) -> u128 {
        self.to_u128_bits()
    }
}

impl<T: Computes> CaseOperand for T {
    fn from_case(format: Format, bits: u128) -> Self {
        T::from_bits_like(T::zero_in(format), bits)
    }
}

impl CaseValue for bool {
    const TYPE: ValueType = ValueType::Boolean;

    #[inline]
    fn to_case_bits(self) -> u128 {
        self.into()
    }
}

impl CaseOperand for bool {
    #[inline]
    fn from_case(_: Format, bits: u128) -> Self {
        bits & 1 == 1
    }
}

/// An answer that is absent has all bits set.
impl<V: CaseValue> CaseValue for Option<V> {
    const TYPE: ValueType = ValueType::Other;

    fn to_case_bits(self) -> u128 {
        self.map_or(u128::MAX, V::to_case_bits)
    }
}

/// A sign, above a significand.
impl CaseValue for (bool, u128) {
    const TYPE: ValueType = ValueType::Other;

    #[inline]
    fn to_case_bits(self) -> u128 {
        u128::from(self.0) << 120 | self.1
    }
}

/// Which of `<`, `<=`, `==`, `!=`, `>=` and `>` hold.
#[derive(Clone, Copy)]
pub struct Relations(pub [bool; 6]);

impl From<Option<Ordering>> for Relations {
    #[inline]
    fn from(order: Option<Ordering>) -> Self {
        let [less, equal, greater] =
            [Ordering::Less, Ordering::Equal, Ordering::Greater].map(|each| order == Some(each));
        Self([less, less || equal, equal, !equal, greater || equal, greater])
    }
}

impl CaseValue for Relations {
    const TYPE: ValueType = ValueType::Other;

    #[inline]
    fn to_case_bits(self) -> u128 {
        mask(&self.0)
    }
}

/// A value's category, and whether it is: NaN, signalling, infinite, finite, normal, subnormal,
/// zero, of negative sign, of positive sign.
#[derive(Clone, Copy)]
pub struct Classes(pub FpCategory, pub [bool; 9]);

impl CaseValue for Classes {
    const TYPE: ValueType = ValueType::Other;

    #[inline]
    fn to_case_bits(self) -> u128 {
        (self.0 as u128) << 12 | mask(&self.1)
    }
}

/// Packs truth values, the first lowest.
#[inline]
fn mask(truths: &[bool]) -> u128 {
    truths.iter().rev().fold(0, |mask, &truth| mask << 1 | u128::from(truth))
}

/// What a method of `HardCases` gives: one operand or several.
pub(super) trait Drawn {
    fn padded(self) -> [u128; MAX_OPERANDS];
}

impl Drawn for u128 {
    fn padded(self) -> [u128; MAX_OPERANDS] {
        [self].padded()
    }
}

impl<const COUNT: usize> Drawn for [u128; COUNT] {
    fn padded(self) -> [u128; MAX_OPERANDS] {
        core::array::from_fn(|index| self.get(index).copied().unwrap_or(0))
    }
}
