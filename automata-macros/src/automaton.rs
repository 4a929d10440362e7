//! The states and moves of `automaton!` in, the matcher of its minimal DFA out.

use std::collections::BTreeSet;
use std::fmt;

use automata_core::lower::{Arena, Input};
use automata_core::{FiveTuple, SymbolSet};
use proc_macro2::{Ident, Span, TokenStream};
use syn::ext::IdentExt;
use syn::parse::{ParseBuffer, ParseStream, Parser};
use syn::{Error, Lit, Result, Token, braced, bracketed, parenthesized, token};

use crate::compile::stand_in;
use crate::emit::{self, Matcher};
use crate::input::{self, Header, Item, Notation, Settings};
use crate::pattern::report;
use crate::tokens::{given_twice, place, refuse, separator};

pub(crate) fn matcher(tokens: TokenStream) -> TokenStream {
    let (header, name, rest) = match header.parse2(tokens) {
        Ok(parts) => parts,
        Err(error) => return error.to_compile_error(),
    };
    let arena = Arena::new();
    let body = |input: ParseStream| {
        let definition = Definition::parse(input)?;
        let options = Settings::parse(input, Notation::Regex(Input::Text))?.options;
        let nfa = definition.five_tuple(name)?.to_nfa();
        let dfa = nfa.determinize(options.limits).map_err(|error| report(name, error))?.minimize();
        Matcher::for_language(&arena, definition.to_string(), &dfa, Input::Text, options)
            .map_err(|error| report(name, error))
    };
    match body.parse2(rest) {
        Ok(matcher) => emit::declare(&header, &matcher, TokenStream::new()),
        Err(error) => stand_in(&header, &TokenStream::new(), Notation::Textbook, Some(&error)),
    }
}

/// Returns the place of the name, and what follows it, too.
fn header(input: ParseStream) -> Result<(Header, Span, TokenStream)> {
    let runtime = input::runtime(input)?;
    if input.peek2(Token![:]) || input.peek2(Token![=>]) {
        let message =
            "the automaton needs a name\nhelp: write `automaton! { Name { start: ... } }`";
        return Err(refuse(input, message));
    }
    let item = Item::parse(input)?;
    let name = item.name.span();
    Ok((Header { runtime, item: Some(item) }, name, input.parse()?))
}

#[derive(Default)]
struct Definition {
    start: Option<State>,
    accept: Option<Vec<State>>,
    rows: Vec<(State, Vec<Move>)>,
}

/// A mention of a state: an identifier or a number.
struct State {
    name: String,
    span: Span,
}

struct Move {
    /// `None` for an empty move.
    symbols: Option<SymbolSet>,
    targets: Vec<State>,
}

impl Definition {
    /// `name` is the place for what is missing.
    fn five_tuple(&self, name: Span) -> Result<FiveTuple> {
        let missing = |what, example| {
            Error::new(
                name,
                format!("the automaton has no {what}\nhelp: add a line such as `{example}`"),
            )
        };
        let start = self.start.as_ref().ok_or_else(|| missing("start state", "start: q0,"))?;
        let accept =
            self.accept.as_ref().ok_or_else(|| missing("`accept` list", "accept: [q0],"))?;
        let states = self.states(start, accept)?;
        let moves =
            || self.rows.iter().flat_map(|(from, moves)| moves.iter().map(move |m| (from, m)));
        let alphabet: SymbolSet =
            moves().flat_map(|(_, m)| &m.symbols).flat_map(SymbolSet::ranges).collect();
        let build = || {
            let mut tuple =
                FiveTuple::new(states, alphabet, &start.name, accept.iter().map(|s| &s.name))?;
            for (from, Move { symbols, targets }) in moves() {
                for to in targets {
                    match symbols {
                        Some(symbols) => tuple.add_move(&from.name, symbols.clone(), &to.name)?,
                        None => tuple.add_empty_move(&from.name, &to.name)?,
                    };
                }
            }
            Ok(tuple)
        };
        build().map_err(|error| report(name, error))
    }

    /// The states that have a row, and those that need none: they accept, and something leads to them.
    /// Any other name is taken for a slip.
    fn states<'a>(&'a self, start: &'a State, accept: &'a [State]) -> Result<BTreeSet<&'a str>> {
        let mut states = BTreeSet::new();
        if let Some((twice, _)) =
            self.rows.iter().find(|(state, _)| !states.insert(state.name.as_str()))
        {
            let message = format!("`{twice}` has two rows\nhelp: put all its moves in one");
            return Err(Error::new(twice.span, message));
        }
        let targets = self.rows.iter().flat_map(|(_, moves)| moves).flat_map(|step| &step.targets);
        let entered = [start].into_iter().chain(targets);
        let accepting: BTreeSet<_> = accept.iter().map(|state| state.name.as_str()).collect();
        states.extend(
            entered.clone().map(|state| state.name.as_str()).filter(|s| accepting.contains(s)),
        );
        match entered.chain(accept).find(|state| !states.contains(state.name.as_str())) {
            None => Ok(states),
            Some(unknown) => Err(Error::new(
                unknown.span,
                format!(
                    "unknown state `{unknown}`\nhelp: check its spelling, or give it a row: `{unknown} => {{}},`"
                ),
            )),
        }
    }

    fn entry(&mut self, input: ParseStream) -> Result<()> {
        let key = State::parse(input)?;
        if input.parse::<Token![:]>().is_err() {
            input.parse::<Token![=>]>()?;
            let (row, mut moves) = (braces(input)?, Vec::new());
            while !row.is_empty() {
                moves.push(Move::parse(&row)?);
                separator(&row)?;
            }
            self.rows.push((key, moves));
            // As after a block in a `match`, the comma may be left out.
            input.parse::<Option<Token![,]>>()?;
            return Ok(());
        }
        let repeated = match key.name.as_str() {
            "start" => self.start.replace(State::parse(input)?).is_some(),
            "accept" => self.accept.replace(one_or_more(input)?).is_some(),
            _ => {
                return Err(Error::new(
                    key.span,
                    "expected `start:`, `accept:` or a row, `state => { ... }`",
                ));
            }
        };
        if repeated {
            return Err(given_twice(key.span, &key));
        }
        separator(input)
    }

    fn parse(input: ParseStream) -> Result<Self> {
        let (body, mut definition) = (braces(input)?, Self::default());
        while !body.is_empty() {
            definition.entry(&body)?;
        }
        Ok(definition)
    }
}

fn braces<'a>(input: ParseStream<'a>) -> Result<ParseBuffer<'a>> {
    let inside;
    braced!(inside in input);
    Ok(inside)
}

impl State {
    fn parse(input: ParseStream) -> Result<Self> {
        let span = place(input);
        if let Ok(name) = Ident::parse_any(input) {
            return Ok(Self { name: name.unraw().to_string(), span });
        }
        match input.parse() {
            Ok(Lit::Int(number)) if !number.base10_digits().starts_with('-') => {
                Ok(Self { name: number.base10_digits().to_owned(), span })
            }
            _ => Err(Error::new(span, "expected the name of a state")),
        }
    }
}

impl Move {
    fn parse(input: ParseStream) -> Result<Self> {
        let symbols = if input.peek(token::Paren) {
            let inside;
            parenthesized!(inside in input);
            if !inside.is_empty() {
                return Err(not_a_symbol(place(&inside)));
            }
            None
        } else {
            Some(symbols(input)?)
        };
        input.parse::<Token![=>]>()?;
        Ok(Self { symbols, targets: one_or_more(input)? })
    }
}

fn symbol(input: ParseStream) -> Result<char> {
    let span = place(input);
    match input.parse() {
        Ok(Lit::Char(symbol)) if symbol.suffix().is_empty() => Ok(symbol.value()),
        _ => Err(not_a_symbol(span)),
    }
}

/// Characters and inclusive ranges of them, joined by `|` as in a `match`.
fn symbols(input: ParseStream) -> Result<SymbolSet> {
    let mut ranges = Vec::new();
    while ranges.is_empty() || input.parse::<Token![|]>().is_ok() {
        let (span, first) = (place(input), symbol(input)?);
        let range =
            first..=if input.parse::<Token![..=]>().is_ok() { symbol(input)? } else { first };
        if range.is_empty() {
            return Err(Error::new(span, "this range is empty\nhelp: put the lower end first"));
        }
        ranges.push(range);
    }
    Ok(ranges.into_iter().collect())
}

fn not_a_symbol(span: Span) -> Error {
    Error::new(
        span,
        "expected a character such as `'0'`, a range such as `'a'..='z'`, or `()` for an empty move",
    )
}

/// A state, or a list of them in brackets.
fn one_or_more(input: ParseStream) -> Result<Vec<State>> {
    if !input.peek(token::Bracket) {
        return Ok(vec![State::parse(input)?]);
    }
    let list;
    bracketed!(list in input);
    let mut states = Vec::new();
    while !list.is_empty() {
        states.push(State::parse(&list)?);
        separator(&list)?;
    }
    Ok(states)
}

fn joined(items: impl IntoIterator<Item = impl ToString>, separator: &str) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(separator)
}

/// The definition as it might have been written, which `as_str` returns.
impl fmt::Display for Definition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let accept = joined(self.accept.iter().flatten(), ", ");
        write!(f, "start: {},\naccept: [{accept}],", joined(&self.start, ""))?;
        self.rows
            .iter()
            .try_for_each(|(state, moves)| write!(f, "\n{state} => {{ {} }},", joined(moves, ", ")))
    }
}

impl fmt::Display for State {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.name)
    }
}

impl fmt::Display for Move {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let ranges =
            self.symbols.iter().flat_map(SymbolSet::ranges).map(|range| match range.into_inner() {
                (first, last) if first == last => format!("{first:?}"),
                (first, last) => format!("{first:?}..={last:?}"),
            });
        let symbols = if self.symbols.is_some() { joined(ranges, " | ") } else { "()".to_owned() };
        match &self.targets[..] {
            [only] => write!(f, "{symbols} => {only}"),
            targets => write!(f, "{symbols} => [{}]", joined(targets, ", ")),
        }
    }
}
