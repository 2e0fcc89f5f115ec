//! Words and numbers for people.

pub use boxwise_core::brief;

use comfy_table::{CellAlignment, Table, presets};
use std::borrow::Cow;

/// Whether a character could drive a terminal, reorder the text around it, or break an XML file.
pub fn is_unsafe(character: char) -> bool {
    character.is_control()
        || matches!(character, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{fffe}' | '\u{ffff}')
}

/// Text from a file, a log or a plugin, made fit to show.
pub fn printable(text: &str) -> Cow<'_, str> {
    if text.contains(is_unsafe) {
        text.replace(is_unsafe, "\u{fffd}").into()
    } else {
        text.into()
    }
}

/// A proved ratio is shown rounded down.
pub fn floored(ratio: f64, decimals: u32) -> String {
    let scale = f64::from(10u32.pow(decimals));
    format!("{:.*}", decimals as usize, (ratio * scale).floor() / scale)
}

/// "1 sheet", "2 sheets".
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

pub fn pieces(count: usize) -> String {
    counted(count, "piece")
}

/// Aligned columns. A heading that starts with `>` is aligned to the right.
pub fn table(headings: &[&str], rows: impl IntoIterator<Item = Vec<String>>) -> String {
    let mut table = Table::new();
    table.load_preset(presets::NOTHING).set_header(
        headings
            .iter()
            .map(|heading| heading.trim_start_matches('>')),
    );
    table.add_rows(rows.into_iter().map(|row| {
        row.iter()
            .map(|cell| printable(cell).into_owned())
            .collect::<Vec<_>>()
    }));
    for (column, heading) in table.column_iter_mut().zip(headings) {
        column.set_padding((0, 2));
        if heading.starts_with('>') {
            column.set_cell_alignment(CellAlignment::Right);
        }
    }
    table.trim_fmt()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn measures_keep_about_five_digits() {
        let shown = [
            0.0, 100.0, 8.828427, 1234.56, 120000.4, 0.012345, 1e-9, 2.5e12,
        ]
        .map(brief);
        assert_eq!(
            shown,
            [
                "0", "100", "8.8284", "1234.6", "120000", "0.012345", "1.000e-9", "2.500e12"
            ]
        );
    }

    #[test]
    fn escapes_of_every_family_are_disarmed() {
        assert_eq!(
            printable("a\x1b[2J\u{9b}\u{202e}é\n"),
            "a\u{fffd}[2J\u{fffd}\u{fffd}é\u{fffd}"
        );
    }
}
