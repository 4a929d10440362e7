//! The methods of replacement that need an allocator.

use alloc::borrow::{Cow, ToOwned};
use alloc::string::String;
use alloc::vec::Vec;

use super::{Replacer, Sink, replace_matches, template};
use crate::api::compiled::Capturing;
use crate::{Captures, Haystack, Regex};

/// A haystack whose owned form can grow.
pub trait Growable: ToOwned<Owned: Default + Sink<Self>> {}

impl Growable for str {}
impl Growable for [u8] {}

impl Sink<str> for String {
    #[inline]
    fn put(&mut self, piece: &str) {
        self.push_str(piece);
    }

    #[inline]
    fn expect(&mut self, bytes: usize) {
        self.reserve(bytes);
    }
}

impl Sink<[u8]> for Vec<u8> {
    #[inline]
    fn put(&mut self, piece: &[u8]) {
        self.extend_from_slice(piece);
    }

    #[inline]
    fn expect(&mut self, bytes: usize) {
        self.reserve(bytes);
    }
}

/// All that `replace` writes and the rest that it returns; or the `haystack` itself, if it returns none.
#[inline]
pub(crate) fn owned<'h, H: Growable + ?Sized>(
    haystack: &'h H,
    replace: impl FnOnce(&mut H::Owned) -> Option<&'h H>,
) -> Cow<'h, H> {
    let mut out = H::Owned::default();
    let Some(rest) = replace(&mut out) else { return Cow::Borrowed(haystack) };
    out.put(rest);
    Cow::Owned(out)
}

impl<H: Haystack + Growable + ?Sized, P: Capturing<Haystack = H>> Regex<P> {
    /// Replaces the leftmost match. Without one, the result borrows `haystack`.
    pub fn replace<'h>(&self, haystack: &'h H, replacer: impl Replacer<H>) -> Cow<'h, H> {
        self.replacen(haystack, 1, replacer)
    }

    /// Replaces every match.
    ///
    /// ```
    /// use automata::{Captures, regex};
    ///
    /// let date = regex!(r"(?<year>\d{4})-(\d{2})");
    /// assert_eq!(date.replace_all("2026-12", "$2/${year}"), "12/2026");
    /// assert_eq!(date.replace_all("2026-12", |c: &Captures| c[2].repeat(2)), "1212");
    /// ```
    pub fn replace_all<'h>(&self, haystack: &'h H, replacer: impl Replacer<H>) -> Cow<'h, H> {
        self.replacen(haystack, 0, replacer)
    }

    /// Replaces the first `limit` matches, or every match if `limit` is zero.
    pub fn replacen<'h>(
        &self,
        haystack: &'h H,
        limit: usize,
        replacer: impl Replacer<H>,
    ) -> Cow<'h, H> {
        owned(haystack, |out| replace_matches::<P, _>(haystack, limit, replacer, out))
    }
}

impl<H: Haystack + Growable + ?Sized, R: AsRef<[usize]> + ?Sized> Captures<'_, H, R> {
    /// Appends `template` to `out`, with `$1`, `$name` and `${name}` replaced by those groups. A group
    /// that is unknown or took no part gives nothing, and `$$` gives `$`.
    pub fn expand(&self, template: &H, out: &mut H::Owned) {
        template::expand(self, template, &mut |piece| out.put(piece));
    }
}
