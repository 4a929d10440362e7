//! The named parts of one call, to which its patterns refer by `(?&name)`.

use std::rc::Rc;

use automata_core::lower::{Flavor, Input};
use proc_macro2::{Ident, TokenStream};
use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::{Error, Result};

use super::dependencies::Dependencies;
use super::listing::{self, Entry};
use super::resolve::{Names, Part, Resolved};
use super::source::Source;
use crate::tokens::{self, value};
use crate::warning::warning;

/// Parts may refer to each other in any order.
#[derive(Clone, Default)]
pub(crate) struct Parts {
    names: Names,
    /// The parts that the call itself defines, in order. Unlike those of a file, each is meant to be used.
    own: Vec<(Ident, Rc<Part>)>,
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

    /// Reads what follows `use`. After a mistake any unknown name is an empty part, for the same reason.
    pub(crate) fn read_file(&mut self, input: ParseStream, read: &mut Dependencies) -> Result<()> {
        let result = Source::read(input, read)
            .and_then(|file| listing::entries(&file))
            .and_then(|entries| entries.into_iter().try_for_each(|entry| self.define_entry(entry)));
        self.names.has_gaps |= result.is_err();
        result
    }

    fn define_entry(&mut self, Entry { name, pattern, line }: Entry) -> Result<()> {
        if self.names.parts.contains_key(&name) {
            let message = format!("`{name}` is given twice");
            return Err(line.error(0..name.len(), &message, Some("rename one")));
        }
        let is_assignment = pattern
            .text
            .strip_prefix('=')
            .is_some_and(|rest| rest.starts_with(char::is_whitespace));
        let doubt = is_assignment.then(|| {
            let help = r"a line has no `=` after its name; write `\=` if the character is meant";
            pattern.error(0..1, &format!("the pattern of `{name}` starts with `=`"), Some(help))
        });
        let part = Part::new(Ok(pattern));
        part.doubts.borrow_mut().extend(doubt);
        self.names.parts.insert(name, part);
        Ok(())
    }

    pub(crate) fn define(&mut self, name: &Ident, source: Source) -> Result<()> {
        let (key, part) = (name.unraw().to_string(), Part::new(Ok(source)));
        if self.names.parts.contains_key(&key) {
            let message = format!("`{name}` is given twice\nhelp: rename one");
            return Err(Error::new(name.span(), message));
        }
        self.names.parts.insert(key, part.clone());
        self.own.push((name.clone(), part));
        Ok(())
    }

    /// Lets patterns refer to an item of the call, which is checked by itself. `source` is `None` for a
    /// combination. Two items may have one name, each under a `cfg`.
    pub(crate) fn define_item(&mut self, name: &Ident, source: Option<Source>) {
        let key = name.unraw().to_string();
        let source = match source {
            _ if self.names.parts.contains_key(&key) => Err("is given twice"),
            Some(source) => Ok(source),
            None => Err("is a combination of patterns"),
        };
        self.names.parts.insert(key, Part::new(source));
    }

    /// The parts for a piece of the call, which sees these and may add its own.
    pub(crate) fn inner(&self) -> Self {
        Self { own: Vec::new(), ..self.clone() }
    }

    /// The pattern with every part in its place.
    pub(crate) fn resolve(&self, source: &Source) -> Result<Resolved> {
        self.names.resolve(source, self.flavor)
    }

    /// Once the patterns are resolved, gives the items that warn of parts which are unused or in doubt; or
    /// the first mistake in an unused part.
    pub(crate) fn review(&self) -> Result<TokenStream> {
        let mut warnings = TokenStream::new();
        for part in self.names.parts.values().filter(|part| part.is_used.get()) {
            for doubt in part.doubts.take() {
                warnings.extend(warning("AMBIGUOUS_PATTERN", &doubt));
            }
        }
        // A later part tends to use the earlier ones, which then need no check of their own.
        for (_, part) in self.own.iter().rev() {
            if let (false, Ok(source)) = (part.is_used.get(), &part.source) {
                self.resolve(source)?.parse(Input::Bytes)?;
            }
        }
        for (name, part) in &self.own {
            if !part.is_used.get() && !name.to_string().starts_with('_') {
                let message = format!(
                    "no pattern uses the part `{name}`\n\
                     help: use it as `(?&{})`, remove it, or start its name with `_`",
                    name.unraw()
                );
                warnings.extend(warning("UNUSED_PART", &Error::new(name.span(), message)));
            }
        }
        Ok(warnings)
    }
}
