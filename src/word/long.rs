//! One step of long multiplication and of long division, in digits that each fill a register.

use super::target::{Register, RegisterPair, WIDE};
use super::{Multiply, Word, keep_rolled, shared_quotient};

#[inline(always)]
fn pair(high: Register, low: Register) -> RegisterPair {
    RegisterPair::from(high) << Register::BITS | RegisterPair::from(low)
}

#[inline(always)]
fn product(a: Register, b: Register) -> RegisterPair {
    let product = a.mul_wide(b);
    pair(product.high, product.low)
}

/// `a × b + sum + carry`, which always fits two digits: the high one and the low one.
#[inline(always)]
pub(crate) fn multiply_add(
    a: Register,
    b: Register,
    sum: Register,
    carry: Register,
) -> (Register, Register) {
    let total = product(a, b) + RegisterPair::from(sum) + RegisterPair::from(carry);
    (total.leading(), total as Register)
}

/// A divisor whose top bit is set, ready to divide numbers of two digits.
#[derive(Clone, Copy)]
pub(crate) struct LongDivisor {
    divisor: Register,
    /// With B for the digits' base, ⌊(B² − 1) / `divisor`⌋ − B. A 64-bit core divides without it.
    reciprocal: Register,
}

impl LongDivisor {
    #[inline(always)]
    pub fn new(divisor: Register) -> Self {
        let bare = Self { divisor, reciprocal: 0 };
        if WIDE {
            return bare;
        }
        let estimate = shared_quotient(Register::MAX, divisor).max(Register::TOP) << 1;
        Self { divisor, reciprocal: bare.correct(estimate, pair(!divisor, Register::MAX)) }
    }

    /// The quotient of a number of two digits, or the largest digit if it would be larger.
    #[inline(always)]
    pub fn quotient(self, high: Register, low: Register) -> Register {
        if high >= self.divisor {
            Register::MAX
        } else if WIDE {
            (pair(high, low) / RegisterPair::from(self.divisor | Register::TOP)) as Register
        } else {
            // The reciprocal, the low digit and the product's cut each make this short by under 1.
            self.correct(multiply_add(high, self.reciprocal, low, 0).0 + high, pair(high, low))
        }
    }

    /// Raises an estimate that is a few short to the true quotient.
    #[inline(always)]
    fn correct(self, mut estimate: Register, dividend: RegisterPair) -> Register {
        let mut remainder = dividend - product(estimate, self.divisor);
        while remainder >= self.divisor.into() {
            keep_rolled();
            (estimate, remainder) = (estimate + 1, remainder - RegisterPair::from(self.divisor));
        }
        estimate
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_quotient_is_exact_or_the_largest_digit() {
        let runs = (0..Register::BITS).flat_map(|shift| [Register::MAX >> shift, 1 << shift]);
        let scattered = (0..60u64).map(|index| index.wrapping_mul(0x9E37_79B9_7F4A_7C15).leading());
        let digits = runs.flat_map(|run| [run, !run]).chain(scattered);
        for divisor in digits.clone().map(|digit: Register| digit | Register::TOP) {
            for (high, low) in digits.clone().flat_map(|x| [(x, 0), (x, !x), (divisor - 1, x)]) {
                let exact = pair(high, low) / RegisterPair::from(divisor);
                let expected = Register::try_from(exact).unwrap_or(Register::MAX);
                assert_eq!(LongDivisor::new(divisor).quotient(high, low), expected, "{divisor:X}");
            }
        }
    }
}
