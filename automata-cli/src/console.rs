//! All that the command prints: answers on standard output; warnings, errors and progress on
//! standard error. Colour and progress appear only on a terminal.

use std::io::{self, IsTerminal, Write};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

use anstream::{AutoStream, ColorChoice};
use clap::builder::styling::{AnsiColor, Style};

use crate::error::Error;

/// Work that ends sooner shows no progress.
const PATIENCE: Duration = Duration::from_secs(1);
const REDRAW: Duration = Duration::from_millis(100);

#[derive(Default)]
struct Progress {
    /// The step that is running, and when the first step began.
    work: Option<(String, Instant)>,
    /// The width of the line that is on the screen.
    drawn: usize,
}

impl Progress {
    fn draw(&mut self, line: &str) {
        if self.drawn > 0 || !line.is_empty() {
            // Standard error is the last place to report to, so its own failures are dropped.
            let _ = write!(io::stderr(), "\r{line:width$}\r", width = self.drawn);
        }
        self.drawn = line.len();
    }
}

pub struct Console {
    progress: Arc<Mutex<Progress>>,
    colour: bool,
}

impl Console {
    pub fn open() -> Self {
        let progress = Arc::new(Mutex::new(Progress::default()));
        let watched = Arc::downgrade(&progress);
        if io::stderr().is_terminal() {
            thread::spawn(move || {
                while let Some(progress) = watched.upgrade() {
                    let mut progress = lock(&progress);
                    if let Some((step, since)) = &progress.work
                        && since.elapsed() > PATIENCE
                    {
                        let line = format!("{step}... {:.1} s", since.elapsed().as_secs_f64());
                        progress.draw(&line);
                    }
                    drop(progress);
                    thread::sleep(REDRAW);
                }
            });
        }
        Self { progress, colour: AutoStream::choice(&io::stdout()) != ColorChoice::Never }
    }

    pub fn working_on(&self, step: impl Into<String>) {
        let mut progress = lock(&self.progress);
        let since = progress.work.take().map_or_else(Instant::now, |(_, since)| since);
        progress.work = Some((step.into(), since));
    }

    pub fn idle(&self) {
        let mut progress = lock(&self.progress);
        progress.work = None;
        progress.draw("");
    }

    /// `text` in the colour of a yes or of a no.
    pub fn verdict(&self, yes: bool, text: &str) -> String {
        let style = if yes { AnsiColor::Green } else { AnsiColor::Red }.on_default().bold();
        if self.colour { format!("{style}{text}{style:#}") } else { text.to_owned() }
    }

    pub fn warn(&self, warning: &Error) {
        self.remark("warning", AnsiColor::Yellow.on_default(), warning);
    }

    pub fn fail(&self, error: &Error) {
        self.idle();
        self.remark("error", AnsiColor::Red.on_default(), error);
    }

    fn remark(&self, kind: &str, style: Style, remark: &Error) {
        let (mut progress, style) = (lock(&self.progress), style.bold());
        progress.draw("");
        let _ = writeln!(anstream::stderr(), "{style}{kind}:{style:#} {remark}");
    }

    /// Prints the answer. A reader that has stopped reading is no error.
    pub fn print(&self, text: &str) -> Result<(), Error> {
        self.idle();
        // Without colour there is nothing to strip, and the bytes must pass as they are.
        let choice = if self.colour { ColorChoice::Always } else { ColorChoice::AlwaysAnsi };
        let mut out = AutoStream::new(io::stdout().lock(), choice);
        match out.write_all(text.as_bytes()).and_then(|()| out.flush()) {
            Err(cause) if cause.kind() != io::ErrorKind::BrokenPipe => {
                Err(Error::new(format!("cannot write the answer: {cause}")))
            }
            _ => Ok(()),
        }
    }
}

fn lock(progress: &Mutex<Progress>) -> MutexGuard<'_, Progress> {
    progress.lock().unwrap_or_else(PoisonError::into_inner)
}
