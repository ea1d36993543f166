//! Turns errors and panics into a return value and a message, which each thread keeps for itself.

use std::cell::RefCell;
use std::ffi::{CStr, CString, c_char};
use std::panic::{self, AssertUnwindSafe};
use std::ptr::NonNull;

use crate::error::{Error, Result};

/// What a function that returns a number gives when it fails.
pub const FAILED: i32 = -1;

thread_local! {
    static MESSAGE: RefCell<CString> = RefCell::default();
}

/// What `work` gives, or else `failed`.
pub fn guard<T>(failed: T, work: impl FnOnce() -> Result<T>) -> T {
    let message = match panic::catch_unwind(AssertUnwindSafe(work)) {
        Ok(Ok(value)) => return value,
        Ok(Err(Error::Message(message))) => message,
        Ok(Err(Error::OutputClosed)) | Err(_) => "nkfloat failed, through a bug of its own".into(),
    };
    // A thread that is ending may have lost its message already.
    let _ = MESSAGE.try_with(|kept| kept.replace(CString::new(message).unwrap_or_default()));
    failed
}

#[unsafe(no_mangle)]
extern "C" fn nkfloat_error() -> *const c_char {
    MESSAGE.try_with(|kept| kept.borrow().as_ptr()).unwrap_or(c"".as_ptr())
}

/// What a pointer points to, unless it is null.
pub fn required<T>(pointer: Option<T>, name: &str) -> Result<T> {
    pointer.ok_or_else(|| Error::new(format!("the pointer to {name} is null")))
}

/// # Safety
/// `name` must be null or a string.
pub unsafe fn text(name: Option<NonNull<c_char>>) -> Result<String> {
    // SAFETY: the caller's promise.
    Ok(unsafe { CStr::from_ptr(required(name, "the name")?.as_ptr()) }.to_string_lossy().into())
}
