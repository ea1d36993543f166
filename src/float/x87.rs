//! The x87's 80-bit encoding, which stores the significand's leading bit.

use super::{F80, Float};
use crate::env::{Cpu, Env, Modes};
use crate::word::rarely;

const FRACTION_BITS: u32 = F80::MANTISSA_DIGITS - 1;
const LEADING_BIT: u128 = 1 << FRACTION_BITS;
const FRACTION: u128 = LEADING_BIT - 1;
const EXPONENT: u128 = F80::INFINITY.to_bits();
const EXPONENT_MASK: u16 = (EXPONENT >> FRACTION_BITS) as u16;

impl F80 {
    /// Reads the x87's encoding: a sign, 15 exponent bits and a 64-bit significand. Bits above
    /// those 80 are ignored.
    ///
    /// A pseudo-denormal (exponent 0, leading bit set) gets the value that the x87 gives it. The
    /// encodings that the x87 rejects (any other exponent, leading bit clear: unnormals,
    /// pseudo-infinities and pseudo-NaNs) become a signalling NaN of the same sign, so that using
    /// one raises invalid, as it does there.
    ///
    /// ```
    /// use nkfloat::F80;
    ///
    /// assert_eq!(F80::from_x87_bits(0x3FFF_8000_0000_0000_0000), F80::ONE);
    /// assert!(F80::from_x87_bits(0x3FFF_4000_0000_0000_0000).is_signaling());
    /// ```
    #[inline]
    pub const fn from_x87_bits(bits: u128) -> Self {
        let value = Self::from_canonical(bits);
        if Self::is_canonical(bits) {
            value
        } else if bits & LEADING_BIT != 0 {
            Float(value.0 | LEADING_BIT)
        } else {
            Float(value.0 & !FRACTION | EXPONENT | 1)
        }
    }

    /// Reads all the operands of one instruction, as the x87 does. If the x87 rejects the encoding
    /// of any operand, this raises invalid and returns the default NaN for every operand. The
    /// operation then gives that NaN, whatever the other operands were.
    ///
    /// Under [`Modes::REPORT_DENORMAL`], a pseudo-denormal is noted in `env`, so that the next
    /// operation reports it as it would a subnormal.
    ///
    /// ```
    /// use nkfloat::{Cpu, Env, F80, Flags};
    ///
    /// let (unnormal, nan) = (0x3FFF_4000_0000_0000_0000, 0x7FFF_E000_0000_0000_0000);
    /// let mut env = Env::default().with_cpu(Cpu::X87);
    /// let [a, b] = F80::from_x87_operands([unnormal, nan], &mut env);
    /// assert_eq!(a.add_with(b, &mut env).to_x87_bits(), 0xFFFF_C000_0000_0000_0000);
    /// assert_eq!(env.flags(), Flags::INVALID);
    /// ```
    #[inline]
    pub fn from_x87_operands<const M: usize>(operands: [u128; M], env: &mut Env) -> [Self; M] {
        if operands.iter().all(|&bits| Self::is_canonical(bits)) {
            return operands.map(Self::from_canonical);
        }
        rarely();
        if operands.iter().any(|bits| bits >> 1 & EXPONENT != 0 && bits & LEADING_BIT == 0) {
            // Any invalid operation gives that NaN and that flag.
            return [Self::INFINITY.sub_with(Self::INFINITY, env); M];
        }
        if env.modes().contains(Modes::REPORT_DENORMAL) {
            *env = env.with_modes(env.modes() | Modes::PSEUDO_DENORMAL);
        }
        operands.map(Self::from_x87_bits)
    }

    /// Applies `from_x87_operands` under `Cpu::X87`, and otherwise `from_x87_bits` to each operand.
    #[inline]
    pub(crate) fn read_operands<const M: usize>(operands: [u128; M], env: &mut Env) -> [Self; M] {
        match env.cpu() {
            Some(Cpu::X87) => Self::from_x87_operands(operands, env),
            _ => operands.map(Self::from_x87_bits),
        }
    }

    /// Whether the leading bit is set just if the exponent is not zero.
    #[inline(always)]
    pub(crate) const fn is_canonical(bits: u128) -> bool {
        let has_exponent = (bits >> u64::BITS) as u16 & EXPONENT_MASK != 0;
        if bits & LEADING_BIT != 0 && has_exponent {
            return true;
        }
        rarely();
        bits & LEADING_BIT == 0 && !has_exponent
    }

    /// Reads the x87's encoding, and ignores its leading bit.
    #[inline(always)]
    pub(crate) const fn from_canonical(bits: u128) -> Self {
        let sign_and_exponent = (bits >> u64::BITS) as u16;
        Float((sign_and_exponent as u128) << FRACTION_BITS | bits & FRACTION)
    }

    /// The x87's encoding of the value, always the canonical one.
    #[inline]
    pub const fn to_x87_bits(self) -> u128 {
        let sign_and_exponent = (self.0 >> FRACTION_BITS) as u16;
        let leading = ((sign_and_exponent & EXPONENT_MASK != 0) as u128) << FRACTION_BITS;
        (sign_and_exponent as u128) << u64::BITS | leading | self.0 & FRACTION
    }
}
