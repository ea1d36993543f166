//! What the core can do in one instruction, as `build.rs` found it.

/// Registers hold 64 bits.
pub(super) const WIDE: bool = cfg!(core_wide);
/// A multiply can give the high half of its product.
pub(super) const LONG_MULTIPLY: bool = cfg!(core_long_multiply);
/// One instruction adds two registers to a whole product, as Cortex-M4's `umaal` does.
pub(super) const UMAAL: bool = cfg!(core_umaal);
pub(super) const DIVIDER: bool = cfg!(core_divider);
pub(super) const LEADING_ZEROS: bool = cfg!(core_leading_zeros);
/// The pipeline is long, so a branch that goes either way costs more than computing both sides.
pub(crate) const AVOID_BRANCHES: bool = WIDE;
/// A small core that can make a few instructions conditional, as Thumb-2 can. This is guessed for
/// every 32-bit core that counts leading zeros, except RISC-V. A wrong guess costs only speed.
pub(crate) const PREDICATION: bool = LEADING_ZEROS && !WIDE && !cfg!(target_arch = "riscv32");

/// The build asks for small code, so a routine calls a shared piece rather than hold a copy.
pub(crate) const FAVOR_SIZE: bool = cfg!(favor_size);
/// The core has memory to spare, so a shortcut for the usual operands is worth a second copy of
/// code.
pub(crate) const AMPLE_MEMORY: bool = WIDE && !FAVOR_SIZE;

/// The widest word that fits a register.
#[cfg(core_wide)]
pub(crate) type Register = u64;
#[cfg(core_wide)]
pub(crate) type RegisterPair = u128;
#[cfg(not(core_wide))]
pub(crate) type Register = u32;
#[cfg(not(core_wide))]
pub(crate) type RegisterPair = u64;
