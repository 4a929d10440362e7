//! Writes the random macro calls that the tests include.

use automata_harness::{Call, Many};

/// Enough to meet every option and shape, in a compile time that `cargo test` can afford.
const COUNT: u64 = 200;
/// Each test takes this many calls, so that the tests share the cores.
const PER_TEST: u64 = 25;
/// The seeds of lexers and sets.
const MANY: u64 = 24;

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    let mut code = String::new();
    for first in (0..COUNT).step_by(PER_TEST as usize) {
        code += &format!("#[test]\nfn seeds_from_{first}_agree_with_regex() {{\n");
        for seed in first..first + PER_TEST {
            code += &format!("    check({seed}, &{});\n", Call::random(seed).subject());
        }
        code += "}\n";
    }
    code += "#[test]\nfn lexers_and_sets_agree_with_their_oracles() {\n";
    for (name, check) in (0..MANY).flat_map(Many::checks) {
        code += &format!("    {check}.expect({name:?});\n");
    }
    code += "}\n";
    let folder = std::path::PathBuf::from(std::env::var_os("OUT_DIR").expect("Cargo sets it"));
    std::fs::write(folder.join("random.rs"), code).expect("the output folder is writable");
}
