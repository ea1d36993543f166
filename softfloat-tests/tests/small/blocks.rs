//! Blocks, by their definitions. The host's `f64` holds each of their values exactly.

use nkfloat::block::{Block, Element, MxE2M1Fn, MxE4M3Fn, MxInt8, NvFp4, Scale, Scaling};
use nkfloat::catalog::{BlockFormat, Dot, Factors, FloatType, HardCases};
use nkfloat::small::{E2M1Fn, E2M3Fn, E3M2Fn, E4M3Fn, E5M2, E8M0Fnu};
use nkfloat::{Cpu, Env, F16, F32, F64, Flags, Modes, Round};
use softfloat_tests::model::{self, Entry, Real, Value};

use crate::dot::hard_cases;
use crate::model::Small;
use crate::outcome_in;

/// A kind of block, and how to make one from bytes.
struct Kind<S, E, const LEN: usize> {
    name: &'static str,
    /// `None` is E8M0, or the integers.
    scale: Option<Small>,
    element: Option<Small>,
    scale_of: fn(u8) -> S,
    element_of: fn(u8) -> E,
}

macro_rules! for_each_kind {
    ($check:ident) => {
        $check(&mx("mxe4m3fn", E4M3Fn::from_bits));
        $check(&mx("mxe5m2", E5M2::from_bits));
        $check(&mx("mxe2m3fn", E2M3Fn::from_bits));
        $check(&mx("mxe3m2fn", E3M2Fn::from_bits));
        $check(&mx("mxe2m1fn", E2M1Fn::from_bits));
        $check(&mx("mxint8", |bits| bits as i8));
        let [scale, element] = ["e4m3fn", "e2m1fn"].map(|name| Some(Small::named(name)));
        let (scale_of, element_of) = (E4M3Fn::from_bits, E2M1Fn::from_bits);
        $check(&Kind::<_, _, 16> { name: "nvfp4", scale, element, scale_of, element_of });
    };
}

fn mx<E>(name: &'static str, element_of: fn(u8) -> E) -> Kind<E8M0Fnu, E, 32> {
    let small = (name != "mxint8").then(|| Small::named(&name[2..]));
    Kind { name, scale: None, element: small, scale_of: E8M0Fnu::from_bits, element_of }
}

impl<S, E, const LEN: usize> Kind<S, E, LEN> {
    fn block(&self, bytes: &[u128]) -> Block<S, E, LEN> {
        let elements = std::array::from_fn(|index| (self.element_of)(bytes[1 + index] as u8));
        Block { scale: (self.scale_of)(bytes[0] as u8), elements }
    }

    fn scale_value(&self, bits: u8) -> f64 {
        let power = if bits == 0xFF { f64::NAN } else { 2f64.powi(i32::from(bits) - 127) };
        self.scale.as_ref().map_or(power, |small| small.value(bits).into())
    }

    fn element_value(&self, bits: u8) -> f64 {
        self.element.as_ref().map_or(f64::from(bits as i8) / 64.0, |small| small.value(bits).into())
    }

    fn entry(&self, scale: u8, element: u8) -> Entry {
        let parts = [(&self.scale, scale), (&self.element, element)];
        let is_subnormal = parts
            .iter()
            .any(|(part, bits)| part.as_ref().is_some_and(|small| small.is_subnormal(*bits)));
        let value = self.scale_value(scale) * self.element_value(element);
        Entry {
            format: F64::FORMAT,
            bits: value.to_bits().into(),
            is_subnormal: is_subnormal && value != 0.0 && value.is_finite(),
        }
    }

    /// The element nearest to a number, with saturation.
    fn round(&self, exact: &Real, rounding: Round) -> u128 {
        match &self.element {
            Some(small) if exact.is_zero() => {
                u128::from(exact.negative) * u128::from(small.sign_bit)
            }
            Some(small) => small.round(exact, Env::new(rounding).with_modes(Modes::SATURATE)).bits,
            None => {
                let count = exact
                    .round_to_multiple(-6, rounding)
                    .map_or(128, |(count, _)| count.min(128)) as i32;
                u128::from((if exact.negative { -count } else { count.min(127) }) as u8)
            }
        }
    }

    fn dot_function(&self) -> Dot {
        let (_, format) = BlockFormat::NAMED.iter().find(|(name, _)| *name == self.name).unwrap();
        Dot { factors: Factors::Blocks(format), to: FloatType::F32 }
    }
}

#[test]
fn a_dot_product_of_blocks_rounds_once() {
    fn check<S: Scale, E: Element, const LEN: usize>(kind: &Kind<S, E, LEN>) {
        let function = kind.dot_function();
        for (operands, env) in hard_cases(function).take(1500) {
            let (a, b, c) = (&operands[..=LEN], &operands[LEN + 1..], operands[2 * LEN + 2]);
            let pair =
                |index: usize| [a, b].map(|side| kind.entry(side[0] as u8, side[index] as u8));
            let pairs: Vec<_> = (1..=LEN).map(pair).collect();
            let right = |env| model::dot(&pairs, Entry::new(F32::FORMAT, c), env, None);
            let (x, y, c) = (kind.block(a), kind.block(b), F32::from_bits(c as u32));
            let typed = outcome_in(env, |env| x.dot_with(&y, c, env).to_bits().into());
            let report = format!("{} {env:?} {operands:X?}", kind.name);
            assert_eq!(typed, outcome_in(env, |env| function.compute(&operands, env)), "{report}");
            // The host chooses a NaN's bits. And a subnormal scale is reported beside zeros too.
            if f32::from_bits(right(env).bits as u32).is_nan() {
                assert!(f32::from_bits(typed.bits as u32).is_nan(), "{report}");
                continue;
            }
            let free = if kind.scale.is_some() { Flags::DENORMAL_OPERAND } else { Flags::NONE };
            assert_eq!(
                (typed.bits, typed.flags | free),
                (right(env).bits, right(env).flags | free),
                "{report}"
            );
            assert_eq!(u128::from(x.dot(&y, c).to_bits()), right(Env::default()).bits, "{report}");
        }
    }
    for_each_kind!(check);
}

#[test]
fn a_block_reads_back_as_its_scale_times_each_element() {
    fn check<S: Scale, E: Element, const LEN: usize>(kind: &Kind<S, E, LEN>) {
        for (bytes, _) in hard_cases(kind.dot_function()).take(300) {
            let block = kind.block(&bytes);
            for ((wide, narrow), &element) in block
                .dequantize::<F64>()
                .into_iter()
                .zip(block.dequantize::<F32>())
                .zip(&bytes[1..])
            {
                let right = kind.scale_value(bytes[0] as u8) * kind.element_value(element as u8);
                let is_right = (wide.to_bits(), narrow.to_bits())
                    == (right.to_bits(), (right as f32).to_bits());
                assert!(is_right || right.is_nan() && wide.is_nan(), "{} {bytes:X?}", kind.name);
            }
        }
    }
    for_each_kind!(check);
    let block = MxInt8 { scale: E8M0Fnu::MAX, elements: [64; 32] };
    let mut env = Env::new(Round::TowardZero);
    assert_eq!(block.dequantize_with::<F16>(&mut env), [F16::MAX; 32]);
    assert_eq!(env.flags(), Flags::OVERFLOW | Flags::INEXACT);
}

#[test]
fn quantizing_follows_the_specifications() {
    fn check<S: Scale + PartialEq, E: Element + PartialEq, const LEN: usize>(
        kind: &Kind<S, E, LEN>,
    ) {
        let real = |value: f64| match Value::decode(F64::FORMAT, value.to_bits().into()) {
            Value::Finite(real) => real,
            other => panic!("{other:?}"),
        };
        let top = kind.element_value(kind.element.as_ref().map_or(127, |small| small.largest));
        let last = kind.scale.as_ref().map_or(0xFE, |small| small.largest);
        let mut source = HardCases::new(53, 11, 9);
        for round in 0..1200 {
            // Short significands give ties, and a last bit makes near ties.
            let centre = source.uniform(if round % 4 == 0 { 9 } else { 5 }) as i32
                * if round % 8 < 4 { 1 } else { -1 };
            let values: [f64; LEN] = std::array::from_fn(|_| {
                let short = (source.uniform(9) as f64 - 256.0)
                    * 2f64.powi(centre - source.uniform(3) as i32 - 10);
                if source.uniform(2) == 0 { short.next_up() } else { short }
            });
            let largest = values.iter().fold(0.0, |largest, value| value.abs().max(largest));
            let scaling = [Scaling::Standard, Scaling::RoundedUp][round % 3 / 2];
            let scale = match (scaling, &kind.scale) {
                (Scaling::Standard, None) => {
                    (real(largest).log2() - real(top).log2() + 127).clamp(0, 0xFE) as u8
                }
                (Scaling::Standard, Some(small)) => {
                    small
                        .round(
                            &real(largest).div(&real(top), 24),
                            Env::default().with_modes(Modes::SATURATE),
                        )
                        .bits as u8
                }
                _ => {
                    (0..last).find(|&bits| kind.scale_value(bits) * top >= largest).unwrap_or(last)
                }
            };
            let rounding =
                [Round::NearestEven, Round::TowardZero, Round::NearestAway][round % 5 % 3];
            let divisor = real(
                Some(kind.scale_value(scale)).filter(|&scale| scale != 0.0).unwrap_or(f64::MAX),
            );
            let elements = values.map(|value| kind.round(&real(value).div(&divisor, 24), rounding));
            let right = kind.block(&[&[scale.into()][..], &elements].concat());
            let block =
                Block::quantize_with(&values.map(F64::from_f64), scaling, &mut Env::new(rounding));
            assert!(block == right, "{} {scaling:?} {rounding:?} {values:?}", kind.name);
        }
    }
    for_each_kind!(check);
}

#[test]
fn zeros_infinities_and_nans_are_quantized() {
    let with_first =
        |first: F32| std::array::from_fn(|index| if index == 0 { first } else { -F32::ZERO });
    let quantized = |first| {
        let mut env = Env::default();
        let block = MxE4M3Fn::quantize_with(&with_first(first), Scaling::Standard, &mut env);
        (
            [block.scale.to_bits(), block.elements[0].to_bits(), block.elements[1].to_bits()],
            env.flags(),
        )
    };
    assert_eq!(quantized(F32::ZERO), ([0, 0, 0x80], Flags::NONE));
    assert_eq!(quantized(F32::ONE), ([127 - 8, 0x78, 0x80], Flags::NONE));
    assert_eq!(
        quantized(F32::from_int(511)),
        ([127, 0x7E, 0x80], Flags::OVERFLOW | Flags::INEXACT)
    );
    assert_eq!(quantized(F32::INFINITY), ([0xFE, 0x7E, 0x80], Flags::INEXACT));
    assert_eq!(quantized(F32::NAN), ([0xFF, 0, 0], Flags::NONE));
    assert_eq!(quantized(F32::from_bits(0x7F80_0001)), ([0xFF, 0, 0], Flags::INVALID));
    assert!(NvFp4::quantize(&[F32::NAN; 16], Scaling::RoundedUp).scale.is_nan());
    assert_eq!(
        NvFp4::quantize(&[F32::ZERO; 16], Scaling::Standard).dequantize::<F32>(),
        [F32::ZERO; 16]
    );
    let mut env = Env::default();
    let block = MxInt8::quantize_with(&[F32::from_f32(1.999); 32], Scaling::Standard, &mut env);
    assert_eq!((block.elements[0], env.flags()), (127, Flags::OVERFLOW | Flags::INEXACT));
}

#[test]
fn blocks_of_different_elements_multiply() {
    let a = MxE4M3Fn::quantize(&[F32::from_f32(1.125); 32], Scaling::Standard);
    let mut b = MxE2M1Fn::quantize(&[F32::from_f32(-3.0); 32], Scaling::Standard);
    assert_eq!(a.dot(&b, F32::ONE).to_f32(), 1.0 - 32.0 * 3.375);
    b.scale = E8M0Fnu::NAN;
    let mut env = Env::default().with_cpu(Cpu::Arm);
    assert_eq!(
        (a.dot_with(&b, F32::ONE, &mut env).to_bits(), env.flags()),
        (0x7FC0_0000, Flags::NONE)
    );
}
