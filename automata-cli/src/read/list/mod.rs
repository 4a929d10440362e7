//! A list of moves in, a machine out. A move is a row `p a q`, a tuple, or an arrow.
//!
//! A table of two columns with a slip in it also has three cells in each row. So bare rows are a list
//! only under a header such as `q σ δ(q,σ)`, or where nothing suggests a table.

mod entry;

use std::collections::{HashMap, HashSet};

use automata_core::StateId;

use super::Conventions;
use super::cells::{Brackets, Separator};
use super::declaration::Declarations;
use super::line::{Line, braced, ignored, is_comment};
use super::marks::{Dialect, Marks, unformatted};
use super::sketch::{Sketch, parse_name};
use super::table::{Reading, is_nothing};
use crate::error::{Error, Result, cite};
use entry::{Entry, Move, entry};

/// The most lines that are tried as the header.
const TITLES: usize = 20;

/// `None` if `lines` are not a list of moves.
pub fn read(
    lines: &[Line],
    declared: &Declarations,
    conventions: &Conventions,
) -> Option<Result<Reading>> {
    let lines: Vec<_> = lines.iter().copied().filter(|line| !is_comment(line.1)).collect();
    let header = lines
        .iter()
        .take(TITLES)
        .enumerate()
        .find_map(|(place, line)| Some((place, columns(line.1)?)));
    let mut entries: Vec<_> = lines.iter().map(|&line| (line, entry(line.1))).collect();
    let first = match header {
        Some((place, columns)) => {
            // In another order, the start arrow of `q a ->p` is not that of a move.
            for (line, entry) in entries.iter_mut().filter(|_| columns != [0, 1, 2]) {
                *entry = entry::row(line.1);
                if let Entry::Row(row) = entry {
                    *row = columns.map(|column| std::mem::take(&mut row[column]));
                }
            }
            place + 1
        }
        None => first_without_header(&entries, declared)?,
    };
    let titles = entries[..header.map_or(first, |(place, _)| place)].iter();
    let is_move = |entry: &Entry| {
        entry.moves().iter().any(|[_, label, _]| conventions.label(label).is_some())
    };
    let suspects = titles.filter(|(line, entry)| is_move(entry) || line.1.contains('='));
    let warnings = suspects.map(|(line, _)| ignored(*line, "list of moves")).collect();
    let reader =
        Reader { sketch: Sketch::default(), declared, conventions, warnings, bare: Vec::new() };
    Some(reader.machine(lines.first()?.0, &entries[first..]))
}

impl Entry {
    fn moves(&self) -> &[Move] {
        match self {
            Self::Explicit(moves) => moves,
            Self::Row(row) => std::slice::from_ref(row),
            _ => &[],
        }
    }
}

/// The places of the source, the label and the target, if `line` heads them.
fn columns(line: &str) -> Option<[usize; 3]> {
    let role = |cell: &String| {
        let cell = unformatted(cell).unwrap_or(cell).to_lowercase();
        let has = |words: &[&str]| {
            cell.split(|c: char| !c.is_alphanumeric()).any(|word| words.contains(&word))
        };
        if has(&["δ", "delta", "next", "to", "target", "destination", "new", "goto"])
            || cell.starts_with('∆')
        {
            Some(2)
        } else if has(&[
            "σ",
            "sigma",
            "symbol",
            "input",
            "on",
            "read",
            "label",
            "letter",
            "expression",
            "regex",
        ]) {
            Some(1)
        } else {
            has(&["q", "state", "from", "source", "current", "present"]).then_some(0)
        }
    };
    let wide = line
        .split(['\t', '|'])
        .flat_map(|part| part.split("  "))
        .map(str::trim)
        .filter(|cell| !cell.is_empty());
    let splits =
        Separator::candidates(line).into_iter().map(|separator| entry::cells(separator, line));
    splits.chain([wide.map(str::to_owned).collect()]).filter(|cells| cells.len() == 3).find_map(
        |cells| {
            let roles: Vec<_> = cells.iter().map(role).collect();
            let places =
                [0, 1, 2].map(|wanted| roles.iter().position(|&role| role == Some(wanted)));
            match places {
                [Some(from), Some(on), Some(to)] => Some([from, on, to]),
                [Some(0), None, Some(2)] | [None, Some(1), Some(2)]
                    if cells[2].chars().count() > 1 =>
                {
                    Some([0, 1, 2])
                }
                _ => None,
            }
        },
    )
}

fn bare(name: &str) -> &str {
    Marks::default().strip(name, Dialect::Wide)
}

/// The place of the first entry below the titles, if the entries are a list at all.
fn first_without_header(entries: &[(Line, Entry)], declared: &Declarations) -> Option<usize> {
    let moves = || entries.iter().flat_map(|(_, entry)| entry.moves());
    let listed = [&declared.states, &declared.start, &declared.accepting].into_iter().flatten();
    let mut mentions = HashMap::<_, usize>::new();
    for name in
        moves().flat_map(|[from, _, to]| [from, to]).chain(listed.flat_map(|listed| &listed.names))
    {
        *mentions.entry(bare(name)).or_default() += 1;
    }
    let is_known = |name: &String| bare(name) != name || mentions[bare(name)] > 1;
    let first = entries.iter().position(|(_, entry)| match entry {
        Entry::Explicit(moves)
            if moves.iter().all(|[from, ..]| from.len() > 2 && !is_known(from)) =>
        {
            false
        }
        Entry::Row([from, ..]) => is_known(from),
        Entry::Other => false,
        _ => true,
    })?;
    if entries[first..]
        .iter()
        .any(|(_, entry)| matches!(entry, Entry::Explicit(moves) if !moves.is_empty()))
    {
        return Some(first);
    }
    let is_header = |(line, _): &(Line, Entry)| {
        let cells: Vec<_> =
            line.1.split([' ', '\t', ',', ';', '|', '│']).filter(|cell| !cell.is_empty()).collect();
        cells.len() > 1 && cells.iter().rev().take(2).all(|cell| cell.chars().count() == 1)
    };
    let rows = || entries[first..].iter().flat_map(|(_, entry)| entry.moves());
    let sources: HashSet<_> = rows().map(|[from, ..]| bare(from)).collect();
    let has_state_for_label =
        rows().any(|[_, label, _]| mentions.contains_key(label.as_str()) || is_nothing(label));
    let is_mostly_rows = 2 * rows().count() > entries.len() - first;
    let is_list = is_mostly_rows && (!has_state_for_label || sources.len() < rows().count());
    (is_list && !entries[..first].iter().any(is_header)).then_some(first)
}

struct Reader<'a> {
    sketch: Sketch,
    declared: &'a Declarations,
    conventions: &'a Conventions,
    warnings: Vec<Error>,
    /// The states that were first met as a target, each with that line.
    bare: Vec<(usize, StateId)>,
}

impl Reader<'_> {
    fn machine(mut self, first: usize, entries: &[(Line, Entry)]) -> Result<Reading> {
        for name in self.declared.states.iter().flat_map(|listed| &listed.names) {
            self.sketch.state(parse_name(name));
        }
        // The sources come first, so that a target `{p,q}` can be told from a set of two.
        let mut moves = Vec::new();
        for ((line, text), entry) in entries {
            match entry {
                Entry::State(name) => _ = self.state(*line, name)?,
                Entry::Other => {
                    return Err(Error::at(*line, format!("{} is not a move", cite(text.trim())))
                        .help("write `p a q`, `(p, a, q)`, `δ(p, a) = q` or `p -a-> q`"));
                }
                _ => {}
            }
            for [from, label, to] in entry.moves() {
                moves.push((
                    *line,
                    self.state(*line, from)?.0,
                    unformatted(label).unwrap_or(label),
                    to,
                ));
            }
        }
        for (line, from, label, to) in moves.into_iter().filter(|step| step.2 != "∅") {
            let label = if label == "Σ" { "(Σ)" } else { label };
            self.sketch.label(line, label, self.conventions);
            for to in self.targets(line, to)? {
                self.sketch.arrows(line, [from, to], label, self.conventions);
            }
        }
        for name in self
            .declared
            .start
            .iter()
            .chain(&self.declared.accepting)
            .flat_map(|listed| &listed.names)
        {
            let state = self.sketch.find(parse_name(name));
            self.bare.retain(|bare| Some(bare.1) != state);
        }
        for &(line, state) in
            self.bare.iter().filter(|bare| !self.sketch.states[bare.1.index()].accepting)
        {
            let name = cite(&self.sketch.states[state.index()].name.to_string());
            let message = format!("{name} has no move and does not accept, so it is a dead state");
            self.warnings
                .push(Error::at(line, message).help("check its spelling, or list it in `Q = {…}`"));
        }
        let machine =
            self.sketch.finish(first, self.declared, self.conventions, &mut self.warnings)?;
        Ok((machine, self.warnings))
    }

    /// The state that `text` names, with its marks noted, and whether it is new.
    fn state(&mut self, line: usize, text: &str) -> Result<(StateId, bool)> {
        let mut marks = Marks::default();
        let is_listed =
            self.declared.states.is_some() && self.sketch.find(parse_name(text)).is_some();
        let name = if is_listed { text } else { marks.strip(text, Dialect::Wide) };
        let (state, is_new) = self.sketch.state(parse_name(name));
        if name.is_empty() {
            return Err(Error::at(line, "a mark stands here with no state"));
        }
        if let Some(listed) = self.declared.states.as_ref().filter(|_| is_new) {
            return Err(Error::at(
                line,
                format!("{} is not among the states of line {}", cite(name), listed.line),
            ));
        }
        self.sketch.states[state.index()].accepting |= marks.accepting;
        self.sketch.starts.extend(marks.start.then_some((line, state)));
        Ok((state, is_new))
    }

    fn targets(&mut self, line: usize, text: &str) -> Result<Vec<StateId>> {
        if let Some(state) = self.sketch.find(parse_name(text)).filter(|_| text != "-") {
            return Ok(vec![state]);
        }
        let names = Separator::One(',').split(braced(text).unwrap_or(text), Brackets::Group);
        let mut targets = Vec::new();
        for name in names.iter().filter(|name| !is_nothing(name)) {
            let (state, is_new) = self.state(line, name)?;
            self.bare.extend(is_new.then_some((line, state)));
            targets.push(state);
        }
        Ok(targets)
    }
}
