//! How the subset construction and minimisation grow, on the languages "the k-th symbol from the
//! end is 1", whose minimal DFAs have 2^k states.

use automata_bench::{Args, Race, Row, fail, figure, markdown};
use automata_core::{Limits, Pattern};
use regex_automata::dfa::{Automaton, StartKind, dense};
use regex_automata::{Anchored, Input};

/// Past this `k`, one build by the peer takes a minute.
const PEER_UP_TO: usize = 14;

fn main() {
    let args = Args::from_env(&[]);
    let header = ["states", "subset, ms", "minimise, ms", "both, ns ÷ n log₂ n", "whole build, ms"];
    let header = header.into_iter().chain(["regex-automata, ms", "× regex-automata"]);
    let mut lines = vec![header.map(String::from).collect()];
    for k in (8..=16).step_by(2) {
        let name = format!("2^{k}");
        if args.wants(&name) {
            lines.push(line(name, k));
        }
    }
    println!("### Building the minimal DFA\n\n{}", markdown(&lines));
}

fn line(name: String, k: usize) -> Vec<String> {
    let pattern = format!("^[01]*1[01]{{{}}}$", k - 1);
    let limits = Limits::default().with_states(2 << k);
    let [subset, minimise] = passes(&name, &pattern, limits, 1 << k);
    let whole = whole_build(&name, &pattern, limits, k);
    let ms = |seconds: f64| figure(seconds * 1e3);
    vec![
        name,
        ms(subset),
        ms(minimise),
        figure((subset + minimise) * 1e9 / (k << k) as f64),
        ms(whole.seconds[0].1),
        whole.seconds.get(1).map(|peer| ms(peer.1)).unwrap_or_default(),
        whole.ratio("regex-automata").map(figure).unwrap_or_default(),
    ]
}

fn sure<T>(result: Result<T, impl std::fmt::Display>) -> T {
    result.unwrap_or_else(|error| fail(error))
}

/// The seconds that each pass takes alone.
fn passes(name: &str, pattern: &str, limits: Limits, states: usize) -> [f64; 2] {
    let nfa = sure(sure(Pattern::regex(pattern)).to_nfa(limits));
    let dfa = sure(nfa.determinize(limits));
    let subset = Race::new(name, 0).with("ours", || sure(nfa.determinize(limits)).state_count());
    let minimise = Race::new(name, 0).with("ours", || dfa.minimize().state_count());
    // The dead state is the one more.
    [subset, minimise.expecting(states + 1)].map(|race| race.run().seconds[0].1)
}

/// From the text to the minimal DFA, which must then accept one of two words.
fn whole_build(name: &str, pattern: &str, limits: Limits, k: usize) -> Row {
    let words = [k - 1, k].map(|zeros| format!("1{}", "0".repeat(zeros)));
    let mut race = Race::new(name, 0).expecting(1).with("ours", || {
        let dfa = sure(sure(Pattern::regex(pattern)).to_dfa(limits));
        words.iter().filter(|word| dfa.accepts(word)).count()
    });
    if k <= PEER_UP_TO {
        race = race.with("regex-automata", || {
            let config = dense::Config::new().minimize(true).start_kind(StartKind::Anchored);
            let dfa = sure(dense::Builder::new().configure(config).build(pattern));
            let search = |word| sure(dfa.try_search_fwd(&Input::new(word).anchored(Anchored::Yes)));
            words.iter().filter_map(search).count()
        });
    }
    race.run()
}
