//! The `regex` crate's `Replacer`, and the methods that take one. A macro writes them for text and bytes.

macro_rules! replacing {
    ($module:ident, $text:ty, $owned:ty $(, $array:ty where $length:ident)*) => {
        use alloc::borrow::Cow;

        use crate::api::replace::{self, template};

        /// A replacement: a template with `$1` and `${name}`, a [`NoExpand`], or a closure that takes
        /// `&Captures`.
        #[doc = example!($module,
            r#"let pair = regex!("([a-z]+)=([0-9]+)");"# "\n"
            "assert_eq!(&*pair.replace(" {"a=1"} ", " {"$2=$1"} "), " {"1=a"} ");" "\n"
            "assert_eq!(&*pair.replace(" {"a=1"} ", |groups: &Captures| groups[2].repeat(2)), " {"11"} ");"
        )]
        pub trait Replacer {
            /// Appends the replacement for one match to `out`.
            fn replace_append(&mut self, captures: &Captures<'_>, out: &mut $owned);

            /// The replacement, if it is the same for every match. Groups are then not searched for.
            fn no_expansion(&mut self) -> Option<Cow<'_, $text>> {
                None
            }

            /// Lends this replacer to a call, so that it can be used again.
            fn by_ref(&mut self) -> ReplacerRef<'_, Self> {
                ReplacerRef(self)
            }
        }

        /// A borrowed replacer, from [`Replacer::by_ref`].
        #[doc = example!($module,
            "let mut dash = " {"-"} ";" "\n"
            r#"assert_eq!(&*regex!(" ").replace("# {"a b"} ", Replacer::by_ref(&mut dash)), " {"a-b"} ");"
        )]
        #[derive(Debug)]
        pub struct ReplacerRef<'a, R: ?Sized>(&'a mut R);

        impl<R: Replacer + ?Sized> Replacer for ReplacerRef<'_, R> {
            fn replace_append(&mut self, captures: &Captures<'_>, out: &mut $owned) {
                self.0.replace_append(captures, out);
            }

            fn no_expansion(&mut self) -> Option<Cow<'_, $text>> {
                self.0.no_expansion()
            }
        }

        /// A replacement in which `$` has no special meaning.
        #[doc = example!($module,
            r#"assert_eq!(&*regex!("price").replace("# {"the price"} ", NoExpand(" {"$1"} ")), " {"the $1"} ");"
        )]
        #[derive(Clone, Debug)]
        pub struct NoExpand<'s>(pub &'s $text);

        impl Replacer for NoExpand<'_> {
            #[inline]
            fn replace_append(&mut self, _: &Captures<'_>, out: &mut $owned) {
                replace::Sink::put(out, self.0);
            }

            #[inline]
            fn no_expansion(&mut self) -> Option<Cow<'_, $text>> {
                Some(Cow::Borrowed(self.0))
            }
        }

        impl<F: FnMut(&Captures<'_>) -> T, T: AsRef<$text>> Replacer for F {
            fn replace_append(&mut self, captures: &Captures<'_>, out: &mut $owned) {
                replace::Sink::<$text>::put(out, self(captures).as_ref());
            }
        }

        super::replacing::templates!($text, $owned:
            &$text, $owned, &$owned, Cow<'_, $text>, &Cow<'_, $text> $(, $array where $length)*
        );

        impl Regex {
            /// Replaces the leftmost match. Without one, the result borrows `haystack`.
            #[inline]
            pub fn replace<'h, R: Replacer>(&self, haystack: &'h $text, with: R) -> Cow<'h, $text> {
                self.replacen(haystack, 1, with)
            }

            /// Replaces every match.
            #[inline]
            pub fn replace_all<'h, R: Replacer>(&self, haystack: &'h $text, with: R) -> Cow<'h, $text> {
                self.replacen(haystack, 0, with)
            }

            /// Replaces the first `limit` matches, or every match if `limit` is zero.
            #[inline]
            pub fn replacen<'h, R: Replacer>(
                &self,
                haystack: &'h $text,
                limit: usize,
                mut with: R,
            ) -> Cow<'h, $text> {
                let matches = &mut self.find_iter(haystack);
                replace::owned(haystack, |out| match with.no_expansion() {
                    Some(constant) => replace::by_constant(matches, limit, &constant, out),
                    None => replace::by_groups(matches, limit, out, |captures, out| {
                        with.replace_append(captures, out);
                    }),
                })
            }
        }
    };
}

macro_rules! templates {
    ($text:ty, $owned:ty: $($template:ty $(where $length:ident)?),*) => {$(
        impl $(<const $length: usize>)? Replacer for $template {
            #[inline]
            fn replace_append(&mut self, captures: &Captures<'_>, out: &mut $owned) {
                captures.expand(&self[..], out);
            }

            #[inline]
            fn no_expansion(&mut self) -> Option<Cow<'_, $text>> {
                template::constant(&self[..]).map(Cow::Borrowed)
            }
        }
    )*};
}

pub(super) use {replacing, templates};
