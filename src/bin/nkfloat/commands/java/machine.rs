//! Runs a program in one mode, an instruction at a time.

use nkfloat::java::{Error, Mode, Operand, Type, Value};

use super::code::{Instruction, Operation, Program};
use super::library::{Datum, Method};

pub struct Machine<'a, M: Mode> {
    instructions: &'a [Instruction],
    next: usize,
    variables: Vec<Value>,
    stack: Vec<Operand<M>>,
    /// If set, this is the value on top of the stack. No operator takes a `String`, so there is at
    /// most one.
    string: Option<String>,
}

impl<'a, M: Mode> Machine<'a, M> {
    pub fn new(program: &'a Program) -> Self {
        // No variable is read before it is assigned: these values only carry the types.
        let placeholder = |&ty: &Type| Value::Int(0).cast(ty).unwrap_or(Value::Boolean(false));
        Self {
            instructions: &program.instructions,
            next: 0,
            variables: program.variables.iter().map(placeholder).collect(),
            stack: Vec::new(),
            string: None,
        }
    }

    /// The value of the last expression, as if it were passed to a method.
    pub fn run(mut self) -> Result<Datum, Error> {
        while self.step()?.is_some() {}
        Ok(match self.string.take() {
            Some(string) => Datum::String(string),
            None => Datum::Primitive(self.pop().to_standard()),
        })
    }

    /// Executes the next instruction and returns it, unless the program has ended.
    pub fn step(&mut self) -> Result<Option<&'a Instruction>, Error> {
        let Some(instruction) = self.instructions.get(self.next) else { return Ok(None) };
        self.next += 1;
        let result = self.execute(instruction.operation)?;
        self.stack.extend(result);
        Ok(Some(instruction))
    }

    pub fn top(&self) -> Option<Operand<M>> {
        self.stack.last().copied()
    }

    /// Returns what the operation leaves on the stack.
    fn execute(&mut self, operation: Operation) -> Result<Option<Operand<M>>, Error> {
        Ok(match operation {
            Operation::Push(value) => Some(value.to_operand()),
            Operation::Load(variable) => Some(self.variables[variable].to_operand()),
            Operation::Unary(op) => Some(self.pop().unary(op)?),
            Operation::Binary(op) => {
                let right = self.pop();
                Some(self.pop().binary(op, right)?)
            }
            Operation::Compare(comparison) => {
                let right = self.pop();
                Some(Operand::Boolean(self.pop().compare(comparison, right)?))
            }
            Operation::Cast(ty) => Some(self.pop().cast(ty)?),
            Operation::Call(method) => self.call(method)?,
            Operation::Assign(variable) => {
                let right = self.pop();
                self.variables[variable].assign(right)?;
                Some(self.variables[variable].to_operand())
            }
            Operation::CompoundAssign(variable, op) => {
                let right = self.pop();
                let mut value = self.pop().to_standard();
                value.compound_assign(op, right)?;
                self.variables[variable] = value;
                Some(value.to_operand())
            }
            Operation::Increment { variable, step } => {
                let before = self.pop();
                let value = &mut self.variables[variable];
                if step.is_increment { value.increment() } else { value.decrement() }?;
                Some(if step.is_postfix { before } else { value.to_operand() })
            }
            Operation::Discard => {
                (self.string, self.stack) = (None, Vec::new());
                None
            }
            Operation::Jump(target) => {
                self.next = target;
                None
            }
            Operation::JumpIfFalse(target) => {
                if self.pop() == Operand::Boolean(false) {
                    self.next = target;
                }
                None
            }
        })
    }

    fn call(&mut self, method: &Method) -> Result<Option<Operand<M>>, Error> {
        let operands = self.stack.drain(self.stack.len() - method.parameters.len()..);
        let arguments = operands.zip(method.parameters).map(|(operand, &ty)| operand.store_as(ty));
        Ok(match (method.body)(&arguments.collect::<Result<Vec<Value>, Error>>()?) {
            Datum::Primitive(value) => Some(value.to_operand()),
            Datum::String(string) => {
                self.string = Some(string);
                None
            }
        })
    }

    fn pop(&mut self) -> Operand<M> {
        self.stack.pop().expect("an operation follows the code of its operands")
    }
}
