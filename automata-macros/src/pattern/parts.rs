//! The named parts of one call, to which its patterns refer by `(?&name)`.

use std::cell::Cell;
use std::rc::Rc;

use automata_core::lower::{Flavor, Input};
use proc_macro2::{Ident, TokenStream};
use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::{Error, Result};

use super::builtin::Dependencies;
use super::resolve::{self, Part, Resolved};
use super::source::Source;
use crate::tokens::{self, value};

/// Parts may refer to each other in any order.
#[derive(Clone, Default)]
pub(crate) struct Parts {
    list: Vec<Rc<Part>>,
    /// How the patterns of the call are read.
    pub(crate) flavor: Flavor,
}

impl Parts {
    /// Reads `name = pattern`. After a mistake the part is empty, so that its uses add no error.
    pub(crate) fn read(&mut self, input: ParseStream, read: &mut Dependencies) -> Result<()> {
        let name = tokens::name(input, "expected the name of a part")?;
        match value(input).and_then(|input| Source::read(input, read)) {
            Ok(source) => self.define(&name, source),
            Err(error) => {
                self.define(&name, Source::new(String::new(), name.span())).and(Err(error))
            }
        }
    }

    pub(crate) fn define(&mut self, name: &Ident, source: Source) -> Result<()> {
        if self.add(name, Ok(Rc::new(source)), false) {
            return Ok(());
        }
        Err(Error::new(name.span(), format!("`{name}` is given twice\nhelp: rename one")))
    }

    /// Lets patterns refer to an item of the call, which is checked by itself. `source` is `None` for a
    /// combination. Two items may have one name, each under a `cfg`.
    pub(crate) fn define_item(&mut self, name: &Ident, source: Option<Source>) {
        self.add(name, source.map(Rc::new).ok_or("is a combination of patterns"), true);
    }

    /// Returns whether the name is new.
    fn add(
        &mut self,
        name: &Ident,
        source: std::result::Result<Rc<Source>, &'static str>,
        is_item: bool,
    ) -> bool {
        let name = name.unraw().to_string();
        let part = Part { name, source, is_checked: Cell::new(is_item) };
        for known in &mut self.list {
            if known.name == part.name {
                if is_item {
                    *known = Rc::new(Part { source: Err("is given twice"), ..part });
                }
                return false;
            }
        }
        self.list.push(Rc::new(part));
        true
    }

    /// The pattern with every part in its place.
    pub(crate) fn resolve(&self, source: &Source) -> Result<Resolved> {
        resolve::resolve(source, &self.list, self.flavor)
    }

    /// The error for the first mistake in a part that no pattern has used, if there is one.
    pub(crate) fn check_unused(&self) -> TokenStream {
        // A later part tends to use the earlier ones, which then need no check of their own.
        for part in self.list.iter().rev() {
            if let (false, Ok(source)) = (part.is_checked.get(), &part.source)
                && let Err(error) = self.resolve(source).and_then(|it| it.parse(Input::Bytes))
            {
                return error.to_compile_error();
            }
        }
        TokenStream::new()
    }
}
