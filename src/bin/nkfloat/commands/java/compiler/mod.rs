//! Does to each construct what `javac` does: checks its types, folds it if it is a constant
//! expression (JLS 15.29), and otherwise appends its code to that of its operands.

mod conditional;
mod variables;

use std::collections::HashMap;
use std::ops::Range;

use nkfloat::java::{BinaryOp, Comparison, Error, Type, UnaryOp, Value};

pub use conditional::{ElseBranch, ThenBranch};
use variables::Variable;

use super::code::{Instruction, Operation, Origin, Program};
use super::flow::{Flow, Outcomes};
use super::lexer::Token;
use super::library::{self, Kind};
use super::rejection::{Rejection, Result};

#[derive(Default)]
pub struct Compiler<'a> {
    instructions: Vec<Instruction>,
    variables: Vec<Variable<'a>>,
    variables_by_name: HashMap<&'a str, usize>,
    /// After the last instruction.
    flow: Flow,
}

/// What is known of an expression whose code has been appended.
pub struct Expression {
    kind: Kind,
    constant: Option<Value>,
    role: Role,
    /// In the source.
    span: Range<usize>,
    first_instruction: usize,
    /// For a `boolean` whose value tells which assignments were made.
    outcomes: Option<Box<Outcomes>>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    Variable(usize),
    /// An assignment, an increment or a call, which may stand before a `;` (JLS 14.8).
    Statement,
    Other,
}

impl Expression {
    /// The type, where a `String` will not do.
    pub fn ty(&self) -> Result<Type> {
        match self.kind {
            Kind::Primitive(ty) => Ok(ty),
            Kind::String => Err(Rejection::new(self.span.start, "a String can only be printed")),
        }
    }

    /// The same, in parentheses that cover `span`.
    pub fn parenthesized(self, span: Range<usize>) -> Self {
        let role = if self.role == Role::Statement { Role::Other } else { self.role };
        Self { role, span, ..self }
    }

    /// The start of the expression that `operator` makes of this one, up to the byte `end`.
    fn extend(&self, operator: Token, end: usize) -> Site {
        let span = self.span.start.min(operator.start)..end;
        Site {
            origin: Origin { operator: operator.start, span },
            first_instruction: self.first_instruction,
        }
    }
}

/// Where an expression that is about to be completed lies, in the source and in the code.
#[derive(Clone)]
struct Site {
    origin: Origin,
    first_instruction: usize,
}

impl Site {
    fn expression(self, kind: Kind) -> Expression {
        Expression {
            kind,
            constant: None,
            role: Role::Other,
            span: self.origin.span,
            first_instruction: self.first_instruction,
            outcomes: None,
        }
    }
}

/// Turns a type error into the rejection of `operator`.
fn misused(operator: Token) -> impl FnOnce(Error) -> Rejection {
    move |error| Rejection::new(operator.start, format!("{error} for '{}'", operator.text))
}

impl Compiler<'_> {
    /// The program, which prints the value of the last expression.
    pub fn finish(self) -> Program {
        let variables = self.variables.iter().filter_map(|variable| variable.ty).collect();
        Program { instructions: self.instructions, variables }
    }

    pub fn statement(&mut self, expression: Expression, semicolon: Token) -> Result<()> {
        if expression.role != Role::Statement {
            let cause = "not a statement; only the last expression is printed, and it takes no ';'";
            return Err(Rejection::new(expression.span.start, cause));
        }
        self.append(Operation::Discard, &self.leaf(semicolon.span()));
        Ok(())
    }

    /// A literal or a named constant.
    pub fn constant(&mut self, value: Value, span: Range<usize>) -> Expression {
        self.fold(value, self.leaf(span))
    }

    pub fn unary(&mut self, op: UnaryOp, token: Token, operand: Expression) -> Result<Expression> {
        let ty = op.result_type(operand.ty()?).map_err(misused(token))?;
        let constant = operand.constant.and_then(|value| value.unary(op).ok());
        let site = operand.extend(token, operand.span.end);
        let outcomes = operand.outcomes.map(|outcomes| Box::new(outcomes.negate()));
        Ok(Expression { outcomes, ..self.operate(Operation::Unary(op), ty, constant, site) })
    }

    pub fn cast(
        &mut self,
        ty: Type,
        parenthesis: Token,
        operand: Expression,
    ) -> Result<Expression> {
        operand.ty()?.check_cast(ty).map_err(|error| Rejection::new(parenthesis.start, error))?;
        let constant = operand.constant.and_then(|value| value.cast(ty).ok());
        let site = operand.extend(parenthesis, operand.span.end);
        Ok(self.operate(Operation::Cast(ty), ty, constant, site))
    }

    pub fn binary(
        &mut self,
        left: Expression,
        op: BinaryOp,
        token: Token,
        right: Expression,
    ) -> Result<Expression> {
        let ty = op.result_type(left.ty()?, right.ty()?).map_err(misused(token))?;
        // An expression that throws is no constant: it throws if and when it is run.
        let constant = left.constant.zip(right.constant).and_then(|(a, b)| a.binary(op, b).ok());
        Ok(self.operate(Operation::Binary(op), ty, constant, left.extend(token, right.span.end)))
    }

    pub fn comparison(
        &mut self,
        left: Expression,
        op: Comparison,
        token: Token,
        right: Expression,
    ) -> Result<Expression> {
        let ty = op.result_type(left.ty()?, right.ty()?).map_err(misused(token))?;
        let truth = left.constant.zip(right.constant).and_then(|(a, b)| a.compare(op, b).ok());
        let site = left.extend(token, right.span.end);
        Ok(self.operate(Operation::Compare(op), ty, truth.map(Value::Boolean), site))
    }

    /// A call, which covers `span`.
    pub fn call(
        &mut self,
        name: &str,
        arguments: &[Expression],
        span: Range<usize>,
    ) -> Result<Expression> {
        let types = arguments.iter().map(Expression::ty).collect::<Result<Vec<Type>>>()?;
        let method =
            library::method(name, &types).map_err(|cause| Rejection::new(span.start, cause))?;
        let mut site = self.leaf(span);
        if let Some(first) = arguments.first() {
            site.first_instruction = first.first_instruction;
        }
        self.append(Operation::Call(method), &site);
        Ok(Expression { role: Role::Statement, ..site.expression(method.result) })
    }

    /// The site of an expression that has no operands.
    fn leaf(&self, span: Range<usize>) -> Site {
        Site {
            origin: Origin { operator: span.start, span },
            first_instruction: self.instructions.len(),
        }
    }

    /// Completes an expression with `operation`, unless its value is known.
    fn operate(
        &mut self,
        operation: Operation,
        ty: Type,
        constant: Option<Value>,
        site: Site,
    ) -> Expression {
        if let Some(value) = constant {
            return self.fold(value, site);
        }
        self.append(operation, &site);
        site.expression(Kind::Primitive(ty))
    }

    /// Replaces the code of an expression by its value. Having been computed as a `Value`, that is
    /// strict whichever mode the program runs in.
    fn fold(&mut self, value: Value, site: Site) -> Expression {
        self.instructions.truncate(site.first_instruction);
        self.append(Operation::Push(value), &site);
        Expression { constant: Some(value), ..site.expression(Kind::Primitive(value.ty())) }
    }

    /// Returns the index of the new instruction.
    fn append(&mut self, operation: Operation, site: &Site) -> usize {
        self.instructions.push(Instruction { operation, origin: site.origin.clone() });
        self.instructions.len() - 1
    }
}
