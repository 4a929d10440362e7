//! The choice among the writers.

use automata_core::Expression;

use super::{dot, jflap, mermaid, svg, table};
use crate::diagram::Diagram;
use crate::error::{Error, Result};
use crate::machine::Machine;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "command", derive(clap::ValueEnum))]
pub enum Format {
    Table,
    Dot,
    Mermaid,
    Svg,
    Jff,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "command", derive(clap::ValueEnum))]
pub enum Notation {
    Textbook,
    Regex,
}

/// One of several drawings, under its title.
pub struct Panel {
    pub title: String,
    pub diagram: Option<Diagram>,
}

impl Format {
    pub fn is_diagram(self) -> bool {
        matches!(self, Self::Dot | Self::Mermaid | Self::Svg)
    }

    pub fn machine(self, machine: &Machine) -> Result<String> {
        match self {
            Self::Table => table::write(machine),
            Self::Jff => jflap::write(machine),
            _ => self.diagram(machine.into()),
        }
    }

    pub fn diagram(self, diagram: Diagram) -> Result<String> {
        match self {
            Self::Dot => Ok(dot::write(diagram)),
            Self::Mermaid => Ok(mermaid::write(diagram)),
            Self::Svg => svg::write(diagram),
            Self::Table | Self::Jff => Err(no_steps()),
        }
    }

    /// One picture, a graph for each panel, or a Markdown page with a chart for each.
    pub fn panels(self, panels: Vec<Panel>) -> Result<String> {
        let each = |write: fn(&str, Option<Diagram>) -> String, panels: Vec<Panel>| {
            panels.into_iter().map(|panel| write(&panel.title, panel.diagram)).collect()
        };
        match self {
            Self::Dot => Ok(each(dot::titled, panels)),
            Self::Mermaid => Ok(each(mermaid::titled, panels)),
            Self::Svg => svg::stack(panels.into_iter().map(|panel| (panel.title, panel.diagram))),
            Self::Table | Self::Jff => Err(no_steps()),
        }
    }
}

fn no_steps() -> Error {
    Error::new("a JFLAP file holds one automaton, and no steps")
        .help("use `--format table`, `svg`, `dot` or `mermaid`")
}

impl Notation {
    pub fn print(self, expression: &Expression) -> Result<String> {
        Ok(if self == Self::Regex { expression.to_regex()? } else { expression.to_textbook()? })
    }
}
