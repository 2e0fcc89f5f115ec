//! What a program says of itself, in comments such as `# @boxwise name=tetris rotates`.
//!
//! Declarations are read from the script's text, not asked of the running program. They are needed
//! before the first piece, and a program that declares nothing could not be told from one that is
//! slow to start.

use super::Command;
use crate::identity::note;
use crate::{Notes, StartError};
use boxwise_core::{Condition, Guarantee, Objective, Ratio};
use std::fs::File;
use std::io::Read;
use std::path::Path;

const MARK: &str = "@boxwise ";
/// Only the start of a file is searched, since it may be a large binary or a data set.
const BYTES_SEARCHED: u64 = 64 << 10;
const FLAGS: [&str; 4] = [
    note::ROTATES,
    note::CONTAINERS,
    note::OVERLAY,
    note::RESTARTS,
];

/// The declarations of the first file in the command that has any, and then those in a comment at
/// the end of the command, which is where a compiled program has its own.
pub(crate) fn of_program(text: &str, command: &Command) -> Result<Notes, StartError> {
    let mut notes = Notes::new();
    for path in &command.words {
        for (index, line) in start_of_file(path).unwrap_or_default().lines().enumerate() {
            add(line, &mut notes).map_err(|problem| {
                StartError::Declaration(format!("{path}, line {}", index + 1), problem)
            })?;
        }
        if !notes.is_empty() {
            break;
        }
    }
    if let Some((_, comment)) = text.rsplit_once(" #") {
        add(comment, &mut notes)
            .map_err(|problem| StartError::Declaration(text.into(), problem))?;
    }
    Ok(notes)
}

fn start_of_file(path: &str) -> Option<String> {
    // Opening a pipe would take its bytes from the program, or wait for ever.
    if !Path::new(path).is_file() {
        return None;
    }
    let mut bytes = Vec::new();
    let mut start = File::open(path).ok()?.take(BYTES_SEARCHED);
    start.read_to_end(&mut bytes).ok()?;
    (!bytes.contains(&0)).then(|| String::from_utf8_lossy(&bytes).into())
}

/// Adds the line's declarations, if it has only comment signs before the mark.
fn add(line: &str, notes: &mut Notes) -> Result<(), String> {
    let Some((before, after)) = line.split_once(MARK) else {
        return Ok(());
    };
    if before.contains(char::is_alphanumeric) {
        return Ok(());
    }
    let words = shell_words::split(after).map_err(|_| "a quote is not closed")?;
    // A word of signs alone ends a comment, as `*/` does.
    for word in words
        .iter()
        .filter(|word| word.contains(char::is_alphanumeric))
    {
        let (key, value) = word.split_once('=').unwrap_or((word, ""));
        check(key, value)?;
        notes.insert(key.into(), value.into());
    }
    Ok(())
}

pub(crate) fn check(key: &str, value: &str) -> Result<(), String> {
    let (is_valid, example) = match key {
        note::NAME => (!value.trim().is_empty(), "name=tetris"),
        note::OBJECTIVE => (
            value.parse::<Objective>().is_ok(),
            "objective=perimeter, area or square",
        ),
        note::GUARANTEE => (
            limit(value).is_some(),
            "a ratio above 1, such as guarantee=3.5 or guarantee=7/2",
        ),
        note::SHAPES => (condition(value).is_some(), "shapes=any, squares or long"),
        _ if FLAGS.contains(&key) => (value.is_empty(), "the word alone, with no value"),
        _ => {
            return Err(format!(
                "{key:?} is not a declaration; there are name=, objective=, guarantee=, shapes=, {}",
                FLAGS.join(", ")
            ));
        }
    };
    if is_valid {
        Ok(())
    } else {
        Err(format!("cannot read {key}={value}; write {example}"))
    }
}

fn limit(value: &str) -> Option<f64> {
    let (above, below) = value.split_once('/').unwrap_or((value, "1"));
    let limit = above.parse::<f64>().ok()? / below.parse::<f64>().ok()?;
    (limit > 1.0 && limit.is_finite()).then_some(limit)
}

fn condition(value: &str) -> Option<Condition> {
    match value {
        "any" => Some(Condition::Always),
        "squares" => Some(Condition::Squares),
        "long" => Some(Condition::LongSides),
        _ => None,
    }
}

pub(crate) fn objective(notes: &Notes) -> Option<Objective> {
    notes.get(note::OBJECTIVE)?.parse().ok()
}

pub(crate) fn claim(notes: &Notes) -> Option<Guarantee> {
    let ratio = Ratio::Below(limit(notes.get(note::GUARANTEE)?)?);
    let condition = condition(notes.get(note::SHAPES).map_or("any", String::as_str))?;
    let objective = objective(notes).unwrap_or(Objective::Perimeter);
    Some(Guarantee::new(objective, ratio).when(condition))
}
