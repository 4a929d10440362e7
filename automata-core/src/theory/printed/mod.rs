//! An expression as a course prints it in; a pattern, and the doubts about it, out.
//!
//! What [`Pattern::textbook`] reads has the same meaning here, and a symbol that looks like an
//! operator only raises a doubt. Such a sign is read as the operator only in a text that would
//! otherwise be an error.

mod lookalike;
mod scan;
mod sets;
mod suspect;

use std::ops::Range;

use crate::syntax::textbook::{self, token::Token};
use crate::{Error, Pattern, SymbolSet};
pub use lookalike::Lookalike;

type Tokens = Vec<(Token, Range<usize>)>;

/// A place in an expression that its author may have meant in another way.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Doubt {
    /// The bytes of the text.
    pub span: Range<usize>,
    /// How they were read.
    pub kind: DoubtKind,
}

/// The two readings of a [`Doubt`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum DoubtKind {
    /// Read as symbols, though they look like this.
    Symbols(Lookalike),
    /// A letter with spaces around it, which was read as what it looks like.
    Letter(Lookalike),
    /// Braces such as `{0,1}`, read as a set of words and not as a count.
    Set,
}

impl Pattern {
    /// The symbols over which the language is taken.
    pub fn alphabet(&self) -> &SymbolSet {
        &self.universe
    }

    /// Parses textbook notation as it is copied from a book or from lecture notes. Beyond what
    /// [`textbook`](Self::textbook) takes, it reads sets such as `{a,b}`, LaTeX's commands, and a
    /// [`Lookalike`] that cannot be a symbol. `empty_word` is one more spelling of `ε`.
    ///
    /// ```
    /// use automata_core::{DoubtKind, Limits, Lookalike, Pattern};
    ///
    /// let (pattern, doubts) = Pattern::printed("{a,b}* ⋅ b U e", None, None)?;
    /// assert!(pattern.to_dfa(Limits::default())?.accepts("aab"));
    /// assert_eq!(doubts[0].kind, DoubtKind::Symbols(Lookalike::EmptyWord));
    /// # Ok::<(), automata_core::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the text is malformed or ambiguous, or passes a fixed limit of [`Limits`](crate::Limits).
    pub fn printed(
        text: &str,
        alphabet: Option<&SymbolSet>,
        empty_word: Option<&str>,
    ) -> Result<(Self, Vec<Doubt>), Error> {
        let parse = |tokens: &Tokens, mut doubts: Vec<Doubt>| {
            let (expr, universe) = textbook::parse_tokens(text, tokens, alphabet)?;
            // A symbol that was named in the alphabet is meant.
            if alphabet.is_none() {
                doubts.extend(suspect::suspects(text, tokens));
            }
            let mut seen = std::collections::HashSet::new();
            doubts.retain(|doubt| seen.insert(&text[doubt.span.clone()]));
            Ok((Self { tree: crate::syntax::Tree::plain(expr), universe }, doubts))
        };
        let has_empty_word = empty_word.is_some_and(|word| text.contains(word));
        if !has_empty_word
            && let Ok(read) = textbook::token::tokens(text).and_then(|all| parse(&all, Vec::new()))
        {
            return Ok(read);
        }
        let (mut tokens, mut doubts) = (scan::scan(text, alphabet, empty_word)?, Vec::new());
        sets::read(text, &mut tokens, &mut doubts)?;
        // Naming the empty word must not change what the other signs mean.
        if has_empty_word
            && check_spaces(text, &tokens).is_ok()
            && let Ok(read) = parse(&tokens, doubts.clone())
        {
            return Ok(read);
        }
        suspect::convert(text, alphabet, &mut tokens, &mut doubts);
        check_spaces(text, &tokens)?;
        parse(&tokens, doubts)
    }
}

fn check_spaces(text: &str, tokens: &Tokens) -> Result<(), Error> {
    match (1..tokens.len()).find(|&at| is_spaced_from_last(text, tokens, at)) {
        Some(at) => Err(textbook::token::spaced(text, &tokens[at - 1].1, &tokens[at].1)),
        None => Ok(()),
    }
}

/// Whether the token `at` and the one before it are symbols with white space between them.
fn is_spaced_from_last(text: &str, tokens: &Tokens, at: usize) -> bool {
    match at.checked_sub(1).and_then(|last| tokens.get(last..=at)) {
        Some([(Token::Symbol(_), left), (Token::Symbol(_), right)]) => {
            text[left.end..right.start].contains(char::is_whitespace)
        }
        _ => false,
    }
}
