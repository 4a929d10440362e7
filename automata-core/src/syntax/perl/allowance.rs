//! How much may be copied while atomic groups and backreferences are written out.

use crate::syntax::Expr;
use crate::{Error, ErrorKind, Limits};

pub(super) struct Allowance<'t> {
    /// The pattern, for errors.
    pub(super) text: &'t str,
    left: usize,
}

impl<'t> Allowance<'t> {
    pub(super) fn new(text: &'t str) -> Self {
        Self { text, left: Limits::EXPANDED_SIZE }
    }

    pub(super) fn spend(&mut self, size: usize) -> Result<(), Error> {
        self.left = self.left.checked_sub(size).ok_or_else(|| {
            let message = format!(
                "written out, the atomic groups and backreferences pass the size limit of {} symbols",
                Limits::EXPANDED_SIZE
            );
            Error::new(ErrorKind::SizeLimit, message)
                .at(self.text, 0..self.text.len())
                .with_help("use smaller counts in atomic groups, and refer to fewer groups at once")
        })?;
        Ok(())
    }

    pub(super) fn copy(&mut self, expr: &Expr) -> Result<Expr, Error> {
        self.spend(size(expr))?;
        Ok(expr.clone())
    }

    /// The concatenation of copies of the `parts`.
    pub(super) fn join<'e>(
        &mut self,
        parts: impl IntoIterator<Item = &'e Expr>,
    ) -> Result<Expr, Error> {
        let copies = parts.into_iter().map(|part| self.copy(part));
        Ok(Expr::concat(copies.collect::<Result<_, _>>()?))
    }
}

/// A class with many ranges takes the memory of many symbols.
fn size(expr: &Expr) -> usize {
    match expr {
        Expr::Set(set) => 1 + set.spans().len() / 16,
        _ => 1 + expr.children().iter().map(size).sum::<usize>(),
    }
}
