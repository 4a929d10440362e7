//! The manual shows what the command prints. `BLESS=1 cargo test -p automata-cli manual` updates it.

use std::fs;

use crate::{command, feed, sample};

fn assert_current(name: &str, make: impl FnOnce(&str) -> String) {
    let path = format!("{}/../docs/{name}", env!("CARGO_MANIFEST_DIR"));
    let stored = fs::read_to_string(&path).unwrap();
    let current = make(&stored);
    if std::env::var_os("BLESS").is_some() {
        return fs::write(path, current).unwrap();
    }
    stored.lines().zip(current.lines()).for_each(|(stored, current)| assert_eq!(stored, current));
    assert_eq!(stored.lines().count(), current.lines().count());
}

/// What a shell would print for `line`, where only single quotes and `|` are special.
fn shell(line: &str) -> String {
    let mut words = Vec::new();
    for (index, part) in line.split('\'').enumerate() {
        if index % 2 == 1 { words.push(part) } else { words.extend(part.split_whitespace()) }
    }
    let (mut errors, mut piped) = (String::new(), String::new());
    for words in words.split(|word| *word == "|") {
        piped = match words {
            ["cat", file] => sample(file),
            ["automata", arguments @ ..] => {
                let outcome = feed(command(arguments), &piped);
                errors += &outcome.err;
                outcome.out
            }
            _ => panic!("cannot run `{line}`"),
        };
    }
    errors + &piped
}

#[test]
fn the_manual_shows_real_output() {
    ["command.md", "course.md", "formats.md"].into_iter().for_each(assert_real_output);
}

fn assert_real_output(name: &str) {
    assert_current(name, |page| {
        let (mut current, mut in_console) = (String::new(), false);
        for line in page.lines() {
            let is_fence = line.starts_with("```");
            if let Some(typed) = line.strip_prefix("$ ").filter(|_| in_console) {
                current += &format!("{line}\n{}", shell(typed));
            } else if is_fence || !in_console {
                current += &format!("{line}\n");
                in_console = line == "```console";
            }
        }
        current
    });
}

#[test]
fn the_diagrams_are_the_commands() {
    assert_current("second-last.svg", |_| shell("automata show '(0+1)*1(0+1)' --format svg"));
    let thompson = "automata show '(a+b)*a' --stage thompson --format svg";
    assert_current("thompson.svg", |_| shell(thompson));
}
