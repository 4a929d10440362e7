//! What is timed: a pattern, and rows that each call one method on some inputs.

use std::rc::Rc;

/// What a matcher reads. The inputs are UTF-8 for both.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    /// `regex!` and `regex::Regex`.
    Text,
    /// `bytes::regex!` and `regex::bytes::Regex`.
    Bytes,
}

/// The library that a set is raced against.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Peer {
    /// The `regex` crate.
    Regex,
    /// fancy-regex, whose answers are the right ones for a pattern in Perl's syntax.
    Fancy,
    /// PCRE2 with its JIT. It reads a few patterns in another way, and those are left out.
    Pcre2,
}

/// A method that both libraries have.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[allow(missing_docs)]
pub enum Method {
    IsMatch,
    Captures,
    FindIter,
    CapturesIter,
}

impl Method {
    /// The name in Rust.
    pub fn name(self) -> &'static str {
        match self {
            Self::IsMatch => "is_match",
            Self::Captures => "captures",
            Self::FindIter => "find_iter",
            Self::CapturesIter => "captures_iter",
        }
    }
}

/// The inputs of a row, each searched alone.
#[derive(Clone)]
#[allow(missing_docs)]
pub enum Inputs {
    Whole(Rc<str>),
    Lines(Rc<str>),
    Words(Rc<[String]>),
}

impl Inputs {
    /// Each input.
    pub fn list(&self) -> Vec<&str> {
        match self {
            Self::Whole(text) => vec![text],
            Self::Lines(text) => text.lines().collect(),
            Self::Words(words) => words.iter().map(String::as_str).collect(),
        }
    }
}

/// One method, and what it is called on.
pub struct Row {
    /// The method.
    pub method: Method,
    /// A few words that say what the inputs are.
    pub name: String,
    /// Makes the inputs from the pattern, only if the row is run.
    pub inputs: Box<dyn Fn(&str) -> Inputs>,
}

impl Row {
    pub(crate) fn new(
        method: Method,
        name: &str,
        inputs: impl Fn(&str) -> Inputs + 'static,
    ) -> Self {
        Self { method, name: name.into(), inputs: Box::new(inputs) }
    }

    /// A row whose inputs do not depend on the pattern.
    pub(crate) fn on(method: Method, name: &str, inputs: &Inputs) -> Self {
        let inputs = inputs.clone();
        Self::new(method, name, move |_| inputs.clone())
    }
}

/// A pattern, and its rows.
pub struct Case {
    /// The set that it belongs to.
    pub set: &'static str,
    /// The pattern.
    pub pattern: String,
    /// What it is raced against. Only with `regex` is it in that crate's syntax.
    pub peer: Peer,
    /// What it reads.
    pub mode: Mode,
    /// What is timed.
    pub rows: Vec<Row>,
}

impl Case {
    /// The methods that its rows call.
    pub fn methods(&self) -> Vec<Method> {
        let mut methods: Vec<_> = self.rows.iter().map(|row| row.method).collect();
        methods.sort();
        methods.dedup();
        methods
    }
}
