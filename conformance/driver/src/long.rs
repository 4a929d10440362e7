//! The suites that run what ships on long haystacks: `differential` and `slow`.

use std::path::PathBuf;
use std::time::{Duration, Instant};

use automata_harness::programs::long::{self, Case, Kind, Row};
use clap::ArgMatches;

use crate::check::Tally;
use crate::watchdog::watched;
use crate::{Result, read, value};

/// A family of haystacks grows until one takes so long.
const PATIENCE: Duration = Duration::from_millis(15);
/// For a case on its own, so that a failure comes back on a slower or busier machine.
const PATIENCE_ALONE: Duration = Duration::from_millis(300);

pub fn parse_kind(text: &str) -> std::result::Result<Kind, &'static str> {
    match text {
        "plain" => Ok(Kind::Plain),
        "around" => Ok(Kind::Around),
        "sets" => Ok(Kind::Set),
        _ => Err("write plain, around or sets"),
    }
}

pub fn differential(args: &ArgMatches) -> Result<Tally> {
    let patience = if *value::<u64>(args, "count") <= 1 { PATIENCE_ALONE } else { PATIENCE };
    let mut tally = Tally::default();
    for (name, case) in cases(args, &mut tally)? {
        match watched(&name, || long::differential(&case, patience)) {
            Ok(compared) if compared.haystacks == 0 => {
                tally.inapplicable(&format!("{:?} past a limit, and not for regex", case.kind()));
            }
            Ok(compared) => {
                tally.count(&format!("passed as {:?}", case.kind()));
                tally.add("answers compared", compared.answers);
                tally.add("haystacks", compared.haystacks);
                tally.add("haystacks of over 20 KB", compared.long_haystacks);
                tally.add("questions that no other engine could answer", compared.unanswered);
            }
            Err(failure) => tally.fail(&name, &failure),
        }
    }
    Ok(tally)
}

pub fn slow(args: &ArgMatches) -> Result<Tally> {
    let (mut tally, mut rows) = (Tally::default(), Vec::new());
    for (name, case) in cases(args, &mut tally)? {
        match watched(&name, || long::slowest(&case)) {
            Ok(row) => {
                tally.count(&format!("not found super-linear as {:?}", case.kind()));
                rows.extend(row.map(|row| (name, row)));
            }
            Err(failure) => tally.fail(&name, &failure),
        }
    }
    rows.sort_by(|a, b| a.1.ratio.total_cmp(&b.1.ratio));
    let slow = rows.iter().filter(|(_, row)| row.ratio < 0.25).count();
    tally.add("under a quarter of regex's speed on some input", slow);
    println!("× regex  ns/byte  steps/byte");
    for (name, row) in rows.iter().take(*value::<u64>(args, "worst") as usize) {
        let Row { program, input, ratio, nanoseconds, steps } = row;
        println!(
            "{ratio:7.5} {nanoseconds:8.1} {steps:11.1}  {program}, {name}\n{:30}on {input}",
            ""
        );
    }
    Ok(tally)
}

/// The given cases and then the random ones, each with a name.
fn cases(
    args: &ArgMatches,
    tally: &mut Tally,
) -> Result<impl Iterator<Item = (String, Case)> + use<>> {
    // A panic is reported with its input, and not at each step of cutting that down.
    std::panic::set_hook(Box::new(|_| {}));
    let (&first_seed, &(first, step)) =
        (value::<u64>(args, "seed"), value::<(usize, usize)>(args, "part"));
    let file = args.get_one::<PathBuf>("file").map(|path| read(path)).transpose()?;
    let arguments = args.get_many::<String>("pattern").into_iter().flatten().map(String::as_str);
    let mut given = Vec::new();
    let lines = file.iter().flat_map(|text| text.lines()).chain(arguments);
    for (index, line) in lines.enumerate().skip(first - 1).step_by(step) {
        match Case::given(line, first_seed) {
            Some(case) => given.push((format!("pattern {}: {case}", index + 1), case)),
            None => tally.inapplicable("a malformed pattern"),
        }
    }

    let (start, seconds) = (Instant::now(), args.get_one("seconds").copied());
    let count = if seconds.is_some() { usize::MAX } else { *value::<u64>(args, "count") as usize };
    let only = args.get_one::<Kind>("only").copied();
    let random = (0..)
        .map(move |index| first_seed.wrapping_add(index))
        .filter(move |&seed| only.is_none_or(|kind| kind == Kind::of(seed)))
        .take(count)
        .skip(first - 1)
        .step_by(step)
        .take_while(move |_| seconds.is_none_or(|seconds| start.elapsed().as_secs() < seconds))
        .map(|seed| {
            let case = Case::random(seed);
            (format!("seed {seed}: {case}"), case)
        });
    Ok(given.into_iter().chain(random))
}
