///
/// Matches the pattern
/// ```text
/// (?<key>[A-Za-z]+)(?:=(?<value>[0-9]+))?
/// ```
/// - `accepts`: a 4-state DFA, run as a `match`
/// - `find`: a 7-state anchored DFA
/// - `captures`: a 9-state tagged DFA with 7 registers
#[derive(::core::clone::Clone, ::core::marker::Copy, ::core::default::Default)]
struct Setting;
const _: () = {
    use automata::__private::parameters::*;
    mod __machine {
        use automata::__private as rt;
        #[inline]
        const fn step(state: usize, symbol: u8) -> usize {
            match (state, symbol) {
                (0, b'=') => 3,
                (0, _) if ::core::matches!(symbol | 0x20, b'a'..= b'z') => 0,
                (1, b'0'..=b'9') => 1,
                (2, _) if ::core::matches!(symbol | 0x20, b'a'..= b'z') => 0,
                (3, b'0'..=b'9') => 1,
                _ => 4,
            }
        }
        #[inline]
        const fn read(state: usize, symbol: u32) -> usize {
            step(state, (CLASSES_1).key(symbol))
        }
        const KEY_STATES: rt::KeyStates = rt::KeyStates {
            start: 2,
            accepting: 2,
            dead: 4,
        };
        #[inline]
        pub const fn accepts(input: &[u8]) -> bool {
            rt::run_small!(bytes : step, KEY_STATES, input)
        }
        pub struct Definition<T = ()>(T);
        impl<T: 'static> rt::Definition for Definition<T> {
            type Haystack = ::core::primitive::str;
            type Sizes = ([usize; 1], [u8; 1], [u8; 1]);
            type Groups = Captures<'static>;
            const WHOLE: rt::Whole<'static> = rt::Whole::Match {
                step: read,
                unit: rt::Unit::Byte,
                key_states: rt::KeyStates {
                    start: 2,
                    accepting: 2,
                    dead: 4,
                },
            };
            #[inline]
            fn decide(input: &[u8]) -> bool {
                accepts(input)
            }
            const MACHINES: &'static rt::Machines = &rt::Machines {
                pattern: "(?<key>[A-Za-z]+)(?:=(?<value>[0-9]+))?",
                classes: CLASSES_1,
                search: &rt::Search {
                    classes: CLASSES_1,
                    anchor: rt::Anchor::Neither,
                    min_len: 1,
                    max_len: rt::Option::None,
                    memo: rt::MemoSize {
                        trails: 0,
                        states: 8,
                    },
                    look_around: rt::LookAround::Absent,
                    strategy: rt::Strategy::Candidates(
                        &rt::Candidates {
                            prefilter: &[],
                            attempt: rt::Attempt::Dfa(
                                &rt::Dfa {
                                    table: rt::Table {
                                        states: 8,
                                        cells: rt::Cells::U8(
                                            b"\0\0\0\x01\x01\0\x01\x01\0\0\x07\x01\x04\0\x01\x04\0\0\0\x02\x01\0\x02\x01\0\0\0\x03\x01\x06\x03\x01\0\0\0\x01\x01\0\x01\x01",
                                        ),
                                    },
                                    starts: rt::Starts::One(5),
                                    tests: &[],
                                    finals: 2,
                                    matching: 5,
                                    first_accelerated: 5,
                                    first_idle: 5,
                                    exits: &[],
                                    idle: 5,
                                    patience: 52,
                                },
                            ),
                            floor: rt::Floor::None,
                        },
                    ),
                    precheck: rt::Option::None,
                    code: rt::Code::Inlined,
                    bounds: rt::Option::None,
                },
                short: rt::Option::None,
                ends: rt::Ends::Dfa(
                    &rt::EndsDfa {
                        classes: CLASSES_1,
                        table: rt::Table {
                            states: 4,
                            cells: rt::Cells::U8(
                                b"\x02\x02\x02\x02\x02\x01\x02\x01\x03\x02\x02\x02\0\0\0\0",
                            ),
                        },
                        start: 2,
                        certain: 2,
                        verdicts: rt::Table {
                            states: 0,
                            cells: rt::Cells::U8(b""),
                        },
                    },
                ),
                chunks: rt::Option::Some(
                    &rt::Chunks {
                        nfa: &rt::Nfa {
                            classes: CLASSES_1,
                            edges: rt::Cells::U8(
                                b"\x08\0\n\x0C\0\0\x0B\x05\x01\x0E\0\x0B\x0B\x04\x03\t\x02\x04\0\x03\x05\x08\x01\x01\x0B\x03\x06\x0E\x01\x0F\x0B\x02\t",
                            ),
                            stored: 11,
                            edge_count: 19,
                            counts: &[
                                rt::Count {
                                    set: 1,
                                    min: 1,
                                    max: rt::Option::None,
                                    order: rt::Order::Greedy,
                                    first: 11,
                                    exit: 2,
                                    follow: 0,
                                    stops: [
                                        rt::ByteRange {
                                            first: 0,
                                            span: 47,
                                        },
                                        rt::ByteRange {
                                            first: 58,
                                            span: 197,
                                        },
                                        rt::ByteRange {
                                            first: 0,
                                            span: 47,
                                        },
                                        rt::ByteRange {
                                            first: 0,
                                            span: 47,
                                        },
                                    ],
                                },
                                rt::Count {
                                    set: 3,
                                    min: 1,
                                    max: rt::Option::None,
                                    order: rt::Order::Greedy,
                                    first: 15,
                                    exit: 8,
                                    follow: 0,
                                    stops: [
                                        rt::ByteRange {
                                            first: 0,
                                            span: 64,
                                        },
                                        rt::ByteRange {
                                            first: 91,
                                            span: 5,
                                        },
                                        rt::ByteRange {
                                            first: 123,
                                            span: 132,
                                        },
                                        rt::ByteRange {
                                            first: 0,
                                            span: 64,
                                        },
                                    ],
                                },
                            ],
                            jumps: rt::Cells::U8(b""),
                            has_empty_cycle: false,
                            has_ambiguous_count: false,
                            sets: b"_\x10\xF4\0",
                            starts: 3,
                            looks: rt::Option::None,
                            threads: 3,
                            depth: 9,
                            width: 4,
                            fingerprint: rt::Option::Some(15436797816190094227),
                            has_heap: false,
                        },
                        firsts: &[
                            rt::ByteRange {
                                first: 65,
                                span: 25,
                            },
                            rt::ByteRange {
                                first: 97,
                                span: 25,
                            },
                        ],
                        probes: &[],
                        ahead: rt::Stretch {
                            sets: b"\0\0\0\0\0\0\xFF#\xFE\xFF\xFF\x07\xFE\xFF\xFF\x07\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\xFF\x03\xFE\xFF\xFF\x07\xFE\xFF\xFF\x07\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0",
                            most: 1,
                            outside_loops: rt::Option::None,
                        },
                        behind: rt::Option::None,
                        reads_characters: false,
                        has_groups_ahead: false,
                        is_anchored: false,
                        has_keep: false,
                        has_origin: false,
                    },
                ),
                groups: &rt::Groups {
                    layouts: &rt::Layouts {
                        names: &[
                            rt::Option::None,
                            rt::Option::Some("key"),
                            rt::Option::Some("value"),
                        ],
                        static_len: rt::Option::None,
                        entries: b"\x01\0\x03\0\x01\0\x04\0\x01\0\0\0\x01\0\x03\0\x01\0\x04\0\x05\0\x06\0",
                        offsets: &[[0, 0], [0, 0], [0, 0]],
                    },
                    registers: 7,
                    finder: rt::GroupFinder::Tagged(
                        &rt::Tagged {
                            table: rt::Table {
                                states: 9,
                                cells: rt::Cells::U8(
                                    b"\0\x01\x02\0\x01\x01\x01\x02\x02\0\x01\x02\0\x01\x07\x01\x08\x08\0\x01\x02\0\x05\x01\x05\x02\x02\0\x01\x02\x04\x06\x01\x06\x02\x02\0\x01\x02\0\x01\x01\x01\x02\x02",
                                ),
                            },
                            starts: rt::Starts::One(3),
                            finals: 3,
                            actions: rt::Cells::U8(
                                b"\x02\x02\x02\x02\x03\x02\x03\x03\x03\x02\x02\x02\x02\x03\x05\x03\x03\x01\x02\x02\x02\x02\x04\x02\x04\x03\x03\x02\x02\x02\x02\x03\x02\x01\x03\x03\x02\x02\x02\x02\x03\x02\x03\x03\x03",
                            ),
                            operands: rt::Option::Some(
                                rt::Cells::U8(
                                    b"\x02\x02\x02\x02\x04\x02\x04\x06\x06\x02\x02\x02\x02\x04\x02\x04\x06\x02\x02\x02\x02\x02\x03\x02\x03\x06\x06\x02\x02\x02\x02\x04\x02\x02\x06\x06\x02\x02\x02\x02\x04\x02\x04\x06\x06",
                                ),
                            ),
                            programs: b"",
                            layouts: rt::Cells::U8(b"\0\x01\x02\0\0\x01\x01\x01\x02"),
                        },
                    ),
                    record: rt::Option::None,
                },
                states: 0,
                is_past_limit: false,
            };
        }
        const CLASSES_1: &rt::Classes = &rt::Classes {
            count: 4,
            narrow: rt::Cells::U8(
                b"\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\0\0\0\x02\0\0\0\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\0\0\0\0\0\0\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03",
            ),
            wide: rt::Option::None,
        };
        type Bare<'h> = rt::Captures<'h, ::core::primitive::str, [usize; 7]>;
        #[derive(::core::clone::Clone)]
        pub struct Captures<'h> {
            pub r#key: &'h ::core::primitive::str,
            pub r#value: rt::Option<&'h ::core::primitive::str>,
            __groups: Bare<'h>,
        }
        impl rt::Fields<::core::primitive::str> for Captures<'static> {
            type Registers = [usize; 7];
            type Captures<'h> = Captures<'h>;
            #[inline]
            fn of(bare: Bare<'_>) -> Captures<'_> {
                Captures {
                    r#key: rt::field(&bare, 1),
                    r#value: rt::optional_field(&bare, 2),
                    __groups: bare,
                }
            }
        }
        impl<'h> ::core::ops::Deref for Captures<'h> {
            type Target = rt::Captures<'h, ::core::primitive::str>;
            #[inline]
            fn deref(&self) -> &Self::Target {
                &self.__groups
            }
        }
        impl ::core::fmt::Debug for Captures<'_> {
            #[inline]
            fn fmt(
                &self,
                formatter: &mut ::core::fmt::Formatter<'_>,
            ) -> ::core::fmt::Result {
                ::core::fmt::Debug::fmt(&self.__groups, formatter)
            }
        }
    }
    impl automata::__private::Front for Setting {
        type Definition = __machine::Definition;
    }
    impl Setting {
        /// Whether `accepts` runs a DFA, or the fallback.
        pub const ENGINE: automata::__private::Engine = automata::__private::Engine::Dfa;
        /// Whether `accepts` runs a DFA, or the fallback.
        #[must_use]
        pub const fn engine(&self) -> automata::__private::Engine {
            Self::ENGINE
        }
        /// The most bytes of stack that one call of a method takes.
        pub const STACK_BYTES: automata::__private::usize = automata::__private::stack_bytes::<
            Self,
        >();
        /// Whether the whole input is in the language.
        #[inline]
        #[must_use]
        pub const fn accepts(
            &self,
            input: &automata::__private::str,
        ) -> automata::__private::bool {
            __machine::accepts(input.as_bytes())
        }
        /// Whether the whole input is in the language.
        #[inline]
        #[must_use]
        pub const fn accepts_bytes(
            &self,
            input: &[automata::__private::u8],
        ) -> automata::__private::bool {
            __machine::accepts(input)
        }
        /// The pattern.
        #[must_use]
        pub const fn as_str(&self) -> &'static automata::__private::str {
            <Self as automata::__private::Compiled>::PATTERN
        }
        /// Decides an input that comes in chunks.
        #[inline]
        pub const fn stream(&self) -> automata::__private::Stream<Self> {
            automata::__private::Stream::new()
        }
        /// Finds where matches end in an input that comes in chunks.
        #[inline]
        pub const fn scanner(&self) -> automata::__private::Scanner<Self> {
            automata::__private::Scanner::new()
        }
        /// The matches that do not overlap, from left to right.
        #[inline]
        pub fn find_iter<'h>(
            &self,
            haystack: &'h ::core::primitive::str,
        ) -> automata::__private::Matches<'h, Self> {
            automata::__private::language().find_iter(haystack)
        }
    }
    impl ::core::fmt::Debug for Setting {
        #[inline]
        fn fmt(
            &self,
            formatter: &mut ::core::fmt::Formatter<'_>,
        ) -> ::core::fmt::Result {
            automata::__private::debug("Setting", &[self.as_str()], formatter)
        }
    }
    impl ::core::ops::Deref for Setting {
        type Target = automata::__private::Regex<Self>;
        #[inline]
        fn deref(&self) -> &Self::Target {
            automata::__private::regex_methods()
        }
    }
    impl ::core::fmt::Display for Setting {
        #[inline]
        fn fmt(
            &self,
            formatter: &mut ::core::fmt::Formatter<'_>,
        ) -> ::core::fmt::Result {
            formatter.pad(self.as_str())
        }
    }
};
