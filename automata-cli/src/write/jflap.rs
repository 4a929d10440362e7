//! A machine in, a file in the layout of JFLAP 7 out.

use std::collections::BTreeSet;

use automata_core::SymbolSet;

use super::layout::Layout;
use super::{is_xml_char, xml};
use crate::error::{Error, Result};
use crate::machine::{Label, Machine};
use crate::read::text::SIZE_LIMIT;

const END: &str = "\t</automaton>\n</structure>\n";
/// The most states that are worth the time of a layout.
const LAID_OUT: usize = 40;
/// The most symbols that get a transition each. JFLAP runs a range, but its conversions take one
/// for a word.
const SPELLED_OUT: usize = 100;

pub fn write(machine: &Machine) -> Result<String> {
    let mut file = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\n".to_owned();
    file += "<structure>\n\t<type>fa</type>\n\t<automaton>\n";
    for (id, (state, [x, y])) in machine.states.iter().zip(positions(machine)).enumerate() {
        let name = xml(&state.name.to_string());
        let initial = if id == machine.start.index() { "<initial/>" } else { "" };
        let accepting = if state.accepting { "<final/>" } else { "" };
        file += &format!("\t\t<state id=\"{id}\" name=\"{name}\"><x>{x:.1}</x><y>{y:.1}</y>");
        file += &format!("{initial}{accepting}</state>\n");
    }
    for (from, state) in machine.states.iter().enumerate() {
        for (to, labels) in state.merged_moves() {
            let ends = format!("<from>{from}</from><to>{}</to>", to.index());
            for read in labels.iter().flat_map(reads) {
                file +=
                    &format!("\t\t<transition>{ends}<read>{}</read></transition>\n", xml(&read));
            }
        }
        if file.len() + END.len() > SIZE_LIMIT {
            let message =
                format!("the JFLAP file would pass the size limit of {} MiB", SIZE_LIMIT >> 20);
            return Err(Error::new(message).help("use `--format table`, or a smaller `--alphabet`"));
        }
    }
    Ok(file + END)
}

/// The author's positions if every state has one, else a diagram's, else a grid for a large machine.
fn positions(machine: &Machine) -> Vec<[f64; 2]> {
    let drawn: Option<Vec<_>> = machine.states.iter().map(|state| state.position).collect();
    let laid_out = || {
        let layout =
            (machine.states.len() <= LAID_OUT).then(|| Layout::new(&machine.into()))?.ok()?;
        Some(layout.circles.iter().map(|circle| circle.centre).collect())
    };
    drawn.or_else(laid_out).unwrap_or_else(|| {
        let side = machine.states.len().isqrt();
        let place = |index| [index % side, index / side].map(|cell| 60.0 + 120.0 * cell as f64);
        (0..machine.states.len()).map(place).collect()
    })
}

/// A warning about the labels of `machine` that JFLAP handles only in part.
pub fn shortfall(machine: &Machine) -> Option<Error> {
    let moves =
        machine.states.iter().flat_map(|state| state.merged_moves().into_values().flatten());
    let (mut has_range, mut has_foreign) = (false, false);
    for read in moves.collect::<BTreeSet<_>>().iter().flat_map(reads) {
        has_range |= read.starts_with('[');
        has_foreign |=
            read.starts_with("\\u{") || read.starts_with('[') && read.contains(|c| c > '\u{FFFF}');
    }
    let message = match (has_foreign, has_range) {
        (true, _) => "JFLAP takes no move on a control character, or on a range past U+FFFF",
        (false, true) => {
            "JFLAP runs a range such as `[0-9]`, but its conversions take one for a word"
        }
        (false, false) => return None,
    };
    Some(
        Error::new(message)
            .help("a smaller `--alphabet`, with no `[`, gives each symbol a transition"),
    )
}

/// One `<read>` for each symbol, or among many symbols, for each long range.
///
/// JFLAP takes any label with a `[` for a range, and reads its ends from the first and third places
/// after it. So `[` is a range of its own, and what XML cannot hold is a range with no brackets.
fn reads(label: &Label) -> Vec<String> {
    let Label::Symbols(symbols) = label else { return vec![String::new()] };
    let unwritable: SymbolSet =
        ('\0'..' ').chain('\u{FFFE}'..='\u{FFFF}').filter(|&c| !is_xml_char(c)).collect();
    let mut reads = Vec::new();
    for range in symbols.difference(&unwritable).ranges() {
        if symbols.len() <= SPELLED_OUT || range.clone().nth(4).is_none() {
            reads.extend(range.map(|c| if c == '[' { "[[-[]".to_owned() } else { c.to_string() }));
        } else {
            reads.push(format!("[{}-{}]", range.start(), range.end()));
        }
    }
    let coded = symbols.intersection(&unwritable);
    let code = |c: &char| c.escape_unicode();
    reads.extend(
        coded.ranges().map(|range| format!("{}-{}", code(range.start()), code(range.end()))),
    );
    reads
}
