//! Cortex-M0, Cortex-M3 and Cortex-M4F.

use core::arch::{asm, global_asm};
use core::sync::atomic::{AtomicU32, Ordering::Relaxed};

use super::{Request, fault, start};

// The vector table: the initial stack pointer, reset, thirteen exceptions, SysTick.
global_asm!(
    ".section .boot, \"ax\"",
    ".word stack_top, reset",
    ".rept 13",
    ".word {fault}",
    ".endr",
    ".word {systick}",
    ".global reset",
    ".thumb_func",
    "reset: bl {start}",
    fault = sym fault,
    systick = sym count_systick_period,
    start = sym start,
);

pub(super) fn turn_fpu_on() {
    const COPROCESSOR_ACCESS: *mut u32 = 0xE000_ED88_usize as _;
    // SAFETY: these bits only allow the FPU's instructions.
    unsafe {
        COPROCESSOR_ACCESS.write_volatile(0xF << 20);
        asm!("dsb", "isb");
    }
}

/// # Safety
/// `argument` must point to what `request` reads and writes.
pub(super) unsafe fn semihost(request: Request, argument: *const ()) -> usize {
    let status;
    // SAFETY: the caller's promise.
    unsafe { asm!("bkpt 0xAB", inout("r0") request as usize => status, in("r1") argument) };
    status
}

/// The caller's stack pointer.
#[inline(always)]
pub fn stack_pointer() -> *mut u32 {
    let pointer;
    // SAFETY: it only reads a register.
    unsafe { asm!("mov {}, sp", out(reg) pointer, options(nomem, nostack)) };
    pointer
}

const SYSTICK_CONTROL: *mut u32 = 0xE000_E010_usize as _;
const SYSTICK_RELOAD: *mut u32 = 0xE000_E014_usize as _;
const SYSTICK_VALUE: *mut u32 = 0xE000_E018_usize as _;
const SYSTICK_PERIOD: u32 = 1 << 24;
const ENABLE_WITH_INTERRUPT_ON_CORE_CLOCK: u32 = 0b111;

/// With `-icount shift=10`, QEMU's clock moves 2^10 ns for each instruction.
const NANOSECONDS_PER_INSTRUCTION: u64 = 1 << 10;
const CLOCK_MEGAHERTZ: u64 = if cfg!(microbit) { 16 } else { 25 };

static SYSTICK_PERIODS: AtomicU32 = AtomicU32::new(0);

extern "C" fn count_systick_period() {
    SYSTICK_PERIODS.store(SYSTICK_PERIODS.load(Relaxed).wrapping_add(1), Relaxed);
}

/// The instructions that `work` executes, plus a small constant. Needs `run --count`.
///
/// It is exact up to 650,000. Past that, each period of the timer adds its short handler.
#[inline(never)]
pub fn count_instructions(work: &mut dyn FnMut()) -> u64 {
    SYSTICK_PERIODS.store(0, Relaxed);
    // SAFETY: these are SysTick's registers, and nothing else uses it.
    let remaining = unsafe {
        SYSTICK_RELOAD.write_volatile(SYSTICK_PERIOD - 1);
        SYSTICK_VALUE.write_volatile(0);
        SYSTICK_CONTROL.write_volatile(ENABLE_WITH_INTERRUPT_ON_CORE_CLOCK);
        work();
        SYSTICK_CONTROL.write_volatile(ENABLE_WITH_INTERRUPT_ON_CORE_CLOCK & !1);
        SYSTICK_VALUE.read_volatile()
    };
    let ticks = u64::from(SYSTICK_PERIODS.load(Relaxed)) * u64::from(SYSTICK_PERIOD)
        + u64::from(remaining.wrapping_neg() % SYSTICK_PERIOD);
    let ticks_per_thousand = CLOCK_MEGAHERTZ * NANOSECONDS_PER_INSTRUCTION;
    (ticks * 1000 + ticks_per_thousand / 2) / ticks_per_thousand
}
