//! MaxRects in a strip, where sorted pieces leave long, narrow gaps.
//!
//! It places every piece where the plain method would. It differs only in how it keeps two kinds of
//! free rectangle of which one piece can change thousands.

use super::funnel::{Funnel, LEAST_MEMBERS};
use super::open_ended::OpenEnded;
use super::{MaxRects, gaps, parts, shapes};
use crate::filler::{Choice, Filler, Ruler};
use crate::space::{Free, Space};
use boxwise_core::{Edges, Piece, Shape};

/// Every piece asks every funnel, so beyond this many the one longest unused is taken apart.
const MOST_FUNNELS: usize = 32;

#[derive(Default)]
pub(crate) struct MaxRectsInStrip {
    /// The rectangles that are neither open-ended nor in a funnel.
    others: MaxRects,
    open_ended: OpenEnded,
    funnels: Vec<Funnel>,
}

impl MaxRectsInStrip {
    fn file(&mut self, free: Free) {
        if free.edges.high[1] == self.open_ended.top {
            self.open_ended.insert(free);
        } else {
            self.others.file(free);
        }
    }

    fn file_each(&mut self, members: impl Iterator<Item = Free>) {
        for member in members {
            self.file(member);
        }
    }

    /// The first of `count` new ranks.
    fn take_ranks(&mut self, count: usize) -> u64 {
        self.others.last_rank += count as u64;
        self.others.last_rank + 1 - count as u64
    }

    /// Files new rectangles, in the order of their ranks, and makes funnels of them where it can.
    fn file_new(&mut self, parts: &[Edges]) {
        for run in parts.chunk_by(Funnel::continues) {
            let first_rank = self.take_ranks(run.len());
            if run.len() >= LEAST_MEMBERS && run[0].high[1] < self.open_ended.top {
                self.funnels.push(Funnel::new(run, first_rank));
            } else {
                let ranked = run.iter().zip(first_rank..);
                self.file_each(ranked.map(|(&edges, rank)| Free {
                    edges,
                    sheet: 0,
                    rank,
                }));
            }
        }
    }

    /// Removes the funnels that the piece touches. Returns the one of which it shortens most
    /// members, with only those, and files all other members singly.
    fn take_funnel(&mut self, taken: &Edges) -> Option<Funnel> {
        let mut touched: Vec<_> = self
            .funnels
            .extract_if(.., |each| each.touches(taken))
            .collect();
        touched.sort_by_key(|each| each.shortened_by(taken).len());
        let longest = touched.pop_if(|each| each.shortened_by(taken).len() >= LEAST_MEMBERS);
        for other in touched {
            self.file_each(other.members(0..other.len()));
        }
        let mut funnel = longest?;
        let kept = funnel.shortened_by(taken);
        self.file_each(funnel.members(0..kept.start));
        self.file_each(funnel.members(kept.end..funnel.len()));
        funnel.keep_only(kept);
        Some(funnel)
    }

    /// Removes the single rectangles that the piece touches, and returns them by rank.
    fn take_touching(&mut self, taken: Edges) -> Vec<Free> {
        let mut touched: Vec<Free> = self.open_ended.touching(taken).collect();
        for &free in &touched {
            self.open_ended.remove(free);
        }
        for free in self.others.touching(0, taken) {
            self.others.remove(free);
            touched.push(free);
        }
        touched.sort_by_key(|free| free.rank);
        touched
    }

    fn occupy(&mut self, taken: Edges) {
        let funnel = self.take_funnel(&taken);
        let touched = self.take_touching(taken);
        let parts_of = |spaces: &[Free]| -> Vec<Edges> {
            let parts = spaces
                .iter()
                .flat_map(|free| parts::around(&free.edges, &taken));
            parts.collect()
        };
        match funnel {
            Some(funnel) => {
                let first_rank = funnel.member(0).rank;
                let (earlier, later) =
                    touched.split_at(touched.partition_point(|free| free.rank < first_rank));
                self.cut_funnel(funnel, taken, parts_of(earlier), parts_of(later));
            }
            None => self.file_maximal(&parts_of(&touched)),
        }
        while self.funnels.len() > MOST_FUNNELS {
            let oldest = self.funnels.remove(0);
            self.file_each(oldest.members(0..oldest.len()));
        }
    }

    fn file_maximal(&mut self, parts: &[Edges]) {
        let kept: Vec<Edges> = parts::maximal(parts)
            .into_iter()
            .map(|index| parts[index])
            .collect();
        self.file_new(&kept);
    }

    /// Shortens all members, and files them between the parts of lesser and of greater rank.
    fn cut_funnel(
        &mut self,
        mut funnel: Funnel,
        taken: Edges,
        mut parts: Vec<Edges>,
        later: Vec<Edges>,
    ) {
        let [left, _, right, _] = funnel.member(0).edges.around(&taken);
        let [.., above] = funnel.member(funnel.len() - 1).edges.around(&taken);
        funnel.end_at(taken.low[1]);
        parts.extend([left, right].into_iter().filter(Edges::has_area));
        let place_of_funnel = parts.len();
        parts.extend(Some(above).filter(Edges::has_area));
        parts.extend(later);

        if parts.iter().any(|part| funnel.has_member_within(part)) {
            let members = funnel.members(0..funnel.len()).map(|member| member.edges);
            parts.splice(place_of_funnel..place_of_funnel, members);
            return self.file_maximal(&parts);
        }
        let (mut before, mut after) = (Vec::new(), Vec::new());
        for index in parts::maximal(&parts) {
            if !funnel.covers(&parts[index]) {
                let side = if index < place_of_funnel {
                    &mut before
                } else {
                    &mut after
                };
                side.push(parts[index]);
            }
        }
        self.file_new(&before);
        funnel.renumber(self.take_ranks(funnel.len()));
        self.funnels.push(funnel);
        self.file_new(&after);
    }
}

impl Filler for MaxRectsInStrip {
    fn insert(&mut self, piece: Piece, _: Edges) -> Option<Choice> {
        let in_funnels = self.funnels.iter().map(|funnel| funnel.best_for(piece));
        let candidates = [self.others.best_for(piece), self.open_ended.best_for(piece)];
        let cost = |free: &Free| (gaps(free.edges.size(), piece), free.rank);
        let cheaper = |best, next| {
            if cost(&next) < cost(&best) {
                next
            } else {
                best
            }
        };
        let space = in_funnels
            .chain(candidates)
            .flatten()
            .reduce(cheaper)?
            .edges;
        self.occupy(space.taken_by(piece));
        Some(Choice { sheet: 0, space })
    }

    fn annex(&mut self, _: u32, band: Edges) {
        self.others.by_place.resize_with(1, Default::default);
        self.open_ended.top = band.high[1];
        if self.open_ended.lowest(band.size()[0]).is_none() {
            self.file_new(&[band]);
        }
    }

    fn lowest_opening(&self, piece: Piece, bin: Edges) -> f64 {
        self.open_ended.lowest(piece.width()).unwrap_or(bin.high[1])
    }

    fn reason(choice: Choice, piece: Piece, ruler: Ruler) -> String {
        MaxRects::reason(choice, piece, ruler)
    }

    fn shapes(&self, _: Edges) -> Vec<Shape> {
        let mut all = self.others.all();
        self.open_ended.each(&mut |free| all.push(free));
        all.extend(
            self.funnels
                .iter()
                .flat_map(|funnel| funnel.members(0..funnel.len())),
        );
        shapes(all)
    }
}
