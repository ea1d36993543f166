//! Reading files and standard input.

pub mod cases;
mod encoding;
pub mod lines;
