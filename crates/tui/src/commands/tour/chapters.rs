//! The tour's text and runs. A test plays each chapter and checks every figure that it gives.
//!
//! A text stands over its run from the first piece to the last, so a figure must say that it is
//! about the end. A word is defined where a chapter first uses it.

use crate::screen::{Chapter, Pieces};
use boxwise_core::Objective;

const PLAIN: Chapter = Chapter {
    title: "",
    text: "",
    algorithms: &[],
    pieces: Pieces::Generated("uniform", 14),
    objective: Objective::Perimeter,
    shows_overlay: false,
    shows_offline: false,
};

pub const CHAPTERS: &[Chapter] = &[
    Chapter {
        title: "The game",
        text: "Rectangles arrive one by one. Each must be placed at once, and never moves. The \
               cost is the perimeter of the box around them. OPT, on the right, is the least cost \
               for someone who sees the same pieces in advance, so it rises as they arrive. The \
               ratio is the cost over OPT. After the last piece OPT is 700, and the ratio is over \
               1.47. Step with ← →, and press n for the next chapter.",
        algorithms: &["brick-trans"],
        pieces: Pieces::Generated("cut-up", 30),
        shows_offline: true,
        ..PLAIN
    },
    Chapter {
        title: "Nobody is perfect",
        text: "An adversary picks each piece after seeing your box. This one, from Abrahamsen and \
               Beretta's paper, gives two squares, and then a sliver: a very thin piece that lies \
               across them. Any algorithm that does not turn pieces ends at a ratio of 1.33 or \
               more. The gauge marks 1.38 as forced, because the adversary of a later chapter \
               does better still. Press a to try another algorithm.",
        algorithms: &["snug-trans"],
        pieces: Pieces::Adversary("perimeter-trans", None),
        shows_offline: true,
        ..PLAIN
    },
    Chapter {
        title: "Bricks",
        text: "A brick has the shape of A4 paper, so its halves are bricks too. Ever larger \
               fundamental bricks, B_k, tile the plane and are halved as needed. Each piece is \
               stacked in the smallest size that holds it. A brick is sparse until it is stacked \
               half way, and then dense. Few stay sparse, so the paper can guarantee a ratio \
               below 4 on any stream. Press [ to see why a piece is there.",
        algorithms: &["brick-trans"],
        shows_overlay: true,
        ..PLAIN
    },
    Chapter {
        title: "A trap",
        text: "An earlier rule puts its first brick at the origin. This adversary sends it \
               slivers that each claim a whole brick, and small pieces that waste most of theirs. \
               Its ratio ends above 3.93, while the paper's rule ends below 2.9 on the same \
               pieces. Press Home and type pieces of your own, such as 3x2*5, to attack them \
               both.",
        algorithms: &["brick-modified", "brick-trans"],
        pieces: Pieces::Adversary("modified-brick-trap", None),
        ..PLAIN
    },
    Chapter {
        title: "Area is harder",
        text: "Now the cost is the box's area, and no algorithm can guarantee a constant ratio. \
               After 36 strips, the box is either thick or long. If it is thick, one very long \
               strip stretches it. If it is long, one large square thickens it. Either way the \
               ratio ends at 3 or more, and with n pieces it grows like √n.",
        algorithms: &["dynbox-trans"],
        pieces: Pieces::Adversary("area", Some(6)),
        objective: Objective::Area,
        shows_offline: true,
        ..PLAIN
    },
    Chapter {
        title: "Dynamic boxes",
        text: "The paper keeps the ratio for area within a multiple of √n. Pieces go on shelves, \
               in boxes B_k that double in width. Only the newest box is active. A shelf is \
               sparse until it is over half full, and then dense. When a piece is too wide, or \
               would rise above the threshold T, a wider box starts. On this gentle stream, the \
               ratio ends below 1.9.",
        algorithms: &["dynbox-trans"],
        pieces: Pieces::Generated("growing", 24),
        objective: Objective::Area,
        shows_overlay: true,
        ..PLAIN
    },
    Chapter {
        title: "Convex polygons",
        text: "The paper ends with convex polygons. Each is turned until the rectangle around it \
               has at most twice its area, and that rectangle is packed in its place. This costs \
               a factor of at most √2 in perimeter, so bricks guarantee 5.66. Density is the \
               share of the box that is covered. It counts the polygons themselves, and so does \
               OPT.",
        algorithms: &["brick-rot"],
        pieces: Pieces::Generated("polygons", 20),
        ..PLAIN
    },
    Chapter {
        title: "Beyond the paper: dynamic shelves",
        text: "The rest is ours: models wrote the proofs, Coq checked the ratios, and no person \
               has refereed them. On the left, each row or column stays open for more pieces \
               until it holds enough area. That guarantees 3.18. On the right, pieces may turn, \
               and each new shelf runs along the box's longer side. Planks too long for the box \
               go below or beside it, in a cellar or porch. That guarantees 2.49.",
        algorithms: &["dynshelf-trans", "dynshelf-rot"],
        pieces: Pieces::Generated("uniform", 20),
        shows_overlay: true,
        ..PLAIN
    },
    Chapter {
        title: "Dense, and still safe",
        text: "A guarantee speaks of the worst stream, and says little about an everyday one. \
               Snug, the default algorithm, puts each piece where it fits most tightly. It falls \
               back on those shelves only when their proof needs it. So it keeps the guarantee of \
               3.18, and here it ends with a density over 85%, where bricks end under 53%.",
        algorithms: &["snug-trans", "brick-trans"],
        pieces: Pieces::Generated("uniform", 150),
        ..PLAIN
    },
    Chapter {
        title: "A higher floor",
        text: "This adversary forces more than the paper's. A search found its stream, and `tui \
               certify` goes through every way to place it. After each piece, the adversary may \
               stop and send slivers as long as the sides of the best box. Any algorithm that \
               does not turn pieces ends at a ratio of 1.38 or more, which is the mark on the \
               gauge.",
        algorithms: &["snug-trans"],
        pieces: Pieces::Adversary("certified-trans", None),
        shows_offline: true,
        ..PLAIN
    },
    Chapter {
        title: "No packer has both",
        text: "Only a thick box keeps the perimeter of 64 strips small, and then one long strip \
               ruins its area. The two ratios multiply to at least 16, and to more with more \
               strips. So no algorithm has the best guarantees for both costs. Press c to switch \
               between them. That ends the tour. Try `tui play`, or let `tui hunt` look for bad \
               streams.",
        algorithms: &["snug-trans", "dynbox-trans"],
        pieces: Pieces::Adversary("perimeter-or-area", Some(64)),
        objective: Objective::Area,
        ..PLAIN
    },
];
