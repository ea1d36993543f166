//! A misuse gives its own status, with a text that names the cause, and changes nothing.

use std::ffi::{CStr, c_char};

use crate::call::{Family, OK, address, c_format, call};

const UNTOUCHED: u128 = 0x1234;

#[track_caller]
fn assert_names(status: i32, expected: i32, cause: &str) {
    unsafe extern "C" {
        safe fn nkfloat_status_text(status: i32) -> *const c_char;
    }
    // SAFETY: the header promises a constant string.
    let text = unsafe { CStr::from_ptr(nkfloat_status_text(status)) }.to_string_lossy();
    assert!(status == expected && text.contains(cause), "{status}: {text}");
}

#[test]
fn a_format_beyond_a_limit_is_refused() {
    for (n, k, status, cause) in [
        (1, 8, 1, "precision"),
        (256 + 24, 8, 1, "precision"),
        (24, 25, 2, "exponent"),
        (113, 16, 3, "N + K"),
    ] {
        let (bad, good) = (c_format(n, k), c_format(24, 8));
        let (mut env, mut result) = ([0u8; 4], UNTOUCHED);
        let [env_at, result_at] = [address(&mut env), address(&mut result)];
        for returned in [
            call("nkfloat_check_format", &[bad]),
            call("nkfloat_div", &[bad, 0, 0, env_at, result_at]),
            call("nkfloat_convert", &[bad, 0, good, env_at, result_at]),
            call("nkfloat_convert", &[good, 0, bad, env_at, result_at]),
            call("nkfloat_from_text", &[bad, 0, 0, env_at, result_at]),
            call("nkfloat_to_text", &[bad, 0, 0, 0, result_at, 16, 0]),
        ] {
            assert_names(returned, status, cause);
        }
        assert_eq!((env, result), ([0; 4], UNTOUCHED));
    }
    assert_names(call("nkfloat_check_format", &[c_format(104, 24)]), OK, "no error");
    assert_names(-1, -1, "unknown");
}

#[test]
fn just_the_bytes_that_the_header_defines_make_an_environment() {
    for family in Family::all() {
        for byte in 0..=u8::MAX {
            let is_rounding = byte & 0x0F <= 5 && byte & 0x30 != 0x30;
            for (field, is_defined, status, cause) in [
                (0, is_rounding, 5, "rounding"),
                (1, byte <= 2, 6, "tininess"),
                (2, byte & 0x0F <= 4, 7, "cpu"),
            ] {
                let (mut env, mut result) = ([0u8; 4], UNTOUCHED);
                env[field] = byte;
                let returned = family.call("div", &[0, 0, address(&mut env), address(&mut result)]);
                if is_defined {
                    assert_eq!(returned, OK, "{env:?}");
                } else {
                    assert_names(returned, status, cause);
                    assert_eq!((env[3], result), (0, UNTOUCHED));
                }
            }
        }
    }
}

#[test]
fn a_null_pointer_is_reported() {
    for family in Family::all() {
        let (mut env, mut result) = ([0u8; 4], UNTOUCHED);
        let [env_at, result_at] = [address(&mut env), address(&mut result)];
        assert_names(family.call("div", &[0, 0, 0, result_at]), 4, "environment is null");
        assert_names(family.call("div", &[0, 0, 0, 0]), 4, "environment is null");
        assert_names(family.call("div", &[0, 0, env_at, 0]), 8, "result is null");
        let no_quotient = [0, 0, 0, env_at, result_at];
        assert_names(family.call("fmod_and_quotient", &no_quotient), 8, "result is null");
        assert_names(family.call("from_text", &[0, 1, env_at, result_at]), 9, "text is null");
        assert_names(family.call("to_text", &[0, 0, 0, 0, 1, 0]), 8, "result is null");
        assert_eq!((env, result), ([0; 4], UNTOUCHED));
    }
}

#[test]
fn text_that_is_no_number_is_refused() {
    for (text, k, status, cause) in [
        (&b""[..], 8, 10, "no digit"),
        (b"0.1e", 8, 11, "exponent"),
        (b"0.1f", 8, 12, "character"),
        (b"1\xFF", 8, 12, "character"),
        (b"0.1", 16, 13, "hex"),
    ] {
        let (mut text, mut env, mut result) = (text.to_vec(), [0u8; 4], UNTOUCHED);
        let given = [c_format(24, k), address(&mut text[..]), text.len() as u128];
        let all = [&given[..], &[address(&mut env), address(&mut result)]].concat();
        assert_names(call("nkfloat_from_text", &all), status, cause);
        assert_eq!((env, result), ([0; 4], UNTOUCHED));
    }
}

#[test]
fn writing_stays_in_its_buffer_and_leaves_no_part_of_a_number() {
    let write = |notation: i32, digits: i32, size: usize| {
        let (mut buffer, mut length) = (*b"########", 0usize);
        let given = [(-12.25f32).to_bits().into(), notation as u128, digits as u128];
        let places = [address(&mut buffer), size as u128, address(&mut length)];
        (call("nkfloat_f32_to_text", &[given, places].concat()), buffer, length)
    };
    assert_eq!(write(1, 2, 7), (OK, *b"-12.25\0#", 6));
    let (status, buffer, length) = write(1, 2, 6);
    assert_eq!((status, buffer[0], &buffer[6..], length), (16, 0, &b"##"[..], 6));
    assert_eq!(write(1, 2, 0), (16, *b"########", 6));
    assert_names(write(1, 2, 0).0, 16, "too small");
    assert_names(write(4, 0, 8).0, 14, "notation");
    assert_names(write(0, -2, 8).0, 15, "digits");
    assert_names(write(0, 65536, 8).0, 15, "digits");
}

#[test]
fn a_wrong_type_block_or_array_is_refused() {
    let (mut env, mut result, mut zeros) = ([0u8; 4], UNTOUCHED, [0u32; 33]);
    let [env_at, result_at, array] = [address(&mut env), address(&mut result), address(&mut zeros)];
    let (scale, single) = (1, 24 << 8 | 8);
    for (name, arguments, status, cause) in [
        ("cast", &[0, 0, single][..], 17, "type"),
        ("cast", &[single, 0, 10], 17, "type"),
        ("cast", &[single, 0, 24 << 8 | 25], 2, "exponent"),
        ("small_add", &[scale, 0, 0], 17, "type"),
        ("small_compare_quiet", &[single, 0, 0], 17, "type"),
        ("dot", &[single, array, single, array, 1, scale, 0], 17, "type"),
        ("dot", &[single, array, single, 0, 1, single, 0], 18, "array"),
        ("sum", &[single, 0, 1, single, 0], 18, "array"),
        ("f32_dot", &[0, array, 1, 0], 18, "array"),
        ("block_dot", &[8, array, array, single, 0], 19, "block"),
        ("block_dot", &[1, array, 0, single, 0], 18, "array"),
        ("block_dequantize", &[0, array, single], 19, "block"),
        ("block_quantize", &[1, single, array, 2], 20, "scaling"),
    ] {
        let arguments = [arguments, &[env_at, result_at]].concat();
        assert_names(call(&format!("nkfloat_{name}"), &arguments), status, cause);
    }
    assert_names(call("nkfloat_block_quantize", &[1, single, array, 0, env_at, 0]), 8, "result");
    assert_names(
        call("nkfloat_block_dequantize", &[1, array, single, 0, result_at]),
        4,
        "environment",
    );
    assert_eq!((env, result), ([0; 4], UNTOUCHED));
}
