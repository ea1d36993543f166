//! The table's operations in a small format. Operands and results are in its own encoding.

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
        let is_float = |index| operation.operand_types().get(index) == Some(&ValueType::Float);
        let floats: [u8; MAX_OPERANDS] =
            core::array::from_fn(|index| if is_float(index) { operands[index] as u8 } else { 0 });
        let compute = |floats: [F32; MAX_OPERANDS], env: &mut Env| {
            let operands = core::array::from_fn(|index| {
                if is_float(index) { floats[index].to_bits().into() } else { operands[index] }
            });
            in_f32(&Case { format: F32::FORMAT, operation, operands }, env)
        };
        let result = |floats, env: &mut Env| F32::from_bits(compute(floats, env) as u32);
        let decoded = || floats.map(|bits| self.decode(bits));
        let kind = match operation {
            // These never round. But a zero or a NaN may have only one sign.
            Neg | Abs | CopySign => return self.encode(result(decoded(), env)).into(),
            Class => return self.class_of(self.decode(floats[0])) as u128,
            NextUp | NextDown => {
                let toward =
                    if operation == NextUp { Round::TowardPositive } else { Round::TowardNegative };
                let modes =
                    Modes::NONE.with(Modes::DEFAULT_NAN, env.modes().contains(Modes::DEFAULT_NAN));
                let mut directed = env.redirected(toward).with_modes(modes);
                return self.import(result(decoded(), env), &mut directed).into();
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
        if operation.result_type() != ValueType::Float {
            return self.observe(kind, floats, env, &compute);
        }
        self.compute(kind, floats, env, &result).into()
    }

    fn class_of(self, value: F32) -> IeeeClass {
        let is_subnormal = value.log_b().is_some_and(|exponent| exponent < 1 - self.bias());
        let category = if is_subnormal { FpCategory::Subnormal } else { value.classify() };
        IeeeClass::of(category, value.is_sign_negative(), value.is_signaling())
    }

    /// A conversion into this format.
    #[inline]
    pub fn convert_from(self, value: DynFloat, env: &mut Env) -> u8 {
        // The commonest source is worth code of its own, in which its fields are constants.
        if value.format() == F32::FORMAT {
            return self.import(F32::from_bits(value.to_bits() as u32), env);
        }
        self.import(value, env)
    }

    /// A conversion out of this format. `from_f32` converts from `F32` to the target.
    pub fn convert_to(
        self,
        bits: u8,
        env: &mut Env,
        from_f32: &dyn Fn(F32, &mut Env) -> u128,
    ) -> u128 {
        self.export(bits, env, from_f32)
    }

    /// The value of decimal or hex text, as the equal `F32`.
    pub fn read(self, text: &str, env: &mut Env) -> Result<F32, ParseFloatError> {
        self.parse(text, env).map(|bits| self.decode(bits))
    }
}
