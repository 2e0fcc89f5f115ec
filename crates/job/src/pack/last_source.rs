//! Knowing a stopped day's source again.
//!
//! A file's name does not tell: another job may have a list of the same name, and a day that was
//! cut before its first piece starts like any list. So a log notes a checksum of its file.

use crate::source::{MOST_PIECES, SourceName};
use crate::{Error, Outcome, Reporter};
use boxwise_log::{Header, Origin};
use boxwise_record::Resumption;
use std::fs::File;
use std::io::{BufRead, BufReader};
use std::path::Path;

const CHECKSUM_NOTE: &str = "crc";

/// The first seven hex digits of the file's CRC-32. A pipe has none, since it can be read only once.
fn checksum(path: &Path) -> Option<String> {
    let mut file =
        BufReader::with_capacity(1 << 16, path.is_file().then(|| File::open(path))?.ok()?);
    let mut hasher = crc32fast::Hasher::new();
    loop {
        let length = match file.fill_buf().ok()? {
            [] => return Some(format!("{:07x}", hasher.finalize() >> 4)),
            bytes => {
                hasher.update(bytes);
                bytes.len()
            }
        };
        file.consume(length);
    }
}

/// Notes the checksum of the header's source, in place of any earlier day's.
pub(super) fn remember(header: &mut Header) {
    header.notes.remove(CHECKSUM_NOTE);
    if let Origin::File(path) = &header.origin
        && let Some(checksum) = checksum(Path::new(path))
    {
        header.notes.insert(CHECKSUM_NOTE.into(), checksum);
    }
}

/// Whether the file is the one that the log read. An earlier release's log cannot deny it.
fn is_unchanged(header: &Header, path: &Path) -> bool {
    let recorded = header.notes.get(CHECKSUM_NOTE);
    recorded.is_none_or(|recorded| checksum(path).as_ref() == Some(recorded))
}

/// The last day's source, if it can be opened again. It is an error if the only files of its name
/// hold something else.
pub(super) fn find(resumption: &Resumption, reporter: &Reporter) -> Outcome<Option<SourceName>> {
    Ok(match resumption.header().origin.clone() {
        Origin::File(recorded) => {
            let paths = resumption.candidates(&recorded);
            let unchanged = paths
                .iter()
                .find(|path| is_unchanged(resumption.header(), path));
            let found = match (unchanged, paths.first()) {
                // A day that failed on a piece goes on once the list is corrected.
                (None, Some(changed)) if resumption.history().failure().is_some() => {
                    reporter.note(format_args!(
                        "going on with {}, which has changed since the day failed",
                        changed.display()
                    ));
                    Some(changed)
                }
                (None, Some(other)) => {
                    return Err(Error::Usage(format!(
                        "{} is not the file that the stopped day read, or has changed since; if \
                         it is the right list, name it as SOURCE",
                        other.display()
                    )));
                }
                _ => unchanged,
            };
            found.cloned().map(SourceName::File)
        }
        Origin::Generator {
            name,
            count: count @ 1..=MOST_PIECES,
            seed,
        } => Some(SourceName::Generator {
            name,
            count: count as usize,
            seed,
        }),
        // A log never starts a program.
        Origin::Adversary { name, size } if !name.starts_with("exec:") => {
            Some(SourceName::Adversary {
                name,
                size: size.map(|size| size as usize),
            })
        }
        _ => None,
    })
}

/// Whether the source that the user named may be the last day's.
pub(super) fn may_be(resumption: &Resumption, named: &SourceName) -> bool {
    let header = resumption.header();
    match (&header.origin, named) {
        (Origin::File(recorded), SourceName::File(path)) => {
            // A list may have been corrected since, if the day's first pieces can vouch for it.
            let earlier = header.past.as_ref().map_or(0, |past| past.pieces as usize);
            let has_begun =
                resumption.history().len() > earlier || resumption.history().failure().is_some();
            // The log may have been written from another folder.
            Path::new(recorded).file_name() == path.file_name()
                && (has_begun || is_unchanged(header, path))
        }
        (
            Origin::Generator { name, seed, .. },
            SourceName::Generator {
                name: other,
                seed: same,
                ..
            },
        ) => (name, seed) == (other, same),
        (Origin::Adversary { name, .. }, SourceName::Adversary { name: other, .. }) => {
            name == other
        }
        _ => false,
    }
}
