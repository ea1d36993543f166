use std::fs;

use crate::support::{command, finish, nkfloat, scratch_folder};

/// 0.1 × 3, rounded toward zero.
const TRUNCATED: &str = "3DCCCCCD 40400000 3E999999 01\n";

#[test]
fn a_difference_is_reported_with_its_place_operands_and_both_outcomes() {
    let folder = scratch_folder("difference");
    fs::write(folder.join("good.txt"), format!("@ f32_mul -rminMag\n{TRUNCATED}")).unwrap();
    fs::write(folder.join("bad.txt"), format!("# nearest\n@ f32_mul\n{TRUNCATED}")).unwrap();
    let finished = finish(command(["verify", "good.txt", "bad.txt"]).current_dir(folder), b"");
    assert_eq!(finished.status, 1);
    assert_eq!(
        finished.stdout,
        "bad.txt:3: f32_mul 3DCCCCCD 40400000\n  \
         expected (nkfloat)  3E99999A 01  inexact\n  \
         actual (this line)  3E999999 01  inexact\n\
         2 cases, 1 wrong\n"
    );
}

#[test]
fn every_corrupted_bit_of_the_result_and_flags_is_caught() {
    let results = (0..32).map(|bit| (0x3E99_9999_u32 ^ 1 << bit, 1));
    let flags = (0..5).map(|bit| (0x3E99_9999, 1 ^ 1 << bit));
    let lines: Vec<String> = (results.chain(flags))
        .map(|(result, flags)| format!("3DCCCCCD 40400000 {result:08X} {flags:02X}\n"))
        .collect();
    nkfloat("verify -rminMag f32_mul", lines.concat()).assert_verdict(37, 37);
    nkfloat("verify -rminMag -noflags f32_mul", lines.concat()).assert_verdict(37, 32);
}

#[test]
fn a_limit_on_reports_leaves_the_count_whole() {
    let finished = nkfloat("verify -errors 2 f32_mul", TRUNCATED.repeat(5));
    finished.assert_verdict(5, 5);
    assert_eq!(finished.stdout.matches("<stdin>").count(), 2);
}

#[test]
fn nans_and_invalid_integers_are_compared_only_for_a_cpu() {
    let x86 = "@ f32_div\n0 0 FFC00000 10\n@ f32_to_i32\n7FC00000 80000000 10\n";
    nkfloat("verify", x86).assert_verdict(2, 0);
    nkfloat("verify -cpu x86", x86).assert_verdict(2, 0);
    nkfloat("verify -cpu arm", x86).assert_verdict(2, 2);
    nkfloat("verify -cpu riscv", x86).assert_verdict(2, 2);
}

#[test]
fn only_a_nan_matches_a_nan() {
    nkfloat("verify f32_div", "0 0 7F800000 10\n1 1 7FC00000 00").assert_verdict(2, 2);
    // An unnormal, which the x87 rejects as an operand.
    nkfloat("verify extF80_div", "0 0 3FFF0000000000000001 10").assert_verdict(1, 1);
    // The line's own claim of invalid excuses nothing.
    nkfloat("verify -noflags f32_to_i32", "3F800000 00000002 10").assert_verdict(1, 1);
}

#[test]
fn a_signalling_nan_is_never_a_result() {
    for (function, operands, signalling, quiet) in [
        ("f32_add", "7F800001 3F800000", "7F800001", "7FC00001"),
        ("f16_sqrt", "BC00", "FDFF", "FFFF"),
        ("f64_to_f32", "7FF0000000000001", "7FA00000", "7FC00000"),
        ("n3k2_mul", "00 0C", "0D", "0F"),
        ("extF80_div", "0 0", "7FFF8000000000000001", "7FFFC000000000000001"),
    ] {
        for options in ["", "-noflags"] {
            let verify = format!("verify {options} {function}");
            nkfloat(&verify, format!("{operands} {quiet} 10")).assert_verdict(1, 0);
            let finished = nkfloat(&verify, format!("{operands} {signalling} 10"));
            finished.assert_verdict(1, 1);
            assert!(finished.stdout.contains("is a signalling NaN"), "{finished:?}");
        }
    }
}

/// Every result and every set of flags, for every input of a format with both kinds of NaN.
#[test]
fn the_only_outcomes_that_pass_beside_the_right_one_are_other_quiet_nans() {
    let is_quiet_nan = |bits: u8| bits & 0x0E == 0x0E;
    for function in ["n3k2_sqrt", "n3k2_roundToInt", "n2k3_to_n3k2"] {
        let (mut lines, mut wrong) = (String::new(), 0);
        for line in nkfloat(&format!("gen -all {function}"), "").success().lines() {
            let column = |index| u8::from_str_radix(line.split(' ').nth(index).unwrap(), 16);
            let [operand, right, raised] = [0, 1, 2].map(|index| column(index).unwrap());
            for (result, flags) in (0..32).flat_map(|result| (0..32).map(move |f| (result, f))) {
                let is_allowed = result == right || is_quiet_nan(result) && is_quiet_nan(right);
                if !is_allowed || flags != raised {
                    lines += &format!("{operand:X} {result:X} {flags:X}\n");
                    wrong += 1;
                }
            }
        }
        nkfloat(&format!("verify -errors 1 {function}"), lines).assert_verdict(wrong, wrong);
    }
}

#[test]
fn the_flags_column_may_be_left_out_only_under_noflags() {
    let lines = "3C00 3C00 4000\n3C00 3C00 4000 1F\n3C00_3C00_4001\n";
    let finished = nkfloat("verify -noflags f16_add", lines);
    finished.assert_verdict(3, 1);
    assert!(finished.stdout.contains("actual (this line)  4001\n"), "{finished:?}");
    nkfloat("verify f16_add", lines).assert_refused(&["<stdin>:1", "missing column", "-noflags"]);
    nkfloat("verify -noflags f16_add", "3C00 4000").assert_refused(&["missing column"]);
    assert_eq!(nkfloat("run -noflags f16_add", lines).success(), "3C00 3C00 4000 00\n".repeat(3));
}

#[test]
fn a_difference_that_exact_would_settle_says_so() {
    let note = |args, line| {
        let finished = nkfloat(args, line);
        finished.assert_verdict(1, 1);
        finished.stdout.lines().find_map(|line| line.strip_prefix("  note: ")).map(str::to_owned)
    };
    assert!(note("verify f32_to_i32", "3FC00000 2 01").unwrap().contains("under -exact"));
    assert!(note("verify f16_roundToInt", "3E00 4000 01").unwrap().contains("under -exact"));
    assert!(note("verify -exact f32_to_i32", "3FC00000 2 00").unwrap().contains("without -exact"));
    // An integer converts exactly under either option, and a sum does not heed them.
    assert_eq!(note("verify f32_to_i32", "40000000 2 01"), None);
    assert_eq!(note("verify f32_to_i32", "3FC00000 1 01"), None);
    assert_eq!(note("verify f16_add", "3C00 3C00 4000 01"), None);
}

#[test]
fn testfloats_strict_checks_need_a_cpu() {
    let (arms_nan, x86s_nan) = ("0 0 7FC00000 10", "0 0 FFC00000 10");
    for option in ["-checkNaNs", "-checkInvInts", "-checkAll"] {
        nkfloat(&format!("verify {option} f32_div"), x86s_nan).assert_refused(&[option, "-cpu"]);
        nkfloat(&format!("verify {option} -cpu x86 f32_div"), arms_nan).assert_verdict(1, 1);
        nkfloat(&format!("gen {option} f32_div"), "").assert_refused(&["for verify", "-cpu"]);
        let file = format!("@ f32_div -cpu x86\n{x86s_nan}");
        nkfloat(&format!("verify {option}"), file).assert_verdict(1, 0);
    }
}

#[test]
fn the_last_precision_holds_and_a_level_is_for_gen() {
    // 1 + 2^−30 needs 31 bits.
    let sum = "3FFF8000000000000000 3FE18000000000000000";
    let (exact, rounded) =
        (format!("{sum} 3FFF8000000200000000 0"), format!("{sum} 3FFF8000000000000000 1"));
    nkfloat("verify -precision32 extF80_add", rounded).assert_verdict(1, 0);
    nkfloat("verify -precision32 -precision64 extF80_add", &exact).assert_verdict(1, 0);
    nkfloat("verify -precision32 -precision80 extF80_add", &exact).assert_verdict(1, 0);
    nkfloat("verify -level 2 f32_add", "0 0 0 00").assert_refused(&["-level", "gen"]);
}

#[test]
fn each_mode_has_an_option_that_a_header_repeats() {
    for (options, function, line) in [
        ("-ftz", "f32_mul", "00800000 3F000000 00000000 03"),
        ("-cpu arm -ftz", "f32_mul", "00800000 3F000000 00000000 02"),
        ("-daz", "f32_eq", "00000001 00000000 1 00"),
        ("-denormal", "f32_add", "00000001 00000001 00000002 20"),
        ("-cpu arm -defaultnan", "f32_sqrt", "FFC00001 7FC00000 00"),
        (
            "-cpu x87",
            "extF80_add",
            "7FFFE000000000000000 3FFF4000000000000000 FFFFC000000000000000 10",
        ),
    ] {
        let header = nkfloat(&format!("gen -header -n 0 {options} {function}"), "").success();
        assert_eq!(header, format!("@ {function} {options}\n"));
        nkfloat("verify", header + line).assert_verdict(1, 0);
        assert_ne!(nkfloat(&format!("verify -cpu arm {function}"), line).status, 0, "{options}");
    }
}

#[test]
fn the_default_nan_has_no_payload_on_any_cpu() {
    for (result, wrong) in [("7FC00000", 0), ("FFC00000", 0), ("7FC00001", 1)] {
        let line = format!("7FC00001 3F800000 {result} 00");
        nkfloat("verify -defaultnan f32_add", line).assert_verdict(1, wrong);
    }
}

#[test]
fn text_results_are_compared_letter_for_letter() {
    nkfloat("verify f32_to_text", "3F800000 1e0 00\n3F800000 1.0 00").assert_verdict(2, 1);
}

#[test]
fn an_angle_that_is_beyond_the_library_says_so() {
    // 2^16384 and the value below it, each with 0.5 as its result.
    for (angle, is_beyond) in [("5FFF80", true), ("5FFF7F", false)] {
        for function in ["n8k16_sin", "n8k16_cos", "n8k16_tan -ulps 0"] {
            let finished = nkfloat(&format!("verify {function}"), format!("{angle} 3FFF00 01"));
            finished.assert_verdict(1, 1);
            assert_eq!(finished.stdout.contains("beyond nkfloat"), is_beyond, "{finished:?}");
            assert_eq!(finished.stdout.contains("invalid"), is_beyond, "{finished:?}");
        }
    }
}

#[test]
fn a_directive_resets_the_mode() {
    let input = format!("{TRUNCATED}@ f32_mul\n3DCCCCCD 40400000 3E99999A 01\n");
    assert_eq!(nkfloat("verify -rminMag f32_mul", input).success(), "2 cases, 0 wrong\n");
}

#[test]
fn a_mode_that_directives_override_throughout_earns_a_warning() {
    let input = format!("@ f32_mul -rminMag\n{TRUNCATED}");
    assert!(nkfloat("verify -rmax", &input).stderr.starts_with("warning: "));
    nkfloat("verify -rminMag f32_mul", &input).success();
    nkfloat("verify -noflags", &input).success();
}

#[test]
fn a_directive_ends_with_its_file() {
    let folder = scratch_folder("directive");
    fs::write(folder.join("first"), format!("@ f32_mul -rminMag\n{TRUNCATED}")).unwrap();
    finish(command(["verify", "first", "-"]).current_dir(folder), TRUNCATED.as_bytes())
        .assert_refused(&["<stdin>:1", "no function"]);
}

#[test]
fn no_case_at_all_is_an_error() {
    for input in ["", "\n", "# nothing\n@ f32_add\n", "\u{FEFF}"] {
        nkfloat("verify f32_add", input).assert_refused(&["no case"]);
    }
}

#[test]
fn an_empty_file_among_others_earns_a_warning() {
    let folder = scratch_folder("empty");
    fs::write(folder.join("empty.txt"), "").unwrap();
    let mut verify = command(["verify", "f32_add", "-", "empty.txt"]);
    let finished = finish(verify.current_dir(folder), b"0 0 0 00");
    finished.assert_verdict(1, 0);
    assert_eq!(finished.stderr, "warning: empty.txt holds no test vector\n");
}

#[test]
fn a_malformed_line_is_refused_with_its_place_and_cause() {
    for (function, line, cause) in [
        ("f32_add", "0 0 0", "missing column"),
        ("f32_add", "0 0 0 0 0", "too many columns"),
        ("f32_add", "0 0 0 0 0 0 0", "found 7"),
        ("f32_add", "0 100000000 0 0", "operand 2 of f32_add: '100000000' is too wide for 32 bits"),
        ("f32ext_sqrt", "0 800000000 0", "the result of f32ext_sqrt: '800000000' is too wide"),
        ("f128_sqrt", "100000000000000000000000000000000 0 0", "too wide for 128 bits"),
        ("f32_eq", "0 0 2 0", "too wide for 1 bit"),
        ("f32_add", "0 0 0 20", "the flags: '20' holds 20"),
        ("f32_add -denormal", "0 0 0 40", "which needs -awayflag"),
        ("f32_add -denormal", "0 0 0 80", "the flags: '80' is above 7F"),
        ("f32_add", "0 0x 0 0", "no digits"),
        ("f32_add", "0 +1 0 0", "not a bit pattern"),
        ("f32_add", "0 3G 0 0", "'G' is no hex digit"),
        ("f32_add", "0_0_xxxxxxxx_00", "'x' is no hex digit"),
        ("f32_add", "0__0_00", "no digits"),
        ("f32_add", "0 0 0 00 / why", "too many columns"),
        ("f32_add", "0,0 0,0", "one kind of separator"),
        ("f32_add", "0,,0,0", "no digits"),
        ("text_to_f32", "1,5 3FC00000 00", "'5 3FC00000 00' is one column"),
        ("f32_add", "@", "expected one function"),
        ("f32_add", "@ f32_add f32_sub", "expected one function"),
        ("f32_add", "@ f32_mull", "did you mean 'f32_mul'?"),
        ("f32_add", "@ f32_mul -rminmag", "did you mean '-rminMag'?"),
        ("f32_add", "@ n114k8_add", "113"),
    ] {
        let finished = nkfloat(&format!("verify {function}"), format!("\n# two\n{line}\n"));
        finished.assert_refused(&["<stdin>:3: ", cause]);
    }
}

#[test]
fn a_file_that_cannot_be_read_is_named() {
    nkfloat("verify f32_add absent.txt", "").assert_refused(&["cannot read absent.txt"]);
    nkfloat("verify .", "").assert_refused(&["cannot read ."]);
    nkfloat("verify absent", "").assert_refused(&["'absent' is neither a file nor a function"]);
}

#[test]
fn a_million_digits_fit_a_line() {
    let line = format!("1.{}1 3F800000 01\n", "0".repeat(1 << 20));
    nkfloat("verify text_to_f32", line).assert_verdict(1, 0);
}

#[test]
fn a_line_past_the_limit_is_refused_before_it_ends() {
    use std::io::Write;
    let mut child = command(["verify", "f32_add"]).spawn().unwrap();
    let mut stdin = child.stdin.take().unwrap();
    let mebibyte = vec![b'0'; 1 << 20];
    assert!((0..8).any(|_| stdin.write_all(&mebibyte).is_err()), "it read on");
    let output = child.wait_with_output().unwrap();
    assert_eq!(output.status.code(), Some(2));
    assert!(String::from_utf8_lossy(&output.stderr).contains("<stdin>:1: the line is longer"));
}

#[test]
fn echoed_text_is_escaped_and_short() {
    let long = format!("0 {} 0 0", "Z".repeat(100_000));
    for (args, input) in [
        ("verify f32_add", "0 \x1b[2J\x07 0 0"),
        ("verify", "@ \x1b]0;title\x07"),
        ("verify", "\u{9B}31m\u{202E}"),
        ("verify f32_to_text", "0 \x1b[2J 0"),
        ("verify text_to_f32", "1\x1b[2J 0 0"),
        ("verify f32_add \x1b[2J.txt", ""),
        ("verify f32_add", &long),
    ] {
        let finished = nkfloat(args, input);
        let echo = finished.stdout + &finished.stderr;
        assert_ne!(finished.status, 0);
        assert!(echo.chars().all(|c| c == '\n' || c == ' ' || c.is_ascii_graphic()), "{echo:?}");
        assert!(echo.len() < 300, "{echo:?}");
    }
}
