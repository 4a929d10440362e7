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
/// `docs/notations.md` has the whole notation.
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
/// The options are `codegen` and `state_limit`, as for [`dfa!`]. Past the state limit the pattern
/// still compiles, on [`Engine::Nfa`](crate::Engine::Nfa).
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
