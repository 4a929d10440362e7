//! What a lexer reads: `str`, or `[u8]` with `#[logos(utf8 = false)]`.

use core::fmt::Debug;
use core::ops::{Deref, Range};

/// Text or bytes, or a pointer to either.
///
/// ```
/// use automata::compat::logos::Source;
///
/// assert_eq!(Source::slice("größe", 0..2), Some("gr"));
/// assert!(!Source::is_boundary("größe", 3));
/// ```
#[allow(clippy::len_without_is_empty, reason = "logos's trait has none")]
pub trait Source {
    /// A part of the source.
    type Slice<'a>: Eq + Debug
    where
        Self: 'a;

    /// The length in bytes.
    fn len(&self) -> usize;

    /// The byte or the array of bytes at `offset`, if the source is long enough.
    fn read<'a, C: Chunk<'a>>(&'a self, offset: usize) -> Option<C>;

    /// The part at `range`, if both its ends are boundaries.
    fn slice(&self, range: Range<usize>) -> Option<Self::Slice<'_>>;

    /// Whether `index` is within the source or at its end, and not inside a character of text.
    fn is_boundary(&self, index: usize) -> bool;

    /// The first position from `index` that is not inside a character of text.
    fn find_boundary(&self, mut index: usize) -> usize {
        while index < self.len() && !self.is_boundary(index) {
            index += 1;
        }
        index
    }
}

/// What [`Source::read`] can give: `u8`, or `&[u8; N]`.
///
/// ```
/// use automata::compat::logos::Source;
///
/// assert_eq!("abc".read::<u8>(0), Some(b'a'));
/// assert_eq!("abc".read::<&[u8; 2]>(1), Some(b"bc"));
/// ```
pub trait Chunk<'source>: Copy + Eq {
    /// The length in bytes.
    const SIZE: usize;

    /// The start of `bytes`, if there are enough.
    fn from_slice(bytes: &'source [u8]) -> Option<Self>;
}

impl Chunk<'_> for u8 {
    const SIZE: usize = 1;

    #[inline]
    fn from_slice(bytes: &[u8]) -> Option<Self> {
        bytes.first().copied()
    }
}

impl<'source, const N: usize> Chunk<'source> for &'source [u8; N] {
    const SIZE: usize = N;

    #[inline]
    fn from_slice(bytes: &'source [u8]) -> Option<Self> {
        bytes.first_chunk()
    }
}

pub(super) mod sealed {
    /// The sources that a lexer can be derived for.
    pub trait Lexable: super::Source + crate::Haystack {
        fn __whole(&self) -> Self::Slice<'_>;
    }
}

macro_rules! sources {
    ($($source:ty),*) => {$(
        impl Source for $source {
            type Slice<'a> = &'a Self;

            #[inline]
            fn len(&self) -> usize {
                <$source>::len(self)
            }

            #[inline]
            fn read<'a, C: Chunk<'a>>(&'a self, offset: usize) -> Option<C> {
                C::from_slice(AsRef::<[u8]>::as_ref(self).get(offset..)?)
            }

            #[inline]
            fn slice(&self, range: Range<usize>) -> Option<&Self> {
                self.get(range)
            }

            #[inline]
            fn is_boundary(&self, index: usize) -> bool {
                self.get(index..).is_some()
            }
        }

        impl sealed::Lexable for $source {
            #[inline]
            fn __whole(&self) -> &Self {
                self
            }
        }
    )*};
}

sources!(str, [u8]);

impl<T: Deref<Target: Source>> Source for T {
    type Slice<'a>
        = <T::Target as Source>::Slice<'a>
    where
        T: 'a;

    fn len(&self) -> usize {
        (**self).len()
    }

    fn read<'a, C: Chunk<'a>>(&'a self, offset: usize) -> Option<C> {
        (**self).read(offset)
    }

    fn slice(&self, range: Range<usize>) -> Option<Self::Slice<'_>> {
        (**self).slice(range)
    }

    fn is_boundary(&self, index: usize) -> bool {
        (**self).is_boundary(index)
    }
}
