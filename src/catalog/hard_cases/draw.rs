//! What the cases are made of: random bits, significands, exponents and values.

use super::{HardCases, ones};

impl HardCases {
    /// An exponent at or near the ends of a format's range, near zero, or anywhere.
    pub(super) fn exponent(&mut self, precision: u32, max: i32) -> i32 {
        let (min, subnormal_min) = (1 - max, 2 - max - precision as i32);
        match self.below(8) {
            0 => self.between(subnormal_min - 2, subnormal_min + 1),
            1 => self.between(subnormal_min, min),
            2 => self.between(min - 2, min + 1),
            3 => self.between(max - 1, max + 1),
            4 | 5 => self.between(min.max(-8), max.min(8)),
            _ => self.between(min, max),
        }
    }

    /// An exponent for a first operand, usually a normal one. It is chosen so that a second operand
    /// within the range can bring the exponent to `result`.
    pub(super) fn first_exponent(&mut self, result: i32) -> i32 {
        let max = self.max_exponent();
        let min = if self.one_in(8) { 2 - max - self.precision as i32 } else { 1 - max };
        let (low, high) = (min.max(result - max + 1), max.min(result + max - 1));
        if self.one_in(8) { low } else { self.between(low, high.max(low)) }
    }

    /// A zero, an infinity, a NaN, a subnormal, or a value at the edge of its class.
    pub(super) fn special(&mut self) -> u128 {
        let fraction_bits = self.precision - 1;
        let infinity = ones(self.exponent_bits) << fraction_bits;
        let magnitude = match self.below(12) {
            0 | 1 => 0,
            2 | 3 => infinity,
            4 => infinity | self.significand(fraction_bits),
            5 => infinity | self.pattern(fraction_bits - 1).max(1),
            6 => 1,
            7 => self.pattern(fraction_bits),
            8 => ones(fraction_bits) + self.uniform(1),
            9 => infinity - 1,
            _ => self.pack(0, 1),
        };
        magnitude | self.sign()
    }

    /// A value of either sign whose magnitude is at most two steps from that of `bits`.
    pub(super) fn neighbour(&mut self, bits: u128) -> u128 {
        let steps = self.between(-2, 2) * self.between(0, 1);
        let magnitude = (bits & !self.sign_bit()).saturating_add_signed(steps.into());
        magnitude.min(self.sign_bit() - 1) | self.sign()
    }

    pub(super) fn number(&mut self, exponent: i32) -> u128 {
        let significand = self.significand(self.precision);
        self.signed(exponent, significand)
    }

    pub(super) fn signed(&mut self, exponent: i32, significand: u128) -> u128 {
        self.pack(exponent, significand) | self.sign()
    }

    /// Encodes `significand` with its leading one at 2^`exponent`, truncated and kept finite.
    pub(super) fn pack(&self, exponent: i32, significand: u128) -> u128 {
        let Some(length) = significand.checked_ilog2() else { return 0 };
        let aligned = significand << (127 - length) >> (128 - self.precision);
        let binade = exponent.min(self.max_exponent()) + self.max_exponent() - 1;
        match u128::try_from(binade) {
            Ok(binade) => (binade << (self.precision - 1)) + aligned,
            Err(_) => aligned >> binade.unsigned_abs().min(self.precision - 1),
        }
    }

    /// A number of exactly `width` bits that is hard to round to its first `kept`.
    pub(super) fn near_boundary(&mut self, width: u32, kept: i32) -> u128 {
        let head = if self.one_in(4) { ones(width) } else { self.significand(width) };
        if kept < 0 || kept >= width as i32 {
            return head;
        }
        let lost = width - kept as u32;
        let half = 1 << (lost - 1);
        let stray = if self.one_in(2) { 1 } else { 1 << self.below(lost) };
        let tail = match self.below(8) {
            0 => 0,
            1 => stray,
            2 => ones(lost),
            3 | 4 => half,
            5 => half | stray,
            6 => half - stray,
            _ => self.pattern(lost),
        };
        head & !ones(lost) | tail | 1 << (width - 1)
    }

    /// A number of exactly `width` bits.
    pub(super) fn significand(&mut self, width: u32) -> u128 {
        self.pattern(width - 1) | 1 << (width - 1)
    }

    /// `width` bits, more often than not with long runs of ones and zeros.
    pub(super) fn pattern(&mut self, width: u32) -> u128 {
        let bits = match self.below(8) {
            0 => 0,
            1 => 1 << self.below(width),
            2 => ones(self.below(width)) ^ ones(self.below(width)),
            3 => self.uniform(width) >> self.below(width),
            4 => self.uniform(width) << self.below(width),
            _ => self.uniform(width),
        };
        (if self.one_in(2) { bits } else { !bits }) & ones(width)
    }

    /// A small nonzero number of either sign, in two's complement.
    pub(super) fn small_offset(&mut self) -> u128 {
        let magnitude = 1 + (self.uniform(8) >> self.below(12));
        if self.one_in(2) { magnitude } else { magnitude.wrapping_neg() }
    }

    pub(super) fn max_exponent(&self) -> i32 {
        (1 << (self.exponent_bits - 1)) - 1
    }

    pub(super) fn sign_bit(&self) -> u128 {
        1 << (self.precision + self.exponent_bits - 1)
    }

    pub(super) fn sign(&mut self) -> u128 {
        if self.one_in(2) { self.sign_bit() } else { 0 }
    }

    pub(super) fn one_in(&mut self, count: u32) -> bool {
        self.below(count) == 0
    }

    pub(super) fn between(&mut self, low: i32, high: i32) -> i32 {
        low + self.below((high - low + 1) as u32) as i32
    }

    /// A number below `bound`, or zero if that is zero.
    pub(super) fn below(&mut self, bound: u32) -> u32 {
        (((self.draw() >> 32) * u64::from(bound)) >> 32) as u32
    }

    /// Any `width` bits.
    pub fn uniform(&mut self, width: u32) -> u128 {
        let high = if width > 64 { self.draw() } else { 0 };
        (u128::from(high) << 64 | u128::from(self.draw())) & ones(width)
    }

    /// SplitMix64, by Steele, Lea and Flood.
    fn draw(&mut self) -> u64 {
        self.state = self.state.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (self.state ^ self.state >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
        mixed ^ mixed >> 31
    }
}
