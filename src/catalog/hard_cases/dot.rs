//! Operands for dot products: a few terms that decide the result, among pairs that cancel.

use super::HardCases;
use crate::Format;

impl HardCases {
    /// Fills in the factors of a dot product, and returns its addend, in the format `to`. Every
    /// product will be scaled by 2^`offset`.
    pub fn dot(&mut self, a: &mut [u128], b: &mut [u128], to: Format, offset: i32) -> u128 {
        let mut result = Self::new(to.precision(), to.exponent_bits(), self.uniform(64) as u64);
        let (max, count) = (self.max_exponent(), a.len().min(b.len()));
        let aim =
            (result.exponent(to.precision(), to.max_exponent()) - offset).clamp(-2 * max, 2 * max);
        let (addend, deciding) = self.deciding_terms(&mut result, aim, offset);
        let spread = [2, 40, 400, 2 * max][self.below(4) as usize];
        let is_ordinary = self.one_in(6);
        let mut previous = [0; 2];
        for (index, (a, b)) in a.iter_mut().zip(b.iter_mut()).enumerate() {
            let term = match deciding.get(index) {
                _ if is_ordinary => self.term_near(aim, spread),
                Some(&term) => term,
                None if (index - deciding.len()) % 2 == 1 => {
                    [previous[1], previous[0] ^ self.sign_bit()]
                }
                None if index + 1 == count => [self.sign(), self.sign()],
                // The largest products overflow, unless they are added exactly.
                None if self.one_in(4) => self.term_near(2 * max, 0),
                None => self.term_near(aim, spread),
            };
            ([*a, *b], previous) = (term, term);
        }
        for index in 0..count {
            let other = self.below(index as u32 + 1) as usize;
            a.swap(index, other);
            b.swap(index, other);
        }
        self.disturb(a);
        self.disturb(b);
        if self.one_in(16) { result.value() } else { addend }
    }

    /// An addend and some products, whose sum is near 2^`aim` or zero.
    fn deciding_terms(
        &mut self,
        result: &mut Self,
        aim: i32,
        offset: i32,
    ) -> (u128, [[u128; 2]; 2]) {
        let last_place =
            (aim + offset).max(1 - result.max_exponent()) + 1 - result.precision as i32;
        // A whole last place is where the directed modes change.
        let is_whole = self.one_in(4);
        let half = self.power_of_two(last_place - offset - i32::from(!is_whole));
        let far_below = last_place - offset - [2, 30, 70, 300, 70_000][self.below(5) as usize];
        let zero = [self.sign(), self.sign()];
        match self.below(8) {
            0 => (result.sign(), [zero; 2]),
            1 => (result.sign(), [self.term_near(aim, 1), self.term_near(aim, 1)]),
            2 => (result.number(aim + offset), [half, zero]),
            // The addend is what decides the tie.
            3 => (result.number(far_below + offset), [self.power_of_two(aim), half]),
            _ => (result.number(aim + offset), [half, self.term_near(far_below, 8)]),
        }
    }

    /// Factors of a product within `spread` binades of 2^`exponent`, as far as the range allows.
    fn term_near(&mut self, exponent: i32, spread: i32) -> [u128; 2] {
        let exponent = exponent + self.between(-spread, spread);
        self.halves(exponent).map(|half| self.number(half))
    }

    fn power_of_two(&mut self, exponent: i32) -> [u128; 2] {
        self.halves(exponent).map(|half| self.signed(half, 1))
    }

    fn halves(&mut self, exponent: i32) -> [i32; 2] {
        let first = exponent / 2 + self.between(-1, 1);
        [first, exponent - first]
    }

    /// Sometimes spoils a cancellation by a last place, or puts in special values.
    fn disturb(&mut self, factors: &mut [u128]) {
        while self.one_in(8) {
            let Some(factor) = factors.get_mut(self.below(factors.len() as u32) as usize) else {
                return;
            };
            *factor = if self.one_in(2) { self.special() } else { *factor ^ 1 };
        }
    }
}
