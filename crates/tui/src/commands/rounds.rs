//! The progress bar of a search that is played in rounds.

use crate::output::console::Console;
use crate::output::progress;
use crate::output::text::{floored, say};
use boxwise_job::{Listener, Notice, Progress};
use indicatif::ProgressBar;
use std::sync::{Mutex, PoisonError};

const BAR_STEPS: f64 = 1000.0;

pub struct RoundsBar {
    bar: ProgressBar,
    /// The last ratio printed where there is no bar.
    announced: Mutex<f64>,
    /// The activity and the round of a hunt that the text is of.
    shown: Mutex<Option<(&'static str, u64)>>,
    /// It shows all that is not a round's progress.
    console: Console,
}

impl RoundsBar {
    pub fn new(activity: &'static str) -> Self {
        let bar = progress::bar(BAR_STEPS as u64, "{prefix:9} ▕{bar:20}▏ {wide_msg}");
        let bar = bar.with_prefix(activity);
        Self {
            bar,
            announced: Mutex::new(0.0),
            shown: Mutex::default(),
            console: Console::default(),
        }
    }

    /// Moves the bar to a share from 0 to 1.
    pub fn advance(&self, share_done: f64) {
        self.bar.set_position((BAR_STEPS * share_done) as u64);
    }

    /// Shows the state after so many rounds. With no bar, only a clear gain gets a line.
    pub fn show(&self, rounds: u64, ratio: f64, finding: &str) {
        let status = match rounds {
            0 => format!("at the start: {finding}"),
            _ => format!("round {rounds}: {finding}"),
        };
        let mut announced = self
            .announced
            .lock()
            .unwrap_or_else(PoisonError::into_inner);
        if self.bar.is_hidden() && ratio > *announced + 0.001 {
            say(&status);
            *announced = ratio;
        }
        self.bar.set_message(status);
    }

    pub fn clear(&self) {
        self.bar.finish_and_clear();
    }
}

/// Shows a hunt or an attack.
impl Listener for RoundsBar {
    fn notice(&self, notice: &Notice) {
        // Suspending draws the bar again, which must not happen before the search has begun.
        match self.bar.position() {
            0 => self.console.notice(notice),
            _ => self.bar.suspend(|| self.console.notice(notice)),
        }
    }

    fn progress(&self, progress: Progress) {
        let mut shown = self.shown.lock().unwrap_or_else(PoisonError::into_inner);
        let Progress::Hunting(hunt) = progress else {
            if shown.is_some() {
                self.clear();
            }
            return self.console.progress(progress);
        };
        self.advance(hunt.share_done);
        let stage = (hunt.activity, hunt.rounds);
        if shown.replace(stage) == Some(stage) {
            return;
        }
        self.bar.set_prefix(hunt.activity);
        if hunt.activity == "hunting" {
            let finding = match hunt.ratio {
                f64::INFINITY => "a stream that makes it fail".into(),
                ratio => format!("ratio at least {}", floored(ratio, 3)),
            };
            self.show(hunt.rounds, hunt.ratio, &finding);
        }
    }
}
