//! `as` between `u128` and a generic storage type, in a `const fn`.
//!
//! Safe code can do that only through a trait's method, which a `const fn` cannot call. A copy of
//! each function per storage type would be safe too, but would make a path such as `Float::abs`
//! ambiguous.
#![allow(unsafe_code)]

use super::Storage;

/// `Storage` is sealed, so `B` is one of the five integer types here, and its size tells which.
#[repr(C)]
union AnyStorage<B: Storage> {
    generic: B,
    byte: u8,
    half: u16,
    single: u32,
    double: u64,
    quad: u128,
}

#[inline(always)]
pub(super) const fn widen<B: Storage>(bits: B) -> u128 {
    let stored = AnyStorage { generic: bits };
    // SAFETY: the field that is read has the type `B`.
    unsafe {
        match size_of::<B>() {
            1 => stored.byte as u128,
            2 => stored.half as u128,
            4 => stored.single as u128,
            8 => stored.double as u128,
            _ => stored.quad,
        }
    }
}

#[inline(always)]
pub(super) const fn truncate<B: Storage>(bits: u128) -> B {
    let stored = match size_of::<B>() {
        1 => AnyStorage { byte: bits as u8 },
        2 => AnyStorage { half: bits as u16 },
        4 => AnyStorage { single: bits as u32 },
        8 => AnyStorage { double: bits as u64 },
        _ => AnyStorage { quad: bits },
    };
    // SAFETY: the field that was written has the type `B`.
    unsafe { stored.generic }
}
