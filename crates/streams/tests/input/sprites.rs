//! Fonts and atlases beyond TexturePacker's.

use crate::support::{Trickle, mentions, read_stream, reads, refuses};

#[test]
fn fonts_from_hiero_and_libgdx() {
    let font = "info face=a\nchars count=1\nchar id=65 width=5 height=7\n\
                char id=66 width=6 height=7\nmetrics ascent=2.0 descent=-3.0\n";
    assert_eq!(reads(font, "", "65=5x7 66=6x7"), "");
    refuses(font.replace("count=1", "count=0"), "", &["disagrees"]);
}

#[test]
fn a_blank_glyph_in_json_is_skipped() {
    let font = r#"{"chars":[{"id":32,"width":0,"height":0},{"id":65,"width":5,"height":7,"x":9}]}"#;
    assert_eq!(
        reads(font, "", "65=5x7"),
        "in, line 1: skipped the glyph `32`, which has size 0"
    );
    refuses(font.replace("chars", "pieces"), "", &["is zero"]);
}

#[test]
fn bmfont_xml() {
    let font = "<font>\r\n<info face='A & B'/>\r\n<chars count=\"2\">\r\n\
                <char id=\"32\" width=\"0\" height=\"0\"/>\r\n\
                <char letter=\"<\" id=\"60\"\r\n width=\"5\" height=\"7\"></char>\r\n\
                </chars></font>";
    for (start, flags) in [
        ("", ""),
        ("<?xml version=\"1.0\"?>", "--input-format bmfont"),
    ] {
        mentions(
            &reads(format!("{start}{font}"), flags, "60=5x7"),
            &["line 4", "`32`"],
        );
    }
    assert_eq!(
        read_stream(Trickle(font.as_bytes(), 1), "").unwrap().0,
        "60=5x7"
    );
    refuses(font.replace("\"2\"", "\"3\""), "", &["line 3", "disagrees"]);
    refuses(font.replace("</font>", ""), "", &["cut short"]);
    refuses(font.replace("\"7\"", "\"tall\""), "", &["line 5", "`tall`"]);
}

#[test]
fn a_sparrow_sprite_stands_upright() {
    let atlas = r#"<!-- made by hand -->
        <TextureAtlas imagePath="a.png" width="64" height="64">
          <SubTexture name="a&amp;b" width="3" height="2" frameWidth="9" frameHeight="9"/>
          <SubTexture name="c" rotated="true" width="5" height="4"/>
        </TextureAtlas>"#;
    assert_eq!(reads(atlas, "", "a&b=3x2 c=4x5"), "");
    refuses(
        "<?xml version='1.0'?>\n<svg/>",
        "",
        &["line 2", "`svg`", "CSV"],
    );
    reads("<cut list>\nw,h\n3,2\n", "", "3x2");
}

#[test]
fn both_generations_of_libgdx_and_spine() {
    let old = "\na.png\nsize: 64,64\nformat: RGBA8888\nfilter: Linear,Linear\nrepeat: none\n\
               head\n  rotate: true\n  xy: 2, 2\n  size: 3, 2\n  orig: 9, 9\n  index: -1\n\n\
               b.png\nformat: RGBA8888\n#run\n  xy: 0, 0\n  size: 4, 5\n  index: 2\n";
    let new = "a.png\n\tsize: 64, 64\nhead\n\tbounds: 2, 2, 3, 2\n\toffsets: 1, 1, 9, 9\n\
               \trotate: 90\n\nb.webp\nsize:64,64\n#run\nindex:2\nbounds:0,0,4,5";
    for atlas in [old, new] {
        assert_eq!(reads(atlas, "", "head=3x2 #run_2=4x5"), "");
    }
    refuses(
        new.replace(",4,5", ""),
        "",
        &["line 10", "`#run`", "bounds"],
    );
}

#[test]
fn a_region_whose_name_passes_for_a_key_does_not_replace_the_one_above() {
    let atlas = "a.png\nsize: 9,9\nb\nbounds: 0,0,3,2\nui:c\nbounds: 0,0,4,5\n";
    refuses(atlas, "", &["line 6", "second size"]);
}

#[test]
fn damaged_xml_loses_no_sprite_in_silence() {
    let atlas = |second: &str| {
        let sprite = "<SubTexture name='a' width='3' height='2'/>";
        format!("<TextureAtlas>\n{sprite}\n{second}\n{sprite}\n{second}\n</TextureAtlas>")
    };
    let unquoted = atlas("<SubTexture name=b' width='4' height='5'/>");
    refuses(unquoted, "", &["line 3", "a quote"]);
    refuses(atlas("SubTexture width='4' height='5'/>"), "", &["`<`"]);
    let notices = reads(atlas("<Sprite width='4' height='5'/>"), "", "a=3x2 a=3x2");
    mentions(&notices, &["line 3", "`Sprite`"]);
}
