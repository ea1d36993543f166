//! Mathematical constants, to more bits than any format has.

use super::{ConstFloat, Format};

/// A positive number that is a little more than `leading` × 2^(`exponent` − 127).
#[derive(Clone, Copy)]
pub(crate) struct Irrational {
    /// The first 128 bits, top-aligned.
    leading: u128,
    /// Unbiased.
    exponent: i32,
}

impl Irrational {
    pub const PI: Self = Self::new(0xC90FDAA2_2168C234_C4C6628B_80DC1CD1, 1);
    pub const FRAC_PI_3: Self = Self::new(0x860A91C1_6B9B2C23_2DD99707_AB3D688B, 0);
    pub const FRAC_1_PI: Self = Self::new(0xA2F9836E_4E441529_FC2757D1_F534DDC0, -2);
    pub const FRAC_2_SQRT_PI: Self = Self::new(0x906EBA82_14DB688D_71D48A7F_6BFEC344, 0);
    pub const SQRT_2: Self = Self::new(0xB504F333_F9DE6484_597D89B3_754ABE9F, 0);
    pub const E: Self = Self::new(0xADF85458_A2BB4A9A_AFDC5620_273D3CF1, 1);
    pub const LOG2_E: Self = Self::new(0xB8AA3B29_5C17F0BB_BE87FED0_691D3E88, 0);
    pub const LOG2_10: Self = Self::new(0xD49A784B_CD1B8AFE_492BF6FF_4DAFDB4C, 1);
    pub const LOG10_E: Self = Self::new(0xDE5BD8A9_37287195_355BAAAF_AD33DC32, -2);
    pub const LOG10_2: Self = Self::new(0x9A209A84_FBCFF798_8F8959AC_0B7C9178, -2);
    pub const LN_2: Self = Self::new(0xB17217F7_D1CF79AB_C9E3B398_03F2F6AF, -1);
    pub const LN_10: Self = Self::new(0x935D8DDD_AAA8AC16_EA56D62B_82D30A28, 1);
    pub const GOLDEN_RATIO: Self = Self::new(0xCF1BBCDC_BFA53E0A_F9CE6030_2E76E41A, 0);
    pub const EULER_GAMMA: Self = Self::new(0x93C467E3_7DB0C7A4_D1BE3F81_0152CB56, -1);
    pub const DEGREES_PER_RADIAN: Self = Self::new(0xE52EE0D3_1E0FBDC3_0A97537F_40D257D7, 5);
    pub const RADIANS_PER_DEGREE: Self = Self::new(0x8EFA3512_94E9C8AE_0EC5F66E_9485C4D9, -6);

    const fn new(leading: u128, exponent: i32) -> Self {
        Self { leading, exponent }
    }

    /// This number × 2^`power`.
    pub const fn scaled(self, power: i32) -> Self {
        Self { exponent: self.exponent + power, ..self }
    }

    /// The bits of the nearest value in `format`.
    pub const fn nearest(self, format: Format) -> u128 {
        // The shift leaves room for a carry. The lowest bit is set as a sticky bit, since an
        // irrational number has more ones beyond these.
        ConstFloat::round(format, self.leading >> 1 | 1, u128::BITS - 1, self.exponent)
    }

    /// The nearest top-aligned significand of `precision` bits, and its unbiased exponent, which
    /// no format limits.
    #[inline(always)]
    pub const fn with_precision(self, precision: u32) -> (u128, i32) {
        let half = 1 << (u128::BITS - 1 - precision);
        match self.leading.checked_add(half) {
            Some(raised) => (raised & !(2 * half - 1), self.exponent),
            None => (1 << (u128::BITS - 1), self.exponent + 1),
        }
    }
}
