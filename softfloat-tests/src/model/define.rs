//! Each operation's definition.

use std::cmp::Ordering;
use std::num::FpCategory;

use nkfloat::catalog::{Case, CaseValue, Classes, Operation, Relations};
use nkfloat::{Flags, Round};

use super::constants::constant;
use super::exact::{Exact, product, quotient, remainder, sum};
use super::real::Real;
use super::value::Layout;
use super::value::Value::{self, Finite, Infinite, Nan};
use super::{elementary, rules};

pub(super) fn define(case: &Case) -> Exact {
    use Operation::*;
    let (layout, precision) = (Layout::of(case.format), case.format.precision());
    let [a, b, c] = case.operands;
    let value = |bits| Value::decode(case.format, bits);
    let quietly = |bits| Exact::Settled(bits, Flags::NONE);
    let invalid_if = |invalid| if invalid { Flags::INVALID } else { Flags::NONE };
    let integral = |mode, exact| match value(a) {
        Finite(value) if value.exponent < 0 => Exact::Integral { value, mode, exact },
        x => Exact::Value(x),
    };
    let comparison = |any_nan_signals: bool, result: fn(Option<Ordering>) -> u128| {
        let order = value(a).compare(&value(b));
        let signals = layout.is_signaling(a) || layout.is_signaling(b);
        Exact::Settled(result(order), invalid_if(signals || order.is_none() && any_nan_signals))
    };
    let by_magnitude =
        |side| match value(a & !layout.sign_bit).compare(&value(b & !layout.sign_bit)) {
            Some(Ordering::Equal) | None => choose(layout, a, b, side),
            Some(order) => quietly(if order == side { a } else { b }),
        };
    match case.operation {
        Add => sum(value(a), value(b)),
        Sub => sum(value(a), value(b ^ layout.sign_bit)),
        Mul => product(value(a), value(b)),
        Div => quotient(value(a), value(b), case.format),
        Recip => quotient(Finite(Real::new(false, 1, 0)), value(a), case.format),
        Fmod => remainder(value(a), value(b), false),
        Remainder => remainder(value(a), value(b), true),
        FmodQuotient | RemainderQuotient => match (value(a), value(b)) {
            (Finite(x), Finite(y)) if !y.is_zero() => {
                quietly(low_quotient(&x, &y, case.operation == RemainderQuotient).to_case_bits())
            }
            (x, y) => {
                Exact::Settled(0, invalid_if(matches!(remainder(x, y, false), Exact::Invalid)))
            }
        },
        DivEuclid => Exact::EuclideanQuotient,
        RemEuclid => match remainder(value(a), value(b), false) {
            Exact::Value(rest) if rest.is_below_zero() => sum(rest, value(b & !layout.sign_bit)),
            rest => rest,
        },
        Midpoint => match sum(value(a), value(b)) {
            Exact::Value(sum) => product(sum, Finite(Real::new(false, 1, -1))),
            other => other,
        },
        ToDegrees => product(value(a), factor("DEGREES_PER_RADIAN", layout)),
        ToRadians => product(value(a), factor("RADIANS_PER_DEGREE", layout)),
        MulAdd => match product(value(a), value(b)) {
            Exact::Value(product) => sum(product, value(c)),
            invalid => invalid,
        },
        Sqrt => match value(a) {
            x if x.is_negative() && !x.is_zero() => Exact::Invalid,
            Finite(x) => Exact::Value(Finite(x.sqrt(precision))),
            x => Exact::Value(x),
        },
        RoundToIntegral => integral(None, false),
        RoundToIntegralExact => integral(None, true),
        Floor => integral(Some(Round::TowardNegative), false),
        Ceil => integral(Some(Round::TowardPositive), false),
        Trunc => integral(Some(Round::TowardZero), false),
        RoundTiesAway => integral(Some(Round::NearestAway), false),
        RoundTiesEven => integral(Some(Round::NearestEven), false),
        // As x − trunc(x): the remainder by 1, but a zero has the sign of an exact difference.
        Fract => match remainder(value(a), Finite(Real::new(false, 1, 0)), false) {
            Exact::Value(fraction) if fraction.is_zero() => Exact::Cancelled,
            fraction => fraction,
        },
        Equal | EqualSignaling => comparison(case.operation == EqualSignaling, |order| {
            (order == Some(Ordering::Equal)).into()
        }),
        LessOrEqual | LessOrEqualQuiet => comparison(case.operation == LessOrEqual, |order| {
            matches!(order, Some(Ordering::Less | Ordering::Equal)).into()
        }),
        Less | LessQuiet => {
            comparison(case.operation == Less, |order| (order == Some(Ordering::Less)).into())
        }
        CompareQuiet => comparison(false, relations),
        CompareSignaling => comparison(true, relations),
        TotalCmp => quietly(relations(Some(layout.rank(a).cmp(&layout.rank(b))))),
        Minimum | Maximum | MinimumMagnitude | MaximumMagnitude
            if layout.is_nan(a) || layout.is_nan(b) =>
        {
            Exact::Value(Nan)
        }
        MinNum | MaxNum if layout.is_signaling(a) || layout.is_signaling(b) => Exact::Value(Nan),
        Minimum | MinimumNumber | Min | MinNum => choose(layout, a, b, Ordering::Less),
        Maximum | MaximumNumber | Max | MaxNum => choose(layout, a, b, Ordering::Greater),
        MinimumMagnitude | MinimumMagnitudeNumber => by_magnitude(Ordering::Less),
        MaximumMagnitude | MaximumMagnitudeNumber => by_magnitude(Ordering::Greater),
        Clamp => {
            let is = |x, side, y| value(x).compare(&value(y)) == Some(side);
            let raised = if is(a, Ordering::Less, b) { b } else { a };
            quietly(if is(raised, Ordering::Greater, c) { c } else { raised })
        }
        NextUp | NextDown if layout.is_nan(a) => Exact::Value(Nan),
        NextUp => quietly(next_up(layout, a)),
        NextDown => quietly(next_up(layout, a ^ layout.sign_bit) ^ layout.sign_bit),
        ScaleB => product(value(a), Finite(Real::new(false, 1, (b as i32).into()))),
        LogB => match value(a) {
            Finite(x) if !x.is_zero() => quietly(Some(x.log2() as i32).to_case_bits()),
            _ => Exact::Settled(None::<i32>.to_case_bits(), Flags::INVALID),
        },
        FrexpFraction => match (value(a), frexp_power(value(a), layout)) {
            (Nan, _) => quietly(a),
            (x, power) => product(x, Finite(Real::new(false, 1, -power))),
        },
        FrexpPower => quietly((frexp_power(value(a), layout) as i32).to_case_bits()),
        FromParts => Exact::Value(Finite(Real::new(a & 1 == 1, c, (b as i32).into()))),
        PartsExponent => quietly(finite(value(a)).map(|x| x.exponent as i32).to_case_bits()),
        PartsSignAndSignificand => {
            let parts = |x: Real| (x.negative, x.magnitude.bits_from(0).expect("it has N bits"));
            quietly(finite(value(a)).map(parts).to_case_bits())
        }
        Signum if layout.is_nan(a) => quietly(a),
        Signum => Exact::Value(Finite(Real::new(value(a).is_negative(), 1, 0))),
        Neg => quietly(a ^ layout.sign_bit),
        Abs => quietly(a & !layout.sign_bit),
        CopySign => quietly(a & !layout.sign_bit | b & layout.sign_bit),
        Class => quietly(1 << fclass_bit(layout, a)),
        Classify => quietly(classify(layout, a, &value(a))),
        Convert(_) => Exact::Value(value(a)),
        ToInt { target, exact } => Exact::Integer { value: value(a), target, exact },
        FromInt(source) => {
            let negative = a > rules::integer_limits(source).1;
            let magnitude = if negative { a.wrapping_neg() & source.mask() } else { a };
            Exact::Value(Finite(Real::new(negative, magnitude, 0)))
        }
        _ => elementary::define(case, precision),
    }
}

fn finite(value: Value) -> Option<Real> {
    if let Finite(x) = value { Some(x) } else { None }
}

fn relations(order: Option<Ordering>) -> u128 {
    Relations::from(order).to_case_bits()
}

/// The integer quotient's sign, and its magnitude modulo 2^31.
fn low_quotient(x: &Real, y: &Real, nearest: bool) -> i32 {
    let (dividend, divisor) = (x.with_sign(false), y.with_sign(false));
    let reduced = dividend.remainder(&divisor.mul(&Real::new(false, 1, 31)), false);
    let mode = if nearest { Round::NearestEven } else { Round::TowardZero };
    let (magnitude, _) = reduced.div(&divisor, 40).round_to_multiple(0, mode).expect("it is small");
    let low_bits = (magnitude % (1 << 31)) as i32;
    if x.negative == y.negative { low_bits } else { -low_bits }
}

/// The bit that RISC-V's `FCLASS` sets. Those of the numbers ascend as the numbers do.
fn fclass_bit(layout: Layout, bits: u128) -> usize {
    if layout.is_nan(bits) {
        return if layout.is_signaling(bits) { 8 } else { 9 };
    }
    let magnitude = bits & !layout.sign_bit;
    let from_zero =
        [1, layout.unit, layout.infinity].iter().filter(|&&least| magnitude >= least).count();
    if bits == magnitude { 4 + from_zero } else { 3 - from_zero }
}

/// A constant rounded to N bits, whatever the format's range.
fn factor(name: &str, layout: Layout) -> Value {
    let exact = constant(name);
    let quantum = exact.log2() - layout.fraction_bits;
    let (magnitude, _) = exact.round_to_multiple(quantum, Round::NearestEven).expect("N bits fit");
    Finite(Real::new(false, magnitude, quantum))
}

/// It leaves a fraction in [1/2, 1), or in [1, 2) if 1/2 is subnormal.
fn frexp_power(value: Value, layout: Layout) -> i64 {
    let nonzero = finite(value).filter(|x| !x.is_zero());
    nonzero.map_or(0, |x| x.log2() + i64::from(layout.min_exponent() < 0))
}

/// The operand on one `side` of the other, with −0 below +0, and a number before a NaN.
fn choose(layout: Layout, a: u128, b: u128, side: Ordering) -> Exact {
    let chosen = match (layout.is_nan(a), layout.is_nan(b)) {
        (true, true) => return Exact::Value(Nan),
        (true, false) => b,
        (false, false) if layout.rank(b).cmp(&layout.rank(a)) == side => b,
        (false, _) => a,
    };
    let signals = layout.is_signaling(a) || layout.is_signaling(b);
    Exact::Settled(chosen, if signals { Flags::INVALID } else { Flags::NONE })
}

fn next_up(layout: Layout, bits: u128) -> u128 {
    match bits {
        _ if bits == layout.infinity => bits,
        _ if bits == layout.sign_bit => 1,
        _ if bits > layout.sign_bit => bits - 1,
        _ => bits + 1,
    }
}

fn classify(layout: Layout, bits: u128, value: &Value) -> u128 {
    let category = match value {
        Nan => FpCategory::Nan,
        Infinite { .. } => FpCategory::Infinite,
        Finite(x) if x.is_zero() => FpCategory::Zero,
        Finite(x) if x.log2() < layout.min_exponent() => FpCategory::Subnormal,
        Finite(_) => FpCategory::Normal,
    };
    let predicates = [
        value.is_nan(),
        layout.is_signaling(bits),
        value.is_infinite(),
        matches!(value, Finite(_)),
        category == FpCategory::Normal,
        category == FpCategory::Subnormal,
        value.is_zero(),
        bits >= layout.sign_bit,
        bits < layout.sign_bit,
    ];
    Classes(category, predicates).to_case_bits()
}
