//! The table's operations in a small format. Operands and results are passed as the equal `F32`.

use super::{Case, MAX_OPERANDS, Operation, SmallFormat, ValueType};
use crate::kernel::modes::Kind;
use crate::{DynFloat, Env, F32, ParseFloatError};

impl SmallFormat {
    /// The result of an operation that rounds at most once. `in_f32` computes the operation in
    /// `F32`.
    pub fn run(
        self,
        operation: Operation,
        operands: [u128; MAX_OPERANDS],
        env: &mut Env,
        in_f32: &dyn Fn(&Case, &mut Env) -> u128,
    ) -> u128 {
        use Operation::*;
        let kind = match operation {
            // `abs` never rounds, ignores the modes, and gives a value that the format holds.
            Abs => return in_f32(&Case { format: F32::FORMAT, operation, operands }, env),
            RoundToIntegral
            | RoundToIntegralExact
            | Floor
            | Ceil
            | Trunc
            | RoundTiesAway
            | RoundTiesEven
            | ToInt { .. } => Kind::Integral,
            _ => Kind::Other,
        };
        let is_float = |index| operation.operand_types().get(index) == Some(&ValueType::Float);
        let floats: [u8; MAX_OPERANDS] = core::array::from_fn(|index| {
            if is_float(index) { self.encode(F32::from_bits(operands[index] as u32)) } else { 0 }
        });
        let compute = |floats: [F32; MAX_OPERANDS], env: &mut Env| {
            let operands = core::array::from_fn(|index| {
                if is_float(index) { floats[index].to_bits().into() } else { operands[index] }
            });
            in_f32(&Case { format: F32::FORMAT, operation, operands }, env)
        };
        if operation.result_type() != ValueType::Float {
            return self.observe(kind, floats, env, &compute);
        }
        let result = |floats, env: &mut Env| F32::from_bits(compute(floats, env) as u32);
        self.decode(self.compute(kind, floats, env, &result)).to_bits().into()
    }

    /// A conversion into this format.
    pub fn convert_from(self, value: DynFloat, env: &mut Env) -> F32 {
        self.decode(self.import(value, env))
    }

    /// A conversion out of this format. `from_f32` converts from `F32` to the target.
    pub fn convert_to(
        self,
        value: F32,
        env: &mut Env,
        from_f32: &dyn Fn(F32, &mut Env) -> DynFloat,
    ) -> DynFloat {
        self.export(self.encode(value), env, from_f32)
    }

    /// The value of decimal or hex text.
    pub fn read(self, text: &str, env: &mut Env) -> Result<F32, ParseFloatError> {
        self.parse(text, env).map(|bits| self.decode(bits))
    }
}
