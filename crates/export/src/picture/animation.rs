//! A scene as a GIF in which the pieces arrive, for slides.

use super::ours::MARK;
use super::png::Canvas;
use super::scene::{Moment, Scene};
use super::surface::{Drawing, Rgb};
use std::collections::HashMap;
use std::io::{self, Write};

const MOST_PIXELS: f64 = 2e6;
const MOST_FRAMES: usize = 120;
/// Every frame draws all its pieces, so a long run gets fewer frames.
const MOST_PIECES_DRAWN: usize = 6_000_000;
/// In hundredths of a second: the whole run, the slowest step, and the rest at the end.
const LENGTH: usize = 1000;
const SLOWEST_STEP: usize = 60;
const LAST_PAUSE: u16 = 300;

pub(super) fn write(scene: &Scene, output: &mut dyn Write) -> io::Result<()> {
    let total = scene
        .panels()
        .map(|panel| panel.score.count())
        .max()
        .unwrap_or(0);
    let frames = total
        .min(MOST_FRAMES)
        .min(MOST_PIECES_DRAWN / total.max(1))
        .max(1);
    let mut finished = Canvas::new(scene.size(), MOST_PIXELS)?;
    scene.draw(&mut finished);
    let mut palette = Palette::of(&finished);
    let [width, height] = [finished.pixels.width(), finished.pixels.height()].map(u16::try_from);
    let width = width.map_err(io::Error::other)?;
    let height = height.map_err(io::Error::other)?;

    let mut encoder = gif::Encoder::new(output, width, height, palette.colours.as_flattened())
        .map_err(io::Error::other)?;
    encoder
        .write_raw_extension(gif::Extension::Comment.into(), &[MARK.as_bytes()])
        .map_err(io::Error::other)?;
    encoder
        .set_repeat(gif::Repeat::Infinite)
        .map_err(io::Error::other)?;
    let mut reruns: Vec<_> = scene
        .panels()
        .map(|panel| panel.rerun().filter(|_| !panel.overlay.is_empty()))
        .collect();
    let mut shown = Vec::new();
    for number in 1..=frames {
        let count = total * number / frames;
        let overlay_at = |(panel, rerun): (&super::Panel, &mut Option<boxwise_record::Rerun>)| {
            let rerun = rerun.as_mut()?;
            rerun
                .advance_to(&panel.history, count)
                .ok()
                .map(|()| rerun.overlay())
        };
        let overlays: Vec<_> = scene
            .panels()
            .zip(&mut reruns)
            .map(overlay_at)
            .map(Option::unwrap_or_default)
            .collect();
        let mut canvas = Canvas::new(scene.size(), MOST_PIXELS)?;
        scene.draw_at(
            &mut canvas,
            &Moment {
                count,
                overlays: overlays.iter().map(Vec::as_slice).collect(),
            },
        );
        let pixels = palette.indexes(&canvas);
        let delay = if number == frames {
            LAST_PAUSE
        } else {
            (LENGTH / frames).min(SLOWEST_STEP) as u16
        };
        let frame = gif::Frame {
            width,
            height,
            delay,
            ..changes(&shown, &pixels)
        };
        encoder.write_frame(&frame).map_err(io::Error::other)?;
        shown = pixels;
    }
    encoder.into_inner().map(drop).map_err(io::Error::other)
}

/// A frame that is clear wherever nothing changed, which compresses to almost nothing.
fn changes(before: &[u8], after: &[u8]) -> gif::Frame<'static> {
    let change = |(at, &index): (usize, &u8)| {
        if before.get(at) == Some(&index) {
            Palette::CLEAR
        } else {
            index
        }
    };
    let buffer: Vec<u8> = after.iter().enumerate().map(change).collect();
    let (dispose, transparent) = (gif::DisposalMethod::Keep, Some(Palette::CLEAR));
    gif::Frame {
        buffer: buffer.into(),
        dispose,
        transparent,
        ..Default::default()
    }
}

/// The commonest colours of the finished picture. The rest are edges, and take the nearest.
struct Palette {
    colours: Vec<Rgb>,
    nearest: HashMap<Rgb, u8>,
}

/// Each stretch of one colour, with its length.
fn stretches(canvas: &Canvas) -> impl Iterator<Item = (Rgb, usize)> {
    let pixels = canvas.pixels.data().as_chunks::<4>().0;
    pixels
        .chunk_by(|a, b| a == b)
        .map(|run| ([run[0][0], run[0][1], run[0][2]], run.len()))
}

impl Palette {
    const CLEAR: u8 = 255;

    fn of(canvas: &Canvas) -> Self {
        let mut counts: HashMap<Rgb, usize> = HashMap::new();
        stretches(canvas).for_each(|(colour, length)| *counts.entry(colour).or_default() += length);
        let mut colours: Vec<Rgb> = counts.keys().copied().collect();
        colours.sort_by_key(|colour| (std::cmp::Reverse(counts[colour]), *colour));
        colours.resize(256, [0; 3]);
        Self {
            colours,
            nearest: HashMap::new(),
        }
    }

    fn indexes(&mut self, canvas: &Canvas) -> Vec<u8> {
        let mut indexes = Vec::new();
        for (colour, length) in stretches(canvas) {
            let distance = |&index: &u8| -> u32 {
                let channels = self.colours[usize::from(index)].into_iter().zip(colour);
                channels.map(|(a, b)| u32::from(a.abs_diff(b)).pow(2)).sum()
            };
            let search = || (0..Self::CLEAR).min_by_key(distance).unwrap_or(0);
            let index = *self.nearest.entry(colour).or_insert_with(search);
            indexes.resize(indexes.len() + length, index);
        }
        indexes
    }
}
