//! Calls each run-time symbol on hard cases, and prints a digest of its results. On the host the
//! FPU answers in the symbol's place, so the two outputs must be the same.
//!
//! With a symbol as its argument, it prints that symbol's cases instead.
#![no_std]
#![no_main]

#[cfg(not(target_os = "none"))]
extern crate std;

#[macro_use]
mod call;

use board::println;
use call::Bits;
use nkfloat::catalog::Operation::{
    self, Add, CompareQuiet, Convert, Div, Fmod, FromInt, Mul, MulAdd, Neg, Remainder, Sqrt, Sub,
    ToInt,
};
use nkfloat::catalog::{Case, IntegerType};
use nkfloat::{F32, F64, Format};

const CASES: usize = 2000;

struct Report<'a> {
    /// The symbol whose cases are wanted, or nothing for a digest of each.
    chosen: &'a str,
    format: Format,
}

impl Report<'_> {
    /// Calls a routine on cases that are hard for `operation`.
    fn add(&self, operation: Operation, (name, call): (&str, fn([u64; 3]) -> u64)) {
        if !self.chosen.is_empty() && self.chosen != name {
            return;
        }
        let mut digest = 0_u64;
        for case in Case::hard(self.format, operation, 1).take(CASES) {
            let operands @ [a, b, c] = case.operands.map(|bits| bits as u64);
            let result = call(operands);
            // Each step is one-to-one, so a single wrong result always changes the digest.
            digest = (digest.rotate_left(29) ^ result).wrapping_mul(0x9E37_79B9_7F4A_7C15);
            if self.chosen == name {
                println!("{name} {a:X} {b:X} {c:X} gives {result:X}");
            }
        }
        println!("{name} {digest:016X}");
    }
}

/// Reports on libgcc's name for a routine and on Arm's.
macro_rules! both {
    ($report:ident, $operation:expr, $libgcc:tt $arm:tt $($definition:tt)*) => {
        $report.add($operation, symbol!($libgcc $($definition)*));
        #[cfg(not(target_arch = "riscv32"))]
        $report.add($operation, symbol!($arm $($definition)*));
    };
}

/// A format's letters are those of its names: `$sf` in libgcc, `$f` on Arm, `$suffix` in libm,
/// and `$long` there if it is Arm's `long double`.
macro_rules! format_symbols {
    ($function:ident, $F:ty, $sf:literal, $f:literal, $suffix:literal $(, $long:literal)?) => {
        fn $function(report: &Report) {
            /// The host's result, but for the bits of a NaN, which follow the documented rule.
            #[cfg(not(target_os = "none"))]
            fn ruled(result: $F, operands: &[$F]) -> $F {
                let quiet = <$F>::INFINITY.to_bits() | 1 << (<$F>::MANTISSA_DIGITS - 2);
                let first = operands.iter().find(|x| x.is_nan()).map_or(0, |x| x.to_bits());
                if result.is_nan() { <$F>::from_bits(first | quiet) } else { result }
            }

            macro_rules! arithmetic {
                ($name:literal, $operator:tt, $operation:expr) => {
                    both!(report, $operation, ["__", $name, $sf, "3"] ["__aeabi_", $f, $name]
                        (a: $F, b: $F) -> $F = ruled(a $operator b, &[a, b]));
                };
            }
            arithmetic!("add", +, Add);
            arithmetic!("sub", -, Sub);
            arithmetic!("mul", *, Mul);
            arithmetic!("div", /, Div);
            both!(report, Neg, ["__neg", $sf, "2"] ["__aeabi_", $f, "neg"] (a: $F) -> $F = -a);
            #[cfg(not(target_arch = "riscv32"))]
            report.add(Sub, symbol!(["__aeabi_", $f, "rsub"]
                (a: $F, b: $F) -> $F = ruled(b - a, &[b, a])));

            report.add(Fmod, symbol!("C" ["fmod", $suffix]
                (a: $F, b: $F) -> $F = ruled(a % b, &[a, b])));
            report.add(Sqrt, symbol!("C" ["sqrt", $suffix]
                (a: $F) -> $F = ruled(a.sqrt(), &[a])));
            report.add(Fmod, symbol!("C" ["__ieee754_fmod", $suffix]
                (a: $F, b: $F) -> $F = ruled(a % b, &[a, b])));
            report.add(Sqrt, symbol!("C" ["__ieee754_sqrt", $suffix]
                (a: $F) -> $F = ruled(a.sqrt(), &[a])));
            // glibc's `remainder` gives the wrong sign for some ties and zeros; this does not.
            #[cfg(not(target_os = "none"))]
            unsafe extern "C" {
                #[link_name = concat!("remquo", $suffix)]
                safe fn remquo(a: $F, b: $F, quotient: &mut i32) -> $F;
            }
            report.add(Remainder, symbol!("C" ["__ieee754_remainder", $suffix]
                (a: $F, b: $F) -> $F = ruled(remquo(a, b, &mut 0), &[a, b])));
            report.add(MulAdd, symbol!("C" ["fma", $suffix]
                (a: $F, b: $F, c: $F) -> $F = ruled(a.mul_add(b, c), &[a, b, c])));

            $(
                #[cfg(not(target_arch = "riscv32"))]
                {
                    report.add(Sqrt, symbol!("C" ["sqrt", $long]
                        (a: $F) -> $F = ruled(a.sqrt(), &[a])));
                    report.add(Fmod, symbol!("C" ["fmod", $long]
                        (a: $F, b: $F) -> $F = ruled(a % b, &[a, b])));
                    report.add(MulAdd, symbol!("C" ["fma", $long]
                        (a: $F, b: $F, c: $F) -> $F = ruled(a.mul_add(b, c), &[a, b, c])));
                }
            )?

            // libgcc's result stands to zero as `a` does to `b`. Arm's is the truth value.
            macro_rules! comparison {
                ($name:literal, $operator:tt, $unordered:literal) => {
                    report.add(CompareQuiet, symbol!(["__", $name, $sf, "2"] (a: $F, b: $F) -> i32 =
                        a.partial_cmp(&b).map_or($unordered, |order| order as i32)));
                    #[cfg(not(target_arch = "riscv32"))]
                    report.add(CompareQuiet, symbol!(["__aeabi_", $f, "cmp", $name]
                        (a: $F, b: $F) -> i32 = a $operator b));
                };
            }
            comparison!("lt", <, 1);
            comparison!("le", <=, 1);
            comparison!("ge", >=, -1);
            comparison!("gt", >, -1);
            report.add(CompareQuiet, symbol!(["__cmp", $sf, "2"]
                (a: $F, b: $F) -> i32 = a.partial_cmp(&b).map_or(1, |order| order as i32)));
            report.add(CompareQuiet, symbol!(["__eq", $sf, "2"] (a: $F, b: $F) -> i32 = a != b));
            report.add(CompareQuiet, symbol!(["__ne", $sf, "2"] (a: $F, b: $F) -> i32 = a != b));
            both!(report, CompareQuiet, ["__unord", $sf, "2"] ["__aeabi_", $f, "cmpun"]
                (a: $F, b: $F) -> i32 = a.is_nan() || b.is_nan());
            #[cfg(not(target_arch = "riscv32"))]
            {
                report.add(CompareQuiet, symbol!(["__aeabi_", $f, "cmpeq"] (a: $F, b: $F) -> i32 = a == b));
                report.add(CompareQuiet, flag_symbol!(["__aeabi_c", $f, "cmpeq"] $F, |a, b| (a, b)));
                report.add(CompareQuiet, flag_symbol!(["__aeabi_c", $f, "cmple"] $F, |a, b| (a, b)));
                report.add(CompareQuiet, flag_symbol!(["__aeabi_c", $f, "rcmple"] $F, |a, b| (b, a)));
            }

            macro_rules! integer {
                ($I:ty, $variant:ident, $si:literal, $fix:literal, $float:literal, $i:literal) => {
                    both!(report, ToInt { target: IntegerType::$variant, exact: false },
                        [$fix, $sf, $si] ["__aeabi_", $f, "2", $i, "z"] (a: $F) -> $I = a as $I);
                    both!(report, FromInt(IntegerType::$variant),
                        [$float, $si, $sf] ["__aeabi_", $i, "2", $f] (a: $I) -> $F = a as $F);
                };
            }
            integer!(i32, I32, "si", "__fix", "__float", "i");
            integer!(u32, U32, "si", "__fixuns", "__floatun", "ui");
            integer!(i64, I64, "di", "__fix", "__float", "l");
            integer!(u64, U64, "di", "__fixuns", "__floatun", "ul");
        }
    };
}

format_symbols!(binary32_symbols, f32, "sf", "f", "f");
format_symbols!(binary64_symbols, f64, "df", "d", "", "l");

board::entry!(main);

fn main() {
    board::with_arguments(|chosen| {
        let (single, double) =
            (Report { chosen, format: F32::FORMAT }, Report { chosen, format: F64::FORMAT });
        if const { !board::HAS_FPU } {
            binary32_symbols(&single);
        }
        binary64_symbols(&double);
        both!(single, Convert(F64::FORMAT), ["__extendsfdf2"] ["__aeabi_f2d"]
            (a: f32) -> f64 = f64::from(a));
        both!(double, Convert(F32::FORMAT), ["__truncdfsf2"] ["__aeabi_d2f"]
            (a: f64) -> f32 = a as f32);
    });
}
