//! Rows of a table that are not pieces.

use crate::support::{mentions, reads, refuses, warnings};

const LIST: &str = "Part,Length,Width,Qty\na,3,2,1\n";

#[test]
fn a_row_without_sides_is_skipped_with_a_notice() {
    for row in [
        "Base unit",
        "Base unit,,,",
        ",Wall unit,,",
        "All sizes in mm, grain along the length",
        "7,,,",
        "Spare,-,-,0",
        "Printed 25.12.2026",
    ] {
        let notices = reads(format!("{LIST}{row}\nb,4,5,1\n"), "", "a=3x2 b=4x5");
        mentions(&notices, &["line 3", "no sides"]);
        assert_eq!(warnings(&notices), "", "{row}");
    }
    reads(
        format!("{LIST}Total area,1.3\nTotal case,4,5,1\n"),
        "",
        "a=3x2 Total case=4x5",
    );
    reads("Length,Width\nDoors\n3,2\n", "", "3x2");
    reads("Name,Size\nDoors\na,3x2\n", "", "a=3x2");
    reads("id w h\nDoors\na 3 2\nAll sizes in mm\n", "", "a=3x2");
    reads("a,3,2\nDoors\nb,4,5\n", "--columns id,w,h", "a=3x2 b=4x5");
}

#[test]
fn a_skipped_row_that_may_be_a_piece_gets_a_warning() {
    for row in ["Door,,,2", "Door,,,,600,400", "Door 600 400 2", "600x400"] {
        let notices = reads(format!("{LIST}Doors\n{row}\n"), "", "a=3x2");
        mentions(&warnings(&notices), &["if line 4 is a piece"]);
    }
}

#[test]
fn a_row_with_one_side_or_a_bad_one_is_refused() {
    for row in [
        "b,4,,1",
        "b,,5",
        "b,abc,,1",
        "b,n/a,n/a,",
        "b,#REF!,,",
        "b;4;5;1",
    ] {
        for gap in ["", "Doors\n"] {
            let line = format!("line {}", 3 + gap.lines().count());
            refuses(format!("{LIST}{gap}{row}\n"), "", &[&line]);
        }
    }
}

#[test]
fn another_table_is_skipped_whole() {
    let summary = "\nMaterial,Parts\nBirch,2\nOak,3\n";
    let notices = reads(format!("{LIST}{summary}b,4,5,1\n"), "", "a=3x2 b=4x5");
    mentions(&notices, &["lines 4 to 6"]);
    assert_eq!(warnings(&notices), "");

    let summary = "\nMaterial,Parts,Area\nBirch,2,0.81\n";
    let notices = reads(format!("{LIST}{summary}{LIST}"), "", "a=3x2 a=3x2");
    mentions(&warnings(&notices), &["lines 4 to 5", "another table"]);

    let second = format!("{LIST}\nQty,Width,Length\n1,4,5\n");
    refuses(second, "", &["line 4", "second header"]);
}

#[test]
fn rows_below_the_title_stock_get_a_warning() {
    let text = format!("[STOCK]\n{LIST}[PARTS]\n{LIST}");
    mentions(&warnings(&reads(text, "", "a=3x2 a=3x2")), &["`[STOCK]`"]);
    let text = format!("{LIST}Offcuts,,,\nb,4,5,1\n");
    mentions(&warnings(&reads(text, "", "a=3x2 b=4x5")), &["`Offcuts`"]);
}

#[test]
fn a_quote_that_swallows_rows_gets_a_warning() {
    let text = "name,w,h\n\"Wide shelf,10,20\nb,30,40\nRail 24\",5,5\n";
    let notices = reads(text, "", "Wide shelf,10,20\nb,30,40\nRail 24=5x5");
    mentions(&warnings(&notices), &["line 2", "line 4", "quote"]);
    let text = "w,h,\"note\n1,2,24\"\n3,2,a\n";
    mentions(&warnings(&reads(text, "", "3x2")), &["line 1", "quote"]);
    for honest in ["name,w,h\n\"a\nb\",3,2\n", "w,h,name\n3,2,\"a\nb\"\n"] {
        assert_eq!(reads(honest, "", "a\nb=3x2"), "");
    }
}

#[test]
fn a_markdown_table_has_no_column_before_its_first_bar() {
    for text in [
        "| No | A | B |\n|:-:|--|--|\n| a | 3 | 2 |\n\nAll sizes in mm.\n",
        "| No | A | B\n|---|---|---\n| a | 3 | 2\n",
        "| name | w | h |\n|---|---|---|\n| a | 3 | 2 |\n",
        "| a | 3 | 2 |\n",
    ] {
        reads(text, "--columns id,w,h", "a=3x2");
        reads(text, "--columns -,id,w,h", "a=3x2");
    }
    reads("No|A|B|Note\n|3|2|\n", "--columns id,w,h", "3x2");
    reads("|w|h\n0|3|2\n", "", "3x2");
}
