//! Scalar SSE and its extensions, under a chosen MXCSR.

use std::arch::{asm, is_x86_feature_detected};
use std::cmp::Ordering;

use nkfloat::catalog::{Case, CaseValue, IntegerType, Operation, Relations};
use nkfloat::{Env, Modes};

use crate::Outcome;

const EXCEPTIONS_MASKED: u32 = 0x1F80;

/// Runs a case in one instruction, or gives `None` if this CPU has none for it.
pub fn execute(case: &Case, env: Env) -> Option<Outcome> {
    use IntegerType::{I32, I64};
    use Operation::*;

    let [a, b, c] = case.operands.map(|bits| bits as u64);
    let has_round = is_x86_feature_detected!("sse4.1");
    let bit = |mode, place: u32| u32::from(env.modes().contains(mode)) << place;
    let flushing = bit(Modes::FLUSH_RESULTS, 15) | bit(Modes::FLUSH_OPERANDS, 6);
    let mut csr = [EXCEPTIONS_MASKED | flushing | super::rounding_control(env.rounding()) << 13, 0];

    // Operands are in xmm0 to xmm2, and the first also in rax. Gives xmm0 and rax.
    macro_rules! run {
        ($($instruction:expr),+) => {{
            let (float, integer): (u64, u64);
            // SAFETY: the callers check for the extensions that they use. Only the named registers
            // and `csr` change, and MXCSR is restored.
            unsafe {
                asm!(
                    "stmxcsr [rsi + 4]", "ldmxcsr [rsi]", $($instruction,)+
                    "stmxcsr [rsi]", "ldmxcsr [rsi + 4]",
                    in("rsi") csr.as_mut_ptr(), inout("rax") a => integer,
                    inout("xmm0") a => float, in("xmm1") b, inout("xmm2") c => _,
                );
            }
            (float, integer)
        }};
    }
    macro_rules! scalar {
        ($suffix:literal, $mask:expr) => {{
            macro_rules! float {
                ($name:literal, $operands:literal) => {
                    run!(concat!($name, $suffix, " ", $operands)).0 & $mask
                };
            }
            match case.operation {
                Add => float!("add", "xmm0, xmm1"),
                Sub => float!("sub", "xmm0, xmm1"),
                Mul => float!("mul", "xmm0, xmm1"),
                Div => float!("div", "xmm0, xmm1"),
                Sqrt => float!("sqrt", "xmm0, xmm0"),
                // Of the three forms, this one prefers NaNs in the order a, b, c.
                MulAdd if is_x86_feature_detected!("fma") => {
                    float!("vfmadd132", "xmm0, xmm2, xmm1")
                }
                RoundToIntegral if has_round => float!("round", "xmm0, xmm0, 12"),
                RoundToIntegralExact if has_round => float!("round", "xmm0, xmm0, 4"),
                FromInt(I32) => float!("cvtsi2", "xmm0, eax"),
                FromInt(I64) => float!("cvtsi2", "xmm0, rax"),
                ToInt { target: I32, exact: true } => {
                    run!(concat!("cvt", $suffix, "2si eax, xmm0")).1
                }
                ToInt { target: I64, exact: true } => {
                    run!(concat!("cvt", $suffix, "2si rax, xmm0")).1
                }
                CompareQuiet => {
                    order(run!(concat!("ucomi", $suffix, " xmm0, xmm1"), "pushfq", "pop rax").1)
                }
                CompareSignaling => {
                    order(run!(concat!("comi", $suffix, " xmm0, xmm1"), "pushfq", "pop rax").1)
                }
                _ => return None,
            }
        }};
    }

    let shape = |format: nkfloat::Format| (format.precision(), format.exponent_bits());
    let has_half = is_x86_feature_detected!("f16c");
    let bits = match (shape(case.format), case.operation) {
        (source, Convert(target)) => match (source, shape(target)) {
            ((24, 8), (53, 11)) => run!("cvtss2sd xmm0, xmm0").0,
            ((53, 11), (24, 8)) => run!("cvtsd2ss xmm0, xmm0").0 & 0xFFFF_FFFF,
            // These two convert four lanes, so the others are cleared first.
            ((11, 5), (24, 8)) if has_half => run!("movd xmm0, eax", "vcvtph2ps xmm0, xmm0").0,
            ((24, 8), (11, 5)) if has_half => run!("movd xmm0, eax", "vcvtps2ph xmm0, xmm0, 4").0,
            _ => return None,
        },
        ((24, 8), _) => scalar!("ss", 0xFFFF_FFFF),
        ((53, 11), _) => scalar!("sd", u64::MAX),
        _ => return None,
    };
    Some(Outcome { bits: bits.into(), flags: super::flags(csr[0], env) })
}

/// Reads a comparison from the carry, parity and zero flags.
fn order(rflags: u64) -> u64 {
    let [carry, parity, zero] = [0, 2, 6].map(|bit| rflags >> bit & 1 == 1);
    let order = match (parity, carry, zero) {
        (true, ..) => None,
        (_, true, _) => Some(Ordering::Less),
        (.., true) => Some(Ordering::Equal),
        _ => Some(Ordering::Greater),
    };
    Relations::from(order).to_case_bits() as u64
}
