//! The patterns of real programs and of RegExLib's users, each on the job that it was written for.

use std::rc::Rc;

use automata_bench::{Words, data, plant};

use super::Members;
use crate::case::{Inputs, Row};
use crate::{Method, Mode};

/// So many short inputs that the processor cannot learn their branches.
const SHORT_INPUTS: usize = 8192;

fn each_line(file: &str, rows: impl Fn() -> Vec<Row>) -> Members {
    data::read(file).lines().map(|pattern| (pattern.into(), Mode::Text, rows())).collect()
}

pub(super) fn agents() -> Members {
    let strings = Inputs::Lines(data::read("rules/agent-strings.txt").into());
    let rows = || vec![Row::on(Method::Captures, "agent strings", &strings)];
    each_line("rules/agent-patterns.txt", rows)
}

pub(super) fn secrets() -> Members {
    in_source_code("rules/secret-patterns.txt")
}

pub(super) fn noseyparker() -> Members {
    in_source_code("rebar/benchmarks/regexes/wild/noseyparker.txt")
}

fn in_source_code(file: &str) -> Members {
    let source: Rc<str> = data::source_code().into();
    each_line(file, || vec![planted("source code", &source)])
}

pub(super) fn regexlib() -> Members {
    let (log, agents) = ("wild/unstructured-to-json.log", data::read("rules/agent-strings.txt"));
    let requests = agents.lines().step_by(8).enumerate().map(|(n, agent)| {
        let (host, time) = (n * 37 % 251, format!("{:02}:{:02}", n / 60, n % 60));
        format!(
            "10.0.{}.{host} - - [14/Mar/2024:09:{time} +0000] \"GET /items/{}?page={} HTTP/1.1\" \
             200 {} \"{agent}\"\n",
            n % 7,
            n * 7919 % 10_000,
            n % 9,
            n * 613 % 50_000
        )
    });
    let logs: Rc<str> = (data::haystack(log) + &requests.collect::<String>()).into();
    let fields: Rc<[String]> = logs.split_whitespace().map(String::from).collect();
    each_line("regexlib/patterns.txt", || {
        let short = |method| {
            let fields = fields.clone();
            Row::new(method, "short inputs", move |pattern| short_inputs(pattern, &fields))
        };
        vec![short(Method::IsMatch), short(Method::Captures), planted("logs", &logs)]
    })
}

/// `find_iter` in a text that has been given five words of the pattern and five near misses.
fn planted(name: &str, text: &Rc<str>) -> Row {
    let text = text.clone();
    Row::new(Method::FindIter, name, move |pattern| {
        let mut words = Words::new(pattern).expect("the pattern is valid");
        let planted: Vec<_> = (0..5).flat_map(|_| [words.draw(8), words.mutant(8)]).collect();
        Inputs::Whole(plant(&text, &planted).into())
    })
}

/// In a random order: half are drawn from the pattern, a quarter mutated, and a quarter unrelated.
pub(super) fn short_inputs(pattern: &str, unrelated: &[String]) -> Inputs {
    let mut words = Words::new(pattern).expect("the pattern is valid");
    let draw = |_| match words.rng.u8(..4) {
        0 => words.mutant(6),
        1 => unrelated[words.rng.usize(..unrelated.len())].clone(),
        _ => words.draw(6),
    };
    Inputs::Words((0..SHORT_INPUTS).map(draw).collect())
}
