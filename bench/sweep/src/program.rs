//! A case in, its program out, built in this process.

use automata_core::Pattern;
use automata_core::lower::{Input, Options, Plan};
use sweep::{Case, Compiled, Job, Method, Mode};

pub fn compile(case: &Case) -> Result<Compiled, String> {
    let input = if case.mode == Mode::Text { Input::Text } else { Input::Bytes };
    let plan = Pattern::regex_for(&case.pattern, input)
        .and_then(|pattern| Plan::for_regex(&pattern, input, Options::default()))
        .map_err(|error| error.to_string())?;
    let job = |method| {
        let summary = plan.summary();
        let lines = if matches!(method, Method::IsMatch | Method::FindIter) { 1..2 } else { 1..3 };
        let phrases: Vec<_> = summary[lines].iter().map(|line| line.1.as_str()).collect();
        let job: Job = Box::new(|_| panic!("a plan runs only as an expansion: add --expansions"));
        (method, job, phrases.join("; "))
    };
    Ok(Compiled { jobs: case.methods().into_iter().map(job).collect(), bytes: 0 })
}
