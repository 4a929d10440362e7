//! An operand in; out, what a macro would do with it, given no options.

use automata_core::lower::{Arena, Input, Note, Options, Plan, TableSize};
use serde_json::{Value, json};

use crate::session::{Language, Origin};
use crate::spelling::columns;

pub(super) struct Matcher {
    name: &'static str,
    /// How each method would run, or the compile error.
    methods: Result<Vec<(&'static str, String)>, automata_core::Error>,
    explanation: Option<(Vec<Note>, Vec<TableSize>)>,
}

impl Matcher {
    pub(super) fn new(language: &Language, explain: bool) -> Self {
        let (arena, options) = (Arena::new(), Options::default());
        let of_language = || {
            let dfa = language.nfa.determinize(options.limits)?.minimize();
            Plan::for_language(&arena, &dfa, Input::Text, options)
        };
        let (name, plan) = match &language.origin {
            Origin::Regex(pattern) => {
                ("regex!", Plan::for_regex(&arena, pattern, Input::Text, options))
            }
            Origin::Textbook(_) => ("dfa!", of_language()),
            Origin::Written(_) => ("automaton!", of_language()),
        };
        let explained = plan.as_ref().ok().filter(|_| explain);
        let explanation = explained.map(|plan| (plan.notes.clone(), plan.table_sizes()));
        Self { name, methods: plan.map(|plan| plan.summary()), explanation }
    }

    pub(super) fn text(&self) -> String {
        let methods = match &self.methods {
            Ok(methods) => methods,
            Err(error) => return format!("{} would not compile: {}\n", self.name, error.message()),
        };
        let list = |rows: &mut dyn Iterator<Item = (&str, String)>| {
            columns(&rows.map(|(name, value)| [format!("  {name}"), value]).collect::<Vec<_>>())
        };
        let mut text = format!("{} would emit\n{}", self.name, list(&mut methods.iter().cloned()));
        if let Some((notes, tables)) = &self.explanation {
            let passes = list(&mut notes.iter().map(|note| (note.pass, note.text.clone())));
            let total: usize = tables.iter().map(|table| table.bytes).sum();
            let sizes = tables
                .iter()
                .map(|table| (table.name.as_str(), table.bytes))
                .chain([("in all", total)]);
            let sizes = list(&mut sizes.map(|(name, bytes)| (name, format!("{bytes:>7}"))));
            text += &format!(
                "\npasses\n{passes}\nbytes of tables; a program holds only those that its calls reach\n{sizes}"
            );
        }
        text
    }

    pub(super) fn json(&self) -> Value {
        let mut json = json!({"macro": self.name});
        match &self.methods {
            Ok(methods) => methods.iter().for_each(|(method, how)| json[method] = json!(how)),
            Err(error) => json["error"] = json!(error.message()),
        }
        if let Some((notes, tables)) = &self.explanation {
            json["passes"] =
                notes.iter().map(|note| json!({"pass": note.pass, "note": note.text})).collect();
            json["tables"] = tables
                .iter()
                .map(|table| json!({"name": table.name, "bytes": table.bytes}))
                .collect();
        }
        json
    }
}
