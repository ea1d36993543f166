//! RV32, in machine mode.

use core::arch::{asm, global_asm};

use super::{Request, fault, start};

global_asm!(
    ".section .boot, \"ax\"",
    ".global reset",
    "reset:",
    "    la sp, stack_top",
    "    la t0, 1f",
    "    csrw mtvec, t0",
    "    tail {start}",
    ".balign 4",
    "1:  tail {fault}",
    start = sym start,
    fault = sym fault,
);

pub(super) fn turn_fpu_on() {
    // SAFETY: this bit only allows the FPU's instructions.
    unsafe { asm!("csrs mstatus, {}", in(reg) 1 << 13) };
}

/// # Safety
/// `argument` must point to what `request` reads and writes.
pub(super) unsafe fn semihost(request: Request, argument: *const ()) -> usize {
    let status;
    // SAFETY: the caller's promise. The debugger knows a request by these three instructions,
    // uncompressed and within one page.
    unsafe {
        asm!(
            ".balign 16",
            ".option push",
            ".option norvc",
            "slli zero, zero, 0x1F",
            "ebreak",
            "srai zero, zero, 7",
            ".option pop",
            inout("a0") request as usize => status,
            in("a1") argument,
        );
    }
    status
}

/// The caller's stack pointer.
#[inline(always)]
pub fn stack_pointer() -> *mut u32 {
    let pointer;
    // SAFETY: it only reads a register.
    unsafe { asm!("mv {}, sp", out(reg) pointer, options(nomem, nostack)) };
    pointer
}

#[inline(always)]
fn instructions_retired() -> u32 {
    let count;
    // SAFETY: it only reads a register.
    unsafe { asm!("csrr {}, minstret", out(reg) count, options(nostack)) };
    count
}

/// The instructions that `work` executes, plus a small constant. Needs `run --count`.
///
/// It is exact up to 2^32.
#[inline(never)]
pub fn count_instructions(work: &mut dyn FnMut()) -> u64 {
    let before = instructions_retired();
    work();
    instructions_retired().wrapping_sub(before).into()
}
