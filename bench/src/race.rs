//! Contenders that do the same job in, the median time of each out.
//!
//! Answers are compared before anything is timed. The contenders then take turns, so that a change
//! in the machine's speed falls on them all.

use std::hint::black_box;
use std::time::{Duration, Instant};

use crate::fail;

/// Rounds go on for this long for each contender, unless the race sets another time.
const TIME_EACH: Duration = Duration::from_millis(150);
/// A sample repeats its job until it lasts this part of that time, far above the clock's resolution.
const SAMPLES: u32 = 64;
const MIN_ROUNDS: usize = 3;

/// One job, and the contenders that do it. The first is ours.
pub struct Race<'a> {
    name: String,
    bytes: usize,
    expected: Option<usize>,
    time_each: Duration,
    contenders: Vec<Contender<'a>>,
}

struct Contender<'a> {
    name: &'static str,
    /// Gives no answer if it is only a yardstick.
    job: Box<dyn FnMut() -> Option<usize> + 'a>,
}

impl Contender<'_> {
    fn time(&mut self, repeats: u32) -> Duration {
        let start = Instant::now();
        for _ in 0..repeats {
            black_box((self.job)());
        }
        start.elapsed()
    }

    fn repeats_per_sample(&mut self, sample: Duration) -> u32 {
        let mut repeats = 1;
        while self.time(repeats) < sample {
            repeats *= 2;
        }
        repeats
    }
}

impl<'a> Race<'a> {
    /// A job that reads `bytes` bytes each time.
    pub fn new(name: impl Into<String>, bytes: usize) -> Self {
        Self {
            name: name.into(),
            bytes,
            expected: None,
            time_each: TIME_EACH,
            contenders: Vec::new(),
        }
    }

    /// Adds a contender. Its job returns an answer, such as a count, on which all must agree.
    #[must_use]
    pub fn with(mut self, name: &'static str, mut job: impl FnMut() -> usize + 'a) -> Self {
        self.contenders.push(Contender { name, job: Box::new(move || Some(job())) });
        self
    }

    /// Adds a yardstick: other work to time beside the job, whose result is no answer to it.
    #[must_use]
    pub fn beside<T>(mut self, name: &'static str, mut work: impl FnMut() -> T + 'a) -> Self {
        let job = Box::new(move || {
            black_box(work());
            None
        });
        self.contenders.push(Contender { name, job });
        self
    }

    /// Gives the right answer, where it is known.
    #[must_use]
    pub fn expecting(mut self, answer: usize) -> Self {
        self.expected = Some(answer);
        self
    }

    /// Sets how long each contender is timed.
    #[must_use]
    pub fn lasting(mut self, time_each: Duration) -> Self {
        self.time_each = time_each;
        self
    }

    /// Checks the answers, and times the contenders.
    pub fn run(mut self) -> Row {
        for Contender { name, job } in &mut self.contenders {
            let Some(answer) = job() else { continue };
            let expected = *self.expected.get_or_insert(answer);
            if answer != expected {
                fail(format!("{}: {name} answers {answer}, not {expected}", self.name));
            }
        }
        self.time()
    }

    /// Times contenders whose answers are known to agree.
    pub fn time(mut self) -> Row {
        let sample = self.time_each / SAMPLES;
        let repeats: Vec<_> =
            self.contenders.iter_mut().map(|each| each.repeats_per_sample(sample)).collect();
        let mut samples = vec![Vec::new(); repeats.len()];
        let end = Instant::now() + self.time_each * repeats.len() as u32;
        while samples[0].len() < MIN_ROUNDS || Instant::now() < end {
            for (index, contender) in self.contenders.iter_mut().enumerate() {
                let seconds = contender.time(repeats[index]).as_secs_f64();
                samples[index].push(seconds / f64::from(repeats[index]));
            }
        }
        let names = self.contenders.iter().map(|contender| contender.name);
        let seconds = names.zip(samples.into_iter().map(median)).collect();
        Row { name: self.name, bytes: self.bytes, seconds }
    }
}

/// The middle one of some samples.
pub fn median(mut samples: Vec<f64>) -> f64 {
    samples.sort_by(f64::total_cmp);
    samples[samples.len() / 2]
}

/// The result of a [`Race`].
#[derive(Clone)]
pub struct Row {
    /// The job's name.
    pub name: String,
    /// The bytes that the job reads.
    pub bytes: usize,
    /// Each contender's median time for the job. The first is ours.
    pub seconds: Vec<(&'static str, f64)>,
}

impl Row {
    /// Our speed in MB/s.
    pub fn speed(&self) -> f64 {
        self.bytes as f64 / self.seconds[0].1 / 1e6
    }

    /// Our speed as a multiple of the peer's, if it took part.
    pub fn ratio(&self, peer: &str) -> Option<f64> {
        let (_, seconds) = self.seconds.iter().find(|(name, _)| *name == peer)?;
        Some(seconds / self.seconds[0].1)
    }
}
