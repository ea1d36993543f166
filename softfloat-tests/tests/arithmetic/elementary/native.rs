//! `NativeMath`, against the model.

use nkfloat::catalog::{Case, Operation};
use nkfloat::methods::NativeMath;
use nkfloat::{F32, F64, Format};
use softfloat_tests::model::{self, ELEMENTARY};

/// Through the trait, as `std` has inherent methods of the same names.
fn compute<T: NativeMath>(function: Operation, x: T, y: T, count: i32) -> T {
    use Operation::*;
    match function {
        Sqrt => x.sqrt(),
        Powi => x.powi(count),
        SinOfPair => x.sin_cos().0,
        CosOfPair => x.sin_cos().1,
        listed => listed.on_native(x, y).expect("it is in the list"),
    }
}

fn matches_the_model<T: NativeMath>(format: Format, decode: fn(u128) -> T, encode: fn(T) -> u128) {
    for &function in ELEMENTARY.iter().chain(&[Operation::Sqrt]) {
        for case in Case::hard(format, function, 11).take(200) {
            let [a, b, _] = case.operands;
            let actual = encode(compute(function, decode(a), decode(b), b as i32));
            assert_eq!(actual, model::evaluate(&case, case.plain_environment()).bits, "{case:X?}");
        }
    }
}

#[test]
fn native_floats_have_every_function_correctly_rounded() {
    matches_the_model(F32::FORMAT, |bits| f32::from_bits(bits as u32), |x| x.to_bits().into());
    matches_the_model(F64::FORMAT, |bits| f64::from_bits(bits as u64), |x| x.to_bits().into());
}
