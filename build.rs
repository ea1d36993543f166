//! Tells the library what the target's core can do, and which FPU it has.

mod build {
    mod environment;
    pub mod soft_float;
    pub mod word_layer;
}

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    build::word_layer::configure();
    build::soft_float::configure();
}
