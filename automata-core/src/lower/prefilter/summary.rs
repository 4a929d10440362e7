//! A prefilter in, a phrase for each of its stages out.

use automata_program::{Finder, First, Needle, Place, Prefilter};

pub(in crate::lower) fn summary(prefilter: &Prefilter<'_>) -> Vec<String> {
    let mut stages = Vec::new();
    stages.extend(prefilter.first.map(|first| match first {
        First::Run(_) => "a vector search for a run of one class".into(),
        First::Needle { needle, place } => {
            let place = match place {
                Place::After(0) => "at the start",
                Place::LineStart => "at the start of a line",
                _ => "inside the match",
            };
            format!("a vector search for {} {place}", name(&needle))
        }
    }));
    stages
        .extend(prefilter.required.iter().map(|part| format!("a look for {}", name(&part.needle))));
    stages.extend(
        prefilter.sieve.map(|sieve| format!("a {}-state sieve", sieve.dfa.table.states - 1)),
    );
    stages
}

fn name(needle: &Needle<'_>) -> String {
    match needle.finder {
        Finder::Bytes([_]) if needle.values.is_empty() => "1 byte".into(),
        Finder::Bytes(probes) => format!("{} bytes", needle.values.len().max(probes.len())),
        Finder::Words(_) => "one of many words".into(),
        _ => "one of several words".into(),
    }
}
