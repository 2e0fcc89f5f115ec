use crate::RunHistory;
use boxwise_core::{Bin, Edges, Placement, Rect};

/// The search for an offcut takes about n sqrt n steps, so a sheet with more pieces goes without.
const MOST_PIECES_FOR_AN_OFFCUT: usize = 200_000;

/// What is on one sheet, and what is left of it.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct SheetUse {
    /// How many pieces it holds.
    pub pieces: usize,
    /// The share of it that they cover.
    pub density: f64,
    /// The empty rectangle of greatest area that lies within the margins and keeps the padding to
    /// every piece, if there is any.
    pub offcut: Option<Rect>,
}

impl SheetUse {
    /// The use of each sheet when the run's first pieces are at `placements`. Empty without sheets.
    pub fn of(history: &RunHistory, placements: &[Placement]) -> Vec<Self> {
        let spacing = history.spacing();
        let Some(bin) = spacing.bin().filter(|bin| bin.has_sheets()) else {
            return Vec::new();
        };
        let mut sheets: Vec<(f64, Vec<Edges>)> = Vec::new();
        for (index, (&piece, placement)) in history.pieces().iter().zip(placements).enumerate() {
            let sheet = placement.sheet as usize;
            sheets.resize_with(sheets.len().max(sheet + 1), Default::default);
            let (x, y) = (bin.steps_to(placement.x), bin.steps_to(placement.y));
            let padded = placement.rect(spacing.pad(piece).unwrap_or(piece));
            sheets[sheet].0 += history
                .outline(index)
                .map_or(piece.area(), |outline| outline.polygon().area());
            sheets[sheet].1.push(Edges::of(&Rect { x, y, ..padded }));
        }
        let [width, height] = [bin.width, bin.height]
            .map(|side| bin.grid.length(side - bin.padding + 2.0 * bin.margin));
        let measure = |(area, taken): (f64, Vec<Edges>)| Self {
            pieces: taken.len(),
            density: (area / (width * height)).min(1.0),
            offcut: (taken.len() <= MOST_PIECES_FOR_AN_OFFCUT)
                .then(|| largest_offcut(&taken, bin))
                .flatten(),
        };
        sheets.into_iter().map(measure).collect()
    }
}

/// Sweeps from left to right with the empty rectangles that reach the sweep line and cannot grow
/// up, down or left. A piece's left edge ends those that meet it; its right edge starts a new one.
fn largest_offcut(taken: &[Edges], bin: Bin) -> Option<Rect> {
    let sides = |piece: &Edges| [(piece.low[0], true, *piece), (piece.high[0], false, *piece)];
    let mut stops: Vec<_> = taken.iter().flat_map(sides).collect();
    stops.sort_by(|a, b| a.0.total_cmp(&b.0).then(a.1.cmp(&b.1)));

    let reaching = |left: f64, bottom: f64, top: f64| Edges {
        low: [left, bottom],
        high: [bin.width, top],
    };
    let mut open = vec![reaching(0.0, 0.0, bin.height)];
    let mut best = Edges::default();
    let mut offer = |empty: Edges, right: f64| {
        let usable = Edges {
            high: [right - bin.padding, empty.high[1] - bin.padding],
            ..empty
        };
        if usable.area() > best.area() {
            best = usable;
        }
    };
    for (x, is_left_edge, piece) in stops {
        let (bottom, top) = (piece.low[1], piece.high[1]);
        let mut begun = Vec::new();
        if is_left_edge {
            for ended in open.extract_if(.., |empty| empty.overlaps(&piece)) {
                offer(ended, x);
                begun.push(reaching(ended.low[0], ended.low[1], bottom));
                begun.push(reaching(ended.low[0], top, ended.high[1]));
            }
        } else {
            let below = open
                .iter()
                .filter(|empty| empty.high[1] == bottom)
                .map(|empty| empty.low[1]);
            let above = open
                .iter()
                .filter(|empty| empty.low[1] == top)
                .map(|empty| empty.high[1]);
            begun.push(reaching(
                x,
                below.fold(bottom, f64::min),
                above.fold(top, f64::max),
            ));
        }
        for empty in begun.into_iter().filter(Edges::has_area) {
            if !open.iter().any(|other| other.contains(&empty)) {
                open.retain(|other| !empty.contains(other));
                open.push(empty);
            }
        }
    }
    open.into_iter().for_each(|empty| offer(empty, bin.width));
    let Rect {
        x,
        y,
        width,
        height,
    } = best.rect();
    let [x, y] = [x, y].map(|steps| bin.position(steps));
    let [width, height] = [width, height].map(|steps| bin.grid.length(steps));
    best.has_area().then_some(Rect::new(x, y, width, height))
}

#[cfg(test)]
mod tests {
    use super::*;
    use boxwise_core::Container;
    use boxwise_streams::Random;

    #[test]
    fn the_sweep_finds_the_area_that_trying_every_rectangle_does() {
        let bin = Bin::of(Container::sheet(9.0, 8.0).unwrap(), 0.0);
        let mut random = Random::new(1);
        let edges = |low: [usize; 2], high: [usize; 2]| {
            let [low, high] = [low, high].map(|pair| pair.map(|edge| bin.grid.steps(edge as f64)));
            Edges { low, high }
        };
        for tries in 0..200 {
            let mut taken: Vec<Edges> = Vec::new();
            for _ in 0..tries % 40 {
                let low = [random.below(9), random.below(8)];
                let high = [
                    (low[0] + random.between(1, 4)).min(9),
                    (low[1] + random.between(1, 4)).min(8),
                ];
                let piece = edges(low, high);
                taken.extend(
                    taken
                        .iter()
                        .all(|other| !other.overlaps(&piece))
                        .then_some(piece),
                );
            }
            let spans = |side: usize| {
                (0..side).flat_map(move |low| (low + 1..=side).map(move |high| (low, high)))
            };
            let all = spans(9).flat_map(|x| spans(8).map(move |y| edges([x.0, y.0], [x.1, y.1])));
            let empty =
                all.filter(|candidate| taken.iter().all(|piece| !piece.overlaps(candidate)));
            let expected = empty.map(|empty| empty.area() / 1e12).fold(0.0, f64::max);
            let found = largest_offcut(&taken, bin).map_or(0.0, |rect| rect.width * rect.height);
            assert_eq!(found, expected, "{taken:?}");
        }
    }
}
