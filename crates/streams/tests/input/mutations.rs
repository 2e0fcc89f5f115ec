//! Damages the bytes of a list in each format. The reader must not panic or take much memory, and
//! each part that the damage did not touch must be read, unless the user is told something.
//!
//! For a longer campaign, set `PROPTEST_CASES` and `PROPTEST_RNG_SEED`.

use crate::support::{config, options};
use boxwise_streams::input::open;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use std::ops::Range;

/// The width, height and quantity of each part. No two have a side in common.
const PARTS: [[u32; 3]; 4] = [[720, 560, 2], [564, 300, 3], [716, 297, 1], [596, 140, 2]];
/// A damaged count of repeats or a far row may rightly cost some memory, but not this much.
const MOST_BYTES: u64 = 32 << 20;

/// A list as its top, a pattern for each part, and its end. In the pattern, `@` is the part's
/// number from 1, `^` that of its row below a header, and `W`, `H` and `Q` are its numbers.
#[derive(Clone, Copy, Debug)]
struct Sample(&'static str, &'static str, &'static str);

const TEXTS: &[Sample] = &[
    Sample("", "W H\n", ""),
    Sample("# sizes\r\n", "WxH*Q\r\n", ""),
    Sample("name,w,h,qty\n", "p@,W,H,Q\n", ""),
    Sample(
        "List\nPart;Length (mm);Width;Qty;Grain\n",
        "\"p @\";W,0;H;Q;no\n",
        "Total;;;8;\n",
    ),
    Sample("Part\tSize\tQty\n", "p@\tWxHx18\tQ\n", ""),
    Sample("id w h qty\n", "p@ W H Q\n", ""),
    Sample(
        "| id | w | h | qty |\n|---|---|---|---|\n",
        "| p@ | W | H | Q |\n",
        "",
    ),
    Sample("id,x,y,w,h,rotated\n", "p@,0,0,H,W,true\n", ""),
    Sample("4\n2440 1220\n", "W H\n", ""),
    Sample("4\n2440 1220\n", "@ W H Q Q 0\n", ""),
    Sample("2440 1220\n", "W H Q\n", ""),
    Sample("", "{\"w\":W,\"h\":H,\"qty\":Q}\n", ""),
    Sample("{\"pieces\":[\n", "[W,H],\n", "[1,1]]}"),
    Sample("{\"cuts\":[\n", "{\"w\":W,\"h\":H,\"qty\":Q},\n", "[1,1]]}"),
    Sample(
        "{\"frames\":{\n",
        "\"p@\":{\"frame\":{\"w\":W,\"h\":H}},\n",
        "\"z\":[1,1]}}",
    ),
    Sample("", "{\"points\":[[0,0],[W,0],[W,H],[0,H]]}\n", ""),
    Sample(
        "info face=\"a\"\nchars count=4\n",
        "char id=@ width=W height=H\n",
        "",
    ),
    Sample(
        "<font><chars count='4'>\n",
        "<char id='@' width='W' height='H'/>\n",
        "</chars></font>",
    ),
    Sample(
        "<TextureAtlas>\n",
        "<SubTexture name='p@' width='W' height='H'/>\n",
        "</TextureAtlas>",
    ),
    Sample(
        "a.png\nsize: 9,9\nfilter: a\n",
        "p@\n  xy: 0, 0\n  size: W, H\n",
        "",
    ),
];

/// What a mutation may put in, besides any one byte: the signs and words of the formats.
const INSERTS: &[&str] = &[
    "",
    "",
    "",
    "\"",
    "\n",
    "\r",
    ",",
    ";",
    "\t",
    " ",
    "|",
    "#",
    "//",
    "'",
    ".",
    "-",
    "0",
    "9",
    "999",
    "1e9",
    "x",
    "*",
    "=",
    ":",
    "[",
    "]",
    "{",
    "}",
    "<",
    ">",
    "/>",
    "<!--",
    "-->",
    "&",
    "é",
    "\n\n",
    "Total",
    "\na,b,c\n",
    "1/2",
    "mm",
];

/// Replaces so many bytes at a place with others.
type Mutation = (Index, usize, Vec<u8>);

fn mutations() -> impl Strategy<Value = Vec<Mutation>> {
    let insert = prop_oneof![
        4 => select(INSERTS).prop_map(|text| text.as_bytes().to_vec()),
        1 => any::<u8>().prop_map(|byte| vec![byte]),
    ];
    let removed = prop_oneof![8 => 0..2_usize, 1 => 2..30_usize];
    proptest::collection::vec((any::<Index>(), removed, insert), 1..4)
}

struct Document {
    bytes: Vec<u8>,
    /// The parts that no mutation has touched, each with its bytes.
    intact: Vec<([u32; 3], Range<usize>)>,
}

impl Sample {
    fn write(self) -> Document {
        let Self(top, pattern, end) = self;
        let mut text = top.to_owned();
        let mut intact = Vec::new();
        for (index, [width, height, copies]) in (1..).zip(PARTS) {
            let start = text.len();
            for character in pattern.chars() {
                text += &match character {
                    '@' => index.to_string(),
                    '^' => (index + 1_u32).to_string(),
                    'W' => width.to_string(),
                    'H' => height.to_string(),
                    'Q' => copies.to_string(),
                    other => other.to_string(),
                };
            }
            let copies = if pattern.contains('Q') { copies } else { 1 };
            // The line end before a part belongs to it too.
            intact.push(([width, height, copies], start.saturating_sub(2)..text.len()));
        }
        let bytes = (text + end).into_bytes();
        Document { bytes, intact }
    }
}

impl Document {
    fn mutated(mut self, mutations: &[Mutation]) -> Self {
        for (place, removed, inserted) in mutations {
            let start = place.index(self.bytes.len() + 1);
            let end = self.bytes.len().min(start + removed);
            self.bytes.splice(start..end, inserted.iter().copied());
            self.intact
                .retain(|(_, part)| end < part.start || part.end <= start);
            let moved = |at: usize| {
                if at > end {
                    at + inserted.len() - (end - start)
                } else {
                    at
                }
            };
            for (_, part) in &mut self.intact {
                *part = moved(part.start)..moved(part.end);
            }
        }
        self
    }
}

/// Each row's long side, short side and quantity, and the notices without their line numbers.
fn read(bytes: &[u8]) -> Result<(Vec<[f64; 3]>, Vec<String>), String> {
    let file = tempfile::NamedTempFile::new().expect("a scratch file");
    std::fs::write(&file, bytes).expect("room for it");
    let mut opened = None;
    let memory = allocation_counter::measure(|| opened = Some(open(file.path(), &options(""))));
    assert!(memory.bytes_max < MOST_BYTES, "{memory:?}");
    let list = opened
        .expect("a result")
        .map_err(|error| error.to_string())?;
    let rows = list.rows().map(|(arrival, copies)| {
        let [width, height] = [arrival.piece.width(), arrival.piece.height()];
        [width.max(height), width.min(height), copies as f64]
    });
    let cause = |notice: &String| notice.splitn(2, ": ").last().map(str::to_owned);
    Ok((
        rows.collect(),
        list.notices().iter().filter_map(cause).collect(),
    ))
}

/// `pack` makes a file of the sample's text.
fn check(sample: Sample, mutations: &[Mutation], pack: impl Fn(&[u8]) -> Vec<u8>) {
    let missing = |document: &Document, rows: &[[f64; 3]]| {
        let mut parts = document.intact.iter().map(|(part, _)| part.map(f64::from));
        parts.find(|part| !rows.contains(part))
    };
    let clean = sample.write();
    let (rows, usual_notices) = read(&pack(&clean.bytes)).expect("a good sample");
    assert_eq!(missing(&clean, &rows), None);
    let damaged = clean.mutated(mutations);
    match read(&pack(&damaged.bytes)) {
        Err(message) => assert!(!message.contains(char::is_control), "{message:?}"),
        Ok((rows, notices)) if notices.iter().all(|each| usual_notices.contains(each)) => {
            let text = damaged.bytes.escape_ascii();
            assert_eq!(
                missing(&damaged, &rows),
                None,
                "lost in silence from {text}"
            );
        }
        Ok(_) => {}
    }
}

proptest! {
    #![proptest_config(config(1500))]

    #[test]
    fn a_part_of_a_damaged_text_is_read_or_reported(
        sample in select(TEXTS),
        mutations in mutations(),
    ) {
        check(sample, &mutations, <[u8]>::to_vec);
    }
}

#[cfg(feature = "workbooks")]
mod workbooks {
    use super::*;
    use crate::workbooks::{archive, xlsx_parts};

    const XLSX: Sample = Sample(
        "<sheetData><row r='1'><c r='A1' t='str'><v>w</v></c><c r='B1' t='str'><v>h</v></c>\
         <c r='C1' t='inlineStr'><is><t>qty</t></is></c><c r='D1' t='str'><v>grain</v></c></row>",
        "<row r='^'><c r='A^'><v>W</v></c><c r='B^'><v>H</v></c>\
         <c r='C^'><f>1</f><v>Q</v></c><c r='D^' t='b'><v>1</v></c></row>",
        "</sheetData><mergeCells><mergeCell ref='D2:D3'/></mergeCells>",
    );
    const ODS: Sample = Sample(
        "<table:table table:name='a'><table:table-row>\
         <table:table-cell><text:p>w</text:p></table:table-cell>\
         <table:table-cell><text:p>h<text:s text:c='2'/></text:p></table:table-cell>\
         <table:table-cell office:string-value='qty'/></table:table-row>",
        "<table:table-row table:number-rows-repeated='1'><table:table-cell office:value='W'/>\
         <table:table-cell><text:p>H</text:p></table:table-cell><table:table-cell office:value='Q'/>\
         <table:table-cell table:number-columns-repeated='16000'/></table:table-row>",
        "</table:table>",
    );

    fn xlsx_of(sheet: &[u8]) -> Vec<(String, String)> {
        xlsx_parts(&[("a", String::from_utf8_lossy(sheet).into_owned())])
    }

    fn ods_of(table: &[u8]) -> Vec<u8> {
        archive(&[("content.xml", String::from_utf8_lossy(table).into_owned())])
    }

    fn damaged(bytes: Vec<u8>, mutations: &[Mutation]) -> Vec<u8> {
        let intact = Vec::new();
        Document { bytes, intact }.mutated(mutations).bytes
    }

    proptest! {
        #![proptest_config(config(200))]

        #[test]
        fn a_part_of_a_damaged_worksheet_is_read_or_reported(mutations in mutations()) {
            check(XLSX, &mutations, |sheet| archive(&xlsx_of(sheet)));
            check(ODS, &mutations, ods_of);
        }

        /// The worksheet is whole here, so it is read whole or not at all.
        #[test]
        fn damage_around_a_worksheet_changes_no_part(
            part in 1..4_usize,
            mutations in mutations(),
        ) {
            let mut parts = xlsx_of(&XLSX.write().bytes);
            let in_the_zip = damaged(archive(&parts), &mutations);
            let text = damaged(parts[part].1.clone().into_bytes(), &mutations);
            parts[part].1 = String::from_utf8_lossy(&text).into_owned();
            for bytes in [in_the_zip, archive(&parts)] {
                if let Ok((rows, _)) = read(&bytes) {
                    prop_assert_eq!(rows, PARTS.map(|part| part.map(f64::from)));
                }
            }
        }
    }
}
