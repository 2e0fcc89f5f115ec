//! Fits snug's weights, on generated streams or on the files in a folder.
//!
//! ```text
//! cargo run --release -p boxwise-snug --example fit -- [FOLDER] [--rotate] [--strip]
//! ```
//!
//! Each trial packs one stream twice, with all weights pushed at random one way and then the
//! opposite way. The weights then move towards the side that packed better. One trial says next to
//! nothing, since any change reshuffles the whole packing, so it takes tens of thousands.

mod lesson;
mod score;

use boxwise_core::Rotation;
use boxwise_snug::fitting::Weights;
use boxwise_streams::Random;
use clap::Parser;
use lesson::Lessons;
use rayon::prelude::*;
use score::{Score, Set, Task};
use std::path::PathBuf;
use std::process::ExitCode;

/// A trial multiplies or divides each weight by `e` to this power.
const PUSH: f64 = 0.3;
const TRIALS_A_ROUND: u64 = 200;
/// Turns the score's slope into a step, in the logarithm of a weight.
const LEARNING_RATE: f64 = 10.0;
/// One wild stream must not decide a round.
const GREATEST_DIFFERENCE: f64 = 0.1;

/// Fits snug's weights, starting from those in use, and prints them as Rust.
#[derive(Parser)]
struct Arguments {
    /// A folder of files that `tui pack` reads (default: generated streams)
    folder: Option<PathBuf>,
    /// Let pieces turn
    #[arg(long)]
    rotate: bool,
    /// Fit the weights for a strip
    #[arg(long)]
    strip: bool,
    /// How many rounds of 200 trials
    #[arg(long, default_value_t = 200, value_parser = clap::value_parser!(u32).range(1..))]
    rounds: u32,
    /// How many fresh streams judge the result
    #[arg(long, default_value_t = 4000, value_parser = clap::value_parser!(u32).range(1..))]
    checks: u32,
    /// The same seed gives the same streams
    #[arg(long, default_value_t = 1)]
    seed: u64,
}

/// The weights, each multiplied by `e` to the power of its shift.
fn shifted(mut weights: Weights, shifts: impl IntoIterator<Item = f64>) -> Weights {
    for ((_, weight), shift) in weights.named().into_iter().zip(shifts) {
        *weight *= shift.exp();
    }
    weights
}

/// One estimate of the score's slope along the logarithm of each weight.
fn trial(task: Task, lessons: &Lessons, mut weights: Weights, seed: u64) -> Vec<f64> {
    let mut random = Random::new(seed);
    let lesson = lessons.draw(&mut random);
    let signs = weights
        .named()
        .into_iter()
        .map(|_| [-1.0, 1.0][random.below(2)]);
    let signs: Vec<f64> = signs.collect();
    let [up, down] = [PUSH, -PUSH].map(|push| {
        let pushed = shifted(weights, signs.iter().map(|sign| sign * push));
        task.score(pushed, &lesson).merit()
    });
    let difference = (up - down).clamp(-GREATEST_DIFFERENCE, GREATEST_DIFFERENCE);
    let slope = |sign: &f64| sign * difference / (2.0 * PUSH);
    signs.iter().map(slope).collect()
}

/// Returns the mean of the second half of the rounds, which is steadier than the last one.
fn fit(
    task: Task,
    lessons: &Lessons,
    rounds: u32,
    seeds: &mut impl Iterator<Item = u64>,
) -> Weights {
    let mut start = task.weights_in_use();
    let mut shifts = vec![0.0; start.named().len()];
    let (mut mean, averaged) = (shifts.clone(), rounds.div_ceil(2));
    for round in 1..=rounds {
        let weights = shifted(start, shifts.iter().copied());
        let seeds: Vec<u64> = seeds.take(TRIALS_A_ROUND as usize).collect();
        let trials = seeds
            .into_par_iter()
            .map(|seed| trial(task, lessons, weights, seed));
        for slopes in trials.collect::<Vec<_>>() {
            for (shift, slope) in shifts.iter_mut().zip(slopes) {
                *shift += LEARNING_RATE * slope / TRIALS_A_ROUND as f64;
            }
        }
        if rounds - round < averaged {
            for (mean, shift) in mean.iter_mut().zip(&shifts) {
                *mean += shift / f64::from(averaged);
            }
        }
        if round % rounds.div_ceil(10) == 0 {
            eprintln!("round {round} of {rounds}");
        }
    }
    shifted(start, mean)
}

fn main() -> ExitCode {
    let arguments = Arguments::parse();
    let lessons = match arguments.folder.as_deref().map(Lessons::read) {
        None => Lessons::Generated,
        Some(Ok(lessons)) => lessons,
        Some(Err(error)) => {
            eprintln!("error: {error}");
            return ExitCode::FAILURE;
        }
    };
    let task = Task {
        rotation: Rotation::allowed_if(arguments.rotate),
        set: if arguments.strip {
            Set::Strip
        } else {
            Set::Box
        },
    };
    let mut seeds = (0..).map(|count| arguments.seed.rotate_left(32).wrapping_add(count));
    let mut fitted = fit(task, &lessons, arguments.rounds, &mut seeds);

    let seeds: Vec<u64> = seeds.take(arguments.checks as usize).collect();
    println!(
        "// On {} streams that had no part in the fitting:",
        seeds.len()
    );
    for (title, weights) in [("in use", task.weights_in_use()), ("fitted", fitted)] {
        let score = |&seed: &u64| task.score(weights, &lessons.draw(&mut Random::new(seed)));
        let scores: Vec<Score> = seeds.par_iter().map(score).collect();
        println!("// {title}: {}", Score::mean(&scores));
    }
    for (name, weight) in fitted.named() {
        println!("{name}: {weight:.4},");
    }
    ExitCode::SUCCESS
}
