//! Turns the prototypes of `include/nkfloat.h` into Rust, so that the tests call every function with
//! the types that a C program would pass, and need no C compiler.

use std::fmt::Write;
use std::path::Path;
use std::{env, fs};

const HEADER: &str = "../include/nkfloat.h";

fn rust_type(c_type: &str) -> &'static str {
    match c_type {
        pointer if pointer.ends_with('*') => "*mut u8",
        "bool" => "bool",
        "int8_t" => "i8",
        "uint8_t" => "u8",
        "int16_t" => "i16",
        "uint16_t" => "u16",
        "uint32_t" | "nkfloat_type" | "nkfloat_block" => "u32",
        "uint64_t" => "u64",
        "int32_t" | "nkfloat_notation" | "nkfloat_scaling" => "i32",
        "int64_t" => "i64",
        "size_t" => "usize",
        "nkfloat_u128" => "CU128",
        "nkfloat_format" => "CFormat",
        other => panic!("{HEADER} has a parameter of the unknown type {other}"),
    }
}

fn main() {
    println!("cargo::rerun-if-changed={HEADER}");
    let header = fs::read_to_string(HEADER).expect("the header is readable");
    let mut table = String::from("&[\n");
    for prototype in header.split("\nnkfloat_status ").skip(1) {
        let (name, rest) = prototype.split_once('(').expect("a prototype has parameters");
        let (mut parameters, mut arguments) = (String::new(), String::new());
        for parameter in rest.split(')').next().unwrap_or_default().split(',') {
            let c_type = parameter.trim_end_matches(|c: char| c.is_alphanumeric() || c == '_');
            parameters += &format!("_: {}, ", rust_type(c_type.trim()));
            arguments += "next(arguments), ";
        }
        let declaration = format!(r#"unsafe extern "C" {{ fn {name}({parameters}) -> i32; }}"#);
        let call = format!("unsafe {{ {name}({arguments}) }}");
        writeln!(table, "({name:?}, |arguments| {{ {declaration} {call} }}),").unwrap();
    }
    let out = env::var_os("OUT_DIR").expect("Cargo sets it");
    fs::write(Path::new(&out).join("prototypes.rs"), table + "]").expect("OUT_DIR is writable");
}
