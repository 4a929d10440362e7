//! The names and the signatures of the `regex` crate, of lazy-regex and of fancy-regex, over this crate's searches.

/// A reference to what a pattern holds. Only with the feature `runtime` can that be freed.
#[cfg(not(feature = "runtime"))]
macro_rules! lent {
    ($kind:ty) => { &'static $kind };
}
#[cfg(feature = "runtime")]
macro_rules! lent {
    ($kind:ty) => {
        &$kind
    };
}

#[cfg(feature = "runtime")]
mod builders;
mod chunked;
pub mod fancy;
mod front;
#[allow(missing_docs, reason = "only generated code sees the items without docs")]
pub(crate) mod lazy;
mod locations;
#[cfg(feature = "alloc")]
mod replacing;
mod set;

pub use lazy::Lazy;

#[cfg(feature = "runtime")]
pub use super::built::Error;

/// No type has this trait.
#[cfg(not(feature = "runtime"))]
#[doc(hidden)]
#[diagnostic::on_unimplemented(
    message = "`new` needs the feature `runtime` of automata",
    label = "this pattern would be compiled at run time",
    note = "for a fixed pattern, call this module's `regex!` or `regex_set!`",
    note = "for any other, add `features = [\"runtime\"]` to the dependency"
)]
pub trait NeedsRuntime {
    fn refuse() -> !;
}

/// An example for an item that is written once for text and for bytes. `{"…"}` stands for a haystack of either kind.
macro_rules! example {
    ($module:ident, $($piece:tt)+) => {
        concat!(
            "\n```\nuse automata::", example!(@ $module), "::*;\n\n", $(example!(@ $module $piece),)+ "\n```"
        )
    };
    (@ text) => { "compat" };
    (@ bytes) => { "compat::bytes" };
    (@ text {$haystack:literal}) => { concat!('"', $haystack, '"') };
    (@ bytes {$haystack:literal}) => { concat!("b\"", $haystack, '"') };
    (@ $module:ident $code:literal) => { $code };
}

/// Matching on `&str`.
pub mod text {
    super::front::front!(text, str);
    super::set::set!(text, str);
    super::chunked::chunked!(str);
    #[cfg(feature = "runtime")]
    super::builders::builders!(text, Text);
    #[cfg(feature = "alloc")]
    super::replacing::replacing!(text, str, alloc::string::String);
}

/// Matching on `&[u8]`.
pub mod bytes {
    super::front::front!(bytes, [u8]);
    super::set::set!(bytes, [u8]);
    super::chunked::chunked!([u8]);
    #[cfg(feature = "runtime")]
    super::builders::builders!(bytes, Bytes);
    #[cfg(feature = "alloc")]
    super::replacing::replacing!(bytes, [u8], alloc::vec::Vec<u8>, [u8; N] where N, &[u8; N] where N);
}

/// The pattern that matches `text` and nothing else, for an engine that takes patterns at run time.
///
/// ```
/// assert_eq!(automata::compat::escape("1+1 (or so)"), r"1\+1 \(or so\)");
/// ```
#[cfg(feature = "alloc")]
#[inline]
pub fn escape(text: &str) -> alloc::string::String {
    escape_each(r"\.+*?()|[]{}^$#&-~", text)
}

#[cfg(feature = "alloc")]
#[inline]
fn escape_each(special: &str, text: &str) -> alloc::string::String {
    let mut pattern = alloc::string::String::with_capacity(text.len());
    for symbol in text.chars() {
        if special.contains(symbol) {
            pattern.push('\\');
        }
        pattern.push(symbol);
    }
    pattern
}
