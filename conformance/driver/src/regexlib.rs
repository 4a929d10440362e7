//! The RegExLib file in, a check for each of its lines out.

use std::path::Path;

use automata_harness::programs::is_perl;
use automata_harness::{Backtracker, Call, Mode};

use crate::check::Check;
use crate::{Result, read};

pub fn checks(data: &Path, adjust: &dyn Fn(Call) -> Call) -> Result<Vec<Check>> {
    let text = read(&data.join("regexlib/patterns.txt"))?;
    let check = |(index, pattern): (usize, &str)| {
        Check::like_regex(format!("line {}", index + 1), &adjust(Call::new(Mode::Text, pattern)))
    };
    // `regex` is no oracle for Perl's constructs. The tests `around` and `perl` of the expansions check those lines.
    let is_plain = |(_, pattern): &(usize, &str)| {
        !is_perl(pattern)
            && !Backtracker::new(pattern, Mode::Text).is_some_and(|oracle| oracle.looks_around())
    };
    Ok(text.lines().enumerate().filter(is_plain).map(check).collect())
}
