//! Plays a stream that `tui certify` has checked: piece by piece, until an ending pays enough.

use super::attack::EPSILON;
use super::{Finale, LowerBound, Move, Sight};
use boxwise_core::{Objective, Placement, brief};

/// A certified stream, with the endings of its certificate.
#[derive(Debug)]
pub(super) struct Script {
    pub(super) bound: LowerBound,
    pub(super) endings: &'static [Ending],
}

/// An offline packing of a prefix: each piece's x and y, and 1 if it is turned.
pub(super) type Ending = &'static [[u16; 3]];

/// What an ending would bring against the box in sight.
struct Offer {
    ending: Ending,
    width: f64,
    height: f64,
    /// Whether a sliver along the offline box's width, and one along its height, would help.
    slivers: [bool; 2],
    online: f64,
    offline: f64,
}

impl Script {
    pub(super) fn opening(&self) -> Vec<Move> {
        let (count, bound) = (self.bound.sizes.len(), self.bound);
        let reason = format!(
            "Up to {count} pieces follow, until the packing can be made to cost {bound} = {:.3} \
             times OPT.",
            floored(bound.value())
        );
        vec![Move::new(1, self.size(0), reason)]
    }

    /// The most pieces that a game can take, slivers included.
    pub(super) fn longest_game(&self) -> usize {
        let slivers = match self.bound.objective {
            Objective::Square => 0,
            _ if self.bound.rotation.is_allowed() => 1,
            _ => 2,
        };
        self.bound.sizes.len() + slivers
    }

    /// The next piece of the stream, unless it is time for the finale.
    pub(super) fn next_move(&self, sight: Sight) -> Option<Move> {
        let (above, below) = self.bound.fraction;
        let offer = self.best_offer(sight);
        let pays =
            |offer: &Offer| offer.online * f64::from(below) >= offer.offline * f64::from(above);
        if sight.count == self.bound.sizes.len() || offer.as_ref().is_some_and(pays) {
            return None;
        }
        let verdict = offer.map_or("It is too early to stop".into(), |offer| {
            format!(
                "To stop now would prove a ratio of only {:.3}",
                floored(offer.online / offer.offline)
            )
        });
        let (width, height) = self.size(sight.count);
        let reason = format!("{sight}. {verdict}, so a {width} x {height} follows.");
        Some(Move::new(1, (width, height), reason))
    }

    pub(super) fn finale(&self, sight: Sight) -> Finale {
        let offer = self
            .best_offer(sight)
            .expect("the last piece has an ending");
        let Offer { width, height, .. } = offer;
        let place =
            |&[x, y, turned]: &[u16; 3]| Placement::at(x.into(), y.into()).turned_if(turned == 1);
        let mut finale = Finale {
            last: Vec::new(),
            packing: offer.ending.iter().map(place).collect(),
        };
        let sides = [
            ((width, EPSILON), Placement::at(0.0, height)),
            ((EPSILON, height), Placement::at(width, 0.0)),
        ];
        let helpful = || {
            sides
                .into_iter()
                .zip(offer.slivers)
                .filter(|&(_, helps)| helps)
        };
        let reason = format!(
            "{sight}, but the pieces fit in {width} x {height}. {} the perimeter at least {}, \
             where just over {} would do.",
            if helpful().count() == 1 {
                "A sliver makes"
            } else {
                "Two slivers make"
            },
            brief(offer.online),
            offer.offline
        );
        for ((size, placement), _) in helpful() {
            finale.last.push(Move::new(1, size, reason.as_str()));
            finale.packing.push(placement);
        }
        finale
    }

    fn size(&self, index: usize) -> (f64, f64) {
        self.bound.sizes[index].map(f64::from).into()
    }

    fn best_offer(&self, sight: Sight) -> Option<Offer> {
        let endings = self
            .endings
            .iter()
            .filter(|ending| ending.len() == sight.count);
        let offers = endings.map(|ending| self.offer(ending, sight));
        offers.max_by(|a, b| (a.online * b.offline).total_cmp(&(b.online * a.offline)))
    }

    fn offer(&self, ending: Ending, sight: Sight) -> Offer {
        let LowerBound {
            objective,
            rotation,
            sizes,
            ..
        } = self.bound;
        let [width, height] = [0, 1].map(|axis| {
            let far_edge = |(place, size): (&[u16; 3], &[u16; 2])| {
                place[axis] + size[axis ^ usize::from(place[2])]
            };
            f64::from(ending.iter().zip(sizes).map(far_edge).max().unwrap_or(0))
        });
        let (across, up) = sight.sides();
        let (slivers, online) = if objective == Objective::Square {
            // A sliver that lengthened the online square would leave it no larger than OPT.
            ([false; 2], objective.cost(across, up))
        } else if rotation.is_allowed() {
            // A packer that turns pieces gets one sliver, and at best lays it along its long side.
            let length = width.max(height);
            let slivers =
                [width >= height, width < height].map(|is_long| is_long && length > sight.long);
            (slivers, objective.cost(sight.long.max(length), sight.short))
        } else {
            (
                [width > across, height > up],
                objective.cost(across.max(width), up.max(height)),
            )
        };
        Offer {
            ending,
            width,
            height,
            slivers,
            online,
            offline: objective.cost(width, height),
        }
    }
}

fn floored(ratio: f64) -> f64 {
    (ratio * 1000.0).floor() / 1000.0
}
