//! Runs the checks of `uses.rs`, which is this package's library.

fn main() {
    user::check();
}
