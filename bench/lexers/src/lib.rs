//! The rules of the lexer benchmark, and logos's lexers for them. logos takes a minute to build them,
//! so they are in a package that a change to automata does not rebuild.

use std::ops::Range;

include!(concat!(env!("OUT_DIR"), "/folder.rs"));

/// The number of a token's variant, or `usize::MAX` for an error; and its span.
pub type Item = (usize, Range<usize>);

/// The two jobs of a lexer. Each calls `next`, so the optimiser meets it in two places, as in a parser.
#[derive(Clone, Copy)]
pub struct Jobs {
    /// Lists the items.
    pub items: fn(&str) -> Vec<Item>,
    /// Uses each item's kind and span.
    pub digest: fn(&str) -> usize,
}

/// Declares a module that holds the enum of a language's `file`, and its `JOBS`.
#[macro_export]
macro_rules! lexer {
    ($module:ident, $derive:path, $folder:expr, $file:expr) => {
        pub mod $module {
            use $derive;
            include!(concat!($folder, "/", $file, ".rs"));

            fn items(text: &str) -> impl Iterator<Item = $crate::Item> {
                let items = Token::lexer(text).spanned();
                items.map(|(item, span)| (item.map_or(usize::MAX, |token| token as usize), span))
            }

            pub static JOBS: $crate::Jobs = $crate::Jobs {
                items: |text| items(text).collect(),
                digest: |text| {
                    items(text).fold(0, |sum: usize, (kind, span)| {
                        sum.wrapping_add(kind ^ span.start).wrapping_add(span.end)
                    })
                },
            };
        }
    };
}

lexer!(json, logos::Logos, env!("OUT_DIR"), "json_logos");
lexer!(veryl, logos::Logos, env!("OUT_DIR"), "veryl_logos");
lexer!(rust, logos::Logos, env!("OUT_DIR"), "rust_logos");
