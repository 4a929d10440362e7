//! A pattern and the named parts in, one text out, in which each `(?&name)` has become a group.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::ops::Range;
use std::rc::Rc;

use automata_core::lower::{Flavor, Input};
use automata_core::{Limits, Pattern};
use proc_macro2::TokenStream;
use syn::{Error, Result};

use super::scan::{REFERENCE, Reference, Scan};
use super::source::Source;
use crate::warning::warning;

/// The parts to which a pattern can refer.
#[derive(Clone, Default)]
pub(super) struct Names {
    pub(super) parts: BTreeMap<String, Rc<Part>>,
    /// Whether a mistake has left some out. An unknown name then stands for the empty pattern.
    pub(super) has_gaps: bool,
}

pub(super) struct Part {
    /// The pattern, or why the name cannot stand for one.
    pub(super) source: std::result::Result<Rc<Source>, &'static str>,
    pub(super) is_used: Cell<bool>,
    /// What to warn of, if the part is used.
    pub(super) doubts: RefCell<Vec<Error>>,
}

impl Part {
    pub(super) fn new(source: std::result::Result<Source, &'static str>) -> Rc<Self> {
        let source = source.map(Rc::new);
        Rc::new(Self { source, is_used: Cell::new(false), doubts: RefCell::default() })
    }
}

/// A pattern that refers to no part.
pub(crate) struct Resolved {
    /// What the parser reads. It starts with the flags, if there are any.
    pub(crate) text: String,
    /// In the order of the text. The first is of the pattern itself, and starts after the flags.
    stretches: Vec<Stretch>,
    flavor: Flavor,
}

/// Bytes of the text that were copied from one source.
struct Stretch {
    start: usize,
    source: Rc<Source>,
    range: Range<usize>,
}

impl Resolved {
    /// What `as_str` returns. As in lazy-regex, that leaves out the flags of a suffix.
    pub(crate) fn without_flags(&self) -> &str {
        &self.text[self.stretches[0].start..]
    }

    pub(crate) fn parse(&self, input: Input) -> Result<Pattern> {
        Pattern::flavored(&self.text, input, self.flavor).map_err(|error| self.report(error))
    }

    /// An error of the core about this text, at the place where the mistake was written.
    pub(crate) fn report(&self, error: automata_core::Error) -> Error {
        let Some(place) = error.span() else { return self.stretches[0].source.report(error) };
        let mut index = self.stretches.len() - 1;
        while index > 0 && self.stretches[index].start > place.start {
            index -= 1;
        }
        let Stretch { start, source, range } = &self.stretches[index];
        let written = |at: usize| range.end.min(range.start + at.saturating_sub(*start));
        source.error(written(place.start)..written(place.end), error.message(), error.help())
    }

    /// The items that warn of each place where the `pattern` of this text may not mean what it seems to.
    pub(crate) fn warnings(&self, pattern: &Pattern) -> TokenStream {
        pattern
            .warnings()
            .iter()
            .map(|doubt| warning("AMBIGUOUS_PATTERN", &self.report(doubt.clone())))
            .collect()
    }

    /// An error about a part of the text, or about all of it.
    pub(crate) fn error(&self, place: Option<Range<usize>>, message: &str, help: &str) -> Error {
        let place = place.unwrap_or(self.stretches[0].start..self.text.len());
        self.report(automata_core::Error::syntax(message, &self.text, place).with_help(help))
    }

    fn copy(&mut self, source: &Rc<Source>, range: Range<usize>) {
        let start = self.text.len();
        self.text += &source.text[range.clone()];
        self.stretches.push(Stretch { start, source: source.clone(), range });
    }
}

impl Names {
    pub(super) fn resolve(&self, source: &Source, flavor: Flavor) -> Result<Resolved> {
        let text =
            if source.flags.is_empty() { String::new() } else { format!("(?{})", source.flags) };
        let (mut out, source) =
            (Resolved { text, stretches: Vec::new(), flavor }, Rc::new(source.clone()));
        if !source.text.contains(REFERENCE) {
            out.copy(&source, 0..source.text.len());
            return Ok(out);
        }
        let mut resolver = Resolver { names: self, out, open: Vec::new(), size: 0 };
        resolver.expand(&source, false)?;
        Ok(resolver.out)
    }
}

struct Resolver<'a> {
    names: &'a Names,
    out: Resolved,
    /// The parts that are being written out, outermost first.
    open: Vec<&'a str>,
    /// The bytes of all the parts that were written out.
    size: usize,
}

impl Resolver<'_> {
    /// Writes `source` out. Returns whether the flag `x` is on at its end.
    fn expand(&mut self, source: &Rc<Source>, is_spaced: bool) -> Result<bool> {
        let (mut scan, mut copied) = (Scan::new(source, is_spaced), 0);
        while let Some(Reference { place, is_in_class }) = scan.next_reference()? {
            if is_in_class {
                self.doubt(source, place);
                continue;
            }
            self.out.copy(source, copied..place.start);
            copied = place.end;
            self.insert(source, place, scan.is_spaced)?;
        }
        self.out.copy(source, copied..source.text.len());
        Ok(scan.is_spaced)
    }

    /// Notes a warning if what stands at `place`, in a class, spells a reference to a part.
    fn doubt(&self, user: &Source, place: Range<usize>) {
        let name = name_at(user, &place);
        let Some(part) = self.names.parts.get(name) else { return };
        let message = format!("in a class, these are characters and not the part `{name}`");
        let help = format!(r"write `(?:(?&{name})|[...])` for the part, or `\(` for the character");
        let (doubt, mut doubts) =
            (user.error(place, &message, Some(&help)), part.doubts.borrow_mut());
        // A part is written out anew for each of its uses.
        if !doubts.iter().any(|known| known.to_string() == doubt.to_string()) {
            doubts.push(doubt);
        }
        part.is_used.set(true);
    }

    fn insert(&mut self, user: &Source, place: Range<usize>, is_spaced: bool) -> Result<()> {
        let name = name_at(user, &place);
        let refuse =
            |message: &str, help: &str| Err(user.error(place.clone(), message, Some(help)));
        let Some((name, part)) = self.names.parts.get_key_value(name) else {
            if self.names.has_gaps {
                self.out.text += "(?:)";
                return Ok(());
            }
            let help = format!(
                "write `let {name} = \"...\";` before the patterns of this call, or `use` a file \
                 that has it; in a lexer, `subpattern {name} = \"...\"`"
            );
            return refuse(&format!("unknown part `{name}`"), &help);
        };
        let source = match &part.source {
            Ok(source) => source,
            Err(why) => return refuse(&format!("`{name}` {why}"), "a part is a single pattern"),
        };
        part.is_used.set(true);
        if self.open.contains(&name.as_str()) {
            let help = "no finite automaton can recurse; repeat with `*` or a count";
            return refuse(&format!("the part `{name}` refers to itself"), help);
        }
        if self.open.len() == Limits::NESTING {
            let message = format!("the parts pass the nesting limit of {} levels", Limits::NESTING);
            return refuse(&message, "write some of them out");
        }
        self.size += source.text.len() + "(?:)".len();
        if self.size > Limits::EXPANDED_SIZE {
            let limit = Limits::EXPANDED_SIZE;
            let message = format!("written out, the parts pass the size limit of {limit} bytes");
            return refuse(&message, "repeat with `*` or `+`, which copy nothing");
        }
        self.open.push(name);
        self.out.text += "(?";
        self.out.text += &source.flags;
        self.out.text.push(':');
        // A comment at the end of the part must not take the parenthesis.
        let is_spaced = self.expand(source, is_spaced)?;
        self.out.text += if is_spaced { "\n)" } else { ")" };
        self.open.pop();
        Ok(())
    }
}

fn name_at<'a>(user: &'a Source, reference: &Range<usize>) -> &'a str {
    &user.text[reference.start + REFERENCE.len()..reference.end - 1]
}
