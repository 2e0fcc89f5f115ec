//! What differs between systems in locking and syncing a file.

use std::fs::File;
use std::io::{self, ErrorKind};

pub use lock::is_being_written;
pub(crate) use lock::open_locked;

/// Waits until the file's data is on the disk, wherever that can be asked for.
///
/// Some file systems report a full disk only now, so a real error is returned. Pipes, devices and
/// macOS's network shares cannot sync at all, and what was written to them counts as done.
pub fn sync(file: &File) -> io::Result<()> {
    match file.sync_data() {
        Err(error) if cannot_sync(&error) || !is_regular(file) => Ok(()),
        result => result,
    }
}

fn cannot_sync(error: &io::Error) -> bool {
    // ENOTSUP and ENOTTY on macOS, which have no `ErrorKind`.
    let is_apples = cfg!(target_vendor = "apple") && matches!(error.raw_os_error(), Some(45 | 25));
    is_apples
        || matches!(
            error.kind(),
            ErrorKind::Unsupported | ErrorKind::InvalidInput
        )
}

pub(crate) fn is_regular(file: &File) -> bool {
    file.metadata().is_ok_and(|metadata| metadata.is_file())
}

/// An advisory lock, which readers do not notice.
#[cfg(not(windows))]
mod lock {
    use std::fs::{File, OpenOptions, TryLockError};
    use std::io::{self, ErrorKind};
    use std::path::Path;

    /// Opens a file that others may read but not record to. If another run has it, the error is
    /// [`ErrorKind::ResourceBusy`]. A file system with no locks is used without.
    pub(crate) fn open_locked(options: &mut OpenOptions, path: &Path) -> io::Result<File> {
        let file = options.open(path)?;
        if super::is_regular(&file) && matches!(file.try_lock(), Err(TryLockError::WouldBlock)) {
            return Err(ErrorKind::ResourceBusy.into());
        }
        Ok(file)
    }

    /// Whether a run is recording to this file now.
    pub fn is_being_written(path: &Path) -> bool {
        let is_locked =
            |file: File| matches!(file.try_lock_shared(), Err(TryLockError::WouldBlock));
        path.is_file() && File::open(path).is_ok_and(is_locked)
    }
}

/// A lock on Windows would shut out readers too. So the writer shares the file with readers only.
#[cfg(windows)]
mod lock {
    use std::fs::{File, OpenOptions};
    use std::io::{self, ErrorKind};
    use std::os::windows::fs::OpenOptionsExt;
    use std::path::Path;

    const FILE_SHARE_READ: u32 = 1;
    const FILE_SHARE_DELETE: u32 = 4;
    const ERROR_SHARING_VIOLATION: i32 = 32;

    pub(crate) fn open_locked(options: &mut OpenOptions, path: &Path) -> io::Result<File> {
        let opened = options
            .share_mode(FILE_SHARE_READ | FILE_SHARE_DELETE)
            .open(path);
        opened.map_err(|error| match error.raw_os_error() {
            Some(ERROR_SHARING_VIOLATION) => ErrorKind::ResourceBusy.into(),
            _ => error,
        })
    }

    /// Whether a run is recording to this file now.
    pub fn is_being_written(path: &Path) -> bool {
        let is_busy = |error: io::Error| error.kind() == ErrorKind::ResourceBusy;
        path.is_file() && open_locked(File::options().read(true), path).is_err_and(is_busy)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_sync_that_cannot_be_done_at_all_is_forgiven() {
        assert!(cannot_sync(&ErrorKind::Unsupported.into()));
        assert!(!cannot_sync(&ErrorKind::StorageFull.into()));
    }

    #[test]
    fn a_locked_file_can_be_read_but_not_claimed() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("a.log");
        let claim = || open_locked(File::options().append(true).create(true), &path);
        let mut file = claim().unwrap();
        io::Write::write_all(&mut file, b"piece").unwrap();
        assert!(is_being_written(&path));
        assert_eq!(std::fs::read(&path).unwrap(), b"piece");
        assert_eq!(claim().unwrap_err().kind(), ErrorKind::ResourceBusy);
        drop(file);
        assert!(!is_being_written(&path));
    }
}
