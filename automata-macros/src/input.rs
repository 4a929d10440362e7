//! The tokens of a call in, its parts out.

use automata_core::SymbolSet;
use automata_core::lower::{Codegen, ForcedLoop, Input, Options};
use proc_macro2::{Ident, Span, TokenStream, TokenTree};

use crate::read::{self, Attribute, Cursor, Error, Literal, Result, Value};

/// The highest `state_limit`. A larger machine would stall the compiler.
const MOST_STATES: usize = 1_000_000;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Notation {
    Textbook,
    Regex(Input),
}

impl Notation {
    pub(crate) fn input(self) -> Input {
        match self {
            Self::Textbook => Input::Text,
            Self::Regex(input) => input,
        }
    }
}

/// What comes before the pattern. It is read first, so that a stand-in can be declared in its name.
pub(crate) struct Header {
    /// `$crate`.
    pub(crate) runtime: TokenTree,
    /// `None` in the expression form.
    pub(crate) item: Option<Item>,
}

pub(crate) struct Item {
    pub(crate) attributes: Vec<Attribute>,
    pub(crate) visibility: TokenStream,
    pub(crate) name: Ident,
}

/// The options of a call.
#[derive(Default)]
pub(crate) struct Settings {
    pub(crate) options: Options,
    pub(crate) alphabet: Option<SymbolSet>,
}

impl Header {
    pub(crate) fn parse(runtime: &TokenTree, input: &mut Cursor) -> Result<Self> {
        let runtime = runtime.clone();
        let is_named = input.clone().ident().is_some() && input.second().sees("=");
        if !(input.sees("#") || input.sees("pub") || is_named) {
            return Ok(Self { runtime, item: None });
        }
        let item = Some(Item::parse(input)?);
        input.expect("=")?;
        Ok(Self { runtime, item })
    }
}

/// Reads the `$crate` that the front of each macro passes first.
pub(crate) fn runtime(input: &mut Cursor) -> Result<TokenTree> {
    input.tree().ok_or_else(|| input.error("call this macro through the `automata` crate"))
}

impl Item {
    pub(crate) fn parse(input: &mut Cursor) -> Result<Self> {
        let (attributes, visibility) = (Attribute::all(input)?, read::visibility(input));
        let name = input.ident().ok_or_else(|| input.error("expected a name"))?;
        Ok(Self { attributes, visibility, name })
    }
}

impl Settings {
    /// Reads `, name = value` to the end of the call.
    pub(crate) fn parse(input: &mut Cursor, notation: Notation) -> Result<Self> {
        let (mut settings, mut given) = (Self::default(), Vec::new());
        while !input.is_empty() {
            if input.eat(";") {
                input.expect_end()?;
            } else {
                input.expect(",")?;
            }
            if input.is_empty() {
                break;
            }
            let name = input.ident().ok_or_else(|| unknown(input.span(), notation))?;
            if given.contains(&name) {
                return Err(Error::new(
                    name.span(),
                    format!("`{name}` is given twice\nhelp: remove one"),
                ));
            }
            settings.set(&name, input, notation)?;
            given.push(name);
        }
        Ok(settings)
    }

    fn set(&mut self, name: &Ident, input: &mut Cursor, notation: Notation) -> Result<()> {
        match name.to_string().as_str() {
            "codegen" => {
                use Codegen::{Match, Size, Speed};
                let words = [("speed", Speed), ("size", Size), ("match", Match)];
                self.options.codegen = one_of(value(input)?, &words)?;
            }
            "state_limit" => {
                self.options.limits = self.options.limits.with_states(state_limit(value(input)?)?);
            }
            "alphabet" if notation == Notation::Textbook => {
                self.alphabet = Some(alphabet(value(input)?)?);
            }
            "alphabet" => {
                let message = "`alphabet` is an option of `dfa!` only\n\
                    help: a regex reads all of Unicode; narrow it with a class such as `[01]`";
                return Err(Error::new(name.span(), message));
            }
            // For this project's tests, which run every loop on the same patterns.
            "__loop" => {
                use ForcedLoop::{EdgeLists, Fixed, Forgetful, Grid, Match, Pairs, Shift, Table};
                let words = [
                    ("table", Table),
                    ("pairs", Pairs),
                    ("shift", Shift),
                    ("forgetful", Forgetful),
                    ("fixed", Fixed),
                    ("quick", ForcedLoop::Quick),
                    ("match", Match),
                    ("edge_lists", EdgeLists),
                    ("grid", Grid),
                ];
                self.options.forced_loop = Some(one_of(value(input)?, &words)?);
            }
            _ => return Err(unknown(name.span(), notation)),
        }
        Ok(())
    }
}

/// Passes the `=` before an option's value.
pub(crate) fn value(input: &mut Cursor) -> Result<&mut Cursor> {
    input.expect("=")?;
    Ok(input)
}

fn alphabet(input: &mut Cursor) -> Result<SymbolSet> {
    let span = input.span();
    match input.literal() {
        Some(Literal { value: Value::Text(text), suffix, .. }) if suffix.is_empty() => {
            Ok(text.chars().collect())
        }
        _ => Err(Error::new(span, "`alphabet` is a string of the symbols, such as `\"01\"`")),
    }
}

pub(crate) fn state_limit(input: &mut Cursor) -> Result<usize> {
    let span = input.span();
    match input.literal() {
        Some(Literal { value: Value::Integer(limit), .. }) if limit <= MOST_STATES as u128 => {
            Ok(limit as usize)
        }
        _ => Err(Error::new(span, format!("`state_limit` is a number from 0 to {MOST_STATES}"))),
    }
}

fn unknown(span: Span, notation: Notation) -> Error {
    let alphabet = if notation == Notation::Textbook { "`alphabet`, " } else { "" };
    Error::new(
        span,
        format!("unknown option\nhelp: the options are {alphabet}`codegen` and `state_limit`"),
    )
}

pub(crate) fn one_of<T: Copy>(input: &mut Cursor, words: &[(&str, T)]) -> Result<T> {
    let mut names = Vec::new();
    for (name, _) in words {
        names.push(*name);
    }
    Ok(words[input.one_of(&names)?].1)
}
