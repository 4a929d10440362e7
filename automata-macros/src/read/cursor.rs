//! A place in a list of token trees.

use std::rc::Rc;

use proc_macro2::{Delimiter, Group, Ident, Spacing, Span, TokenStream, TokenTree};

use super::error::{Error, Result};
use super::literal::Literal;

/// Reads token trees from left to right. A clone is cheap, and serves to look ahead.
///
/// A `macro_rules!` macro passes a fragment such as `$x:expr` on in a group without delimiters. Every
/// method sees through those groups, except [`tree`](Self::tree), [`fragment`](Self::fragment) and
/// [`rest`](Self::rest). A method that returns `None` or `false` has read nothing.
#[derive(Clone)]
pub(crate) struct Cursor {
    entries: Rc<Vec<Entry>>,
    at: usize,
    /// The place for an error when no token is left.
    end: Span,
}

/// A token tree. The contents of a group without delimiters follow it as entries of their own.
struct Entry {
    tree: TokenTree,
    /// The index of the entry after this one and its contents.
    after: usize,
    is_fragment: bool,
}

fn flatten(tokens: TokenStream, entries: &mut Vec<Entry>) {
    for tree in tokens {
        let contents = match &tree {
            TokenTree::Group(group) if group.delimiter() == Delimiter::None => Some(group.stream()),
            _ => None,
        };
        let index = entries.len();
        entries.push(Entry { tree, after: index + 1, is_fragment: contents.is_some() });
        if let Some(contents) = contents {
            flatten(contents, entries);
            entries[index].after = entries.len();
        }
    }
}

impl Cursor {
    pub(crate) fn new(tokens: TokenStream) -> Self {
        let mut entries = Vec::new();
        flatten(tokens, &mut entries);
        Self { entries: Rc::new(entries), at: 0, end: Span::call_site() }
    }

    pub(crate) fn inside(group: &Group) -> Self {
        Self { end: group.span_close(), ..Self::new(group.stream()) }
    }

    /// The index of the next entry that is not a fragment.
    fn visible(&self) -> usize {
        let mut at = self.at;
        while at < self.entries.len() && self.entries[at].is_fragment {
            at += 1;
        }
        at
    }

    pub(crate) fn peek(&self) -> Option<&TokenTree> {
        Some(&self.entries.get(self.visible())?.tree)
    }

    /// Passes the token that [`peek`](Self::peek) returns.
    pub(crate) fn skip(&mut self) {
        self.at = self.entries.len().min(self.visible() + 1);
    }

    /// A cursor that is one token further on.
    pub(crate) fn second(&self) -> Self {
        let mut ahead = self.clone();
        ahead.skip();
        ahead
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.peek().is_none()
    }

    /// The place of the next token, or else of the end.
    pub(crate) fn span(&self) -> Span {
        self.peek().map_or(self.end, TokenTree::span)
    }

    /// An error at the next token.
    pub(crate) fn error(&self, message: &str) -> Error {
        Error::new(self.span(), message)
    }

    /// Reads any token tree. A fragment stays whole, so that it binds as it did when it is written out.
    pub(crate) fn tree(&mut self) -> Option<TokenTree> {
        let entry = self.entries.get(self.at)?;
        self.at = entry.after;
        Some(entry.tree.clone())
    }

    /// Reads a group without delimiters.
    pub(crate) fn fragment(&mut self) -> Option<Group> {
        match self.entries.get(self.at)? {
            Entry { tree: TokenTree::Group(group), after, is_fragment: true } => {
                self.at = *after;
                Some(group.clone())
            }
            _ => None,
        }
    }

    /// Reads all that is left.
    pub(crate) fn rest(&mut self) -> TokenStream {
        let mut tokens = TokenStream::new();
        while let Some(tree) = self.tree() {
            tokens.extend([tree]);
        }
        tokens
    }

    /// Reads up to the next `sign` or the end, and passes the sign.
    pub(crate) fn until(&mut self, sign: &str) -> TokenStream {
        let mut tokens = TokenStream::new();
        while !self.eat(sign)
            && let Some(tree) = self.tree()
        {
            tokens.extend([tree]);
        }
        tokens
    }

    /// Reads an identifier or a keyword.
    pub(crate) fn ident(&mut self) -> Option<Ident> {
        let Some(TokenTree::Ident(ident)) = self.peek().cloned() else { return None };
        self.skip();
        Some(ident)
    }

    pub(crate) fn literal(&mut self) -> Option<Literal> {
        let Some(TokenTree::Literal(token)) = self.peek().cloned() else { return None };
        self.skip();
        Some(Literal::new(token))
    }

    pub(crate) fn group(&mut self, delimiter: Delimiter) -> Option<Group> {
        let group = match self.peek()? {
            TokenTree::Group(group) if group.delimiter() == delimiter => group.clone(),
            _ => return None,
        };
        self.skip();
        Some(group)
    }

    /// Reads a group with any delimiters, as after the `!` of a macro's call.
    pub(crate) fn any_group(&mut self) -> Option<Group> {
        let Some(TokenTree::Group(group)) = self.peek().cloned() else { return None };
        self.skip();
        Some(group)
    }

    /// Reads `text`, which is a word such as `pub` or punctuation such as `=>`. As in Rust's own
    /// macros, `=` is found at the start of `=>`.
    pub(crate) fn eat(&mut self, text: &str) -> bool {
        let start = self.at;
        if matches!(self.peek(), Some(TokenTree::Ident(ident)) if ident == text) {
            self.skip();
            return true;
        }
        for (index, sign) in text.char_indices() {
            let is_last = index + 1 == text.len();
            match self.peek() {
                Some(TokenTree::Punct(punct))
                    if punct.as_char() == sign
                        && (is_last || punct.spacing() == Spacing::Joint) =>
                {
                    self.skip();
                }
                _ => {
                    self.at = start;
                    return false;
                }
            }
        }
        true
    }

    /// Whether [`eat`](Self::eat) would read `text`.
    pub(crate) fn sees(&self, text: &str) -> bool {
        self.clone().eat(text)
    }

    pub(crate) fn expect(&mut self, text: &str) -> Result<()> {
        if self.eat(text) { Ok(()) } else { Err(self.error(&format!("expected `{text}`"))) }
    }

    /// Reads the comma after an element of a list, which the last element may lack.
    pub(crate) fn separator(&mut self) -> Result<()> {
        if self.is_empty() { Ok(()) } else { self.expect(",") }
    }

    pub(crate) fn expect_end(&self) -> Result<()> {
        if self.is_empty() { Ok(()) } else { Err(self.error("unexpected token")) }
    }

    /// Reads one of `words`, and returns its index.
    pub(crate) fn one_of(&mut self, words: &[&str]) -> Result<usize> {
        for (index, word) in words.iter().enumerate() {
            if self.eat(word) {
                return Ok(index);
            }
        }
        Err(self.error(&format!("expected one of `{}`, without quotes", words.join("`, `"))))
    }
}
