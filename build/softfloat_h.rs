//! Switches on Berkeley SoftFloat's interface, which `src/ffi/staticlib/build` asks for.

use super::environment::setting;

pub fn configure() {
    for (cfg, name) in [
        ("softfloat", "NKFLOAT_SOFTFLOAT"),
        ("softfloat_thread_local", "NKFLOAT_SOFTFLOAT_THREAD_LOCAL"),
    ] {
        println!("cargo::rustc-check-cfg=cfg({cfg})");
        if setting(name).is_some() {
            println!("cargo::rustc-cfg={cfg}");
        }
    }
}
