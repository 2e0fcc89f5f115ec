//! Questions to a running program, each answered by one line within the time allowed.

use super::Command;
use super::process::Process;
use boxwise_core::Bin;
use std::io::{self, BufRead, BufReader, Read, Write};
use std::process::ExitStatus;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::thread;
use std::time::Duration;

/// The time may have run out while this process was suspended, with the answer waiting unread.
const AFTER_WAKING: Duration = Duration::from_millis(50);
/// An answer is cut here, so that a program that never ends its line cannot fill the memory.
const LONGEST_ANSWER: usize = 1 << 20;
/// How much of the last line of standard error a message quotes.
const QUOTED_CHARACTERS: usize = 400;

/// Why a program gave no answer.
#[derive(Debug, thiserror::Error)]
pub(super) enum NoAnswer {
    #[error(
        "the program timed out: no answer within {} s (does it flush its output? --timeout allows longer)",
        .0.as_secs_f64()
    )]
    TimedOut(Duration),
    #[error("the program ended without an answer ({0})")]
    Ended(ExitStatus),
    #[error("the program closed its output without an answer")]
    Closed,
}

pub(super) struct Conversation {
    /// Dropped before the process, which closes its input and lets it end by itself.
    questions: Sender<String>,
    answers: Receiver<Vec<u8>>,
    process: Process,
    timeout: Duration,
}

impl Conversation {
    pub(super) fn start(command: &Command, bin: Option<Bin>) -> io::Result<Self> {
        let (process, mut input, output) =
            Process::spawn(&command.words, &describe(bin), command.settings.echo_errors)?;
        let (questions, asked) = mpsc::channel::<String>();
        let (answered, answers) = mpsc::channel();
        // Pipes have no timeouts, and writing can block as well as reading, so a thread does both.
        thread::Builder::new().spawn(move || {
            let mut output = BufReader::new(output);
            for question in asked {
                // A program that has closed its input may still have answered, so read either way.
                let _ = input.write_all(question.as_bytes());
                for _ in 0..question.lines().count().max(1) {
                    let mut line = Vec::new();
                    let read = output
                        .by_ref()
                        .take(LONGEST_ANSWER as u64)
                        .read_until(b'\n', &mut line);
                    if !matches!(read, Ok(1..)) || answered.send(line).is_err() {
                        return;
                    }
                }
            }
        })?;
        Ok(Self {
            questions,
            answers,
            process,
            timeout: command.settings.timeout,
        })
    }

    pub(super) fn ask(&mut self, question: String) -> Result<String, NoAnswer> {
        self.send(question);
        self.receive()
    }

    /// Sends whole lines, each of which is to be answered. An empty text awaits one answer too.
    pub(super) fn send(&self, lines: String) {
        // If the thread has gone, receiving says so.
        let _ = self.questions.send(lines);
    }

    pub(super) fn receive(&mut self) -> Result<String, NoAnswer> {
        let answer = self.answers.recv_timeout(self.timeout);
        match answer.or_else(|_| self.answers.recv_timeout(AFTER_WAKING)) {
            Ok(line) => Ok(String::from_utf8_lossy(&line).into()),
            Err(RecvTimeoutError::Timeout) => Err(NoAnswer::TimedOut(self.timeout)),
            Err(RecvTimeoutError::Disconnected) => {
                let status = self.process.wait_briefly();
                Err(status.map_or(NoAnswer::Closed, NoAnswer::Ended))
            }
        }
    }

    /// Kills the program. Returns the problem with the last line of the program's standard error
    /// added, and all that is kept of that.
    pub(super) fn abandon(mut self, problem: String) -> (String, Option<String>) {
        self.process.kill();
        let output = self.process.error_output();
        let Some(last_line) = output.as_deref().and_then(|text| text.lines().next_back()) else {
            return (problem, None);
        };
        let quoted: String = last_line.trim().chars().take(QUOTED_CHARACTERS).collect();
        (format!("{problem}; it last wrote {quoted:?}"), output)
    }
}

/// The words of an answer, and the reason that follows its `#`. Nothing if the line was cut.
pub(super) fn words_and_reason(line: &str) -> Option<(Vec<&str>, Option<&str>)> {
    let (answer, reason) = line.split_once('#').unwrap_or((line, ""));
    let reason = Some(reason.trim()).filter(|reason| !reason.is_empty());
    (line.len() < LONGEST_ANSWER).then(|| (answer.split_whitespace().collect(), reason))
}

/// The problem with an answer that cannot be read.
pub(super) fn unexpected(line: &str, expected: &str) -> String {
    let shown: String = line.trim_end().chars().take(60).collect();
    format!("the program answered {shown:?}; expected {expected}")
}

/// The environment variables that tell a program of its container. One with no value is removed,
/// lest the program inherit a container that this run does not have.
fn describe(bin: Option<Bin>) -> [(&'static str, Option<String>); 2] {
    let (strip, sheet) = bin.map_or((None, None), |bin| {
        let [width, height] = [bin.width, bin.height].map(|steps| bin.grid.length(steps));
        match bin.has_sheets() {
            true => (None, Some(format!("{width}x{height}"))),
            false => (Some(width.to_string()), None),
        }
    });
    [("BOXWISE_STRIP", strip), ("BOXWISE_SHEET", sheet)]
}
