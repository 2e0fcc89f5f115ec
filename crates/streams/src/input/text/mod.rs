//! From bytes to lines of text.

mod binary;
mod decode;
mod lines;

pub use lines::{LineBuffer, Lines, Wait};

/// `text` without the spaces and invisible padding around it.
pub fn trim(text: &str) -> &str {
    match text.as_bytes() {
        [b'!'..=b'~', .., b'!'..=b'~'] | [b'!'..=b'~'] => text,
        _ => text.trim_matches(is_padding),
    }
}

fn is_padding(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\0' | '\u{1a}' | '\u{200b}' | '\u{feff}')
}

/// Whether a line is empty, only separators, a rule or a code fence.
pub fn is_blank(line: &str) -> bool {
    let only = |marks: &str| {
        line.chars()
            .all(|character| is_padding(character) || marks.contains(character))
    };
    let is_empty_row = only(",;|\"") && line.matches('"').count().is_multiple_of(2);
    let is_markdown_rule = line.starts_with('|') && line.contains('-');
    let is_rule =
        only("-=+:|") && (line.contains("---") || line.contains("===") || is_markdown_rule);
    let is_fence = line
        .strip_prefix("```")
        .is_some_and(|language| trim(language).chars().all(char::is_alphanumeric));
    is_empty_row || is_rule || is_fence
}

/// Whether a line starts like a comment. A spreadsheet's error value, such as `#N/A`, does not.
pub fn is_comment(line: &str) -> bool {
    const ERROR_VALUES: [&str; 7] = [
        "#N/A", "#DIV/0!", "#REF!", "#VALUE!", "#NAME?", "#NUM!", "#NULL!",
    ];
    let line = trim(line);
    line.starts_with("//")
        || (line.starts_with('#') && !ERROR_VALUES.iter().any(|value| line.starts_with(value)))
}
