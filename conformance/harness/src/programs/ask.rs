//! A program, a question and an input in, the run time's answer out.

use automata_core::lower::program::Program;
use automata_runtime::__private::direct::{self, Found, Searches};
use automata_runtime::Haystack;

use crate::{Answer, Mode, Question};

pub(super) fn ask(program: &Program, mode: Mode, question: Question, input: &[u8]) -> Answer {
    match mode {
        Mode::Text => ask_of(program, question, str::from_utf8(input).expect("text is UTF-8")),
        Mode::Bytes => ask_of(program, question, input),
    }
}

fn ask_of<H: Haystack + ?Sized>(program: &Program, question: Question, haystack: &H) -> Answer {
    let (input, mut answer) = (haystack.as_ref(), Answer::default());
    let mut searches = Searches::new(program, haystack);
    let found = || Found::new(program).expect("a language is not asked for groups");
    let groups = |found: &Found| found.groups().map(|span| span.map(|s| s.start..s.end)).collect();
    match question {
        Question::Accepts => answer.flag(direct::accepts(program, input)),
        Question::LongestPrefix => {
            direct::longest_prefix(program, input).into_iter().for_each(|end| answer.span(0..end));
        }
        Question::IsMatch(at) => answer.flag(searches.is_match_at(at)),
        Question::ShortestMatch(at) => {
            searches.shortest_match_at(at).into_iter().for_each(|end| answer.span(end..end));
        }
        Question::Find(at) => {
            searches.find_at(at).into_iter().for_each(|span| answer.span(span.start..span.end));
        }
        Question::FindIter => {
            super::chunks::check_program(program, haystack);
            while let Some(span) = searches.next_match() {
                answer.span(span.start..span.end);
            }
        }
        Question::Captures(at) => {
            let mut found = found();
            answer.0.extend(searches.captures_at(at, &mut found).map(|_| groups(&found)));
        }
        Question::CapturesIter => {
            let mut found = found();
            while searches.next_captures(&mut found).is_some() {
                answer.0.push(groups(&found));
            }
        }
        Question::Stream(chunk) => {
            let (mut stream, mut was_dead) = (direct::Stream::new(program), false);
            for chunk in input.chunks(chunk) {
                was_dead |= stream.is_dead();
                stream.feed(chunk);
            }
            assert!(!(was_dead && stream.is_accepting()), "a dead stream came to accept");
            answer.flag(stream.is_accepting());
        }
        Question::Scanner(chunk) => {
            let ends = direct::match_ends(program, input.chunks(chunk));
            ends.into_iter().for_each(|end| answer.span(end..end));
        }
        Question::Split => unreachable!("it has no engine of its own"),
    }
    answer
}
