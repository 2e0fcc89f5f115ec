//! The number and size of every piece of a worst case, whose slivers have no room for any text.

use super::labels;
use super::surface::{INK, Stroke, Surface, Type, WHITE, centre_of};
use crate::Number;
use boxwise_core::{Piece, Rect};

/// More numbers than this would hide the packing.
pub const MOST_PIECES: usize = 200;
const TAG: Type = Type::new(11.0, INK);
const TAG_HEIGHT: f64 = 14.0;
const LINE: Stroke = Stroke::solid(INK, 0.6);
/// Where along a sliver its tag may sit, in the order tried.
const SHARES: [f64; 9] = [0.5, 0.35, 0.65, 0.2, 0.8, 0.425, 0.575, 0.1, 0.9];
/// How many tags' widths away from its piece a tag may be put.
const FURTHEST: u8 = 4;

/// What a panel says of every piece, however small.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Numbering {
    Numbers,
    /// The numbers, and a list of the sizes under the packing.
    WithSizes,
}

/// A line for each run of equal pieces, such as "3-5: 2 x 0.25".
pub fn sizes(pieces: &[Piece]) -> Vec<String> {
    let mut first = 0;
    let line = |run: &[Piece]| {
        let numbers = match run.len() {
            1 => first.to_string(),
            count => format!("{first}-{}", first + count - 1),
        };
        first += run.len();
        let [width, height] = [run[0].width(), run[0].height()].map(short);
        format!("{numbers}: {width} x {height}")
    };
    pieces.chunk_by(|a, b| a == b).map(line).collect()
}

/// A side in full, or to six digits if that would be long.
fn short(side: f64) -> String {
    let full = Number(side).to_string();
    if full.len() <= 9 {
        return full;
    }
    let rounded = format!("{side:.5e}").parse().unwrap_or(side);
    if rounded < 1e-3 {
        format!("{rounded:e}")
    } else {
        Number(rounded).to_string()
    }
}

/// Puts a tag on each piece that is too small to hold its number. No tag covers another or a
/// number, and none leaves `area` if it can be helped.
pub fn draw_tags(
    surface: &mut dyn Surface,
    pieces: impl Iterator<Item = (usize, Rect)>,
    area: Rect,
) {
    let numbered = pieces.map(|(index, rect)| (index.to_string(), rect));
    let (roomy, thin): (Vec<_>, Vec<_>) = numbered
        .partition(|(number, rect)| labels::has_room(*rect) && labels::fits(*rect, &[number]));
    let mut taken: Vec<Rect> = (roomy.iter())
        .map(|(number, rect)| tag_at(centre_of(*rect), number))
        .collect();
    let mut tags = Vec::new();
    for &(ref number, piece) in &thin {
        let is_free = |(_, centre): &([f64; 2], [f64; 2])| {
            let tag = tag_at(*centre, number);
            is_near(*centre, area) && taken.iter().all(|other| !other.overlaps(&tag))
        };
        let middle = centre_of(piece);
        let (anchor, centre) = spots(piece).find(is_free).unwrap_or((middle, middle));
        if anchor != centre {
            surface.path(&[anchor, centre], None, Some(LINE));
        }
        taken.push(tag_at(centre, number));
        tags.push((centre, number));
    }
    // The tags come last, so that no line crosses one.
    for (centre, number) in tags {
        surface.rect(tag_at(centre, number), Some(WHITE), Some(LINE));
        surface.text(centre, TAG, number);
    }
}

fn tag_at([x, y]: [f64; 2], number: &str) -> Rect {
    let width = TAG.width_of(number) + 6.0;
    Rect::new(x - width / 2.0, y - TAG_HEIGHT / 2.0, width, TAG_HEIGHT)
}

fn is_near([x, y]: [f64; 2], area: Rect) -> bool {
    (area.x - TAG_HEIGHT..=area.right() + TAG_HEIGHT).contains(&x)
        && (area.y - 1.0..=area.top() + 1.0).contains(&y)
}

/// Pairs of a point on the piece and a centre for its tag, the best first: along a long piece, and
/// then around it. A tag on a speck would hide it.
fn spots(piece: Rect) -> impl Iterator<Item = ([f64; 2], [f64; 2])> {
    let [x, y] = centre_of(piece);
    let is_long = piece.width.max(piece.height) > 3.0 * TAG_HEIGHT;
    let along = SHARES
        .into_iter()
        .filter(move |_| is_long)
        .map(move |share| {
            let point = if piece.width > piece.height {
                [piece.x + share * piece.width, y]
            } else {
                [x, piece.y + share * piece.height]
            };
            (point, point)
        });
    let directions = [
        [1, -1],
        [-1, -1],
        [1, 1],
        [-1, 1],
        [1, 0],
        [-1, 0],
        [0, -1],
        [0, 1],
    ];
    let around = (1..=FURTHEST).flat_map(move |distance| {
        directions.map(|direction| {
            let [dx, dy] = direction.map(|sign| f64::from(sign * i32::from(distance)) * 22.0);
            ([x, y], [x + dx, y + dy])
        })
    });
    along.chain(around)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn equal_pieces_share_a_line_and_long_sides_are_cut_to_six_digits() {
        let sliver = Piece::clamped(0.500001, 1.0 / 65536.0);
        let pieces = [Piece::clamped(3.2, 1.0 / 3.0), sliver, sliver];
        assert_eq!(
            sizes(&pieces),
            ["0: 3.2 x 0.333333", "1-2: 0.500001 x 1.52588e-5"]
        );
    }
}
