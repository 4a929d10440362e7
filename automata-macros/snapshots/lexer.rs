const _: () = {
    pub struct __Machine;
    const _: () = {
        use ::automata::__private::{self as rt, bool, u8, usize};
        const CLASSES_1: &rt::Classes = &rt::Classes {
            count: 5,
            narrow: rt::Cells::U8(
                b"\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x01\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x02\x02\x02\x02\x02\x03\x02\x02\x04\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0",
            ),
            wide: rt::Option::None,
        };
        use rt::parameters::*;
        const SETS: [&[u8; 256]; 1] = [
            b"\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x01\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0",
        ];
        #[automatically_derived]
        impl rt::LexerProgram for __Machine {
            type Memo = [usize; 0];
            const RULES: &'static rt::Rules<'static> = &rt::Rules {
                classes: CLASSES_1,
                starts: rt::Cells::U8(b"\x01"),
                moves: rt::Sparse {
                    bases: rt::Cells::U8(b"\0\0\x01\x05"),
                    cells: rt::Cells::U8(b"\0\x02\x02\x05\x04\0\0\0\0\0\0"),
                    owners: rt::Cells::U8(b"\0\x01\x02\x04\x01\x03\x03\0\0\0\x03"),
                    parents: rt::Cells::U8(b"\0\x03\0\0\x03\x03"),
                    usual: rt::Cells::U8(b"\0\0\0\x03"),
                },
                verdicts: rt::Sparse {
                    bases: rt::Cells::U8(b""),
                    cells: rt::Cells::U8(b""),
                    owners: rt::Cells::U8(b""),
                    parents: rt::Cells::U8(b""),
                    usual: rt::Cells::U8(b"\0\0\x03\x02\x02\x01"),
                },
                has_long_errors: false,
                leads: &[],
                memo: rt::MemoSize {
                    trails: 0,
                    states: 0,
                },
                patience: 48,
                keywords: rt::Option::None,
                tests: &[],
                first_test: 4,
            };
            const GIVES_UP: bool = false;
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn __pass_blanks(input: &[u8], mut at: usize) -> usize {
                if at < input.len()
                    && (rt::ByteSet {
                        table: SETS[0],
                        bit: 1,
                    })
                        .has(input[at])
                {
                    at += 1;
                    if at < input.len()
                        && (rt::ByteSet {
                            table: SETS[0],
                            bit: 1,
                        })
                            .has(input[at])
                    {
                        at = (rt::ByteSet {
                            table: SETS[0],
                            bit: 1,
                        })
                            .pass_near(
                                &[
                                    rt::ByteRange {
                                        first: 33,
                                        span: 254,
                                    },
                                ],
                                input,
                                at + 1,
                            );
                    }
                }
                at
            }
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn __scan(input: &[u8], start: usize) -> rt::Scanned {
                let (mut at, mut last) = (start, (0, start));
                'to1: {
                    if at < input.len() {
                        match input[at] {
                            b'a' | b'b' | b'c' | b'd' | b'e' | b'f' | b'g' | b'h' | b'j'
                            | b'k' | b'l' | b'm' | b'n' | b'o' | b'p' | b'q' | b'r'
                            | b's' | b't' | b'u' | b'v' | b'w' | b'x' | b'y' | b'z' => {
                                at += 1;
                                break 'to1;
                            }
                            b'i' => {
                                at += 1;
                                if at < input.len() {
                                    match input[at] {
                                        b'f' => {
                                            at += 1;
                                            if at < input.len() {
                                                match input[at] {
                                                    byte if (rt::ByteSet {
                                                        table: SETS[0],
                                                        bit: 2,
                                                    })
                                                        .has(byte) => {
                                                        at += 1;
                                                        break 'to1;
                                                    }
                                                    _ => {}
                                                }
                                            }
                                            return rt::Scanned::Token(0, at);
                                        }
                                        _ => {}
                                    }
                                }
                                break 'to1;
                            }
                            _ => {}
                        }
                    }
                    return rt::Scanned::Failed(last, at);
                }
                at = (rt::ByteSet {
                    table: SETS[0],
                    bit: 2,
                })
                    .pass_near(
                        &[
                            rt::ByteRange {
                                first: 123,
                                span: 229,
                            },
                        ],
                        input,
                        at,
                    );
                return rt::Scanned::Token(1, at);
            }
        }
    };
    #[automatically_derived]
    impl<'s> ::automata::__private::LexerProgram for Token {
        type Memo = <__Machine as ::automata::__private::LexerProgram>::Memo;
        const RULES: &'static ::automata::__private::Rules<'static> = <__Machine as ::automata::__private::LexerProgram>::RULES;
        const GIVES_UP: ::automata::__private::bool = <__Machine as ::automata::__private::LexerProgram>::GIVES_UP;
        #[inline(always)]
        fn __pass_blanks(
            __input: &[::automata::__private::u8],
            __at: ::automata::__private::usize,
        ) -> ::automata::__private::usize {
            <__Machine as ::automata::__private::LexerProgram>::__pass_blanks(
                __input,
                __at,
            )
        }
        #[inline(always)]
        fn __scan(
            __input: &[::automata::__private::u8],
            __at: ::automata::__private::usize,
        ) -> ::automata::__private::Scanned {
            <__Machine as ::automata::__private::LexerProgram>::__scan(__input, __at)
        }
    }
};
const _: () = {
    use ::automata::__private::parameters::*;
    impl<'s> Token {
        /// The tokens of `source`.
        #[inline]
        #[must_use]
        fn lexer(
            source: &'s ::core::primitive::str,
        ) -> ::automata::__private::Lexer<'s, Self>
        where
            for<'__any> (): ::core::default::Default,
        {
            ::automata::__private::Lexer::new(source)
        }
        /// The tokens of `source`, with these `extras` for the callbacks.
        #[inline]
        #[must_use]
        fn lexer_with_extras(
            source: &'s ::core::primitive::str,
            extras: (),
        ) -> ::automata::__private::Lexer<'s, Self> {
            ::automata::__private::Lexer::with_extras(source, extras)
        }
        /// The tokens of `chunk` that no further input could change.
        #[inline]
        #[must_use]
        fn lexer_partial(
            chunk: &'s ::core::primitive::str,
        ) -> ::automata::__private::Lexer<'s, Self>
        where
            for<'__any> (): ::core::default::Default,
        {
            ::automata::__private::Lexer::new_partial(chunk)
        }
    }
};
#[automatically_derived]
impl<'s> ::automata::__private::Token<'s> for Token {
    type Source = ::core::primitive::str;
    type Error = ::automata::__private::LexError;
    type Extras = ();
    #[inline(always)]
    fn __act(
        __lexer: &mut ::automata::__private::Lexer<'s, Self>,
        __action: ::automata::__private::usize,
    ) -> ::automata::__private::Outcome<Self, ::automata::__private::LexError> {
        use ::automata::__private::Settle as _;
        match __action {
            2 => ::automata::__private::Outcome::Skip,
            _ => {
                ::automata::__private::Outcome::Item(
                    ::automata::__private::Ok(
                        match __action {
                            0 => Self::If,
                            _ => Self::Name,
                        },
                    ),
                )
            }
        }
    }
    #[inline]
    fn __error(
        __lexer: &mut ::automata::__private::Lexer<'s, Self>,
    ) -> ::automata::__private::LexError {
        ::automata::__private::LexError::new(__lexer.span())
    }
}
