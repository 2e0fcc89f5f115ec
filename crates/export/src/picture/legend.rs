//! How the outlines of one overlay are drawn, and what each means.

use super::surface::{QUIET_INK, Rgb, Stroke, Surface, Type};
use boxwise_core::{Rect, Shape, ShapeKind};

const TEXT: Type = Type::new(13.0, QUIET_INK);
const LINE_HEIGHT: f64 = 20.0;
const SWATCH: [f64; 2] = [24.0, 10.0];

/// Each meaning that the overlay has, in order of appearance.
pub struct Legend(Vec<(ShapeKind, &'static str)>);

impl Legend {
    pub fn of(overlay: &[Shape]) -> Self {
        let mut legend = Self(Vec::new());
        legend.add(overlay);
        legend
    }

    pub fn add(&mut self, overlay: &[Shape]) {
        for entry in overlay.iter().map(|shape| (shape.kind, shape.meaning)) {
            if !self.0.contains(&entry) {
                self.0.push(entry);
            }
        }
    }

    /// Each kind has its own colours, and its meanings take them in turn.
    pub fn stroke(&self, kind: ShapeKind, meaning: &str) -> Stroke {
        let (colours, width, dashed): (&[Rgb], _, _) = match kind {
            ShapeKind::Limit => (&[[0xd6, 0x28, 0x28], [0xc2, 0x6a, 0x00]], 2.0, true),
            ShapeKind::Region => (&[[0x1d, 0x4e, 0xd8], [0x0e, 0x90, 0x90]], 1.5, false),
            ShapeKind::Free => (&[[0x2a, 0x9d, 0x5c], QUIET_INK], 1.0, true),
            _ => (
                &[[0x47, 0x55, 0x69], [0x9a, 0x34, 0xc4], [0xb4, 0x53, 0x09]],
                1.2,
                false,
            ),
        };
        let mut of_kind = self.0.iter().filter(|(other, _)| *other == kind);
        let variant = of_kind
            .position(|(_, other)| *other == meaning)
            .unwrap_or(0);
        Stroke {
            colour: colours[variant % colours.len()],
            width,
            dashed,
        }
    }

    pub fn size(&self) -> [f64; 2] {
        let widths = self
            .0
            .iter()
            .map(|(_, meaning)| 1.5 * SWATCH[0] + TEXT.width_of(meaning));
        let lines = if self.0.is_empty() {
            0.0
        } else {
            self.0.len() as f64 + 0.5
        };
        [widths.fold(0.0, f64::max), lines * LINE_HEIGHT]
    }

    pub fn draw(&self, surface: &mut dyn Surface, [left, top]: [f64; 2]) {
        for (line, &(kind, meaning)) in (1..).zip(&self.0) {
            let y = top + f64::from(line) * LINE_HEIGHT;
            let swatch = Rect::new(left, y - SWATCH[1] / 2.0, SWATCH[0], SWATCH[1]);
            surface.rect(swatch, None, Some(self.stroke(kind, meaning)));
            surface.text_from([left + 1.5 * SWATCH[0], y], TEXT, meaning);
        }
    }
}
