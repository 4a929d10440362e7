//! `pump`: the split that the pumping lemma promises, or the game that shows that there is none.

use automata_core::Dfa;
use serde_json::{Value, json};

use super::Answer;
use super::output::page;
use super::run::stray_note;
use crate::args::Pump;
use crate::error::{Error, Result, cite};
use crate::game::{Referee, Split};
use crate::operand::Context;
use crate::page::{Block, Text, text};
use crate::read::word::WordReader;
use crate::spelling::{self, counted, shorten};
use crate::steps::Working;
use crate::subject::Subject;
use crate::write::Format;

/// The most characters of a word in a row of the game.
const SHOWN: usize = 60;

pub fn pump(context: &Context, options: &Pump) -> Result<Answer> {
    let (subject, reader) = context.subject(&options.operand.text)?;
    let word = options.word.as_ref().map(|word| reader.read(word)).transpose()?;
    let game = Game { context, reader: &reader, listed: options.limit, format: options.format };
    match (subject, options.length.map(usize::from)) {
        (Subject::Regular(language), length) => {
            let dfa = context.session.minimal(&language)?;
            match length {
                Some(length) => game.play(Referee::Automaton(&dfa, 0), word, length),
                None => game.split(&dfa, &word.unwrap_or_default()),
            }
        }
        (Subject::Sampled(beyond), Some(length)) => {
            game.play(Referee::of_grammar(beyond.sampled()), word, length)
        }
        (Subject::Sampled(beyond), None) => {
            Err(Error::new(format!("this {} has no known pumping length", beyond.kind()))
                .help("give one to play against, as in `--length 3`"))
        }
    }
}

struct Game<'a> {
    context: &'a Context<'a>,
    reader: &'a WordReader,
    /// The most splits to list.
    listed: usize,
    format: Format,
}

impl Game<'_> {
    /// The split at the first state that `word` repeats.
    fn split(&self, dfa: &Dfa, word: &str) -> Result<Answer> {
        let (length, accepted) = (dfa.pumping_length(), dfa.accepts(word));
        let mut json =
            json!({"pumping_length": length, "accepted": accepted, "split": Value::Null});
        let Some(split) = dfa.pump(word) else {
            let reason = if accepted {
                format!("repeats no state, and is shorter than the pumping length of {length}")
            } else {
                format!("is not in the language{}", stray_note(word, &dfa.alphabet().symbols()))
            };
            return self.no_split(&format!("{} {reason}", spelling::word(word)), json);
        };
        json["split"] = json!({"x": split.x, "y": split.y, "z": split.z});
        let (x, y, z) = (split.x.clone(), split.y.clone(), split.z.clone());
        let words =
            [("x", x), ("y", y), ("z", z), ("xz", split.pumped(0)), ("xyyz", split.pumped(2))];
        let mut rows = vec![vec!["pumping length".into(), length.to_string().into()]];
        rows.extend(words.map(|(name, word)| vec![Text::formula(name), Text::word(&word)]));
        self.answer(true, vec![Block::table(&[], rows)], json)
    }

    fn play(&self, mut referee: Referee, word: Option<String>, length: usize) -> Result<Answer> {
        self.context.console.working_on("playing the pumping game");
        let word = match word {
            Some(word) => Some(word),
            None => referee.choose_word(length, self.context.session.limits)?,
        };
        let Some(word) = word else {
            let reason =
                format!("the language has no word of {} or more", counted(length, "symbol"));
            return self.no_game(length, None, &reason);
        };
        if !referee.accepts(&word)? {
            let note = stray_note(&word, &self.reader.alphabet);
            let reason = format!("{} is not in the language{note}", spelling::word(&word));
            return self.no_game(length, Some(&word), &reason);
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
        let [bound, filled] = [format!("|xy| ≤ {length}"), "y ≠ ε".to_owned()].map(Text::formula);
        let head = Block::line(text![
            "the splits of ",
            Text::word(&word),
            " with ",
            bound,
            " and ",
            filled
        ]);
        let blocks = [
            vec![head, Block::Gap],
            self.table(&splits, &stays),
            vec![Block::Gap, Block::Paragraph(note.clone())],
        ];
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
        self.answer(pumping == 0, blocks.concat(), json)
    }

    fn table(&self, splits: &[Split], stays: &str) -> Vec<Block> {
        let show = |word: &str| Text::word(&shorten(word, SHOWN));
        let row = |split: &Split| {
            let [x, y, z] = split.parts.map(show);
            match split.power {
                Some(power) => vec![x, y, z, power.to_string().into(), show(&split.pumped(power))],
                None => vec![x, y, z, "-".into(), format!("none: {stays}").into()],
            }
        };
        let mut header = Vec::from(["x", "y", "z", "i"].map(Text::formula));
        header.push(text![Text::formula("xyⁱz"), ", which is not in the language"]);
        let rest = splits.len().checked_sub(self.listed).filter(|&rest| rest > 0);
        let cut = rest.map(|rest| {
            Block::line(format!("… and {}; raise `--limit` for more", counted(rest, "more split")))
        });
        [Block::Table { header, rows: splits.iter().take(self.listed).map(row).collect() }]
            .into_iter()
            .chain(cut)
            .collect()
    }

    fn no_game(&self, length: usize, word: Option<&str>, reason: &str) -> Result<Answer> {
        let json = json!({"pumping_length": length, "word": word, "accepted": false, "splits": [], "refuted": false});
        self.no_split(reason, json)
    }

    fn no_split(&self, reason: &str, json: Value) -> Result<Answer> {
        let verdict = if self.format == Format::Table {
            self.context.console.verdict(false, "no split")
        } else {
            "no split".to_owned()
        };
        self.answer(false, vec![Block::Paragraph(format!("{verdict}: {reason}"))], json)
    }

    fn answer(&self, yes: bool, blocks: Vec<Block>, json: Value) -> Result<Answer> {
        page(yes, blocks, json, (Working::unwanted(), None), self.format)
    }
}
