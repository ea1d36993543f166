//! Runs every operation on hard cases and prints a digest of the results and flags for each.
//!
//! `on_target.py` compares the lines with those that the same program prints on the host.
//!
//! - `check CASES` prints a line for each format and operation, of that many cases.
//! - `check CASES FORMAT OPERATION` prints each case of that line.
//!
//! For a dot product, the operation is `Dot`.
#![no_std]
#![no_main]

mod dots;
mod subjects;

use core::fmt::{self, Write};

use board::{print, println};
use decoys as _;
use nkfloat::Env;
use nkfloat::catalog::{Case, HardCases, Operation, every_environment, nth_modes};

use dots::{DOTS, MOST_OPERANDS, evaluate_dot};
use subjects::{SUBJECTS, evaluate_case};

board::entry!(main);

fn main() {
    board::with_arguments(|arguments| {
        let mut words = arguments.split_whitespace();
        let count = words.next().map_or(Ok(100), str::parse).expect("CASES must be a number");
        match (words.next(), words.next()) {
            (Some(format), Some(operation)) => print_cases(format, operation, count),
            (None, _) => print_digests(count),
            _ => panic!("usage: check [CASES [FORMAT OPERATION]]"),
        }
    });
}

/// Takes a case's operands, its environment as the `_with` form left it, and its result.
type Report<'a> = &'a mut dyn FnMut(&[u128], Option<Env>, u128);

fn print_digests(count: usize) {
    for (index, subject) in SUBJECTS.iter().enumerate() {
        for (row, &(operation, _)) in subject.operations.iter().enumerate() {
            let digest = digest(&|report| run([index, row], count, report));
            println!("{} {} {count} {digest:016X}", subject.name, Name(operation));
        }
    }
    for (row, (name, ..)) in DOTS.iter().enumerate() {
        println!("{name} Dot {count} {:016X}", digest(&|report| run_dot(row, count, report)));
    }
}

fn digest(run: &dyn Fn(Report)) -> u64 {
    let mut digest = 0;
    run(&mut |_, env, result| {
        for word in [result as u64, (result >> 64) as u64, flags(env).into()] {
            digest = mix(digest ^ word);
        }
    });
    digest
}

fn print_cases(format: &str, operation: &str, count: usize) {
    if operation == "Dot" {
        let row = DOTS.iter().position(|each| each.0 == format).expect("no such format");
        return run_dot(row, count, &mut print_case);
    }
    let index = SUBJECTS.iter().position(|each| each.name == format).expect("no such format");
    let row = SUBJECTS[index].operations.iter().position(|&(each, _)| Name(each).is(operation));
    run([index, row.expect("no such operation")], count, &mut print_case);
}

fn print_case(operands: &[u128], env: Option<Env>, result: u128) {
    match env {
        Some(env) => {
            print!("{:?} {:?} {:?} {:?}:", env.rounding(), env.tininess(), env.cpu(), env.modes())
        }
        None => print!("plain:"),
    }
    operands.iter().for_each(|bits| print!(" {bits:X}"));
    println!(" -> {result:X} {:02X}", flags(env));
}

fn run([index, row]: [usize; 2], count: usize, report: Report) {
    let (operation, forms) = SUBJECTS[index].operations[row];
    let cases = Case::hard(SUBJECTS[index].format, operation, mix(row as u64));
    let environments = environments(forms.plain.is_some(), forms.with.is_some());
    for (case, mut env) in cases.zip(environments).take(count) {
        let result = evaluate_case([index, row], &case, env.as_mut()).expect("it has this form");
        report(&case.operands, env, result);
    }
}

fn run_dot(row: usize, count: usize, report: Report) {
    let (dot, mut operands) = (DOTS[row].1, [0; MOST_OPERANDS]);
    let mut cases = HardCases::new(dot.fields().precision(), dot.fields().exponent_bits(), 1);
    for mut env in environments(true, true).take(count) {
        dot.draw(&mut cases, &mut operands);
        let result = evaluate_dot(row, &operands, env.as_mut()).expect("it has this row");
        report(&operands[..dot.arity()], env, result);
    }
}

/// The environment of each case, or `None` for the plain form. Of two forms, that gets a third.
fn environments(has_plain: bool, has_with: bool) -> impl Iterator<Item = Option<Env>> {
    let mut all = every_environment().cycle();
    (0..).map(move |number| {
        let env = if !has_with || has_plain && number % 3 == 0 { None } else { all.next() };
        env.map(|env| if number % 7 == 1 { env.with_modes(nth_modes(number / 7)) } else { env })
    })
}

fn flags(env: Option<Env>) -> u8 {
    env.map_or(0, |env| env.flags().bits())
}

/// One-to-one, so a digest always changes with a single result.
fn mix(word: u64) -> u64 {
    let product = word.wrapping_add(1).wrapping_mul(0x9E37_79B9_7F4A_7C15);
    product ^ product >> 32
}

/// Displays an operation as one word.
struct Name(Operation);

impl Name {
    fn is(&self, word: &str) -> bool {
        struct Rest<'a>(&'a str);
        impl Write for Rest<'_> {
            fn write_str(&mut self, text: &str) -> fmt::Result {
                self.0.strip_prefix(text).map(|rest| self.0 = rest).ok_or(fmt::Error)
            }
        }
        let mut rest = Rest(word);
        write!(rest, "{self}").is_ok() && rest.0.is_empty()
    }
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self.0 {
            Operation::Convert(target) => write!(f, "To_{target}"),
            Operation::ToInt { target, exact: false } => write!(f, "To{target:?}"),
            Operation::ToInt { target, exact: true } => write!(f, "To{target:?}Exact"),
            Operation::FromInt(source) => write!(f, "From{source:?}"),
            row => write!(f, "{row:?}"),
        }
    }
}
