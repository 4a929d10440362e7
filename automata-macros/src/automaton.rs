//! The states and moves of `automaton!` in, the matcher of its minimal DFA out.

use std::collections::BTreeSet;
use std::fmt;

use automata_core::plan::Input;
use automata_core::{FiveTuple, SymbolSet};
use proc_macro2::{Span, TokenStream};
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream, Parser};
use syn::{Error, Ident, LitChar, LitInt, Result, Token, braced, bracketed, parenthesized, token};

use crate::compile::{report, stand_in};
use crate::emit::{self, Matcher};
use crate::input::{Header, Item, Notation, Settings};

pub(crate) fn matcher(tokens: TokenStream) -> TokenStream {
    let header = |input: ParseStream<'_>| {
        let header = Header { runtime: input.parse()?, item: None };
        if input.peek2(Token![:]) || input.peek2(Token![=>]) {
            let message =
                "the automaton needs a name\nhelp: write `automaton! { Name { start: ... } }`";
            return Err(input.error(message));
        }
        Ok((Item::parse(input)?, header, input.parse::<TokenStream>()?))
    };
    let (item, mut header, rest) = match header.parse2(tokens) {
        Ok(parts) => parts,
        Err(error) => return error.into_compile_error(),
    };
    let name = header.item.insert(item).name.span();
    let body = |input: ParseStream<'_>| {
        let definition: Definition = input.parse()?;
        let options = Settings::parse(input, Notation::Regex(Input::Text))?.options;
        let nfa = definition.five_tuple(name)?.to_nfa();
        let dfa = nfa.determinize(options.limits).map_err(|error| report(name, error))?.minimize();
        Matcher::for_language(definition.to_string(), &dfa, Input::Text, options)
            .map_err(|error| report(name, error))
    };
    match body.parse2(rest) {
        Ok(matcher) => emit::declare(&header, &matcher, TokenStream::new()),
        Err(error) => stand_in(&header, &TokenStream::new(), Notation::Textbook, &error),
    }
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

    fn entry(&mut self, input: ParseStream<'_>) -> Result<()> {
        let key: State = input.parse()?;
        if input.parse::<Option<Token![:]>>()?.is_none() {
            input.parse::<Token![=>]>()?;
            let row;
            braced!(row in input);
            self.rows.push((key, list(&row)?));
            // As after a block in a `match`, the comma may be left out.
            return input.parse::<Option<Token![,]>>().map(drop);
        }
        let repeated = match key.name.as_str() {
            "start" => self.start.replace(input.parse()?).is_some(),
            "accept" => self.accept.replace(one_or_more(input)?).is_some(),
            _ => {
                return Err(Error::new(
                    key.span,
                    "expected `start:`, `accept:` or a row, `state => { ... }`",
                ));
            }
        };
        if repeated {
            return Err(Error::new(key.span, format!("`{key}` is given twice\nhelp: remove one")));
        }
        if input.is_empty() { Ok(()) } else { input.parse::<Token![,]>().map(drop) }
    }
}

impl Parse for Definition {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        let body;
        braced!(body in input);
        let mut definition = Self::default();
        while !body.is_empty() {
            definition.entry(&body)?;
        }
        Ok(definition)
    }
}

impl Parse for State {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        if let Some(number) = input.parse::<Option<LitInt>>()? {
            return Ok(Self { name: number.base10_digits().to_owned(), span: number.span() });
        }
        let name = input.call(Ident::parse_any);
        let name =
            name.map_err(|error| Error::new(error.span(), "expected the name of a state"))?;
        Ok(Self { name: name.unraw().to_string(), span: name.span() })
    }
}

impl Parse for Move {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        let symbols = if input.peek(token::Paren) {
            let nothing;
            parenthesized!(nothing in input);
            if !nothing.is_empty() {
                return Err(not_a_symbol(nothing.span()));
            }
            None
        } else {
            Some(symbols(input)?)
        };
        input.parse::<Token![=>]>()?;
        Ok(Self { symbols, targets: one_or_more(input)? })
    }
}

/// Characters and inclusive ranges of them, joined by `|` as in a `match`.
fn symbols(input: ParseStream<'_>) -> Result<SymbolSet> {
    let symbol = || input.parse::<LitChar>().map_err(|error| not_a_symbol(error.span()));
    let mut ranges = Vec::new();
    while ranges.is_empty() || input.parse::<Option<Token![|]>>()?.is_some() {
        let first = symbol()?;
        let is_range = input.parse::<Option<Token![..=]>>()?.is_some();
        let range = first.value()..=if is_range { symbol()?.value() } else { first.value() };
        if range.is_empty() {
            return Err(Error::new(
                first.span(),
                "this range is empty\nhelp: put the lower end first",
            ));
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
fn one_or_more(input: ParseStream<'_>) -> Result<Vec<State>> {
    if !input.peek(token::Bracket) {
        return Ok(vec![input.parse()?]);
    }
    let states;
    bracketed!(states in input);
    list(&states)
}

fn list<T: Parse>(input: ParseStream<'_>) -> Result<Vec<T>> {
    Ok(input.parse_terminated(T::parse, Token![,])?.into_iter().collect())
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
