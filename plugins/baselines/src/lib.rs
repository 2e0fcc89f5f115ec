//! Four classic packers to compare against. None has a guarantee, and none turns a piece.
//!
//! ```
//! use boxwise_baselines as _;
//! use boxwise_core::{Piece, Placement, registry};
//!
//! let mut packer = registry::find("maxrects")?.start(&[])?;
//! assert_eq!(packer.place(Piece::new(3.0, 2.0)?)?, Placement::at(0.0, 0.0));
//! assert_eq!(packer.place(Piece::new(1.0, 1.0)?)?, Placement::at(0.0, 2.0));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! ```text
//!      shelf          skyline        guillotine       maxrects
//!   +----------+    +----------+    +---+------+    +---+------+
//!   |##|#|     |    |   __     |    |   |      |    | a | a, b |
//!   +----------+    |__|##|  __|    +---+      |    +---+------+
//!   |###|##|#| |    |#####|_|##|    |###|      |    |###|  b   |
//!   +----------+    +----------+    +---+------+    +---+------+
//! ```
//!
//! The classics fill a bin of known size. When a piece finds no room:
//!
//! - in the plane, where the bin starts empty at the origin, its shorter side grows by the piece's
//!   own length along it;
//! - in a strip, the bin grows upwards until the piece fits;
//! - on sheets, a new sheet opens. Every sheet stays open.
//!
//! | Name | A piece goes | On sheets |
//! |---|---|---|
//! | `shelf` | on the least tall shelf with room, else on a new one | the best of all shelves |
//! | `skyline` | where it rests lowest, then leftmost | the first sheet with room |
//! | `guillotine` | in the free rectangle of least area, cut in two | the best of all sheets |
//! | `maxrects` | in the maximal free rectangle with the least gap | the best of all sheets |
//!
//! A new shelf opens on the first sheet with room. `guillotine`'s layouts can be cut apart by
//! straight cuts from edge to edge, in any container.
//!
//! All four look their space up in a tree of sizes, and `maxrects` finds the rectangles that a piece
//! touches in a tree of places. Free rectangles that are too small for the pieces so far stay out
//! of the tree of sizes. So a stream takes near-linear time in practice, though no bound is proved.

mod bins;
mod filler;
mod guillotine;
mod index;
mod max_rects;
mod shelf;
mod skyline;
mod space;

use bins::start;
use boxwise_core::{Algorithm, register};

register!(
    Algorithm::new("shelf", "1", start::<shelf::Shelves>)
        .about("Rows, each as tall as its first piece")
        .filling_containers()
);
register!(
    Algorithm::new("skyline", "1", start::<skyline::Skyline>)
        .about("Drops each piece to the lowest place")
        .filling_containers()
);
register!(
    Algorithm::new("guillotine", "1", start::<guillotine::Guillotine>)
        .about("Best area fit in disjoint free rectangles, cut edge to edge")
        .filling_containers()
);
register!(
    Algorithm::new("maxrects", "1", max_rects::start)
        .about("Best short side fit in maximal free rectangles (MaxRects)")
        .filling_containers()
);
