//! The small formats, their blocks, saturation and stochastic rounding.

mod arithmetic;
mod blocks;
mod conversions;
mod dot;
mod model;
mod saturation;
mod scale;
mod stochastic;
mod values;

use nkfloat::catalog::{CPUS, ROUNDINGS, nth_modes};
use nkfloat::{Env, Modes, Tininess};
use softfloat_tests::Outcome;

/// Calls a generic function for each type, with the model of its format.
macro_rules! for_each_type {
    ($check:ident) => {
        for_each_type!($check: E5M2 E4M3Fn E4M3Fnuz E5M2Fnuz E4M3B11Fnuz E2M3Fn E3M2Fn E2M1Fn)
    };
    ($check:ident: $($name:ident)*) => {{
        $($check::<nkfloat::small::encoding::$name>(&$crate::model::Small::named(stringify!($name)));)*
    }};
}

use for_each_type;

/// Each rounding mode, without saturation and with it.
fn roundings() -> Vec<Env> {
    let each = |modes| ROUNDINGS.map(|(_, rounding)| Env::new(rounding).with_modes(modes));
    [each(Modes::NONE), each(Modes::SATURATE)].concat()
}

/// Those under each CPU and rule for tininess, with each set of the other modes but precision
/// control. Their number is odd, so that in turn they meet every last bit of an operand.
fn all_environments() -> Vec<Env> {
    let mut all = vec![Env::default()];
    for env in roundings() {
        for modes in (0..16).map(nth_modes) {
            let env = env.with_modes(env.modes() | modes);
            all.extend([env, env.with_tininess(Tininess::BeforeRounding)]);
            all.extend(CPUS.map(|(_, cpu)| env.with_cpu(cpu)));
        }
    }
    all
}

fn outcome_in(mut env: Env, operation: impl FnOnce(&mut Env) -> u128) -> Outcome {
    Outcome { bits: operation(&mut env), flags: env.flags() }
}
