//! Refuses work that cannot fit in memory, since a failed allocation would abort the process.

use std::fs;

/// What a piece costs at the peak, in address space: its history, the referee's index, the offline
/// search, and the slack of vectors that double.
const PEAK_BYTES: usize = 256;
/// The part of that which a placed piece already holds.
const HELD_BYTES: usize = 96;
/// Fewer pieces fit wherever the program starts at all.
const STRIDE: usize = 1 << 16;

/// The pieces would need more memory than this process can get.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error(
    "not enough memory: {pieces} pieces need about {} MB, which this process cannot get",
    pieces.saturating_mul(*bytes_each) / 1_000_000
)]
pub struct OutOfMemory {
    pieces: usize,
    bytes_each: usize,
}

/// Checks that there is room to pack and score `total` pieces, of which `held` are in memory.
pub fn check(held: usize, total: usize) -> Result<(), OutOfMemory> {
    check_room(total, PEAK_BYTES, held.saturating_mul(HELD_BYTES))
}

/// Checks that there is room for so many pieces of `bytes_each`, of which `held_bytes` are taken.
pub fn check_room(pieces: usize, bytes_each: usize, held_bytes: usize) -> Result<(), OutOfMemory> {
    let needed = pieces.saturating_mul(bytes_each).saturating_sub(held_bytes);
    let fits = || can_reserve(needed) && free_bytes().is_none_or(|free| needed <= free);
    if pieces < STRIDE || fits() {
        Ok(())
    } else {
        Err(OutOfMemory { pieces, bytes_each })
    }
}

/// The same for a stream of unknown length. Call it for each piece; it looks only now and then.
#[inline]
pub fn check_growing(held: usize) -> Result<(), OutOfMemory> {
    if held.is_multiple_of(STRIDE) && held > 0 {
        check(held, held + STRIDE)
    } else {
        Ok(())
    }
}

/// Untouched pages cost nothing, so this only asks the system whether it would grant them.
fn can_reserve(bytes: usize) -> bool {
    let mut trial = Vec::<u8>::new();
    let is_granted = trial.try_reserve_exact(bytes).is_ok();
    std::hint::black_box(&trial);
    is_granted
}

/// Linux grants more than it has, and kills the process later, so it is asked what is really free.
fn free_bytes() -> Option<usize> {
    let report = fs::read_to_string("/proc/meminfo").ok()?;
    let kilobytes = |key: &str| -> Option<usize> {
        let line = report.lines().find_map(|line| line.strip_prefix(key))?;
        line.split_whitespace().next()?.parse().ok()
    };
    let system = (kilobytes("MemAvailable:")? + kilobytes("SwapFree:")?).saturating_mul(1024);
    let group = fs::read_to_string("/sys/fs/cgroup/memory.max").ok();
    Some(
        group
            .and_then(|limit| limit.trim().parse().ok())
            .map_or(system, |limit| system.min(limit)),
    )
}

#[cfg(test)]
mod tests {
    #[test]
    fn only_the_impossible_is_refused() {
        assert_eq!(super::check(0, 100_000), Ok(()));
        assert!(
            super::check(0, usize::MAX / 300)
                .unwrap_err()
                .to_string()
                .contains("memory")
        );
    }
}
