//! The choice among the writers.

use automata_core::Expression;

use super::{Pictures, dot, jflap, latex, markdown, mermaid, svg, table, text, tikz};
use crate::diagram::Diagram;
use crate::error::{Error, Result};
use crate::machine::Machine;
use crate::page::{Panel, Text};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "command", derive(clap::ValueEnum))]
pub enum Format {
    #[cfg_attr(feature = "command", value(alias = "text"))]
    Table,
    Dot,
    Mermaid,
    Svg,
    Jff,
    Tikz,
    Latex,
    Markdown,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "command", derive(clap::ValueEnum))]
pub enum Notation {
    Textbook,
    Regex,
}

impl Format {
    pub fn is_diagram(self) -> bool {
        matches!(self, Self::Dot | Self::Mermaid | Self::Svg | Self::Tikz)
    }

    pub fn machine(self, machine: &Machine) -> Result<String> {
        match self {
            Self::Table => table::write(machine),
            Self::Jff => jflap::write(machine),
            Self::Latex => latex::machine(machine),
            Self::Markdown => markdown::machine(machine),
            _ => self.diagram(machine.into()),
        }
    }

    pub fn diagram(self, diagram: Diagram) -> Result<String> {
        match self {
            Self::Dot => Ok(dot::write(diagram)),
            Self::Mermaid => Ok(mermaid::write(diagram)),
            Self::Svg => svg::write(diagram),
            Self::Tikz => tikz::write(&diagram),
            _ => Err(Error::new("this format has no diagrams")
                .help("use `--format svg`, `tikz`, `dot` or `mermaid`")),
        }
    }

    /// All the `panels`, one below another. Plain text leaves their titles and diagrams out.
    pub fn panels(self, panels: &[Panel]) -> Result<String> {
        match self {
            Self::Table => text::blocks(panels.iter().flat_map(|panel| &panel.blocks)),
            Self::Dot => panels.iter().map(dot::panel).collect(),
            Self::Svg => svg::stack(panels),
            Self::Mermaid => markdown::panels(panels, Pictures::Drawn),
            Self::Markdown => markdown::panels(panels, Pictures::Omitted),
            Self::Tikz => latex::panels(panels, Pictures::Drawn),
            Self::Latex => latex::panels(panels, Pictures::Omitted),
            Self::Jff => Err(Error::new(
                "a JFLAP file holds one automaton, and no steps or other text",
            )
            .help("use `--format table`, `latex`, `tikz`, `markdown`, `svg`, `dot` or `mermaid`")),
        }
    }
}

impl Notation {
    pub fn print(self, expression: &Expression) -> Result<String> {
        Ok(if self == Self::Regex { expression.to_regex()? } else { expression.to_textbook()? })
    }

    /// An expression that has been printed in this notation, as part of a page.
    pub fn text(self, printed: impl Into<String>) -> Text {
        if self == Self::Regex { Text::code(printed) } else { Text::formula(printed) }
    }
}
