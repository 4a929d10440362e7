//! The machine behind `accepts`: `step` as a `match` where it is small, and the loop that runs it.

use automata_core::lower::{Arms, Plan, Step, group_by_number};
use automata_program::text::Unit;
use automata_program::{Cells, Loop, Steps, Tabled, Whole};
use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::data::number;
use super::print::Printer;
use super::step::{self, Symbols, alternatives};

/// The machine as it is printed.
pub(super) struct Accepts {
    /// Items for the module. They hold the function `accepts` if [`is_code`].
    pub(super) functions: TokenStream,
    /// Items for the `impl` of `Definition`.
    pub(super) members: TokenStream,
}

/// Whether `accepts` needs code of its own, so that the run time's loop over a table cannot serve.
pub(super) fn is_code(plan: &Plan<'_>) -> bool {
    is_step_code(plan) || matches!(plan.program.whole, Whole::Nfa(_))
}

/// Whether the DFA is run by a function `step`, and has no table.
pub(super) fn is_step_code(plan: &Plan<'_>) -> bool {
    matches!(plan.step, Step::Match(_) | Step::SmallMatch(_))
        || matches!(plan.program.accepts, Loop::EdgeLists(_) | Loop::Grid(_))
}

pub(super) fn items(plan: &Plan<'_>, printer: &mut Printer) -> Accepts {
    let (mut whole, how) = (plan.program.whole, plan.program.accepts);
    let (functions, run) = match whole {
        Whole::Table(dfa) if is_step_code(plan) => {
            // The printer writes `read` for any function pointer, so this closure is only a placeholder.
            let (unit, key_states) = (dfa.classes.unit(), dfa.key_states);
            whole = Whole::Match { step: |state, _| state, unit, key_states };
            by_function(plan, dfa, printer)
        }
        Whole::Table(dfa) => {
            let functions = match &plan.step {
                // The empty language has no move to show.
                Step::Tabulated(arms) if dfa.table.states > 1 => tabulated(dfa, arms, printer),
                _ => TokenStream::new(),
            };
            if let Loop::Blocks { steps: Steps::Shift(rows), .. } = how {
                let count = number(rows.len());
                printer.substitute(rows, quote!(&rt::table_of(Self::WHOLE).shift_rows::<#count>()));
            }
            let (whole, how) = (printer.value(&whole), printer.value(&how));
            let members = quote! {
                const WHOLE: rt::Whole<'static> = #whole;
                const LOOP: rt::Loop<'static> = #how;
            };
            return Accepts { functions, members };
        }
        Whole::Nfa(nfa) => {
            let (memory, nfa) = (number(3 * nfa.set_bytes()), printer.value(&nfa));
            (quote!(), quote!(rt::accepts_by_nfa(#nfa, input, &mut [0; #memory])))
        }
        Whole::Match { .. } => unreachable!("the core writes no code"),
    };
    let whole = printer.value(&whole);
    Accepts {
        functions: quote! {
            #functions
            #[inline]
            pub const fn accepts(input: &[u8]) -> bool { #run }
        },
        members: quote! {
            const WHOLE: rt::Whole<'static> = #whole;
            #[inline]
            fn decide(input: &[u8]) -> bool { accepts(input) }
        },
    }
}

/// The functions `step` and `read`, and the loop that calls them, for a machine that has no table.
fn by_function(
    plan: &Plan<'_>,
    dfa: &Tabled<'_>,
    printer: &mut Printer,
) -> (TokenStream, TokenStream) {
    let unit = dfa.classes.unit();
    let (step, read, run) = if let Step::Match(arms) = &plan.step {
        let symbol = if unit == Unit::Byte { quote!(symbol as u8) } else { class_of_symbol(arms) };
        let unit = printer.value(&unit);
        (by_match(dfa, arms), symbol, quote!(rt::run_match!(read, #unit, KEY_STATES, input)))
    } else {
        let by_data = |form| quote!(#[inline] const fn step(state: usize, key: u8) -> usize { const { #form }.step(state, key) });
        let step = match (&plan.step, plan.program.accepts) {
            (Step::SmallMatch(keys), _) => step::function(dfa, keys, Symbols::FoldedBytes),
            (_, Loop::EdgeLists(lists)) => by_data(printer.value(&lists)),
            (_, Loop::Grid(grid)) => by_data(printer.value(&grid)),
            _ => unreachable!("every other loop runs the table"),
        };
        let run = match unit {
            Unit::Byte => quote!(rt::run_small!(bytes: step, KEY_STATES, input)),
            Unit::Char => quote!(rt::run_small!(characters: read, KEY_STATES, input)),
        };
        let classes = printer.value(&dfa.classes);
        (step, quote!((#classes).key(symbol)), run)
    };
    let key_states = printer.value(&dfa.key_states);
    let items = quote! {
        #step
        #[inline]
        const fn read(state: usize, symbol: u32) -> usize { step(state, #read) }
        const KEY_STATES: rt::KeyStates = #key_states;
    };
    (items, run)
}

fn class_of_symbol(arms: &Arms) -> TokenStream {
    let spans = arms.iter().map(|&(first, last, class)| (class, (first, last)));
    let arms = group_by_number(spans.collect()).into_iter().map(|(class, spans)| {
        let (spans, class) = (alternatives(&spans, Literal::u32_unsuffixed), number(class));
        quote!(#spans => #class)
    });
    quote!(match symbol { #(#arms,)* _ => 0 })
}

/// `step` reads bytes where the machine does, and otherwise the numbers of classes.
fn by_match(dfa: &Tabled<'_>, arms: &Arms) -> TokenStream {
    if dfa.classes.unit() == Unit::Byte {
        return step::function(dfa, arms, Symbols::Bytes);
    }
    let classes = (0..dfa.classes.count).map(|class| (class as u32, class as u32, class));
    step::function(dfa, &classes.collect::<Vec<_>>(), Symbols::Classes)
}

/// The function `step`, from which the compiler is to work out the table.
fn tabulated(dfa: &Tabled<'_>, arms: &Arms, printer: &mut Printer) -> TokenStream {
    let least = |class| arms.iter().find(|arm| arm.2 == class).map_or(0, |arm| arm.0 as usize);
    let symbol = |class| if dfa.classes.unit() == Unit::Byte { least(class) } else { class } as u8;
    let symbols = Literal::byte_string(&(0..dfa.classes.count).map(symbol).collect::<Vec<_>>());
    let states = number(dfa.table.states);
    if let Cells::U8(cells) = dfa.table.cells {
        let count = number(cells.len());
        printer.substitute(cells, quote!(&rt::tabulate!(step, #count, #states, #symbols)));
    }
    by_match(dfa, arms)
}
