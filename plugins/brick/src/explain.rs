//! Why a piece went where it did.

use crate::Step;
use crate::free::Provenance;
use crate::stacks::Stacks;
use boxwise_core::{Explanation, brief};

impl Step {
    /// `stacks` are the used bricks of the piece's level, with the piece in them.
    pub(crate) fn explain(&self, stacks: &Stacks) -> Explanation {
        let region = stacks.brick(self.stack).rect();
        let it = if self.placement.rotated {
            "Turned upright, it"
        } else {
            "It"
        };
        let size = [region.width, region.height].map(rounded).join(" x ");
        let outcome = match self.opened {
            None => ", and joins the first that has room".into(),
            Some(provenance) if self.stack == 0 => {
                format!(". None is in use yet, so it {}", self.describe(provenance))
            }
            Some(provenance) => format!(". None has room, so it {}", self.describe(provenance)),
        };
        Explanation::new(format!("{it} needs a {size} brick{outcome}.")).marking(region)
    }

    fn describe(&self, provenance: Provenance) -> &'static str {
        match provenance {
            Provenance::Origin => "takes the one at the origin",
            Provenance::Fundamental(level) | Provenance::Empty(level) if level == self.level => {
                "takes the first empty one"
            }
            Provenance::Fundamental(_) | Provenance::Empty(_) => "cuts one from a larger brick",
        }
    }
}

/// A brick's side is a power of two, perhaps times the root of 2. Few digits tell them apart.
fn rounded(side: f64) -> String {
    let scale = match side {
        10.0.. => 10.0,
        1.0.. => 100.0,
        0.1.. => 1000.0,
        _ => return brief(side),
    };
    brief((side * scale).round() / scale)
}
