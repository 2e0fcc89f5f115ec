//! `pack --resume`: a packer gets its state back by placing the recorded pieces again.

use super::Job;
use crate::algorithms::{Chooser, version_change};
use crate::cli::PackArgs;
use crate::failure::{Failure, Outcome};
use crate::feed::{Feed, Input};
use crate::playback::{Loss, Recording};
use crate::tape::Tape;
use crate::text::{pieces, say};
use crate::track::Track;
use boxwise_engine::{Event, Run, Spacing};
use boxwise_log::Origin;
use boxwise_streams::Source;
use std::path::Path;

pub struct Past {
    pub track: Track,
    /// Whether the source starts with the recorded pieces.
    repeats: bool,
    /// Damage other than an early end, which may have cost placements.
    pub loss: Option<Loss>,
}

fn choose_run(recording: &Recording, algorithm: Option<&str>) -> Outcome<usize> {
    let only = (recording.tracks.len() == 1).then_some(0);
    let found = match algorithm {
        // A program may have moved since it was recorded.
        Some(text) if text.starts_with("exec:") => {
            recording.find(text).or(only.filter(|&run| recording.tracks[run].identity.is_program()))
        }
        Some(text) => recording.find(text),
        None => only,
    };
    found.ok_or_else(|| Failure::Usage(format!("--algo must name a recorded run to resume: {}", recording.run_names())))
}

fn check_spacing(args: &PackArgs, recorded: Spacing) -> Outcome {
    let asked = Spacing::new(args.spacing.padding.unwrap_or(recorded.padding()), args.spacing.snap || recorded.snaps());
    if asked == Ok(recorded) {
        return Ok(());
    }
    let (padding, snap) = (recorded.padding(), if recorded.snaps() { "with" } else { "without" });
    Err(Failure::Usage(format!("the recording was made with padding {padding} and {snap} --snap, and must go on so")))
}

pub(super) fn plan(args: &PackArgs, path: &Path) -> Outcome<Job> {
    let mut recording = Recording::load(path)?;
    let run = choose_run(&recording, args.algorithm.as_deref())?;
    let (track, mut header) = (recording.tracks.swap_remove(run), recording.header);
    check_spacing(args, header.spacing)?;
    let contender = Chooser::new(&args.programs).recorded(&track.identity, args.algorithm.as_deref())?;
    version_change(&track.identity, &contender).iter().for_each(|change| say(format_args!("note: {change}")));
    let loss = recording.loss.filter(|loss| {
        say(format_args!("note: {}", loss.message));
        !loss.is_cut
    });

    let was_stopped = !track.has_ended();
    let (input, repeats) = match Input::named(&args.source, header.spacing.snaps())? {
        Some(input) => {
            let is_same_source = matches!(input, Input::Feed(_)) && input.origin() == header.origin;
            (input, args.skip_recorded || (was_stopped && is_same_source))
        }
        None => {
            let options = args.source.reading.options(header.spacing.snaps());
            match if was_stopped { Feed::reopen(&header.origin, &options)? } else { None } {
                Some(feed) => (Input::Feed(feed), true),
                None => (Input::Feed(Feed::Tape(Origin::Described("nothing".into()), Tape::closed(Vec::new()))), false),
            }
        }
    };
    header.origin = if repeats {
        say(format_args!("note: skipping the first {} of {}, which the log has", pieces(track.len()), input.origin()));
        input.origin()
    } else if matches!(&input, Input::Feed(feed) if feed.adapts()) {
        return Err(Failure::Usage(
            "an adversary plays from the first piece, so it cannot follow recorded ones".into(),
        ));
    } else {
        Origin::Described(format!("{}, then {}", path.display(), input.origin()))
    };
    header.algorithms = vec![contender.identity().clone()];
    header.objective = args.objective.unwrap_or(header.objective);
    header.moved_to_origin |= args.origin;
    Ok(Job { contender, header, input, past: Some(Past { track, repeats, loss }) })
}

impl Past {
    /// Brings a fresh run, and the source if it repeats, to where the recording stopped.
    pub(super) fn restore(&self, run: &mut Run, source: &mut dyn Source) -> Outcome {
        for (index, event) in self.track.placed().enumerate() {
            let Event::Placed { arrival, placement } = event else { continue };
            if self.repeats && source.next_piece(run.tally().bounds())?.map(|again| again.piece) != Some(arrival.piece)
            {
                return Err(Failure::Usage(format!(
                    "the source does not start with the recorded pieces: piece {index} should be {}",
                    arrival.piece
                )));
            }
            let again = run.place(arrival.piece).map_err(|fault| Failure::Failed(format!("cannot resume: {fault}")))?;
            if again != placement {
                return Err(Failure::Failed(format!(
                    "cannot resume: piece {index} was recorded at {placement}, and {} now puts it at {again}",
                    self.track.identity
                )));
            }
        }
        Ok(())
    }
}
