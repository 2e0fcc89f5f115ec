//! Yes and no, in the languages of the headings.

use super::vocabulary::{is_in, words};

const YES: &str = "true yes y 1 x on ja j wahr oui o vrai si s sim verdadero vero verdadeiro waar";
const NO: &str = "false no n 0 off none nein falsch keine ohne non faux aucun sans nao falso \
    ninguna sin nessuna senza sem nee onwaar geen";
/// Cells that leave the direction open.
const EITHER_WAY: &str = "any either both free na optional egal beliebig libre libera livre vrij";

/// What a cell says to a question of yes or no.
#[derive(Clone, Copy, PartialEq)]
pub enum Answer {
    Yes,
    No,
    /// The cell is blank, a dash, or a word such as `any`.
    Open,
    Other,
}

impl Answer {
    pub fn of(cell: &str) -> Self {
        let word = words(cell).concat();
        match cell.parse::<f64>() {
            Ok(0.0) => Self::No,
            Ok(1.0) => Self::Yes,
            _ if is_in(YES, &word) || matches!(cell, "✓" | "✔" | "☑") => Self::Yes,
            _ if is_in(NO, &word) || matches!(cell, "nograin" | "no grain" | "✗" | "☐") => {
                Self::No
            }
            _ if is_in(EITHER_WAY, &word) || matches!(cell, "" | "-" | "–" | "—") => Self::Open,
            _ => Self::Other,
        }
    }
}
