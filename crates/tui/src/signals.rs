//! What the signals that end or stop a process do.

use signal_hook::consts::SIGINT;
use std::io;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
pub use system::{
    can_suspend, on_job_control, on_signal, stop_until_continued, suspend_job, wait_for_terminal,
};

/// The number of SIGHUP, wherever there is one.
pub const HANG_UP: i32 = 1;

#[cfg_attr(not(unix), allow(dead_code, reason = "only Unix has job control"))]
pub enum JobControl {
    Suspend,
    Resume,
}

type Handler = Option<Box<dyn FnMut(i32) + Send>>;

fn current() -> MutexGuard<'static, Handler> {
    static HANDLER: Mutex<Handler> = Mutex::new(None);
    HANDLER.lock().unwrap_or_else(PoisonError::into_inner)
}

#[cfg(unix)]
mod system {
    use super::{JobControl, current};
    use rustix::process::{Signal, getpgrp, getsid, kill_current_process_group};
    use signal_hook::consts::{SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP};
    use signal_hook::iterator::Signals;
    use signal_hook::low_level::emulate_default_handler;
    use std::io;
    use std::process::Command;
    use std::sync::LazyLock;

    /// Calls `handler`, on a thread of its own, for each signal that would have ended the process.
    /// It takes the place of any earlier handler.
    pub fn on_signal(handler: impl FnMut(i32) + Send + 'static) -> io::Result<()> {
        if current().replace(Box::new(handler)).is_some() {
            return Ok(());
        }
        let fatal = [SIGINT, SIGTERM, SIGHUP, SIGQUIT].into_iter();
        watch(fatal.filter(|&signal| !is_ignored(signal)), |signal| {
            if let Some(handler) = current().as_mut() {
                handler(signal);
            }
        })
    }

    /// Calls `handler` instead of stopping, and whenever the process goes on after a stop.
    pub fn on_job_control(handler: impl Fn(JobControl) + Send + 'static) -> io::Result<()> {
        let signals = [SIGCONT]
            .into_iter()
            .chain(can_suspend().then_some(SIGTSTP));
        watch(signals, move |signal| match signal {
            SIGTSTP => handler(JobControl::Suspend),
            _ => handler(JobControl::Resume),
        })
    }

    fn watch(
        signals: impl Iterator<Item = i32>,
        handler: impl FnMut(i32) + Send + 'static,
    ) -> io::Result<()> {
        let mut signals = Signals::new(signals)?;
        std::thread::Builder::new().spawn(move || signals.forever().for_each(handler))?;
        Ok(())
    }

    /// Whether a shell could bring us back. None can if our job leads the terminal's session.
    pub fn can_suspend() -> bool {
        !is_ignored(SIGTSTP) && getsid(None).is_ok_and(|session| session != getpgrp())
    }

    /// Stops every process of the pipeline, this one included. If we stopped after the others, the
    /// shell could continue the job in between, and we would never wake.
    pub fn suspend_job() {
        // A process may always signal its own group.
        let _ = kill_current_process_group(Signal::STOP);
    }

    pub fn stop_until_continued() {
        // This fails only for a signal that it does not know.
        let _ = emulate_default_handler(SIGTSTP);
    }

    /// A job in the background stops here until it is brought forward. Until then the terminal's
    /// modes are those of the shell's line editor, and must not be saved as the ones to restore.
    pub fn wait_for_terminal() {
        // The system stops the job before it drains anything. An error shows at the next write.
        let _ = rustix::termios::tcdrain(io::stdout());
    }

    /// Whether our parent, such as `nohup`, asked for the signal to be ignored.
    fn is_ignored(signal: i32) -> bool {
        static IGNORED: LazyLock<Vec<i32>> = LazyLock::new(|| {
            let by_shell = || ignored_in(Command::new("/bin/sh"));
            ignored_by_proc().or_else(by_shell).unwrap_or_default()
        });
        IGNORED.contains(&signal)
    }

    fn ignored_by_proc() -> Option<Vec<i32>> {
        let status = std::fs::read_to_string("/proc/self/status").ok()?;
        let mask = status
            .lines()
            .find_map(|line| line.strip_prefix("SigIgn:"))?;
        let mask = u64::from_str_radix(mask.trim(), 16).ok()?;
        Some(
            (1..=64)
                .filter(|signal| mask >> (signal - 1) & 1 == 1)
                .collect(),
        )
    }

    /// Without /proc, as on macOS, safe code cannot ask the system. But a shell inherits what is
    /// ignored, and may not trap it. So this one signals itself, and names what it catches.
    fn ignored_in(mut shell: Command) -> Option<Vec<i32>> {
        const SCRIPT: &str =
            r#"for s in HUP INT QUIT TERM TSTP; do trap "echo $s" $s; kill -s $s $$; done"#;
        let output = shell.args(["-c", SCRIPT]).output().ok()?;
        let caught = String::from_utf8(output.stdout)
            .ok()
            .filter(|_| output.status.success())?;
        let all = [
            ("HUP", SIGHUP),
            ("INT", SIGINT),
            ("QUIT", SIGQUIT),
            ("TERM", SIGTERM),
            ("TSTP", SIGTSTP),
        ];
        let ignored = all.into_iter().filter(|(name, _)| !caught.contains(name));
        Some(ignored.map(|(_, signal)| signal).collect())
    }

    /// Ends the process as the signal would have.
    pub fn end_by(signal: i32) {
        // This returns only for a signal that it does not know.
        let _ = emulate_default_handler(signal);
    }

    #[test]
    fn a_shell_tells_what_is_ignored_where_there_is_no_proc() {
        let mut under_nohup = Command::new("nohup");
        under_nohup.arg("/bin/sh");
        let ignored = ignored_in(under_nohup).expect("a shell");
        assert!(ignored.contains(&SIGHUP) && !ignored.contains(&SIGTERM));
    }
}

/// Windows has Ctrl-C, but no job control.
#[cfg(not(unix))]
mod system {
    use super::{SIGINT, current};
    use std::io;

    pub fn on_signal(handler: impl FnMut(i32) + Send + 'static) -> io::Result<()> {
        if current().replace(Box::new(handler)).is_some() {
            return Ok(());
        }
        let pass_on = || {
            if let Some(handler) = current().as_mut() {
                handler(SIGINT);
            }
        };
        ctrlc::set_handler(pass_on).map_err(io::Error::other)
    }

    /// The default handler would exit with 3, which means a damaged log.
    pub fn end_by(signal: i32) {
        std::process::exit(128 + signal);
    }

    pub fn on_job_control(_: impl Fn(super::JobControl) + Send + 'static) -> io::Result<()> {
        Ok(())
    }

    pub fn can_suspend() -> bool {
        false
    }

    pub fn suspend_job() {}

    pub fn stop_until_continued() {}

    pub fn wait_for_terminal() {}
}

fn die(signal: i32) {
    boxwise_engine::kill_programs();
    system::end_by(signal);
}

/// Signals end the process as usual, and take its `exec:` programs along.
pub fn die_cleanly() -> io::Result<()> {
    on_signal(die)
}

/// The first Ctrl-C only sets the flag, so that a search can stop and report what it has.
pub fn interrupt_flag() -> io::Result<Arc<AtomicBool>> {
    let flag = Arc::new(AtomicBool::new(false));
    let raised = flag.clone();
    on_signal(move |signal| {
        if signal != SIGINT || raised.swap(true, Ordering::Relaxed) {
            die(signal);
        }
    })?;
    Ok(flag)
}
