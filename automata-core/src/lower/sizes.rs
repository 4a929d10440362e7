//! Any parts of a program in, the bytes of each of their tables out.

use automata_program::describe::{Describe, Shape};

/// One table, named by the fields that lead to it.
#[derive(Clone, Debug)]
pub struct TableSize {
    pub name: String,
    pub bytes: usize,
}

/// A table that several of the named `parts` share is listed under the first.
pub fn table_sizes(parts: &[(&str, &dyn Describe)]) -> Vec<TableSize> {
    let mut walk = Walk { seen: Vec::new(), sizes: Vec::new() };
    for (name, part) in parts {
        walk.over(name, *part);
    }
    walk.sizes
}

struct Walk {
    /// The address and the size of each value that was reached by a reference.
    seen: Vec<(usize, usize)>,
    sizes: Vec<TableSize>,
}

impl Walk {
    fn over(&mut self, name: &str, part: &dyn Describe) {
        part.describe(&mut |shape| match shape {
            Shape::Bytes(bytes) => self.add(name, bytes.len()),
            Shape::Slice(_, item) => {
                for item in (0..).map_while(item) {
                    self.add(name, size_of_val(item));
                    self.over(name, item);
                }
            }
            Shape::Reference(_, value) => {
                let key = (std::ptr::from_ref(value).addr(), size_of_val(value));
                if !self.seen.contains(&key) {
                    self.seen.push(key);
                    self.over(name, value);
                }
            }
            Shape::Record { fields, .. } => {
                for &(field, value) in fields {
                    let is_named = !matches!(field, "" | "cells");
                    self.over(
                        &if is_named { format!("{name}.{field}") } else { name.into() },
                        value,
                    );
                }
            }
            _ => {}
        });
    }

    fn add(&mut self, name: &str, bytes: usize) {
        match self.sizes.iter_mut().rfind(|size| size.name == name) {
            Some(size) => size.bytes += bytes,
            None if bytes > 0 => self.sizes.push(TableSize { name: name.into(), bytes }),
            None => {}
        }
    }
}
