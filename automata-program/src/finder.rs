//! The tests that vector instructions put to many positions at once.

use crate::bytes::ByteRange;
use crate::describe::data;
use crate::literals::Literals;
use crate::probes::{ByteProbe, TeddyProbe};

data!(
    pub enum Finder<'a> {
        /// Passes the bytes in one of the ranges.
        Ranges(&'a [ByteRange]),
        /// Passes where every probe sees its byte.
        Bytes(&'a [ByteProbe]),
        /// Passes where the probes agree on a bucket.
        Teddy(&'a [TeddyProbe]),
        /// Passes where one of many literals starts.
        Words(&'a Literals<'a>),
    }
);

impl Finder<'_> {
    /// The most ranges that a vector search takes.
    pub const MOST_RANGES: usize = 6;
}
