//! A progress bar on standard error, shown only on a terminal and only once a run proves long.

use std::io::IsTerminal;
use std::time::Duration;

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};

const TICKS: f64 = 1e9;
const DELAY: Duration = Duration::from_millis(500);

/// The bar of some runs, which may be on different threads. Dropping it wipes it.
pub struct Progress {
    bar: Option<ProgressBar>,
    work: f64,
}

/// One run's part of a bar. Dropping it completes that part.
pub struct Share<'a> {
    bar: Option<&'a ProgressBar>,
    ticks: f64,
    done: u64,
}

impl Progress {
    /// A bar for runs whose work adds up to `work`.
    pub fn new(label: String, work: f64) -> Self {
        let bar = std::io::stderr().is_terminal().then(|| {
            let style = ProgressStyle::with_template("{msg} {wide_bar} {percent:>3}%, {eta} left");
            ProgressBar::with_draw_target(Some(TICKS as u64), ProgressDrawTarget::hidden())
                .with_style(style.expect("the template is valid"))
                .with_message(label)
        });
        Self { bar, work }
    }

    pub fn none() -> Self {
        Self { bar: None, work: 1.0 }
    }

    pub fn share(&self, work: f64) -> Share<'_> {
        Share { bar: self.bar.as_ref(), ticks: TICKS * work / self.work, done: 0 }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        self.bar.iter().for_each(ProgressBar::finish_and_clear);
    }
}

impl Share<'_> {
    pub fn set(&mut self, fraction: f64) {
        let Some(bar) = self.bar else { return };
        if bar.is_hidden() && bar.elapsed() > DELAY {
            bar.set_draw_target(ProgressDrawTarget::stderr());
        }
        let before = std::mem::replace(&mut self.done, (fraction * self.ticks) as u64);
        bar.inc(self.done.saturating_sub(before));
    }
}

impl Drop for Share<'_> {
    fn drop(&mut self) {
        self.set(1.0);
    }
}
