//! Start-up code, console and exit for QEMU's Cortex-M and RV32 machines.
//!
//! The same calls work on the host, so a program can be compared with itself there.
#![no_std]

#[cfg(target_os = "none")]
#[path = "bare_metal/mod.rs"]
mod system;
#[cfg(not(target_os = "none"))]
#[path = "host.rs"]
mod system;

pub use system::*;

/// Whether the core has a single-precision FPU, which the start-up code turns on.
pub const HAS_FPU: bool = cfg!(fpu);

/// Standard output.
pub struct Console;

impl core::fmt::Write for Console {
    fn write_str(&mut self, text: &str) -> core::fmt::Result {
        write(text.as_bytes());
        Ok(())
    }
}

/// Names the program's `fn()`. The exit status is 0 if it returns and 101 if it panics.
#[macro_export]
macro_rules! entry {
    ($main:path) => {
        #[unsafe(export_name = "main")]
        extern "C" fn board_entry() -> ! {
            $main();
            $crate::exit(0)
        }
    };
}

/// Prints to the [`Console`].
#[macro_export]
macro_rules! print {
    ($($argument:tt)*) => {{
        // The console never fails.
        let _ = core::fmt::Write::write_fmt(&mut $crate::Console, format_args!($($argument)*));
    }};
}

/// Prints a line to the [`Console`].
#[macro_export]
macro_rules! println {
    () => { $crate::print!("\n") };
    ($($argument:tt)*) => { $crate::print!("{}\n", format_args!($($argument)*)) };
}
