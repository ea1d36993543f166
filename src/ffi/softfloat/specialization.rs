//! The five sets of choices that SoftFloat can be built with.

use crate::env::{Cpu, Modes};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Specialization {
    RiscV,
    X87,
    Sse,
    Arm,
    ArmDefaultNan,
}

impl Specialization {
    /// The one that the library's build names. Clippy and the unit tests name none.
    pub const CHOSEN: Self = match option_env!("NKFLOAT_SOFTFLOAT") {
        None => Self::Sse,
        Some(name) => match name.as_bytes() {
            b"riscv" => Self::RiscV,
            b"8086" => Self::X87,
            b"8086-sse" => Self::Sse,
            b"arm-vfpv2" => Self::Arm,
            b"arm-vfpv2-defaultnan" => Self::ArmDefaultNan,
            _ => panic!("NKFLOAT_SOFTFLOAT names no specialization"),
        },
    };

    /// The CPU whose rules it has, for the 80-bit format or for the others.
    pub const fn cpu(self, is_extended: bool) -> Cpu {
        match self {
            Self::RiscV => Cpu::RiscV,
            Self::Sse if !is_extended => Cpu::X86,
            Self::X87 | Self::Sse => Cpu::X87,
            Self::Arm | Self::ArmDefaultNan => Cpu::Arm,
        }
    }

    pub const fn modes(self) -> Modes {
        Modes::NONE.with(Modes::DEFAULT_NAN, matches!(self, Self::ArmDefaultNan))
    }
}
