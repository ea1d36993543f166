//! Rust's integer types, and the conversions between them and a float.

use super::forms::first;
use super::value::{CaseOperand, CaseValue, Computes};
use super::{Forms, Operation, ValueType};
use crate::{Format, Integer};

macro_rules! integer_types {
    ($($variant:ident $integer:ty),*) => {
        /// One of Rust's integer types.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum IntegerType {
            $(#[doc = concat!("`", stringify!($integer), "`")] $variant,)*
        }

        impl IntegerType {
            /// Every type.
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            /// The number of bits.
            #[inline]
            pub const fn width(self) -> u32 {
                match self {
                    $(Self::$variant => <$integer>::BITS,)*
                }
            }

            /// Whether it has negative values.
            #[inline]
            pub const fn is_signed(self) -> bool {
                match self {
                    $(Self::$variant => <$integer>::MIN != 0,)*
                }
            }

            pub(super) const fn as_operands(self) -> &'static [ValueType] {
                match self {
                    $(Self::$variant => &[ValueType::Integer(Self::$variant)],)*
                }
            }

            const fn forms<T: Computes>(self, operation: Operation) -> Forms {
                match self {
                    $(Self::$variant => Forms::between::<T, $integer>(operation),)*
                }
            }
        }

        $(
            /// In two's complement, at its own width.
            impl CaseValue for $integer {
                const TYPE: ValueType = ValueType::Integer(IntegerType::$variant);

                #[inline]
                fn to_case_bits(self) -> u128 {
                    self as u128 & IntegerType::$variant.mask()
                }
            }

            impl CaseOperand for $integer {
                #[inline]
                fn from_case(_: Format, bits: u128) -> Self {
                    bits as Self
                }
            }
        )*
    };
}

integer_types! {
    I8 i8, I16 i16, I32 i32, I64 i64, I128 i128, Isize isize,
    U8 u8, U16 u16, U32 u32, U64 u64, U128 u128, Usize usize
}

impl IntegerType {
    /// The types that the command has, in TestFloat's spelling.
    pub const NAMED: [(&str, Self); 8] = [
        ("i8", Self::I8),
        ("ui8", Self::U8),
        ("i16", Self::I16),
        ("ui16", Self::U16),
        ("i32", Self::I32),
        ("ui32", Self::U32),
        ("i64", Self::I64),
        ("ui64", Self::U64),
    ];

    /// All of its bits.
    #[inline]
    pub const fn mask(self) -> u128 {
        u128::MAX >> (u128::BITS - self.width())
    }

    /// The conversions to this type, without and with inexact, and the one from it.
    pub const fn conversions(self) -> [Operation; 3] {
        let to_int = Operation::ToInt { target: self, exact: false };
        [to_int, to_int.exact(), Operation::FromInt(self)]
    }
}

impl Forms {
    /// The forms of a conversion between `T` and an integer. Other operations have none here.
    pub const fn of_integer<T: Computes>(operation: Operation) -> Self {
        match operation {
            Operation::ToInt { target: integer, .. } | Operation::FromInt(integer) => {
                integer.forms::<T>(operation)
            }
            _ => Self::NONE,
        }
    }

    const fn between<T: Computes, I: Integer + CaseOperand>(operation: Operation) -> Self {
        match operation {
            Operation::ToInt { exact: false, .. } => Self {
                plain: Some(|case| first::<T>(case).to_int::<I>().to_case_bits()),
                with: Some(|case, env| first::<T>(case).to_int_with::<I>(env).to_case_bits()),
            },
            Operation::ToInt { exact: true, .. } => Self {
                plain: None,
                with: Some(|case, env| first::<T>(case).to_int_exact_with::<I>(env).to_case_bits()),
            },
            _ => Self {
                plain: Some(|case| {
                    T::from_int_like(T::zero_in(case.format), first::<I>(case)).to_case_bits()
                }),
                with: Some(|case, env| {
                    T::from_int_like_with(T::zero_in(case.format), first::<I>(case), env)
                        .to_case_bits()
                }),
            },
        }
    }
}
