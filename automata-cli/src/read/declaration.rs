//! Lines in; the parts of a 5-tuple that they state, such as `F = {q}`, and the other lines out.

use automata_core::{Lookalike, SymbolSet};

use super::cells::{Brackets, Separator};
use super::conventions::as_set;
use super::line::{Line, group, inside, is_comment, unnumbered};
use crate::error::{Error, Result};

/// The most bytes in the name of a part, such as `The set of accepting states`.
const KEY_LIMIT: usize = 48;

/// Some states, as they were written, and the line that names them.
#[derive(Clone, Debug)]
pub struct Listed {
    pub line: usize,
    pub names: Vec<String>,
}

#[derive(Clone, Debug, Default)]
pub struct Declarations {
    pub states: Option<Listed>,
    pub alphabet: Option<SymbolSet>,
    pub start: Option<Listed>,
    pub accepting: Option<Listed>,
    /// The fourth part of `M = (Q, Σ, δ, q0, F)`, which may be a state or only stand for one.
    pub likely_start: Option<String>,
    /// The third part of such a tuple and its line, where that part is the set of moves itself.
    pub moves: Option<(usize, String)>,
    /// `S = {…}`, which in some books is the states and in others the start states.
    letter_s: Option<Listed>,
    /// The first line that states a part a second time.
    repeated: Option<usize>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Part {
    States,
    Alphabet,
    Start,
    Accepting,
    Moves,
    LetterS,
    /// Any other name, which may be that of the whole tuple.
    Other,
}

impl Declarations {
    pub fn take<'a>(lines: &[Line<'a>]) -> (Self, Vec<Line<'a>>) {
        let (mut all, mut others) = (Self::default(), Vec::new());
        let mut place = 0;
        while let Some(&(number, text)) = lines.get(place) {
            let could_be_one = (text.contains(['=', ':'])
                || text.contains("tate")
                || text.trim_start().starts_with("({"))
                && !is_comment(text);
            let whole = could_be_one.then(|| wrapped(&lines[place..])).flatten();
            if let Some((whole, count)) = whole
                && all.read_line(number, &whole).is_some()
            {
                place += count;
                continue;
            }
            place += 1;
            match could_be_one.then(|| all.read_line(number, text)).flatten() {
                Some("") => {}
                Some(rest) => others.push((number, rest)),
                None => others.push((number, text)),
            }
        }
        match (all.letter_s.take(), &all.states, &all.start) {
            (Some(listed), None, Some(_)) => all.states = Some(listed),
            (Some(listed), None, None) if listed.names.len() > 1 => all.states = Some(listed),
            (Some(listed), _, None) => all.start = Some(listed),
            _ => {}
        }
        (all, others)
    }

    pub fn check(&self) -> Result<()> {
        let repeated =
            |line| Error::at(line, "an earlier line has already given this part of the automaton");
        self.repeated
            .map_or(Ok(()), |line| Err(repeated(line).help("list all its members on one line")))
    }

    /// Takes the declarations that start `text`, and returns the rest, or `None` if there are none.
    fn read_line<'t>(&mut self, line: usize, text: &'t str) -> Option<&'t str> {
        let mut rest = named_tuple(text).unwrap_or_else(|| filled(unnumbered(text)));
        let mut has_read = false;
        loop {
            if let Some(after) = self.sentence(line, rest) {
                (rest, has_read) = (filled(after), true);
                continue;
            }
            let unnamed = rest.starts_with("({").then_some((Part::Other, rest));
            let Some((part, after)) = unnamed.or_else(|| key(rest)) else { break };
            if part == Part::Moves {
                // What follows is the moves themselves, or words about them.
                let is_about = after.is_empty()
                    || after.contains('×')
                    || after
                        .split(' ')
                        .any(|word| word.len() > 3 && word.starts_with(char::is_lowercase));
                if after.starts_with('{') && after.len() == 1
                    || after.starts_with(['{', '(']) && after.contains(',')
                {
                    return Some(after);
                }
                return (is_about || has_read).then_some("");
            }
            let (value, after) = value(after);
            if !self.set(part, line, value) {
                break;
            }
            (rest, has_read) = (filled(after), true);
        }
        // Words may follow a declaration, as in `F = {q}, and the moves are these:`.
        has_read.then_some(if rest.contains(['=', '{']) { rest } else { "" })
    }

    /// Reads `q0 is the start state`, and returns the rest.
    fn sentence<'t>(&mut self, line: usize, text: &'t str) -> Option<&'t str> {
        let (name, rest) = text.split_once(" is ").filter(|(name, _)| !name.contains(' '))?;
        let (words, rest) = rest.split_once(" state")?;
        let part = part(&format!("{words} state"))
            .filter(|part| matches!(part, Part::Start | Part::Accepting))?;
        self.set(part, line, name);
        Some(rest)
    }

    /// Books put the moves in different places among the five parts, and agree on the others.
    fn tuple(&mut self, line: usize, mut parts: Vec<String>) {
        let is_listed =
            |own: &str| own.starts_with('{') && own.contains('(') && own.matches(',').count() > 1;
        let is_named = |own: &str| part(unindexed(own)) == Some(Part::Moves);
        let moves = parts.remove((3..5).find(|&place| is_named(&parts[place])).unwrap_or(2));
        self.moves = is_listed(&moves).then_some((line, moves)).or(self.moves.take());
        for (part, value) in
            [(Part::States, 0), (Part::Alphabet, 1), (Part::Start, 2), (Part::Accepting, 3)]
        {
            if parts[value].starts_with('{') || part == Part::Accepting && parts[value] == "∅" {
                self.set(part, line, &parts[value]);
            }
        }
        // A start such as `{p}` may also be one state of a subset construction.
        self.start.take_if(|start| {
            start.line == line && parts[0].contains(&parts[2]) && parts[0] != parts[2]
        });
        self.likely_start = Some(parts.remove(2));
    }

    /// Returns whether `value` is one that `part` can have.
    fn set(&mut self, part: Part, line: usize, value: &str) -> bool {
        let tuple = inside(value, "(", ")").or_else(|| inside(value, "⟨", "⟩"));
        if let Some(tuple) = tuple.map(items).filter(|tuple| tuple.len() == 5) {
            self.tuple(line, tuple);
            return true;
        }
        let slot = match part {
            _ if value.is_empty() => return false,
            Part::Alphabet => {
                self.alphabet = as_set(value);
                return true;
            }
            Part::States => &mut self.states,
            Part::Start => &mut self.start,
            Part::Accepting => &mut self.accepting,
            Part::LetterS => &mut self.letter_s,
            Part::Moves | Part::Other => return false,
        };
        let names = names(value);
        match slot {
            Some(earlier) if part == Part::Accepting && !value.starts_with('{') => {
                earlier.names.extend(names)
            }
            Some(earlier) if earlier.names != names => self.repeated = self.repeated.or(Some(line)),
            _ => *slot = Some(Listed { line, names }),
        }
        true
    }
}

/// A tuple, or a set of states or symbols, that starts on the first of `lines` and ends on a later
/// one, as one line, and the number of lines that it takes.
fn wrapped(lines: &[Line]) -> Option<(String, usize)> {
    /// The most lines of a tuple.
    const TUPLE_LINES: usize = 200;
    let (part, value) = key(filled(unnumbered(lines[0].1)))?;
    let count = if value.starts_with("({") && group(value).is_none() {
        let is_closed = |depth: &mut isize, line: &Line| {
            *depth += line.1.matches('(').count() as isize - line.1.matches(')').count() as isize;
            Some(*depth <= 0)
        };
        1 + lines.iter().take(TUPLE_LINES).scan(0, is_closed).position(|is_closed| is_closed)?
    } else {
        let is_open = !matches!(part, Part::Moves | Part::Other)
            && value.starts_with('{')
            && !value.contains('}');
        let mut rest = lines[1..].iter().take_while(|line| is_open && !line.1.contains(['=', ':']));
        2 + rest.position(|line| line.1.contains('}'))?
    };
    Some((lines[..count].iter().map(|line| line.1).collect::<Vec<_>>().join(" "), count))
}

/// The part of a sentence such as `Consider the DFA M = (…)` that starts with the tuple's name.
fn named_tuple(text: &str) -> Option<&str> {
    let (before, value) =
        text.split_once(" = ").filter(|(before, _)| !before.contains([':', '=']))?;
    let is_tuple = group(value)
        .and_then(|(tuple, _)| inside(tuple, "(", ")"))
        .is_some_and(|own| items(own).len() == 5);
    before.rfind(' ').filter(|_| is_tuple).map(|space| &text[space + 1..])
}

/// `text` without the punctuation and the small words that join declarations.
fn filled(mut text: &str) -> &str {
    loop {
        text = text.trim_start_matches(|c: char| c.is_whitespace() || ",;.".contains(c));
        let words = ["where ", "Where ", "and ", "with ", "let ", "Let ", "DFA ", "NFA "];
        match words.iter().find_map(|word| text.strip_prefix(word)) {
            Some(rest) => text = rest,
            None => return text,
        }
    }
}

/// The part whose name starts `text`, and what follows the `=`.
fn key(text: &str) -> Option<(Part, &str)> {
    let mut near = text.char_indices().take_while(|&(at, _)| at <= KEY_LIMIT);
    near.find_map(|(at, _)| {
        let (name, rest) = text.split_at(at);
        let signs = [":=", "=", ":", " is ", " are "];
        if let Some(value) = signs.iter().find_map(|sign| rest.strip_prefix(sign)) {
            let (own, value) = (part(name.trim())?, value.trim_start());
            // `F_1 = {…}` is a part of the first of several automata.
            let is_indexed = own == Part::Other && value.starts_with('{');
            let indexed = part(unindexed(name.trim()))
                .filter(|_| is_indexed && name.starts_with(['Q', 'K', 'Σ', 'F', 'δ', 'Δ']));
            return Some((indexed.unwrap_or(own), value));
        }
        // `Start state q0` needs no sign.
        let is_phrase = name.contains(' ') && (name.ends_with("state") || name.ends_with("states"));
        let value =
            rest.strip_prefix(' ').filter(|_| is_phrase && !rest.contains(['=', ':', '|']))?;
        let is_bare = !value.starts_with("is ") && !value.starts_with("are ");
        Some((
            part(name).filter(|part| is_bare && matches!(part, Part::Start | Part::Accepting))?,
            value,
        ))
    })
}

/// `name` without a subscript or a prime.
pub fn unindexed(name: &str) -> &str {
    name.split(|c: char| c.is_numeric() || "_'′".contains(c)).next().unwrap_or(name)
}

fn part(name: &str) -> Option<Part> {
    let is_name = (name.chars().count() <= 3 || unindexed(name).chars().count() == 1)
        && name.starts_with(char::is_alphabetic)
        && !name.contains(['(', ' ']);
    let by_letter = match name {
        "Q" | "K" => Some(Part::States),
        "Σ" | "∑" | "Sigma" | r"\Sigma" => Some(Part::Alphabet),
        "s" | "q0" | "q₀" | "q_0" | "s0" | "s₀" | "s_0" | "qs" | "I" | "Q0" | "Q₀" => {
            Some(Part::Start)
        }
        "F" | "A" | "Qf" | "Q_f" | "Q_F" | "QF" => Some(Part::Accepting),
        "δ" | "Δ" | "∆" | "delta" | "Delta" | r"\delta" => Some(Part::Moves),
        "S" => Some(Part::LetterS),
        _ => None,
    };
    let mut parts = Vec::new();
    for word in name.split([' ', '_', '-']).filter(|word| word.chars().count() > 2) {
        parts.extend(match word.to_lowercase().replace("(s)", "s").trim_matches(['(', ')']) {
            "start" | "starting" | "initial" | "init" => Some(Part::Start),
            "accept" | "accepting" | "final" | "finals" | "end" => Some(Part::Accepting),
            "alphabet" | "symbols" | "inputs" => Some(Part::Alphabet),
            "transitions" | "transition" | "moves" => Some(Part::Moves),
            "states" => Some(Part::States),
            "the" | "set" | "state" | "input" | "function" | "relation" | "only" => None,
            short if short.chars().count() <= 2 => None,
            _ => return by_letter.or(is_name.then_some(Part::Other)),
        });
    }
    let by_word = parts.iter().find(|&&part| part != Part::States).or(parts.first()).copied();
    by_letter.or(by_word).or(is_name.then_some(Part::Other))
}

/// The value that starts `text`, and the rest.
fn value(text: &str) -> (&str, &str) {
    let is_whole = |(_, rest): &(&str, &str)| text.starts_with('{') || !rest.starts_with(", (");
    let angled = || Some(text.split_at(text.strip_prefix('⟨')?.rfind('⟩')? + "⟨⟩".len()));
    group(text).filter(is_whole).or_else(angled).unwrap_or_else(|| {
        let mut ends = text.match_indices([',', ';', ' ']).map(|(at, _)| at).take(200);
        let is_end = |&at: &usize| {
            key(filled(&text[at..])).is_some_and(|(part, _)| part != Part::Other)
                && !is_listed_name(&text[at..])
        };
        let (value, rest) = text.split_at(ends.find(is_end).unwrap_or(text.len()));
        (value.trim_end_matches([' ', '\t', '.', ',', ';']), rest)
    })
}

/// Whether a short name stands between `text`'s start and the next key, as `q` does in `, q F = …`.
fn is_listed_name(text: &str) -> bool {
    let name = filled(text).split(['=', ':']).next().unwrap_or_default().trim();
    name.split_once([' ', ',']).is_some_and(|(first, _)| first.chars().count() <= 2)
}

fn items(list: &str) -> Vec<String> {
    Separator::One(',').split(list, Brackets::Group)
}

/// The members of `{p, q}`, of `p, q` or of `p q`.
fn names(value: &str) -> Vec<String> {
    if value == "∅" || value == "none" || Lookalike::of(value) == Some(Lookalike::EmptyLanguage) {
        return Vec::new();
    }
    let listed = items(inside(value, "{", "}").unwrap_or(value));
    let words = listed.iter().flat_map(|item| Separator::Blanks.split(item, Brackets::Group));
    words.filter(|word| word != "and").collect()
}
