//! Each routine computes what its name says: as the host's FPU does, and in binary128 as `F128` does.
//! The checks on the targets cover the linking, and the few routines that are in assembly.

use core::cmp::Ordering::{self, Equal, Greater, Less};

use super::*;
use crate::catalog::{Case, IntegerType, Operation};
use crate::{F16, F32, F64, F128, Format};

/// Operands that are hard for sums, for comparisons and for conversions.
fn operands(format: Format) -> impl Iterator<Item = [u128; 3]> {
    let [to_integer, _, from_integer] = IntegerType::I64.conversions();
    let operations = [Operation::MulAdd, Operation::Add, Operation::Less, to_integer, from_integer];
    let cases = move |operation| Case::hard(format, operation, 1).take(2000);
    operations.into_iter().flat_map(cases).map(|case| case.operands)
}

/// The host's NaN may have other bits.
#[track_caller]
fn same_single(actual: u32, expected: f32) {
    let are_nans = f32::from_bits(actual).is_nan() && expected.is_nan();
    assert!(actual == expected.to_bits() || are_nans, "{actual:08X} is not {expected:e}");
}

#[track_caller]
fn same_double(actual: u64, expected: f64) {
    let are_nans = f64::from_bits(actual).is_nan() && expected.is_nan();
    assert!(actual == expected.to_bits() || are_nans, "{actual:016X} is not {expected:e}");
}

/// Checks the answers of libgcc's `eq`, `ne`, `lt`, `le`, `gt`, `ge` and `unord`, each by the test
/// that its caller makes.
#[track_caller]
fn tell_the_order([eq, ne, lt, le, gt, ge, unord]: [i32; 7], order: Option<Ordering>) {
    let [is_less, is_equal, is_greater] = [Less, Equal, Greater].map(|each| order == Some(each));
    assert_eq!([eq == 0, ne != 0, unord != 0], [is_equal, !is_equal, order.is_none()]);
    assert_eq!([lt < 0, le <= 0], [is_less, is_less || is_equal]);
    assert_eq!([gt > 0, ge >= 0], [is_greater, is_greater || is_equal]);
}

#[test]
fn the_binary32_routines_match_the_host() {
    for operands in operands(F32::FORMAT) {
        let ([a, b, c], integer) = (operands.map(|bits| bits as u32), operands[0] as u64);
        let [x, y, z] = [a, b, c].map(f32::from_bits);
        for (routines, expected) in [
            ([__addsf3(a, b), __aeabi_fadd(a, b)], x + y),
            ([__subsf3(a, b), __aeabi_fsub(a, b)], x - y),
            ([__mulsf3(a, b), __aeabi_fmul(a, b)], x * y),
            ([__divsf3(a, b), __aeabi_fdiv(a, b)], x / y),
            ([__negsf2(a), __aeabi_fneg(a)], -x),
            ([__floatsisf(a as i32), __aeabi_i2f(a as i32)], a as i32 as f32),
            ([__floatunsisf(a), __aeabi_ui2f(a)], a as f32),
            ([__floatdisf(integer as i64), __aeabi_l2f(integer as i64)], integer as i64 as f32),
            ([__floatundisf(integer), __aeabi_ul2f(integer)], integer as f32),
        ] {
            routines.into_iter().for_each(|actual| same_single(actual, expected));
        }
        same_single(__aeabi_frsub(a, b), y - x);
        same_single(CFloat::sqrt(a), x.sqrt());
        same_single(CFloat::fmod(a, b), x % y);
        same_single(CFloat::remainder(a, b), F32::from(x).remainder(y.into()).into());
        same_single(CFloat::mul_add(a, b, c), x.mul_add(y, z));
        same_double(__extendsfdf2(a), x.into());
        same_double(__aeabi_f2d(a), x.into());
        assert_eq!([__fixsfsi(a), __aeabi_f2iz(a)], [x as i32; 2]);
        assert_eq!([__fixunssfsi(a), __aeabi_f2uiz(a)], [x as u32; 2]);
        assert_eq!([__fixsfdi(a), __aeabi_f2lz(a)], [x as i64; 2]);
        assert_eq!([__fixunssfdi(a), __aeabi_f2ulz(a)], [x as u64; 2]);

        let gcc = [__eqsf2, __nesf2, __ltsf2, __lesf2, __gtsf2, __gesf2, __unordsf2];
        tell_the_order(gcc.map(|routine| routine(a, b)), x.partial_cmp(&y));
        assert_eq!(__cmpsf2(a, b), x.partial_cmp(&y).map_or(1, |order| order as i32));
        let arm = [__aeabi_fcmpeq, __aeabi_fcmplt, __aeabi_fcmple, __aeabi_fcmpgt, __aeabi_fcmpge];
        let expected = [x == y, x < y, x <= y, x > y, x >= y];
        assert_eq!(arm.map(|routine| routine(a, b)), expected.map(i32::from));
        assert_eq!(__aeabi_fcmpun(a, b), (x.is_nan() || y.is_nan()).into());
    }
}

#[test]
fn the_binary64_routines_match_the_host() {
    for operands in operands(F64::FORMAT) {
        let [a, b, c] = operands.map(|bits| bits as u64);
        let [x, y, z] = [a, b, c].map(f64::from_bits);
        for (routines, expected) in [
            ([__adddf3(a, b), __aeabi_dadd(a, b)], x + y),
            ([__subdf3(a, b), __aeabi_dsub(a, b)], x - y),
            ([__muldf3(a, b), __aeabi_dmul(a, b)], x * y),
            ([__divdf3(a, b), __aeabi_ddiv(a, b)], x / y),
            ([__negdf2(a), __aeabi_dneg(a)], -x),
            ([__floatsidf(a as i32), __aeabi_i2d(a as i32)], (a as i32).into()),
            ([__floatunsidf(a as u32), __aeabi_ui2d(a as u32)], (a as u32).into()),
            ([__floatdidf(a as i64), __aeabi_l2d(a as i64)], a as i64 as f64),
            ([__floatundidf(a), __aeabi_ul2d(a)], a as f64),
        ] {
            routines.into_iter().for_each(|actual| same_double(actual, expected));
        }
        same_double(__aeabi_drsub(a, b), y - x);
        same_double(CDouble::sqrt(a), x.sqrt());
        same_double(CDouble::fmod(a, b), x % y);
        same_double(CDouble::remainder(a, b), F64::from(x).remainder(y.into()).into());
        same_double(CDouble::mul_add(a, b, c), x.mul_add(y, z));
        same_single(__truncdfsf2(a), x as f32);
        same_single(__aeabi_d2f(a), x as f32);
        assert_eq!([__fixdfsi(a), __aeabi_d2iz(a)], [x as i32; 2]);
        assert_eq!([__fixunsdfsi(a), __aeabi_d2uiz(a)], [x as u32; 2]);
        assert_eq!([__fixdfdi(a), __aeabi_d2lz(a)], [x as i64; 2]);
        assert_eq!([__fixunsdfdi(a), __aeabi_d2ulz(a)], [x as u64; 2]);

        let gcc = [__eqdf2, __nedf2, __ltdf2, __ledf2, __gtdf2, __gedf2, __unorddf2];
        tell_the_order(gcc.map(|routine| routine(a, b)), x.partial_cmp(&y));
        assert_eq!(__cmpdf2(a, b), x.partial_cmp(&y).map_or(1, |order| order as i32));
        let arm = [__aeabi_dcmpeq, __aeabi_dcmplt, __aeabi_dcmple, __aeabi_dcmpgt, __aeabi_dcmpge];
        let expected = [x == y, x < y, x <= y, x > y, x >= y];
        assert_eq!(arm.map(|routine| routine(a, b)), expected.map(i32::from));
        assert_eq!(__aeabi_dcmpun(a, b), (x.is_nan() || y.is_nan()).into());
    }
}

#[test]
fn the_binary128_routines_match_the_methods() {
    for [a, b, c] in operands(F128::FORMAT) {
        let [x, y, z] = [a, b, c].map(F128::from_bits);
        for (actual, expected) in [
            (__addtf3(a, b), x + y),
            (__subtf3(a, b), x - y),
            (__multf3(a, b), x * y),
            (__divtf3(a, b), x / y),
            (__negtf2(a), -x),
            (CLongDouble::sqrt(a), x.sqrt()),
            (CLongDouble::fmod(a, b), x % y),
            (CLongDouble::mul_add(a, b, c), x.mul_add(y, z)),
            (__extendsftf2(a as u32), F32::from_bits(a as u32).convert()),
            (__extenddftf2(a as u64), F64::from_bits(a as u64).convert()),
            (__floatsitf(a as i32), F128::from_int(a as i32)),
            (__floatunsitf(a as u32), F128::from_int(a as u32)),
            (__floatditf(a as i64), F128::from_int(a as i64)),
            (__floatunditf(a as u64), F128::from_int(a as u64)),
        ] {
            assert_eq!(actual, expected.to_bits(), "{a:X} {b:X} {c:X}");
        }
        assert_eq!(__trunctfsf2(a), x.convert::<F32>().to_bits());
        assert_eq!(__trunctfdf2(a), x.convert::<F64>().to_bits());
        assert_eq!((__fixtfsi(a), __fixunstfsi(a)), (x.to_int(), x.to_int()));
        assert_eq!((__fixtfdi(a), __fixunstfdi(a)), (x.to_int(), x.to_int()));

        let gcc = [__eqtf2, __netf2, __lttf2, __letf2, __gttf2, __getf2, __unordtf2];
        tell_the_order(gcc.map(|routine| routine(a, b)), x.partial_cmp(&y));
    }
}

#[test]
fn the_binary16_conversions_match_the_methods() {
    for x in (0..=u16::MAX).map(F16::from_bits) {
        // A caller may leave anything above the value.
        let a = u32::from(x.to_bits()) | 0xA5A5_0000;
        assert_eq!(CHalf::to_single(a), x.convert::<F32>().to_bits(), "{a:X}");
        assert_eq!(CHalf::to_double(a), x.convert::<F64>().to_bits(), "{a:X}");
        assert_eq!(CLongDouble::from_half(a), x.convert::<F128>().to_bits(), "{a:X}");
    }
    let narrowing = Case::hard(F128::FORMAT, Operation::Convert(F16::FORMAT), 1).take(5000);
    for x in narrowing.map(|case| F128::from_bits(case.operands[0])) {
        let (single, double) = (x.convert::<F32>(), x.convert::<F64>());
        let (a, b) = (single.to_bits(), double.to_bits());
        let bits = |half: F16| u32::from(half.to_bits());
        assert_eq!(CHalf::from_single(a), bits(single.convert()), "{a:X}");
        assert_eq!(CHalf::from_double(b), bits(double.convert()), "{b:X}");
        assert_eq!(CLongDouble::to_half(x.to_bits()), bits(x.convert()), "{:X}", x.to_bits());
    }
}
