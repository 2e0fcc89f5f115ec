//! Polygons, their boxes, and the bounds that count them.
#![allow(clippy::unwrap_used)]

use boxwise_core::polygon::{
    Angles, BoxKind, Fitter, Outline, Point, Polygon, PolygonDemand, PolygonError, Pose,
};
use boxwise_core::{
    Arrival, Container, Demand, Goal, Guarantee, Objective, Piece, Placement, Ratio, Rotation,
    exact,
};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use std::f64::consts::{SQRT_2, TAU};
use std::sync::Arc;

const DIAMOND: [Point; 4] = [[0.0, 0.0], [8.0, 6.0], [5.0, 10.0], [-3.0, 4.0]];

fn polygon(points: &[Point], angles: Angles) -> Arc<Polygon> {
    Polygon::new(points.to_vec(), angles).unwrap().into()
}

fn fitted(polygon: &Arc<Polygon>, kind: BoxKind) -> Arc<Outline> {
    Fitter::new(Rotation::Allowed, kind).fit(polygon).unwrap()
}

fn demand_of(outlines: &[Arc<Outline>]) -> PolygonDemand {
    let mut demand = PolygonDemand::default();
    for outline in outlines {
        demand.add(outline.piece(), outline.has_grain(), Some(outline));
    }
    demand
}

#[test]
fn each_bad_ring_has_its_own_error() {
    let error = |points: &[Point]| Polygon::new(points.to_vec(), Angles::Any).unwrap_err();
    assert_eq!(error(&[]), PolygonError::TooFewPoints(0));
    let there_and_back = [[0.0, 0.0], [1.0, 1.0], [-0.0, 0.0]];
    assert_eq!(error(&there_and_back), PolygonError::TooFewPoints(2));
    let line = [[1000.1, 0.3], [1000.2, 0.6], [1000.3, 0.9]];
    assert_eq!(error(&line), PolygonError::NoArea);
    let bow_tie = [[0.0, 0.0], [2.0, 2.0], [2.0, 0.0], [0.0, 2.0]];
    assert_eq!(error(&bow_tie), PolygonError::Crossing(1, 3));
    let twice_round = [DIAMOND, DIAMOND].concat();
    assert!(matches!(error(&twice_round), PolygonError::Crossing(..)));
    assert_eq!(error(&[[2e12, 0.0]]), PolygonError::BadCoordinate(2e12));
    assert_eq!(error(&[[0.0; 2]; 4097]), PolygonError::TooManyPoints);
}

#[test]
fn repeated_points_are_kept_and_decimals_stay_as_typed() {
    let ring = [[0.1, 0.1], [0.4, 0.1], [0.4, 0.1], [0.1, 0.3], [0.1, 0.1]];
    let outline = fitted(&polygon(&ring, Angles::Any), BoxKind::LeastArea);
    assert_eq!(outline.piece(), Piece::clamped(0.3, 0.2));
    let placed = outline.placed(outline.piece(), Placement::at(0.0, 0.0).turned_if(true));
    let turned = [[0.2, 0.0], [0.2, 0.3], [0.2, 0.3], [0.0, 0.0], [0.2, 0.0]];
    assert_eq!((placed.angle, &placed.points[..]), (90.0, &turned[..]));
}

#[test]
fn only_allowed_angles_are_taken() {
    let only = |list: &[f64]| polygon(&DIAMOND, Angles::Only(list.to_vec()));
    let pose_and_grain = |list: &[f64]| {
        let outline = fitted(&only(list), BoxKind::Paper);
        (outline.pose().degrees, outline.has_grain())
    };
    assert_eq!(pose_and_grain(&[0.0, 180.0]), (0.0, true));
    assert_eq!(pose_and_grain(&[0.0, 90.0]), (0.0, false));
    assert_eq!(pose_and_grain(&[0.0, -90.0]), (270.0, false));
    assert_eq!(pose_and_grain(&[0.0, 45.0]), (45.0, true));

    let mut fixed = Fitter::new(Rotation::Forbidden, BoxKind::LeastArea);
    assert_eq!(fixed.fit(&only(&[90.0])), Err(PolygonError::MustTurn));
    let mut arrival = Arrival::from(fitted(&polygon(&DIAMOND, Angles::Any), BoxKind::LeastArea));
    assert_eq!(arrival.piece.upright(), Piece::clamped(5.0, 10.0));
    fixed.refit(&mut arrival).unwrap();
    assert_eq!(arrival.piece, Piece::clamped(11.0, 10.0));
}

#[test]
fn a_box_too_large_for_the_container_gives_way() {
    let mut fitter =
        Fitter::new(Rotation::Allowed, BoxKind::Paper).within(Container::strip(5.0).unwrap());
    let outline = fitter.fit(&polygon(&DIAMOND, Angles::Any)).unwrap();
    assert_eq!(outline.piece().upright(), Piece::clamped(5.0, 10.0));
}

#[test]
fn a_stored_pose_must_be_an_allowed_rotation() {
    let shape = polygon(&DIAMOND, Angles::Only(vec![0.0, 90.0]));
    for (degrees, cos, sin) in [(0.0, 0.5, 0.0), (0.0, 0.0, 1.0), (180.0, -1.0, 0.0)] {
        let rebuilt = Outline::new(shape.clone(), Pose { degrees, cos, sin });
        assert_eq!(rebuilt, Err(PolygonError::BadPose));
    }
}

#[test]
fn the_bounds_allow_any_angle() {
    let demand = demand_of(&[fitted(&polygon(&DIAMOND, Angles::Any), BoxKind::Paper)]);
    let strip = |width| Goal::Within(Container::strip(width).unwrap());
    for (goal, bound) in [
        (Objective::Perimeter.into(), 30.0),
        (Objective::Area.into(), 50.0),
        (Objective::Square.into(), 62.5),
        (strip(5.0), 10.0),
        (strip(100.0), 5.0),
        (Goal::Within(Container::sheet(5.0, 10.0).unwrap()), 1.0),
    ] {
        let found = demand.lower_bound(goal);
        assert!(found <= bound && found > bound - 1e-9, "{goal}: {found}");
    }
}

#[test]
fn the_guarantee_needs_convex_shapes_and_rotation() {
    let below = |limit| Guarantee::new(Objective::Perimeter, Ratio::Below(limit));
    let follows = |points: &[Point], angles, rotation| {
        let outline = fitted(&polygon(points, angles), BoxKind::LeastArea);
        demand_of(&[outline]).guarantee(below(3.08), rotation)
    };
    let dented = [[0.0, 0.0], [4.0, 0.0], [4.0, 4.0], [2.0, 3.0], [0.0, 4.0]];
    let (turns, fixed) = (Rotation::Allowed, Rotation::Forbidden);
    assert_eq!(follows(&DIAMOND, Angles::Any, turns), Some(below(4.36)));
    assert_eq!(follows(&DIAMOND, Angles::Any, fixed), None);
    assert_eq!(follows(&DIAMOND, Angles::Only(vec![0.0]), turns), None);
    assert_eq!(follows(&dented, Angles::Any, turns), None);
}

/// Points on a slanted ellipse away from the origin, which are convex.
fn convex() -> impl Strategy<Value = Arc<Polygon>> {
    let turns = prop::collection::btree_set(0..360, 3..12);
    (turns, 0.1..50.0, 0.1..50.0, -2.0..2.0).prop_map(|(turns, a, b, slant): (_, f64, f64, f64)| {
        let point = |&turn: &i32| {
            let (sin, cos) = (f64::from(turn) * TAU / 360.0).sin_cos();
            [a * cos + slant * b * sin + 3.2, b * sin - 70.0]
        };
        polygon(&turns.iter().map(point).collect::<Vec<_>>(), Angles::Any)
    })
}

/// The printed decimal, in units of 1e-30.
fn as_printed(value: f64) -> i128 {
    let text = value.to_string();
    let (whole, places) = text.split_once('.').unwrap_or((&text, ""));
    format!("{whole}{places:0<30.30}").parse().unwrap()
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..Default::default() })]

    #[test]
    fn both_boxes_cost_at_most_sqrt_2(shapes in prop::collection::vec(convex(), 1..5)) {
        let [least, papers] = BoxKind::ALL
            .map(|kind| shapes.iter().map(|shape| fitted(shape, kind)).collect::<Vec<_>>());
        for (least, papers) in least.iter().zip(&papers) {
            prop_assert!(least.piece().area() <= papers.piece().area() * (1.0 + 1e-11));
            prop_assert!((papers.piece().width() - papers.polygon().diameter()).abs() < 1e-9);
        }
        for outlines in [least, papers] {
            let boxes: Demand = outlines.iter().map(|outline| outline.piece()).collect();
            let of_boxes = boxes.lower_bound(Objective::Perimeter, Rotation::Allowed);
            let demand = demand_of(&outlines);
            prop_assert_eq!(demand.uncovered(), 0);
            prop_assert!(of_boxes <= SQRT_2 * demand.lower_bound(Objective::Perimeter) + 1e-9);
        }
    }

    #[test]
    fn a_placed_polygon_is_the_given_one_turned_and_within_its_box(
        shape in convex(), x in -99.0..99.0, y in -999..999, turned: bool,
    ) {
        let outline = fitted(&shape, BoxKind::LeastArea);
        let copy = polygon(shape.points(), shape.angles().clone());
        prop_assert_eq!(&Outline::new(copy, outline.pose()).unwrap(), &*outline);

        let placement = Placement::at(x, f64::from(y) / 10.0).turned_if(turned);
        let rect = placement.rect(outline.piece());
        let placed = outline.placed(outline.piece(), placement);
        let (sin, cos) = placed.angle.to_radians().sin_cos();
        let ([x0, y0], [u0, v0]) = (shape.points()[0], placed.points[0]);
        for (&[x, y], &[u, v]) in shape.points().iter().zip(&placed.points) {
            prop_assert!((u0 + (x - x0) * cos - (y - y0) * sin - u).abs() < 1e-9);
            prop_assert!((v0 + (x - x0) * sin + (y - y0) * cos - v).abs() < 1e-9);
            for (at, start, side) in [(u, rect.x, rect.width), (v, rect.y, rect.height)] {
                prop_assert!(start <= at && at <= exact::add_down(start, side));
                prop_assert!(as_printed(at) <= as_printed(start) + as_printed(side));
            }
        }
    }
}
