//! Shows a job's notices and progress on standard error.

use super::progress::bar;
use super::text::say;
use boxwise_export::describe_optimum;
use boxwise_job::{Level, Listener, Notice, Progress, Reporter};
use indicatif::ProgressBar;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

/// Fewer pieces are placed before a bar could be read.
const LONG_LIST: usize = 200_000;
const LONG_LOG: u64 = 4_000_000;

static HAS_SEEN_DAMAGE: AtomicBool = AtomicBool::new(false);

#[derive(Default)]
pub struct Console {
    /// The present stage's.
    bar: Mutex<Option<ProgressBar>>,
    has_no_bars: bool,
}

/// A line to the console, for a job or a part of one.
pub fn reporter() -> Reporter {
    Reporter::to(Arc::new(Console::default()))
}

/// Whether a damaged log has served as a source.
pub fn has_seen_damage() -> bool {
    HAS_SEEN_DAMAGE.load(Ordering::Relaxed)
}

impl Console {
    /// For a command whose rows scroll by, and would tear a bar.
    pub fn without_bars() -> Self {
        Self {
            has_no_bars: true,
            ..Self::default()
        }
    }

    fn bar(&self) -> MutexGuard<'_, Option<ProgressBar>> {
        self.bar.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

fn bar_for(progress: Progress) -> ProgressBar {
    match progress {
        Progress::Reading(_, length @ LONG_LOG..) => bar(length, "reading ▕{bar:30}▏ {percent}%"),
        Progress::Packing(_, Some(total @ LONG_LIST..)) => bar(
            total as u64,
            "packing ▕{bar:30}▏ {human_pos} of {human_len}, {eta} left",
        ),
        Progress::Packing(_, None) => bar(0, "packing: {human_pos} pieces so far"),
        Progress::Comparing(_, runs) => {
            bar(runs as u64, "comparing ▕{bar:30}▏ {pos} of {len} runs")
        }
        Progress::Searching(_) => {
            let spinner = bar(0, "{spinner} {elapsed} {msg}");
            spinner.enable_steady_tick(Duration::from_millis(200));
            spinner
        }
        _ => ProgressBar::hidden(),
    }
}

impl Listener for Console {
    fn notice(&self, notice: &Notice) {
        HAS_SEEN_DAMAGE.fetch_or(notice.level == Level::Damage, Ordering::Relaxed);
        match &*self.bar() {
            Some(bar) => bar.suspend(|| say(notice)),
            None => say(notice),
        }
    }

    fn progress(&self, progress: Progress) {
        let mut shown = self.bar();
        if progress == Progress::Done || self.has_no_bars {
            if let Some(bar) = shown.take() {
                bar.finish_and_clear();
            }
            return;
        }
        let bar = shown.get_or_insert_with(|| bar_for(progress));
        match progress {
            Progress::Reading(bytes, _) => bar.set_position(bytes),
            Progress::Packing(done, _) | Progress::Comparing(done, _) => {
                bar.set_position(done as u64)
            }
            Progress::Searching(optimum) => {
                bar.set_message(format!("OPT {}", describe_optimum(optimum)))
            }
            _ => {}
        }
    }
}
