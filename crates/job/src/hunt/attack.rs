//! An attack: every known stream, the conformance checks and a short hunt, in one table.

use super::search::Search;
use super::worst_case::{self, WorstCase};
use super::{HuntOptions, SearchLength, Timer};
use crate::{Error, Job, Outcome, Packed, Progress};
use boxwise_core::Objective;
use boxwise_export::text::{floored, pieces, table};
use boxwise_export::{Number, write_json};
use boxwise_hunt::{Examination, Finding, KnownKind, Proof};
use serde::{Serialize, Serializer};
use std::io::{self, Write};
use std::time::Duration;

const USUAL_TIME: Duration = Duration::from_secs(10);
/// However short the attack, the known streams get this long, and then the checks do.
const LEAST_STAGE_TIME: Duration = Duration::from_secs(20);
/// The hunt gets at least this share of the time, however long the other stages took.
const HUNT_SHARE: f64 = 0.5;

/// One row of an attack's table.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct AttackResult {
    /// The name of an adversary, a hostile stream or a generator, or `hunt`.
    pub attack: &'static str,
    /// `adversary`, `hostile`, `generator` or `search`.
    pub kind: &'static str,
    /// The length of its worst stream.
    pub n: usize,
    /// The ratio that it proves. Nothing if the algorithm failed or refused the stream.
    #[serde(serialize_with = "as_number")]
    pub ratio_lower: Option<f64>,
    /// Whether the algorithm broke a rule, crashed or hung.
    pub failed: bool,
}

fn as_number<S: Serializer>(ratio: &Option<f64>, serializer: S) -> Result<S::Ok, S::Error> {
    ratio.map(Number).serialize(serializer)
}

/// How far the conformance checks got.
#[derive(Clone, Debug, Serialize)]
struct Checks {
    streams: usize,
    passed: usize,
    violation: Option<String>,
}

/// What an [attack](Job::attack) found.
#[derive(Clone, Debug)]
pub struct Attacked {
    objective: Objective,
    results: Vec<AttackResult>,
    /// Nothing if the algorithm had already failed.
    checks: Option<Checks>,
    worst: Packed,
}

impl Job {
    /// Tries every adversary, hostile stream and generator that applies, the conformance checks and
    /// a short hunt, as `tui attack` does.
    ///
    /// A fault, a failed check or a broken guarantee is no error here: [`Packed::check`] tells of
    /// it. A job that is cancelled returns what it has so far.
    pub fn attack(self, options: HuntOptions) -> Result<Attacked, Error> {
        self.carry_out(|job| attack(job, &options))
    }
}

fn attack(job: &Job, options: &HuntOptions) -> Outcome<Attacked> {
    job.one_algorithm()?;
    if job.workload.source.is_some() {
        return Err(Error::Usage(
            "an attack brings its own streams; hunt starts from a given one".into(),
        ));
    }
    let search = Search::new(job, options)?;
    let length = options.length.unwrap_or(SearchLength::Time(USUAL_TIME));
    let mut timer = Timer::start(length, job.reporter().cancel.clone());
    let mut hunt = search.begin()?;

    let mut known = Vec::new();
    let mut examination = None;
    let mut is_whole = true;
    // A program that hangs would make every further stream wait for its timeout.
    if hunt.ratio().is_finite() {
        let must_stop = search.watching("attacking", &hunt, &timer, stage_end(&timer));
        (known, is_whole) = hunt.attack(options.max_pieces, &must_stop);
    }
    if hunt.ratio().is_finite() {
        let checked = hunt.check(&search.watching("checking", &hunt, &timer, stage_end(&timer)));
        is_whole &= checked.passed == checked.streams || checked.counterexample.is_some();
        examination = Some(checked);
    }
    if !is_whole && !timer.is_cancelled() {
        job.reporter().warn(format_args!(
            "the algorithm is too slow to meet every stream in this time. Try --time {}",
            3 * timer.elapsed().as_secs()
        ));
    }
    timer.keep_share(HUNT_SHARE);
    search.play_rounds(&mut hunt, &timer);

    let mut rows = vec![(
        "hunt",
        "search",
        hunt.finish(search.while_shrinking(&hunt, &timer)),
    )];
    rows.extend(
        known
            .into_iter()
            .map(|each| (each.name, kind_name(each.kind), each.finding)),
    );
    rows.sort_by(|a, b| b.2.ratio().total_cmp(&a.2.ratio()));
    let (name, _, finding) = rows[0].clone();
    let finding = match name {
        "hunt" => finding,
        _ => hunt.shrink(finding, search.while_shrinking(&hunt, &timer)),
    };
    job.reporter().progress(Progress::Done);

    let title = |name| format!("attack, seed {}, {name}", search.seed);
    let mut worst = search.replay(WorstCase::found(finding, search.objective), title(name))?;
    let example = examination
        .as_ref()
        .and_then(|each| each.counterexample.as_ref());
    if let Some(example) = example.filter(|_| worst.check().is_ok()) {
        if !example.arrivals.is_empty() {
            let case = WorstCase::of_checks(example, search.objective);
            worst = search.replay(case, title("conformance checks"))?;
        }
        let name = search.contender.identity();
        let message = format!("{name} does not conform: {}", example.violation);
        worst.fault.get_or_insert(Error::Failed(message));
    }
    Ok(Attacked {
        objective: search.objective,
        results: rows.iter().map(result).collect(),
        checks: examination.map(Checks::from),
        worst: search.saved(worst),
    })
}

/// When a stage that starts now must stop.
fn stage_end(timer: &Timer) -> impl Fn() -> bool + Sync {
    let least = timer.elapsed() + LEAST_STAGE_TIME;
    move || timer.is_cancelled() || timer.is_over(least)
}

fn kind_name(kind: KnownKind) -> &'static str {
    match kind {
        KnownKind::Adversary => "adversary",
        KnownKind::Generator => "generator",
        _ => "hostile",
    }
}

fn result(&(attack, kind, ref finding): &(&'static str, &'static str, Finding)) -> AttackResult {
    AttackResult {
        attack,
        kind,
        n: finding.pieces.len(),
        ratio_lower: finding.offline().map(|_| finding.ratio()),
        failed: finding.proof == Proof::Fault,
    }
}

impl From<Examination> for Checks {
    fn from(examination: Examination) -> Self {
        Self {
            streams: examination.streams,
            passed: examination.passed,
            violation: examination
                .counterexample
                .map(|each| each.violation.to_string()),
        }
    }
}

impl Attacked {
    /// One row for each attack, worst first.
    pub fn results(&self) -> &[AttackResult] {
        &self.results
    }

    /// The algorithm's packing of the worst stream, shrunk. A stream that makes it fail, or that
    /// fails a check, is worse than any ratio.
    pub fn worst(&self) -> &Packed {
        &self.worst
    }

    /// The same, to keep.
    pub fn into_worst(self) -> Packed {
        self.worst
    }

    /// The table that the command prints.
    pub fn table(&self) -> String {
        let row = |result: &AttackResult| {
            let outcome = match result.ratio_lower {
                Some(ratio) => floored(ratio, 3),
                None if result.failed => "fails".into(),
                None => "refused".into(),
            };
            vec![
                result.attack.into(),
                result.kind.into(),
                result.n.to_string(),
                outcome,
            ]
        };
        let headings = ["attack", "kind", ">pieces", ">ratio at least"];
        table(&headings, self.results.iter().map(row))
    }

    /// The lines that the command prints after the table.
    pub fn summary(&self) -> Vec<String> {
        let checks = match &self.checks {
            None => "not run, since the algorithm had already failed".into(),
            Some(Checks {
                streams,
                passed,
                violation,
            }) => match violation {
                Some(violation) => format!("failed {violation}"),
                None if passed == streams => format!("all {streams} streams passed"),
                None => format!("stopped early; {passed} of {streams} streams passed"),
            },
        };
        let history = self.worst.history();
        vec![
            format!("conformance checks: {checks}"),
            format!(
                "worst stream for the {} of {}, shrunk to {}: {}",
                self.worst.score().goal,
                history.identity().label(),
                pieces(history.arrivals().count()),
                worst_case::verdict(&self.worst)
            ),
        ]
    }

    /// Writes the JSON that the command prints.
    pub fn write_json(&self, output: &mut dyn Write) -> io::Result<()> {
        #[derive(Serialize)]
        struct Fields<'a> {
            algorithm: String,
            objective: &'static str,
            results: &'a [AttackResult],
            checks: &'a Option<Checks>,
            /// The shrunk stream, as widths and heights.
            worst: Vec<[Number; 2]>,
            #[serde(skip_serializing_if = "Option::is_none")]
            error: Option<String>,
        }
        let history = self.worst.history();
        let pieces = history.arrivals().map(|each| each.piece);
        let fields = Fields {
            algorithm: history.identity().to_string(),
            objective: self.objective.name(),
            results: &self.results,
            checks: &self.checks,
            worst: pieces
                .map(|piece| [piece.width(), piece.height()].map(Number))
                .collect(),
            error: self.worst.check().err().map(|error| error.to_string()),
        };
        write_json(output, &fields)
    }
}
