//! Test vectors: the functions, a function with its options, its hard cases, and the line format.

pub mod function;
mod hard_text;
pub mod line;
pub mod prepared;
pub mod source;
pub mod task;
pub mod ulps;
