//! Puts the target's linker script where `-Tlink.ld` finds it, and tells which board it is.

use std::{env, error::Error, fs, path::Path};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=link");
    println!("cargo::rustc-check-cfg=cfg(microbit, fpu)");
    if env::var("CARGO_CFG_TARGET_OS")? != "none" {
        return Ok(());
    }
    let target = env::var("TARGET")?;
    if env::var("CARGO_CFG_TARGET_ABI").is_ok_and(|abi| abi == "eabihf") || target.contains("afc") {
        println!("cargo::rustc-cfg=fpu");
    }
    let memory = match target.as_str() {
        "thumbv6m-none-eabi" => {
            println!("cargo::rustc-cfg=microbit");
            "link/microbit.ld"
        }
        thumb if thumb.starts_with("thumbv7") => "link/mps2-an385.ld",
        riscv if riscv.starts_with("riscv32") => "link/virt.ld",
        other => return Err(format!("there is no board for the target {other}").into()),
    };
    let script = fs::read_to_string(memory)? + &fs::read_to_string("link/sections.ld")?;
    let out_dir = env::var("OUT_DIR")?;
    fs::write(Path::new(&out_dir).join("link.ld"), script)?;
    println!("cargo::rustc-link-search={out_dir}");
    Ok(())
}
