//! The calls of Hyperscan's C interface that the benchmarks need.
//!
//! It runs in its fastest mode, which reports only where matches end.

use std::ffi::{CString, c_char, c_int, c_uint, c_void};
use std::ptr::{null, null_mut};

const SUCCESS: c_int = 0;
const FLAG_UTF8: c_uint = 32;
const FLAG_UCP: c_uint = 64;

type OnMatch = unsafe extern "C" fn(c_uint, u64, u64, c_uint, *mut c_void) -> c_int;

#[link(name = "hs")]
unsafe extern "C" {
    fn hs_compile_multi(
        expressions: *const *const c_char,
        flags: *const c_uint,
        ids: *const c_uint,
        count: c_uint,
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
    fn hs_open_stream(database: *const c_void, flags: c_uint, stream: *mut *mut c_void) -> c_int;
    fn hs_scan_stream(
        stream: *mut c_void,
        data: *const c_char,
        length: c_uint,
        flags: c_uint,
        scratch: *mut c_void,
        on_match: OnMatch,
        context: *mut c_void,
    ) -> c_int;
    fn hs_close_stream(
        stream: *mut c_void,
        scratch: *mut c_void,
        on_match: OnMatch,
        context: *mut c_void,
    ) -> c_int;
    fn hs_free_scratch(scratch: *mut c_void) -> c_int;
    fn hs_free_database(database: *mut c_void) -> c_int;
}

unsafe extern "C" fn tell<F: FnMut(usize)>(
    id: c_uint,
    _: u64,
    _: u64,
    _: c_uint,
    found: *mut c_void,
) -> c_int {
    // SAFETY: `found` is the closure of the caller, which outlives the scan.
    unsafe { (*found.cast::<F>())(id as usize) };
    0
}

#[derive(Clone, Copy)]
enum Mode {
    Block = 1,
    Stream = 2,
}

pub struct Scanner {
    database: *mut c_void,
    scratch: *mut c_void,
}

impl Scanner {
    /// `None` if Hyperscan refuses one of the patterns.
    pub fn new(patterns: &[&str], is_unicode: bool) -> Option<Self> {
        Self::compile(patterns, is_unicode, Mode::Block)
    }

    /// For [`count_in_chunks`](Self::count_in_chunks), with Unicode off.
    #[allow(dead_code, reason = "only one of the programs with this file has streams")]
    pub fn for_streams(patterns: &[&str]) -> Option<Self> {
        Self::compile(patterns, false, Mode::Stream)
    }

    /// The number of ends of matches.
    #[allow(dead_code, reason = "only one of the programs with this file has streams")]
    pub fn count_in_chunks(&mut self, input: &[u8], size: usize) -> usize {
        let (mut stream, mut count) = (null_mut(), 0);
        let found: &mut dyn FnMut(usize) = &mut |_| count += 1;
        let (tell, found) = (tell::<&mut dyn FnMut(usize)>, &mut { found });
        let found = std::ptr::from_mut(found).cast();
        // SAFETY: the stream is used only once it is open, each chunk has its length, and `&mut self` keeps the scratch ours.
        unsafe {
            assert_eq!(hs_open_stream(self.database, 0, &mut stream), SUCCESS);
            for chunk in input.chunks(size) {
                let length = c_uint::try_from(chunk.len()).expect("a chunk is under 4 GiB");
                assert_eq!(
                    hs_scan_stream(
                        stream,
                        chunk.as_ptr().cast(),
                        length,
                        0,
                        self.scratch,
                        tell,
                        found
                    ),
                    SUCCESS
                );
            }
            assert_eq!(hs_close_stream(stream, self.scratch, tell, found), SUCCESS);
        }
        count
    }

    fn compile(patterns: &[&str], is_unicode: bool, mode: Mode) -> Option<Self> {
        let texts: Vec<_> =
            patterns.iter().map(|&text| CString::new(text).ok()).collect::<Option<_>>()?;
        let pointers: Vec<_> = texts.iter().map(|text| text.as_ptr()).collect();
        let flags = vec![if is_unicode { FLAG_UTF8 | FLAG_UCP } else { 0 }; texts.len()];
        let count = c_uint::try_from(texts.len()).ok()?;
        let ids: Vec<_> = (0..count).collect();
        let (mut database, mut scratch, mut error) = (null_mut(), null_mut(), null_mut());
        // SAFETY: each list has `count` items, each text ends in a NUL, and the database is used only if
        // it was built.
        let built = unsafe {
            let (texts, flags, ids) = (pointers.as_ptr(), flags.as_ptr(), ids.as_ptr());
            hs_compile_multi(
                texts,
                flags,
                ids,
                count,
                mode as c_uint,
                null(),
                &mut database,
                &mut error,
            ) == SUCCESS
                && hs_alloc_scratch(database, &mut scratch) == SUCCESS
        };
        built.then(|| Self { database, scratch })
    }

    /// Calls `found` with a pattern's index at each end of a match of it.
    pub fn scan<F: FnMut(usize)>(&mut self, haystack: &str, mut found: F) {
        let (data, found) = (haystack.as_ptr().cast(), (&raw mut found).cast());
        let length = c_uint::try_from(haystack.len()).expect("the haystack is under 4 GiB");
        // SAFETY: the data is valid UTF-8 of this length, and `&mut self` keeps the scratch ours.
        let status =
            unsafe { hs_scan(self.database, data, length, 0, self.scratch, tell::<F>, found) };
        assert_eq!(status, SUCCESS);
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
