//! Text that is an automaton in some layout in, a machine out: a table or a list of moves, perhaps
//! with lines such as `F = {q}` beside it.

use super::Conventions;
use super::declaration::Declarations;
use super::line::Line;
use super::list;
use super::table::{Reading, Table};
use crate::error::{Error, Result};

/// `others` is `lines` without what is `declared`.
pub fn read(
    lines: &[Line],
    (declared, others): &(Declarations, Vec<Line>),
    conventions: &Conventions,
) -> Result<Reading> {
    let stated = &conventions.or_alphabet(declared.alphabet.as_ref());
    let table = Table { lines: others, declared, conventions: stated };
    let error = match table.read() {
        Ok(reading) => return Ok(reading),
        Err(error) => error,
    };
    let inner = declared.moves.iter().map(|(line, moves)| (*line, moves.as_str()));
    let listed: Vec<_> = others.iter().copied().chain(inner).collect();
    let error = match list::read(&listed, declared, stated).or_else(|| table.read_general()) {
        Some(Ok(reading)) => return Ok(reading),
        Some(Err(error)) => error,
        None => error,
    };
    // A title can look like a declaration. If the marks alone say everything, they win.
    let marked = Table { lines, declared: &Declarations::default(), conventions };
    match (others != lines).then(|| marked.read()) {
        Some(Ok((machine, mut warnings)))
            if declared.accepting.is_none()
                || machine.states.iter().any(|state| state.accepting) =>
        {
            let message = format!(
                "the lines above the table are taken for a title, since otherwise {}",
                error.message
            );
            warnings.retain(|warning| warning.line != error.line);
            warnings.push(
                Error { message, ..error }.help("mend the line, or put `#` and a space before it"),
            );
            Ok((machine, warnings))
        }
        _ => Err(error),
    }
}
