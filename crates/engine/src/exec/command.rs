//! The text after `exec:`: its words, and which of them is the script.

use super::ProgramSettings;
use crate::StartError;
use crate::identity::EXEC;
use std::path::Path;

const PYTHON: &str = if cfg!(windows) { "python" } else { "python3" };

/// The usual ending of a script's name, and the program that runs it.
const INTERPRETERS: [(&str, &str); 9] = [
    ("py", PYTHON),
    ("js", "node"),
    ("rb", "ruby"),
    ("pl", "perl"),
    ("jl", "julia"),
    ("lua", "lua"),
    ("R", "Rscript"),
    ("java", "java"),
    ("sh", "sh"),
];

/// Other words that come before a script, as in `uv run greedy.py`.
const LAUNCHERS: [&str; 11] = [
    "py", "pypy", "bash", "php", "deno", "bun", "go", "uv", "run", "env", "nice",
];

/// A program that can be started.
#[derive(Clone, Debug)]
pub(crate) struct Command {
    /// Never empty.
    pub(crate) words: Vec<String>,
    pub(crate) settings: ProgramSettings,
}

impl Command {
    pub(crate) fn parse(text: &str, settings: ProgramSettings) -> Result<Self, StartError> {
        let words = words_of(text).map_err(|problem| StartError::Syntax(text.into(), problem))?;
        Ok(Self { words, settings })
    }
}

fn words_of(text: &str) -> Result<Vec<String>, &'static str> {
    let command = text.strip_prefix(EXEC).unwrap_or_default();
    let words = split(command, cfg!(windows)).ok_or("a quote is not closed")?;
    if words.is_empty() {
        return Err("write exec:COMMAND");
    }
    Ok(words)
}

/// The words of `exec:COMMAND`, as its program gets them. Any other text has none.
pub fn program_words(text: &str) -> Vec<String> {
    words_of(text).unwrap_or_default()
}

/// One argument, as it can be pasted into this system's shell.
pub fn quote_argument(word: &str) -> String {
    match cfg!(windows) {
        true => quote_for_windows(word),
        false => shell_words::quote(word).into(),
    }
}

/// cmd.exe takes single quotes as part of the word, while it and PowerShell both know double ones.
fn quote_for_windows(word: &str) -> String {
    let is_plain = |each: char| each.is_alphanumeric() || r"\/:._-+".contains(each);
    if !word.is_empty() && word.chars().all(is_plain) {
        return word.into();
    }
    // Backslashes count double before a quote, and a quote within quotes is written twice.
    let before_a_quote = |part: &str| [part, &part[part.trim_end_matches('\\').len()..]].concat();
    let parts: Vec<String> = word.split('"').map(before_a_quote).collect();
    format!("\"{}\"", parts.join("\"\""))
}

/// Splits as a POSIX shell does. On Windows a backslash is part of a path, and escapes nothing.
fn split(command: &str, keeps_backslashes: bool) -> Option<Vec<String>> {
    // No argument can hold a zero byte, so one can stand in for the backslash meanwhile.
    let stand_in = if keeps_backslashes { "\0" } else { "\\" };
    let words = shell_words::split(&command.replace('\\', stand_in)).ok()?;
    let restored = |word: &String| word.replace(stand_in, "\\");
    Some(words.iter().map(restored).collect())
}

/// The last part of a path of any system, since a log may come from another.
pub(crate) fn file_name(path: &str) -> &str {
    path.rsplit(['/', '\\']).next().unwrap_or(path)
}

fn runs_scripts(word: &str) -> bool {
    fn without_version(name: &str) -> &str {
        name.trim_end_matches(|last: char| last.is_ascii_digit() || last == '.')
    }
    let name = without_version(file_name(word).trim_end_matches(".exe"));
    let mut interpreters = INTERPRETERS.iter().map(|(_, each)| without_version(each));
    LAUNCHERS.contains(&name) || interpreters.any(|each| each == name)
}

/// The words of `exec:COMMAND` without the interpreter and its flags. Never empty.
pub(crate) fn from_script_on(text: &str) -> Option<Vec<String>> {
    let mut words = words_of(text).ok()?;
    let is_script =
        |word: &String| !(runs_scripts(word) || word.starts_with('-') || word.contains('='));
    let script = words.iter().position(is_script).unwrap_or(0);
    Some(words.split_off(script))
}

/// The `exec:` form of a text that is no plugin's name, if it looks like a script or a command.
///
/// ```
/// assert_eq!(boxwise_engine::suggest_command("greedy.rb").unwrap(), "exec:ruby greedy.rb");
/// assert_eq!(boxwise_engine::suggest_command("gready"), None);
/// ```
pub fn suggest_command(text: &str) -> Option<String> {
    let is_file = Path::new(text).is_file();
    let command = if is_file && text.contains(' ') {
        format!("'{text}'")
    } else {
        text.into()
    };
    let first = split(&command, cfg!(windows))?.into_iter().next()?;
    let ending = first.rsplit_once('.').map(|(_, ending)| ending);
    if let Some((_, interpreter)) = INTERPRETERS.iter().find(|each| Some(each.0) == ending) {
        Some(format!("{EXEC}{interpreter} {command}"))
    } else if first.contains(['/', '\\']) || (runs_scripts(&first) && first != text) {
        Some(format!("{EXEC}{command}"))
    } else {
        is_file.then(|| format!("{EXEC}./{command}"))
    }
}

#[cfg(test)]
mod tests {
    use super::{PYTHON, split, suggest_command};

    #[test]
    fn a_backslash_is_part_of_a_path_only_on_windows() {
        let command = r#"python docs\shelves.py "C:\My Files\" '\\server\a b'"#;
        assert_eq!(
            split(command, true).unwrap(),
            [
                "python",
                r"docs\shelves.py",
                r"C:\My Files\",
                r"\\server\a b"
            ]
        );
        assert_eq!(split(r"sh a\ b.sh", false).unwrap(), ["sh", "a b.sh"]);
    }

    #[test]
    fn a_script_or_a_command_gets_its_exec_form() {
        for (text, expected) in [
            ("greedy.py -k 2", format!("exec:{PYTHON} greedy.py -k 2")),
            ("pypy3 greedy.py", "exec:pypy3 greedy.py".into()),
            ("./packer", "exec:./packer".into()),
        ] {
            assert_eq!(suggest_command(text), Some(expected));
        }
        assert_eq!(suggest_command("snug:width=2.5"), None);
    }

    #[test]
    fn windows_gets_double_quotes_and_only_where_they_are_needed() {
        for (word, expected) in [
            (r"C:\logs\a-1.log", r"C:\logs\a-1.log"),
            (r"my logs\it's.log", r#""my logs\it's.log""#),
            (r"a&b\", r#""a&b\\""#),
            (r#"exec:py "a b.py""#, r#""exec:py ""a b.py""""#),
        ] {
            assert_eq!(super::quote_for_windows(word), expected);
        }
    }
}
