//! Reading and writing text, in buffers that the caller owns.

use core::fmt::{self, Debug, Display, LowerExp, LowerHex, Write};
use core::mem::MaybeUninit;
use core::{slice, str};

use super::env::{CEnv, Out, try_run};
use super::status::Status;
use crate::{Env, ParseFloatError, ParseFloatErrorKind};

/// The header's `NKFLOAT_SHORTEST`.
const SHORTEST: i32 = -1;

/// # Safety
/// `text` must be null, or point to `length` bytes.
pub(super) unsafe fn read<T: PartialEq>(
    text: *const u8,
    length: usize,
    env: Option<&CEnv>,
    result: Out<T>,
    parse: impl Fn(&str, &mut Env) -> Result<T, ParseFloatError>,
) -> Result<(), Status> {
    if text.is_null() {
        return Err(Status::NullText);
    }
    // SAFETY: the caller's promise.
    let bytes = unsafe { slice::from_raw_parts(text, length) };
    try_run(env, result, |env| {
        if !bytes.is_ascii() {
            return Err(Status::UnexpectedCharacter);
        }
        // SAFETY: ASCII is UTF-8.
        parse(unsafe { str::from_utf8_unchecked(bytes) }, env).map_err(|error| match error.kind() {
            ParseFloatErrorKind::Empty | ParseFloatErrorKind::MissingDigits => {
                Status::MissingDigits
            }
            ParseFloatErrorKind::MissingExponent => Status::MissingExponent,
            ParseFloatErrorKind::UnexpectedCharacter => Status::UnexpectedCharacter,
            ParseFloatErrorKind::DecimalUnsupported => Status::DecimalUnsupported,
        })
    })
}

/// # Safety
/// `buffer` must be null, or point to `size` bytes.
pub(super) unsafe fn write<F: Debug + Display + LowerExp + LowerHex>(
    value: F,
    notation: i32,
    digits: i32,
    buffer: *mut MaybeUninit<u8>,
    size: usize,
    length: Out<usize>,
) -> Result<(), Status> {
    let notations = [Debug::fmt, Display::fmt, LowerExp::fmt, LowerHex::fmt];
    let notation = *notations.get(notation as usize).ok_or(Status::BadNotation)?;
    // `core::fmt` panics at a precision beyond 16 bits.
    let digits = match digits {
        SHORTEST => None,
        _ => Some(u16::try_from(digits).map_err(|_| Status::BadDigits)?),
    };
    let bytes = match size {
        0 => &mut [],
        _ if buffer.is_null() => return Err(Status::NullResult),
        // SAFETY: the caller's promise.
        _ => unsafe { slice::from_raw_parts_mut(buffer, size) },
    };
    let (mut text, value) = (Text { bytes, length: 0 }, InNotation(value, notation));
    // `Text` never fails: it counts what does not fit.
    let _ = match digits {
        None => write!(text, "{value}"),
        Some(digits) => write!(text, "{value:.*}", usize::from(digits)),
    };
    if let Some(length) = length {
        length.write(text.length);
    }
    text.terminate()
}

/// A value, and the formatting trait's method that writes it.
struct InNotation<F>(F, fn(&F, &mut fmt::Formatter<'_>) -> fmt::Result);

impl<F> Display for InNotation<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.1(&self.0, f)
    }
}

/// As much of a text as fits, and the length of all of it.
struct Text<'a> {
    bytes: &'a mut [MaybeUninit<u8>],
    length: usize,
}

impl Text<'_> {
    /// Part of a number would read as another number, so a text that does not fit becomes empty.
    fn terminate(self) -> Result<(), Status> {
        let fits = self.length < self.bytes.len();
        if let Some(end) = self.bytes.get_mut(if fits { self.length } else { 0 }) {
            end.write(0);
        }
        if fits { Ok(()) } else { Err(Status::BufferTooSmall) }
    }
}

impl Write for Text<'_> {
    fn write_str(&mut self, piece: &str) -> fmt::Result {
        for (place, byte) in self.bytes.iter_mut().skip(self.length).zip(piece.bytes()) {
            place.write(byte);
        }
        self.length += piece.len();
        Ok(())
    }
}
