//! A language in, an expression that is itself an operand out.

use std::collections::{HashMap, HashSet};

use automata_core::{Expression, Lookalike, StateId};

use crate::error::{Error, Result, cite};
use crate::machine::{Label, Machine, Name, State, primed};
use crate::read::{Spelling, cells, pasted, plain};
use crate::session::{Language, Origin, Session};
use crate::spelling::{shorten, visible};
use crate::steps::Working;
use crate::write::Notation;

/// The largest alphabet for which textbook notation, which has no classes, is the default.
const TEXTBOOK_ALPHABET: usize = 36;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "command", derive(clap::ValueEnum))]
pub enum Method {
    /// Eliminate the states one by one
    Elimination,
    /// Fill the tables R(i,j,k)
    Kleene,
    /// Eliminate all but the start and one accepting state, and then apply a formula
    TwoStates,
}

/// The notation that suits `language`.
pub fn usual_notation(language: &Language) -> Notation {
    match language.origin {
        Origin::Regex(_) => Notation::Regex,
        Origin::Written(_) if language.nfa.alphabet().symbols().len() > TEXTBOOK_ALPHABET => {
            Notation::Regex
        }
        _ => Notation::Textbook,
    }
}

/// The shortest expression that state elimination finds, on any of several automata.
pub fn shortest(session: &Session, language: &Language, notation: Notation) -> Result<String> {
    (session.progress)("eliminating states");
    operand(&language.nfa.to_expression(session.limits)?, notation)
}

/// The expression that `method` gives on the language's own automaton. `order` lists the states that
/// come first, with commas between them.
pub fn by_method(
    session: &Session,
    language: &Language,
    (method, order): (Method, &str),
    notation: Notation,
    working: &mut Working,
) -> Result<String> {
    let mut machine = session.automaton(language);
    let end = (method == Method::TwoStates).then(|| only_end(&mut machine, working));
    let (nfa, listed) = (machine.to_nfa()?, states(&machine, order)?);
    // The states inside an arrow that reads a word or an expression are not the author's.
    let inner = machine.ids().filter(|id| machine.states[id.index()].inner && !listed.contains(id));
    let inner: Vec<_> = inner.collect();
    (session.progress)("finding the expression");
    let expression = match (method, end) {
        (_, Some(end)) => {
            let kept = [machine.start, end];
            let first: HashSet<_> = inner.iter().chain(&listed).collect();
            let others = machine.ids().filter(|id| !first.contains(id));
            let order =
                inner.iter().chain(&listed).copied().chain(others).filter(|id| !kept.contains(id));
            let mut elimination =
                nfa.elimination(&order.chain(kept).collect::<Vec<_>>(), session.limits)?;
            inner.iter().try_for_each(|_| elimination.advance().map(drop))?;
            let expression = elimination.clone().finish()?;
            working.two_states(&machine, end, elimination, notation)?;
            expression
        }
        (Method::Elimination | Method::TwoStates, _) => {
            let mut elimination =
                nfa.elimination(&[&inner[..], &listed].concat(), session.limits)?;
            inner.iter().try_for_each(|_| elimination.advance().map(drop))?;
            let expression = elimination.clone().finish()?;
            working.elimination(&machine, elimination, notation)?;
            expression
        }
        (Method::Kleene, _) => {
            let recurrence = nfa.recurrence(&listed, session.limits)?;
            let expression = recurrence.clone().finish()?;
            working.recurrence(&machine, recurrence, notation)?;
            expression
        }
    };
    operand(&expression, notation)
}

/// The one accepting state, which is not the start. It is added if `machine` has no such state.
fn only_end(machine: &mut Machine, working: &mut Working) -> StateId {
    let accepting: Vec<_> =
        machine.ids().filter(|id| machine.states[id.index()].accepting).collect();
    if let [only] = accepting[..]
        && only != machine.start
    {
        return only;
    }
    let end = StateId::new(machine.states.len());
    let name =
        primed("accept", |name| machine.states.iter().any(|state| state.name.to_string() == name));
    for id in &accepting {
        let state = &mut machine.states[id.index()];
        state.accepting = false;
        state.moves.push((Label::Epsilon, end));
    }
    machine.states.push(State::new(Name::Text(name), true));
    let added: Vec<_> = accepting.into_iter().map(|from| (from, end)).collect();
    working.joined("Add one accepting state, and lead the old ones to it", machine, &added);
    end
}

fn states(machine: &Machine, order: &str) -> Result<Vec<StateId>> {
    let ids: HashMap<_, _> = machine.ids().map(|id| (machine.name(id).to_string(), id)).collect();
    let (mut states, mut seen) = (Vec::new(), HashSet::new());
    for name in cells::members(order) {
        // LaTeX's `q_0` has been read as `q0`.
        let &state = ids
            .get(&name)
            .or_else(|| ids.get(&name.replace(['_', '{', '}'], "")))
            .ok_or_else(|| {
                let all: Vec<_> =
                    machine.states.iter().map(|state| state.name.to_string()).collect();
                Error::new(format!("`--order` names {}, which is not a state", cite(&name)))
                    .help(format!("the states are {}", visible(&shorten(&all.join(","), 200))))
            })?;
        if !seen.insert(state) {
            return Err(Error::new(format!("`--order` names {} twice", cite(&name))));
        }
        states.push(state);
    }
    Ok(states)
}

fn operand(expression: &Expression, notation: Notation) -> Result<String> {
    let text = notation.print(expression)?;
    Ok(if notation == Notation::Regex { format!("/{text}/") } else { unmistakable(text) })
}

/// Escapes the signs that would raise a warning. Brackets an expression that would be taken for a
/// path, a rule or LaTeX, or whose last symbol a shell would trim.
fn unmistakable(mut textbook: String) -> String {
    let (mut escaped, mut chars) = (String::new(), textbook.chars());
    while let Some(c) = chars.next() {
        let is_lookalike = !c.is_ascii() && Lookalike::of(c.encode_utf8(&mut [0; 4])).is_some();
        let is_sign = pasted::is_punctuation(c) || is_lookalike || plain::is_typographic(c);
        escaped.extend(is_sign.then_some('\\').into_iter().chain([c]));
        escaped.extend((c == '\\').then(|| chars.next()).flatten());
    }
    textbook = escaped;
    let is_plain = Spelling::of(&textbook) == Spelling::Textbook
        && plain::of(&textbook).is_ok_and(|plain| plain.text == textbook)
        && !textbook.ends_with(char::is_whitespace);
    if is_plain { textbook } else { format!("({textbook})") }
}
