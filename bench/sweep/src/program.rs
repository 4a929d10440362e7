//! A case in, its program out, built in this process.
//!
//! The engines are those of an expansion, but the optimiser cannot see the tables. So a small pattern on
//! short inputs is up to three times slower here.

use std::cell::RefCell;

use automata_bench::{Args, fail};
use automata_core::Pattern;
use automata_core::lower::program::Program;
use automata_core::lower::{Arena, Flavor, Input, Methods, Options, Plan};
use automata_runtime::__private::direct::{Found, Searches};
use automata_runtime::Haystack;
use sweep::{Case, Compiled, Job, Method, Mode, Peer, fold};

/// The options of `regex!`, or with `--compat` those of `compat::regex!`.
pub fn options(args: &Args) -> Options {
    args.option("--off").into_iter().for_each(turn_off);
    let methods = if args.option("--compat").is_some() { Methods::Searches } else { Methods::All };
    Options { methods, ..Options::default() }
}

#[cfg(feature = "switches")]
fn turn_off(names: &str) {
    use automata_runtime::__private::Mechanism;
    let named = |name| {
        let found = Mechanism::ALL.iter().find(|each| format!("{each:?}") == name);
        *found.unwrap_or_else(|| fail(format!("`{name}` is none of {:?}", Mechanism::ALL)))
    };
    Mechanism::turn_off(&names.split(',').map(named).collect::<Vec<_>>());
}

#[cfg(not(feature = "switches"))]
fn turn_off(_: &str) {
    fail("--off needs `--features switches`");
}

fn flavor(case: &Case) -> Flavor {
    if case.peer == Peer::Regex { Flavor::Regex } else { Flavor::Fancy }
}

pub fn compile(case: &Case, options: Options) -> Result<Compiled, String> {
    let input = if case.mode == Mode::Text { Input::Text } else { Input::Bytes };
    // A job borrows nothing, so its tables are never freed.
    let arena = Box::leak(Box::new(Arena::new()));
    let plan = Pattern::flavored(&case.pattern, input, flavor(case))
        .and_then(|pattern| Plan::for_regex(arena, &pattern, input, options))
        .map_err(|error| error.to_string())?;
    let (methods, program) = (case.methods(), arena.keep(plan.program));
    let describe = |&method| {
        let job = match case.mode {
            Mode::Text => job(program, method, |input| input),
            Mode::Bytes => job(program, method, str::as_bytes),
        };
        let phrases = plan.summary().into_iter().filter(|line| needs(method, line.0));
        (method, job, phrases.map(|line| line.1).collect::<Vec<_>>().join("; "))
    };
    let tables = plan.table_sizes().into_iter();
    let used = tables.filter(|table| methods.iter().any(|&method| needs(method, &table.name)));
    let bytes = used.map(|table| table.bytes).sum();
    Ok(Compiled { jobs: methods.iter().map(describe).collect(), bytes })
}

/// Whether a call of the method reaches the part of a program that has this name.
fn needs(method: Method, part: &str) -> bool {
    match part.split('.').next() {
        Some("classes" | "find") => true,
        Some("is_match") => method == Method::IsMatch,
        Some("captures") => matches!(method, Method::Captures | Method::CapturesIter),
        _ => false,
    }
}

/// Gives the checksums that [`sweep::job!`] does.
fn job<H: Haystack + ?Sized>(
    program: &'static Program<'static>,
    method: Method,
    haystack: impl Fn(&str) -> &H + 'static,
) -> Job {
    let found = RefCell::new(Found::new(program).expect("a regex has groups"));
    Box::new(move |inputs| {
        let mut found = found.borrow_mut();
        let with_groups = |sum, found: &Found| {
            found.groups().fold(sum, |sum, span| fold(sum, span.map(|span| span.start..span.end)))
        };
        let mut sum = 0_usize;
        for input in inputs {
            let mut searches = Searches::new(program, haystack(input));
            sum = sum.rotate_left(1);
            match method {
                Method::IsMatch => sum = sum.wrapping_add(searches.is_match_at(0).into()),
                Method::Captures => {
                    if searches.captures_at(0, &mut found).is_some() {
                        sum = with_groups(sum, &found);
                    }
                }
                Method::FindIter => {
                    while let Some(span) = searches.next_match() {
                        sum = fold(sum, Some(span.start..span.end));
                    }
                }
                Method::CapturesIter => {
                    while searches.next_captures(&mut found).is_some() {
                        sum = with_groups(sum, &found);
                    }
                }
            }
        }
        sum
    })
}
