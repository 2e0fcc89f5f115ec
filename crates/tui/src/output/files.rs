//! The logs that a command records without being given a name.

pub use boxwise_job::files::check_outputs;

use super::text::quoted;
use boxwise_record::Destination;
use std::path::Path;
use std::time::SystemTime;

pub const LOG_FOLDER: &str = "logs";

/// A new log in `logs/`, named after the time.
pub fn dated_log(kind: &str) -> Destination {
    let time = humantime::format_rfc3339_seconds(SystemTime::now())
        .to_string()
        .replace(':', "");
    Destination::Near(Path::new(LOG_FOLDER).join(format!("{kind}-{time}.log")))
}

pub fn replay_hint(path: &Path) -> String {
    format!(
        "recorded to {}; watch it with: tui replay {}",
        path.display(),
        quoted(path)
    )
}
