//! Floating-point arithmetic in integer instructions, for any precision N and exponent width K.
//!
//! Results are IEEE 754-2019's, bit for bit, on every target. The crate is `no_std`, and has no
//! allocator, dependency or global state.
//!
//! ```
//! use nkfloat::{Env, F32, F32Ext, Flags, Float, Round};
//!
//! // Operators round to nearest-even, and raise no flags.
//! const TENTH: F32 = F32::from_f32(0.1);
//! let x = TENTH * F32::from_int(3);
//! assert_eq!(x.to_string(), "0.3");
//!
//! // The `_with` forms follow an environment's mode, and raise flags in it.
//! let mut env = Env::new(Round::TowardZero);
//! assert_eq!(TENTH.mul_with(F32::from_int(3), &mut env).to_bits(), 0x3E99_9999);
//! assert_eq!(env.flags(), Flags::INEXACT);
//!
//! // Any format converts to any other, with one rounding.
//! let wide: F32Ext = F32::MAX.convert();
//! assert!((wide * wide).is_finite());
//! let custom: Float<40, 9> = x.convert();
//! assert_eq!(custom.convert::<F32>(), x);
//! ```
//!
//! | for | use |
//! |---|---|
//! | a format known at compile time | [`Float`], or an alias such as [`F32`] or [`F64Ext`] |
//! | a format chosen at run time | [`DynFloat`] and [`Format`] |
//! | code that is generic over formats | [`BinaryFloat`]; [`FloatOps`] to take `DynFloat` too; [`methods::Number`] to take FP8 too |
//! | rounding modes, flags, a CPU's NaNs | [`Env`], [`Round`], [`Flags`], [`Cpu`] |
//! | `exp`, `ln`, `sin` and other elementary functions, for `f32` and `f64` too | [the manual](manual::elementary), [`methods::NativeMath`] |
//! | flushing, the x87, an emulator's instructions | [`Modes`], [the manual](manual::emulators) |
//! | FP8, FP6 and FP4; saturation; stochastic rounding | [`small`], [the manual](manual::small_formats) |
//! | sums and dot products that round once; MX and NVFP4 blocks | [`reduction`], [`block`], [the manual](manual::dot_products) |
//! | Java's strict and extended-exponent rules | [`java`] |
//! | what IEEE 754 leaves open, and what differs from `f32` | [the manual](manual::arithmetic) |
//!
//! # Features
//! All are off by default. Outside them, the crate's only `unsafe` code is a cast between integers
//! and one multiply instruction of Cortex-M4's.
//!
//! - `runtime` supplies the soft-float routines that compilers call for `f32` and `f64` on cores
//!   with no FPU, or for `f64` beside a single-precision one ([manual](manual::runtime)).
//! - `runtime-math` adds `sinf`, `exp` and the C library's other elementary functions to those,
//!   correctly rounded.
//! - `runtime-math-lean` adds the same functions to within a last place, in less flash and with no
//!   long calls ([which to choose](manual::elementary)).
//! - `by-name` only lets Cargo build the library for test benches, and adds nothing to this one.
//! - `c-api` exports the functions of `include/nkfloat.h` ([manual](manual::c_api)).
#![no_std]
#![deny(unsafe_code)]

pub mod block;
#[doc(hidden)]
pub mod catalog;
mod elementary;
mod env;
mod ffi;
mod float;
mod format;
pub mod java;
mod kernel;
#[cfg(doc)]
pub mod manual;
mod number;
pub mod reduction;
pub mod small;
mod text;
mod word;

pub use env::{Cpu, Env, Flags, Modes, Round, Tininess};
pub use float::{
    Bf16, BinaryFloat, ConvertTarget, DynFloat, F16, F32, F32Ext, F64, F64Ext, F80, F128, Float,
    FloatOps, IeeeClass, Integer, Storage,
};
pub use format::{Format, FormatError, Parts};
pub use text::{ParseFloatError, ParseFloatErrorKind};

/// Traits that must be imported by name. They are kept out of `use nkfloat::*`, because their
/// methods would clash with those of [`BinaryFloat`] or of another library.
pub mod methods {
    pub use crate::float::{FloatMethods, NativeMath};
    pub use crate::number::Number;
}

/// The Rust examples of the pages that `manual` does not render run as tests too.
#[cfg(doctest)]
#[doc = include_str!("../README.md")]
#[doc = include_str!("../docs/architecture.md")]
#[doc = include_str!("../docs/c-api.md")]
#[doc = include_str!("../docs/command.md")]
#[doc = include_str!("../docs/elementary.md")]
#[doc = include_str!("../docs/java.md")]
#[doc = include_str!("../docs/runtime.md")]
#[doc = include_str!("../docs/vectors.md")]
struct OtherPages;
