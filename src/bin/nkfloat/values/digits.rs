//! Unsigned numbers of any length, as decimal or binary digits. They hold what no format can: the
//! number that was typed, its distance from a value, and the points between values.

use std::cmp::Ordering;
use std::fmt;

use nkfloat::Format;

use crate::values::hex;

/// The widest exponent for which the library reads and writes decimal.
const MAX_DECIMAL_EXPONENT_BITS: u32 = 15;

/// How many digits of a distance are always right.
const RELIABLE_DIGITS: i64 = 200;

/// Binary digits are written as a hex float.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Radix {
    Two = 2,
    Ten = 10,
}

impl Radix {
    pub fn for_format(format: Format) -> Self {
        if format.exponent_bits() <= MAX_DECIMAL_EXPONENT_BITS { Self::Ten } else { Self::Two }
    }

    /// About how many digits carry as much as `bits` bits.
    pub fn digits_for_bits(self, bits: u32) -> usize {
        match self {
            Self::Two => bits as usize,
            Self::Ten => bits as usize * 3 / 10 + 1,
        }
    }
}

/// The digit at place p counts radix^p.
#[derive(Clone)]
pub struct DigitString {
    radix: Radix,
    /// The most significant first, with no zero at either end.
    digits: Vec<u8>,
    last_place: i64,
}

impl DigitString {
    fn new(mut digits: Vec<u8>, last_place: i64, radix: Radix) -> Self {
        let trailing_zeros = digits.iter().rev().take_while(|&&digit| digit == 0).count();
        digits.truncate(digits.len() - trailing_zeros);
        digits.drain(..digits.iter().take_while(|&&digit| digit == 0).count());
        let last_place = if digits.is_empty() { 0 } else { last_place + trailing_zeros as i64 };
        Self { radix, digits, last_place }
    }

    /// radix^`place`.
    pub fn unit(place: i64, radix: Radix) -> Self {
        Self::new(vec![1], place, radix)
    }

    /// `significand` × 2^`exponent`.
    pub fn exact(significand: u128, exponent: i32, radix: Radix) -> Self {
        let (text, last_place) = match radix {
            Radix::Two => (format!("{significand:b}"), exponent),
            Radix::Ten if exponent >= 0 => (times_power(significand, 2, exponent as u32), 0),
            // 2^-e is 5^e / 10^e.
            Radix::Ten => (times_power(significand, 5, exponent.unsigned_abs()), exponent),
        };
        Self::new(text.bytes().map(|byte| byte - b'0').collect(), last_place.into(), radix)
    }

    /// The magnitude of a finite number that the library has accepted. `None` if its exponent has
    /// too many digits to compute with.
    pub fn parse(text: &str) -> Option<Self> {
        let unsigned = text.trim_start_matches(['+', '-']);
        let body = hex::without_prefix(unsigned);
        let (radix, exponent_marks, places_per_character) = if hex::has_prefix(unsigned) {
            (Radix::Two, ['p', 'P'], 4)
        } else {
            (Radix::Ten, ['e', 'E'], 1)
        };
        let (number, exponent) = body.split_once(exponent_marks).unwrap_or((body, "0"));
        let exponent = exponent.parse::<i64>().ok().filter(|e| e.unsigned_abs() < 1 << 60)?;
        let (whole, fraction) = number.split_once('.').unwrap_or((number, ""));
        let mut digits = Vec::new();
        for character in whole.chars().chain(fraction.chars()) {
            match radix {
                Radix::Ten => digits.push(character.to_digit(10)? as u8),
                Radix::Two => {
                    let nibble = character.to_digit(16)? as u8;
                    digits.extend([3, 2, 1, 0].map(|bit| nibble >> bit & 1));
                }
            }
        }
        Some(Self::new(digits, exponent - places_per_character * fraction.len() as i64, radix))
    }

    pub fn radix(&self) -> Radix {
        self.radix
    }

    pub fn len(&self) -> usize {
        self.digits.len()
    }

    pub fn last_place(&self) -> i64 {
        self.last_place
    }

    /// The place above the first digit.
    pub fn end_place(&self) -> i64 {
        self.last_place + self.digits.len() as i64
    }

    fn at(&self, place: i64) -> u8 {
        let index = usize::try_from(self.end_place() - 1 - place).ok();
        index.and_then(|index| self.digits.get(index)).copied().unwrap_or(0)
    }

    /// The `count` digits below `end_place`, as an integer.
    pub fn window(&self, end_place: i64, count: i64) -> u128 {
        let places = (end_place - count..end_place).rev();
        places.fold(0, |number, place| number * self.radix as u128 + u128::from(self.at(place)))
    }

    pub fn truncated(&self, length: usize) -> Self {
        let length = length.min(self.len());
        Self::new(self.digits[..length].to_vec(), self.end_place() - length as i64, self.radix)
    }

    pub fn plus(&self, other: &Self) -> Self {
        self.add_multiple(1, other)
    }

    /// How `self` compares with `other`, and how far apart they are. Past its first
    /// [`RELIABLE_DIGITS`] the distance may be off.
    pub fn distance(&self, other: &Self) -> (Ordering, Self) {
        let key = |number: &Self| (number.len() > 0).then_some(number.end_place());
        let order = key(self).cmp(&key(other)).then_with(|| self.digits.cmp(&other.digits));
        let (larger, smaller) = if order.is_lt() { (other, self) } else { (self, other) };
        // A number this far below the other's last digit only causes a borrow, so one digit can
        // stand in for it.
        let far_below = larger.last_place - RELIABLE_DIGITS - 2;
        let distance = if smaller.len() == 0 {
            larger.clone()
        } else if smaller.end_place() < far_below {
            larger.add_multiple(-1, &Self::unit(far_below, self.radix))
        } else {
            larger.add_multiple(-1, smaller)
        };
        (order, distance)
    }

    /// `self` + `factor` × `other`, which must not be negative.
    fn add_multiple(&self, factor: i8, other: &Self) -> Self {
        let radix = self.radix as i8;
        let last_place = self.last_place.min(other.last_place);
        let mut digits = Vec::new();
        let mut carry = 0;
        for place in last_place..=self.end_place().max(other.end_place()) {
            let sum = self.at(place) as i8 + factor * other.at(place) as i8 + carry;
            digits.push(sum.rem_euclid(radix) as u8);
            carry = sum.div_euclid(radix);
        }
        digits.reverse();
        Self::new(digits, last_place, self.radix)
    }

    /// As `1.25e-3` or `0x1.4p-3`.
    pub fn scientific(&self) -> String {
        self.abridged(usize::MAX)
    }

    /// As `scientific`, with `...` for what follows the first `max_fraction` characters after the
    /// point.
    pub fn abridged(&self, max_fraction: usize) -> String {
        let exponent = self.last_place + self.len().saturating_sub(1) as i64;
        let (prefix, places_per_character, suffix) = match self.radix {
            Radix::Two => ("0x", 4, format!("p{exponent:+}")),
            Radix::Ten => ("", 1, format!("e{exponent}")),
        };
        let length = self.len().saturating_sub(1).div_ceil(places_per_character);
        let step = places_per_character as i64;
        let fraction: String = (0..length.min(max_fraction) as i64)
            .filter_map(|index| {
                char::from_digit(self.window(exponent - index * step, step) as u32, 16)
            })
            .collect();
        let point = if length > 0 { "." } else { "" };
        let ellipsis = if length > max_fraction { "..." } else { "" };
        format!("{prefix}{}{point}{fraction}{ellipsis}{suffix}", self.at(exponent))
    }
}

/// Every digit, and no exponent where a few zeros will do.
impl fmt::Display for DigitString {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        const PLAIN_END_PLACES: std::ops::RangeInclusive<i64> = -5..=40;
        if self.radix == Radix::Two || !PLAIN_END_PLACES.contains(&self.end_place()) {
            return f.write_str(&self.scientific());
        }
        for place in (self.last_place.min(0)..self.end_place().max(1)).rev() {
            write!(f, "{}{}", if place == -1 { "." } else { "" }, self.at(place))?;
        }
        Ok(())
    }
}

/// The decimal digits of `number` × `base`^`exponent`, for a base of at most 5.
fn times_power(number: u128, base: u64, exponent: u32) -> String {
    const LIMB_DIGITS: usize = 9;
    const LIMB: u64 = 10u64.pow(LIMB_DIGITS as u32);
    /// 5^12 is below `LIMB`, so a pass adds at most one limb.
    const MAX_STEP: u32 = 12;

    // The least significant first.
    let rests = std::iter::successors(Some(number), |rest| Some(rest / u128::from(LIMB)));
    let mut limbs: Vec<u64> =
        rests.take_while(|&rest| rest > 0).map(|rest| (rest % u128::from(LIMB)) as u64).collect();
    for done in (0..exponent).step_by(MAX_STEP as usize) {
        let factor = base.pow(MAX_STEP.min(exponent - done));
        let mut carry = 0;
        for limb in &mut limbs {
            let product = *limb * factor + carry;
            (carry, *limb) = (product / LIMB, product % LIMB);
        }
        if carry > 0 {
            limbs.push(carry);
        }
    }
    limbs.iter().rev().map(|limb| format!("{limb:0LIMB_DIGITS$}")).collect::<Vec<_>>().concat()
}
