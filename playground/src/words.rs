//! Words and texts against a language: verdicts, a run, matches, and a counterexample.

use automata_cli::bounded;
use automata_cli::class;
use automata_cli::error::{Error, Result};
use automata_cli::session::Origin;
use automata_cli::spelling::{self, shorten, visible};
use automata_cli::subject;
use automata_core::lower::program::text::Span;
use automata_core::lower::{Arena, Input, Methods, Options, Plan};
use automata_core::{AcceptedBy, Relation, SymbolSet};
use automata_runtime::__private::direct::{Found, Searches};
use serde_json::{Value, json};

use crate::operand::{Operand, Subject};
use crate::stages::View;

/// The most matches that are marked.
const MATCHES: usize = 200;
/// The most symbols that a run shows on either side of its place.
const CONTEXT: usize = 30;
/// The longest word on which languages that need not be regular are compared.
const COMPARED: usize = 8;

pub fn verdicts(subject: &Subject, texts: &[String]) -> Result<Value> {
    let verdict = |text: &String| {
        let word = subject.words.read(text)?;
        let stray = word.chars().find(|&symbol| !subject.words.alphabet.contains(symbol));
        Ok(json!({
            "word": spelling::word(&shorten(&word, 2 * CONTEXT)),
            "accepted": subject.subject.accepts(&word)?,
            "stray": stray.map(|symbol| spelling::word(&symbol.to_string())),
        }))
    };
    texts.iter().map(verdict).collect()
}

/// Where the automaton of `view` is after `index` symbols, or where its run ends if that is sooner.
pub fn trace(subject: &Subject, view: View, text: &str, index: usize) -> Result<Value> {
    let machine = view.machine(subject)?;
    let (nfa, word) = (machine.to_nfa()?, subject.words.read(text)?);
    let (mut count, mut states) = (0, Vec::new());
    let symbols: Vec<char> = word.chars().collect();
    // A run that meets a symbol outside the alphabet stops short, with no state left.
    let mut run = nfa.run(&word);
    while count <= symbols.len() {
        let now = run.next().map(|now| now.state).unwrap_or_default();
        let is_stuck = now.is_empty();
        if count <= index {
            states = now;
        }
        count += 1;
        if is_stuck {
            break;
        }
    }
    let index = index.min(count - 1);
    let spell = |symbols: &[char]| visible(&String::from_iter(symbols));
    let cut = index.saturating_sub(CONTEXT);
    let name = |&state| visible(&machine.name(state).to_string());
    Ok(json!({
        "index": index,
        "count": count,
        "read": format!("{}{}", if cut > 0 { "…" } else { "" }, spell(&symbols[cut..index])),
        "rest": shorten(&spell(&symbols[index..]), CONTEXT),
        "states": states.iter().map(|state| state.index()).collect::<Value>(),
        "names": shorten(&states.iter().map(name).collect::<Vec<_>>().join(", "), 300),
        "accepting": states.iter().any(|&state| nfa.is_accepting(state)),
    }))
}

/// The groups of each match, by the engines that `regex!` runs, in JavaScript's offsets.
pub fn search(subject: &Subject, haystack: &str) -> Result<Value> {
    let not_regex = || Error::new("only regex syntax has groups");
    let Origin::Regex(pattern) = &subject.language()?.origin else { return Err(not_regex()) };
    let limits = subject.session.limits;
    let options = Options { limits, methods: Methods::Searches, ..Options::default() };
    let arena = Arena::new();
    let plan = Plan::for_regex(&arena, pattern, Input::Text, options)?;
    let mut found = Found::new(&plan.program).ok_or_else(not_regex)?;

    let (mut offsets, mut units) = (Vec::new(), 0);
    for symbol in haystack.chars() {
        offsets.resize(offsets.len() + symbol.len_utf8(), units);
        units += symbol.len_utf16();
    }
    offsets.push(units);
    let place = |span: Option<Span>| json!(span.map(|at| [offsets[at.start], offsets[at.end]]));

    let (mut searches, mut matches) = (Searches::new(&plan.program, haystack), Vec::new());
    let mut count = 0;
    while searches.next_captures(&mut found).is_some() {
        count += 1;
        if count <= MATCHES {
            matches.push(found.groups().map(place).collect::<Value>());
        }
    }
    Ok(json!({"names": pattern.group_names(), "matches": matches, "count": count}))
}

/// Both operands are read over one alphabet, so that `Σ` and a complement mean the same in each.
pub fn compare(first: &Operand, second: &Operand) -> Result<Value> {
    let mut left = first.read()?;
    let known = Some(left.subject.symbols()).filter(|symbols| *symbols != SymbolSet::unicode());
    let mut right = second.read().or_else(|error| second.read_over(known).map_err(|_| error))?;
    let (described, joint) =
        (right.describe(), left.subject.symbols().union(&right.subject.symbols()));
    let mut is_widened = false;
    for (own, operand) in [(&mut left, first), (&mut right, second)] {
        let wider = own
            .language()
            .ok()
            .and_then(|language| own.session.widened_to(&operand.source(), language, &joint));
        if let Some(wider) = wider {
            (own.subject, is_widened) = (subject::Subject::Regular(Box::new(wider)), true);
        }
    }
    let is_exact = left.language().and(right.language()).is_ok();
    let found = bounded::counterexample(
        &left.session,
        [&left.subject, &right.subject],
        Relation::Equivalent,
        Some(COMPARED),
    )?;
    let is_empty = left.language().is_ok_and(|language| language.nfa.shortest_accepted().is_none());
    Ok(json!({
        "second": described,
        "difference": found.map(|(word, side)| json!({"word": spelling::word(&word), "first": side == AcceptedBy::Left})),
        "caveat": (!is_exact).then(|| bounded::caveat(COMPARED)),
        "alphabet": is_widened.then(|| class::brief(&joint)),
        "isEmpty": is_empty,
    }))
}
