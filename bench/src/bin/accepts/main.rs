//! Whole-input matching, beside `regex`, a dense DFA, `proc-macro-regex`, re2rust and the plain
//! `match` machine.
//!
//! `cargo run --release --features accepts --bin accepts [FILTER]...`

mod inputs;

mod compiled {
    include!(concat!(env!("OUT_DIR"), "/accepts.rs"));
}

use std::hint::black_box;

use automata_bench::{Args, Race, Table, fail};
use inputs::Inputs;
use regex::Regex;
use regex_automata::dfa::{Automaton, StartKind, dense};
use regex_automata::{Anchored, Input};

fn main() {
    let args = Args::from_env(&[]);
    let mut table = Table::new("Whole-input matching");
    macro_rules! row {
        ($name:literal, $pattern:ident, $inputs:expr) => {
            if args.wants($name) {
                use compiled::$pattern::*;
                let inputs: Inputs = $inputs;
                let texts = inputs.texts();
                let (regex, dense) = run_time_peers(Speed.as_str());
                let heat = Heat::new($name, &texts, &regex)
                    .with("automata", &texts, |text| Speed.accepts(text))
                    .with("regex", &texts, |text| regex.is_match(text))
                    .with("dense DFA", &texts, |text| dense_accepts(&dense, text))
                    .with("proc-macro-regex", &texts, proc_macro_regex);
                #[cfg(re2rust)]
                let terminated = inputs.terminated();
                #[cfg(re2rust)]
                let heat = heat.with("re2rust", &terminated, re2rust);
                let mut race = heat.with("`match`", &texts, |text| Match.accepts(text)).race;
                if inputs.are_long() {
                    race = race.beside("plain pass", || plain_pass(&texts));
                }
                table.push(race.run());
            }
        };
    }
    row!("`[01]*1[01]`, 1 MiB", second_last, Inputs::long(inputs::nth_last(2)));
    row!("`[01]*1[01]`, 8–32 B", second_last, Inputs::short(inputs::second_last));
    row!("multiples of 3, 1 MiB", multiple_of_three, Inputs::long(inputs::is_multiple_of_three));
    row!("`[01]*1[01]{7}`, 1 MiB", eighth_last, Inputs::long(inputs::nth_last(8)));
    row!("IPv4 address", ipv4, Inputs::short(inputs::ipv4));
    row!("e-mail address", email, Inputs::short(inputs::email));
    row!("UUID", uuid, Inputs::short(inputs::uuid));
    row!("JSON number", json_number, Inputs::short(inputs::json_number));
    row!("identifier", identifier, Inputs::short(inputs::identifier));
    row!("date and time", date_time, Inputs::short(inputs::date_time));
    row!("version number", version, Inputs::short(inputs::version));
    row!("NMEA sentence", nmea, Inputs::short(inputs::nmea));
    print!("{table}");
}

/// A race whose contenders must first give `regex`'s answer on every single input.
struct Heat<'a> {
    name: &'static str,
    answers: Vec<bool>,
    race: Race<'a>,
}

impl<'a> Heat<'a> {
    fn new(name: &'static str, texts: &[&str], oracle: &Regex) -> Self {
        let answers = texts.iter().map(|text| oracle.is_match(text)).collect();
        Self { name, answers, race: Race::new(name, texts.iter().map(|text| text.len()).sum()) }
    }

    fn with<T: ?Sized>(
        mut self,
        contender: &'static str,
        inputs: &'a [&'a T],
        accepts: impl Fn(&T) -> bool + 'a,
    ) -> Self {
        if let Some(index) = (0..inputs.len()).find(|&i| accepts(inputs[i]) != self.answers[i]) {
            fail(format!("{}: {contender} and regex disagree on input {index}", self.name));
        }
        let count = move || black_box(inputs).iter().filter(|input| accepts(input)).count();
        self.race = self.race.with(contender, count);
        self
    }
}

fn run_time_peers(pattern: &str) -> (Regex, dense::DFA<Vec<u32>>) {
    let anchored = format!("^(?:{pattern})$");
    let config = dense::Config::new().minimize(true).start_kind(StartKind::Anchored);
    let dense = dense::Builder::new().configure(config).build(&anchored);
    (Regex::new(&anchored).expect("the pattern is valid"), dense.expect("the DFA is small"))
}

fn dense_accepts(dfa: &dense::DFA<Vec<u32>>, text: &str) -> bool {
    let input = Input::new(text).anchored(Anchored::Yes).earliest(true);
    matches!(dfa.try_search_fwd(&input), Ok(Some(_)))
}

/// The least that any matcher must do: look at every byte.
fn plain_pass(texts: &[&str]) -> u8 {
    let pass = |text: &&str| text.bytes().fold(0, |seen, byte| seen | byte);
    black_box(texts).iter().map(pass).fold(0, |all, seen| all | seen)
}
