//! The haystacks that the rows of a written list can name.

use automata_bench::{Words, data};

use super::hard::Kind;
use super::rules::short_inputs;
use crate::Method;
use crate::case::{Inputs, Row};

#[derive(Clone, Copy)]
pub(super) enum Haystack {
    /// One of rebar's files.
    File(&'static str),
    /// The first so many lines of one, as one haystack.
    Head(&'static str, usize),
    /// Each line of one.
    Lines(&'static str),
    /// This project's source code.
    Source,
    /// Each line of it.
    SourceLines,
    /// Each user-agent string.
    Agents,
    /// Short words, most of them drawn from the pattern.
    Drawn,
    /// A unit so many times, and a tail.
    Repeat(&'static str, usize, &'static str),
    /// So many times: a head, a filler so many times, and a tail.
    Blocks(usize, &'static str, &'static str, usize, &'static str),
    /// Units one after another, each so many times.
    Runs(&'static [(&'static str, usize)]),
    /// So many random characters of an alphabet, and a tail.
    Random(&'static str, usize, &'static str),
    /// One of those that the set `hard` makes from the pattern.
    Hard(Kind),
}

pub(super) const ENGLISH: &str = "opensubtitles/en-sampled.txt";
pub(super) const MEDIUM: &str = "opensubtitles/en-medium.txt";

impl Haystack {
    pub(super) fn row(self, method: Method) -> Row {
        Row::new(method, &self.name(), move |pattern| self.inputs(pattern))
    }

    fn name(self) -> String {
        let short = |path: &'static str| path.rsplit('/').next().unwrap_or(path);
        match self {
            Self::File(path) => short(path).into(),
            Self::Head(path, lines) => format!("{lines} lines of {}", short(path)),
            Self::Lines(path) => format!("each line of {}", short(path)),
            Self::Source => "source code".into(),
            Self::SourceLines => "each line of source code".into(),
            Self::Agents => "agent strings".into(),
            Self::Drawn => "short inputs".into(),
            Self::Repeat(unit, times, tail) => format!("{times} × {unit:?}, {tail:?}"),
            Self::Blocks(blocks, head, filler, times, tail) => {
                format!("{blocks} × ({head:?}, {times} × {filler:?}, {tail:?})")
            }
            Self::Random(_, length, tail) => format!("{length} random, {tail:?}"),
            Self::Runs(runs) => {
                let runs = runs.iter().map(|(unit, times)| format!("{times} × {unit:?}"));
                runs.collect::<Vec<_>>().join(", ")
            }
            Self::Hard((name, _)) => name.into(),
        }
    }

    fn inputs(self, pattern: &str) -> Inputs {
        let whole = match self {
            Self::Lines(path) => return Inputs::Lines(data::haystack(path).into()),
            Self::SourceLines => return Inputs::Lines(data::source_code().into()),
            Self::Agents => return Inputs::Lines(data::read("rules/agent-strings.txt").into()),
            Self::Drawn => {
                let prose = data::haystack(MEDIUM);
                let prose: Vec<_> = prose.split_whitespace().map(String::from).collect();
                return short_inputs(pattern, &prose);
            }
            Self::File(path) => data::haystack(path),
            Self::Head(path, lines) => {
                data::haystack(path).split_inclusive('\n').take(lines).collect()
            }
            Self::Source => data::source_code(),
            Self::Repeat(unit, times, tail) => unit.repeat(times) + tail,
            Self::Blocks(blocks, head, filler, times, tail) => {
                [head, &filler.repeat(times), tail].concat().repeat(blocks)
            }
            Self::Runs(runs) => runs.iter().map(|(unit, times)| unit.repeat(*times)).collect(),
            Self::Hard((_, make)) => make(&mut Words::new(pattern).expect("the pattern is valid")),
            Self::Random(class, length, tail) => {
                let words = Words::new(&format!("{class}{{{length}}}"));
                words.expect("it is a class").draw(0) + tail
            }
        };
        Inputs::Whole(whole.into())
    }
}

/// The pattern with Unicode on, and with it off where that is another valid pattern.
pub(super) fn both_ways(pattern: &str) -> impl Iterator<Item = String> {
    let off = pattern.is_ascii().then(|| format!("(?-u){pattern}"));
    [pattern.to_owned()].into_iter().chain(off.filter(|off| Words::new(off).is_some()))
}
