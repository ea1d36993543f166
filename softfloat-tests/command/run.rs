use std::io::{BufRead, BufReader, Write};

use crate::support::{command, finish, nkfloat, scratch_folder};

/// Arguments and the line that they give, each worked out from the function's definition.
const LINES: &[(&str, &str)] = &[
    // 5 and 3.
    ("f16_add", "4500 4200 4800 00"),
    ("f16_sub", "4500 4200 4000 00"),
    ("f16_mul", "4500 4200 4B80 00"),
    ("f16_div", "4500 4200 3EAB 01"),
    ("f16_fmod", "4500 4200 4000 00"),
    ("f16_rem", "4500 4200 BC00 00"),
    ("f16_fmodQuotient", "4500 C200 FFFFFFFF 00"),
    ("f16_remQuotient", "4500 4200 00000002 00"),
    ("f16_remQuotient -cpu x87", "4500 0000 00000000 10"),
    ("f16_scaleB", "4500 FFFFFFFE 3D00 00"),
    ("f16_nextUp", "4500 4501 00"),
    ("f16_nextDown", "0000 8001 00"),
    ("f16_negate", "7C01 FC01 00"),
    ("f16_abs", "C500 4500 00"),
    ("f16_copySign", "4500 8000 C500 00"),
    ("f16_class", "8001 0004 00"),
    ("f16_to_ui8", "5C00 FF 10"),
    ("i8_to_f16", "80 D800 00"),
    ("ui16_to_f16", "FFFF 7C00 05"),
    ("extF80_to_i16 -cpu x87", "400E8000000000000000 8000 10"),
    // Five thirds rounds up, and a third down.
    ("f16_div -awayflag", "4500 4200 3EAB 41"),
    ("f16_div -awayflag", "3C00 4200 3555 01"),
    ("text_to_f16 -awayflag", "-1e9 FC00 45"),
    // An unnormal keeps its bits, and a pseudo-denormal is reported.
    ("extF80_negate -cpu x87", "3FFF4000000000000000 BFFF4000000000000000 00"),
    ("extF80_sqrt -cpu x87 -denormal", "00008000000000000000 20008000000000000000 20"),
    // The small formats' own subnormals, ends and zeros.
    ("e4m3fn_class", "07 0020 00"),
    ("e4m3fn_nextDown", "08 07 00"),
    ("e2m1fn_nextUp", "7 7 00"),
    ("e4m3fn_scaleB", "38 00000008 78 00"),
    ("e4m3fnuz_negate", "00 00 00"),
    ("f16_mulAdd", "4500 4200 3C00 4C00 00"),
    ("f16_sqrt", "4400 4000 00"),
    ("f16_minimum", "4500 4200 4200 00"),
    ("f16_maximum", "4200 4500 4500 00"),
    ("f16_minimum", "4500 7E00 7E00 00"),
    ("f16_maximum", "4500 7E00 7E00 00"),
    ("f16_minimumNumber", "4500 7E00 4500 00"),
    ("f16_maximumNumber", "4500 7E00 4500 00"),
    ("f16_minimumNumber", "4500 4200 4200 00"),
    ("f16_maximumNumber", "4200 4500 4500 00"),
    // Comparisons of equal values, and with a quiet NaN.
    ("f16_eq", "0000 8000 1 00"),
    ("f16_le", "0000 8000 1 00"),
    ("f16_lt", "0000 8000 0 00"),
    ("f16_eq_signaling", "0000 8000 1 00"),
    ("f16_le_quiet", "0000 8000 1 00"),
    ("f16_lt_quiet", "0000 8000 0 00"),
    ("f16_eq", "0000 7E00 0 00"),
    ("f16_le", "0000 7E00 0 10"),
    ("f16_lt", "0000 7E00 0 10"),
    ("f16_eq_signaling", "0000 7E00 0 10"),
    ("f16_le_quiet", "0000 7E00 0 00"),
    ("f16_lt_quiet", "0000 7E00 0 00"),
    // 2.5, -2.5 and 1.5.
    ("f16_roundToInt", "4100 4000 00"),
    ("f16_roundToInt -exact", "4100 4000 01"),
    ("f16_roundToInt -exact -notexact", "4100 4000 00"),
    ("f16_roundToInt -rnear_maxMag", "C100 C200 00"),
    ("f16_roundToInt -rmax", "4100 4200 00"),
    ("f16_roundToInt -rmin", "C100 C200 00"),
    ("f16_roundToInt -rminMag", "3E00 3C00 00"),
    ("f16_roundToInt -rodd", "4100 4200 00"),
    ("f16_to_i32 -rmin", "C100 FFFFFFFD 00"),
    ("f16_to_i64 -exact", "C100 FFFFFFFFFFFFFFFE 01"),
    ("f16_to_ui32", "C100 00000000 10"),
    ("f16_to_ui64 -cpu x86", "C100 FFFFFFFFFFFFFFFF 10"),
    ("i32_to_f32", "FFFFFFFF BF800000 00"),
    ("ui32_to_f32", "FFFFFFFF 4F800000 01"),
    ("i64_to_n24k8", "FFFFFFFFFFFFFFFF BF800000 00"),
    ("ui64_to_f32", "FFFFFFFFFFFFFFFF 5F800000 01"),
    // The smallest normal times 1 - 2^-46, which is tiny only before rounding.
    ("f32_mul", "007FFFFF 3F800001 00800000 01"),
    ("f32_mul -tininessbefore", "007FFFFF 3F800001 00800000 03"),
    ("f32_mul -cpu arm", "007FFFFF 3F800001 00800000 03"),
    ("f32_mul -cpu x86 -tininessbefore", "007FFFFF 3F800001 00800000 01"),
    // -1.5 in every format.
    ("f16_to_bf16", "BE00 BFC0 00"),
    ("bf16_to_f32", "BFC0 BFC00000 00"),
    ("f32_to_f32ext", "BFC00000 5FFC00000 00"),
    ("f32ext_to_f64", "5FFC00000 BFF8000000000000 00"),
    ("f64_to_f64ext", "BFF8000000000000 BFFF8000000000000 00"),
    ("f64ext_to_extF80", "BFFF8000000000000 BFFFC000000000000000 00"),
    ("extF80_to_f128", "BFFFC000000000000000 BFFF8000000000000000000000000000 00"),
    ("f128_to_n2k2", "BFFF8000000000000000000000000000 B 00"),
    ("n2k2_to_n4k4", "B BC 00"),
    ("n4k4_to_f16", "BC BE00 00"),
    ("text_to_f32 -rmax", "-0.1 BDCCCCCC 01"),
    ("text_to_n24k8", "-inf FF800000 00"),
    ("text_to_extF80", "-.5 BFFE8000000000000000 00"),
    ("f32_to_text", "BDCCCCCD -1e-1 00"),
    ("f32_to_java", "39800000 2.4414062E-4 00"),
    ("f64_to_java", "0000000000000002 9.9E-324 00"),
];

#[test]
fn every_function_and_option_gives_its_line() {
    for (args, line) in LINES {
        let columns: Vec<&str> = line.split(' ').collect();
        let operands = columns[..columns.len() - 2].join(" ");
        let printed = nkfloat(&format!("run {args} {operands}"), "").success();
        assert_eq!(printed.trim_end(), *line, "{args}");
    }
}

#[test]
fn lines_of_operands_and_full_lines_are_both_answered() {
    let input = "0x3c00 1 # one\n\n3C00 3C00 0 1F\n@ f16_sqrt -rmax\n4000\n";
    assert_eq!(
        nkfloat("run f16_add", input).success(),
        "3C00 0001 3C00 01\n3C00 3C00 4000 00\n@ f16_sqrt -rmax\n4000 3DA9 01\n"
    );
}

#[test]
fn a_file_may_name_its_own_function() {
    let (file, answer) = ("@ f16_sqrt -rmax\n4000\n", "@ f16_sqrt -rmax\n4000 3DA9 01\n");
    let folder = scratch_folder("run");
    for name in ["roots.txt", "4400"] {
        std::fs::write(folder.join(name), file).unwrap();
    }
    let run = |args: &str| finish(command(args.split(' ')).current_dir(&folder), file.as_bytes());
    for args in ["run", "run -", "run roots.txt", "run f32_add roots.txt"] {
        assert_eq!(run(args).success(), answer, "{args}");
    }
    assert_eq!(run("run f16_sqrt 4400").success(), "4400 4000 00\n");
    run("run absent.txt").assert_refused(&["cannot read absent.txt"]);
    nkfloat("run", "4000").assert_refused(&["<stdin>:1", "no function"]);
}

#[test]
fn each_line_is_answered_before_the_next_is_sent() {
    let mut child = command(["run", "f16_sqrt"]).spawn().unwrap();
    let mut stdin = child.stdin.take().unwrap();
    let mut answers = BufReader::new(child.stdout.take().unwrap()).lines();
    for (question, answer) in [("0\n", "0000 0000 00"), ("4400\r\n# wait\r\n", "4400 4000 00")] {
        stdin.write_all(question.as_bytes()).unwrap();
        assert_eq!(answers.next().unwrap().unwrap(), answer);
    }
    drop(stdin);
    assert!(child.wait().unwrap().success());
}

#[test]
fn answers_before_a_bad_line_are_kept() {
    let finished = nkfloat("run f16_add", "0 0\n0\n0 0\n");
    finished.assert_refused(&["<stdin>:2: f16_add takes 2 operands, found 1"]);
    assert_eq!(finished.stdout, "0000 0000 0000 00\n");
}

#[test]
fn bad_operands_are_refused() {
    nkfloat("run", "").assert_refused(&["needs a function"]);
    nkfloat("run f32_sqrt 0 0 0", "").assert_refused(&["takes 1 operand, found 3"]);
    nkfloat("run f32_add 1.5 0", "").assert_refused(&["operand 1", "nkfloat show"]);
    nkfloat("run i32_to_f32 -5", "").assert_refused(&["'-5' is not a bit pattern"]);
    nkfloat("run text_to_n53k24 0.1", "").assert_refused(&["15", "hex"]);
}
