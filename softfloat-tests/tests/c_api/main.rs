//! The C interface, called from Rust by the prototypes of its header. `c-api/check.c` checks what
//! needs a C compiler: the header's constants and structs, from C and from C++.
#![cfg(target_endian = "little")]

mod call;
mod dot;
mod header;
mod misuse;
mod results;
