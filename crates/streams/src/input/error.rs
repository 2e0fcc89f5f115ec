pub use boxwise_core::InputError;

/// How many characters of a value a message shows.
const SHOWN_CHARACTERS: usize = 40;

/// A value from the input as a message shows it: in backticks, and shortened if it is long.
pub(super) fn quote(value: &str) -> String {
    match value.char_indices().nth(SHOWN_CHARACTERS) {
        Some((end, _)) => format!("`{}...`", &value[..end]),
        None => format!("`{value}`"),
    }
}

/// The first `most` of the values, quoted and between commas.
pub(super) fn quote_all(values: &[impl AsRef<str>], most: usize) -> String {
    let shown: Vec<_> = values
        .iter()
        .take(most)
        .map(|value| quote(value.as_ref()))
        .collect();
    let more = if values.len() > most { " and more" } else { "" };
    shown.join(", ") + more
}

/// The argument as it can be pasted into a shell.
pub fn for_a_shell(argument: &str) -> String {
    let is_plain = |next: char| next.is_alphanumeric() || "=._-/,".contains(next);
    if argument.chars().all(is_plain) {
        argument.to_owned()
    } else {
        format!("'{}'", argument.replace('\'', r"'\''"))
    }
}
