//! Workbooks, which these tests write part by part.

use crate::support::{mentions, reads, refuses, warnings};
use std::io::{Cursor, Write};
use zip::{CompressionMethod, ZipWriter, write::SimpleFileOptions};

pub fn archive(parts: &[(impl AsRef<str>, String)]) -> Vec<u8> {
    let mut writer = ZipWriter::new(Cursor::new(Vec::new()));
    let options = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
    for (name, text) in parts {
        writer.start_file(name.as_ref(), options).expect("a part");
        writer.write_all(text.as_bytes()).expect("its text");
    }
    writer.finish().expect("an archive").into_inner()
}

/// Sheets by name, with cells such as `B2=Width|C2=3`. A name that starts with a dot is hidden.
fn xlsx(sheets: &[(&str, &str)]) -> Vec<u8> {
    let sheet = |cells: &str| {
        let cells: String = cells.split('|').filter_map(xlsx_cell).collect();
        format!("<sheetData><row>{cells}</row></sheetData>")
    };
    let sheets: Vec<_> = sheets
        .iter()
        .map(|(name, cells)| (*name, sheet(cells)))
        .collect();
    archive(&xlsx_parts(&sheets))
}

/// A cell from text such as `B2=Width`. What starts with `<` is its XML.
pub fn xlsx_cell(cell: &str) -> Option<String> {
    let (place, value) = cell.split_once('=')?;
    Some(match value.parse::<f64>() {
        Ok(_) => format!("<c r='{place}'><v>{value}</v></c>"),
        Err(_) if value.starts_with('<') => format!("<c r='{place}'>{value}</c>"),
        Err(_) => format!("<c r='{place}' t='inlineStr'><is><t>{value}</t></is></c>"),
    })
}

/// The parts of a workbook, given the name and the XML of each sheet. The sheets come first.
pub fn xlsx_parts(sheets: &[(&str, String)]) -> Vec<(String, String)> {
    const TYPES: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    let link = |id: &str, kind: &str, target: &str| {
        format!("<Relationship Id='{id}' Type='{TYPES}/{kind}' Target='{target}'/>")
    };
    let mut parts = Vec::new();
    let mut listed = String::new();
    let mut links = String::new();
    for (index, (name, sheet)) in sheets.iter().enumerate() {
        let state = if name.starts_with('.') {
            "hidden"
        } else {
            "visible"
        };
        let path = format!("worksheets/sheet{index}.xml");
        listed += &format!("<sheet name='{name}' state='{state}' r:id='r{index}'/>");
        links += &link(&format!("r{index}"), "worksheet", &path);
        parts.push((
            format!("xl/{path}"),
            format!("<worksheet>{sheet}</worksheet>"),
        ));
    }
    let all = |links: &str| format!("<Relationships>{links}</Relationships>");
    let book = format!(
        "<workbook xmlns:r='{TYPES}'><sheets>{listed}</sheets><calcPr fullCalcOnLoad='1'/></workbook>"
    );
    parts.push(("xl/workbook.xml".into(), book));
    parts.push(("xl/_rels/workbook.xml.rels".into(), all(&links)));
    parts.push((
        "_rels/.rels".into(),
        all(&link("r", "officeDocument", "xl/workbook.xml")),
    ));
    parts
}

/// A row from cells between bars. What starts with `<` is a cell's XML.
pub fn ods_row(attributes: &str, cells: &str) -> String {
    let cell = |cell: &str| match cell.parse::<f64>() {
        Ok(_) => format!("<table:table-cell office:value='{cell}'/>"),
        Err(_) if cell.starts_with('<') => cell.to_owned(),
        Err(_) => format!("<table:table-cell><text:p>{cell}</text:p></table:table-cell>"),
    };
    let cells: String = cells.split('|').map(cell).collect();
    format!("<table:table-row {attributes}>{cells}</table:table-row>")
}

fn ods_table(rows: &[String]) -> Vec<u8> {
    let table = format!(
        "<table:table table:name='Parts'>{}</table:table>",
        rows.concat()
    );
    archive(&[("content.xml", table)])
}

/// One table, of rows that each stand for so many, with a number that stands for so many cells.
fn ods(rows: &[(usize, usize, f64)]) -> Vec<u8> {
    let row = |(rows, cells, value): &(usize, usize, f64)| {
        format!(
            "<table:table-row table:number-rows-repeated='{rows}'><table:table-cell \
             table:number-columns-repeated='{cells}' office:value='{value}'/>\
             <table:table-cell table:number-columns-repeated='16000'/></table:table-row>"
        )
    };
    ods_table(&rows.iter().map(row).collect::<Vec<_>>())
}

const PARTS: &str = "B1=Kitchen|B3=Name|C3=Length|D3=Width|\
                     B4=a, \"b\"\nc|C4=304.79999999999995|D4=1.125|G4=a note|B6=d|C6=23 1/2|D6=2";

#[test]
fn a_worksheet_is_read_as_a_table() {
    let pieces = "a, \"b\"\nc=304.8x1.125 d=23.5x2";
    let notices = reads(xlsx(&[("Parts", PARTS)]), "", pieces);
    mentions(&notices, &["worksheet `Parts`, line 1", "`Kitchen`"]);
    reads(xlsx(&[("Parts", PARTS)]), "--decimal comma", pieces);
    reads(xlsx(&[("a", "A1=w|B1=h|A2=1.125|B2=2,5")]), "", "1.125x2.5");
    reads(xlsx(&[("a", "A1=3|B1=2.5|A2=4|B2=5")]), "", "3x2.5 4x5");
    reads(ods(&[(2, 2, 3.2), (1, 2, 5.0)]), "", "3.2x3.2 3.2x3.2 5x5");
    refuses(
        xlsx(&[("a", &PARTS.replace("D6=2", "D6=0"))]),
        "",
        &["line 6", "zero"],
    );
    refuses(
        xlsx(&[("a", "A1=w|B1=h|A2=1,200|B2=2")]),
        "",
        &["ambiguous"],
    );
    refuses(ods(&[(1, 3, 5.0)]), "", &["--columns"]);
}

#[test]
fn a_doubt_about_the_worksheet_names_its_flag() {
    let (stock, notes) = (
        ("Stock", "A1=w|B1=h|A2=9|B2=8"),
        ("Notes", "A1=Call on Monday"),
    );
    let one_list = xlsx(&[notes, ("Empty", ""), (".old", PARTS), stock]);
    mentions(&reads(one_list, "", "9x8"), &["`Notes`", "--worksheet"]);
    let two_lists = xlsx(&[("Parts", PARTS), stock, notes]);
    refuses(&two_lists, "", &["`Parts`, `Stock`;", "--worksheet Parts"]);
    reads(&two_lists, "--worksheet stock", "9x8");
    refuses(&two_lists, "--worksheet Doors", &["`Doors`", "`Notes`"]);
    refuses("3 2\n", "--worksheet Parts", &["--worksheet", "not one"]);
}

#[test]
fn a_small_file_cannot_ask_for_a_huge_table() {
    let far: String = (1..300)
        .map(|row| format!("A{row}=1|XFD{row}=1|"))
        .collect();
    refuses(xlsx(&[("a", &far)]), "", &["4 million cells"]);
    refuses(ods(&[(1_000_000, 100, 1.0)]), "", &["4 million cells"]);
}

#[test]
fn other_archives_are_refused() {
    refuses(
        archive(&[("a.txt", "3 2".to_owned())]),
        "",
        &["zip archive", "CSV"],
    );
    refuses(
        &xlsx(&[("Parts", PARTS)])[..500],
        "",
        &["zip archive", "CSV"],
    );
}

#[test]
fn a_table_under_unknown_headings_is_not_passed_over_in_silence() {
    let unknown = ("Doors", "A1=A|B1=B|A2=3|B2=2");
    let notices = reads(
        xlsx(&[unknown, ("Shelves", "A1=w|B1=h|A2=9|B2=8")]),
        "",
        "9x8",
    );
    mentions(&warnings(&notices), &["--worksheet Doors"]);
}

#[test]
fn a_formula_needs_a_saved_value_only_where_it_counts() {
    let list = |cells: &str| {
        let all = format!("{cells}|A1=id|B1=w|C1=h|D1=qty|E1=area|F1=grain|A2=a|B2=3|C2=2");
        xlsx(&[("a", &all)])
    };
    let unused = reads(
        list("D2=1|E2=<f>B2*C2</f>|A3=Total|D3=<f>SUM(D2)</f>"),
        "",
        "a=3x2",
    );
    assert_eq!(warnings(&unused), "");
    reads(list("D2=<f>1+1</f><v>2</v>"), "", "a=3x2 a=3x2");
    refuses(list("D2=1|F2=<f>A9</f><v/>"), "", &["`grain`", "formula"]);
    let label = reads(list("D2=1|A2=<f>A9</f>"), "", "3x2");
    mentions(&warnings(&label), &["`id`", "formula"]);
    let zero = list("D2=<f>1</f><v>1</v>|B3=4|C3=5|D3=<f>1-1</f><v>0</v>");
    mentions(&warnings(&reads(zero, "", "a=3x2")), &["line 3", "formula"]);
    refuses("w,h,qty\n3,2,=1+2\n", "", &["formula"]);
}

#[test]
fn an_ods_file_has_merges_hidden_rows_and_formulas_too() {
    const COVERED: &str = "<table:covered-table-cell/>";
    let over_two = |text: &str| {
        format!(
            "<table:table-cell table:number-rows-spanned='2'><text:p>{text}</text:p></table:table-cell>"
        )
    };
    let header = ods_row("", "id|w|h|qty|grain");
    let noted = "<table:table-cell><office:annotation><text:p>9</text:p></office:annotation>\
                 <text:p>a<text:s text:c='2'/>&amp;</text:p></table:table-cell>";
    let rows = [
        header.clone(),
        ods_row("", &format!("{noted}|3|2|1|{}", over_two("yes"))),
        ods_row("table:visibility='filter'", &format!("b|4|5|1|{COVERED}")),
    ];
    let notices = reads(ods_table(&rows), "", "a  &=3x2! b=4x5!");
    mentions(&warnings(&notices), &["row 3 is hidden"]);

    // A part that is two rows tall is still one part.
    let tall = ["a", "3", "2", "1"].map(over_two).join("|");
    let lower_half = format!("{}|see drawing", [COVERED; 4].join("|"));
    let rows = [header.clone(), ods_row("", &tall), ods_row("", &lower_half)];
    reads(ods_table(&rows), "", "a=3x2");

    let formula = "a|3|2|<table:table-cell table:formula='of:=1+2'/>";
    refuses(ods_table(&[header, ods_row("", formula)]), "", &["formula"]);
}
