//! C symbols. All that is unsafe here is naming a symbol, and trusting the size of C's buffers.
#![allow(unsafe_code)]

// Its tests call it from outside the crate, so the unit tests need no second copy.
#[cfg(all(feature = "c-api", not(test)))]
mod c_api;
// Clippy links nothing and the unit tests export nothing, so they may have the routines on any target.
#[cfg(any(test, all(feature = "runtime", any(soft_float, clippy))))]
mod runtime;
