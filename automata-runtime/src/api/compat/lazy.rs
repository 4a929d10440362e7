//! What lazy-regex's macros call, and the type of its statics.

#[cfg(feature = "alloc")]
use alloc::borrow::Cow;
use core::fmt;
use core::ops::Deref;

use crate::api::captures::Captures;
use crate::api::compiled::Capturing;
use crate::api::found::Match;
use crate::api::haystack::Haystack;
use crate::api::searcher::captures_once;
#[cfg(feature = "alloc")]
use crate::api::{
    iter::{Matches, Split},
    replace::{self, Growable, Sink},
};

/// The type of a `static` that `lazy_regex!` fills. Such a value is ready from the start.
///
/// With the feature `std` it also holds any other value, which [`Lazy::new`] makes on first use.
///
/// ```
/// use automata::compat::{Lazy, Regex, lazy_regex};
///
/// static WORD: Lazy<Regex> = lazy_regex!(r"\w+");
/// assert!(WORD.is_match("a"));
/// ```
pub struct Lazy<T, F = fn() -> T>(State<T, F>);

enum State<T, F> {
    Ready(T, core::marker::PhantomData<F>),
    #[cfg(feature = "std")]
    Later(std::sync::LazyLock<T, F>),
}

pub const fn ready<T>(value: T) -> Lazy<T> {
    Lazy(State::Ready(value, core::marker::PhantomData))
}

impl<T, F: FnOnce() -> T> Lazy<T, F> {
    /// A value that `make` gives when it is first used.
    #[cfg(feature = "std")]
    pub const fn new(make: F) -> Self {
        Self(State::Later(std::sync::LazyLock::new(make)))
    }

    /// The value, which is made now if it has not been.
    pub fn force(this: &Self) -> &T {
        match &this.0 {
            State::Ready(value, _) => value,
            #[cfg(feature = "std")]
            State::Later(value) => value,
        }
    }
}

impl<T, F: FnOnce() -> T> Deref for Lazy<T, F> {
    type Target = T;

    fn deref(&self) -> &T {
        Self::force(self)
    }
}

impl<T: fmt::Debug, F> fmt::Debug for Lazy<T, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            State::Ready(value, _) => value.fmt(f),
            #[cfg(feature = "std")]
            State::Later(value) => value.fmt(f),
        }
    }
}

#[inline]
pub fn found<H: Haystack + ?Sized>(found: Option<Match<'_, H>>) -> Option<&H> {
    found.map(|found| found.part())
}

/// The text of each of these groups in the leftmost match.
#[inline]
pub fn pick_groups<P: Capturing, const N: usize>(
    _: P,
    indices: [usize; N],
    haystack: &P::Haystack,
) -> Option<[&P::Haystack; N]> {
    let captures = captures_once::<P, ()>((), haystack, 0)?;
    Some(indices.map(|index| text(&captures, index)))
}

/// A group that took no part is empty.
#[inline(always)]
fn text<'h, H: Haystack + ?Sized, R: AsRef<[usize]>>(
    captures: &Captures<'h, H, R>,
    index: usize,
) -> &'h H {
    captures.get(index).map_or(H::EMPTY, |group| group.part())
}

/// Replaces each match by what `replacer` makes of all its groups.
#[cfg(feature = "alloc")]
pub fn replace_groups<
    'h,
    P: Capturing<Haystack: Growable>,
    T: AsRef<P::Haystack>,
    const N: usize,
>(
    _: P,
    haystack: &'h P::Haystack,
    limit: usize,
    mut replacer: impl FnMut([&'h P::Haystack; N]) -> T,
) -> Cow<'h, P::Haystack> {
    replace::owned(haystack, |out| {
        replace::by_groups(&mut Matches::<P>::new((), haystack), limit, out, |captures, out| {
            out.put(replacer(core::array::from_fn(|index| text(captures, index))).as_ref());
        })
    })
}

/// Removes the first `limit` matches, or all if that is zero. It borrows what is left in one piece.
#[cfg(feature = "alloc")]
pub fn remove<P: Capturing<Haystack: Growable>>(
    _: P,
    limit: usize,
    haystack: &P::Haystack,
) -> Cow<'_, P::Haystack> {
    let mut kept = Cow::Borrowed(<P::Haystack as crate::api::haystack::Sealed>::EMPTY);
    for part in Split::<P>::new((), haystack, if limit == 0 { usize::MAX } else { limit + 1 }) {
        if (*kept).as_ref().is_empty() {
            kept = Cow::Borrowed(part);
        } else if !part.as_ref().is_empty() {
            kept.to_mut().put(part);
        }
    }
    kept
}
