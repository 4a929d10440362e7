//! Replacement. One loop passes the output along in pieces; the methods differ in where those go.

#[cfg(feature = "alloc")]
mod owned;
mod replacer;
mod template;

use core::fmt;

use crate::api::compiled::{Capturing, Words};
use crate::api::haystack::Sealed;
use crate::{Matches, Regex};
pub use replacer::{NoExpand, Replacer};

/// Passes `out` the haystack up to the end of the last match that it replaces, and returns the rest;
/// `None` if there is no match. A `limit` of zero is no limit.
fn replace_matches<'h, P: Capturing>(
    haystack: &'h P::Haystack,
    limit: usize,
    mut replacer: impl Replacer<P::Haystack>,
    out: &mut dyn FnMut(&P::Haystack),
) -> Option<&'h P::Haystack> {
    let mut matches = Matches::<P>::new(haystack);
    let limit = if limit == 0 { usize::MAX } else { limit };
    let mut done = None;
    if let Some(constant) = replacer.constant() {
        for found in matches.take(limit) {
            out(haystack.part(done.replace(found.end()).unwrap_or(0)..found.start()));
            out(constant);
        }
    } else {
        for captures in core::iter::from_fn(|| matches.next_captures()).take(limit) {
            let found = captures.get_match();
            out(haystack.part(done.replace(found.end()).unwrap_or(0)..found.start()));
            replacer.write(Words::erase(&captures), out);
        }
    }
    Some(haystack.part(done?..haystack.as_ref().len()))
}

/// Where [`replace_all_into`](Regex::replace_all_into) writes: any [`fmt::Write`] for text, and any
/// `Extend<u8>` for bytes.
pub trait Output<H: ?Sized> {
    /// Adds a piece at the end.
    ///
    /// # Errors
    /// If the destination is full or broken.
    fn put(&mut self, piece: &H) -> fmt::Result;
}

impl<W: fmt::Write + ?Sized> Output<str> for W {
    fn put(&mut self, piece: &str) -> fmt::Result {
        self.write_str(piece)
    }
}

impl<W: Extend<u8>> Output<[u8]> for W {
    fn put(&mut self, piece: &[u8]) -> fmt::Result {
        self.extend(piece.iter().copied());
        Ok(())
    }
}

impl<P: Capturing> Regex<P> {
    /// Writes `haystack` to `out` with every match replaced. It needs no allocator.
    ///
    /// ```
    /// let mut out = String::new();
    /// automata::regex!(r"(\w+) (\w+)").replace_all_into("a b, c d", "$2 $1", &mut out)?;
    /// assert_eq!(out, "b a, d c");
    /// # Ok::<(), std::fmt::Error>(())
    /// ```
    ///
    /// # Errors
    /// The first error of `out`, after which nothing more is written.
    pub fn replace_all_into(
        &self,
        haystack: &P::Haystack,
        replacer: impl Replacer<P::Haystack>,
        out: &mut (impl Output<P::Haystack> + ?Sized),
    ) -> fmt::Result {
        let mut result = Ok(());
        let mut put = |piece: &P::Haystack| result = result.and_then(|()| out.put(piece));
        let rest = replace_matches::<P>(haystack, 0, replacer, &mut put);
        put(rest.unwrap_or(haystack));
        result
    }
}
