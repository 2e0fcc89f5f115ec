use super::{Number, Presentation};
use crate::summary::shown_sheets;
use crate::text::is_unsafe;
use boxwise_core::Container;
use boxwise_core::polygon::Angles;
use boxwise_record::{RunHistory, Score, SheetUse};
use serde::{Serialize, Serializer};
use serde_json::ser::Formatter;
use std::borrow::Cow;
use std::io::{self, BufWriter, Write};

/// JSON must escape only the first 32 controls; this escapes the rest that a terminal obeys too.
struct TerminalSafe;

impl Formatter for TerminalSafe {
    fn write_string_fragment<W: ?Sized + Write>(
        &mut self,
        writer: &mut W,
        fragment: &str,
    ) -> io::Result<()> {
        if !fragment.contains(is_unsafe) {
            return writer.write_all(fragment.as_bytes());
        }
        fragment.chars().try_for_each(|character| {
            if is_unsafe(character) {
                write!(writer, "\\u{:04x}", character as u32)
            } else {
                write!(writer, "{character}")
            }
        })
    }
}

/// Writes one value as JSON, on one line.
pub fn write_json(output: &mut dyn Write, value: &impl Serialize) -> io::Result<()> {
    let mut output = BufWriter::with_capacity(1 << 16, output);
    value.serialize(&mut serde_json::Serializer::with_formatter(
        &mut output,
        TerminalSafe,
    ))?;
    output.write_all(b"\n")?;
    output.flush()
}

/// The object that `pack`, `replay` and `hunt` print.
#[derive(Serialize)]
pub struct Report<'a> {
    algorithm: String,
    objective: &'static str,
    n: usize,
    width: Number,
    height: Number,
    cost: Number,
    density: Number,
    opt_lower: Number,
    opt_upper: Number,
    ratio_lower: Number,
    ratio_upper: Number,
    /// Whether OPT, and so the ratio, is known exactly.
    proved: bool,
    padding: Number,
    /// Which sizes the measures count.
    sizes: &'static str,
    #[serde(skip_serializing_if = "Option::is_none")]
    error: Option<&'a str>,
    #[serde(flatten)]
    packed: PlacementFields<'a>,
}

impl<'a> Report<'a> {
    /// The report of a run. Its measures count every piece, also those that are not shown.
    pub fn new(history: &'a RunHistory, score: &Score, presentation: &Presentation) -> Self {
        let [width, height] = score.size().map(Number);
        Self {
            algorithm: history.identity().to_string(),
            objective: score.goal.name(),
            n: score.count(),
            width,
            height,
            cost: Number(score.cost()),
            density: Number(score.density()),
            opt_lower: Number(score.optimum.lower),
            opt_upper: Number(score.optimum.upper),
            ratio_lower: Number(score.ratio().lower),
            ratio_upper: Number(score.ratio().upper),
            proved: score.optimum.is_exact(),
            padding: Number(history.spacing().padding()),
            sizes: "unpadded",
            error: history.failure(),
            packed: PlacementFields::new(history, presentation),
        }
    }
}

/// The object that `opt` prints.
#[derive(Serialize)]
pub struct OfflineReport<'a> {
    objective: &'static str,
    rotate: bool,
    n: usize,
    width: Number,
    height: Number,
    density: Number,
    opt_lower: Number,
    opt_upper: Number,
    proved: bool,
    #[serde(flatten)]
    packed: PlacementFields<'a>,
}

impl<'a> OfflineReport<'a> {
    /// The report of the best packing that a search found.
    pub fn new(best: &'a RunHistory, score: &Score) -> Self {
        let [width, height] = score.size().map(Number);
        Self {
            objective: score.goal.name(),
            rotate: best.identity().rotation.is_allowed(),
            n: best.len(),
            width,
            height,
            density: Number(score.density()),
            opt_lower: Number(score.optimum.lower),
            opt_upper: Number(score.optimum.upper),
            proved: score.optimum.is_exact(),
            packed: PlacementFields::new(best, &Presentation::default()),
        }
    }
}

/// The fields that say where the pieces are: the container, its sheets and the placements.
#[derive(Serialize)]
struct PlacementFields<'a> {
    #[serde(skip_serializing_if = "Option::is_none")]
    container: Option<ContainerFields>,
    #[serde(skip_serializing_if = "Option::is_none")]
    sheets: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    sheet_use: Option<Vec<SheetFields>>,
    placements: Placements<'a>,
}

#[derive(Serialize)]
struct ContainerFields {
    width: Number,
    height: Option<Number>,
    decimal_places: u32,
    #[serde(skip_serializing_if = "Option::is_none")]
    margin: Option<Number>,
}

#[derive(Serialize)]
struct SheetFields {
    sheet: usize,
    n: usize,
    density: Number,
    offcut: Option<RectFields>,
}

#[derive(Serialize)]
struct RectFields {
    x: Number,
    y: Number,
    w: Number,
    h: Number,
}

impl<'a> PlacementFields<'a> {
    /// The fields of the run's pieces at these placements.
    fn new(history: &'a RunHistory, presentation: &Presentation) -> Self {
        let container = history.spacing().container();
        let has_sheets = container.is_some_and(Container::has_sheets);
        let fields = |(sheet, used): (usize, SheetUse)| SheetFields {
            sheet,
            n: used.pieces,
            density: Number(used.density),
            offcut: used.offcut.map(|rect| {
                let [x, y, w, h] = [rect.x, rect.y, rect.width, rect.height].map(Number);
                RectFields { x, y, w, h }
            }),
        };
        let sheets = shown_sheets(history, presentation)
            .into_iter()
            .map(fields)
            .collect();
        Self {
            container: container.map(|container| ContainerFields {
                width: Number(container.width()),
                height: container.height().map(Number),
                decimal_places: container.grid().places(),
                margin: (container.margin() > 0.0).then_some(Number(container.margin())),
            }),
            sheets: has_sheets.then(|| history.tally().sheets()),
            sheet_use: has_sheets.then_some(sheets),
            placements: Placements {
                history,
                presentation: presentation.clone(),
                has_sheets,
            },
        }
    }
}

/// Rows are made as they are written, since there may be millions.
struct Placements<'a> {
    history: &'a RunHistory,
    presentation: Presentation,
    has_sheets: bool,
}

#[derive(Serialize)]
struct Row<'a> {
    id: Cow<'a, str>,
    x: Number,
    y: Number,
    w: Number,
    h: Number,
    rotated: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    sheet: Option<u32>,
    /// A polygon's turn, in degrees counter-clockwise.
    #[serde(skip_serializing_if = "Option::is_none")]
    angle: Option<Number>,
    #[serde(skip_serializing_if = "Option::is_none")]
    points: Option<Vec<[Number; 2]>>,
    /// What the list forbade, so that it still holds when this is read back.
    #[serde(skip_serializing_if = "Option::is_none")]
    angles: Option<Vec<Number>>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    grain: bool,
}

impl Serialize for Placements<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self {
            history,
            presentation,
            has_sheets,
        } = self;
        let placements = presentation.placements(history);
        serializer.collect_seq(presentation.rows(history).map(|index| {
            let placement = placements[index];
            let rect = placement.rect(history.pieces()[index]);
            let [x, y, w, h] = [rect.x, rect.y, rect.width, rect.height].map(Number);
            let sheet = has_sheets.then_some(placement.sheet);
            let polygon = history
                .outline(index)
                .map(|outline| outline.placed(history.pieces()[index], placement));
            let angle = polygon.as_ref().map(|polygon| Number(polygon.angle));
            let points: Option<Vec<_>> = polygon.map(|polygon| {
                polygon
                    .points
                    .iter()
                    .map(|point| point.map(Number))
                    .collect()
            });
            let angles =
                history
                    .outline(index)
                    .and_then(|outline| match outline.polygon().angles() {
                        Angles::Only(list) => Some(list.iter().copied().map(Number).collect()),
                        Angles::Any => None,
                    });
            let grain = history.has_grain(index) && points.is_none();
            Row {
                id: history.id(index),
                x,
                y,
                w,
                h,
                rotated: placement.rotated,
                sheet,
                angle,
                points,
                angles,
                grain,
            }
        }))
    }
}
