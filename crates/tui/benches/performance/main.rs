//! `cargo bench -p boxwise -F bench`: the tables of docs/performance.md and docs/snug.md. A section's name
//! after `--` runs only that one.

mod growth;
mod peers;
mod pipeline;
mod plot;
mod process;
mod quality;
mod race;
mod scoring;
mod screen;
mod sheets;

use boxwise as _;
use std::error::Error;
use std::time::{Duration, Instant};

type Outcome<T = ()> = Result<T, Box<dyn Error>>;
type Section = fn() -> Outcome;

const SECTIONS: [(&str, Section); 7] = [
    ("peers", race::run),
    ("growth", growth::run),
    ("pipeline", pipeline::run),
    ("screen", screen::run),
    ("keys", screen::from_key_to_frame),
    ("quality", quality::run),
    ("sheets", sheets::run),
];

fn timed<T>(work: impl FnOnce() -> T) -> (Duration, T) {
    let start = Instant::now();
    let result = std::hint::black_box(work());
    (start.elapsed(), result)
}

fn main() -> Outcome {
    let words: Vec<String> = std::env::args()
        .skip(1)
        .filter(|word| !word.starts_with('-'))
        .collect();
    if let [role, algorithm, generator, count] = &words[..]
        && role == growth::CHILD
    {
        return growth::child(algorithm, generator, count.parse()?);
    }
    // `cargo test --all-targets` runs benchmarks too, without this flag.
    if !std::env::args().any(|word| word == "--bench") {
        return Ok(());
    }
    for (name, section) in SECTIONS
        .iter()
        .filter(|(name, _)| words.is_empty() || words.iter().any(|word| word == name))
    {
        println!("\n## {name}\n");
        section()?;
    }
    Ok(())
}
