use crate::support::{Finished, command, finish, nkfloat};

fn eval(options: &str, expression: &str) -> Finished {
    let args = ["eval"].into_iter().chain(options.split_whitespace()).chain([expression]);
    finish(&mut command(args), b"")
}

/// The rows under the heading, with single spaces.
fn rows(options: &str, expression: &str) -> Vec<String> {
    let table = eval(options, expression).success();
    let rows = table.lines().skip(1);
    rows.map(|row| row.split_whitespace().collect::<Vec<_>>().join(" ")).collect()
}

#[test]
fn expressions_agree_with_the_host() {
    for (expression, value) in [
        ("0.1 + 0.2", 0.1 + 0.2),
        ("1+2*3", 7.0),
        ("(1 + 2) * 3", 9.0),
        ("8 - 4 - 2", 2.0),
        ("8 / 4 / 2", 1.0),
        ("2 * 7 % 4", 2.0),
        ("-5 % 3", -2.0),
        ("1--+-1", 0.0),
        ("--1", 1.0),
        ("-(0)", -0.0),
        ("-.5e-1-1E+1", -0.05 - 10.0),
        ("0x1.8p-1+0X1P+1", 2.75),
        ("0x1e+1", 31.0),
        ("-sqrt (2)", -std::f64::consts::SQRT_2),
        ("-fma(0.1, 10, -1)", -0.1f64.mul_add(10.0, -1.0)),
        ("-pi", -std::f64::consts::PI),
        ("-e+1", 1.0 - std::f64::consts::E),
        ("2*E-PI", 2.0 * std::f64::consts::E - std::f64::consts::PI),
        ("-abs(-2) * abs(3)", -6.0),
        ("floor(-2.5) + 10 * floor(2.5)", 17.0),
        ("ceil(-2.5) + 10 * ceil(2.25)", 28.0),
        ("trunc(-2.75) + 10 * trunc(2.75)", 18.0),
        ("round(-2.5) + 10 * round(2.25)", 17.0),
        ("-min(1, 2) + min(nan, 5)", 4.0),
        ("-max (1, 2) + max(5, nan)", 3.0),
        ("2^3^2", 512.0),
        ("2 ** 3 ** 2", 512.0),
        ("-2^2", -4.0),
        ("(-2)^2", 4.0),
        ("-(2)**2", -4.0),
        ("2^-1^2", 0.5),
        ("-2^-2^-+-1", -0.25),
        ("3*2**2*5", 60.0),
        ("1+2^3/4", 3.0),
        ("-log2(8)", -3.0),
        ("rem(5, 3) + fmod(50, 30)", 19.0),
        ("-inf-1", f64::NEG_INFINITY),
        ("\t1 /\n-Infinity ", -0.0),
    ] {
        let start = format!("f64 {value:?} 0x{:016X} ", value.to_bits());
        let row = &rows("", expression)[0];
        assert!(row.starts_with(&start), "{expression} gave {row}");
    }
}

#[test]
fn each_format_has_its_own_row_and_flags() {
    assert_eq!(
        rows("-f f16,n11k6 -f extF80", "256 * 256 / 256"),
        [
            "f16 inf 0x7C00 inexact, overflow",
            "n11k6 256.0 0x09C00 none",
            "extF80 256.0 0x40078000000000000000 none"
        ]
    );
}

#[test]
fn a_sign_is_rounded_with_its_number() {
    assert_eq!(rows("-f f32 -rmax", "-0.1"), ["f32 -0.099999994 0xBDCCCCCC inexact"]);
    assert_eq!(rows("-f f32 -rmax", "-(0.1)"), ["f32 -0.1 0xBDCCCCCD inexact"]);
    assert_eq!(rows("-f f32 -rmax", "-0.1^1"), ["f32 -0.1 0xBDCCCCCD inexact"]);
}

#[test]
fn rounding_to_an_integer_is_inexact_on_request() {
    assert_eq!(rows("-f f16 -rmax", "roundToInt(1.5)"), ["f16 2.0 0x4000 none"]);
    assert_eq!(rows("-f f16 -rmin -exact", "roundToInt(1.5)"), ["f16 1.0 0x3C00 inexact"]);
}

#[test]
fn constants_round_in_the_mode() {
    for (options, expression, bits) in [
        ("-f f32 -rminMag", "pi", "0x40490FDA"),
        ("-f f32 -rmin", "-pi", "0xC0490FDB"),
        ("-f f128", "pi", "0x4000921FB54442D18469898CC51701B8"),
        ("-f f128", "e", "0x40005BF0A8B1457695355FB8AC404E7A"),
        ("-f n8k24", "pi", "0x40000049"),
    ] {
        let row = &rows(options, expression)[0];
        assert!(row.ends_with(&format!("{bits} inexact")), "{options} {expression} gave {row}");
    }
}

#[test]
fn a_mode_may_be_named_by_its_mnemonic() {
    for (mnemonics, ours) in [
        ("-rne -rte -rn", ""),
        ("-rtz -rz", " -rminMag"),
        ("-rdn -rtn -rd -RDN", " -rmin"),
        ("-rup -rtp -ru", " -rmax"),
        ("-rmm -rna", " -rnear_maxMag"),
        ("-rod -rto", " -rodd"),
    ] {
        for mnemonic in mnemonics.split(' ') {
            let header = nkfloat(&format!("gen -header -n 0 -rodd {mnemonic} f32_add"), "");
            assert_eq!(header.success(), format!("@ f32_add{ours}\n"));
        }
    }
    assert_eq!(eval("-rtz", "0.1").success(), eval("-rminMag", "0.1").success());
    eval("-max", "1").assert_refused(&["did you mean '-rmax'?"]);
}

#[test]
fn an_integer_that_looks_like_a_bit_pattern_gets_a_note() {
    for options in ["-f f32", ""] {
        let Finished { status, stdout, stderr } = eval(options, "0x3f800000");
        assert!(status == 0 && stdout.contains(" 1065353"), "{stdout}");
        assert!(stderr.ends_with("write 'nkfloat show -f f32 0x3f800000'\n"), "{stderr}");
    }
    for expression in ["0x3f800000p0", "0x3f80", "-0x3f800000", "40400000"] {
        eval("-f f32", expression).success();
    }
}

#[test]
fn a_cpu_chooses_the_nan() {
    assert_eq!(rows("-f f32 -cpu x86", "0/0"), ["f32 NaN 0xFFC00000 invalid"]);
}

#[test]
fn an_expression_may_span_arguments() {
    assert_eq!(nkfloat("eval 1 - -2 -f f16", ""), eval("-f f16", "3"));
}

#[test]
fn an_error_names_its_column_and_cause() {
    for (expression, message) in [
        ("1 +", "column 4: expected a number, found the end"),
        ("(1", "column 3: expected ')'"),
        ("1)", "column 2: expected an operator"),
        ("1,5", "column 2: expected an operator"),
        ("2 & 3", "column 3: expected an operator, found '& 3'"),
        ("2 ^", "column 4: expected a number, found the end"),
        ("2 * * 3", "column 5: expected a number"),
        ("2 *** 3", "column 5: expected a number"),
        ("lt(1, 2)", "unknown name 'lt'"),
        ("atan2(1)", "column 8: expected ','"),
        ("\u{A0}1 \u{D7} 2", "column 4: expected an operator"),
        ("1 + 1.2.3", "column 5: '1.2.3'"),
        ("1e+", "column 1: '1e+'"),
        ("1 + sqr(2)", "column 5: unknown name 'sqr'; did you mean 'sqrt'?"),
        ("sqrt 2", "column 6: expected '('"),
        ("sqrt(1, 2)", "column 7: expected ')'"),
        ("fma(1, 2)", "column 9: expected ','"),
        ("2 * 1e-3f", "column 5: '1e-3f': a number takes no suffix; write '1e-3' with '-f f32'"),
        ("1.5_f64", "write '1.5' with '-f f64'"),
        ("0x1p3L", "write '0x1p3' with '-f extF80'"),
        (" ", "needs an expression"),
    ] {
        eval("", expression).assert_refused(&[message]);
    }
    eval("-f n53k24", "0.1").assert_refused(&["15", "hex"]);
}

#[test]
fn nesting_is_limited_and_length_is_not() {
    let nested = |depth| format!("{}1{}", "sqrt(".repeat(depth), ")".repeat(depth));
    assert_eq!(rows("-f f16", &nested(256)), ["f16 1.0 0x3C00 none"]);
    eval("", &nested(257)).assert_refused(&["limit of 256"]);
    eval("", &"(".repeat(30_000)).assert_refused(&["limit of 256"]);
    assert_eq!(rows("-f f16", &format!("{}1", "-".repeat(30_000))), ["f16 1.0 0x3C00 none"]);
    for operator in ["*", "^"] {
        assert_eq!(rows("-f f16", &["1"; 15_000].join(operator)), ["f16 1.0 0x3C00 none"]);
    }
}
