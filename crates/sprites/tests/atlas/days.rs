//! What stays, and what moves, as the art changes.

use crate::studio::{CLEAR, Studio, picture, read_png, write_png};
use boxwise_sprites::Note;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use std::fs;

/// A name's number and its new drawing, or `None` to delete it. Few sizes and inks make twins.
type Edit = (u8, Option<(usize, usize, usize, u8)>);

fn edits() -> impl Strategy<Value = Vec<Edit>> {
    let side = || prop::sample::select(&[1, 5, 9, 22][..]);
    let drawing = prop::option::weighted(0.8, (side(), side(), 0..3_usize, 0..2_u8));
    prop::collection::vec((0..20_u8, drawing), 1..14)
}

proptest! {
    #![proptest_config(Config { cases: 40, rng_seed: RngSeed::Fixed(1), ..Config::default() })]

    #[test]
    fn no_unchanged_sprite_ever_moves(
        days in prop::collection::vec(edits(), 4),
        (max, padding, extrude) in (32..90_u32, 0..4_u32, 0..3_u32),
        [trim, pot, rotate] in any::<[bool; 3]>(),
    ) {
        let mut studio = Studio::new();
        let request = &mut studio.request;
        (request.max, request.padding, request.extrude) = (Some(max), Some(padding), Some(extrude));
        (request.trim, request.pot, request.rotate) = (Some(trim), Some(pot), Some(rotate));
        studio.draw("always.png", picture(3, 4, 0, 9));
        studio.build();
        for day in days {
            let (old_art, old_places) = (studio.art.clone(), studio.places());
            for (number, drawing) in day {
                let name = format!("{number}.png");
                match drawing {
                    Some((w, h, margin, ink)) => studio.draw(&name, picture(w, h, margin, ink)),
                    None => studio.erase(&name),
                }
            }
            let (report, places) = (studio.build(), studio.places());
            let is_same = |name: &&String| studio.art.get(*name) == old_art.get(*name);
            prop_assert!(old_art.keys().filter(is_same).eq(&report.kept));
            prop_assert!(report.kept.iter().all(|name| places[name] == old_places[name]));
            studio.assert_apart((padding + 2 * extrude) as usize);
            for side in report.pages.iter().flat_map(|p| [p.size.width, p.size.height]) {
                prop_assert!(side <= max && (!pot || side.is_power_of_two()));
            }
            prop_assert!(studio.check().is_up_to_date());
        }
    }
}

#[test]
fn a_repack_gives_the_first_build_and_saves_what_was_promised() {
    let (fresh, mut aged) = (Studio::with(12), Studio::with(30));
    aged.build();
    (12..30).for_each(|n| aged.erase(&format!("{n}.png")));
    let promise = aged.build();
    assert!(promise.repack_saving() > 0.3);
    aged.request.repack = true;
    assert_eq!(aged.build().area(), promise.repacked_area);
    fresh.build();
    assert!(aged.files() == fresh.files());
    assert!(aged.build().is_up_to_date());
}

#[test]
fn space_is_given_back_and_a_redrawn_sprite_that_fits_stays() {
    let mut studio = Studio::with(20);
    studio.draw("big.png", picture(30, 30, 0, 1));
    let (area, places) = (studio.build().area(), studio.places());
    for side in [12, 30] {
        studio.draw("big.png", picture(side, side, 2, 2));
        let report = studio.build();
        assert_eq!((report.changed.len(), report.moved.len()), (1, 0));
    }
    studio.erase("big.png");
    studio.draw("other.png", picture(30, 30, 0, 3));
    assert_eq!(studio.build().area(), area);
    assert_eq!(studio.places()["other.png"], places["big.png"]);

    studio.draw("renamed.png", studio.art["7.png"].clone());
    studio.erase("7.png");
    assert_eq!(studio.build().written, ["game.json"]);
}

#[test]
fn of_twins_that_part_the_unchanged_one_stays_even_without_the_page() {
    let mut studio = Studio::with(5);
    for name in ["a.png", "b.png"] {
        studio.draw(name, picture(8, 8, 0, 77));
    }
    assert_eq!(studio.build().sprites.len(), 6);
    let shared = studio.places()["a.png"];
    fs::remove_file(studio.path("out/game.png")).unwrap();
    studio.draw("a.png", picture(8, 8, 0, 78));
    assert_eq!(studio.build().moved, ["a.png"]);
    assert_eq!(studio.places()["b.png"], shared);
}

#[test]
fn a_page_is_mended_only_if_its_pixels_differ() {
    let studio = Studio::with(8);
    studio.build();
    let (files, path) = (studio.files(), studio.path("out/game.png"));
    let mut page = read_png(&path);
    write_png(&path, &page);
    studio.edit_index(|index| index["meta"]["boxwise"]["max"] = 2048.0.into());
    assert_eq!(studio.build().written, ["game.json"]);
    studio.edit_index(|_| ());
    assert!(studio.build().is_up_to_date());
    page[1][1] = [1, 2, 3, 4];
    write_png(&path, &page);
    assert_eq!(studio.build().notes, [Note::PageMended("game.png".into())]);
    assert!(studio.files()["game.png"] == files["game.png"]);
}

#[test]
fn pages_that_are_no_longer_needed_are_deleted() {
    let mut studio = Studio::with(20);
    studio.request.max = Some(32);
    assert!(studio.build().pages.len() > 2);
    let later = studio.places().into_iter().filter(|(_, place)| place.0 > 0);
    later.for_each(|(name, _)| studio.erase(&name));
    studio.build();
    assert!(studio.files().keys().eq(["game.json", "game.png"]));
}

#[test]
fn only_a_setting_that_would_move_sprites_needs_a_repack() {
    let mut studio = Studio::with(12);
    studio.build();
    let plain = studio.request.clone();
    studio.request.max = Some(20);
    studio.refuses(&["--max 20", "--repack"]);
    (studio.request.max, studio.request.extrude) = (None, Some(1));
    studio.refuses(&["--extrude 1", "--repack"]);
    (studio.request.extrude, studio.request.trim) = (None, Some(false));
    studio.refuses(&["--no-trim", "--repack"]);
    studio.request = plain;
    (studio.request.padding, studio.request.pot) = (Some(1), Some(true));
    let report = studio.build();
    assert!(report.moved.is_empty() && report.area().is_power_of_two());
}

#[test]
fn extrusion_repeats_edges_and_corners() {
    let mut studio = Studio::new();
    studio.draw("a.png", picture(3, 2, 0, 1));
    studio.request.extrude = Some(2);
    studio.build();
    let (page, image) = (read_png(&studio.path("out/game.png")), &studio.art["a.png"]);
    let row = |y: usize| [0, 0, 0, 1, 2, 2, 2].map(|x| image[y][x]).to_vec();
    assert_eq!(page, [0, 0, 0, 1, 1, 1].map(row));
    studio.draw("nothing.png", vec![vec![CLEAR; 5]; 4]);
    studio.build();
    assert_eq!(studio.places()["nothing.png"].1[2..], [1, 1]);
}

#[test]
fn the_recorded_hash_never_changes() {
    let studio = Studio::with(1);
    studio.build();
    let index = crate::studio::read_json(&studio.request.out);
    assert_eq!(
        index["frames"]["0.png"]["hash"],
        "ea8cda91af397d9417e1f3f873d2c28b"
    );
}

#[test]
fn a_folder_with_none_of_the_old_names_is_questioned() {
    let mut studio = Studio::with(2);
    assert!(studio.build().notes.is_empty());
    studio.erase("0.png");
    studio.draw("new.png", picture(3, 4, 0, 9));
    assert!(studio.build().notes.is_empty());
    studio.erase("1.png");
    studio.erase("new.png");
    studio.draw("other.png", picture(5, 4, 0, 9));
    assert!(matches!(studio.build().notes[..], [Note::AllReplaced]));
}
