//! Each elementary function is the one that its name says, in every subcommand.
//!
//! The host's `f64` functions are within a few units of 53 bits, which settles the results here.

use nkfloat::small::{E2M3Fn, E4M3Fn};

use crate::support::nkfloat;

type OnHost = fn(f64, f64) -> f64;

const FUNCTIONS: [(&str, usize, OnHost); 24] = [
    ("exp", 1, |x, _| x.exp()),
    ("exp2", 1, |x, _| x.exp2()),
    ("exp10", 1, |x, _| 10f64.powf(x)),
    ("expm1", 1, |x, _| x.exp_m1()),
    ("log", 1, |x, _| x.ln()),
    ("log2", 1, |x, _| x.log2()),
    ("log10", 1, |x, _| x.log10()),
    ("log1p", 1, |x, _| x.ln_1p()),
    ("pow", 2, f64::powf),
    ("sin", 1, |x, _| x.sin()),
    ("cos", 1, |x, _| x.cos()),
    ("tan", 1, |x, _| x.tan()),
    ("asin", 1, |x, _| x.asin()),
    ("acos", 1, |x, _| x.acos()),
    ("atan", 1, |x, _| x.atan()),
    ("atan2", 2, f64::atan2),
    ("sinh", 1, |x, _| x.sinh()),
    ("cosh", 1, |x, _| x.cosh()),
    ("tanh", 1, |x, _| x.tanh()),
    ("asinh", 1, |x, _| x.asinh()),
    ("acosh", 1, |x, _| x.acosh()),
    ("atanh", 1, |x, _| x.atanh()),
    ("cbrt", 1, |x, _| x.cbrt()),
    ("hypot", 2, f64::hypot),
];

#[test]
fn eval_and_run_agree_with_the_host() {
    for (name, arity, on_host) in FUNCTIONS.into_iter().chain([("ln", 1, FUNCTIONS[4].2)]) {
        let operands = [if name == "acosh" { 1.375f32 } else { 0.375 }, 2.25];
        let expected = (on_host(operands[0].into(), operands[1].into()) as f32).to_bits();
        let call = format!("-{name}({})", operands.map(|x| x.to_string())[..arity].join(","));
        let row = nkfloat(&format!("eval -f f32 {call}"), "").success();
        assert!(row.contains(&format!("0x{:08X}  inexact\n", expected ^ 1 << 31)), "{call}: {row}");

        let columns = operands.map(|x| format!("{:08X}", x.to_bits()))[..arity].join(" ");
        let line = nkfloat(&format!("run f32_{name}"), &columns).success();
        assert_eq!(line, format!("{columns} {expected:08X} 01\n"));
    }
}

#[test]
fn what_gen_writes_verifies_and_the_host_is_near_it() {
    let (mut generated, mut from_host) = (String::new(), String::new());
    let formats = ["bf16", "f64", "extF80", "f128", "n2k2", "n104k24", "e2m1fn", "tf32"];
    for ((name, arity, on_host), format) in FUNCTIONS.into_iter().zip(formats.iter().cycle()) {
        generated += &nkfloat(&format!("gen -n 20 -header -rodd {format}_{name}"), "").success();
        from_host += &format!("@ f32_{name}\n");
        for line in nkfloat(&format!("gen -n 200 f32_{name}"), "").success().lines() {
            let columns: Vec<&str> = line.split(' ').collect();
            let [x, y] =
                [0, 1].map(|at| f32::from_bits(u32::from_str_radix(columns[at], 16).unwrap()));
            // Widening would quiet a signalling NaN, which `pow` and `hypot` tell from the others.
            let has_nan = x.is_nan() || arity == 2 && y.is_nan();
            let result = format!("{:X}", (on_host(x.into(), y.into()) as f32).to_bits());
            let result = if has_nan { columns[arity] } else { &result };
            from_host += &format!("{} {result}\n", columns[..arity].join(" "));
        }
    }
    nkfloat("verify", generated).assert_verdict(24 * 20, 0);
    nkfloat("verify -noflags -ulps 1", from_host).assert_verdict(24 * 200, 0);
}

#[test]
fn the_small_formats_round_each_once() {
    let (mut lines, mut count) = (String::new(), 0);
    for (name, arity, on_host) in FUNCTIONS {
        if arity == 1 {
            lines += &format!("@ e4m3fn_{name}\n");
            for x in (0..=u8::MAX).map(E4M3Fn::from_bits) {
                let result = E4M3Fn::from_f64(on_host(x.to_f64(), 0.0));
                lines += &format!("{:X} {:X}\n", x.to_bits(), result.to_bits());
            }
            count += 256;
        } else {
            lines += &format!("@ e2m3fn_{name}\n");
            for [x, y] in
                (0..4096).map(|pair| [pair >> 6, pair].map(|x| E2M3Fn::from_bits(x as u8)))
            {
                let result = E2M3Fn::from_f64(on_host(x.to_f64(), y.to_f64()));
                lines += &format!("{:X} {:X} {:X}\n", x.to_bits(), y.to_bits(), result.to_bits());
            }
            count += 4096;
        }
    }
    nkfloat("verify -noflags", lines).assert_verdict(count, 0);
}

#[test]
fn the_help_lists_each() {
    for command in ["eval", "run", "gen", "verify"] {
        let help = nkfloat(&format!("{command} --help"), "").success();
        for (name, ..) in FUNCTIONS {
            assert!(help.split_whitespace().any(|word| word == name), "{command} lacks {name}");
        }
    }
}
