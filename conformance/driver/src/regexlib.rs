//! The RegExLib file in, a check for each of its lines out.

use std::path::Path;

use automata_harness::{Call, Mode};

use crate::check::Check;
use crate::{Result, read};

pub fn checks(data: &Path, adjust: &dyn Fn(Call) -> Call) -> Result<Vec<Check>> {
    let text = read(&data.join("regexlib/patterns.txt"))?;
    let check = |(index, pattern): (usize, &str)| {
        Check::like_regex(format!("line {}", index + 1), &adjust(Call::new(Mode::Text, pattern)))
    };
    Ok(text.lines().enumerate().map(check).collect())
}
