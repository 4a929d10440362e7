//! What the shared type costs: each call through `compat::Regex`, beside the typed call and `regex`.

use std::hint::black_box;
use std::time::Duration;

use automata_bench::{Args, Race, Table, data};

const TIME_EACH: Duration = Duration::from_millis(40);

/// Sums what the method gives for each of the inputs, so that all contenders must agree.
macro_rules! job {
    (@is_match $regex:ident $input:ident) => { usize::from($regex.is_match($input)) };
    (@find $regex:ident $input:ident) => { $regex.find($input).map_or(0, |m| m.start() + m.end()) };
    (@find_iter $regex:ident $input:ident) => { $regex.find_iter($input).map(|m| m.len()).sum() };
    (@captures $regex:ident $input:ident) => { $regex.captures($input).map_or(0, |c| c[1].len()) };
    (@captures_iter $regex:ident $input:ident) => {
        $regex.captures_iter($input).map(|c| c[1].len()).sum()
    };
    (@replace_all $regex:ident $input:ident) => { $regex.replace_all($input, "<$1>").len() };
    ($method:ident, $regex:expr, $inputs:ident) => {{
        let (regex, inputs) = ($regex, &$inputs);
        move || inputs.iter().map(|input| -> usize { job!(@$method regex input) }).sum()
    }};
}

macro_rules! rows {
    ($args:ident, $table:ident, $inputs:ident: $($pattern:literal),*) => {$(
        let typed = automata::regex!($pattern);
        // Which pattern a `Regex` holds is not known where it is called.
        let shared = black_box(automata::compat::regex!($pattern));
        let peer = regex::Regex::new($pattern).expect("the macro has read it");
        rows!(@each $args, $table, $inputs, typed, shared, peer:
            is_match find find_iter captures captures_iter replace_all);
    )*};
    (@each $args:ident, $table:ident, $inputs:ident, $typed:ident, $shared:ident, $peer:ident:
        $($method:ident)*) => {$(
        let name = format!("`{}` `{}`", stringify!($method), $typed);
        if $args.wants(&name) {
            let race = Race::new(name, $inputs.iter().map(|input| input.len()).sum())
                .with("compat", job!($method, $shared, $inputs))
                .with("typed", job!($method, $typed, $inputs))
                .with("regex", job!($method, &$peer, $inputs));
            $table.push(race.lasting(TIME_EACH).run());
        }
    )*};
}

fn main() {
    let (args, text) = (Args::from_env(&[]), data::read("rules/agent-strings.txt"));
    let inputs: Vec<_> = text.lines().filter(|line| line.len() >= 64).collect();
    let mut table = Table::new("`compat::Regex` on user-agent strings of 64 bytes or more");
    rows!(args, table, inputs:
        r"^(Mozilla|Opera)/\d",
        r"(Firefox)/(\d+)\.(\d+)",
        r"([0-9]+)\.[0-9]+",
        r"(\w+)",
        r"(?i)(bot|spider|crawl)",
        r"; {0,2}([^;/]{1,100}?)(?: Build|\) AppleWebKit)"
    );
    print!("{table}");
}
