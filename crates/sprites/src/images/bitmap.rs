//! Pixels in memory.

use crate::geometry::Edges;
use crate::{Rect, Size};

/// Red, green, blue and alpha, not premultiplied.
pub(crate) type Pixel = [u8; 4];

/// The pixel's colour, wholly transparent.
pub(crate) fn invisible([red, green, blue, _]: Pixel) -> Pixel {
    [red, green, blue, 0]
}

/// Rows of pixels, from the top.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Bitmap {
    size: Size,
    pixels: Vec<Pixel>,
}

impl Bitmap {
    pub(crate) fn new(size: Size, pixels: Vec<Pixel>) -> Self {
        debug_assert_eq!(pixels.len() as u64, size.area());
        Self { size, pixels }
    }

    /// Makes invisible pixels all zero, so that images which look the same are the same.
    pub(crate) fn cleared(mut self) -> Self {
        for pixel in &mut self.pixels {
            *pixel = if pixel[3] == 0 { [0; 4] } else { *pixel };
        }
        self
    }

    /// Gives the invisible pixels the colours of the nearest visible ones.
    pub(crate) fn bled(mut self) -> Self {
        super::bleed::bleed(&mut self.pixels, self.size.width as usize);
        self
    }

    pub(crate) fn from_fn(size: Size, pixel_at: impl Fn(u32, u32) -> Pixel) -> Self {
        let mut pixels = Vec::with_capacity(size.area() as usize);
        for y in 0..size.height {
            pixels.extend((0..size.width).map(|x| pixel_at(x, y)));
        }
        Self { size, pixels }
    }

    pub(crate) fn size(&self) -> Size {
        self.size
    }

    pub(crate) fn bytes(&self) -> &[u8] {
        self.pixels.as_flattened()
    }

    pub(crate) fn row(&self, y: u32) -> &[Pixel] {
        let width = self.size.width as usize;
        &self.pixels[y as usize * width..][..width]
    }

    pub(crate) fn pixel(&self, x: u32, y: u32) -> Pixel {
        self.row(y)[x as usize]
    }

    /// The least rectangle around the pixels that can be seen. It is empty if none can.
    pub(crate) fn visible(&self) -> Rect {
        self.bounds_of(|pixel| pixel[3] != 0)
    }

    /// The least rectangle around the pixels that count. It is empty if none does.
    pub(crate) fn bounds_of(&self, counts: impl Fn(&Pixel) -> bool + Copy) -> Rect {
        let (mut left, mut top) = (u32::MAX, u32::MAX);
        let mut reach = Size::default();
        for y in 0..self.size.height {
            let row = self.row(y);
            if let Some(first) = row.iter().position(counts) {
                let last = row.iter().rposition(counts).unwrap_or(first);
                (left, top) = (left.min(first as u32), top.min(y));
                reach = reach.union(Size::new(last as u32 + 1, y + 1));
            }
        }
        if reach.area() == 0 {
            return Rect::default();
        }
        Rect::new(left, top, reach.width - left, reach.height - top)
    }

    /// The part within `rect`, which must lie on the bitmap.
    pub(crate) fn cut(&self, rect: Rect) -> Self {
        let mut pixels = Vec::with_capacity(rect.area() as usize);
        for y in rect.y..rect.reach().height {
            pixels.extend_from_slice(&self.row(y)[rect.x as usize..rect.reach().width as usize]);
        }
        Self {
            size: rect.size(),
            pixels,
        }
    }

    /// Like [`cut`](Self::cut), but without a copy if `rect` is the whole bitmap.
    pub(crate) fn into_part(self, rect: Rect) -> Self {
        match rect.size() == self.size {
            true => self,
            false => self.cut(rect),
        }
    }

    /// The picture as it is meant to be seen, given its Exif orientation from 1 to 8.
    pub(crate) fn oriented(self, orientation: u32) -> Self {
        if !(2..=8).contains(&orientation) {
            return self;
        }
        let is_transposed = orientation >= 5;
        let flips_x = matches!(orientation, 2 | 3 | 7 | 8);
        let flips_y = matches!(orientation, 3 | 4 | 6 | 7);
        Self::from_fn(self.size.turned_if(is_transposed), |x, y| {
            let (x, y) = if is_transposed { (y, x) } else { (x, y) };
            let x = if flips_x { self.size.width - 1 - x } else { x };
            let y = if flips_y { self.size.height - 1 - y } else { y };
            self.pixel(x, y)
        })
    }

    /// Undoes a quarter turn clockwise.
    pub(crate) fn turned_back(self) -> Self {
        self.oriented(8)
    }
}
