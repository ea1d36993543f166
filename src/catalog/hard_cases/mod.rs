//! A seeded generator of operands on which floating-point arithmetic tends to go wrong.
//!
//! Uniform bits almost never land next to a rounding boundary, so such cases are constructed: the
//! low bits of the exact result are chosen first, and an operand is solved for modulo a power of
//! two. Exponents steer results to the ends of the range.

mod dot;
mod draw;
mod elementary;
mod solve;

pub use elementary::ANGLE_LIMIT_LOG2;

use solve::{inverse, reciprocal, root_modulo_word, rounded_product};

/// An endless source of operands, as bit patterns, for one format. A seed fixes the sequence.
#[derive(Clone, Debug)]
pub struct HardCases {
    precision: u32,
    exponent_bits: u32,
    state: u64,
}

impl HardCases {
    /// Operands for precision `n` (2 to 113) and exponent width `k` (2 to 24), with `n + k ≤ 128`.
    pub fn new(n: u32, k: u32, seed: u64) -> Self {
        Self { precision: n, exponent_bits: k, state: seed }
    }

    /// One operand of any class, for an operation with no hard places of its own.
    pub fn value(&mut self) -> u128 {
        match self.below(8) {
            0 | 1 => self.special(),
            2 => self.uniform(self.precision + self.exponent_bits),
            _ => {
                let exponent = self.exponent(self.precision, self.max_exponent());
                self.number(exponent)
            }
        }
    }

    /// Operands for addition and subtraction: cancellation, carries, ties and far-off sticky bits.
    pub fn sum(&mut self) -> [u128; 2] {
        let n = self.precision as i32;
        let exponent = self.exponent(self.precision, self.max_exponent());
        let a = self.number(exponent);
        let b = match self.below(8) {
            0 => return [self.value(), self.value()],
            1 => self.neighbour(a),
            2 | 3 => {
                let gap = self.between(0, n);
                let significand = self.near_boundary(self.precision, n - gap);
                self.signed(exponent - gap, significand)
            }
            choice => {
                let gap = match choice {
                    4 => self.between(0, 2),
                    5 => self.between(n - 1, n + 2),
                    6 => self.between(0, n),
                    _ => self.between(0, 2 * n + 40),
                };
                self.number(exponent - gap)
            }
        };
        if self.one_in(2) { [a, b] } else { [b, a] }
    }

    /// Operands for multiplication.
    pub fn product(&mut self) -> [u128; 2] {
        if self.one_in(6) {
            return [self.value(), self.value()];
        }
        let exponent = self.exponent(self.precision, self.max_exponent());
        self.factors(exponent).0
    }

    /// A dividend and a divisor.
    pub fn quotient(&mut self) -> [u128; 2] {
        let n = self.precision;
        let (dividend, divisor) = match self.below(8) {
            0 => return [self.special(), self.special()],
            1 => return [self.value(), self.value()],
            2 => (self.significand(n), self.significand(n)),
            3 => {
                // An exact quotient, which can be a tie once it is subnormal.
                let (quotient, divisor) = self.short_factors(n);
                (quotient * divisor, divisor)
            }
            4 => {
                // A quotient next to a power of two.
                let divisor = self.significand(n);
                (divisor.saturating_add_signed(self.between(-2, 2).into()), divisor)
            }
            _ => {
                // An (n+1)-bit quotient whose product with the divisor just misses an n-bit number.
                let divisor = self.significand(n) | 1;
                let quotient = self.small_offset().wrapping_mul(inverse(divisor)) & ones(n + 1);
                (rounded_product(quotient.max(1), divisor, n).0, divisor)
            }
        };
        let difference = self.exponent(n, self.max_exponent());
        let exponent = self.first_exponent(difference);
        [self.signed(exponent, dividend), self.signed(exponent - difference, divisor)]
    }

    /// Operands for fmod and IEEE's remainder: gaps of every size, multiples and half multiples.
    pub fn remainder(&mut self) -> [u128; 2] {
        let n = self.precision;
        let exponent = self.exponent(n, self.max_exponent());
        let gap = match self.below(4) {
            0 => self.between(-2, 2),
            1 => self.between(0, n as i32),
            2 => self.between(0, 300),
            _ => self.between(0, (self.max_exponent() - exponent).max(0)),
        };
        match self.below(6) {
            0 => [self.value(), self.value()],
            1 | 2 => {
                let (multiplier, divisor) = self.short_factors(n);
                let multiple = multiplier * divisor;
                let gap = multiple.ilog2() as i32 - divisor.ilog2() as i32 - self.between(0, 1);
                let dividend = self.signed(exponent + gap, multiple);
                [self.neighbour(dividend), self.signed(exponent, divisor)]
            }
            _ => [self.number(exponent + gap), self.number(exponent)],
        }
    }

    /// An operand for a square root.
    pub fn square_root(&mut self) -> u128 {
        let n = self.precision;
        let root = match self.below(8) {
            0 | 1 => return self.value(),
            2 => return self.value() & !self.sign_bit(),
            3 => self.significand(n / 2),
            4 => self.significand(n + 1),
            _ => {
                // A root of n or n+1 bits whose square just misses an n-bit number.
                let width = n + self.below(2);
                let offset = (self.small_offset() << self.below(8) << 3) | 1;
                let root = root_modulo_word(offset);
                (if root >> (width - 1) & 1 == 1 { root } else { root.wrapping_neg() })
                    & ones(width)
            }
        };
        let (square, carry) = rounded_product(root, root, n);
        let exponent = self.exponent(n, self.max_exponent()) & !1;
        let bits = self.pack(exponent + carry, square);
        if self.one_in(4) { self.neighbour(bits) & !self.sign_bit() } else { bits }
    }

    /// Two factors and an addend.
    pub fn mul_add(&mut self) -> [u128; 3] {
        let n = self.precision as i32;
        let exponent = self.exponent(self.precision, self.max_exponent());
        let ([a, b], product) = self.factors(exponent);
        let gap = match self.below(10) {
            0 => return [self.special(), self.special(), self.special()],
            1 => return [self.value(), self.value(), self.value()],
            2 => return [a, b, self.value()],
            3 | 4 => return [a, b, self.neighbour(product)],
            // The product is about half of the addend's last place.
            5 => self.between(n - 1, n + 3),
            // The addend only breaks a tie, which two roundings get wrong.
            6 => -self.between(n, 3 * n + 40),
            7 => self.between(-2, 2),
            _ => self.between(-2 * n, 2 * n),
        };
        [a, b, self.number(exponent + gap)]
    }

    /// Operands for a comparison, a minimum or a maximum.
    pub fn comparison(&mut self) -> [u128; 2] {
        let a = self.value();
        let b = match self.below(4) {
            0 => self.neighbour(a),
            1 => a ^ 1 << self.below(self.precision + self.exponent_bits),
            _ => self.value(),
        };
        [a, b]
    }

    /// A value and two bounds for it, in any order.
    pub fn bounds(&mut self) -> [u128; 3] {
        let [a, b] = self.comparison();
        [a, b, if self.one_in(2) { self.neighbour(a) } else { self.value() }]
    }

    /// A value, and the bits of an `i32` power of two. The power usually scales the value to an
    /// edge of the range.
    pub fn scaling(&mut self) -> [u128; 2] {
        let [from, to] = [(); 2].map(|()| self.exponent(self.precision, self.max_exponent()));
        let value = if self.one_in(4) { self.value() } else { self.number(from) };
        [value, self.power(to - from)]
    }

    /// A sign, the bits of an `i32` exponent, and a significand of any length.
    pub fn parts(&mut self) -> [u128; 3] {
        let significand = if self.one_in(16) { 0 } else { self.integer(u128::BITS, false) };
        let leading = self.exponent(self.precision, self.max_exponent());
        let exponent = self.power(leading - (significand | 1).ilog2() as i32);
        [self.uniform(1), exponent, significand]
    }

    /// An operand for rounding to an integral value.
    pub fn integral(&mut self) -> u128 {
        self.integer_conversion(self.precision)
    }

    /// An operand for conversion to a signed or unsigned integer of `width` bits.
    pub fn integer_conversion(&mut self, width: u32) -> u128 {
        let width = width as i32;
        let exponent = match self.below(6) {
            0 => return self.value(),
            1 => self.between(-2, 1),
            2 | 3 => self.between(width - 2, width),
            _ => self.between(0, width),
        };
        let exponent = exponent.min(self.max_exponent());
        let significand = self.near_boundary(self.precision, exponent + 1);
        self.signed(exponent, significand)
    }

    /// An operand for conversion to the format with precision `n` and exponent width `k`.
    pub fn conversion(&mut self, n: u32, k: u32) -> u128 {
        if self.one_in(4) {
            return self.value();
        }
        let max_exponent = ones(k - 1) as i32;
        let exponent = self.exponent(n, max_exponent.min(self.max_exponent()));
        let kept = n as i32 - (1 - max_exponent - exponent).max(0);
        let significand = self.near_boundary(self.precision, kept);
        self.signed(exponent, significand)
    }

    /// The two's complement bits of a `width`-bit integer, for conversion to this format.
    pub fn integer(&mut self, width: u32, signed: bool) -> u128 {
        let length = match self.below(8) {
            0 => return self.pattern(width),
            1 => width - self.below(2),
            2 => (self.max_exponent() as u32 + 1 + self.below(2)).min(width),
            _ => 1 + self.below(width),
        };
        let magnitude = self.near_boundary(length, self.precision as i32);
        if signed && self.one_in(2) { magnitude.wrapping_neg() & ones(width) } else { magnitude }
    }

    /// The bits of an `i32`: usually `aim`, and sometimes any other.
    fn power(&mut self, aim: i32) -> u128 {
        if self.one_in(4) { self.integer(i32::BITS, true) } else { (aim as u32).into() }
    }

    /// Factors whose exponents add up to `exponent`, and roughly the magnitude of their product.
    fn factors(&mut self, exponent: i32) -> ([u128; 2], u128) {
        let n = self.precision;
        let a = self.significand(n);
        let (a, b) = match self.below(6) {
            0 => (a, self.significand(n)),
            1 => {
                // An exact result or a tie.
                let width = n + self.below(3);
                self.short_factors(width)
            }
            // A product next to a power of two, where tininess and overflow hang on the rounding.
            2 | 3 => (a, (reciprocal(a, n) + u128::from(self.below(2))).min(ones(n))),
            _ => {
                // The low bits of the product just miss zero or a half.
                let low = self.small_offset().wrapping_add(self.uniform(2) << (n - 2));
                (a | 1, low.wrapping_mul(inverse(a | 1)) & ones(n) | 1 << (n - 1))
            }
        };
        let (product, carry) = rounded_product(a, b, n);
        let first = self.first_exponent(exponent);
        let factors = [self.signed(first, a), self.signed(exponent - first, b)];
        (factors, self.pack(exponent + carry, product))
    }

    /// Two odd numbers, each within the precision, whose lengths add up to about `width`.
    fn short_factors(&mut self, width: u32) -> (u128, u128) {
        let first = (1 + self.below(width - 1)).min(self.precision);
        let second = (width - first).min(self.precision);
        (self.significand(first) | 1, self.significand(second) | 1)
    }
}

fn ones(count: u32) -> u128 {
    u128::MAX.checked_shr(128 - count).unwrap_or(0)
}
