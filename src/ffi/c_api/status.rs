//! The header's `nkfloat_status`: how a caller misused the interface.

use core::ffi::c_char;

#[derive(Clone, Copy, PartialEq)]
#[repr(i32)]
pub(super) enum Status {
    Ok = 0,
    BadPrecision = 1,
    BadExponentBits = 2,
    TooWide = 3,
    NullEnv = 4,
    BadRounding = 5,
    BadTininess = 6,
    BadCpu = 7,
    NullResult = 8,
    NullText = 9,
    MissingDigits = 10,
    MissingExponent = 11,
    UnexpectedCharacter = 12,
    DecimalUnsupported = 13,
    BadNotation = 14,
    BadDigits = 15,
    BufferTooSmall = 16,
    BadType = 17,
    NullArray = 18,
    BadBlock = 19,
    BadScaling = 20,
}

impl Status {
    /// The status that a C function returns, given its work.
    #[inline(always)]
    pub fn of(work: impl FnOnce() -> Result<(), Self>) -> Self {
        work().err().unwrap_or(Self::Ok)
    }
}

/// It takes an integer, not a `Status`, because C may pass any value.
#[unsafe(no_mangle)]
extern "C" fn nkfloat_status_text(status: i32) -> *const c_char {
    let texts = [
        (Status::Ok, c"no error"),
        (Status::BadPrecision, c"the precision N must be from 2 to 113"),
        (Status::BadExponentBits, c"the exponent width K must be from 2 to 24"),
        (Status::TooWide, c"the format's width N + K must be at most 128"),
        (Status::NullEnv, c"the environment is null"),
        (Status::BadRounding, c"the environment's rounding is no NKFLOAT_ROUND_ value"),
        (Status::BadTininess, c"the environment's tininess is no NKFLOAT_TININESS_ value"),
        (Status::BadCpu, c"the environment's cpu is no NKFLOAT_CPU_ value"),
        (Status::NullResult, c"the place for the result is null"),
        (Status::NullText, c"the text is null"),
        (Status::MissingDigits, c"the text has no digit where its number must start"),
        (Status::MissingExponent, c"the text's exponent has no digit"),
        (Status::UnexpectedCharacter, c"the text has a character that is no part of a number"),
        (Status::DecimalUnsupported, c"decimal text needs K <= 15; write it in hex"),
        (Status::BadNotation, c"the notation is no NKFLOAT_NOTATION_ value"),
        (Status::BadDigits, c"the digits must be NKFLOAT_SHORTEST, or from 0 to 65535"),
        (Status::BufferTooSmall, c"the buffer is too small for the text and its NUL"),
        (Status::BadType, c"the type is no NKFLOAT_TYPE_ value that this function takes"),
        (Status::NullArray, c"an array of operands is null"),
        (Status::BadBlock, c"the block is no NKFLOAT_BLOCK_ value"),
        (Status::BadScaling, c"the scaling is no NKFLOAT_SCALING_ value"),
    ];
    let known = texts.into_iter().find(|&(code, _)| code as i32 == status);
    known.map_or(c"unknown status", |(_, text)| text).as_ptr()
}
