//! `classes`: the Myhill–Nerode classes of a regular language, or some of those of any other.

use automata_core::StateId;
use serde_json::{Value, json};

use super::output::page;
use super::words::list;
use super::{Answer, prefixes};
use crate::args::Classes;
use crate::error::{Error, Result};
use crate::grammar::prefixes::told_apart;
use crate::operand::Context;
use crate::page::{Block, Text};
use crate::sample::Sampled;
use crate::session::Language;
use crate::spelling::counted;
use crate::steps::Working;
use crate::subject::Subject;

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
    let (subject, reader) = context.subject(&options.operand.text)?;
    if !options.words.is_empty() {
        return prefixes::test(context, &subject, &reader, options);
    } else if options.shown.working(0).is_wanted() {
        return Err(Error::new("only `classes --words` has steps")
            .help("`show --steps` finds the classes by minimisation"));
    }
    let (blocks, json) = match subject {
        Subject::Regular(language) => {
            let found = of_language(context, &language, limit.unwrap_or(32))?;
            let mut blocks = found.blocks("shortest word");
            if found.suffixes.len() < found.classes.len() {
                let compared = counted(found.suffixes.len(), "class");
                blocks.push(Block::line(format!(
                    "only {compared} are compared; raise `--limit` for more"
                )));
            }
            (blocks, found.json())
        }
        Subject::Sampled(beyond) => of_sampled(context, beyond.sampled(), limit.unwrap_or(10))?,
    };
    page(true, blocks, json, (Working::unwanted(), None), options.format)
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

fn of_sampled(
    context: &Context,
    language: &dyn Sampled,
    limit: usize,
) -> Result<(Vec<Block>, Value)> {
    context.console.working_on("telling prefixes apart");
    let prefixes = told_apart(language, limit)?;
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
    Ok(([found.blocks("prefix"), vec![Block::Gap, Block::Paragraph(note)]].concat(), json))
}

fn name(class: usize) -> String {
    format!("q{class}")
}

impl Found {
    fn blocks(&self, heading: &str) -> Vec<Block> {
        let row = |(class, (word, accepting)): (usize, &(String, bool))| {
            vec![
                Text::name(name(class)),
                Text::word(word),
                if *accepting { "yes" } else { "no" }.into(),
            ]
        };
        let mut blocks = vec![Block::table(
            &["class", heading, "in the language"],
            self.classes.iter().enumerate().take(SHOWN).map(row),
        )];
        if self.classes.len() > SHOWN {
            let rest = counted(self.classes.len() - SHOWN, "more class");
            blocks.push(Block::line(format!("… and {rest}; `--json` has them all")));
        }
        if self.suffixes.len() > 1 {
            let header = [Text::default()]
                .into_iter()
                .chain((0..self.suffixes.len() - 1).map(name).map(Text::name))
                .collect();
            let row = |(later, row): (usize, &Vec<String>)| {
                [Text::name(name(later))]
                    .into_iter()
                    .chain(row.iter().map(|word| Text::word(word)))
                    .collect()
            };
            let rows = self.suffixes.iter().enumerate().skip(1).map(row).collect();
            blocks.extend([
                Block::Gap,
                Block::line("suffixes that tell two classes apart"),
                Block::Table { header, rows },
            ]);
        }
        blocks
    }

    fn json(&self) -> Value {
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
