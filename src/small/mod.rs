//! The 8-, 6- and 4-bit formats of machine-learning hardware.
//!
//! [The manual](crate::manual::small_formats) has their rules, and [`SmallFloat`] their methods.
//!
//! ```
//! use nkfloat::{F32, small::E4M3Fn};
//!
//! let x: E4M3Fn = F32::from_f32(300.0).convert();
//! assert_eq!((x.to_bits(), x.to_f32()), (0x79, 288.0));
//! assert!((x + x).is_nan());
//! ```

mod carrier;
mod compute;
mod format;
mod scale;
mod table;
mod traits;
mod value;

#[doc(hidden)]
pub use format::SmallFormat;
pub use scale::E8M0Fnu;
pub(crate) use scale::rounded_to_odd;
pub use table::*;
pub use value::SmallFloat;
