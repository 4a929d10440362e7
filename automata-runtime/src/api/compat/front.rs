//! `Regex` and the types of its searches.
//!
//! `regex` has a set of them for text and another for bytes, with no parameter, so a macro writes both.

macro_rules! front {
    ($module:ident, $text:ty) => {
        use core::fmt;

        pub use super::locations::CaptureLocations;
        use crate::api::compiled::Compiled;
        use crate::api::erased::{Any, AnyRegex};
        use crate::api::held::{Handle, Held};
        use crate::api::registers::Registers;
        use crate::api::searcher;

        /// Where a pattern or a group matched. [`Match`](crate::Match) has the methods.
        pub type Match<'h> = crate::Match<'h, $text>;
        /// The groups of one match. Up to 16 groups, besides the whole match, need no heap.
        /// [`Captures`](crate::Captures) has the methods.
        pub type Captures<'h> = crate::Captures<'h, $text, Registers>;
        /// The groups of a match in order, from `Captures::iter`.
        pub type SubCaptureMatches<'c, 'h> =
            crate::api::captures::GroupsIter<'c, 'h, $text, Registers>;
        /// The matches in a haystack, from [`Regex::find_iter`].
        pub type Matches<'r, 'h> = crate::Matches<'h, Any<$text>, Handle<'r, $text>>;
        /// The groups of each match, from [`Regex::captures_iter`].
        pub type CaptureMatches<'r, 'h> = crate::CaptureMatches<'h, Any<$text>, Handle<'r, $text>>;
        /// The parts between matches, from [`Regex::split`].
        pub type Split<'r, 'h> = crate::Split<'h, Any<$text>, Handle<'r, $text>>;
        /// The parts between matches, from [`Regex::splitn`].
        pub type SplitN<'r, 'h> = Split<'r, 'h>;
        /// The name of each group, from [`Regex::capture_names`].
        pub type CaptureNames<'r> = core::iter::Copied<core::slice::Iter<'r, Option<&'r str>>>;

        /// A compiled pattern, with the methods of the `regex` crate's type of this name.
        ///
        /// This module's `regex!` makes one, and so does `Regex::from` out of any typed matcher. With the feature
        /// `runtime`, `Regex::new` makes one of any text. A clone shares its program, and so costs little. An offset past
        /// the end of a haystack finds nothing.
        #[doc = example!($module,
            r#"static DATE: &Regex = regex!("(?<year>[0-9]{4})-(?<month>[0-9]{2})");"# "\n"
            "assert!(DATE.is_match(" {"due 2026-12"} "));" "\n"
            "assert_eq!(&DATE.captures(" {"due 2026-12"} r#").unwrap()["month"], "# {"12"} ");"
        )]
        #[derive(Clone)]
        pub struct Regex(pub(super) Held<$text>);

        impl Regex {
            #[doc(hidden)]
            #[inline]
            pub const fn __new(program: &'static AnyRegex<$text>) -> Self {
                Self(Held::Fixed(program))
            }

            /// `clone`, for a constant.
            #[doc(hidden)]
            #[inline]
            pub const fn __copy(&self) -> Self {
                match self.0 {
                    Held::Fixed(program) => Self::__new(program),
                    #[cfg(feature = "runtime")]
                    Held::Built(_) => panic!("only a macro's value is a constant"),
                }
            }

            /// Whether the whole of `input` matches. The `regex` crate has no such method.
            #[inline]
            pub fn accepts(&self, input: &$text) -> bool {
                self.0.handle(input).accepts(input.as_ref())
            }

            /// Whether there is a match anywhere.
            #[inline]
            pub fn is_match(&self, haystack: &$text) -> bool {
                self.is_match_at(haystack, 0)
            }

            /// As [`is_match`](Self::is_match), from the offset `start`.
            #[inline]
            pub fn is_match_at(&self, haystack: &$text, start: usize) -> bool {
                self.0.handle(haystack).is_match(haystack, start)
            }

            /// The earliest offset at which some match ends.
            #[inline]
            pub fn shortest_match(&self, haystack: &$text) -> Option<usize> {
                self.shortest_match_at(haystack, 0)
            }

            /// As [`shortest_match`](Self::shortest_match), from the offset `start`.
            #[inline]
            pub fn shortest_match_at(&self, haystack: &$text, start: usize) -> Option<usize> {
                self.0.handle(haystack).earliest_end(haystack, start)
            }

            /// The leftmost match.
            #[inline]
            pub fn find<'h>(&self, haystack: &'h $text) -> Option<Match<'h>> {
                self.find_at(haystack, 0)
            }

            /// As [`find`](Self::find), from the offset `start`. Assertions see what comes before it.
            #[inline]
            pub fn find_at<'h>(&self, haystack: &'h $text, start: usize) -> Option<Match<'h>> {
                searcher::find_once::<Any<$text>, _>(self.0.handle(haystack), haystack, start)
            }

            /// The matches that do not overlap, from left to right.
            #[inline]
            pub fn find_iter<'r, 'h>(&'r self, haystack: &'h $text) -> Matches<'r, 'h> {
                Matches::new(self.0.handle(haystack), haystack)
            }

            /// The groups of the leftmost match.
            #[inline]
            pub fn captures<'h>(&self, haystack: &'h $text) -> Option<Captures<'h>> {
                self.captures_at(haystack, 0)
            }

            /// As [`captures`](Self::captures), from the offset `start`.
            #[inline]
            pub fn captures_at<'h>(
                &self,
                haystack: &'h $text,
                start: usize,
            ) -> Option<Captures<'h>> {
                searcher::captures_once::<Any<$text>, _>(self.0.handle(haystack), haystack, start)
            }

            /// The groups of each match that [`find_iter`](Self::find_iter) gives.
            #[inline]
            pub fn captures_iter<'r, 'h>(&'r self, haystack: &'h $text) -> CaptureMatches<'r, 'h> {
                CaptureMatches::new(self.0.handle(haystack), haystack)
            }

            /// Room for [`captures_read`](Self::captures_read).
            #[inline]
            pub fn capture_locations(&self) -> CaptureLocations {
                CaptureLocations { len: self.captures_len(), found: None }
            }

            /// As [`captures`](Self::captures), but leaves the groups in `locations`.
            #[inline]
            pub fn captures_read<'h>(
                &self,
                locations: &mut CaptureLocations,
                haystack: &'h $text,
            ) -> Option<Match<'h>> {
                self.captures_read_at(locations, haystack, 0)
            }

            /// As [`captures_read`](Self::captures_read), from the offset `start`.
            #[inline]
            pub fn captures_read_at<'h>(
                &self,
                locations: &mut CaptureLocations,
                haystack: &'h $text,
                start: usize,
            ) -> Option<Match<'h>> {
                let found = self.captures_at(haystack, start);
                let whole = found.as_ref().map(Captures::get_match);
                locations.found = found.map(Captures::without_haystack);
                whole
            }

            /// An older name of `captures_read_at`, which `regex` hides too.
            #[doc(hidden)]
            #[inline]
            pub fn read_captures_at<'h>(
                &self,
                locations: &mut CaptureLocations,
                haystack: &'h $text,
                start: usize,
            ) -> Option<Match<'h>> {
                self.captures_read_at(locations, haystack, start)
            }

            /// An older name of `capture_locations`, which `regex` hides too.
            #[doc(hidden)]
            #[inline]
            pub fn locations(&self) -> CaptureLocations {
                self.capture_locations()
            }

            /// The parts of `haystack` between matches.
            #[inline]
            pub fn split<'r, 'h>(&'r self, haystack: &'h $text) -> Split<'r, 'h> {
                self.splitn(haystack, usize::MAX)
            }

            /// As [`split`](Self::split), with at most `limit` parts. The last is the rest.
            #[inline]
            pub fn splitn<'r, 'h>(&'r self, haystack: &'h $text, limit: usize) -> SplitN<'r, 'h> {
                Split::new(self.0.handle(haystack), haystack, limit)
            }

            /// The pattern. Without the feature `runtime`, it is `'static`.
            #[inline]
            pub fn as_str(&self) -> lent!(str) {
                match &self.0 {
                    Held::Fixed(regex) => regex.finder.pattern,
                    #[cfg(feature = "runtime")]
                    Held::Built(regex) => &regex.text,
                }
            }

            /// The name of each group, starting with `None` for the whole match.
            #[inline]
            pub fn capture_names(&self) -> CaptureNames<'_> {
                self.0.layouts().names.iter().copied()
            }

            /// The number of groups, the whole match included.
            #[inline]
            pub fn captures_len(&self) -> usize {
                self.0.layouts().names.len()
            }

            /// The number of groups that take part in a match, if that is the same for every match.
            #[inline]
            pub fn static_captures_len(&self) -> Option<usize> {
                self.0.layouts().static_len
            }
        }

        /// An older name of [`CaptureLocations`], which `regex` hides too.
        #[doc(hidden)]
        pub type Locations = CaptureLocations;

        #[cfg(not(feature = "runtime"))]
        impl Regex {
            /// Is there so that a call gets an error which says what to do.
            #[doc(hidden)]
            pub fn new<T: super::NeedsRuntime>(_: T) -> Result<Self, core::convert::Infallible> {
                T::refuse()
            }
        }

        /// From any typed matcher. One that has no groups, as from `dfa!`, captures the whole match.
        impl<P: Compiled<Haystack = $text>> From<P> for Regex {
            #[inline]
            fn from(_: P) -> Self {
                Self::__new(const { &AnyRegex::of::<P>() })
            }
        }

        impl fmt::Display for Regex {
            #[inline]
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str(self.as_str())
            }
        }

        impl fmt::Debug for Regex {
            #[inline]
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_tuple("Regex").field(&self.as_str()).finish()
            }
        }
    };
}

pub(super) use front;
