//! A DFA in, its words out: shortest first, and those of one length in the order of their symbols.
//!
//! Each length is a depth-first walk. A state found to have no word of some length is not tried for
//! that length again, so no walk is lost in a subtree without words.

use std::collections::HashSet;
use std::iter::FusedIterator;

use crate::{Dfa, StateId};

/// The words of a language, from [`Dfa::words`].
#[derive(Clone, Debug)]
pub struct Words<'a> {
    dfa: &'a Dfa,
    distances: Vec<Option<usize>>,
    barren: HashSet<(StateId, usize)>,
    /// The lengths that are yet to be walked, and the one that is being walked.
    lengths: std::ops::Range<usize>,
    length: usize,
    /// A frame for each prefix of `word`.
    stack: Vec<Frame>,
    word: Vec<char>,
}

#[derive(Clone, Copy, Debug)]
struct Frame {
    state: StateId,
    /// The next symbol to try: its span in the alphabet, and its place in that span.
    span: usize,
    offset: u32,
    fruitful: bool,
}

impl Frame {
    fn new(state: StateId) -> Self {
        Self { state, span: 0, offset: 0, fruitful: false }
    }
}

impl Dfa {
    /// The words of the language: shortest first, and those of one length in the order of their
    /// symbols. The iterator ends if the language is finite.
    pub fn words(&self) -> Words<'_> {
        let distances = self.distances_to_acceptance();
        let end = if self.is_finite() { self.state_count() } else { usize::MAX };
        let lengths = distances[self.start().index()].unwrap_or(end)..end;
        let (barren, stack, word) = Default::default();
        Words { dfa: self, distances, barren, lengths, length: 0, stack, word }
    }
}

impl Words<'_> {
    /// Leaves the top frame, and tells the one below whether it gave a word.
    fn retreat(&mut self, fruitful: bool) {
        if let Some(frame) = self.stack.pop()
            && !fruitful
        {
            self.barren.insert((frame.state, self.length - self.word.len()));
        }
        self.word.pop();
        if let Some(parent) = self.stack.last_mut() {
            parent.fruitful |= fruitful;
        }
    }
}

impl Iterator for Words<'_> {
    type Item = String;

    fn next(&mut self) -> Option<String> {
        loop {
            let Some(frame) = self.stack.last_mut() else {
                self.length = self.lengths.next()?;
                self.stack.push(Frame::new(self.dfa.start()));
                continue;
            };
            let Some(rest) = (self.length - self.word.len()).checked_sub(1) else {
                let word = self.dfa.is_accepting(frame.state).then(|| self.word.iter().collect());
                self.retreat(word.is_some());
                if word.is_some() {
                    return word;
                }
                continue;
            };
            let Some(&(first, last, class)) = self.dfa.alphabet.spans().get(frame.span) else {
                let fruitful = frame.fruitful;
                self.retreat(fruitful);
                continue;
            };
            let to = self.dfa.next(frame.state, class);
            if let Some(symbol) = char::from_u32(first + frame.offset)
                && symbol as u32 <= last
                && self.distances[to.index()].is_some_and(|distance| distance <= rest)
                && !self.barren.contains(&(to, rest))
            {
                frame.offset += 1;
                self.word.push(symbol);
                self.stack.push(Frame::new(to));
            } else {
                (frame.span, frame.offset) = (frame.span + 1, 0);
            }
        }
    }
}

impl FusedIterator for Words<'_> {}
