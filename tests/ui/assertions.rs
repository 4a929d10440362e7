use automata::{assert_disjoint, assert_equivalent, assert_subset};

assert_equivalent!(dfa("(0+1)*1(0+1)"), regex("[01]*1[01]?"));
assert_equivalent!(dfa("a*"), dfa("a^+"));
assert_subset!(regex(r"\d+"), regex("[0-9]+"));
assert_subset!(bytes::regex(!"a"), regex(!"a"));
assert_equivalent!(dfa("(a+b)*a(a+b)^9"), regex("[ab]*a[ab]{9}"), state_limit = 100);

fn main() {
    assert_disjoint!(regex("[a-z]+" - "if"), regex("if|else"));
    assert_disjoint!(regex("a"), dfa("(a"));
    assert_subset!("a", "b");
    assert_subset!(regex("a"));
}
