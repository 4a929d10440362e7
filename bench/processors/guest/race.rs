//! The part of the benchmark that runs on the target. For each row it prints our cost and `regex`'s, or
//! `wrong` if the answers differ.

use std::hint::black_box;

use crate::Job;

pub struct Row {
    /// A line of lengths, and then the inputs, joined.
    pub inputs: &'static &'static str,
    /// Ours, and the peer's.
    pub jobs: [fn() -> Job; 2],
}

pub fn main(lists: &[&[Row]], seconds: f64) {
    for row in lists.iter().copied().flatten() {
        let (lengths, mut text) = row.inputs.split_once('\n').expect("it starts with the lengths");
        let next = |length: &str| {
            let input;
            (input, text) = text.split_at(length.parse().expect("it is a length"));
            input
        };
        let inputs: Vec<_> = lengths.split_whitespace().map(next).collect();
        let jobs = row.jobs.map(|make| make());
        // This first pass also fills the peer's lazy DFA.
        if jobs[0](&inputs) != jobs[1](&inputs) {
            host::print("wrong");
        } else if cfg!(target_arch = "aarch64") {
            // At this system call the emulator's plugin prints how many instructions have run.
            let mark = || black_box(std::process::id());
            for job in &jobs {
                mark();
                black_box(job(black_box(&inputs)));
                mark();
            }
            host::print("counted");
        } else {
            let [ours, peer] = race(&jobs, &inputs, seconds);
            host::print(&format!("{ours} {peer}"));
        }
    }
}

/// Each job's median time. They take turns, so that a change in the machine's speed falls on both.
fn race(jobs: &[Job; 2], inputs: &[&str], seconds: f64) -> [f64; 2] {
    let time = |job: &Job, repeats: u32| {
        let start = host::seconds();
        for _ in 0..repeats {
            black_box(job(black_box(inputs)));
        }
        host::seconds() - start
    };
    let repeats = jobs.each_ref().map(|job| {
        (0..30).map(|power| 1 << power).find(|&repeats| time(job, repeats) > seconds / 64.0)
    });
    let (mut samples, end) = ([Vec::new(), Vec::new()], host::seconds() + seconds);
    while samples[0].len() < 3 || host::seconds() < end {
        for (index, job) in jobs.iter().enumerate() {
            let repeats = repeats[index].expect("a job takes time");
            samples[index].push(time(job, repeats) / f64::from(repeats));
        }
    }
    samples.map(|mut samples| {
        samples.sort_by(f64::total_cmp);
        samples[samples.len() / 2]
    })
}

/// What tests/processors/run.mjs provides.
#[cfg(target_family = "wasm")]
mod host {
    #[link(wasm_import_module = "host")]
    unsafe extern "C" {
        pub safe fn seconds() -> f64;
        #[link_name = "print"]
        safe fn print_bytes(start: *const u8, length: usize);
    }

    pub fn print(line: &str) {
        print_bytes(line.as_ptr(), line.len());
    }
}

#[cfg(not(target_family = "wasm"))]
mod host {
    use std::sync::LazyLock;
    use std::time::Instant;

    pub fn seconds() -> f64 {
        static START: LazyLock<Instant> = LazyLock::new(Instant::now);
        START.elapsed().as_secs_f64()
    }

    pub fn print(line: &str) {
        println!("{line}");
    }
}
