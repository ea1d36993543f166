//! The functions of the small formats. They are apart from those of `nkfloat_format`, so that a
//! program links only the kind that it uses.

use super::env::{CEnv, Out, run};
use super::status::Status;
use super::types::CType;
use super::value::{CU128, order};
use crate::catalog::AnyFloat;
use crate::kernel::modes::Kind;
use crate::{Env, F32};

type Operation<R, const M: usize> = fn([F32; M], &mut Env) -> R;

fn compute<const M: usize>(
    small: CType,
    operands: [u8; M],
    env: Option<&CEnv>,
    result: Out<u8>,
    operation: Operation<F32, M>,
) -> Status {
    Status::of(|| {
        let small = small.small()?;
        run(env, result, |env| small.compute(Kind::Other, operands, env, &operation))
    })
}

fn compare(
    small: CType,
    operands: [u8; 2],
    env: Option<&CEnv>,
    result: Out<i32>,
    operation: Operation<i32, 2>,
) -> Status {
    Status::of(|| {
        let small = small.small()?;
        run(env, result, |env| small.observe(Kind::Other, operands, env, &operation))
    })
}

#[unsafe(no_mangle)]
extern "C" fn nkfloat_small_add(
    small: CType,
    a: u8,
    b: u8,
    env: Option<&CEnv>,
    result: Out<u8>,
) -> Status {
    compute(small, [a, b], env, result, |[a, b], env| a.add_with(b, env))
}

#[unsafe(no_mangle)]
extern "C" fn nkfloat_small_sub(
    small: CType,
    a: u8,
    b: u8,
    env: Option<&CEnv>,
    result: Out<u8>,
) -> Status {
    compute(small, [a, b], env, result, |[a, b], env| a.sub_with(b, env))
}

#[unsafe(no_mangle)]
extern "C" fn nkfloat_small_mul(
    small: CType,
    a: u8,
    b: u8,
    env: Option<&CEnv>,
    result: Out<u8>,
) -> Status {
    compute(small, [a, b], env, result, |[a, b], env| a.mul_with(b, env))
}

#[unsafe(no_mangle)]
extern "C" fn nkfloat_small_div(
    small: CType,
    a: u8,
    b: u8,
    env: Option<&CEnv>,
    result: Out<u8>,
) -> Status {
    compute(small, [a, b], env, result, |[a, b], env| a.div_with(b, env))
}

#[unsafe(no_mangle)]
extern "C" fn nkfloat_small_sqrt(
    small: CType,
    a: u8,
    env: Option<&CEnv>,
    result: Out<u8>,
) -> Status {
    compute(small, [a], env, result, |[a], env| a.sqrt_with(env))
}

#[unsafe(no_mangle)]
extern "C" fn nkfloat_small_mul_add(
    small: CType,
    a: u8,
    b: u8,
    c: u8,
    env: Option<&CEnv>,
    result: Out<u8>,
) -> Status {
    compute(small, [a, b, c], env, result, |[a, b, c], env| a.mul_add_with(b, c, env))
}

#[unsafe(no_mangle)]
extern "C" fn nkfloat_small_compare_quiet(
    small: CType,
    a: u8,
    b: u8,
    env: Option<&CEnv>,
    result: Out<i32>,
) -> Status {
    compare(small, [a, b], env, result, |[a, b], env| order(a.compare_quiet_with(b, env)))
}

#[unsafe(no_mangle)]
extern "C" fn nkfloat_small_compare_signaling(
    small: CType,
    a: u8,
    b: u8,
    env: Option<&CEnv>,
    result: Out<i32>,
) -> Status {
    compare(small, [a, b], env, result, |[a, b], env| order(a.compare_signaling_with(b, env)))
}

#[unsafe(no_mangle)]
extern "C" fn nkfloat_cast(
    from: CType,
    a: CU128,
    to: CType,
    env: Option<&CEnv>,
    result: Out<CU128>,
) -> Status {
    Status::of(|| {
        let (a, to) = (AnyFloat { float: from.checked()?, bits: a.into() }, to.checked()?);
        run(env, result, |env| a.convert(to, env).bits.into())
    })
}
