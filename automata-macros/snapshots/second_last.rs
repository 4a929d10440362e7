///
/// Matches the pattern
/// ```text
/// (0+1)*1(0+1)
/// ```
/// - `accepts`: a 4-state DFA, run on the last 2 bytes, after a bulk check
/// - `find`: a 12-state DFA, after a vector search for 2 bytes at the start and a look for one of several words
#[derive(::core::clone::Clone, ::core::marker::Copy, ::core::default::Default)]
struct SecondLast;
const _: () = {
    use automata::__private::parameters::*;
    mod __machine {
        use automata::__private as rt;
        #[inline]
        const fn step(state: usize, symbol: u8) -> usize {
            match (state, symbol) {
                (0, b'0') => 2,
                (0, b'1') => 3,
                (1, b'0') => 0,
                (1, b'1') => 1,
                (2, b'0') => 2,
                (2, b'1') => 3,
                (3, b'0') => 0,
                (3, b'1') => 1,
                _ => 4,
            }
        }
        pub struct Definition<T = ()>(T);
        impl<T: 'static> rt::Definition for Definition<T> {
            type Haystack = ::core::primitive::str;
            type Sizes = ([usize; 1], [u8; 1], [u8; 1]);
            type Groups = ();
            const WHOLE: rt::Whole<'static> = rt::Whole::Table(
                &rt::Tabled {
                    classes: CLASSES_1,
                    table: rt::Table {
                        states: 5,
                        cells: rt::Cells::U8(&rt::tabulate!(step, 15, 5, b"\x0001")),
                    },
                    key_states: rt::KeyStates {
                        start: 2,
                        accepting: 2,
                        dead: 4,
                    },
                },
            );
            const LOOP: rt::Loop<'static> = rt::Loop::Forgetful {
                ranges: &[
                    rt::ByteRange {
                        first: 48,
                        span: 1,
                    },
                ],
                memory: 2,
            };
            const MACHINES: &'static rt::Machines = &rt::Machines {
                pattern: "(0+1)*1(0+1)",
                classes: CLASSES_1,
                search: &rt::Search {
                    classes: CLASSES_1,
                    anchor: rt::Anchor::Neither,
                    min_len: 2,
                    max_len: rt::Option::None,
                    memo: rt::MemoSize {
                        trails: 0,
                        states: 13,
                    },
                    look_around: rt::LookAround::Absent,
                    strategy: rt::Strategy::Candidates(
                        &rt::Candidates {
                            prefilter: &[
                                rt::Filter::Required {
                                    needle: rt::Needle {
                                        finder: rt::Finder::Bytes(
                                            &[
                                                rt::ByteProbe {
                                                    offset: 0,
                                                    ignored: 1,
                                                    value: 49,
                                                },
                                                rt::ByteProbe {
                                                    offset: 1,
                                                    ignored: 1,
                                                    value: 49,
                                                },
                                            ],
                                        ),
                                        rare_byte: rt::Option::None,
                                        values: b"",
                                        ignored: b"",
                                    },
                                    place: rt::Place::After(0),
                                },
                                rt::Filter::Required {
                                    needle: rt::Needle {
                                        finder: rt::Finder::Teddy(
                                            &[
                                                rt::TeddyProbe {
                                                    offset: 0,
                                                    low: *b"\x07\x08\0\0\0\0\0\0\0\0\0\0\0\0\0\0",
                                                    high: *b"\0\0\0\x0F\0\0\0\0\0\0\0\0\0\0\0\0",
                                                    six: *b"\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x07\x08\0\0\0\0\0\0\0\0\0\0\0\0\0\0",
                                                },
                                                rt::TeddyProbe {
                                                    offset: 1,
                                                    low: *b"\x0B\x0C\0\0\0\0\0\0\0\0\0\0\0\0\0\0",
                                                    high: *b"\0\0\0\x0F\0\0\0\0\0\0\0\0\0\0\0\0",
                                                    six: *b"\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x0B\x0C\0\0\0\0\0\0\0\0\0\0\0\0\0\0",
                                                },
                                                rt::TeddyProbe {
                                                    offset: 2,
                                                    low: *b"\r\x0E\x08\x08\x08\x08\x08\x08\x08\x08\x08\x08\x08\x08\x08\x08",
                                                    high: *b"\x08\x08\x08\x0F\x08\x08\x08\x08\x08\x08\x08\x08\x08\x08\x08\x08",
                                                    six: *b"\x08\x08\x08\x08\x08\x08\x08\x08\x08\x08\x08\x08\x08\x08\x08\x08\x08\x08\x08\x08\x08\x08\x08\x08\x08\x08\x08\x08\x08\x08\x08\x08\x08\x08\x08\x08\x08\x08\x08\x08\x08\x08\x08\x08\x08\x08\x08\x08\r\x0E\x08\x08\x08\x08\x08\x08\x08\x08\x08\x08\x08\x08\x08\x08",
                                                },
                                                rt::TeddyProbe {
                                                    offset: 3,
                                                    low: *b"\x0F\x0F\x0C\x0C\x0C\x0C\x0C\x0C\x0C\x0C\x0C\x0C\x0C\x0C\x0C\x0C",
                                                    high: *b"\x0C\x0C\x0C\x0F\x0C\x0C\x0C\x0C\x0C\x0C\x0C\x0C\x0C\x0C\x0C\x0C",
                                                    six: *b"\x0C\x0C\x0C\x0C\x0C\x0C\x0C\x0C\x0C\x0C\x0C\x0C\x0C\x0C\x0C\x0C\x0C\x0C\x0C\x0C\x0C\x0C\x0C\x0C\x0C\x0C\x0C\x0C\x0C\x0C\x0C\x0C\x0C\x0C\x0C\x0C\x0C\x0C\x0C\x0C\x0C\x0C\x0C\x0C\x0C\x0C\x0C\x0C\x0F\x0F\x0C\x0C\x0C\x0C\x0C\x0C\x0C\x0C\x0C\x0C\x0C\x0C\x0C\x0C",
                                                },
                                            ],
                                        ),
                                        rare_byte: rt::Option::None,
                                        values: b"",
                                        ignored: b"",
                                    },
                                    place: rt::Place::After(0),
                                },
                            ],
                            attempt: rt::Attempt::Dfa(DFA_1),
                            floor: rt::Floor::Dfa {
                                dfa: DFA_1,
                                starts: rt::Starts::One(6),
                                start_of_match: rt::StartOfMatch::Reverse(
                                    &rt::Dfa {
                                        table: rt::Table {
                                            states: 6,
                                            cells: rt::Cells::U8(
                                                b"\0\0\x01\0\0\x01\0\0\x02\x04\0\x02\0\0\x02\x04\x05\x02\0\0\x01\0\0\x01",
                                            ),
                                        },
                                        starts: rt::Starts::One(3),
                                        tests: &[],
                                        finals: 2,
                                        matching: 3,
                                        first_accelerated: 3,
                                        first_idle: 3,
                                        exits: &[],
                                        idle: 3,
                                        patience: 48,
                                    },
                                ),
                            },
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
                                b"\x02\x02\x02\x02\x02\0\x02\0\x03\x01\x03\x01",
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
                                b"\x01\x01\0\t\x02\x02\x01\x01\x04\t\x02\x07\x01\x01\0\x01\x02\x02\x0C\0\0\x01\x01\x04\x01\x02\x07\x0C\0\0",
                            ),
                            stored: 10,
                            edge_count: 10,
                            counts: &[],
                            jumps: rt::Cells::U8(b""),
                            has_empty_cycle: false,
                            has_ambiguous_count: false,
                            sets: b"/t\x06",
                            starts: 4,
                            looks: rt::Option::None,
                            threads: 5,
                            depth: 0,
                            width: 1,
                            fingerprint: rt::Option::Some(3688420405129626448),
                            has_heap: false,
                        },
                        firsts: &[
                            rt::ByteRange {
                                first: 48,
                                span: 1,
                            },
                        ],
                        probes: &[],
                        ahead: rt::Stretch {
                            sets: b"\0\0\0\0\0\0\x03\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x03\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0",
                            most: 0,
                            outside_loops: rt::Option::Some(
                                &[
                                    rt::ByteRange {
                                        first: 0,
                                        span: 47,
                                    },
                                    rt::ByteRange {
                                        first: 50,
                                        span: 205,
                                    },
                                ],
                            ),
                        },
                        behind: rt::Option::None,
                        reads_characters: false,
                        has_groups_ahead: false,
                        is_anchored: false,
                        has_keep: false,
                        has_origin: false,
                    },
                ),
                groups: rt::NO_GROUPS,
                states: 4,
                is_past_limit: false,
            };
        }
        const CLASSES_1: &rt::Classes = &rt::Classes {
            count: 3,
            narrow: rt::Cells::U8(
                b"\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x01\x02\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0",
            ),
            wide: rt::Option::None,
        };
        const DFA_1: &rt::Dfa = &rt::Dfa {
            table: rt::Table {
                states: 13,
                cells: rt::Cells::U8(
                    b"\0\0\0\0\x01\x01\x06\0\0\x06\x06\x01\x01\0\0\x07\x0B\x02\x04\t\x07\x0B\t\x0B\x02\x04\0\0\x08\x0C\x03\x05\n\x08\x0C\n\x0C\x03\x05\0\0\0\0\x01\x01\0\0\0\0\0\x01\x01",
                ),
            },
            starts: rt::Starts::One(7),
            tests: &[],
            finals: 2,
            matching: 6,
            first_accelerated: 6,
            first_idle: 6,
            exits: &[],
            idle: 7,
            patience: 48,
        };
    }
    impl automata::__private::Front for SecondLast {
        type Definition = __machine::Definition;
    }
    impl SecondLast {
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
            automata::__private::by_table::<__machine::Definition>(input.as_bytes())
        }
        /// Whether the whole input is in the language.
        #[inline]
        #[must_use]
        pub const fn accepts_bytes(
            &self,
            input: &[automata::__private::u8],
        ) -> automata::__private::bool {
            automata::__private::by_table::<__machine::Definition>(input)
        }
        /// The pattern.
        #[must_use]
        pub const fn as_str(&self) -> &'static automata::__private::str {
            <Self as automata::__private::Compiled>::PATTERN
        }
        /// The states of the minimal DFA, the dead one not counted.
        #[must_use]
        pub const fn states(&self) -> automata::__private::usize {
            4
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
    impl ::core::fmt::Debug for SecondLast {
        #[inline]
        fn fmt(
            &self,
            formatter: &mut ::core::fmt::Formatter<'_>,
        ) -> ::core::fmt::Result {
            automata::__private::debug("SecondLast", &[self.as_str()], formatter)
        }
    }
    impl ::core::ops::Deref for SecondLast {
        type Target = automata::__private::Language<Self>;
        #[inline]
        fn deref(&self) -> &Self::Target {
            automata::__private::language()
        }
    }
    impl ::core::fmt::Display for SecondLast {
        #[inline]
        fn fmt(
            &self,
            formatter: &mut ::core::fmt::Formatter<'_>,
        ) -> ::core::fmt::Result {
            formatter.pad(self.as_str())
        }
    }
};
