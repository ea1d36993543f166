//! The operands on which a routine is measured, on the host and on the cores.
//!
//! They come from a fixed seed, so they are the same on every run, and for nkfloat and its peers.
#![no_std]

pub mod dot;

use nkfloat::Format;
use nkfloat::catalog::{HardCases, Operation};

/// What decides the operands that suit a routine.
#[derive(Clone, Copy)]
pub struct Shape {
    /// The operands' format, or for `FromInt` the result's.
    pub format: Format,
    /// What the routine computes.
    pub operation: Operation,
}

/// A kind of operands. `docs/performance.md` describes each.
#[derive(Clone, Copy, PartialEq)]
pub enum Workload {
    /// Magnitudes from 2^-8 to 2^9. For conversions with integers, every length that fits.
    Typical,
    /// Uniform bits.
    Any,
    /// The first operand is subnormal.
    Subnormal,
    /// One operand is zero: for a quotient or a remainder, the dividend.
    Zero,
    /// A sum that cancels in any number of leading bits.
    Close,
    /// The tests' hard cases, in search of the worst.
    Hard,
}

impl Workload {
    /// In the order of the data file's columns.
    pub const ALL: [Self; 6] =
        [Self::Typical, Self::Any, Self::Subnormal, Self::Zero, Self::Close, Self::Hard];
    /// The operands that programs mostly have. None gives a NaN or is out of an integer's range.
    pub const COMMON: [Self; 3] = [Self::Typical, Self::Zero, Self::Close];

    /// Whether the workload has operands for this operation.
    fn suits(self, operation: Operation) -> bool {
        match self {
            Self::Subnormal => !matches!(operation, Operation::FromInt(_)),
            Self::Close => matches!(operation, Operation::Add | Operation::Sub),
            _ => true,
        }
    }
}

/// The number of calls over which a mean count of instructions is taken.
pub const CALLS: usize = 500;
const HARD_CALLS: usize = 2000;

/// The operands of each call in a workload, as bit patterns.
pub struct Operands {
    shape: Shape,
    workload: Workload,
    remaining: usize,
    state: u32,
    hard: HardCases,
}

impl Operands {
    /// The operands on which instructions are counted.
    pub fn new(shape: Shape, workload: Workload) -> Self {
        let calls = if workload == Workload::Hard { HARD_CALLS } else { CALLS };
        Self::for_calls(shape, workload, calls)
    }

    /// The operands of so many calls, or none if the workload does not suit the operation.
    pub fn for_calls(shape: Shape, workload: Workload, calls: usize) -> Self {
        let remaining = if workload.suits(shape.operation) { calls } else { 0 };
        let hard = HardCases::new(shape.format.precision(), shape.format.exponent_bits(), 1);
        Self { shape, workload, remaining, state: 0x9E37_79B9, hard }
    }

    fn typical(&mut self) -> [u128; 3] {
        match self.shape.operation {
            Operation::ToInt { target, .. } => {
                let (width, signed) = (target.width(), target.is_signed());
                let exponent = self.bias() + self.below(width - u32::from(signed));
                [self.number(exponent, signed), 0, 0]
            }
            Operation::FromInt(source) => {
                let (width, signed) = (source.width(), source.is_signed());
                let length = self.below(width - u32::from(signed));
                let magnitude = 1 << length | self.bits(length);
                let negative = signed && self.bits(1) == 1;
                [if negative { magnitude.wrapping_neg() } else { magnitude }, 0, 0]
            }
            _ => [(); 3].map(|()| self.moderate()),
        }
    }

    fn any(&mut self) -> [u128; 3] {
        let width = match self.shape.operation {
            Operation::FromInt(source) => source.width(),
            Operation::Sqrt => self.shape.format.width() - 1,
            _ => self.shape.format.width(),
        };
        [(); 3].map(|()| self.bits(width))
    }

    /// The other operands are such that the result is seldom just one of them, or zero.
    fn subnormal(&mut self) -> [u128; 3] {
        let fraction_bits = self.shape.format.precision() - 1;
        let leading_zeros = self.below(fraction_bits / 2);
        let first = self.number(0, self.is_signed()) & !self.fraction_mask()
            | self.bits(fraction_bits - leading_zeros);
        let exponent = self.below(3);
        let tiny = self.number(exponent, true);
        match self.shape.operation {
            Operation::Mul | Operation::Div | Operation::MulAdd => [first, self.moderate(), tiny],
            _ => [first, tiny, 0],
        }
    }

    fn zero(&mut self) -> [u128; 3] {
        use Operation::{Add, CompareQuiet, Mul, MulAdd, Sub};
        let either = matches!(self.shape.operation, Add | Sub | Mul | MulAdd | CompareQuiet);
        let mut operands = self.typical();
        operands[usize::from(either && self.bits(1) == 1)] = 0;
        operands
    }

    /// The magnitudes differ only in the last bits of the fraction, from one to all of them.
    fn close(&mut self) -> [u128; 3] {
        let first = self.moderate();
        let length = 1 + self.below(self.shape.format.precision() - 1);
        let opposite = matches!(self.shape.operation, Operation::Add);
        let sign = u128::from(opposite) << (self.shape.format.width() - 1);
        [first, first ^ sign ^ self.bits(length), 0]
    }

    fn hard(&mut self) -> [u128; 3] {
        match self.shape.operation {
            Operation::Fmod if self.remaining < 16 => self.widest_gap(),
            operation => operation.draw(&mut self.hard),
        }
    }

    /// The time of fmod grows with the gap between the exponents.
    fn widest_gap(&mut self) -> [u128; 3] {
        let length = 1 + self.below(self.shape.format.precision() - 1);
        [self.number(2 * self.bias(), true), self.bits(length) | 1, 0]
    }

    fn moderate(&mut self) -> u128 {
        let exponent = self.bias() - 8 + self.below(17);
        self.number(exponent, self.is_signed())
    }

    fn number(&mut self, biased_exponent: u32, signed: bool) -> u128 {
        let fraction_bits = self.shape.format.precision() - 1;
        let sign = self.bits(signed.into()) << (self.shape.format.width() - 1);
        sign | u128::from(biased_exponent) << fraction_bits | self.bits(fraction_bits)
    }

    fn is_signed(&self) -> bool {
        !matches!(self.shape.operation, Operation::Sqrt)
    }

    fn bias(&self) -> u32 {
        self.shape.format.max_exponent().unsigned_abs()
    }

    fn fraction_mask(&self) -> u128 {
        (1 << (self.shape.format.precision() - 1)) - 1
    }

    fn below(&mut self, bound: u32) -> u32 {
        self.draw() % bound
    }

    fn bits(&mut self, count: u32) -> u128 {
        let words = (0..count.div_ceil(32)).fold(0, |bits, _| bits << 32 | u128::from(self.draw()));
        words & u128::MAX.checked_shr(u128::BITS - count).unwrap_or(0)
    }

    /// Marsaglia's 32-bit xorshift.
    fn draw(&mut self) -> u32 {
        self.state ^= self.state << 13;
        self.state ^= self.state >> 17;
        self.state ^= self.state << 5;
        self.state
    }
}

impl Iterator for Operands {
    type Item = [u128; 3];

    fn next(&mut self) -> Option<Self::Item> {
        self.remaining = self.remaining.checked_sub(1)?;
        Some(match self.workload {
            Workload::Typical => self.typical(),
            Workload::Any => self.any(),
            Workload::Subnormal => self.subnormal(),
            Workload::Zero => self.zero(),
            Workload::Close => self.close(),
            Workload::Hard => self.hard(),
        })
    }
}
