//! The x87, whose precision control gives N = 24, 53 or 64, always with K = 15.

use std::arch::asm;

use nkfloat::Env;
use nkfloat::catalog::{Case, IntegerType, Operation};

use crate::Outcome;

const EXCEPTIONS_MASKED: u32 = 0x7F;
const INTEGER_BIT: u128 = 1 << 63;

/// Runs a case whose format is the x87's at some precision, or gives `None` if it cannot.
pub fn execute(case: &Case, env: Env) -> Option<Outcome> {
    let n = case.format.precision();
    if case.format.exponent_bits() != 15 {
        return None;
    }
    let [a, b, _] = case.operands.map(|bits| encode(n, bits));
    let outcome = execute_encoded(case.operation, n, [a, b], env)?;
    Some(match case.operation {
        Operation::Convert(_) | Operation::ToInt { .. } => outcome,
        _ => Outcome { bits: decode(n, outcome.bits), ..outcome },
    })
}

/// Runs an operation at precision `n` on operands in the 80-bit encoding, valid or not.
pub fn execute_encoded(
    operation: Operation,
    n: u32,
    operands: [u128; 2],
    env: Env,
) -> Option<Outcome> {
    let (bits, status) = with_status(operation, n, operands, env)?;
    Some(Outcome { bits, flags: super::flags(status, env) })
}

/// What the condition codes say of an operation.
pub struct Conditions {
    /// C1, after an operation that rounds.
    pub is_rounded_away: bool,
    /// C0, C3 and C1, after a remainder.
    pub quotient: u32,
}

/// As [`execute_encoded`], for the condition codes.
pub fn conditions(
    operation: Operation,
    n: u32,
    operands: [u128; 2],
    env: Env,
) -> Option<Conditions> {
    let (_, status) = with_status(operation, n, operands, env)?;
    let [c0, c1, c3] = [8, 9, 14].map(|bit| status >> bit & 1);
    Some(Conditions { is_rounded_away: c1 == 1, quotient: c0 << 2 | c3 << 1 | c1 })
}

fn with_status(operation: Operation, n: u32, operands: [u128; 2], env: Env) -> Option<(u128, u32)> {
    let precision_control = [(24, 0), (53, 2), (64, 3)].iter().find(|known| known.0 == n)?.1;
    let control =
        EXCEPTIONS_MASKED | precision_control << 8 | super::rounding_control(env.rounding()) << 10;
    let mut control = [control, 0];
    let mut result = 0u128;
    let status: u32;

    // The operands are in st(0) and st(1). The instructions pop the first into the result, and
    // leave the status word in ax.
    macro_rules! run {
        ($($instruction:literal),+) => {
            // SAFETY: only the named registers, `control` and `result` change. The register stack
            // ends empty, and the control word is restored.
            unsafe {
                asm!(
                    "fnstcw [{control} + 4]", "fldcw [{control}]", "fnclex",
                    "fld tbyte ptr [{operands} + 16]", "fld tbyte ptr [{operands}]",
                    $($instruction,)+
                    "fstp st(0)", "fnclex", "fldcw [{control} + 4]",
                    control = in(reg) control.as_mut_ptr(), operands = in(reg) operands.as_ptr(),
                    in("rdi") &raw mut result, out("eax") status,
                    out("st(0)") _, out("st(1)") _, out("st(2)") _, out("st(3)") _,
                    out("st(4)") _, out("st(5)") _, out("st(6)") _, out("st(7)") _,
                )
            }
        };
    }
    macro_rules! extended {
        ($($instruction:literal),+) => {
            run!($($instruction,)+ "fnstsw ax", "fstp tbyte ptr [rdi]")
        };
    }
    match operation {
        Operation::Add => extended!("fadd st(0), st(1)"),
        Operation::Sub => extended!("fsub st(0), st(1)"),
        Operation::Mul => extended!("fmul st(0), st(1)"),
        Operation::Div => extended!("fdiv st(0), st(1)"),
        Operation::Sqrt => extended!("fsqrt"),
        Operation::RoundToIntegralExact => extended!("frndint"),
        // Condition C2 says that the remainder is only partial.
        Operation::Fmod => extended!("2: fprem", "fnstsw ax", "test ah, 4", "jnz 2b"),
        Operation::Remainder => extended!("2: fprem1", "fnstsw ax", "test ah, 4", "jnz 2b"),
        Operation::ToInt { target: IntegerType::I16, exact: true } => {
            run!("fistp word ptr [rdi]", "fnstsw ax")
        }
        Operation::ToInt { target: IntegerType::I64, exact: true } => {
            run!("fistp qword ptr [rdi]", "fnstsw ax")
        }
        Operation::Convert(target) => match (target.precision(), target.exponent_bits()) {
            (24, 8) => run!("fstp dword ptr [rdi]", "fnstsw ax"),
            (53, 11) => run!("fstp qword ptr [rdi]", "fnstsw ax"),
            _ => return None,
        },
        _ => return None,
    }
    Some((result, status))
}

/// Writes a value of precision `n` in the 80-bit encoding, which stores the integer bit.
pub fn encode(n: u32, bits: u128) -> u128 {
    let (sign_and_exponent, fraction) = (bits >> (n - 1), bits % (1 << (n - 1)));
    let integer_bit = if sign_and_exponent & 0x7FFF == 0 { 0 } else { INTEGER_BIT };
    sign_and_exponent << 64 | integer_bit | fraction << (64 - n)
}

/// Undoes [`encode`].
pub fn decode(n: u32, encoded: u128) -> u128 {
    let bits = encoded >> 64 << (n - 1) | (encoded % INTEGER_BIT) >> (64 - n);
    assert_eq!(encode(n, bits), encoded, "the x87 gave a value that N = {n} lacks");
    bits
}
