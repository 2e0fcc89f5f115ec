//! The unit, materials and thicknesses that a list tells.

use crate::support::{drain, mentions, options};
use boxwise_streams::input::{Stock, Stream, open};

fn stock(text: &str, flags: &str) -> Stock {
    let file = tempfile::NamedTempFile::new().expect("a scratch file");
    std::fs::write(&file, text).expect("room for it");
    let list = open(file.path(), &options(flags)).expect("a list");
    let mut stream = Stream::new(text.as_bytes(), "in", &options(flags));
    drain(&mut stream).expect("pieces");
    assert_eq!(&stream.stock(), list.stock());
    assert_eq!(&Stock::from_entries(list.stock().entries()), list.stock());
    stream.stock()
}

#[test]
fn only_rows_that_become_pieces_count() {
    let text = "w (mm),h,qty,Material,Thickness\n3,2,1,Birch,18\n3,2,1,Oak,19\n3,2,0,Birch,6\n";
    assert_eq!(
        stock(text, "--where material=birch").entries(),
        [("unit", "mm"), ("material", "Birch"), ("thickness", "18")]
    );
    assert_eq!(stock(text, "").materials(), ["Birch", "Oak"]);
    let object = r#"{"w":"3 in","h":2,"thickness":0.75}"#;
    assert_eq!(
        stock(object, "").entries(),
        [("unit", "in"), ("thickness", "0.75")]
    );
    assert_eq!(stock("w (raw),h (raw)\n3,2\n", ""), Stock::default());
}

#[test]
fn a_later_list_must_agree_with_the_earlier() {
    let monday = stock("w (mm),h (mm),material,thickness\n3,2,Birch,18\n", "");
    for same in [
        "3 2\n",
        "Breite (Millimeter);Höhe;Werkstoff;Dicke\n3;2;BIRCH;18,0 mm\n",
    ] {
        assert!(stock(same, "").check_against(&monday).is_ok(), "{same}");
    }
    let tuesday = stock("w (cm),h,material,thickness\n3,2,HDF,3\n", "");
    mentions(
        &tuesday.check_against(&monday).unwrap_err().to_string(),
        &["`cm`", "`mm`", "`HDF`", "`Birch`", "`3`", "`18`"],
    );
    let mut unnamed = stock("3 2\n", "");
    assert!(tuesday.check_against(&unnamed).is_ok());
    unnamed.include(&monday);
    assert!(tuesday.check_against(&unnamed).is_err());
}
