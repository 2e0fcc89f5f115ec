//! The lists in `tests/lists`, as people and spreadsheet libraries write them.

use crate::support::{mentions, options, show, warnings};
use boxwise_streams::input::{PieceList, open};
use std::path::Path;

const KITCHEN: &str = "Side=720x560*2 Shelf=564x300.5*3 Door=716x297*2";

fn list(file: &str, flags: &str) -> Result<PieceList, String> {
    let path = Path::new("tests/lists").join(file);
    open(&path, &options(flags)).map_err(|error| error.to_string())
}

/// Checks the rows, written as `Side=720x560*2`, and returns the notices.
#[track_caller]
fn gives(file: &str, flags: &str, expected: &str) -> String {
    let list = list(file, flags).unwrap_or_else(|error| panic!("{error}"));
    let rows = list.rows();
    let rows = rows.map(|(arrival, copies)| format!("{}*{copies}", show(&[arrival])));
    assert_eq!(rows.collect::<Vec<_>>().join(" "), expected, "{file}");
    list.notices().join("\n")
}

#[track_caller]
fn warns(file: &str, flags: &str, expected: &str, parts: &[&str]) {
    mentions(&warnings(&gives(file, flags, expected)), parts);
}

#[test]
fn a_quantity_is_found_under_a_blank_or_an_upper_heading() {
    let file = "03-blank-heading.xlsx";
    let once = "Side=720x560*1 Shelf=564x300*1";
    warns(file, "", once, &["column 4", "--columns id,w,h,qty"]);
    gives(
        file,
        "--columns id,w,h,qty",
        "Side=720x560*2 Shelf=564x300*3",
    );
    let file = "03-two-row-header.xlsx";
    mentions(&gives(file, "", KITCHEN), &["lines 1 and 2"]);
    assert_eq!(list(file, "").unwrap().stock().unit(), Some("mm"));
}

#[test]
fn a_list_is_checked_against_the_sheet() {
    let doors = list("04-grain-48x96.csv", "").unwrap();
    let across = doors.sheet_check().warnings(48.0, 96.0).concat();
    mentions(&warnings(&across), &["first number", "--sheet 96x48"]);
    assert!(doors.sheet_check().warnings(96.0, 48.0).is_empty());

    let with_stock = list("18-stock-row.csv", "").unwrap();
    let stock = with_stock.sheet_check().warnings(2440.0, 1220.0).concat();
    mentions(&warnings(&stock), &["line 2", "sheet's size", "stock"]);
    assert!(with_stock.sheet_check().warnings(2800.0, 2070.0).is_empty());
    let parts = list("18-stock-row.csv", "--where @=P").unwrap();
    assert!(parts.sheet_check().warnings(2440.0, 1220.0).is_empty());
}

#[test]
fn a_grain_is_kept_under_other_names() {
    gives("05-grainlocked.json", "", "Door=30x60!*1");
    gives("16-can-turn.csv", "", "Door=500x200!*1");
    gives("06-merged-grain.xlsx", "", "A=900x300!*1 B=900x300!*1");
}

#[test]
fn a_material_that_is_written_once() {
    let birch = "--where material=Birch";
    let blank = ["line 3", "`material` is blank"];
    warns("06-material-once.csv", birch, "Side=720x560*2", &blank);
    let file = "06-merged-material.xlsx";
    let notices = gives(file, birch, "Side=720x560*2 Shelf=564x300.5*3");
    assert_eq!(warnings(&notices), "");
    gives(
        file,
        "--where material=Oak",
        "Door=716x297*2 Front=596x140*2",
    );
}

#[test]
fn a_second_size_gets_a_warning() {
    let file = "07-cutting-size.csv";
    let raw = "--columns -,id,qty,w,h,-,-,-";
    warns(file, "", "Side=720x560*2", &["two sizes", raw]);
    assert_eq!(warnings(&gives(file, raw, "Side=730x570*2")), "");
}

#[test]
fn a_hidden_row_gets_a_warning() {
    warns("08-filtered.xlsx", "", KITCHEN, &["row 3 is hidden"]);
    let shown = "Side=720x560*2 Door=716x297*2";
    let notices = gives("08-filtered.xlsx", "--where status=open", shown);
    assert_eq!(warnings(&notices), "");
}

#[test]
fn a_formula_that_was_never_calculated_is_refused() {
    for name in ["formula-qty", "formula-row", "xlsxwriter-qty"] {
        let error = list(&format!("09-{name}.xlsx"), "").unwrap_err();
        mentions(&error, &["line 3", "formula", "no saved value", "save it"]);
    }
}

#[test]
fn rows_without_sides_get_a_notice() {
    for (file, rows, lines) in [
        ("10-footer.xlsx", KITCHEN, "line 6"),
        ("10-numbered-blank-rows.xlsx", KITCHEN, "lines 5 and 6"),
        ("10-section.csv", "Side=720x560*2", "line 2"),
        ("10-summary-below.csv", "Side=720x560*2", "lines 4 to 6"),
    ] {
        let notices = gives(file, "", rows);
        mentions(&notices, &["skipped", lines]);
        assert_eq!(warnings(&notices), "");
    }
}

#[test]
fn lists_in_less_usual_forms() {
    gives("11-bracket-title.csv", "", "A=800x400*1");
    gives("11-cuts.json", "", "100x5*1 30x3*1");
    gives("11-depth.csv", "", "Top=60x25.5*2");
    let file = "11-size-with-thickness.csv";
    gives(file, "", "Door=800x720*1");
    assert_eq!(list(file, "").unwrap().stock().thicknesses(), ["19"]);
    let file = "11-stock-sheet.xlsx";
    mentions(&list(file, "").unwrap_err(), &["--worksheet Parts"]);
    gives(file, "--worksheet Parts --columns id,w,h,qty", KITCHEN);
    gives(
        "14-markdown.md",
        "--columns id,w,h,qty",
        "1=720x560*2 2=564x300*3",
    );
    let file = "19-feet-and-inches.csv";
    gives(file, "", "Side=30.5x23*2 Rail=30x3.5*2");
    assert_eq!(list(file, "").unwrap().stock().unit(), Some("in"));
}

#[test]
fn shaded_empty_cells_take_no_memory() {
    let memory = allocation_counter::measure(|| {
        let list = list("15-shaded-rows.ods", "").unwrap();
        assert_eq!(list.rows().count(), 2500);
    });
    assert!(memory.bytes_max < 4 << 20, "{memory:?}");
}

#[test]
fn a_third_side_is_the_thickness() {
    let file = "17-three-sides.csv";
    let advice = "--columns qty,w,h,-,id";
    mentions(&list(file, "").unwrap_err(), &[advice]);
    let notices = gives(file, advice, "Side=720x560*2 Shelf=564x300*3");
    assert_eq!(warnings(&notices), "");
    assert_eq!(list(file, advice).unwrap().stock().thicknesses(), ["18"]);
    let dropped = ["`count` as the quantity", "--columns qty,w,h,-,"];
    warns(
        file,
        "--columns id,w,h,-",
        "2=720x560*1 3=564x300*1",
        &dropped,
    );
    let rows = "Side=720x560*2 Back=564x300*1";
    warns(
        "17-depth-is-thickness.csv",
        "",
        rows,
        &["`18`, `6`", "--where depth=18"],
    );
}
