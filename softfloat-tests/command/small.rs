//! FP8, FP6 and FP4, the names of formats by their fields, and `-saturate`.

use std::collections::BTreeSet;

use nkfloat::catalog::{Operation, ROUNDINGS};
use nkfloat::small::{E2M1Fn, E2M3Fn, E3M2Fn, E4M3Fn, E4M3Fnuz, E5M2, E5M2Fnuz};

use crate::support::nkfloat;

#[test]
fn known_lines_verify_and_run() {
    let lines = "\
@ e4m3fn_add\n7E 58 7E 01\n7E 59 7F 05\nFE D9 FF 05
@ e4m3fn_add -saturate\n7E 59 7E 05
@ e4m3fn_div -saturate\n38 00 7F 08
@ e4m3fn_lt\n7F 38 0 10\n77 78 1 00
@ e4m3fn_to_i32\nFE FFFFFE40 00
@ e4m3fn_to_text\n7E 4.48e2 00
@ e4m3fn_to_e5m2fnuz\n7E 63 00\n80 00 00
@ e4m3fn_to_extF80\n7E 4007E000000000000000 00
@ e4m3fn_mul -daz\n01 7E 00 00
@ e4m3fnuz_sub -rmin\n40 40 00 00
@ e4m3fnuz_minimumNumber\n80 41 41 00
@ e5m2fnuz_sqrt\nC0 80 10
@ e2m3fn_roundToInt\n1F 1F 05\n14 14 00
@ e2m3fn_roundToInt -rmin -exact\n1F 1E 01
@ e3m2fn_fmod\n1F 12 0C 00
@ e2m1fn_div\n0 0 0 10\nA 0 F 08
@ e2m1fn_mulAdd\n7 7 F 7 05
@ f32_to_e4m3fn\n7F800000 7F 10\n43E80000 7E 01\n43E80001 7F 05
@ f32_to_e2m1fn\n7FC00000 0 10\nFF800000 F 01
@ f32_to_tf32\n3F801001 1FC01 01
@ f32_to_f16 -saturate\n7F800000 7BFF 01
@ i32_to_e4m3fnuz\n000000F0 7F 00
@ i32_to_f16 -saturate\n00010000 7BFF 05
@ text_to_e4m3fn\n464.000000000000000000001 7F 05
";
    assert_eq!(nkfloat("run f32_add", lines).success(), lines);
    nkfloat("verify", lines)
        .assert_verdict(lines.lines().filter(|line| !line.starts_with('@')).count(), 0);
}

#[test]
fn each_name_computes_as_its_type_does() {
    macro_rules! check {
        ($($name:literal $Type:ty),*) => {$(
            let lines = nkfloat(concat!("gen -all ", $name, "_to_f32"), "").success();
            assert_eq!(lines.lines().count(), 1 << <$Type>::BITS);
            for (bits, line) in (0..=u8::MAX).zip(lines.lines()) {
                let expected = format!(" {:08X} ", <$Type>::from_bits(bits).to_f32().to_bits());
                assert!(line.contains(&expected), "{}: {line}", $name);
            }
        )*};
    }
    check!("e5m2" E5M2, "e4m3fn" E4M3Fn, "e4m3fnuz" E4M3Fnuz, "e5m2fnuz" E5M2Fnuz);
    check!("e4m3b11fnuz" nkfloat::small::E4M3B11Fnuz);
    check!("e2m3fn" E2M3Fn, "e3m2fn" E3M2Fn, "e2m1fn" E2M1Fn);
}

/// The first goes through `F32` and the second does not, and the model holds the second. Only
/// RISC-V tells them apart.
#[test]
fn e5m2_is_n3k5_in_every_function() {
    let others = ["-exact", "-saturate", "-ftz -cpu arm", "-daz -denormal", "-cpu x87", "-cpu x86"];
    let options: Vec<&str> = ROUNDINGS.iter().map(|row| row.0).chain(others).collect();
    let endings = Operation::NAMED.iter().map(|row| row.0).chain(["to_ui32", "to_n2k2"]);
    let (mut lines, mut count) = (String::new(), 0);
    for ending in endings {
        let operands = nkfloat(&format!("gen -n 600 e5m2_{ending}"), "").success();
        let operands: Vec<&str> = operands.lines().collect();
        for (chunk, option) in operands.chunks(50).zip(&options) {
            lines += &format!("@ e5m2_{ending} {option}\n");
            for line in chunk {
                lines += &format!("{}\n", line.rsplitn(3, ' ').last().unwrap());
                count += 1;
            }
        }
    }
    let results = nkfloat("run f32_add", lines).success();
    nkfloat("verify", results.replace("e5m2", "n3k5")).assert_verdict(count, 0);
}

#[test]
fn gen_reaches_every_result_and_the_tie_at_the_top() {
    for (function, patterns) in
        [("f32_to_e4m3fn", 256), ("text_to_e4m3fnuz", 256), ("e2m3fn_mul", 64)]
    {
        let lines = nkfloat(&format!("gen {function}"), "").success();
        let results: BTreeSet<_> = lines.lines().map(|line| line.rsplit(' ').nth(1)).collect();
        assert_eq!(results.len(), patterns, "{function}");
    }
    let lines = nkfloat("gen f32_to_e4m3fn", "").success();
    assert!(lines.contains("43E80000 7E 01") && lines.contains("43E80001 7F 05"));
}

#[test]
fn what_a_format_leaves_open_is_free_without_a_cpu() {
    for (function, line) in [("f32_to_e2m1fn", "7FC00000 7 10"), ("e4m3fn_add", "7E 7E FF 05")] {
        nkfloat(&format!("verify {function}"), line).assert_verdict(1, 0);
        nkfloat(&format!("verify -cpu arm {function}"), line).assert_verdict(1, 1);
    }
    nkfloat("verify f32_to_e2m1fn", "7F800000 6 01").assert_verdict(1, 1);
    nkfloat("verify e4m3fn_add", "7E 7E 7E 05").assert_verdict(1, 1);
    nkfloat("verify e2m3fn_add", "40 0 0 00").assert_refused(&["too wide for 6 bits"]);
}

#[test]
fn show_and_eval_know_each_encoding() {
    for (args, phrases) in [
        ("show -f e4m3fn", &["Emax 8 bias 7", "largest finite 0x7E 448.0", "NaNs 0x7F 0xFF"][..]),
        ("show -f e5m2fnuz", &["Emin -15 Emax 15 bias 16", "0x01 7.6293945e-6", "zeros 0x00"]),
        ("show -f e2m1fn", &["epsilon 0x1 0.5", "infinities none NaNs none"]),
        ("show -f e4m3fn 0.1", &["exponent 3 - 7 = -4", "13 * 2^-7", "(0.200 ulp)", "up 0x1E"]),
        ("show -f e4m3fn 0x7E", &["| 0 | 1111 | 110 |", "0x1.cp+8 next down 0x7D 416.0"]),
        ("show -f e4m3fn 500", &["too large for the format flags inexact, overflow"]),
        ("show -f e4m3fnuz 0x07", &["subnormal, exponent -7", "7 * 2^-10"]),
        ("show -f e4m3fnuz -1e-9", &["bits 0x00", "error +1e-9"]),
        ("show -f e4m3fnuz 0x80", &["NaN, in the place of negative zero"]),
        ("show -f e5m2 0x7D", &["signalling NaN, payload 0x1"]),
        ("show -f e2m1fn nan", &["bits 0x0", "error undefined", "flags invalid"]),
        ("show -f f16 -saturate inf", &["bits 0x7BFF", "error undefined", "flags inexact"]),
        ("show -f tf32,e3m4", &["format tf32 bits 19", "format e3m4 bits 8 = 1 sign + 3 exp"]),
        ("eval -f e4m3fnuz,e4m3fn -(0)", &["e4m3fnuz 0.0 0x00", "e4m3fn -0.0 0x80"]),
        ("eval -f e4m3fn -daz abs(-0x1p-9)", &["0x01 none"]),
        ("eval -f e2m1fn -rmax floor(1.5)+abs(-4)", &["6.0 0x7 inexact"]),
    ] {
        let output = nkfloat(args, "").success().split_whitespace().collect::<Vec<_>>().join(" ");
        for phrase in phrases {
            assert!(output.contains(phrase), "{args}: no {phrase:?} in {output:?}");
        }
    }
}

#[test]
fn a_name_that_hardware_uses_otherwise_gets_one_note() {
    let twice = "@ e4m3_add\n77 77 78 05\n@ f32_to_e4m3\n0 0 00";
    for args in ["show -f e4m3", "eval -f e4m3 1", "gen -n 1 e4m3 2", "run e4m3_sqrt 0", "verify"] {
        let finished = nkfloat(args, twice);
        assert_eq!((finished.status, finished.stderr.lines().count()), (0, 1), "{finished:?}");
        assert!(finished.stderr.contains("240; most hardware means e4m3fn, which reaches 448"));
    }
    assert!(nkfloat("show -f e2m1", "").stderr.contains("e2m1fn"));
    nkfloat("show -f n4k4,e5m2,e3m4", "").success();
    nkfloat("show -f e7m0", "").assert_refused(&["'e7m0'", "N is M + 1"]);
    nkfloat("show -f e8m0", "").assert_refused(&["did you mean 'e8m0fnu'?"]);
}
