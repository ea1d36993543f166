//! Splits a program into tokens (JLS 3).

use std::ops::Range;

use nkfloat::java::Type;

use super::rejection::{Rejection, Result};
use crate::arguments::lookup;
use crate::output::escape::quote;
use crate::values::hex;

/// Longer symbols come before their prefixes.
const SYMBOLS: [&str; 42] = [
    ">>>=", ">>>", "<<=", ">>=", "<<", ">>", "<=", ">=", "==", "!=", "&&", "||", "++", "--", "+=",
    "-=", "*=", "/=", "%=", "&=", "|=", "^=", "+", "-", "*", "/", "%", "&", "|", "^", "~", "!",
    "<", ">", "=", "?", ":", ";", ",", ".", "(", ")",
];

const TYPES: [(&str, Type); 8] = [
    ("boolean", Type::Boolean),
    ("byte", Type::Byte),
    ("short", Type::Short),
    ("char", Type::Char),
    ("int", Type::Int),
    ("long", Type::Long),
    ("float", Type::Float),
    ("double", Type::Double),
];

/// The other words that cannot name a variable (JLS 3.9).
const RESERVED: [&str; 44] = [
    "_",
    "abstract",
    "assert",
    "break",
    "case",
    "catch",
    "class",
    "const",
    "continue",
    "default",
    "do",
    "else",
    "enum",
    "extends",
    "final",
    "finally",
    "for",
    "goto",
    "if",
    "implements",
    "import",
    "instanceof",
    "interface",
    "native",
    "new",
    "null",
    "package",
    "private",
    "protected",
    "public",
    "return",
    "static",
    "strictfp",
    "super",
    "switch",
    "synchronized",
    "this",
    "throw",
    "throws",
    "transient",
    "try",
    "void",
    "volatile",
    "while",
];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum TokenKind {
    Name,
    Type(Type),
    Reserved,
    /// A numeric literal, or a malformed one: only its extent is known.
    Number,
    /// A `char` or `boolean` literal, or a malformed `char` literal.
    OtherLiteral,
    Symbol,
    End,
}

#[derive(Clone, Copy)]
pub struct Token<'a> {
    pub kind: TokenKind,
    pub text: &'a str,
    /// In bytes.
    pub start: usize,
}

impl Token<'_> {
    pub fn span(self) -> Range<usize> {
        self.start..self.start + self.text.len()
    }

    /// The rejection of this token where `expected` must stand.
    pub fn instead_of(self, expected: &str) -> Rejection {
        let found = match self.kind {
            TokenKind::End => "the end of the program".to_owned(),
            TokenKind::Reserved | TokenKind::Type(_) => format!("the keyword '{}'", self.text),
            _ => quote(self.text),
        };
        Rejection::new(self.start, format!("expected {expected}, found {found}"))
    }
}

/// The tokens of `source`. The last is the only one of kind `End`.
pub fn tokenize(source: &str) -> Result<Vec<Token<'_>>> {
    let mut tokens = Vec::new();
    let mut rest = skip_blanks(source);
    loop {
        let start = source.len() - rest.len();
        let (kind, length) = measure(rest).map_err(|cause| Rejection::new(start, cause))?;
        tokens.push(Token { kind, text: &rest[..length], start });
        if kind == TokenKind::End {
            return Ok(tokens);
        }
        rest = skip_blanks(&rest[length..]);
    }
}

/// Whether `source` has only white space and comments.
pub fn is_blank(source: &str) -> bool {
    skip_blanks(source).is_empty()
}

fn skip_blanks(mut text: &str) -> &str {
    loop {
        text = text.trim_ascii_start();
        if text.starts_with("//") {
            text = text.trim_start_matches(|c| c != '\n' && c != '\r');
        } else if let Some((_, rest)) = text.strip_prefix("/*").and_then(|t| t.split_once("*/")) {
            text = rest;
        } else {
            return text;
        }
    }
}

/// The kind and the length of the token that starts `text`.
fn measure(text: &str) -> std::result::Result<(TokenKind, usize), String> {
    let Some(first) = text.chars().next() else { return Ok((TokenKind::End, 0)) };
    if text.strip_prefix('.').unwrap_or(text).starts_with(|c: char| c.is_ascii_digit()) {
        Ok((TokenKind::Number, number_length(text)))
    } else if is_in_word(first) && !first.is_numeric() {
        let word = text.split(|c| !is_in_word(c)).next().unwrap_or(text);
        Ok((classify(word), word.len()))
    } else if first == '\'' {
        Ok((TokenKind::OtherLiteral, character_length(text)))
    } else if first == '"' {
        Err("string literals are not supported".to_owned())
    } else if text.starts_with("/*") {
        Err("the comment is not closed".to_owned())
    } else {
        let symbol = SYMBOLS.iter().find(|&symbol| text.starts_with(symbol));
        symbol
            .map(|symbol| (TokenKind::Symbol, symbol.len()))
            .ok_or_else(|| format!("unexpected character {}", quote(&first.to_string())))
    }
}

fn is_in_word(c: char) -> bool {
    c.is_alphanumeric() || c == '_' || c == '$'
}

fn classify(word: &str) -> TokenKind {
    match lookup::find(word, &TYPES) {
        Some(ty) => TokenKind::Type(ty),
        None if word == "true" || word == "false" => TokenKind::OtherLiteral,
        None if RESERVED.contains(&word) => TokenKind::Reserved,
        None => TokenKind::Name,
    }
}

/// No letter or point may follow a number, so any that do are included in the token. The literal's
/// parser then reports them.
fn number_length(text: &str) -> usize {
    let exponent_letters = if hex::has_prefix(text) { ['p', 'P'] } else { ['e', 'E'] };
    let is_inside = |&(index, c): &(usize, char)| match c {
        '+' | '-' => text[..index].ends_with(exponent_letters),
        _ => is_in_word(c) || c == '.',
    };
    text.char_indices().find(|next| !is_inside(next)).map_or(text.len(), |(index, _)| index)
}

/// Up to the closing quote, or all of `text` if there is none.
fn character_length(text: &str) -> usize {
    let mut is_escaped = false;
    for (index, byte) in text.bytes().enumerate().skip(1) {
        if byte == b'\'' && !is_escaped {
            return index + 1;
        }
        is_escaped = byte == b'\\' && !is_escaped;
    }
    text.len()
}
