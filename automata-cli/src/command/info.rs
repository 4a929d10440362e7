//! `info`.

use automata_core::SymbolSet;
use serde_json::json;

use super::Answer;
use super::matcher::Matcher;
use crate::class;
use crate::error::Result;
use crate::machine::flaws::Property;
use crate::operand::Context;
use crate::read::Content;
use crate::session::Origin;
use crate::spelling::{self, columns, counted, shorten};

pub fn info(context: &Context, operand: &str, explain: bool) -> Result<Answer> {
    let (is_automaton, language) = context.with_content(operand, |content| {
        Ok((matches!(content, Content::Machine(_)), context.session.language(content)?))
    })?;
    let nfa = &language.nfa;
    context.console.working_on("planning the matcher");
    let matcher = Matcher::new(&language, explain);
    let subsets = context.session.subset_construction(nfa).map_err(|mut error| {
        let size = format!("the NFA has {}", counted(nfa.state_count(), "state"));
        error.message += &format!("\n{size}, and {}", matcher.text().trim_end());
        error
    })?;
    let subsets = subsets.dfa();
    let minimal = context.session.minimize(subsets);
    let (live, complete) = (minimal.live_states(), minimal.state_count());
    let (shortest, finite) = (minimal.shortest_accepted(), minimal.is_finite());
    let universal = minimal.shortest_rejected().is_none();
    let (symbols, classes) = (nfa.alphabet().symbols(), nfa.alphabet().class_count());

    let dead = if live < complete { ", and a dead state" } else { "" };
    let kind = match (&shortest, finite, universal) {
        (None, ..) => "empty",
        (_, true, _) => "finite",
        (_, _, true) => "infinite: every word",
        _ => "infinite",
    };
    let all = symbols == SymbolSet::unicode();
    let alphabet = if all { "all of Unicode".to_owned() } else { class::brief(&symbols) };
    let mut rows = vec![
        ("alphabet", format!("{alphabet} ({})", counted(classes, "class"))),
        ("NFA", counted(nfa.state_count(), "state")),
        ("subset DFA", counted(subsets.live_states(), "state")),
        ("minimal DFA", counted(live, "state") + dead),
        ("language", kind.to_owned()),
    ];
    rows.extend(shortest.iter().map(|word| ("shortest word", spelling::word(&shorten(word, 200)))));
    let mut flaws = Vec::new();
    if let (true, Origin::Written(machine)) = (is_automaton, &language.origin) {
        for property in Property::ALL {
            let flaw = property.flaw(machine, context.session.limits)?;
            rows.push((
                property.name(),
                flaw.as_ref().map_or("yes".to_owned(), |flaw| format!("no: {flaw}")),
            ));
            flaws.push((property.name(), flaw));
        }
    }
    let rows: Vec<_> = rows.into_iter().map(|(name, value)| [name.to_owned(), value]).collect();
    let mut json = json!({
        "alphabet": class::bracketed(&symbols),
        "classes": classes,
        "nfa_states": nfa.state_count(),
        "dfa_states": subsets.live_states(),
        "states": live,
        "complete_states": complete,
        "empty": shortest.is_none(),
        "finite": finite,
        "universal": universal,
        "shortest_word": shortest,
        "matcher": matcher.json(),
    });
    for (property, flaw) in flaws {
        (json[property], json["flaws"][property]) = (json!(flaw.is_none()), json!(flaw));
    }
    Ok(Answer::new(true, format!("{}\n{}", columns(&rows), matcher.text()), json))
}
