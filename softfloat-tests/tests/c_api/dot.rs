//! The small formats, sums and blocks, against the host's arithmetic and published values.

use crate::call::{OK, address, call};

/// The functions that this file tests, by how their names start.
pub const TESTED: [&str; 7] = ["small_", "cast", "dot", "f32_dot", "f64_dot", "sum", "block_"];

const E8M0: u128 = 1;
const E4M3FN: u128 = 3;
const F16: u128 = 11 << 8 | 5;
const F32: u128 = 24 << 8 | 8;
const F64: u128 = 53 << 8 | 11;
const F128: u128 = 113 << 8 | 15;
const TOWARD_ZERO: u8 = 1;

/// The result and the flags, in this rounding mode.
fn result_of(name: &str, arguments: &[u128], rounding: u8) -> (u128, u8) {
    let (mut env, mut result) = ([rounding, 0, 0, 0], 0);
    let arguments = [arguments, &[address(&mut env), address(&mut result)]].concat();
    assert_eq!(call(&format!("nkfloat_{name}"), &arguments), OK, "{name}");
    (result, env[3])
}

fn bits(value: f64) -> u128 {
    value.to_bits().into()
}

fn cast(value: f64, to: u128) -> u128 {
    result_of("cast", &[F64, bits(value), to], TOWARD_ZERO).0
}

#[test]
fn each_type_reaches_its_published_maximum() {
    let maxima = [57344.0, 448.0, 240.0, 57344.0, 30.0, 7.5, 28.0, 6.0];
    for (small, largest) in (2..).zip(maxima) {
        assert_eq!(result_of("cast", &[small, cast(1e9, small), F64], 0), (bits(largest), 0));
    }
    assert_eq!(result_of("cast", &[F64, bits(6.0), E8M0], 0), (0x82, 1));
    assert_eq!(result_of("cast", &[E8M0, 0x82, E4M3FN], 0), (0x50, 0));
}

#[test]
fn small_arithmetic_rounds_in_the_environment() {
    let [a, b, c] = [9.0, 1.75, -3.0].map(|value| cast(value, E4M3FN));
    for (name, operands, right, flags) in [
        ("add", &[a, b][..], 10.0, 1),
        ("sub", &[a, b], 7.0, 1),
        ("mul", &[a, b], 15.0, 1),
        ("div", &[a, b], 5.0, 1),
        ("sqrt", &[a], 3.0, 0),
        ("mul_add", &[a, b, c], 12.0, 1),
    ] {
        let outcome =
            result_of(&format!("small_{name}"), &[&[E4M3FN], operands].concat(), TOWARD_ZERO);
        assert_eq!(outcome, (cast(right, E4M3FN), flags), "{name}");
    }
    for (name, flags) in [("small_compare_quiet", 0), ("small_compare_signaling", 16)] {
        assert_eq!(result_of(name, &[E4M3FN, a, c], 0), (1, 0));
        assert_eq!(result_of(name, &[E4M3FN, a, 0x7F], 0), (2, flags));
    }
}

#[test]
fn arrays_of_each_width_are_summed_exactly() {
    let mut singles = [1e30f32, 3.0, -1e30];
    let mut doubles = [1e30f64, 0.1, 1e30];
    let (mut bytes, mut halves) = ([0x7Eu8, 0x38, 0x7E], [0x3C00u16, 0x4000, 0xBC00]);
    let mut quads = [0x3FFFu128 << 112, 0x4000 << 112, 0x4001 << 112];
    let [singles, doubles] = [address(&mut singles), address(&mut doubles)];
    let [bytes, halves, quads] = [address(&mut bytes), address(&mut halves), address(&mut quads)];
    assert_eq!(result_of("dot", &[F32, singles, F64, doubles, 3, F64, 0], 0), (bits(3.0 * 0.1), 1));
    assert_eq!(result_of("dot", &[E4M3FN, bytes, F16, halves, 3, E4M3FN, 0x38], 0), (0x44, 0));
    assert_eq!(result_of("sum", &[F128, quads, 3, F64, bits(0.5)], 0), (bits(7.5), 0));
    assert_eq!(result_of("sum", &[F32, 0, 0, F64, bits(0.5)], 0), (bits(0.5), 0));

    let (mut ones, mut signs) = ([1f32; 3], [1.0, 3.0, -1.0f64]);
    let half = 0.5f32.to_bits().into();
    let single = result_of("f32_dot", &[singles, address(&mut ones), 3, half], 0);
    assert_eq!(single, (3.5f32.to_bits().into(), 0));
    let double = result_of("f64_dot", &[doubles, address(&mut signs), 3, bits(1.0)], 0);
    assert_eq!(double, (bits(0.1f64.mul_add(3.0, 1.0)), 1));
}

#[test]
fn each_block_is_quantized_read_back_and_multiplied() {
    // The scale and the element of −7, by each specification.
    let blocks = [
        (32, 121, 0xFE),
        (32, 114, 0xFB),
        (32, 127, 0x3E),
        (32, 125, 0x3F),
        (32, 127, 0xF),
        (32, 129, 0x90),
        (16, 0x39, 0xF),
    ];
    let values = [-7.0, -7.0, -7.0, -7.0, -6.0, -7.0, -6.75];
    for ((number, (length, scale, element)), value) in (1..).zip(blocks).zip(values) {
        let (mut env, mut sevens, mut block) = ([0u8; 4], [-7f32; 32], [0x55u8; 34]);
        let [env, at] = [address(&mut env), address(&mut block)];
        assert_eq!(
            call("nkfloat_block_quantize", &[number, F32, address(&mut sevens), 0, env, at]),
            OK
        );
        assert_eq!(block[..length + 2], [&[scale][..], &vec![element; length], &[0x55]].concat());

        let mut read = [0f64; 33];
        assert_eq!(
            call("nkfloat_block_dequantize", &[number, at, F64, env, address(&mut read)]),
            OK
        );
        assert_eq!(read[..=length], [vec![value; length], vec![0.0]].concat());
        let right = bits(length as f64 * value * value + 1.0);
        assert_eq!(result_of("block_dot", &[number, at, at, F64, bits(1.0)], 0), (right, 0));
    }
    let (mut env, mut sevens, mut block) = ([0u8; 4], [-7f32; 32], [0u8; 33]);
    let arguments = [5, F32, address(&mut sevens), 1, address(&mut env), address(&mut block)];
    assert_eq!(
        (call("nkfloat_block_quantize", &arguments), block[0], block[1], env[3]),
        (OK, 128, 0xE, 1)
    );
}
