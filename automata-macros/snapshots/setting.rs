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
        pub type Haystack = ::core::primitive::str;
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
            step(state, CLASSES.key(symbol))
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
        pub const WHOLE: rt::Whole = rt::Whole::Match {
            step: read,
            unit: rt::Unit::Byte,
            key_states: rt::KeyStates {
                start: 2,
                accepting: 2,
                dead: 4,
            },
        };
        pub const CLASSES: &rt::Classes = CLASSES_1;
        pub const SEARCH: &rt::Search = SEARCH_1;
        pub const SHORT: rt::Option<rt::Short> = rt::Option::None;
        pub const GROUPS: &rt::Groups = GROUPS_1;
        pub const ENDS: rt::Ends = rt::Ends::Dfa(ENDSDFA_1);
        pub type Memo = [usize; rt::words_for(8)];
        pub type Registers = [usize; 7];
        pub type Bare<'h> = rt::Captures<'h, Haystack, Registers>;
        #[derive(::core::clone::Clone)]
        pub struct Captures<'h> {
            pub r#key: &'h Haystack,
            pub r#value: rt::Option<&'h Haystack>,
            __groups: Bare<'h>,
        }
        #[inline]
        pub fn with_fields(bare: Bare<'_>) -> Captures<'_> {
            Captures {
                r#key: rt::field(&bare, 1),
                r#value: rt::optional_field(&bare, 2),
                __groups: bare,
            }
        }
        impl<'h> ::core::ops::Deref for Captures<'h> {
            type Target = rt::Captures<'h, Haystack>;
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
        const CLASSES_1: &rt::Classes = &rt::Classes {
            count: 4,
            narrow: rt::Cells::U8(
                b"\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\0\0\0\x02\0\0\0\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\0\0\0\0\0\0\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03",
            ),
            wide: rt::Option::None,
        };
        const DFA_1: &rt::Dfa = &rt::Dfa {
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
        };
        const CANDIDATES_1: &rt::Candidates = &rt::Candidates {
            prefilter: &[],
            attempt: rt::Attempt::Dfa(DFA_1),
            floor: rt::Floor::None,
        };
        const SEARCH_1: &rt::Search = &rt::Search {
            classes: CLASSES_1,
            anchor: rt::Anchor::Neither,
            min_len: 1,
            max_len: rt::Option::None,
            memo: rt::MemoSize {
                trails: 0,
                states: 8,
            },
            look_around: rt::LookAround::Absent,
            strategy: rt::Strategy::Candidates(CANDIDATES_1),
            precheck: rt::Option::None,
            code: rt::Code::Inlined,
            bounds: rt::Option::None,
        };
        const LAYOUTS_1: &rt::Layouts = &rt::Layouts {
            names: &[
                rt::Option::None,
                rt::Option::Some("key"),
                rt::Option::Some("value"),
            ],
            static_len: rt::Option::None,
            entries: b"\x01\0\x03\0\x01\0\x04\0\x01\0\0\0\x01\0\x03\0\x01\0\x04\0\x05\0\x06\0",
            offsets: &[[0, 0], [0, 0], [0, 0]],
        };
        const TAGGED_1: &rt::Tagged = &rt::Tagged {
            next: rt::Cells::U8(
                b"\0\0\0\0\0\x05\x05\x05\x05\x05\n\n\n\n\n\0\0\0\x14\0\x05\x05\x19\x1E\x05\x05#\x05\x05\x05\x05\x05\x19\x1E\x05\n(\n\n\n\n(\n\n\n",
            ),
            starts: rt::Starts::One(15),
            finals: 15,
            actions: rt::Cells::U8(
                b"\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x03\x03\x04\x03\x03\x02\x05\x02\x02\x02\x03\x03\x04\x01\x03\x03\x03\x03\x03\x03\x03\x01\x03\x03\x03",
            ),
            operands: rt::Option::Some(
                rt::Cells::U8(
                    b"\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x04\x04\x03\x04\x04\x02\x02\x02\x02\x02\x04\x04\x03\x02\x04\x06\x06\x06\x06\x06\x06\x02\x06\x06\x06",
                ),
            ),
            programs: b"",
            layouts: rt::Cells::U8(b"\0\x01\x02\0\0\x01\x01\x01\x02"),
        };
        const GROUPS_1: &rt::Groups = &rt::Groups {
            layouts: LAYOUTS_1,
            registers: 7,
            finder: rt::GroupFinder::Tagged(TAGGED_1),
            record: rt::Option::None,
        };
        const ENDSDFA_1: &rt::EndsDfa = &rt::EndsDfa {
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
        };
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
        pub const STACK_BYTES: automata::__private::usize = automata::__private::stack_bytes(
            __machine::SEARCH,
            <Self as automata::__private::Searchable>::GROUPS,
            &__machine::WHOLE,
        );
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
            <Self as automata::__private::Searchable>::PATTERN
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
            haystack: &'h __machine::Haystack,
        ) -> automata::__private::Matches<'h, Self> {
            automata::__private::language().find_iter(haystack)
        }
    }
    impl automata::__private::Searchable for Setting {
        type Haystack = __machine::Haystack;
        const PATTERN: &'static automata::__private::str = "(?<key>[A-Za-z]+)(?:=(?<value>[0-9]+))?";
        const SEARCH: &'static automata::__private::Search<'static> = __machine::SEARCH;
        const SHORT: automata::__private::Option<automata::__private::Short<'static>> = __machine::SHORT;
        const GROUPS: &'static automata::__private::Groups<'static> = __machine::GROUPS;
        #[inline]
        fn decide(input: &[automata::__private::u8]) -> automata::__private::bool {
            __machine::accepts(input)
        }
    }
    impl automata::__private::Compiled for Setting {
        type Memo = __machine::Memo;
        type StreamMemory = [automata::__private::u8; 1];
        type ScannerMemory = [automata::__private::u8; 1];
        const CLASSES: &'static automata::__private::Classes<'static> = __machine::CLASSES;
        const WHOLE: automata::__private::Whole<'static> = __machine::WHOLE;
        const ENDS: automata::__private::Ends<'static> = __machine::ENDS;
    }
    impl automata::__private::Capturing for Setting {
        type Registers = __machine::Registers;
        type Captures<'h> = __machine::Captures<'h>;
        #[inline]
        fn with_fields(input: __machine::Bare<'_>) -> __machine::Captures<'_> {
            __machine::with_fields(input)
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
