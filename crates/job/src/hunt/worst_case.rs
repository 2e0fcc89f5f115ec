//! The stream that a search ends with: played once more, judged, saved and drawn.

use super::search::Search;
use crate::{Error, Outcome, Packed};
use boxwise_core::{Arrival, Guarantee, Listed, Objective, Placement, Ratio};
use boxwise_engine::{Contender, Event, Spacing};
use boxwise_export::picture::{Numbering, Panel};
use boxwise_export::text::floored;
use boxwise_hunt::{Counterexample, Finding, Proof, Violation};
use boxwise_log::{Header, Origin};
use boxwise_record::{Recorder, RunHistory, Score};

pub(super) struct WorstCase {
    arrivals: Vec<Arrival>,
    spacing: Spacing,
    objective: Objective,
    /// The packing that proves the ratio.
    offline: Option<Vec<Placement>>,
    /// Whether the search saw the algorithm fail on it.
    has_failed: bool,
}

impl WorstCase {
    pub(super) fn found(finding: Finding, objective: Objective) -> Self {
        Self {
            offline: finding.offline().map(Vec::from),
            has_failed: finding.proof == Proof::Fault,
            arrivals: finding.pieces.into_iter().map(Arrival::from).collect(),
            spacing: Spacing::default(),
            objective,
        }
    }

    pub(super) fn of_checks(example: &Counterexample, usual: Objective) -> Self {
        Self {
            arrivals: example.arrivals.clone(),
            spacing: example.spacing,
            objective: match example.violation {
                Violation::GuaranteeBroken { objective, .. } => objective,
                _ => usual,
            },
            offline: None,
            has_failed: false,
        }
    }
}

impl Search<'_> {
    /// Plays the stream in a new run, so that nothing that is reported rests on a reused process.
    pub(super) fn replay(&self, case: WorstCase, title: String) -> Outcome<Packed> {
        let play = |contender: &Contender| {
            let mut source = Listed::new(case.arrivals.clone());
            RunHistory::play(contender, &mut source, case.spacing)
        };
        let mut history = play(&self.contender)?;
        let rival = self.rival.as_ref().map(play).transpose()?;
        let runs = [&history].into_iter().chain(&rival);
        let identities = runs.map(|run| run.identity().clone()).collect();
        let mut header = Header::new(identities, case.objective, Origin::Described(title));
        header.spacing = case.spacing;
        if history.failure().is_none() {
            history.apply(Event::Finished {
                offline: case.offline,
            });
        }

        let goal = header.goal();
        let score = Score::of(&history, goal);
        let problem = (history.failure().map(String::from))
            .or_else(|| broken_guarantee(&self.contender, &history, &score))
            .or_else(|| rival.as_ref()?.failure().map(String::from))
            .or_else(|| {
                let name = history.identity();
                let message = format!("{name} failed on this stream once, but not when run again");
                case.has_failed.then_some(message)
            });
        let mut packed = Packed::new(history, score, header, self.files.clone());
        packed.is_worst_case = true;
        packed.contenders = [&self.contender]
            .into_iter()
            .chain(&self.rival)
            .cloned()
            .collect();
        packed.rival = rival.map(|run| {
            let score = Score::of(&run, goal);
            (run, score)
        });
        packed.fault = problem.map(Error::Failed);
        Ok(packed)
    }

    /// Writes the log and the pictures. The result outlives a failure to write either, which
    /// [`Packed::check`] then reports.
    pub(super) fn saved(&self, mut packed: Packed) -> Packed {
        let log = Recorder::save(&self.log, packed.header(), packed.runs()).map_err(Error::from);
        let drawn = packed.save_pictures(&self.job.pictures);
        packed.files.log = log.clone().unwrap_or_default();
        for error in log.err().into_iter().chain(drawn.err()) {
            match packed.fault {
                Some(_) => self.reporter().warn(error),
                None => packed.fault = Some(error),
            }
        }
        packed
    }
}

impl Packed {
    /// The algorithm's packing, beside the rival's or the best offline one.
    pub(crate) fn worst_case_panels(&self) -> Vec<Panel<'_>> {
        let other = match &self.rival {
            Some((run, score)) => Panel::online(run, score),
            None => Panel::best_offline(self.history(), self.score().goal, &[]),
        };
        let own = Panel::online(self.history(), self.score());
        vec![
            own.numbered(Numbering::WithSizes),
            other.numbered(Numbering::Numbers),
        ]
    }
}

fn broken_guarantee(contender: &Contender, history: &RunHistory, score: &Score) -> Option<String> {
    let is_broken = |guarantee: &Guarantee| matches!(guarantee.ratio, Ratio::Below(limit) if score.ratio().lower >= limit);
    let name = history.identity();
    if let Some(proved) = score.guarantee(history, contender).filter(is_broken) {
        return Some(format!(
            "this stream breaks the guarantee of {name}: {proved}"
        ));
    }
    let claim = score.claim(history).filter(is_broken)?;
    Some(format!(
        "this stream breaks the claimed guarantee of {name}: {claim}"
    ))
}

/// What the stream shows, in a few words.
pub(super) fn verdict(worst: &Packed) -> String {
    let ratio = worst.ratio().lower;
    let proved = format!("proved ratio at least {}", floored(ratio, 3));
    match worst.score().claim(worst.history()) {
        _ if worst.history().failure().is_some() => "the algorithm fails on this stream".into(),
        Some(claim) => format!("{proved}; it claims {claim}"),
        None => proved,
    }
}
