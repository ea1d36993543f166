//! The small formats by their definitions, on the exact model.
//!
//! The model of `F32` finds the exact result, and all that concerns NaNs, infinities and zeros.
//! Rounding to a small format, its range and the modes are defined here.

use std::cell::Cell;
use std::cmp::Ordering;

use nkfloat::catalog::{Case, Operation, ValueType};
use nkfloat::{Cpu, Env, F32, Flags, Format, Modes, Round, Tininess};
use softfloat_tests::Outcome;
use softfloat_tests::model::{self, Answer, Entry, Real, Value};

/// The name, N, K, the bias, the largest value and the NaNs.
type Definition = (&'static str, u32, u32, i64, f32, &'static [u8]);

const PUBLISHED: [Definition; 8] = [
    ("e5m2", 3, 5, 15, 57344.0, &[0x7D, 0x7E, 0x7F, 0xFD, 0xFE, 0xFF]),
    ("e4m3fn", 4, 4, 7, 448.0, &[0x7F, 0xFF]),
    ("e4m3fnuz", 4, 4, 8, 240.0, &[0x80]),
    ("e5m2fnuz", 3, 5, 16, 57344.0, &[0x80]),
    ("e4m3b11fnuz", 4, 4, 11, 30.0, &[0x80]),
    ("e2m3fn", 4, 2, 1, 7.5, &[]),
    ("e3m2fn", 3, 3, 3, 28.0, &[]),
    ("e2m1fn", 2, 2, 1, 6.0, &[]),
];

pub struct Small {
    pub name: &'static str,
    pub precision: u32,
    pub min_exponent: i64,
    pub sign_bit: u8,
    pub largest: u8,
    pub nans: &'static [u8],
    /// What each bit pattern stands for.
    pub values: Vec<f32>,
}

impl Small {
    pub fn named(name: &str) -> Self {
        let row = PUBLISHED.into_iter().find(|row| row.0.eq_ignore_ascii_case(name));
        let (name, precision, k, bias, max, nans) = row.unwrap();
        let (sign_bit, unit) = (1 << (precision + k - 1), 1 << (precision - 1));
        let value = |bits: u8| {
            let (field, fraction) = (bits % sign_bit / unit, bits % unit);
            let significand = if field == 0 { fraction } else { unit + fraction };
            let last_place = i32::from(field.max(1)) - bias as i32 + 1 - precision as i32;
            let magnitude = match f32::from(significand) * 2f32.powi(last_place) {
                _ if nans == [bits] => return f32::from_bits(0x7FC0_0000).to_bits(),
                _ if nans.len() == 2 && nans.contains(&bits) => 0x7FC0_0000,
                beyond if beyond > max => 0x7F80_0000 | u32::from(fraction) << (24 - precision),
                number => number.to_bits(),
            };
            u32::from(bits >= sign_bit) << 31 | magnitude
        };
        let patterns = 0..=sign_bit - 1 + sign_bit;
        let values: Vec<f32> = patterns.map(value).map(f32::from_bits).collect();
        let largest = values.iter().position(|&value| value == max).unwrap() as u8;
        Self { name, precision, min_exponent: 1 - bias, sign_bit, largest, nans, values }
    }

    pub fn patterns(&self) -> impl Iterator<Item = u8> + Clone + use<> {
        0..=(self.values.len() - 1) as u8
    }

    pub fn value(&self, bits: u8) -> f32 {
        self.values[usize::from(bits)]
    }

    pub fn is_subnormal(&self, bits: u8) -> bool {
        (1..1 << (self.precision - 1)).contains(&(bits % self.sign_bit))
    }

    fn has_infinity(&self) -> bool {
        self.nans.len() > 2
    }

    /// The exact result of an operation on patterns of this format.
    pub fn answer(&self, operation: Operation, operands: &[u8]) -> Answer {
        let mut case = Case::new(F32::FORMAT, operation, &[]);
        for (wide, &bits) in case.operands.iter_mut().zip(operands) {
            *wide = self.value(bits).to_bits().into();
        }
        Answer::of(&case)
    }

    /// The outcome of an operation on patterns of this format, whose exact result is `answer`.
    pub fn outcome(
        &self,
        operation: Operation,
        operands: &[u8],
        answer: &Answer,
        env: Env,
    ) -> Outcome {
        self.reading(operation, operands, answer, env, |answer| match operation.result_type() {
            ValueType::Float => self.deliver(answer, false, env),
            _ => answer.deliver(env.with_modes(Modes::NONE)),
        })
    }

    /// What `deliver` gives once the operands have been read under the modes.
    pub fn reading(
        &self,
        operation: Operation,
        operands: &[u8],
        answer: &Answer,
        env: Env,
        deliver: impl Fn(&Answer) -> Outcome,
    ) -> Outcome {
        if !operands.iter().any(|&bits| self.is_subnormal(bits)) {
            return deliver(answer);
        }
        let flushes = env.modes().contains(Modes::FLUSH_OPERANDS);
        let mut outcome = if flushes {
            // A flushed operand keeps its sign, even where the format has no −0.
            let mut case = Case::new(F32::FORMAT, operation, &[]);
            for (wide, &bits) in case.operands.iter_mut().zip(operands) {
                let value = self.value(bits);
                *wide = if self.is_subnormal(bits) { value * 0.0 } else { value }.to_bits().into();
            }
            deliver(&Answer::of(&case))
        } else {
            deliver(answer)
        };
        let is_outranked = operands.iter().any(|&bits| self.nans.contains(&bits))
            || outcome.flags & (Flags::INVALID | Flags::DIVIDE_BY_ZERO) != Flags::NONE
            || matches!(operation, Operation::ToInt { .. });
        let is_noticed =
            if env.cpu() == Some(Cpu::Arm) { flushes } else { !flushes && !is_outranked };
        if is_noticed && env.modes().contains(Modes::REPORT_DENORMAL) {
            outcome.flags |= Flags::DENORMAL_OPERAND;
        }
        outcome
    }

    /// The conversion of a value of an IEEE-style format, which no mode reads differently.
    pub fn converted(&self, from: Format, bits: u128, env: Env) -> Outcome {
        self.deliver(
            &Answer::of(&Case::new(from, Operation::Convert(F32::FORMAT), &[bits])),
            true,
            env,
        )
    }

    /// An exact result in this format.
    pub fn deliver(&self, answer: &Answer, is_conversion: bool, env: Env) -> Outcome {
        if let Some(exact) = answer.real().filter(|exact| !exact.is_zero()) {
            return self.round(exact, env);
        }
        self.narrowed(answer.deliver(env.with_modes(Modes::NONE)), is_conversion, env)
    }

    /// An operand of a dot product.
    pub fn entry(&self, bits: u8) -> Entry {
        let wide = self.value(bits).to_bits().into();
        Entry { format: F32::FORMAT, bits: wide, is_subnormal: self.is_subnormal(bits) }
    }

    /// A dot product whose result is in this format.
    pub fn dot(&self, pairs: &[[Entry; 2]], c: u8, env: Env) -> Outcome {
        let is_rounded = Cell::new(false);
        let round = |sum: &Real| {
            is_rounded.set(true);
            self.round(sum, env)
        };
        let outcome = model::dot(pairs, self.entry(c), env, Some(&round));
        if is_rounded.get() { outcome } else { self.narrowed(outcome, false, env) }
    }

    /// A zero, an infinity or a NaN of `F32`, in this format.
    fn narrowed(&self, Outcome { bits, flags }: Outcome, is_conversion: bool, env: Env) -> Outcome {
        let unless_riscv = |flags| if env.cpu() == Some(Cpu::RiscV) { Flags::NONE } else { flags };
        let (negative, saturates) = (bits >> 31 == 1, env.modes().contains(Modes::SATURATE));
        let (bits, raised) = match Value::decode(F32::FORMAT, bits) {
            Value::Finite(zero) => {
                assert!(zero.is_zero());
                (self.signed(negative, 0), Flags::NONE)
            }
            Value::Nan if self.nans.is_empty() => (0, Flags::INVALID),
            Value::Nan => (self.nan(negative, (bits >> 21) as u8 & 1, env), Flags::NONE),
            Value::Infinite { .. } if is_conversion && (saturates || self.nans.is_empty()) => {
                (self.signed(negative, self.largest), unless_riscv(Flags::INEXACT))
            }
            Value::Infinite { .. } if is_conversion && !self.has_infinity() => {
                (self.infinite(negative, env), unless_riscv(Flags::INVALID))
            }
            Value::Infinite { .. } => (self.infinite(negative, env), Flags::NONE),
        };
        Outcome { bits, flags: flags | raised }
    }

    /// Rounds a number that is not zero.
    pub fn round(&self, exact: &Real, env: Env) -> Outcome {
        let (negative, fraction_bits) = (exact.negative, i64::from(self.precision) - 1);
        let round_in =
            |binade| exact.round_to_multiple(binade - fraction_bits, env.rounding()).unwrap();
        let is_tiny = match exact.log2().cmp(&(self.min_exponent - 1)) {
            Ordering::Equal if env.tininess() == Tininess::AfterRounding => {
                round_in(exact.log2()).0 < 1 << self.precision
            }
            order => order.is_le(),
        };
        if is_tiny && env.modes().contains(Modes::FLUSH_RESULTS) {
            let inexact = if env.cpu() == Some(Cpu::Arm) { Flags::NONE } else { Flags::INEXACT };
            return Outcome { bits: self.signed(negative, 0), flags: Flags::UNDERFLOW | inexact };
        }
        let binade = exact.log2().max(self.min_exponent);
        let (significand, is_inexact) = round_in(binade);
        // Patterns count the values from zero.
        let count = (((binade - self.min_exponent) as u128) << fraction_bits) + significand;
        if count > self.largest.into() {
            let stays_finite = match env.rounding() {
                _ if env.modes().contains(Modes::SATURATE) => true,
                Round::NearestEven | Round::NearestAway => false,
                Round::TowardZero | Round::ToOdd => true,
                Round::TowardPositive => negative,
                Round::TowardNegative => !negative,
            };
            let largest = self.signed(negative, self.largest);
            let bits = if stays_finite { largest } else { self.infinite(negative, env) };
            return Outcome { bits, flags: Flags::OVERFLOW | Flags::INEXACT };
        }
        let flags = match (is_inexact, is_tiny) {
            (false, _) => Flags::NONE,
            (true, false) => Flags::INEXACT,
            (true, true) => Flags::INEXACT | Flags::UNDERFLOW,
        };
        Outcome { bits: self.signed(negative, count as u8), flags }
    }

    fn signed(&self, negative: bool, magnitude: u8) -> u128 {
        let has_sign = negative && (magnitude != 0 || !self.nans.contains(&self.sign_bit));
        (magnitude | if has_sign { self.sign_bit } else { 0 }).into()
    }

    fn infinite(&self, negative: bool, env: Env) -> u128 {
        match self.nans {
            [] => self.signed(negative, self.largest),
            _ if self.has_infinity() => self.signed(negative, self.largest + 1),
            _ => self.nan(negative, 0, env),
        }
    }

    fn nan(&self, negative: bool, payload: u8, env: Env) -> u128 {
        let is_default = env.modes().contains(Modes::DEFAULT_NAN) || env.cpu() == Some(Cpu::RiscV);
        let default = (
            matches!(env.cpu(), Some(Cpu::X86 | Cpu::X87)),
            u8::from(env.cpu() == Some(Cpu::RiscV)),
        );
        let (negative, payload) = if is_default { default } else { (negative, payload) };
        match *self.nans {
            [only] => only.into(),
            [positive, _] => self.signed(negative, positive),
            _ => self.signed(negative, 0x7E | payload),
        }
    }
}
