//! The five calls of Hyperscan's C interface that counting matches needs.
//!
//! It runs in its fastest mode, which reports only where matches end.

use std::ffi::{CString, c_char, c_int, c_uint, c_void};
use std::ptr::{null, null_mut};

const SUCCESS: c_int = 0;
const MODE_BLOCK: c_uint = 1;
const FLAG_UTF8: c_uint = 32;
const FLAG_UCP: c_uint = 64;

type OnMatch = unsafe extern "C" fn(c_uint, u64, u64, c_uint, *mut c_void) -> c_int;

#[link(name = "hs")]
unsafe extern "C" {
    fn hs_compile(
        expression: *const c_char,
        flags: c_uint,
        mode: c_uint,
        platform: *const c_void,
        database: *mut *mut c_void,
        error: *mut *mut c_void,
    ) -> c_int;
    fn hs_alloc_scratch(database: *const c_void, scratch: *mut *mut c_void) -> c_int;
    fn hs_scan(
        database: *const c_void,
        data: *const c_char,
        length: c_uint,
        flags: c_uint,
        scratch: *mut c_void,
        on_match: OnMatch,
        context: *mut c_void,
    ) -> c_int;
    fn hs_free_scratch(scratch: *mut c_void) -> c_int;
    fn hs_free_database(database: *mut c_void) -> c_int;
}

pub struct Scanner {
    database: *mut c_void,
    scratch: *mut c_void,
}

impl Scanner {
    /// Compiles a pattern, with Unicode on unless it starts with `(?-u)`.
    pub fn new(pattern: &str) -> Self {
        let (pattern, flags) = match pattern.strip_prefix("(?-u)") {
            Some(rest) => (rest, 0),
            None => (pattern, FLAG_UTF8 | FLAG_UCP),
        };
        let text = CString::new(pattern).expect("no pattern holds a NUL");
        let (mut database, mut scratch, mut error) = (null_mut(), null_mut(), null_mut());
        // SAFETY: the text ends in a NUL, and the database is used only if it was built.
        let built = unsafe {
            hs_compile(text.as_ptr(), flags, MODE_BLOCK, null(), &mut database, &mut error)
                == SUCCESS
                && hs_alloc_scratch(database, &mut scratch) == SUCCESS
        };
        assert!(built, "Hyperscan refuses {pattern}");
        Self { database, scratch }
    }

    pub fn count(&mut self, haystack: &str) -> usize {
        unsafe extern "C" fn tally(_: c_uint, _: u64, _: u64, _: c_uint, to: *mut c_void) -> c_int {
            // SAFETY: `to` is the counter below, which outlives the scan.
            unsafe { *to.cast::<usize>() += 1 };
            0
        }
        let mut count = 0_usize;
        let (data, counter) = (haystack.as_ptr().cast(), (&raw mut count).cast());
        let length = c_uint::try_from(haystack.len()).expect("the haystack is under 4 GiB");
        // SAFETY: the data is valid UTF-8 of this length, and `&mut self` keeps the scratch ours.
        let status =
            unsafe { hs_scan(self.database, data, length, 0, self.scratch, tally, counter) };
        assert_eq!(status, SUCCESS);
        count
    }
}

impl Drop for Scanner {
    fn drop(&mut self) {
        // SAFETY: `new` made both, and nothing else frees them.
        unsafe {
            hs_free_scratch(self.scratch);
            hs_free_database(self.database);
        }
    }
}
