//! From 100,000 to 1,000,000 pieces, with the referee's check. Each run has a process of its own.

use crate::process::usage;
use crate::{OURS, Outcome, timed};
use boxwise_core::Piece;
use boxwise_engine::{Contender, Run, Spacing};
use boxwise_streams::Generator;
use std::process::Command;

pub const CHILD: &str = "growth-child";
const REPEATS: usize = 3;

pub fn child(algorithm: &str, generator: &str, count: usize) -> Outcome {
    let pieces: Vec<Piece> = Generator::find(generator).ok_or("no such generator")?.start(count, 1).collect();
    let mut run = Run::start(&Contender::plugin(algorithm)?, Spacing::default())?;
    let (elapsed, result) = timed(|| pieces.iter().try_for_each(|&piece| run.place(piece).map(drop)));
    result?;
    print!("{}", elapsed.as_secs_f64());
    Ok(())
}

/// The least seconds and megabytes of a few runs.
fn cost(algorithm: &str, generator: &str, count: usize) -> Outcome<(f64, f64)> {
    (0..REPEATS).try_fold((f64::INFINITY, f64::INFINITY), |(seconds, megabytes), _| {
        let usage =
            usage(Command::new(std::env::current_exe()?).args([CHILD, algorithm, generator, &count.to_string()]))?;
        Ok((seconds.min(usage.printed.parse()?), megabytes.min(usage.megabytes)))
    })
}

pub fn run() -> Outcome {
    println!("Each cell: times the time / times the peak memory (seconds at 1,000,000).\n");
    println!("| | {} |\n|---|{}", OURS.map(|name| format!("`{name}`")).join(" | "), "--:|".repeat(OURS.len()));
    for generator in Generator::ALL {
        print!("| {} |", generator.name);
        for algorithm in OURS {
            let (small, large) =
                (cost(algorithm, generator.name, 100_000)?, cost(algorithm, generator.name, 1_000_000)?);
            print!(" {:.1} / {:.1} ({:.2}) |", large.0 / small.0, large.1 / small.1, large.0);
        }
        println!();
    }
    Ok(())
}
