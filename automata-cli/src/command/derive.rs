//! `derive`: the derivations and the trees of a word, or how far it gets; or a search for a word with two.

use serde_json::{Value, json};

use super::Answer;
use super::output::page;
use super::run::stray_note;
use crate::args::Derive;
use crate::class;
use crate::error::{Error, Result};
use crate::grammar::Grammar;
use crate::grammar::ambiguity::{self, Search};
use crate::grammar::derive::{self, Progress, progress, trees};
use crate::grammar::view::View;
use crate::operand::Context;
use crate::page::{Block, Text, Tree, text};
use crate::spelling::{self, counted, shorten};
use crate::steps::{Step, Working};
use crate::write::Format;

/// The most forms of a derivation, and nodes of a tree, in the text. Each can be a long line.
const SHOWN: usize = 500;
/// The longest derivation that stands on one line.
const LINE: usize = 100;
/// The longest word that a search tries, unless it is told.
const SEARCHED: usize = 12;

pub fn derive(context: &Context, options: &Derive) -> Result<Answer> {
    let (grammar, reader) = context.grammar(&options.grammar)?;
    let (mut working, format) = (options.steps.working(), options.format);
    context.console.working_on("parsing");
    let word = match &options.word {
        Some(word) => reader.read(word)?,
        None => {
            let search = ambiguity::search(&grammar, options.up_to.map_or(SEARCHED, usize::from));
            tried(&mut working, &search);
            let Some(word) = search.word else { return unambiguous(&search, working, options) };
            word
        }
    };
    let trees = trees(&grammar, &word)?;
    let (verdict, note) = match trees.len() {
        0 => ("not derived", stray_note(&word, &reader.alphabet)),
        1 => ("derived", String::new()),
        _ => ("derived", "  (ambiguous: here are two trees)".to_owned()),
    };
    let derived = !trees.is_empty();
    let mut blocks = vec![match format {
        Format::Table => Block::Paragraph(format!(
            "{}  {}{note}",
            context.console.verdict(derived, verdict),
            spelling::word(&word)
        )),
        _ => Block::line(text![Text::word(&word), " is ", verdict, note]),
    }];
    let mut parses = Vec::new();
    for tree in &trees {
        let view = View::new(&grammar, tree);
        let forms: Vec<_> = view.derivation().map(|(form, _)| view.spelled(&form)).collect();
        blocks.extend(
            [
                vec![Block::Gap],
                derivation(&view, &forms, format),
                vec![Block::Gap],
                drawing(&view, tree),
            ]
            .concat(),
        );
        rules(&mut working, &view, forms.len());
        parses.push(json!({"derivation": forms, "tree": view.json()}));
    }
    let mut json =
        json!({"word": word, "derived": derived, "ambiguous": trees.len() > 1, "parses": parses});
    if !derived {
        let (lines, data) = how_far(&grammar, &word)?;
        if working.is_wanted() {
            working.push(Step::new(
                "progress",
                "Read the word until no rule can go on",
                lines.clone(),
                data.clone(),
            ));
        }
        json["progress"] = data;
        blocks.extend([Block::Gap].into_iter().chain(lines));
    }
    page(derived, blocks, json, (working, options.steps.shown.step), format)
}

fn cut_line(count: usize, noun: &str) -> Option<Block> {
    (count > SHOWN).then(|| {
        Block::line(format!("… and {}; `--json` has them all", counted(count - SHOWN, noun)))
    })
}

/// A sentential form. Plain text has it as it is, and LaTeX sets each symbol by its kind.
fn form(view: &View, nodes: &[usize], format: Format) -> Text {
    match format {
        _ if nodes.is_empty() => Text::word(""),
        Format::Latex | Format::Tikz => {
            Text(nodes.iter().flat_map(|&node| label(view, node).0).collect())
        }
        _ => Text::name(view.spelled(nodes)),
    }
}

fn label(view: &View, node: usize) -> Text {
    if view.is_variable(node) {
        Text::name(view.spell(node))
    } else {
        Text::word(&view.spell(node))
    }
}

fn derivation(view: &View, spelled: &[String], format: Format) -> Vec<Block> {
    let forms = view.derivation().take(SHOWN).map(|(nodes, _)| form(view, &nodes, format));
    let is_short =
        spelled.iter().map(|form| form.chars().count().max(1) + 3).sum::<usize>() <= LINE;
    let line =
        |(place, form): (usize, Text)| Block::line(text![if place > 0 { "⇒ " } else { "" }, form]);
    let lines = if is_short {
        vec![Block::Line(Text::join(forms, " ⇒ "))]
    } else {
        forms.enumerate().map(line).collect()
    };
    lines.into_iter().chain(cut_line(spelled.len(), "more form")).collect()
}

fn drawing(view: &View, tree: &derive::Tree) -> Vec<Block> {
    let mut nodes = Vec::new();
    for (node, &(depth, _)) in tree.iter().enumerate().take(SHOWN) {
        nodes.push((depth, label(view, node)));
        nodes.extend(
            (view.is_variable(node) && view.children[node].is_empty())
                .then(|| (depth + 1, Text::word(""))),
        );
    }
    [Block::Tree(Tree(nodes))].into_iter().chain(cut_line(tree.len(), "more node")).collect()
}

/// The step that names the rule behind each of the `count` forms.
fn rules(working: &mut Working, view: &View, count: usize) {
    if working.is_wanted() {
        let symbols = |nodes: &[usize]| {
            if nodes.is_empty() {
                Text::word("")
            } else {
                Text::join(nodes.iter().map(|&node| label(view, node)), " ")
            }
        };
        let rule = |head: usize| text![label(view, head), " → ", symbols(&view.children[head])];
        let rows = view
            .derivation()
            .map(|(form, head)| vec![head.map(rule).unwrap_or_default(), symbols(&form)]);
        let table = working.table(&["rule", "form"], count, rows);
        working.push(Step::new(
            "derivation",
            "Replace the leftmost variable, until none is left",
            table,
            json!({}),
        ));
    }
}

fn how_far(grammar: &Grammar, word: &str) -> Result<(Vec<Block>, Value)> {
    let Progress { read, expected, can_end } = progress(grammar, word)?;
    let (prefix, found) = (word.chars().take(read).collect::<String>(), word.chars().nth(read));
    let data = json!({"read": read, "expected": (!expected.is_empty()).then(|| class::bracketed(&expected)), "can_end": can_end});
    if expected.is_empty() && !can_end {
        return Ok((vec![Block::line("the grammar derives no word")], data));
    }
    let next = [
        (!expected.is_empty()).then(|| Text::label(class::brief(&expected))),
        can_end.then(|| "the end".into()),
    ];
    let found = found.map_or("the word ends".into(), |symbol| {
        text!["the word has ", Text::word(&symbol.to_string())]
    });
    let start = text![
        "it gets as far as ",
        Text::word(&shorten(&prefix, 200)),
        format!(", after {}", counted(read, "symbol"))
    ];
    Ok((
        vec![
            Block::Line(start),
            Block::line(text![
                "what can come next is ",
                Text::join(next.into_iter().flatten(), " or "),
                ", but ",
                found
            ]),
        ],
        data,
    ))
}

fn tried(working: &mut Working, search: &Search) {
    if working.is_wanted() {
        let rows = search
            .counts
            .iter()
            .enumerate()
            .map(|(length, count)| vec![length.to_string().into(), count.to_string().into()]);
        let table =
            working.table(&["length", "words, each with one tree"], search.counts.len(), rows);
        working.push(Step::new(
            "search",
            "Parse every word, shortest first",
            table,
            json!({"counts": search.counts}),
        ));
    }
}

fn unambiguous(search: &Search, working: Working, options: &Derive) -> Result<Answer> {
    let reached = search.counts.len().saturating_sub(1);
    if search.counts.is_empty()
        || !search.is_exhaustive && options.up_to.is_some_and(|longest| reached < longest.into())
    {
        return Err(Error::new(format!(
            "the search passes the work limit at length {}",
            search.counts.len()
        ))
        .help("no shorter word is ambiguous; lower `--up-to`"));
    }
    let note = match search.is_exhaustive {
        true => {
            "The grammar has finitely many words, and each has one parse tree: it is unambiguous."
                .to_owned()
        }
        false => format!(
            "No word of up to {reached} symbols has two parse trees. That is evidence, not proof, that the\n\
             grammar is unambiguous."
        ),
    };
    let json = json!({"word": null, "ambiguous": false, "up_to": reached, "proof": search.is_exhaustive, "note": note.replace('\n', " ")});
    page(
        false,
        vec![Block::Paragraph(note)],
        json,
        (working, options.steps.shown.step),
        options.format,
    )
}
