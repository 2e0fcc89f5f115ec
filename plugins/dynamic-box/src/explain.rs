//! Why a piece went where it did.

use crate::{Choice, DynamicBox};
use boxwise_core::exact::{ceil_log2, pow2};
use boxwise_core::{Explanation, Piece, Placement, Rect, brief};

impl DynamicBox {
    /// Explains the placement just made.
    pub(crate) fn explain(
        &self,
        piece: Piece,
        placement: Placement,
        choice: Choice,
    ) -> Explanation {
        let rect = placement.rect(piece);
        let active = &self.boxes[self.boxes.len() - 1];
        let (k, threshold) = (active.exponent(), brief(self.threshold));
        let it = if placement.rotated {
            "Turned upright, it"
        } else {
            "It"
        };
        let (text, region) = match choice {
            Choice::Active => {
                let shelf = Rect::new(pow2(k), rect.y, pow2(k), pow2(ceil_log2(rect.height)));
                let height = brief(shelf.height);
                let text = if rect.x > shelf.x {
                    format!("{it} needs a shelf {height} high, and joins the one that has room.")
                } else {
                    format!(
                        "{it} needs a shelf {height} high. No open one has room, so it starts one."
                    )
                };
                (text, shelf)
            }
            Choice::Overflow { top } => {
                let top = brief(top);
                let text = format!(
                    "{it} would reach a height of {top}, above the limit of {threshold}, \
                     so it starts a wider box."
                );
                (text, self.region(k))
            }
            Choice::WideEnough => {
                let width = brief(pow2(k));
                let text = if self.boxes.len() > 1 {
                    format!("{it} is too wide for the box in use, so it starts one {width} wide.")
                } else {
                    format!("{it} starts the narrowest box that holds it, which is {width} wide.")
                };
                (text, self.region(k))
            }
        };
        Explanation::new(text).marking(region)
    }
}
