//! Flushing, saturation and the other modes, by their definitions.

use nkfloat::catalog::{Case, Operation, ValueType};
use nkfloat::{Cpu, Env, Flags, Modes};

use super::answer::Answer;
use super::rules;
use super::value::{Layout, Value};
use crate::{Outcome, format};

impl Answer {
    /// The result and the flags in an environment.
    pub fn deliver(&self, env: Env) -> Outcome {
        let own = if env.modes() == Modes::NONE { self.round(env) } else { under_modes(self, env) };
        let others = self.partner.as_ref().map_or(Flags::NONE, |other| other.deliver(env).flags);
        Outcome { flags: own.flags | others, ..own }
    }
}

fn under_modes(answer: &Answer, env: Env) -> Outcome {
    use Operation::*;
    let case = &answer.case;
    let is_on = |mode| env.modes().contains(mode);
    let (plain, is_arm) = (env.with_modes(Modes::NONE), env.cpu() == Some(Cpu::Arm));
    let steps = matches!(case.operation, NextUp | NextDown);
    let is_integral = matches!(case.operation, ToInt { .. } | DivEuclid)
        || [
            RoundToIntegral,
            RoundToIntegralExact,
            Floor,
            Ceil,
            Trunc,
            RoundTiesAway,
            RoundTiesEven,
        ]
        .contains(&case.operation);

    let source = Layout::of(case.format);
    let (mut read, mut has_subnormal, mut has_nan) = (*case, false, false);
    let operands = read.operands.iter_mut().zip(case.operation.operand_types());
    for (bits, _) in operands.filter(|(_, each)| **each == ValueType::Float && !steps) {
        has_nan |= source.is_nan(*bits);
        if source.is_subnormal(*bits) {
            has_subnormal = true;
            *bits &= if is_on(Modes::FLUSH_OPERANDS) { source.sign_bit } else { u128::MAX };
        }
    }
    let flushed = (read.operands != case.operands).then(|| Answer::of(&read));
    let answer = flushed.as_ref().unwrap_or(answer);

    let mut outcome = answer.round(plain);
    if let Some(target) = case.result_format() {
        let layout = Layout::of(target);
        let precision = controlled_precision(case, env).unwrap_or(target.precision());
        let rounded_to = format(precision, target.exponent_bits());
        let delivered = Value::decode(target, outcome.bits);
        // An operand that is passed through is its own exact value.
        let exact =
            answer.real().or(if let Value::Finite(x) = &delivered { Some(x) } else { None });
        if let Some(exact) = exact.filter(|exact| !exact.is_zero() && !steps && !is_integral) {
            let narrow = exact.round(rounded_to, plain);
            outcome.bits = narrow.bits << (target.precision() - precision);
            outcome.flags = narrow.flags | outcome.flags & Flags::INVALID;
            if is_on(Modes::FLUSH_RESULTS) && exact.is_tiny(rounded_to, plain) {
                let inexact = if is_arm { Flags::NONE } else { Flags::INEXACT };
                outcome.bits = layout.sign(exact.negative);
                outcome.flags = outcome.flags & Flags::INVALID | Flags::UNDERFLOW | inexact;
            }
        }
        let is_converted = matches!(case.operation, Convert(_));
        if let Value::Infinite { negative } = Value::decode(target, outcome.bits) {
            if is_on(Modes::SATURATE) && (is_converted || outcome.flags.contains(Flags::OVERFLOW)) {
                let largest = Layout::of(rounded_to).infinity - 1;
                outcome.bits = layout.sign(negative) | largest << (target.precision() - precision);
                outcome.flags |= Flags::INEXACT;
            }
        }
        if is_on(Modes::DEFAULT_NAN) && layout.is_nan(outcome.bits) {
            outcome.bits = rules::default_nan(layout, env.cpu());
        }
    }

    let is_outranked = has_nan
        || outcome.flags.contains(Flags::INVALID)
        || outcome.flags.contains(Flags::DIVIDE_BY_ZERO);
    // The x87 reports the operand of FRNDINT, and not that of a store to an integer or a narrower
    // float.
    let is_exempt = match case.operation {
        _ if env.cpu() != Some(Cpu::X87) => is_integral,
        Convert(to) => case.format == format(64, 15) && to.exponent_bits() < 15,
        operation => matches!(operation, ToInt { .. }),
    };
    let is_reported = match (is_arm, is_on(Modes::FLUSH_OPERANDS)) {
        (true, flushes) => flushes,
        (false, flushes) => !flushes && !is_outranked && !is_exempt,
    };
    if has_subnormal && is_reported && is_on(Modes::REPORT_DENORMAL) {
        outcome.flags |= Flags::DENORMAL_OPERAND;
    }
    outcome
}

fn controlled_precision(case: &Case, env: Env) -> Option<u32> {
    use Operation::*;
    let applies = case.format == format(64, 15)
        && matches!(case.operation, Add | Sub | Mul | Div | Recip | Sqrt);
    let settings = [(Modes::PRECISION_24, 24), (Modes::PRECISION_53, 53)];
    let chosen = settings.into_iter().find(|&(mode, _)| env.modes().contains(mode));
    chosen.filter(|_| applies).map(|(_, precision)| precision)
}
