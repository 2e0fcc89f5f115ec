//! Cutting lists as people keep them.

use crate::support::{mentions, options, reads, refuses};
use boxwise_streams::input::{Columns, Decimal, Filter, open};

#[test]
fn a_quantity_goes_by_many_names() {
    for heading in [
        "Units",
        "Amount",
        "Pieces",
        "Total Quantity",
        "Qnty",
        "Menge",
        "No. of pieces",
        "Qté",
        "STÜCKZAHL",
    ] {
        let text = format!("Name,Width,Height,{heading}\na,30,20,2\n");
        assert_eq!(reads(text, "", "a=30x20 a=30x20"), "");
    }
    reads("w,h,qty\n3,2,2x\n4,5,1 pc\n6,7,x1\n", "", "3x2 3x2 4x5 6x7");
    refuses("w,h,qty\n3,2,2 dozen\n", "", &["`2 dozen`"]);
    refuses("w,h,qty\n3,2,2 mm\n", "", &["`2 mm`"]);
}

#[test]
fn a_loose_name_gives_way_to_a_firm_one_or_to_its_cells() {
    assert_eq!(reads("w,h,units\n3,2,mm\n", "", "3x2"), "");
    refuses("w,h,units\n3,2,mm\n3,2,cm\n", "", &["line 3", "units"]);
    reads("w,h,Amount,Qty\n3,2,19.99,1\n", "", "3x2");
    refuses("w,h,Amount\n3,2,19.99\n", "", &["`Amount`", "--columns"]);
    mentions(
        &reads("Pieces,w,h\ndoor,3,2\n", "", "3x2"),
        &["`door`", "counts once"],
    );
    let both = "w,h,Quantity,Total Quantity\n3,2,1,2\n";
    mentions(&reads(both, "", "3x2"), &["warning", "--columns w,h,-,qty"]);
}

#[test]
fn an_ignored_column_of_small_numbers_gets_a_warning() {
    let text = "Room,Length,Width,How many,Cost\nhall,3,2,2,1.5\nhall,4,5,1,2\n";
    let notices = reads(text, "", "3x2 4x5");
    mentions(&notices, &["`How many` holds", "--columns -,w,h,qty,-"]);
    assert_eq!(notices.matches("warning").count(), 1);
    reads(text, "--columns -,l,w,qty,-", "3x2 3x2 4x5");

    let rows: String = (1..=5).map(|row| format!("{row},3,2,18,1\n")).collect();
    let notices = reads(
        format!("No,w,h,Thickness,Edge\n{rows}"),
        "",
        &["3x2"; 5].join(" "),
    );
    assert!(!notices.contains("warning"), "{notices}");
}

#[test]
fn rows_that_are_switched_off_are_skipped() {
    let text = "Length,Width,Qty,Enabled\n720,560,2,true\n300,200,3,FALSE\n";
    for flags in ["", "--columns l,w,qty", "--columns l,w,qty,enabled"] {
        mentions(
            &reads(text, flags, "720x560 720x560"),
            &["line 3", "not enabled"],
        );
    }
    reads("w,h,skip\n3,2,x\n4,5,\n", "", "4x5");
    reads(r#"[{"w":3,"h":2,"enabled":false},[4,5]]"#, "", "4x5");
    mentions(&reads("w,h,enabled\n3,2,maybe\n", "", "3x2"), &["`maybe`"]);
    refuses("w,h,enabled\n3,2,0\n", "", &["no row is enabled"]);
}

#[test]
fn totals_may_include_the_rows_that_were_skipped() {
    let text =
        "id,w,h,qty,enabled\na,3,2,1,1\nb,4.5,5,1,0\nc,1,1,0,1\nd,6,7,1,1\nTotal,14.5,15,3,\n";
    mentions(&reads(text, "", "a=3x2 d=6x7"), &["skipped the totals"]);
}

#[test]
fn a_grain_forbids_turning() {
    for (heading, fixed, free) in [
        ("oriented", "1", "0"),
        ("Grain direction", "v", ""),
        ("Grain", "Length", "None"),
        ("Maserung", "ja", "nein"),
        ("Can Rotate", "no", "yes"),
    ] {
        let text = format!("w,h,{heading}\n3,2,{fixed}\n4,5,{free}\n");
        assert_eq!(reads(text, "", "3x2! 4x5"), "");
    }
    reads(
        r#"{"w":3,"h":2,"grain":true} {"w":3,"h":2,"angles":[0,180]}"#,
        "",
        "3x2! 3x2!",
    );
    reads("3 2 1\n", "--columns w,h,grain", "3x2!");
    let text = "w,h,grain\n3,2,L\n4,5,W\n";
    mentions(
        &reads(text, "--columns w,h", "3x2! 4x5!"),
        &["directions, `L`, `W`"],
    );
    mentions(
        &reads(text, "--columns w,h,-", "3x2 4x5"),
        &["ignores `grain`"],
    );
}

#[test]
fn several_materials_get_a_warning_and_a_filter() {
    let text = "w,h,Material,Thickness (mm)\n1,1,Red oak,18\n2,2,MDF,18.0\n3,3,mdf,6\n4,4,Ply,6\n";
    mentions(
        &reads(text, "", "1x1 2x2 3x3 4x4"),
        &[
            "`Red oak`, `MDF`, `Ply`;",
            "--where 'Material=Red oak'",
            "`18`, `6`;",
        ],
    );
    let notices = reads(text, "--where material=MDF --where thickness=18", "2x2");
    assert_eq!(notices, "in: --where left out 3 rows");
    reads(
        text,
        "--where Material=ply --where material=mdf",
        "2x2 3x3 4x4",
    );
    refuses(
        text,
        "--where Material=Elm",
        &["no pieces", "`Red oak`, `MDF`"],
    );
    refuses(
        text,
        "--where Colour=red",
        &["line 1", "`Colour`", "`Material`"],
    );
    let spellings = "w,h,wood\n1,1,Chêne 3\n2,2,che\u{302}ne\u{a0}3\n3,3,Chêne 4\n";
    reads(spellings, "--where wood=chêne3", "1x1 2x2");
    refuses("3 2\n", "--where w=3", &["--where", "header"]);

    let objects = r#"[{"w":1,"h":1,"material":"a"},{"w":2,"h":2,"material":"b"},{"w":3,"h":3}]"#;
    mentions(&reads(objects, "", "1x1 2x2 3x3"), &["--where material=a"]);
    reads(objects, "--where material=b", "2x2");
    refuses(objects, "--where colour=b", &["`colour`"]);
}

#[test]
fn headings_in_six_more_languages() {
    for header in [
        "Bezeichnung;Länge (mm);Breite in mm;Anzahl",
        "Teil;La\u{308}nge;Höhe;Stk.",
        "Désignation;Longueur;Largeur (en mm);Nombre",
        "Nom de la pièce;Largeur;Hauteur;Quantité",
        "Nombre;Largo;Ancho;Cantidad",
        "Descrizione;Lunghezza;Larghezza;Q.tà",
        "Peça;Comprimento;Largura;Qtd",
        "Omschrijving;Breedte;Hoogte;Aantal",
    ] {
        assert_eq!(
            reads(format!("{header}\na;3,5;2;2\n"), "", "a=3.5x2 a=3.5x2"),
            ""
        );
    }
}

#[test]
fn a_declared_separator_is_obeyed() {
    reads("sep=:\nname:w:h\na,b;c:3:2\n", "", "a,b;c=3x2");
    reads("\"sep=,\",,\nw,h,size; w; h\n3,2,1\n", "", "3x2");
    reads("sep=~\n3~2\n", "", "3x2");
    refuses("sep=;\n3,2\n", "", &["line 2", "height is missing"]);
}

#[test]
fn a_label_keeps_its_line_break() {
    reads("id,w,h\r\n\"a\r\nb\",3,2\r\n", "", "a\r\nb=3x2");
}

#[test]
fn a_bad_cell_is_called_by_its_heading() {
    refuses("Length,Width\nabc,2\n", "", &["the length `abc`"]);
    refuses("Length,Width\n2,abc\n", "", &["the width `abc`"]);
    refuses("Länge;Breite\n0;2\n", "", &["the length `0`", "`Länge`"]);
}

#[test]
fn options_print_as_they_parse() {
    for text in [
        "w,h",
        "-,h,id,l,qty,unit",
        "size,units",
        "w,l,amount,grain,rotate,enabled,disabled",
    ] {
        assert_eq!(text.parse::<Columns>().unwrap().to_string(), text);
    }
    for text in [
        "unit,units,w,h",
        "largeur,hauteur,nombre",
        "w,h,name,id,pcs,qty,amount",
    ] {
        let columns: Columns = text.parse().unwrap();
        assert_eq!(columns.to_string().parse::<Columns>().unwrap(), columns);
    }
    for decimal in [Decimal::Point, Decimal::Comma] {
        assert_eq!(decimal.to_string().parse::<Decimal>().unwrap(), decimal);
    }
    assert_eq!(
        " a b = c=d".parse::<Filter>().unwrap().to_string(),
        "a b=c=d"
    );
    assert!("oak".parse::<Filter>().is_err());
}

#[test]
fn a_list_can_be_checked_row_by_row() {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(
        &file,
        "id,w,h,qty,grain\n,1,1,1,\na,3,2,900,\n,4,5,1,x\n,6,7,1,\n",
    )
    .unwrap();
    let list = open(file.path(), &options("")).unwrap();
    let (arrivals, copies): (Vec<_>, Vec<_>) = list.rows().unzip();
    assert_eq!(crate::support::show(&arrivals), "1x1 a=3x2 4x5! 6x7");
    assert_eq!(copies, [1, 900, 1, 1]);
    assert!(list.has_grain() && !list.has_polygons());
}
