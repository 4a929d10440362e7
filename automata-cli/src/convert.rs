//! A language in, an expression that is itself an operand out.

use std::collections::{HashMap, HashSet};

use automata_core::{Doubt, Expression, Pattern, StateId};

use crate::error::{Error, Result, cite};
use crate::machine::Machine;
use crate::read::{Spelling, cells};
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
    let machine = session.automaton(language);
    let (nfa, listed) = (machine.to_nfa()?, states(&machine, order)?);
    // The states inside an arrow that reads a word or an expression are not the author's.
    let inner = machine.ids().filter(|id| machine.states[id.index()].inner && !listed.contains(id));
    let inner: Vec<_> = inner.collect();
    (session.progress)("finding the expression");
    let expression = match method {
        Method::Elimination => {
            let mut elimination =
                nfa.elimination(&[&inner[..], &listed].concat(), session.limits)?;
            inner.iter().try_for_each(|_| elimination.advance().map(drop))?;
            let expression = elimination.clone().finish()?;
            working.elimination(&machine, elimination, notation)?;
            expression
        }
        Method::Kleene => {
            let recurrence = nfa.recurrence(&listed, session.limits)?;
            let expression = recurrence.clone().finish()?;
            working.recurrence(&machine, recurrence, notation)?;
            expression
        }
    };
    operand(&expression, notation)
}

fn states(machine: &Machine, order: &str) -> Result<Vec<StateId>> {
    let ids: HashMap<_, _> = machine.ids().map(|id| (machine.name(id).to_string(), id)).collect();
    let (mut states, mut seen) = (Vec::new(), HashSet::new());
    for name in cells::members(order) {
        let &state = ids.get(&name).ok_or_else(|| {
            let all: Vec<_> = machine.states.iter().map(|state| state.name.to_string()).collect();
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

/// Escapes the signs that would raise a warning. Brackets an expression that would be taken for an
/// option, a path, a regex or a rule, or whose last symbol a shell would trim.
fn unmistakable(mut textbook: String) -> String {
    let doubts = Pattern::printed(&textbook, None, None).map_or(Vec::new(), |(_, doubts)| doubts);
    let sign = |doubt: &Doubt| textbook[doubt.span.clone()].parse::<char>().ok();
    let signs: Vec<_> =
        doubts.iter().filter_map(sign).filter(|c| !c.is_ascii_alphanumeric()).collect();
    for sign in signs {
        textbook = textbook.replace(sign, &format!("\\{sign}"));
    }
    let is_plain = Spelling::of(&textbook) == Spelling::Textbook
        && !textbook.starts_with('-')
        && !textbook.ends_with(char::is_whitespace);
    if is_plain { textbook } else { format!("({textbook})") }
}
