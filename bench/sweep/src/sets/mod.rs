//! The arguments in, the cases that they choose out.

mod hard;
mod haystack;
mod perl;
mod rebar;
mod rules;
mod slow;

use automata_bench::{Args, Words, fail};

use crate::case::Row;
use crate::half::hash;
use crate::{Case, Half, Mode, Peer};

/// The patterns of a set, each with what it reads and its rows.
type Members = Vec<(String, Mode, Vec<Row>)>;

type Set = (&'static str, Peer, fn() -> Members);

const SETS: [Set; 13] = [
    ("agents", Peer::Regex, rules::agents),
    ("secrets", Peer::Regex, rules::secrets),
    ("noseyparker", Peer::Regex, rules::noseyparker),
    ("regexlib", Peer::Regex, rules::regexlib),
    ("rebar", Peer::Regex, rebar::members),
    ("slow", Peer::Regex, slow::members),
    ("hard", Peer::Regex, hard_members),
    ("logs/fancy", Peer::Fancy, perl::logs),
    ("logs/pcre2", Peer::Pcre2, perl::logs),
    ("grammars/fancy", Peer::Fancy, perl::grammars),
    ("grammars/pcre2", Peer::Pcre2, perl::grammars),
    ("highlighting/fancy", Peer::Fancy, perl::highlighting),
    ("highlighting/pcre2", Peer::Pcre2, perl::highlighting),
];

/// Every pattern of the other sets in `regex`'s syntax, on the haystacks that are hard for it.
fn hard_members() -> Members {
    let others =
        SETS.iter().filter(|set| set.0 != "hard" && set.1 == Peer::Regex).flat_map(|set| set.2());
    others.map(|(pattern, mode, _)| (pattern, mode, hard::rows())).collect()
}

/// The cases that `--set`, `--pattern`, `--method`, `--every`, `--skip` and `--half` leave. A pattern
/// that is not in its set's syntax is left out, and one that a set has twice is one case.
pub fn cases(args: &Args) -> Vec<Case> {
    let names = SETS.map(|set| set.0);
    let wanted = args.option("--set").map_or(names.to_vec(), |list| list.split(',').collect());
    if let Some(unknown) = wanted.iter().find(|name| !names.contains(name)) {
        fail(format!("there is no set `{unknown}`; the sets are {}", names.join(", ")));
    }
    let every = args.number("--every").map_or(1, std::num::NonZero::get);
    let mut chosen = Vec::new();
    for (set, peer, members) in SETS.into_iter().filter(|set| wanted.contains(&set.0)) {
        let mut cases: Vec<Case> = Vec::new();
        for (pattern, mode, mut rows) in members() {
            rows.retain(|row| args.option("--method").is_none_or(|only| only == row.method.name()));
            rows.retain(|row| args.wants(&row.name));
            if rows.is_empty() || !pattern.contains(args.option("--pattern").unwrap_or_default()) {
                continue;
            }
            match cases.iter_mut().find(|case| case.pattern == pattern) {
                Some(case) => {
                    let is_new = |row: &Row| {
                        case.rows
                            .iter()
                            .all(|old| (old.method, &old.name) != (row.method, &row.name))
                    };
                    rows.retain(is_new);
                    case.rows.extend(rows);
                }
                None => cases.push(Case { set, pattern, peer, mode, rows }),
            }
        }
        let skip = args.number("--skip").unwrap_or(0);
        let sample =
            cases.into_iter().filter(|case| (hash(&case.pattern) as usize >> 8) % every == skip);
        chosen.extend(sample.filter(|case| match peer {
            Peer::Regex => Words::new(&case.pattern).is_some(),
            Peer::Fancy | Peer::Pcre2 => fancy_regex::Regex::new(&case.pattern).is_ok(),
        }));
    }
    if let Some(halves) = Half::chosen(args) {
        chosen.retain(|case| halves.contains(&Half::of(&case.pattern)));
    }
    chosen
}
