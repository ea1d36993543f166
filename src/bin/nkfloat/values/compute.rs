//! Calls the library. Values travel as `DynFloat`, but a named format computes in its `Float` type.

use nkfloat::catalog::{Case, FloatType, MAX_OPERANDS, Operation};
use nkfloat::{BinaryFloat, DynFloat, Env, F32, ParseFloatError, java};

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

/// An operation within one format, or between it and an integer, on the library's own encodings.
pub fn operation(
    float: FloatType,
    operation: Operation,
    operands: [u128; MAX_OPERANDS],
    env: &mut Env,
) -> u128 {
    if let FloatType::Small(small) = float {
        let in_f32 = |case: &Case, env: &mut Env| {
            self::operation(FloatType::F32, case.operation, case.operands, env)
        };
        return small.run(operation, operands, env, &in_f32);
    }
    let form = match_float_type!(
        float,
        T => Form::of::<T>(operation),
        _ => Form::of::<DynFloat>(operation)
    );
    form.run(&Case { format: float.format(), operation, operands }, env)
}

pub fn convert(from: FloatType, to: FloatType, value: DynFloat, env: &mut Env) -> DynFloat {
    if let FloatType::Small(small) = from {
        let from_f32 = |value: F32, env: &mut Env| convert(FloatType::F32, to, value.into(), env);
        return small.convert_to(typed(value), env, &from_f32);
    } else if let FloatType::Small(small) = to {
        return small.convert_from(value, env).into();
    }
    let dynamic = Form::of_conversion::<DynFloat, DynFloat>();
    let form = match_float_type!(
        from,
        T => match_float_type!(to, U => Form::of_conversion::<T, U>(), _ => dynamic),
        _ => dynamic
    );
    let case = Case::new(from.format(), Operation::Convert(to.format()), &[value.to_bits()]);
    DynFloat::from_bits(to.format(), form.run(&case, env))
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
