//! The factors on which dot products are measured.

use nkfloat::BinaryFloat;
use nkfloat::catalog::Operation;

use crate::{Operands, Shape, Workload};

/// The terms of each dot product.
pub const LENGTH: usize = 32;
/// The dot products over which a mean is taken.
pub const CALLS: usize = 100;

/// A kind of factors. `docs/dot-products.md` describes each.
#[derive(Clone, Copy)]
pub enum Signal {
    /// Both factors are of [`Workload::Typical`].
    Typical,
    /// The second factors are 12-bit integers, as a converter's samples are.
    Samples,
    /// The second factors are zeros.
    Silence,
    /// The second half of the products cancels the first, so the first pass cannot decide the sum.
    Cancelling,
}

impl Signal {
    /// Each, with its name.
    pub const ALL: [(&str, Self); 4] = [
        ("typical", Self::Typical),
        ("samples", Self::Samples),
        ("silence", Self::Silence),
        ("cancelling", Self::Cancelling),
    ];

    /// The two slices of each call.
    pub fn factors<T: BinaryFloat>(self) -> impl Iterator<Item = [[T; LENGTH]; 2]> {
        let shape = Shape { format: T::FORMAT, operation: Operation::Mul };
        let mut source = Operands::for_calls(shape, Workload::Typical, CALLS * LENGTH);
        (0..CALLS).map(move |_| {
            let [mut a, mut b] = [[T::ZERO; LENGTH]; 2];
            for (index, [x, y, noise]) in source.by_ref().take(LENGTH).enumerate() {
                let (x, y) = (T::from_u128_bits(x), T::from_u128_bits(y));
                (a[index], b[index]) = match (self, index.checked_sub(LENGTH / 2)) {
                    (Self::Samples, _) => (x, T::from_int(noise as i16 >> 4)),
                    (Self::Silence, _) => (x, T::ZERO),
                    (Self::Cancelling, Some(earlier)) => (-a[earlier], b[earlier]),
                    _ => (x, y),
                };
            }
            [a, b]
        })
    }
}
