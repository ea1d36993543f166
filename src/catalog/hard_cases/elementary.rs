//! Operands for the elementary functions.
//!
//! Unlike those of arithmetic, these operands cannot be solved for from a chosen result. Two other
//! kinds give results with long runs of zeros or ones. The first is operands with few bits near 0
//! and 1, where the terms of a series lie far apart. The second is the neighbours of exact cases.

use super::solve::rounded_product;
use super::{HardCases, ones};
use crate::format::Irrational;

/// A positive constant: a significand, and the exponent of its leading one.
type Unit = (u128, i32);

const ONE: Unit = (1, 0);
const TEN: Unit = (10, 3);
const E: Unit = unit(Irrational::E);
const LN_2: Unit = unit(Irrational::LN_2);
const LOG10_2: Unit = unit(Irrational::LOG10_2);
const RIGHT_ANGLE: Unit = unit(Irrational::PI.scaled(-1));

/// Angles from 2 to this power are invalid.
pub const ANGLE_LIMIT_LOG2: i32 = 16384;

impl HardCases {
    /// An operand for e^x, e^x − 1 and the hyperbolic functions.
    pub fn exponential(&mut self) -> u128 {
        self.exponent_in(LN_2)
    }

    /// An operand for 2^x.
    pub fn exponential_of_two(&mut self) -> u128 {
        self.exponent_in(ONE)
    }

    /// An operand for 10^x.
    pub fn exponential_of_ten(&mut self) -> u128 {
        self.exponent_in(LOG10_2)
    }

    /// An operand for a logarithm: mostly positive, near 1, or near a power of 2 or of 10.
    pub fn logarithm(&mut self) -> u128 {
        let bits = match self.below(8) {
            0 => return self.value(),
            1 => self.value(),
            2 | 3 => self.near_one(),
            4 => {
                let exponent = self.exponent(self.precision, self.max_exponent());
                self.neighbour(self.pack(exponent, 1))
            }
            5 => {
                let count = self.exact_tens();
                self.neighbour(self.scaled(5u128.pow(count), count as i32))
            }
            _ => self.within(-4, 8),
        };
        bits & !self.sign_bit()
    }

    /// An operand for acosh: as for a logarithm, but mostly from 1 up.
    pub fn hyperbolic_cosine(&mut self) -> u128 {
        let (one, bits) = (self.pack(0, 1), self.logarithm());
        if bits < one && !self.one_in(8) { 2 * one - bits } else { bits }
    }

    /// An operand for asin, acos and atanh: mostly within ±1.
    pub fn sine(&mut self) -> u128 {
        match self.below(8) {
            0 => self.value(),
            1 | 2 => self.near_zero(),
            3 | 4 => self.near_one() | self.sign(),
            _ => self.within(-4, -1),
        }
    }

    /// An operand for atan, asinh and ln(1 + x): as for [`HardCases::sine`], or large.
    pub fn tangent(&mut self) -> u128 {
        match self.below(6) {
            0 => self.within(0, 5),
            1 => self.within(0, 2 * self.precision as i32 + 8),
            _ => self.sine(),
        }
    }

    /// An angle: small, huge, or next to a multiple of π/2 or of π/4.
    pub fn angle(&mut self) -> u128 {
        let top = self.max_exponent().min(ANGLE_LIMIT_LOG2);
        match self.below(12) {
            0 => self.value(),
            1 | 2 => self.near_zero(),
            3 => self.within(0, top.min(200)),
            4 => self.within(0, top),
            5 => self.within(top - 1, top),
            6..=8 => {
                let longest = if self.one_in(2) { 4 } else { self.precision.min(top as u32) };
                let (count, halvings) = (self.short(longest), i32::from(self.one_in(4)));
                self.neighbour(self.multiple(count, RIGHT_ANGLE, -halvings))
            }
            _ => self.within(-3, 6),
        }
    }

    /// The y and the x of atan2. If y/x is small, the result is very close to that quotient.
    pub fn direction(&mut self) -> [u128; 2] {
        let n = self.precision as i32;
        let exponent = self.exponent(self.precision, self.max_exponent());
        let x = self.number(exponent);
        let gap = match self.below(8) {
            0 => return [self.special(), self.special()],
            1 | 2 => return self.quotient(),
            3 => return [self.neighbour(x), x],
            4 => return [self.near_zero(), self.signed(0, 1)],
            5 => self.between(-n - 8, n + 8),
            _ => self.between(-4, 4),
        };
        [self.number(exponent + gap), x]
    }

    /// An operand for a cube root.
    pub fn cube_root(&mut self) -> u128 {
        let thirds = self.exponent(self.precision, self.max_exponent()) / 3;
        match self.below(6) {
            0 | 1 => self.value(),
            2 => self.near_one() | self.sign(),
            3 => self.within(-3, 3),
            _ => {
                let root = self.short(self.precision.div_ceil(3));
                self.neighbour(self.scaled(root.pow(3), 3 * (thirds - root.ilog2() as i32)))
            }
        }
    }

    /// The legs of a right triangle.
    pub fn legs(&mut self) -> [u128; 2] {
        let n = self.precision;
        let exponent = self.exponent(n, self.max_exponent());
        let (long, short) = match self.below(8) {
            0 => return [self.special(), self.special()],
            1 => return [self.value(), self.value()],
            2 | 3 => {
                // Euclid's triples. A hypotenuse of n + 1 bits is a tie, as it is odd.
                let width = if self.one_in(2) { n / 2 + 1 } else { 2 + self.below(n / 2) };
                let [p, q] = [(); 2].map(|()| self.uniform(width));
                let (p, q) = (p | 1, (q & !1).max(2));
                let scale = exponent - (p * p + q * q).ilog2() as i32;
                (self.scaled((p * p).abs_diff(q * q), scale), self.scaled(2 * p * q, scale))
            }
            4 => {
                // The hypotenuse just misses the long leg plus a few halves of its last place.
                let long = self.significand(n);
                let square = long * self.short(3);
                let shift = square.leading_zeros() / 2;
                let scale = exponent + 1 - n as i32;
                let root = (square << (2 * shift)).isqrt();
                (self.scaled(long, scale), self.scaled(root, scale - shift as i32))
            }
            5 => (self.number(exponent), self.within(exponent - n as i32 - 8, exponent)),
            _ => (self.number(exponent), self.within(exponent - 2, exponent)),
        };
        let [a, b] = [long, short].map(|leg| leg | self.sign());
        if self.one_in(2) { [a, b] } else { [b, a] }
    }

    /// A base and an exponent.
    pub fn real_power(&mut self) -> [u128; 2] {
        let (n, k) = (self.precision as i32, self.exponent_bits as i32);
        let [x, y] = match self.below(16) {
            0 => return [self.special(), self.special()],
            1 => return [self.value(), self.value()],
            2 => {
                // An integer power, whose parity decides the result's sign for a negative base.
                let x = if self.one_in(2) { self.special() } else { self.near_one() | self.sign() };
                return [x, self.integral()];
            }
            3 => {
                let [x, count] = self.integer_power();
                let count = count as i32;
                let sign = if count < 0 { self.sign_bit() } else { 0 };
                return [x, self.scaled(count.unsigned_abs().into(), 0) | sign];
            }
            4..=6 => {
                let roots = self.below(4);
                let (x, count) = self.exact_power(roots);
                let y = self.scaled(count.into(), -(roots as i32));
                [x, if self.one_in(4) { self.neighbour(y) } else { y }]
            }
            7 => {
                let ((base, exponent), unit) =
                    [((1, 1), ONE), (E, LN_2), (TEN, LOG10_2)][self.below(3) as usize];
                [self.pack(exponent, base), self.exponent_in(unit)]
            }
            8 => {
                // (1 + 2^−j)^y is about e^(y / 2^j).
                let j = self.between(1, n - 1);
                let base = if self.one_in(2) { (1 << j) + 1 } else { (1 << j) - 1 };
                let count = self.binades();
                [self.scaled(base, -j), self.multiple(count, LN_2, j) | self.sign()]
            }
            9 | 10 => [self.near_one(), self.within(-2, n + k)],
            11 => [self.logarithm(), self.near_zero()],
            12 => [self.value(), self.within(-k, 0)],
            _ => [self.within(-4, 4), self.within(-3, k - 2)],
        };
        [x & !self.sign_bit(), y]
    }

    /// A base, and the bits of an `i32` exponent.
    pub fn integer_power(&mut self) -> [u128; 2] {
        let (x, count) = match self.below(8) {
            0 => (self.special(), self.between(-3, 3)),
            1 => (self.value(), self.between(-3, 3)),
            2 => (self.near_one() | self.sign(), self.integer(i32::BITS, true) as i32),
            3 | 4 => {
                let (x, count) = self.exact_power(0);
                (x | self.sign(), count as i32)
            }
            5 => {
                let result = self.exponent(self.precision, self.max_exponent());
                (self.neighbour(self.pack(1, 1)), result)
            }
            _ => (self.within(-2, 2), self.between(-40, 40)),
        };
        [x, self.power(count)]
    }

    /// A base whose square root can be taken exactly `roots` times, and an integer. The last root
    /// to that integer power is exact, a tie, or a few bits too long to be either.
    fn exact_power(&mut self, roots: u32) -> (u128, u32) {
        let (n, degree) = (self.precision, 1 << roots);
        let count = 1 + self.short(4) as u32;
        let width = (n + 1).div_ceil(count).min(n / degree).max(1);
        let root = if self.one_in(4) { self.short(width) } else { self.significand(width) } | 1;
        let exponent = self.exponent(n, self.max_exponent()) / count.max(degree) as i32;
        let scale = (exponent - root.ilog2() as i32) * degree as i32;
        (self.scaled(root.pow(degree), scale), count)
    }

    /// An operand x for b^x, where `unit` is log_b(2): the step in x that doubles the result.
    fn exponent_in(&mut self, unit: Unit) -> u128 {
        match self.below(12) {
            0 => self.value(),
            1..=3 => self.near_zero(),
            4..=6 => {
                // tanh x depends on e^(2x), so its thresholds are at half of these.
                let (count, halvings) = (self.binades(), i32::from(self.one_in(4)));
                self.neighbour(self.multiple(count, unit, -halvings))
            }
            7 => {
                let count = self.exact_tens();
                self.neighbour(self.scaled(count.into(), 0))
            }
            8 | 9 => self.within(-3, 5),
            _ => self.within(0, self.exponent_bits as i32 - 1),
        }
    }

    /// A number of doublings or halvings from 1. It usually leads to a threshold: overflow,
    /// underflow to zero, or a term too small to change 1.
    fn binades(&mut self) -> u128 {
        let (n, max) = (self.precision as i32, self.max_exponent());
        let count = match self.below(6) {
            0 | 1 => max + self.between(-1, 2),
            2 | 3 => max + n + self.between(-2, 0),
            4 => n + self.between(-1, 2),
            _ => self.between(1, max + n),
        };
        count.max(1) as u128
    }

    /// The exponent of a power of ten that is exact, a tie, or the first to be neither.
    fn exact_tens(&mut self) -> u32 {
        let last = ones(self.precision + 1).ilog(5);
        if self.one_in(4) { last + self.below(2) } else { self.below(last + 1) }
    }

    /// A small value, usually near a threshold: where it, or its square, becomes too small to
    /// change 1.
    fn near_zero(&mut self) -> u128 {
        let n = self.precision as i32;
        let exponent = match self.below(4) {
            0 => self.between(-n - 6, -n + 2),
            1 => self.between(-n / 2 - 4, -n / 2 + 2),
            _ => self.between(-n - 6, -1),
        };
        let significand = match self.below(4) {
            0 => self.short(6),
            1 => self.near_boundary(self.precision, n + exponent),
            _ => self.significand(self.precision),
        };
        self.signed(exponent, significand)
    }

    /// A positive value at any distance from 1, on either side.
    fn near_one(&mut self) -> u128 {
        let (one, steps) = (self.pack(0, 1), self.short(self.precision - 1));
        if self.one_in(2) { one + steps } else { one - steps }
    }

    /// A value of either sign with an exponent from `low` to `high`.
    fn within(&mut self, low: i32, high: i32) -> u128 {
        let exponent = self.between(low, high);
        self.number(exponent)
    }

    /// A positive number of any length up to `width` bits.
    fn short(&mut self, width: u32) -> u128 {
        let length = 1 + self.below(width);
        self.significand(length)
    }

    /// Encodes `integer` × 2^`scale`.
    fn scaled(&self, integer: u128, scale: i32) -> u128 {
        self.pack((integer | 1).ilog2() as i32 + scale, integer)
    }

    /// Encodes the value nearest to `count` × `unit` × 2^`scale`.
    fn multiple(&self, count: u128, (significand, exponent): Unit, scale: i32) -> u128 {
        let (product, carry) = rounded_product(count, significand, self.precision);
        self.pack(count.ilog2() as i32 + exponent + carry + scale, product)
    }
}

const fn unit(constant: Irrational) -> Unit {
    constant.with_precision(u128::BITS - 1)
}
