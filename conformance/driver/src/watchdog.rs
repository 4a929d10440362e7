//! Names the case that never ends, which nothing else would.

use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::Duration;

const LONGEST: Duration = Duration::from_secs(300);

/// Runs `work`. If that takes too long, reports `name` as a failure and ends the process.
pub fn watched<T>(name: &str, work: impl FnOnce() -> T) -> T {
    std::thread::scope(|scope| {
        let (_running, ended) = channel::<()>();
        scope.spawn(move || {
            if ended.recv_timeout(LONGEST) == Err(RecvTimeoutError::Timeout) {
                println!("FAILED {name}\n    has not ended after {LONGEST:?}");
                std::process::exit(1);
            }
        });
        work()
    })
}
