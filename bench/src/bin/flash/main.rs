//! The bytes of flash that a matcher adds to an empty Cortex-M3 program.
//!
//! Sizes do not vary between runs, so this also checks them: it fails if a target is missed, if a peer is
//! smaller than `codegen = size`, or if one of our matchers brings static RAM or panic code.

mod board;
mod fields;
mod matchers;
mod rows;

use std::process::Command;

use automata_bench::{Args, fail, markdown};
use board::Package;
use matchers::Matcher::{self, Accepts, ProcMacroRegex, Re2rust, RegexAutomata, Stream};
use rows::{ROWS, Row};

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

/// A column shows the smallest of its matchers that is right. The others are held against the first.
const COLUMNS: [(&str, &[Matcher]); 7] = [
    ("size", &[Accepts("size")]),
    ("size, stream", &[Stream]),
    ("match", &[Accepts("match")]),
    ("speed", &[Accepts("speed")]),
    ("re2rust", &[Re2rust]),
    (
        "proc-macro-regex",
        &[ProcMacroRegex { table_limit: 0 }, ProcMacroRegex { table_limit: 65_536 }],
    ),
    ("regex-automata", &[RegexAutomata]),
];

fn main() {
    run(&Args::from_env(&["--opt-level"])).unwrap_or_else(|error| fail(error));
}

fn run(args: &Args) -> Result<()> {
    let package = Package::create(args.option("--opt-level").unwrap_or("z"))?;
    let rows: Vec<_> = ROWS.iter().enumerate().filter(|(_, row)| args.wants(row.name)).collect();
    package.add("empty", 0, None)?;
    for &(index, row) in &rows {
        for (name, matcher) in (0..COLUMNS.len()).flat_map(|column| programs(row, column)) {
            package.add(
                &name,
                index,
                Some(&matcher.code(row.pattern, &package.data_file(&name))?),
            )?;
        }
    }
    let with_fields: Vec<_> =
        fields::ROWS.iter().enumerate().filter(|(_, row)| args.wants(row.samples.name)).collect();
    for &(index, row) in &with_fields {
        for (column, program) in row.programs.iter().enumerate() {
            package.add(
                &format!("{}_{column}", row.samples.name),
                ROWS.len() + index,
                Some(&fields::code(program)),
            )?;
        }
    }
    package.build()?;

    let header = ["pattern"].into_iter().chain(COLUMNS.map(|(title, _)| title));
    let (mut lines, mut faults) = (vec![header.map(String::from).collect()], Vec::new());
    for (_, row) in rows {
        lines.push(measure(&package, row, &mut faults)?);
    }
    println!("{}", markdown(&lines));
    let mut lines = vec![["fields"].into_iter().chain(fields::COLUMNS).map(String::from).collect()];
    for (_, row) in with_fields {
        lines.push(measure_fields(&package, row.samples.name, &mut faults)?);
    }
    print!("{}", markdown(&lines));
    if faults.is_empty() { Ok(()) } else { Err(faults.join("\n").into()) }
}

/// The name and the matcher of each program behind a cell.
fn programs(row: &Row, column: usize) -> impl Iterator<Item = (String, Matcher)> {
    let matchers = COLUMNS[column].1.iter().enumerate();
    matchers.map(move |(variant, &matcher)| (format!("{}_{column}_{variant}", row.name), matcher))
}

/// The row's line of the table.
fn measure(package: &Package, row: &Row, faults: &mut Vec<String>) -> Result<Vec<String>> {
    let empty = package.measure("empty")?;
    let (mut line, mut ours) = (vec![row.name.replace('_', " ")], None);
    for (column, (title, _)) in COLUMNS.iter().enumerate() {
        let mut check = |holds: bool, fault| {
            faults.extend((!holds).then(|| format!("{}, {title}: {fault}", row.name)));
        };
        let mut sizes = Vec::new();
        for (name, matcher) in programs(row, column) {
            let (program, is_right) = (package.measure(&name)?, package.is_right(&name));
            let added = program.flash - empty.flash;
            let ours = *ours.get_or_insert(added);
            if matcher.is_peer() {
                check(!is_right || added >= ours, "smaller than ours");
            } else {
                check(is_right, "a wrong answer");
                check(program.ram == empty.ram, "static RAM");
                check(!program.has_panic_code, "panic code");
                check(column > 0 || row.target.is_none_or(|most| added <= most), "over the target");
            }
            sizes.extend(is_right.then_some(added));
        }
        line.push(sizes.iter().min().map_or("wrong".into(), usize::to_string));
    }
    Ok(line)
}

fn measure_fields(package: &Package, name: &str, faults: &mut Vec<String>) -> Result<Vec<String>> {
    let (empty, mut line) = (package.measure("empty")?, vec![name.replace('_', " ")]);
    for (column, title) in fields::COLUMNS.iter().enumerate() {
        let program = format!("{name}_{column}");
        let size = package.measure(&program)?;
        if !package.is_right(&program)
            || (column == 0 && (size.ram != empty.ram || size.has_panic_code))
        {
            faults.push(format!("{name}, {title}: a wrong answer, static RAM or panic code"));
        }
        line.push((size.flash - empty.flash).to_string());
    }
    Ok(line)
}

/// What a command prints, if it succeeds.
fn output(command: &mut Command) -> Result<String> {
    let program = command.get_program().display().to_string();
    let output = command.output().map_err(|error| {
        format!("cannot run {program}: {error}\nhelp: examples/firmware/check installs the tools")
    })?;
    if !output.status.success() {
        return Err(
            format!("{program} failed:\n{}", String::from_utf8_lossy(&output.stderr)).into()
        );
    }
    Ok(String::from_utf8(output.stdout)?)
}
