//! A tagged DFA for whole inputs in; out, the same machine as code.
//!
//! Such a machine is mostly literal text, which takes a row of a table for each byte, and a step. As code it is one
//! comparison, and the registers are the CPU's.

use automata_core::lower::Codegen;
use automata_program::register::{ABSENT, POSITION, PROGRAM, SPARE, STAY};
use automata_program::{Classes, GroupFinder, Groups, Tagged, registers_of};
use proc_macro2::{Literal, TokenStream};
use quote::quote;

use crate::emit::data::number;

/// Past these, the table is smaller and much quicker to build.
const MOST_STATES: usize = 2_000;
const MOST_EDGES: usize = 400;
/// A set of more ranges is looked up in a table, unless flash is short.
const MOST_COMPARED: usize = 2;

/// A register, and its source.
type Move = (u8, u8);

/// The symbols on which a state does the same.
struct Edge {
    bytes: Vec<u8>,
    /// The classes of characters outside ASCII, if the machine reads those.
    wide: Vec<usize>,
    moves: Vec<Move>,
    /// An index in [`Machine::states`].
    to: usize,
}

struct State {
    edges: Vec<Edge>,
    /// The last moves and the layout, if the input may end here.
    end: Option<(Vec<Move>, usize)>,
}

impl State {
    /// The one byte that can come next.
    fn only_byte(&self) -> Option<(u8, &Edge)> {
        match (&self.edges[..], &self.end) {
            ([edge], None) if edge.bytes.len() == 1 && edge.wide.is_empty() => {
                Some((edge.bytes[0], edge))
            }
            _ => None,
        }
    }
}

struct Machine<'a> {
    /// The start is first.
    states: Vec<State>,
    groups: &'a Groups<'a>,
    codegen: Codegen,
}

/// The body of a function from `input` to the span of each group. It takes the classes of characters from `CLASSES`.
pub(super) fn spans(
    groups: &Groups<'_>,
    classes: &Classes<'_>,
    codegen: Codegen,
) -> Option<TokenStream> {
    // A record's positions are compared all at once, which is quicker still.
    let (GroupFinder::Tagged(tagged), None) = (groups.finder, groups.record) else { return None };
    let machine = Machine { states: states(tagged, classes)?, groups, codegen };
    let mut entries = vec![0; machine.states.len()];
    entries[0] = 2;
    machine.states.iter().flat_map(|state| &state.edges).for_each(|edge| entries[edge.to] += 1);

    let (mut blocks, mut due, mut is_due) = (Vec::new(), vec![0], vec![false; entries.len()]);
    let mut edges = 0;
    is_due[0] = true;
    while let Some(first) = due.pop() {
        let (label, (block, targets)) = (number(first), machine.block(first, &entries));
        blocks.push(quote!(#label => { #block }));
        edges += targets.len();
        due.extend(targets.into_iter().filter(|&to| !std::mem::replace(&mut is_due[to], true)));
    }
    let count = number(groups.registers);
    (edges <= MOST_EDGES).then(|| {
        quote! {
            let (mut r, mut at, mut state) = rt::fields::start::<#count>();
            loop { (at, state) = match state { #(#blocks)* _ => return rt::None }; }
        }
    })
}

fn states(tagged: &Tagged<'_>, classes: &Classes<'_>) -> Option<Vec<State>> {
    let (table, start) = (tagged.table, tagged.starts.at(classes, &[], 0));
    let bytes = if classes.wide.is_some() { 0..=0x7F } else { 0..=0xFF };
    let wide = wide_classes(classes);
    let (mut rows, mut indices, mut states) = (vec![start], vec![None; table.states], Vec::new());
    if start < tagged.finals || indices.len() > MOST_STATES {
        return None;
    }
    indices[start] = Some(0);
    while let Some(&row) = rows.get(states.len()) {
        let mut edges: Vec<Edge> = Vec::new();
        // The pattern ends in an anchor, so before the end of the input a state with no thread has failed.
        for class in (0..classes.count).filter(|&class| table.next(row, class) >= tagged.finals) {
            let (next, moves) = (table.next(row, class), moves(tagged, table.cell(row, class)));
            let to = *indices[next].get_or_insert_with(|| {
                rows.push(next);
                rows.len() - 1
            });
            let index = edges
                .iter()
                .position(|edge| edge.to == to && edge.moves == moves)
                .unwrap_or_else(|| {
                    edges.push(Edge { bytes: Vec::new(), wide: Vec::new(), moves, to });
                    edges.len() - 1
                });
            edges[index].bytes.extend(
                bytes.clone().filter(|&byte| classes.narrow.get(usize::from(byte)) == class),
            );
            edges[index].wide.extend(wide[class].then_some(class));
        }
        let last = table.cell(row, classes.count);
        let layout = tagged.layouts.get(table.cells.get(last)).checked_sub(1);
        states.push(State { edges, end: layout.map(|layout| (moves(tagged, last), layout)) });
    }
    Some(states)
}

/// For each class, whether a symbol outside ASCII can have it in a machine that reads characters.
fn wide_classes(classes: &Classes<'_>) -> Vec<bool> {
    let mut found = vec![false; classes.count];
    if let Some(wide) = &classes.wide {
        let strays = wide
            .strays
            .iter()
            .flat_map(|strays| (0..strays.count()).map(|index| strays.get(index)));
        let cuts = std::iter::successors(Some(0x80), |&scalar| {
            Some(wide.map.next_cut(scalar)).filter(|&cut| cut <= u32::from(char::MAX))
        });
        for class in strays.chain([wide.invalid]).chain(cuts.map(|scalar| wide.map.class(scalar))) {
            found.get_mut(class).into_iter().for_each(|is_found| *is_found = true);
        }
    }
    found
}

fn moves(tagged: &Tagged<'_>, cell: usize) -> Vec<Move> {
    let (action, operand) =
        (tagged.actions.get(cell) as u8, tagged.operands.map(|operands| operands.get(cell)));
    let mut moves: Vec<Move> = match (action, operand) {
        (STAY, _) => Vec::new(),
        (PROGRAM, Some(program)) => {
            let pairs = tagged.programs[program..].as_chunks().0.iter();
            pairs
                .map(|&[register, source]| (register, source))
                .take_while(|each| each.0 != ABSENT)
                .collect()
        }
        _ => [action]
            .into_iter()
            .chain(operand.map(|second| second as u8))
            .map(|register| (register, POSITION))
            .collect(),
    };
    // A store to the spare register is only the table's way to do nothing. In a program, though, it sets a value aside.
    if action != PROGRAM {
        moves.retain(|each| each.0 != SPARE);
    }
    moves
}

/// The statements for moves that are made so many bytes after `at`.
fn statements(moves: &[Move], distance: usize) -> TokenStream {
    let (register, distance) = (|register: u8| number(register.into()), number(distance));
    let each = moves.iter().map(|&(to, from)| match (register(to), from, register(from)) {
        (to, POSITION, _) => quote!(r[#to] = at.wrapping_add(#distance);),
        (to, _, from) => quote!(r[#to] = r[#from];),
    });
    each.collect()
}

fn ranges(bytes: &[u8]) -> Vec<TokenStream> {
    let mut bytes = bytes.to_vec();
    bytes.sort_unstable();
    let range = |run: &[u8]| {
        let [first, last] = [run[0], run[run.len() - 1]].map(Literal::u8_unsuffixed);
        quote!(#first..=#last)
    };
    bytes.chunk_by(|a, b| a + 1 == *b).map(range).collect()
}

impl Machine<'_> {
    /// The code from the state `first` on, which gives the next position and state; and the states that it can give.
    /// It goes on through literal text, as long as there is no other way into that. `entries` counts the ways.
    fn block(&self, first: usize, entries: &[usize]) -> (TokenStream, Vec<usize>) {
        let (mut text, mut moves, mut state) = (Vec::new(), TokenStream::new(), first);
        while let Some((byte, edge)) = self.states[state].only_byte()
            && (text.is_empty() || entries[state] == 1)
        {
            moves.extend(statements(&edge.moves, text.len()));
            text.push(byte);
            state = edge.to;
        }
        let (rest, targets) = match (text.is_empty() || entries[state] == 1, number(state)) {
            (true, _) => {
                (self.choice(state), self.states[state].edges.iter().map(|edge| edge.to).collect())
            }
            (false, to) => (quote!((at, #to)), vec![state]),
        };
        let literal = (!text.is_empty()).then(|| {
            let (len, text) = (number(text.len()), Literal::byte_string(&text));
            quote!(rt::fields::expect(input, at, #text)?; #moves at = at.wrapping_add(#len);)
        });
        (quote!(#literal #rest), targets)
    }

    /// The code that passes the bytes which change nothing, and then reads one symbol.
    fn choice(&self, index: usize) -> TokenStream {
        let (state, mut run, mut narrow, mut wide) =
            (&self.states[index], None, Vec::new(), Vec::new());
        for edge in &state.edges {
            let (moves, to, ranges, classes) = (
                statements(&edge.moves, 0),
                number(edge.to),
                ranges(&edge.bytes),
                edge.wide.iter().map(|&class| number(class)),
            );
            if !edge.wide.is_empty() {
                wide.push(quote!((#(#classes)|*, end) => { #moves (end, #to) }));
            }
            let pattern = match ranges.len() {
                0 => continue,
                count if count <= MOST_COMPARED || self.codegen == Codegen::Size => {
                    quote!(rt::Some(#(#ranges)|*))
                }
                _ => {
                    let mut table = [0; 256];
                    edge.bytes.iter().for_each(|&byte| table[usize::from(byte)] = 1);
                    let table = Literal::byte_string(&table);
                    quote!(rt::Some(&byte) if #table[byte as rt::usize] != 0)
                }
            };
            if edge.to == index && edge.moves.is_empty() {
                run = Some(quote!(while ::core::matches!(input.get(at), #pattern) {
                    at = at.wrapping_add(1);
                }));
            } else {
                narrow.push(quote!(#pattern => { #moves (at.wrapping_add(1), #to) }));
            }
        }
        let wide = (!wide.is_empty())
            .then(|| quote!(rt::Some(0x80..) => match rt::fields::wide(CLASSES, input, at) { #(#wide)* _ => return rt::None },));
        let end = state.end.as_ref().map(|(moves, layout)| {
            let (moves, spans) = (statements(moves, 0), self.layout(*layout));
            quote!(rt::None => { #moves return rt::Some([#(#spans),*]) })
        });
        quote!(#run match input.get(at) { #(#narrow)* #wide #end _ => return rt::None })
    }

    /// The span of each group but the whole match.
    fn layout(&self, layout: usize) -> Vec<TokenStream> {
        let layouts = self.groups.layouts;
        let span = |(&entry, offsets): (_, &[i32; 2])| match registers_of(entry) {
            (_, end) if end == usize::from(ABSENT) => quote!(rt::None),
            (start, end) => {
                let (start, end) = (number(start), number(end));
                let [before, after] = offsets.map(Literal::i32_unsuffixed);
                quote!(rt::fields::span([r[#start], r[#end]], [#before, #after]))
            }
        };
        layouts
            .get(layout)
            .unwrap_or_default()
            .iter()
            .zip(layouts.offsets)
            .skip(1)
            .map(span)
            .collect()
    }
}
