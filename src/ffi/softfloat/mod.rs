//! The functions of `include/softfloat/softfloat.h`: Berkeley SoftFloat's interface.

mod globals;
mod operations;
mod specialization;
#[cfg(test)]
mod tests;
mod types;
#[cfg(not(softfloat_thread_local))]
mod variables;

/// `thread_local.c` defines these. Each gives the lowest byte of this thread's variable.
#[cfg(softfloat_thread_local)]
mod variables {
    use core::cell::Cell;

    unsafe extern "C" {
        #[link_name = "nkfloat_softfloat_roundingMode"]
        pub safe fn rounding_mode() -> &'static Cell<u8>;
        #[link_name = "nkfloat_softfloat_exceptionFlags"]
        pub safe fn exception_flags() -> &'static Cell<u8>;
        #[link_name = "nkfloat_softfloat_detectTininess"]
        pub safe fn detect_tininess() -> &'static Cell<u8>;
        #[link_name = "nkfloat_extF80_roundingPrecision"]
        pub safe fn rounding_precision() -> &'static Cell<u8>;
    }
}

use operations::Invalid::{AnyNan, SignalingNan};
use operations::*;
use types::*;

use crate::kernel::{equal, less, less_or_equal, routine};

/// Defines a function, and its *M form*, which takes the floats through pointers. That form
/// `returns` its result, or `stores` it through one more pointer. With `none` there is no such
/// form.
///
/// The brackets hold the pieces of each name. The parameters are floats of the type `$T`, and after
/// `;` any others.
macro_rules! export {
    ($form:ident $name:tt $m_name:tt $T:ty,
        ($($float:ident),* $(; $($other:ident: $Other:ty),+)?) -> $Result:ty = $body:expr) => {
        const _: () = {
            #[unsafe(export_name = concat! $name)]
            extern "C" fn by_value($($float: $T,)* $($($other: $Other),+)?) -> $Result {
                #[cold]
                #[inline(never)]
                extern "C" fn mended($($float: $T,)* $($($other: $Other),+)?) -> $Result {
                    by_value($($float.canonical(),)* $($($other),+)?)
                }

                match true $(&& $float.is_canonical())* {
                    true => $body,
                    false => mended($($float,)* $($($other),+)?),
                }
            }

            export!(@$form $m_name by_value($($float: $T),*; $($($other: $Other),+)?) -> $Result);
        };
    };
    (@none $($unused:tt)*) => {};
    // The pointers are raw, since the result may be stored over an operand.
    (@returns $name:tt
        $by_value:ident($($float:ident: $T:ty),*; $($other:ident: $Other:ty),*) -> $Result:ty) => {
        #[unsafe(export_name = concat! $name)]
        unsafe extern "C" fn in_memory($($float: *const $T,)* $($other: $Other),*) -> $Result {
            // SAFETY: the header asks for valid pointers.
            unsafe { $by_value($(*$float,)* $($other),*) }
        }
    };
    (@stores $name:tt
        $by_value:ident($($float:ident: $T:ty),*; $($other:ident: $Other:ty),*) -> $Result:ty) => {
        #[unsafe(export_name = concat! $name)]
        unsafe extern "C" fn in_memory(
            $($float: *const $T,)* $($other: $Other,)* result: *mut $Result
        ) {
            // SAFETY: the header asks for valid pointers.
            unsafe { result.write($by_value($(*$float,)* $($other),*)) }
        }
    };
}

/// Defines the functions of one type. `$returns` and `$stores` are its kinds of M form. `from`
/// lists the types of up to 64 bits that convert to it. For a wider type, `to` lists those that it
/// converts to, each with the end of the M form's name and that form's kind.
macro_rules! functions {
    ($f:literal $T:ty, $returns:ident $stores:ident,
        from [$($from:literal $From:ty),*]
        to [$($to:literal $m:literal $To:ty: $form:ident),*]) => {
        functions!(@arithmetic $f $T, $stores; "add" add(a, b); "sub" sub(a, b); "mul" mul(a, b);
            "div" div(a, b); "rem" remainder(a, b); "sqrt" sqrt(a););
        functions!(@comparisons $f $T, $returns;
            "eq" equal SignalingNan; "le" less_or_equal AnyNan; "lt" less AnyNan;
            "eq_signaling" equal AnyNan; "le_quiet" less_or_equal SignalingNan;
            "lt_quiet" less SignalingNan;);
        functions!(@integers $f $T, $returns $stores;
            "i32" i32 => Fast32; "ui32" u32 => Fast32; "i64" i64 => i64; "ui64" u64 => u64;);
        export!($stores [$f, "_roundToInt"] [$f, "M_roundToInt"] $T,
            (a; mode: u8, exact: bool) -> $T = round_to_int(a, mode, exact));
        export!($returns [$f, "_isSignalingNaN"] [$f, "M_isSignalingNaN"] $T,
            (a) -> bool = is_signaling(a));
        $(export!($stores [$from, "_to_", $f] [$from, "_to_", $f, "M"] $T,
            (; a: $From) -> $T = convert(a));)*
        $(export!($form [$f, "_to_", $to] [$f, "M_to_", $to, $m] $T, (a) -> $To = convert(a));)*
    };
    (@arithmetic $f:literal $T:ty, $form:ident;
        $($name:literal $routine:ident($($float:ident),+);)*) => {$(
        export!($form [$f, "_", $name] [$f, "M_", $name] $T, ($($float),+) -> $T = {
            <$T>::from_bits(routine::$routine(<$T>::LAYOUT, $($float.bits(),)+ <$T>::GLOBALS))
        });
    )*};
    (@comparisons $f:literal $T:ty, $form:ident;
        $($name:literal $relation:ident $invalid:ident;)*) => {$(
        export!($form [$f, "_", $name] [$f, "M_", $name] $T,
            (a, b) -> bool = holds($relation, a, b, $invalid));
    )*};
    (@integers $f:literal $T:ty, $returns:ident $stores:ident;
        $($i:literal $I:ty => $Fast:ty;)*) => {$(
        export!($stores [$i, "_to_", $f] [$i, "_to_", $f, "M"] $T, (; a: $I) -> $T = from_int(a));
        export!($returns [$f, "_to_", $i] [$f, "M_to_", $i] $T,
            (a; mode: u8, exact: bool) -> $Fast = to_int::<$T, $I>(a, mode, exact) as $Fast);
        export!($returns [$f, "_to_", $i, "_r_minMag"] [$f, "M_to_", $i, "_r_minMag"] $T,
            (a; exact: bool) -> $Fast = to_int::<$T, $I>(a, TOWARD_ZERO, exact) as $Fast);
    )*};
}

functions!("f16" Float16, none none, from ["f32" Float32, "f64" Float64] to []);
functions!("f32" Float32, none none, from ["f16" Float16, "f64" Float64] to []);
functions!("f64" Float64, none none, from ["f16" Float16, "f32" Float32] to []);
functions!("extF80" ExtFloat80, returns stores,
    from ["f16" Float16, "f32" Float32, "f64" Float64]
    to ["f16" "" Float16: returns, "f32" "" Float32: returns, "f64" "" Float64: returns,
        "f128" "M" Float128: stores]
);
functions!("f128" Float128, returns stores,
    from ["f16" Float16, "f32" Float32, "f64" Float64]
    to ["f16" "" Float16: returns, "f32" "" Float32: returns, "f64" "" Float64: returns,
        "extF80" "M" ExtFloat80: stores]
);

functions!(@arithmetic "f16" Float16, none; "mulAdd" mul_add(a, b, c););
functions!(@arithmetic "f32" Float32, none; "mulAdd" mul_add(a, b, c););
functions!(@arithmetic "f64" Float64, none; "mulAdd" mul_add(a, b, c););
functions!(@arithmetic "f128" Float128, stores; "mulAdd" mul_add(a, b, c););

#[unsafe(no_mangle)]
extern "C" fn bf16_to_f32(a: Bfloat16) -> Float32 {
    widen_bfloat16(a)
}

#[unsafe(no_mangle)]
extern "C" fn f32_to_bf16(a: Float32) -> Bfloat16 {
    narrow_to_bfloat16(a)
}

#[unsafe(export_name = "bf16_isSignalingNaN")]
extern "C" fn bf16_is_signaling(a: Bfloat16) -> bool {
    is_signaling(a)
}

#[unsafe(export_name = "softfloat_raiseFlags")]
extern "C" fn raise_flags(flags: u8) {
    globals::raise_flags(flags);
}
