//! What the layers below the public types know of a value: its format and its bits.

use super::Shape;
use crate::word::Word;

/// A bit pattern that knows its format: a `Float` or a `DynFloat`.
pub(crate) trait Packed: Copy {
    /// The prefix keeps this name from clashing with an associated type of a user's own trait, when
    /// one bound has both.
    type PackedShape: Shape;

    fn shape(self) -> Self::PackedShape;

    /// The bits, in a word that holds them.
    fn raw<W: Word>(self) -> W;

    /// From bits with zeros above the format.
    fn from_raw(shape: Self::PackedShape, bits: impl Word) -> Self;
}

/// A value whose type tells its format.
pub(crate) trait Static: Packed {
    const SHAPE: Self::PackedShape;
}
