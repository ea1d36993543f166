//! A block's format as a value, so that the typed blocks, the C interface and the command share
//! their code.

use super::byte_format::{ByteFormat, CountTable};
use crate::small::SmallFormat;

/// A block's parameters. It is public only for the catalog, and is not part of the stable
/// interface.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BlockFormat {
    pub(super) scale: ByteFormat,
    pub(super) element: ByteFormat,
    /// The number of elements.
    pub length: usize,
    pub(super) counts: Option<&'static CountTable>,
}

impl BlockFormat {
    pub(super) const fn new(
        scale: ByteFormat,
        element: ByteFormat,
        length: usize,
        counts: &'static Option<CountTable>,
    ) -> Self {
        assert!(length <= 1 << 16, "a block has at most 65,536 elements");
        Self { scale, element, length, counts: counts.as_ref() }
    }

    /// The scale's format, unless that is E8M0.
    pub fn small_scale(&self) -> Option<SmallFormat> {
        self.scale.small()
    }

    /// The elements' format, unless they are integers.
    pub fn small_element(&self) -> Option<SmallFormat> {
        self.element.small()
    }
}

/// A block as bytes. Like its format, it is not part of the stable interface.
#[derive(Clone, Copy)]
#[expect(missing_docs, reason = "they are a `Block`'s")]
pub struct RawBlock<'a> {
    pub format: &'a BlockFormat,
    pub scale: u8,
    pub elements: &'a [u8],
}
