//! A folder of TOML files in the `regex-test` format in, their cases out.
//!
//! The `regex-test` crate keeps the expected matches to itself, and we must write them into code.

use std::ops::Range;
use std::path::Path;

use bstr::ByteVec;
use serde::Deserialize;

use crate::{Result, read};

#[derive(Deserialize)]
#[serde(rename_all = "kebab-case", deny_unknown_fields)]
pub struct Case {
    pub name: String,
    pub regex: Patterns,
    haystack: String,
    pub bounds: Option<Bounds>,
    pub matches: Vec<Match>,
    pub match_limit: Option<usize>,
    #[serde(default)]
    pub anchored: bool,
    #[serde(default)]
    pub case_insensitive: bool,
    #[serde(default)]
    unescape: bool,
    #[serde(default = "yes")]
    pub compiles: bool,
    #[serde(default = "yes")]
    pub unicode: bool,
    #[serde(default = "yes")]
    pub utf8: bool,
    pub line_terminator: Option<String>,
    pub match_kind: Option<String>,
    pub search_kind: Option<String>,
}

fn yes() -> bool {
    true
}

impl Case {
    /// Of a set, if the case tells them all.
    pub fn matching_patterns(&self) -> Option<Vec<usize>> {
        let mut matched: Vec<_> = self.matches.iter().map(Match::pattern).collect();
        matched.sort_unstable();
        matched.dedup();
        let is_complete = self.search_kind.as_deref() == Some("overlapping")
            && self.match_kind.as_deref() == Some("all")
            && !self.anchored
            && self.bounds.is_none();
        is_complete.then_some(matched)
    }

    pub fn haystack(&self) -> Vec<u8> {
        if self.unescape {
            Vec::unescape_bytes(&self.haystack)
        } else {
            self.haystack.clone().into()
        }
    }
}

#[derive(Deserialize)]
#[serde(untagged)]
pub enum Patterns {
    One(String),
    Many(Vec<String>),
}

impl Patterns {
    pub fn as_slice(&self) -> &[String] {
        match self {
            Self::One(pattern) => std::slice::from_ref(pattern),
            Self::Many(patterns) => patterns,
        }
    }
}

#[derive(Clone, Copy, Deserialize)]
pub struct Bounds {
    pub start: usize,
    pub end: usize,
}

#[derive(Deserialize)]
#[serde(untagged)]
pub enum Match {
    Span([usize; 2]),
    /// A group that took no part is an empty list.
    Groups(Vec<Vec<usize>>),
    /// A match of one pattern of a set.
    OfPattern {
        id: usize,
        #[serde(alias = "spans")]
        span: Box<Match>,
    },
}

impl Match {
    pub fn pattern(&self) -> usize {
        if let Self::OfPattern { id, .. } = self { *id } else { 0 }
    }

    pub fn groups(&self) -> Vec<Option<Range<usize>>> {
        match self {
            Self::Span([start, end]) => vec![Some(*start..*end)],
            Self::Groups(spans) => spans.iter().map(|s| Some(*s.first()?..*s.get(1)?)).collect(),
            Self::OfPattern { span, .. } => span.groups(),
        }
    }
}

/// The cases under `folder`, each named after its file.
pub fn load(folder: &Path) -> Result<Vec<Case>> {
    #[derive(Deserialize)]
    struct File {
        test: Vec<Case>,
    }
    let entries = folder.read_dir().map_err(|error| format!("{}: {error}", folder.display()))?;
    let mut paths = entries.map(|entry| Ok(entry?.path())).collect::<Result<Vec<_>>>()?;
    paths.sort();
    let mut cases = Vec::new();
    for path in paths {
        if path.is_dir() {
            cases.extend(load(&path)?);
        } else if path.extension().is_some_and(|extension| extension == "toml") {
            let file: File = toml::from_str(&read(&path)?)
                .map_err(|error| format!("{}: {error}", path.display()))?;
            let stem = path.file_stem().unwrap_or_default().display();
            let named = |case: Case| Case { name: format!("{stem}/{}", case.name), ..case };
            cases.extend(file.test.into_iter().map(named));
        }
    }
    Ok(cases)
}
