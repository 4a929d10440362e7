//! Replacement. One loop passes the output along in pieces; the methods differ in where those go.

#[cfg(feature = "alloc")]
mod owned;
mod replacer;
pub(crate) mod template;
mod walk;

use core::fmt;

use crate::api::compiled::Capturing;
use crate::api::definition::Words;
use crate::{Haystack, Matches, Regex};
#[cfg(feature = "alloc")]
pub(crate) use owned::{Growable, owned};
pub use replacer::{NoExpand, Replacer};
pub(crate) use walk::{Sink, by_constant, by_groups};

/// Replaces as a [`Replacer`] says. The result is that of [`by_constant`].
fn replace_matches<'h, P: Capturing, S: Sink<P::Haystack> + ?Sized>(
    haystack: &'h P::Haystack,
    limit: usize,
    mut replacer: impl Replacer<P::Haystack>,
    out: &mut S,
) -> Option<&'h P::Haystack> {
    let matches = &mut Matches::<P>::new((), haystack);
    match replacer.constant() {
        Some(constant) => by_constant(matches, limit, constant, out),
        None => by_groups(matches, limit, out, |captures, out| {
            replacer.write(Words::erase(captures), &mut |piece| out.put(piece));
        }),
    }
}

/// Where [`replace_all_into`](Regex::replace_all_into) writes: any [`fmt::Write`] for text, and any
/// `Extend<u8>` for bytes.
///
/// ```
/// let mut out = Vec::new();
/// automata::bytes::regex!(r"\r\n").replace_all_into(b"a\r\nb", b"\n", &mut out).unwrap();
/// assert_eq!(out, b"a\nb");
/// ```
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

impl<H: Haystack + ?Sized, P: Capturing<Haystack = H>> Regex<P> {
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
        haystack: &H,
        replacer: impl Replacer<H>,
        out: &mut (impl Output<H> + ?Sized),
    ) -> fmt::Result {
        let mut result = Ok(());
        let mut put = |piece: &H| result = result.and_then(|()| out.put(piece));
        let rest = replace_matches::<P, dyn FnMut(&H)>(haystack, 0, replacer, &mut put);
        put(rest.unwrap_or(haystack));
        result
    }
}
