//! The functions of `include/nkfloat.h`, which documents them.

mod dot;
mod env;
mod small;
mod status;
mod text;
mod types;
mod value;

use core::cell::Cell;
use core::mem::MaybeUninit;

use crate::elementary::elementary_functions;
use crate::env::Context;
use crate::float::Dispatch;
use crate::format::{Packed, Static, with_layout};
use crate::kernel::{Inexact, math, routine};
use crate::word::{AMPLE_MEMORY, rarely};
use crate::{Bf16, DynFloat, F16, F32, F32Ext, F64, F64Ext, F80, F128};
use env::{CEnv, Out, run};
use status::Status;
use value::{CFormat, CU128, CValue, order};

type Bits<F> = <F as CValue>::Bits;

/// Defines the C function `PREFIX_NAME`. The brackets describe a *family* of functions: their
/// prefix, the Rust type that computes, and for a run-time format the name of that parameter. The
/// parentheses hold the float operands, and after `;` any other operand. The function's last two
/// parameters are the environment and the result's pointer.
///
/// `$read` is the function of [`CValue`] that decodes the floats, and `$env` is a [`Context`].
///
/// `quick` marks an operation so short that decoding the environment would take much of its time. A
/// named format then has a second copy of the body, which reads the environment in place.
macro_rules! export {
    (quick [$prefix:expr, $F:ty] $name:expr,
        $read:ident($($float:ident),* $(; $other:ident: $Other:ty)?) -> $Result:ty,
        |$env:ident| $body:expr) => {
        const _: () = {
            #[inline(never)]
            extern "C" fn general(
                $($float: Bits<$F>,)*
                $($other: $Other,)?
                env: Option<&CEnv>,
                result: Out<$Result>,
            ) -> Status {
                Status::of(|| export!(@run $F, (), $read($($float),*), env, result, |$env| $body))
            }

            #[unsafe(export_name = concat!($prefix, "_", $name))]
            extern "C" fn export(
                $($float: Bits<$F>,)*
                $($other: $Other,)?
                env: Option<&CEnv>,
                mut result: Out<$Result>,
            ) -> Status {
                'quick: {
                    if const { AMPLE_MEMORY } {
                        let Some(place) = &mut result else { break 'quick };
                        let Some(c_env) = env else { break 'quick };
                        let Some($env) = c_env.in_place() else { break 'quick };
                        $(let Some($float) = <$F>::decode_usual((), $float) else { break 'quick };)*
                        place.write($body);
                        return Status::Ok;
                    }
                }
                rarely();
                general($($float,)* $($other,)? env, result)
            }
        };
    };
    ($(quick)? [$prefix:expr, $F:ty $(, $format:ident)?] $name:expr,
        $read:ident($($float:ident),* $(; $other:ident: $Other:ty)?) -> $Result:ty,
        |$env:ident| $body:expr) => {
        const _: () = {
            #[unsafe(export_name = concat!($prefix, "_", $name))]
            extern "C" fn export(
                $($format: CFormat,)?
                $($float: Bits<$F>,)*
                $($other: $Other,)?
                env: Option<&CEnv>,
                result: Out<$Result>,
            ) -> Status {
                Status::of(|| {
                    $(let $format = $format.checked()?;)?
                    export!(@run $F, ($($format)?), $read($($float),*), env, result, |$env| $body)
                })
            }
        };
    };
    (@run $F:ty, $format:expr, $read:ident($($float:ident),*), $c_env:ident, $result:ident,
        |$env:ident| $body:expr) => {
        run($c_env, $result, move |$env| {
            let [$($float),*] = <$F>::$read($format, [$($float),*], $env);
            let $env = $env.context();
            $body
        })
    };
}

/// Defines functions that take floats and give a float. The first rule has a row for each routine
/// of the kernel, with its operands after the first. The second takes the rows of
/// `crate::elementary`.
macro_rules! float_functions {
    ([$family:tt $F:ty] $($name:ident($($other:ident),*);)*) => {$(
        export!(quick $family stringify!($name), operands(a $(, $other)*) -> Bits<$F>, |env| {
            with_layout!(<$F as Packed>::PackedShape, a.shape(), |layout| {
                <$F>::from_raw(a.shape(), routine::$name(layout, a.raw(), $($other.raw(),)* env))
            })
            .encode()
        });
    )*};
    ([$family:tt $F:ty] $(
        $(#[$doc:meta])*
        $name:ident $with:ident ($($other:ident)?), $c_name:literal,
        $Function:ident = $formula:expr, $cases:ident;
    )*) => {$(
        export!($family $c_name, operands(a $(, $other)?) -> Bits<$F>, |env| {
            a.elementary(math::$Function, [$($other)?], env).encode()
        });
    )*};
}

/// Defines the functions that every format has, for one family of `export!`. The first rule repeats
/// the family, so that the last can both pass it on whole and use its parts.
macro_rules! every_operation {
    ($family:tt) => {
        every_operation!($family $family);
    };
    (@integers $family:tt $F:ty, $shape:expr; $($Integer:ident)*) => {$(
        export!(quick $family concat!("to_", stringify!($Integer)),
            operands(a; exact: bool) -> $Integer,
            |env| a.rounded_to_int(Inexact::raised_if(exact), env));
        export!(quick $family concat!("from_", stringify!($Integer)),
            operands(; a: $Integer) -> Bits<$F>,
            |env| <$F>::from_integer($shape, a, env).encode());
    )*};
    (@quotient [$prefix:expr, $F:ty $(, $format:ident)?] $name:literal $method:ident) => {
        const _: () = {
            #[unsafe(export_name = concat!($prefix, "_", $name))]
            extern "C" fn export(
                $($format: CFormat,)?
                a: Bits<$F>,
                b: Bits<$F>,
                quotient: Out<i32>,
                env: Option<&CEnv>,
                result: Out<Bits<$F>>,
            ) -> Status {
                Status::of(|| {
                    let format = ($($format.checked()?)?);
                    let (place, quotient) = (quotient.ok_or(Status::NullResult)?, Cell::new(0));
                    run(env, result, |env| {
                        let [a, b] = <$F>::operands(format, [a, b], env);
                        let (remainder, low_bits) = a.$method(b, env);
                        quotient.set(low_bits);
                        remainder.encode()
                    })?;
                    place.write(quotient.get());
                    Ok(())
                })
            }
        };
    };
    ($family:tt [$prefix:expr, $F:ty $(, $format:ident)?]) => {
        float_functions! {
            [$family $F]
            add(b);
            sub(b);
            mul(b);
            div(b);
            sqrt();
            mul_add(b, c);
            fmod(b);
            remainder(b);
            next_up();
            next_down();
            minimum(b);
            maximum(b);
            minimum_number(b);
            maximum_number(b);
            min_num(b);
            max_num(b);
            minimum_magnitude(b);
            maximum_magnitude(b);
            minimum_magnitude_number(b);
            maximum_magnitude_number(b);
        }
        elementary_functions!(float_functions! { $family $F });
        every_operation!(@integers $family $F, <$F>::shape_of(($($format)?));
            i8 u8 i16 u16 i32 u32 i64 u64);
        every_operation!(@quotient $family "fmod_and_quotient" rem_and_quotient_with);
        every_operation!(@quotient $family "remainder_and_quotient" remainder_and_quotient_with);

        export!($family "scale_b", operands(a; power: i32) -> Bits<$F>, |env| {
            with_layout!(<$F as Packed>::PackedShape, a.shape(), |layout| {
                <$F>::from_raw(a.shape(), routine::scale_b(layout, a.raw(), power, env))
            })
            .encode()
        });
        export!($family "log_b", operands(a) -> i32, |env| {
            with_layout!(<$F as Packed>::PackedShape, a.shape(), |layout| {
                routine::log_b(layout, a.raw(), env)
            })
            .unwrap_or(if a.is_infinite() { i32::MAX } else { i32::MIN })
        });
        export!(quick $family "compare_quiet", operands(a, b) -> i32, |env| {
            order(a.quiet_order(b, env))
        });
        export!(quick $family "compare_signaling", operands(a, b) -> i32, |env| {
            order(a.signaling_order(b, env))
        });
        export!($family "compare_total", values(a, b) -> i32, |_env| order(Some(a.total_cmp(&b))));
        export!(quick $family "round_to_integral", operands(a; exact: bool) -> Bits<$F>, |env| {
            a.integral(env.rounding(), Inexact::raised_if(exact), env).encode()
        });

        export!($family "classify", values(a) -> i32, |_env| a.ieee_class() as i32);
        export!($family "negate", encodings(a) -> Bits<$F>, |_env| {
            <$F>::with_sign(($($format)?), a, |negative| !negative)
        });
        export!($family "abs", encodings(a) -> Bits<$F>, |_env| {
            <$F>::with_sign(($($format)?), a, |_| false)
        });
        export!($family "copy_sign", encodings(a, b) -> Bits<$F>, |_env| {
            <$F>::with_sign(($($format)?), a, |_| <$F>::decode(($($format)?), b).is_sign_negative())
        });

        const _: () = {
            #[unsafe(export_name = concat!($prefix, "_from_text"))]
            unsafe extern "C" fn from_text(
                $($format: CFormat,)?
                text: *const u8,
                length: usize,
                env: Option<&CEnv>,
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
        export!(quick $family concat!("to_", $name), operands(a) -> Bits<$To>, |env| {
            a.converted::<$To>(<$To>::SHAPE, env).encode()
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

#[unsafe(no_mangle)]
extern "C" fn nkfloat_convert(
    from: CFormat,
    a: CU128,
    to: CFormat,
    env: Option<&CEnv>,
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
