//! Calls the library. A named format computes in its `Float` type, and any other as `DynFloat`.
//!
//! A value is *written* in the encoding that the user sees, and *held* in the library's. The two
//! differ for `extF80`, and for a small format, which is held as the equal `F32`.

use nkfloat::catalog::Operation::{Abs, Class, Convert, CopySign, FromInt, Neg};
use nkfloat::catalog::{Case, FloatType, MAX_OPERANDS, Operation, SmallFormat, ValueType};
use nkfloat::small::E8M0Fnu;
use nkfloat::{BinaryFloat, DynFloat, Env, F32, F64, F80, Format, ParseFloatError, Round, java};

use super::form::Form;

/// `$named` with `$T` standing for the `Float` type of a named format, or else `$run_time`.
macro_rules! match_float_type {
    ($float:expr, $T:ident => $named:expr, _ => $run_time:expr) => {
        match_float_type!(
            @each [F16 Bf16 F32 F32Ext F64 F64Ext F80 F128] $float, $T, $named, $run_time
        )
    };
    (@each [$($name:ident)*] $float:expr, $T:ident, $named:expr, $run_time:expr) => {
        match $float {
            $(FloatType::$name => {
                type $T = nkfloat::$name;
                $named
            })*
            _ => $run_time,
        }
    };
}

fn typed<T: BinaryFloat>(value: DynFloat) -> T {
    T::from_u128_bits(value.to_bits())
}

/// The type that computes for `float`.
fn holder(float: FloatType) -> FloatType {
    if let FloatType::Small(_) = float { FloatType::F32 } else { float }
}

#[inline(always)]
fn padded(operands: &[u128]) -> [u128; MAX_OPERANDS] {
    std::array::from_fn(|index| operands.get(index).copied().unwrap_or(0))
}

/// An operation or a conversion whose code has been looked up, to run on many cases.
#[derive(Clone, Copy)]
pub struct Computation {
    from: FloatType,
    to: FloatType,
    /// The format that `from` is held in.
    format: Format,
    operation: Operation,
    form: Form,
}

impl Computation {
    /// An operation within one format, or between it and an integer.
    pub fn of(float: FloatType, operation: Operation) -> Self {
        let form = match_float_type!(
            holder(float),
            T => Form::of::<T>(operation),
            _ => Form::of::<DynFloat>(operation)
        );
        Self { from: float, to: float, format: float.format(), operation, form }
    }

    pub fn of_conversion(from: FloatType, to: FloatType) -> Self {
        let dynamic = Form::of_conversion::<DynFloat, DynFloat>();
        let form = match_float_type!(
            holder(from),
            T => match_float_type!(to, U => Form::of_conversion::<T, U>(), _ => dynamic),
            _ => dynamic
        );
        Self { from, to, format: from.format(), operation: Convert(to.format()), form }
    }

    /// The operands and the result are as they are written.
    #[inline(always)]
    pub fn run(&self, operands: &[u128], env: &mut Env) -> u128 {
        match self.from {
            FloatType::Small(small) => self.run_on_small(small, operands, env),
            FloatType::F80 => self.run_on_x87(operands, env),
            _ => self.run_on_held(operands, env),
        }
    }

    #[inline(never)]
    fn run_on_small(&self, small: SmallFormat, operands: &[u128], env: &mut Env) -> u128 {
        if let Convert(_) = self.operation {
            let from_f32 =
                |value: F32, env: &mut Env| self.run_on_held(&[value.to_bits().into()], env);
            return small.convert_to(operands[0] as u8, env, &from_f32);
        }
        small.run(self.operation, padded(operands), env, &|case, env| {
            let is_own = case.operation == self.operation;
            let form = if is_own { self.form } else { Form::of::<F32>(case.operation) };
            form.run(case, env)
        })
    }

    #[inline(never)]
    fn run_on_x87(&self, operands: &[u128], env: &mut Env) -> u128 {
        let mut held = match self.operation {
            Neg | Abs | CopySign | Class | FromInt(_) => padded(operands),
            _ => self.from.read_operands(padded(operands), env),
        };
        for (bits, &operand) in held.iter_mut().zip(self.operation.operand_types()) {
            if operand == ValueType::Float {
                *bits = self.from.decode(*bits).to_bits();
            }
        }
        let (result, sign) = (self.run_on_held(&held, env), 1 << (self.from.width() - 1));
        match self.operation {
            // As on the x87, a change of sign keeps an encoding that is not canonical.
            Neg | Abs | CopySign => operands[0] & !sign | result & sign,
            _ => result,
        }
    }

    /// The operands are as they are held, and the result is as it is written.
    #[inline(always)]
    fn run_on_held(&self, operands: &[u128], env: &mut Env) -> u128 {
        let Self { format, operation, .. } = *self;
        if let FloatType::Small(small) = self.to {
            return small.convert_from(DynFloat::from_bits(format, operands[0]), env).into();
        }
        let result = self.form.run(&Case { format, operation, operands: padded(operands) }, env);
        match self.to {
            FloatType::F80 if operation.result_type() == ValueType::Float => {
                F80::from_bits(result).to_x87_bits()
            }
            _ => result,
        }
    }
}

/// An operation whose operands and result are all floats, as they are held.
pub fn operation(
    float: FloatType,
    operation: Operation,
    operands: [u128; MAX_OPERANDS],
    env: &mut Env,
) -> u128 {
    let written = operands.map(|bits| float.encode(DynFloat::from_bits(float.format(), bits)));
    float.decode(Computation::of(float, operation).run(&written, env)).to_bits()
}

/// The values above and below `value`. Past an end of the range there is none, or `value` itself.
pub fn neighbours(float: FloatType, value: DynFloat) -> [Option<DynFloat>; 2] {
    let FloatType::Small(_) = float else { return [value.next_up(), value.next_down()].map(Some) };
    let all = || (0..1 << float.width()).map(|bits| float.decode(bits));
    [
        all().filter(|&x| x > value).min_by(DynFloat::total_cmp),
        all().filter(|&x| x < value).max_by(DynFloat::total_cmp),
    ]
}

pub fn from_text(to: FloatType, text: &str, env: &mut Env) -> Result<DynFloat, ParseFloatError> {
    if let FloatType::Small(small) = to {
        return small.read(text, env).map(DynFloat::from);
    } else if to == FloatType::Scale {
        let odd = F64::parse_with(text, &mut Env::new(Round::ToOdd))?;
        return Ok(to.decode(odd.convert_with::<E8M0Fnu>(env).to_bits().into()));
    }
    match_float_type!(
        to,
        T => T::parse_with(text, env).map(DynFloat::from),
        _ => DynFloat::parse_with(to.format(), text, env)
    )
}

/// The shortest digits that read back, with an exponent.
pub fn to_text(from: FloatType, value: DynFloat) -> String {
    match_float_type!(from, T => format!("{:e}", typed::<T>(value)), _ => format!("{value:e}"))
}

/// What Java's `toString` gives for the `float` or `double` that `T` is.
pub fn to_java<T: BinaryFloat + Into<java::Value>>(value: DynFloat) -> String {
    let value: java::Value = typed::<T>(value).into();
    value.to_string()
}
