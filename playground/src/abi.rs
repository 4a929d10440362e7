//! What the module exports. The caller writes a question where `reserve` says, calls `answer`, and
//! reads `length` bytes of the reply from where that says.
#![allow(unsafe_code, reason = "an export needs `no_mangle`; there is no unsafe block")]

use std::cell::RefCell;

thread_local! {
    static BUFFER: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) };
}

#[unsafe(no_mangle)]
extern "C" fn reserve(length: usize) -> *mut u8 {
    BUFFER.set(vec![0; length]);
    BUFFER.with_borrow_mut(|buffer| buffer.as_mut_ptr())
}

#[unsafe(no_mangle)]
extern "C" fn answer() -> *const u8 {
    BUFFER.set(crate::reply(&BUFFER.take()).into_bytes());
    BUFFER.with_borrow(|buffer| buffer.as_ptr())
}

#[unsafe(no_mangle)]
extern "C" fn length() -> usize {
    BUFFER.with_borrow(Vec::len)
}
