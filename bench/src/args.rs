//! The command line in, row filters and options out.

use crate::fail;

/// A benchmark's arguments: `[--OPTION VALUE]... [FILTER]...`.
pub struct Args {
    filters: Vec<String>,
    options: Vec<(String, String)>,
}

impl Args {
    /// Reads the command line. `known` lists the options, such as `--svg`; each takes a value.
    pub fn from_env(known: &[&str]) -> Self {
        Self::with_flags(known, &[])
    }

    /// Reads a command line that may also have `flags`, which take no value.
    pub fn with_flags(known: &[&str], flags: &[&str]) -> Self {
        if cfg!(debug_assertions) && !std::env::args().any(|word| word == "--profile") {
            fail("this is a debug build: add `--release`");
        }
        let (mut filters, mut options) = (Vec::new(), Vec::new());
        let mut words = std::env::args().skip(1);
        while let Some(word) = words.next() {
            if known.contains(&word.as_str()) {
                let value = words.next().unwrap_or_else(|| fail(format!("{word} needs a value")));
                options.push((word, value));
            } else if flags.contains(&word.as_str()) {
                options.push((word, String::new()));
            } else if word.starts_with("--") {
                let usage = known.iter().map(|name| format!("[{name} VALUE] "));
                let usage: String = usage.chain(flags.iter().map(|f| format!("[{f}] "))).collect();
                fail(format!("unknown option {word}; usage: {usage}[PART OF A ROW'S NAME]..."));
            } else {
                filters.push(word);
            }
        }
        Self { filters, options }
    }

    /// Whether to run the row: its name contains a filter, or there are no filters.
    pub fn wants(&self, row: &str) -> bool {
        self.filters.is_empty() || self.filters.iter().any(|filter| row.contains(filter))
    }

    /// The number given for an option.
    pub fn number<T: std::str::FromStr>(&self, name: &str) -> Option<T> {
        let refuse = |text| fail(format!("{name} needs a number, not `{text}`"));
        self.option(name).map(|text| text.parse().unwrap_or_else(|_| refuse(text)))
    }

    /// The value given for an option. That of a flag is empty.
    pub fn option(&self, name: &str) -> Option<&str> {
        self.options.iter().rfind(|option| option.0 == name).map(|option| option.1.as_str())
    }
}
