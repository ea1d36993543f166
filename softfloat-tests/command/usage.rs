//! Help, suggestions, and what every subcommand does with odd arguments and streams.

use std::io::{Read, Write};

use crate::support::{command, finish, nkfloat, scratch_folder};

#[test]
fn every_command_has_help_with_examples() {
    let overview = nkfloat("--help", "").success();
    for name in ["verify", "run", "gen", "eval", "show", "java"] {
        assert!(overview.contains(&format!("\n  {name} ")), "{name}");
        let help = nkfloat(&format!("{name} --help"), "").success();
        assert!(help.contains(&format!("Usage: nkfloat {name}")) && help.contains("Examples:"));
        assert_eq!(nkfloat(&format!("help {name}"), "").success(), help);
        assert_eq!(nkfloat(&format!("{name} x -h"), "").success(), help);
    }
    nkfloat("", "").assert_refused(&["Usage:"]);
}

#[test]
fn the_version_is_the_packages() {
    let version = format!("nkfloat {}\n", env!("CARGO_PKG_VERSION"));
    assert_eq!(nkfloat("--version", "").success(), version);
}

#[test]
fn a_mistyped_name_gets_the_nearest() {
    for (args, nearest) in [
        ("verfiy", "verify"),
        ("--verison", "--version"),
        ("help evl", "eval"),
        ("verify f32_mull", "f32_mul"),
        ("run F64_ADD", "f64_add"),
        ("run f32_min", "f32_minimum"),
        ("run f32-sqrt", "f32_sqrt"),
        ("gen n17k7_dvi", "n17k7_div"),
        ("gen f32_add -sed 1", "-seed"),
        ("gen f32_add -rnear_evn", "-rnear_even"),
        ("run -cpu risc-v f32_add", "riscv"),
        ("eval -f f32,f32ex 1", "f32ext"),
        ("show -f fp8", "e4m3fn"),
        ("generate", "gen"),
        ("ver", "verify"),
        ("gen f32_add -tininess", "-tininessafter"),
        ("java -extnded 1", "--extended"),
        ("java --ext 1", "--extended"),
    ] {
        nkfloat(args, "").assert_refused(&[&format!("did you mean '{nearest}'?")]);
    }
}

#[test]
fn other_libraries_names_are_accepted() {
    for (alias, name) in [
        ("f80_div", "extF80_div"),
        ("fp16_to_binary32", "f16_to_f32"),
        ("double_fma", "f64_mulAdd"),
        ("bfloat16_to_u32", "bf16_to_ui32"),
        ("N24K8_remainder", "n24k8_rem"),
        ("float8_e4m3fn_dot2_float32", "e4m3fn_dot2_f32"),
        ("quad_to_float8_e8m0fnu", "f128_to_e8m0fnu"),
    ] {
        let [given, right] = [alias, name].map(|name| nkfloat(&format!("gen -n 20 {name}"), ""));
        assert_eq!(given.success(), right.success(), "{alias}");
    }
    assert_eq!(
        nkfloat("show -f half,float8_e5m2fnuz 1", ""),
        nkfloat("show -f f16,e5m2fnuz 1", "")
    );
}

#[test]
fn a_file_that_is_named_like_an_alias_is_still_a_file() {
    let folder = scratch_folder("alias");
    std::fs::write(folder.join("double_add"), "@ f16_add\n0 0 0 0\n").unwrap();
    finish(command(["verify", "double_add"]).current_dir(folder), b"").assert_verdict(1, 0);
}

#[test]
fn a_name_like_no_other_gets_the_choices() {
    nkfloat("run -cpu powerpc f32_add", "").assert_refused(&["x86 arm riscv"]);
    nkfloat("show -f posit", "").assert_refused(&["f16 bf16", "n<N>k<K>"]);
    for option in ["-x", "-tau", "-up", "--round"] {
        nkfloat(&format!("eval {option} 1"), "").assert_refused(&["expected one of", "-rmax"]);
    }
}

#[test]
fn a_word_in_the_wrong_place_is_told_its_place() {
    for (args, advice) in [
        ("-f f32 eval 1", "'nkfloat eval OPTIONS'"),
        ("--extended java 1", "'nkfloat java OPTIONS'"),
        ("eval f32,n17k7 1+2", "'-f f32,n17k7'"),
        ("show 0.1 bf16", "'-f bf16'"),
        ("verify - f32_add", "before the files, but 'f32_add'"),
        ("verify f32_add f32_sub", "before the files, but 'f32_sub'"),
    ] {
        nkfloat(args, "0 0 0 00").assert_refused(&[advice]);
    }
    assert!(nkfloat("show -f f16 bf16", "").success().contains("0xBF16"));
}

#[test]
fn a_format_out_of_range_names_the_limit() {
    nkfloat("show -f n1k8", "").assert_refused(&["'n1k8'", "113"]);
    nkfloat("gen n24k99999999999_add", "").assert_refused(&["24"]);
    nkfloat("verify f32_to_n113k16", "").assert_refused(&["128"]);
}

#[cfg(unix)]
#[test]
fn arguments_need_not_be_utf8() {
    use std::ffi::OsStr;
    use std::os::unix::ffi::OsStrExt;

    use crate::support::finish;

    for before in ["", "verify", "verify f32_add", "run", "run f32_sqrt", "gen", "eval", "show -f"]
    {
        for bytes in [&b"\xFF\xFE"[..], b"-a\xFF"] {
            let mut command = command(before.split_whitespace());
            finish(command.arg(OsStr::from_bytes(bytes)), b"").assert_refused(&["\u{FFFD}"]);
        }
    }
}

#[test]
fn gen_stops_quietly_when_its_reader_goes_away() {
    let mut child = command(["gen", "-forever", "f32_add"]).spawn().unwrap();
    child.stdout.take().unwrap().read_exact(&mut [0; 100]).unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
}

#[test]
fn a_closed_pipe_hides_neither_a_difference_nor_an_error() {
    for (args, input, status) in [
        ("verify f32_add", "0 0 0 00\n", 0),
        ("verify f32_add", "0 0 1 00\n", 1),
        ("verify f32_add", "0 0\n", 2),
        ("run f32_add", "0 0\n", 0),
        ("java", "1\n", 0),
        ("java", "x\n", 2),
    ] {
        let mut child = command(args.split(' ')).spawn().unwrap();
        drop((child.stdout.take(), child.stderr.take()));
        child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
        assert_eq!(child.wait().unwrap().code(), Some(status), "{args} on {input}");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_an_error() {
    for args in ["gen -n 1 f32_add", "run f32_sqrt 0", "eval 1", "show", "--help"] {
        let full = std::fs::OpenOptions::new().write(true).open("/dev/full").unwrap();
        crate::support::finish(command(args.split(' ')).stdout(full), b"")
            .assert_refused(&["cannot write"]);
    }
}
