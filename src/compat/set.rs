//! The fronts of the macros that make a `RegexSet`.

/// Compiles patterns to a [`&'static RegexSet`](crate::compat::RegexSet).
///
/// It takes what [`automata::regex_set!`](crate::regex_set!) takes as an expression, and may stand in a
/// `const` or a `static`.
///
/// ```
/// use automata::compat::{RegexSet, regex_set};
///
/// static LEVELS: &RegexSet = regex_set!["(?i)error", "(?i)warn(ing)?"];
/// assert!(LEVELS.matches("Warning: 1 error").matched_all());
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __compat_regex_set {
    ($($input:tt)*) => { const { &$crate::compat::RegexSet::__new($crate::__private::regex_set!($crate $($input)*)) } };
}

/// Compiles patterns to a [`&'static bytes::RegexSet`](crate::compat::bytes::RegexSet).
#[doc(hidden)]
#[macro_export]
macro_rules! __compat_bytes_regex_set {
    ($($input:tt)*) => {
        const { &$crate::compat::bytes::RegexSet::__new($crate::__private::bytes_regex_set!($crate $($input)*)) }
    };
}
