//! Sides with units and fractions, and both sides in one cell.

use crate::support::{mentions, reads, refuses};
use boxwise_streams::input::{Decimal, parse_length, parse_size};

#[test]
fn a_side_may_have_a_unit_or_a_fraction() {
    for (cell, side) in [
        ("720 mm", "720"),
        ("30.5cm", "30.5"),
        ("24\"", "24"),
        ("24″", "24"),
        ("32px", "32"),
        ("23 1/2", "23.5"),
        ("11-1/4", "11.25"),
        ("23½", "23.5"),
        ("23 ⅜ in.", "23.375"),
        ("15/16\"", "0.9375"),
    ] {
        let piece = format!("{side}x{side}");
        for header in ["w,h\n", ""] {
            assert_eq!(reads(format!("{header}{cell},{cell}\n"), "", &piece), "");
        }
        for between in [" x ", "x", " ", "\t", "; "] {
            reads(format!("{cell}{between}{cell}\n"), "", &piece);
        }
        reads(format!("{cell} x {cell} * 1\n"), "", &piece);
        reads(
            format!("Size,id\n{cell} x {cell},a\n"),
            "",
            &format!("a={piece}"),
        );
        reads(
            format!("a {cell} {cell}\n"),
            "--columns id,w,h",
            &format!("a={piece}"),
        );
    }
    reads("3 x 1/2\n", "", "3x0.5");
    reads("w;h\n1.200 mm;2,5 mm\n", "", "1200x2.5");
    reads(r#"{"w":"720 mm","h":"1 1/2"}"#, "", "720x1.5");
    for cell in [
        "231/2", "1/0", "1/2/2024", "2' 13\"", "1.5 1/2", "-1/2", "mm", "3 kg",
    ] {
        refuses(format!("w;h\n{cell};1\n"), "", &["line 2", "not a number"]);
    }
}

#[test]
fn mixed_units_are_refused() {
    refuses("w,h\n720 mm,24\"\n", "", &["line 2", "`mm`", "`in`"]);
    refuses("720mm 560mm\n72cm 56cm\n", "", &["line 2", "units"]);
    refuses("w (mm),h (mm)\n72 cm,56 cm\n", "", &["line 2", "units"]);
    mentions(
        &reads("720 560\n24\" 18\"\n", "", "720x560 24x18"),
        &["line 1", "warning", "`in`", "line 2"],
    );
}

#[test]
fn a_size_holds_both_sides() {
    let text = "Name,Size (WxH),Qty\na,600x400,2\nb,30.5 × 20 mm,1\nc,3*2,1\n";
    reads(text, "", "a=600x400 a=600x400 b=30.5x20 c=3x2");
    reads("Size\n600x400\n", "", "600x400");
    reads("a;600x400\n", "--columns id,size", "a=600x400");
    reads(r#"[{"size":"600x400"}]"#, "", "600x400");
    reads("w,h,size\n3,2,large\n", "", "3x2");
    reads(
        "Size,2440x1220\nDimensions of 2 doors\nw,h\n3,2\n",
        "",
        "3x2",
    );
    refuses(
        "Size\n600x18x400\n",
        "",
        &["line 2", "the size `600x18x400`"],
    );
    refuses("id,Size (HxW)\na,600x400\n", "", &["--columns"]);
}

#[test]
fn a_size_in_a_flag_is_read_as_in_a_file() {
    let length = |text, decimal| parse_length(text, decimal).map(|length| length.value);
    for (text, value) in [("1/8", 0.125), ("3,2", 3.2), ("0", 0.0), ("1.200", 1.2)] {
        assert_eq!(length(text, None).unwrap(), value);
    }
    assert_eq!(length("1.200", Some(Decimal::Comma)).unwrap(), 1200.0);
    assert_eq!(length("3.2", Some(Decimal::Comma)).unwrap(), 3.2);
    for bad in ["", "1,200", "inf", "NaN", "3 kg"] {
        assert!(length(bad, None).is_err(), "{bad}");
    }
    for (text, sides) in [
        ("96 1/2x48", [(96.5, None), (48.0, None)]),
        ("1.200 × 2,5", [(1200.0, None), (2.5, None)]),
        ("96,48", [(96.0, None), (48.0, None)]),
        ("244x122 cm", [(244.0, Some("cm")), (122.0, Some("cm"))]),
    ] {
        let size = parse_size(text, None).unwrap();
        assert_eq!(size.map(|side| (side.value, side.unit)), sides);
    }
    for bad in ["96", "96x", "1x2x3", "2,440x1,220", "96in x 4ft"] {
        let message = parse_size(bad, None).unwrap_err().to_string();
        assert!(!message.contains("line"), "{message}");
    }
}
