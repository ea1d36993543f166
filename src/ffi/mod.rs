//! C symbols. What is unsafe here is naming symbols, trusting the size of C's buffers, reading C's
//! text as a `str`, and a few lines of assembly for calling conventions.
#![allow(unsafe_code)]

// The tests call this from outside the crate, so the unit tests' build can leave it out.
#[cfg(all(feature = "c-api", not(test)))]
mod c_api;
// The routines are also compiled for Clippy and the unit tests, on any target. That is safe because
// Clippy links nothing, and the unit tests do not export the symbols.
#[cfg(any(test, all(feature = "runtime", any(soft_float, clippy))))]
mod runtime;
// Only `staticlib/build` asks for this, so no Rust program gets its global variables.
#[cfg(any(test, softfloat, clippy))]
mod softfloat;
