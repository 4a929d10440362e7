//! The fronts of the macros. Each passes `$crate` on, so that generated code finds this crate under any
//! name.

/// Compiles a regular expression in textbook notation, where `+` is union, to its minimal DFA.
///
/// The result has no size, is `Copy`, and has the methods of [`Language`](crate::Language).
///
/// ```
/// use automata::dfa;
///
/// let second_last_is_one = dfa!("(0+1)*1(0+1)");
/// assert!(second_last_is_one.accepts("0110"));
/// assert_eq!(second_last_is_one.states(), 4);
///
/// dfa! {
///     /// The item form declares a unit struct.
///     pub EndsInOne = "Σ*1", alphabet = "01", codegen = size
/// }
/// const _: () = assert!(EndsInOne.accepts("001"));
/// ```
///
/// | option | values |
/// |---|---|
/// | `alphabet` | a string of the symbols; by default, those that occur |
/// | `codegen` | `speed` (default), `size` or `match` |
/// | `state_limit` | the most DFA states to build; past it, the pattern is a compile error |
///
/// Several patterns may be joined by `&`, `|`, `-` and `^`, or follow `!`. `docs/notations.md` has the
/// whole notation, and these operators.
#[macro_export]
macro_rules! dfa {
    ($($input:tt)*) => { $crate::__private::dfa! { $crate $($input)* } };
}

/// Compiles a regular expression in the syntax of the `regex` crate.
///
/// The result has no size, is `Copy`, and has the methods of [`Regex`](crate::Regex) and
/// [`Language`](crate::Language).
///
/// ```
/// use automata::regex;
///
/// const OK: bool = regex!(r"\d{4}-\d{2}").accepts("2026-12");
/// assert!(OK);
///
/// regex! {
///     /// The item form declares a unit struct.
///     pub Date = r"(?<year>\d{4})-(?<month>\d{2})(?:-(?<day>\d{2}))?"
/// }
/// let date = Date.captures("due 2026-12").unwrap();
/// assert_eq!((date.year, date.day), ("2026", None));
/// ```
///
/// A pattern may have flags after it, may come from `concat!` or `include_str!`, and may use named parts,
/// which `use include_str!("parts.txt");` takes from a file.
/// `docs/notations.md` has the rules. For one type that holds any pattern, see [`compat`](crate::compat).
///
/// ```
/// let color = automata::regex!(let byte = "[0-9a-f]{2}"; "#(?&byte){3}"i);
/// assert!(color.accepts("#FFaa00"));
/// ```
///
/// The options are `codegen` and `state_limit`, as for [`dfa!`]. Past the state limit the pattern
/// still compiles, on [`Engine::Nfa`](crate::Engine::Nfa).
///
/// Patterns that are joined by `&`, `|`, `-` and `^`, or follow `!`, make a language, with the methods
/// of [`dfa!`]:
///
/// ```
/// let name = automata::regex!(r"[a-z_]\w*" - "if|else|while");
/// assert!(name.accepts("iffy") && !name.accepts("if"));
/// ```
#[macro_export]
macro_rules! regex {
    ($($input:tt)*) => { $crate::__private::regex! { $crate $($input)* } };
}

/// As [`regex!`](crate::regex!), over `&[u8]`. With `(?-u)` the pattern may name any byte.
///
/// ```
/// let frame = automata::bytes::regex!(r"(?s-u)\xFF(?<body>.{2})");
/// assert_eq!(frame.captures(b"\x00\xFF\x80\x0A").unwrap().body, b"\x80\x0A");
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __bytes_regex {
    ($($input:tt)*) => { $crate::__private::bytes_regex! { $crate $($input)* } };
}

/// Compiles a table of states and moves to its minimal DFA.
///
/// It declares a unit struct with the methods of [`dfa!`](crate::dfa). The table may be partial and
/// nondeterministic.
///
/// ```
/// automata::automaton! {
///     /// Digits that end in 0, after an optional sign.
///     pub EndsInZero {
///         start: sign,
///         accept: [done],
///         sign => { '+' | '-' => digits, () => digits },
///         digits => { '1'..='9' => digits, '0' => [digits, done] },
///         done => {},
///     }
/// }
/// assert!(EndsInZero.accepts("-120"));
/// assert_eq!(EndsInZero.states(), 3);
/// ```
///
/// `()` is an empty move. The options `codegen` and `state_limit` may follow the closing brace, after a
/// comma.
#[macro_export]
macro_rules! automaton {
    ($($input:tt)*) => { $crate::__private::automaton! { $crate $($input)* } };
}

/// Fails the build unless two languages have the same words.
///
/// Each side is `dfa(...)`, `regex(...)` or `bytes::regex(...)`, around what the macro of that name
/// takes. The error gives a shortest counterexample, and the side that accepts it. The call is an item or
/// a statement, and leaves no code.
///
/// ```
/// automata::assert_equivalent!(dfa("(0+1)*1(0+1)"), regex("[01]*1[01]"));
/// ```
///
/// Add `, state_limit = N` after the sides if the comparison needs over 10,000 states.
#[macro_export]
macro_rules! assert_equivalent {
    ($($input:tt)*) => { $crate::__private::assert_equivalent! { $($input)* } };
}

/// Fails the build unless every word of the left language is in the right.
///
/// It is written as [`assert_equivalent!`] is.
///
/// ```
/// automata::assert_subset!(regex("[0-9]{4}"), regex(r"\d+"));
/// ```
#[macro_export]
macro_rules! assert_subset {
    ($($input:tt)*) => { $crate::__private::assert_subset! { $($input)* } };
}

/// Fails the build if two languages share a word.
///
/// It is written as [`assert_equivalent!`] is.
///
/// ```
/// automata::assert_disjoint!(regex("[a-z]+"), regex("[0-9].*"));
/// ```
#[macro_export]
macro_rules! assert_disjoint {
    ($($input:tt)*) => { $crate::__private::assert_disjoint! { $($input)* } };
}

/// Compiles several patterns, in the syntax of the `regex` crate, to one machine that tells which of
/// them match.
///
/// The result has no size, is `Copy`, and has the methods of [`RegexSet`](crate::RegexSet).
///
/// ```
/// use automata::regex_set;
///
/// let set = regex_set![r"\d+", "foo", "^bar"];
/// assert!(set.matches("foo 42 bar").iter().eq([0, 1]));
///
/// regex_set! {
///     /// The item form declares a unit struct.
///     pub Alarms = ["(?i)error", "panicked"], state_limit = 1000
/// }
/// assert!(Alarms.is_match("ERROR: no disk"));
/// ```
///
/// `include_str!("rules.txt").lines()` gives a pattern for each line of a file. A set may have hundreds of
/// patterns, and compiles whatever the `state_limit`. [`RegexSet`](crate::RegexSet) lists its methods.
#[macro_export]
macro_rules! regex_set {
    ($($input:tt)*) => { $crate::__private::regex_set! { $crate $($input)* } };
}

/// As [`regex_set!`](crate::regex_set!), over `&[u8]`.
///
/// ```
/// let magic = automata::bytes::regex_set![r"(?-u)^\x89PNG", "^GIF8"];
/// assert!(magic.matches(b"\x89PNG\r\n").matched(0));
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __bytes_regex_set {
    ($($input:tt)*) => { $crate::__private::bytes_regex_set! { $crate $($input)* } };
}
