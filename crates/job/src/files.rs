//! The files that a job reads and writes. All are checked before its work starts.

use crate::{Error, Outcome, Progress, Reporter};
use boxwise_export::picture::Pictures;
use boxwise_record::{Destination, LogFile, Recording, write_whole};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::slice;

/// What a finished job needs to know to write further files.
#[derive(Clone, Debug)]
pub(crate) struct JobFiles {
    /// The files that it has read.
    pub read: Vec<PathBuf>,
    /// The log that it has recorded.
    pub log: Option<PathBuf>,
    pub force: bool,
    pub reporter: Reporter,
}

impl JobFiles {
    fn check(&self, written: &[Destination]) -> Outcome {
        check_outputs(
            self.read.iter().chain(&self.log).map(PathBuf::as_path),
            written,
        )
    }

    /// Where a file that carries no mark of ours may be written.
    pub fn destination(&self, path: &Path) -> Outcome<Destination> {
        let destination = Destination::Exactly {
            path: path.into(),
            force: self.force,
        };
        self.check(slice::from_ref(&destination))?;
        Ok(destination)
    }

    pub fn write(
        &self,
        path: &Path,
        fill: impl FnOnce(&mut dyn Write) -> io::Result<()>,
    ) -> Outcome {
        self.destination(path)?;
        Ok(write_whole(path, fill)?)
    }

    /// The picture that the file's ending asks for.
    pub fn picture(&self, path: &Path) -> Outcome<Pictures> {
        let mut pictures = Pictures::named(path).ok_or_else(|| {
            Error::Usage(format!(
                "cannot tell what to write to {}; end the name in .svg, .png, .gif, .tex, .dxf, .csv, \
                 .json or .log",
                path.display()
            ))
        })?;
        pictures.force = self.force;
        self.check(&pictures.destinations())?;
        Ok(pictures)
    }
}

/// The file's ending, in lower case.
pub(crate) fn ending(path: &Path) -> String {
    path.extension()
        .unwrap_or_default()
        .to_string_lossy()
        .to_lowercase()
}

/// What `write` writes, as text.
pub(crate) fn text_of(write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> String {
    let mut bytes = Vec::new();
    // Writing to memory cannot fail.
    let _ = write(&mut bytes);
    String::from_utf8_lossy(&bytes).into_owned()
}

/// Opens a log, and reports how far its reading has got.
pub fn open_log(path: &Path, reporter: &Reporter) -> Outcome<LogFile> {
    let log = LogFile::open(path)?;
    let length = log.length();
    let reporter = reporter.clone();
    Ok(log.on_progress(move |bytes| reporter.progress(Progress::Reading(bytes, length))))
}

/// Reads all of a log that is intact.
pub fn load_log(path: &Path, reporter: &Reporter) -> Outcome<Recording> {
    let recording = open_log(path, reporter)?.load();
    reporter.progress(Progress::Done);
    Ok(recording?)
}

/// The files that the `exec:` commands among these algorithms name, such as their scripts.
pub fn scripts(algorithms: &[String]) -> Vec<PathBuf> {
    let words = algorithms
        .iter()
        .flat_map(|text| boxwise_engine::program_words(text));
    words
        .map(PathBuf::from)
        .filter(|path| path.is_file())
        .collect()
}

/// Checks that every output can be written. None may be a file that the command reads, or also
/// writes, even with `--force`.
pub fn check_outputs<'a>(
    read: impl IntoIterator<Item = &'a Path>,
    written: &'a [Destination],
) -> Outcome {
    let mut in_use: Vec<&Path> = read.into_iter().collect();
    for path in written.iter().filter_map(Destination::path) {
        if let Some(other) = in_use.iter().find(|other| is_same_file(other, path)) {
            let other = other.display();
            return Err(Error::Usage(format!(
                "{other} is in use by this command; write to another file"
            )));
        }
        if is_redirected_to(path) {
            let path = path.display();
            return Err(Error::Usage(format!(
                "{path} is in use as a standard stream; write to another file"
            )));
        }
        in_use.push(path);
    }
    Ok(written.iter().try_for_each(Destination::check)?)
}

/// Whether two paths lead to one file, which need not exist yet.
pub fn is_same_file(a: &Path, b: &Path) -> bool {
    // Opening a pipe to compare it would wait for its other end.
    let are_files = a.is_file() && b.is_file();
    resolved(a) == resolved(b) || (are_files && same_file::is_same_file(a, b).unwrap_or(false))
}

/// As in `pack - --log a.txt --force < a.txt`, or `--png out > out`.
fn is_redirected_to(path: &Path) -> bool {
    use same_file::Handle;
    let is_device_name = path.starts_with("/dev") || path.starts_with("/proc");
    let file = (path.is_file() && !is_device_name)
        .then(|| Handle::from_path(path).ok())
        .flatten();
    let mut streams = [Handle::stdin(), Handle::stdout(), Handle::stderr()]
        .into_iter()
        .flatten();
    file.is_some_and(|file| streams.any(|stream| stream == file))
}

/// The path with every link followed, also a last one that leads nowhere yet.
fn resolved(path: &Path) -> PathBuf {
    const MOST_LINKS: usize = 40;
    let mut path = std::path::absolute(path).unwrap_or_else(|_| path.into());
    for _ in 0..MOST_LINKS {
        let Ok(target) = path.read_link() else { break };
        path.pop();
        path.push(target);
    }
    let folder = path.parent().and_then(|folder| folder.canonicalize().ok());
    folder
        .zip(path.file_name())
        .map_or(path.clone(), |(folder, name)| folder.join(name))
}
