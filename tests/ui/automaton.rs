use automata::automaton;

automaton!(UnknownTarget { start: p, accept: [p], p => { '0' => [p, q] } });
automaton!(UnknownStart { start: q, accept: [p], p => {} });
automaton!(UnknownAccepting { start: p, accept: [p, q], p => {} });
automaton!(NoStart { accept: [p], p => {} });
automaton!(NoAccept { start: p, p => {} });
automaton!(TwoStarts { start: p, start: p, accept: [], p => {} });
automaton!(TwoRows { start: p, accept: [], p => {}, p => {} });
automaton!(Misspelt { start: p, accepts: [p] });
automaton!(Word { start: p, accept: [], p => { "ab" => p } });
automaton!(Backwards { start: p, accept: [], p => { 'z'..='a' => p } });
automaton!(start: p, accept: [p]);

fn main() {
    assert!(UnknownTarget.accepts("0") && NoStart.states() == 1);
}
