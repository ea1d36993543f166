//! Tells the library what the target's core can do, which FPU it has, and whether to export
//! `softfloat.h`.

mod build {
    mod environment;
    pub mod soft_float;
    pub mod softfloat_h;
    pub mod word_layer;
}

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    build::word_layer::configure();
    build::soft_float::configure();
    build::softfloat_h::configure();
}
