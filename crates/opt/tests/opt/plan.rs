//! A whole list costs snug no more than it costs any baseline, and later days fill what is left.

use boxwise_baselines as _;
use boxwise_core::{Arrival, Container, Goal, Piece};
use boxwise_engine::{Contender, Run, Spacing};
use boxwise_opt::plan::arrange;
use boxwise_snug as _;

fn boards() -> Spacing {
    let spacing = Spacing::new(2.0, false).expect("the padding is in range");
    spacing.within(Container::sheet(2440.0, 1220.0).expect("the sides are in range"))
}

fn list(kinds: &[(f64, f64, usize)]) -> Vec<Arrival> {
    let copies = |&(width, height, count)| vec![Piece::clamped(width, height).into(); count];
    kinds.iter().flat_map(copies).collect()
}

/// Twelve long parts and 25 short ones, which snug by itself spreads over two sheets.
fn one_sheetful() -> Vec<Arrival> {
    list(&[(775.0, 150.0, 12), (450.0, 100.0, 25)])
}

/// Every day's pieces as they were arranged, and what they cost under the referee.
fn pack(name: &str, spacing: Spacing, days: &[Vec<Arrival>]) -> (Vec<Arrival>, f64) {
    let contender = Contender::plugin(name).expect("a linked plugin");
    let goal = Goal::Within(spacing.container().expect("a container"));
    let mut all = Vec::new();
    for day in days {
        let arranged = arrange(&contender, spacing, goal, &all, day);
        assert_eq!(arranged.len(), day.len());
        all.extend(arranged);
    }
    let mut run = Run::start(&contender, spacing).expect("it fills containers");
    for arrival in &all {
        run.respond(arrival.into()).expect("a valid placement");
    }
    (all, goal.cost(run.tally()))
}

fn planned(arrivals: &[Arrival]) -> usize {
    arrivals.iter().filter_map(|each| each.planned).count()
}

#[test]
fn two_kinds_of_part_cost_snug_no_more_than_any_baseline() {
    assert_eq!(pack("snug-trans", boards(), &[one_sheetful()]).1, 1.0);
    let sheet = Container::sheet(2446.4, 1226.4).unwrap();
    let spacing = boards().within(sheet).with_margin(3.2).unwrap();
    let mut plans = 0;
    for step in 0..8 {
        let size = |first: usize, stride: usize| 25.0 * (first + step * stride % 13) as f64;
        let day = [list(&[
            (size(31, 5), size(6, 3), 12),
            (size(18, 7), size(4, 2), 25),
        ])];
        let (arranged, cost) = pack("snug-trans", spacing, &day);
        plans += usize::from(planned(&arranged) > 0);
        for baseline in ["shelf", "skyline", "guillotine", "maxrects"] {
            let (theirs, their_cost) = pack(baseline, spacing, &day);
            assert!(cost <= their_cost, "list {step}, {baseline}");
            assert_eq!(planned(&theirs), 0);
        }
    }
    assert!(plans > 0, "no list needed a plan");
}

#[test]
fn a_later_day_fills_the_leftovers_and_plans_its_own_new_sheets() {
    let mut days = vec![one_sheetful(), list(&[(60.0, 60.0, 10)])];
    assert_eq!(pack("snug-trans", boards(), &days).1, 1.0);

    days[0] = list(&[(2440.0, 1150.0, 1)]);
    days[1].extend(one_sheetful());
    let (arranged, cost) = pack("snug-trans", boards(), &days);
    assert_eq!((cost, planned(&arranged)), (2.0, 37));
}

#[test]
fn a_plan_keeps_the_grain() {
    let mut day = one_sheetful();
    for arrival in &mut day {
        arrival.has_grain = true;
    }
    let (arranged, cost) = pack("snug-rot", boards(), &[day]);
    assert_eq!((cost, planned(&arranged)), (1.0, 37));
}

#[test]
fn a_roll_is_planned_day_after_day_within_its_margins() {
    let roll = boards().within(Container::strip(1226.4).unwrap());
    let roll = roll.with_margin(3.2).unwrap();
    let days = [one_sheetful(), one_sheetful()];
    let (first, length) = pack("snug-rot", roll, &days[..1]);
    assert_eq!(planned(&first), 37);
    assert!(length <= pack("maxrects", roll, &days[..1]).1);
    let (both, longer) = pack("snug-rot", roll, &days);
    assert!(planned(&both) > 37 && longer <= 2.0 * length, "{longer}");
}
