//! A pattern's text in, the places of its references to parts out.
//!
//! `(?&name)` is no reference after a backslash, in a class or in a comment, so the scan follows that
//! much of the syntax. It also sees that a part closes what it opens, and so stays a group of its own.

use std::ops::Range;

use syn::{Error, Result};

use super::source::Source;

pub(super) const REFERENCE: &str = "(?&";

/// A `(?&name)`.
pub(super) struct Reference {
    pub(super) place: Range<usize>,
    /// In a class it is only so many characters.
    pub(super) is_in_class: bool,
}

pub(super) struct Scan<'a> {
    source: &'a Source,
    at: usize,
    /// Whether the flag `x` is on, under which `#` starts a comment.
    pub(super) is_spaced: bool,
    /// Where each open group starts, and whether `x` was on before it.
    groups: Vec<(usize, bool)>,
    /// Where each open class starts.
    classes: Vec<usize>,
}

impl<'a> Scan<'a> {
    /// `is_spaced` holds around the source.
    pub(super) fn new(source: &'a Source, is_spaced: bool) -> Self {
        let is_spaced = spaced_after(source.flags.as_bytes(), is_spaced);
        Self { source, at: 0, is_spaced, groups: Vec::new(), classes: Vec::new() }
    }

    pub(super) fn next_reference(&mut self) -> Result<Option<Reference>> {
        let text = self.source.text.as_bytes();
        while self.at < text.len() {
            let (start, rest) = (self.at, &text[self.at..]);
            self.at += 1;
            match rest {
                [b'\\'] => return Err(self.error(start, "incomplete escape", r"write `\\`")),
                [b'\\', ..] => self.at += 1,
                [b'#', ..] if self.is_spaced => {
                    while self.at < text.len() && text[self.at] != b'\n' {
                        self.at += 1;
                    }
                }
                [b'[', after @ ..] => {
                    self.classes.push(start);
                    // A `]` that comes first in a class is a character.
                    self.at += match after {
                        [b']', ..] => 1,
                        [b'^', b']', ..] => 2,
                        _ => 0,
                    };
                }
                [b']', ..] => drop(self.classes.pop()),
                [b'(', b'?', b'&', ..] => {
                    let is_in_class = !self.classes.is_empty();
                    match self.reference(start) {
                        Ok(place) => return Ok(Some(Reference { place, is_in_class })),
                        Err(_) if is_in_class => {}
                        Err(error) => return Err(error),
                    }
                }
                _ if !self.classes.is_empty() => {}
                [b'(', b'?', b'#', ..] => {
                    while self.at < text.len() && text[self.at] != b')' {
                        self.at += 1 + usize::from(text[self.at] == b'\\');
                    }
                    self.at += 1;
                }
                [b'(', after @ ..] => self.open(start, after),
                [b')', ..] => {
                    let help = r"add a `(`, or write `\)`";
                    let group = self.groups.pop();
                    self.is_spaced =
                        group.ok_or_else(|| self.error(start, "unopened group", help))?.1;
                }
                _ => {}
            }
        }
        if let Some(&start) = self.classes.last() {
            return Err(self.error(start, "unclosed character class", r"add a `]`, or write `\[`"));
        }
        match self.groups.last() {
            Some(&(start, _)) => {
                Err(self.error(start, "unclosed group", r"add a `)`, or write `\(`"))
            }
            None => Ok(None),
        }
    }

    fn open(&mut self, start: usize, after: &[u8]) {
        let outside = self.is_spaced;
        if let [b'?', flags @ ..] = after {
            let mut len = 0;
            while let Some(b'a'..=b'z' | b'A'..=b'Z' | b'-') = flags.get(len) {
                len += 1;
            }
            self.is_spaced = spaced_after(&flags[..len], outside);
            // Flags that stand alone hold to the end of the group around them.
            if flags.get(len) == Some(&b')') {
                self.at += len + "?)".len();
                return;
            }
        }
        self.groups.push((start, outside));
    }

    fn reference(&mut self, start: usize) -> Result<Range<usize>> {
        let name = start + REFERENCE.len();
        for (len, symbol) in self.source.text[name..].char_indices() {
            if symbol == ')' && len > 0 {
                self.at = name + len + 1;
                return Ok(start..self.at);
            }
            if !unicode_ident::is_xid_continue(symbol) {
                break;
            }
        }
        let help = "a part is used as `(?&name)`";
        Err(self.source.error(start..name, "expected the name of a part, and `)`", Some(help)))
    }

    fn error(&self, at: usize, message: &str, help: &str) -> Error {
        self.source.error(at..at + 1, message, Some(&format!("{help} for the character")))
    }
}

/// Whether `x` is on after `flags` such as `i-x`.
fn spaced_after(flags: &[u8], mut is_spaced: bool) -> bool {
    let mut turns_on = true;
    for flag in flags {
        match flag {
            b'-' => turns_on = false,
            b'x' => is_spaced = turns_on,
            _ => {}
        }
    }
    is_spaced
}
