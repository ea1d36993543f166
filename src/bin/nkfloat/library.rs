//! The command's functions as a library for C: `include/nkfloat_by_name.h`.
//!
//! This is a second crate root beside `main.rs`, so that the two share their parser, their messages
//! and their way of computing.
#![allow(dead_code, reason = "the shared modules also hold what only the command uses")]

mod arguments;
mod by_name;
mod error;
mod values;
mod vectors;

mod output {
    pub mod escape;

    pub mod terminal {
        /// Drops a note, because standard error belongs to the program that calls the library.
        pub fn complain(_label: &str, _message: impl std::fmt::Display) {}
    }
}
