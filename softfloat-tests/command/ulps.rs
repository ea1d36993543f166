//! `verify -ulps`.

use crate::support::nkfloat;

#[test]
fn a_result_passes_from_its_distance_on() {
    for (function, line, steps) in [
        ("f32_div", "3F800000 40400000 3EAAAAAA 01", 1),
        ("f32_div", "BF800000 40400000 BEAAAAB0 01", 5),
        // Across a power of two, the bounds of the range, and the x87's integer bit.
        ("f32_mul", "3F800000 3F800000 3F7FFFFE 01", 2),
        ("f16_add", "7BFF 7BFF 7BFE 01", 2),
        ("f16_add", "7BFF 0000 7C00 05", 1),
        ("f16_mul", "0001 0001 0003 03", 3),
        ("f16_add", "0002 0000 0000 03", 2),
        ("extF80_sqrt", "3FFF8000000000000000 3FFEFFFFFFFFFFFFFFFF 01", 1),
        ("f32_to_e4m3fn", "43E00000 7B 01", 3),
        ("f32_to_e4m3fnuz", "80000001 82 03", 2),
        ("text_to_f16", "0.1 2E68 01", 2),
        // Only the values that the mode has are counted.
        ("f32_mul -ftz", "00800000 3F7FFFFF 00800000 03", 1),
        ("f16_add -ftz", "0401 0000 0000 00", 2),
        ("e4m3fn_mul -ftz", "08 30 09 03", 2),
        ("f16_add -saturate", "7BFF 7BFF 7BFE 05", 1),
        ("extF80_sqrt -precision32", "3FFF8000000000000000 3FFEFFFFFF0000000000 01", 1),
        ("extF80_sqrt -precision64", "3FFF8000000000000000 3FFF8000000000001000 01", 2),
        ("extF80_add -precision32", "7FFEFFFFFF0000000000 0 7FFF8000000000000000 05", 1),
        ("extF80_add -precision32", "00018000000000000000 0 00007FFFFF0000000000 00", 1),
        ("extF80_add -precision32 -ftz", "00018000010000000000 0 0 00", 2),
        // These modes do not apply to these results.
        ("f16_nextDown -ftz", "0401 03FE 00", 2),
        ("f16_add -daz", "0400 0000 03FF 00", 1),
        ("extF80_exp -precision32", "0 3FFF8000000000000001 00", 1),
        ("f64_sqrt -precision32", "3FF0000000000000 3FF0000000000001 00", 1),
    ] {
        let passed = nkfloat(&format!("verify -ulps {steps} {function}"), line);
        passed.assert_verdict(1, 0);
        let name = function.split(' ').next().unwrap();
        assert!(passed.stdout.starts_with(&format!("largest error of {name}: {steps} ulp")));
        let failed = nkfloat(&format!("verify -ulps {} {function}", steps - 1), line);
        failed.assert_verdict(1, 1);
        assert!(failed.stdout.contains(&format!("\n  error: {steps} ulp")), "{failed:?}");
    }
}

#[test]
fn a_wrong_sign_or_special_value_never_passes() {
    for (function, line) in [
        ("f16_add", "3C00 3C00 C000"),
        ("f16_mul", "0001 0001 8000"),
        ("f16_sub", "3C00 3C00 0001"),
        ("f16_div", "3C00 0000 7BFF"),
        ("f16_add", "7C00 0000 7BFF"),
        ("f16_add", "7BFF 7BFF 7E00"),
        ("f16_div", "0000 0000 7C00"),
        ("f16_div", "0000 0000 7D00"),
        ("e2m1fn_div", "2 0 6"),
        ("extF80_sqrt", "3FFF8000000000000000 3FFF4000000000000000"),
    ] {
        let finished = nkfloat(&format!("verify -noflags -ulps {} {function}", u64::MAX), line);
        finished.assert_verdict(1, 1);
        assert!(finished.stdout.contains("0 ulps; 1 more with a wrong sign or special value"));
    }
    nkfloat("verify -ulps 0 f16_div", "0000 0000 FE01 10").assert_verdict(1, 0);
}

#[test]
fn a_value_that_the_mode_never_gives_never_passes() {
    for (function, line) in [
        ("f32_exp -saturate", "7F7FFFFF 7F800000 05"),
        ("f32_to_e5m2 -saturate", "7F800000 7C 01"),
        ("f32_mul -ftz", "00000001 3F800000 00000001 00"),
        ("e4m3fn_add -ftz", "08 00 07 00"),
        ("extF80_sqrt -precision32", "3FFF8000000000000000 3FFF8000008000000000 01"),
        ("extF80_sqrt -precision64", "3FFF8000000000000000 3FFF8000000000000400 01"),
    ] {
        let finished = nkfloat(&format!("verify -ulps {} {function}", u64::MAX), line);
        finished.assert_verdict(1, 1);
        assert!(finished.stdout.contains("1 more with a value that the mode never gives"));
    }
    nkfloat("verify -ulps 0 -saturate f16_div", "3C00 0000 7C00 08").assert_verdict(1, 0);
}

#[test]
fn only_the_flags_of_rounding_are_excused() {
    for (line, wrong) in [
        ("3C00 3C00 3C00 01", 0),
        ("3C00 4200 3555 00", 0),
        ("7BFF 0001 7BFF 01", 0),
        ("7BFF 0001 7C00 01", 1),
        ("3C00 0000 7C00 00", 1),
        ("3C00 4200 3556 11", 1),
    ] {
        nkfloat("verify -ulps 1 f16_div", line).assert_verdict(1, wrong);
        nkfloat("verify -ulps 1 -noflags f16_div", line).assert_verdict(1, 0);
    }
}

#[test]
fn each_function_has_its_largest_error_and_the_largest_comes_last() {
    let lines = "\
@ f16_sqrt\n4400 4001 01\n3C00 3C07 01\n4400 4007 01
@ f16_add\n0 0 0 00
@ f16_mul -rmax\n3C00 3C00 3C01 01
@ f16_mul\n3C00 3C00 3C02 01
@ f16_to_i32\n3C00 2 00
";
    let finished = nkfloat("verify -ulps 7", lines);
    let summary = "\
largest error of f16_add: 0 ulps
largest error of f16_mul: 2 ulps, at <stdin>:10: 3C00 3C00
largest error of f16_sqrt: 7 ulps, at <stdin>:3: 3C00
7 cases, 1 wrong
";
    assert!(finished.stdout.starts_with("<stdin>:12: f16_to_i32"), "{finished:?}");
    assert!(finished.stdout.ends_with(summary), "{finished:?}");
}

#[test]
fn a_misuse_is_named() {
    assert!(nkfloat("verify -ulps 1 f16_lt", "0 0 0 00").stderr.contains("measured nothing"));
    for count in ["0.5", "-1", "f16_add"] {
        nkfloat(&format!("verify -ulps {count}"), "").assert_refused(&["-ulps needs a whole"]);
    }
    nkfloat("verify", "@ f16_add -ulps 1").assert_refused(&[":1:", "command line"]);
    nkfloat("gen -ulps 1 f16_add", "").assert_refused(&["for verify"]);
}
