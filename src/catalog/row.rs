//! What a row of the table says, and all that is derived from it.

/// Defines [`Operation`](super::Operation) from rows of this form:
///
/// ```text
/// Variant "the command's name": (operand: Type, ...) -> Type, method of HardCases {
///     plain: the operator or plain method;
///     with: the `_with` form, on `env`;
/// }
/// ```
///
/// The command serves the rows that have a name. Either form may be absent. `T` is the float type,
/// and `like` a value of the case's format.
///
/// The first rule takes the table in brackets, and adds a row for each of `crate::elementary`.
macro_rules! operations {
    ([|$like:ident, $env:ident| $($rows:tt)*] $(
        $(#[$doc:meta])*
        $name:ident $with:ident ($($other:ident)?), $c_name:literal,
        $Function:ident = $formula:expr, $cases:ident;
    )*) => {
        operations! {
            |$like, $env|
            $($rows)*
            $($Function $c_name: (a: T $(, $other: T)?) -> T, $cases {
                plain: a.$name($($other)?);
                with: a.$with($($other,)? $env);
            })*
        }

        impl Operation {
            /// The rows that come from the list of elementary functions. Their names are C's.
            pub const LISTED_FUNCTIONS: &[(&str, Self)] = &[$(($c_name, Self::$Function)),*];

            /// One of those rows, on Rust's own floats. A function of one operand ignores the second.
            #[inline(always)]
            pub fn on_native<T: crate::methods::NativeMath>(self, a: T, second: T) -> Option<T> {
                match self {
                    $(Self::$Function => {
                        $(let $other = second;)?
                        Some(a.$name($($other)?))
                    })*
                    _ => None,
                }
            }

            /// One of those rows or of `sin_cos`, as `runtime-math-lean` computes it in `F32` or `F64`.
            #[inline(always)]
            pub fn lean<T: crate::BinaryFloat>(self, a: T, second: T) -> Option<T> {
                match self {
                    $(Self::$Function => {
                        $(let $other = second;)?
                        Some(a.lean(crate::kernel::math::$Function, [$($other)?]))
                    })*
                    Self::SinOfPair => Some(a.lean_sine_and_cosine().0),
                    Self::CosOfPair => Some(a.lean_sine_and_cosine().1),
                    _ => None,
                }
            }
        }
    };
    (|$like:ident, $env:ident| $(
        $variant:ident $($name:literal)?: $operands:tt -> $Result:ty, $draw:ident {
            $(plain: $plain:expr;)? $(with: $with:expr;)?
        }
    )*) => {
        use super::value::{CaseOperand, CaseValue, Computes, Drawn};
        use super::{Case, Forms, HardCases, IntegerType, MAX_OPERANDS, ValueType};
        use crate::{DynFloat, Format};

        /// An operation of the library: a row of the table, or a conversion.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[non_exhaustive]
        pub enum Operation {
            $(#[doc = concat!("`", stringify!($operands -> $Result), "`")] $variant,)*
            /// To this format.
            Convert(Format),
            /// To an integer, in the environment's mode, or without one toward zero.
            ToInt {
                /// The integer's type.
                target: IntegerType,
                /// Whether a changed value raises inexact.
                exact: bool,
            },
            /// From an integer of this type.
            FromInt(IntegerType),
        }

        impl Operation {
            /// Every operation but the conversions.
            pub const ROWS: &[Self] = &[$(Self::$variant),*];

            /// The rows that the command serves, under TestFloat's names where it has them.
            pub const NAMED: &[(&str, Self)] = &[$($(($name, Self::$variant),)?)*];

            /// The type of each operand.
            pub const fn operand_types(self) -> &'static [ValueType] {
                type T = DynFloat;
                match self {
                    $(Self::$variant => operations!(@types $operands),)*
                    Self::Convert(_) | Self::ToInt { .. } => &[ValueType::Float],
                    Self::FromInt(source) => source.as_operands(),
                }
            }

            /// The type of the result.
            pub const fn result_type(self) -> ValueType {
                type T = DynFloat;
                match self {
                    $(Self::$variant => <$Result>::TYPE,)*
                    Self::Convert(_) | Self::FromInt(_) => ValueType::Float,
                    Self::ToInt { target, .. } => ValueType::Integer(target),
                }
            }

            /// The bits of hard operands. Those that the operation lacks are zero.
            pub fn draw(self, cases: &mut HardCases) -> [u128; MAX_OPERANDS] {
                match self {
                    $(Self::$variant => cases.$draw().padded(),)*
                    Self::Convert(to) => {
                        cases.conversion(to.precision(), to.exponent_bits()).padded()
                    }
                    Self::ToInt { target, .. } => cases.integer_conversion(target.width()).padded(),
                    Self::FromInt(from) => cases.integer(from.width(), from.is_signed()).padded(),
                }
            }
        }

        impl Forms {
            /// A row's forms in the type `T`. A conversion has none here.
            #[allow(clippy::needless_update, reason = "a row may lack a form")]
            pub const fn of_row<T: Computes>(operation: Operation) -> Self {
                match operation {
                    $(Operation::$variant => Self {
                        $(plain: Some(|case| {
                            operations!(@compute case, $like, $operands -> $Result, $plain)
                        }),)?
                        $(with: Some(|case, $env| {
                            operations!(@compute case, $like, $operands -> $Result, $with)
                        }),)?
                        ..Self::NONE
                    },)*
                    _ => Self::NONE,
                }
            }
        }
    };
    (@types ($($operand:ident: $Operand:ty),*)) => { &[$(<$Operand>::TYPE),*] };
    (@compute $case:ident, $like:ident, ($($operand:ident: $Operand:ty),*) -> $Result:ty,
     $body:expr) => {{
        let Case { format, operands: [$($operand,)* ..], .. } = *$case;
        #[allow(unused_variables, reason = "for the rows that have no float operand")]
        let $like = T::zero_in(format);
        $(let $operand = <$Operand as CaseOperand>::from_case(format, $operand);)*
        <$Result as CaseValue>::to_case_bits($body)
    }};
}

pub(super) use operations;
