//! The conformance suites. Most make a list of checks, which are compiled and run in batches.

mod batch;
mod check;
mod long;
mod programs;
mod regexlib;
mod testdata;
mod watchdog;

use std::path::PathBuf;
use std::process::ExitCode;

use automata_harness::{Call, Many, Mode};
use check::{Check, Expected, Tally};
use clap::{Arg, ArgAction, ArgMatches, Command, value_parser};

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

fn command() -> Command {
    let option = |name: &'static str, help: &'static str| Arg::new(name).long(name).help(help);
    let number = |name, default, help| {
        option(name, help).default_value(default).value_parser(value_parser!(u64))
    };
    let data = option("data", "The folder that holds regex-testdata/ and regexlib/")
        .env("AUTOMATA_DATA")
        .required(true)
        .value_parser(value_parser!(PathBuf));
    let part = option("part", "Run only every Nth check, from the Kth on")
        .value_name("K/N")
        .default_value("1/1")
        .value_parser(parse_part);
    let options = option("options", "Options for every macro call, such as `codegen = size`");
    let in_process = |name: &'static str, count| {
        Command::new(name).args([
            number("count", count, "How many random ones"),
            number("seed", "0", "The first one's seed; each next one's is one more"),
            option("file", "Take the patterns from this file, one a line")
                .value_parser(value_parser!(PathBuf)),
            Arg::new("pattern").num_args(1..).help("Take these patterns"),
        ])
    };
    let long = |name: &'static str, count| {
        in_process(name, count).args([
            option("seconds", "Take random ones for so long")
                .conflicts_with("count")
                .value_parser(value_parser!(u64)),
            option("only", "Take random ones of this kind alone").value_parser(long::parse_kind),
        ])
    };
    Command::new("conformance")
        .about("Compares real macro expansions with the regex crate")
        .subcommand_required(true)
        .args([part.global(true), options.global(true)])
        .subcommands([
            Command::new("testdata").about("The regex crate's own test cases").arg(&data),
            Command::new("builders").about("The same cases, compiled at run time").arg(&data),
            Command::new("regexlib").about("Patterns that users of RegExLib wrote").arg(&data),
            Command::new("random").about("Random patterns").args([
                number("count", "500", "How many patterns"),
                number("seed", "0", "The first pattern's seed; each next one's is one more"),
            ]),
            Command::new("many").about("Random lexers and sets").args([
                number("count", "200", "How many of each"),
                number("seed", "0", "The first one's seed; each next one's is one more"),
            ]),
            in_process("search", "2000")
                .about("Programs built in this process, under every strategy"),
            in_process("sets", "300")
                .about("Sets built in this process; given patterns make one set"),
            long("differential", "500")
                .about("What ships, on long haystacks; tabs part the rules of a given set"),
            long("slow", "50")
                .about("Periodic inputs on which find_iter is slow; tabs part a given set's rules")
                .arg(number("worst", "20", "How many rows to list")),
            Command::new("patterns").about("The given patterns, to narrow down a failure").args([
                Arg::new("pattern").required(true).num_args(1..),
                option("bytes", "Use bytes::regex!").action(ArgAction::SetTrue),
            ]),
        ])
}

fn parse_part(text: &str) -> std::result::Result<(usize, usize), &'static str> {
    let numbers = text.split_once('/').and_then(|(k, n)| Some((k.parse().ok()?, n.parse().ok()?)));
    numbers.filter(|&(k, n)| 1 <= k && k <= n).ok_or("write K/N, with K from 1 to N")
}

fn value<'a, T: Clone + Send + Sync + 'static>(args: &'a ArgMatches, name: &str) -> &'a T {
    args.get_one(name).expect("it is required or has a default")
}

fn checks(suite: &str, args: &ArgMatches, tally: &mut Tally) -> Result<Vec<Check>> {
    let adjust = |mut call: Call| {
        if let Some(options) = args.get_one::<String>("options") {
            call.options.clone_from(options);
        }
        call
    };
    Ok(match suite {
        "testdata" => testdata::checks(value::<PathBuf>(args, "data"), &adjust, tally)?,
        "regexlib" => regexlib::checks(value::<PathBuf>(args, "data"), &adjust)?,
        "random" => seeds(args)
            .map(|seed| Check::like_regex(format!("seed {seed}"), &adjust(Call::random(seed))))
            .collect(),
        "many" => seeds(args)
            .flat_map(Many::checks)
            .map(|(name, expression)| Check { name, expression, expected: Expected::Pass })
            .collect(),
        _ => {
            let mode = if args.get_flag("bytes") { Mode::Bytes } else { Mode::Text };
            let patterns = args.get_many::<String>("pattern").into_iter().flatten();
            let calls = patterns.map(|pattern| adjust(Call::new(mode, pattern)));
            calls.map(|call| Check::like_regex("given".into(), &call)).collect()
        }
    })
}

/// The patterns in the file or on the command line, each with a name.
fn given(args: &ArgMatches) -> Result<Option<Vec<programs::Named>>> {
    Ok(match args.get_one::<PathBuf>("file") {
        Some(path) => Some(programs::given(read(path)?.lines())),
        None => {
            args.get_many::<String>("pattern").map(|all| programs::given(all.map(String::as_str)))
        }
    })
}

fn seeds(args: &ArgMatches) -> impl Iterator<Item = u64> {
    (0..*value(args, "count")).map(|index| value::<u64>(args, "seed").wrapping_add(index))
}

fn run(suite: &str, args: &ArgMatches) -> Result<Tally> {
    let mut tally = Tally::default();
    let &(first, step): &(usize, usize) = value(args, "part");
    match suite {
        "differential" => return long::differential(args),
        "builders" => return testdata::builders::run(value::<PathBuf>(args, "data")),
        "slow" => return long::slow(args),
        _ => {}
    }
    if suite == "search" || suite == "sets" {
        let seeds = seeds(args).skip(first - 1).step_by(step);
        match (suite, given(args)?.map(|all| all.into_iter().skip(first - 1).step_by(step))) {
            ("search", Some(given)) => programs::search(given, &mut tally),
            ("search", None) => programs::search(seeds.map(programs::random), &mut tally),
            (_, Some(given)) => programs::given_set(given, &mut tally),
            (_, None) => programs::random_sets(seeds, &mut tally),
        }
        return Ok(tally);
    }
    let mut checks: Vec<_> =
        checks(suite, args, &mut tally)?.into_iter().skip(first - 1).step_by(step).collect();
    // A batch with a compile error is built twice, so the expected errors go together.
    checks.sort_by_key(|check| check.expected);
    let project = batch::Project::create(suite)?;
    let mut done = 0;
    for batch in checks.chunks(batch::SIZE) {
        let expressions: Vec<_> = batch.iter().map(|check| check.expression.as_str()).collect();
        for (check, outcome) in batch.iter().zip(project.run(&expressions)?) {
            tally.record(check, outcome);
        }
        done += batch.len();
        eprintln!("{suite}: {done} of {}", checks.len());
    }
    Ok(tally)
}

fn main() -> ExitCode {
    let matches = command().get_matches();
    let (suite, args) = matches.subcommand().expect("a suite is required");
    match run(suite, args) {
        Ok(tally) => {
            print!("{tally}");
            ExitCode::from(u8::from(tally.has_failures()))
        }
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::from(2)
        }
    }
}

fn read(path: &std::path::Path) -> Result<String> {
    std::fs::read_to_string(path).map_err(|error| format!("{}: {error}", path.display()).into())
}
