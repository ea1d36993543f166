//! `Env` and `Flags`.

use nkfloat::{Cpu, Env, F32, Flags, Round, Tininess};

#[test]
fn flags_have_testfloats_values() {
    let flags =
        [Flags::INEXACT, Flags::UNDERFLOW, Flags::OVERFLOW, Flags::DIVIDE_BY_ZERO, Flags::INVALID];
    assert_eq!(flags.map(Flags::bits), [1, 2, 4, 8, 16]);
    for bits in 0..=u8::MAX {
        assert_eq!(Flags::from_bits(bits).map(Flags::bits), (bits < 128).then_some(bits));
    }
}

#[test]
fn flags_are_a_set() {
    let both = Flags::INEXACT | Flags::UNDERFLOW;
    assert!(both.contains(Flags::INEXACT) && !Flags::INEXACT.contains(both));
    assert!((both & Flags::INVALID).is_empty() && !both.is_empty());
    assert_eq!([both.to_string(), Flags::NONE.to_string()], ["inexact, underflow", "none"]);
    assert_eq!(format!("{both:?}"), "Flags(inexact, underflow)");
}

#[test]
fn flags_stay_raised_until_cleared() {
    let mut env = Env::new(Round::NearestEven);
    assert_eq!(F32::ONE.div_with(F32::ZERO, &mut env), F32::INFINITY);
    assert_eq!(F32::MAX.add_with(F32::MAX, &mut env), F32::INFINITY);
    assert_eq!(F32::ONE.mul_with(F32::ONE, &mut env), F32::ONE);
    assert_eq!(env.take_flags(), Flags::DIVIDE_BY_ZERO | Flags::OVERFLOW | Flags::INEXACT);
    assert_eq!(env.flags(), Flags::NONE);
    env.raise(Flags::INVALID);
    assert_eq!(env.flags(), Flags::INVALID);
    env.clear_flags();
    assert_eq!(env.flags(), Flags::NONE);
}

#[test]
fn a_change_of_mode_keeps_the_flags() {
    let mut env = Env::new(Round::TowardZero);
    assert_eq!(F32::MAX.add_with(F32::MAX, &mut env), F32::MAX);
    env.set_rounding(Round::TowardPositive);
    assert_eq!(F32::ONE.add_with(F32::MIN_SUBNORMAL, &mut env).to_bits(), 0x3F80_0001);
    assert_eq!(env.flags(), Flags::OVERFLOW | Flags::INEXACT);
}

#[test]
fn only_arm_detects_tininess_before_rounding() {
    let env = Env::new(Round::NearestEven);
    assert_eq!((env.cpu(), env.tininess()), (None, Tininess::AfterRounding));
    assert_eq!(env.with_cpu(Cpu::X86).tininess(), Tininess::AfterRounding);
    assert_eq!(env.with_cpu(Cpu::Arm).tininess(), Tininess::BeforeRounding);
    assert_eq!(env.with_cpu(Cpu::RiscV).tininess(), Tininess::AfterRounding);
}
