//! Matchers' code in; out, what each adds to a Cortex-M3 program that has been run and found right.
//!
//! Every program has the same samples and the same loop over them, so they differ in the matcher alone.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::rows::ROWS;
use crate::{Result, fields, output};

const TARGET: &str = "thumbv7m-none-eabi";

#[derive(Clone, Copy)]
pub struct Footprint {
    pub flash: usize,
    pub ram: usize,
    pub has_panic_code: bool,
}

/// A generated package, with a binary for each program.
pub struct Package {
    folder: PathBuf,
    /// The firmware example, whose scripts and memory map this shares.
    example: PathBuf,
}

impl Package {
    pub fn create(opt_level: &str) -> Result<Self> {
        let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("..").canonicalize()?;
        let (folder, example) = (root.join("bench/target/flash"), root.join("examples/firmware"));
        if folder.join("src").exists() {
            fs::remove_dir_all(folder.join("src"))?;
        }
        for part in ["src/bin", ".cargo"] {
            fs::create_dir_all(folder.join(part))?;
        }
        for file in ["memory.x", ".cargo/config.toml"] {
            fs::copy(example.join(file), folder.join(file))?;
        }
        let level = opt_level.parse::<u8>().map_or(format!("{opt_level:?}"), |n| n.to_string());
        let manifest = format!(
            r#"[package]
            name = "flash"
            edition = "2024"
            [workspace]
            [dependencies]
            automata = {{ path = {root:?}, default-features = false }}
            cortex-m-rt = "0.7"
            cortex-m-semihosting = "0.6"
            panic-halt = "1"
            proc-macro-regex = "1.1"
            regex-automata = {{ version = "0.4", default-features = false, features = ["dfa-search"] }}
            [profile.release]
            opt-level = {level}
            lto = true
            codegen-units = 1"#
        );
        fs::write(folder.join("Cargo.toml"), manifest)?;
        Ok(Self { folder, example })
    }

    /// A path for a file that the program `name` needs.
    pub fn data_file(&self, name: &str) -> PathBuf {
        self.folder.join("src").join(name)
    }

    /// Adds a program that tries the function `check` of `code` on a row's samples, where the rows with fields come last; with no code, the
    /// empty program.
    pub fn add(&self, name: &str, row: usize, code: Option<&str>) -> Result<()> {
        let samples: Vec<_> = ROWS
            .iter()
            .chain(fields::ROWS.iter().map(|row| &row.samples))
            .map(|row| format!("[&{:?}, &{:?}]", row.refused, row.accepted))
            .collect();
        let (samples, check) = (samples.join(", "), code.map_or("None", |_| "Some(check)"));
        let code = code.unwrap_or_default();
        let program = format!(
            "#![no_std] #![no_main] #![allow(warnings)]
            use core::hint::black_box;
            use cortex_m_semihosting::debug;
            use panic_halt as _;
            static SAMPLES: &[[&[&str]; 2]] = &[{samples}];
            {code}
            #[cortex_m_rt::entry]
            fn main() -> ! {{
                let check = black_box::<Option<fn(&str) -> bool>>({check});
                let is_right = check.zip(SAMPLES.get(black_box({row}))).is_some_and(|(check, [no, yes])| {{
                    yes.iter().all(|input| check(input)) && !no.iter().any(|input| check(input))
                }});
                loop {{ debug::exit(if is_right {{ Ok(()) }} else {{ Err(()) }}) }}
            }}"
        );
        Ok(fs::write(self.folder.join(format!("src/bin/{name}.rs")), program)?)
    }

    pub fn build(&self) -> Result<()> {
        let mut cross = Command::new(self.example.join("cross"));
        cross.args([TARGET, "build", "--target-dir", "target"]).current_dir(&self.folder);
        output(&mut cross).map(drop)
    }

    /// Whether the program gives the right answers on the emulated board.
    pub fn is_right(&self, name: &str) -> bool {
        output(Command::new(self.example.join("emulate")).arg("lm3s6965evb").arg(self.elf(name)))
            .is_ok()
    }

    pub fn measure(&self, name: &str) -> Result<Footprint> {
        let sizes = output(Command::new("size").arg(self.elf(name)))?;
        let numbers: Vec<usize> = sizes.split_whitespace().flat_map(str::parse).collect();
        let [text, data, bss, ..] = numbers[..] else {
            return Err(format!("`size` printed no sizes:\n{sizes}").into());
        };
        let symbols = output(Command::new("nm").arg(self.elf(name)))?;
        Ok(Footprint {
            flash: text + data,
            ram: data + bss,
            has_panic_code: symbols.contains("panic"),
        })
    }

    fn elf(&self, name: &str) -> PathBuf {
        self.folder.join("target").join(TARGET).join("release").join(name)
    }
}
