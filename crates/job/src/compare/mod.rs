//! Several algorithms on the same source, ranked.

mod figure;
mod standings;
mod sweep;
mod timeline;
mod trials;

pub use figure::Figure;
pub use standings::{Ranking, Standing};
pub use sweep::{Sweep, SweepSources};
pub use timeline::{Measure, Timeline};

use crate::files::{JobFiles, ending, text_of};
use crate::source::SourceSpec;
use crate::{Error, Job, Notice, Outcome};
use boxwise_core::Rotation;
use boxwise_engine::Contender;
use boxwise_export::Presentation;
use boxwise_export::picture::Scene;
use boxwise_record::{Recorder, RunHistory};
use rayon::prelude::*;
use std::path::Path;
use trials::Trials;

/// What [`Job::compare`] comes to.
#[derive(Debug)]
pub struct Comparison {
    ranking: Ranking,
    /// The runs on the first stream, if they were kept.
    figure: Figure,
    timeline: Option<Timeline>,
    files: JobFiles,
    /// Why the log or a picture could not be written.
    unwritten: Option<Error>,
}

impl Job {
    /// Runs each algorithm on the source, as `tui compare` does; all of them if none is named.
    ///
    /// An algorithm that fails is no error here: its standing says so.
    pub fn compare(self) -> Result<Comparison, Error> {
        self.carry_out(|job| compare(job, true))
    }

    /// The same, but the runs themselves are kept only if the job has a file to write.
    #[doc(hidden)]
    pub fn rank(self) -> Result<Comparison, Error> {
        self.carry_out(|job| {
            compare(
                job,
                job.log.is_some() || job.pictures.any() || job.chart.is_some(),
            )
        })
    }

    /// The named algorithms. If none is named: every one that the source is meant for.
    fn contenders_for(&self, named: Vec<Contender>, spec: &SourceSpec) -> Vec<Contender> {
        let SourceSpec::Adversary(attack) = spec else {
            return named;
        };
        let bounds = |rotation| attack.forces(rotation).is_some();
        let is_picky = bounds(Rotation::Allowed) != bounds(Rotation::Forbidden);
        let is_spared = |each: &Contender| is_picky && !bounds(each.identity().rotation);
        let mut contenders = named;
        if self.algorithms.is_empty() && !contenders.iter().all(is_spared) {
            contenders.retain(|each| !is_spared(each));
        }
        for spared in contenders.iter().filter(|each| is_spared(each)) {
            let kind = if bounds(Rotation::Allowed) {
                "turn"
            } else {
                "do not turn"
            };
            self.reporter().note(format_args!(
                "the adversary {} is for algorithms that {kind} pieces, so {} may stay below the \
                 ratio that it forces",
                attack.adversary().name,
                spared.identity()
            ));
        }
        contenders
    }
}

fn compare(job: &Job, keeps_runs: bool) -> Outcome<Comparison> {
    job.refuse_rules_of_pack()?;
    let mut files = job.check_outputs([])?;
    let contenders = job
        .chooser
        .several(&job.algorithms, usize::MAX, job.workload.spacing()?)?;
    let spec = job.workload.whole_source()?;
    let setup = job.workload.setup(Some(&spec), contenders[0].objective())?;
    let contenders = job.contenders_for(contenders, &spec);
    setup.check(&spec, &contenders)?;
    let specs = spec.over_seeds(job.seeds.unwrap_or(1))?;
    if job.log.is_some() && specs.len() > 1 {
        return Err(Error::Usage(
            "a log holds one stream, so --log takes no --seeds; record one --seed at a time".into(),
        ));
    }

    let trials = Trials::new(&contenders, &setup, job.step, specs.len());
    let play = |(index, spec)| trials.play(spec, index == 0 && keeps_runs);
    let mut by_stream: Vec<_> = specs.par_iter().enumerate().map(play).collect();
    trials.finish()?;
    let standings = trials.standings(&specs, &by_stream, job.shows_each_seed);
    let ranking = Ranking::new(spec.origin().to_string(), standings);

    let played = by_stream.swap_remove(0).into_iter();
    let runs = played.filter_map(|played| Some((played.history?, played.trial.ok())));
    let runs = runs.map(|(history, trial)| (history, trial.map(|(score, _)| score)));
    let mut figure = Figure::scored(
        runs.collect(),
        setup.goal,
        job.step,
        trials.are_apart(&spec),
    );
    figure.contenders = contenders.clone();

    let mut header = setup.header(&[], spec.origin());
    header.algorithms = figure.runs().map(|run| run.identity().clone()).collect();
    let figure = figure.presented(Presentation::of(&header));
    let recorded = match header.algorithms[..] {
        [] => Ok(None),
        _ => Recorder::save(&job.log_destination(), &header, figure.runs()).map_err(Error::from),
    };
    files.log = recorded.clone().unwrap_or_default();
    let timeline = job.chart.map(|_| figure.timeline());
    let drawn = match job.chart.zip(timeline.as_ref()) {
        Some((measure, timeline)) => {
            timeline.save(&ranking.source, measure, &job.pictures, job.reporter())
        }
        None => figure.save(&job.pictures, job.reporter()),
    };
    let unwritten = recorded.err().or(drawn.err());
    Ok(Comparison {
        ranking,
        figure,
        timeline,
        files,
        unwritten,
    })
}

impl Comparison {
    /// The standings, and the forms in which they are printed.
    pub fn ranking(&self) -> &Ranking {
        &self.ranking
    }

    /// Each algorithm's run. With several seeds, these are the first seed's.
    pub fn runs(&self) -> impl Iterator<Item = &RunHistory> {
        self.figure.runs()
    }

    #[doc(hidden)]
    pub fn timeline(&self) -> Option<&Timeline> {
        self.timeline.as_ref()
    }

    /// What the user should read.
    pub fn notices(&self) -> Vec<Notice> {
        self.files.reporter.notices()
    }

    /// The log that the job recorded.
    pub fn log(&self) -> Option<&Path> {
        self.files.log.as_deref()
    }

    /// An error if an algorithm failed, or if the job's log could not be written.
    pub fn check(&self) -> Result<(), Error> {
        self.ranking.check()?;
        self.unwritten.clone().map_or(Ok(()), Err)
    }

    /// The packings beside the best offline one, as `--svg` draws them. There is no picture if
    /// every algorithm failed.
    pub fn to_svg(&self) -> Option<String> {
        let panels = self.figure.panels();
        (!panels.is_empty()).then(|| text_of(|output| Scene::of(panels, true).write_svg(output)))
    }

    /// Writes the ranking as `.csv` or `.json`, or a picture, as [`Packed::save`](crate::Packed::save) does.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<(), Error> {
        let path = path.as_ref();
        match ending(path).as_str() {
            "csv" => self
                .files
                .write(path, |output| self.ranking.write_csv(output)),
            "json" => self
                .files
                .write(path, |output| self.ranking.write_json(output)),
            "log" => Err(Error::Usage(
                "to record a comparison, give its job a log".into(),
            )),
            _ => self
                .figure
                .save(&self.files.picture(path)?, &self.files.reporter),
        }
    }
}
