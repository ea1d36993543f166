//! The x87's 80-bit encoding, which stores the significand's leading bit.

use super::F80;
use crate::env::{Cpu, Env};

const FRACTION_BITS: u32 = F80::MANTISSA_DIGITS - 1;
const LEADING_BIT: u128 = 1 << FRACTION_BITS;
const FRACTION: u128 = LEADING_BIT - 1;
const EXPONENT: u128 = F80::INFINITY.to_bits();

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
        let sign_and_exponent = bits >> 1 & !FRACTION;
        let packed = sign_and_exponent | bits & FRACTION;
        Self::from_bits(match (packed & EXPONENT != 0, bits & LEADING_BIT != 0) {
            (true, true) | (false, false) => packed,
            (false, true) => packed | LEADING_BIT,
            (true, false) => sign_and_exponent | EXPONENT | 1,
        })
    }

    /// Reads all the operands of one instruction, as the x87 does. If the x87 rejects the encoding
    /// of any operand, this raises invalid and returns the default NaN for every operand. The
    /// operation then gives that NaN, whatever the other operands were.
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
        if operands.iter().any(|bits| bits >> 1 & EXPONENT != 0 && bits & LEADING_BIT == 0) {
            // Any invalid operation gives that NaN and that flag.
            return [Self::INFINITY.sub_with(Self::INFINITY, env); M];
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

    /// The x87's encoding of the value, always the canonical one.
    #[inline]
    pub const fn to_x87_bits(self) -> u128 {
        let bits = self.to_bits();
        let leading = if bits & EXPONENT == 0 { 0 } else { LEADING_BIT };
        (bits & !FRACTION) << 1 | leading | bits & FRACTION
    }
}
