//! Instructions per call on the host for each operation, format and workload, by Callgrind.
//!
//! `iai-callgrind` reports totals and their change since the last run; a table of means follows.

use std::path::{Path, PathBuf};
use std::time::SystemTime;
use std::{env, fs};

use workload::CALLS;

const WORKLOADS: [&str; 5] = ["typical", "any", "subnormal", "zero", "close"];

/// The only code counted: each routine from its entry to its return, with all that it calls.
mod counted {
    use nkfloat::BinaryFloat;

    macro_rules! routines {
        ($($name:ident($x:ident, $y:tt, $z:tt) = $result:expr;)*) => {$(
            #[inline(never)]
            pub fn $name<T: BinaryFloat>($x: T, $y: T, $z: T) -> T {
                $result
            }
        )*};
    }

    routines! {
        add(x, y, _) = x + y;
        sub(x, y, _) = x - y;
        mul(x, y, _) = x * y;
        div(x, y, _) = x / y;
        fmod(x, y, _) = x % y;
        sqrt(x, _, _) = x.sqrt();
        mul_add(x, y, z) = x.mul_add(y, z);
    }
}

/// A group of benchmarks for each operation, holding one for each format and workload.
macro_rules! benchmarks {
    ($formats:tt $($name:ident: $operation:ident $workloads:tt;)*) => {
        pub const FORMATS: &[&str] = benchmarks!(@names $formats);
        /// Each operation's name, with those of its workloads.
        pub const OPERATIONS: &[(&str, &[&str])] =
            &[$((stringify!($name), benchmarks!(@names $workloads))),*];

        mod groups {
            $(pub mod $name { benchmarks!(@group $name $operation $workloads $formats); })*
        }
        $(use groups::$name::$name;)*

        iai_callgrind::main!(config = config(); library_benchmark_groups = $($name),*);
    };
    (@names [$($name:ident: $meaning:ident),*]) => { &[$(stringify!($name)),*] };
    (@group $name:ident $operation:ident $workloads:tt [$($format:ident: $type:ident),*]) => {
        use std::hint::black_box;

        use nkfloat::BinaryFloat;
        use nkfloat::catalog::Operation;
        use workload::{Operands, Shape, Workload};

        $(benchmarks!(@function $name $operation $workloads $format $type);)*

        iai_callgrind::library_benchmark_group!(name = $name; benchmarks = $($format),*);
    };
    (@function $name:ident $operation:ident [$($id:ident: $workload:ident),*]
     $format:ident $type:ident) => {
        #[iai_callgrind::library_benchmark]
        $(#[bench::$id(Workload::$workload)])*
        fn $format(workload: Workload) {
            let shape = Shape { format: nkfloat::$type::FORMAT, operation: Operation::$operation };
            for operands in Operands::new(shape, workload) {
                let [x, y, z] = black_box(operands.map(nkfloat::$type::from_u128_bits));
                let _ = black_box(crate::counted::$name(x, y, z));
            }
        }
    };
}

mod harness {
    use iai_callgrind::{Callgrind, EntryPoint, EventKind, LibraryBenchmarkConfig};

    benchmarks! {
        [f16: F16, f32: F32, f32ext: F32Ext, f64: F64, f64ext: F64Ext, f128: F128]
        add: Add [typical: Typical, any: Any, subnormal: Subnormal, zero: Zero, close: Close];
        sub: Sub [typical: Typical, any: Any, subnormal: Subnormal, zero: Zero, close: Close];
        mul: Mul [typical: Typical, any: Any, subnormal: Subnormal, zero: Zero];
        div: Div [typical: Typical, any: Any, subnormal: Subnormal, zero: Zero];
        fmod: Fmod [typical: Typical, any: Any, subnormal: Subnormal, zero: Zero];
        sqrt: Sqrt [typical: Typical, any: Any, subnormal: Subnormal, zero: Zero];
        mul_add: MulAdd [typical: Typical, any: Any, subnormal: Subnormal, zero: Zero];
    }

    fn config() -> LibraryBenchmarkConfig {
        let mut callgrind = Callgrind::with_args(["--cache-sim=no"]);
        callgrind.entry_point(EntryPoint::Custom("instructions::counted::*".into()));
        LibraryBenchmarkConfig::default().tool(callgrind.format([EventKind::Ir])).clone()
    }

    pub fn run() {
        main();
    }
}

fn main() {
    let start = SystemTime::now();
    harness::run();
    // The harness starts this program again, under Callgrind, for each benchmark.
    if env::args().any(|argument| argument == "--iai-run") {
        return;
    }
    match table(start) {
        Some(table) => println!("\nInstructions per call, the mean of {CALLS}:\n\n{table}"),
        None => {
            eprintln!("No table of means: this run left no complete set of Callgrind's output.")
        }
    }
}

/// A Markdown table of the means, if every benchmark has run since `start`.
fn table(start: SystemTime) -> Option<String> {
    let headings = [harness::FORMATS, &["f32ext/f32", "f64ext/f64"]].concat();
    let width = |heading: &str| heading.len().max(6);
    let names = headings.iter().map(|name| format!(" {name:>0$} |", width(name)));
    let rules = headings.iter().map(|name| format!(" {:->1$} |", ':', width(name)));
    let mut table = format!("| workload  | operation |{}\n", names.collect::<String>());
    table += &format!("| --------- | --------- |{}\n", rules.collect::<String>());
    for workload in WORKLOADS {
        for (operation, _) in harness::OPERATIONS.iter().filter(|(_, of)| of.contains(&workload)) {
            let mean = |format: &str| mean(&output_folder(operation, format, workload), start);
            table += &format!("| {workload:9} | {operation:9} |");
            for heading in &headings {
                let cell = match heading.split_once('/') {
                    None => format!("{:.1}", mean(heading)?),
                    Some((extended, standard)) => {
                        format!("{:.2}", mean(extended)? / mean(standard)?)
                    }
                };
                table += &format!(" {cell:>0$} |", width(heading));
            }
            table.push('\n');
        }
    }
    Some(table)
}

fn output_folder(operation: &str, format: &str, workload: &str) -> PathBuf {
    let default = Path::new(env!("CARGO_TARGET_TMPDIR")).with_file_name("iai");
    let home = env::var_os("IAI_CALLGRIND_HOME").map_or(default, PathBuf::from);
    home.join(format!("benches/instructions/harness/{operation}/{format}.{workload}"))
}

/// Instructions per call, if Callgrind has written its output to `folder` since `start`.
fn mean(folder: &Path, start: SystemTime) -> Option<f64> {
    fs::read_dir(folder).ok()?.flatten().find_map(|file| {
        let modified = file.metadata().ok()?.modified().ok()?;
        let output = fs::read_to_string(file.path()).ok().filter(|_| modified >= start)?;
        let total: u32 =
            output.lines().find_map(|line| line.strip_prefix("totals: "))?.parse().ok()?;
        assert!(total > 0, "Callgrind found no routine to count in {}", folder.display());
        Some(f64::from(total) / CALLS as f64)
    })
}
