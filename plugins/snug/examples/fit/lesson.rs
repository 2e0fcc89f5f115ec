//! The streams that the weights are fitted on.

use boxwise_core::{BoundingBox, Piece, Source};
use boxwise_streams::input::{self, ReadOptions};
use boxwise_streams::{Generator, Random};
use std::error::Error;
use std::path::Path;

/// Longer streams would cost more, and they lose little.
const MOST_PIECES: usize = 4096;

/// One stream, and the width of a strip for it.
pub struct Lesson {
    pub pieces: Vec<Piece>,
    pub strip_width: f64,
}

/// Where lessons come from.
pub enum Lessons {
    Generated,
    Files(Vec<Vec<Piece>>),
}

impl Lessons {
    /// Reads the files in `folder`, with a notice for each that holds no stream.
    pub fn read(folder: &Path) -> Result<Self, String> {
        let entries = std::fs::read_dir(folder);
        let entries = entries.map_err(|error| format!("{}: {error}", folder.display()))?;
        let mut paths: Vec<_> = entries.flatten().map(|entry| entry.path()).collect();
        paths.retain(|path| path.is_file());
        paths.sort();
        let mut streams = Vec::new();
        for path in paths {
            match read_pieces(&path) {
                Ok(pieces) if pieces.is_empty() => eprintln!("skipped {}: empty", path.display()),
                Ok(pieces) => streams.push(pieces),
                Err(error) => eprintln!("skipped {}: {error}", path.display()),
            }
        }
        if streams.is_empty() {
            return Err(format!("{} has no file of pieces", folder.display()));
        }
        Ok(Self::Files(streams))
    }

    /// Most lessons are in random order. One in four is sorted, by a side or by area.
    pub fn draw(&self, random: &mut Random) -> Lesson {
        let mut pieces = match self {
            Self::Generated => generate(random),
            Self::Files(streams) => {
                let mut pieces = streams[random.below(streams.len())].clone();
                random.shuffle(&mut pieces);
                pieces.truncate(MOST_PIECES);
                pieces
            }
        };
        if random.below(4) == 0 {
            let key = [Piece::width, Piece::height, Piece::area][random.below(3)];
            let sign = [1.0, -1.0][random.below(2)];
            pieces.sort_by(|&a, &b| (sign * key(a)).total_cmp(&(sign * key(b))));
        }
        let area: f64 = pieces.iter().map(|piece| piece.area()).sum();
        let width = (area.sqrt() * random.log_uniform(-2, 1)).ceil();
        let strip_width = pieces.iter().map(|it| it.width()).fold(width, f64::max);
        Lesson {
            pieces,
            strip_width,
        }
    }
}

fn read_pieces(path: &Path) -> Result<Vec<Piece>, Box<dyn Error>> {
    let mut source = input::open(path, &ReadOptions::default())?;
    let arrivals = std::iter::from_fn(|| source.next_piece(&BoundingBox::EMPTY).transpose());
    arrivals.map(|arrival| Ok(arrival?.piece)).collect()
}

/// A generator's stream, at times changed to be more like people's lists.
fn generate(random: &mut Random) -> Vec<Piece> {
    let generator = &Generator::ALL[random.below(Generator::ALL.len())];
    let count = random.log_uniform(5, 12) as usize;
    let seed = random.below(1 << 30) as u64;
    let mut pieces: Vec<Piece> = generator.start(count, seed).collect();
    if random.below(4) == 0 {
        // A cutting list has a few sizes, many times over.
        let sizes = pieces[..random.between(4, 30).min(count)].to_vec();
        pieces.fill_with(|| sizes[random.below(sizes.len())]);
    }
    if random.below(4) == 0 {
        // Labels and planks are all long the same way.
        let (stretch, stands) = (random.between(2, 4) as f64, random.below(2) == 0);
        for piece in &mut pieces {
            *piece = Piece::clamped(stretch * piece.width(), piece.height()).turned_if(stands);
        }
    }
    pieces
}
