//! E8M0, against the host's powers of two and the table of ONNX's `Cast`.

use nkfloat::small::{E5M2, E8M0Fnu};
use nkfloat::{Env, F16, F32, F64, F128, Flags, Modes, Round};

fn converted(value: f64, mut env: Env) -> (u8, Flags) {
    (F64::from_f64(value).convert_with::<E8M0Fnu>(&mut env).to_bits(), env.flags())
}

#[test]
fn each_pattern_is_a_power_of_two() {
    for bits in 0..u8::MAX {
        let (scale, exponent) = (E8M0Fnu::from_bits(bits), i32::from(bits) - 127);
        let power = 2f64.powi(exponent);
        assert_eq!((scale.log_b(), scale.is_nan()), (Some(exponent), false));
        assert_eq!(
            [scale.to_f64(), scale.to_f32().into(), scale.convert::<F32>().to_f64()],
            [power; 3]
        );
        assert_eq!(converted(power, Env::default()), (bits, Flags::NONE));
    }
    let constants = [E8M0Fnu::MIN, E8M0Fnu::ONE, E8M0Fnu::MAX, E8M0Fnu::NAN];
    assert_eq!(constants.map(E8M0Fnu::to_bits), [0, 0x7F, 0xFE, 0xFF]);
    assert_eq!(constants.map(|x| x == E8M0Fnu::from_bits(x.to_bits())), [true, true, true, false]);
    assert!(E8M0Fnu::NAN.to_f32().is_nan() && E8M0Fnu::NAN.log_b().is_none());
    assert_eq!(format!("{} {:?}", E8M0Fnu::from_bits(0x7D), E8M0Fnu::ONE), "0.25 1.0");
}

#[test]
fn a_conversion_from_it_follows_the_environment() {
    let mut env = Env::new(Round::TowardZero).with_modes(Modes::FLUSH_OPERANDS);
    assert_eq!(E8M0Fnu::MIN.convert_with::<F64>(&mut env).to_f64(), 2f64.powi(-127));
    assert_eq!(E8M0Fnu::MAX.convert_with::<F16>(&mut env), F16::MAX);
    assert_eq!(env.flags(), Flags::OVERFLOW | Flags::INEXACT);
}

#[test]
fn a_tie_goes_up_and_the_other_modes_pick_a_side() {
    use Round::*;
    for below in 0..0xFE {
        let power = 2f64.powi(i32::from(below) - 127);
        for (factor, nearest) in
            [(1f64.next_up(), 0), (1.5f64.next_down(), 0), (1.5, 1), (2f64.next_down(), 1)]
        {
            let steps = [
                (NearestEven, nearest),
                (NearestAway, nearest),
                (TowardZero, 0),
                (TowardNegative, 0),
                (TowardPositive, 1),
                (ToOdd, 1 - below % 2),
            ];
            for (rounding, step) in steps {
                assert_eq!(
                    converted(power * factor, Env::new(rounding)),
                    (below + step, Flags::INEXACT)
                );
            }
        }
    }
    assert_eq!(F32::from_f32(5.0).convert_stochastic::<E8M0Fnu>(191u8).to_f32(), 4.0);
    assert_eq!(F32::from_f32(5.0).convert_stochastic::<E8M0Fnu>(192u8).to_f32(), 8.0);
}

#[test]
fn what_is_out_of_range_is_nan_or_saturates() {
    let (over, under) = (Flags::OVERFLOW | Flags::INEXACT, Flags::UNDERFLOW | Flags::INEXACT);
    for (value, flags, saturated) in [
        (0.0, Flags::INVALID, (0, Flags::INEXACT)),
        (-0.0, Flags::INVALID, (0, Flags::INEXACT)),
        (f64::INFINITY, Flags::INVALID, (0xFE, Flags::INEXACT)),
        (2f64.powi(127).next_up(), over, (0xFE, over)),
        (2f64.powi(-127).next_down(), under, (0, under)),
        (f64::from_bits(1), under, (0, under)),
        (-1.0, Flags::INVALID, (0xFF, Flags::INVALID)),
        (f64::NAN, Flags::NONE, (0xFF, Flags::NONE)),
    ] {
        assert_eq!(converted(value, Env::default()), (0xFF, flags), "{value}");
        let saturating = Env::new(Round::TowardPositive).with_modes(Modes::SATURATE);
        assert_eq!(converted(value, saturating), saturated, "{value}");
    }
    let mut env = Env::default().with_modes(Modes::SATURATE);
    assert_eq!(F128::MAX.convert_with::<E8M0Fnu>(&mut env), E8M0Fnu::MAX);
    assert!(E5M2::from_bits(0x7D).convert_with::<E8M0Fnu>(&mut env).is_nan());
    assert_eq!(env.flags(), over | Flags::INVALID);
}
