//! What the compiler says about each kind of mistake. `TRYBUILD=overwrite` rewrites the expected text.

#[test]
fn one_mistake_gives_one_error() {
    trybuild::TestCases::new().compile_fail("tests/ui/*.rs");
}
