//! What is measured: each expression on nkfloat's types, and on Rust's own where it has them.

use core::mem::MaybeUninit;

use nkfloat::catalog::IntegerType::{I32, I64, U32, U64};
use nkfloat::catalog::Operation;
use nkfloat::{F32, F64, F64Ext};
use workload::Shape;

use crate::probe::{Probe, Typed, deliver};

pub struct Routine {
    pub name: &'static str,
    pub shape: Shape,
    pub nkfloat: &'static dyn Probe,
    /// It calls the routines that the linker finds: compiler-builtins', unless others come first.
    pub native: Option<&'static dyn Probe>,
}

/// The methods that `core` lacks, by their C names.
trait Math {
    fn root(self) -> Self;
    fn fused(self, factor: Self, addend: Self) -> Self;
}

macro_rules! math {
    ($type:ty, $sqrt:ident, $fma:ident) => {
        unsafe extern "C" {
            safe fn $sqrt(a: $type) -> $type;
            safe fn $fma(a: $type, b: $type, c: $type) -> $type;
        }

        impl Math for $type {
            fn root(self) -> Self {
                $sqrt(self)
            }

            fn fused(self, factor: Self, addend: Self) -> Self {
                $fma(self, factor, addend)
            }
        }
    };
}
math!(f32, sqrtf, fmaf);
math!(f64, sqrt, fma);

/// A probe, under a symbol by which the script links it alone to weigh it.
macro_rules! probe {
    ($side:literal, $name:expr, $in:ty => $out:ty, $decode:expr,
     |$($operand:ident),*| $result:expr) => {{
        #[unsafe(export_name = concat!($side, "_", $name))]
        fn probe(a: $in, b: $in, c: $in) {
            let [$($operand,)* ..] = [$decode(a), $decode(b), $decode(c)];
            deliver::<$out>(MaybeUninit::new($result));
        }
        &Typed::<$in, $out>::new(probe)
    }};
}

/// A routine whose operands are floats.
macro_rules! routine {
    ($name:expr, $operation:expr, $in:ty => $out:ty, |$($operand:ident),*|
     $float:ty: $ours:expr, $native:ty: $theirs:expr) => {
        Routine {
            native: Some(probe!(
                "native", $name, $in => $out, <$native>::from_bits, |$($operand),*| $theirs
            )),
            ..routine!($name, $operation, $in => $out, |$($operand),*| $float: $ours)
        }
    };
    ($name:expr, $operation:expr, $in:ty => $out:ty, |$($operand:ident),*|
     $float:ty: $ours:expr) => {
        Routine {
            name: $name,
            shape: Shape { format: <$float>::FORMAT, operation: $operation },
            nkfloat: probe!("nkfloat", $name, $in => $out, <$float>::from_bits,
                |$($operand),*| $ours),
            native: None,
        }
    };
}

macro_rules! arithmetic {
    ($name:literal, $float:ty, $bits:ty $(, $native:ty)?) => {
        &[
            routine!(concat!($name, "_add"), Operation::Add, $bits => $bits, |a, b|
                $float: (a + b).to_bits() $(, $native: (a + b).to_bits())?),
            routine!(concat!($name, "_sub"), Operation::Sub, $bits => $bits, |a, b|
                $float: (a - b).to_bits() $(, $native: (a - b).to_bits())?),
            routine!(concat!($name, "_mul"), Operation::Mul, $bits => $bits, |a, b|
                $float: (a * b).to_bits() $(, $native: (a * b).to_bits())?),
            routine!(concat!($name, "_div"), Operation::Div, $bits => $bits, |a, b|
                $float: (a / b).to_bits() $(, $native: (a / b).to_bits())?),
            routine!(concat!($name, "_fmod"), Operation::Fmod, $bits => $bits, |a, b|
                $float: (a % b).to_bits() $(, $native: (a % b).to_bits())?),
            routine!(concat!($name, "_sqrt"), Operation::Sqrt, $bits => $bits, |a|
                $float: a.sqrt().to_bits() $(, $native: a.root().to_bits())?),
            routine!(concat!($name, "_mul_add"), Operation::MulAdd, $bits => $bits, |a, b, c|
                $float: a.mul_add(b, c).to_bits() $(, $native: a.fused(b, c).to_bits())?),
        ]
    };
}

macro_rules! comparisons {
    ($float:ty, $native:ty, $bits:ty) => {
        comparisons!($float, $native, $bits, |a, b| "eq": a == b, "lt": a < b, "le": a <= b,
            "gt": a > b, "ge": a >= b, "unordered": a.is_nan() || b.is_nan(),
            "partial_cmp": a.partial_cmp(&b).map_or(3, |order| (order as i32 + 1) as u32))
    };
    ($float:ty, $native:ty, $bits:ty, |$a:ident, $b:ident| $($name:literal: $test:expr),*) => {
        &[$(routine!(concat!(stringify!($native), "_", $name), Operation::CompareQuiet,
            $bits => u32, |$a, $b| $float: $test.into(), $native: $test.into())),*]
    };
}

/// Rust's `as` wraps compiler-builtins' conversion to an integer in comparisons that cost several
/// times as much. The routine saturates by itself, so it is called directly.
macro_rules! integer_conversions {
    ($float:ty, $native:ty, $bits:ty, $($variant:ident $integer:ty: $unsigned:ty, $fix:ident $($on_arm:literal)?);*) => {{
        #[cfg(not(target_abi = "eabihf"))]
        unsafe extern "C" {
            $(safe fn $fix(a: $native) -> $integer;)*
        }
        // Here only Arm's names take the same registers in every library.
        #[cfg(target_abi = "eabihf")]
        unsafe extern "aapcs" {
            $($(#[link_name = $on_arm])? safe fn $fix(a: $native) -> $integer;)*
        }
        &[
            $(routine!(concat!(stringify!($native), "_to_", stringify!($integer)),
                Operation::ToInt { target: $variant, exact: false },
                $bits => $unsigned, |a|
                $float: a.to_int::<$integer>() as $unsigned, $native: $fix(a) as $unsigned),)*
            $(from_integer!(concat!(stringify!($integer), "_to_", stringify!($native)),
                $variant $integer, $unsigned => $bits, $float, $native),)*
        ]
    }};
}

macro_rules! from_integer {
    ($name:expr, $variant:ident $integer:ty, $in:ty => $out:ty, $float:ty, $native:ty) => {
        Routine {
            name: $name,
            shape: Shape { format: <$float>::FORMAT, operation: Operation::FromInt($variant) },
            nkfloat: probe!("nkfloat", $name, $in => $out, |bits| bits as $integer,
                |a| <$float>::from_int(a).to_bits()),
            native: Some(probe!("native", $name, $in => $out, |bits| bits as $integer,
                |a| (a as $native).to_bits())),
        }
    };
}

/// Binary32 is left out on a core that has an FPU for it.
pub static ROUTINES: &[&[Routine]] = &[
    #[cfg(not(target_abi = "eabihf"))]
    arithmetic!("f32", F32, u32, f32),
    arithmetic!("f64", F64, u64, f64),
    #[cfg(not(target_abi = "eabihf"))]
    arithmetic!("f32ext", nkfloat::F32Ext, u64),
    arithmetic!("f64ext", F64Ext, u128),
    &[
        routine!("f32_to_f64", Operation::Convert(F64::FORMAT), u32 => u64, |a|
            F32: a.convert::<F64>().to_bits(), f32: f64::from(a).to_bits()),
        routine!("f64_to_f32", Operation::Convert(F32::FORMAT), u64 => u32, |a|
            F64: a.convert::<F32>().to_bits(), f64: (a as f32).to_bits()),
    ],
    #[cfg(not(target_abi = "eabihf"))]
    integer_conversions!(F32, f32, u32,
        I32 i32: u32, __fixsfsi; U32 u32: u32, __fixunssfsi;
        I64 i64: u64, __fixsfdi; U64 u64: u64, __fixunssfdi),
    integer_conversions!(F64, f64, u64,
        I32 i32: u32, __fixdfsi "__aeabi_d2iz"; U32 u32: u32, __fixunsdfsi "__aeabi_d2uiz";
        I64 i64: u64, __fixdfdi "__aeabi_d2lz"; U64 u64: u64, __fixunsdfdi "__aeabi_d2ulz"),
    #[cfg(not(target_abi = "eabihf"))]
    comparisons!(F32, f32, u32),
    comparisons!(F64, f64, u64),
];
