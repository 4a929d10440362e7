//! What an answer or a step says, before it is set as plain text, Markdown, LaTeX or a picture.
//!
//! Each piece of text knows what it is, since a state's name, a word and a sentence are set differently.

use std::fmt;

use crate::diagram::Diagram;
use crate::grammar::Grammar;
use crate::machine::Machine;
use crate::spelling::{self, visible};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Span {
    Prose(String),
    /// The name of a state or a variable, or a set of those.
    Name(String),
    /// The symbols of a word, of which there may be none.
    Word(String),
    /// What an arrow reads, as [`class::brief`](crate::class::brief) spells it.
    Label(String),
    /// An arrow with such a label on it.
    Arrow(String),
    /// An expression in textbook notation, or an equation.
    Formula(String),
    /// Text that is set letter by letter, as regex syntax is.
    Code(String),
}

/// One line, or one cell.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Text(pub Vec<Span>);

/// Joins strings, which are prose, and other [`Text`]s.
macro_rules! text {
    ($($part:expr),* $(,)?) => { $crate::page::Text([$($crate::page::Text::from($part).0),*].concat()) };
}
pub(crate) use text;

impl Text {
    pub fn name(name: impl ToString) -> Self {
        Self(vec![Span::Name(name.to_string())])
    }

    pub fn word(word: &str) -> Self {
        Self(vec![Span::Word(word.to_owned())])
    }

    pub fn label(label: String) -> Self {
        Self(vec![Span::Label(label)])
    }

    /// A move, as in `p -a-> q`.
    pub fn step(from: impl ToString, label: String, to: impl ToString) -> Self {
        Self(vec![Span::Name(from.to_string()), Span::Arrow(label), Span::Name(to.to_string())])
    }

    pub fn formula(formula: impl Into<String>) -> Self {
        Self(vec![Span::Formula(formula.into())])
    }

    pub fn code(code: impl Into<String>) -> Self {
        Self(vec![Span::Code(code.into())])
    }

    pub fn join(parts: impl IntoIterator<Item = Self>, separator: &str) -> Self {
        let spans = parts.into_iter().flat_map(|part| [Self::from(separator), part]).skip(1);
        Self(spans.flat_map(|part| part.0).collect())
    }
}

impl From<&str> for Text {
    fn from(prose: &str) -> Self {
        prose.to_owned().into()
    }
}

impl From<String> for Text {
    fn from(prose: String) -> Self {
        Self(vec![Span::Prose(prose)])
    }
}

impl fmt::Display for Text {
    /// Plain text, in which no character is hidden.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|span| match span {
            Span::Word(word) => f.write_str(&spelling::word(word)),
            Span::Arrow(label) => write!(f, " -{}-> ", visible(label)),
            Span::Prose(text)
            | Span::Name(text)
            | Span::Label(text)
            | Span::Formula(text)
            | Span::Code(text) => f.write_str(&visible(text)),
        })
    }
}

#[derive(Clone, Debug)]
pub enum Block {
    Line(Text),
    /// Sentences with line breaks in them, which only plain text keeps.
    Paragraph(String),
    /// The header may be empty, and a row may be shorter than the others.
    Table {
        header: Vec<Text>,
        rows: Vec<Vec<Text>>,
    },
    /// A transition table.
    Machine(Machine),
    Grammar(Grammar),
    Tree(Tree),
    /// A blank line in plain text.
    Gap,
}

impl Block {
    pub fn line(text: impl Into<Text>) -> Self {
        Self::Line(text.into())
    }

    pub fn table(header: &[&str], rows: impl IntoIterator<Item = Vec<Text>>) -> Self {
        Self::Table {
            header: header.iter().map(|&cell| cell.into()).collect(),
            rows: rows.into_iter().collect(),
        }
    }
}

/// The nodes in preorder, each with its depth. Only the first has depth zero.
#[derive(Clone, Debug, Default)]
pub struct Tree(pub Vec<(usize, Text)>);

impl Tree {
    /// The place of each node's parent.
    pub fn parents(&self) -> Vec<Option<usize>> {
        let mut path = Vec::new();
        let parent = |(node, (depth, _)): (usize, &(usize, Text))| {
            path.truncate(*depth);
            path.push(node);
            depth.checked_sub(1).map(|above| path[above])
        };
        self.0.iter().enumerate().map(parent).collect()
    }
}

/// A step or a result, under its title, which may be empty.
#[derive(Clone, Debug, Default)]
pub struct Panel {
    pub title: Text,
    pub blocks: Vec<Block>,
    pub diagram: Option<Diagram>,
}

impl Panel {
    pub fn untitled(blocks: Vec<Block>) -> Self {
        Self { blocks, ..Self::default() }
    }
}
