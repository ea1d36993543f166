//! Values in binary, in decimal, as hex floats and NaN-boxed.

use crate::support::nkfloat;

/// 1 + 2 = 3 in binary16.
const SUM: [u16; 3] = [0x3C00, 0x4000, 0x4200];

#[test]
fn columns_of_the_formats_width_in_bits_are_binary() {
    let [a, b, sum] = SUM;
    for line in [
        format!("{a:016b} {b:016b} {sum:016b} 00000"),
        format!("{a:016b}_{b:016b}_{sum:016b}_00000000"),
        format!("{a:#018b},{b:#018b},{sum:#018b},0"),
        format!("0_01111_0000000000 {b:016b} {sum:016b} 00"),
    ] {
        assert_eq!(nkfloat("verify f16_add", &line).success(), "1 cases, 0 wrong\n", "{line}");
        nkfloat("verify f16_mul", &line).assert_verdict(1, 1);
        assert_eq!(nkfloat("run f16_add", &line).success(), "3C00 4000 4200 00\n");
    }
    nkfloat("verify f16_lt", format!("{a:016b} {b:016b} 1 00000")).assert_verdict(1, 0);
    assert_eq!(nkfloat("run e4m3fn_add 00111000 00111000", "").success(), "38 38 40 00\n");
    nkfloat("verify f16_add", format!("{a:016b} {b:016b} {sum:016b}"))
        .assert_refused(&["-noflags"]);
    let short = format!("{a:b} {b:b} {sum:b} 0");
    nkfloat("verify f16_add", &short).assert_refused(&["-radix 2"]);
    nkfloat("verify -radix 2 f16_add", &short).assert_verdict(1, 0);
    let full = format!("{a:016b} {b:016b} {sum:016b} 0");
    nkfloat("verify -radix 16 f16_add", full).assert_refused(&["too wide"]);
}

#[test]
fn a_line_that_is_valid_hex_stays_hex_until_one_can_only_be_binary() {
    // The subnormals 1 + 1 = 2, and 1.0 + 1.0 = 2.0.
    let (either, binary) = ("00000001 00000001 00000010 0\n", "00111000 00111000 01000000 0\n");
    let as_hex = nkfloat("verify e4m3fn_add", either.repeat(2));
    as_hex.assert_verdict(2, 2);
    assert!(as_hex.stdout.contains("note: this line is right under -radix 2"), "{as_hex:?}");
    assert_eq!(as_hex.stderr.matches("use -radix 2").count(), 1);
    nkfloat("verify -radix 2 e4m3fn_add", either).success();
    nkfloat("verify e4m3fn_add", format!("{binary}{either}38 38 40 00")).success();
    nkfloat("verify e4m3fn_add", format!("{binary}@ e4m3fn_add\n{either}")).assert_verdict(2, 1);
}

#[test]
fn flags_that_could_be_hex_beside_binary_values_are_not_guessed() {
    let root = "1011110000000000 0111111000000000";
    nkfloat("verify f16_sqrt", format!("{root} 10")).assert_refused(&["0x10", "-radix 2"]);
    for flags in ["0x10", "10000"] {
        nkfloat("verify f16_sqrt", format!("{root} {flags}")).assert_verdict(1, 0);
    }
}

#[test]
fn decimal_bits_need_their_option() {
    let line = SUM.map(|bits| bits.to_string()).join(" ") + " 0";
    nkfloat("verify -radix 10 f16_add", &line).assert_verdict(1, 0);
    nkfloat("verify f16_add", &line).assert_refused(&["<stdin>:1", "-radix 10"]);
    assert!(nkfloat("verify e4m3fn_add", "56 56 64 0").stdout.contains("right under -radix 10"));
    assert_eq!(nkfloat("run -radix 10 i8_to_f16 -128", "").success(), "128 55296 0\n");
    assert_eq!(nkfloat("run -radix 10 f16_sqrt 48128", "").success(), "48128 32256 16\n");
    for bad in ["-129", "256", "-0", "+1", "1.0", "FF", "-", &"9".repeat(40)] {
        nkfloat("run -radix 10 i8_to_f16", bad.to_owned() + " 0 0")
            .assert_refused(&[bad, "decimal"]);
    }
    nkfloat("verify -radix 8 f16_add", "").assert_refused(&["2, 10 or 16", "'8'"]);
    nkfloat("verify", "@ f16_add -radix").assert_refused(&[":1:", "2, 10 or 16"]);
}

#[test]
fn gen_writes_the_same_cases_in_every_radix() {
    let hex = nkfloat("gen -n 200 n6k5_div", "").success();
    let respelled = |spell: fn(u32, usize) -> String, separator| -> String {
        let line = |line: &str| {
            let columns = line.split(' ').map(|hex| u32::from_str_radix(hex, 16).unwrap());
            let columns = columns.zip([11, 11, 11, 8]).map(|(bits, width)| spell(bits, width));
            columns.collect::<Vec<_>>().join(separator) + "\n"
        };
        hex.lines().map(line).collect()
    };
    let binary = |bits, width| format!("{bits:0width$b}");
    for (options, expected) in [
        ("-radix 2", respelled(binary, " ")),
        ("-readmemb", respelled(binary, "_")),
        ("-radix 10", respelled(|bits, _| bits.to_string(), " ")),
    ] {
        assert_eq!(nkfloat(&format!("gen -n 200 {options} n6k5_div"), "").success(), expected);
    }
    nkfloat("gen -readmemh -radix 10 f16_add", "").assert_refused(&["-radix 10"]);
}

#[test]
fn a_header_carries_the_radix_to_verify_and_through_run() {
    for radix in [2, 10] {
        let file = nkfloat(&format!("gen -header -all -radix {radix} e4m3fn_sqrt"), "").success();
        assert!(file.starts_with(&format!("@ e4m3fn_sqrt -radix {radix}\n")));
        assert_eq!(nkfloat("run", &file).success(), file);
        nkfloat("verify", file + "@ e4m3fn_add\n38 38 40 00").assert_verdict(257, 0);
    }
}

#[test]
fn a_hex_float_is_read_if_it_is_exact() {
    for (format, number, bits) in [
        ("f32", "0x1.8p3", "41400000"),
        ("f32", "-0X1.8P+3f", "C1400000"),
        ("f32", "0x1.f", "3FF80000"),
        ("f32", "0x1p-149", "00000001"),
        ("f32", "-0x0p+0", "80000000"),
        ("f32", "-inf", "FF800000"),
        ("f32", "NaN", "7FC00000"),
        ("extF80", "0x8p-3L", "3FFF8000000000000000"),
        ("e4m3fn", "0x1.cp8", "7E"),
    ] {
        let line = nkfloat(&format!("run {format}_abs {number}"), "").success();
        assert_eq!(line.split(' ').next(), Some(bits), "{number}");
    }
    for (format, number) in [
        ("f32", "0x1.000001p0"),
        ("f32", "0x1p-150"),
        ("f32", "0x1p128"),
        ("e4m3fn", "0x1.ep8"),
        ("e4m3fn", "inf"),
        ("e2m1fn", "inf"),
        ("e2m1fn", "nan"),
    ] {
        nkfloat(&format!("verify {format}_abs"), format!("0 {number} 0")).assert_refused(&[
            "<stdin>:1: the result",
            number,
            &format!("not exact in {format}"),
        ]);
    }
    nkfloat("verify f32_to_i32", "0x1p0 0x1p0 0").assert_refused(&["not a bit pattern"]);
}

#[test]
fn a_nan_boxed_value_needs_riscv_and_a_whole_box() {
    let line = "FFFF3C00 FFFFFFFFFFFF4000 FFFFFFFFFFFFFFFFFFFFFFFFFFFF4200 00";
    nkfloat("verify -cpu riscv f16_add", line).assert_verdict(1, 0);
    nkfloat("verify -cpu riscv f16_mul", line).assert_verdict(1, 1);
    nkfloat("verify -cpu arm f16_add", line).assert_refused(&["NaN-boxing", "-cpu riscv"]);
    for broken in ["FFFE3C00", "7FFF3C00", "FF3C00"] {
        nkfloat(&format!("run -cpu riscv f16_sqrt {broken}"), "").assert_refused(&["NaN-boxing"]);
    }
    nkfloat("run -cpu riscv ui16_to_f16 FFFF0001", "").assert_refused(&["too wide"]);
}
