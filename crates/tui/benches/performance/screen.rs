//! Frames and seeks in a replay of 1,000,000 pieces at 200x60, drawn to a buffer, and the
//! time from a key to its frame with 100,000.
//!
//! A frame in pixels has cells of 10x20, and includes encoding all of it as sixels.

use crate::pipeline::tui;
use crate::process::usage;
use crate::{Outcome, timed};
use boxwise::Offscreen;
use boxwise_streams::Random;
use crossterm::event::KeyCode;
use std::time::Duration;

const PIECES: usize = 1_000_000;
const PLACED: usize = 100_000;
const SAMPLES: usize = 40;
const ATTEMPTS: usize = 5;

/// The median and the worst, in milliseconds.
fn summarized(mut times: Vec<Duration>) -> String {
    times.sort();
    let [median, worst] = [times.len() / 2, times.len() - 1].map(|at| times[at].as_secs_f64());
    format!("{:.1} | {:.1}", 1e3 * median, 1e3 * worst)
}

fn median_and_worst(mut sample: impl FnMut() -> bool) -> Outcome<String> {
    let time = |_| {
        Some(timed(&mut sample))
            .filter(|(_, drew)| *drew)
            .map(|(time, _)| time)
    };
    let times = (0..SAMPLES).map(time).collect::<Option<_>>();
    Ok(summarized(times.ok_or("a frame failed")?))
}

pub fn run() -> Outcome {
    let folder = tempfile::tempdir()?;
    println!(
        "| Recording | Frame, median ms | Worst | Seek and frame, median ms | Worst | \
         In pixels, median ms | Worst |\n|---|--:|--:|--:|--:|--:|--:|"
    );
    for (algorithm, generator) in [
        ("brick-trans", "uniform"),
        ("snug-trans", "slivers"),
        ("dynbox-opt", "log-uniform"),
    ] {
        usage(&mut tui(
            folder.path(),
            &format!("pack --gen {generator} -n {PIECES} --algo {algorithm} --log log --force"),
        ))?;
        let mut screen = Offscreen::replay(&folder.path().join("log"), (200, 60))
            .ok_or("the log did not open")?;
        screen.seek(PIECES);
        let frames = median_and_worst(|| screen.frame().is_some())?;
        let mut random = Random::new(1);
        let seeks = median_and_worst(|| {
            screen.seek(random.between(PIECES / 2, PIECES));
            screen.frame().is_some()
        })?;
        screen.seek(PIECES);
        screen.use_pixels();
        let pixels = median_and_worst(|| screen.encoded_frame().is_some())?;
        println!("| `{algorithm}` on {generator} | {frames} | {seeks} | {pixels} |");
    }
    Ok(())
}

/// Each sample takes some keys as the event loop does, flushes the log, and draws one frame.
fn time_keys(name: &str, screen: &mut Offscreen, keys: &[KeyCode]) -> Outcome {
    let times = median_and_worst(|| {
        keys.iter().all(|&key| screen.press(key).is_some()) && screen.frame().is_some()
    })?;
    println!("| {name} | {times} |");
    Ok(())
}

pub fn from_key_to_frame() -> Outcome {
    use KeyCode::{Backspace, Char, Enter, Left};
    let folder = tempfile::tempdir()?;
    let folder = folder.path();
    println!("| With {PLACED} pieces placed | Key to frame, median ms | Worst |\n|---|--:|--:|");
    let pack = format!("pack --gen uniform -n {PLACED} --log log --force");
    usage(&mut tui(folder, &pack))?;
    let mut screen = Offscreen::replay(&folder.join("log"), (200, 60)).ok_or("no log")?;
    screen.seek(PLACED);
    screen.settle();
    time_keys("Step back", &mut screen, &[Left])?;
    time_keys("Select a piece", &mut screen, &[Char('[')])?;
    time_keys("Pan", &mut screen, &[Char('h')])?;

    let mut game = Offscreen::adversary(&folder.join("game"), (200, 60)).ok_or("no game")?;
    for sign in format!("3x2*{PLACED}").chars() {
        game.press(Char(sign));
    }
    game.press(Enter);
    game.settle();
    let send = [Char('1'), Char('x'), Char('1'), Enter];
    time_keys("Send a piece as the adversary", &mut game, &send)?;
    game.settle();
    time_keys("Take a move back", &mut game, &[Backspace])?;
    // A sample would be too quick if the pieces were not all placed again before it.
    let mut times = Vec::new();
    for _ in 0..ATTEMPTS {
        game.settle();
        let (time, _) =
            timed(|| send.iter().all(|&key| game.press(key).is_some()) && game.frame().is_some());
        times.push(time);
        game.settle();
        game.press(Backspace);
    }
    println!("| Begin a new attempt | {} |", summarized(times));
    Ok(())
}
