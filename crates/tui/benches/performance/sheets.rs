//! Sheets used on the instances in the file `BOXWISE_BINS`, and the time for long lists.
//!
//! The file has an instance a line: class, count, index, the sheet's width and height, the best
//! known number of sheets without and with rotation, two numbers that are not used here, and then
//! each piece's width and height. A line that starts with `#` is a comment.

use crate::{Outcome, timed};
use boxwise_core::{Arrival, Container, Goal, Objective, Piece, Request};
use boxwise_engine::{Contender, Run, Spacing};
use boxwise_opt::plan::arrange;
use boxwise_opt::{Effort, Problem, solve};
use boxwise_streams::Random;
use rayon::prelude::*;
use std::time::Duration;

const ALGORITHMS: [&str; 2] = ["snug-trans", "snug-rot"];

struct Instance {
    sheet: Container,
    pieces: Vec<Piece>,
    /// Without and with rotation.
    best_known: [f64; 2],
}

impl Instance {
    fn parse(line: &str) -> Outcome<Self> {
        let numbers = line.split_whitespace().map(str::parse);
        let numbers = numbers.collect::<Result<Vec<f64>, _>>()?;
        let [
            _,
            count,
            _,
            width,
            height,
            fixed,
            turning,
            _,
            _,
            ref sides @ ..,
        ] = numbers[..]
        else {
            return Err(format!("too few numbers in {line:?}").into());
        };
        if sides.len() as f64 != 2.0 * count {
            return Err(format!("{} sides for {count} pieces", sides.len()).into());
        }
        let pieces = sides.chunks(2).map(|size| Piece::new(size[0], size[1]));
        Ok(Self {
            sheet: Container::sheet(width, height)?,
            pieces: pieces.collect::<Result<_, _>>()?,
            best_known: [fixed, turning],
        })
    }

    fn spacing(&self) -> Spacing {
        Spacing::default().within(self.sheet)
    }

    fn online(&self, snug: &Contender) -> Outcome<f64> {
        pack(snug, self.sheet, self.pieces.iter().copied())
    }

    fn largest_first(&self, snug: &Contender) -> Outcome<f64> {
        let today: Vec<_> = self.pieces.iter().copied().map(Arrival::from).collect();
        let arranged = arrange(snug, self.spacing(), Goal::Within(self.sheet), &[], &today);
        pack(snug, self.sheet, arranged.iter())
    }

    fn offline(&self, snug: &Contender) -> Outcome<f64> {
        let problem = Problem::new(&self.pieces, Objective::Area, snug.identity().rotation);
        let effort = Effort::time(Duration::from_secs(1));
        Ok(solve(&problem.within(self.spacing())?, effort).upper())
    }

    fn best_known(&self, snug: &Contender) -> Outcome<f64> {
        Ok(self.best_known[usize::from(snug.identity().rotation.is_allowed())])
    }
}

/// The number of sheets, with the referee's check.
fn pack(
    snug: &Contender,
    sheet: Container,
    pieces: impl Iterator<Item: Into<Request>>,
) -> Outcome<f64> {
    let mut run = Run::start(snug, Spacing::default().within(sheet))?;
    for piece in pieces {
        run.respond(piece.into())?;
    }
    Ok(run.tally().sheets() as f64)
}

type Method = fn(&Instance, &Contender) -> Outcome<f64>;
const METHODS: [(&str, Method); 4] = [
    ("snug, in the file's order", Instance::online),
    ("snug, `--largest-first`", Instance::largest_first),
    ("`opt`, 1 s each", Instance::offline),
    ("Best known", Instance::best_known),
];

fn count_sheets(text: &str) -> Outcome {
    let lines = text.lines().map(str::trim);
    let lines = lines.filter(|line| !line.is_empty() && !line.starts_with('#'));
    let instances = lines.map(Instance::parse).collect::<Outcome<Vec<_>>>()?;
    let count = instances.len();
    println!("| Sheets for {count} instances | No rotation | Rotation |\n|---|--:|--:|");
    for (title, method) in METHODS {
        print!("| {title} |");
        for name in ALGORITHMS {
            let snug = Contender::plugin(name)?;
            let sheets = |instance| method(instance, &snug).map_err(|error| error.to_string());
            let total: Result<f64, String> = instances.par_iter().map(sheets).sum();
            print!(" {} |", total?);
        }
        println!();
    }
    Ok(())
}

fn time_long_lists() -> Outcome {
    println!("| Sides from 1 to 100 | 10,000 pieces | 100,000 pieces | Sheets |");
    println!("|---|--:|--:|--:|");
    let mut random = Random::new(1);
    let mut side = || random.between(1, 100) as f64;
    let pieces: Vec<_> = (0..100_000)
        .map(|_| Piece::clamped(side(), side()))
        .collect();
    for name in ALGORITHMS {
        for side in [250.0, 20_000.0] {
            let (snug, sheet) = (Contender::plugin(name)?, Container::sheet(side, side)?);
            print!("| `{name}`, {side}x{side} |");
            let mut sheets = 0.0;
            for list in [&pieces[..10_000], &pieces] {
                let (elapsed, used) = timed(|| pack(&snug, sheet, list.iter().copied()));
                sheets = used?;
                print!(" {:.2} s |", elapsed.as_secs_f64());
            }
            println!(" {sheets} |");
        }
    }
    Ok(())
}

pub fn run() -> Outcome {
    match std::env::var_os("BOXWISE_BINS") {
        Some(path) => count_sheets(&std::fs::read_to_string(path)?)?,
        None => println!("Instances skipped: set BOXWISE_BINS to the full path of their file."),
    }
    println!();
    time_long_lists()
}
