//! Calling a function of the header by its name.

use std::slice::Iter;

use nkfloat::catalog::FloatType;
use nkfloat::{Cpu, Env, Format, Modes, Round, Tininess};

type Function = fn(&mut Iter<u128>) -> i32;

/// Every function that returns a status. `build.rs` writes the list from the header.
pub const FUNCTIONS: &[(&str, Function)] = include!(concat!(env!("OUT_DIR"), "/prototypes.rs"));

pub const OK: i32 = 0;

#[derive(Clone, Copy)]
#[repr(C)]
struct CU128([u64; 2]);

#[derive(Clone, Copy)]
#[repr(C)]
struct CFormat([u32; 2]);

/// The next argument, which is the low bytes of its number.
fn next<T: Copy>(arguments: &mut Iter<u128>) -> T {
    let bits = arguments.next().expect("an argument for each parameter");
    // SAFETY: each type is plain bytes, and `bool` is only given 0 or 1.
    unsafe { std::mem::transmute_copy(bits) }
}

/// Returns the status. Arguments that are addresses must be what the header asks for.
pub fn call(name: &str, arguments: &[u128]) -> i32 {
    let found = FUNCTIONS.iter().find(|(declared, _)| *declared == name);
    let mut arguments = arguments.iter();
    let status = found.unwrap_or_else(|| panic!("the header lacks {name}")).1(&mut arguments);
    assert_eq!(arguments.len(), 0, "{name} has fewer parameters");
    status
}

pub fn address<T: ?Sized>(place: &mut T) -> u128 {
    std::ptr::from_mut(place).cast::<u8>().expose_provenance() as u128
}

pub fn c_format(precision: u32, exponent_bits: u32) -> u128 {
    u128::from(exponent_bits) << 32 | u128::from(precision)
}

/// The bytes of an `nkfloat_env`, by the values that the header gives its constants.
pub fn c_env(env: Env) -> [u8; 4] {
    use Round::*;
    let roundings = [NearestEven, TowardZero, TowardPositive, TowardNegative, NearestAway, ToOdd];
    let cpus = [None, Some(Cpu::X86), Some(Cpu::Arm), Some(Cpu::RiscV), Some(Cpu::X87)];
    let bit = |mode, bit: u8| if env.modes().contains(mode) { bit } else { 0 };
    let precision = match bit(Modes::PRECISION_24, 0x10) {
        0 => bit(Modes::PRECISION_53, 0x20),
        shortest => shortest,
    };
    let rounding = roundings.iter().position(|&each| each == env.rounding()).unwrap() as u8;
    let tininess = match (env.cpu(), env.tininess()) {
        (Some(_), _) => 0,
        (None, Tininess::AfterRounding) => 1,
        (None, Tininess::BeforeRounding) => 2,
    };
    let cpu = cpus.iter().position(|&each| each == env.cpu()).unwrap() as u8
        | bit(Modes::FLUSH_RESULTS, 0x10)
        | bit(Modes::FLUSH_OPERANDS, 0x20)
        | bit(Modes::DEFAULT_NAN, 0x40)
        | bit(Modes::REPORT_DENORMAL, 0x80);
    [rounding | precision | bit(Modes::SATURATE, 0x40), tininess, cpu, env.flags().bits()]
}

/// The functions of one format: a named one, or one that is passed at run time.
#[derive(Clone, Copy)]
pub struct Family(pub FloatType);

impl Family {
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        let named = FloatType::NAMED.into_iter().map(|(_, float)| float);
        named.chain([FloatType::RunTime(Format::new(40, 9).unwrap())]).map(Self)
    }

    /// The format's part of a function's name, unless it is passed at run time.
    pub fn name(self) -> Option<String> {
        match self.0 {
            FloatType::RunTime(_) => None,
            FloatType::F80 => Some("f80".into()),
            named => Some(named.to_string()),
        }
    }

    pub fn function(self, operation: &str) -> String {
        self.name().map_or(format!("nkfloat_{operation}"), |it| format!("nkfloat_{it}_{operation}"))
    }

    /// Calls one of its functions, with the format before the arguments if it takes one.
    pub fn call(self, operation: &str, arguments: &[u128]) -> i32 {
        let format = self.0.format();
        let format = c_format(format.precision(), format.exponent_bits());
        let leading = if self.name().is_none() { &[format][..] } else { &[] };
        call(&self.function(operation), &[leading, arguments].concat())
    }
}
