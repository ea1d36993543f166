//! The command line: options, operands, and advice on a mistyped name.

pub mod args;
pub mod layout;
pub mod lookup;
pub mod options;
pub mod suggest;
