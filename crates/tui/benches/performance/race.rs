//! Our packers beside the peers, on the same streams. Only packing is timed; the referee looks afterwards.

use crate::peers::{GROWTH_PERCENTS, PEERS};
use crate::{Outcome, plot, timed};
use boxwise_core::{Objective, Piece, Placement, Rotation, registry};
use boxwise_engine::Referee;
use boxwise_streams::Generator;
use std::time::Duration;

const PIECES: usize = 10_000;
/// The plot shows the first. The peers take only whole sides.
const STREAMS: [&str; 4] = ["uniform", "log-uniform", "text", "squares"];
const TIME_FOR_EACH: Duration = Duration::from_millis(400);

#[derive(Clone)]
pub struct Entry {
    pub name: &'static str,
    /// A peer's growth step.
    pub percent: Option<i32>,
    pub nanoseconds: f64,
    pub density: f64,
    perimeter: f64,
}

/// The best time of at least three runs. Nothing if the packer gives up or overlaps.
fn measure(
    name: &'static str,
    pieces: &[Piece],
    rotation: Rotation,
    pack: impl Fn() -> Option<Vec<Placement>>,
) -> Option<Entry> {
    let (mut best, placements) = timed(&pack);
    let tally = Referee::check_all(pieces.iter().copied().zip(placements?), rotation).ok()?;
    for _ in 0..(TIME_FOR_EACH.div_duration_f64(best) as usize).max(2) {
        best = best.min(timed(&pack).0);
    }
    let (nanoseconds, perimeter) =
        (best.as_nanos() as f64 / PIECES as f64, tally.ratio_to_bound(Objective::Perimeter, rotation));
    Some(Entry { name, percent: None, nanoseconds, density: tally.density(), perimeter })
}

pub fn run() -> Outcome {
    for stream in STREAMS {
        let pieces: Vec<_> = Generator::find(stream).ok_or("no such generator")?.start(PIECES, 1).collect();
        let mut entries = Vec::new();
        for algorithm in registry::all()? {
            let pack = || {
                let (mut packer, mut placements) = (algorithm.start(&[]).ok()?, Vec::with_capacity(PIECES));
                pieces.iter().try_for_each(|&piece| packer.place(piece).map(|at| placements.push(at))).ok()?;
                Some(placements)
            };
            entries.push(measure(algorithm.name, &pieces, algorithm.rotation, pack).ok_or(algorithm.name)?);
        }
        for ((name, pack), percent) in PEERS.into_iter().flat_map(|peer| GROWTH_PERCENTS.map(|percent| (peer, percent)))
        {
            let entry = measure(name, &pieces, Rotation::Forbidden, || pack(&pieces, percent));
            entries.extend(entry.map(|entry| Entry { percent: Some(percent), ..entry }));
        }
        print(stream, &entries);
        if stream == STREAMS[0] {
            let path = std::env::var("BOXWISE_PLOT")
                .unwrap_or(concat!(env!("CARGO_TARGET_TMPDIR"), "/performance.svg").into());
            plot::density_against_time(&entries, &path)?;
            println!("The plot is in {path}\n");
        }
    }
    Ok(())
}

/// A peer is credited with its densest growth step; the time of its fastest is given too.
fn print(stream: &str, entries: &[Entry]) {
    println!("| {stream}, {PIECES} pieces | ns a piece | Density | Perimeter / bound |\n|---|--:|--:|--:|");
    for steps in entries.chunk_by(|a, b| a.name == b.name) {
        let Some(best) = steps.iter().max_by(|a, b| a.density.total_cmp(&b.density)) else { continue };
        let fastest = steps.iter().map(|step| step.nanoseconds).fold(f64::INFINITY, f64::min);
        let (name, time) = match best.percent {
            Some(percent) => {
                (format!("{}, {percent} % steps", best.name), format!("{:.0} (fastest {fastest:.0})", best.nanoseconds))
            }
            None => (format!("`{}`", best.name), format!("{:.0}", best.nanoseconds)),
        };
        println!("| {name} | {time} | {:.3} | {:.3} |", best.density, best.perimeter);
    }
    for (name, _) in PEERS.iter().filter(|(name, _)| entries.iter().all(|entry| entry.name != *name)) {
        println!("| {name} | no valid packing | | |");
    }
    println!();
}
