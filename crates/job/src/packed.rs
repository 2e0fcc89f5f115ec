//! A finished packing, and the forms that it can take.

use crate::files::{JobFiles, ending, text_of};
use crate::{Error, Notice, Outcome};
use boxwise_core::{Guarantee, Placement};
use boxwise_engine::Contender;
use boxwise_export::picture::{Panel, Pictures, Scene};
use boxwise_export::{
    OfflineReport, Presentation, Report, offline_summary, summary, write_csv, write_json,
};
use boxwise_log::Header;
use boxwise_record::{Interval, Recorder, RunHistory, Score};

use std::io::{self, Write};
use std::path::Path;

/// One piece in its place: a row of the CSV that `tui pack` prints.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct PlacedPiece {
    /// Its label, or else its place in the list, counted from 0.
    pub id: String,
    /// Its left edge.
    pub x: f64,
    /// Its lower edge. The y axis points up.
    pub y: f64,
    /// Its width as it lies.
    pub width: f64,
    /// Its height as it lies.
    pub height: f64,
    /// Whether it was turned by 90°.
    pub rotated: bool,
    /// Its sheet, counted from 0. It is 0 where there are no sheets.
    pub sheet: usize,
}

impl PlacedPiece {
    pub(crate) fn new(history: &RunHistory, index: usize, placement: Placement) -> Self {
        let rect = placement.rect(history.pieces()[index]);
        Self {
            id: history.id(index).into(),
            x: rect.x,
            y: rect.y,
            width: rect.width,
            height: rect.height,
            rotated: placement.rotated,
            sheet: placement.sheet as usize,
        }
    }
}

/// What a [`Job`](crate::Job) comes to: where each piece is, and how good that is.
#[derive(Clone, Debug)]
pub struct Packed {
    history: RunHistory,
    score: Score,
    header: Header,
    pub(crate) files: JobFiles,
    pub(crate) guarantee: Option<Guarantee>,
    /// The algorithms that ran. A picture may have to ask a program among them for its overlay.
    pub(crate) contenders: Vec<Contender>,
    /// Whether a hunt found its pieces.
    pub(crate) is_worst_case: bool,
    /// The run that the hunt was against.
    pub(crate) rival: Option<(RunHistory, Score)>,
    /// Whether it is the offline search's packing, and not an algorithm's.
    pub(crate) is_offline: bool,
    /// An online run that the picture of an offline packing shows too.
    pub(crate) beside: Option<(RunHistory, Score)>,
    pub(crate) fault: Option<Error>,
    pub(crate) has_written_rows: bool,
    pub(crate) shows_new_only: bool,
}

impl Packed {
    pub(crate) fn new(history: RunHistory, score: Score, header: Header, files: JobFiles) -> Self {
        Self {
            history,
            score,
            header,
            files,
            guarantee: None,
            contenders: Vec::new(),
            is_worst_case: false,
            rival: None,
            is_offline: false,
            beside: None,
            fault: None,
            has_written_rows: false,
            shows_new_only: false,
        }
    }

    fn presentation(&self) -> Presentation {
        Presentation::of(&self.header).with_new_only(self.shows_new_only)
    }

    /// Every piece, or every [new](crate::Job::new_only) one, in the list's own order.
    pub fn placements(&self) -> Vec<PlacedPiece> {
        let presentation = self.presentation();
        let shown = presentation.placements(&self.history);
        let placed = |index| PlacedPiece::new(&self.history, index, shown[index]);
        presentation.rows(&self.history).map(placed).collect()
    }

    /// The box's perimeter or area, the strip's length, or the number of sheets.
    pub fn cost(&self) -> f64 {
        self.score.cost()
    }

    /// The share of the box, the strip or the sheets that the pieces cover.
    pub fn density(&self) -> f64 {
        self.score.density()
    }

    /// The cost over the best offline packing's. Its ends are equal only if OPT is proved.
    pub fn ratio(&self) -> Interval {
        self.score.ratio()
    }

    /// All its measures, with the bounds on OPT.
    pub fn score(&self) -> &Score {
        &self.score
    }

    /// The pieces in the order in which they were placed, with all that came with them.
    pub fn history(&self) -> &RunHistory {
        &self.history
    }

    pub(crate) fn header(&self) -> &Header {
        &self.header
    }

    /// The runs that its log holds.
    pub(crate) fn runs(&self) -> impl Iterator<Item = &RunHistory> {
        let rival = self.rival.iter().map(|(run, _)| run);
        [&self.history].into_iter().chain(rival)
    }

    /// What the user should read, such as which columns of the list were ignored.
    pub fn notices(&self) -> Vec<Notice> {
        self.files.reporter.notices()
    }

    /// The log that the job recorded.
    pub fn log(&self) -> Option<&Path> {
        self.files.log.as_deref()
    }

    /// The fault that an [attempt](crate::Job::attempt) ended in, if there was one.
    pub fn check(&self) -> Result<(), Error> {
        self.fault.clone().map_or(Ok(()), Err)
    }

    #[doc(hidden)]
    pub fn has_written_rows(&self) -> bool {
        self.has_written_rows
    }

    /// A few lines for people, as the command prints them.
    pub fn summary(&self) -> Vec<String> {
        if self.is_offline {
            return offline_summary(&self.history, &self.score);
        }
        let mut lines = summary(&self.history, &self.score, &self.presentation());
        if let Some(guarantee) = self.guarantee.filter(|_| self.score.shapes.is_some()) {
            lines.push(format!("guaranteed on these polygons: {guarantee}"));
        }
        lines
    }

    /// Writes the CSV that the command prints.
    pub fn write_csv(&self, output: &mut dyn Write) -> io::Result<()> {
        write_csv(output, &self.history, &self.presentation())
    }

    /// Writes the JSON that the command prints.
    pub fn write_json(&self, output: &mut dyn Write) -> io::Result<()> {
        if self.is_offline {
            write_json(output, &OfflineReport::new(&self.history, &self.score))
        } else {
            write_json(
                output,
                &Report::new(&self.history, &self.score, &self.presentation()),
            )
        }
    }

    /// The picture that `--svg` writes.
    pub fn to_svg(&self) -> String {
        text_of(|output| Scene::of(self.panels(), true).write_svg(output))
    }

    /// Writes the file that the name's ending asks for: `.svg`, `.png`, `.gif`, `.tex`, `.dxf`,
    /// `.csv`, `.json` or `.log`. On sheets, `plan.dxf` stands for `plan-0.dxf` and so on.
    ///
    /// It replaces a picture of ours. It replaces another file only if the job was
    /// [forced](crate::Job::force), and never one that the job read.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<(), Error> {
        let path = path.as_ref();
        match ending(path).as_str() {
            "csv" => self.files.write(path, |output| self.write_csv(output)),
            "json" => self.files.write(path, |output| self.write_json(output)),
            "log" => {
                Recorder::save(&self.files.destination(path)?, &self.header, self.runs())?;
                Ok(())
            }
            _ => self.save_pictures(&self.files.picture(path)?),
        }
    }

    pub(crate) fn save_pictures(&self, pictures: &Pictures) -> Outcome {
        self.files.reporter.notes(pictures.save(|| self.panels())?);
        Ok(())
    }

    fn panels(&self) -> Vec<Panel<'_>> {
        let panels = match self.is_worst_case {
            true => self.worst_case_panels(),
            false => self.plain_panels(),
        };
        let panels = panels.into_iter();
        panels.map(|panel| panel.run_by(&self.contenders)).collect()
    }

    fn plain_panels(&self) -> Vec<Panel<'_>> {
        let own = if self.is_offline {
            Panel::offline
        } else {
            Panel::online
        };
        let beside = self
            .beside
            .iter()
            .map(|(run, score)| Panel::online(run, score).for_reference());
        beside
            .chain([own(&self.history, &self.score).presented(&self.presentation())])
            .collect()
    }
}
