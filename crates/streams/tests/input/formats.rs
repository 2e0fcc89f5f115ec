use crate::support::{drain, mentions, next, options, reads, refuses, show};
use boxwise_streams::input::{Columns, Format, open, parse_typed};

#[test]
fn each_line_may_have_its_own_separator() {
    for line in [
        "3 2",
        "3x2",
        "3X2",
        "3 × 2",
        "3 x2",
        "3,2",
        "3, 2",
        "3;2",
        "3\t\t2",
        " 3  2 ",
        "\"3\",\"2\"",
        "3,2,",
        "3\u{a0}2",
    ] {
        assert_eq!(reads(format!("{line}\n1 5\n{line}"), "", "3x2 1x5 3x2"), "");
    }
    reads(
        "# sizes\n\n3 2 # door, left\n// more\n2.7e+07 1e-3\n4x1*2\n",
        "",
        "3x2 27000000x0.001 4x1 4x1",
    );
}

#[test]
fn headers_name_columns_in_any_case_and_order() {
    reads(
        "HEIGHT,Qty,Name,Width\n2,2,door,3\n",
        "",
        "door=3x2 door=3x2",
    );
    reads("label\tWidth (mm)\tHeight [mm]\na b\t3\t2\n", "", "a b=3x2");
    reads("id  Width (mm)  h\n7  3  2\n", "", "7=3x2");
    reads("W x H\n3x2\n4 x 5\n", "", "3x2 4x5");
    reads("width,length\n2,3\n", "", "3x2");
    reads("height,length\n2,3\n", "", "3x2");
    reads("#,w,h\n1,3,2\n", "", "3x2");
    reads("| w | h |\n|---|---|\n| 3 | 2 |\n", "", "3x2");
    let notices = reads(
        "STACK_ID;ITEM_ID;LENGTH_ITEM;WIDTH_ITEM\n9;a;3;2\n",
        "",
        "a=3x2",
    );
    mentions(&notices, &["line 1", "ignored", "`STACK_ID`"]);
}

#[test]
fn a_header_that_could_mean_two_things_is_refused() {
    refuses("length,width,height\n1,2,3\n", "", &["line 1", "--columns"]);
    refuses(
        "w,h,qty,count\n1,2,3,4\n",
        "",
        &["`qty`", "`count`", "--columns"],
    );
    refuses(
        "Lang;Kurz\n3;2\n",
        "",
        &["line 1", "`Lang;Kurz`", "--columns"],
    );
}

#[test]
fn units_must_agree() {
    reads("width_mm,Height (millimetres)\n3,2\n", "", "3x2");
    refuses(
        "Width (mm),Height (cm)\n3,2\n",
        "",
        &["line 1", "`mm`", "`cm`"],
    );
    refuses("Width (mm),Height (hands)\n3,2\n", "", &["`hands`"]);
    refuses("w,h\nmm,in\n3,2\n", "", &["line 2", "units"]);
    refuses("w,h,unit\n3,2,mm\n3,2,cm\n", "", &["line 3", "units"]);
    refuses("{\"w_mm\":3,\"h_cm\":2}", "", &["units"]);
}

#[test]
fn a_third_bare_column_needs_the_flag() {
    refuses(
        "1 3 2\n2 4 5\n",
        "",
        &["line 1", "`1 3 2`", "index or a count", "--columns"],
    );
    refuses("door,3,2\n", "", &["line 1", "--columns"]);
    reads("1 3 2\n", "--columns id,w,h", "1=3x2");
    reads("1x3 2\n", "--columns w,h,qty", "1x3 1x3");
    reads(
        "front door,red,2,3\n",
        "--columns id,-,h,w",
        "front door=3x2",
    );
    refuses("3 2 5\n", "--columns w,h", &["3 values", "--columns"]);
    refuses(
        "a,n/a,n/a\nb,4,5\n",
        "--columns id,w,h",
        &["line 1", "`a,n/a,n/a`"],
    );
    refuses("3,abc\n4,5\n", "--columns w,h", &["line 1", "`3,abc`"]);
}

#[test]
fn the_flag_overrides_a_header() {
    reads("length,width,height\n1,2,3\n", "--columns -,w,h", "2x3");
    reads("w,h\n3,2\n", "--columns h,w", "2x3");
    mentions(
        &reads("Liste\nLang;Kurz;Farbe\n3;2;rot\n", "--columns w,h", "3x2"),
        &["`Liste`", "header"],
    );
}

#[test]
fn flag_values_are_checked() {
    for bad in ["", "w", "w,h,w", "w,h,colour"] {
        assert!(bad.parse::<Columns>().is_err(), "{bad}");
    }
    for &format in Format::ALL {
        assert_eq!(format.name().parse::<Format>().unwrap(), format);
    }
    mentions(
        &"xml".parse::<Format>().unwrap_err().to_string(),
        &["`xml`", "2dpacklib"],
    );
}

#[test]
fn odd_quantities_are_told() {
    mentions(
        &reads("w,h,qty\n3,2,0\n4,5,\n", "", "4x5"),
        &["line 2", "quantity 0", "line 3", "counts once"],
    );
    let many = format!("w,h,qty\n{}1,1,1\n", "3,2,0\n".repeat(10));
    mentions(&reads(many, "", "1x1"), &["7 more rows of quantity 0"]);
}

#[test]
fn our_csv_reads_back_as_the_pieces_arrived() {
    let rows = "'=1+1,0,0,2,3,true\n''@a,0,0,1,1,false\n-3,0,0,1,1,false\n\
                '-3,0,0,1,1,false\n'a,0,0,1,1,false\n\
                # 1,0,0,1,1,false\ntotal,0,0,7,8,false\n";
    let expected = "=1+1=3x2 '@a=1x1 -3=1x1 '-3=1x1 'a=1x1 # 1=1x1 total=7x8";
    assert_eq!(
        reads(format!("id,x,y,w,h,rotated\n{rows}"), "", expected),
        ""
    );
    reads("id,w,h,rotated\n'=a,2,3,true\n", "", "'=a=2x3");
}

#[test]
fn glyphs_of_size_zero_are_skipped() {
    let font = "info face=\"A b\" size=9\ncommon lineHeight=9\n\
                page id=0 file=\"a.png\"\nchars count=2\n\
                char id=32 x=0 y=0 width=0 height=0\nchar id=65   x=1 y=1 width=5  height=7\n\
                kernings count=1\nkerning first=65 second=65 amount=-1\n";
    mentions(&reads(font, "", "65=5x7"), &["line 5", "`32`", "size 0"]);
    refuses(
        font.replace("count=2", "count=3"),
        "",
        &["line 4", "`3`", "disagrees"],
    );
    refuses(
        font.replace("char id=65", "chra id=65"),
        "",
        &["line 6", "BMFont"],
    );
}

#[test]
fn a_clone_of_a_list_goes_on_by_itself() {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, "3x2*2\n1 1\n").unwrap();
    let mut list = open(file.path(), &options("")).unwrap();
    next(&mut list).unwrap();
    let mut clone = list.clone();
    assert_eq!(
        show(
            &std::thread::spawn(move || drain(&mut clone))
                .join()
                .unwrap()
                .unwrap()
        ),
        "3x2 1x1"
    );
    assert_eq!(show(&drain(&mut list).unwrap()), "3x2 1x1");
}

#[test]
fn typed_sizes() {
    for (text, piece, copies) in [
        ("3x2", "3x2", 1),
        (" 3 2 ", "3x2", 1),
        ("3x2*10", "3x2", 10),
        ("1.414 × 2 * 3", "1.414x2", 3),
    ] {
        let typed = parse_typed(text).unwrap();
        assert_eq!((typed.0.to_string().as_str(), typed.1), (piece, copies));
    }
    for bad in [
        "", "3", "3x", "3*2", "3x2*", "3x2*0", "3x2*1.5", "3x2*1e9", "0x2", "3 2 1", "a b",
    ] {
        assert!(
            !parse_typed(bad).unwrap_err().to_string().contains("line"),
            "{bad}"
        );
    }
}
