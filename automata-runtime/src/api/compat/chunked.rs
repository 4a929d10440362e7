//! `chunked` for `Regex` and `RegexSet`, which a macro writes for text and for bytes.

macro_rules! chunked {
    ($text:ty) => {
        const _: () = {
            use automata_program::text::Span;
            use automata_program::{Chunks, table_words};

            use crate::Chunked;
            use crate::api::chunked::subject::{
                self, AnyPattern, Grouped, Rules, Several, Subject,
            };
            use crate::api::compat::set::Table;
            use crate::strategy::chunks::Start;

            impl Regex {
                /// A search of input that comes in chunks. The `regex` crate has no such method.
                pub fn chunked<'b>(&self, buffer: &'b mut [u8]) -> Chunked<'b, &Self> {
                    Chunked::new((self.handle(), [self.handle().chunks()]), buffer)
                }
            }

            impl RegexSet {
                /// A search of input that comes in chunks. The `regex` crate has no such method.
                pub fn chunked<'b>(&self, buffer: &'b mut [u8]) -> Chunked<'b, &Self> {
                    Chunked::new((self, self.0.for_chunks()), buffer)
                }
            }

            impl AnyPattern for Regex {
                type Text = $text;

                fn handle(&self) -> Handle<'_, $text> {
                    self.0.handle_for(usize::MAX)
                }
            }

            impl<'r> Subject for &'r Regex {
                type Text = $text;
                type Handle = (Handle<'r, $text>, [Option<&'r Chunks<'r>>; 1]);

                fn chunks(handle: &Self::Handle) -> &[Option<&Chunks<'_>>] {
                    &handle.1
                }

                #[inline]
                fn searcher(
                    handle: Self::Handle,
                    window: &$text,
                ) -> impl FnMut(Start) -> Option<(usize, Span)> {
                    subject::one::<Any<$text>>(handle.0, window)
                }
            }

            impl Grouped for &Regex {
                type Slots = Registers;
                type Captures<'h> = Captures<'h>;

                #[inline]
                fn bare(
                    handle: Self::Handle,
                    _: usize,
                    window: &$text,
                    start: Start,
                ) -> Option<Captures<'_>> {
                    subject::groups::<Any<$text>, _>(handle.0, window, start)
                }

                #[inline]
                fn with_fields(bare: Captures<'_>) -> Captures<'_> {
                    bare
                }
            }

            impl<'r> Subject for &'r RegexSet {
                type Text = $text;
                type Handle = (Self, Rules<'r>);

                fn chunks(handle: &Self::Handle) -> &[Option<&Chunks<'_>>] {
                    handle.1.1
                }

                fn rules(handle: &Self::Handle) -> Option<&automata_program::RuleSet<'_>> {
                    Some(handle.1.0)
                }

                #[inline]
                fn searcher(
                    (set, (rules, _)): Self::Handle,
                    window: &$text,
                ) -> impl FnMut(Start) -> Option<(usize, Span)> {
                    subject::several(rules, window.as_ref(), Table::zeros(table_words(set.len())))
                }
            }

            impl Several for &RegexSet {}

            impl Grouped for &RegexSet {
                type Slots = Registers;
                type Captures<'h> = Captures<'h>;

                #[inline]
                fn bare(
                    (set, _): Self::Handle,
                    rule: usize,
                    window: &$text,
                    start: Start,
                ) -> Option<Captures<'_>> {
                    subject::groups::<Any<$text>, _>(set.regex(rule).handle(), window, start)
                }

                #[inline]
                fn with_fields(bare: Captures<'_>) -> Captures<'_> {
                    bare
                }
            }
        };
    };
}

pub(super) use chunked;
