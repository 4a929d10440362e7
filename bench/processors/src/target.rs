//! The targets, and how a program is built and run for each.

use std::path::{Path, PathBuf};
use std::process::Command;

use automata_bench::fail;

use crate::package::{self, sure};

pub struct Target {
    /// Its name on the command line and in the tables.
    pub name: &'static str,
    triple: Triple,
    features: &'static str,
    /// Whether both libraries have their feature `std`, by which they ask the CPU what it can do.
    std: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Triple {
    Wasm,
    X86,
    /// It is emulated, so its costs are counts of instructions.
    Arm,
}

/// Ours and `regex`'s, in seconds or in instructions.
pub type Costs = [f64; 2];

impl Target {
    pub const SIMD128: Self = Self::new("simd128", Triple::Wasm, "+simd128", true);
    pub const ALL: &[Self] = &[
        Self::SIMD128,
        Self::new("wasm", Triple::Wasm, "", true),
        Self::new("no-std", Triple::X86, "", false),
        Self::new("aarch64", Triple::Arm, "", true),
    ];

    const fn new(name: &'static str, triple: Triple, features: &'static str, std: bool) -> Self {
        Self { name, triple, features, std }
    }

    /// Where a program is kept once it is built.
    pub fn program(&self, program: &str) -> PathBuf {
        package::folder().join(format!("{program}-{}", self.name))
    }

    /// Builds one of the generated package's programs, with its symbols stripped, and returns its path.
    pub fn build(&self, program: &str) -> PathBuf {
        let (triple, extension) = match self.triple {
            Triple::Wasm => ("wasm32-unknown-unknown", "wasm"),
            Triple::X86 => ("x86_64-unknown-linux-gnu", ""),
            Triple::Arm => ("aarch64-unknown-linux-gnu", ""),
        };
        let flags = format!("target.{triple}.rustflags=['-Ctarget-feature={}']", self.features);
        let mut cargo = Command::new(package::path("tests/processors/cargo"));
        cargo.args(["rustc", "--quiet", "--release", "--bin", program]);
        cargo.args(["--target", triple, "--config", &flags]).current_dir(package::folder());
        cargo.args((!self.std).then_some("--no-default-features")).args(["--", "-Cstrip=symbols"]);
        if !sure(cargo.status()).success() {
            fail(format!("{program} does not build for {}", self.name));
        }
        // Targets that differ only in their features are built to the same path.
        let built = package::path(&format!("target/processors/{triple}/release/{program}"));
        let kept = self.program(program);
        sure(std::fs::copy(built.with_extension(extension), &kept));
        kept
    }

    /// Runs the race. A row on which the answers differ has no costs.
    pub fn run(&self, program: &Path) -> Vec<Option<Costs>> {
        let mut command = match self.triple {
            Triple::Wasm => node(program),
            Triple::X86 => Command::new(program),
            Triple::Arm => qemu(program),
        };
        let output = sure(command.output());
        let [stdout, stderr] = [&output.stdout, &output.stderr].map(|s| String::from_utf8_lossy(s));
        if !output.status.success() {
            fail(format!("the race failed on {}:\n{stderr}", self.name));
        }
        let number = |text: &str| text.parse::<f64>().expect("the guest prints numbers");
        let mut marks = stderr.lines().filter_map(|line| line.strip_prefix("instructions "));
        let mut mark = || number(marks.next().expect("the plugin prints each mark"));
        let costs = |line: &str| match line.split_once(' ') {
            Some((ours, peer)) => Some([ours, peer].map(number)),
            None => (line == "counted").then(|| [(); 2].map(|()| -mark() + mark())),
        };
        stdout.lines().map(costs).collect()
    }
}

fn node(program: &Path) -> Command {
    let mut node = Command::new("node");
    // Without this, a function is optimised only after it has run for a while.
    node.arg("--no-liftoff").arg(package::path("tests/processors/run.mjs")).arg(program);
    node
}

fn qemu(program: &Path) -> Command {
    let (plugin, mut cc) = (package::folder().join("count.so"), Command::new("cc"));
    cc.args(["-O2", "-shared", "-fPIC", "-o"]).arg(&plugin);
    if !sure(cc.arg(package::path("bench/processors/guest/count.c")).status()).success() {
        fail("the plugin that counts instructions does not build");
    }
    let mut qemu = Command::new("qemu-aarch64");
    qemu.args(["-L", "/usr/aarch64-linux-gnu", "-plugin"]).arg(plugin).arg(program);
    qemu
}
