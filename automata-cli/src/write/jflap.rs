//! A machine in, a file in the layout of JFLAP 7 out.

use automata_core::SymbolSet;

use super::layout::Layout;
use super::{is_xml_char, xml};
use crate::error::{Error, Result};
use crate::machine::{Label, Machine};
use crate::read::text::SIZE_LIMIT;

const END: &str = "\t</automaton>\n</structure>\n";
/// The most states that are worth the time of a layout.
const LAID_OUT: usize = 40;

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
        let layout = (machine.states.len() <= LAID_OUT).then(|| Layout::new(machine))?.ok()?;
        Some(layout.circles.iter().map(|circle| circle.centre).collect())
    };
    drawn.or_else(laid_out).unwrap_or_else(|| {
        let side = machine.states.len().isqrt();
        let place = |index| [index % side, index / side].map(|cell| 60.0 + 120.0 * cell as f64);
        (0..machine.states.len()).map(place).collect()
    })
}

/// One `<read>` for each symbol or long range. What XML cannot hold is always a range of its own.
fn reads(label: &Label) -> Vec<String> {
    let Label::Symbols(symbols) = label else { return vec![String::new()] };
    let unwritable: SymbolSet =
        ('\0'..' ').chain('\u{FFFE}'..='\u{FFFF}').filter(|&c| !is_xml_char(c)).collect();
    let (plain, coded) = (symbols.difference(&unwritable), symbols.intersection(&unwritable));
    let mut reads = Vec::new();
    for range in plain.ranges().chain(coded.ranges()) {
        if is_xml_char(*range.start()) && range.clone().nth(4).is_none() {
            reads.extend(range.map(String::from));
        } else {
            reads.push(format!("[{}-{}]", range.start(), range.end()));
        }
    }
    reads
}
