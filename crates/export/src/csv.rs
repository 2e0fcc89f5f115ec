use super::number::{Digits, Number};
use crate::Presentation;
use crate::text::is_unsafe;
use boxwise_core::{Container, Placement};
use boxwise_engine::Spacing;
use boxwise_record::RunHistory;
use std::io::{self, BufWriter, Write};

/// Placements as CSV, a row at a time. Only a label can need quotes, so the rows are put together
/// here, which at a million of them is much quicker than a general writer.
pub struct Rows<W: Write> {
    writer: BufWriter<W>,
    digits: Digits,
    has_sheets: bool,
    has_grain_column: bool,
}

/// Writes the run's pieces as CSV, in the user's own order.
pub fn write_csv(
    output: &mut dyn Write,
    history: &RunHistory,
    presentation: &Presentation,
) -> io::Result<()> {
    let mut rows = Rows::new(output, history.spacing(), presentation)?;
    let placements = presentation.placements(history);
    for index in presentation.rows(history) {
        rows.write(history, index, placements[index])?;
    }
    rows.flush()
}

impl<W: Write> Rows<W> {
    /// Writes the header.
    pub fn new(output: W, spacing: Spacing, presentation: &Presentation) -> io::Result<Self> {
        let has_sheets = spacing.container().is_some_and(Container::has_sheets);
        let has_grain_column = presentation.has_grain_column;
        let mut writer = BufWriter::with_capacity(1 << 16, output);
        writeln!(
            writer,
            "id,x,y,w,h,rotated{}{}",
            if has_sheets { ",sheet" } else { "" },
            if has_grain_column { ",grain" } else { "" }
        )?;
        Ok(Self {
            writer,
            digits: Digits::default(),
            has_grain_column,
            has_sheets,
        })
    }

    fn write_number(&mut self, before: &[u8], value: f64) -> io::Result<()> {
        self.writer.write_all(before)?;
        self.writer
            .write_all(Number(value).digits(&mut self.digits).as_bytes())
    }

    /// Writes one piece of the run as if it were at `placement`.
    pub fn write(
        &mut self,
        history: &RunHistory,
        index: usize,
        placement: Placement,
    ) -> io::Result<()> {
        let rect = placement.rect(history.pieces()[index]);
        match history.label(index) {
            Some(label) => self.writer.write_all(csv_field(label).as_bytes())?,
            None => self.write_number(b"", history.row(index) as f64)?,
        }
        for value in [rect.x, rect.y, rect.width, rect.height] {
            self.write_number(b",", value)?;
        }
        self.writer.write_all(if placement.rotated {
            b",true"
        } else {
            b",false"
        })?;
        if self.has_sheets {
            self.write_number(b",", placement.sheet.into())?;
        }
        if self.has_grain_column {
            write!(self.writer, ",{}", history.has_grain(index))?;
        }
        self.writer.write_all(b"\n")
    }

    /// Hands on every row so far.
    pub fn flush(&mut self) -> io::Result<()> {
        self.writer.flush()
    }
}

/// Any text as one field of a CSV row. It is quoted wherever a spreadsheet might split it, which
/// many do at a semicolon or a tab, since the second part could then be a formula.
pub fn csv_field(text: &str) -> String {
    let text = cell(text);
    if text.contains([',', ';', '\t', '"', '\n']) {
        format!("\"{}\"", text.replace('"', "\"\""))
    } else {
        text
    }
}

/// Text that neither a spreadsheet nor a terminal will run. Our reader takes the `'` off again.
fn cell(text: &str) -> String {
    // A carriage return is kept only as part of a line break: alone, it would overwrite the line.
    let lines = text
        .trim_start()
        .split("\r\n")
        .map(|line| line.replace('\r', "\u{fffd}"));
    let text = lines.collect::<Vec<_>>().join("\r\n").replace(
        |character| is_unsafe(character) && !matches!(character, '\t' | '\n' | '\r'),
        "\u{fffd}",
    );
    let is_formula = text
        .trim_start_matches('\'')
        .starts_with(['=', '+', '-', '@']);
    let is_number = text.parse::<f64>().is_ok_and(f64::is_finite);
    if is_formula && !is_number {
        format!("'{text}")
    } else {
        text
    }
}

#[cfg(test)]
mod tests {
    use super::{cell, csv_field};

    #[test]
    fn a_field_is_quoted_wherever_a_spreadsheet_may_split_it() {
        assert_eq!(
            ["door;+A1*2", "leg\t=1+1", "a,b", "24\"", "plain"].map(csv_field),
            [
                "\"door;+A1*2\"",
                "\"leg\t=1+1\"",
                "\"a,b\"",
                "\"24\"\"\"",
                "plain"
            ]
        );
    }

    #[test]
    fn no_label_becomes_a_formula() {
        let labels = [
            "=1+1",
            "\t@SUM(A1)",
            "-2+3",
            "'=x",
            "-3",
            "it's",
            "\u{1b}[2J",
        ];
        assert_eq!(
            labels.map(cell),
            [
                "'=1+1",
                "'@SUM(A1)",
                "'-2+3",
                "''=x",
                "-3",
                "it's",
                "\u{fffd}[2J"
            ]
        );
    }
}
