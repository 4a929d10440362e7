//! Two halves of the patterns: one to tune a change on, and one to judge it on.

use automata_bench::{Args, fail};

/// The parity of a pattern's hash. It is the same in every set and sample, and with `(?-u)` in front, so
/// that no form of a pattern that was tuned on is in the other half.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Half {
    Even,
    Odd,
}

/// FNV-1a.
pub(crate) fn hash(pattern: &str) -> u32 {
    let bytes = pattern.trim_start_matches("(?-u)").bytes();
    bytes.fold(0x811c_9dc5, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193))
}

impl Half {
    /// The half that has the pattern.
    pub fn of(pattern: &str) -> Self {
        if hash(pattern).count_ones().is_multiple_of(2) { Self::Even } else { Self::Odd }
    }

    /// The halves that `--half` names, if it is given.
    pub fn chosen(args: &Args) -> Option<&'static [Self]> {
        Some(match args.option("--half")? {
            "even" => &[Self::Even],
            "odd" => &[Self::Odd],
            "both" => &[Self::Even, Self::Odd],
            other => fail(format!("--half is `even`, `odd` or `both`, not `{other}`")),
        })
    }

    /// The name on the command line.
    pub fn name(self) -> &'static str {
        match self {
            Self::Even => "even",
            Self::Odd => "odd",
        }
    }
}
