//! The rows of a comparison, ranked and printed.

use crate::Error;
use boxwise_core::Goal;
use boxwise_engine::Identity;
use boxwise_export::text::{brief, printable, table};
use boxwise_export::{Number, csv_field, write_json};
use boxwise_record::{Interval, Score, ranks};
use serde::Serialize;
use std::io::{self, Write};
use std::time::Duration;

/// One algorithm on one stream: its score and its time, or why it has none.
pub(super) type Trial = Result<(Score, Duration), String>;

/// One algorithm's row of a [`Ranking`]. Its measures are means over the seeds, and an algorithm
/// that failed has none.
#[derive(Clone, Debug, Default, Serialize)]
pub struct Standing {
    /// These four say which of several rankings the row belongs to.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) generator: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) adversary: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) size: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) seed: Option<u64>,
    rank: Option<usize>,
    algorithm: String,
    objective: &'static str,
    seeds: usize,
    n: Option<Number>,
    width: Option<Number>,
    height: Option<Number>,
    cost: Option<Number>,
    density: Option<Number>,
    opt_lower: Option<Number>,
    opt_upper: Option<Number>,
    ratio_lower: Option<Number>,
    ratio_upper: Option<Number>,
    worst_ratio_lower: Option<Number>,
    worst_ratio_upper: Option<Number>,
    worst_density: Option<Number>,
    ns_per_piece: Option<Number>,
    error: Option<String>,
    /// What it is ranked by.
    #[serde(skip)]
    standing: Option<f64>,
    #[serde(skip)]
    rotates: bool,
    /// The algorithm's place among those compared.
    #[serde(skip)]
    pub(super) contender: usize,
}

/// The standings of a comparison, best first.
///
/// Algorithms that may turn pieces are measured against another OPT than those that may not, so
/// they are ranked among themselves, after the others.
#[derive(Clone, Debug, Serialize)]
pub struct Ranking {
    pub(super) source: String,
    results: Vec<Standing>,
}

impl Standing {
    pub(super) fn new<'a>(
        identity: &Identity,
        goal: Goal,
        had_own_pieces: bool,
        trials: impl ExactSizeIterator<Item = &'a Trial>,
    ) -> Self {
        let row = Self {
            algorithm: identity.to_string(),
            objective: goal.name(),
            seeds: trials.len(),
            rotates: identity.rotation.is_allowed(),
            ..Self::default()
        };
        let trials = match trials.cloned().collect::<Result<Vec<_>, _>>() {
            Ok(trials) => trials,
            Err(message) => {
                return Self {
                    error: Some(message),
                    ..row
                };
            }
        };
        let each = |measure: fn(&Score) -> f64| trials.iter().map(move |(score, _)| measure(score));
        let mean = |measure| Some(Number(each(measure).sum::<f64>() / trials.len() as f64));
        let greatest = |measure| each(measure).reduce(f64::max).map(Number);
        let nanoseconds: f64 = trials
            .iter()
            .map(|(_, elapsed)| elapsed.as_nanos() as f64)
            .sum();
        Self {
            standing: Some(
                trials
                    .iter()
                    .map(|(score, _)| score.standing(had_own_pieces))
                    .sum(),
            ),
            n: mean(|score| score.count() as f64),
            width: mean(|score| score.size()[0]),
            height: mean(|score| score.size()[1]),
            cost: mean(Score::cost),
            density: mean(Score::density),
            opt_lower: mean(|score| score.optimum.lower),
            opt_upper: mean(|score| score.optimum.upper),
            ratio_lower: mean(|score| score.ratio().lower),
            ratio_upper: mean(|score| score.ratio().upper),
            worst_ratio_lower: greatest(|score| score.ratio().lower),
            worst_ratio_upper: greatest(|score| score.ratio().upper),
            worst_density: each(Score::density).reduce(f64::min).map(Number),
            ns_per_piece: Some(Number(
                (nanoseconds / each(|score| score.count() as f64).sum::<f64>()).round(),
            )),
            ..row
        }
    }

    /// The algorithm, as `--algo` would name it.
    pub fn algorithm(&self) -> &str {
        &self.algorithm
    }

    /// Its rank, from 1. Equal costs share one.
    pub fn rank(&self) -> Option<usize> {
        self.rank
    }

    /// Why it failed.
    pub fn error(&self) -> Option<&str> {
        self.error.as_deref()
    }

    /// The number of pieces that it placed.
    pub fn pieces(&self) -> Option<f64> {
        Some(self.n?.0)
    }

    /// What its packing costs.
    pub fn cost(&self) -> Option<f64> {
        Some(self.cost?.0)
    }

    /// Its cost over OPT.
    pub fn ratio(&self) -> Option<Interval> {
        Some(Interval {
            lower: self.ratio_lower?.0,
            upper: self.ratio_upper?.0,
        })
    }

    /// The share of the box, the strip or the sheets that its pieces cover.
    pub fn density(&self) -> Option<f64> {
        Some(self.density?.0)
    }

    /// The table's first columns, with their headings.
    fn keys(&self) -> impl Iterator<Item = (&'static str, String)> {
        let size = self.size.filter(|_| self.adversary.is_some());
        let keys = [
            self.generator.map(|name| ("generator", name.into())),
            size.map(|size| (">size", size.to_string())),
            self.seed.map(|seed| (">seed", seed.to_string())),
        ];
        keys.into_iter().flatten()
    }

    fn cells(&self) -> Vec<String> {
        let show = |value: Option<Number>, text: fn(f64) -> String| {
            value.map_or("-".into(), |value| text(value.0))
        };
        let interval = |lower: Option<Number>, upper: Option<Number>| {
            lower.zip(upper).map_or("failed".into(), |(lower, upper)| {
                Interval {
                    lower: lower.0,
                    upper: upper.0,
                }
                .show(3)
            })
        };
        let share = |value: f64| format!("{value:.3}");
        let mut cells = Vec::from_iter(self.keys().map(|(_, value)| value));
        cells.extend([
            self.rank.map_or("-".into(), |rank| rank.to_string()),
            self.algorithm.clone(),
            show(self.n, brief),
            show(self.cost, brief),
            interval(self.ratio_lower, self.ratio_upper),
            show(self.density, share),
            show(self.ns_per_piece, brief),
        ]);
        if self.seeds > 1 {
            cells.extend([
                interval(self.worst_ratio_lower, self.worst_ratio_upper),
                show(self.worst_density, share),
            ]);
        }
        cells
    }
}

/// Ranks the standings on one source, those with rotation apart from those without.
pub(super) fn rank(mut rows: Vec<Standing>) -> Vec<Standing> {
    rows.sort_by_key(|row| row.rotates);
    for group in rows.chunk_by_mut(|a, b| a.rotates == b.rotates) {
        let standings: Vec<_> = group.iter().map(|row| row.standing).collect();
        for (row, rank) in group.iter_mut().zip(ranks(&standings)) {
            row.rank = rank;
        }
        group.sort_by_key(|row| row.rank.unwrap_or(usize::MAX));
    }
    rows
}

/// Writes rows whose texts have been through [`csv_field`].
pub(super) fn write_rows(
    output: &mut dyn Write,
    rows: impl IntoIterator<Item = impl Serialize>,
) -> io::Result<()> {
    let mut writer = csv::WriterBuilder::new()
        .quote_style(csv::QuoteStyle::Never)
        .from_writer(output);
    for row in rows {
        // The crate's own conversion would hide a closed pipe.
        writer
            .serialize(row)
            .map_err(|error| match error.into_kind() {
                csv::ErrorKind::Io(error) => error,
                other => io::Error::other(format!("{other:?}")),
            })?;
    }
    writer.flush()
}

impl Ranking {
    pub(super) fn new(source: String, results: Vec<Standing>) -> Self {
        Self { source, results }
    }

    /// The rows.
    pub fn standings(&self) -> &[Standing] {
        &self.results
    }

    /// An error if any algorithm failed.
    pub fn check(&self) -> Result<(), Error> {
        let errors: Vec<_> = self.results.iter().filter_map(Standing::error).collect();
        match errors[..] {
            [] => Ok(()),
            _ => Err(Error::Failed(errors.join("; "))),
        }
    }

    /// Writes the JSON that the command prints.
    pub fn write_json(&self, output: &mut dyn Write) -> io::Result<()> {
        write_json(output, self)
    }

    /// Writes the CSV that the command prints.
    pub fn write_csv(&self, output: &mut dyn Write) -> io::Result<()> {
        let safe = |row: &Standing| Standing {
            algorithm: csv_field(&row.algorithm),
            error: row.error().map(csv_field),
            ..row.clone()
        };
        write_rows(output, self.results.iter().map(safe))
    }

    /// The table that the command prints.
    pub fn table(&self) -> String {
        let mut text = printable(&self.source).into_owned();
        let Some(first) = self.results.first() else {
            return text;
        };
        let cost = format!(">{}", first.objective);
        let mut headings = Vec::from_iter(first.keys().map(|(heading, _)| heading));
        headings.extend([
            ">rank",
            "algorithm",
            ">pieces",
            &cost,
            ">ratio",
            ">density",
            ">ns/piece",
        ]);
        if first.seeds > 1 {
            headings.extend([">worst ratio", ">worst density"]);
            text += &format!(" and on: mean and worst of {} seeds", first.seeds);
        } else if first.seed.is_some() {
            text += " and on";
        }
        let is_mixed = self.results.iter().any(|row| row.rotates != first.rotates);
        for (rotates, title) in [
            (
                false,
                "Without rotation, against an OPT that turns no piece:",
            ),
            (
                true,
                "With rotation, against an OPT that may turn pieces too:",
            ),
        ] {
            let rows = self.results.iter().filter(|row| row.rotates == rotates);
            if is_mixed {
                text += &format!("\n\n{title}");
            }
            if is_mixed || first.rotates == rotates {
                text += &format!("\n{}", table(&headings, rows.map(Standing::cells)));
            }
        }
        text
    }
}
