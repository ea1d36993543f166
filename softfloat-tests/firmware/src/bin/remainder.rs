//! Prints `7.5 % 2.0` in both formats. The compiler calls `fmodf` and `fmod` by the target's ABI,
//! so routines that were built for another give a wrong answer.
#![no_std]
#![no_main]

use core::hint::black_box;

use nkfloat as _;

board::entry!(main);

fn main() {
    let (single, double) = (black_box(7.5_f32) % 2.0, black_box(7.5_f64) % 2.0);
    board::println!("{:08X} {:016X}", single.to_bits(), double.to_bits());
}
