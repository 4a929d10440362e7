//! What went wrong, in which file and line, and how to mend it.

use std::fmt;
use std::ops::Range;

pub type Result<T, E = Error> = std::result::Result<T, E>;

/// The most warnings for one operand.
pub const WARNING_LIMIT: usize = 10;

/// A mistake or a limit that ends the command with status 2. A warning has the same parts.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    pub file: Option<String>,
    /// Counted from 1.
    pub line: Option<usize>,
    pub message: String,
    pub help: Option<String>,
    /// The bytes at fault, in an expression that was typed.
    pub span: Option<Range<usize>>,
}

impl Error {
    pub fn new(message: impl Into<String>) -> Self {
        Self { file: None, line: None, message: message.into(), help: None, span: None }
    }

    pub fn at(line: usize, message: impl Into<String>) -> Self {
        Self { line: Some(line), ..Self::new(message) }
    }

    /// An error that shows `text`, with carets under the bytes of `span`.
    pub fn in_text(message: &str, text: &str, span: Range<usize>) -> Self {
        automata_core::Error::syntax(message, text, span).into()
    }

    pub fn help(self, help: impl Into<String>) -> Self {
        Self { help: Some(help.into()), ..self }
    }

    /// The same, for an expression that stands on a `line` of a file.
    pub fn on_line(self, line: usize) -> Self {
        Self { line: Some(line), span: None, ..self }
    }

    pub fn in_file(self, file: &str) -> Self {
        Self { file: Some(file.to_owned()), ..self }
    }
}

impl From<automata_core::Error> for Error {
    /// Keeps the excerpt with its caret, and words the help for a command line, not a macro.
    fn from(error: automata_core::Error) -> Self {
        let text = error.to_string();
        let message = text.rsplit_once("\nhelp: ").map_or(&*text, |(message, _)| message);
        let help = match error.kind() {
            automata_core::ErrorKind::StateLimit => Some("raise `--state-limit`".to_owned()),
            _ => error.help().map(|help| {
                help.replace("`regex!`", "`/.../`").replace("alphabet = \"01\"", "--alphabet 01")
            }),
        };
        Self { help, span: error.span(), ..Self::new(message) }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (&self.file, self.line) {
            (Some(file), Some(line)) => write!(f, "{file}:{line}: ")?,
            (Some(file), None) => write!(f, "{file}: ")?,
            (None, Some(line)) => write!(f, "line {line}: ")?,
            (None, None) => {}
        }
        f.write_str(&self.message)?;
        self.help.iter().try_for_each(|help| write!(f, "\nhelp: {help}"))
    }
}

/// A piece of the input, made short and harmless enough for a message.
pub fn cite(text: &str) -> String {
    format!("`{}`", crate::spelling::visible(&crate::spelling::shorten(text, 60)))
}
