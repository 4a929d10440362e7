const _: () = {
    use ::automata::__private::{self as rt, u8, usize};
    fn input() {}
    fn at() {}
    fn byte() {}
    fn symbol() {}
    static __RULES: rt::Rules = rt::Rules {
        classes: CLASSES_1,
        dfa: DFA_1,
        winners: rt::Cells::U8(b"\0\x02\x03\x01\x02\x03\x03\x01"),
        memo_bits: 12,
    };
    const CLASSES_1: &rt::Classes = &rt::Classes {
        count: 5,
        narrow: rt::Cells::U8(
            b"\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x01\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x02\x02\x02\x02\x02\x03\x02\x02\x04\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0",
        ),
        wide: rt::Option::None,
    };
    const DFA_1: &rt::Dfa = &rt::Dfa {
        table: rt::Table {
            states: 12,
            cells: rt::Cells::U8(
                b"\0\0\0\0\x01\x02\x03\x02\0\x01\x02\x02\0\0\0\0\x04\x02\x03\x02\t\x04\x02\x02\0\0\0\0\x01\x05\x07\x05\n\x01\x05\x05\0\0\0\0\x01\x05\x07\x05\n\x01\x05\x06\0\0\0\0\x01\x05\x07\x05\x0B\x01\x05\x05\0\0\0\0\x01\x02\x03\x02\0\x01\x02\x02",
            ),
        },
        starts: rt::Starts::One(8),
        finals: 4,
        matching: 8,
        first_skipping: 8,
        first_idle: 8,
        exits: &[],
        idle: 8,
        patience: 48,
    };
    #[automatically_derived]
    impl<'s> rt::LexerProgram for Token {
        type Memo = [usize; rt::words_for(12)];
        const RULES: &'static rt::Rules<'static> = &__RULES;
        #[cfg_attr(not(debug_assertions), inline(always))]
        fn __scan(input: &[u8], mut at: usize) -> rt::Option<(usize, usize)> {
            const SETS: [&[u8; 256]; 1] = [
                b"\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x01\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0",
            ];
            'to2: {
                if at < input.len() {
                    match input[at] {
                        b' ' => {
                            at += 1;
                            at = (rt::ByteSet {
                                table: SETS[0],
                                bit: 1,
                            })
                                .pass(input, at);
                            return rt::Some((1, at));
                        }
                        b'a' | b'b' | b'c' | b'd' | b'e' | b'f' | b'g' | b'h' | b'j'
                        | b'k' | b'l' | b'm' | b'n' | b'o' | b'p' | b'q' | b'r' | b's'
                        | b't' | b'u' | b'v' | b'w' | b'x' | b'y' | b'z' => {
                            at += 1;
                            break 'to2;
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
                                                    break 'to2;
                                                }
                                                _ => {}
                                            }
                                        }
                                        return rt::Some((0, at));
                                    }
                                    _ => {}
                                }
                            }
                            break 'to2;
                        }
                        _ => {}
                    }
                }
                return rt::None;
            }
            at = (rt::ByteSet {
                table: SETS[0],
                bit: 2,
            })
                .pass(input, at);
            return rt::Some((2, at));
        }
    }
};
const _: () = {
    fn source() {}
    fn extras() {}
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
    }
};
#[automatically_derived]
impl<'s> ::automata::__private::Token<'s> for Token {
    type Source = ::core::primitive::str;
    type Error = ::automata::__private::LexError;
    type Extras = ();
    #[inline(always)]
    fn __item(
        __lexer: &mut ::automata::__private::Lexer<'s, Self>,
        __rule: ::automata::__private::usize,
    ) -> ::automata::__private::Option<
        ::core::result::Result<Self, ::automata::__private::LexError>,
    > {
        match __rule {
            1 => ::automata::__private::None,
            _ => {
                ::automata::__private::Some(
                    ::automata::__private::Ok(
                        match __rule {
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
