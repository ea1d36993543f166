//! Dot products, blocks and their scale.

use crate::support::nkfloat;

fn result(args: &str, operands: &str) -> String {
    let line = nkfloat(&format!("run {args}"), operands).success();
    line.strip_prefix(operands).unwrap_or_else(|| panic!("{line}")).trim().to_owned()
}

#[test]
fn a_dot_product_takes_one_side_the_other_and_the_addend() {
    // 448 × 2 + 1 × 3 + 0.5
    assert_eq!(
        result("e4m3fn_dot2_f32", "7E 38 40 44 3F000000"),
        format!("{:X} 00", 899.5f32.to_bits())
    );
    // 2048 × 1 + 2^-24 × 2^-24 + 1 lies just above a tie.
    assert_eq!(result("f16_dot2_f16", "6800 0001 3C00 0001 3C00"), "6801 01");
    assert_eq!(result("-rminMag f16_dot2_f16", "6800 0001 3C00 0001 3C00"), "6800 01");
    let one = "3FFF8000000000000000";
    assert_eq!(result("extF80_dot1_extF80", &[one; 3].join(" ")), "40008000000000000000 00");
}

#[test]
fn a_block_is_its_scale_and_then_its_elements() {
    let block = |scale: &str, element: &str, length| {
        format!("{scale}{}", format!(" {element}").repeat(length))
    };
    for (function, a, b, right) in [
        ("mxe2m1fn_dot32_f32", block("80", "3", 32), block("7D", "F", 32), 32.0 * 3.0 * -1.5),
        ("mxint8_dot32_f32", block("7F", "80", 32), block("7F", "10", 32), 32.0 * -2.0 * 0.25),
        ("nvfp4_dot16_f32", block("3C", "2", 16), block("38", "7", 16), 16.0 * 1.5 * 6.0),
    ] {
        let expected = format!("{:X} 00", (right + 1f32).to_bits());
        assert_eq!(result(function, &format!("{a} {b} 3F800000")), expected, "{function}");
    }
}

#[test]
fn the_longest_line_is_generated_run_and_verified() {
    let vectors = nkfloat("gen -n 20 -header -rodd f128_dot1024_n40k9", "").success();
    assert_eq!(vectors.lines().last().unwrap().split(' ').count(), 2051);
    assert_eq!(nkfloat("run", &vectors).success(), vectors);
    nkfloat("verify", &vectors).assert_verdict(20, 0);
    nkfloat("verify", vectors.replace(" 01\n", " 00\n"))
        .assert_verdict(20, vectors.matches(" 01\n").count());
}

#[test]
fn gen_serves_every_kind_of_factor() {
    for function in [
        "e5m2fnuz_dot3_e2m1fn",
        "extF80_dot2_extF80",
        "mxint8_dot32_bf16",
        "nvfp4_dot16_f16",
        "f64_to_e8m0fnu",
        "e2m1fn_to_e8m0fnu",
        "e8m0fnu_to_f16",
        "text_to_e8m0fnu",
        "e8m0fnu_to_text",
    ] {
        let vectors = nkfloat(&format!("gen -n 300 {function}"), "").success();
        nkfloat(&format!("verify {function}"), &vectors).assert_verdict(300, 0);
    }
    assert_eq!(nkfloat("gen -all e2m1fn_dot1_e2m1fn", "").success().lines().count(), 4096);
}

#[test]
fn a_wrong_length_is_refused() {
    for name in
        ["f32_dot1025_f32", "f32_dot0_f32", "f32_dot_f32", "f32_dot99999999999999999999_f32"]
    {
        nkfloat(&format!("gen {name}"), "").assert_refused(&[name, "from 1 to 1024"]);
    }
    nkfloat("run nvfp4_dot32_f32", "").assert_refused(&["16 elements", "dot16"]);
    nkfloat("run mxfp4_dot32_f32", "").assert_refused(&["unknown function", "mxe2m1fn"]);
    nkfloat("run f16_dot2_f16 0 0 0 0", "").assert_refused(&["takes 5 operands, found 4"]);
}

#[test]
fn the_scale_is_only_converted() {
    assert_eq!(result("f32_to_e8m0fnu", "40400000"), "81 01");
    assert_eq!(result("-daz e8m0fnu_to_f32", "00"), "00400000 00");
    assert_eq!(result("-rmin text_to_e8m0fnu", "0.3"), "7D 01");
    nkfloat("verify -ulps 1 f32_to_e8m0fnu", "40400000 80 01\n40400000 7F 01").assert_verdict(2, 1);
    for args in ["run e8m0fnu_add 0 0", "show -f e8m0fnu 1", "gen f32_dot2_e8m0fnu"] {
        nkfloat(args, "").assert_refused(&["only conversions"]);
    }
}

#[test]
fn riscv_follows_zvfofp8min() {
    for (function, operands, right) in [
        ("f32_to_e5m2", "FFC00000", "7F 00"),
        ("e5m2_sub", "7C 7C", "7F 10"),
        ("e5m2_to_f32", "FD", "7FC00000 00"),
        ("f32_to_e4m3fn", "FF800000", "7F 00"),
        ("-saturate f32_to_e4m3fn", "FF800000", "FE 00"),
        ("-saturate f32_to_e5m2", "7F800000", "7B 00"),
        ("-saturate f32_to_e5m2", "7F000000", "7B 05"),
    ] {
        assert_eq!(result(&format!("-cpu riscv {function}"), operands), right, "{function}");
    }
}
