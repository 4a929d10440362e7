//! The methods of replacement that need an allocator.

use alloc::borrow::{Cow, ToOwned};
use alloc::string::String;
use alloc::vec::Vec;

use super::{Replacer, replace_matches, template};
use crate::api::compiled::Capturing;
use crate::{Captures, Haystack, Regex};

/// A haystack whose owned form can grow.
pub trait Growable: ToOwned<Owned: Default> {
    fn append_to(&self, owned: &mut Self::Owned);
}

impl Growable for str {
    fn append_to(&self, owned: &mut String) {
        owned.push_str(self);
    }
}

impl Growable for [u8] {
    fn append_to(&self, owned: &mut Vec<u8>) {
        owned.extend_from_slice(self);
    }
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
        let mut owned = H::Owned::default();
        let mut put = |piece: &H| piece.append_to(&mut owned);
        let Some(rest) = replace_matches::<P>(haystack, limit, replacer, &mut put) else {
            return Cow::Borrowed(haystack);
        };
        put(rest);
        Cow::Owned(owned)
    }
}

impl<H: Haystack + Growable + ?Sized, R: AsRef<[usize]> + ?Sized> Captures<'_, H, R> {
    /// Appends `template` to `out`, with `$1`, `$name` and `${name}` replaced by those groups. A group
    /// that is unknown or took no part gives nothing, and `$$` gives `$`.
    pub fn expand(&self, template: &H, out: &mut H::Owned) {
        template::expand(self, template, &mut |piece| piece.append_to(out));
    }
}
