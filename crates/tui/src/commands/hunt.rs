//! What `tui hunt` and `tui attack` print.

use crate::failure::Outcome;
use crate::output::files::replay_hint;
use crate::output::text::say;
use crate::output::{Format, Number, print};
use boxwise_job::{Attacked, Hunted, Packed};
use std::io;

pub fn report_hunt(hunted: &Hunted, format: Format) -> Outcome {
    let printed = match format {
        Format::Json => hunted
            .write_json(&mut io::stdout().lock())
            .map_err(Into::into),
        _ => hunted.worst().history().arrivals().try_for_each(|each| {
            let [width, height] = [each.piece.width(), each.piece.height()].map(Number);
            print(format_args!("{width} {height}"))
        }),
    };
    conclude(hunted.worst(), &hunted.summary()).and(printed)
}

pub fn report_attack(attacked: &Attacked, format: Format) -> Outcome {
    let printed = match format {
        Format::Json => attacked
            .write_json(&mut io::stdout().lock())
            .map_err(Into::into),
        _ => print(attacked.table()),
    };
    conclude(attacked.worst(), &attacked.summary()).and(printed)
}

fn conclude(worst: &Packed, summary: &[String]) -> Outcome {
    for line in summary {
        say(line);
    }
    if let Some(path) = worst.log() {
        say(replay_hint(path));
    }
    // A program's standard error is not passed on during a search.
    for line in worst.history().error_output().unwrap_or_default().lines() {
        say(line.replace('\t', "    "));
    }
    worst.check()
}
