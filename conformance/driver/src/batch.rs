//! Expressions in; what became of each, in a crate that is generated, built and run, out.
//!
//! Each expression has a line of the crate to itself, so a compile error's line says whose it is.

use std::collections::BTreeMap;
use std::ffi::OsStr;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use automata_harness::{Verdict, read_report};
use serde_json::Value;

use crate::Result;

/// The expressions in one crate.
pub const SIZE: usize = 100;
/// What any one process may use, so that a runaway ends with an error.
const CPU_SECONDS: u32 = 300;
const MEMORY_KIB: u32 = 6 << 20;

pub enum Outcome {
    Ran(Verdict),
    /// The compiler's errors.
    Refused(Vec<String>),
}

/// A package under `target/conformance`, where all suites share their built dependencies.
pub struct Project {
    folder: PathBuf,
    target: PathBuf,
    name: String,
}

impl Project {
    pub fn create(suite: &str) -> Result<Self> {
        let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").canonicalize()?;
        let (target, harness) = (root.join("target/conformance"), root.join("conformance/harness"));
        let (folder, name) = (target.join(suite), format!("{suite}-batch"));
        fs::create_dir_all(folder.join("src"))?;
        // Dependencies are optimised, to be quick. Overflow checks and debug assertions stay on.
        let manifest = format!(
            "[package]\nname = {name:?}\nedition = \"2024\"\n[workspace]\n\
             [dependencies]\nautomata.path = {root:?}\nautomata-harness.path = {harness:?}\n\
             [profile.dev]\ndebug = false\nincremental = false\n\
             [profile.dev.package.\"*\"]\nopt-level = 1\n"
        );
        fs::write(folder.join("Cargo.toml"), manifest)?;
        fs::copy(root.join("Cargo.lock"), folder.join("Cargo.lock"))?;
        Ok(Self { folder, target, name })
    }

    pub fn run(&self, expressions: &[&str]) -> Result<Vec<Outcome>> {
        let mut refused = BTreeMap::new();
        loop {
            let errors = self.build(expressions, &refused)?;
            if errors.is_empty() {
                break;
            }
            refused.extend(errors);
        }
        let mut verdicts = self.execute(expressions.len() - refused.len())?.into_iter();
        let outcome = |index| match refused.remove(&index) {
            Some(errors) => Outcome::Refused(errors),
            None => Outcome::Ran(verdicts.next().expect("each check that ran has a verdict")),
        };
        Ok((0..expressions.len()).map(outcome).collect())
    }

    /// Builds the expressions that were not refused before, and returns their errors by index.
    fn build(&self, expressions: &[&str], refused: &Errors) -> Result<Errors> {
        let mut code = String::from("fn main() { automata_harness::report(&[\n");
        const FIRST_LINE: usize = 2;
        for (index, expression) in expressions.iter().enumerate() {
            if !refused.contains_key(&index) {
                code += &format!("|| {expression},");
            }
            code.push('\n');
        }
        fs::write(self.folder.join("src/main.rs"), code + "]) }\n")?;

        let cargo = std::env::var_os("CARGO").unwrap_or_else(|| "cargo".into());
        let output = self.limited(cargo, &["build", "--quiet", "--message-format=json"])?;
        let (mut errors, mut others) = (Errors::new(), String::new());
        for line in String::from_utf8_lossy(&output.stdout).lines() {
            let message = &serde_json::from_str::<Value>(line)?["message"];
            if message["level"] != "error" {
                continue;
            }
            let spans = message["spans"].as_array().into_iter().flatten();
            let index =
                spans.filter_map(line_in_main).find_map(|line| line.checked_sub(FIRST_LINE));
            let text = |field: &str| message[field].as_str().unwrap_or_default().to_owned();
            match index.filter(|index| *index < expressions.len() && !refused.contains_key(index)) {
                Some(index) => errors.entry(index).or_default().push(text("message")),
                None => others += &text("rendered"),
            }
        }
        if errors.is_empty() && !output.status.success() {
            let (folder, stderr) = (self.folder.display(), String::from_utf8_lossy(&output.stderr));
            return Err(format!("{folder} does not build:\n{others}{stderr}").into());
        }
        Ok(errors)
    }

    /// Runs the program until all `count` checks have verdicts, starting it again after a crash.
    fn execute(&self, count: usize) -> Result<Vec<Verdict>> {
        let program = self.target.join("debug").join(&self.name);
        let mut verdicts = Vec::new();
        while verdicts.len() < count {
            let output = self.limited(&program, &[&verdicts.len().to_string()])?;
            verdicts.extend(read_report(&String::from_utf8_lossy(&output.stdout)));
            if verdicts.len() < count {
                let stderr = String::from_utf8_lossy(&output.stderr);
                verdicts.push(Err(format!("crashes or hangs ({}) {stderr}", output.status)));
            }
        }
        Ok(verdicts)
    }

    fn limited(&self, program: impl AsRef<OsStr>, args: &[&str]) -> Result<Output> {
        // Some systems cannot limit memory, and go on without.
        let script = format!("ulimit -t {CPU_SECONDS}; ulimit -v {MEMORY_KIB}; exec \"$@\"");
        let mut shell = Command::new("sh");
        shell.args(["-c", &script, "sh"]).arg(program).args(args);
        Ok(shell.current_dir(&self.folder).env("CARGO_TARGET_DIR", &self.target).output()?)
    }
}

type Errors = BTreeMap<usize, Vec<String>>;

/// The line of the generated file that a span, or the macro call that made it, is on.
fn line_in_main(span: &Value) -> Option<usize> {
    match span["file_name"].as_str()? {
        "src/main.rs" => usize::try_from(span["line_start"].as_u64()?).ok(),
        _ => line_in_main(&span["expansion"]["span"]),
    }
}
