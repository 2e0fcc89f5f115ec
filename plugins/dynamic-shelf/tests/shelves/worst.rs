//! The worst streams that we know. Each makes every inequality of a proof nearly an equation, with
//! the lengths in the proportions at which Cauchy-Schwarz is tight.
//!
//! Ratios are to the simple lower bound, which is all that the proofs use of OPT.

use boxwise_core::{Objective, Piece, Placement, Rotation, registry};
use boxwise_dynamic_shelf::Guard;
use boxwise_engine::Referee;

/// Makes a length only just enough.
const HAIR: f64 = 1.000_001;
/// The number of classes that get an open shelf.
const CLASSES: i32 = 20;

/// The thickness of the class so many steps below 1.
fn class(steps: i32) -> f64 {
    (0..steps).fold(1.0, |thickness, _| thickness / 1.5)
}

/// A first piece too small to matter, which makes 1 the thickness of a class.
fn speck() -> Piece {
    Piece::clamped(class(CLASSES + 10), class(CLASSES + 10))
}

/// The smallest square that opens a shelf of this class.
fn least_square(steps: i32) -> Piece {
    Piece::clamped(HAIR * class(steps + 1), HAIR * class(steps + 1))
}

/// One square for each class. The second comes first, or the first would be long for Spiral's box.
fn least_squares() -> impl Iterator<Item = Piece> {
    [1, 0].into_iter().chain(2..CLASSES).map(least_square)
}

/// The smallest piece that opens a row of this class in Paid.
fn least_for_row(steps: i32) -> Piece {
    Piece::clamped(HAIR * class(steps), HAIR * class(steps + 1))
}

/// Slivers that only just pay alone, until Paid's closed rows are `u` thick and its columns `v`.
fn barely_paying(u: f64, v: f64) -> Vec<Piece> {
    let mut stream = vec![speck()];
    let mut paid = [0.0, speck().width()];
    while paid[0] < u || paid[1] < v {
        let is_column = paid[0] * v > paid[1] * u;
        let (own, other) = (usize::from(is_column), usize::from(!is_column));
        let price = 2.0 * paid[own] + paid[other];
        let thickness = (price / 20.0).min(0.02);
        let sliver = Piece::clamped(HAIR * (price + thickness) / 5.0, thickness);
        stream.push(sliver.turned_if(is_column));
        paid[own] += thickness;
    }
    stream
}

fn final_ratio(name: &str, stream: &[Piece], objective: Objective) -> f64 {
    let algorithm = registry::find_version(name, "2").unwrap();
    let mut packer = algorithm.start(&[]).unwrap();
    let mut referee = Referee::new(algorithm.rotation);
    for &piece in stream {
        referee.accept(piece, packer.place(piece).unwrap()).unwrap();
    }
    let ratio = (referee.tally()).ratio_to_bound(objective, algorithm.rotation);
    println!("{name}: {objective} {ratio} on {} pieces", stream.len());
    ratio
}

#[test]
fn paid_comes_near_3_18() {
    let (u, v) = (8.0 / 9.0, 20.0 / 9.0);
    let mut stream = barely_paying(u, v);
    stream.extend(least_squares());
    stream.extend((1..CLASSES).map(least_for_row));
    // A hair-thin column, two thirds full, nearly pays, and then takes a piece that nearly does.
    let price = u + 2.0 * v;
    let thin = least_square(CLASSES + 1).width();
    stream.extend([0.15, 0.1499, 0.1999].map(|share| Piece::clamped(thin, share * price)));
    let ratio = final_ratio("dynshelf-trans", &stream, Objective::Perimeter);
    assert!((3.17..3.18).contains(&ratio), "{ratio}");
}

#[test]
fn paid_comes_near_20_6_for_the_bounding_square() {
    // With less `u`, the thickest row's piece would pay alone.
    let mut stream = barely_paying(2.17, 0.0);
    stream.extend((0..CLASSES).map(least_for_row));
    let area: f64 = stream.iter().map(|piece| piece.area()).sum();
    stream.push(Piece::clamped(1e-6, area.sqrt()));
    let ratio = final_ratio("dynshelf-trans", &stream, Objective::Square);
    assert!((20.5..20.6).contains(&ratio), "{ratio}");
}

#[test]
fn spiral_comes_near_2_49() {
    let mut stream = vec![speck()];
    let mut half_perimeter = 2.0 * speck().width();
    // Planks that are only just too long for the porch, and only just thin enough.
    let mut depth = 0.0;
    while depth < 0.6 {
        let length = HAIR * (depth + half_perimeter);
        let thickness = (length / 5.0 / HAIR).min(HAIR * (0.6 - depth));
        stream.push(Piece::clamped(length, thickness));
        depth += thickness;
    }
    // Squares that are only just long enough for shelves of their own.
    while half_perimeter < 3.0 {
        let length = HAIR * half_perimeter * 7.0 / 36.0;
        let thickness = length.min(HAIR * (3.0 - half_perimeter));
        stream.push(Piece::clamped(length, thickness));
        half_perimeter += thickness;
    }
    stream.extend(least_squares());
    let ratio = final_ratio("dynshelf-rot", &stream, Objective::Perimeter);
    assert!((2.48..2.49).contains(&ratio), "{ratio}");
}

#[test]
fn a_wasteful_packer_under_the_guard_comes_near_2_62() {
    let mut guard = Guard::new(Rotation::Allowed);
    let mut referee = Referee::new(Rotation::Allowed);
    referee
        .accept(speck(), guard.shelve(speck()).placement)
        .unwrap();
    // A sliver and a square take all of the allowance.
    for (piece, place) in [
        (Piece::clamped(1.39, 1e-6), Placement::at(0.001, 0.0)),
        (Piece::clamped(0.678, 0.678), Placement::at(0.826, 0.826)),
    ] {
        let rect = place.rect(piece);
        assert!(guard.allows(piece, [rect.right(), rect.top()]));
        guard.admit(piece, [rect.right(), rect.top()]);
        referee.accept(piece, place).unwrap();
    }
    for piece in least_squares() {
        referee
            .accept(piece, guard.shelve(piece).placement)
            .unwrap();
    }
    let ratio = (referee.tally()).ratio_to_bound(Objective::Perimeter, Rotation::Allowed);
    println!("the guard with rotation: {ratio}");
    assert!((2.61..2.62).contains(&ratio), "{ratio}");
}
