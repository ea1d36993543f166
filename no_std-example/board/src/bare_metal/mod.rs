//! From reset to `main`, and the services that an emulator or a debug probe gives by semihosting.

#[cfg_attr(target_arch = "arm", path = "cortex_m.rs")]
#[cfg_attr(target_arch = "riscv32", path = "riscv.rs")]
mod cpu;

use core::{panic::PanicInfo, ptr};

pub use cpu::{count_instructions, stack_pointer};

/// Operation numbers, from Arm's semihosting specification. RISC-V uses the same.
#[repr(usize)]
enum Request {
    WriteCharacter = 0x03,
    GetCommandLine = 0x15,
    ExitExtended = 0x20,
}

/// Writes to the console.
pub fn write(bytes: &[u8]) {
    for byte in bytes {
        // SAFETY: the request reads one byte.
        unsafe { cpu::semihost(Request::WriteCharacter, ptr::from_ref(byte).cast()) };
    }
}

/// Ends the program; the emulator exits with `status`.
pub fn exit(status: u8) -> ! {
    const APPLICATION_EXIT: usize = 0x2_0026;
    let block = [APPLICATION_EXIT, status.into()];
    loop {
        // SAFETY: the request reads two words.
        unsafe { cpu::semihost(Request::ExitExtended, block.as_ptr().cast()) };
    }
}

/// Calls `read` with the program's arguments, separated by spaces.
pub fn with_arguments<T>(read: impl FnOnce(&str) -> T) -> T {
    let mut buffer = [0; 256];
    let mut block = [buffer.as_mut_ptr() as usize, buffer.len()];
    // SAFETY: the request fills at most the stated length, and stores the length that it used.
    let status = unsafe { cpu::semihost(Request::GetCommandLine, block.as_mut_ptr().cast()) };
    assert!(status == 0, "the command line is longer than 255 bytes");
    let line = core::str::from_utf8(&buffer[..block[1]]).expect("the command line is not UTF-8");
    read(line.split_once(' ').map_or("", |(_program, arguments)| arguments))
}

/// Gives the statics their initial values and runs the program. The stack is set up already.
unsafe extern "C" fn start() -> ! {
    unsafe extern "C" {
        static data_image: u8;
        static mut data_start: u8;
        static mut data_end: u8;
        static mut bss_start: u8;
        static mut bss_end: u8;
        fn main() -> !;
    }
    if crate::HAS_FPU {
        cpu::turn_fpu_on();
    }
    let (data, bss) = (&raw mut data_start, &raw mut bss_start);
    // SAFETY: the linker script lays out these ranges, and nothing has used them yet.
    unsafe {
        ptr::copy_nonoverlapping(
            &raw const data_image,
            data,
            (&raw mut data_end).addr() - data.addr(),
        );
        bss.write_bytes(0, (&raw mut bss_end).addr() - bss.addr());
        // To the compiler those writes touch no other static; it must not move a read above them.
        core::arch::asm!("");
        // Through a pointer, so that `main` saves none of the FPU's registers before it is on.
        core::hint::black_box(main as unsafe extern "C" fn() -> !)()
    }
}

extern "C" fn fault() -> ! {
    write(b"processor fault\n");
    exit(102)
}

#[panic_handler]
fn panic(info: &PanicInfo) -> ! {
    crate::println!("{info}");
    exit(101)
}
