//! The machine behind `accepts`: `step` as a `match`, the tables that follow from it, and the loop.

use automata_core::lower::{Loop, Plan, SelfLoop, Unit, Whole, group_by_number};
use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::data::{self, number};
use super::packed;
use super::step::{self, Symbols, alternatives};

/// Up to this many cells, the compiler works the table out from `step`. Its interpreter is too slow for
/// more, so a larger machine is emitted as a table alone.
const MOST_DERIVED_CELLS: usize = 256;

/// The function `accepts`, the constant `WHOLE` and the type `WholeScratch`.
pub(super) fn items(plan: &Plan) -> TokenStream {
    let (machine, whole, run) = match &plan.whole {
        None => {
            let scratch = data::scratch(plan.fallback.as_ref(), 0);
            (quote!(), quote!(Nfa(NFA)), quote!(NFA.accepts(input, &mut [0; #scratch])))
        }
        Some(whole @ Whole { run: Loop::Match, .. }) => by_match(plan, whole),
        Some(whole @ Whole { run: Loop::Packed(form), .. }) => {
            let read = quote!(step(state, CLASSES.key(symbol)));
            let (machine, constant) = by_function(plan, whole, packed::step(whole, form), read);
            let run = match plan.unit {
                Unit::Byte => quote!(rt::run_small!(bytes: step, LANDMARKS, input)),
                Unit::Char => quote!(rt::run_small!(characters: read, LANDMARKS, input)),
            };
            (machine, constant, run)
        }
        Some(whole) => (tabled(plan, whole), quote!(Table(DFA)), tuned_loop(plan, whole)),
    };
    // `longest_prefix` tracks no slot, and keeps a copy of the threads in the room for one.
    let scratch = data::scratch(plan.fallback.as_ref().filter(|_| plan.whole.is_none()), 1);
    quote! {
        #machine
        #[inline]
        pub const fn accepts(input: &[u8]) -> bool { #run }
        pub const WHOLE: rt::Whole = rt::Whole::#whole;
        pub type WholeScratch = [usize; #scratch];
    }
}

fn landmarks(whole: &Whole) -> TokenStream {
    let [start, accepting, dead] = [whole.start, whole.accepting, whole.dead()].map(number);
    quote!(rt::Landmarks { start: #start, accepting: #accepting, dead: #dead })
}

fn by_match(plan: &Plan, whole: &Whole) -> (TokenStream, TokenStream, TokenStream) {
    let read = match plan.unit {
        Unit::Byte => quote!(step(state, symbol as u8)),
        Unit::Char => {
            let spans =
                plan.classes.spans.iter().map(|&(first, last, class)| (class, (first, last)));
            let arms = group_by_number(spans.collect()).into_iter().map(|(class, spans)| {
                let (spans, class) = (alternatives(&spans, Literal::u32_unsuffixed), number(class));
                quote!(#spans => #class)
            });
            quote!(step(state, match symbol { #(#arms,)* _ => 0 }))
        }
    };
    let (machine, constant) = by_function(plan, whole, step(plan, whole), read);
    let unit = unit(plan);
    (machine, constant, quote!(rt::run_match!(read, #unit, LANDMARKS, input)))
}

fn unit(plan: &Plan) -> TokenStream {
    match plan.unit {
        Unit::Byte => quote!(rt::Unit::Byte),
        Unit::Char => quote!(rt::Unit::Char),
    }
}

/// The items and the `Whole` of a machine whose function `read` has this body, and calls `step`.
fn by_function(
    plan: &Plan,
    whole: &Whole,
    step: TokenStream,
    read: TokenStream,
) -> (TokenStream, TokenStream) {
    let (unit, landmarks) = (unit(plan), landmarks(whole));
    let machine = quote! {
        #step
        #[inline]
        const fn read(state: usize, symbol: u32) -> usize { #read }
        const LANDMARKS: rt::Landmarks = #landmarks;
    };
    (machine, quote!(Match { step: read, unit: #unit, landmarks: LANDMARKS }))
}

/// `step` reads bytes where the machine does, and otherwise the numbers of classes.
fn step(plan: &Plan, whole: &Whole) -> TokenStream {
    if plan.unit == Unit::Byte {
        return step::function(whole, &plan.classes.spans, Symbols::Bytes);
    }
    let classes = (0..plan.classes.count).map(|class| (class as u32, class as u32, class));
    step::function(whole, &classes.collect::<Vec<_>>(), Symbols::Classes)
}

/// The constant `DFA`.
fn tabled(plan: &Plan, whole: &Whole) -> TokenStream {
    let (step, table) = if whole.table.cells.len() <= MOST_DERIVED_CELLS {
        let least =
            |class| plan.classes.narrow.iter().position(|&c| c as usize == class).unwrap_or(0);
        let symbol = |class| if plan.unit == Unit::Byte { least(class) } else { class } as u8;
        let symbols =
            Literal::byte_string(&(0..plan.classes.count).map(symbol).collect::<Vec<_>>());
        let states = number(whole.table.states);
        let cells = quote!(rt::Cells::U8(&const { rt::tabulate!(step, #states, #symbols) }));
        (step(plan, whole), quote!(rt::Table { states: #states, cells: #cells }))
    } else {
        (quote!(), data::table(&whole.table))
    };
    let landmarks = landmarks(whole);
    quote! {
        #step
        const DFA: &rt::Tabled = &rt::Tabled { classes: CLASSES, table: #table, landmarks: #landmarks };
    }
}

fn tuned_loop(plan: &Plan, whole: &Whole) -> TokenStream {
    match &whole.run {
        Loop::Match | Loop::Packed(_) | Loop::Plain => quote!(DFA.accepts_plainly(input)),
        Loop::Table(loops) => {
            let loops = self_loops(loops);
            quote!(DFA.accepts(rt::Steps::Table, #loops, input))
        }
        Loop::Pairs(pairs, loops) => {
            let (pairs, loops) = (data::table(pairs), self_loops(loops));
            quote!(DFA.accepts(rt::Steps::Pairs(#pairs), #loops, input))
        }
        Loop::Shift(loops) => {
            let count = plan.classes.count;
            let [rows, count] =
                [if plan.unit == Unit::Byte { 256 } else { 128 + count }, count].map(number);
            let loops = self_loops(loops);
            quote! {
                const ROWS: &[u64] = &DFA.shift_rows::<#rows, #count>();
                DFA.accepts(rt::Steps::Shift(ROWS), #loops, input)
            }
        }
        Loop::Forgetful { ranges, memory } => {
            let (ranges, memory) = (data::ranges(ranges), number(*memory));
            quote!(DFA.accepts_forgetfully(#ranges, #memory, input))
        }
        Loop::Fixed(planes) => {
            let planes = data::planes(planes);
            let wide = (plan.unit == Unit::Char)
                .then(|| quote!(|| (!input.is_ascii() && DFA.accepts_plainly(input))));
            quote!((const { #planes }).fit(input) #wide)
        }
    }
}

fn self_loops(loops: &[SelfLoop]) -> TokenStream {
    let states = loops.iter().map(|each| number(each.state));
    let ranges = loops.iter().map(|each| data::ranges(&each.ranges));
    quote!(&[#(rt::SelfLoop { state: #states, ranges: #ranges }),*])
}
