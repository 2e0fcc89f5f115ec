//! Our packers beside the peers, on the same streams. Only packing is timed; the referee looks afterwards.

use crate::peers::{GROWTH_PERCENTS, PEERS};
use crate::{Outcome, plot, timed};
use boxwise_core::{Objective, Piece, Placement, Rotation, registry};
use boxwise_engine::Referee;
use boxwise_streams::Generator;
use std::time::Duration;

const PIECES: usize = 10_000;
/// Where a peer's last growth step happens to land moves its density by several points.
const SEEDS: u64 = 8;
/// The plot shows the first. The peers take only whole sides.
const STREAMS: [&str; 4] = ["uniform", "log-uniform", "text", "squares"];
const TIME_FOR_EACH: Duration = Duration::from_millis(100);

#[derive(Clone)]
pub struct Entry {
    pub name: &'static str,
    /// A peer is credited with its densest growth step. This is the time of its fastest.
    pub fastest_step: Option<f64>,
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
    Some(Entry { name, fastest_step: None, nanoseconds, density: tally.density(), perimeter })
}

/// Every algorithm once, and every peer at each growth step.
fn race(pieces: &[Piece]) -> Outcome<Vec<Entry>> {
    let mut entries = Vec::new();
    for algorithm in registry::all()? {
        let pack = || {
            let (mut packer, mut placements) = (algorithm.start(&[]).ok()?, Vec::with_capacity(PIECES));
            pieces.iter().try_for_each(|&piece| packer.place(piece).map(|at| placements.push(at))).ok()?;
            Some(placements)
        };
        entries.push(measure(algorithm.name, pieces, algorithm.rotation, pack).ok_or(algorithm.name)?);
    }
    for (name, pack) in PEERS {
        let step = |percent| measure(name, pieces, Rotation::Forbidden, || pack(pieces, percent));
        let steps: Vec<_> = GROWTH_PERCENTS.into_iter().filter_map(step).collect();
        let fastest = steps.iter().map(|step| step.nanoseconds).reduce(f64::min);
        let densest = steps.into_iter().max_by(|a, b| a.density.total_cmp(&b.density));
        entries.extend(densest.map(|entry| Entry { fastest_step: fastest, ..entry }));
    }
    Ok(entries)
}

/// The geometric mean over the seeds on which the packer did not give up.
fn mean(runs: &[Entry]) -> Entry {
    let of = |value: fn(&Entry) -> f64| (runs.iter().map(|run| value(run).ln()).sum::<f64>() / runs.len() as f64).exp();
    Entry {
        name: runs[0].name,
        nanoseconds: of(|run| run.nanoseconds),
        fastest_step: runs[0].fastest_step.map(|_| of(|run| run.fastest_step.unwrap_or(run.nanoseconds))),
        density: of(|run| run.density),
        perimeter: of(|run| run.perimeter),
    }
}

pub fn run() -> Outcome {
    for stream in STREAMS {
        let generator = Generator::find(stream).ok_or("no such generator")?;
        let races = (1..=SEEDS).map(|seed| race(&generator.start(PIECES, seed).collect::<Vec<_>>()));
        let mut entries = races.collect::<Outcome<Vec<_>>>()?.concat();
        entries.sort_by_key(|entry| (entry.fastest_step.is_some(), entry.name));
        println!(
            "| {stream} | ns a piece | At its fastest step | Density | Perimeter / bound | Seeds |\n|---|--:|--:|--:|--:|--:|"
        );
        let mut means = Vec::new();
        for runs in entries.chunk_by(|a, b| a.name == b.name) {
            let Entry { name, nanoseconds, fastest_step, density, perimeter } = mean(runs);
            let fastest = fastest_step.map_or(String::new(), |time| format!("{time:.0}"));
            println!("| {name} | {nanoseconds:.0} | {fastest} | {density:.3} | {perimeter:.3} | {} |", runs.len());
            means.push(mean(runs));
        }
        if stream == STREAMS[0] {
            let path = std::env::var("BOXWISE_PLOT")
                .unwrap_or(concat!(env!("CARGO_TARGET_TMPDIR"), "/performance.svg").into());
            plot::density_against_time(&means, &path)?;
            println!("\nThe plot is in {path}");
        }
        println!();
    }
    Ok(())
}
