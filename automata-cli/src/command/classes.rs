//! `classes`: the Myhill–Nerode classes of a regular language, or some of those of a grammar's.

use automata_core::StateId;
use serde_json::json;

use super::Answer;
use super::words::list;
use crate::args::Classes;
use crate::error::Result;
use crate::grammar::{Grammar, prefixes};
use crate::operand::{Context, Subject};
use crate::session::Language;
use crate::spelling::{self, columns, counted};

/// The most classes in the text.
const SHOWN: usize = 1_000;

struct Found {
    /// A word of each class, and whether it is in the language.
    classes: Vec<(String, bool)>,
    /// For each of the first classes, a suffix that tells it from each earlier class.
    suffixes: Vec<Vec<String>>,
}

pub fn classes(context: &Context, options: &Classes) -> Result<Answer> {
    let limit = options.limit.map(usize::from);
    match context.subject(&options.operand.text)?.0 {
        Subject::Regular(language) => {
            let found = of_language(context, &language, limit.unwrap_or(32))?;
            let mut text = found.text("shortest word");
            if found.suffixes.len() < found.classes.len() {
                let compared = counted(found.suffixes.len(), "class");
                text += &format!("only {compared} are compared; raise `--limit` for more\n");
            }
            Ok(Answer::new(true, text, found.json()))
        }
        Subject::ContextFree(grammar) => of_grammar(context, &grammar, limit.unwrap_or(10)),
    }
}

fn of_language(context: &Context, language: &Language, limit: usize) -> Result<Found> {
    let nerode = context.session.minimal(language)?.nerode_classes();
    context.console.working_on("finding distinguishing suffixes");
    let dfa = nerode.dfa();
    let words = list(dfa.states().map(|class| nerode.representative(class)))?;
    let classes =
        words.into_iter().zip(dfa.states().map(|class| dfa.is_accepting(class))).collect();
    let row = |later: StateId| {
        let suffix = |class| {
            Ok(nerode
                .distinguishing_suffix(class, later, context.session.limits)?
                .unwrap_or_default())
        };
        dfa.states().take(later.index()).map(suffix).collect()
    };
    Ok(Found { classes, suffixes: dfa.states().take(limit).map(row).collect::<Result<_>>()? })
}

fn of_grammar(context: &Context, grammar: &Grammar, limit: usize) -> Result<Answer> {
    context.console.working_on("telling prefixes apart");
    let prefixes = prefixes::told_apart(grammar, limit)?;
    let found = Found {
        classes: prefixes.iter().map(|prefix| (prefix.word.clone(), prefix.is_derived)).collect(),
        suffixes: prefixes.into_iter().map(|prefix| prefix.suffixes).collect(),
    };
    let count = found.classes.len();
    let outlook = if count == limit {
        "That there is no end to them, so that the language is not regular, is only suggested: this is\n\
         evidence, not proof. Raise `--limit` for more."
    } else {
        "No more were found among the prefixes of the first words. That is evidence, not proof, that the\n\
         language is regular."
    };
    let note = format!(
        "Each two of these are told apart, so any DFA for the language has at least {}.\n{outlook}",
        counted(count, "state")
    );
    let mut json = found.json();
    json["proof"] = json!(false);
    json["note"] = json!(note.replace('\n', " "));
    Ok(Answer::new(true, format!("{}\n{note}\n", found.text("prefix")), json))
}

fn name(class: usize) -> String {
    format!("q{class}")
}

impl Found {
    fn text(&self, heading: &str) -> String {
        let mut rows = vec![["class", heading, "in the language"].map(String::from)];
        for (class, (word, accepting)) in self.classes.iter().enumerate().take(SHOWN) {
            rows.push([
                name(class),
                spelling::word(word),
                if *accepting { "yes" } else { "no" }.into(),
            ]);
        }
        let mut text = columns(&rows);
        if self.classes.len() > SHOWN {
            text += &format!(
                "… and {}; `--json` has them all\n",
                counted(self.classes.len() - SHOWN, "more class")
            );
        }
        if self.suffixes.len() > 1 {
            let header =
                std::iter::once(String::new()).chain((0..self.suffixes.len() - 1).map(name));
            let mut rows = vec![header.collect::<Vec<_>>()];
            for (later, row) in self.suffixes.iter().enumerate().skip(1) {
                rows.push(
                    [name(later)]
                        .into_iter()
                        .chain(row.iter().map(|word| spelling::word(word)))
                        .collect(),
                );
            }
            text += &format!("\nsuffixes that tell two classes apart\n{}", columns(&rows));
        }
        text
    }

    fn json(&self) -> serde_json::Value {
        let class = |(class, (word, accepting)): (usize, &(String, bool))| json!({"name": name(class), "representative": word, "accepting": accepting});
        let mut suffixes = Vec::new();
        for (later, row) in self.suffixes.iter().enumerate() {
            let pair =
                |(class, suffix)| json!({"between": [name(class), name(later)], "suffix": suffix});
            suffixes.extend(row.iter().enumerate().map(pair));
        }
        json!({"classes": self.classes.iter().enumerate().map(class).collect::<Vec<_>>(), "suffixes": suffixes})
    }
}
