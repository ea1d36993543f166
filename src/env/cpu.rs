//! The choices that IEEE 754 leaves to a CPU.

/// When a result counts as tiny, for the underflow flag. The result itself is the same either way,
/// unless [`Modes::FLUSH_RESULTS`](crate::Modes::FLUSH_RESULTS) is on.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Tininess {
    /// It would be below the smallest normal value once rounded with an unbounded exponent.
    #[default]
    AfterRounding,
    /// The exact result is below the smallest normal value.
    BeforeRounding,
}

/// A CPU whose NaNs, invalid conversions and tininess an [`Env`](crate::Env) can follow.
///
/// [The manual](crate::manual::arithmetic#nans-and-cpus) has the rules in one table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Cpu {
    /// x86's SSE, AVX and FMA instructions; not the x87.
    X86,
    /// Arm's VFP and AArch64.
    Arm,
    /// RISC-V's F, D, Q, Zfh and Zvfofp8min extensions.
    RiscV,
    /// The x87. Read its operands with [`F80::from_x87_operands`](crate::F80::from_x87_operands).
    X87,
}

/// A CPU and a rule for tininess, packed in one byte so that an `Env` takes only four.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Choices(u8);

impl Choices {
    #[inline(always)]
    pub const fn new(cpu: Option<Cpu>, tininess: Tininess) -> Self {
        let number = if let Some(cpu) = cpu { cpu as u8 + 1 } else { 0 };
        Self(number << 1 | tininess as u8)
    }

    #[inline(always)]
    pub const fn cpu(self) -> Option<Cpu> {
        match self.0 >> 1 {
            1 => Some(Cpu::X86),
            2 => Some(Cpu::Arm),
            3 => Some(Cpu::RiscV),
            4 => Some(Cpu::X87),
            _ => None,
        }
    }

    #[inline(always)]
    pub const fn tininess(self) -> Tininess {
        if self.0 & 1 == 0 { Tininess::AfterRounding } else { Tininess::BeforeRounding }
    }
}

/// Which NaN an operation on NaNs returns, quieted.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum NanChoice {
    First,
    /// The first signalling one if there is any, else the first.
    SignalingFirst,
    /// The one with the larger significand, or of equal ones the positive.
    Larger,
    /// None of them: the default NaN.
    Default,
}

/// The integer that an invalid conversion gives.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum InvalidInteger {
    /// The nearer end of the range, and 0 for NaN.
    Saturated,
    /// The nearer end of the range, and the largest integer for NaN.
    SaturatedNanHigh,
    /// The smallest signed or the largest unsigned integer, whatever the operand.
    Indefinite,
}

/// The flags that go with flushing.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Flushing {
    /// A flushed result raises underflow and inexact. The denormal flag reports a subnormal operand
    /// that was not flushed.
    X86,
    /// A flushed result raises only underflow. The denormal flag reports an operand that was
    /// flushed.
    Arm,
}

#[derive(Clone, Copy)]
pub(crate) struct Rules {
    pub nan_choice: NanChoice,
    pub default_nan_is_negative: bool,
    /// `mul_add` looks for a NaN in its addend before its factors.
    pub addend_first: bool,
    /// 0 × ∞ plus a quiet NaN raises invalid.
    pub nan_addend_is_invalid: bool,
    /// 0 × ∞ plus a quiet NaN gives the default NaN instead of the addend.
    pub nan_addend_is_replaced: bool,
    /// `mul_add` gives the NaN that a product and then a sum would, whatever the three above say.
    pub nan_in_two_steps: bool,
    pub invalid_integer: InvalidInteger,
    pub tininess: Tininess,
    pub flushing: Flushing,
    /// The small formats follow RISC-V's Zvfofp8min. Their default NaN has every bit of its
    /// fraction set. No flag is raised for a NaN that leaves such a format, or an infinity that
    /// enters one.
    pub has_quiet_fp8: bool,
}

impl Rules {
    const PORTABLE: Self = Self {
        nan_choice: NanChoice::First,
        default_nan_is_negative: false,
        addend_first: false,
        nan_addend_is_invalid: true,
        nan_addend_is_replaced: false,
        nan_in_two_steps: false,
        invalid_integer: InvalidInteger::Saturated,
        tininess: Tininess::AfterRounding,
        flushing: Flushing::X86,
        has_quiet_fp8: false,
    };

    const X86: Self = Self {
        default_nan_is_negative: true,
        nan_addend_is_invalid: false,
        invalid_integer: InvalidInteger::Indefinite,
        ..Self::PORTABLE
    };

    #[inline(always)]
    pub const fn of(cpu: Option<Cpu>) -> Self {
        match cpu {
            None => Self::PORTABLE,
            Some(Cpu::X86) => Self::X86,
            Some(Cpu::X87) => Self { nan_choice: NanChoice::Larger, ..Self::X86 },
            Some(Cpu::Arm) => Self {
                nan_choice: NanChoice::SignalingFirst,
                addend_first: true,
                nan_addend_is_replaced: true,
                tininess: Tininess::BeforeRounding,
                flushing: Flushing::Arm,
                ..Self::PORTABLE
            },
            Some(Cpu::RiscV) => Self {
                nan_choice: NanChoice::Default,
                invalid_integer: InvalidInteger::SaturatedNanHigh,
                has_quiet_fp8: true,
                ..Self::PORTABLE
            },
        }
    }
}
