//! Each step's error bound, and the means to check any other.
//!
//! A bound is right if the same work in far more digits lands within it, from either end of each
//! operand. Many operands are exact, so that no error of theirs hides a loss that a step leaves out.

use core::fmt::Debug;

use super::pool::Pool;
use super::*;
use crate::kernel::math::approximate::Approximate;
use crate::kernel::math::table::{CONSTANT_LIMBS, Constant, LOG2_E, LongWord, PI, SHORT_LIMBS};
use crate::word::{Register, Word};

/// The digits that others are compared with.
pub type Fine<'a> = Limbs<'a, u128>;

/// Asserts that an expression on the coarse one of each pair holds the same on the fine one.
macro_rules! assert_holds {
    ($($pair:ident),+ => $work:expr) => {{
        let case = (stringify!($work), $(&$pair.0),+);
        let coarse = { $(let $pair = $pair.0.clone();)+ $work };
        let fine = { $(let $pair = $pair.1.clone();)+ $work };
        coarse.assert_holds(&fine, case);
    }};
}

pub(in crate::kernel::math) use assert_holds;

/// Does some work with room for all the numbers that a test keeps.
pub fn with_large_pool<W: LongWord, R>(length: usize, work: impl FnOnce(Pool<W>) -> R) -> R {
    pool::with_slots::<W, R, 24>(length, work)
}

/// The `index`th of a fixed run of scattered words.
pub fn scattered(index: u64) -> u64 {
    let mixed = index.wrapping_mul(0x9E37_79B9_7F4A_7C15);
    (mixed ^ mixed >> 32).wrapping_mul(0xD6E8_FEB8_6659_FD93)
}

/// Draws numbers in the digits `D`, each with a fine one that lies at an end of it.
pub struct Draws<'a, D: Digits> {
    pub source: D::Source,
    pub fine: Pool<'a, u128>,
    pub count: u64,
}

impl<'a, D: Digits> Draws<'a, D> {
    pub fn below(&mut self, limit: u32) -> u32 {
        self.count += 1;
        (scattered(self.count) >> 32) as u32 % limit
    }

    /// Half of these start or end with a run of zeros or of ones.
    fn digits(&mut self) -> D {
        let limbs: [Register; CONSTANT_LIMBS] =
            core::array::from_fn(|index| scattered(self.count << 8 | index as u64).leading());
        let mut digits = D::new(Word::ZERO, self.source).like(&limbs);
        let distance = self.below(2) * self.below(digits.bits());
        if self.below(2) == 0 {
            digits.move_left(distance)
        } else {
            digits.move_right(distance)
        }
        if self.below(2) == 0 {
            digits.complement();
        }
        digits
    }

    pub fn fixed(&mut self, integer: i32, most_error: u32) -> (Fixed<D>, Fixed<Fine<'a>>) {
        let (mut low, error) = (self.digits(), self.below(2) * self.below(most_error + 1));
        // The upper end stays below 1.
        if low.clone().nudge(error, false) {
            low.nudge(error, true);
        }
        let mut end = low.clone();
        end.nudge(error * self.below(2), false);
        let fine = refined(&end, &Fine::new(0, self.fine));
        (Fixed { low, error, integer }, Fixed { low: fine, error: 0, integer })
    }

    /// One whose exponent is at most `highest`, and seldom far below.
    pub fn interval(&mut self, highest: i32, most_error: u32) -> (Interval<D>, Interval<Fine<'a>>) {
        let reach = [1, 3, 6, 70][self.below(4) as usize];
        let exponent = highest - self.below(reach) as i32;
        loop {
            let (Fixed { low, error, .. }, fine) = self.fixed(0, most_error);
            if low.is_half_or_more() {
                return (
                    Interval { low, error, exponent },
                    Interval { low: fine.low, error: 0, exponent },
                );
            }
        }
    }

    /// An operand, which leaves the last bits of the word free.
    pub fn input(&mut self, highest: i32) -> (Input<D>, Input<Fine<'a>>) {
        let Interval { low, exponent, .. } = self.interval(highest, 0).0;
        let digits =
            low.first::<D::Word>() & D::Word::MAX << (D::Word::BITS - D::Word::MAX_PRECISION);
        self.inputs(Exact { digits, exponent, negative: false })
    }

    fn inputs(&self, exact: Exact<D::Word>) -> (Input<D>, Input<Fine<'a>>) {
        (Input::new(exact, self.source), Input::new(exact.cast(), self.fine))
    }
}

impl<D: Digits> Debug for Input<D> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        Debug::fmt(&**self, f)
    }
}

/// The same digits, at the length of `like`.
fn refined<'a, D: Digits>(digits: &D, like: &Fine<'a>) -> Fine<'a> {
    let (mut rest, mut limbs) = (digits.clone(), [0; CONSTANT_LIMBS]);
    for limb in &mut limbs {
        *limb = rest.first();
        rest.move_left(Register::BITS);
    }
    like.like(&limbs)
}

/// How far `fine` lies above `coarse`, modulo 1, in 256ths of the latter's last place.
fn height<D: Digits>(coarse: &D, mut fine: Fine) -> i64 {
    fine.accumulate(&refined(coarse, &fine), true);
    let is_below = fine.is_half_or_more();
    if is_below {
        fine.complement();
    }
    let zeros = fine.justify();
    let places = match (coarse.bits() + 8).checked_sub(zeros) {
        None | Some(0) => 0,
        Some(length @ ..48) => (fine.first::<u64>() >> (64 - length)) as i64,
        Some(_) => i64::MAX,
    };
    if is_below { -places } else { places }
}

/// A sixteenth of a place allows for the products of errors.
#[track_caller]
fn assert_within(height: i64, error: u32, case: impl Debug) {
    let is_within = (-16..=256 * i64::from(error) + 16).contains(&height);
    assert!(is_within, "{case:X?}: {height}/256 places up, but the error is {error}");
}

/// Numbers of which a coarse one can hold a fine one.
pub trait Holds<Finer>: Debug {
    #[track_caller]
    fn assert_holds(&self, fine: &Finer, case: impl Debug);
}

impl<D: Digits + Debug> Holds<Fixed<Fine<'_>>> for Fixed<D> {
    fn assert_holds(&self, fine: &Fixed<Fine>, case: impl Debug) {
        let leading = |integer: i32, digits: u32| i64::from(integer) << 32 | i64::from(digits);
        let gap = leading(fine.integer, fine.leading_digits())
            - leading(self.integer, self.leading_digits());
        assert!(gap.abs() < 1 << 30, "{case:X?}: {self:X?} is far from {fine:X?}");
        assert_within(height(&self.low, fine.low.clone()), self.error, (case, self));
    }
}

impl<D: Digits + Debug> Holds<Interval<Fine<'_>>> for Interval<D> {
    fn assert_holds(&self, fine: &Interval<Fine>, case: impl Debug) {
        // Every magnitude this small stands for zero.
        if self.exponent.max(fine.exponent) < ZERO_EXPONENT / 4 {
            return;
        }
        let mut digits = fine.low.clone();
        match fine.exponent - self.exponent {
            -1 => digits.move_right(1),
            0 => {}
            1 => digits.move_left(1),
            _ => panic!("{case:X?}: {self:X?} is far from {fine:X?}"),
        }
        assert!(self.low.is_half_or_more(), "{case:X?}: {self:X?}");
        assert_within(height(&self.low, digits), self.error, (case, self));
    }
}

impl<W: Word> Holds<Enclosure<u128>> for Enclosure<W> {
    fn assert_holds(&self, fine: &Enclosure<u128>, case: impl Debug) {
        let (Exact { digits, exponent, negative }, fine) = (self.lower(), fine.lower());
        assert_eq!(negative, fine.negative, "{case:X?}");
        // In the same word, the fine one's last digit stands for those after it.
        let slack = u32::from(W::BITS == u128::BITS);
        let low = (digits - slack.into()).max(W::TOP);
        let coarse = Interval { low, error: self.error() + 2 * slack, exponent };
        with_pool(8, |pool| coarse.assert_holds(&Input::<Fine>::new(fine, pool).abs(), case));
    }
}

/// Asserts that two ways to one number agree to within their errors, which are small.
#[track_caller]
pub fn assert_agree(a: Interval<Fine>, b: Interval<Fine>) {
    let power = -a.exponent - 1;
    let (a, b) = (a.scaled(power).fraction(), b.scaled(power).fraction());
    let (error, distance) = (a.error + b.error, height(&a.low, b.low.clone()).abs() / 256);
    assert!(distance <= error.into() && error < 1 << 22, "{a:X?} is not {b:X?}");
}

/// Runs a check in both words, and in limbs of short and of long tries.
pub trait InAnyDigits {
    fn check<D: Approximate + Debug>(draws: Draws<D>);

    fn check_all(rounds: u64) {
        with_large_pool(u128::MOST_LIMBS, |fine| {
            for (round, count) in (0..rounds).map(|round| round << 16).enumerate() {
                Self::check::<u32>(Draws { source: (), fine, count });
                Self::check::<u64>(Draws { source: (), fine, count });
                with_large_pool([SHORT_LIMBS, u64::MOST_LIMBS][round % 2], |source| {
                    Self::check::<Limbs<u64>>(Draws { source, fine, count })
                });
                with_large_pool(u128::OWN_LIMBS << (round % 2), |source| {
                    Self::check::<Fine>(Draws { source, fine, count })
                });
            }
        })
    }
}

#[test]
fn each_step_on_intervals_holds_its_finer_result() {
    struct Steps;

    impl InAnyDigits for Steps {
        fn check<D: Approximate + Debug>(mut draws: Draws<D>) {
            let (x, y) = (draws.interval(3, 9), draws.interval(0, 9));
            assert_holds!(x, y => x + y);
            assert_holds!(x, y => x * y);
            assert_holds!(x, y => x / y);
            assert_holds!(x => x + ONE);
            assert_holds!(x => ONE / x);
            assert_holds!(x => x * &PI);
            assert_holds!(x => x.sqrt());
            assert_holds!(y => y.fraction());
            assert_holds!(y => y.square_fraction());
            if y.0.exponent < x.0.exponent - 1 {
                assert_holds!(x, y => x - y);
            }
            if x.0.error == 0 || !matches!(x.0.exponent, 0 | 1) {
                assert_holds!(x => x.distance_from_one());
            }
        }
    }

    Steps::check_all(5000);
}

#[test]
fn each_step_on_fixed_numbers_holds_its_finer_result() {
    const THIRD: Constant = Constant { digits: [Register::MAX / 3; CONSTANT_LIMBS], exponent: 0 };
    struct Steps;

    impl InAnyDigits for Steps {
        fn check<D: Approximate + Debug>(mut draws: Draws<D>) {
            let (integer, power) = (draws.below(9) as i32, draws.below(60) as i32 - 40);
            let (x, y, factor) = (draws.fixed(integer, 9), draws.fixed(0, 9), draws.input(24));
            assert_holds!(x, y => x + y);
            assert_holds!(x => x.negated_if(true));
            assert_holds!(x => x.constant_like(&PI.digits) + x);
            assert_holds!(x => x * &THIRD);
            assert_holds!(x, factor => x.times_digits(factor));
            assert_holds!(x, y => x.with_integer(0).times_fraction(y));
            assert_holds!(factor => Reduce::product(factor, &LOG2_E));
            if x.0.clone().scaled(power).is_some() {
                assert_holds!(x => x.scaled(power).unwrap());
            }
            if integer > 0 {
                assert_holds!(x => x.negated_if(power < 0).abs());
            }
        }
    }

    Steps::check_all(5000);
}

/// Near a multiple of π/2 the leading digits cancel, and the errors of the later ones move up.
#[test]
fn a_reduced_angle_holds_its_finer_result_however_many_digits_cancel() {
    struct Angles;

    impl InAnyDigits for Angles {
        fn check<D: Approximate + Debug>(mut draws: Draws<D>) {
            let [shift, agreeing] = [draws.below(32), draws.below(D::Word::BITS)];
            let count = draws.below(u32::MAX) >> shift | 1;
            let multiple =
                (draws.input(0).1.abs().integer_like(count) * &PI).with_sign(false).lower();
            let noise = scattered(draws.count).leading::<D::Word>() >> 1 >> agreeing;
            let digits = multiple.digits.leading::<D::Word>() ^ noise;
            let (x, fine) =
                draws.inputs(Exact { digits, exponent: multiple.exponent - 1, negative: false });
            let coarse = D::angle(x, &TwoOverPi::FOR_ANY).unwrap();
            let fine = Fine::angle(fine, &TwoOverPi::FOR_ANY).unwrap();
            assert_eq!(coarse.quarters % 4, fine.quarters % 4, "{x:X?}");
            assert_eq!(coarse.rest_is_negative, fine.rest_is_negative, "{x:X?}");
            coarse.rest.assert_holds(&fine.rest, x);
        }
    }

    Angles::check_all(20_000);
}
