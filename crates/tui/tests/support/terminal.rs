//! A pseudo-terminal with an emulator behind it.

use portable_pty::{Child, CommandBuilder, MasterPty, PtySize, native_pty_system};
use std::io::{Read, Write};
use std::path::Path;
use std::sync::mpsc::{self, Receiver};
use std::thread::JoinHandle;
use std::time::{Duration, Instant};

pub const RIGHT: &str = "\x1b[C";
pub const LEFT: &str = "\x1b[D";
pub const UP: &str = "\x1b[A";
pub const DOWN: &str = "\x1b[B";
pub const END: &str = "\x1b[F";

/// Only a failure ever waits this long.
pub const PATIENCE: Duration = Duration::from_secs(60);

pub struct Terminal {
    master: Box<dyn MasterPty + Send>,
    child: Process,
    reading: JoinHandle<()>,
    keys: Box<dyn Write + Send>,
    output: Receiver<Vec<u8>>,
    emulator: vt100::Parser,
    /// Every byte that the program has written.
    pub written: Vec<u8>,
}

fn size((cols, rows): (u16, u16)) -> PtySize {
    PtySize {
        rows,
        cols,
        ..PtySize::default()
    }
}

impl Terminal {
    pub fn open(
        shell_line: &str,
        folder: &Path,
        environment: &[(&str, &str)],
        cells: (u16, u16),
    ) -> Self {
        let pair = native_pty_system()
            .openpty(size(cells))
            .expect("a pseudo-terminal");
        let mut command = CommandBuilder::new("sh");
        command.args(["-c", shell_line]);
        command.cwd(folder);
        for name in [
            "NO_COLOR",
            "TMUX",
            "STY",
            "ZELLIJ",
            "TERM_PROGRAM",
            "LC_TERMINAL",
        ] {
            command.env_remove(name);
        }
        command.env("TERM", "xterm-256color");
        environment
            .iter()
            .for_each(|(name, value)| command.env(name, value));
        let child = pair.slave.spawn_command(command).expect("a shell");
        let (mut reader, (sender, output)) = (
            pair.master.try_clone_reader().expect("a reader"),
            mpsc::channel(),
        );
        let reading = std::thread::spawn(move || {
            let mut chunk = [0; 1 << 14];
            while let Ok(length @ 1..) = reader.read(&mut chunk) {
                if sender.send(chunk[..length].to_vec()).is_err() {
                    return;
                }
            }
        });
        let keys = pair.master.take_writer().expect("a writer");
        let emulator = vt100::Parser::new(cells.1, cells.0, 0);
        Self {
            master: pair.master,
            child: Process(child),
            reading,
            keys,
            output,
            emulator,
            written: Vec::new(),
        }
    }

    pub fn screen(&self) -> &vt100::Screen {
        self.emulator.screen()
    }

    pub fn press(&mut self, keys: &str) -> &mut Self {
        self.keys.write_all(keys.as_bytes()).expect("written keys");
        self
    }

    pub fn resize(&mut self, cells: (u16, u16)) -> &mut Self {
        self.emulator.screen_mut().set_size(cells.1, cells.0);
        self.master.resize(size(cells)).expect("a resize");
        self
    }

    /// Takes in the next output, and says whether there was any.
    pub fn absorb(&mut self, patience: Duration) -> bool {
        let Ok(bytes) = self.output.recv_timeout(patience) else {
            return false;
        };
        self.emulator.process(&bytes);
        self.written.extend(bytes);
        true
    }

    #[track_caller]
    pub fn shows(&mut self, text: &str) -> &mut Self {
        self.comes_to(text, |screen| screen.contains(text))
    }

    /// Waits until the screen's text passes a test, which a failure calls `what`.
    #[track_caller]
    pub fn comes_to(&mut self, what: &str, is_right: impl Fn(&str) -> bool) -> &mut Self {
        let start = Instant::now();
        while !is_right(&self.screen().contents()) {
            let has_more = start.elapsed() < PATIENCE && self.absorb(PATIENCE);
            assert!(
                has_more,
                "{what:?} never showed on:\n{}",
                self.screen().contents()
            );
        }
        self
    }

    /// Waits until the program has written these bytes, which the emulator may not understand.
    #[track_caller]
    pub fn writes(&mut self, bytes: &str) -> &mut Self {
        while !String::from_utf8_lossy(&self.written).contains(bytes) {
            assert!(self.absorb(PATIENCE), "{bytes:?} was never written");
        }
        self
    }

    /// Waits for the exit, and checks that the terminal is as it was.
    #[track_caller]
    pub fn leaves_with(&mut self, status: u32) -> &mut Self {
        while self.absorb(PATIENCE) {}
        assert_eq!(
            self.child.0.wait().expect("an exit").exit_code(),
            status,
            "{}",
            self.screen().contents()
        );
        self.is_as_it_was()
    }

    /// Checks that the program has given the terminal back.
    #[track_caller]
    pub fn is_as_it_was(&mut self) -> &mut Self {
        assert!(!self.screen().alternate_screen() && !self.screen().hide_cursor());
        assert_eq!(
            self.screen().mouse_protocol_mode(),
            vt100::MouseProtocolMode::None
        );
        let modes = format!(
            "{:?}",
            self.master
                .get_termios()
                .expect("terminal modes")
                .local_flags
        );
        assert!(modes.contains("ICANON"), "raw mode is still on: {modes}");
        self
    }

    /// Closes the terminal under the program, as closing its window does, and returns its status.
    pub fn close(mut self) -> u32 {
        // The reader holds the terminal open until it has output that nobody takes.
        drop(self.output);
        for width in (81..83).cycle().take_while(|_| !self.reading.is_finished()) {
            self.master.resize(size((width, 24))).expect("a resize");
            std::thread::sleep(Duration::from_millis(20));
        }
        drop((self.master, self.keys));
        let start = Instant::now();
        loop {
            if let Some(status) = self.child.0.try_wait().expect("a status") {
                return status.exit_code();
            }
            assert!(start.elapsed() < PATIENCE, "it outlived its terminal");
            std::thread::sleep(Duration::from_millis(20));
        }
    }

    pub fn signal(&mut self, name: &str) -> &mut Self {
        let line = format!(
            "kill -{name} {}",
            self.child.0.process_id().expect("a process")
        );
        assert!(
            std::process::Command::new("sh")
                .args(["-c", &line])
                .status()
                .expect("a shell")
                .success()
        );
        self
    }
}

struct Process(Box<dyn Child + Send + Sync>);

impl Drop for Process {
    fn drop(&mut self) {
        if matches!(self.0.try_wait(), Ok(None)) {
            let _ = self.0.kill();
        }
    }
}
