//! The cheapest way that we can find to add a whole list to a strip or to sheets.
//!
//! No order of arrival makes one online packer the best on every list. But when the whole list is
//! known, a layout can be worked out first and the packer told each place. It still learns where the
//! pieces are, so a later day can fill what is left.

use crate::{Effort, Problem, solve};
use boxwise_core::{Arrival, Bin, Goal, Objective, Piece, Placement, Request, Tally, registry};
use boxwise_engine::largest_first::{Trial, best_order, best_trial};
use boxwise_engine::{Contender, Run, Spacing};
use std::time::Duration;

/// A fixed amount of work, so that a list always gets the same plan.
const EFFORT: Effort = Effort::work(Duration::from_millis(100));

/// The pieces of `today` as `contender` should get them after `earlier`: in its [`best_order`], or
/// with [planned](Arrival::planned) places if that costs less.
///
/// A plan needs a container, and an algorithm that follows plans. The pieces that the algorithm fits
/// among the earlier ones come first, and are left to it. The rest get the cheapest layout on
/// untouched material that the offline search, or any other linked algorithm in its own best order,
/// can find. So with no earlier pieces the result never costs more than those algorithms.
///
/// The earlier pieces must carry their own planned places. The answer depends on nothing but the
/// arguments and the linked algorithms.
pub fn arrange(
    contender: &Contender,
    spacing: Spacing,
    goal: Goal,
    earlier: &[Arrival],
    today: &[Arrival],
) -> Vec<Arrival> {
    let pick = |order: Vec<usize>| order.into_iter().map(|at| today[at].clone()).collect();
    let bin = spacing.bin().filter(|_| contender.follows_plans());
    let own = bin.and_then(|_| best_trial(contender, spacing, goal, earlier, today, f64::INFINITY));
    let Some((bin, own)) = bin.zip(own) else {
        return pick(best_order(contender, spacing, goal, earlier, today));
    };
    let planner = Planner {
        contender,
        spacing,
        goal,
        bin,
    };
    (planner.improve(earlier, today, &own)).unwrap_or_else(|| pick(own.order))
}

struct Planner<'a> {
    contender: &'a Contender,
    spacing: Spacing,
    goal: Goal,
    bin: Bin,
}

impl Planner<'_> {
    /// Today's pieces with a plan that the algorithm has followed, if that beats its `own` best.
    fn improve(&self, earlier: &[Arrival], today: &[Arrival], own: &Trial) -> Option<Vec<Arrival>> {
        let mut run = Run::start(self.contender, self.spacing).ok()?;
        self.place(&mut run, earlier)?;
        let mut day = Vec::new();
        let mut rest = Vec::new();
        for (&at, &place) in own.order.iter().zip(&own.placements) {
            let arrival = today[at].clone();
            let mut with_it = *run.tally();
            with_it.add(self.spacing.rounded(arrival.piece), place);
            if self.goal.cost(&with_it) > self.goal.cost(run.tally()) {
                rest.push((at, arrival));
            } else {
                day.push(arrival);
            }
        }
        self.place(&mut run, &day)?;

        // Another algorithm may do best in the list's own order.
        rest.sort_by_key(|&(at, _)| at);
        let mut rest: Vec<Arrival> = rest.into_iter().map(|(_, arrival)| arrival).collect();
        let to_beat = own.cost - self.goal.cost(run.tally());
        let mut layout = self.cheapest_layout(&rest, to_beat)?;
        layout.sort_by(|(_, a), (_, b)| {
            let by_position = a.y.total_cmp(&b.y).then(a.x.total_cmp(&b.x));
            a.sheet.cmp(&b.sheet).then(by_position)
        });
        for &(at, place) in &layout {
            rest[at].planned = Some(self.beyond(run.tally(), place));
        }
        let first_planned = day.len();
        day.extend(layout.iter().map(|&(at, _)| rest[at].clone()));
        self.place(&mut run, &day[first_planned..])?;
        (self.goal.cost(run.tally()) < own.cost).then_some(day)
    }

    fn place(&self, run: &mut Run, arrivals: &[Arrival]) -> Option<()> {
        arrivals.iter().try_for_each(|arrival| {
            let mut request = Request::from(arrival);
            request.piece = self.spacing.rounded(request.piece);
            run.respond(request).ok().map(drop)
        })
    }

    /// Each piece's index and its place in an empty container. There is none if the pieces' area
    /// alone shows that they cannot add less than `to_beat` to the cost.
    fn cheapest_layout(&self, list: &[Arrival], to_beat: f64) -> Option<Vec<(usize, Placement)>> {
        let rotation = self.contender.identity().rotation;
        let rounded = |arrival: &Arrival| self.spacing.rounded(arrival.piece);
        let pieces: Vec<Piece> = list.iter().map(rounded).collect();
        let grains: Vec<bool> = list.iter().map(|arrival| arrival.has_grain).collect();
        let problem = Problem::new(&pieces, Objective::Area, rotation);
        let problem = problem
            .with_grain(&grains)
            .ok()?
            .within(self.spacing)
            .ok()?;
        let usable = Goal::Within(self.spacing.container()?.usable());
        if usable.lower_bound(&problem.demand, rotation) >= to_beat {
            return None;
        }
        let bounds = solve(&problem, EFFORT);
        let mut cost = bounds.upper();
        let mut layout = Vec::from_iter(bounds.packing().placements().iter().copied().enumerate());
        for other in self.others() {
            if cost > bounds.lower()
                && let Some(trial) = best_trial(&other, self.spacing, self.goal, &[], list, cost)
                && trial.cost < cost
            {
                cost = trial.cost;
                layout = trial.order.into_iter().zip(trial.placements).collect();
            }
        }
        Some(layout)
    }

    /// The algorithms whose layouts this one could follow, and that no plan would help in turn.
    fn others(&self) -> impl Iterator<Item = Contender> {
        let may_turn = self.contender.identity().rotation.is_allowed();
        let all = registry::all().unwrap_or_default().into_iter();
        all.filter(|other| other.fills_containers && !other.follows_plans)
            .filter(move |other| may_turn || !other.rotation.is_allowed())
            .map(Contender::from)
    }

    /// A place in an empty container, moved past the sheets or the length that are `used`.
    fn beyond(&self, used: &Tally, mut place: Placement) -> Placement {
        let bin = self.bin;
        if bin.has_sheets() {
            place.sheet += used.sheets() as u32;
        } else if let Some(used) = used.bounds().rect() {
            let start = bin.steps_to(used.y + used.height) + bin.padding;
            place.y = bin.position(start + bin.steps_to(place.y));
        }
        place
    }
}
