use super::fitted::{Fitted, name_of};
use super::{PieceQueue, Reading, SourceSpec, drain, stock};
use crate::{Error, Outcome, Reporter};
use boxwise_core::polygon::{BoxKind, Fitter};
use boxwise_core::{Arrival, BoundingBox, Goal, Objective, Rotation, Source};
use boxwise_engine::{Contender, Spacing, SpacingError};
use boxwise_export::GRAIN_NOTE;
use boxwise_log::{Header, Origin};
use boxwise_opt::plan::arrange;
use boxwise_record::{RunHistory, memory};
use boxwise_streams::input::{SheetCheck, Stock};

/// The rules that all runs of one command share, and the way from a source to each run's pieces.
#[derive(Clone, Debug)]
pub struct Setup {
    pub spacing: Spacing,
    pub goal: Goal,
    pub reading: Reading,
    pub stock: Stock,
    /// Whether the list has a grain, which its CSV then keeps.
    pub has_grain: bool,
    pub reporter: Reporter,
}

impl Setup {
    /// The open plane, with the pieces as they come.
    pub fn plain(objective: Objective) -> Self {
        Self {
            spacing: Spacing::default(),
            goal: objective.into(),
            reading: Reading::default(),
            stock: Stock::default(),
            has_grain: false,
            reporter: Reporter::default(),
        }
    }

    /// A recording's rules, for other algorithms to try on its pieces in their recorded order.
    pub fn as_recorded(header: &Header, goal: Goal) -> Self {
        Self {
            spacing: header.spacing,
            goal,
            reading: Reading::recorded(&header.reading).unsorted(),
            stock: stock::recorded(header),
            has_grain: header.notes.contains_key(GRAIN_NOTE),
            reporter: Reporter::default(),
        }
    }

    /// The header of a log of these algorithms.
    pub fn header(&self, contenders: &[Contender], origin: Origin) -> Header {
        let identities = contenders
            .iter()
            .map(|each| each.identity().clone())
            .collect();
        let mut header = Header::new(
            identities,
            self.goal.objective().unwrap_or(Objective::Area),
            origin,
        );
        header.spacing = self.spacing;
        header.reading = self.reading.flags();
        self.describe_list(&mut header);
        header
    }

    /// Adds the list's stock and grain to what the header says of any earlier lists.
    pub(crate) fn describe_list(&self, header: &mut Header) {
        stock::record(&self.stock, header);
        if self.has_grain {
            header.notes.insert(GRAIN_NOTE.into(), String::new());
        }
    }

    /// Refuses a source whose pieces cannot all be placed, before any is: too many for the memory,
    /// too large for the container, or with a grain that one of the algorithms would not obey.
    pub fn check(&self, spec: &SourceSpec, contenders: &[Contender]) -> Outcome {
        memory::check(0, spec.available())?;
        let ignoring_grain = contenders.iter().find(|contender| !contender.obeys_grain());
        let turns = contenders
            .iter()
            .any(|contender| contender.identity().rotation.is_allowed());
        let rotation_hint = "an algorithm that rotates (see `tui list`)";
        self.check_pieces(
            spec,
            Rotation::allowed_if(turns),
            ignoring_grain,
            rotation_hint,
        )
    }

    /// `rotation_hint` says what would let pieces turn.
    pub fn check_pieces(
        &self,
        spec: &SourceSpec,
        rotation: Rotation,
        ignoring_grain: Option<&Contender>,
        rotation_hint: &str,
    ) -> Outcome {
        self.warn_of_sheet(&spec.sheet_check());
        let fits_boxes = rotation.is_allowed() && (spec.has_polygons() || spec.is_open());
        if self.reading.box_kind.is_some() && !fits_boxes {
            self.reporter
                .note("--box has no effect unless there are polygons that may be turned");
        }
        let is_doubtful =
            self.spacing.container().is_some() || ignoring_grain.is_some() || spec.has_polygons();
        if spec.adapts() || spec.is_open() || !is_doubtful {
            return Ok(());
        }
        let (mut source, mut index) = (self.fitted(spec.open(), rotation), 0);
        while let Some(arrival) = source.next_piece(&BoundingBox::EMPTY)? {
            let freedom = if arrival.has_grain {
                Rotation::Forbidden
            } else {
                rotation
            };
            let problem = match (self.spacing.admit(arrival.piece, freedom), ignoring_grain) {
                (
                    Err(
                        error @ SpacingError::NoRoom {
                            fits_turned: true, ..
                        },
                    ),
                    _,
                ) if arrival.has_grain => {
                    let advice = self.sheet().map(|[width, height]| {
                        format!("; if the grain runs the other way, pass --sheet {height}x{width}")
                    });
                    format!(
                        "{error}, which the list forbids{}",
                        advice.unwrap_or_default()
                    )
                }
                (
                    Err(
                        error @ SpacingError::NoRoom {
                            fits_turned: true, ..
                        },
                    ),
                    _,
                ) => format!("{error}; turning would help, and takes {rotation_hint}"),
                (Err(error), _) => error.to_string(),
                (_, Some(contender)) if arrival.has_grain => format!(
                    "it must not be turned, and {} may turn any piece; choose an algorithm that does not rotate",
                    contender.identity()
                ),
                _ => {
                    index += 1;
                    continue;
                }
            };
            let name = name_of(&arrival, index);
            return Err(Error::Usage(format!(
                "{}, piece {name} ({}): {problem}",
                spec.origin(),
                arrival.piece
            )));
        }
        Ok(())
    }

    /// The width and the height of a sheet, if the pieces go on sheets.
    fn sheet(&self) -> Option<[f64; 2]> {
        let container = self.spacing.container()?;
        Some([container.width(), container.height()?])
    }

    /// Warns of a row that may be the stock, and of a grain that would run across the sheet.
    pub(crate) fn warn_of_sheet(&self, check: &SheetCheck) {
        if let Some([width, height]) = self.sheet() {
            self.reporter.notes(check.warnings(width, height));
        }
    }

    /// Whether algorithms may get the source's pieces in different orders or sizes.
    pub fn tailors(&self, spec: &SourceSpec) -> bool {
        spec.adapts() || self.reading.largest_first || spec.has_polygons()
    }

    /// The source with its polygons in their boxes.
    pub fn fitted<'a>(
        &self,
        source: Box<dyn Source + 'a>,
        rotation: Rotation,
    ) -> Box<dyn Source + 'a> {
        let box_kind = self.reading.box_kind.unwrap_or(BoxKind::LeastArea);
        let fitter = Fitter::new(rotation, box_kind).within(self.spacing.container());
        Box::new(Fitted::new(source, fitter, self.reporter.clone()))
    }

    /// The source as this algorithm gets it.
    pub fn prepare<'a>(
        &self,
        source: Box<dyn Source + 'a>,
        contender: &Contender,
    ) -> Outcome<Box<dyn Source + 'a>> {
        let mut source = self.fitted(source, contender.identity().rotation);
        if !self.reading.largest_first {
            return Ok(source);
        }
        let mut list = drain(source.as_mut())?;
        for (row, arrival) in (0..).zip(&mut list) {
            arrival.row = Some(row);
        }
        let sorted = arrange(contender, self.spacing, self.goal, &[], &list);
        // The source's own packing is as good in any order.
        let offline = source.offline_packing().and_then(|packing| {
            let place = |arrival: &Arrival| packing.get(arrival.row? as usize).copied();
            sorted.iter().map(place).collect()
        });
        Ok(Box::new(PieceQueue::with_offline(sorted, offline).reader()))
    }

    /// One algorithm's run on the whole source.
    pub fn play(&self, spec: &SourceSpec, contender: &Contender) -> Outcome<RunHistory> {
        Ok(RunHistory::play(
            contender,
            self.prepare(spec.open(), contender)?.as_mut(),
            self.spacing,
        )?)
    }
}
