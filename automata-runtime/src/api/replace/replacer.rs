//! What can stand in the place of a match.

#[cfg(feature = "alloc")]
use alloc::{borrow::Cow, string::String, vec::Vec};

use super::template;
use crate::{Captures, Haystack};

/// A replacement: a template with `$1` and `${name}`, a [`NoExpand`], or a closure that takes
/// `&Captures` and returns text.
///
/// ```
/// use automata::{Captures, Replacer, regex};
///
/// struct Stars;
///
/// impl Replacer for Stars {
///     fn write(&mut self, captures: &Captures<'_>, out: &mut dyn FnMut(&str)) {
///         captures[0].chars().for_each(|_| out("*"));
///     }
/// }
/// assert_eq!(regex!(r"\d+").replace_all("PIN 1234", Stars), "PIN ****");
/// ```
pub trait Replacer<H: Haystack + ?Sized = str> {
    /// Passes the replacement for one match to `out`, in any number of pieces.
    fn write(&mut self, captures: &Captures<'_, H>, out: &mut dyn FnMut(&H));

    /// The replacement, if it is the same for every match. Groups are then not searched for.
    fn constant(&self) -> Option<&H> {
        None
    }
}

/// A replacement in which `$` has no special meaning.
///
/// ```
/// use automata::{NoExpand, regex};
///
/// let mut out = String::new();
/// regex!("price").replace_all_into("the price", NoExpand("$1"), &mut out).unwrap();
/// assert_eq!(out, "the $1");
/// ```
#[derive(Clone, Copy, Debug)]
pub struct NoExpand<T>(pub T);

impl<H: Haystack + ?Sized, T: AsRef<H>> Replacer<H> for NoExpand<T> {
    fn write(&mut self, _: &Captures<'_, H>, out: &mut dyn FnMut(&H)) {
        out(self.0.as_ref());
    }

    fn constant(&self) -> Option<&H> {
        Some(self.0.as_ref())
    }
}

macro_rules! closures {
    ($($haystack:ty),*) => {$(
        impl<F: FnMut(&Captures<'_, $haystack>) -> T, T: AsRef<$haystack>> Replacer<$haystack> for F {
            fn write(&mut self, captures: &Captures<'_, $haystack>, out: &mut dyn FnMut(&$haystack)) {
                out(self(captures).as_ref());
            }
        }
    )*};
}

closures!(str, [u8]);

macro_rules! templates {
    ($haystack:ty: $($template:ty $(where $length:ident)?),*) => {$(
        impl $(<const $length: usize>)? Replacer<$haystack> for $template {
            fn write(&mut self, captures: &Captures<'_, $haystack>, out: &mut dyn FnMut(&$haystack)) {
                template::expand(captures, &self[..], out);
            }

            fn constant(&self) -> Option<&$haystack> {
                template::constant(&self[..])
            }
        }
    )*};
}

templates!(str: &str);
templates!([u8]: &[u8], [u8; N] where N, &[u8; N] where N);
#[cfg(feature = "alloc")]
templates!(str: String, &String, Cow<'_, str>, &Cow<'_, str>);
#[cfg(feature = "alloc")]
templates!([u8]: Vec<u8>, &Vec<u8>, Cow<'_, [u8]>, &Cow<'_, [u8]>);
