//! A checked program, as instructions for a stack machine. Being flat, it runs and is dropped
//! without recursion, however long a chain of operators was.

use std::ops::Range;

use nkfloat::java::{BinaryOp, Comparison, Type, UnaryOp, Value};

use super::library::Method;

pub struct Program {
    pub instructions: Vec<Instruction>,
    /// The type of each variable.
    pub variables: Vec<Type>,
}

pub struct Instruction {
    pub operation: Operation,
    pub origin: Origin,
}

/// Where an operation stands in the source, in bytes.
#[derive(Clone)]
pub struct Origin {
    /// The operator or the method's name.
    pub operator: usize,
    /// The whole expression.
    pub span: Range<usize>,
}

/// Each takes its operands from the stack and leaves its result there. A variable is an index
/// into [`Program::variables`], and the target of a jump one into [`Program::instructions`].
#[derive(Clone, Copy)]
pub enum Operation {
    Push(Value),
    Load(usize),
    Unary(UnaryOp),
    Binary(BinaryOp),
    Compare(Comparison),
    Cast(Type),
    Call(&'static Method),
    Assign(usize),
    /// The left operand is the variable's value from before the right one was evaluated.
    CompoundAssign(usize, BinaryOp),
    /// `++` or `--`, with the variable's value as the operand.
    Increment {
        variable: usize,
        step: Increment,
    },
    /// Ends an expression statement.
    Discard,
    Jump(usize),
    JumpIfFalse(usize),
}

#[derive(Clone, Copy)]
pub struct Increment {
    pub is_increment: bool,
    pub is_postfix: bool,
}
