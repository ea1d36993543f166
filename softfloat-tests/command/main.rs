//! Tests of the `nkfloat` command, run as a process.

mod dot;
mod elementary;
mod eval;
mod examples;
mod faults;
mod file_variants;
mod generate;
mod java;
mod notations;
mod run;
mod show;
mod small;
mod support;
mod tables;
mod ulps;
mod usage;
mod verify;
