//! The baselines in strips and on sheets, and what they say of their choices.

use boxwise_baselines as _;
use boxwise_core::{Container, Edges, Piece, Placement, Request, Response};
use boxwise_engine::{Contender, Run, Spacing};
use boxwise_streams::Generator;

const NAMES: [&str; 4] = ["shelf", "skyline", "guillotine", "maxrects"];

#[cfg(test)]
fn sheet(width: f64, height: f64) -> Spacing {
    Spacing::default().within(Container::sheet(width, height).unwrap())
}

#[cfg(test)]
fn strip(width: f64) -> Spacing {
    Spacing::default().within(Container::strip(width).unwrap())
}

#[cfg(test)]
fn padded(spacing: Spacing) -> Spacing {
    Spacing::new(3.2, false)
        .unwrap()
        .within(spacing.container())
}

#[cfg(test)]
fn respond(name: &str, spacing: Spacing, pieces: &[Piece], explain: bool) -> Vec<Response> {
    let mut run = Run::start(&Contender::plugin(name).unwrap(), spacing).unwrap();
    let ask = |&piece: &Piece| {
        let mut request = Request::from(piece);
        request.wants_explanation = explain;
        run.respond(request).unwrap()
    };
    pieces.iter().map(ask).collect()
}

fn pack(name: &str, spacing: Spacing, pieces: &[Piece]) -> Vec<Placement> {
    let responses = respond(name, spacing, pieces, false);
    responses.iter().map(|each| each.placement).collect()
}

fn pieces(sizes: &[(f64, f64)]) -> Vec<Piece> {
    sizes.iter().map(|&(w, h)| Piece::clamped(w, h)).collect()
}

/// Each generator's pieces, in the plane and in containers that suit them.
fn cases(count: usize) -> impl Iterator<Item = (Spacing, Vec<Piece>)> {
    Generator::ALL.iter().flat_map(move |generator| {
        let pieces: Vec<_> = generator.start(count, 3).collect();
        let sides = pieces.iter().map(|each| each.width().max(each.height()));
        let longest = sides.fold(0.0, f64::max);
        let (roll, board) = (strip(3.0 * longest), sheet(2.5 * longest, longest));
        [Spacing::default(), roll, board, padded(roll), padded(board)]
            .map(|spacing| (spacing, pieces.clone()))
    })
}

/// Whether straight cuts, each from edge to edge of what it divides, can part all the rectangles.
fn can_be_sawn(rects: &mut [Edges]) -> bool {
    for axis in [0, 1] {
        rects.sort_by(|a, b| a.low[axis].total_cmp(&b.low[axis]));
        let mut reach = f64::NEG_INFINITY;
        for cut in 1..rects.len() {
            reach = reach.max(rects[cut - 1].high[axis]);
            if reach <= rects[cut].low[axis] {
                let (before, after) = rects.split_at_mut(cut);
                return can_be_sawn(before) && can_be_sawn(after);
            }
        }
    }
    rects.len() <= 1
}

/// The same for each sheet of a packing, with a blade as wide as the padding.
#[cfg(test)]
fn sheets_can_be_sawn(name: &str, spacing: Spacing, pieces: &[Piece]) -> bool {
    let steps = |length| spacing.bin().map_or(length, |bin| bin.grid.steps(length));
    let mut sheets = vec![Vec::new(); pieces.len()];
    for (&piece, at) in pieces.iter().zip(pack(name, spacing, pieces)) {
        let claim = Placement::at(steps(at.x), steps(at.y)).rect(spacing.pad(piece).unwrap());
        sheets[at.sheet as usize].push(Edges::of(&claim));
    }
    sheets.iter_mut().all(|rects| can_be_sawn(rects))
}

#[test]
fn guillotine_layouts_can_be_cut_edge_to_edge() {
    for (spacing, pieces) in cases(400) {
        assert!(
            sheets_can_be_sawn("guillotine", spacing, &pieces),
            "{spacing:?}"
        );
    }
    assert!(cases(400).any(|(spacing, pieces)| !sheets_can_be_sawn("maxrects", spacing, &pieces)));
}

#[test]
fn asking_why_changes_nothing_and_marks_the_room() {
    for (spacing, pieces) in cases(300) {
        for name in NAMES {
            let explained = respond(name, spacing, &pieces, true);
            for (response, plain) in explained.into_iter().zip(pack(name, spacing, &pieces)) {
                assert_eq!(response.placement, plain);
                let explanation = response.explanation.unwrap();
                assert!(explanation.text.len() <= 110, "{}", explanation.text);
                let region = explanation.region.unwrap();
                assert_eq!((region.x, region.y), (plain.x, plain.y));
            }
        }
    }
}

#[test]
fn explanations_give_lengths_as_typed() {
    let pieces = pieces(&[(608.4, 500.0), (600.0, 450.5)]);
    let texts = NAMES.map(|name| {
        let responses = respond(name, padded(sheet(1220.0, 600.0)), &pieces, true);
        responses[1].explanation.clone().unwrap().text
    });
    let expected = [
        "It joins the tightest shelf that holds it, 500 high, at y = 0.",
        "On the first sheet with room, it rests lowest at y = 0, in a gap 608.4 wide.",
        "It takes the smallest space that holds it, 608.4 x 600.",
        "It fits best in a 608.4 x 600 space, with 8.4 to spare on one side.",
    ];
    assert_eq!(texts, expected);
}

#[test]
fn decimals_fill_a_row_as_typed() {
    let rows = [
        (strip(1219.2), vec![(304.8, 600.0); 4]),
        (sheet(1.0, 1.0), vec![(0.1, 1.0); 10]),
        (padded(strip(1220.0)), vec![(608.4, 500.0); 2]),
    ];
    for (spacing, sizes) in rows {
        for name in NAMES {
            let placements = pack(name, spacing, &pieces(&sizes));
            assert!(
                placements.iter().all(|at| at.y == 0.0 && at.sheet == 0),
                "{name}"
            );
        }
    }
}

#[test]
fn a_piece_goes_back_to_an_earlier_sheet() {
    let pieces = pieces(&[
        (7.0, 10.0),
        (10.0, 6.0),
        (10.0, 10.0),
        (3.0, 9.0),
        (9.0, 4.0),
    ]);
    let expected = [Placement::at(7.0, 0.0), Placement::at(0.0, 6.0).on_sheet(1)];
    for name in NAMES {
        assert_eq!(
            pack(name, sheet(10.0, 10.0), &pieces)[3..],
            expected,
            "{name}"
        );
    }
}

#[test]
fn a_strip_grows_no_more_than_a_piece_needs() {
    let pieces = pieces(&[(6.0, 5.0), (4.0, 8.0), (6.0, 4.0)]);
    for name in ["skyline", "maxrects"] {
        let expected = [Placement::at(6.0, 0.0), Placement::at(0.0, 5.0)];
        assert_eq!(pack(name, strip(10.0), &pieces)[1..], expected, "{name}");
    }
}

#[test]
fn overlays_say_what_they_show_and_on_which_sheet() {
    let meanings = [
        "shelf",
        "skyline",
        "free rectangle",
        "maximal free rectangle",
    ];
    for (name, meaning) in NAMES.into_iter().zip(meanings) {
        let mut run = Run::start(&Contender::plugin(name).unwrap(), sheet(10.0, 10.0)).unwrap();
        for piece in pieces(&[(7.0, 10.0); 2]) {
            run.place(piece).unwrap();
        }
        let shapes = run.overlay().into_iter();
        let legend: Vec<_> = shapes.map(|shape| (shape.meaning, shape.sheet)).collect();
        assert_eq!(legend, [(meaning, 0), (meaning, 1)]);
    }
}
