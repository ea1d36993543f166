//! A vector file gives the same result however it was saved.

use std::io::Write;

use crate::support::{command, nkfloat};

/// The case on line 5 is wrong, so that the report shows how lines were counted and read.
const FILE: &str = "\
# Caf\u{E9} \u{1D70B}
@ f32_mul -rminMag
3DCCCCCD 40400000 3E999999 01
00000002 3F000000 00000001 00
0000000A 3F800000 0000000B 00
@ f64_lt
0000000000000000 0000000000000001 1 00
";

fn utf16(text: &str, to_bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(to_bytes).collect()
}

/// `FILE` with each case changed.
fn with_lines(change: impl Fn(&str) -> String) -> Vec<u8> {
    let lines = FILE.lines().map(|line| match line.starts_with(['#', '@']) {
        true => line.to_owned(),
        false => change(line),
    });
    lines.collect::<Vec<_>>().join("\n").into()
}

fn with_columns(change: fn(&str) -> String) -> Vec<u8> {
    with_lines(|line| line.split(' ').map(change).collect::<Vec<_>>().join(" "))
}

#[test]
fn every_variant_gives_the_same_report() {
    let crlf = FILE.replace('\n', "\r\n");
    let marked = format!("\u{FEFF}{crlf}");
    let variants: [(&str, Vec<u8>); 27] = [
        ("CRLF", crlf.clone().into()),
        ("CR", FILE.replace('\n', "\r").into()),
        ("UTF-8 with a mark", marked.clone().into()),
        ("joined files", FILE.replace('@', "\u{FEFF}@").into()),
        ("UTF-16LE", utf16(&marked, u16::to_le_bytes)),
        ("UTF-16BE", utf16(&marked, u16::to_be_bytes)),
        ("UTF-16LE without a mark", utf16(&crlf, u16::to_le_bytes)),
        ("UTF-16BE without a mark", utf16(&crlf, u16::to_be_bytes)),
        ("a Latin-1 comment", FILE.chars().map(|c| u8::try_from(c).unwrap_or(b'?')).collect()),
        ("tabs", FILE.replace(' ', "\t").into()),
        ("spaces around", FILE.replace('\n', "  \n ").into()),
        ("comments after", FILE.replace('\n', " # why\n").into()),
        ("Verilog's comments", FILE.replace('\n', "// a/b # c\n").replace("# C", "// C").into()),
        ("joined columns", with_lines(|line| line.replace(' ', "_"))),
        ("commas", with_lines(|line| line.replace(' ', ", "))),
        ("semicolons", with_lines(|line| line.replace(' ', ";"))),
        ("empty cells after", with_lines(|line| line.replace(' ', ",") + ",\"\",")),
        ("quotes", with_columns(|column| format!("\"{column}\""))),
        ("empty rows", FILE.replace("@ f64", ";;;\n\"\",\"\"\n@ f64").into()),
        ("a title", FILE.replace("# Caf", "Caf").into()),
        ("grouped digits", with_columns(|column| column.replace("0000", "00_00"))),
        ("blank lines", FILE.replace("@ f64", "\n \n@ f64").into()),
        ("no final newline", FILE.trim_end().into()),
        ("lower case", with_columns(str::to_lowercase)),
        ("prefixes", with_columns(|column| format!("0x{column}"))),
        ("more zeros", with_columns(|column| format!("{column:0>40}"))),
        (
            "no leading zeros",
            with_columns(|column| format!("{:X}", u64::from_str_radix(column, 16).unwrap())),
        ),
    ];
    let plain = nkfloat("verify", FILE);
    plain.assert_verdict(4, 1);
    assert!(plain.stdout.starts_with("<stdin>:5: f32_mul -rminMag 0000000A 3F800000\n"));
    for (name, bytes) in variants {
        assert_eq!(nkfloat("verify", bytes), plain, "{name}");
    }
}

#[test]
fn line_ends_and_characters_may_straddle_a_buffer() {
    // An odd number of bytes and of UTF-16 units, so that copies fall on every alignment.
    let pair = "0 0 0 00 #\u{1D70B}\u{E9}\r\n";
    let text = format!("\u{FEFF}{}0 0 1 00\r\n", pair.repeat(70_000));
    for bytes in [text.clone().into(), utf16(&text, u16::to_le_bytes)] {
        let finished = nkfloat("verify f32_add", bytes);
        finished.assert_verdict(70_001, 1);
        assert!(finished.stdout.starts_with("<stdin>:70001: "));
    }
}

#[test]
fn utf16_may_arrive_a_byte_at_a_time() {
    let mut child = command(["verify"]).spawn().unwrap();
    let mut stdin = child.stdin.take().unwrap();
    for byte in utf16(&format!("\u{FEFF}{FILE}"), u16::to_le_bytes) {
        stdin.write_all(&[byte]).unwrap();
        std::thread::yield_now();
    }
    drop(stdin);
    let output = child.wait_with_output().unwrap();
    assert_eq!(output.stdout, nkfloat("verify", FILE).stdout.as_bytes());
}

#[test]
fn bytes_that_are_no_text_are_refused() {
    let mut cut_short = utf16("\u{FEFF}0 0 0 01", u16::to_le_bytes);
    cut_short.pop();
    for bytes in [b"0 0 \xFF 00".to_vec(), cut_short] {
        nkfloat("verify f32_add", bytes).assert_refused(&["<stdin>:1", "neither UTF-8 nor UTF-16"]);
    }
}
