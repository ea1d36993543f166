//! The table's operations in a small format. Operands and results are passed as the equal `F32`.

use core::num::FpCategory;

use super::{Case, MAX_OPERANDS, Operation, SmallFormat, ValueType};
use crate::kernel::modes::Kind;
use crate::{DynFloat, Env, F32, IeeeClass, Modes, ParseFloatError, Round};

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
        let case = Case { format: F32::FORMAT, operation, operands };
        let first = F32::from_bits(operands[0] as u32);
        let kind = match operation {
            // These never round. But a zero or a NaN may have only one sign.
            Neg | Abs | CopySign => {
                let signed = F32::from_bits(in_f32(&case, env) as u32);
                return self.decode(self.encode(signed)).to_bits().into();
            }
            Class => return self.class_of(first) as u128,
            NextUp | NextDown => {
                let toward =
                    if operation == NextUp { Round::TowardPositive } else { Round::TowardNegative };
                let modes =
                    Modes::NONE.with(Modes::DEFAULT_NAN, env.modes().contains(Modes::DEFAULT_NAN));
                let mut directed = env.redirected(toward).with_modes(modes);
                let beside = F32::from_bits(in_f32(&case, env) as u32);
                return self.convert_from(beside.into(), &mut directed).to_bits().into();
            }
            // The flags are those of the remainder, which may be flushed.
            FmodQuotient | RemainderQuotient => {
                self.run(
                    if operation == FmodQuotient { Fmod } else { Remainder },
                    operands,
                    env,
                    in_f32,
                );
                Kind::Other
            }
            RoundToIntegral | RoundToIntegralExact | Floor | Ceil | Trunc | RoundTiesAway
            | RoundTiesEven => Kind::Integral,
            ToInt { .. } => Kind::ToInteger,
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

    fn class_of(self, value: F32) -> IeeeClass {
        let is_subnormal = value.log_b().is_some_and(|exponent| exponent < 1 - self.bias());
        let category = if is_subnormal { FpCategory::Subnormal } else { value.classify() };
        IeeeClass::of(category, value.is_sign_negative(), value.is_signaling())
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
