//! Languages in, the build time and size of each one's lexer out.
//!
//! Each lexer is a program of a generated package, whose dependencies are already built. The figures are
//! those of the program, less those of one that has no lexer.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;

use automata_bench::{fail, figure, markdown};

const ROUNDS: usize = 3;

pub fn table(languages: &[&str]) -> String {
    let package = Package::create();
    let none = package.measure("", "text.len()");
    let header = ["lexer", "debug, s", "logos", "release, s", "logos", "size, KiB", "logos"];
    let mut lines = vec![header.map(String::from).to_vec()];
    for language in languages {
        let [ours, theirs] = ["automata", "logos"].map(|peer| {
            let code =
                sure(fs::read_to_string(format!("{}/{language}_{peer}.rs", env!("OUT_DIR"))));
            package
                .measure(&code, "Token::lexer(&text).flatten().map(|t| t as usize).sum::<usize>()")
        });
        let cells = (0..3).flat_map(|i| [ours[i], theirs[i]].map(|value| figure(value - none[i])));
        lines.push([(*language).to_owned()].into_iter().chain(cells).collect());
    }
    markdown(&lines)
}

fn sure<T>(result: std::io::Result<T>) -> T {
    result.unwrap_or_else(|error| fail(error))
}

struct Package(PathBuf);

impl Package {
    fn create() -> Self {
        let bench = Path::new(env!("CARGO_MANIFEST_DIR"));
        let (folder, root) = (bench.join("target/lexer-cost"), bench.join(".."));
        sure(fs::create_dir_all(folder.join("src")));
        let manifest = format!(
            "[package]\nname = \"cost\"\nedition = \"2024\"\n[workspace]\n\
             [dependencies]\nautomata.path = {root:?}\nlogos = \"0.16\"\n\
             [profile.dev]\nincremental = false\n[profile.release]\nstrip = true\n"
        );
        sure(fs::write(folder.join("Cargo.toml"), manifest));
        sure(fs::copy(bench.join("Cargo.lock"), folder.join("Cargo.lock")));
        Self(folder)
    }

    /// The least seconds of a debug build and of a release build, and the KiB of the program.
    fn measure(&self, items: &str, answer: &str) -> [f64; 3] {
        let code = format!(
            "{items}\nfn main() {{\nlet text = std::io::read_to_string(std::io::stdin()).unwrap();\n\
             println!(\"{{}}\", {answer});\n}}\n"
        );
        let [debug, release] = ["dev", "release"].map(|profile| {
            (0..ROUNDS).map(|_| self.build(&code, profile)).fold(f64::MAX, f64::min)
        });
        let program = format!("target/release/cost{}", std::env::consts::EXE_SUFFIX);
        [debug, release, sure(fs::metadata(self.0.join(program))).len() as f64 / 1024.0]
    }

    fn build(&self, code: &str, profile: &str) -> f64 {
        sure(fs::write(self.0.join("src/main.rs"), code));
        let mut cargo = Command::new(env!("CARGO"));
        cargo.args(["build", "--quiet", "--target-dir", "target", "--profile", profile]);
        let start = Instant::now();
        if !sure(cargo.current_dir(&self.0).status()).success() {
            fail(format!("{} does not build", self.0.display()));
        }
        start.elapsed().as_secs_f64()
    }
}
