//! The functions of `include/nkfloat.h`, which documents them.

mod env;
mod status;
mod text;
mod value;

use core::mem::MaybeUninit;

use crate::elementary::elementary_functions;
use crate::{Bf16, DynFloat, Env, F16, F32, F32Ext, F64, F64Ext, F80, F128, FloatOps, Integer};
use env::{CEnv, Out, run};
use status::Status;
use value::{CFormat, CU128, CValue, order};

type Bits<F> = <F as CValue>::Bits;

/// Defines the C function `PREFIX_NAME`. The brackets describe a *family* of functions: their
/// prefix, the Rust type that computes, and for a run-time format the name of that parameter. The
/// parentheses hold the float operands, and after `;` any other operand. The function's last two
/// parameters are the environment and the result's pointer.
///
/// `$read` is the function of [`CValue`] that decodes the floats.
macro_rules! export {
    ([$prefix:expr, $F:ty $(, $format:ident)?] $name:expr,
        $read:ident($($float:ident),* $(; $other:ident: $Other:ty)?) -> $Result:ty,
        |$env:ident| $body:expr) => {
        const _: () = {
            #[unsafe(export_name = concat!($prefix, "_", $name))]
            extern "C" fn export(
                $($format: CFormat,)?
                $($float: Bits<$F>,)*
                $($other: $Other,)?
                env: Option<&mut CEnv>,
                result: Out<$Result>,
            ) -> Status {
                Status::of(|| {
                    $(let $format = $format.checked()?;)?
                    run(env, result, |$env| {
                        let [$($float),*] = <$F>::$read(($($format)?), [$($float),*], $env);
                        $body
                    })
                })
            }
        };
    };
}

/// Defines functions that take floats and give a float. A row has the name in C, and the method
/// that computes it. The second rule makes such rows from those of `crate::elementary`.
macro_rules! float_functions {
    ([$family:tt $F:ty] $($c_name:literal $method:ident($($other:ident),*);)*) => {$(
        export!($family $c_name, operands(a $(, $other)*) -> Bits<$F>, |env| {
            a.$method($($other,)* env).encode()
        });
    )*};
    ($family:tt $(
        $(#[$doc:meta])*
        $name:ident $with:ident ($($other:ident)?), $c_name:literal,
        $Function:ident = $formula:expr, $cases:ident;
    )*) => {
        float_functions!($family $($c_name $with($($other)?);)*);
    };
}

/// Defines the functions that every format has, for one family of `export!`. The first rule repeats
/// the family, so that the second can both pass it on whole and use its parts.
macro_rules! every_operation {
    ($family:tt) => {
        every_operation!($family $family);
    };
    ($family:tt [$prefix:expr, $F:ty $(, $format:ident)?]) => {
        float_functions! {
            [$family $F]
            "add" add_with(b);
            "sub" sub_with(b);
            "mul" mul_with(b);
            "div" div_with(b);
            "sqrt" sqrt_with();
            "mul_add" mul_add_with(b, c);
            "fmod" rem_with(b);
            "remainder" remainder_with(b);
            "next_up" next_up_with();
            "next_down" next_down_with();
            "minimum" minimum_with(b);
            "maximum" maximum_with(b);
            "minimum_number" minimum_number_with(b);
            "maximum_number" maximum_number_with(b);
            "min_num" min_num_with(b);
            "max_num" max_num_with(b);
            "minimum_magnitude" minimum_magnitude_with(b);
            "maximum_magnitude" maximum_magnitude_with(b);
            "minimum_magnitude_number" minimum_magnitude_number_with(b);
            "maximum_magnitude_number" maximum_magnitude_number_with(b);
        }
        elementary_functions!(float_functions! { $family $F });

        export!($family "scale_b", operands(a; exponent: i32) -> Bits<$F>, |env| {
            a.scale_b_with(exponent, env).encode()
        });
        export!($family "log_b", operands(a) -> i32, |env| {
            a.log_b_with(env).unwrap_or(if a.is_infinite() { i32::MAX } else { i32::MIN })
        });
        export!($family "compare_quiet", operands(a, b) -> i32, |env| {
            order(a.compare_quiet_with(b, env))
        });
        export!($family "compare_signaling", operands(a, b) -> i32, |env| {
            order(a.compare_signaling_with(b, env))
        });
        export!($family "compare_total", values(a, b) -> i32, |_env| order(Some(a.total_cmp(&b))));
        export!($family "round_to_integral", operands(a; exact: bool) -> Bits<$F>, |env| {
            if exact { a.round_to_integral_exact_with(env) } else { a.round_to_integral_with(env) }
                .encode()
        });
        export!($family "to_i32", operands(a; exact: bool) -> i32, |env| to_int(a, exact, env));
        export!($family "to_u32", operands(a; exact: bool) -> u32, |env| to_int(a, exact, env));
        export!($family "to_i64", operands(a; exact: bool) -> i64, |env| to_int(a, exact, env));
        export!($family "to_u64", operands(a; exact: bool) -> u64, |env| to_int(a, exact, env));
        export!($family "from_i64", operands(; integer: i64) -> Bits<$F>, |env| {
            <$F>::from_int_with($($format,)? integer, env).encode()
        });
        export!($family "from_u64", operands(; integer: u64) -> Bits<$F>, |env| {
            <$F>::from_int_with($($format,)? integer, env).encode()
        });

        const _: () = {
            #[unsafe(export_name = concat!($prefix, "_from_text"))]
            unsafe extern "C" fn from_text(
                $($format: CFormat,)?
                text: *const u8,
                length: usize,
                env: Option<&mut CEnv>,
                result: Out<Bits<$F>>,
            ) -> Status {
                Status::of(|| {
                    $(let $format = $format.checked()?;)?
                    let parse = |text: &str, env: &mut _| {
                        <$F>::parse_with($($format,)? text, env).map(CValue::encode)
                    };
                    // SAFETY: the header asks the same of the caller.
                    unsafe { text::read(text, length, env, result, parse) }
                })
            }

            #[unsafe(export_name = concat!($prefix, "_to_text"))]
            unsafe extern "C" fn to_text(
                $($format: CFormat,)?
                a: Bits<$F>,
                notation: i32,
                digits: i32,
                buffer: *mut MaybeUninit<u8>,
                size: usize,
                length: Out<usize>,
            ) -> Status {
                Status::of(|| {
                    let a = <$F>::decode(($($format.checked()?)?), a);
                    // SAFETY: the header asks the same of the caller.
                    unsafe { text::write(a, notation, digits, buffer, size, length) }
                })
            }
        };
    };
}

/// Applies `every_operation!` to each named format, and defines its conversions to all the named
/// formats.
macro_rules! named_formats {
    ($($name:literal $F:ty;)*) => {
        named_formats!(@each [$([concat!("nkfloat_", $name), $F])*] [$($name $F;)*]);
    };
    (@each [$($family:tt)*] $targets:tt) => {$(
        every_operation!($family);
        named_formats!(@conversions $family $targets);
    )*};
    (@conversions $family:tt [$($name:literal $To:ty;)*]) => {$(
        export!($family concat!("to_", $name), operands(a) -> Bits<$To>, |env| {
            a.convert_with::<$To>(env).encode()
        });
    )*};
}

named_formats! {
    "f16" F16;
    "bf16" Bf16;
    "f32" F32;
    "f32ext" F32Ext;
    "f64" F64;
    "f64ext" F64Ext;
    "f80" F80;
    "f128" F128;
}

every_operation!(["nkfloat", DynFloat, format]);

#[inline(always)]
fn to_int<I: Integer>(a: impl FloatOps, exact: bool, env: &mut Env) -> I {
    if exact { a.to_int_exact_with(env) } else { a.to_int_with(env) }
}

#[unsafe(no_mangle)]
extern "C" fn nkfloat_convert(
    from: CFormat,
    a: CU128,
    to: CFormat,
    env: Option<&mut CEnv>,
    result: Out<CU128>,
) -> Status {
    Status::of(|| {
        let (a, to) = (DynFloat::decode(from.checked()?, a), to.checked()?);
        run(env, result, |env| a.convert_with(to, env).encode())
    })
}

#[unsafe(no_mangle)]
extern "C" fn nkfloat_check_format(format: CFormat) -> Status {
    format.checked().err().unwrap_or(Status::Ok)
}
