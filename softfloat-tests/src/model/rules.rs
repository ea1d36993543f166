//! The choices that IEEE 754 leaves to a CPU.

use nkfloat::catalog::{Case, IntegerType, Operation};
use nkfloat::{Cpu, Flags};

use super::value::Layout;
use crate::Outcome;

/// The NaN that a case gives. `invalid` says that it is invalid whether or not an operand signals.
pub(super) fn nan(case: &Case, target: Layout, invalid: bool, cpu: Option<Cpu>) -> Outcome {
    let source = Layout::of(case.format);
    let [a, b, c] = case.operands;
    let operands = match (case.operation, cpu) {
        (Operation::MulAdd, Some(Cpu::Arm)) => &[c, a, b],
        (Operation::ScaleB | Operation::Powi, _) => &case.operands[..1],
        (operation, _) => &case.operands[..operation.arity()],
    };
    let operands: Vec<_> = operands.iter().map(|&bits| (source, bits)).collect();
    choose_nan(&operands, target, invalid, cpu)
}

/// The NaN that comes from these operands, which are in the order that the CPU looks at them.
pub(super) fn choose_nan(
    operands: &[(Layout, u128)],
    target: Layout,
    invalid: bool,
    cpu: Option<Cpu>,
) -> Outcome {
    let fraction = |(source, bits): (Layout, u128)| bits << (128 - source.fraction_bits);
    let nans = || operands.iter().copied().filter(|(source, bits)| source.is_nan(*bits));
    let first = nans().next();
    let x87s =
        nans().max_by_key(|&(source, bits)| (fraction((source, bits)), bits < source.sign_bit));
    let signaling = nans().find(|(source, bits)| source.is_signaling(*bits));

    // An operation with a NaN operand is invalid in itself only as a sum, such as 0 × infinity +
    // NaN.
    let (chosen, invalid) = match cpu {
        None => (first, invalid),
        Some(Cpu::X86) => (first, first.is_none()),
        Some(Cpu::X87) => (x87s, first.is_none()),
        // The addend comes first, and an invalid product replaces it.
        Some(Cpu::Arm) if invalid && nans().count() == 1 && operands[0].0.is_nan(operands[0].1) => {
            (signaling, true)
        }
        Some(Cpu::Arm) => (signaling.or(first), invalid),
        Some(Cpu::RiscV) => (None, invalid),
        Some(other) => panic!("the model lacks the rules of {other:?}"),
    };
    let sign_and_payload = match chosen {
        None => default_nan(target, cpu),
        Some((source, bits)) => {
            let payload = fraction((source, bits)) >> (128 - target.fraction_bits);
            target.sign(bits & source.sign_bit != 0) | payload
        }
    };
    Outcome {
        bits: sign_and_payload | target.infinity | target.quiet_bit(),
        flags: if invalid || signaling.is_some() { Flags::INVALID } else { Flags::NONE },
    }
}

pub(super) fn default_nan(layout: Layout, cpu: Option<Cpu>) -> u128 {
    layout.sign(matches!(cpu, Some(Cpu::X86 | Cpu::X87))) | layout.infinity | layout.quiet_bit()
}

/// The integer that an invalid conversion gives; `negative` is `None` for a NaN.
pub(super) fn invalid_integer(
    target: IntegerType,
    negative: Option<bool>,
    cpu: Option<Cpu>,
) -> u128 {
    let (min, max) = integer_limits(target);
    match (cpu, negative) {
        (Some(Cpu::X86 | Cpu::X87), _) if target.is_signed() => min,
        (Some(Cpu::X86 | Cpu::X87), _) | (Some(Cpu::RiscV), None) | (_, Some(false)) => max,
        (_, Some(true)) => min,
        (_, None) => 0,
    }
}

/// The magnitudes of the least and the greatest value, which are their bit patterns too.
pub(super) fn integer_limits(integer: IntegerType) -> (u128, u128) {
    let mask = integer.mask();
    if integer.is_signed() { (mask / 2 + 1, mask / 2) } else { (0, mask) }
}
