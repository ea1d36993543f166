//! Pages of the manual, which the package has in `docs/`.

#[doc = "[text.md]: crate::manual::text"]
#[doc = "[elementary.md]: crate::manual::elementary"]
#[doc = "[emulators.md]: crate::manual::emulators"]
#[doc = ""]
#[doc = include_str!("../docs/arithmetic.md")]
pub mod arithmetic {}

#[doc = "[arithmetic.md]: crate::manual::arithmetic"]
#[doc = "[small-formats.md]: crate::manual::small_formats#saturation"]
#[doc = ""]
#[doc = include_str!("../docs/emulators.md")]
pub mod emulators {}

#[doc = "[arithmetic.md]: crate::manual::arithmetic"]
#[doc = "[dot-products.md]: crate::manual::dot_products"]
#[doc = "[emulators.md]: crate::manual::emulators"]
#[doc = ""]
#[doc = include_str!("../docs/small-formats.md")]
pub mod small_formats {}

#[doc = "[arithmetic.md]: crate::manual::arithmetic"]
#[doc = "[c-api.md]: crate::manual::c_api"]
#[doc = "[small-formats.md]: crate::manual::small_formats"]
#[doc = ""]
#[doc = include_str!("../docs/dot-products.md")]
pub mod dot_products {}

#[doc = include_str!("../docs/text.md")]
pub mod text {}

// These link to files that rustdoc does not have, so they are shown as they are written.

/// Exponentials, logarithms, powers, and the trigonometric and hyperbolic functions.
///
/// ````text
#[doc = include_str!("../docs/elementary.md")]
/// ````
pub mod elementary {}

/// Supplying a compiler's soft-float routines.
///
/// ````text
#[doc = include_str!("../docs/runtime.md")]
/// ````
pub mod runtime {}

/// Calling the library from C.
///
/// ````text
#[doc = include_str!("../docs/c-api.md")]
/// ````
pub mod c_api {}
