//! The fronts of the macros in this module. A macro can only be exported from the crate's root, so each
//! has a hidden name there.

/// Compiles a pattern to a [`&'static Regex`](crate::compat::Regex).
///
/// It takes what [`automata::regex!`](crate::regex!) takes as an expression, and may stand in a `const`
/// or a `static`.
///
/// ```
/// use automata::compat::{Regex, regex};
///
/// static PLURALS: [(&Regex, &str); 2] = [(regex!("(quiz)zes$"), "$1"), (regex!("ies$"i), "y")];
/// let (rule, ending) = PLURALS.iter().find(|(rule, _)| rule.is_match("ponies")).unwrap();
/// assert_eq!(rule.replace("ponies", *ending), "pony");
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __compat_regex {
    ($($input:tt)*) => { $crate::__private::compat_regex! { $crate $($input)* } };
}

/// Compiles a pattern to a [`&'static bytes::Regex`](crate::compat::bytes::Regex).
#[doc(hidden)]
#[macro_export]
macro_rules! __compat_bytes_regex {
    ($($input:tt)*) => { $crate::__private::compat_bytes_regex! { $crate $($input)* } };
}

/// Compiles a pattern, as fancy-regex reads it, to a [`&'static fancy::Regex`](crate::compat::fancy::Regex).
///
/// ```
/// let digits = automata::compat::fancy::regex!("[0-9]{1,3}+");
/// assert_eq!(digits.find("1234567")?.unwrap().as_str(), "123");
/// # Ok::<(), automata::compat::fancy::Error>(())
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __compat_fancy_regex {
    ($($input:tt)*) => { $crate::__private::compat_fancy_regex! { $crate $($input)* } };
}
