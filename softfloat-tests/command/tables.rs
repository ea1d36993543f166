//! Titles, headers and further columns around the cases.

use crate::support::nkfloat;

const CASE: &str = "3C00,4000,4200";

#[test]
fn a_title_or_a_header_may_stand_above_the_cases() {
    for heading in [
        "a,b,sum",
        "A;B;C",
        "x y z",
        "op1\top2\tresult",
        "\"in 1\",\"in 2\",\"out (hex)\"",
        "sep=,",
        "f16_add",
        "f16 add",
        "16-bit adder, run 2\nExported 2031-12-25 08:30\n,,\n-----\nTable 1",
        "Adder\n\"# by hand, twice\"\n\"@ f16_add\",,\na,b,y",
    ] {
        let finished = nkfloat("verify -noflags f16_add", format!("{heading}\n{CASE}"));
        assert_eq!(finished.success(), "1 cases, 0 wrong\n", "{heading}");
    }
    nkfloat("verify -noflags", format!("Adder\n@ f16_add\n{CASE}")).assert_verdict(1, 0);
    nkfloat("verify -noflags f16_add", format!("{CASE}\na,b,sum")).assert_refused(&["<stdin>:2"]);
}

#[test]
fn a_first_case_with_a_typing_error_is_no_header() {
    for (function, line) in [
        ("f16_add", "3C0O,4000,4200"),
        ("f16_add", "3C0O_4O00_42OO"),
        ("f16_add", "BC0O BC0O C00O"),
        ("f16_add", "3C00.4000 4200"),
        ("f16_add", "3C00|4000|4200"),
        ("f16_add", "\"3C00,4000,4200"),
        ("f16_add", "FFFF FFFF FFFG"),
        ("f16_add", "3C00 4000 missing"),
        ("f16_add", "xxxx xxxx xxxx"),
        ("f16_add", "1.0 2.0 3.0"),
        ("f16_add", "inf inf inff"),
        ("f16_sqrt", "3C00 oops"),
        ("e2m1fn_add", "A B G"),
        ("f16_sqrt -columns 4,5", "1,2,3,one,two"),
        ("f16_sqrt -columns 4,5", "root,of,one,3C00,3C0O"),
    ] {
        nkfloat(&format!("verify -noflags {function}"), line)
            .assert_refused(&["error: <stdin>:1: "]);
    }
}

#[test]
fn letters_that_are_a_valid_case_are_a_case() {
    nkfloat("verify -noflags f16_add", "a b c").assert_verdict(1, 1);
    // −1 + −1.5 is a tie, which rounds to −2.
    nkfloat("verify -noflags e2m1fn_add", "A,B,C").assert_verdict(1, 0);
}

#[test]
fn run_says_which_lines_it_does_not_answer() {
    let finished = nkfloat("run f16_add", "a,b\n3C00,4000");
    assert_eq!(finished.stdout, "3C00 4000 4200 00\n");
    assert_eq!(finished.stderr, "note: <stdin>:1: 'a,b' is skipped as a heading\n");
    let finished = nkfloat("run text_to_f16", "hello");
    assert!(finished.status == 2 && finished.stderr.contains("no case"), "{finished:?}");
}

#[test]
fn columns_are_picked_in_the_order_given() {
    let table = "Sums\nname,sum,,a,b,flags\n\"one, and #2; \"\"easy\"\"\",4200,,3C00,4000,00\n\
                 two and one,4200,,4000,3C00,00\n";
    nkfloat("verify -columns 4-5,2,6 f16_add", table).assert_verdict(2, 0);
    nkfloat("verify -columns 2,4-6 f16_add", table).assert_verdict(2, 2);
    let doubled = nkfloat("run -columns 4,4 f16_add", table).stdout;
    assert_eq!(doubled, "3C00 3C00 4000 00\n4000 4000 4400 00\n");
    let wide = format!("{}{CASE}", "7,".repeat(3000));
    nkfloat("verify -noflags -columns 3001-3003 f16_add", wide).assert_verdict(1, 0);
}

#[test]
fn a_line_with_further_columns_names_the_option() {
    for line in ["half,3C00,4000,4200", "3C00 4000 4200 3F80", "1 3C00 4000 4200 0"] {
        nkfloat("verify -noflags f16_add", line).assert_refused(&["<stdin>:1", "-columns"]);
    }
    nkfloat("verify f16_sqrt", "half,root,near,even,3C00,3C00").assert_refused(&[
        "no case",
        "<stdin>:1",
        "-columns",
    ]);
}

#[test]
fn a_misuse_of_columns_is_named() {
    for list in ["0,1", "3-1", "1,,2", "a", "1-"] {
        nkfloat(&format!("verify -columns {list} f16_add"), CASE).assert_refused(&["1-3", list]);
    }
    nkfloat("verify -columns 1-4000000000 f16_add", CASE).assert_refused(&[":1:", "line has 3"]);
    nkfloat("verify", "@ f16_add -columns 1-3").assert_refused(&[":1:", "command line"]);
    nkfloat("run -columns 1 f16_sqrt 0", "").assert_refused(&["for a file"]);
}

#[test]
fn a_mistyped_first_case_of_hex_letters_is_no_header() {
    for (args, first) in [
        ("verify e2m1fn_add", "A A C O0"),
        ("verify -noflags f32_to_i32", "CFFFFFGFF 80000000"),
        ("run i32_to_f32", "FFFFFFFG"),
        ("verify -noflags -columns 2-4 f16_add", "a long name of a test,3C00,3C00 4400"),
    ] {
        nkfloat(args, format!("{first}\n")).assert_refused(&["<stdin>:1: "]);
    }
    nkfloat("run f32_sqrt missing.txt", "").assert_refused(&["nor is there such a file"]);
}
