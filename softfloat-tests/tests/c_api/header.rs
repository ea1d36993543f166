//! The header's generated prototypes are up to date.
//!
//! The elementary functions' come from the library's list. A named format's are made from those for
//! a format chosen at run time, which are written by hand with their comments.

use std::{env, fs};

use nkfloat::catalog::{FloatType, Operation};

use crate::call::Family;

const HEADER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../include/nkfloat.h");
const BEGIN: &str = "/* BEGIN GENERATED */\n";
const END: &str = "/* END GENERATED */\n";
const LINE_LENGTH: usize = 100;

fn prototype(name: &str, parameters: &[String]) -> String {
    let mut text = format!("nkfloat_status {name}(");
    let indent = " ".repeat(text.len());
    for (index, parameter) in parameters.iter().enumerate() {
        let piece =
            format!("{parameter}{}", if index + 1 == parameters.len() { ");" } else { "," });
        let column = text.rsplit('\n').next().unwrap_or_default().len();
        if index > 0 {
            text += &if column + 1 + piece.len() > LINE_LENGTH {
                format!("\n{indent}")
            } else {
                " ".into()
            };
        }
        text += &piece;
    }
    text + "\n"
}

fn elementary_prototypes() -> String {
    let each = Operation::LISTED_FUNCTIONS.iter().map(|(name, function)| {
        let operands = &["nkfloat_u128 a", "nkfloat_u128 b"][..function.arity()];
        let all =
            [&["nkfloat_format format"], operands, &["nkfloat_env *env", "nkfloat_u128 *result"]];
        let parameters: Vec<_> = all.concat().into_iter().map(String::from).collect();
        prototype(&format!("nkfloat_{name}"), &parameters)
    });
    each.collect()
}

fn c_type(float: FloatType) -> String {
    match float.width().next_power_of_two() {
        128 => "nkfloat_u128".into(),
        bits => format!("uint{bits}_t"),
    }
}

/// The prototypes of the named formats, from the part of the header that comes before them.
fn named_prototypes(run_time_part: &str) -> String {
    let named = Family::all().filter_map(|family| Some((family.name()?, family)));
    let mut text = String::new();
    for (name, family) in named.clone() {
        let (format, own_type) = (family.0.format(), c_type(family.0));
        text += &format!(
            "\n/* {name}: N = {}, K = {}. */\n",
            format.precision(),
            format.exponent_bits()
        );
        for declared in run_time_part.split("\nnkfloat_status nkfloat_").skip(1) {
            let declared = declared.split(')').next().unwrap_or_default();
            if let Some((operation, parameters)) = declared.split_once("(nkfloat_format format,") {
                let retyped = |parameter: &str| parameter.trim().replace("nkfloat_u128", &own_type);
                let parameters: Vec<_> = parameters.split(',').map(retyped).collect();
                text += &prototype(&family.function(operation), &parameters);
            }
        }
        for (to_name, to) in named.clone() {
            let result = format!("{} *result", c_type(to.0));
            let parameters = [format!("{own_type} a"), "nkfloat_env *env".into(), result];
            text += &prototype(&family.function(&format!("to_{to_name}")), &parameters);
        }
    }
    text
}

#[test]
fn the_generated_prototypes_are_up_to_date() {
    let header = fs::read_to_string(HEADER).unwrap().replace("\r\n", "\n");
    let by_hand: Vec<&str> =
        header.split(BEGIN).map(|part| part.rsplit(END).next().unwrap_or_default()).collect();
    let [first, second, last] = by_hand[..] else { panic!("the header has two generated parts") };
    let run_time_part = [first, BEGIN, &elementary_prototypes(), END, second].concat();
    let fresh = [&run_time_part, BEGIN, &named_prototypes(&run_time_part), END, last].concat();
    if env::var_os("NKFLOAT_WRITE_HEADER").is_some() {
        fs::write(HEADER, &fresh).unwrap();
    } else {
        let command = "NKFLOAT_WRITE_HEADER=1 cargo test --workspace --test c_api header::";
        assert!(fresh == header, "include/nkfloat.h is stale. Write it again with:\n{command}");
    }
}
