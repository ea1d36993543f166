//! Declaring, reading and assigning local variables.

use nkfloat::java::{BinaryOp, Error, Type, Value};

use super::{Compiler, Expression, Role, Site, misused};
use crate::arguments::suggest::nearest;
use crate::commands::java::code::{Increment, Operation};
use crate::commands::java::lexer::Token;
use crate::commands::java::library::Kind;
use crate::commands::java::rejection::{Rejection, Result};
use crate::output::escape::quote;

/// Comparing two names takes time in the product of their lengths, so a longer name gets no
/// suggestion.
const LONGEST_NAME_TO_LIKEN: usize = 40;

pub struct Variable<'a> {
    name: &'a str,
    /// `None` only inside the initializer of a `var`.
    pub ty: Option<Type>,
    mutability: Mutability,
    /// The value of a constant variable (JLS 4.12.4).
    constant: Option<Value>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Mutability {
    Mutable,
    /// `final` with no initializer.
    AssignableOnce,
    Final,
}

impl<'a> Compiler<'a> {
    pub fn is_variable(&self, name: &str) -> bool {
        self.variables_by_name.contains_key(name)
    }

    /// Brings a variable into scope, which includes its own initializer. `ty` is `None` for `var`.
    pub fn declare(
        &mut self,
        name: Token<'a>,
        ty: Option<Type>,
        is_final: bool,
        has_initializer: bool,
    ) -> Result<usize> {
        let variable = self.variables.len();
        if self.variables_by_name.insert(name.text, variable).is_some() {
            return Err(complain(name.start, name.text, "is already defined"));
        }
        if ty.is_none() && !has_initializer {
            return Err(complain(name.start, name.text, "needs an initializer to give it a type"));
        }
        let mutability = match (is_final, has_initializer) {
            (false, _) => Mutability::Mutable,
            (true, false) => Mutability::AssignableOnce,
            (true, true) => Mutability::Final,
        };
        self.variables.push(Variable { name: name.text, ty, mutability, constant: None });
        self.flow.declare(variable);
        Ok(variable)
    }

    pub fn initialize(&mut self, variable: usize, value: Expression) -> Result<()> {
        let ty = *self.variables[variable].ty.get_or_insert(value.ty()?);
        let site = self.leaf(value.span.clone());
        let constant = self.convert_for_assignment(value, ty)?;
        if self.variables[variable].mutability == Mutability::Final {
            self.variables[variable].constant = constant;
        }
        self.flow.assign(variable);
        self.append(Operation::Assign(variable), &site);
        self.append(Operation::Discard, &site);
        Ok(())
    }

    /// A variable's name. As the target of `=` it is not read, and has no code.
    pub fn variable(&mut self, name: Token, is_target: bool) -> Result<Expression> {
        let &variable = self.variables_by_name.get(name.text).ok_or_else(|| self.unknown(name))?;
        let Variable { ty: Some(ty), constant, .. } = self.variables[variable] else {
            return Err(complain(name.start, name.text, "is used before its type is known"));
        };
        let site = self.leaf(name.span());
        let expression = if is_target {
            site.expression(Kind::Primitive(ty))
        } else if self.flow.may_be_unassigned(variable) {
            return Err(complain(name.start, name.text, "might not have been initialized"));
        } else {
            self.operate(Operation::Load(variable), ty, constant, site)
        };
        Ok(Expression { role: Role::Variable(variable), ..expression })
    }

    /// `target = value`, or with `op` a compound assignment.
    pub fn assignment(
        &mut self,
        target: Expression,
        op: Option<BinaryOp>,
        token: Token,
        value: Expression,
    ) -> Result<Expression> {
        let variable = self.record_assignment(&target, token)?;
        let (ty, site) = (target.ty()?, target.extend(token, value.span.end));
        let operation = if let Some(op) = op {
            op.result_type(ty, value.ty()?).map_err(misused(token))?;
            Operation::CompoundAssign(variable, op)
        } else {
            self.convert_for_assignment(value, ty)?;
            Operation::Assign(variable)
        };
        Ok(self.store(operation, ty, site))
    }

    /// `++` or `--`, before or after `target`.
    pub fn step(&mut self, target: Expression, token: Token) -> Result<Expression> {
        let variable = self.record_assignment(&target, token)?;
        let ty = target.ty()?;
        if !ty.is_numeric() {
            return Err(misused(token)(Error::BadOperand(ty)));
        }
        let is_postfix = token.start > target.span.start;
        let step = Increment { is_increment: token.text == "++", is_postfix };
        let site = target.extend(token, target.span.end.max(token.span().end));
        Ok(self.store(Operation::Increment { variable, step }, ty, site))
    }

    fn store(&mut self, operation: Operation, ty: Type, site: Site) -> Expression {
        Expression { role: Role::Statement, ..self.operate(operation, ty, None, site) }
    }

    /// Checks that `value` may be assigned to a `ty`. A constant is converted now, and returned.
    fn convert_for_assignment(&mut self, value: Expression, ty: Type) -> Result<Option<Value>> {
        let reject = |error| Rejection::new(value.span.start, error);
        let Some(constant) = value.constant else {
            return value.ty()?.check_assignment(ty).map(|()| None).map_err(reject);
        };
        let converted = constant.store_constant_as(ty).map_err(reject)?;
        self.instructions[value.first_instruction].operation = Operation::Push(converted);
        Ok(Some(converted))
    }

    /// Checks that `target` is a variable that may be assigned here, and returns it.
    fn record_assignment(&mut self, target: &Expression, operator: Token) -> Result<usize> {
        let Role::Variable(variable) = target.role else {
            let cause = format!("'{}' needs a variable to assign to", operator.text);
            return Err(Rejection::new(target.span.start, cause));
        };
        let Variable { name, mutability, .. } = self.variables[variable];
        match mutability {
            Mutability::Final => Err(complain(target.span.start, name, "is final")),
            Mutability::AssignableOnce if self.flow.may_be_assigned(variable) => {
                Err(complain(target.span.start, name, "is final, and might already be assigned"))
            }
            _ => {
                self.flow.assign(variable);
                Ok(variable)
            }
        }
    }

    fn unknown(&self, name: Token) -> Rejection {
        let names = self.variables.iter().map(|variable| variable.name);
        let meant = nearest(name.text, names.filter(|name| name.len() <= LONGEST_NAME_TO_LIKEN));
        let advice = meant.map(|meant| format!("; did you mean {}?", quote(meant)));
        let cause = format!("unknown name {}{}", quote(name.text), advice.unwrap_or_default());
        Rejection::new(name.start, cause)
    }
}

fn complain(offset: usize, name: &str, fault: &str) -> Rejection {
    Rejection::new(offset, format!("variable {} {fault}", quote(name)))
}
