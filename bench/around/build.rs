//! Writes a macro call for each pattern of RegExLib that has look-around and compiles.
//!
//! With `EVERY=n` in the environment, only every `n`th is taken.

use std::fmt::Write;
use std::{env, fs};

use automata_core::Pattern;
use automata_core::lower::{Arena, Input, Options, Plan};

fn main() {
    println!("cargo::rerun-if-env-changed=AUTOMATA_DATA");
    println!("cargo::rerun-if-env-changed=EVERY");
    let every = env::var("EVERY").map_or(1, |every| every.parse().expect("EVERY is a number"));
    let read = |folder| fs::read_to_string(format!("{folder}/regexlib/patterns.txt"));
    let file = env::var("AUTOMATA_DATA").map(|folder| read(folder).expect("the data is there"));
    let file = file.unwrap_or_default();
    let looks_around =
        |text: &&str| ["(?=", "(?!", "(?<=", "(?<!"].iter().any(|o| text.contains(o));
    let parsed = file
        .lines()
        .filter(looks_around)
        .filter_map(|text| Some((text, Pattern::regex(text).ok()?)));
    let mut calls = String::new();
    for (text, pattern) in parsed.step_by(every) {
        if Plan::for_regex(&Arena::new(), &pattern, Input::Text, Options::default()).is_ok() {
            writeln!(calls, "ours!({text:?}),").expect("a string");
        }
    }
    let out = env::var("OUT_DIR").expect("Cargo sets it");
    fs::write(format!("{out}/calls.rs"), format!("&[{calls}]")).expect("the folder is writable");
}
