//! `words`, `classes` and `pump`: the commands that answer with words of a language.

use automata_core::StateId;
use serde_json::{Value, json};

use super::Answer;
use super::run::stray_note;
use crate::args::{Classes, Words};
use crate::error::{Error, Result};
use crate::operand::{self, Context};
use crate::spelling::{self, columns, counted};

/// The most bytes in a list of words.
const LIST_LIMIT: usize = 64 << 20;

/// Collects `words`, which may be endless or each very long.
fn list(words: impl Iterator<Item = String>) -> Result<Vec<String>> {
    let mut size = 0;
    let check = |word: String| {
        size += word.len() + size_of::<String>();
        let message = || format!("the words pass the limit of {} MiB", LIST_LIMIT >> 20);
        if size > LIST_LIMIT { Err(Error::new(message())) } else { Ok(word) }
    };
    words.map(check).collect()
}

pub fn words(context: &Context, options: &Words) -> Result<Answer> {
    let dfa = context.minimal(&context.language(&options.operand.text)?)?;
    context.console.working_on("listing and counting words");
    let longest = options.max_length.map(usize::from);
    let mut all = dfa.words().peekable();
    let fits = |word: &String| longest.is_none_or(|longest| word.chars().count() <= longest);
    let words = list(std::iter::from_fn(|| all.next_if(fits)).take(options.limit))?;
    let more = all.peek().is_some();
    let mut text: String = words.iter().map(|word| spelling::word(word) + "\n").collect();
    if more {
        text += "...\n";
    } else if words.is_empty() {
        text += "the language is empty\n";
    }

    let usual: Vec<_> = (0..=longest.unwrap_or(8)).collect();
    let (mut rows, mut counts) = (vec![["length", "words"].map(String::from)], Vec::new());
    for &length in if options.count.is_empty() { &usual } else { &options.count } {
        let count = dfa.count_words(length, context.limits)?.to_string();
        counts.push(json!({"length": length, "count": count}));
        rows.push([length.to_string(), count]);
    }
    text += &format!("\n{}", columns(&rows));
    Ok(Answer::new(true, text, json!({"words": words, "more": more, "counts": counts})))
}

pub fn classes(context: &Context, options: &Classes) -> Result<Answer> {
    let classes = context.minimal(&context.language(&options.operand.text)?)?.nerode_classes();
    context.console.working_on("finding distinguishing suffixes");
    let dfa = classes.dfa();
    let representatives = list(dfa.states().map(|class| classes.representative(class)))?;
    let name = |class: StateId| dfa.state_name(class);
    let mut rows = vec![["class", "shortest word", "in the language"].map(String::from)];
    let mut listed = Vec::new();
    for (class, word) in dfa.states().zip(&representatives) {
        let accepting = dfa.is_accepting(class);
        rows.push([name(class), spelling::word(word), if accepting { "yes" } else { "no" }.into()]);
        listed.push(json!({"name": name(class), "representative": word, "accepting": accepting}));
    }
    let mut text = columns(&rows);

    let compared: Vec<_> = dfa.states().take(options.limit.into()).collect();
    let mut suffixes = Vec::new();
    if let [earlier @ .., _] = &compared[..]
        && !earlier.is_empty()
    {
        let header = std::iter::once(String::new()).chain(earlier.iter().copied().map(name));
        let mut rows = vec![header.collect::<Vec<_>>()];
        for &later in &compared[1..] {
            let mut row = vec![name(later)];
            for &class in &compared[..later.index()] {
                let suffix = classes.distinguishing_suffix(class, later, context.limits)?;
                row.extend(suffix.as_deref().map(spelling::word));
                suffixes.push(json!({"between": [name(class), name(later)], "suffix": suffix}));
            }
            rows.push(row);
        }
        text += &format!("\nsuffixes that tell two classes apart\n{}", columns(&rows));
    }
    if compared.len() < dfa.state_count() {
        text += &format!(
            "only {} are compared; raise `--limit` for more\n",
            counted(compared.len(), "class")
        );
    }
    Ok(Answer::new(true, text, json!({"classes": listed, "suffixes": suffixes})))
}

pub fn pump(context: &Context, operand: &str, word: &str) -> Result<Answer> {
    let dfa = context.minimal(&context.language(operand)?)?;
    let alphabet = dfa.alphabet().symbols();
    let word = operand::word(word, &alphabet);
    let (length, accepted) = (dfa.pumping_length(), dfa.accepts(word));
    let mut json = json!({"pumping_length": length, "accepted": accepted, "split": Value::Null});
    let Some(split) = dfa.pump(word) else {
        let reason = if accepted {
            format!("repeats no state, and is shorter than the pumping length of {length}")
        } else {
            format!("is not in the language{}", stray_note(word, &alphabet))
        };
        let verdict = context.console.verdict(false, "no split");
        return Ok(Answer::new(
            false,
            format!("{verdict}: {} {reason}\n", spelling::word(word)),
            json,
        ));
    };
    json["split"] = json!({"x": split.x, "y": split.y, "z": split.z});
    let (x, y, z) = (split.x.clone(), split.y.clone(), split.z.clone());
    let words = [("x", x), ("y", y), ("z", z), ("xz", split.pumped(0)), ("xyyz", split.pumped(2))];
    let mut rows = vec![["pumping length".to_owned(), length.to_string()]];
    rows.extend(words.map(|(name, word)| [name.to_owned(), spelling::word(&word)]));
    Ok(Answer::new(true, columns(&rows), json))
}
