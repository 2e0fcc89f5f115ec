//! The challenges of `tui play`, from the easiest up. The tests win each one.

use super::{Game, Side};
use crate::failure::Outcome;
use crate::screen::session::Plan;
use crate::source::{PieceQueue, Setup, SourceSpec};
use boxwise_core::{Objective, Piece, Rotation};
use boxwise_engine::Contender;
use boxwise_log::Origin;

pub struct Challenge {
    pub title: &'static str,
    /// At most two lines of 74 characters.
    pub task: &'static str,
    rival: &'static str,
    pieces: Pieces,
    rotation: Rotation,
    pub aim: Aim,
    pub shows_overlay: bool,
}

enum Pieces {
    Listed(&'static [(u8, u8)]),
    Adversary(&'static str),
    /// The person sends them.
    Typed,
}

/// What wins a challenge.
#[derive(Clone, Copy)]
pub enum Aim {
    /// To cost less than the algorithm.
    Beat,
    /// To end with at most this ratio.
    HoldTo(f64),
    /// To prove at least this ratio, with at most so many pieces.
    Force { ratio: f64, most_pieces: usize },
}

pub static LADDER: [Challenge; 6] = [
    Challenge {
        title: "Beat shelf on eight pieces",
        task: "Place eight pieces, one at a time. The box around them must end up with a smaller \
            perimeter than that of shelf, an algorithm that lays them in rows.",
        rival: "shelf",
        pieces: Pieces::Listed(&[
            (4, 3),
            (2, 4),
            (3, 2),
            (2, 5),
            (1, 4),
            (3, 2),
            (2, 3),
            (2, 2),
        ]),
        rotation: Rotation::Forbidden,
        shows_overlay: false,
        aim: Aim::Beat,
    },
    Challenge {
        title: "Fool the shelf algorithm",
        task: "Now you send the pieces. With at most four, drive shelf to a ratio of 2. Thin \
            pieces cost OPT very little.",
        rival: "shelf",
        pieces: Pieces::Typed,
        rotation: Rotation::Forbidden,
        shows_overlay: false,
        aim: Aim::Force {
            ratio: 2.0,
            most_pieces: 4,
        },
    },
    Challenge {
        title: "Make a perfect square",
        task: "These five pieces fill a square, if you turn some with r. Match OPT: end with a \
            ratio of 1.",
        rival: "snug-rot",
        pieces: Pieces::Listed(&[(1, 1), (3, 2), (3, 2), (3, 2), (3, 2)]),
        rotation: Rotation::Allowed,
        shows_overlay: false,
        aim: Aim::HoldTo(1.0),
    },
    Challenge {
        title: "Waste the paper's bricks",
        task: "brick-trans gives each piece a brick that may be far too large. With at most six \
            pieces, drive it to a ratio of 2.5.",
        rival: "brick-trans",
        pieces: Pieces::Typed,
        rotation: Rotation::Forbidden,
        shows_overlay: true,
        aim: Aim::Force {
            ratio: 2.5,
            most_pieces: 6,
        },
    },
    Challenge {
        title: "Trap the best algorithm",
        task: "No algorithm sees the future. With at most three pieces, drive snug-trans to a \
            ratio of 1.3. Look before you send the last.",
        rival: "snug-trans",
        pieces: Pieces::Typed,
        rotation: Rotation::Forbidden,
        shows_overlay: false,
        aim: Aim::Force {
            ratio: 1.3,
            most_pieces: 3,
        },
    },
    Challenge {
        title: "Hold the paper's adversary to 4/3",
        task: "This adversary looks at your box before it sends its last piece. It can force \
            almost 4/3 on anybody. Give it no more.",
        rival: "brick-trans",
        pieces: Pieces::Adversary("perimeter-trans"),
        rotation: Rotation::Forbidden,
        shows_overlay: false,
        aim: Aim::HoldTo(4.0 / 3.0),
    },
];

impl Challenge {
    pub fn side(&self) -> &'static str {
        match self.pieces {
            Pieces::Typed => "adversary",
            _ => "packer",
        }
    }

    /// From 1.
    pub fn number(&self) -> usize {
        let is_other = |each: &&Self| each.title != self.title;
        1 + LADDER.iter().take_while(is_other).count()
    }

    /// The challenge so many further on.
    pub fn moved(&self, by: isize) -> Option<&'static Self> {
        LADDER.get((self.number() - 1).checked_add_signed(by)?)
    }

    pub fn plan(&'static self) -> Outcome<Plan> {
        let origin = Origin::Described(format!("challenge {}", self.number()));
        let packer = Side::Packer(self.rotation, Vec::new());
        let (source, side) = match self.pieces {
            Pieces::Listed(sizes) => {
                let arrival = |&(w, h): &(u8, u8)| Piece::clamped(w.into(), h.into()).into();
                let queue = PieceQueue::closed(sizes.iter().map(arrival).collect());
                (SourceSpec::Queue(origin, queue), packer)
            }
            Pieces::Adversary(name) => (SourceSpec::adversary(name, None)?, packer),
            Pieces::Typed => (
                SourceSpec::Queue(origin, PieceQueue::default()),
                Side::Adversary(Vec::new()),
            ),
        };
        let rivals = vec![Contender::plugin(self.rival)?];
        let plan = Plan::live(source, rivals, Setup::plain(Objective::Perimeter));
        Ok(plan.played(Game {
            side,
            challenge: Some(self),
        }))
    }
}
