//! The fronts of lazy-regex's macros.

/// A [`Lazy<Regex>`](crate::compat::Lazy), for a `static`.
///
/// ```
/// # use automata::compat::{Lazy, Regex, lazy_regex};
/// static WORD: Lazy<Regex> = lazy_regex!(r"\w+");
/// assert!(WORD.is_match("a"));
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __lazy_lazy_regex {
    ($($input:tt)*) => { $crate::__private::ready($crate::__private::compat_regex!($crate $($input)*).__copy()) };
}

/// As [`lazy_regex!`](crate::compat::lazy_regex), over `&[u8]`.
#[doc(hidden)]
#[macro_export]
macro_rules! __lazy_bytes_lazy_regex {
    ($($input:tt)*) => { $crate::__private::ready($crate::__private::compat_bytes_regex!($crate $($input)*).__copy()) };
}

/// Whether the pattern matches anywhere in the text.
///
/// ```
/// # use automata::compat::regex_is_match;
/// assert!(regex_is_match!("bold"i, "Bold face"));
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __lazy_regex_is_match {
    ($($input:tt)*) => { $crate::__private::lazy!($crate text is_match $($input)*) };
}

/// As [`regex_is_match!`](crate::compat::regex_is_match), over `&[u8]`.
#[doc(hidden)]
#[macro_export]
macro_rules! __lazy_bytes_regex_is_match {
    ($($input:tt)*) => { $crate::__private::lazy!($crate bytes is_match $($input)*) };
}

/// The text of the leftmost match, if there is one.
///
/// ```
/// # use automata::compat::regex_find;
/// assert_eq!(regex_find!(r"\d+", "room 101"), Some("101"));
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __lazy_regex_find {
    ($($input:tt)*) => { $crate::__private::lazy!($crate text find $($input)*) };
}

/// As [`regex_find!`](crate::compat::regex_find), over `&[u8]`.
#[doc(hidden)]
#[macro_export]
macro_rules! __lazy_bytes_regex_find {
    ($($input:tt)*) => { $crate::__private::lazy!($crate bytes find $($input)*) };
}

/// The leftmost match and each of its groups, as a tuple. A group that took no part is empty.
///
/// ```
/// # use automata::compat::regex_captures;
/// let (_, number, unit) = regex_captures!(r"(\d+)([kM])?", "12 of them").unwrap();
/// assert_eq!((number, unit), ("12", ""));
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __lazy_regex_captures {
    ($($input:tt)*) => { $crate::__private::lazy!($crate text captures $($input)*) };
}

/// As [`regex_captures!`](crate::compat::regex_captures), over `&[u8]`.
#[doc(hidden)]
#[macro_export]
macro_rules! __lazy_bytes_regex_captures {
    ($($input:tt)*) => { $crate::__private::lazy!($crate bytes captures $($input)*) };
}

/// The [`Captures`](crate::compat::Captures) of each match.
///
/// ```
/// # use automata::compat::regex_captures_iter;
/// let keys = regex_captures_iter!(r"(\w)=\d", "a=1 b=2").map(|pair| pair.extract::<1>().1);
/// assert!(keys.eq([["a"], ["b"]]));
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __lazy_regex_captures_iter {
    ($($input:tt)*) => { $crate::__private::lazy!($crate text captures_iter $($input)*) };
}

/// As [`regex_captures_iter!`](crate::compat::regex_captures_iter), over `&[u8]`.
#[doc(hidden)]
#[macro_export]
macro_rules! __lazy_bytes_regex_captures_iter {
    ($($input:tt)*) => { $crate::__private::lazy!($crate bytes captures_iter $($input)*) };
}

/// Replaces the leftmost match by a `Replacer`, or by a closure that takes the match and each group.
///
/// ```
/// # use automata::compat::regex_replace;
/// assert_eq!(regex_replace!(r"(\d)x(\d)", "4x3 2x1", |_, w, h| format!("{h}x{w}")), "3x4 2x1");
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __lazy_regex_replace {
    ($($input:tt)*) => { $crate::__private::lazy!($crate text replace $($input)*) };
}

/// As [`regex_replace!`](crate::compat::regex_replace), over `&[u8]`.
#[doc(hidden)]
#[macro_export]
macro_rules! __lazy_bytes_regex_replace {
    ($($input:tt)*) => { $crate::__private::lazy!($crate bytes replace $($input)*) };
}

/// As [`regex_replace!`](crate::compat::regex_replace), for every match.
///
/// ```
/// # use automata::compat::regex_replace_all;
/// assert_eq!(regex_replace_all!(r"(\d)x(\d)", "4x3 2x1", "${2}x$1"), "3x4 1x2");
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __lazy_regex_replace_all {
    ($($input:tt)*) => { $crate::__private::lazy!($crate text replace_all $($input)*) };
}

/// As [`regex_replace_all!`](crate::compat::regex_replace_all), over `&[u8]`.
#[doc(hidden)]
#[macro_export]
macro_rules! __lazy_bytes_regex_replace_all {
    ($($input:tt)*) => { $crate::__private::lazy!($crate bytes replace_all $($input)*) };
}

/// The text without its leftmost match. It is borrowed if what is left is in one piece.
///
/// ```
/// # use automata::compat::regex_remove;
/// assert_eq!(regex_remove!(r"\d+", "1a2"), "a2");
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __lazy_regex_remove {
    ($($input:tt)*) => { $crate::__private::lazy!($crate text remove $($input)*) };
}

/// As [`regex_remove!`](crate::compat::regex_remove), over `&[u8]`.
#[doc(hidden)]
#[macro_export]
macro_rules! __lazy_bytes_regex_remove {
    ($($input:tt)*) => { $crate::__private::lazy!($crate bytes remove $($input)*) };
}

/// As [`regex_remove!`](crate::compat::regex_remove), for every match.
///
/// ```
/// # use automata::compat::regex_remove_all;
/// assert_eq!(regex_remove_all!(r"\d+", "1a2"), "a");
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __lazy_regex_remove_all {
    ($($input:tt)*) => { $crate::__private::lazy!($crate text remove_all $($input)*) };
}

/// As [`regex_remove_all!`](crate::compat::regex_remove_all), over `&[u8]`.
#[doc(hidden)]
#[macro_export]
macro_rules! __lazy_bytes_regex_remove_all {
    ($($input:tt)*) => { $crate::__private::lazy!($crate bytes remove_all $($input)*) };
}

/// If the pattern matches, `Some` of an expression in which each named group is a variable.
///
/// ```
/// # use automata::compat::regex_if;
/// assert_eq!(regex_if!(r"gr[ae]y\((?<level>\d+)\)", "grey(12)", level.len()), Some(2));
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __lazy_regex_if {
    ($($input:tt)*) => { $crate::__private::lazy!($crate text if $($input)*) };
}

/// As [`regex_if!`](crate::compat::regex_if), over `&[u8]`.
#[doc(hidden)]
#[macro_export]
macro_rules! __lazy_bytes_regex_if {
    ($($input:tt)*) => { $crate::__private::lazy!($crate bytes if $($input)*) };
}

/// As [`regex_if!`](crate::compat::regex_if), for the first of several patterns that matches.
///
/// ```
/// # use automata::compat::regex_switch;
/// let size = regex_switch!("3k",
///     r"^(?<n>\d+)$" => n.parse::<u32>().unwrap(),
///     r"^(?<n>\d+)k$"i => n.parse::<u32>().unwrap() * 1000,
/// );
/// assert_eq!(size, Some(3000));
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __lazy_regex_switch {
    ($($input:tt)*) => { $crate::__private::lazy!($crate text switch $($input)*) };
}

/// As [`regex_switch!`](crate::compat::regex_switch), over `&[u8]`.
#[doc(hidden)]
#[macro_export]
macro_rules! __lazy_bytes_regex_switch {
    ($($input:tt)*) => { $crate::__private::lazy!($crate bytes switch $($input)*) };
}
