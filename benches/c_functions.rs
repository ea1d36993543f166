//! Instructions of the C functions, by Callgrind, in the library that C programs link. It fails if
//! one exceeds its budget.
//!
//! A count is for 1,000 calls of `benches/c/calls.c`, with the loop around them.

use std::process::Command;

const ROOT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/..");
const PROGRAM: &str = concat!(env!("CARGO_TARGET_TMPDIR"), "/c_calls");

/// A benchmark for each row: its name, the function, the environment's `rounding` and `cpu` in hex,
/// and the instructions per call on x86-64 when they were last recorded.
macro_rules! benchmarks {
    ($($name:ident: $function:ident $options:literal $recorded:literal;)*) => {
        #[iai_callgrind::binary_benchmark]
        $(#[bench::$name(
            args = (stringify!($function), $options),
            config = budget(stringify!($function), $recorded)
        )])*
        fn call(function: &str, options: &str) -> iai_callgrind::Command {
            iai_callgrind::Command::new(crate::PROGRAM).args([function, options]).build()
        }
    };
}

mod harness {
    use iai_callgrind::{BinaryBenchmarkConfig, Callgrind, EventKind};

    /// The margin is a tenth, so that another version of Rust or of the C compiler passes.
    fn budget(function: &str, recorded: u64) -> BinaryBenchmarkConfig {
        let counted = format!("--toggle-collect=run_{function}");
        let mut callgrind = Callgrind::with_args(["--cache-sim=no", &counted]);
        if cfg!(target_arch = "x86_64") {
            callgrind.hard_limits([(EventKind::Ir, recorded * 1100)]);
        }
        BinaryBenchmarkConfig::default().tool(callgrind.format([EventKind::Ir])).clone()
    }

    benchmarks! {
        f16_add: f16_add "0" 75;
        f32_add: f32_add "0" 69;
        f32_mul: f32_mul "0" 66;
        f32_div: f32_div "0" 86;
        f32_mul_add: f32_mulAdd "0" 140;
        f32_lt: f32_lt "0" 26;
        f32_to_i32: f32_to_i32 "0" 62;
        i32_to_f32: i32_to_f32 "0" 30;
        f32_to_f64: f32_to_f64 "0" 21;
        f64_add: f64_add "0" 74;
        f64_mul: f64_mul "0" 68;
        f64_div: f64_div "0" 103;
        f64_sqrt: f64_sqrt "0" 112;
        f64_mul_add: f64_mulAdd "0" 177;
        f64_rem: f64_rem "0" 77;
        f64_round_to_int: f64_roundToInt "0" 53;
        f64_to_f32: f64_to_f32 "0" 47;
        extf80_add: extF80_add "0" 171;
        extf80_mul: extF80_mul "0" 139;
        extf80_div: extF80_div "0" 164;
        extf80_sqrt: extF80_sqrt "0" 185;
        f128_add: f128_add "0" 110;
        f128_mul: f128_mul "0" 117;
        f128_div: f128_div "0" 169;
        nkfloat_f32_add: nkfloat_f32_add "0001" 94;
        nkfloat_f32_mul: nkfloat_f32_mul "0001" 89;
        nkfloat_f32_compare_signaling: nkfloat_f32_compare_signaling "0001" 49;
        nkfloat_f32_to_i32: nkfloat_f32_to_i32 "0001" 83;
        nkfloat_f32_to_f64: nkfloat_f32_to_f64 "0001" 44;
        nkfloat_f64_mul_add: nkfloat_f64_mul_add "0001" 214;
        nkfloat_f80_add: nkfloat_f80_add "0001" 199;
        nkfloat_f80_mul: nkfloat_f80_mul "0001" 167;
        flushing_f32_add: nkfloat_f32_add "00B1" 110;
        flushing_f32_mul: nkfloat_f32_mul "00B1" 93;
        flushing_f32_compare_signaling: nkfloat_f32_compare_signaling "00B1" 61;
        flushing_f64_mul_add: nkfloat_f64_mul_add "00B1" 230;
        shortened_f80_add: nkfloat_f80_add "2084" 259;
        shortened_f80_mul: nkfloat_f80_mul "2084" 212;
    }

    iai_callgrind::binary_benchmark_group!(name = functions; benchmarks = call);
    iai_callgrind::main!(binary_benchmark_groups = functions);

    pub fn run() {
        main();
    }
}

fn build_program() {
    let mut build = Command::new(format!("{ROOT}/src/ffi/staticlib/build"));
    let built = build.arg("softfloat-riscv,c-api").output().expect("the script runs");
    assert!(built.status.success(), "{}", String::from_utf8_lossy(&built.stderr));
    let mut compiler = Command::new("cc");
    compiler.args([
        "-O2",
        "-DWITH_NKFLOAT_H",
        "-Iinclude",
        "-Iinclude/softfloat",
        "benches/c/calls.c",
    ]);
    compiler.args([String::from_utf8_lossy(&built.stdout).trim(), "-o", PROGRAM]).current_dir(ROOT);
    assert!(compiler.status().expect("cc is installed").success());
}

fn main() {
    // The harness starts this program again for each step of its own.
    if !std::env::args().any(|argument| argument == "--iai-run") {
        build_program();
    }
    harness::run();
}
