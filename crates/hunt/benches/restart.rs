//! `cargo bench -p boxwise-hunt`: how many streams a second a hunt tries on the Python script of
//! `tui new-plugin`, with its declaration `restarts` and without.

use boxwise_core::Objective;
use boxwise_engine::{Contender, ProgramSettings};
use boxwise_hunt::{Hunt, Limits, Shapes};
use std::error::Error;
use std::time::{Duration, Instant};
use std::{env, fs};

const TEMPLATE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../tui/templates/packer.py");
const TIME: Duration = Duration::from_secs(10);

/// The rounds of `tui hunt` with its default flags, after the survey.
fn streams_a_second(script: &str) -> Result<f64, Box<dyn Error>> {
    let path = concat!(env!("CARGO_TARGET_TMPDIR"), "/packer.py");
    fs::write(path, script)?;
    let command = format!("exec:python3 '{path}'");
    let contender = Contender::parse(&command, ProgramSettings::default())?;
    let limits = Limits::new(Shapes::Any, 80);
    let mut hunt = Hunt::new(&contender, Objective::Perimeter, limits, 1)?;
    hunt.survey(&|| false);

    let before = hunt.tries();
    let start = Instant::now();
    while hunt.play_round(&|| start.elapsed() >= TIME) {}
    if !hunt.ratio().is_finite() {
        return Err("the script failed".into());
    }
    Ok((hunt.tries() - before) as f64 / start.elapsed().as_secs_f64())
}

fn main() -> Result<(), Box<dyn Error>> {
    // `cargo test --all-targets` runs benchmarks too, without this flag.
    if !env::args().any(|word| word == "--bench") {
        return Ok(());
    }
    let template = fs::read_to_string(TEMPLATE)?;
    let anew = streams_a_second(&template.replacen(" restarts", "", 1))?;
    let reused = streams_a_second(&template)?;
    println!("a process for each stream: {anew:.0} streams a second");
    println!(
        "with restarts: {reused:.0} streams a second, {:.1} times as many",
        reused / anew
    );
    Ok(())
}
