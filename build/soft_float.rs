//! Which soft-float routines the `runtime` feature may define.
//!
//! A routine is slower than an FPU, and computes wrongly if it looks for its operands in the wrong
//! registers. So in doubt the routines are left out, which costs only speed.

use super::environment::{compiler_prints, from_cargo, has_feature, is_built_in, refuse, setting};

/// Values of `target_os` that link one static image, with no C library to share at run time.
const FIRMWARE_SYSTEMS: [&str; 3] = ["none", "espidf", "nuttx"];

/// Values of `-Ctarget-cpu` that cannot have an FPU.
const CPUS_WITHOUT_FPU: &str = "generic arm7tdmi arm920t arm926ej-s arm946e-s arm966e-s arm968e-s \
    arm1136j-s cortex-m0 cortex-m0plus cortex-m1 cortex-m3 cortex-m23 cortex-r4 sc000 sc300 \
    generic-rv32 rocket-rv32 rp2350-hazard3 sifive-e20 sifive-e21 sifive-e31";

/// Values of `-Ctarget-cpu` that turn on a single-precision FPU.
const CPUS_WITH_SINGLE: &str =
    "cortex-m4 cortex-m33 cortex-m35p star-mc1 sifive-e24 sifive-e34 sifive-e76";

/// The widest format that a core computes in hardware.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
enum Fpu {
    Absent,
    Single,
    /// With the reason to think so, for the warning.
    Double(String),
}

/// If the feature is on and the target suits the routines, sets the cfg `soft_float`. Also sets
/// `single_fpu` if the core computes binary32 itself.
pub fn configure() {
    println!("cargo::rustc-check-cfg=cfg(soft_float, single_fpu)");
    if std::env::var_os("CARGO_FEATURE_RUNTIME").is_none() {
        return;
    }
    // C firmware under the `softfp` ABI has an FPU that its Rust target does not show.
    let least = match setting("NKFLOAT_FPU").as_deref() {
        None => Fpu::Absent,
        Some("single") => Fpu::Single,
        Some(other) => refuse("NKFLOAT_FPU", other, "single"),
    };
    let target = from_cargo("TARGET");
    match fpu_of(&target).map(|fpu| fpu.max(least)) {
        Ok(Fpu::Absent) => println!("cargo::rustc-cfg=soft_float"),
        Ok(Fpu::Single) => println!("cargo::rustc-cfg=soft_float\ncargo::rustc-cfg=single_fpu"),
        // Firmware is often tested on the host with its features on, which deserves no warning.
        _ if target == from_cargo("HOST") => {}
        Ok(Fpu::Double(reason)) | Err(reason) => {
            println!("cargo::warning=`runtime` replaces nothing: {reason}");
        }
    }
}

/// `Ok` for firmware on Arm or RV32. The error says why any other target is unsuitable.
fn fpu_of(target: &str) -> Result<Fpu, String> {
    let system = from_cargo("CARGO_CFG_TARGET_OS");
    if !FIRMWARE_SYSTEMS.contains(&system.as_str()) {
        return Err(format!("{target} runs on {system}, not on bare metal, ESP-IDF or NuttX"));
    }
    let name = is_built_in(target).then_some(target);
    let double = Fpu::Double(format!("{target} has a double-precision FPU"));
    match from_cargo("CARGO_CFG_TARGET_ARCH").as_str() {
        "arm" => fpu_of_arm(target, name, double),
        "riscv32" => fpu_of_riscv(target, name, double),
        _ => Err(format!("{target} is neither 32-bit Arm nor RV32")),
    }
}

fn fpu_of_arm(target: &str, name: Option<&str>, double: Fpu) -> Result<Fpu, String> {
    let least = match from_cargo("CARGO_CFG_TARGET_ABI").as_str() {
        "eabihf" => Fpu::Single,
        "eabi" => Fpu::Absent,
        _ => {
            return Err(format!(
                "{target} names no float ABI; give it \"abi\": \"eabi\" or \"eabihf\""
            ));
        }
    };
    // Before Armv8, Rust's hard-float targets have double precision unless they are for Cortex-M.
    let is_older = |name: &str| ["v6-", "v7a-", "v7r-"].iter().any(|arch| name.contains(arch));
    // With `soft-float`, the compiler leaves the FPU alone.
    let uses = |feature| has_feature(feature) && !has_feature("soft-float");
    let own = if uses("vfp2") || least == Fpu::Single && name.is_some_and(is_older) {
        double
    } else if uses("fpregs") {
        Fpu::Single
    } else {
        Fpu::Absent
    };
    Ok(with_flags(own, "-fp64").max(least))
}

fn fpu_of_riscv(target: &str, name: Option<&str>, double: Fpu) -> Result<Fpu, String> {
    // For a custom target, `f` being absent means something only if this compiler reports it for a
    // target that has it.
    let witness = ["--print=cfg", "--target=riscv32imafc-unknown-none-elf"];
    if name.is_none() && !compiler_prints(&witness, "target_feature=\"f\"") {
        return Err(format!(
            "stable Rust does not show whether the custom target {target} has an FPU"
        ));
    }
    let letters = name.and_then(|name| name.strip_prefix("riscv32")?.split('-').next());
    let has = |letter: &str, in_x_registers| {
        has_feature(letter) || has_feature(in_x_registers) || letters.unwrap_or("").contains(letter)
    };
    let own = if has("d", "zdinx") || has("g", "zdinx") {
        double
    } else if has("f", "zfinx") {
        Fpu::Single
    } else {
        Fpu::Absent
    };
    Ok(with_flags(own, "-d"))
}

/// Applies the compiler's flags to the target's own FPU, since stable Rust does not report the
/// features that they enable. `no_double` is the target feature that turns double precision off.
fn with_flags(own: Fpu, no_double: &str) -> Fpu {
    let encoded = from_cargo("CARGO_ENCODED_RUSTFLAGS");
    let flags = &encoded.split('\x1F').collect::<Vec<_>>();
    let is_among = |list: &str, cpu| list.split(' ').any(|known| known == cpu);
    let of_cpu = match option_values(flags, "target-cpu").last() {
        Some(cpu) if is_among(CPUS_WITH_SINGLE, cpu) => Fpu::Single,
        Some(cpu) if !is_among(CPUS_WITHOUT_FPU, cpu) => Fpu::Double(format!(
            "{cpu} may have a double-precision FPU; if yours has none, add \
             -Ctarget-feature={no_double}"
        )),
        _ => Fpu::Absent,
    };
    // Features override the CPU, in their order.
    let features = option_values(flags, "target-feature").flat_map(|list| list.split(','));
    features.fold(own.max(of_cpu), |fpu, feature| match feature {
        "-fpregs" | "-f" => Fpu::Absent,
        _ if feature == no_double => fpu.min(Fpu::Single),
        _ => fpu.max(enabled_by(feature)),
    })
}

fn enabled_by(feature: &str) -> Fpu {
    let is_in = |families: &[&str]| families.iter().any(|family| feature.starts_with(family));
    // Arm's FPUs have double precision unless their name ends in `sp`.
    let is_arm_fpu = is_in(&["+vfp", "+fp-armv8"]);
    if matches!(feature, "+d" | "+zdinx" | "+fp64" | "+neon")
        || is_arm_fpu && !feature.ends_with("sp")
    {
        Fpu::Double(format!("{feature} enables a double-precision FPU"))
    } else if feature == "+f" || is_arm_fpu || is_in(&["+fullfp16", "+mve.fp", "+zf", "+zhinx"]) {
        Fpu::Single
    } else {
        Fpu::Absent
    }
}

/// The values of a code generation option, in any of rustc's spellings.
fn option_values<'a>(flags: &[&'a str], option: &str) -> impl Iterator<Item = &'a str> {
    flags.iter().filter_map(move |flag| {
        let setting = flag.trim_start_matches("-C").trim_start_matches("--codegen=");
        let (name, value) = setting.split_once('=')?;
        (name.replace('_', "-") == option).then_some(value)
    })
}
