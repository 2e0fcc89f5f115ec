//! The logs in a folder, described for a person who is looking for one.

use crate::failure::{Failure, Outcome};
use crate::output::text::{counted, pieces, table};
use crate::screen::logbook::{attempts_in, names_of};
use boxwise_engine::Event;
use boxwise_record::LogFile;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

/// Counting pieces means reading a log whole, so a folder gets this many bytes of reading, newest
/// log first. The other logs show their size in bytes.
const MOST_BYTES_COUNTED: u64 = 8 << 20;

pub struct Recordings {
    pub folder: PathBuf,
    /// Newest first, and never none.
    pub entries: Vec<Entry>,
}

pub struct Entry {
    pub path: PathBuf,
    /// Under [`Recordings::HEADINGS`].
    pub columns: [String; 4],
}

impl Recordings {
    pub const HEADINGS: [&str; 4] = ["date (UTC)", "size", "source", "algorithms"];

    /// Files that are not logs are passed over. A folder with no logs is an error.
    pub fn in_folder(folder: &Path) -> Outcome<Self> {
        let files = std::fs::read_dir(folder).into_iter().flatten().flatten();
        let mut files: Vec<(SystemTime, PathBuf)> = files
            .map(|file| file.path())
            .filter(|path| path.is_file())
            .filter_map(|path| Some((path.metadata().ok()?.modified().ok()?, path)))
            .collect();
        files.sort_by(|a, b| b.cmp(a));
        let mut allowance = MOST_BYTES_COUNTED;
        let entries: Vec<_> = files
            .into_iter()
            .filter_map(|(time, path)| describe(path, time, &mut allowance))
            .collect();
        if entries.is_empty() {
            return Err(Failure::Usage(format!(
                "there are no recordings in {}; `tui run` and `tui play` make them",
                folder.display()
            )));
        }
        Ok(Self {
            folder: folder.into(),
            entries,
        })
    }

    /// The list for standard output.
    pub fn as_table(&self) -> String {
        let row = |entry: &Entry| {
            let name = entry.path.display().to_string();
            [name].into_iter().chain(entry.columns.clone()).collect()
        };
        let headings = [&["log"], &Self::HEADINGS[..]].concat();
        table(&headings, self.entries.iter().map(row))
    }
}

fn describe(path: PathBuf, time: SystemTime, allowance: &mut u64) -> Option<Entry> {
    let log = LogFile::open(&path).ok()?.without_referee();
    let header = log.header().clone();
    let attempts = attempts_in(&header);
    let size = match allowance.checked_sub(log.length()) {
        _ if attempts.len() > 1 => counted(attempts.len(), "attempt"),
        Some(left) => {
            *allowance = left;
            let mut placed = vec![0; header.algorithms.len()];
            let count = |run: usize, event| {
                placed[run] += usize::from(matches!(event, Event::Placed { .. }));
            };
            log.play(count).ok()?;
            pieces(placed.into_iter().max()?)
        }
        None => indicatif::DecimalBytes(log.length()).to_string(),
    };
    let time = time.max(SystemTime::UNIX_EPOCH);
    let date = humantime::format_rfc3339_seconds(time).to_string();
    let date = date.get(.."2000-01-01 00:00".len())?.replace('T', " ");
    let algorithms = names_of(&header.algorithms).join(", ");
    Some(Entry {
        path,
        columns: [date, size, header.sources(), algorithms],
    })
}
