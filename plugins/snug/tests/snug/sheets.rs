//! Snug on sheets, with and without the largest pieces first.

use boxwise_core::{Arrival, Container, Goal, Piece, Placement, Rect, Request, ShapeKind};
use boxwise_engine::largest_first::best_order;
use boxwise_engine::{Contender, Run, Spacing};
use boxwise_snug as _;
use boxwise_streams::Random;

const NAMES: [&str; 2] = ["snug-trans", "snug-rot"];

fn sheets(width: f64, height: f64, padding: f64) -> Spacing {
    let spacing = Spacing::new(padding, false).expect("a valid padding");
    spacing.within(Container::sheet(width, height).expect("a valid sheet"))
}

fn start(name: &str, spacing: Spacing) -> Run {
    let contender = Contender::plugin(name).expect("a linked plugin");
    Run::start(&contender, spacing).expect("snug takes sheets")
}

fn pack(name: &str, spacing: Spacing, pieces: &[Piece]) -> (Run, Vec<Placement>) {
    let mut run = start(name, spacing);
    let place = |&piece| run.place(piece).expect("a valid placement");
    let placements = pieces.iter().map(place).collect();
    (run, placements)
}

fn random_pieces(seed: u64, count: usize, longest: usize) -> Vec<Piece> {
    let mut random = Random::new(seed);
    let mut side = || random.between(1, longest) as f64;
    (0..count).map(|_| Piece::clamped(side(), side())).collect()
}

fn largest_offcut(run: &Run, sheet: u32) -> Rect {
    let mut shapes = run.overlay().into_iter();
    let offcut = shapes.find(|shape| shape.sheet == sheet && shape.kind == ShapeKind::Region);
    offcut.expect("a part-used sheet").rect
}

#[test]
fn a_sheet_is_opened_only_for_a_piece_that_has_no_room() {
    for (seed, name) in (0..6).zip(NAMES.into_iter().cycle()) {
        let pieces = random_pieces(seed, 150, 9);
        let (run, placements) = pack(name, sheets(12.0, 10.0, 0.0), &pieces);
        let mut filled: Vec<Vec<Rect>> = Vec::new();
        for (piece, placement) in pieces.into_iter().zip(placements) {
            if placement.sheet as usize == filled.len() {
                let turns = [false, run.rotation().is_allowed()];
                let corners = (0..120).map(|at| Placement::at((at % 12).into(), (at / 12).into()));
                let places =
                    corners.flat_map(|at| turns.map(|turn| at.turned_if(turn).rect(piece)));
                for place in places.filter(|place| place.right() <= 12.0 && place.top() <= 10.0) {
                    let is_blocked = |sheet: &Vec<Rect>| sheet.iter().any(|at| at.overlaps(&place));
                    assert!(filled.iter().all(is_blocked), "{place} was free");
                }
                filled.push(Vec::new());
            }
            filled[placement.sheet as usize].push(placement.rect(piece));
        }
    }
}

#[test]
fn decimals_and_padding_fit_as_typed() {
    for name in NAMES {
        let doors = [Piece::clamped(608.4, 607.6); 9];
        let (_, placements) = pack(name, sheets(1220.0, 2440.0, 3.2), &doors);
        let used: Vec<_> = placements.iter().map(|at| at.sheet).collect();
        assert_eq!(used, [0, 0, 0, 0, 0, 0, 0, 0, 1]);
        let tiles = [Piece::clamped(0.1, 0.1); 100];
        let (run, _) = pack(name, sheets(1.0, 1.0, 0.0), &tiles);
        assert_eq!(run.tally().sheets(), 1);
    }
}

#[test]
fn equal_pieces_fill_a_sheet_in_two_blocks() {
    // Either orientation alone gives 16.
    let panels = [Piece::clamped(500.0, 300.0); 54];
    let (run, _) = pack("snug-rot", sheets(2440.0, 1220.0, 0.0), &panels);
    assert_eq!(run.tally().sheets(), 3);
}

#[test]
fn a_part_used_sheet_keeps_its_far_end_whole() {
    for name in NAMES {
        let panels = [Piece::clamped(600.0, 400.0); 6];
        let (run, _) = pack(name, sheets(2440.0, 1220.0, 0.0), &panels);
        let far_end = Rect::new(1200.0, 0.0, 1240.0, 1220.0);
        assert_eq!(largest_offcut(&run, 0), far_end);

        // So many pieces that the sheet sheds its small spaces. They cover 47% of it.
        let pieces = random_pieces(1, 3000, 30);
        let (run, _) = pack(name, sheets(1000.0, 1500.0, 0.0), &pieces);
        let offcut = largest_offcut(&run, 0);
        assert!(offcut.width * offcut.height > 700_000.0, "{offcut}");
        let used = run.tally().bounds().rect().unwrap();
        assert!(used.top() < 900.0, "{used}");
    }
}

#[test]
fn a_piece_with_a_grain_is_not_turned_even_in_a_run_of_equals() {
    let bin = sheets(2440.0, 1220.0, 0.0).bin().unwrap();
    let algorithm = boxwise_core::registry::find("snug-rot").unwrap();
    let mut packer = algorithm.start_in(&[], bin).unwrap();
    let mut request = Request::from(Piece::clamped(bin.grid.steps(500.0), bin.grid.steps(300.0)));
    let mut turned = [0, 0];
    for index in 0..60 {
        request.has_grain = index % 10 >= 7;
        let placement = packer.respond(request).unwrap().placement;
        turned[usize::from(request.has_grain)] += usize::from(placement.rotated);
    }
    assert!(turned[0] > 0 && turned[1] == 0, "{turned:?}");
}

#[test]
fn an_explanation_speaks_in_the_users_lengths_and_marks_the_gap() {
    let mut run = start("snug-trans", sheets(1220.0, 2440.0, 3.2));
    let sizes = [(608.4, 500.0), (608.4, 500.0), (1220.0, 100.0)];
    let [first, copy, other] = sizes.map(|(width, height)| {
        let mut request = Request::from(Piece::clamped(width, height));
        request.wants_explanation = true;
        run.respond(request).unwrap().explanation.unwrap()
    });
    assert!(first.text.contains("new sheet"), "{first:?}");
    assert!(copy.text.contains("copy 2"), "{copy:?}");
    assert!(other.text.contains("gap of 1220 x 1936.8"), "{other:?}");
    assert_eq!(other.region, Some(Rect::new(0.0, 503.2, 1220.0, 1936.8)));
}

#[test]
fn options_that_shape_the_box_are_refused() {
    for option in ["width=100", "aspect=16:9"] {
        let contender = Contender::plugin(&format!("snug-trans:{option}")).unwrap();
        let error = Run::start(&contender, sheets(9.0, 9.0, 0.0)).err().unwrap();
        let message = error.to_string();
        assert!(message.contains(option), "{message}");
        assert!(message.contains("sheets"), "{message}");
    }
}

#[test]
fn random_lists_pack_densely_and_better_when_sorted() {
    let spacing = sheets(100.0, 100.0, 0.0);
    let goal = Goal::Within(spacing.container().unwrap());
    let contender = Contender::plugin("snug-rot").unwrap();
    let (mut area, mut online, mut sorted) = (0.0, 0, 0);
    for seed in 0..12 {
        let pieces = random_pieces(seed, 60, 80);
        let today: Vec<_> = pieces.iter().copied().map(Arrival::from).collect();
        let order = best_order(&contender, spacing, goal, &[], &today);
        let in_order: Vec<_> = order.into_iter().map(|index| pieces[index]).collect();
        let used = |pieces| pack("snug-rot", spacing, pieces).0.tally().sheets();
        area += pieces.iter().map(|piece| piece.area() / 1e4).sum::<f64>();
        (online, sorted) = (online + used(&pieces), sorted + used(&in_order));
    }
    let [online, sorted] = [online, sorted].map(|used| area / used as f64);
    // Measured: 0.75 and 0.83.
    assert!(online > 0.74 && sorted > 0.82, "{online}, {sorted}");
}
