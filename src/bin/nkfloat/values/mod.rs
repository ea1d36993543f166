//! Values: the names of their formats, computing with them, and their digits.

pub mod compute;
pub mod digits;
mod form;
pub mod format_names;
pub mod hex;
pub mod list;
