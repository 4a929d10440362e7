//! The groups of one match.

use core::fmt;
use core::iter::FusedIterator;
use core::ops::Index;

use automata_program::{Entry, Layouts, register, registers_of};

use crate::{Haystack, Match};

/// The groups of one match, by index or by name. Group 0 is the whole match.
///
/// The value lives on the stack, at a size that suits its pattern. `&Captures` refers to that of any
/// pattern; leave the last parameter at its default.
///
/// ```
/// use automata::{Captures, regex};
///
/// fn key(pair: &Captures) -> String {
///     pair["key"].to_uppercase()
/// }
/// assert_eq!(key(&regex!(r"(?<key>\w+)=(\w*)").captures("a=1").unwrap()), "A");
/// ```
pub struct Captures<'h, H: ?Sized = str, R: ?Sized = [usize]> {
    whole: Match<'h, H>,
    layouts: &'static Layouts<'static>,
    layout: &'static [Entry],
    labels: Labels,
    registers: R,
}

/// The names of the groups, and how many take part in each match, for a pattern that was built at run time. Captures
/// may outlive such a pattern, so they cannot borrow these from its `layouts`.
#[derive(Clone)]
pub(crate) struct Labels {
    /// `None` if no group has a name, which spares the threads that share a pattern from counting references.
    #[cfg(feature = "runtime")]
    names: Option<alloc::sync::Arc<alloc::vec::Vec<Option<alloc::boxed::Box<str>>>>>,
    #[cfg(feature = "runtime")]
    static_len: Option<u32>,
}

impl Labels {
    const NONE: Self = Self {
        #[cfg(feature = "runtime")]
        names: None,
        #[cfg(feature = "runtime")]
        static_len: None,
    };

    #[cfg(feature = "runtime")]
    pub(crate) fn of(Layouts { names, static_len, .. }: &Layouts<'_>) -> Self {
        let owned =
            || alloc::sync::Arc::new(names.iter().map(|name| name.map(Into::into)).collect());
        Self {
            names: names.iter().any(Option::is_some).then(owned),
            static_len: static_len.map(|len| len as u32),
        }
    }
}

impl<'h, H: Haystack + ?Sized, R> Captures<'h, H, R> {
    #[inline]
    pub(crate) fn new(
        whole: Match<'h, H>,
        layouts: &'static Layouts<'static>,
        layout: &'static [Entry],
        registers: R,
    ) -> Self {
        Self { whole, layouts, layout, labels: Labels::NONE, registers }
    }

    #[cfg(feature = "runtime")]
    #[inline(always)]
    pub(crate) fn labelled(
        whole: Match<'h, H>,
        (layouts, layout): (&'static Layouts<'static>, &'static [Entry]),
        labels: Labels,
        registers: R,
    ) -> Self {
        Self { whole, layouts, layout, labels, registers }
    }

    /// The same offsets, whose text must not be read.
    #[inline]
    pub(crate) fn without_haystack(self) -> Captures<'static, [u8], R> {
        let whole = Match::new(&[][..], self.whole.span());
        Captures::new(whole, self.layouts, self.layout, self.registers)
    }
}

impl<'h, H: Haystack + ?Sized, R: AsRef<[usize]> + ?Sized> Captures<'h, H, R> {
    /// The group with this index, if it took part in the match.
    #[inline(always)]
    pub fn get(&self, index: usize) -> Option<Match<'h, H>> {
        Some(self.whole.moved(self.layouts.span(self.layout, self.registers.as_ref(), index)?))
    }

    /// A group that is known to have taken part.
    #[inline(always)]
    pub(crate) fn get_sure(&self, index: usize) -> Match<'h, H> {
        self.get(index).unwrap_or(self.whole)
    }

    /// The whole match.
    #[inline]
    pub fn get_match(&self) -> Match<'h, H> {
        self.whole
    }

    /// The group with this name, if there is one and it took part in the match. Of several groups with one
    /// name, it is the last.
    pub fn name(&self, name: &str) -> Option<Match<'h, H>> {
        self.get((0..self.len()).rfind(|&index| self.name_of(index) == Some(name))?)
    }

    #[inline]
    fn name_of(&self, index: usize) -> Option<&str> {
        #[cfg(feature = "runtime")]
        if let Some(names) = &self.labels.names {
            return names.get(index)?.as_deref();
        }
        *self.layouts.names.get(index)?
    }

    #[inline]
    fn static_len(&self) -> Option<usize> {
        #[cfg(feature = "runtime")]
        if let Some(len) = self.labels.static_len {
            return Some(len as usize);
        }
        self.layouts.static_len
    }

    /// The number of groups in the pattern, the whole match included.
    #[inline]
    #[expect(clippy::len_without_is_empty, reason = "group 0 is always there")]
    pub fn len(&self) -> usize {
        self.layout.len()
    }

    /// Every group in order, with `None` for those that took no part.
    #[inline]
    pub fn iter(&self) -> GroupsIter<'_, 'h, H, R> {
        GroupsIter { captures: self, index: 0 }
    }

    /// The whole match, and the `N` groups that took part.
    ///
    /// ```
    /// let captures = automata::regex!(r"(\d+)x(\d+)").captures("640x480").unwrap();
    /// let (_, [width, height]) = captures.extract();
    /// assert_eq!((width, height), ("640", "480"));
    /// ```
    ///
    /// # Panics
    /// Unless exactly `N` groups take part in every match of the pattern.
    pub fn extract<const N: usize>(&self) -> (&'h H, [&'h H; N]) {
        assert!(self.static_len() == Some(N + 1), "not every match has exactly {N} groups");
        let mut groups = self.iter().skip(1).flatten();
        (self.whole.part(), [(); N].map(|()| groups.next().unwrap_or(self.whole).part()))
    }
}

/// Every group of a match in order, from [`Captures::iter`].
#[must_use = "iterators are lazy"]
pub struct GroupsIter<'a, 'h, H: ?Sized, R: ?Sized> {
    captures: &'a Captures<'h, H, R>,
    index: usize,
}

impl<'h, H: Haystack + ?Sized, R: AsRef<[usize]> + ?Sized> Iterator for GroupsIter<'_, 'h, H, R> {
    type Item = Option<Match<'h, H>>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let group = (self.index < self.captures.len()).then(|| self.captures.get(self.index))?;
        self.index += 1;
        Some(group)
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        let left = self.captures.len() - self.index;
        (left, Some(left))
    }

    /// Takes absent groups a run at a time, so that a caller who ignores them pays nothing for them.
    #[inline]
    fn fold<B, F: FnMut(B, Self::Item) -> B>(mut self, mut state: B, mut visit: F) -> B {
        while let Some(&entry) = self.captures.layout.get(self.index) {
            let (count, end) = registers_of(entry);
            if end == usize::from(register::ABSENT) {
                state = (0..count).fold(state, |state, _| visit(state, None));
                self.index += count;
            } else {
                state = visit(state, self.captures.get(self.index));
                self.index += 1;
            }
        }
        state
    }
}

impl<H: Haystack + ?Sized, R: AsRef<[usize]> + ?Sized> ExactSizeIterator
    for GroupsIter<'_, '_, H, R>
{
}

impl<H: Haystack + ?Sized, R: AsRef<[usize]> + ?Sized> FusedIterator for GroupsIter<'_, '_, H, R> {}

impl<H: Haystack + ?Sized, R: AsRef<[usize]> + ?Sized> fmt::Debug for GroupsIter<'_, '_, H, R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.clone()).finish()
    }
}

impl<H: ?Sized, R: ?Sized> Clone for GroupsIter<'_, '_, H, R> {
    fn clone(&self) -> Self {
        Self { ..*self }
    }
}

/// The text of a group, for a field of generated captures.
#[inline(always)]
pub fn optional_field<'h, H: Haystack + ?Sized, const N: usize>(
    captures: &Captures<'h, H, [usize; N]>,
    index: usize,
) -> Option<&'h H> {
    captures.get(index).map(|group| group.part())
}

/// The text of a group that takes part in every match.
#[inline(always)]
pub fn field<'h, H: Haystack + ?Sized, const N: usize>(
    captures: &Captures<'h, H, [usize; N]>,
    index: usize,
) -> &'h H {
    captures.get_sure(index).part()
}

/// Panics if the group does not exist or took no part; [`Captures::get`] does not.
impl<H: Haystack + ?Sized, R: AsRef<[usize]> + ?Sized> Index<usize> for Captures<'_, H, R> {
    type Output = H;

    #[inline]
    #[track_caller]
    fn index(&self, index: usize) -> &H {
        let Some(group) = self.get(index) else { panic!("group {index} is not in this match") };
        group.part()
    }
}

/// Panics if the group does not exist or took no part; [`Captures::name`] does not.
impl<H: Haystack + ?Sized, R: AsRef<[usize]> + ?Sized> Index<&str> for Captures<'_, H, R> {
    type Output = H;

    #[track_caller]
    fn index(&self, name: &str) -> &H {
        let Some(group) = self.name(name) else { panic!("group `{name}` is not in this match") };
        group.part()
    }
}

impl<H: ?Sized, R: Clone> Clone for Captures<'_, H, R> {
    fn clone(&self) -> Self {
        Self { registers: self.registers.clone(), labels: self.labels.clone(), ..*self }
    }
}

impl<H: Haystack + ?Sized, R: AsRef<[usize]> + ?Sized> fmt::Debug for Captures<'_, H, R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut map = f.debug_map();
        for (index, group) in self.iter().enumerate() {
            match self.name_of(index) {
                Some(name) => map.entry(&name, &group),
                None => map.entry(&index, &group),
            };
        }
        map.finish()
    }
}
