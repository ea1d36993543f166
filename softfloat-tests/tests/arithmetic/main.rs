//! The arithmetic, against the model, the host's FPU and Rust's own floats.
//!
//! This is one test program, so that each `Float` type is compiled once.

mod boundaries;
mod constants;
mod dot;
mod dynamic;
mod elementary;
mod environment;
mod exhaustive;
mod generator;
mod generic;
mod host;
mod literals;
mod modes;
mod oracle;
mod properties;
#[cfg(target_arch = "x86_64")]
mod sse;
mod standard_traits;
mod subjects;
mod table;
#[cfg(target_arch = "x86_64")]
mod x87;

/// What a test returns: the first wrong outcome, if any.
type Verdict = Result<(), softfloat_tests::Mismatch>;
