//! What Cargo, the compiler and the user tell the build script.

use std::env;
use std::process::Command;

/// A variable that Cargo sets, or an empty string if it does not.
pub fn from_cargo(name: &str) -> String {
    env::var(name).unwrap_or_default()
}

/// Whether Cargo reports this target feature. On stable Rust it omits all of Arm's features, and
/// those of RISC-V's FPU.
pub fn has_feature(feature: &str) -> bool {
    from_cargo("CARGO_CFG_TARGET_FEATURE").split(',').any(|shown| shown == feature)
}

/// Whether the compiler, given these arguments, prints this line.
pub fn compiler_prints(arguments: &[&str], line: &str) -> bool {
    let output = Command::new(from_cargo("RUSTC")).args(arguments).output();
    output.is_ok_and(|output| String::from_utf8_lossy(&output.stdout).lines().any(|it| it == line))
}

/// Whether this is one of Rust's own targets, and so has a name that tells its core.
pub fn is_built_in(target: &str) -> bool {
    compiler_prints(&["--print=target-list"], target)
}

/// An override from the user's environment.
pub fn setting(name: &str) -> Option<String> {
    println!("cargo::rerun-if-env-changed={name}");
    env::var(name).ok().filter(|value| !value.is_empty())
}

/// Fails the build because an override's value is not one of its choices.
pub fn refuse(name: &str, value: &str, choices: &str) -> ! {
    eprintln!("error: {name} is {value:?}; it must be {choices}");
    std::process::exit(1)
}
