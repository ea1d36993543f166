//! Dot products, by their definition.

use nkfloat::{Cpu, Env, Flags, Format, Modes, Round};

use super::real::Real;
use super::rules;
use super::value::{Layout, Value};
use crate::Outcome;

/// An operand of a dot product.
#[derive(Clone, Copy, Debug)]
pub struct Entry {
    /// A format that holds it.
    pub format: Format,
    /// Its bits in that format.
    pub bits: u128,
    /// Whether it is subnormal in its own format, which may be a smaller one.
    pub is_subnormal: bool,
}

impl Entry {
    /// A value of an IEEE-style format.
    pub fn new(format: Format, bits: u128) -> Self {
        Self { format, bits, is_subnormal: Layout::of(format).is_subnormal(bits) }
    }

    fn read(self, env: Env) -> Value {
        let is_flushed = self.is_subnormal && env.modes().contains(Modes::FLUSH_OPERANDS);
        let mask = if is_flushed { Layout::of(self.format).sign_bit } else { u128::MAX };
        Value::decode(self.format, self.bits & mask)
    }
}

/// The sum of the products and `c`, in the format of `c`. `round` gets a sum that is finite and not
/// zero, unless that is `None`.
pub fn dot(
    pairs: &[[Entry; 2]],
    c: Entry,
    env: Env,
    round: Option<&dyn Fn(&Real) -> Outcome>,
) -> Outcome {
    let target = Layout::of(c.format);
    let (mut finite, mut infinite, mut is_invalid) = (Vec::new(), Vec::new(), false);
    let one = Value::Finite(Real::new(false, 1, 0));
    let values = pairs.iter().map(|pair| pair.map(|entry| entry.read(env)));
    for [x, y] in values.chain([[c.read(env), one]]) {
        match (&x, &y) {
            (Value::Finite(x), Value::Finite(y)) => finite.push(x.mul(y)),
            _ if x.is_nan() || y.is_nan() => {}
            _ if x.is_zero() || y.is_zero() => is_invalid = true,
            _ => infinite.push(x.is_negative() != y.is_negative()),
        }
    }
    is_invalid |= infinite.contains(&true) && infinite.contains(&false);

    let mut operands: Vec<Entry> = pairs.concat();
    operands.insert(if env.cpu() == Some(Cpu::Arm) { 0 } else { operands.len() }, c);
    let is_nan = is_invalid || operands.iter().any(|entry| entry.read(env).is_nan());
    let quietly = |bits| Outcome { bits, flags: Flags::NONE };
    let mut outcome = if is_nan {
        let operands: Vec<_> =
            operands.iter().map(|each| (Layout::of(each.format), each.bits)).collect();
        let chosen = rules::choose_nan(&operands, target, is_invalid, env.cpu());
        let default = rules::default_nan(target, env.cpu());
        Outcome {
            bits: if env.modes().contains(Modes::DEFAULT_NAN) { default } else { chosen.bits },
            ..chosen
        }
    } else if let Some(&negative) = infinite.first() {
        quietly(target.sign(negative) | target.infinity)
    } else if let Some(sum) = sum(&finite) {
        round.map_or_else(|| rounded(&sum, c.format, env), |round| round(&sum))
    } else if finite.iter().all(|term| term.negative == finite[0].negative) {
        quietly(target.sign(finite[0].negative))
    } else {
        quietly(target.sign(env.rounding() == Round::TowardNegative))
    };

    let flushes = env.modes().contains(Modes::FLUSH_OPERANDS);
    let is_noticed = if env.cpu() == Some(Cpu::Arm) { flushes } else { !flushes && !is_nan };
    let reports = is_noticed && env.modes().contains(Modes::REPORT_DENORMAL);
    if reports && operands.iter().any(|entry| entry.is_subnormal) {
        outcome.flags |= Flags::DENORMAL_OPERAND;
    }
    outcome
}

/// `None` is zero. With K = 24 the exact sum can be millions of bits long, so the terms are added
/// in groups that lie far apart. Of the groups that are not zero, the second only nudges the first.
fn sum(terms: &[Real]) -> Option<Real> {
    const GAP: i64 = 200;
    let mut terms: Vec<&Real> = terms.iter().filter(|term| !term.is_zero()).collect();
    terms.sort_by_key(|term| -term.log2());
    let mut groups: Vec<Real> = Vec::new();
    for term in terms {
        match groups
            .last_mut()
            .filter(|group| !group.is_zero() && term.log2() > group.exponent - GAP)
        {
            Some(group) => *group = group.add_in_full(term),
            None => groups.push(term.clone()),
        }
    }
    groups.retain(|group| !group.is_zero());
    Some(groups.get(1).map_or(groups.first()?.clone(), |second| groups[0].add(second)))
}

fn rounded(sum: &Real, format: Format, env: Env) -> Outcome {
    let (layout, outcome) = (Layout::of(format), sum.round(format, env));
    let sign = layout.sign(sum.negative);
    if env.modes().contains(Modes::FLUSH_RESULTS) && sum.is_tiny(format, env) {
        let inexact = if env.cpu() == Some(Cpu::Arm) { Flags::NONE } else { Flags::INEXACT };
        Outcome { bits: sign, flags: Flags::UNDERFLOW | inexact }
    } else if env.modes().contains(Modes::SATURATE) && outcome.flags.contains(Flags::OVERFLOW) {
        Outcome { bits: sign | (layout.infinity - 1), ..outcome }
    } else {
        outcome
    }
}
