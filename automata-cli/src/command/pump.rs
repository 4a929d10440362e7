//! `pump`: the split that the pumping lemma promises, or the game that shows that there is none.

use automata_core::Dfa;
use serde_json::{Value, json};

use super::Answer;
use super::run::stray_note;
use crate::args::Pump;
use crate::error::{Error, Result, cite};
use crate::game::{Referee, Split};
use crate::operand::{Context, Subject, WordReader};
use crate::spelling::{self, columns, counted, shorten};

/// The most characters of a word in a row of the game.
const SHOWN: usize = 60;

pub fn pump(context: &Context, options: &Pump) -> Result<Answer> {
    let (subject, reader) = context.subject(&options.operand.text)?;
    let word = options.word.as_ref().map(|word| reader.read(word));
    let game = Game { context, reader: &reader, listed: options.limit };
    match (subject, options.length.map(usize::from)) {
        (Subject::Regular(language), length) => {
            let dfa = context.session.minimal(&language)?;
            match length {
                Some(length) => game.play(Referee::Automaton(&dfa, 0), word, length),
                None => Ok(split(context, &dfa, &word.unwrap_or_default())),
            }
        }
        (Subject::ContextFree(grammar), Some(length)) => {
            game.play(Referee::of_grammar(&grammar), word, length)
        }
        (Subject::ContextFree(_), None) => {
            Err(Error::new("this grammar has no known pumping length")
                .help("give one to play against, as in `--length 3`"))
        }
    }
}

fn split(context: &Context, dfa: &Dfa, word: &str) -> Answer {
    let (length, accepted) = (dfa.pumping_length(), dfa.accepts(word));
    let mut json = json!({"pumping_length": length, "accepted": accepted, "split": Value::Null});
    let Some(split) = dfa.pump(word) else {
        let reason = if accepted {
            format!("repeats no state, and is shorter than the pumping length of {length}")
        } else {
            format!("is not in the language{}", stray_note(word, &dfa.alphabet().symbols()))
        };
        let verdict = context.console.verdict(false, "no split");
        return Answer::new(false, format!("{verdict}: {} {reason}\n", spelling::word(word)), json);
    };
    json["split"] = json!({"x": split.x, "y": split.y, "z": split.z});
    let (x, y, z) = (split.x.clone(), split.y.clone(), split.z.clone());
    let words = [("x", x), ("y", y), ("z", z), ("xz", split.pumped(0)), ("xyyz", split.pumped(2))];
    let mut rows = vec![["pumping length".to_owned(), length.to_string()]];
    rows.extend(words.map(|(name, word)| [name.to_owned(), spelling::word(&word)]));
    Answer::new(true, columns(&rows), json)
}

struct Game<'a> {
    context: &'a Context<'a>,
    reader: &'a WordReader<'a>,
    /// The most splits to list.
    listed: usize,
}

impl Game<'_> {
    fn play(&self, mut referee: Referee, word: Option<String>, length: usize) -> Result<Answer> {
        self.context.console.working_on("playing the pumping game");
        let word = match word {
            Some(word) => Some(word),
            None => referee.choose_word(length, self.context.session.limits)?,
        };
        let Some(word) = word else {
            return Ok(self.no_game(
                length,
                None,
                &format!("the language has no word of {} or more", counted(length, "symbol")),
            ));
        };
        if !referee.accepts(&word)? {
            let note = stray_note(&word, &self.reader.alphabet);
            return Ok(self.no_game(
                length,
                Some(&word),
                &format!("{} is not in the language{note}", spelling::word(&word)),
            ));
        }
        if word.chars().count() < length {
            return Err(Error::new(format!(
                "{} is shorter than the pumping length of {length}",
                cite(&word)
            ))
            .help("the lemma says nothing of such a word; give a longer one, or none"));
        }
        let splits = referee.play(&word, length)?;
        let pumping = splits.iter().filter(|split| split.power.is_none()).count();
        let is_exact = matches!(referee, Referee::Automaton(..));
        let stays = if is_exact {
            "every power stays in".to_owned()
        } else {
            format!("every power up to {} stays in", referee.last_power(&word))
        };
        let note = match (pumping, is_exact) {
            (0, true) => format!(
                "No split pumps, so {length} is not a pumping length. The language is regular, so a larger one is."
            ),
            (0, false) => format!(
                "No split pumps, so {length} is not a pumping length. That the language is not regular needs\n\
                 such a word for every length: this is evidence, not proof."
            ),
            (_, true) => format!(
                "With {} of them pumping, this word does not refute the length {length}.",
                pumping
            ),
            (_, false) => format!(
                "With {pumping} of them pumping as far as was tried, this word does not refute the length {length}.\n\
                 That is evidence, not proof: a greater power or another word may."
            ),
        };
        let head =
            format!("the splits of {} with |xy| ≤ {length} and y ≠ ε", spelling::word(&word));
        let text = format!("{head}\n\n{}\n{note}\n", self.table(&splits, &stays));
        let split = |split: &Split| {
            let [x, y, z] = split.parts;
            json!({"x": x, "y": y, "z": z, "power": split.power, "pumped": split.power.map(|power| split.pumped(power))})
        };
        let json = json!({
            "pumping_length": length,
            "word": word,
            "accepted": true,
            "splits": splits.iter().take(self.listed).map(split).collect::<Vec<_>>(),
            "more": splits.len() > self.listed,
            "refuted": pumping == 0,
            "proof": is_exact,
            "note": note.replace('\n', " "),
        });
        Ok(Answer::new(pumping == 0, text, json))
    }

    fn table(&self, splits: &[Split], stays: &str) -> String {
        let show = |word: &str| spelling::word(&shorten(word, SHOWN));
        let mut rows =
            vec![["x", "y", "z", "i", "xyⁱz, which is not in the language"].map(String::from)];
        for split in splits.iter().take(self.listed) {
            let [x, y, z] = split.parts.map(show);
            rows.push(match split.power {
                Some(power) => [x, y, z, power.to_string(), show(&split.pumped(power))],
                None => [x, y, z, "-".to_owned(), format!("none: {stays}")],
            });
        }
        match splits.len().saturating_sub(self.listed) {
            0 => columns(&rows),
            rest => format!(
                "{}… and {}; raise `--limit` for more\n",
                columns(&rows),
                counted(rest, "more split")
            ),
        }
    }

    fn no_game(&self, length: usize, word: Option<&str>, reason: &str) -> Answer {
        let json = json!({"pumping_length": length, "word": word, "accepted": false, "splits": [], "refuted": false});
        Answer::new(
            false,
            format!("{}: {reason}\n", self.context.console.verdict(false, "no split")),
            json,
        )
    }
}
