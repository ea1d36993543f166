//! Test vectors: the functions, a function with its options, its hard cases, and the line format.

pub mod columns;
pub mod dot;
pub mod function;
pub mod guess;
mod hard_text;
pub mod heading;
pub mod line;
mod notation;
pub mod notes;
pub mod outcome;
pub mod prepared;
pub mod source;
pub mod task;
pub mod ulps;
