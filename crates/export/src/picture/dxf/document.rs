//! The DXF format of AutoCAD 2007, which is the first in UTF-8.
//!
//! A file is a list of pairs: a group code on one line, and its value on the next. Strict readers
//! want the standard tables, blocks and dictionaries even in a drawing that uses none of them.

use crate::Number;
use crate::picture::ours::MARK;
use boxwise_core::Rect;
use boxwise_core::polygon::Point;
use std::fmt::Display;
use std::io::{self, BufWriter, Write};

/// The objects that others refer to have fixed handles. The rest count up from `FIRST_FREE`.
const NO_OWNER: u64 = 0;
const ROOT: u64 = 1;
const GROUPS: u64 = 2;
const PLOT_STYLES: u64 = 3;
const NORMAL_PLOT_STYLE: u64 = 4;
const MODEL_SPACE: u64 = 5;
const PAPER_SPACE: u64 = 6;
const FIRST_FREE: u64 = 0x10;
/// More handles than the tables and blocks take.
const STANDARD_HANDLES: u64 = 0x40;
const SPACES: [(&str, u64); 2] = [("*Model_Space", MODEL_SPACE), ("*Paper_Space", PAPER_SPACE)];

/// Cutting programs choose what to do by layer or by colour, so each layer has its own colour.
#[derive(Clone, Copy)]
pub(super) struct Layer {
    pub name: &'static str,
    /// A number of the AutoCAD Color Index.
    pub colour: u8,
}

/// One line of text, centred on a point.
pub(super) struct Text<'a> {
    pub centre: Point,
    pub height: f64,
    pub reads_upwards: bool,
    pub line: &'a str,
}

/// A drawing that is written as it is made, since it may have a million parts.
pub(super) struct Document<'a> {
    output: BufWriter<&'a mut dyn Write>,
    next_handle: u64,
}

impl<'a> Document<'a> {
    /// Starts a drawing of at most so many `entities`, which lie within `extent`.
    pub fn start(
        output: &'a mut dyn Write,
        unit: Option<&str>,
        extent: Rect,
        layers: &[Layer],
        entities: usize,
    ) -> io::Result<Self> {
        let mut document = Self {
            output: BufWriter::new(output),
            next_handle: FIRST_FREE,
        };
        document.pair(999, MARK)?;
        document.header(unit, extent, STANDARD_HANDLES + entities as u64)?;
        document.tables(extent, layers)?;
        document.blocks()?;
        document.pairs(&[(0, "SECTION"), (2, "ENTITIES")])?;
        Ok(document)
    }

    /// A closed line through these corners.
    pub fn polygon(&mut self, layer: Layer, corners: &[Point]) -> io::Result<()> {
        self.entity("LWPOLYLINE", MODEL_SPACE, layer.name, "AcDbPolyline")?;
        self.pairs(&[(90, corners.len()), (70, 1)])?;
        corners
            .iter()
            .try_for_each(|&corner| self.point(10, corner))
    }

    pub fn text(&mut self, layer: Layer, text: &Text) -> io::Result<()> {
        self.entity("TEXT", MODEL_SPACE, layer.name, "AcDbText")?;
        self.point(10, text.centre)?;
        self.pair(40, Number(text.height))?;
        self.pair(1, escaped(text.line))?;
        // 72 and 73 centre the line on the second point, along it and across it.
        self.pairs(&[(50, if text.reads_upwards { 90 } else { 0 }), (72, 1)])?;
        self.point(11, text.centre)?;
        self.pairs(&[(100, "AcDbText"), (73, "2")])
    }

    pub fn finish(mut self) -> io::Result<()> {
        self.pairs(&[(0, "ENDSEC"), (0, "SECTION"), (2, "OBJECTS")])?;
        self.object("DICTIONARY", ROOT, NO_OWNER)?;
        self.pairs(&[(100, "AcDbDictionary"), (3, "ACAD_GROUP")])?;
        self.handle(350, GROUPS)?;
        self.pair(3, "ACAD_PLOTSTYLENAME")?;
        self.handle(350, PLOT_STYLES)?;
        self.object("DICTIONARY", GROUPS, ROOT)?;
        self.pair(100, "AcDbDictionary")?;
        self.object("ACDBDICTIONARYWDFLT", PLOT_STYLES, ROOT)?;
        self.pairs(&[(100, "AcDbDictionary"), (3, "Normal")])?;
        self.handle(350, NORMAL_PLOT_STYLE)?;
        self.pair(100, "AcDbDictionaryWithDefault")?;
        self.handle(340, NORMAL_PLOT_STYLE)?;
        self.object("ACDBPLACEHOLDER", NORMAL_PLOT_STYLE, PLOT_STYLES)?;
        self.pairs(&[(0, "ENDSEC"), (0, "EOF")])?;
        self.output.flush()
    }

    fn header(&mut self, unit: Option<&str>, extent: Rect, handles: u64) -> io::Result<()> {
        let (units, is_metric) = match unit {
            Some("in") => ("1", "0"),
            Some("ft") => ("2", "0"),
            Some("mm") => ("4", "1"),
            Some("cm") => ("5", "1"),
            Some("m") => ("6", "1"),
            _ => ("0", "1"),
        };
        self.pairs(&[
            (0, "SECTION"),
            (2, "HEADER"),
            (9, "$ACADVER"),
            (1, "AC1021"),
        ])?;
        self.pairs(&[
            (9, "$INSUNITS"),
            (70, units),
            (9, "$MEASUREMENT"),
            (70, is_metric),
        ])?;
        self.pair(9, "$EXTMIN")?;
        self.point(10, [extent.x, extent.y])?;
        self.pairs(&[(30, "0"), (9, "$EXTMAX")])?;
        self.point(10, [extent.x + extent.width, extent.y + extent.height])?;
        self.pairs(&[(30, "0"), (9, "$HANDSEED")])?;
        self.handle(5, handles)?;
        self.pair(0, "ENDSEC")
    }

    fn tables(&mut self, extent: Rect, layers: &[Layer]) -> io::Result<()> {
        self.pairs(&[(0, "SECTION"), (2, "TABLES")])?;
        // A program that heeds the view opens on the whole drawing.
        self.table("VPORT", "Viewport", &["*Active"], |this, _| {
            this.pairs(&[(10, 0), (20, 0), (11, 1), (21, 1)])?;
            this.point(
                12,
                [
                    extent.x + extent.width / 2.0,
                    extent.y + extent.height / 2.0,
                ],
            )?;
            this.pair(40, Number(1.125 * extent.height.max(extent.width / 1.5)))?;
            this.pair(41, "1.5")
        })?;
        let line_types = ["ByBlock", "ByLayer", "Continuous"];
        self.table("LTYPE", "Linetype", &line_types, |this, _| {
            this.pairs(&[(3, ""), (72, "65"), (73, "0"), (40, "0")])
        })?;
        let layers = [
            &[Layer {
                name: "0",
                colour: 7,
            }],
            layers,
        ]
        .concat();
        let names: Vec<&str> = layers.iter().map(|layer| layer.name).collect();
        self.table("LAYER", "Layer", &names, |this, index| {
            this.pair(62, layers[index].colour)?;
            this.pair(6, "Continuous")?;
            this.handle(390, NORMAL_PLOT_STYLE)
        })?;
        self.table("STYLE", "TextStyle", &["Standard"], |this, _| {
            this.pairs(&[
                (40, "0"),
                (41, "1"),
                (50, "0"),
                (71, "0"),
                (42, "1"),
                (3, "txt"),
            ])
        })?;
        self.table("VIEW", "View", &[], |_, _| Ok(()))?;
        self.table("UCS", "UCS", &[], |_, _| Ok(()))?;
        self.table("APPID", "RegApp", &["ACAD"], |_, _| Ok(()))?;
        self.table_head("DIMSTYLE", 0)?;
        self.pairs(&[(100, "AcDbDimStyleTable"), (0, "ENDTAB")])?;
        let table = self.table_head("BLOCK_RECORD", SPACES.len())?;
        for (name, handle) in SPACES {
            self.object("BLOCK_RECORD", handle, table)?;
            self.pairs(&[
                (100, "AcDbSymbolTableRecord"),
                (100, "AcDbBlockTableRecord"),
                (2, name),
            ])?;
        }
        self.pairs(&[(0, "ENDTAB"), (0, "ENDSEC")])
    }

    /// A table with a record for each name. `rest` writes the fields of the record at an index.
    fn table(
        &mut self,
        kind: &str,
        class: &str,
        names: &[&str],
        rest: impl Fn(&mut Self, usize) -> io::Result<()>,
    ) -> io::Result<()> {
        let table = self.table_head(kind, names.len())?;
        let class = format!("AcDb{class}TableRecord");
        for (index, name) in names.iter().enumerate() {
            let handle = self.new_handle();
            self.object(kind, handle, table)?;
            self.pairs(&[
                (100, "AcDbSymbolTableRecord"),
                (100, &class),
                (2, name),
                (70, "0"),
            ])?;
            rest(self, index)?;
        }
        self.pair(0, "ENDTAB")
    }

    /// Returns the table's handle.
    fn table_head(&mut self, kind: &str, records: usize) -> io::Result<u64> {
        let handle = self.new_handle();
        self.pairs(&[(0, "TABLE"), (2, kind)])?;
        self.handle(5, handle)?;
        self.handle(330, NO_OWNER)?;
        self.pair(100, "AcDbSymbolTable")?;
        self.pair(70, records)?;
        Ok(handle)
    }

    fn blocks(&mut self) -> io::Result<()> {
        self.pairs(&[(0, "SECTION"), (2, "BLOCKS")])?;
        for (name, record) in SPACES {
            self.entity("BLOCK", record, "0", "AcDbBlockBegin")?;
            self.pairs(&[
                (2, name),
                (70, "0"),
                (10, "0"),
                (20, "0"),
                (3, name),
                (1, ""),
            ])?;
            self.entity("ENDBLK", record, "0", "AcDbBlockEnd")?;
        }
        self.pair(0, "ENDSEC")
    }

    fn entity(&mut self, kind: &str, owner: u64, layer: &str, class: &str) -> io::Result<()> {
        let handle = self.new_handle();
        self.object(kind, handle, owner)?;
        self.pairs(&[(100, "AcDbEntity"), (8, layer), (100, class)])
    }

    fn object(&mut self, kind: &str, handle: u64, owner: u64) -> io::Result<()> {
        self.pair(0, kind)?;
        self.handle(5, handle)?;
        self.handle(330, owner)
    }

    fn new_handle(&mut self) -> u64 {
        self.next_handle += 1;
        self.next_handle - 1
    }

    fn handle(&mut self, code: u16, handle: u64) -> io::Result<()> {
        self.pair(code, format_args!("{handle:X}"))
    }

    /// The code of a point's y is ten more than that of its x.
    fn point(&mut self, code: u16, [x, y]: Point) -> io::Result<()> {
        self.pairs(&[(code, Number(x)), (code + 10, Number(y))])
    }

    fn pairs(&mut self, pairs: &[(u16, impl Display)]) -> io::Result<()> {
        pairs
            .iter()
            .try_for_each(|(code, value)| self.pair(*code, value))
    }

    fn pair(&mut self, code: u16, value: impl Display) -> io::Result<()> {
        writeln!(self.output, "{code:>3}\n{value}")
    }
}

/// In a text, `%%d` would be a degree sign, `^J` a line break and `\U+0041` a letter.
fn escaped(line: &str) -> String {
    let line = line.replace('^', "^ ").replace("\\U+", "\\U+005CU+");
    if line.contains("%%") {
        line.replace('%', "%%%")
    } else {
        line
    }
}
