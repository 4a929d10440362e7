//! A prefilter in, a phrase for each of its stages out.

use automata_program::{Filter, Finder, Needle, Place, Prefilter};

pub(in crate::lower) fn summary(prefilter: Prefilter<'_>) -> Vec<String> {
    let phrase = |(rank, filter): (usize, &Filter<'_>)| match filter {
        Filter::Run(_) => Some("a vector search for a run of one class".into()),
        Filter::Required { needle, .. } if rank > 0 => Some(format!("a look for {}", name(needle))),
        Filter::Required { needle, place } => {
            let place = match place {
                Place::After(0) => "at the start",
                Place::Before(_) => "before the match",
                Place::LineStart => "at the start of a line",
                _ => "inside the match",
            };
            Some(format!("a vector search for {} {place}", name(needle)))
        }
        Filter::Open => None,
    };
    prefilter.iter().enumerate().filter_map(phrase).collect()
}

fn name(needle: &Needle<'_>) -> String {
    match needle.finder {
        Finder::Bytes([_]) if needle.values.is_empty() => "1 byte".into(),
        Finder::Bytes(probes) => format!("{} bytes", needle.values.len().max(probes.len())),
        Finder::Words(_) => "one of many words".into(),
        _ => "one of several words".into(),
    }
}
