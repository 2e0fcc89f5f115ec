//! Tells our own pictures, which a command may replace, from anybody else's files.

use std::fs::File;
use std::io::Read;
use std::path::Path;

/// Every picture says this near its start: in a PNG as the text "Software", elsewhere as a comment.
pub(super) const MARK: &str = "Drawn by boxwise";
const HEAD_BYTES: u64 = 1024;

/// Whether nothing of value is lost by writing a picture here.
pub(super) fn may_replace(path: &Path) -> bool {
    let Ok(metadata) = path.metadata() else {
        return false;
    };
    // A device or a pipe is written to, not replaced.
    if !metadata.is_file() || metadata.len() == 0 {
        return true;
    }
    let mut head = Vec::new();
    let read = File::open(path).and_then(|file| file.take(HEAD_BYTES).read_to_end(&mut head));
    read.is_ok() && has_mark(&String::from_utf8_lossy(&head))
}

/// The mark counts only where we write it, so a paper that includes our picture is not ours.
fn has_mark(head: &str) -> bool {
    let mut lines = head.lines();
    match lines.next().unwrap_or_default() {
        "\u{fffd}PNG" => head.contains(&format!("tEXtSoftware\0{MARK}")),
        first if first.starts_with("GIF8") => head.contains(MARK),
        first if first.starts_with("<svg ") => lines.next() == Some(&format!("<!-- {MARK} -->")),
        "999" => lines.next() == Some(MARK),
        first => first == format!("% {MARK}"),
    }
}
