//! A packer that is dense on ordinary streams and has a proved perimeter ratio on all.
//!
//! ```
//! use boxwise_core::{Packer, Piece, Placement, Rotation};
//! use boxwise_snug::Snug;
//!
//! let mut snug = Snug::new(Rotation::Forbidden);
//! assert_eq!(snug.place(Piece::new(3.0, 2.0)?)?, Placement::at(0.0, 0.0));
//! assert_eq!(snug.place(Piece::new(3.0, 1.0)?)?, Placement::at(0.0, 2.0));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod greedy;
mod guard;
mod outline;
mod reserve;

use boxwise_core::{
    Algorithm, Guarantee, Objective, OptionError, Options, PackError, Packer, Piece, Placement, Ratio, Rotation, Shape,
    register,
};
use greedy::Greedy;
use guard::Guard;
use outline::Outline;

const GUARANTEES: &[Guarantee] = &[Guarantee::new(Objective::Perimeter, Ratio::Below(guard::RATIO))];

register!(
    Algorithm::new("snug-trans", "1", |options| start(Rotation::Forbidden, options))
        .about("Fits each piece tightly and grows the box little; dense, with a guarantee")
        .guaranteeing(GUARANTEES)
        .with_options(outline::OPTIONS)
        .preferred(3)
);
register!(
    Algorithm::new("snug-rot", "1", |options| start(Rotation::Allowed, options))
        .about("Snug, turning a piece where that fits better")
        .rotating()
        .guaranteeing(GUARANTEES)
        .with_options(outline::OPTIONS)
);

fn start(rotation: Rotation, options: Options<'_>) -> Result<Box<dyn Packer>, OptionError> {
    Ok(Box::new(match Outline::chosen_by(options)? {
        Some(outline) => Snug { greedy: Greedy::new(rotation, outline), guard: None },
        None => Snug::new(rotation),
    }))
}

/// The snug packer. For its options, start it through [`boxwise_core::registry`].
#[derive(Debug)]
pub struct Snug {
    greedy: Greedy,
    /// Absent when an option has turned the guarantee off.
    guard: Option<Guard>,
}

impl Snug {
    /// A packer that aims for a square box.
    pub fn new(rotation: Rotation) -> Self {
        Self { greedy: Greedy::new(rotation, Outline::SQUARE), guard: Some(Guard::new(rotation)) }
    }
}

impl Packer for Snug {
    fn place(&mut self, piece: Piece) -> Result<Placement, PackError> {
        let choice = self.greedy.choose(piece)?;
        if let Some(guard) = &mut self.guard
            && !guard.admit(piece, choice.extent)
        {
            return guard.divert(piece);
        }
        Ok(self.greedy.commit(choice))
    }

    fn overlay(&self) -> Vec<Shape> {
        let mut shapes = self.greedy.overlay();
        shapes.extend(self.guard.iter().flat_map(Guard::overlay));
        shapes
    }
}
