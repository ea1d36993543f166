//! Whether the `runtime` feature may define the soft-float routines.
//!
//! The routines take floats in integer registers. Under any other ABI they would compute wrongly,
//! and on a core with an FPU they would be slower than it. So in doubt they are left out, which
//! costs only speed.

use super::environment::{compiler_prints, from_cargo, has_feature};

/// Values of `target_os` that link one static image, with no C library to share at run time.
const FIRMWARE_SYSTEMS: [&str; 3] = ["none", "espidf", "nuttx"];

/// Values of `-Ctarget-cpu` that cannot have an FPU.
const CPUS_WITHOUT_FPU: &str = "generic arm7tdmi arm920t arm926ej-s arm946e-s arm966e-s arm968e-s \
    arm1136j-s cortex-m0 cortex-m0plus cortex-m1 cortex-m3 cortex-m23 cortex-r4 sc000 sc300 \
    generic-rv32 rocket-rv32 rp2350-hazard3 sifive-e20 sifive-e21 sifive-e31";

/// Sets the cfg `soft_float` if the feature is on and the target suits the routines.
pub fn configure() {
    println!("cargo::rustc-check-cfg=cfg(soft_float)");
    if std::env::var_os("CARGO_FEATURE_RUNTIME").is_none() {
        return;
    }
    let target = from_cargo("TARGET");
    match check(&target) {
        Ok(()) => println!("cargo::rustc-cfg=soft_float"),
        // Firmware is often tested on the host with its features on, which deserves no warning.
        Err(_) if target == from_cargo("HOST") => {}
        Err(reason) => println!("cargo::warning=`runtime` replaces nothing: {reason}"),
    }
}

/// `Ok` for firmware on Arm or RV32 without an FPU. The error says why any other target is
/// unsuitable.
fn check(target: &str) -> Result<(), String> {
    let system = from_cargo("CARGO_CFG_TARGET_OS");
    if !FIRMWARE_SYSTEMS.contains(&system.as_str()) {
        return Err(format!("{target} runs on {system}, not on bare metal, ESP-IDF or NuttX"));
    }
    match from_cargo("CARGO_CFG_TARGET_ARCH").as_str() {
        "arm" => check_flags("-fpregs").and_then(|()| check_arm(target)),
        "riscv32" => check_flags("-f").and_then(|()| check_riscv(target)),
        _ => Err(format!("{target} is neither 32-bit Arm nor RV32")),
    }
}

fn check_arm(target: &str) -> Result<(), String> {
    // With `soft-float`, the compiler leaves the FPU alone.
    let uses_fpu = (has_feature("fpregs") || has_feature("vfp2")) && !has_feature("soft-float");
    match from_cargo("CARGO_CFG_TARGET_ABI").as_str() {
        "eabihf" => Err(format!("{target} passes floats in an FPU's registers")),
        _ if uses_fpu => Err(format!("{target} has an FPU")),
        "eabi" => Ok(()),
        _ => {
            Err(format!("{target} names no float ABI; if that is soft, give it \"abi\": \"eabi\""))
        }
    }
}

/// Cargo does not show RISC-V's float ABI, but without an FPU it can only be soft.
fn check_riscv(target: &str) -> Result<(), String> {
    // The name tells the extensions only for a built-in target. For a custom one, `f` being absent
    // means something only if this compiler reports it for a target that has it.
    let built_in = compiler_prints(&["--print=target-list"], target);
    let letters = target.trim_start_matches("riscv32").split('-').next().unwrap_or_default();
    if has_feature("f") || has_feature("zfinx") || built_in && letters.contains(['f', 'd', 'g']) {
        return Err(format!("{target} has an FPU"));
    }
    let witness = ["--print=cfg", "--target=riscv32imafc-unknown-none-elf"];
    if built_in || compiler_prints(&witness, "target_feature=\"f\"") {
        Ok(())
    } else {
        Err(format!("stable Rust does not show whether the custom target {target} has an FPU"))
    }
}

/// Looks for an FPU in the compiler's flags, since stable Rust does not report the features that
/// they enable. `no_fpu` is the target feature that turns the FPU off.
fn check_flags(no_fpu: &str) -> Result<(), String> {
    let encoded = from_cargo("CARGO_ENCODED_RUSTFLAGS");
    let flags = &encoded.split('\x1F').collect::<Vec<_>>();
    // Features override the CPU, and the last one wins.
    let features = option_values(flags, "target-feature").flat_map(|list| list.split(','));
    let decisive = features.filter(|&feature| feature == no_fpu || enables_fpu(feature)).last();
    match (decisive, option_values(flags, "target-cpu").last()) {
        (Some(feature), _) if feature != no_fpu => Err(format!("{feature} enables an FPU")),
        (None, Some(cpu)) if !CPUS_WITHOUT_FPU.split(' ').any(|known| known == cpu) => {
            Err(format!("{cpu} may have an FPU; if yours has none, add -Ctarget-feature={no_fpu}"))
        }
        _ => Ok(()),
    }
}

fn enables_fpu(feature: &str) -> bool {
    let families = ["+vfp", "+fp-armv8", "+fp64", "+fullfp16", "+neon", "+mve.fp", "+zf", "+zdinx"];
    matches!(feature, "+f" | "+d") || families.iter().any(|family| feature.starts_with(family))
}

/// The values of a code generation option, in any of rustc's spellings.
fn option_values<'a>(flags: &[&'a str], option: &str) -> impl Iterator<Item = &'a str> {
    flags.iter().filter_map(move |flag| {
        let setting = flag.trim_start_matches("-C").trim_start_matches("--codegen=");
        let (name, value) = setting.split_once('=')?;
        (name.replace('_', "-") == option).then_some(value)
    })
}
