//! Every column is used or reported, and advice about columns gives the right pieces.

use crate::support::{advised_columns, mentions, read_file, reads, refuses, warnings};

#[test]
fn a_heading_about_turning_is_understood_by_its_words() {
    for heading in [
        "grainLocked",
        "Lock grain",
        "Grain matters?",
        "rotation_locked",
        "Do not rotate",
        "Can't turn",
        "No turning",
        "Keep orientation",
    ] {
        let text = format!("w,h,{heading}\n3,2,yes\n4,5,no\n");
        assert_eq!(reads(text, "", "3x2! 4x5"), "", "{heading}");
    }
    for heading in [
        "Turnable",
        "May be rotated",
        "allowTurn",
        "Ignore grain",
        "No grain",
    ] {
        let text = format!("w,h,{heading}\n3,2,yes\n4,5,no\n");
        assert_eq!(reads(text, "", "3x2 4x5!"), "", "{heading}");
    }
    reads("w,h,is rotated\n3,2,no\n", "", "3x2");
}

#[test]
fn an_unknown_heading_that_mentions_the_grain_gets_a_warning() {
    let text = "w,h,Face grain critical\n3,2,y\n";
    let warning = warnings(&reads(text, "", "3x2"));
    reads(text, &advised_columns(&warning), "3x2!");
    mentions(
        &warnings(&reads("w,h,Fixed\n3,2,y\n", "", "3x2")),
        &["`Fixed`"],
    );
    let object = r#"{"w":3,"h":2,"faceGrain":true,"orderQty":2}"#;
    let warning = warnings(&reads(object, "", "3x2"));
    mentions(&warning, &["`faceGrain`", "`orderQty`"]);
}

#[test]
fn advice_keeps_every_column_that_the_header_names() {
    for (text, pieces) in [
        (
            "Height,Name,Length,Width,Qty,Grain\n18,a,3,2,2,y\n",
            "a=3x2! a=3x2!",
        ),
        (
            "qty,L (raw),W (raw),L (net),W (net)\n2,3,2,1,1\n",
            "3x2 3x2",
        ),
        ("L (raw),W (raw),L,W\n3 mm,2 mm,1,1\n", "3x2"),
        ("name,w,h,qty,count\na,3,2,2,9\n", "a=3x2 a=3x2"),
    ] {
        let error = read_file(text.as_bytes(), "").unwrap_err();
        reads(text, &advised_columns(&error), pieces);
    }
}

#[test]
fn a_second_size_gets_a_warning_if_it_is_near_the_first() {
    for (headings, cells) in [
        ("Rohlänge,Rohbreite", "31,21"),
        ("Cut width,Cut length", "21,31"),
        ("Blank size,Note", "31x21,"),
    ] {
        let text = format!("Length,Width,Qty,{headings}\n30,20,1,{cells}\n");
        let warning = warnings(&reads(&text, "", "30x20"));
        reads(text, &advised_columns(&warning), "31x21");
    }
    for cells in ["30,20", "1,2", "ABS,"] {
        let text = format!("Length,Width,Qty,Edge length,Edge width\n30,20,1,{cells}\n");
        assert_eq!(warnings(&reads(text, "", "30x20")), "");
    }
}

#[test]
fn a_column_without_a_heading_is_reported() {
    mentions(&reads("w,h,\n3,2,oak\n", "", "3x2"), &["column 3"]);
    assert_eq!(reads("w,h,\n3,2,\n", "", "3x2"), "");
}

#[test]
fn a_header_may_have_two_rows() {
    for mark in [",", "\t"] {
        let text = ",Part,Size,,Qty\nNo,,Length,Width,(pcs)\n1,a,3,2,2\n";
        reads(text.replace(',', mark), "", "a=3x2 a=3x2");
    }
    reads(
        "Part,Size,,Qty\n,Net,,\n,L,W,\na,3,2,2\n",
        "",
        "a=3x2 a=3x2",
    );
    reads(
        "Part,Size,,Qty\nname,L,W,to cut\na,3,2,2\n",
        "",
        "a=3x2 a=3x2",
    );
    let titled = reads("Quantity,5\n,w,h\n1,3,2\n", "", "3x2");
    mentions(&titled, &["above the header"]);
}

#[test]
fn a_thickness_is_found_beside_the_sides() {
    for text in [
        "L,W,T\n30,20,18\n40,50,6\n",
        "Size\n30x20x18\n6x40x50\n",
        "LxWxT\n30*20*18\n40*50*6\n",
        r#"{"w":30,"h":20,"depth":18} {"w":40,"h":50,"depth":6}"#,
    ] {
        let warning = warnings(&reads(text, "", "30x20 40x50"));
        mentions(&warning, &["share one layout", "`18`, `6`"]);
    }
    mentions(
        &warnings(&reads("Size\n30x20x2\n", "", "30x20")),
        &["quantity"],
    );
    reads("Size (LxWxT)\n800x15x19\n", "", "800x15");
    refuses("Size\n800x15x19\n", "", &["thickness last"]);
}

#[test]
fn feet_and_inches_are_inches() {
    for cell in ["2' 6.1\"", "2'6.1\"", "2'-6.1", "2 ft 6.1 in", "2′ 6.1″"] {
        reads(format!("w;h\n{cell};3\"\n"), "", "30.1x3");
    }
    refuses("w;h\n2' 6\";8'\n", "", &["feet and inches are mixed"]);
}

#[test]
fn the_only_list_with_sides_holds_the_pieces() {
    let cuts = r#""cuts":[{"length":3,"width":2}]"#;
    let tags = r#""tags":[{"name":"a"}]"#;
    let stock = r#""stock":[{"length":9,"width":9}]"#;
    let notices = reads(format!("{{{tags},\n{cuts}}}"), "", "3x2");
    mentions(&notices, &["read `cuts`", "ignored the key `tags`"]);
    refuses(format!("{{{stock},{cuts}}}"), "", &["`stock`, `cuts`"]);
    refuses(format!("{{{stock}}}"), "", &["`stock`"]);
    let notices = reads(format!(r#"{{"parts":[[4,5]],{stock},{cuts}}}"#), "", "4x5");
    assert!(warnings(&notices).contains("`cuts`") && !warnings(&notices).contains("`stock`"));
    refuses(r#"{"cuts":[{"w":3,"h":2},{"w":0,"h":2}]}"#, "", &["zero"]);
}

#[test]
fn our_csv_keeps_its_grain() {
    let text = "id,x,y,w,h,rotated,sheet,grain\na,0,0,3,2,false,0,true\nb,3,0,5,4,true,2,false\n";
    assert_eq!(reads(text, "", "a=3x2! b=4x5"), "");
}
