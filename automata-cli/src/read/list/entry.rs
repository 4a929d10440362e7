//! A line of a list of moves in, its moves out, with the names and the labels as they were written.

use crate::read::cells::{Brackets, Separator, rejoined};
use crate::read::line::{after_arrow, group, inside, split_at_arrow, unnumbered};
use crate::read::marks::{Dialect, Marks};

/// The source with its marks, the label, and the target or the set of targets.
pub type Move = [String; 3];

pub enum Entry {
    /// Moves in a notation that nothing else has, such as `(p, a, q)` or `p -a-> q`.
    Explicit(Vec<Move>),
    /// Three cells, which could also be a row of a table or a title.
    Row(Move),
    /// A state with a mark, and no move.
    State(String),
    Other,
}

pub fn entry(text: &str) -> Entry {
    let explicit = |text| tuples(text).or_else(|| Some(vec![drawn(text)?]));
    if let Some(moves) = explicit(text.trim())
        .or_else(|| tuples(&unnumbered(text).replace('⟨', "(").replace('⟩', ")")))
    {
        return Entry::Explicit(moves);
    }
    row(text)
}

/// The entry of a line that is read as cells.
pub fn row(text: &str) -> Entry {
    for separator in Separator::candidates(text) {
        match (<Move>::try_from(cells(separator, text)), separator) {
            (Ok(row), _) => return Entry::Row(row),
            (Err(cells), Separator::One(_)) if cells.len() != 1 => {}
            (Err(cells), _) => match &cells[..] {
                [state] if Marks::default().strip(state, Dialect::Wide) != state => {
                    return Entry::State(state.clone());
                }
                [word, state] if mark(word).is_some() => {
                    return Entry::State(format!("{}{state}", mark(word).unwrap_or_default()));
                }
                // An expression may have spaces in it.
                [from, label @ .., to]
                    if label.iter().any(|part| ["+", "|", "∪"].contains(&part.as_str())) =>
                {
                    return Entry::Row([from.clone(), label.join(" "), to.clone()]);
                }
                _ => {}
            },
        }
    }
    Entry::Other
}

/// The mark that a line such as `start p` stands for.
fn mark(word: &str) -> Option<&'static str> {
    match word.to_lowercase().as_str() {
        "start" | "initial" => Some("->"),
        "accept" | "accepting" | "final" => Some("*"),
        _ => None,
    }
}

/// The cells that are filled. Marks in cells of their own are joined to the name after them.
pub fn cells(separator: Separator, text: &str) -> Vec<String> {
    let mut cells = separator.split(text, Brackets::Group);
    cells.retain(|cell| !cell.is_empty());
    let is_mark = |cell: &&String| Marks::default().strip(cell, Dialect::Wide).is_empty();
    let marks = cells.iter().take_while(is_mark).count();
    if marks < cells.len() {
        let first = cells[..=marks].concat();
        cells.splice(..=marks, [first]);
    }
    if matches!(separator, Separator::One(_)) || cells.len() <= 3 { cells } else { rejoined(cells) }
}

/// Any number of `(p, a, q)`, `((p, a), q)` and `δ(p, a) = q`, perhaps in the braces of a set.
fn tuples(text: &str) -> Option<Vec<Move>> {
    let between = |c: char| c.is_whitespace() || "{},;.".contains(c);
    let (mut moves, mut rest) = (Vec::new(), text.trim_start_matches(between));
    while !rest.is_empty() {
        let name = ["δ", "Δ", "∆", "delta", r"\delta", "d", "f", "T"]
            .iter()
            .find_map(|name| rest.strip_prefix(name));
        let is_index = |c: char| c.is_alphanumeric() || "_'′".contains(c);
        let name = name.map(|index| {
            if rest.starts_with(['δ', 'Δ']) { index.trim_start_matches(is_index) } else { index }
        });
        let (tuple, after) = group(name.unwrap_or(rest).trim_start())?;
        let parts = items(tuple)?;
        let value = ["=", "∋", ":"].iter().find_map(|sign| after.trim_start().strip_prefix(sign));
        let (found, after) = match (&parts[..], after_arrow(after.trim_start()).or(value)) {
            ([from, label, to], None) => ([from, label, to].map(String::clone), after),
            ([pair, to], None) => {
                let [from, label] = items(pair)?.try_into().ok()?;
                ([from, label, to.clone()], after)
            }
            ([from, label], Some(value)) => {
                let value = value.trim_start();
                let end = value.find(|c: char| c.is_whitespace() || ",;}".contains(c));
                let (to, after) =
                    group(value).unwrap_or(value.split_at(end.unwrap_or(value.len())));
                ([from.clone(), label.clone(), to.trim_end_matches('.').to_owned()], after)
            }
            _ => return None,
        };
        moves.push(found);
        rest = after.trim_start_matches(between);
    }
    let is_brace = text.contains(['{', '}']);
    (moves.iter().flatten().all(|part| !part.is_empty()) && (is_brace || !moves.is_empty()))
        .then_some(moves)
}

fn items(tuple: &str) -> Option<Vec<String>> {
    Some(Separator::One(',').split(inside(tuple, "(", ")")?, Brackets::Group))
}

/// `p -a-> q`, `p, a -> q` or `p -> q : a`.
fn drawn(text: &str) -> Option<Move> {
    let text = text.trim_end_matches([';', ',']);
    let name = text.find(|c: char| c.is_alphanumeric() || "({[".contains(c))?;
    let (before, after) = split_at_arrow(&text[name..])?;
    let (before, after) = (text[..name + before.len()].trim_end(), after.trim());
    let is_dash = |c| "-–—─".contains(c);
    let end = name + group(&before[name..]).map_or(0, |(group, _)| group.len());
    let (from, label, to) =
        match before[end..].find(|c: char| is_dash(c) || c == ',' || c.is_whitespace()) {
            Some(cut) => {
                let (from, label) = before.split_at(end + cut);
                let label = label.trim_start();
                let label = match label.trim_matches(is_dash) {
                    "" => "-",
                    _ if label.starts_with(',') && label.len() > 1 => &label[1..],
                    inner => inner,
                };
                (from, label, after)
            }
            None => {
                let (to, label) = after.split_once(':').or_else(|| after.split_once(" on "))?;
                (before, label, to)
            }
        };
    let found = [from, label, to].map(|part| part.trim().to_owned());
    (found.iter().all(|part| !part.is_empty())
        && rejoined(Separator::Blanks.split(&found[2], Brackets::Group)).len() == 1)
        .then_some(found)
}
