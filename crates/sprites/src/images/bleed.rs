//! Alpha bleeding: invisible pixels take the colour of the nearest visible pixel.
//!
//! A filter mixes neighbouring pixels. Unless alpha is premultiplied, the colour under an invisible
//! pixel takes part, and black shows as a dark halo around the sprite.

use super::{Pixel, invisible};

/// The distance of a pixel that no colour has reached. Adding 1 to it does not overflow.
const FAR: u32 = u32::MAX - 1;

/// Bleeds the colours of an image of this width. Visible pixels and all alphas stay as they are.
///
/// This is the two-pass distance transform for steps along rows and columns: the first pass carries
/// colours down and to the right, and the second carries them up and to the left.
pub(super) fn bleed(pixels: &mut [Pixel], width: usize) {
    if pixels.iter().all(|pixel| pixel[3] != 0) {
        return;
    }
    let start = |pixel: &Pixel| if pixel[3] == 0 { FAR } else { 0 };
    let mut distances: Vec<u32> = pixels.iter().map(start).collect();
    let count = pixels.len();
    let mut carry = |from: usize, to: usize| {
        if distances[from] + 1 < distances[to] {
            distances[to] = distances[from] + 1;
            pixels[to] = invisible(pixels[from]);
        }
    };
    for row in (0..count).step_by(width) {
        if row > 0 {
            (row..row + width).for_each(|at| carry(at - width, at));
        }
        (row + 1..row + width).for_each(|at| carry(at - 1, at));
    }
    for row in (0..count).step_by(width).rev() {
        if row + width < count {
            (row..row + width).for_each(|at| carry(at + width, at));
        }
        (row..row + width - 1)
            .rev()
            .for_each(|at| carry(at + 1, at));
    }
}
