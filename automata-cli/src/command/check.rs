//! `check`: a reference and some files and folders in, a row for each file out.

use std::path::{Path, PathBuf};

use serde_json::{Value, json};

use super::Answer;
use crate::args::{Check, Sheet};
use crate::bounded::{Listable, caveat, unbounded};
use crate::error::{Error, Result};
use crate::marking::{Mark, Scheme, Verdict, expectations};
use crate::operand::Context;
use crate::page::{Block, Panel, Text};
use crate::spelling::{self, counted, shorten};
use crate::subject::Subject;
use crate::write::csv::{self, Cell};
use crate::write::{self, Format};

const HEADER: [&str; 6] =
    ["file", "verdict", "wrongly accepted", "wrongly rejected", "states", "notes"];
/// The most files in one run.
const FILE_LIMIT: usize = 100_000;
/// The most symbols of a word in a row of text. The CSV and the JSON have them all.
const SHOWN: usize = 40;

pub fn check(context: &Context, options: &Check) -> Result<Answer> {
    let (reference, reader) = context.subject(&options.reference)?;
    let expected = options
        .words
        .as_ref()
        .map(|path| context.with_text(path, |text| expectations(text, &reader, &reference)));
    let (expected, longest) =
        (expected.transpose()?.unwrap_or_default(), options.up_to.map(usize::from));
    if let (Subject::Sampled(beyond), None, []) = (&reference, longest, &expected[..]) {
        return Err(unbounded(beyond));
    }
    let listable = longest.map(|_| Listable::of(context.session, &reference)).transpose()?;
    let bounded = listable.as_ref().map(Listable::words).zip(longest);
    let mut scheme = Scheme {
        session: context.session,
        reference: &reference,
        bounded,
        required: &options.require,
        expected,
    };
    scheme.prepare()?;
    let (files, mut rows) = (files(&options.paths)?, Vec::new());
    for (path, fault) in files {
        let bytes = fault.map_or_else(|| context.bytes(&path), Err);
        context.console.working_on(format!("marking file {}", rows.len() + 1));
        rows.push((
            path.to_string_lossy().into_owned(),
            bytes.map_or_else(Mark::unreadable, |bytes| scheme.mark(&bytes)),
        ));
    }
    let evidence = match longest {
        Some(longest) => caveat(longest),
        None => "Only the given words were tried: this is evidence, not proof.".to_owned(),
    };
    let count = |verdict| rows.iter().filter(|row| row.1.verdict == verdict).count();
    let tally = Verdict::ALL
        .into_iter()
        .filter(|&own| count(own) > 0)
        .map(|own| format!("{} {}", count(own), own.name()));
    let mut summary =
        format!("{}: {}", counted(rows.len(), "file"), tally.collect::<Vec<_>>().join(", "));
    let is_evidence = count(Verdict::Agrees)
        + count(Verdict::Unmet) * usize::from(matches!(reference, Subject::Sampled(_)))
        > 0;
    if is_evidence {
        summary += &format!(".\n{evidence}");
    }
    let text = match options.format {
        Sheet::Csv => sheet(&rows, &evidence),
        Sheet::Text => table(&rows, summary, Format::Table)?,
        Sheet::Markdown => table(&rows, summary, Format::Markdown)?,
        Sheet::Latex => table(&rows, summary, Format::Latex)?,
    };
    let counts: serde_json::Map<_, _> =
        Verdict::ALL.iter().map(|&own| (own.name().to_owned(), json!(count(own)))).collect();
    let passed = rows.iter().all(|row| row.1.verdict.passes());
    let json = json!({
        "passed": passed,
        "counts": counts,
        "results": rows.iter().map(result).collect::<Value>(),
        "proof": !is_evidence,
        "note": is_evidence.then_some(evidence),
    });
    Ok(Answer::new(passed, text, json))
}

/// The `paths` that are no folders, and the files in those that are, in the order of their names. A
/// path that cannot be marked comes with the reason.
fn files(paths: &[PathBuf]) -> Result<Vec<(PathBuf, Option<Error>)>> {
    let (mut files, mut pending) =
        (Vec::new(), paths.iter().rev().map(|path| (path.clone(), 0)).collect::<Vec<_>>());
    while let Some((path, depth)) = pending.pop() {
        // A link could lead round in a circle, and a pipe would be waited on for ever.
        let is_odd = depth > 0
            && (path.is_symlink() && path.is_dir()
                || path.exists() && !path.is_dir() && !path.is_file());
        match (!is_odd && path.is_dir()).then(|| entries(&path)) {
            Some(Ok(entries)) => {
                pending.extend(entries.into_iter().rev().map(|entry| (entry, depth + 1)))
            }
            Some(Err(cause)) => {
                files.push((path, Some(Error::new(format!("cannot read the folder: {cause}")))))
            }
            None => files.push((path, is_odd.then(|| Error::new("this is no ordinary file")))),
        }
        if files.len() > FILE_LIMIT {
            return Err(Error::new(format!("the folders pass the limit of {FILE_LIMIT} files")));
        }
    }
    if files.is_empty() { Err(Error::new("there are no files to mark")) } else { Ok(files) }
}

/// What a folder holds, but for the hidden files that systems and editors leave there.
fn entries(folder: &Path) -> std::io::Result<Vec<PathBuf>> {
    let mut entries = folder
        .read_dir()?
        .map(|entry| entry.map(|own| own.path()))
        .collect::<std::io::Result<Vec<_>>>()?;
    entries.retain(|path| {
        path.file_name().is_some_and(|name| !name.as_encoded_bytes().starts_with(b"."))
    });
    entries.sort();
    Ok(entries)
}

/// All that a row says beyond its verdict and its words, in one line.
fn notes(mark: &Mark) -> String {
    let remark = |error: &Error| {
        let line = error.line.map(|line| format!("line {line}: ")).unwrap_or_default();
        line + error.message.lines().next().unwrap_or_default()
    };
    let mut notes = Vec::from_iter(mark.error.as_ref().map(remark));
    notes.extend(
        mark.unmet.iter().map(|(property, flaw)| format!("not {}: {flaw}", property.name())),
    );
    notes.extend(
        (!mark.failed.is_empty())
            .then(|| format!("fails {}", counted(mark.failed.len(), "given word"))),
    );
    notes.extend(mark.warnings.first().map(remark));
    notes.extend(
        (mark.warnings.len() > 1).then(|| counted(mark.warnings.len() - 1, "more warning")),
    );
    notes.join("; ")
}

fn table(rows: &[(String, Mark)], summary: String, format: Format) -> Result<String> {
    let row = |(file, mark): &(String, Mark)| {
        let word = |word: &Option<String>| {
            word.as_ref().map_or("-".into(), |word| Text::word(&shorten(word, SHOWN)))
        };
        let states = mark.states.map_or("-".to_owned(), |count| count.to_string());
        vec![
            Text::code(file),
            mark.verdict.name().into(),
            word(&mark.wrongly_accepted),
            word(&mark.wrongly_rejected),
            states.into(),
            notes(mark).into(),
        ]
    };
    format.panels(&[Panel::untitled(vec![
        Block::table(&HEADER, rows.iter().map(row)),
        Block::Gap,
        Block::Paragraph(summary),
    ])])
}

fn sheet(rows: &[(String, Mark)], evidence: &str) -> String {
    let row = |(file, mark): &(String, Mark)| {
        let word = |word: &Option<String>| {
            Cell::Text(word.as_deref().map(spelling::word).unwrap_or_default())
        };
        let evidence = if mark.verdict == Verdict::Agrees { evidence } else { "" };
        let notes = format!("{evidence} {}", notes(mark)).trim().to_owned();
        let [file, verdict] = [file, mark.verdict.name()].map(|text| Cell::Text(text.to_owned()));
        csv::row([
            file,
            verdict,
            word(&mark.wrongly_accepted),
            word(&mark.wrongly_rejected),
            Cell::Number(mark.states),
            Cell::Text(notes),
        ])
    };
    csv::row(HEADER.map(|heading| Cell::Text(heading.to_owned())))
        + &rows.iter().map(row).collect::<String>()
}

fn result((file, mark): &(String, Mark)) -> Value {
    json!({
        "file": file,
        "verdict": mark.verdict.name(),
        "wrongly_accepted": mark.wrongly_accepted,
        "wrongly_rejected": mark.wrongly_rejected,
        "states": mark.states,
        "unmet": mark.unmet.iter().map(|(property, flaw)| json!({"property": property.name(), "flaw": flaw})).collect::<Value>(),
        "failed_words": mark.failed,
        "warnings": mark.warnings.iter().map(write::json::error).collect::<Value>(),
        "error": mark.error.as_ref().map(write::json::error),
    })
}
