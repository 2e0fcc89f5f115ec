//! The four packers with the referee, from 10,000 to 100,000 to 1,000,000 pieces: on every
//! generator in the plane, on `uniform` in a strip and on sheets, and on steadily shrinking
//! squares in a strip. Arguments keep only the rows or columns that they name.

use boxwise_baselines as _;
use boxwise_core::{Container, Piece};
use boxwise_engine::{Contender, Run, Spacing};
use boxwise_streams::Generator;
use cpu_time::ThreadTime;

type Outcome<T> = Result<T, Box<dyn std::error::Error>>;

const NAMES: [&str; 4] = ["shelf", "skyline", "guillotine", "maxrects"];
const COUNTS: [usize; 3] = [10_000, 100_000, 1_000_000];

/// Squares from 500 down to 1, each a little smaller than the last.
fn shrinking_squares(count: usize) -> Vec<Piece> {
    let side = |index: usize| (5e6 - 499e4 * index as f64 / count as f64).round() / 1e4;
    (0..count)
        .map(side)
        .map(|side| Piece::clamped(side, side))
        .collect()
}

fn seconds(name: &str, pieces: Vec<Piece>, spacing: Spacing) -> Outcome<f64> {
    let mut run = Run::start(&Contender::plugin(name)?, spacing)?;
    let start = ThreadTime::now();
    for piece in pieces {
        run.place(piece)?;
    }
    Ok(start.elapsed().as_secs_f64())
}

fn main() -> Outcome<()> {
    let words = std::env::args()
        .skip(1)
        .filter(|word| !word.starts_with('-'));
    let (mut names, wanted): (Vec<_>, Vec<_>) = words.partition(|word| NAMES.contains(&&**word));
    if names.is_empty() {
        names = NAMES.map(String::from).into();
    }
    let uniform = Generator::find("uniform").ok_or("no such generator")?;
    let in_the_plane = Generator::ALL
        .iter()
        .map(|each| (each.name, Some(each), None));
    let rows = in_the_plane.chain([
        ("strip", Some(uniform), Some(Container::strip(1000.0)?)),
        (
            "sheets",
            Some(uniform),
            Some(Container::sheet(300.0, 200.0)?),
        ),
        ("shrinking-strip", None, Some(Container::strip(1000.0)?)),
    ]);
    println!("Each cell: times the time for each of the two steps (CPU seconds at 1,000,000).\n");
    println!(
        "| | {} |\n|---|{}",
        names.join(" | "),
        "--:|".repeat(names.len())
    );
    for (row, generator, container) in rows {
        if !wanted.is_empty() && wanted.iter().all(|word| word != row) {
            continue;
        }
        print!("| {row} |");
        for name in &names {
            // A machine's speed drifts, so the long run is set against short ones on either side.
            let spacing = Spacing::default().within(container);
            let mut runs = [const { Vec::new() }; 3];
            for size in [0, 0, 1, 2, 1, 0, 0] {
                let pieces = match generator {
                    Some(generator) => generator.start(COUNTS[size], 1).collect(),
                    None => shrinking_squares(COUNTS[size]),
                };
                runs[size].push(seconds(name, pieces, spacing)?);
            }
            let mean = |times: Vec<f64>| times.iter().sum::<f64>() / times.len() as f64;
            let [short, middle, long] = runs.map(mean);
            print!(" {:.1}, {:.1} ({long:.2}) |", middle / short, long / middle);
        }
        println!();
    }
    Ok(())
}
