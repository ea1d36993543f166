//! The grammar of a program (JLS 14.4, 14.8, 15). Each construct goes to the compiler as soon as
//! it is read, so there is no tree, and only nesting recurses.

use nkfloat::java::{BinaryOp, Comparison, LiteralError, Type, UnaryOp, Value};

use super::code::Program;
use super::compiler::{Compiler, ElseBranch, Expression, ThenBranch};
use super::lexer::{Token, TokenKind, tokenize};
use super::library;
use super::rejection::{Rejection, Result};
use crate::arguments::lookup::find;
use crate::output::escape::quote;

/// How deep parentheses, calls, casts, prefix operators, `?:` and assignments may nest.
const NESTING_LIMIT: usize = 500;

/// A stack for the deepest program, with several times what a level takes in a debug build.
pub const STACK_BYTES: usize = NESTING_LIMIT * (32 << 10);

const PREFIX_OPERATORS: [(&str, UnaryOp); 4] =
    [("+", UnaryOp::Plus), ("-", UnaryOp::Neg), ("~", UnaryOp::Complement), ("!", UnaryOp::Not)];

#[derive(Clone, Copy)]
enum Infix {
    Or,
    And,
    Binary(BinaryOp),
    Comparison(Comparison),
}

/// By precedence, from the loosest. All group from the left.
const INFIX_OPERATORS: [&[(&str, Infix)]; 10] = {
    use {BinaryOp as B, Comparison as C, Infix::Binary, Infix::Comparison as Compare};
    [
        &[("||", Infix::Or)],
        &[("&&", Infix::And)],
        &[("|", Binary(B::Or))],
        &[("^", Binary(B::Xor))],
        &[("&", Binary(B::And))],
        &[("==", Compare(C::Eq)), ("!=", Compare(C::Ne))],
        &[
            ("<", Compare(C::Lt)),
            ("<=", Compare(C::Le)),
            (">", Compare(C::Gt)),
            (">=", Compare(C::Ge)),
        ],
        &[("<<", Binary(B::Shl)), (">>", Binary(B::Shr)), (">>>", Binary(B::UnsignedShr))],
        &[("+", Binary(B::Add)), ("-", Binary(B::Sub))],
        &[("*", Binary(B::Mul)), ("/", Binary(B::Div)), ("%", Binary(B::Rem))],
    ]
};

/// The precedence and the meaning of an infix operator.
fn infix(symbol: &str) -> Option<(usize, Infix)> {
    let mut levels = INFIX_OPERATORS.iter().enumerate();
    levels.find_map(|(precedence, operators)| Some((precedence, find(symbol, operators)?)))
}

/// An infix operator with its left operand, waiting for the right one.
enum Pending<'a> {
    Or(ElseBranch),
    And(ThenBranch),
    Binary(Expression, BinaryOp, Token<'a>),
    Comparison(Expression, Comparison, Token<'a>),
}

pub fn compile(source: &str) -> Result<Program> {
    Parser { tokens: &tokenize(source)?, depth: 0, compiler: Compiler::default() }.program()
}

struct Parser<'a> {
    /// Those not yet read. The `End` token is never taken off.
    tokens: &'a [Token<'a>],
    depth: usize,
    compiler: Compiler<'a>,
}

impl<'a> Parser<'a> {
    fn program(mut self) -> Result<Program> {
        loop {
            if self.peek(0).kind == TokenKind::End {
                return Err(self.peek(0).instead_of("an expression to print"));
            } else if self.is_at_declaration() {
                self.declaration()?;
            } else if !self.eat(";") {
                let expression = self.expression()?;
                if self.peek(0).kind == TokenKind::End {
                    return Ok(self.compiler.finish());
                }
                let semicolon = self.expect(";", "an operator or ';'")?;
                self.compiler.statement(expression, semicolon)?;
            }
        }
    }

    fn is_at_declaration(&self) -> bool {
        match self.peek(0).kind {
            TokenKind::Type(_) => true,
            TokenKind::Name => self.peek(1).kind == TokenKind::Name,
            _ => self.peek(0).text == "final",
        }
    }

    fn declaration(&mut self) -> Result<()> {
        let is_final = self.eat("final");
        let ty = match self.advance() {
            Token { kind: TokenKind::Type(ty), .. } => Some(ty),
            Token { text: "var", .. } => None,
            other => return Err(other.instead_of("a primitive type or 'var'")),
        };
        loop {
            let name = self.name()?;
            let has_initializer = self.eat("=");
            let variable = self.compiler.declare(name, ty, is_final, has_initializer)?;
            if has_initializer {
                let value = self.expression()?;
                self.compiler.initialize(variable, value)?;
            }
            if ty.is_none() || !self.eat(",") {
                return self.expect(";", "';'").map(drop);
            }
        }
    }

    fn expression(&mut self) -> Result<Expression> {
        let left = self.conditional()?;
        match self.peek(0).text.strip_suffix('=').map(|op| (op, infix(op))) {
            Some(("", _)) => self.assignment(left, None),
            Some((_, Some((_, Infix::Binary(op))))) => self.assignment(left, Some(op)),
            _ => Ok(left),
        }
    }

    fn assignment(&mut self, target: Expression, op: Option<BinaryOp>) -> Result<Expression> {
        let token = self.advance();
        let value = self.nested(Self::expression)?;
        self.compiler.assignment(target, op, token, value)
    }

    fn conditional(&mut self) -> Result<Expression> {
        let first = self.infix_chain()?;
        if self.peek(0).text == "?" { self.branches(first) } else { Ok(first) }
    }

    fn branches(&mut self, condition: Expression) -> Result<Expression> {
        let question_mark = self.advance();
        let branch = self.compiler.begin_then(condition, question_mark)?;
        let then = self.nested(Self::expression)?;
        self.expect(":", "':'")?;
        let branch = self.compiler.begin_else(branch, then);
        let otherwise = self.nested(Self::conditional)?;
        self.compiler.end_conditional(branch, otherwise)
    }

    /// Operands with infix operators between them.
    fn infix_chain(&mut self) -> Result<Expression> {
        let mut pending = Vec::new();
        loop {
            let operand = self.unary()?;
            if let Some(whole) = self.take_infix(&mut pending, operand)? {
                return Ok(whole);
            }
        }
    }

    /// Completes the pending operators that bind at least as tightly as the next, which then
    /// joins them. If there is no next one, returns the whole chain.
    fn take_infix(
        &mut self,
        pending: &mut Vec<(usize, Pending<'a>)>,
        mut operand: Expression,
    ) -> Result<Option<Expression>> {
        let next = infix(self.peek(0).text);
        let loosest = next.map_or(0, |(precedence, _)| precedence);
        let waiting = pending.partition_point(|&(precedence, _)| precedence < loosest);
        for (_, operator) in pending.drain(waiting..).rev() {
            operand = match operator {
                Pending::Or(branch) => self.compiler.end_or(branch, operand),
                Pending::And(branch) => self.compiler.end_and(branch, operand),
                Pending::Binary(left, op, token) => self.compiler.binary(left, op, token, operand),
                Pending::Comparison(left, op, token) => {
                    self.compiler.comparison(left, op, token, operand)
                }
            }?;
        }
        let Some((precedence, operator)) = next else { return Ok(Some(operand)) };
        let token = self.advance();
        let operator = match operator {
            Infix::Or => Pending::Or(self.compiler.begin_or(operand, token)?),
            Infix::And => Pending::And(self.compiler.begin_then(operand, token)?),
            Infix::Binary(op) => Pending::Binary(operand, op, token),
            Infix::Comparison(op) => Pending::Comparison(operand, op, token),
        };
        pending.push((precedence, operator));
        Ok(None)
    }

    fn unary(&mut self) -> Result<Expression> {
        match (self.peek(0).text, self.peek(1).kind) {
            ("-", TokenKind::Number) => self.negated_literal(),
            ("(", TokenKind::Type(ty)) => self.cast(ty),
            ("+" | "-" | "~" | "!" | "++" | "--", _) => self.prefixed(),
            _ => self.primary().and_then(|operand| self.postfixed(operand)),
        }
    }

    fn negated_literal(&mut self) -> Result<Expression> {
        let (minus, literal) = (self.advance(), self.advance());
        let value = Value::parse_negated_literal(literal.text).map_err(malformed(literal))?;
        Ok(self.compiler.constant(value, minus.start..literal.span().end))
    }

    fn cast(&mut self, ty: Type) -> Result<Expression> {
        let (parenthesis, _) = (self.advance(), self.advance());
        self.expect(")", "')'")?;
        let operand = self.nested(Self::unary)?;
        self.compiler.cast(ty, parenthesis, operand)
    }

    fn prefixed(&mut self) -> Result<Expression> {
        let token = self.advance();
        let operand = self.nested(Self::unary)?;
        match find(token.text, &PREFIX_OPERATORS) {
            Some(op) => self.compiler.unary(op, token, operand),
            None => self.compiler.step(operand, token),
        }
    }

    fn postfixed(&mut self, mut operand: Expression) -> Result<Expression> {
        while matches!(self.peek(0).text, "++" | "--") {
            let token = self.advance();
            operand = self.compiler.step(operand, token)?;
        }
        Ok(operand)
    }

    fn primary(&mut self) -> Result<Expression> {
        let token = self.advance();
        match token.kind {
            TokenKind::Number | TokenKind::OtherLiteral => self.literal(token),
            TokenKind::Name if matches!(self.peek(0).text, "." | "(") => self.member(token),
            TokenKind::Name => {
                // Java allows `(x) = 1`.
                let next = self.tokens.iter().find(|next| next.text != ")");
                self.compiler.variable(token, next.is_some_and(|next| next.text == "="))
            }
            _ if token.text == "(" => self.parenthesized(token),
            _ => Err(token.instead_of("an expression")),
        }
    }

    fn literal(&mut self, token: Token) -> Result<Expression> {
        let value = Value::parse_literal(token.text).map_err(malformed(token))?;
        Ok(self.compiler.constant(value, token.span()))
    }

    fn parenthesized(&mut self, opening: Token) -> Result<Expression> {
        let inner = self.nested(Self::expression)?;
        let closing = self.expect(")", "an operator or ')'")?;
        Ok(inner.parenthesized(opening.start..closing.span().end))
    }

    /// A constant or a call, whose name starts with `first`.
    fn member(&mut self, first: Token) -> Result<Expression> {
        let (name, end) = self.qualified_name(first)?;
        if !self.eat("(") {
            let value =
                library::constant(&name).map_err(|cause| Rejection::new(first.start, cause))?;
            return Ok(self.compiler.constant(value, first.start..end));
        }
        let mut arguments = Vec::new();
        while arguments.is_empty() && self.peek(0).text != ")" || self.eat(",") {
            arguments.push(self.nested(Self::expression)?);
        }
        let closing = self.expect(")", "an operator, ',' or ')'")?;
        self.compiler.call(&name, &arguments, first.start..closing.span().end)
    }

    /// The name with its points, and where it ends.
    fn qualified_name(&mut self, first: Token) -> Result<(String, usize)> {
        // A variable hides a class of the same name (JLS 6.4.2).
        if self.peek(0).text == "." && self.compiler.is_variable(first.text) {
            let cause = format!("variable {} is primitive, and has no members", quote(first.text));
            return Err(Rejection::new(first.start, cause));
        }
        let (mut name, mut end) = (first.text.to_owned(), first.span().end);
        while self.eat(".") {
            let part = self.name()?;
            name.extend([".", part.text]);
            end = part.span().end;
        }
        Ok((name, end))
    }

    fn name(&mut self) -> Result<Token<'a>> {
        let token = self.advance();
        if token.kind == TokenKind::Name { Ok(token) } else { Err(token.instead_of("a name")) }
    }

    /// Every recursion passes through here.
    fn nested(&mut self, parse: fn(&mut Self) -> Result<Expression>) -> Result<Expression> {
        if self.depth == NESTING_LIMIT {
            let cause = format!("nesting is deeper than the limit of {NESTING_LIMIT} levels");
            return Err(Rejection::new(self.peek(0).start, cause));
        }
        self.depth += 1;
        let expression = parse(self);
        self.depth -= 1;
        expression
    }

    fn peek(&self, ahead: usize) -> Token<'a> {
        self.tokens[ahead.min(self.tokens.len() - 1)]
    }

    fn advance(&mut self) -> Token<'a> {
        let token = self.peek(0);
        if token.kind != TokenKind::End {
            self.tokens = &self.tokens[1..];
        }
        token
    }

    fn eat(&mut self, text: &str) -> bool {
        let is_next = self.peek(0).text == text;
        if is_next {
            self.advance();
        }
        is_next
    }

    /// Takes the token `text`. `expected` describes all that could stand there.
    fn expect(&mut self, text: &str, expected: &str) -> Result<Token<'a>> {
        let token = self.advance();
        if token.text == text { Ok(token) } else { Err(token.instead_of(expected)) }
    }
}

fn malformed(literal: Token) -> impl FnOnce(LiteralError) -> Rejection {
    move |error| {
        let cause = format!("{}: {}", error.kind(), quote(literal.text));
        Rejection::new(literal.start + error.position(), cause)
    }
}
