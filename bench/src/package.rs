//! A program's source in; out, how long Cargo takes to build it, and its size.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::time::Instant;

use crate::fail;

/// One of Cargo's default profiles, under which a macro runs unoptimised.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Profile {
    /// `cargo build`.
    Debug,
    /// `cargo build --release`, with the symbols stripped.
    Release,
}

/// A generated package under `bench/target`.
pub struct Package(PathBuf);

fn sure<T>(result: std::io::Result<T>) -> T {
    result.unwrap_or_else(|error| fail(error))
}

impl Package {
    /// Each of the `dependencies` is `automata`, by path; `automata-git`, which is its last commit;
    /// `automata-runtime`, with that feature; `serde`, with its derive; or a peer at its version in this package's lock file.
    pub fn create(name: &str, dependencies: &[&str]) -> Self {
        let bench = Path::new(env!("CARGO_MANIFEST_DIR"));
        let (folder, root) =
            (bench.join("target/packages").join(name), sure(bench.join("..").canonicalize()));
        sure(fs::create_dir_all(folder.join("src")));
        let dependency = |name: &&str| match *name {
            "automata" => format!("automata.path = {root:?}\n"),
            "automata-git" => {
                format!("automata.git = {:?}\n", format!("file://{}", root.display()))
            }
            "automata-runtime" => {
                format!("automata = {{ path = {root:?}, features = [\"runtime\"] }}\n")
            }
            "serde" => "serde = { version = \"1\", features = [\"derive\"] }\n".into(),
            peer => format!("{peer} = \"*\"\n"),
        };
        let dependencies: String = dependencies.iter().map(dependency).collect();
        let manifest = format!(
            "[package]\nname = \"program\"\nedition = \"2024\"\n[workspace]\n\
             [dependencies]\n{dependencies}[profile.release]\nstrip = true\n"
        );
        sure(fs::write(folder.join("Cargo.toml"), manifest));
        sure(fs::copy(bench.join("Cargo.lock"), folder.join("Cargo.lock")));
        Self(folder)
    }

    /// A program with these `items` that prints `answer`, an expression of its input `text`.
    pub fn program(items: &str, answer: &str) -> String {
        format!(
            "{items}\nfn main() {{\nlet text = std::io::read_to_string(std::io::stdin()).unwrap();\n\
             println!(\"{{}}\", {answer});\n}}\n"
        )
    }

    /// The seconds to build `program` and all that it depends on.
    pub fn clean_build(&self, program: &str, profile: Profile) -> f64 {
        self.forget("target");
        self.rebuild(program, profile)
    }

    /// The seconds to build a program that does nothing, once the dependencies are built.
    pub fn baseline(&self, profile: Profile) -> f64 {
        let build = || self.rebuild(&Self::program("", "text.len()"), profile);
        build();
        least(build)
    }

    /// The seconds to build `program`. Nothing is kept from an earlier one but the dependencies.
    pub fn rebuild(&self, program: &str, profile: Profile) -> f64 {
        let (seconds, output) = self.attempt(program, profile);
        if !output.status.success() {
            let errors = String::from_utf8_lossy(&output.stderr);
            fail(format!("{} does not build:\n{errors}", self.0.display()));
        }
        seconds
    }

    /// The seconds to refuse `program`, with an error that holds `reason`.
    pub fn refusal(&self, program: &str, reason: &str) -> f64 {
        let (seconds, output) = self.attempt(program, Profile::Debug);
        if output.status.success() || !String::from_utf8_lossy(&output.stderr).contains(reason) {
            fail(format!("{} is not refused for its {reason}", self.0.display()));
        }
        seconds
    }

    /// The seconds that `cargo check` takes for `program` once a line has been added to it, as in an editor.
    pub fn check_after_edit(&self, program: &str) -> f64 {
        let check = |edit: usize| {
            sure(fs::write(
                self.0.join("src/main.rs"),
                format!("{program}\npub const EDIT: usize = {edit};\n"),
            ));
            let (seconds, output) = self.cargo("check", Profile::Debug);
            if !output.status.success() {
                fail(format!("{} has errors", self.0.display()));
            }
            seconds
        };
        (0..8).map(check).fold(f64::MAX, f64::min)
    }

    /// What the last program that was built in release prints for this input.
    pub fn run(&self, input: &Path) -> String {
        let output = sure(Command::new(self.release()).stdin(sure(fs::File::open(input))).output());
        String::from_utf8_lossy(&output.stdout).into_owned()
    }

    fn release(&self) -> PathBuf {
        self.0.join(format!("target/release/program{}", std::env::consts::EXE_SUFFIX))
    }

    /// The size of the last program that was built in release.
    pub fn kibibytes(&self) -> f64 {
        sure(fs::metadata(self.release())).len() as f64 / 1024.0
    }

    fn attempt(&self, program: &str, profile: Profile) -> (f64, Output) {
        self.forget("target/debug/incremental");
        sure(fs::write(self.0.join("src/main.rs"), program));
        self.cargo("build", profile)
    }

    fn cargo(&self, command: &str, profile: Profile) -> (f64, Output) {
        let mut cargo = Command::new(env!("CARGO"));
        cargo.args([command, "--quiet", "--target-dir", "target"]).current_dir(&self.0);
        cargo.env_remove("CARGO_INCREMENTAL");
        cargo.args((profile == Profile::Release).then_some("--release"));
        let start = Instant::now();
        let output = sure(cargo.output());
        (start.elapsed().as_secs_f64(), output)
    }

    fn forget(&self, folder: &str) {
        if self.0.join(folder).exists() {
            sure(fs::remove_dir_all(self.0.join(folder)));
        }
    }
}

/// The least of three measurements, since noise only adds time. Noise hardly matters to a long build,
/// which is measured once.
pub fn least(mut measure: impl FnMut() -> f64) -> f64 {
    let first = measure();
    if first > 5.0 { first } else { first.min(measure()).min(measure()) }
}
