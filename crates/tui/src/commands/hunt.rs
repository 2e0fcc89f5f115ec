//! `tui hunt`: a local search for the stream with the greatest ALG / (an offline packing's cost).

use super::rounds::{Clock, Length, floored};
use crate::algorithms::Chooser;
use crate::failure::{Failure, Outcome};
use crate::output::files::{check_outputs, replay_hint};
use crate::output::picture::{Panel, Pictures};
use crate::output::text::{counted, say};
use crate::output::{Format, Number, console, print, print_run, summary};
use boxwise_core::{Objective, Ratio};
use boxwise_engine::{Contender, Event, Spacing};
use boxwise_hunt::{Finding, Hunt, Limits, Proof};
use boxwise_log::{Header, Origin};

use boxwise_record::{Destination, Recorder, RunHistory, Score};
use boxwise_streams::Listed;
use std::time::Duration;

/// However short the hunt, the generators get this long, so that it is not behind them.
const LEAST_SURVEY_TIME: Duration = Duration::from_secs(60);
const LEAST_SHRINKING_TIME: Duration = Duration::from_secs(1);

pub struct Job {
    pub algorithm: Option<String>,
    pub chooser: Chooser,
    pub objective: Option<Objective>,
    pub length: Length,
    pub seed: u64,
    pub limits: Limits,
    pub format: Format,
    pub log: Destination,
    pub pictures: Pictures,
}

pub fn hunt(job: &Job) -> Outcome {
    let chooser = job.chooser.silent();
    let contender = chooser.one(job.algorithm.as_deref(), Spacing::default())?;
    check_outputs(
        [],
        &[vec![job.log.clone()], job.pictures.destinations()].concat(),
    )?;
    let objective = job.objective.unwrap_or(contender.objective());

    let mut clock = Clock::start(job.length, "hunting")?;
    let mut hunt = Hunt::new(&contender, objective, job.limits, job.seed)?;
    let has_surveyed = hunt.survey(&|| clock.is_interrupted() || clock.is_over(LEAST_SURVEY_TIME));
    loop {
        let finding = match hunt.ratio() {
            f64::INFINITY => "a stream that makes it fail".into(),
            ratio => format!("ratio at least {}", floored(ratio, 3)),
        };
        clock.show(hunt.rounds(), hunt.ratio(), finding);
        if !(clock.allows_more_than(hunt.rounds()) && hunt.play_round(&|| clock.must_stop())) {
            break;
        }
    }
    let worst = hunt.finish(|| clock.is_over(LEAST_SHRINKING_TIME));
    clock.clear();

    let effort = match hunt.rounds() {
        0 => format!("{} tried", counted(hunt.tries() as usize, "stream")),
        rounds => counted(rounds as usize, "round"),
    };
    let origin = Origin::Described(format!("hunt, seed {}, {effort}", job.seed));
    let header = Header::new(vec![contender.identity().clone()], objective, origin);
    let reported = report(job, &contender, &history(&contender, worst)?, &header);
    if reported.is_ok() && hunt.needs_longer() && !clock.is_interrupted() {
        let sign = match hunt.rounds() {
            0 if !has_surveyed => "it has not yet tried every generator",
            0 => "it has not finished its first round",
            _ => "the ratio was still rising",
        };
        say(format_args!(
            "note: the hunt needs longer: {sign}. Try {}",
            clock.longer()
        ));
    }
    reported
}

/// The run on the worst stream, ending with the offline packing that proves its ratio.
fn history(contender: &Contender, worst: Finding) -> Outcome<RunHistory> {
    let mut history = RunHistory::play(
        contender,
        &mut Listed::new(worst.pieces),
        Spacing::default(),
    )?;
    if let (Proof::Ratio { offline, .. }, None) = (worst.proof, history.failure()) {
        history.apply(Event::Finished {
            offline: Some(offline),
        });
    }
    Ok(history)
}

fn report(job: &Job, contender: &Contender, history: &RunHistory, header: &Header) -> Outcome {
    let log = Recorder::save(&job.log, header, [history])?;

    let score = Score::of(history, header.goal());
    match job.format {
        Format::Json => print_run(history, &score, &Default::default(), Format::Json)?,
        _ => history.arrivals().try_for_each(|each| {
            print(format_args!(
                "{} {}",
                Number(each.piece.width()),
                Number(each.piece.height())
            ))
        })?,
    }
    summary(history, &score, &Default::default())
        .iter()
        .for_each(say);
    say(format_args!(
        "{}: proved ratio at least {}",
        header.origin,
        floored(score.ratio().lower, 3)
    ));
    log.iter().for_each(|path| say(replay_hint(path)));
    let notes = job.pictures.save(|| {
        vec![
            Panel::online(history, &score),
            Panel::best_offline(history, score.goal, &[]),
        ]
    })?;
    console::reporter().notes(notes);

    let broken = score
        .guarantee(history, contender)
        .filter(|each| matches!(each.ratio, Ratio::Below(limit) if score.ratio().lower >= limit));
    let broken = broken.map(|guarantee| {
        format!(
            "this stream breaks the guarantee of {}: {guarantee}",
            history.identity()
        )
    });
    history
        .failure()
        .map(String::from)
        .or(broken)
        .map_or(Ok(()), |message| Err(Failure::Failed(message)))
}
