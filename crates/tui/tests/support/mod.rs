//! Runs a real binary in a scratch folder.
#![allow(dead_code, reason = "each test binary uses a part")]

pub mod terminal;

use boxwise_core::Rect;
use serde_json::Value;
use std::fs;
use std::io::Write;
use std::path::PathBuf;
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};
use tempfile::TempDir;
use terminal::{PATIENCE, Terminal};

pub fn wait_until(mut is_done: impl FnMut() -> bool) -> bool {
    let start = Instant::now();
    while !is_done() {
        if start.elapsed() > PATIENCE {
            return false;
        }
        std::thread::sleep(Duration::from_millis(10));
    }
    true
}

pub struct Folder {
    folder: TempDir,
    program: PathBuf,
    pub environment: Vec<(&'static str, &'static str)>,
}

pub struct Output {
    pub status: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl Folder {
    pub fn new() -> Self {
        Self::for_program(env!("CARGO_BIN_EXE_tui").into())
    }

    pub fn for_program(program: PathBuf) -> Self {
        Self {
            folder: TempDir::new().expect("a scratch folder"),
            program,
            environment: Vec::new(),
        }
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().expect("a parent")).expect("a folder");
        fs::write(self.path(name), contents).expect("a written file");
    }

    pub fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).expect("a readable file")
    }

    pub fn text(&self, name: &str) -> String {
        String::from_utf8(self.read(name)).expect("UTF-8")
    }

    pub fn spawn(&self, arguments: &str) -> Child {
        let mut command = Command::new(&self.program);
        command
            .args(shell_words::split(arguments).expect("closed quotes"))
            .current_dir(&self.folder);
        command
            .envs(self.environment.clone())
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped());
        command.spawn().expect("a started program")
    }

    pub fn pipe(&self, input: &str, arguments: &str) -> Output {
        let mut child = self.spawn(arguments);
        let (mut stdin, input) = (child.stdin.take().expect("a pipe"), input.to_string());
        std::thread::spawn(move || stdin.write_all(input.as_bytes()));
        child.wait_with_output().expect("an exit").into()
    }

    pub fn run(&self, arguments: &str) -> Output {
        self.pipe("", arguments)
    }

    /// Runs a shell line, in which `tui` is the program.
    pub fn shell(&self, line: &str) -> Output {
        let mut shell = Command::new("sh");
        shell.args(["-c", &format!("tui() {{ \"$TUI\" \"$@\"; }}; {line}")]);
        shell.env("TUI", &self.program).current_dir(&self.folder);
        shell.output().expect("a shell").into()
    }

    /// The standard output of a command that must succeed.
    #[track_caller]
    pub fn stdout(&self, arguments: &str) -> String {
        self.run(arguments).exits(0).stdout
    }

    #[track_caller]
    pub fn json(&self, arguments: &str) -> Value {
        serde_json::from_str(&self.stdout(&format!("{arguments} --format json"))).expect("JSON")
    }

    /// Runs a shell line on an 80x24 terminal, with `$TUI` as the program.
    pub fn terminal(&self, line: &str) -> Terminal {
        let program = [("TUI", self.program.to_str().expect("UTF-8"))];
        Terminal::open(
            line,
            self.folder.path(),
            &[&program, &self.environment[..]].concat(),
            (80, 24),
        )
    }

    /// Whether the process whose id is in this file has gone.
    pub fn has_died(&self, id_file: &str) -> bool {
        let id = self.text(id_file).trim().to_string();
        let exists = || {
            Command::new("sh")
                .args(["-c", &format!("kill -0 {id}")])
                .output()
                .expect("a shell")
                .status
                .success()
        };
        // An orphan stays a zombie until the system's first process collects it.
        let is_zombie = || {
            fs::read_to_string(format!("/proc/{id}/stat")).is_ok_and(|stat| stat.contains(") Z "))
        };
        wait_until(|| !exists() || is_zombie())
    }
}

impl From<std::process::Output> for Output {
    fn from(output: std::process::Output) -> Self {
        let text = |bytes: Vec<u8>| String::from_utf8(bytes).expect("UTF-8");
        Self {
            status: output.status.code(),
            stdout: text(output.stdout),
            stderr: text(output.stderr),
        }
    }
}

impl Output {
    #[track_caller]
    pub fn exits(self, status: i32) -> Self {
        assert_eq!(self.status, Some(status), "{}", self.stderr);
        self
    }

    #[track_caller]
    pub fn says(self, words: &str) -> Self {
        assert!(
            self.stderr.contains(words),
            "{words:?} is not in: {}",
            self.stderr
        );
        self
    }
}

pub fn number(value: &Value, field: &str) -> f64 {
    value[field]
        .as_f64()
        .unwrap_or_else(|| panic!("{field} is not a number"))
}

pub fn rects(report: &Value) -> Vec<Rect> {
    let rect = |row: &Value| {
        Rect::new(
            number(row, "x"),
            number(row, "y"),
            number(row, "w"),
            number(row, "h"),
        )
    };
    report["placements"]
        .as_array()
        .expect("placements")
        .iter()
        .map(rect)
        .collect()
}

/// Checks every pair, so it owes nothing to the engine's index.
#[track_caller]
pub fn assert_apart(rects: &[Rect], gap: f64) {
    let grown: Vec<_> = rects
        .iter()
        .map(|rect| Rect::new(rect.x, rect.y, rect.width + gap, rect.height + gap))
        .collect();
    for (index, rect) in grown.iter().enumerate() {
        assert!(
            grown[..index].iter().all(|other| !other.overlaps(rect)),
            "piece {index} is too close to another"
        );
    }
}

pub fn algorithms() -> Vec<String> {
    let listed = Folder::new().json("list");
    let name = |algorithm: &Value| algorithm["name"].as_str().expect("a name").to_string();
    listed["algorithms"]
        .as_array()
        .expect("algorithms")
        .iter()
        .map(name)
        .collect()
}

/// Whether Python is installed. The tests need only Rust, so one that runs a script ends early
/// without it, and says so.
pub fn has_python() -> bool {
    let version = Command::new("python3").arg("--version").output();
    let is_installed = version.is_ok_and(|output| output.status.success());
    if !is_installed {
        eprintln!("skipped, since python3 is not installed");
    }
    is_installed
}
