//! Parses an expression into the steps of a stack machine, by recursive descent.
//!
//! ```text
//! sum     = product { ("+" | "-") product }
//! product = signed { ("*" | "/" | "%") signed }
//! signed  = { "+" | "-" } operand [ ("^" | "**") signed ]
//! operand = number | constant | "(" sum ")" | function "(" sum { "," sum } ")"
//! ```

use nkfloat::catalog::{Operation, ValueType};

use crate::arguments::{lookup, suggest};
use crate::error::{Error, Result};
use crate::output::escape::quote;
use crate::values::hex;

/// Bounds the recursion.
const MAX_DEPTH: usize = 256;

/// The binary operators, the loosest first.
const LEVELS: [&[(char, Operation)]; 2] = [
    &[('+', Operation::Add), ('-', Operation::Sub)],
    &[('*', Operation::Mul), ('/', Operation::Div), ('%', Operation::Fmod)],
];
const POWER_SYMBOLS: [&str; 2] = ["^", "**"];
/// What an expression can call beside the functions of vectors.
const OWN_FUNCTIONS: [(&str, Operation); 8] = [
    ("ln", Operation::Ln),
    ("fma", Operation::MulAdd),
    ("floor", Operation::Floor),
    ("ceil", Operation::Ceil),
    ("trunc", Operation::Trunc),
    ("round", Operation::RoundTiesAway),
    ("min", Operation::MinimumNumber),
    ("max", Operation::MaximumNumber),
];
/// These have more bits than any format, and the last bit is set, so they round as the true numbers
/// do.
const CONSTANTS: [(&str, &str); 2] = [
    ("pi", "0x1.921fb54442d18469898cc51701b839a3p1"),
    ("e", "0x1.5bf0a8b1457695355fb8ac404e7a79e3p1"),
];
const NAMED_NUMBERS: [&str; 3] = ["inf", "infinity", "nan"];

/// Every function by its name.
pub fn functions() -> Vec<(&'static str, Operation)> {
    let is_on_floats = |row: Operation| {
        row.operand_types().iter().chain([&row.result_type()]).all(|&each| each == ValueType::Float)
    };
    let named = Operation::NAMED.iter().filter(|&&(_, row)| is_on_floats(row));
    OWN_FUNCTIONS.iter().chain(named).copied().collect()
}

pub enum Step {
    /// Still text, since each format rounds it in its own way.
    Number {
        text: String,
        column: usize,
    },
    Apply(Operation),
}

pub fn parse(text: &str) -> Result<Vec<Step>> {
    let mut parser = Parser { rest: text, column: 1, depth: 0, steps: Vec::new() };
    parser.advance(0);
    parser.binary(0)?;
    if parser.rest.is_empty() { Ok(parser.steps) } else { Err(parser.expected("an operator")) }
}

struct Parser<'a> {
    /// Starts with no space.
    rest: &'a str,
    column: usize,
    depth: usize,
    steps: Vec<Step>,
}

impl<'a> Parser<'a> {
    fn binary(&mut self, level: usize) -> Result<()> {
        let Some(operators) = LEVELS.get(level) else { return self.signed() };
        self.binary(level + 1)?;
        while let Some(&(_, operation)) = operators.iter().find(|(symbol, _)| self.take(*symbol)) {
            self.binary(level + 1)?;
            self.steps.push(Step::Apply(operation));
        }
        Ok(())
    }

    /// A chain of powers is read in a loop, so that its length takes no stack.
    fn signed(&mut self) -> Result<()> {
        // Whether each power that waits for its exponent is to be negated.
        let mut powers = Vec::new();
        loop {
            let is_negative = self.signs();
            let is_number = self.operand()?;
            if let Some(symbol) =
                POWER_SYMBOLS.iter().find(|&&symbol| self.rest.starts_with(symbol))
            {
                self.advance(symbol.len());
                powers.push(is_negative);
                continue;
            }
            match self.steps.last_mut() {
                // The sign is rounded with the digits, so that -0.1 rounds down to below -0.1.
                Some(Step::Number { text, .. }) if is_negative && is_number => text.insert(0, '-'),
                _ => self.steps.extend(is_negative.then_some(Step::Apply(Operation::Neg))),
            }
            break;
        }
        for is_negative in powers.into_iter().rev() {
            self.steps.push(Step::Apply(Operation::Powf));
            self.steps.extend(is_negative.then_some(Step::Apply(Operation::Neg)));
        }
        Ok(())
    }

    /// Moves past any signs, and tells whether they make a minus.
    fn signs(&mut self) -> bool {
        let mut is_negative = false;
        loop {
            if self.take('-') {
                is_negative = !is_negative;
            } else if !self.take('+') {
                return is_negative;
            }
        }
    }

    /// Tells whether it was a bare number or constant.
    fn operand(&mut self) -> Result<bool> {
        let word = self.word();
        let digits = lookup::find(&word.to_ascii_lowercase(), &CONSTANTS).unwrap_or(word);
        let is_number = digits.starts_with(|c: char| c.is_ascii_digit() || c == '.')
            || NAMED_NUMBERS.iter().any(|name| name.eq_ignore_ascii_case(word));
        if is_number {
            self.steps.push(Step::Number { text: digits.to_owned(), column: self.column });
            self.advance(word.len());
        } else if !word.is_empty() {
            self.call(word)?;
        } else if self.rest.starts_with('(') {
            self.parenthesized(1)?;
        } else {
            return Err(self.expected("a number"));
        }
        Ok(is_number)
    }

    fn call(&mut self, name: &str) -> Result<()> {
        let functions = functions();
        let Some(operation) = lookup::find(name, &functions) else {
            let names =
                [&lookup::names(&functions)[..], &lookup::names(&CONSTANTS), &NAMED_NUMBERS]
                    .concat();
            return Err(self.here(suggest::unknown("name", name, &names)));
        };
        self.advance(name.len());
        self.parenthesized(operation.arity())?;
        self.steps.push(Step::Apply(operation));
        Ok(())
    }

    /// `count` expressions between parentheses, separated by commas.
    fn parenthesized(&mut self, count: usize) -> Result<()> {
        if self.depth == MAX_DEPTH {
            let cause = format!("parentheses nest deeper than the limit of {MAX_DEPTH}");
            return Err(self.here(Error::new(cause)));
        }
        self.depth += 1;
        for index in 0..count {
            self.require(if index == 0 { '(' } else { ',' })?;
            self.binary(0)?;
        }
        self.depth -= 1;
        self.require(')')
    }

    /// The name or number that comes next. A malformed number is taken whole, for the library to
    /// say what is wrong with it.
    fn word(&self) -> &'a str {
        let is_name = self.rest.starts_with(char::is_alphabetic);
        let exponent_marks = if hex::has_prefix(self.rest) { ['p', 'P'] } else { ['e', 'E'] };
        let end = self.rest.char_indices().find(|&(index, character)| match character {
            '+' | '-' => is_name || !self.rest[..index].ends_with(exponent_marks),
            '.' | '_' => false,
            _ => !character.is_alphanumeric(),
        });
        end.map_or(self.rest, |(index, _)| &self.rest[..index])
    }

    fn take(&mut self, symbol: char) -> bool {
        let is_next = self.rest.starts_with(symbol);
        if is_next {
            self.advance(symbol.len_utf8());
        }
        is_next
    }

    fn require(&mut self, symbol: char) -> Result<()> {
        if self.take(symbol) { Ok(()) } else { Err(self.expected(&format!("'{symbol}'"))) }
    }

    /// Moves past `length` bytes and the spaces after them.
    fn advance(&mut self, length: usize) {
        let rest = self.rest[length..].trim_start();
        self.column += self.rest[..self.rest.len() - rest.len()].chars().count();
        self.rest = rest;
    }

    fn expected(&self, what: &str) -> Error {
        let found = if self.rest.is_empty() { "the end".to_owned() } else { quote(self.rest) };
        self.here(Error::new(format!("expected {what}, found {found}")))
    }

    fn here(&self, error: Error) -> Error {
        error.at(format!("column {}", self.column))
    }
}
