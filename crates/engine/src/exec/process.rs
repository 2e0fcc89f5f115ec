//! A child process that cannot outlive its run.

use std::io::{self, Read, Write};
use std::process::{Child, ChildStderr, ChildStdin, ChildStdout, Command, ExitStatus, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

/// How long a program may take to end by itself.
const GRACE: Duration = Duration::from_millis(300);
/// Enough for a deep traceback.
const KEPT_ERROR_BYTES: usize = 32 << 10;

static RUNNING: Mutex<Vec<u32>> = Mutex::new(Vec::new());

fn running() -> MutexGuard<'static, Vec<u32>> {
    RUNNING.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Kills every `exec:` program that is still running, and whatever it started. A run does this for
/// its own program when it is dropped; call this before a process exits with runs still alive.
pub fn kill_programs() {
    for leader in running().drain(..) {
        kill_group(leader);
        if cfg!(windows) {
            // Starting this is too slow for the end of every run, where the handle serves.
            let tree = ["/F", "/T", "/PID", &leader.to_string()];
            let _ = Command::new("taskkill").args(tree).output();
        }
    }
}

#[cfg(unix)]
fn kill_group(leader: u32) {
    use rustix::process::{Pid, Signal, kill_process_group};
    if let Some(group) = i32::try_from(leader).ok().and_then(Pid::from_raw) {
        // The only error left is that the group has already gone.
        let _ = kill_process_group(group, Signal::KILL);
    }
}

#[cfg(not(unix))]
fn kill_group(_: u32) {}

pub(super) struct Process {
    child: Child,
    error_tail: Receiver<Vec<u8>>,
}

impl Process {
    pub(super) fn spawn(
        words: &[String],
        variables: &[(&str, Option<String>)],
        echo_errors: bool,
    ) -> io::Result<(Self, ChildStdin, ChildStdout)> {
        let mut command = Command::new(&words[0]);
        command
            .args(&words[1..])
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped());
        for (name, value) in variables {
            match value {
                Some(value) => command.env(name, value),
                None => command.env_remove(name),
            };
        }
        // A group of its own, so that a wrapper script's children are killed with it.
        #[cfg(unix)]
        std::os::unix::process::CommandExt::process_group(&mut command, 0);
        // CREATE_NEW_PROCESS_GROUP. Ctrl-C would otherwise kill it, and a hunt would report that.
        #[cfg(windows)]
        std::os::windows::process::CommandExt::creation_flags(&mut command, 0x200);
        let mut listed = running();
        let mut child = command.spawn()?;
        listed.push(child.id());
        drop(listed);

        let pipes = (child.stdin.take(), child.stdout.take(), child.stderr.take());
        let (ended, error_tail) = mpsc::channel();
        let process = Self { child, error_tail };
        let (Some(input), Some(output), Some(errors)) = pipes else {
            return Err(io::ErrorKind::BrokenPipe.into());
        };
        thread::Builder::new().spawn(move || ended.send(drain(errors, echo_errors)))?;
        Ok((process, input, output))
    }

    pub(super) fn wait_briefly(&mut self) -> Option<ExitStatus> {
        let start = Instant::now();
        loop {
            match self.child.try_wait() {
                Ok(None) if start.elapsed() < GRACE => thread::sleep(Duration::from_millis(1)),
                status => return status.ok().flatten(),
            }
        }
    }

    pub(super) fn kill(&mut self) {
        running()
            .extract_if(.., |id| *id == self.child.id())
            .for_each(kill_group);
        // Both fail only if the child is already gone.
        let _ = self.child.kill();
        let _ = self.child.wait();
    }

    /// The end of standard error, once the process is dead. Nothing if it is blank.
    pub(super) fn error_output(&self) -> Option<String> {
        let tail = self.error_tail.recv_timeout(GRACE).ok()?;
        let text = String::from_utf8_lossy(&tail).trim_end().to_string();
        Some(text).filter(|text| !text.is_empty())
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        self.wait_briefly();
        self.kill();
    }
}

/// Reads standard error to its end, so that the program never blocks on it, and returns its tail.
fn drain(mut errors: ChildStderr, echo: bool) -> Vec<u8> {
    let mut tail = Vec::new();
    let mut chunk = [0; 4096];
    while let Ok(length @ 1..) = errors.read(&mut chunk) {
        if echo {
            let _ = io::stderr().write_all(&chunk[..length]);
        }
        tail.extend_from_slice(&chunk[..length]);
        tail.drain(..tail.len().saturating_sub(KEPT_ERROR_BYTES));
    }
    tail
}
