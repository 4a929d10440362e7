//! `new` and the builders, for patterns that come at run time. A macro writes them for text and for bytes.

/// A method that sets each of these fields of a builder's recipe.
macro_rules! setters {
    ($($(#[$doc:meta])* $name:ident($parameter:ident: $kind:ty) => $($field:ident).+;)*) => {$(
        $(#[$doc])*
        pub fn $name(&mut self, $parameter: $kind) -> &mut Self {
            self.recipe.$($field).+ = $parameter;
            self
        }
    )*};
}

/// The options that both builders have.
macro_rules! options {
    () => {
        super::builders::setters! {
            /// The flag `u`, which is on by default: classes and `\b` know all of Unicode.
            unicode(yes: bool) => syntax.unicode;
            /// The flag `i`: letters match in either case.
            case_insensitive(yes: bool) => syntax.case_insensitive;
            /// The flag `m`: `^` and `$` match at the ends of lines.
            multi_line(yes: bool) => syntax.multi_line;
            /// The flag `s`: `.` matches the end of a line too.
            dot_matches_new_line(yes: bool) => syntax.dot_matches_new_line;
            /// The flag `R`: a line ends in `\r`, `\n` or both.
            crlf(yes: bool) => syntax.crlf;
            /// The byte that ends a line for `.`, `^` and `$`, in place of `\n`. For text it must be ASCII.
            line_terminator(byte: u8) => syntax.line_terminator;
            /// The flag `U`: `a*` is lazy, and `a*?` greedy.
            swap_greed(yes: bool) => syntax.swap_greed;
            /// The flag `x`: white space is skipped, and `#` starts a comment.
            ignore_whitespace(yes: bool) => syntax.ignore_whitespace;
            /// Whether `\141` is the letter `a`. Otherwise it is an error.
            octal(yes: bool) => syntax.octal;
            /// About the most bytes in the NFA, 10 MiB by default. A larger pattern is an error.
            size_limit(bytes: usize) => size_limit;
            /// About the most bytes in a pattern's own DFAs, 2 MiB by default. With larger ones it does without them.
            dfa_size_limit(bytes: usize) => dfa_size_limit;
            /// How deeply the pattern may nest: 250 levels by default, and never more than 2,000.
            nest_limit(limit: u32) => syntax.nest_limit;
        }
    };
}

macro_rules! builders {
    ($module:ident, $input:ident) => {
        use alloc::string::String;

        use automata_core::lower::Input;

        use crate::api::built::{BuiltRegex, BuiltSet, Dialect, Error, Recipe};
        use crate::api::held::HeldSet;

        /// Compiles a pattern at run time, with options.
        #[doc = example!($module,
            "# #[cfg(feature = \"runtime\")] {\n"
            "let warning = RegexBuilder::new(\"^warn\").case_insensitive(true).multi_line(true).build().unwrap();\n"
            "assert!(warning.is_match(" {"ok\\nWarning"} "));\n# }"
        )]
        #[derive(Clone, Debug)]
        pub struct RegexBuilder {
            pattern: String,
            recipe: Recipe,
        }

        impl RegexBuilder {
            /// A builder with the default options.
            pub fn new(pattern: &str) -> Self {
                Self { pattern: pattern.into(), recipe: Recipe::new(Dialect::REGEX, Input::$input) }
            }

            /// Compiles the pattern.
            ///
            /// # Errors
            /// If it is not in the `regex` crate's syntax, or passes a limit.
            pub fn build(&self) -> Result<Regex, Error> {
                Ok(Regex(Held::Built(BuiltRegex::strict(&self.recipe, &self.pattern)?)))
            }

            super::builders::options!();
        }

        /// Compiles a set of patterns at run time, with options. The size limit is for all of them together.
        #[doc = example!($module,
            "# #[cfg(feature = \"runtime\")] {\n"
            "let levels = RegexSetBuilder::new([\"error\", \"warn\"]).case_insensitive(true).build().unwrap();\n"
            "assert_eq!(levels.first(" {"Warning"} "), Some(1));\n# }"
        )]
        #[derive(Clone, Debug)]
        pub struct RegexSetBuilder {
            patterns: alloc::vec::Vec<String>,
            recipe: Recipe,
        }

        impl RegexSetBuilder {
            /// A builder with the default options.
            pub fn new<I: IntoIterator<Item = S>, S: AsRef<str>>(patterns: I) -> Self {
                let patterns = patterns.into_iter().map(|pattern| pattern.as_ref().into()).collect();
                Self { patterns, recipe: Recipe::new(Dialect::REGEX, Input::$input) }
            }

            /// Compiles the patterns.
            ///
            /// # Errors
            /// If one is not in the `regex` crate's syntax, or they pass a limit.
            pub fn build(&self) -> Result<RegexSet, Error> {
                let set = BuiltSet::new(&self.recipe, &self.patterns, |rule| Regex(Held::Built(rule)))?;
                Ok(RegexSet(HeldSet::Built(set)))
            }

            super::builders::options!();
        }

        impl Regex {
            /// Compiles a pattern at run time. This needs the feature `runtime`.
            ///
            /// # Errors
            /// If it is not in the `regex` crate's syntax, which has no look-around, or passes a limit.
            pub fn new(pattern: &str) -> Result<Self, Error> {
                RegexBuilder::new(pattern).build()
            }
        }

        impl RegexSet {
            /// Compiles patterns at run time. This needs the feature `runtime`.
            ///
            /// # Errors
            /// If one is not in the `regex` crate's syntax, or they pass a limit.
            pub fn new<I: IntoIterator<Item = S>, S: AsRef<str>>(patterns: I) -> Result<Self, Error> {
                RegexSetBuilder::new(patterns).build()
            }
        }

        super::builders::conversions!(Regex, Error);
    };
}

/// The traits that stand for `new`.
macro_rules! conversions {
    ($regex:ty, $error:ty) => {
        impl core::str::FromStr for $regex {
            type Err = $error;

            fn from_str(pattern: &str) -> core::result::Result<Self, $error> {
                Self::new(pattern)
            }
        }

        impl TryFrom<&str> for $regex {
            type Error = $error;

            fn try_from(pattern: &str) -> core::result::Result<Self, $error> {
                Self::new(pattern)
            }
        }

        impl TryFrom<alloc::string::String> for $regex {
            type Error = $error;

            fn try_from(pattern: alloc::string::String) -> core::result::Result<Self, $error> {
                Self::new(&pattern)
            }
        }
    };
}

pub(super) use {builders, conversions, options, setters};
