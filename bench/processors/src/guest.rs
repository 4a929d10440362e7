//! Rows in; out, the source of a program that holds them, with a real macro call for each.

use std::fmt::Write;

use sweep::Mode;

use crate::package;
use crate::rows::Row;

/// The calls in one module. Modules are what rustc optimises side by side.
const CALLS_PER_MODULE: usize = 8;

pub fn write(rows: &[Row], seconds: f64) {
    let (mut files, mut entries) = (Vec::new(), Vec::new());
    for Row { pattern, mode, method, inputs, .. } in rows {
        let file = files.iter().position(|known| *known == inputs).unwrap_or_else(|| {
            files.push(inputs);
            files.len() - 1
        });
        let module = if *mode == Mode::Bytes { "bytes::" } else { "" };
        let job = |matcher: String| {
            format!("|| {{ let matcher = {matcher}; crate::job!({mode:?}, {method:?}, matcher) }}")
        };
        let ours = job(format!("automata::{module}regex!({pattern:?})"));
        let peer = job(format!("regex::{module}Regex::new({pattern:?}).unwrap()"));
        entries.push(format!(
            "crate::race::Row {{ inputs: &crate::INPUTS[{file}], jobs: [{ours}, {peer}] }}"
        ));
    }

    let mut source = format!(
        "#[path = {:?}] #[allow(dead_code)] mod job;\n#[path = {:?}] mod race;\n\
         use job::{{Job, fold}};\ntype Method = ();\nstatic INPUTS: [&str; {}] = [\n",
        package::path("bench/sweep/src/job.rs"),
        package::path("bench/processors/guest/race.rs"),
        files.len()
    );
    for (index, inputs) in files.iter().enumerate() {
        let lengths: Vec<_> = inputs.iter().map(|input| input.len().to_string()).collect();
        let text = format!("{}\n{}", lengths.join(" "), inputs.concat());
        package::write(&format!("inputs/{index}.txt"), &text);
        writeln!(source, "include_str!(\"../../inputs/{index}.txt\"),").expect("a string");
    }
    source += "];\n";
    let mut lists = String::new();
    for (index, entries) in entries.chunks(CALLS_PER_MODULE).enumerate() {
        let entries = entries.join(",\n");
        source +=
            &format!("mod m{index} {{ pub static ROWS: &[crate::race::Row] = &[\n{entries}]; }}\n");
        lists += &format!("m{index}::ROWS, ");
    }
    source += &format!("fn main() {{ race::main(&[{lists}], {seconds:?}) }}\n");
    package::write("src/bin/race.rs", &source);
}
