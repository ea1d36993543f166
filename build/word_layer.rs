//! Tells the word layer what the target's core can do.
//!
//! Stable Rust does not report Arm's target features, so on Arm they are guessed from the target's
//! name. A wrong guess costs only speed: no result depends on it, except a lean function's last bit.

use super::environment::{from_cargo, has_feature, is_built_in, refuse, setting};

/// The cfgs that `src/word/target.rs` reads.
const WIDE: &str = "core_wide";
const LONG_MULTIPLY: &str = "core_long_multiply";
const UMAAL: &str = "core_umaal";
const DIVIDER: &str = "core_divider";
const LEADING_ZEROS: &str = "core_leading_zeros";
const FAVOR_SIZE: &str = "favor_size";

/// Sets the cfgs that describe the target's core, or the core named by `NKFLOAT_CORE`.
pub fn configure() {
    for cfg in [WIDE, LONG_MULTIPLY, UMAAL, DIVIDER, LEADING_ZEROS, FAVOR_SIZE] {
        println!("cargo::rustc-check-cfg=cfg({cfg})");
    }
    let abilities = match setting("NKFLOAT_CORE").as_deref() {
        None => abilities_of_target(),
        Some("wide") => vec![WIDE, LONG_MULTIPLY, DIVIDER, LEADING_ZEROS],
        Some("cortex-m3") => vec![LONG_MULTIPLY, DIVIDER, LEADING_ZEROS],
        Some("rv32") => vec![LONG_MULTIPLY, DIVIDER],
        Some("cortex-m23") => vec![DIVIDER],
        Some("cortex-m0") => vec![],
        Some(other) => {
            refuse("NKFLOAT_CORE", other, "wide, cortex-m3, rv32, cortex-m23 or cortex-m0")
        }
    };
    let favor_size = match setting("NKFLOAT_FAVOR").as_deref() {
        None => matches!(from_cargo("OPT_LEVEL").as_str(), "s" | "z"),
        Some("size") => true,
        Some("speed") => false,
        Some(other) => refuse("NKFLOAT_FAVOR", other, "size or speed"),
    };
    for cfg in abilities.into_iter().chain(favor_size.then_some(FAVOR_SIZE)) {
        println!("cargo::rustc-cfg={cfg}");
    }
}

fn abilities_of_target() -> Vec<&'static str> {
    let pointer_width = from_cargo("CARGO_CFG_TARGET_POINTER_WIDTH");

    let (long_multiply, divider, leading_zeros) = match from_cargo("CARGO_CFG_TARGET_ARCH").as_str()
    {
        "arm" => abilities_of_arm(),
        "riscv32" | "riscv64" => (has_feature("m"), has_feature("m"), has_feature("zbb")),
        _ if pointer_width == "16" => (false, false, false),
        _ => (true, true, true),
    };
    let abilities = [
        (WIDE, pointer_width == "64" && long_multiply),
        (LONG_MULTIPLY, long_multiply),
        (UMAAL, has_umaal()),
        (DIVIDER, divider),
        (LEADING_ZEROS, leading_zeros),
    ];
    abilities.into_iter().filter_map(|(cfg, present)| present.then_some(cfg)).collect()
}

/// Whether an Arm core has a long multiply, a divider, and an instruction to count leading zeros.
fn abilities_of_arm() -> (bool, bool, bool) {
    let target = from_cargo("TARGET");
    let version = ["thumb", "armeb", "arm"].iter().find_map(|set| target.strip_prefix(set));
    let is = |versions: &[&str]| {
        version.is_some_and(|version| versions.iter().any(|known| version.starts_with(known)))
    };
    let only_thumb_1 = if has_feature("thumb-mode") {
        !has_feature("thumb2")
    } else {
        target.starts_with("thumb") && is(&["v4t", "v5te", "v6", "v8m.base"])
    };
    let divider = is(&["v7m", "v7em", "v7r", "v8"])
        || has_feature("thumb2") && (has_feature("mclass") || has_feature("rclass"));
    (!only_thumb_1, divider, !only_thumb_1 && !is(&["v4t"]))
}

/// Here a wrong guess would not assemble, so a custom target's name does not count.
fn has_umaal() -> bool {
    let target = from_cargo("TARGET");
    has_feature("dsp") && has_feature("mclass")
        || target.starts_with("thumbv7em") && is_built_in(&target)
}
