//! Where the playhead wants to be, and how it moves by itself.

use std::fmt;
use std::time::{Duration, Instant};

const LADDER: [u32; 14] = [
    1, 2, 4, 8, 15, 30, 60, 150, 400, 1000, 4000, 15_000, 60_000, 250_000,
];
/// The most pieces that one frame takes in, which keeps the keys quick at any speed.
pub const STRIDE: usize = 50_000;
const COMFORTABLE_SECONDS: usize = 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Speed {
    PerSecond(u32),
    FlatOut,
}

impl Speed {
    pub fn of(per_second: u32) -> Self {
        if per_second == 0 {
            Self::FlatOut
        } else {
            Self::PerSecond(per_second)
        }
    }

    fn ladder() -> impl DoubleEndedIterator<Item = Self> {
        LADDER
            .into_iter()
            .map(Self::PerSecond)
            .chain([Self::FlatOut])
    }

    /// A speed at which the whole stream is comfortable to watch.
    pub fn suiting(total: usize) -> Self {
        let needed =
            Self::PerSecond(u32::try_from(total / COMFORTABLE_SECONDS).unwrap_or(u32::MAX));
        Self::ladder()
            .find(|&speed| speed >= needed)
            .unwrap_or(Self::FlatOut)
    }

    pub fn faster(self) -> Self {
        Self::ladder().find(|&speed| speed > self).unwrap_or(self)
    }

    pub fn slower(self) -> Self {
        Self::ladder().rfind(|&speed| speed < self).unwrap_or(self)
    }
}

impl fmt::Display for Speed {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::PerSecond(count) => write!(f, "{count}/s"),
            Self::FlatOut => f.write_str("flat out"),
        }
    }
}

pub struct Transport {
    pub speed: Speed,
    target: usize,
    is_playing: bool,
    /// When the latest piece was due.
    clock: Option<Instant>,
}

impl Transport {
    pub fn new(speed: Speed, target: usize, is_playing: bool) -> Self {
        Self {
            speed,
            target,
            is_playing,
            clock: None,
        }
    }

    pub fn target(&self) -> usize {
        self.target
    }

    pub fn is_playing(&self) -> bool {
        self.is_playing
    }

    pub fn pause_at(&mut self, step: usize) {
        *self = Self::new(self.speed, step, false);
    }

    pub fn play_from(&mut self, step: usize) {
        *self = Self::new(self.speed, step, true);
    }

    /// Moves the target on from `step`, and says when to call again. While the pieces asked for
    /// have not come, there is no such time: their arrival wakes the screen.
    pub fn advance(&mut self, step: usize, now: Instant) -> Option<Instant> {
        if !self.is_playing {
            return None;
        }
        let Speed::PerSecond(rate) = self.speed else {
            return (std::mem::replace(&mut self.target, step + STRIDE) != step + STRIDE)
                .then_some(now);
        };
        if step < self.target {
            return None;
        }
        let interval = Duration::from_secs_f64(1.0 / f64::from(rate)).max(Duration::from_nanos(1));
        // Time spent waiting for a slow packer or a pipe is not made up in a burst.
        let is_recent = |clock: &Instant| now - *clock < interval + Duration::from_millis(250);
        let clock = self
            .clock
            .filter(is_recent)
            .or(now.checked_sub(interval))
            .unwrap_or(now);
        let due = ((now - clock).as_nanos() / interval.as_nanos()) as u32;
        (self.target, self.clock) = (step + due as usize, Some(clock + interval * due));
        Some(if due > 0 { now } else { clock + interval })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn playing_keeps_its_rate_whatever_the_frames_do() {
        for (rate, frame) in [(1, 33), (30, 50), (4000, 33)] {
            let mut transport = Transport::new(Speed::PerSecond(rate), 0, true);
            let start = Instant::now();
            for milliseconds in (0..=3300).step_by(frame) {
                transport.advance(
                    transport.target(),
                    start + Duration::from_millis(milliseconds),
                );
            }
            assert!(
                transport.target().abs_diff(1 + rate as usize * 33 / 10) <= 1,
                "{rate}: {}",
                transport.target()
            );
        }
    }

    #[test]
    fn nothing_is_due_while_paused_or_starved() {
        assert_eq!(
            Transport::new(Speed::PerSecond(30), 5, false).advance(5, Instant::now()),
            None
        );
        assert_eq!(
            Transport::new(Speed::PerSecond(30), 5, true).advance(4, Instant::now()),
            None
        );
        assert_eq!(
            Transport::new(Speed::FlatOut, 4 + STRIDE, true).advance(4, Instant::now()),
            None
        );
    }
}
