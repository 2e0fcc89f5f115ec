//! A hunt: one long search, for the worst ratio or the worst loss to a rival.

use super::search::Search;
use super::worst_case::{self, WorstCase};
use super::{HuntOptions, SearchLength, Timer};
use crate::{Error, Job, Outcome, Packed, Progress};
use boxwise_export::text::{brief, counted, floored};
use boxwise_export::{Number, Presentation, Report, write_json};
use serde::Serialize;
use std::io::{self, Write};
use std::time::Duration;

const USUAL_TIME: Duration = Duration::from_secs(30);
/// However short the hunt, the generators get this long, so that it is not behind them.
const LEAST_SURVEY_TIME: Duration = Duration::from_secs(60);

/// What a [hunt](Job::hunt) found.
#[derive(Clone, Debug)]
pub struct Hunted {
    worst: Packed,
    tries: u64,
    rounds: u64,
}

impl Job {
    /// Searches for the stream with the greatest proved ratio, as `tui hunt` does, and shrinks it.
    ///
    /// The job's source, if it has one, is the stream to start from. A second algorithm is the
    /// rival of `--against`. A fault or a broken guarantee is no error here: [`Packed::check`]
    /// tells of it. A job that is cancelled returns the worst stream so far.
    pub fn hunt(self, options: HuntOptions) -> Result<Hunted, Error> {
        self.carry_out(|job| hunt(job, &options))
    }
}

fn hunt(job: &Job, options: &HuntOptions) -> Outcome<Hunted> {
    let search = Search::new(job, options)?;
    let length = options.length.unwrap_or(SearchLength::Time(USUAL_TIME));
    let timer = Timer::start(length, job.reporter().cancel.clone());
    let mut hunt = search.begin()?;
    let has_surveyed = match &search.start {
        Some(start) => {
            hunt.start_from(&start.pieces, start.offline.clone());
            true
        }
        None => {
            let must_stop = || timer.is_cancelled() || timer.is_over(LEAST_SURVEY_TIME);
            hunt.survey(&search.watching("starting", &hunt, &timer, must_stop))
        }
    };
    search.play_rounds(&mut hunt, &timer);
    let finding = hunt.finish(search.while_shrinking(&hunt, &timer));
    job.reporter().progress(Progress::Done);

    let only_shrinks = length == SearchLength::Rounds(0);
    let effort = match hunt.rounds() {
        0 if only_shrinks => "only shrunk".into(),
        0 => format!("{} tried", counted(hunt.tries() as usize, "stream")),
        rounds => counted(rounds as usize, "round"),
    };
    let from = search
        .start
        .as_ref()
        .map(|start| format!(" from {}", start.name));
    let title = format!(
        "hunt{}, seed {}, {effort}",
        from.unwrap_or_default(),
        search.seed
    );
    let worst = search.saved(search.replay(WorstCase::found(finding, search.objective), title)?);

    if worst.check().is_ok() && hunt.needs_longer() && !timer.is_cancelled() && !only_shrinks {
        let sign = match hunt.rounds() {
            0 if !has_surveyed => "it has not yet tried every generator",
            0 => "it has not finished its first round",
            _ => "the ratio was still rising",
        };
        job.reporter().note(format_args!(
            "the hunt needs longer: {sign}. Try {}",
            timer.longer()
        ));
    }
    Ok(Hunted {
        worst,
        tries: hunt.tries(),
        rounds: hunt.rounds(),
    })
}

/// The JSON field `against`.
#[derive(Serialize)]
struct RivalFields {
    algorithm: String,
    cost: Number,
    /// The algorithm's cost over the rival's.
    cost_ratio: Number,
}

impl Hunted {
    /// The algorithm's packing of the worst stream. Its pictures number the pieces, and show the
    /// offline packing or the rival's beside it.
    pub fn worst(&self) -> &Packed {
        &self.worst
    }

    /// The same, to keep.
    pub fn into_worst(self) -> Packed {
        self.worst
    }

    /// How many streams the search tried.
    pub fn tries(&self) -> u64 {
        self.tries
    }

    /// How many whole rounds it played.
    pub fn rounds(&self) -> u64 {
        self.rounds
    }

    /// The rival's cost, if there is one and both placed every piece.
    fn rival(&self) -> Option<RivalFields> {
        let (run, score) = self.worst.rival.as_ref()?;
        let are_whole = run.failure().is_none() && self.worst.history().failure().is_none();
        are_whole.then(|| RivalFields {
            algorithm: run.identity().to_string(),
            cost: Number(score.cost()),
            cost_ratio: Number(self.worst.cost() / score.cost()),
        })
    }

    /// A few lines for people, as the command prints them.
    pub fn summary(&self) -> Vec<String> {
        let mut lines = self.worst.summary();
        let finding = match self.rival() {
            Some(rival) => format!(
                "{} times the {} of {}, which is {}",
                floored(rival.cost_ratio.0, 3),
                self.worst.score().goal,
                rival.algorithm,
                brief(rival.cost.0)
            ),
            None => worst_case::verdict(&self.worst),
        };
        lines.push(format!("{}: {finding}", self.worst.header().origin));
        lines
    }

    /// Writes the JSON that the command prints: that of the packing, and `against` for a rival.
    pub fn write_json(&self, output: &mut dyn Write) -> io::Result<()> {
        #[derive(Serialize)]
        struct Fields<'a> {
            #[serde(flatten)]
            packing: Report<'a>,
            #[serde(skip_serializing_if = "Option::is_none")]
            against: Option<RivalFields>,
        }
        let history = self.worst.history();
        let fields = Fields {
            packing: Report::new(history, self.worst.score(), &Presentation::default()),
            against: self.rival(),
        };
        write_json(output, &fields)
    }
}
