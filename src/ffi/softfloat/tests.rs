//! A sample of the functions, by their symbols. `softfloat-tests/scripts/softfloat.py` calls them
//! all, under each specialization.

use super::types::{CFloat, ExtFloat80, Fast32, Float32, Float64, Interchange};
use super::variables::{exception_flags, rounding_mode, rounding_precision};
use crate::F32;
use crate::catalog::{Case, Operation};

unsafe extern "C" {
    safe fn f32_mulAdd(a: Float32, b: Float32, c: Float32) -> Float32;
    safe fn f32_lt(a: Float32, b: Float32) -> bool;
    safe fn f32_to_f64(a: Float32) -> Float64;
    safe fn f32_to_i32(a: Float32, mode: u8, exact: bool) -> Fast32;
    safe fn i32_to_extF80(a: i32) -> ExtFloat80;
    fn extF80M_div(a: *const ExtFloat80, b: *const ExtFloat80, result: *mut ExtFloat80);
    safe fn extF80_to_f64(a: ExtFloat80) -> Float64;
}

/// It is one test, since the variables are shared.
#[test]
fn the_functions_agree_with_the_host_and_heed_the_variables() {
    for case in Case::hard(F32::FORMAT, Operation::MulAdd, 1).take(5000) {
        let [a, b, c] = case.operands.map(|bits| Interchange(bits as u32));
        let [x, y, z] = [a, b, c].map(|each| f32::from_bits(each.0));
        assert_eq!(f32_lt(a, b), x < y, "{case:X?}");
        if !x.mul_add(y, z).is_nan() {
            assert_eq!(f32_mulAdd(a, b, c).0, x.mul_add(y, z).to_bits(), "{case:X?}");
            assert_eq!(f32_to_f64(a).0, f64::from(x).to_bits(), "{case:X?}");
        }
        if x.abs() < 1e9 {
            let rounded = [x.round_ties_even(), x.trunc(), x.floor(), x.ceil(), x.round()];
            let integers = [0, 1, 2, 3, 4].map(|mode| f32_to_i32(a, mode, true));
            assert_eq!(integers, rounded.map(|each| each as Fast32), "{case:X?}");
        }
    }

    exception_flags().set(8);
    rounding_mode().set(1);
    rounding_precision().set(32);
    let mut third = i32_to_extF80(1);
    // SAFETY: all three point to values.
    unsafe { extF80M_div(&raw const third, &i32_to_extF80(3), &raw mut third) };
    assert_eq!(extF80_to_f64(third).bits(), f64::from(f32::from_bits(0x3EAA_AAAA)).to_bits());
    assert_eq!(exception_flags().get(), 9);
}
